//! Polynomials as people type and paste them.

mod expand;
mod grammar;
mod inference;
mod lexer;
mod names;
mod size;

use std::fmt::Display;
use std::str::FromStr;

use crate::algebraic::Field;
use crate::error::{Error, ErrorKind};
use crate::limits::Limits;
use crate::series::Polynomial;
use lexer::Lexer;
use names::Names;

impl Polynomial {
    /// Reads the notations of Singular, Python, Mathematica, LaTeX and Unicode. Decimals are exact.
    ///
    /// With `variables`, those are the variables, in that order. Without, they are the ones in the text:
    /// `x, y, z` first, then by name and index; text that can be read in two ways is an error.
    /// [`str::parse`] is the short form for no variables and no limits.
    ///
    /// ```
    /// use germkit::{Limits, Polynomial};
    ///
    /// let f = Polynomial::parse("u2+3/2v5", Some(&["u", "v"]), &Limits::new())?;
    /// assert_eq!(f, "x² + 1.5·y⁵".parse()?);
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn parse(text: &str, variables: Option<&[&str]>, limits: &Limits) -> Result<Self, Error> {
        let declared = variables.map(Names::declared).transpose()?;
        let mut lexer =
            Lexer::new(text, declared.as_ref().map(|names| names.index_of("e").or(names.index_of("E")).is_some()));
        let is_singular = grammar::skip_preamble(&mut lexer)?;
        let names = declared.map_or_else(|| inference::names_in(lexer.clone()), Ok)?;
        // Measuring first lets an oversized input fail before any of it is expanded.
        grammar::read(lexer.clone(), &names, is_singular, &mut size::Estimator::new(names.count()), limits)?;
        let terms = grammar::read(lexer, &names, is_singular, &mut expand::Expander(limits), limits)?;
        Self::from_flat(&Field::rationals(), names.into_variables(), terms.into_vec())
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, None, &Limits::new())
    }
}

fn syntax(message: impl Display) -> Error {
    Error::new(ErrorKind::Syntax, message)
}

fn ambiguous(cause: impl Display) -> Error {
    syntax(format_args!("ambiguous: {cause}; name the variables (--vars)"))
}

/// Input for a message, cut to a length that fits one.
fn quoted(text: &str) -> String {
    let start: String = text
        .chars()
        .take(24)
        .flat_map(|c| if c.is_control() { c.escape_default().collect() } else { vec![c] })
        .collect();
    format!("`{start}{}`", if text.chars().nth(24).is_some() { "…" } else { "" })
}
