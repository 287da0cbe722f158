//! What each subcommand gives, and the means to write it.

use std::any::Any;
use std::fmt::Display;

use super::input::Input;
use super::latex;
use super::layout::Block;
use super::tree::Value;
use crate::algebra::{Polynomial, Variables};
use crate::{Claim, Doubt, Limits, Result};

/// How much of the input is shown, as a heading or around an error.
pub const SHOWN_CHARACTERS: usize = 100;

/// What a task gives. The report shows the doubt, so that no task can drop it.
pub type Answered = Result<Claim<Box<dyn Answer>>>;

pub fn answered(claim: Claim<impl Answer + 'static>) -> Answered {
    Ok(claim.map(|answer| Box::new(answer) as _))
}

/// The line that tells of a doubt.
pub fn caveat(doubt: Doubt) -> &'static str {
    match doubt {
        Doubt::Primes => "confirmed modulo further primes, but not proved; --prove proves it",
        Doubt::RandomChoice => "not proved: it rests on a random choice being general, for which no proof is known",
        Doubt::Truncation => "not proved: a germ is taken not to be isolated, because its jet is not",
    }
}

/// What one subcommand found.
pub trait Answer: Send + Sync {
    /// A record. It is joined to that of the input.
    fn tree(&self) -> Value;

    /// For people, with every formula passed through `style`. Leading spaces indent a line.
    fn lines(&self, style: Style) -> Vec<String>;

    /// The same for typesetting, with tables where they help.
    fn blocks(&self, _: &Input, style: Style) -> Vec<Block> {
        Block::lines(self.lines(style)).collect()
    }

    /// Its parts that have public types.
    fn parts(&self) -> Vec<&dyn Any> {
        Vec::new()
    }

    /// Whether it is shown that no terms from this degree on change this answer.
    fn is_decided_below(&self, _degree: u64, _: &Input, _: &Limits) -> Result<bool> {
        Ok(false)
    }

    /// For the jet of an analytic germ: so many degrees above the determinacy can still change this answer.
    fn degrees_beyond_determinacy(&self, _: &Input) -> Result<u64> {
        Ok(0)
    }
}

/// How formulas are set within a line.
#[derive(Clone, Copy)]
pub struct Style {
    /// Formulas then stand between dollar signs.
    is_latex: bool,
    /// The algebraic number that JSON calls `a`.
    pub root: char,
    /// The parameter that JSON calls `s`.
    pub parameter: char,
}

impl Style {
    /// For messages.
    pub const PLAIN: Self = Self { is_latex: false, root: 'a', parameter: 's' };

    /// With letters that `f` leaves free.
    pub fn new(f: &Polynomial, is_latex: bool) -> Self {
        let mut taken = f.variable_names();
        if f.field().radicals().is_none() {
            taken.extend(f.field().generator_name().map(String::from));
        }
        let mut free = |wishes: &str| {
            let mut letters = wishes.chars().chain('α'..).filter(|letter| letter.is_alphabetic());
            let letter = letters.find(|letter| !taken.contains(&letter.to_string())).unwrap_or_default();
            taken.push(letter.into());
            letter
        };
        Self { is_latex, root: free("abcdghk"), parameter: free("suvrpq") }
    }

    /// For a formula in the notation that polynomials print in, or the name of a type.
    pub fn math(self, formula: impl Display) -> String {
        if self.is_latex { format!("${}$", latex::formula(&formula.to_string())) } else { formula.to_string() }
    }

    /// For a polynomial over Q whose last variable may be the number `a`.
    pub fn with_root(self, absolute: &Polynomial) -> Polynomial {
        let mut names = absolute.variable_names();
        names.last_mut().into_iter().filter(|name| *name == "a").for_each(|name| *name = self.root.into());
        Polynomial::new(Variables::OverField(Some(names.into())), absolute.flat_terms().to_vec())
    }

    /// Formulas with commas between them.
    pub fn list(self, formulas: &[impl Display]) -> String {
        self.math(Vec::from_iter(formulas.iter().map(ToString::to_string)).join(", "))
    }
}

/// Such as `1 branch` or `2 branches`.
pub fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// The part of `input` that starts after `skipped` characters, safe to send to a terminal.
pub fn excerpt(input: &str, skipped: usize) -> String {
    let mut rest = input.chars().skip(skipped).map(|character| if character.is_control() { ' ' } else { character });
    let shown: String = rest.by_ref().take(SHOWN_CHARACTERS).collect();
    shown + if rest.next().is_some() { "…" } else { "" }
}

/// `None` for the largest word, which stands for a number that is infinite or not known.
pub fn known(number: u64) -> Option<u64> {
    (number < u64::MAX).then_some(number)
}

pub fn milnor_phrase(number: u64) -> String {
    known(number).map_or_else(|| "infinite Milnor number".into(), |number| format!("Milnor number {number}"))
}
