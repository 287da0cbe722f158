//! The normalization of a whole plane curve.

use std::mem::MaybeUninit;

use super::curve::IdealHandle;
use super::status::{Fault, Status};
use super::{Control, compute, required, respond};
use crate::algebra::Polynomial;
use crate::variety::{IntegralBasis, NormalizedCurve};

/// Resolves the singular points of the reduced affine curve `f = 0`. All that is read from the result is proved.
///
/// The curve may be reducible, but no factor may be free of `y`, the second variable.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_normalize_curve(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<NormalizedCurve>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::normalize_curve(f, limits).map(Box::new))
}

/// Frees a normalized curve. What was made from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_normalized_free(curve: Option<Box<NormalizedCurve>>) {
    drop(curve);
}

/// The conductor of the affine curve, as an ideal of the polynomial ring that holds its equation.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_normalized_conductor(
    curve: Option<&NormalizedCurve>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(IdealHandle::new(required(curve, "curve")?.conductor().to_vec())))
}

/// Polynomials `h` such that the `h dx / (df/dy)` are a basis of the holomorphic differentials. There may be none.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_normalized_differentials(
    curve: Option<&NormalizedCurve>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        Ok(IdealHandle::new(required(curve, "curve")?.differentials(&Control::limits_of(limits))?))
    })
}

/// A basis over `K[x]` of the integral closure of `K[x]` in the function field.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_normalized_integral_basis(
    curve: Option<&NormalizedCurve>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IntegralBasis>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(required(curve, "curve")?.integral_basis(&Control::limits_of(limits))?)))
}

/// Frees an integral basis.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_integral_basis_free(basis: Option<Box<IntegralBasis>>) {
    drop(basis);
}

/// The number of elements, which is the degree of the curve in `y`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_integral_basis_count(basis: Option<&IntegralBasis>) -> usize {
    basis.map_or(0, |basis| basis.numerators().len())
}

/// The numerator of one element. It has the degree `index` in `y`, and is monic if the curve is.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_integral_basis_numerator(basis: Option<&IntegralBasis>, index: usize) -> Option<&Polynomial> {
    basis?.numerators().get(index)
}

/// The denominator of one element: a monic polynomial in `x`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_integral_basis_denominator(
    basis: Option<&IntegralBasis>,
    index: usize,
) -> Option<&Polynomial> {
    basis?.denominators().get(index)
}

/// The numerators over their least common denominator, which is the first of them.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_integral_basis_over_one_denominator(
    basis: Option<&IntegralBasis>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let (numerators, _) = required(basis, "basis")?.over_one_denominator(&Control::limits_of(limits))?;
        Ok(IdealHandle::new(numerators))
    })
}
