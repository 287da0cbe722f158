//! The general call, and the readers of its answer. A new task or output needs no change here.

use std::mem::MaybeUninit;

use libc::c_char;

use super::status::{Fault, Status};
use super::{Control, Fallible, on_threads, owned_text, required, respond, slice};
use crate::algebra::{Polynomial, Rat};
use crate::tasks::{Report, Request, Task, Value};
use crate::{Error, Limits};

pub struct Answered {
    report: Report,
    tree: Value,
}

/// What a value is. The numbers never change; later versions may add more.
#[repr(C)]
#[allow(clippy::enum_variant_names, reason = "the prefix becomes that of the C constants")]
pub enum ValueKind {
    /// There is none, or it is not known. So is a null pointer.
    GermkitValueNull = 0,
    /// True or false, which read as the integers 1 and 0.
    GermkitValueTruth = 1,
    /// A count.
    GermkitValueInteger = 2,
    /// A name, a fraction, a decimal or a series.
    GermkitValueText = 3,
    /// A polynomial, with its own variables and field.
    GermkitValuePolynomial = 4,
    /// Items in order.
    GermkitValueList = 5,
    /// Items with keys.
    GermkitValueRecord = 6,
}

unsafe fn ask(
    task: *const c_char,
    options: *const *const c_char,
    limits: Option<&Control>,
    answer: &(dyn Fn(&Request, &Limits) -> Result<Report, Error> + Sync),
) -> Fallible<Box<Answered>> {
    let (mut request, mut threads) = (Request::new(Task::named(unsafe { super::text(task, "task") }?)?), 1);
    let given = (0..).map_while(|index| (!options.is_null()).then(|| unsafe { *options.add(index) }));
    for option in given.take_while(|option| !option.is_null()) {
        let option = unsafe { super::text(option, "options[i]") }?.trim_start_matches('-');
        match option.split_once('=') {
            Some(("threads", count)) => {
                threads = count.parse().map_err(|_| Error::invalid("`threads` needs a number"))?
            }
            Some((name, value)) => request.set(name, Some(value))?,
            None => request.set(option, None)?,
        }
    }
    let limits = Control::limits_of(limits);
    request.threads = threads != 1;
    let work = || answer(&request.prepared(&limits)?, &limits);
    let report = if threads == 1 { work() } else { on_threads(threads, work)? }?;
    Ok(Box::new(Answered { tree: report.exact_tree(), report }))
}

/// Does what the subcommand `task` does for `text`.
///
/// `options` is null, or strings such as `"projective"` and `"at=1,0"` with a null pointer after the last. They are the
/// subcommand's flags. No thread is started without `"threads=N"`, where 0 means one for each processor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_ask(
    task: *const c_char,
    text: *const c_char,
    options: *const *const c_char,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Answered>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let text = unsafe { super::text(text, "text") }?;
        unsafe { ask(task, options, limits, &|request, limits| request.answer(text, limits)) }
    })
}

/// The same for `count` equations that are polynomials already.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_ask_about(
    task: *const c_char,
    equations: *const Option<&Polynomial>,
    count: usize,
    options: *const *const c_char,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Answered>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    respond(result, error, || {
        let given = unsafe { slice(equations, count, "equations") }?.iter();
        let equations = given.map(|&f| required(f, "equations[i]").cloned()).collect::<Fallible<Vec<_>>>()?;
        unsafe { ask(task, options, limits, &|request, limits| request.answer_about(&equations, limits)) }
    })
}

/// Frees an answer.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_answer_free(answer: Option<Box<Answered>>) {
    drop(answer);
}

/// As the command prints it. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_answer_text(answer: Option<&Answered>) -> *mut c_char {
    owned_text(|| Some(answer?.report.text()))
}

/// A record with the keys of the command's JSON.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_answer_tree(answer: Option<&Answered>) -> Option<&Value> {
    Some(&answer?.tree)
}

/// Which reader fits.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_kind(value: Option<&Value>) -> ValueKind {
    match value {
        None | Some(Value::Null) => ValueKind::GermkitValueNull,
        Some(Value::Truth(_)) => ValueKind::GermkitValueTruth,
        Some(Value::Integer(_)) => ValueKind::GermkitValueInteger,
        Some(Value::Text(_) | Value::Fraction(_)) => ValueKind::GermkitValueText,
        Some(Value::Polynomial(_)) => ValueKind::GermkitValuePolynomial,
        Some(Value::List(_)) => ValueKind::GermkitValueList,
        Some(Value::Record(_)) => ValueKind::GermkitValueRecord,
    }
}

/// An item of a list or a record; null after the last.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_item(value: Option<&Value>, index: usize) -> Option<&Value> {
    value?.item(index)
}

/// The key of an item of a record. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_key(value: Option<&Value>, index: usize) -> *mut c_char {
    owned_text(|| if let Value::Record(entries) = value? { Some(entries.get(index)?.0.into()) } else { None })
}

/// The item of a record with this key, or null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_value_member(value: Option<&Value>, key: *const c_char) -> Option<&Value> {
    value?.member(unsafe { super::text(key, "key") }.ok()?)
}

/// Writes an integer or a truth and returns true, if the value is one and fits.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_integer(value: Option<&Value>, integer: Option<&mut MaybeUninit<i64>>) -> bool {
    let known = match value {
        Some(&Value::Truth(truth)) => Some(truth.into()),
        Some(&Value::Integer(count)) => count.try_into().ok(),
        _ => None,
    };
    known.zip(integer).map(|(known, integer)| integer.write(known)).is_some()
}

/// Null for any other kind.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_polynomial(value: Option<&Value>) -> Option<&Polynomial> {
    if let Value::Polynomial(polynomial) = value? { Some(polynomial) } else { None }
}

/// The number, if the text is an exact fraction such as a spectral number. Null for any other value.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_rational(value: Option<&Value>) -> Option<&Rat> {
    if let Value::Fraction(fraction) = value? { Some(&fraction.0) } else { None }
}

/// A text or a polynomial as it is, and any other value as JSON. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_value_text(value: Option<&Value>) -> *mut c_char {
    owned_text(|| match value? {
        Value::Text(text) => Some(text.clone()),
        Value::Fraction(fraction) => Some(fraction.0.to_string()),
        Value::Polynomial(polynomial) => Some(polynomial.to_string()),
        other => Some(other.to_string()),
    })
}
