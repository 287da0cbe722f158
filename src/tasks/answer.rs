//! What each subcommand gives, and the means to write it.

use std::fmt::Display;

use serde_json::Value;

use super::latex;

/// How much of the input is shown, as a heading or around an error.
pub const SHOWN_CHARACTERS: usize = 100;

/// What one subcommand found.
pub trait Answer: Send + Sync {
    /// Adds to the JSON object that already has `input` and `variables`.
    fn add_keys(&self, object: &mut Value);

    /// For people, with every formula passed through `style`. Leading spaces indent a line.
    fn lines(&self, style: Style) -> Vec<String>;
}

/// How formulas are set within a line.
#[derive(Clone, Copy)]
pub enum Style {
    Plain,
    /// Between dollar signs.
    Latex,
}

impl Style {
    /// For a formula in the notation that polynomials print in, or the name of a type.
    pub fn math(self, formula: impl Display) -> String {
        match self {
            Self::Plain => formula.to_string(),
            Self::Latex => format!("${}$", latex::formula(&formula.to_string())),
        }
    }

    /// Formulas with commas between them.
    pub fn list(self, formulas: &[impl Display]) -> String {
        self.math(texts(formulas).join(", "))
    }
}

/// Exact values are strings in JSON.
pub fn texts(values: &[impl Display]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}

/// The part of `input` that starts after `skipped` characters, safe to send to a terminal.
pub fn excerpt(input: &str, skipped: usize) -> String {
    let mut rest = input.chars().skip(skipped).map(|character| if character.is_control() { ' ' } else { character });
    let shown: String = rest.by_ref().take(SHOWN_CHARACTERS).collect();
    shown + if rest.next().is_some() { "…" } else { "" }
}
