//! All singular or critical points, as callers ask for them and read them.

mod answer;
mod bare;
mod ideal;
mod point;
mod search;

pub use crate::algebra::ideal::solver::{Progress, Stage};
pub use crate::germ::at_point::Extremum;
pub use answer::{SingularPoints, Variety};
pub use bare::AlgebraicPoints;
pub use point::{RealPoint, SingularPoint};
pub use search::PointSearch;

use super::census::{self, Census, Wanted};
use super::entry::Effort;
use super::problem::{Problem, Space, is_homogeneous};
use crate::algebra::Polynomial;
use crate::{Error, Limits, Result};

/// Finds and classifies all singular points over C of the hypersurface `f = 0`, or all critical points of `f`.
///
/// Fails with [`NotIsolated`](crate::ErrorKind::NotIsolated) if there are infinitely many.
///
/// ```
/// use germkit::{Limits, PointSearch};
///
/// let f = "x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27".parse()?;
/// let found = germkit::singular_points(&f, &PointSearch::new(), &Limits::new())?;
/// let sets: Vec<_> = found.points().iter().map(|set| (set.count(), set.complex_type())).collect();
/// assert_eq!(sets, [(1, Some("A[2]")), (2, Some("A[2]"))]);
/// assert_eq!((found.genus(), found.proved()), (Some(0), true));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn singular_points(f: &Polynomial, search: &PointSearch, limits: &Limits) -> Result<SingularPoints> {
    variety(std::slice::from_ref(f), search, limits)
}

/// The same for the variety of any number of `equations`. With [`critical`](PointSearch::critical), the first of them
/// is a function, and the others are the constraints that it is restricted to.
///
/// ```
/// use germkit::{Limits, PointSearch, Polynomial};
///
/// let limits = Limits::new();
/// let read = |text| Polynomial::parse(text, Some(&["x", "y", "z"]), &limits);
/// let viviani = germkit::variety(&[read("x^2+y^2+z^2-4")?, read("(x-1)^2+y^2-1")?], &PointSearch::new(), &limits)?;
/// assert_eq!((viviani.dimension(), viviani.genus(), viviani.points().len()), (Some(1), Some(0), 1));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn variety(equations: &[Polynomial], search: &PointSearch, limits: &Limits) -> Result<Variety> {
    let wanted = Wanted { locus: search.wants_locus(), whole_curve: true, ..Wanted::default() };
    let census = Census::take(&search.problem(equations)?, wanted, search.effort(limits))?;
    Ok(Variety::claimed(census, false, search.effort(limits))?.publish().0)
}

/// The arithmetic genus of a plane curve less all its delta invariants, at infinity too. It is always proved.
///
/// `f` has two variables, or is homogeneous in three. For an irreducible curve this is the geometric genus; for a
/// reducible one it is the sum over the components less their number plus 1. No thread is started.
///
/// ```
/// let limits = germkit::Limits::new();
/// assert_eq!(germkit::curve_genus(&"y^2 - x^7 + x".parse()?, &limits)?, 3);
/// assert_eq!(germkit::curve_genus(&"x*y*z".parse()?, &limits)?, -2);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn curve_genus(f: &Polynomial, limits: &Limits) -> Result<i64> {
    let space = match f.variable_count() {
        2 => Space::Affine,
        3 if is_homogeneous(f) => Space::Projective,
        _ => return Err(Error::invalid("a plane curve needs two variables, or a homogeneous polynomial in three")),
    };
    Ok(census::genus(&Problem::of_equations(vec![f.clone()], space), false, Effort::exact(limits))?.into_proved().0)
}
