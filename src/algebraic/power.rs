//! Minimal polynomials, roots and factors within a number field.

use super::{Algebraic, Number, NumberField};
use crate::arith::Univariate;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Of the polynomial over Q that is factored to find a root of a binomial.
const MAX_NORM_DEGREE: u64 = 4096;

impl NumberField {
    /// Over Q, with coprime integer coefficients.
    pub fn minimal_polynomial_of(&self, value: &Number, limits: &Limits) -> Result<Univariate> {
        let characteristic = self.norm(&Univariate::binomial(1, value), limits)?;
        Ok(characteristic.squarefree_parts(limits)?.swap_remove(0).0.primitive())
    }

    /// The `n`-th roots of a `value` that is not zero, for a prime `n` or 4; over Q a positive one first.
    pub fn nth_roots(&self, n: u64, value: &Number, limits: &Limits) -> Result<Vec<Number>> {
        let rational = value.to_rational();
        let has_no_other_roots_of_unity =
            n == 2 || !(self.degree() as u64).is_multiple_of(if n == 4 { 2 } else { n - 1 });
        if let Some(root) =
            rational.as_ref().filter(|_| has_no_other_roots_of_unity).and_then(|c| c.exact_root(n as u32))
        {
            let root = Number::from_rational(&root);
            return Ok(if n.is_multiple_of(2) { vec![root.clone(), -root] } else { vec![root] });
        }
        let norm = match rational {
            Some(rational) => rational.power(self.degree() as i64)?,
            None => self.norm(&Univariate::binomial(1, &-value), limits)?.coefficient(0),
        };
        if norm.exact_root(n as u32).is_none() || self.is_plainly_no_power(value, n) {
            return Ok(Vec::new());
        }
        if n * self.degree() as u64 > MAX_NORM_DEGREE {
            return Err(Error::limit(format_args!("a root of degree {n} would have to be sought in a number field")));
        }
        self.roots(&Univariate::binomial(n as usize, value), limits)
    }

    /// The distinct monic irreducible factors, by rising degree.
    pub fn irreducible_factors(
        &self,
        polynomial: &Univariate<Algebraic>,
        limits: &Limits,
    ) -> Result<Vec<Univariate<Algebraic>>> {
        if let Some(rational) = polynomial.to_rational().filter(|_| self.degree() == 1) {
            return Ok(rational.irreducible_factors(limits)?.iter().map(Univariate::from_rational).collect());
        }
        let mut factors = Vec::new();
        for (part, _) in polynomial.squarefree_parts(limits)? {
            factors.extend(self.factor(&part, limits)?);
        }
        factors.sort_by_key(Univariate::degree);
        Ok(factors)
    }

    /// The roots in this field of a polynomial without repeated ones.
    pub fn roots(&self, squarefree: &Univariate<Algebraic>, limits: &Limits) -> Result<Vec<Number>> {
        let factors = self.factor(squarefree, limits)?;
        Ok(factors.iter().filter(|factor| factor.degree() == 1).map(Univariate::only_root).collect())
    }
}
