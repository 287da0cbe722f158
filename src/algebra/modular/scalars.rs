//! The arithmetic of one finite field, and that of the dense polynomials over it.

use super::factor::{PlainQuotient, Quotient};
use crate::algebra::{Arithmetic, power_by};
use crate::{Limits, Result};

/// The arithmetic of a finite field, whose default element is zero. Polynomials are coefficient vectors without leading zeros.
pub trait Scalars: Arithmetic<Element: Default + PartialEq + Send + Sync> + Sync + Sized {
    fn characteristic(&self) -> u64;
    /// Over the prime field.
    fn degree(&self) -> usize {
        1
    }
    /// From residues, in powers of the generator.
    fn element(&self, coordinates: &[u64]) -> Self::Element;
    fn coordinates(&self, value: &Self::Element) -> Vec<u64>;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn inv(&self, a: &Self::Element) -> Self::Element;

    /// `totals += factor * values`.
    fn add_scaled(&self, totals: &mut [Self::Element], factor: &Self::Element, values: &[Self::Element]) {
        totals.iter_mut().zip(values).for_each(|(total, value)| *total = self.add(total, &self.mul(factor, value)));
    }

    /// The number of elements, or the largest word.
    fn order(&self) -> u64 {
        self.characteristic().saturating_pow(self.degree() as u32)
    }

    /// The polynomials modulo a monic one, ready for about so many `uses` of the Frobenius map.
    fn modulo(&self, modulus: Dense<Self>, _uses: usize, _: &Limits) -> Result<impl Quotient<Self>> {
        Ok(PlainQuotient { field: self, modulus })
    }

    /// The one whose coordinates are the digits of `index`.
    fn numbered(&self, index: u64) -> Self::Element {
        let base = self.characteristic();
        let rests = std::iter::successors(Some(index), |rest| Some(rest / base)).take(self.degree());
        self.element(&trimmed(rests.map(|rest| rest % base).collect()))
    }

    fn random(&self, rng: &mut fastrand::Rng) -> Self::Element {
        self.element(&trimmed((0..self.degree()).map(|_| rng.u64(..self.characteristic())).collect()))
    }

    fn evaluate(&self, a: &[Self::Element], point: Self::Element) -> Self::Element {
        a.iter().rev().fold(Default::default(), |value, coefficient| self.add(&self.mul(&value, &point), coefficient))
    }

    fn scaled(&self, a: &[Self::Element], factor: Self::Element) -> Dense<Self> {
        a.iter().map(|coefficient| self.mul(coefficient, &factor)).collect()
    }

    fn monic(&self, a: &[Self::Element]) -> Dense<Self> {
        a.last().map_or_else(Vec::new, |leading| self.scaled(a, self.inv(leading)))
    }

    fn derivative(&self, a: &[Self::Element]) -> Dense<Self> {
        let (one, mut power) = (self.unit(), Default::default());
        let term = |coefficient| {
            power = self.add(&power, &one);
            self.mul(coefficient, &power)
        };
        trimmed(a.iter().skip(1).map(term).collect())
    }

    fn difference(&self, a: &[Self::Element], b: &[Self::Element]) -> Dense<Self> {
        let mut total = a.to_vec();
        total.resize(a.len().max(b.len()), Default::default());
        self.add_scaled(&mut total, &self.neg(&self.unit()), b);
        trimmed(total)
    }

    /// Modulo a prime, [`ResidueRing::full_product`](super::ResidueRing::full_product) is faster for long factors.
    fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Dense<Self> {
        let mut product = vec![Default::default(); a.len() + b.len()];
        self.add_product(&mut product, a, b);
        trimmed(product)
    }

    #[inline]
    fn add_product(&self, total: &mut [Self::Element], a: &[Self::Element], b: &[Self::Element]) {
        for (shift, factor) in a.iter().enumerate().filter(|term| *term.1 != Default::default()) {
            self.add_scaled(&mut total[shift..], factor, b);
        }
    }

    /// Leaves the remainder in the first places of `a`, as many as `b` has degree, and the quotient in the others.
    fn divide(&self, a: &mut [Self::Element], b: &[Self::Element], limits: &Limits) -> Result<()> {
        let (leading, tail) = b.split_last().expect("division by zero");
        let inverse = (*leading != self.unit()).then(|| self.inv(leading));
        for top in (tail.len()..a.len()).rev() {
            inverse.iter().for_each(|inverse| a[top] = self.mul(&a[top], inverse));
            if a[top] != Default::default() {
                if top % 64 == 63 || tail.len() > 63 && top == tail.len() {
                    limits.check()?;
                }
                let factor = self.neg(&a[top]);
                self.add_scaled(&mut a[top - tail.len()..top], &factor, tail);
            }
        }
        Ok(())
    }

    fn div_rem(&self, mut a: Dense<Self>, b: &[Self::Element], limits: &Limits) -> Result<(Dense<Self>, Dense<Self>)> {
        self.divide(&mut a, b, limits)?;
        Ok((a.split_off(a.len().min(b.len() - 1)), trimmed(a)))
    }

    fn remainder(&self, mut a: Dense<Self>, b: &[Self::Element], limits: &Limits) -> Result<Dense<Self>> {
        self.divide(&mut a, b, limits)?;
        a.truncate(b.len() - 1);
        Ok(trimmed(a))
    }

    /// Monic.
    fn gcd(&self, mut a: Dense<Self>, mut b: Dense<Self>, limits: &Limits) -> Result<Dense<Self>> {
        while b.len() > 1 {
            let rest = self.remainder(a, &b, limits)?;
            (a, b) = (b, rest);
        }
        Ok(if b.is_empty() { self.monic(&a) } else { vec![self.unit()] })
    }

    /// For a positive `exponent`.
    fn power_modulo(
        &self,
        base: &[Self::Element],
        exponent: u64,
        modulus: &[Self::Element],
        limits: &Limits,
    ) -> Result<Dense<Self>> {
        let base = self.remainder(base.to_vec(), modulus, limits)?;
        power_by(&base, exponent, |a, b, _| self.remainder(self.product(a, b), modulus, limits))
    }

    fn is_squarefree(&self, a: &[Self::Element], limits: &Limits) -> Result<bool> {
        Ok(self.gcd(a.to_vec(), self.derivative(a), limits)?.len() == 1)
    }

    /// After Musser: the monic product of the roots of each multiplicity. Those that `p` divides are left in a `p`-th power.
    fn squarefree_parts(&self, a: &[Self::Element], limits: &Limits) -> Result<Vec<(Dense<Self>, usize)>> {
        let mut rest = self.gcd(a.to_vec(), self.derivative(a), limits)?;
        let (mut roots, mut parts) = (self.div_rem(self.monic(a), &rest, limits)?.0, Vec::new());
        let mut multiplicity = 1;
        while roots.len() > 1 {
            // High multiplicities are taken off in growing steps.
            let (mut power, mut step) = (roots.clone(), 1);
            while let (quotient, remainder) = self.div_rem(rest.clone(), &power, limits)?
                && remainder.is_empty()
            {
                (rest, multiplicity, power, step) =
                    (quotient, multiplicity + step, self.product(&power, &power), 2 * step);
            }
            if step == 1 {
                let higher = self.gcd(rest.clone(), roots.clone(), limits)?;
                parts.push((self.div_rem(roots, &higher, limits)?.0, multiplicity));
                (rest, roots, multiplicity) = (self.div_rem(rest, &higher, limits)?.0, higher, multiplicity + 1);
            }
        }
        if rest.len() > 1 {
            let p = self.characteristic();
            let root = |value: &Self::Element| (1..self.degree()).fold(value.clone(), |value, _| self.pow(&value, p));
            let wild = self.squarefree_parts(&Vec::from_iter(rest.iter().step_by(p as usize).map(root)), limits)?;
            parts.extend(wild.into_iter().map(|(part, multiplicity)| (part, multiplicity * p as usize)));
        }
        Ok(parts)
    }
}

pub type Dense<S> = Vec<<S as Arithmetic>::Element>;

pub fn trimmed<E: Default + PartialEq>(mut coefficients: Vec<E>) -> Vec<E> {
    while coefficients.pop_if(|value| *value == E::default()).is_some() {}
    coefficients
}
