//! Factoring over a number field and adjoining roots to it, after Trager.

use super::{Algebraic, Number, NumberField};
use crate::arith::{Int, Univariate};
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::Prime;

/// A field that holds a given one and a root of a polynomial over it.
#[derive(Clone, Debug)]
pub struct Extension {
    pub field: NumberField,
    pub root: Number,
    /// Where the field grows, the new `θ` is `scale * (root + shift * θ)`.
    pub shift: i64,
    pub scale: Int,
    /// The old generator in the new field; `None` where old elements stay valid as they are.
    generator: Option<Number>,
}

impl Extension {
    pub fn moves_elements(&self) -> bool {
        self.generator.is_some()
    }

    /// An element of the old field in the new one.
    pub fn embed(&self, value: &Number) -> Number {
        match &self.generator {
            Some(generator) => value.with_generator(generator),
            None => value.clone(),
        }
    }
}

impl Number {
    /// The same number in a field where the `θ` of its own is `image`.
    pub fn with_generator(&self, image: &Self) -> Self {
        Univariate::from_rational(&self.in_generator()).evaluate(image)
    }
}

impl NumberField {
    /// The first `k * θ` whose sum with a root of `polynomial` has no repeated conjugates,
    /// and the polynomial over Q of those conjugates.
    fn separating_shift(&self, polynomial: &Univariate<Algebraic>, limits: &Limits) -> Result<(i64, Univariate)> {
        let mut k = i64::from(polynomial.to_rational().is_some());
        loop {
            limits.check()?;
            let norm = self.norm(&polynomial.translated(&self.generator().times(-k)), limits)?;
            if norm.gcd(&norm.derivative(), limits)?.degree() == 0 {
                return Ok((k, norm));
            }
            k += 1;
        }
    }

    /// The monic irreducible factors over this field of a polynomial without repeated roots.
    pub fn factor(&self, squarefree: &Univariate<Algebraic>, limits: &Limits) -> Result<Vec<Univariate<Algebraic>>> {
        let monic = squarefree.monic();
        if monic.degree() == 1 {
            return Ok(vec![monic]);
        }
        if let Some(rational) = monic.to_rational().filter(|_| self.degree() == 1) {
            return Ok(rational.factor_squarefree(limits)?.iter().map(Univariate::from_rational).collect());
        }
        let (k, norm) = self.separating_shift(&monic, limits)?;
        let factors = norm.factor_squarefree(limits)?;
        if factors.len() == 1 {
            return Ok(vec![monic]);
        }
        let shift = self.generator().times(k);
        let shifted = monic.translated(&-&shift);
        factors
            .iter()
            .map(|factor| Ok(shifted.gcd(&Univariate::from_rational(factor), limits)?.translated(&shift)))
            .collect()
    }

    /// True only if `value` is no `n`-th power: it is none modulo some small prime ideal of degree 1.
    pub fn is_plainly_no_power(&self, value: &Number, n: u64) -> bool {
        let Some(minimal) = self.minimal_polynomial() else { return false };
        let minimal = minimal.primitive_coefficients();
        Prime::small().filter(|prime| prime.0 % n == 1).take(12).any(|prime| {
            let (minimal, numerator) = (prime.reduce(&minimal), prime.reduce(value.numerator().coordinates()));
            let (slope, scale) = (prime.derivative(&minimal), prime.power(value.denominator().residue(prime.0), n - 1));
            // At a simple root, every algebraic integer of the field has a residue.
            let mut roots =
                (0..prime.0).filter(|&t| prime.evaluate(&minimal, t) == 0 && prime.evaluate(&slope, t) != 0);
            roots.any(|t| prime.power(prime.evaluate(&numerator, t) * scale % prime.0, (prime.0 - 1) / n) > 1)
        })
    }

    /// Adjoins a root of a polynomial that is irreducible over this field.
    pub fn extend(&self, irreducible: &Univariate<Algebraic>, limits: &Limits) -> Result<Extension> {
        if irreducible.degree() == 1 {
            return Ok(Extension {
                field: self.clone(),
                root: irreducible.only_root(),
                shift: 0,
                scale: Int::ONE,
                generator: None,
            });
        }
        let Some(minimal) = self.minimal_polynomial() else {
            let (field, root) = Self::with_root_of(&self.norm(irreducible, limits)?);
            return Ok(Extension { field, shift: 0, scale: root.denominator().clone(), root, generator: None });
        };
        let (k, norm) = self.separating_shift(&irreducible.monic(), limits)?;
        let (field, sum) = Self::with_root_of(&norm);
        // θ is the only common root t of its minimal polynomial and of irreducible(sum - k t), with t for θ.
        let argument = Univariate::new(vec![sum.clone(), Number::integer(-k)]);
        let relation: Univariate<Algebraic> =
            irreducible.coefficients().iter().rev().fold(Univariate::new(Vec::new()), |value, coefficient| {
                value * &argument + Univariate::from_rational(&coefficient.in_generator())
            });
        let generator = relation.gcd(&Univariate::from_rational(&minimal), limits)?.only_root();
        let scale = sum.denominator().clone();
        Ok(Extension { field, root: sum - generator.times(k), shift: k, scale, generator: Some(generator) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tower_of_roots_satisfies_its_equations() {
        let limits = Limits::new();
        let (first, root) = NumberField::with_root_of(&Univariate::from_integers([-2, 0, 3]));
        assert_eq!(&root * &root, Number::integer(2).over(3));
        let radicand = &root + Number::integer(5);
        let second = first.extend(&Univariate::binomial(3, &radicand), &limits).unwrap();
        assert_eq!(second.field.degree(), 6);
        assert_eq!(second.root.power(3).unwrap(), second.embed(&radicand));
        assert_eq!(second.embed(&root).power(-2).unwrap(), Number::integer(3).over(2));
    }

    #[test]
    fn primes_rule_out_most_powers_and_never_a_true_one() {
        let (field, root) = NumberField::with_root_of(&Univariate::from_integers([-12, 0, 0, 5]));
        let bases: Vec<Number> = (1..40).map(|k| (&root * &root).over(k) + Number::integer(k - 20)).collect();
        for n in [2, 3, 4, 7] {
            assert!(bases.iter().all(|base| !field.is_plainly_no_power(&base.power(n as i64).unwrap(), n)));
            assert!(bases.iter().filter(|base| field.is_plainly_no_power(base, n)).count() > 30);
        }
    }

    #[test]
    fn factors_over_a_field_multiply_back() {
        let (field, _) = NumberField::with_root_of(&Univariate::from_integers([-2, 0, 0, 0, 1]));
        let polynomial = Univariate::from_integers([-4, 0, 0, 0, 0, 0, 0, 0, 1]);
        let factors = field.factor(&polynomial, &Limits::new()).unwrap();
        let mut degrees: Vec<_> = factors.iter().map(Univariate::degree).collect();
        degrees.sort_unstable();
        assert_eq!(degrees, [1, 1, 2, 2, 2]);
        assert_eq!(factors.iter().fold(Univariate::from_integers([1]), |product, factor| product * factor), polynomial);
    }
}
