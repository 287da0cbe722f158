//! Why a computation gave no answer.

use std::fmt::Display;

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not a polynomial, or can be read in more than one way.
    Syntax,
    /// An argument does not fit the call, such as a curve in three variables.
    InvalidArgument,
    /// The polynomial is zero.
    Zero,
    /// The polynomial has a constant term or, where a singularity is needed, a linear term.
    NotSingular,
    /// The singularity is proved not to be isolated.
    NotIsolated,
    /// The corank is above what the classification covers: 3, with a cubic form of modality up to 2.
    CorankTooHigh,
    /// The modality is above 2: over the reals, or with a Newton boundary that is degenerate in all coordinates.
    ModalityTooHigh,
    /// Two germs outside the classified range agree in every invariant that was computed.
    Undecided,
    /// A size limit was reached. This says nothing about the germ.
    LimitReached,
    /// The deadline passed.
    TimedOut,
    /// The computation was cancelled.
    Cancelled,
    /// A check of germkit's own work failed. Please report the input.
    Internal,
}

/// A cause and a message for people.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: Box<str>,
    column: Option<u32>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The cause, for programs to match on. The wording of messages may change.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// For an error in text: the character it points at, counted from 1.
    pub fn column(&self) -> Option<usize> {
        self.column.map(|column| column as usize)
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self { kind, message: message.to_string().into(), column: None }
    }

    pub(crate) fn at_column(self, column: usize) -> Self {
        let message = format!("column {column}: {}", self.message).into();
        Self { kind: self.kind, message, column: u32::try_from(column).ok() }
    }

    /// For an error in the text of an option, whose column is none of the input.
    pub(crate) fn within(self, option: &str) -> Self {
        Self::new(self.kind, format_args!("in {option}: {self}"))
    }

    pub(crate) fn invalid(message: impl Display) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    pub(crate) fn limit(what: impl Display) -> Self {
        Self::new(ErrorKind::LimitReached, format_args!("limit reached: {what}"))
    }

    pub(crate) fn not_isolated(proof: impl Display) -> Self {
        Self::new(ErrorKind::NotIsolated, format_args!("the singularity is not isolated: {proof}"))
    }

    pub(crate) fn internal(what: impl Display) -> Self {
        Self::new(ErrorKind::Internal, format_args!("internal error, please report the input: {what}"))
    }
}

/// The first `length` characters, and a sign if there are more.
pub(crate) fn abridged(whole: impl Display, length: usize) -> String {
    let mut text = whole.to_string();
    if let Some((end, _)) = text.char_indices().nth(length) {
        text.replace_range(end.., "…");
    }
    text
}
