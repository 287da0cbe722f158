//! All singular points of a hypersurface: see docs/points.md.

mod answer;
mod census;
mod complete;
mod examine;
mod finite;
mod hypersurface;
mod ideal;
mod large;
mod locate;
mod locus;
mod places;
mod plucker;
mod quotient;
mod search;
mod set;
pub(crate) mod site;

pub use crate::algebra::ideal::solver::{Progress, Stage};
pub(crate) use answer::{Component, PointsAtInfinity};
pub use answer::{RealPoint, SingularPoint, SingularPoints};
pub(crate) use locus::not_isolated;
pub(crate) use quotient::{lagrangian, points_of_quotient};
pub use search::PointSearch;
pub(crate) use set::PointSet;

pub use crate::germ::at_point::Extremum;

use crate::algebra::Polynomial;
use crate::algebra::ideal::solver::Work;
use crate::germ::at_point::Facts;
use crate::{Claim, Error, Limits, Premises, Proof, Result};
use census::Census;
use examine::Depth;
use hypersurface::Hypersurface;
pub(crate) use hypersurface::{Ambient, is_homogeneous, unused_name};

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
    let (surface, work) = (search.surface(f)?, search.work(limits));
    let census = Census::take(&surface, Depth::Classified, search.proof(), work)?;
    SingularPoints::new(&surface, census, limits)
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
    Ok(plane_genus(f, Proof::Always, limits)?.into_proved())
}

pub(crate) fn plane_genus(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<i64>> {
    let curve = plane_curve(f)?;
    if f.field().is_finite() {
        return Ok(Claim::proved(finite::finite_genus(&curve, limits)?.0));
    } else if let Some(genus) =
        (proof != Proof::Always).then(|| large::likely_genus(&curve, limits)).transpose()?.flatten()
    {
        return Ok(Claim::modulo_primes(genus));
    }
    let (surface, census) = curve_census(f, proof, limits)?;
    Ok(census.map(|census| census.genus(&surface)))
}

/// With the number of components over the algebraic closure.
pub(crate) fn genus_and_components(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<(i64, u64)>> {
    let ((surface, census), mut premises) = (curve_census(f, proof, limits)?, Premises::default());
    let census = premises.rely_on(census);
    Ok(premises.conclude((census.genus(&surface), answer::component_count(&surface, &census, limits)?)))
}

/// Each set of conjugate points with its size, and the genus of a plane curve.
pub(crate) type Tally = (Vec<(usize, Facts)>, Option<i64>);

/// As [`singular_points`], without the coordinates.
pub(crate) fn tally(f: &Polynomial, search: &PointSearch, limits: &Limits) -> Result<Claim<Tally>> {
    let surface = search.surface(f)?;
    Ok(Census::take(&surface, Depth::Classified, search.proof(), search.work(limits))?.map(|census| {
        let genus = surface.is_curve().then(|| census.genus(&surface));
        (census.entries.into_iter().filter_map(|entry| Some((entry.set.count, entry.facts?))).collect(), genus)
    }))
}

/// The singular points of the closure of a plane curve, proved and not classified.
pub(crate) fn curve_points(f: &Polynomial, limits: &Limits) -> Result<Vec<PointSet>> {
    Ok(curve_census(f, Proof::Always, limits)?.1.into_proved().entries.into_iter().map(|entry| entry.set).collect())
}

fn plane_curve(f: &Polynomial) -> Result<Hypersurface> {
    match f.variable_count() {
        2 => Hypersurface::new(f, Ambient::Affine),
        3 if hypersurface::is_homogeneous(f) => Hypersurface::new(f, Ambient::Projective),
        _ => Err(Error::invalid("a plane curve needs two variables, or a homogeneous polynomial in three")),
    }
}

fn curve_census(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<(Hypersurface, Claim<Census>)> {
    let (surface, work) = (plane_curve(f)?, Work { limits, threads: false, progress: None });
    let census = Census::take(&surface, Depth::Counted, proof, work)?;
    Ok((surface, census))
}
