//! The C ABI. `include/germkit.h` is generated from this module; its conventions are in `cbindgen.toml`.
//!
//! Pointers that may be null are `Option`s of references and boxes, so most functions need no `unsafe`.

mod answer;
mod builder;
mod classification;
mod curve;
mod field;
mod germ;
mod local;
mod normalize;
mod point;
mod points;
mod polynomial;
mod puiseux;
mod rational;
mod status;

use std::ffi::{CStr, CString};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use libc::c_char;

use crate::algebra::Polynomial;
use crate::{Cancel, Error, Limits, Proof};
use status::{Fault, Status};

const MAX_THREADS: usize = 256;

type Fallible<T> = Result<T, Fault>;

/// Runs `job` so that no panic leaves it.
fn guarded<T>(job: impl FnOnce() -> Fallible<T>) -> Fallible<T> {
    catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Error::internal(text.unwrap_or("a panic")).into())
    })
}

fn report(outcome: Fallible<()>, error: Option<&mut MaybeUninit<Box<Fault>>>) -> Status {
    let Err(failure) = outcome else { return Status::GermkitOk };
    let status = failure.status;
    if let Some(error) = error {
        error.write(Box::new(failure));
    }
    status
}

/// Runs `job`, and writes either its result or its error.
fn respond<T>(
    result: Option<&mut MaybeUninit<T>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
    job: impl FnOnce() -> Fallible<T>,
) -> Status {
    let outcome = required(result, "result").and_then(|result| guarded(job).map(|value| _ = result.write(value)));
    report(outcome, error)
}

/// [`respond`] for a computation on one polynomial.
fn compute<T>(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<T>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
    job: impl FnOnce(&Polynomial, &Limits) -> Result<T, Error>,
) -> Status {
    respond(result, error, || Ok(job(required(f, "f")?, &Control::limits_of(limits))?))
}

/// Runs `job` on a pool of its own, which leaves no thread behind in the caller's process. 0 means one for each
/// processor.
fn on_threads<T: Send>(threads: usize, job: impl FnOnce() -> T + Send) -> Result<T, Error> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.min(MAX_THREADS));
    pool.build_scoped(rayon::ThreadBuilder::run, |pool| pool.install(job)).map_err(Error::limit)
}

fn proof(must_prove: bool) -> Proof {
    if must_prove { Proof::Always } else { Proof::WhereCheap }
}

fn required<T>(pointer: Option<T>, name: &str) -> Fallible<T> {
    pointer.ok_or_else(|| Fault::null_pointer(name))
}

/// # Safety
/// `pointer` is null or points to `count` values that outlive the result.
unsafe fn slice<'a, T>(pointer: *const T, count: usize, name: &str) -> Fallible<&'a [T]> {
    match (pointer.is_null(), count) {
        (_, 0) => Ok(&[]),
        (true, _) => Err(Fault::null_pointer(name)),
        (false, _) => Ok(unsafe { std::slice::from_raw_parts(pointer, count) }),
    }
}

/// # Safety
/// `pointer` is null or points to a terminated string that outlives the result.
unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Fallible<&'a str> {
    let bytes = required((!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }), name)?;
    bytes.to_str().map_err(|_| Error::new(crate::ErrorKind::Syntax, format_args!("`{name}` is not valid UTF-8")).into())
}

fn c_string(text: impl Into<Vec<u8>>) -> CString {
    CString::new(text).unwrap_or_default()
}

/// A string that the caller frees; null if there is none.
fn owned_text(make: impl FnOnce() -> Option<String>) -> *mut c_char {
    guarded(|| Ok(make())).ok().flatten().map_or(std::ptr::null_mut(), |text| c_string(text).into_raw())
}

/// Frees a string that a function returned as `char *`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_text_free(text: *mut c_char) {
    if !text.is_null() {
        drop(unsafe { CString::from_raw(text) });
    }
}

/// The version of the library, such as `"0.1.0"`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

pub struct Control {
    limits: Limits,
    cancel: Cancel,
}

impl Control {
    fn limits_of(control: Option<&Self>) -> Limits {
        control.map(|control| control.limits.clone()).unwrap_or_default()
    }
}

/// Limits with no deadline, not yet cancelled.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_limits_new() -> Box<Control> {
    let cancel = Cancel::new();
    Box::new(Control { limits: Limits::new().with_cancel(cancel.clone()), cancel })
}

/// Sets the deadline to `milliseconds` from now. No call may be using `limits` meanwhile.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_limits_set_timeout(limits: Option<&mut Control>, milliseconds: u64) {
    if let Some(control) = limits {
        control.limits = control.limits.clone().with_timeout(Duration::from_millis(milliseconds));
    }
}

/// Ends all calls that use `limits`, now or later, with `GERMKIT_CANCELLED`.
/// It may be called from any thread, and from a signal handler.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_limits_cancel(limits: Option<&Control>) {
    if let Some(control) = limits {
        control.cancel.cancel();
    }
}

/// Frees limits.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_limits_free(limits: Option<Box<Control>>) {
    drop(limits);
}
