//! Reads a word as a product of powers of known variables.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::lexer::{DOUBTFUL_LETTERS, Lexer};
use super::message::{quoted, syntax};
use super::token::{Token, Word};
use crate::algebra::Variables;
use crate::{Error, Result, check_variable_count};

/// A variable, with the exponent that Singular writes right behind it.
pub type Factor = (usize, Option<u64>);

pub struct Names {
    spellings: Vec<String>,
    /// An indexed variable is found under `x_1`, and under `x1` unless that is another variable.
    indices: FxHashMap<String, usize>,
    longest: usize,
    /// The field's generator has the index after these.
    variable_count: usize,
}

impl Names {
    pub fn declared<S: AsRef<str>>(names: &[S], generator: Option<&str>) -> Result<Self> {
        check_variable_count(names.len())?;
        let spellings: Vec<String> =
            names.iter().map(|name| name.as_ref().trim()).chain(generator).map(String::from).collect();
        let mut indices = FxHashMap::default();
        let mut aliases = Vec::new();
        for (position, spelling) in spellings.iter().enumerate() {
            let mut lexer = Lexer::new(spelling, Some(DOUBTFUL_LETTERS));
            let (Ok(Token::Word(Word { text, index })), true) = (lexer.next_token(), lexer.spelling() == spelling)
            else {
                return Err(Error::invalid(format_args!("{} is not a name for a variable", quoted(spelling))));
            };
            let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
            let key = match index {
                Some(index) => {
                    aliases.extend(index.parse::<u64>().is_ok().then(|| (format!("{text}{index}"), position)));
                    format!("{text}_{index}")
                }
                None => {
                    aliases.extend((stem != text).then(|| (format!("{stem}_{}", &text[stem.len()..]), position)));
                    text.to_string()
                }
            };
            if indices.insert(key, position).is_some() {
                let cause =
                    if position < names.len() { "is named twice" } else { "is also the generator of the field" };
                return Err(Error::invalid(format_args!("the variable {} {cause}", quoted(spelling))));
            }
        }
        for (alias, position) in aliases {
            // Beside a variable x, the word x2 is its square.
            if !indices.contains_key(alias.trim_end_matches(|c: char| c.is_ascii_digit())) {
                indices.entry(alias).or_insert(position);
            }
        }
        Ok(Self {
            spellings,
            longest: indices.keys().map(String::len).max().unwrap_or(0),
            indices,
            variable_count: names.len(),
        })
    }

    pub fn count(&self) -> usize {
        self.variable_count
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.indices.get(name).copied()
    }

    pub fn doubtful_letters(&self) -> String {
        DOUBTFUL_LETTERS.chars().filter(|letter| self.index_of(&letter.to_string()).is_some()).collect()
    }

    pub fn variables(&self) -> Variables {
        Variables::Named(self.spellings[..self.variable_count].into())
    }

    /// For the generator of a field of radicals.
    pub fn unused_name(&self) -> String {
        let mut candidates = std::iter::once("t".into()).chain((1..).map(|index| format!("t_{index}")));
        candidates.find(|name| self.index_of(name).is_none()).unwrap_or_default()
    }

    /// Takes the longest name at each place.
    pub fn factors(&self, word: &Word) -> Result<SmallVec<[Factor; 4]>> {
        let (mut factors, mut rest) = (SmallVec::new(), word.text);
        let is_digit = |c: char| c.is_ascii_digit();
        loop {
            if rest.len() <= self.longest
                && let Some(index) = &word.index
                && let Some(variable) = self.index_of(&format!("{rest}_{index}"))
            {
                factors.push((variable, None));
                return Ok(factors);
            }
            let Some((variable, tail)) = self.longest_name(rest) else { break };
            rest = tail.trim_start_matches(is_digit);
            let digits = &tail[..tail.len() - rest.len()];
            factors.push((variable, (!digits.is_empty()).then(|| digits.parse().unwrap_or(u64::MAX))));
            match (rest, &word.index) {
                ("", None) => return Ok(factors),
                ("", Some(_)) => break,
                _ => {}
            }
        }
        // In `axy` the stranger is `a`; in `sinx` it is `sin`.
        let is_known = |&(at, _): &(usize, char)| at > 0 && self.longest_name(&rest[at..]).is_some();
        let end = rest.char_indices().take(100).find(is_known).map_or(rest.len(), |(at, _)| at);
        let stranger = if word.index.is_some() { "" } else { &rest[..end] };
        let (word, names) = (word.to_string(), self.spellings[..self.variable_count].join(", "));
        let place =
            if stranger.is_empty() || stranger == word { String::new() } else { format!("{} in ", quoted(stranger)) };
        let advice =
            if stranger.chars().count() == 1 { "; for a parameter, use `germkit family --parameters`" } else { "" };
        Err(syntax(format_args!("{place}{} is not made of the variables {}{advice}", quoted(&word), quoted(&names))))
    }

    /// The variable that `text` starts with, and what follows it.
    fn longest_name<'t>(&self, text: &'t str) -> Option<(usize, &'t str)> {
        let is_digit = |c: char| c.is_ascii_digit();
        let splits = (1..=text.len().min(self.longest)).rev().filter_map(|length| text.split_at_checked(length));
        let mut whole = splits.filter(|(head, tail)| !(head.ends_with(is_digit) && tail.starts_with(is_digit)));
        whole.find_map(|(head, tail)| Some((self.index_of(head)?, tail)))
    }
}
