//! What can be said of a polynomial at one algebraic point, and the components of a plane curve.

mod arithmetic;
mod ball;
mod complex;
mod components;
mod coordinates;
mod facts;
mod form;
mod morse;
mod real;
mod root;
mod taylor;

pub use components::components;
pub use coordinates::{AlgebraicPoint, germ_at};
pub use facts::{Extremum, Facts, RealFacts};
pub use root::{Approximation, approximate};

use crate::arith::Rat;
use crate::error::Result;
use crate::limits::Limits;
use crate::local::Proof;
use crate::series::Polynomial;
use ball::Ball;
use complex::{MAX_FOLLOWED_INDEX, index_modulo_primes, sufficient_jet};
use real::RealGerm;
use root::FIRST_BITS;

/// Exact work in a field whose inverses have more bits than this takes seconds.
const MAX_CHEAP_INVERSE: u64 = 200_000;

/// For an isolated critical point of `f`. With `known_node` its Hessian is known to be invertible.
pub fn describe(
    f: &Polynomial,
    point: &AlgebraicPoint,
    known_node: bool,
    proof: Proof,
    limits: &Limits,
) -> Result<Facts> {
    let index = match known_node {
        true => Some(1),
        false if point.inverse_size() > MAX_CHEAP_INVERSE => index_modulo_primes(f, point, limits)?,
        false => None,
    };
    let (mut facts, exact) = match index.filter(|&k| k == 1 || proof == Proof::WhereCheap) {
        Some(k) => (Facts::of_power(k, f.variable_count(), k == 1), None),
        None => {
            let (jet, invariants) = sufficient_jet(f, point, proof, limits)?;
            (Facts::of_germ(&jet, &invariants, limits)?, Some((jet, invariants)))
        }
    };
    let needs_jet = facts.corank > 1 || facts.milnor_number > MAX_FOLLOWED_INDEX;
    for root in point.real_roots(f.field(), limits)? {
        let mut approximation = Approximation::new(root.clone());
        let centre = point.in_intervals(f, &mut approximation, FIRST_BITS, limits)?;
        let values = centre.values.iter().take(f.variable_count());
        let coordinates = values.map(|value| value.as_ref().map_or_else(Rat::zero, Ball::middle)).collect();
        let germ = match exact.as_ref().filter(|_| needs_jet) {
            Some((jet, invariants)) => RealGerm::of_jet(jet, invariants, &root, limits)?,
            None => RealGerm::of_power(centre, point, &mut approximation, facts.milnor_number, limits)?,
        };
        facts.real.push(germ.into_facts(root, coordinates, &facts));
    }
    Ok(facts)
}
