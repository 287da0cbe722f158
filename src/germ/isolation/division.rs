//! Exact division by polynomials, with as much of Buchberger's algorithm as a budget allows.

use std::collections::BTreeSet;

use crate::algebra::ideal::local::{Budget, cancel_term, new_pairs};
use crate::algebra::number::Ring;
use crate::algebra::poly::{EXACT, Exponents, Monomial, Series};
use crate::error::Result;
use crate::limits::Limits;

/// Polynomials of one ideal to divide by. The last term leads.
pub struct Division<'a, R> {
    divisors: Vec<Series<Exponents, R>>,
    /// The lcm of two leads, the two divisors, and what lifts the first to the lcm.
    pairs: BTreeSet<(Exponents, usize, usize, Exponents)>,
    budget: Budget,
    limits: &'a Limits,
}

impl<'a, R: Ring> Division<'a, R> {
    pub fn new(budget: Budget, limits: &'a Limits) -> Self {
        Self { divisors: Vec::new(), pairs: BTreeSet::new(), budget, limits }
    }

    pub fn leads(&self) -> impl Iterator<Item = &Exponents> {
        self.divisors.iter().map(lead)
    }

    /// Whether no lead divides `monomial`.
    pub fn is_standard(&self, monomial: &Exponents) -> bool {
        self.divisor_of(monomial).is_none()
    }

    fn divisor_of(&self, monomial: &Exponents) -> Option<usize> {
        self.leads().position(|lead| lead.divides(monomial))
    }

    /// Whether all `polynomials` are shown to lie in the ideal.
    pub fn holds(&mut self, polynomials: &[Series<Exponents, R>]) -> Result<bool> {
        for polynomial in polynomials {
            if !self.reduce_lead(polynomial.clone())?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Adds a generator. Returns whether it was needed.
    pub fn insert(&mut self, generator: Series<Exponents, R>) -> Result<bool> {
        let rest = self.reduce_lead(generator)?;
        if rest.is_zero() {
            return Ok(false);
        }
        for (partner, shift) in new_pairs(self.leads(), lead(&rest)) {
            self.pairs.insert((lead(&rest).times(&shift), self.divisors.len(), partner, shift));
        }
        self.divisors.push(rest.scaled(&rest.coefficient(lead(&rest).clone()).inverse()));
        Ok(true)
    }

    /// Adds the S-polynomials up to `degree`. Returns whether the divisors are then a Gröbner basis.
    pub fn complete_to(&mut self, degree: u64) -> Result<bool> {
        while self.pairs.first().is_some_and(|pair| pair.0.degree() <= degree) && !self.budget.is_spent() {
            let (lcm, first, second, shift) = self.pairs.pop_first().expect("there is a pair");
            let lifted = Series::monomial(shift).times(&self.divisors[first], EXACT, self.limits)?;
            let s_polynomial = self.cancel(lifted, &lcm, second)?;
            self.insert(s_polynomial)?;
        }
        Ok(self.pairs.is_empty())
    }

    /// The remainder with standard monomials alone; `None` if the budget does not suffice.
    pub fn normal_form(&mut self, mut rest: Series<Exponents, R>) -> Result<Option<Series<Exponents, R>>> {
        while !self.budget.is_spent() {
            let mut falling = rest.numerators().iter().rev().map(|term| &term.0);
            let Some((term, divisor)) = falling.find_map(|term| Some((term.clone(), self.divisor_of(term)?))) else {
                return Ok(Some(rest));
            };
            rest = self.cancel(rest, &term, divisor)?;
        }
        Ok(None)
    }

    /// Stops at the first leading term that no divisor cancels.
    fn reduce_lead(&mut self, mut rest: Series<Exponents, R>) -> Result<Series<Exponents, R>> {
        while !rest.is_zero() && !self.budget.is_spent() {
            let term = lead(&rest).clone();
            let Some(divisor) = self.divisor_of(&term) else { break };
            rest = self.cancel(rest, &term, divisor)?;
        }
        Ok(rest)
    }

    fn cancel(&mut self, from: Series<Exponents, R>, term: &Exponents, divisor: usize) -> Result<Series<Exponents, R>> {
        let divisor = &self.divisors[divisor];
        cancel_term((from, term), (divisor, lead(divisor)), EXACT, &mut self.budget, self.limits)
    }
}

fn lead<R: Ring>(polynomial: &Series<Exponents, R>) -> &Exponents {
    &polynomial.numerators().last().expect("the polynomial is not zero").0
}
