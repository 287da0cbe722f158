//! Taylor's expansion at a point, in any arithmetic.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::arithmetic::Arithmetic;
use crate::error::Result;
use crate::limits::{Limits, check_term_count};
use crate::series::{Exponents, Monomial, Polynomial, binomial};

/// Terms in no order; some may be zero.
pub type Jet<V> = Vec<(Exponents, V)>;

/// A polynomial and a point, with the point's numbers in some arithmetic.
pub struct Centre<'a, A: Arithmetic> {
    pub f: &'a Polynomial,
    pub arithmetic: A,
    /// The coordinates, and then the generator of the field of `f`. `None` stands for zero.
    pub values: Vec<Option<A::Value>>,
}

impl<A: Arithmetic> Centre<'_, A> {
    /// The terms of `f(point + x)` up to `degree`.
    pub fn jet(&self, degree: u64, limits: &Limits) -> Result<Jet<A::Value>> {
        let converted = |(monomial, value): &(Exponents, _)| (monomial.clone(), self.arithmetic.rational(value));
        let mut terms: Jet<A::Value> = self.f.flat_terms().iter().map(converted).collect();
        for variable in (0..self.values.len()).rev() {
            let is_generator = variable == self.f.variable_count();
            terms = self.translated(terms, variable, if is_generator { 0 } else { degree }, limits)?;
        }
        Ok(terms)
    }

    /// Moves one variable. It and the later ones, which are moved already, keep a joint degree of at most `degree`.
    fn translated(
        &self,
        mut terms: Jet<A::Value>,
        variable: usize,
        degree: u64,
        limits: &Limits,
    ) -> Result<Jet<A::Value>> {
        let degree_from = |monomial: &Exponents, start: usize| -> u64 {
            monomial.as_slice().iter().skip(start).map(|&power| u64::from(power)).sum()
        };
        let Some(shift) = &self.values[variable] else {
            terms.retain(|term| degree_from(&term.0, variable) <= degree);
            return Ok(terms);
        };
        let (mut expansions, mut sums) = (FxHashMap::default(), FxHashMap::default());
        for (monomial, value) in &terms {
            limits.check()?;
            check_term_count(sums.len())?;
            let expansion = match expansions.entry(monomial.exponent(variable)) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => {
                    let expansion = self.binomial_expansion(shift, *new.key(), degree, limits)?;
                    new.insert(expansion)
                }
            };
            for (kept, factor) in (0..=degree - degree_from(monomial, variable + 1)).zip(expansion) {
                let exponents = monomial.as_slice().iter().enumerate();
                let lowered = exponents.map(|(index, &power)| if index == variable { kept as u32 } else { power });
                match sums.entry(Exponents::from_exponents(lowered)) {
                    Entry::Occupied(mut total) => self.arithmetic.add_product(total.get_mut(), value, factor),
                    Entry::Vacant(new) => _ = new.insert(self.arithmetic.times(value, factor)),
                }
            }
        }
        Ok(sums.into_iter().collect())
    }

    /// The coefficients of `(shift + x)^exponent` up to `x^degree`.
    fn binomial_expansion(
        &self,
        shift: &A::Value,
        exponent: u64,
        degree: u64,
        limits: &Limits,
    ) -> Result<Vec<A::Value>> {
        let (arithmetic, top) = (&self.arithmetic, degree.min(exponent));
        arithmetic.check_powers(shift, exponent, top + 1)?;
        let (mut power, mut coefficients) = (arithmetic.power(shift, exponent - top), Vec::new());
        for kept in (0..=top).rev() {
            limits.check()?;
            coefficients.push(arithmetic.times(&power, &arithmetic.integer(binomial(exponent, kept))));
            if kept > 0 {
                power = arithmetic.times(&power, shift);
            }
        }
        coefficients.reverse();
        Ok(coefficients)
    }
}
