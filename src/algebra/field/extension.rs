//! Factoring over a number field and adjoining roots to it, after Trager.

use super::{Algebraic, Number, NumberField};
use crate::algebra::{Int, Rat, Univariate};
use crate::{Limits, Result};

/// A field that holds a given one and a root of a polynomial over it.
#[derive(Clone, Debug)]
pub struct Extension {
    pub field: NumberField,
    pub root: Number,
    /// Where the field grows, the new `θ` is `scale * (root + shift * θ)`.
    pub shift: i64,
    pub scale: Int,
    /// The old generator in the new field; `None` where old elements stay valid as they are.
    pub(super) generator: Option<Number>,
}

impl Extension {
    /// By the root 0.
    pub fn trivial(field: &NumberField) -> Self {
        Self { field: field.clone(), root: Number::zero(), shift: 0, scale: Int::ONE, generator: None }
    }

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
        let polynomial = self.in_generator();
        if polynomial.degree() == 0 { self.clone() } else { Univariate::from_rational(&polynomial).evaluate(image) }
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
        } else if let Some(field) = self.galois() {
            return self.finite_factors(field, squarefree, limits);
        }
        if self.degree() == 1
            && let Some(rational) = monic.to_rational()
        {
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

    /// Adjoins a root of a polynomial that is irreducible over this field.
    pub fn extend(&self, irreducible: &Univariate<Algebraic>, limits: &Limits) -> Result<Extension> {
        if irreducible.degree() == 1 {
            return Ok(Extension { root: self.reduced(irreducible.only_root()), ..Extension::trivial(self) });
        }
        if self.galois().is_some() {
            return self.finite_extension(irreducible, limits);
        } else if self.degree() == 1 {
            let (field, root) = Self::with_root_of(&self.norm(irreducible, limits)?);
            return Ok(Extension { field, shift: 0, scale: root.denominator().clone(), root, generator: None });
        }
        let (k, norm) = self.separating_shift(&irreducible.monic(), limits)?;
        let (field, sum) = Self::with_root_of(&norm);
        let numerator =
            self.generator_numerator(&irreducible.translated(&self.generator().times(-k)), &norm, limits)?;
        let [numerator, slope] =
            [numerator, norm.derivative()].map(|part| Univariate::from_rational(&part).evaluate(&sum));
        limits.check()?;
        let generator = numerator / slope;
        let scale = sum.denominator().clone();
        Ok(Extension { field, root: sum - generator.times(k), shift: k, scale, generator: Some(generator) })
    }

    /// The polynomial that is `θ * norm'(s)` at the roots `s` of `polynomial`, whose `norm` has no repeated ones.
    ///
    /// Over `norm` it is the sum of all conjugates of `θ / (T - s)`, a series in `1/T` with traces for coefficients.
    fn generator_numerator(
        &self,
        polynomial: &Univariate<Algebraic>,
        norm: &Univariate,
        limits: &Limits,
    ) -> Result<Univariate> {
        let weighted =
            polynomial.power_sums().take(norm.degree()).map(|sum| limits.check().map(|()| sum * self.generator()));
        let traces = self.traces(&weighted.collect::<Result<Vec<_>>>()?);
        let coefficient =
            |power: usize| limits.check().map(|()| Rat::dot(norm.coefficients()[power..].iter().zip(&traces)));
        Ok(Univariate::new((1..=norm.degree()).map(coefficient).collect::<Result<_>>()?))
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
