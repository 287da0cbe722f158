//! An input without an answer.

use super::answer::{SHOWN_CHARACTERS, excerpt};
use super::tree::record;
use crate::{Error, ErrorKind};

/// Why an input has no answer, as the command reports it.
///
/// ```
/// let error = "x^2 + * y".parse::<germkit::Polynomial>().unwrap_err();
/// let failure = germkit::report::Failure::from(error);
/// assert_eq!(failure.kind_name(), "syntax");
/// assert!(failure.text("x^2 + * y", Some(3)).starts_with("line 3: column 7"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(Error);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl Failure {
    /// For a cause that the caller found, such as a line that cannot be decoded.
    pub fn new(kind: ErrorKind, message: &str) -> Self {
        Self(Error::new(kind, message))
    }

    /// The `kind` in JSON, such as `not_isolated`.
    pub fn kind_name(&self) -> &'static str {
        match self.0.kind() {
            ErrorKind::Syntax => "syntax",
            ErrorKind::InvalidArgument => "invalid_argument",
            ErrorKind::Zero => "zero",
            ErrorKind::NotSingular => "not_singular",
            ErrorKind::NotIsolated => "not_isolated",
            ErrorKind::CorankTooHigh => "corank_too_high",
            ErrorKind::ModalityTooHigh => "modality_too_high",
            ErrorKind::Undecided => "undecided",
            ErrorKind::LimitReached => "limit_reached",
            ErrorKind::TimedOut => "timed_out",
            ErrorKind::Cancelled => "cancelled",
            ErrorKind::Internal => "internal",
        }
    }

    /// One JSON object, without a line break. `line` is the number of `input` in its file.
    pub fn json(&self, input: &str, line: Option<u64>) -> String {
        let error = record! { kind: self.kind_name(), message: self.0.to_string(), column: self.0.column() };
        record! { input: input, line: line, error: error }.to_string()
    }

    /// Whole lines for people, which point at the place of a fault in `input`.
    pub fn text(&self, input: &str, line: Option<u64>) -> String {
        let place = line.map_or_else(String::new, |line| format!("line {line}: "));
        let pointer = self.0.column().map_or_else(String::new, |column| {
            let skipped = column.saturating_sub(SHOWN_CHARACTERS * 3 / 4);
            format!("  {}\n  {:>width$}\n", excerpt(input, skipped), "^", width = column - skipped)
        });
        format!("{place}{}\n{pointer}", self.0)
    }
}
