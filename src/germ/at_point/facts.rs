//! What is found out about a set of conjugate singular points.

use crate::algebra::{Rat, RealRoot};
use crate::germ::name::Name;

/// What conjugate points share, and then what each real one has of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Facts {
    /// `None` beyond the classification.
    pub complex_type: Option<Name>,
    pub multiplicity: u64,
    pub embedding_dimension: usize,
    /// These are `None` where they do not apply.
    pub corank: Option<usize>,
    pub milnor_number: Option<u64>,
    pub tjurina_number: Option<u64>,
    /// For a curve.
    pub delta: Option<u64>,
    /// For a curve.
    pub branches: Option<u64>,
    /// For a curve over a finite field: those over the point's own field.
    pub rational_branches: Option<u64>,
    /// By rising `root`. Empty unless the input's field is real.
    pub real: Vec<RealFacts>,
}

/// One real point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealFacts {
    /// The value of the generator; zero if the point's field is Q. Its `open_interval` is short.
    pub root: RealRoot,
    /// Right in at least 45 leading bits, and zero only if the coordinate is.
    pub coordinates: Vec<Rat>,
    /// Of a hypersurface.
    pub inertia_index: Option<usize>,
    /// The distinct real type names. Empty beyond the real classification.
    pub types: Vec<String>,
    /// For a curve.
    pub real_branches: Option<u64>,
    /// `None` where it is not decided.
    pub extremum: Option<Extremum>,
}

/// How a real function behaves near an isolated critical point.
///
/// ```
/// use germkit::{Extremum, Limits, PointSearch};
///
/// let f = "(y - x^2) * (y - 2*x^2)".parse()?;
/// let found = germkit::singular_points(&f, &PointSearch::new().critical(true), &Limits::new())?;
/// assert_eq!(found.points()[0].real()[0].extremum(), Some(Extremum::Saddle));
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extremum {
    /// It is larger at all points nearby.
    Minimum,
    /// It is smaller at all points nearby.
    Maximum,
    /// It takes both larger and smaller values in every neighbourhood.
    Saddle,
}

impl Extremum {
    /// For a function that has this sign nearby, with 0 for both.
    pub(crate) fn of_sign(sign: i32) -> Self {
        match sign {
            1.. => Self::Minimum,
            0 => Self::Saddle,
            _ => Self::Maximum,
        }
    }

    /// `minimum`, `maximum` or `saddle`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Minimum => "minimum",
            Self::Maximum => "maximum",
            Self::Saddle => "saddle",
        }
    }
}
