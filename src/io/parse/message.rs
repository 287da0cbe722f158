//! The wording of errors in text.

use std::fmt::Display;

use crate::{Error, ErrorKind};

pub fn syntax(message: impl Display) -> Error {
    Error::new(ErrorKind::Syntax, message)
}

pub fn ambiguous(cause: impl Display) -> Error {
    syntax(format_args!("ambiguous: {cause}; name the variables (--vars)"))
}

pub fn unknown_terms() -> Error {
    syntax("`O(…)` stands for unknown terms, and this needs the whole polynomial; leave it out if they do not matter")
}

/// Input for a message, cut to a length that fits one.
pub fn quoted(text: &str) -> String {
    let start: String = text
        .chars()
        .take(24)
        .flat_map(|c| if c.is_control() { c.escape_default().collect() } else { vec![c] })
        .collect();
    format!("`{start}{}`", if text.chars().nth(24).is_some() { "…" } else { "" })
}

pub fn needs_point(cause: impl Display) -> Error {
    syntax(format_args!(
        "{cause}, and this needs a polynomial; `real`, `complex`, `invariants`, `curve` and `family` take it at a point (--at)"
    ))
}

/// Another system's generator of a finite field is a root of Conway's polynomial, which ours need not be.
pub fn foreign_generator(whose: impl Display) -> Error {
    syntax(format_args!(
        "{whose} name for the generator of a field; write a name of your own, and give its minimal polynomial (--field)"
    ))
}
