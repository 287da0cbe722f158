//! Builds a polynomial term by term.

use std::mem::MaybeUninit;

use libc::c_char;

use super::rational::parsed;
use super::status::{Fault, Status};
use super::{Fallible, guarded, report, required, respond, slice, text};
use crate::algebra::{Exponents, Field, Int, Polynomial, Rat, Variables};
use crate::{check_term_count, check_variable_count};

pub struct Builder {
    field: Field,
    variables: Variables,
    terms: Vec<(Exponents, Rat)>,
}

impl Builder {
    fn new(field: Field, variable_count: usize) -> Fallible<Box<Self>> {
        check_variable_count(variable_count)?;
        Ok(Box::new(Self { field, variables: Variables::Default(variable_count), terms: Vec::new() }))
    }

    fn exponent_count(&self) -> usize {
        self.variables.count() + usize::from(self.field.generator_name().is_some())
    }
}

/// Starts a polynomial over Q with no terms. The variables are called `x, y, z`, or `x_1, x_2, ...` if there are more.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_new(
    variable_count: usize,
    result: Option<&mut MaybeUninit<Box<Builder>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Builder::new(Field::rationals(), variable_count))
}

/// Like `germkit_builder_new`, over `field`. Unless that is Q, each term has one more exponent, for its generator.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_new_over(
    field: Option<&Field>,
    variable_count: usize,
    result: Option<&mut MaybeUninit<Box<Builder>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Builder::new(required(field, "field")?.clone(), variable_count))
}

/// Gives each variable a name, for text and messages.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_set_names(
    builder: Option<&mut Builder>,
    names: *const *const c_char,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    let outcome = guarded(|| {
        let builder = required(builder, "builder")?;
        let names = unsafe { slice(names, builder.variables.count(), "names") }?;
        let copied = names.iter().map(|&name| unsafe { text(name, "names[i]") }.map(String::from));
        builder.variables = Variables::Named(copied.collect::<Fallible<_>>()?);
        Ok(())
    });
    report(outcome, error)
}

unsafe fn add_term(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
    coefficient: impl FnOnce() -> Fallible<(Int, Int)>,
) -> Status {
    let outcome = guarded(|| {
        let builder = required(builder, "builder")?;
        let exponents = unsafe { slice(exponents, builder.exponent_count(), "exponents") }?;
        let (numerator, denominator) = coefficient()?;
        check_term_count(builder.terms.len() + 1)?;
        builder.terms.push(Polynomial::checked_term(exponents, numerator, denominator)?);
        Ok(())
    });
    report(outcome, error)
}

/// Adds a term. `exponents` has one entry for each variable, and then one for the generator of the field, if any.
/// Terms may come in any order, and repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_add(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    numerator: i64,
    denominator: i64,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    unsafe { add_term(builder, exponents, error, || Ok((numerator.into(), denominator.into()))) }
}

/// Adds a term whose coefficient is a rational number in text, such as `"-3/2"` or `"1.5"`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_add_text(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    coefficient: *const c_char,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    let parts = || {
        let value = unsafe { parsed(coefficient, "coefficient") }?;
        Ok((value.numerator().clone(), value.denominator().clone()))
    };
    unsafe { add_term(builder, exponents, error, parts) }
}

/// Adds a term whose coefficient is given by its sign and by the 64-bit words of its parts, lowest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_add_words(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    is_negative: bool,
    numerator: *const u64,
    numerator_count: usize,
    denominator: *const u64,
    denominator_count: usize,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    let parts = || {
        let size = Int::from_words(unsafe { slice(numerator, numerator_count, "numerator") }?);
        let denominator = Int::from_words(unsafe { slice(denominator, denominator_count, "denominator") }?);
        Ok((if is_negative { -&size } else { size }, denominator))
    };
    unsafe { add_term(builder, exponents, error, parts) }
}

/// The sum of the terms so far. The builder is then empty, and can be used again.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_finish(
    builder: Option<&mut Builder>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let builder = required(builder, "builder")?;
        let terms = std::mem::take(&mut builder.terms);
        Ok(Box::new(Polynomial::from_flat(&builder.field, builder.variables.clone(), terms)?))
    })
}

/// Frees a builder.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_free(builder: Option<Box<Builder>>) {
    drop(builder);
}
