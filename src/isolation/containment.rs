//! The exact check that some equations define a curve of critical points, by Buchberger's algorithm.

use std::collections::BTreeSet;

use crate::arith::Ring;
use crate::error::Result;
use crate::limits::Limits;
use crate::quotient::{Budget, Ideal, Outcome, Reduction, cancel_term, new_pairs, standard_basis};
use crate::series::{EXACT, Exponents, Monomial, Series};

/// Whether the first few `equations` are shown to generate an ideal that holds `critical` and has zeros near the origin.
pub fn cuts_out_critical_curve<R: Ring>(
    equations: &[Series<Exponents, R>],
    critical: &Ideal<R>,
    budget: Budget,
    limits: &Limits,
) -> Result<bool> {
    let degree = critical.generators.iter().map(Series::degree).max().unwrap_or(0);
    let mut division = Division::new(budget, limits);
    let mut needed = Vec::new();
    for equation in equations.iter().take_while(|equation| equation.order() > Some(0)) {
        if division.holds([equation])? {
            continue;
        }
        needed.push(equation.clone());
        division.extend(equation.clone(), degree)?;
        if division.holds(&critical.generators)? {
            // By Krull's theorem, fewer equations than variables have no isolated zero.
            let locus = Ideal::new(critical.variables, needed);
            return Ok(locus.generators.len() < locus.variables
                || standard_basis(&locus, EXACT, Reduction::Mora, division.budget, limits)? == Outcome::Unbounded);
        }
    }
    Ok(false)
}

/// Polynomials of one ideal to divide by. The last term leads.
pub struct Division<'a, R> {
    divisors: Vec<Series<Exponents, R>>,
    budget: Budget,
    limits: &'a Limits,
}

impl<'a, R: Ring> Division<'a, R> {
    pub fn new(budget: Budget, limits: &'a Limits) -> Self {
        Self { divisors: Vec::new(), budget, limits }
    }

    /// Whether all `polynomials` are shown to lie in the ideal.
    pub fn holds<'b>(&mut self, polynomials: impl IntoIterator<Item = &'b Series<Exponents, R>>) -> Result<bool>
    where
        R: 'b,
    {
        for polynomial in polynomials {
            if !self.remainder(polynomial.clone())?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Adds a generator, and the S-polynomials that it brings up to `degree`.
    pub fn extend(&mut self, generator: Series<Exponents, R>, degree: u64) -> Result<()> {
        let (mut pairs, mut next) = (BTreeSet::new(), generator);
        loop {
            let rest = self.remainder(next)?;
            if !rest.is_zero() {
                for (partner, shift) in new_pairs(self.divisors.iter().map(lead), lead(&rest)) {
                    pairs.insert((lead(&rest).times(&shift), self.divisors.len(), partner, shift));
                }
                self.divisors.push(rest.scaled(&rest.coefficient(lead(&rest).clone()).inverse()));
            }
            let pair = pairs.pop_first().filter(|pair| pair.0.degree() <= degree && !self.budget.is_spent());
            let Some((lcm, first, second, shift)) = pair else { return Ok(()) };
            let lifted = Series::monomial(shift).times(&self.divisors[first], EXACT, self.limits)?;
            let second = &self.divisors[second];
            next = cancel_term((lifted, &lcm), (second, lead(second)), EXACT, &mut self.budget, self.limits)?;
        }
    }

    /// Stops at the first leading term that no divisor cancels.
    fn remainder(&mut self, mut rest: Series<Exponents, R>) -> Result<Series<Exponents, R>> {
        while !rest.is_zero() && !self.budget.is_spent() {
            let term = lead(&rest).clone();
            let Some(divisor) = self.divisors.iter().find(|divisor| lead(divisor).divides(&term)) else { break };
            rest = cancel_term((rest, &term), (divisor, lead(divisor)), EXACT, &mut self.budget, self.limits)?;
        }
        Ok(rest)
    }
}

fn lead<R: Ring>(polynomial: &Series<Exponents, R>) -> &Exponents {
    &polynomial.numerators().last().expect("the polynomial is not zero").0
}
