//! Parses, moves and reads polynomials.

use std::mem::MaybeUninit;

use libc::c_char;

use super::status::{Fault, Status};
use super::{Control, Fallible, compute, owned_text, required, respond, slice};
use crate::algebra::{Field, FieldKind, Monomial, Polynomial, Rat, Univariate, Variables};
use crate::{Error, ErrorKind};

unsafe fn parse(
    text: *const c_char,
    variables: *const c_char,
    field: Option<&Field>,
    limits: Option<&Control>,
) -> Fallible<Box<Polynomial>> {
    let list = (!variables.is_null()).then(|| unsafe { super::text(variables, "variables") }).transpose()?;
    let names: Option<Vec<&str>> = list.map(|list| list.split(',').collect());
    let (text, limits) = (unsafe { super::text(text, "text") }?, Control::limits_of(limits));
    Ok(Box::new(match field {
        Some(field) => Polynomial::parse_over(text, names.as_deref(), field, &limits)?,
        None => Polynomial::parse(text, names.as_deref(), &limits)?,
    }))
}

/// Reads a polynomial over Q from UTF-8 text, in the notation of Singular, Python, Mathematica, LaTeX or Unicode.
///
/// `variables` is a list such as `"x,y,z"`, or null for the variables in the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_polynomial_parse(
    text: *const c_char,
    variables: *const c_char,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let f = unsafe { parse(text, variables, None, limits) }?;
        // A caller that expects Q would overlook the generator's exponent in each term.
        if f.field().kind() != FieldKind::Rationals {
            let message = "a coefficient is not rational; germkit_polynomial_parse_over reads such text";
            return Err(Error::new(ErrorKind::Syntax, message).into());
        }
        Ok(f)
    })
}

/// Like `germkit_polynomial_parse`, over `field`, whose generator may occur in the text and is no variable.
///
/// If `field` is null or Q, it becomes the one that the radicals in the text generate, such as `sqrt(2)`, `2^(1/3)`
/// and `I`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_polynomial_parse_over(
    text: *const c_char,
    variables: *const c_char,
    field: Option<&Field>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || unsafe { parse(text, variables, field, limits) })
}

/// The germ at a point, as the polynomial `f(x + point)`.
///
/// `point` holds `count` constant polynomials, one for each variable. They and `f` are over one field, or over Q.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_polynomial_at(
    f: Option<&Polynomial>,
    point: *const Option<&Polynomial>,
    count: usize,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let given = unsafe { slice(point, count, "point") }?;
        let point = given.iter().map(|&entry| required(entry, "point[i]").cloned()).collect::<Fallible<Vec<_>>>()?;
        Ok(Box::new(required(f, "f")?.at(&point, &Control::limits_of(limits))?))
    })
}

/// The quotient by a constant polynomial, which is over the same field or over Q.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_divided_by(
    f: Option<&Polynomial>,
    divisor: Option<&Polynomial>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || Ok(Box::new(required(f, "f")?.divided_by(required(divisor, "divisor")?)?)))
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

/// The number of variables, including those that occur in no term. The generator of the field is none.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_variable_count(f: Option<&Polynomial>) -> usize {
    f.map_or(0, Polynomial::variable_count)
}

/// The name of a variable. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_variable_name(f: Option<&Polynomial>, variable: usize) -> *mut c_char {
    owned_text(|| f.filter(|f| variable < f.variable_count()).map(|f| f.variables().name(variable).into_owned()))
}

/// Whether the last variable stands for an algebraic number, as the `a` of an answer does, and is none of the input's.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_has_root_variable(f: Option<&Polynomial>) -> bool {
    f.is_some_and(|f| matches!(f.variables(), Variables::Generator(_) | Variables::OverField(_)))
}

/// The number of terms. They are ordered by rising degree in the variables.
///
/// Each is a rational number times powers of the variables and of the generator of the field, if there is one.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_term_count(f: Option<&Polynomial>) -> usize {
    f.map_or(0, |f| f.flat_terms().len())
}

/// The exponent of one variable in one term. The generator of the field follows the last variable.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_exponent(f: Option<&Polynomial>, term: usize, variable: usize) -> u32 {
    f.and_then(|f| f.flat_terms().get(term)).map_or(0, |term| term.0.exponent(variable) as u32)
}

/// The rational factor of one term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_coefficient(f: Option<&Polynomial>, term: usize) -> Option<&Rat> {
    f?.flat_terms().get(term).map(|term| &term.1)
}

/// The field of the coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_field(f: Option<&Polynomial>) -> Option<&Field> {
    f.map(Polynomial::field)
}

/// What all terms are to be divided by: over the rational functions a polynomial over Q whose one variable
/// is the parameter, and otherwise 1.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_polynomial_denominator(
    f: Option<&Polynomial>,
    result: Option<&mut MaybeUninit<Box<Polynomial>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    let one = || Polynomial::from_univariate(Variables::A, &Univariate::from_integers([1]));
    compute(f, None, result, error, |f, _| Ok(Box::new(f.denominator().unwrap_or_else(one))))
}
