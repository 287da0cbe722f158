//! Puiseux series in Duval's rational form: the Newton tree gives their first terms, and Newton's iteration the rest.

mod generator;
mod iteration;
mod parametrization;
mod places;
mod scale;

pub use parametrization::Parametrization;
pub use places::{places_at_infinity, places_over};

use crate::algebra::Polynomial;
use crate::germ::curve::{Branches, Stems};
use crate::{Error, Limits, check_degree};
use iteration::Expansion;

/// The branches of a plane curve germ, with their series.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puiseux {
    pub(crate) branches: Branches,
    pub(crate) parametrizations: Vec<Parametrization>,
}

impl Puiseux {
    /// As from [`curve_branches`](crate::curve_branches), except that sets with equal invariants may change places.
    pub fn branches(&self) -> &Branches {
        &self.branches
    }

    /// One for each set of the [`branches`](Self::branches).
    pub fn parametrizations(&self) -> &[Parametrization] {
        &self.parametrizations
    }
}

/// The series of the branches of the reduced curve `f = 0` at the origin, which may be a smooth point.
///
/// Each goes to at least `order`, and far enough to set its branch apart and to show every characteristic exponent.
///
/// ```
/// let series = germkit::curve_puiseux(&"y^2 - x^3 - x^4".parse()?, 8, &germkit::Limits::new())?;
/// let cusp = &series.parametrizations()[0];
/// assert_eq!((cusp.x().to_string(), cusp.y().to_string()), ("s^2".into(), "s^3+1/2*s^5-1/8*s^7".into()));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn curve_puiseux(f: &Polynomial, order: u64, limits: &Limits) -> Result<Puiseux, Error> {
    f.field().check_no_parameter("a Puiseux series")?;
    check_degree(order)?;
    let stems = Stems::of(f, limits)?;
    let mut parametrizations = Vec::new();
    for stem in stems.list(limits)? {
        parametrizations.push(Parametrization::new(Expansion::of(f, stem, order, limits)?, f.field())?);
    }
    Ok(Puiseux { branches: stems.branches(limits)?, parametrizations })
}
