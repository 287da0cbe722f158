//! Splitting, certificates and equivalence.

use std::mem::MaybeUninit;

use super::status::{Fault, Status};
use super::{Control, compute, required, respond};
use crate::algebra::{Polynomial, over_field};
use crate::check_degree;
use crate::germ::arnold::classify::Splitting;
use crate::germ::arnold::reduce::Splitter;
use crate::germ::forms::Certificate;

/// The real splitting lemma, with the residual up to the determinacy.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_split(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Splitting>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::split(f, limits).map(Box::new))
}

/// The real splitting lemma, with the residual up to `degree`. For any singular germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_split_to_degree(
    f: Option<&Polynomial>,
    degree: u64,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Splitting>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::split_to_degree(f, degree, limits).map(Box::new))
}

/// The residual of `germkit_split_to_degree` alone. It needs no signs, so any field will do.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_residual(
    f: Option<&Polynomial>,
    degree: u64,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        check_degree(degree)?;
        over_field!(f.field(), R => Ok(Box::new(f.with_series(&Splitter::<R>::new(f, limits)?.general_residual(degree)?))))
    })
}

/// Frees a splitting.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_splitting_free(splitting: Option<Box<Splitting>>) {
    drop(splitting);
}

/// The dimension of the kernel of the Hessian.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_splitting_corank(splitting: Option<&Splitting>) -> u64 {
    splitting.map_or(0, Splitting::corank) as u64
}

/// The number of negative squares.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_splitting_inertia_index(splitting: Option<&Splitting>) -> u64 {
    splitting.map_or(0, Splitting::inertia_index) as u64
}

/// The degree up to which the residual is given.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_splitting_degree(splitting: Option<&Splitting>) -> u64 {
    splitting.map_or(0, Splitting::degree)
}

/// The residual, in the first variables of the germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_splitting_residual(splitting: Option<&Splitting>) -> Option<&Polynomial> {
    splitting.map(Splitting::residual)
}

/// A short polynomial over the field of `f` that is equivalent to it, with the coordinate change that proves it:
/// `f(images)` agrees with the form up to the degree.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_rational_normal_form(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Certificate>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::rational_normal_form(f, limits).map(Box::new))
}

/// Frees a certificate.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_certificate_free(certificate: Option<Box<Certificate>>) {
    drop(certificate);
}

/// A few terms in the first variables, at most five up to corank 2, and squares of the others.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_certificate_form(certificate: Option<&Certificate>) -> Option<&Polynomial> {
    certificate.map(Certificate::form)
}

/// The image of one variable.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_certificate_image(certificate: Option<&Certificate>, variable: usize) -> Option<&Polynomial> {
    certificate?.images().get(variable)
}

/// At least the determinacy.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_certificate_degree(certificate: Option<&Certificate>) -> u64 {
    certificate.map_or(0, Certificate::degree)
}

/// Whether a real coordinate change takes `f` to `g`. Where no invariant differs, and neither normal forms
/// nor jets decide, the call fails with `GERMKIT_UNDECIDED`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_real_equivalent(
    f: Option<&Polynomial>,
    g: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<bool>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        Ok(crate::real_equivalent(required(f, "f")?, required(g, "g")?, &Control::limits_of(limits))?)
    })
}

/// Like `germkit_real_equivalent`, over the complex numbers.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_complex_equivalent(
    f: Option<&Polynomial>,
    g: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<bool>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        Ok(crate::complex_equivalent(required(f, "f")?, required(g, "g")?, &Control::limits_of(limits))?)
    })
}
