//! Finds the variables of a text, or says why they cannot be told.

use std::collections::{BTreeMap, BTreeSet};

use super::function::{Function, function_within, is_function_name, is_pi};
use super::lexer::{Lexer, is_greek};
use super::message::{ambiguous, quoted, syntax};
use super::token::{Token, Word};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result, check_variable_count};

/// Letters that are taken for variables even if they only occur in a run such as `xyz`.
pub const USUAL_LETTERS: &str = "xyzuvwstXYZ";
/// Each Latin letter with the Cyrillic, italic and wide ones that pasted text may hold in its place.
const LOOKALIKES: &[&str] = &["xх𝑥ｘ", "yу𝑦ｙ", "z𝑧ｚ", "aа𝑎", "cс𝑐", "pр𝑝"];

/// How one letter, or Greek name, is used.
#[derive(Default)]
struct Usage<'a> {
    /// Without digits or index behind it.
    is_bare: bool,
    /// With no other letter beside it.
    stands_alone: bool,
    /// The digits behind it; only as many as could be variables.
    suffixes: BTreeSet<&'a str>,
    indices: BTreeSet<String>,
    /// Where a suffix looks like no exponent: it is raised to a power, or is the second in a product.
    odd_suffix: Option<(usize, &'a str)>,
    /// Where a suffix is 0 or 1, which nobody writes as an exponent.
    small_suffix: Option<(usize, &'a str)>,
    /// Where it first occurs in a run of letters.
    run: Option<(usize, &'a str)>,
}

#[derive(Default)]
struct Sightings<'a> {
    usages: BTreeMap<&'a str, Usage<'a>>,
    /// The names with a suffix in the current product.
    suffixed: Vec<&'a str>,
    /// The parameters and the generator.
    known: &'a [&'a str],
}

/// The variables in the `items` of a text, or those `listed` in its definition. The `known` names are none.
pub fn variables_in(items: &[Lexer], listed: &[String], known: &[&str], limits: &Limits) -> Result<Vec<String>> {
    let is_listed = |name: &str| listed.iter().any(|variable| variable == name);
    // Under a list, the one question is whether digits behind a listed letter are exponents or indices.
    let is_settled = |word: &Word| {
        let letter = word.text.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
        let is_open =
            letter.chars().count() == 1 && is_listed(letter) && (letter == word.text || !is_listed(word.text));
        !listed.is_empty() && !is_open
    };
    let mut survey = Sightings { known, ..Sightings::default() };
    let (mut lexer, mut later) = (items[0].clone(), items[1..].iter());
    let (mut last_suffixed, mut has_function, mut pi) = (None, false, None);
    loop {
        limits.check()?;
        let token = lexer.next_token()?;
        match (&token, last_suffixed.take()) {
            (Token::End, _) => {
                let Some(next) = later.next() else { break };
                lexer = next.clone();
                survey.suffixed.clear();
            }
            (Token::Word(word), _)
                if word.is_imaginary_unit() || known.contains(&word.to_string().as_str()) || is_settled(word) => {}
            (Token::PowerOfE, _) => has_function = true,
            (Token::Word(word), _) if Function::named(word.text).is_some() => has_function = true,
            (Token::Word(word), _) if is_pi(word.text) => pi = pi.or(Some((word.text, lexer.start))),
            (Token::Word(word), _) => {
                last_suffixed = survey.record(word, lexer.start).map_err(|error| lexer.here(error))?
            }
            (Token::Caret | Token::Superscript(_), Some((name, place))) => {
                survey.usages.entry(name).or_default().odd_suffix.get_or_insert(place);
            }
            (Token::Plus | Token::Minus | Token::Open(_) | Token::Close(_), _) => survey.suffixed.clear(),
            _ => {}
        }
    }
    if !has_function && let Some((name, byte)) = pi {
        return Err(
            lexer.locate(ambiguous(format_args!("`{name}` is a variable or a number that is not rational")), byte)
        );
    }
    if let Some(name) =
        ["e", "E"].iter().find(|name| has_function && survey.usages.contains_key(*name) && !known.contains(name))
    {
        return Err(ambiguous(format_args!("`{name}` is a variable or Euler's number, which is exp(1)")));
    }
    for (name, usage) in &mut survey.usages {
        usage.stands_alone |= known.contains(name) || !listed.is_empty();
    }
    let mut names = survey.names().map_err(|(byte, error)| lexer.locate(error, byte))?;
    names.retain(|name| !known.contains(&name.as_str()));
    if listed.is_empty() {
        return Ok(names);
    }
    // In `f(x) = x_1^2+x_2^3`, the listed `x` is a vector.
    let entries = |vector: &String| {
        let is_entry = |name: &&String| name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_') == vector;
        let entries = Vec::from_iter(names.iter().filter(is_entry).cloned());
        if entries.len() > 1 && !entries.contains(vector) { entries } else { vec![vector.clone()] }
    };
    let variables = Vec::from_iter(listed.iter().flat_map(entries));
    match names.iter().find(|name| name.ends_with(|c: char| c.is_ascii_digit()) && !variables.contains(name)) {
        Some(name) if !name.contains('_') => {
            Err(ambiguous(format_args!("the digits in `{name}` are an exponent or an index")))
        }
        _ => Ok(variables),
    }
}

impl<'a> Sightings<'a> {
    /// Returns the last name and the word's place, if the word ends in digits.
    fn record(&mut self, word: &Word<'a>, start: usize) -> Result<Option<(&'a str, (usize, &'a str))>> {
        let (mut rest, place) = (word.text, (start, word.text));
        loop {
            let (run, tail) = rest.split_at(rest.find(|c: char| c.is_ascii_digit()).unwrap_or(rest.len()));
            rest = tail.trim_start_matches(|c: char| c.is_ascii_digit());
            let (name, digits) = (self.record_run(run, place)?, &tail[..tail.len() - rest.len()]);
            let usage = self.usages.entry(name).or_default();
            match (digits, if rest.is_empty() { word.index.as_ref() } else { None }) {
                ("", None) => usage.is_bare = true,
                ("", Some(index)) => {
                    usage.indices.insert(index.clone());
                    check_variable_count(usage.indices.len())?;
                }
                (_, Some(_)) => {
                    return Err(ambiguous(format_args!("{} has both digits and an index", quoted(word.text))));
                }
                (_, None) => {
                    if check_variable_count(usage.suffixes.len()).is_ok() {
                        usage.suffixes.insert(digits);
                    }
                    if digits == "1" || digits.starts_with('0') {
                        usage.small_suffix.get_or_insert(place);
                    }
                    match self.suffixed.contains(&name) {
                        true => _ = usage.odd_suffix.get_or_insert(place),
                        false => self.suffixed.push(name),
                    }
                }
            }
            check_variable_count(self.usages.len())?;
            if rest.is_empty() {
                return Ok((!digits.is_empty()).then_some((name, place)));
            }
        }
    }

    /// Records all but the last name in a run of letters, and returns that one.
    fn record_run(&mut self, run: &'a str, place: (usize, &'a str)) -> Result<&'a str> {
        if is_pi(run) || run == "I" && place.1 != run {
            return Err(ambiguous(format_args!("`{run}` is a variable or a number that is not rational")));
        }
        if run.chars().nth(1).is_none() || is_greek(run) {
            self.usages.entry(run).or_default().stands_alone = true;
            return Ok(run);
        }
        if run.len() > 2 && is_function_name(run) || run.eq_ignore_ascii_case("ln") {
            return Err(syntax(format_args!("`{run}` is a function, and is not read in this form")));
        } else if let Some(function) = function_within(run) {
            return Err(ambiguous(format_args!("{} holds the function `{function}`, or is a product", quoted(run))));
        }
        // Beside parameters alone, as in `am`, a letter is a variable.
        let is_known = |letter: &char| self.known.iter().any(|name| name.chars().eq([*letter]));
        let stands_alone = run.chars().filter(|letter| !is_known(letter)).count() == 1;
        let mut last = "";
        for (offset, letter) in run.char_indices() {
            if run[..offset].contains(letter) {
                return Err(one_name_or_product(place.1));
            }
            last = &run[offset..offset + letter.len_utf8()];
            let usage = self.usages.entry(last).or_default();
            usage.run.get_or_insert(place);
            usage.stands_alone |= stands_alone;
            usage.is_bare |= offset + last.len() < run.len();
            check_variable_count(self.usages.len())?;
        }
        Ok(last)
    }

    /// An error comes with the byte that it points at.
    fn names(&self) -> std::result::Result<Vec<String>, (usize, Error)> {
        for letters in LOOKALIKES {
            if let [first, second, ..] = Vec::from_iter(self.usages.keys().filter(|name| letters.contains(**name)))[..]
            {
                return Err((
                    0,
                    ambiguous(format_args!("`{first}` and `{second}` look alike, but are two characters")),
                ));
            }
        }
        let doubts = self.usages.values().filter_map(|usage| usage.odd_suffix.or(usage.small_suffix));
        let doubt = doubts.min();
        let any = |test: fn(&Usage) -> bool| self.usages.values().any(test);
        // Digits are indices if some are 0 or 1, some look like no exponent, and every letter fits that reading.
        let are_indices = any(|usage| usage.odd_suffix.is_some())
            && any(|usage| usage.small_suffix.is_some())
            && !any(|usage| {
                !usage.suffixes.is_empty() && (usage.is_bare || usage.odd_suffix.or(usage.small_suffix).is_none())
            });
        if !are_indices && let Some((byte, word)) = doubt {
            return Err((byte, ambiguous(format_args!("the digits in {} are an exponent or an index", quoted(word)))));
        }
        let mut names = Vec::new();
        for (name, usage) in &self.usages {
            if let Some((byte, word)) = usage.run
                && !usage.stands_alone
                && !USUAL_LETTERS.contains(name)
            {
                return Err((byte, one_name_or_product(word)));
            }
            if !are_indices && !usage.suffixes.is_empty() && !usage.indices.is_empty() && !usage.is_bare {
                return Err((0, ambiguous(format_args!("the digits behind `{name}` are an exponent or an index"))));
            }
            // x, y, z come first; then names by alphabet and indices by value.
            let mut add = |index: &str, spelling: String| {
                let numbers: Vec<_> = index.split('_').map(|part| (part.len(), part.to_string())).collect();
                names.push((!matches!(*name, "x" | "y" | "z"), *name, numbers, spelling));
            };
            if usage.is_bare || !are_indices && !usage.suffixes.is_empty() {
                add("", name.to_string());
            }
            usage.indices.iter().for_each(|index| add(index, format!("{name}_{index}")));
            let suffixes = usage.suffixes.iter().filter(|suffix| are_indices && !usage.indices.contains(**suffix));
            suffixes.for_each(|suffix| add(suffix, format!("{name}{suffix}")));
        }
        names.arrange();
        Ok(names.into_iter().map(|name| name.3).collect())
    }
}

fn one_name_or_product(word: &str) -> Error {
    ambiguous(format_args!("{} is one variable or a product", quoted(word)))
}
