//! The fast route, for the singular points of one equation or the critical points of one function.
//!
//! Projective space is cut into strata, each an affine space. The solver finds the zeros of the gradient on each,
//! every set is examined, and a bound modulo a prime shows that no point is missing.
//!
//! 1. Faugère's F4 solves `f` and its derivatives modulo a prime, chart by chart, with the field's generator sent to
//!    its roots.
//! 2. Where there are many points, one of each set is lifted p-adically, and lattice reduction finds its minimal
//!    polynomial. So a large answer is split before it is lifted, in any coordinates.
//! 3. The other points are lifted by replaying the first prime's steps modulo others, and their polynomial is factored.
//!    Primes and sets run on threads.
//! 4. `f` is expanded at each point only as far as its type needs.
//!
//! | Claim | Proof |
//! |---|---|
//! | the points are singular | the equations vanish there modulo more primes than the norm of a value that is not zero could have as factors |
//! | a point is a node | its Hessian is invertible modulo a prime |
//! | a projective hypersurface has no others | their Tjurina numbers add up to the degree of the singular scheme modulo a prime, which is an upper bound |
//! | a plane curve has no others | the same, or Plücker's formula for the class, which needs only Milnor numbers |
//! | an affine hypersurface has no others | a point can go to infinity modulo a prime, as in `(p*x-1)^2+y^3+z^2`. So the equations must have no zero at infinity, or the closure is proved, or a Gröbner basis over Q decides |
//! | the locus is infinite | a repeated factor, a Gröbner basis over Q that primes may have guessed, or more exact points than Bézout's theorem allows in isolation. The last shows only that the dimension is positive |
//!
//! A plane curve over a finite field, or over Q from degree 24 on unless it is sparse, gets its points from its
//! discriminant: see `algebra::ideal::shadow`. Its components over C are as many as the closed forms `(g dx + h dy)/f`
//! of low degree (Ruppert; Gao). Over a finite field they are one more than the dependencies among the conditions on
//! the adjoints of degree `d - 3`.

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
use crate::sorting::Arrange;
use crate::{Claim, Error, Result};
use attempt::Attempt;

/// All singular points. Those of a plane curve include the ones at infinity.
pub fn entries(surface: &Hypersurface, depth: Depth, effort: Effort) -> Result<Claim<Vec<Entry>>> {
    let found = if surface.polynomial.field().is_finite() {
        over_finite_field(surface, depth, effort)?
    } else {
        through_primes(surface, depth, effort)?
    };
    Ok(found.map(|mut entries| {
        entries.arrange_by_key(|entry| entry.set.sort_key());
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
