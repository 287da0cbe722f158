//! The exact points of one stratum: found by the solver, tested for nodes, and confirmed.

use std::sync::Arc;

use super::hypersurface::{Ambient, Hypersurface};
use super::set::{PointSet, numerator_over};
use crate::algebra::ideal::solver::{
    Conjugates, Evaluator, ExactCheck, Integral, Model, Stage, Work, is_invertible, solve,
};
use crate::algebra::{Exponents, Int, Monomial, Prime, Primes, Rat, Series, Univariate};
use crate::{Claim, Limits, Proof, Result};

/// The points of a stratum are confirmed exactly if that takes at most so many products of machine words.
const CHEAP_CHECK: u64 = 10_000_000;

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
    model: &mut Model,
    proof: Proof,
    primes: &mut Primes,
    work: Work,
) -> Result<Option<Found>> {
    let (system, limits, stratum) = (model.system, work.limits, model.system.unknowns);
    let solution = lucky!(solve(model, primes, work)?);
    let (mut sets, mut equations, mut width) = (solution.sets, system.over_rationals(), system.width());
    if surface.reading == Ambient::Critical {
        sets = with_values(surface, &sets, &mut equations, limits)?;
        width += 1;
    }
    let check = ExactCheck::new(&equations, width);
    let cost = sets.iter().map(|set| check.cost(set)).fold(0, u64::saturating_add);
    let exact = proof == Proof::Always || cost <= CHEAP_CHECK;
    if exact {
        work.report(Stage::Proving, 0, None);
        if work.threaded_if(cost > CHEAP_CHECK).map(&sets, |set| check.holds_at(set, limits))?.contains(&false) {
            return Ok(None);
        }
    }
    let hessian = Evaluator::new(&surface.hessian(stratum), system.width(), stratum.div_ceil(2));
    let (chart, prime, mut located) = (Arc::new(surface.chart(stratum)?), primes.draw()?, Vec::new());
    for mut set in sets {
        let value = set.numerators.split_off(system.width()).pop().map(|value| numerator_over(&set, &value));
        let known_node = is_plainly_node(&set, &hessian, prime, limits)?;
        located.push(Located { set: PointSet::new(surface, (stratum, &chart), set, known_node), value });
    }
    let sets = if exact { Claim::proved(located) } else { Claim::modulo_primes(located) };
    Ok(Some(Found { sets, counted_twice: solution.counted_twice }))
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
