//! Polynomials as people type and paste them.

mod expand;
mod grammar;
mod inference;
mod lexer;
mod names;
mod size;

use std::fmt::Display;
use std::str::FromStr;

use crate::algebraic::{Coefficient, Field, over_field};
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
        Self::parse_over(text, variables, &Field::rationals(), limits)
    }

    /// Like [`parse`](Self::parse), with coefficients in `field`. Its generator is no variable.
    ///
    /// ```
    /// use germkit::{Field, Limits, Polynomial};
    ///
    /// let field = Field::new(&"t^2 - 2".parse()?, &Limits::new())?;
    /// let f = Polynomial::parse_over("x^2/t + t^2*y^3", None, &field, &Limits::new())?;
    /// assert_eq!((f.variable_count(), f.to_string().as_str()), (2, "1/2*t*x^2+2*y^3"));
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn parse_over(text: &str, variables: Option<&[&str]>, field: &Field, limits: &Limits) -> Result<Self, Error> {
        let generator = field.generator_name();
        let declared = variables.map(|names| Names::declared(names, generator)).transpose()?;
        let mut lexer =
            Lexer::new(text, declared.as_ref().map(|names| names.index_of("e").or(names.index_of("E")).is_some()));
        let is_singular = grammar::skip_preamble(&mut lexer)?;
        let names = declared.map_or_else(|| inference::names_in(lexer.clone(), generator), Ok)?;
        // Measuring first lets an oversized input fail before any of it is expanded.
        grammar::read(lexer.clone(), &names, is_singular, &mut size::Estimator::new(names.count()), limits)?;
        over_field!(field, R => {
            let mut expander = expand::Expander { generator: R::generator(field), limits };
            let terms = crate::series::collected(grammar::read(lexer, &names, is_singular, &mut expander, limits)?.into_vec());
            crate::limits::check_term_count(terms.len())?;
            Ok(Self::from_list(field, names.into_variables(), terms))
        })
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
