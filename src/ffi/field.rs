//! Makes and reads the fields that coefficients lie in.

use std::mem::MaybeUninit;

use libc::c_char;

use super::rational::parsed;
use super::status::{Fault, Status};
use super::{Control, owned_text, required, respond, text};
use crate::Error;
use crate::algebra::{Field, Polynomial, RealRoot};

/// The number field that a root of `minimal_polynomial` generates. The root has the name of its one variable.
///
/// The polynomial must be irreducible over Q or its prime field. If it has just one real root, that is the chosen one.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_new(
    minimal_polynomial: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Field>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        Ok(Box::new(Field::new(required(minimal_polynomial, "minimal_polynomial")?, &Control::limits_of(limits))?))
    })
}

/// The field of `p` elements, for a prime below 2^63. `germkit_field_new` extends it by a polynomial over it.
///
/// Coefficients are written and read as integers, which stand for their residues.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_prime(
    p: u64,
    result: Option<&mut MaybeUninit<Box<Field>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(Field::prime(p)?)))
}

/// Zero, or the prime of a finite field.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_characteristic(field: Option<&Field>) -> u64 {
    field.map_or(0, Field::characteristic)
}

/// The rational functions over Q in one parameter. Results over them hold for all but finitely many of its values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_field_with_parameter(
    name: *const c_char,
    result: Option<&mut MaybeUninit<Box<Field>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(Field::with_parameter(unsafe { text(name, "name") }?))))
}

/// The same number field, with the real root chosen that is nearest to `value`, such as `"1.26"` or `"-3/2"`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_field_with_root_near(
    field: Option<&Field>,
    value: *const c_char,
    result: Option<&mut MaybeUninit<Box<Field>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let value = unsafe { parsed(value, "value") }?;
        Ok(Box::new(required(field, "field")?.with_root_near(&value.to_big())?))
    })
}

/// The same number field, with the real root from `lower` to `upper` chosen. Fails unless there is exactly one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_field_with_root_between(
    field: Option<&Field>,
    lower: *const c_char,
    upper: *const c_char,
    result: Option<&mut MaybeUninit<Box<Field>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let (lower, upper) = unsafe { (parsed(lower, "lower")?, parsed(upper, "upper")?) };
        Ok(Box::new(required(field, "field")?.with_root_within(&lower, &upper)?))
    })
}

/// Frees a field that was written to a `result`. Polynomials and builders over it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_free(field: Option<Box<Field>>) {
    drop(field);
}

/// The degree over Q or the prime field; 0 for the rational functions.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_degree(field: Option<&Field>) -> usize {
    field.and_then(Field::degree).unwrap_or(0)
}

/// The name of the generator or parameter; null for Q and a prime field. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_generator_name(field: Option<&Field>) -> *mut c_char {
    owned_text(|| field?.generator_name().map(String::from))
}

/// The minimal polynomial of the generator of a number field, with coprime integer coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_minimal_polynomial(
    field: Option<&Field>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(required(field, "field")?.minimal_polynomial().ok_or_else(no_number_field)?)))
}

/// The number of real roots of the minimal polynomial of a number field.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_real_root_count(
    field: Option<&Field>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<usize>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        required(field, "field")?.check_characteristic_zero("a real root")?;
        let minimal = required(field, "field")?.minimal().ok_or_else(no_number_field)?;
        Ok(RealRoot::all(minimal, &Control::limits_of(limits))?.len())
    })
}

/// The lower (`end` 0) or upper (`end` 1) end of an open interval that holds the chosen real root and no other,
/// such as `"5/4"`; null if none is chosen. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_field_root_interval(field: Option<&Field>, end: usize) -> *mut c_char {
    owned_text(|| Some(field?.real_root()?.open_interval().get(end)?.to_string()))
}

fn no_number_field() -> Error {
    Error::invalid("the field has no minimal polynomial: it is Q, or its generator is a parameter")
}
