//! Bounds on all singular points together. If the points that were found reach one, there are no others.

use super::form::Hypersurface;
use crate::algebra::ideal::solver::{Extent, FieldImage, Zeros};
use crate::variety::entry::length_along_stratum;
use crate::{Limits, Result};

/// The sum of the Tjurina numbers on a stratum modulo a prime, where the equations restricted to it have this `length`.
///
/// Over all strata that is the degree of a projective scheme, which can only rise modulo a prime.
pub fn tjurina_bound(
    surface: &Hypersurface,
    stratum: usize,
    length: usize,
    place: &FieldImage,
    limits: &Limits,
) -> Result<usize> {
    if stratum == surface.last {
        return Ok(length);
    }
    length_along_stratum(length, |order| {
        let thicker = Zeros::length(&surface.thickened_stratum(stratum, order), place, limits)?;
        Ok(thicker.expect("a thicker stratum has the same points"))
    })
}

/// Whether the affine equations have no zero at infinity modulo the prime. Then none was lost there.
pub fn nothing_escapes(surface: &Hypersurface, place: &FieldImage, limits: &Limits) -> Result<bool> {
    Ok(Zeros::length(&surface.leading_forms(), place, limits)?.is_some())
}

/// Whether the affine equations have no more than `length` zeros over C. `None` if that takes more than the `budget`.
pub fn has_no_more_zeros(surface: &Hypersurface, length: usize, budget: u64, limits: &Limits) -> Result<Option<bool>> {
    let shape = surface.stratum(surface.last).exact_extent(length, budget, limits)?;
    Ok(shape.map(|shape| shape == Extent::Finite(length)))
}
