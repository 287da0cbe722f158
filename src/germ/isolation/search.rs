//! Decides how hard to look for a proof that a germ is not isolated.

use std::collections::BTreeMap;

use super::critical_curve::{Finding, search};
use super::repeated_factor::rule_out_repeated_factor;
use crate::algebra::number::linear::{Span, Sparse};
use crate::algebra::{Coefficient, Exponents, Fraction, Monomial, Polynomial, over_field};
use crate::{Error, Limits, Result};

/// In products modulo a prime: a few milliseconds, half a second, and a few seconds.
const FIRST_EFFORT: u64 = 1 << 24;
const MAX_ROUTINE_EFFORT: u64 = 1 << 31;
const MAX_EFFORT: u64 = 1 << 33;

/// Looks ever harder at one singular germ. Each call fails with `NotIsolated` if it finds a proof.
#[derive(Debug, Default)]
pub struct Search {
    effort: u64,
    looks: usize,
    is_isolated: bool,
}

impl Search {
    /// Whether the opposite was proved on the way.
    pub fn found_isolated(&self) -> bool {
        self.is_isolated
    }

    /// Several times as hard as before.
    pub fn look_harder(&mut self, f: &Polynomial, limits: &Limits) -> Result<()> {
        self.look(f, (8 * self.effort).clamp(FIRST_EFFORT, MAX_ROUTINE_EFFORT), limits)
    }

    /// Before the germ is given up.
    pub fn look_hardest(&mut self, f: &Polynomial, limits: &Limits) -> Result<()> {
        self.look(f, MAX_EFFORT, limits)
    }

    /// With about so many products modulo a prime, unless that was done before.
    pub fn look(&mut self, f: &Polynomial, effort: u64, limits: &Limits) -> Result<()> {
        let effort = effort.min(MAX_EFFORT);
        if self.is_isolated || effort <= self.effort {
            return Ok(());
        }
        (self.effort, self.looks) = (effort, self.looks + 1);
        let is_first = self.looks == 1;
        if f.variable_count() == 2 {
            return if is_first { rule_out_repeated_factor(f, limits) } else { Ok(()) };
        }
        if is_first && over_field!(f.field(), R => is_cylinder::<R>(f, limits)?) {
            return Err(Error::not_isolated("the polynomial is constant along a line of critical points"));
        }
        match over_field!(f.field(), R => search::<R>(f, effort, self.looks - 1, limits)?) {
            Finding::NotIsolated => return Err(critical_curve()),
            finding => self.is_isolated = finding == Finding::Isolated,
        }
        Ok(())
    }
}

/// Whether a variable is absent after a linear change: the partial derivatives are then linearly dependent.
fn is_cylinder<R: Coefficient>(f: &Polynomial, limits: &Limits) -> Result<bool> {
    let (count, mut gradients) = (f.variable_count(), Span::new());
    // For each monomial, its coefficients in all derivatives.
    let mut rows = BTreeMap::<Exponents, Sparse<Fraction<R>>>::new();
    for variable in 0..count {
        limits.check()?;
        for (monomial, value) in f.fractions::<R>().iter().filter(|term| term.0.exponent(variable) > 0) {
            rows.entry(monomial.lowered(variable))
                .or_default()
                .push((variable, value.times(monomial.exponent(variable))));
        }
    }
    let mut rank = 0;
    for row in rows.into_values() {
        limits.check()?;
        rank += usize::from(gradients.insert(row).is_none());
        if rank == count {
            return Ok(false);
        }
    }
    Ok(true)
}

pub fn critical_curve() -> Error {
    Error::not_isolated("its partial derivatives vanish along a curve")
}

/// An axis is critical unless some term is a power of its variable, or such a power times another variable.
pub fn rule_out_critical_axis(f: &Polynomial) -> Result<()> {
    let mut is_critical = vec![true; f.variable_count()];
    for monomial in f.monomials().filter(|monomial| monomial.degree() > 0) {
        for (critical, &power) in is_critical.iter_mut().zip(monomial.as_slice()) {
            *critical &= u64::from(power) + 1 < monomial.degree();
        }
    }
    if f.degrees().any(|degree| degree == 1) {
        return Ok(());
    }
    match is_critical.iter().position(|&critical| critical) {
        None => Ok(()),
        Some(axis) => {
            let name = f.variables().name(axis);
            Err(Error::not_isolated(format_args!(
                "its partial derivatives vanish along the line on which only {name} varies"
            )))
        }
    }
}

/// An isolated singularity has at most the Milnor number that Bézout's theorem allows its partial derivatives.
pub fn check_bezout_bound(milnor_at_least: u64, derivative_degrees: impl IntoIterator<Item = u64>) -> Result<()> {
    let bound = derivative_degrees.into_iter().fold(1, u64::saturating_mul);
    if milnor_at_least > bound {
        return Err(Error::not_isolated("its Milnor number exceeds the Bézout bound"));
    }
    Ok(())
}

pub fn derivative_degrees(f: &Polynomial) -> impl Iterator<Item = u64> {
    (0..f.variable_count()).map(|variable| {
        let highest = f.monomials().rev().find(|monomial| monomial.exponent(variable) > 0);
        highest.map_or(0, |monomial| monomial.degree() - 1)
    })
}
