//! The fast route, for the singular points of one equation or the critical points of one function.
//!
//! Projective space is cut into strata, each an affine space. The solver finds the zeros of the gradient on each,
//! every set is examined, and a bound modulo a prime shows that no point is missing.

mod attempt;
mod complete;
mod curve;
mod examine;
mod finite;
mod form;
mod infinite;
mod irreducible;
mod large;
mod locate;
mod places;
mod plucker;
mod ruppert;

pub use curve::{component_count, genus, plane_genus};
pub use examine::Depth;
pub use form::Hypersurface;
pub use infinite::not_isolated;
pub use places::rational_places;
pub use ruppert::components;

use super::entry::{Effort, Entry};
use super::problem::Question;
use super::set::PointSet;
use crate::algebra::ideal::solver::FieldImage;
use crate::budget::MAX_ATTEMPTS;
use crate::{Arrange, Claim, Error, Result};
use attempt::Attempt;

/// All singular points. Those of a plane curve include the ones at infinity.
pub fn entries(surface: &Hypersurface, depth: Depth, effort: Effort) -> Result<Claim<Vec<Entry>>> {
    let found = if surface.polynomial.field().is_finite() {
        over_finite_field(surface, depth, effort)?
    } else {
        through_primes(surface, depth, effort)?
    };
    Ok(found.map(|mut entries| {
        entries.arrange_by_dear_key(|entry| entry.set.sort_key());
        entries
    }))
}

fn through_primes(surface: &Hypersurface, depth: Depth, effort: Effort) -> Result<Claim<Vec<Entry>>> {
    let primes = &mut surface.primes(effort.work.limits);
    for _ in 0..MAX_ATTEMPTS {
        if let Some(entries) = Attempt::new(surface, depth, FieldImage::draw(primes)?, effort).run(primes)? {
            return Ok(entries);
        }
    }
    Err(Error::internal("the singular points do not add up modulo any prime"))
}

fn over_finite_field(surface: &Hypersurface, depth: Depth, effort: Effort) -> Result<Claim<Vec<Entry>>> {
    let limits = effort.work.limits;
    let entry = |set: PointSet| {
        let facts = examine::examine(surface, &set, depth, effort.proof, limits)?.into_proved();
        let value = match surface.question {
            Question::Critical => Some(set.point.value_of(&set.chart, limits)?.in_generator()),
            Question::Singular => None,
        };
        Ok(Entry { set, value, facts })
    };
    finite::finite_sets(surface, None, limits)?.into_iter().map(entry).collect::<Result<_>>().map(Claim::proved)
}
