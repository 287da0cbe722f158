//! The exact points of one stratum: tested for nodes, and confirmed.

use std::sync::Arc;

use super::form::Hypersurface;
use crate::algebra::ideal::solver::{
    Conjugates, Evaluator, ExactCheck, Integral, Solution, System, Work, is_invertible,
};
use crate::algebra::{Exponents, Int, Monomial, Prime, Primes, Rat, Series, Univariate};
use crate::variety::problem::Question;
use crate::variety::set::PointSet;
use crate::{Claim, Limits, Proof, Result};

pub struct Located {
    pub set: PointSet,
    /// Of a critical point, over the denominator of its coordinates.
    pub value: Option<Univariate>,
}

pub struct Found {
    /// The claim is that the points are singular. They are always proved to be distinct.
    pub sets: Claim<Vec<Located>>,
    /// Whether a second prime gave as many.
    pub counted_twice: bool,
}

/// `None` if a prime was unlucky.
pub fn locate(
    surface: &Hypersurface,
    (system, solution): (&System, Solution),
    proof: Proof,
    primes: &mut Primes,
    work: Work,
) -> Result<Option<Found>> {
    let (limits, stratum) = (work.limits, system.unknowns);
    let (mut sets, mut equations, mut width) = (solution.sets, system.over_rationals(), system.width());
    if surface.question == Question::Critical {
        sets = with_values(surface, &sets, &mut equations, limits)?;
        width += 1;
    }
    let are_singular = lucky!(ExactCheck::new(&equations, width).confirm(&sets, proof, work)?);
    let hessian = Evaluator::new(&surface.hessian(stratum), system.width(), stratum.div_ceil(2));
    let (chart, prime, mut located) = (Arc::new(surface.chart(stratum)?), primes.draw()?, Vec::new());
    for mut set in sets {
        let value = set.numerators.split_off(system.width()).pop().map(|value| set.over_denominator(&value));
        let known_node = is_plainly_node(&set, &hessian, prime, limits)?;
        located.push(Located { set: PointSet::new(&surface.polynomial, (stratum, &chart), set, known_node), value });
    }
    Ok(Some(Found { sets: are_singular.map(|()| located), counted_twice: solution.counted_twice }))
}

/// Gives each set the value of the function for one more coordinate, and adds the equation that says so.
fn with_values(
    surface: &Hypersurface,
    sets: &[Conjugates],
    equations: &mut Vec<Integral>,
    limits: &Limits,
) -> Result<Vec<Conjugates>> {
    let ((function, scale), width) = (surface.function(), sets[0].numerators.len());
    let evaluator = Evaluator::new(std::slice::from_ref(&function), width, surface.last.div_ceil(2));
    equations.push(function.minus(&Series::<_, Int>::term(Exponents::variable(width), &Rat::whole(scale.clone()))));
    sets.iter().map(|set| set.with_value_of(&evaluator, scale, limits)).collect()
}

/// A Hessian that is invertible modulo a prime is invertible.
fn is_plainly_node(set: &Conjugates, hessian: &Evaluator, prime: Prime, limits: &Limits) -> Result<bool> {
    let Some(points) = set.modulo(prime, limits)? else { return Ok(false) };
    is_invertible(&points.ring, &hessian.at(&points.ring, &points.coordinates, limits)?, limits)
}
