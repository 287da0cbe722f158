//! Error codes and messages.

use std::ffi::CString;

use libc::c_char;

use super::c_string;
use crate::{Error, ErrorKind};

/// The outcome of a call. The numbers never change; later versions may add more.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(clippy::enum_variant_names, reason = "the prefix becomes that of the C constants")]
pub enum Status {
    /// Success.
    GermkitOk = 0,
    /// A pointer that is required is null.
    GermkitNullPointer = 1,
    /// An argument does not fit the call, such as a curve in three variables.
    GermkitInvalidArgument = 2,
    /// The text is not a polynomial over the field that the call expects, or can be read in more than one way.
    GermkitSyntax = 3,
    /// The polynomial is zero.
    GermkitZero = 4,
    /// The polynomial has a constant term or, where a singularity is needed, a linear term.
    GermkitNotSingular = 5,
    /// The singularity is proved not to be isolated.
    GermkitNotIsolated = 6,
    /// The corank is above 2 over the reals. Over the complex numbers it is above 3, or 3 with a modality above 2.
    GermkitCorankTooHigh = 7,
    /// The modality is above 1 over the reals, or above 2 with a Newton boundary that is degenerate in all coordinates.
    GermkitModalityTooHigh = 8,
    /// Two germs outside the classified range agree in every invariant that was computed.
    GermkitUndecided = 9,
    /// A size limit was reached. This says nothing about the germ.
    GermkitLimitReached = 10,
    /// The deadline passed.
    GermkitTimedOut = 11,
    /// `germkit_limits_cancel` was called.
    GermkitCancelled = 12,
    /// A check of germkit's own work failed. Please report the input.
    GermkitInternal = 13,
}

pub struct Fault {
    pub(super) status: Status,
    message: CString,
    column: usize,
}

impl Fault {
    pub(super) fn null_pointer(name: &str) -> Self {
        Self { status: Status::GermkitNullPointer, message: c_string(format!("`{name}` is a null pointer")), column: 0 }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::InvalidArgument => Status::GermkitInvalidArgument,
            ErrorKind::Syntax => Status::GermkitSyntax,
            ErrorKind::Zero => Status::GermkitZero,
            ErrorKind::NotSingular => Status::GermkitNotSingular,
            ErrorKind::NotIsolated => Status::GermkitNotIsolated,
            ErrorKind::CorankTooHigh => Status::GermkitCorankTooHigh,
            ErrorKind::ModalityTooHigh => Status::GermkitModalityTooHigh,
            ErrorKind::Undecided => Status::GermkitUndecided,
            ErrorKind::LimitReached => Status::GermkitLimitReached,
            ErrorKind::TimedOut => Status::GermkitTimedOut,
            ErrorKind::Cancelled => Status::GermkitCancelled,
            ErrorKind::Internal => Status::GermkitInternal,
        };
        Self { status, message: c_string(error.to_string()), column: error.column().unwrap_or(0) }
    }
}

/// The code of an error; `GERMKIT_OK` for a null pointer.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_error_status(error: Option<&Fault>) -> Status {
    error.map_or(Status::GermkitOk, |error| error.status)
}

/// The cause, in words; `""` for a null pointer. The wording may change.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_error_message(error: Option<&Fault>) -> *const c_char {
    error.map_or(c"", |error| &error.message).as_ptr()
}

/// For an error in text, the character it points at, counted from 1; otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_error_column(error: Option<&Fault>) -> usize {
    error.map_or(0, |error| error.column)
}

/// Frees an error.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_error_free(error: Option<Box<Fault>>) {
    drop(error);
}
