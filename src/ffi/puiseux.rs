//! Puiseux series of branches and places.

use std::mem::MaybeUninit;

use super::status::{Fault, Status};
use super::{Control, compute, required, respond};
use crate::algebra::Polynomial;
use crate::germ::curve::Branches;
use crate::germ::puiseux::Parametrization;

/// Series, with the polynomials that C borrows from them.
pub struct Parametrized {
    sets: Vec<Parametrization>,
    minimal_polynomials: Vec<Option<Polynomial>>,
    branches: Option<Branches>,
}

impl Parametrized {
    fn new(sets: Vec<Parametrization>, branches: Option<Branches>) -> Box<Self> {
        let minimal_polynomials = sets.iter().map(Parametrization::minimal_polynomial).collect();
        Box::new(Self { sets, minimal_polynomials, branches })
    }
}

fn set_of(series: Option<&Parametrized>, set: usize) -> Option<&Parametrization> {
    series?.sets.get(set)
}

/// Series `x(s)` and `y(s)` in Duval's rational form, for each set of conjugate branches of a plane curve at the
/// origin.
///
/// Each goes to at least `order`, and far enough to set its branch apart and to show every characteristic exponent.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_curve_puiseux(
    f: Option<&Polynomial>,
    order: u64,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Parametrized>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        let found = crate::curve_puiseux(f, order, limits)?;
        Ok(Parametrized::new(found.parametrizations, Some(found.branches)))
    })
}

/// Like `germkit_curve_puiseux`, for all places above `x = x0`, those where `y` has a pole included.
///
/// `x0` is a constant polynomial, over the field of `f` or over Q.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_places_over(
    f: Option<&Polynomial>,
    x0: Option<&Polynomial>,
    order: u64,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Parametrized>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let places = crate::places_over(required(f, "f")?, required(x0, "x0")?, order, &Control::limits_of(limits))?;
        Ok(Parametrized::new(places, None))
    })
}

/// Like `germkit_places_over`, for the places where `x` has a pole.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_places_at_infinity(
    f: Option<&Polynomial>,
    order: u64,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Parametrized>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        Ok(Parametrized::new(crate::places_at_infinity(f, order, limits)?, None))
    })
}

/// Frees series.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_free(series: Option<Box<Parametrized>>) {
    drop(series);
}

/// The number of sets of conjugate branches or places.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_set_count(series: Option<&Parametrized>) -> usize {
    series.map_or(0, |series| series.sets.len())
}

/// For the series of a germ: its branches, with the sets in the same order. Otherwise null.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_branches(series: Option<&Parametrized>) -> Option<&Branches> {
    series?.branches.as_ref()
}

/// The number of branches or places in one set: the degree of its field over that of the curve.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_count(series: Option<&Parametrized>, set: usize) -> u64 {
    set_of(series, set).map_or(0, Parametrization::count)
}

/// `x` (`variable` 0) or `y` (`variable` 1), as a polynomial in `s` over the field of `a`.
/// It is to be divided by the power of `s` that `germkit_series_pole` gives.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_coordinate(
    series: Option<&Parametrized>,
    set: usize,
    variable: usize,
) -> Option<&Polynomial> {
    let found = set_of(series, set)?;
    [found.x(), found.y()].get(variable).copied()
}

/// The order of the pole of `x` (`variable` 0) or `y` (`variable` 1). At a germ both are 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_pole(series: Option<&Parametrized>, set: usize, variable: usize) -> u64 {
    set_of(series, set).and_then(|set| set.poles().get(variable).copied()).unwrap_or(0)
}

/// The `e` in `x = x0 + c*s^e`, or in `x = c/s^e` at infinity; 0 on the branch `x = 0`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_ramification(series: Option<&Parametrized>, set: usize) -> u64 {
    set_of(series, set).map_or(0, Parametrization::ramification)
}

/// After the division by its pole, `y` is right below this power of `s`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_order(series: Option<&Parametrized>, set: usize) -> u64 {
    set_of(series, set).map_or(0, Parametrization::order)
}

/// The irreducible polynomial over Q that `a` is a root of; null if the series is over Q.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_minimal_polynomial(series: Option<&Parametrized>, set: usize) -> Option<&Polynomial> {
    series?.minimal_polynomials.get(set)?.as_ref()
}

/// For a curve over a number field: its generator, as a polynomial in `a`. Otherwise null.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_series_generator(series: Option<&Parametrized>, set: usize) -> Option<&Polynomial> {
    set_of(series, set)?.generator()
}
