//! All singular points of a hypersurface, and the genus of a curve.

use std::mem::MaybeUninit;

use super::point::SetHandle;
use super::status::{Fault, Status};
use super::{Control, compute, on_threads, proof};
use crate::Error;
use crate::algebra::Polynomial;
use crate::variety::{PointSearch, SingularPoints};

/// A flag of `germkit_singular_points`: read a homogeneous polynomial as a projective hypersurface,
/// and take the closure of any other.
pub const GERMKIT_POINTS_PROJECTIVE: u32 = 1;
/// A flag of `germkit_singular_points`: take all critical points of the function, with their values.
pub const GERMKIT_POINTS_CRITICAL: u32 = 2;
/// A flag of `germkit_singular_points`: prove a large answer too.
pub const GERMKIT_POINTS_PROVE: u32 = 4;

/// An answer, with the polynomials that C borrows from it.
pub struct PointsHandle {
    found: SingularPoints,
    sets: Vec<SetHandle>,
}

fn search_for(flags: u32) -> Result<PointSearch, Error> {
    if flags & !(GERMKIT_POINTS_PROJECTIVE | GERMKIT_POINTS_CRITICAL | GERMKIT_POINTS_PROVE) != 0 {
        return Err(Error::invalid(format_args!("`flags` is {flags}, which holds a flag that is not known")));
    }
    let has = |flag: u32| flags & flag != 0;
    let search = PointSearch::new().projective(has(GERMKIT_POINTS_PROJECTIVE)).critical(has(GERMKIT_POINTS_CRITICAL));
    Ok(search.with_proof(proof(has(GERMKIT_POINTS_PROVE))))
}

/// Finds and classifies all singular points over C of `f = 0`. Fails with `GERMKIT_NOT_ISOLATED` if they are not
/// finitely many.
///
/// `flags` is 0 or a sum of `GERMKIT_POINTS_` flags. `threads` is 0 for one thread on each processor; with 1 none
/// is started.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_singular_points(
    f: Option<&Polynomial>,
    flags: u32,
    threads: usize,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<PointsHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        let search = search_for(flags)?.with_threads(threads != 1);
        let find = || crate::singular_points(f, &search, limits);
        let found = if threads == 1 { find() } else { on_threads(threads, find)? }?;
        Ok(Box::new(PointsHandle { sets: found.points().iter().map(SetHandle::new).collect(), found }))
    })
}

/// The arithmetic genus of a plane curve less all its delta invariants, at infinity too; always proved.
///
/// `f` has two variables, or is homogeneous in three. The genus is negative for some reducible curves.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_curve_genus(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<i64>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, crate::curve_genus)
}

/// Frees points.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_free(points: Option<Box<PointsHandle>>) {
    drop(points);
}

/// The number of sets of conjugate points.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_set_count(points: Option<&PointsHandle>) -> usize {
    points.map_or(0, |points| points.sets.len())
}

/// One set of conjugate points. The small sets come first.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_set(points: Option<&PointsHandle>, set: usize) -> Option<&SetHandle> {
    points?.sets.get(set)
}

/// The input; or, if its projective closure was taken, its homogenization by one more variable.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_polynomial(points: Option<&PointsHandle>) -> Option<&Polynomial> {
    points.map(|points| points.found.polynomial())
}

/// For the singular points of a plane curve: writes what `germkit_curve_genus` gives, and returns true.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_genus(points: Option<&PointsHandle>, genus: Option<&mut MaybeUninit<i64>>) -> bool {
    let (Some(known), Some(genus)) = (points.and_then(|points| points.found.genus()), genus) else { return false };
    genus.write(known);
    true
}

/// For the singular points of a plane curve: the number of its components over C. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_components(points: Option<&PointsHandle>) -> u64 {
    points.and_then(|points| points.found.components()).unwrap_or(0)
}

/// If not, some part of a large answer was only confirmed modulo further primes.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_points_is_proved(points: Option<&PointsHandle>) -> bool {
    points.is_some_and(|points| points.found.proved())
}
