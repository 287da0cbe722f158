//! Plane curves with repeated factors.

use super::branches::{BranchSet, curve_branches};
use super::charts::PointBlowUp;
use super::resolution::{Divisor, Resolution};
use crate::algebra::{Multivariate, Polynomial};
use crate::germ::isolation::repeated_factor;
use crate::{Limits, Result};

/// The same zeros in two variables, with each factor once.
pub fn reduced(f: &Polynomial, limits: &Limits) -> Result<Polynomial> {
    if f.degree() < 2 || f.variable_count() != 2 || repeated_factor(f, limits)?.is_none() {
        return Ok(f.clone());
    }
    let factors = f.to_numbers()?.irreducible_factors(f.field().numbers(), limits)?;
    Ok(Polynomial::of_numbers(
        f.field(),
        f.variables().clone(),
        &Multivariate::product_of(&factors, limits)?.primitive(),
    ))
}

/// The germ of a curve in which some branches count more than once.
pub struct RepeatedCurve {
    /// Each with the power in which it divides the equation.
    pub branches: Vec<(BranchSet, u64)>,
    /// That of the reduced curve, with the multiplicities of this one.
    pub resolution: Resolution,
    /// For each divisor, the powers of the branches that meet it.
    pub powers: Vec<Vec<u64>>,
}

impl RepeatedCurve {
    /// `None` unless a repeated factor passes through the origin.
    pub fn of(f: &Polynomial, limits: &Limits) -> Result<Option<Self>> {
        if f.variable_count() != 2 || f.is_zero() {
            return Ok(None);
        }
        let mut factors = f.to_numbers()?.factorization(f.field().numbers(), limits)?;
        factors.retain(|factor| factor.0.order() > Some(0));
        if f.degrees().next() == Some(0) || factors.iter().all(|factor| factor.1 == 1) {
            return Ok(None);
        }
        let written = |g: &Multivariate| Polynomial::of_numbers(f.field(), f.variables().clone(), g);
        let mut own = Self { branches: Vec::new(), resolution: Resolution::default(), powers: Vec::new() };
        for (factor, power) in &factors {
            own.branches
                .extend(curve_branches(&written(factor), limits)?.sets().iter().map(|set| (set.clone(), *power)));
        }
        let steps = super::charts::with_parts(
            &written(&Multivariate::product_of(factors.iter().map(|factor| &factor.0), limits)?),
            factors,
            limits,
        )?;
        if !steps.is_empty() {
            own.add(&steps, 0, [None; 2]);
        }
        Ok(Some(own))
    }

    /// Adds the divisor of one of the `steps`, at a point of these older divisors, and those that lie above it.
    fn add(&mut self, steps: &[PointBlowUp], index: usize, sides: [Option<usize>; 2]) {
        let (step, Resolution { divisors, edges }) = (&steps[index], &mut self.resolution);
        let (own, branches) = (divisors.len(), step.leaving.len() as u64);
        let mut new =
            Divisor { multiplicity: step.weighted_multiplicity, discrepancy: 1, self_intersection: -1, branches };
        edges.retain(|edge| !edge.iter().all(|&end| sides.contains(&Some(end))));
        for old in sides.into_iter().flatten() {
            new.multiplicity += divisors[old].multiplicity;
            new.discrepancy += divisors[old].discrepancy;
            divisors[old].self_intersection -= 1;
            edges.push([old, own]);
        }
        divisors.push(new);
        self.powers.push(step.leaving.clone());
        for (next, later) in steps.iter().enumerate() {
            let sides = match later.origin {
                Some((parent, 0)) if parent == index => [Some(own), sides[1].filter(|_side| later.shift.is_zero())],
                Some((parent, _)) if parent == index => [sides[0], Some(own)],
                _ => continue,
            };
            (0..later.count / step.count).for_each(|_| self.add(steps, next, sides));
        }
    }
}
