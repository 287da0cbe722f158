//! Greatest common divisors and squarefree parts of univariate polynomials.

mod over_field;

use std::cmp::Reverse;

use super::integral::exact_quotient;
use super::{Univariate, primitive};
use crate::algebra::{Algebraic, Int, Prime, Primes, Residues, Ring, Scalars};
use crate::{Limits, Result};

/// Up to this degree Euclid's coefficients stay small, and primes do not pay.
const EUCLID_DEGREE: usize = 3;

impl<R: Ring> Univariate<R> {
    pub fn euclid(&self, other: &Self, limits: &Limits) -> Result<Self> {
        let (mut a, mut b) = (self.clone(), other.clone());
        while b.degree() > 0 {
            limits.check()?;
            let monic = b.monic();
            (b, a) = (a.div_rem(&monic).1, monic);
        }
        Ok(if b.is_zero() { a.monic() } else { b.monic() })
    }

    /// For a `modulus` that is prime to this polynomial.
    pub fn inverse_modulo(&self, modulus: &Self, limits: &Limits) -> Result<Self> {
        let mut previous = (modulus.clone(), Self::new(Vec::new()));
        let mut current = (self.div_rem(modulus).1, Self::from_integers([1]));
        while current.0.degree() > 0 {
            limits.check()?;
            let (quotient, rest) = previous.0.div_rem(&current.0);
            let cofactor = previous.1 - quotient * &current.1;
            previous = std::mem::replace(&mut current, (rest, cofactor));
        }
        Ok(current.1.scaled(&current.0.leading().inverse()))
    }

    /// In characteristic 0: whether it is a power of a linear polynomial, as most repeated faces of a polygon are.
    fn has_one_root(&self) -> bool {
        let (values, n) = (self.coefficients(), self.degree());
        let is_binomial = |k: usize| {
            (&values[k] * &values[n]).times(n as u64 * (n - k) as u64) == (&values[k + 1] * &values[n - 1]).times(k + 1)
        };
        n > 0 && (0..n - 1).rev().all(is_binomial)
    }

    /// Yun's algorithm, for characteristic 0. A `NumberField` has the one for any characteristic.
    pub fn squarefree_parts_by(&self, gcd: impl Fn(&Self, &Self) -> Result<Self>) -> Result<Vec<(Self, usize)>> {
        if self.has_one_root() {
            return Ok(vec![(Self::binomial(1, &self.mean_root()), self.degree())]);
        }
        let derivative = self.derivative();
        let repeated = gcd(self, &derivative)?;
        if repeated.degree() == 0 {
            return Ok(vec![(self.monic(), 1)]);
        }
        let (mut rest, mut slope) = (self.div_rem(&repeated).0, derivative.div_rem(&repeated).0);
        let (mut parts, mut multiplicity) = (Vec::new(), 0);
        while rest.degree() > 0 {
            multiplicity += 1;
            slope = slope - rest.derivative();
            let part = gcd(&rest, &slope)?;
            if part.degree() > 0 {
                (rest, slope) = (rest.div_rem(&part).0, slope.div_rem(&part).0);
                parts.push((part, multiplicity));
            }
        }
        Ok(parts)
    }
}

impl Univariate {
    /// Monic.
    pub fn gcd(&self, other: &Self, limits: &Limits) -> Result<Self> {
        if self.degree().min(other.degree()) <= EUCLID_DEGREE && self.degree().max(other.degree()) < 64
            || self.is_zero()
            || other.is_zero()
        {
            return self.euclid(other, limits);
        }
        let gcd = integer_gcd(&self.primitive_coefficients(), &other.primitive_coefficients(), limits)?;
        Ok(Self::from_integers(gcd).monic())
    }

    /// The monic product of the roots of each multiplicity, by rising multiplicity.
    pub fn squarefree_parts(&self, limits: &Limits) -> Result<Vec<(Self, usize)>> {
        self.squarefree_parts_by(|a, b| a.gcd(b, limits))
    }
}

impl Univariate<Algebraic> {
    pub fn to_rational(&self) -> Option<Univariate> {
        self.coefficients().iter().map(|value| value.to_rational()).collect::<Option<_>>().map(Univariate::new)
    }

    /// Monic.
    pub fn gcd(&self, other: &Self, limits: &Limits) -> Result<Self> {
        if self
            .coefficients()
            .iter()
            .chain(other.coefficients())
            .any(|value| value.numerator().is_function() || value.numerator().is_finite())
        {
            return self.euclid(other, limits);
        }
        let Some(modulus) = over_field::modulus_of(self).or_else(|| over_field::modulus_of(other)) else {
            let [a, b] = [self, other].map(|polynomial| polynomial.map(|value| value.coordinate(0)));
            return Ok(Self::from_rational(&a.gcd(&b, limits)?));
        };
        let lower = self.degree().min(other.degree());
        if lower == 0 || lower.max(modulus.len() - 1) <= EUCLID_DEGREE {
            return self.euclid(other, limits);
        }
        over_field::gcd([self, other], modulus, limits)
    }

    /// The monic product of the roots of each multiplicity, by rising multiplicity.
    pub fn squarefree_parts(&self, limits: &Limits) -> Result<Vec<(Self, usize)>> {
        let Some(rational) = self.to_rational() else {
            // Otherwise each step would invert the leading coefficient again.
            return self.monic().squarefree_parts_by(|a, b| a.gcd(b, limits));
        };
        let parts = rational.squarefree_parts(limits)?;
        Ok(parts.into_iter().map(|(part, multiplicity)| (Self::from_rational(&part), multiplicity)).collect())
    }
}

/// The primitive gcd of two non-zero integer polynomials: guessed from primes, confirmed by division.
pub fn integer_gcd(a: &[Int], b: &[Int], limits: &Limits) -> Result<Vec<Int>> {
    let (leading_a, leading_b) = (&a[a.len() - 1], &b[b.len() - 1]);
    let leading = leading_a.gcd(leading_b);
    let image = |prime: Prime| {
        if [leading_a, leading_b].iter().any(|leading| prime.of_integer(leading) == 0) {
            return Ok(Residues::Unlucky);
        }
        Ok(match prime.gcd(prime.reduce(a), prime.reduce(b), limits)? {
            gcd if gcd.len() == 1 => Residues::Settle(vec![Int::ONE]),
            gcd => Residues::Of(Reverse(gcd.len()), prime.scaled(&gcd, prime.of_integer(&leading))),
        })
    };
    Primes::drawn(&(a, b), limits).lift(image, |_, remainders| {
        let guess = primitive(precise!(remainders.short_integers()));
        let divides = |dividend: &[Int]| exact_quotient(dividend.to_vec(), &guess, limits).map(|rest| rest.is_some());
        Ok((divides(a)? && divides(b)?).then_some(guess))
    })
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub fn random_polynomial(rng: &mut fastrand::Rng, degree: usize, size: i64) -> Univariate {
        let lower: Vec<_> = (0..degree).map(|_| rng.i64(-size..=size)).collect();
        Univariate::from_integers(lower.into_iter().chain([rng.i64(1..=size)]))
    }

    #[test]
    fn modular_gcd_agrees_with_euclid() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(4), Limits::new().with_first_primes(&[3, 5, 7]));
        for round in 0..200 {
            let size = [3, 1000, i64::MAX][round % 3];
            let [a, b, common] = [4, 5, round % 5].map(|degree| random_polynomial(&mut rng, degree, size));
            let (a, b) = (a * &common, b * &common);
            assert_eq!(a.gcd(&b, &limits), a.euclid(&b, &limits));
        }
    }

    #[test]
    fn squarefree_parts_recover_multiplicities() {
        let [a, b, c] = [[-2, 0, 1], [1, 1, 1], [5, 0, 1]].map(Univariate::<Int>::from_integers);
        let product = &a * &b * &b * &c * &c * &c * &c * &c;
        assert_eq!(product.squarefree_parts(&Limits::new()).unwrap(), [(a, 1), (b, 2), (c, 5)]);
        let line = Univariate::<Int>::from_integers([-2, 3]);
        let cube = &line * &line * &line;
        assert_eq!(cube.squarefree_parts(&Limits::new()).unwrap(), [(line.monic(), 3)]);
        let near_miss = cube + Univariate::from_integers([1]);
        assert_eq!(near_miss.squarefree_parts(&Limits::new()).unwrap(), [(near_miss.monic(), 1)]);
    }
}
