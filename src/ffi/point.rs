//! One set of conjugate singular points, and the real ones among them.

use std::mem::MaybeUninit;

use libc::c_char;

use super::curve::IdealHandle;
use super::status::{Fault, Status};
use super::{Control, owned_text, required, respond};
use crate::algebra::Polynomial;
use crate::variety::{Extremum, RealPoint, SingularPoint};

/// A set, with the polynomials that C borrows from it.
pub struct SetHandle {
    set: SingularPoint,
    minimal_polynomial: Option<Polynomial>,
    generator: Option<Polynomial>,
    coordinates: Vec<Polynomial>,
    denominator: Polynomial,
    value: Option<Polynomial>,
}

impl SetHandle {
    pub(super) fn new(set: &SingularPoint) -> Self {
        Self {
            set: set.clone(),
            minimal_polynomial: set.minimal_polynomial(),
            generator: set.generator(),
            coordinates: set.coordinates(),
            denominator: set.denominator(),
            value: set.value(),
        }
    }
}

/// How a real function behaves near a critical point. The numbers never change.
#[repr(C)]
#[allow(clippy::enum_variant_names, reason = "the prefix becomes that of the C constants")]
pub enum Behaviour {
    /// It is not decided.
    GermkitExtremumUnknown = 0,
    /// The function is larger at all points nearby.
    GermkitExtremumMinimum = 1,
    /// It is smaller at all points nearby.
    GermkitExtremumMaximum = 2,
    /// It takes both larger and smaller values.
    GermkitExtremumSaddle = 3,
}

/// The number of points in the set: the degree of their field over that of the input.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_count(point: Option<&SetHandle>) -> u64 {
    point.map_or(0, |point| point.set.count()) as u64
}

/// The irreducible polynomial over Q that `a` is a root of; null if the point and the input are rational.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_minimal_polynomial(point: Option<&SetHandle>) -> Option<&Polynomial> {
    point?.minimal_polynomial.as_ref()
}

/// For an input over a number field: its generator, as a polynomial in `a` with no denominator. Otherwise null.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_generator(point: Option<&SetHandle>) -> Option<&Polynomial> {
    point?.generator.as_ref()
}

/// The numerator of one coordinate, as a polynomial in `a`. There is one for each variable of
/// `germkit_points_polynomial`. The last non-zero coordinate of a projective point is 1.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_coordinate(point: Option<&SetHandle>, variable: usize) -> Option<&Polynomial> {
    point?.coordinates.get(variable)
}

/// What the coordinates and the value are to be divided by: a polynomial in `a`, which is 1 unless that would make
/// them long.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_denominator(point: Option<&SetHandle>) -> Option<&Polynomial> {
    point.map(|point| &point.denominator)
}

/// For a critical point: the numerator of the value of the function. Otherwise null.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_value(point: Option<&SetHandle>) -> Option<&Polynomial> {
    point?.value.as_ref()
}

/// Arnold's name; null beyond the classification. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_complex_type(point: Option<&SetHandle>) -> *mut c_char {
    owned_text(|| point?.set.complex_type().map(String::from))
}

/// The lowest degree in the germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_multiplicity(point: Option<&SetHandle>) -> u64 {
    point.map_or(0, |point| point.set.multiplicity())
}

/// The dimension of the kernel of the Hessian.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_corank(point: Option<&SetHandle>) -> u64 {
    point.map_or(0, |point| point.set.corank()) as u64
}

/// The codimension of the Jacobian ideal of the germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_milnor_number(point: Option<&SetHandle>) -> u64 {
    point.map_or(0, |point| point.set.milnor_number())
}

/// The codimension of the ideal of the germ and its derivatives.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_tjurina_number(point: Option<&SetHandle>) -> u64 {
    point.map_or(0, |point| point.set.tjurina_number())
}

/// For a germ in two variables: the codimension of its local ring in the normalization. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_delta(point: Option<&SetHandle>) -> u64 {
    point.and_then(|point| point.set.delta()).unwrap_or(0)
}

/// For a germ in two variables: the number of its branches over C. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_branches(point: Option<&SetHandle>) -> u64 {
    point.and_then(|point| point.set.branches()).unwrap_or(0)
}

/// The input less its value, with the point moved to the origin, over the field of `a`.
/// A projective point is taken in the chart of its last non-zero coordinate, whose variable is left out.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_germ(
    point: Option<&SetHandle>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(required(point, "point")?.set.germ(&Control::limits_of(limits))?)))
}

/// The prime ideal of the set, over the field of the input and in the variables of `germkit_points_polynomial`.
/// It is homogeneous if the points are projective.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_ideal(
    point: Option<&SetHandle>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(IdealHandle::new(required(point, "point")?.set.ideal(&Control::limits_of(limits))?)))
}

/// The number of real points in the set; 0 unless the field of the input is Q or has a chosen real root.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_real_count(point: Option<&SetHandle>) -> usize {
    point.map_or(0, |point| point.set.real().len())
}

/// One real point. They are ordered by rising `a`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_point_real(point: Option<&SetHandle>, index: usize) -> Option<&RealPoint> {
    point?.set.real().get(index)
}

/// One coordinate to about ten digits, for display. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_coordinate(point: Option<&RealPoint>, variable: usize) -> *mut c_char {
    owned_text(|| point?.decimal_coordinates().into_iter().nth(variable))
}

/// For a critical point: the value, for display. Otherwise null. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_value(point: Option<&RealPoint>) -> *mut c_char {
    owned_text(|| point?.decimal_value())
}

/// The lower (`end` 0) or upper (`end` 1) end of an open interval that holds `a` and no other root of its
/// minimal polynomial, such as `"5/4"`; null if there is no `a`. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_interval(point: Option<&RealPoint>, end: usize) -> *mut c_char {
    owned_text(|| {
        let (lower, upper) = point?.interval()?;
        [lower, upper].get(end).map(ToString::to_string)
    })
}

/// The number of negative squares that split off the germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_inertia_index(point: Option<&RealPoint>) -> u64 {
    point.map_or(0, RealPoint::inertia_index) as u64
}

/// The number of distinct names of the real type; 0 beyond the real classification.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_type_count(point: Option<&RealPoint>) -> usize {
    point.map_or(0, |point| point.types().len())
}

/// One such name, such as `"D[4]-"`. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_type(point: Option<&RealPoint>, index: usize) -> *mut c_char {
    owned_text(|| point?.types().get(index).cloned())
}

/// For a germ in two variables: the number of its real branches. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_branches(point: Option<&RealPoint>) -> u64 {
    point.and_then(RealPoint::real_branches).unwrap_or(0)
}

/// How the function, or the equation of the chart, behaves nearby.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_point_extremum(point: Option<&RealPoint>) -> Behaviour {
    match point.and_then(RealPoint::extremum) {
        None => Behaviour::GermkitExtremumUnknown,
        Some(Extremum::Minimum) => Behaviour::GermkitExtremumMinimum,
        Some(Extremum::Maximum) => Behaviour::GermkitExtremumMaximum,
        Some(Extremum::Saddle) => Behaviour::GermkitExtremumSaddle,
    }
}
