//! Taylor's expansion at a point, in any arithmetic.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::arithmetic::Pivoting;
use crate::algebra::{Exponents, Monomial, Polynomial, binomial};
use crate::sorting::Arrange;
use crate::{Limits, Result, check_term_count};

/// Terms in no order; some may be zero.
pub type Jet<V> = Vec<(Exponents, V)>;

/// A polynomial and a point, with the point's numbers in some arithmetic.
pub struct Centre<'a, A: Pivoting> {
    pub f: &'a Polynomial,
    pub arithmetic: A,
    /// The coordinates, and then the generator of the field of `f`. `None` stands for zero.
    pub values: Vec<Option<A::Element>>,
}

impl<A: Pivoting> Centre<'_, A> {
    /// The terms of `f(point + x)` up to `degree`.
    pub fn jet(&self, degree: u64, limits: &Limits) -> Result<Jet<A::Element>> {
        let converted = |(monomial, value): &(Exponents, _)| (monomial.clone(), self.arithmetic.rational(value));
        let mut terms: Jet<A::Element> = self.f.flat_terms().iter().map(converted).collect();
        for variable in (0..self.values.len()).rev() {
            let is_generator = variable == self.f.variable_count();
            terms = self.translated(terms, variable, if is_generator { 0 } else { degree }, limits)?;
        }
        Ok(terms)
    }

    /// Moves one variable. It and the later ones, which are moved already, keep a joint degree of at most `degree`.
    fn translated(
        &self,
        mut terms: Jet<A::Element>,
        variable: usize,
        degree: u64,
        limits: &Limits,
    ) -> Result<Jet<A::Element>> {
        let degree_from = |monomial: &Exponents, start: usize| -> u64 {
            monomial.as_slice().iter().skip(start).map(|&power| u64::from(power)).sum()
        };
        let Some(shift) = &self.values[variable] else {
            terms.retain(|term| degree_from(&term.0, variable) <= degree);
            return Ok(terms);
        };
        let with_power = |monomial: &Exponents, new: u64| {
            let exponents = monomial.as_slice().iter().enumerate();
            Exponents::from_exponents(exponents.map(|(index, &old)| if index == variable { new as u32 } else { old }))
        };
        let exponents = terms.iter().map(|term| term.0.exponent(variable)).collect();
        let expansions = self.binomial_expansions(shift, &exponents, degree, limits)?;
        // Terms that differ in this variable alone stay among themselves.
        let (mut rows, mut moved) = (FxHashMap::<_, Vec<_>>::default(), Vec::new());
        for (monomial, value) in &terms {
            let row = rows.entry(with_power(monomial, 0)).or_default();
            row.push((monomial, value, &expansions[&monomial.exponent(variable)]));
        }
        for mut row in rows.into_values() {
            row.arrange_by_key(|term| term.2.len());
            let (highest, _, longest) = row[row.len() - 1];
            for kept in
                (0..longest.len()).take_while(|&kept| kept as u64 + degree_from(highest, variable + 1) <= degree)
            {
                limits.check()?;
                check_term_count(moved.len())?;
                let products = row.iter().filter_map(|&(_, value, expansion)| Some([value, expansion.get(kept)?]));
                moved.push((with_power(highest, kept as u64), self.arithmetic.sum_of_products(products)));
            }
        }
        Ok(moved)
    }

    /// For each of the `exponents`, the coefficients of `(shift + x)^exponent` up to `x^degree`.
    fn binomial_expansions(
        &self,
        shift: &A::Element,
        exponents: &BTreeSet<u64>,
        degree: u64,
        limits: &Limits,
    ) -> Result<BTreeMap<u64, Vec<A::Element>>> {
        let (arithmetic, mut expansions) = (&self.arithmetic, BTreeMap::new());
        let (mut powers, mut reached) = (BTreeMap::from([(0, arithmetic.whole(1))]), 0);
        for &exponent in exponents {
            let top = degree.min(exponent);
            arithmetic.check_powers(shift, exponent, top + 1)?;
            for next in (exponent - top).max(reached + 1)..=exponent {
                limits.check()?;
                powers.insert(next, arithmetic.mul(&powers[&reached], &arithmetic.pow(shift, next - reached)));
                reached = next;
            }
            let coefficient = |kept: u64| {
                limits.check()?;
                Ok(arithmetic.mul(&powers[&(exponent - kept)], &arithmetic.whole(binomial(exponent, kept))))
            };
            expansions.insert(exponent, (0..=top).map(coefficient).collect::<Result<_>>()?);
        }
        Ok(expansions)
    }
}
