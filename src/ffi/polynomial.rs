//! Builds and reads polynomials.

use std::mem::MaybeUninit;

use libc::c_char;

use super::status::{Failure, Status};
use super::{Control, Outcome, guarded, owned_text, report, required, respond, slice};
use crate::arith::{Int, Rat};
use crate::limits::{Limits, check_term_count, check_variable_count};
use crate::series::{Exponents, Monomial, Polynomial, Variables};

/// Reads a polynomial from UTF-8 text, in the notation of Singular, Python, Mathematica, LaTeX or Unicode.
///
/// `variables` is a list such as `"x,y,z"`, or null for the variables in the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_polynomial_parse(
    text: *const c_char,
    variables: *const c_char,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Failure>>>,
) -> Status {
    respond(result, error, || {
        let list = (!variables.is_null()).then(|| unsafe { super::text(variables, "variables") }).transpose()?;
        let names: Option<Vec<&str>> = list.map(|list| list.split(',').collect());
        let text = unsafe { super::text(text, "text") }?;
        Ok(Box::new(Polynomial::parse(text, names.as_deref(), &Control::limits_of(limits))?))
    })
}

/// Frees a polynomial that was written to a `result`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_free(f: Option<Box<Polynomial>>) {
    drop(f);
}

/// Such as `"x^3+3/2*x*y^5+y^7"`. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_text(f: Option<&Polynomial>) -> *mut c_char {
    owned_text(|| f.map(Polynomial::to_string))
}

/// The number of variables, including those that occur in no term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_variable_count(f: Option<&Polynomial>) -> usize {
    f.map_or(0, Polynomial::variable_count)
}

/// The name of a variable. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_variable_name(f: Option<&Polynomial>, variable: usize) -> *mut c_char {
    owned_text(|| f.filter(|f| variable < f.variable_count()).map(|f| f.variables().name(variable).into_owned()))
}

/// The number of terms. They are ordered by rising degree.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_term_count(f: Option<&Polynomial>) -> usize {
    f.map_or(0, |f| f.flat_terms().len())
}

/// The exponent of one variable in one term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_exponent(f: Option<&Polynomial>, term: usize, variable: usize) -> u32 {
    f.and_then(|f| f.flat_terms().get(term)).map_or(0, |term| term.0.exponent(variable) as u32)
}

/// The coefficient of one term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_coefficient(f: Option<&Polynomial>, term: usize) -> Option<&Rat> {
    f?.flat_terms().get(term).map(|term| &term.1)
}

pub struct Builder {
    variables: usize,
    terms: Vec<(Exponents, Rat)>,
}

/// Starts a polynomial with no terms. The variables are called `x, y, z`, or `x_1, x_2, ...` if there are more.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_new(
    variable_count: usize,
    result: Option<&mut MaybeUninit<Box<Builder>>>,
    error: Option<&mut MaybeUninit<Box<Failure>>>,
) -> Status {
    respond(result, error, || {
        check_variable_count(variable_count)?;
        Ok(Box::new(Builder { variables: variable_count, terms: Vec::new() }))
    })
}

unsafe fn add_term(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    error: Option<&mut MaybeUninit<Box<Failure>>>,
    coefficient: impl FnOnce() -> Outcome<(Int, Int)>,
) -> Status {
    let outcome = guarded(|| {
        let builder = required(builder, "builder")?;
        let exponents = unsafe { slice(exponents, builder.variables, "exponents") }?;
        let (numerator, denominator) = coefficient()?;
        check_term_count(builder.terms.len() + 1)?;
        builder.terms.push(Polynomial::checked_term(exponents, numerator, denominator)?);
        Ok(())
    });
    report(outcome, error)
}

/// Adds a term. `exponents` has one entry for each variable. Terms may come in any order, and repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_add(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    numerator: i64,
    denominator: i64,
    error: Option<&mut MaybeUninit<Box<Failure>>>,
) -> Status {
    unsafe { add_term(builder, exponents, error, || Ok((numerator.into(), denominator.into()))) }
}

/// Adds a term whose coefficient is text, such as `"-3/2"` or `"1.5"`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_builder_add_text(
    builder: Option<&mut Builder>,
    exponents: *const u32,
    coefficient: *const c_char,
    error: Option<&mut MaybeUninit<Box<Failure>>>,
) -> Status {
    let parts = || {
        let constant =
            Polynomial::parse(unsafe { super::text(coefficient, "coefficient") }?, Some(&[]), &Limits::new())?;
        let value = constant.to_univariate().coefficient(0);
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
    error: Option<&mut MaybeUninit<Box<Failure>>>,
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
    error: Option<&mut MaybeUninit<Box<Failure>>>,
) -> Status {
    respond(result, error, || {
        let builder = required(builder, "builder")?;
        Ok(Box::new(Polynomial::new(Variables::Default(builder.variables), std::mem::take(&mut builder.terms))))
    })
}

/// Frees a builder.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_builder_free(builder: Option<Box<Builder>>) {
    drop(builder);
}
