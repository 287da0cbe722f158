//! What can be said of a polynomial at one algebraic point.
//!
//! The polynomial is expanded to rising degrees until a jet reaches its own determinacy. A node needs no expansion in
//! the point's field. In a field of degree 8 or more with large numbers, `A[k]` up to 24, `D[4]` and the types `E` are
//! read modulo three primes instead, which is no proof. Real signs come from intervals, which decide because each such
//! number is known not to be zero. Other classified germs are reduced once, and each real point is read off that short
//! form.
//!
//! At corank 2 the residual has an extremum exactly if it has no real branch. Above that, its lowest form is written in
//! ever narrower simplicial cones, until its coefficients have one sign in each cone or two rays have opposite signs.
//! If that form is only semidefinite, the signs on a polar curve decide.

mod arithmetic;
mod common;
mod complex;
mod coordinates;
mod exact;
mod facts;
mod form;
mod polar;
mod real;
mod splitting;
mod taylor;

pub use coordinates::{AlgebraicPoint, germ_at};
pub use exact::quotient;
pub use facts::{Extremum, Facts, RealFacts};
pub use real::isolated_extremum;

use crate::algebra::{Approximation, Ball, EXACT, FIRST_BITS, Polynomial, Rat, RealRoot};
use crate::germ::local::FiniteGerm;
use crate::{Claim, Error, Limits, Premises, Proof, Result};
use common::CommonType;
use complex::sufficient_jet;
use real::RealGerm;

/// For an isolated critical point of `f`. With `known_node` its Hessian is known to be invertible.
/// So many hyperbolic `pairs` of squares are left out of the germ.
pub fn describe(
    f: &Polynomial,
    point: &AlgebraicPoint,
    known_node: bool,
    pairs: usize,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<Facts>> {
    if f.field().is_finite() {
        return Facts::of_finite_germ(&finite_germ_at(f, point, limits)?, limits).map(Claim::proved);
    }
    let (mut premises, variables) = (Premises::default(), f.variable_count() - 2 * pairs);
    let guess = match known_node {
        true => Some(CommonType::NODE),
        false => CommonType::modulo_primes(f, point, limits)?,
    };
    let (mut facts, exact) = match guess.filter(|&common| common == CommonType::NODE || proof == Proof::WhereCheap) {
        Some(common) => (premises.rely_on(common.facts(variables)), None),
        None => {
            let (jet, invariants) = premises.rely_on(sufficient_jet(f, point, proof, limits)?);
            (Facts::of_germ(&jet, &invariants, variables, limits)?, Some((jet, invariants)))
        }
    };
    for root in point.real_roots(f.field(), limits)? {
        let mut approximation = Approximation::new(root.clone());
        let centre = point.in_intervals(f, &mut approximation, FIRST_BITS, limits)?;
        let coordinates = middles(&centre.values[..f.variable_count()]);
        let germ = match (CommonType::of(&facts), &exact) {
            (Some(common), _) => {
                RealGerm::of_common_type(centre, point, &mut approximation, common, limits)?.without(pairs)
            }
            (None, Some((jet, invariants))) => RealGerm::of_jet(jet, invariants, &root, pairs, limits)?,
            (None, None) => return Err(Error::internal("a type that is not common was found modulo primes")),
        };
        facts.real.push(germ.into_facts(root, coordinates, &facts));
    }
    Ok(premises.conclude(facts))
}

/// Over a finite field: the whole germ, or at a node its quadratic part.
pub fn finite_germ_at(f: &Polynomial, point: &AlgebraicPoint, limits: &Limits) -> Result<Polynomial> {
    let quadric = germ_at(f, point, 2, limits)?;
    if FiniteGerm::of(&quadric, limits)?.corank() == 0 { Ok(quadric) } else { germ_at(f, point, EXACT, limits) }
}

fn middles(values: &[Option<Ball>]) -> Vec<Rat> {
    values.iter().map(|value| value.as_ref().map_or_else(Rat::zero, Ball::middle)).collect()
}

/// Only where the real points are. `f` has the variables and the field of the input.
pub fn real_places(f: &Polynomial, point: &AlgebraicPoint, limits: &Limits) -> Result<Vec<RealFacts>> {
    let place = |root: RealRoot| {
        let centre = point.in_intervals(f, &mut Approximation::new(root.clone()), FIRST_BITS, limits)?;
        let coordinates = middles(&centre.values[..f.variable_count()]);
        Ok(RealFacts { root, coordinates, inertia_index: None, types: Vec::new(), real_branches: None, extremum: None })
    };
    point.real_roots(f.field(), limits)?.into_iter().map(place).collect()
}
