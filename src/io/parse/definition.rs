//! Tells the name and the variables of a definition, as in `f(x, y) = …`, from the left side of an equation.

use super::Reading;
use super::function::Function;
use super::inference::USUAL_LETTERS;
use super::lexer::{Lexer, Token, Word, is_greek};
use super::message::{ambiguous, quoted, syntax};
use super::names::Names;
use crate::{Limits, Result, check_variable_count};

/// The letters that make `z = x*y` an equation.
const COORDINATES: &[&str] = &["x", "y", "z", "w"];
/// With digits behind them, these are numbered polynomials and no powers.
const POLYNOMIAL_LETTERS: &str = "fghpq";
/// As in `S: z = f(x, y) = …`.
const MAX_HEADS: usize = 3;

/// What stands around a polynomial.
#[derive(Default)]
pub struct Definition {
    /// A lone name at a plain `=`, such as `z`. It is no variable even if it was declared.
    pub coordinate: Option<String>,
    /// Empty without a list.
    pub variables: Vec<String>,
    pub is_singular: bool,
}

/// A name, with the list behind it.
struct Head<'a> {
    name: Word<'a>,
    variables: Vec<String>,
}

impl Definition {
    /// Narrows `lexer` to the polynomial or equation. `given` has the names that the caller declared, or the generator.
    pub fn take(lexer: &mut Lexer, given: &Names, reading: &Reading, limits: &Limits) -> Result<Self> {
        let (mut found, mut ahead) = (Self::default(), lexer.clone());
        if matches!(next(&mut ahead), Token::Word(Word { text: "poly" | "Poly" | "ideal", index: None }))
            && matches!(next(&mut ahead.clone()), Token::Word(_))
            && let Some((head, Token::Equals | Token::Define)) = Head::read(&mut ahead)?
        {
            found.is_singular = true;
            found.variables = head.variables;
            *lexer = ahead;
        }
        for _ in 0..MAX_HEADS {
            let mut body = lexer.clone();
            match Head::read(&mut body)? {
                Some((head, Token::Colon | Token::Define)) => found.variables.extend(head.variables),
                Some((head, Token::Equals)) if head.names(&body, given, reading, limits)? => {
                    // In `u = x^2, v = x^3` nothing is defined.
                    if reading.takes_list && head.variables.is_empty() && has_comma(&body) {
                        if USUAL_LETTERS.contains(head.name.text) {
                            break;
                        }
                        return Err(ambiguous(format_args!(
                            "{} is a coordinate or the name of an equation",
                            quoted(head.name.text)
                        )));
                    }
                    found.include(head)
                }
                _ => break,
            }
            *lexer = body;
        }
        if let Some(inside) = list_inside(lexer).filter(|_| reading.takes_list) {
            *lexer = inside;
        }
        // The critical points of `x^2+y^2 = z` are not those of the difference.
        if reading.is_function
            && let Some((body, mut right)) = lexer.split_at_equals()
            && let Some((head, Token::End | Token::Semicolon)) = Head::read(&mut right)?
            && next(&mut right) == Token::End
            && head.names(&body, given, reading, limits)?
        {
            found.include(head);
            *lexer = body;
        }
        Ok(found)
    }

    fn include(&mut self, head: Head) {
        match head.variables.is_empty() {
            true => self.coordinate = Some(head.name.to_string()),
            false => self.variables = head.variables,
        }
    }
}

/// What is unreadable here is reported when the polynomial is read.
fn next<'a>(lexer: &mut Lexer<'a>) -> Token<'a> {
    lexer.next_token().unwrap_or(Token::Times)
}

/// Reads on to a bracket that closes what was not opened here. Returns whether there was a comma outside all brackets.
fn skip_group(lexer: &mut Lexer) -> bool {
    let (mut depth, mut has_comma) = (0, false);
    loop {
        match (lexer.next_token(), depth) {
            (Ok(Token::End) | Err(_), _) | (Ok(Token::Close(_)), 0) => return has_comma,
            (Ok(Token::Open(_)), _) => depth += 1,
            (Ok(Token::Close(_)), _) => depth -= 1,
            (Ok(Token::Comma), 0) => has_comma = true,
            _ => {}
        }
    }
}

fn has_comma(lexer: &Lexer) -> bool {
    skip_group(&mut lexer.clone())
}

/// What `ideal(…)` holds, or a list in brackets, if that is all of the text.
fn list_inside<'a>(lexer: &Lexer<'a>) -> Option<Lexer<'a>> {
    let mut inside = lexer.clone();
    let first = next(&mut inside);
    let is_ideal = matches!(first, Token::Word(Word { text: "ideal" | "Ideal", index: None }));
    let Token::Open(close) = (if is_ideal { next(&mut inside) } else { first }) else { return None };
    let mut ahead = inside.clone();
    let is_list = skip_group(&mut ahead) || is_ideal;
    let (end, is_closed) = (ahead.start, ahead.spelling().ends_with(close));
    (is_list && is_closed && matches!(next(&mut ahead), Token::End | Token::Semicolon)).then(|| inside.up_to(end))
}

impl<'a> Head<'a> {
    /// With the token behind it.
    fn read(lexer: &mut Lexer<'a>) -> Result<Option<(Self, Token<'a>)>> {
        let Token::Word(name) = next(lexer) else { return Ok(None) };
        if Function::named(name.text).is_some() {
            return Ok(None);
        }
        let (mut variables, mut token) = (Vec::new(), next(lexer));
        if let Token::Open(close) = token {
            lexer.takes_patterns = true;
            while token != Token::Close(close) {
                let Token::Word(variable) = next(lexer) else { return Ok(None) };
                variables.push(variable.to_string());
                check_variable_count(variables.len())?;
                token = next(lexer);
                if token == Token::Semicolon {
                    let cause = format_args!("the list of {} has parameters behind `;`", quoted(name.text));
                    return Err(lexer.here(syntax(format_args!("{cause}; put numbers in their place"))));
                }
                if token != Token::Comma && token != Token::Close(close) {
                    return Ok(None);
                }
            }
            lexer.takes_patterns = false;
            token = next(lexer);
        }
        Ok(Some((Self { name, variables }, token)))
    }

    /// Whether this side of a plain `=` names the `other`.
    fn names(&self, other: &Lexer, given: &Names, reading: &Reading, limits: &Limits) -> Result<bool> {
        let spelling = self.name.to_string();
        let known = given.factors(&self.name).ok();
        let letter = self.name.text.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_term = match (self.variables.len(), known) {
            (2.., _) => return Ok(true),
            (1, known) => known.is_some() || self.variables.contains(&spelling),
            (_, Some(known)) => !(reading.is_function && matches!(known[..], [(index, None)] if index < given.count())),
            (_, None) => is_monomial(self.name.text) || !reading.is_function && COORDINATES.contains(&letter),
        };
        if is_term {
            return Ok(false);
        }
        let mut other = other.clone();
        // A name also occurs where all its letters do: `a` in `ax2`, and `ab` in `a^2+b^3`.
        let mut absent = Vec::from_iter(spelling.chars());
        loop {
            limits.check()?;
            match other.next_token() {
                Ok(Token::End) | Err(_) => return Ok(true),
                Ok(Token::Word(word)) if word == self.name => return Ok(false),
                Ok(Token::Word(Word { text: "ideal" | "Ideal", .. })) => {}
                Ok(Token::Word(word))
                    if word.index.is_none() && !is_greek(word.text) && Function::named(word.text).is_none() =>
                {
                    let is_listed =
                        given.index_of(word.text).is_some() || self.variables.iter().any(|name| name == word.text);
                    if !is_listed {
                        absent.retain(|&c| !c.is_alphabetic() || !word.text.contains(c));
                    }
                }
                Ok(_) => {}
            }
            if absent.is_empty() {
                return Ok(false);
            }
        }
    }
}

/// Whether a word such as `xy`, `y2` or `b2` is a product or a power, and not a name such as `eq`, `f2`, `c1` or `E6`.
fn is_monomial(word: &str) -> bool {
    let letters = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_exponent = word[letters.len()..].starts_with(|c| c != '0') && &word[letters.len()..] != "1";
    let is_usual = letters.chars().all(|c| c.is_ascii_digit() || USUAL_LETTERS.contains(c));
    match letters.chars().count() {
        1 => {
            has_exponent
                && (is_usual || letters.starts_with(|c: char| c.is_lowercase() && !POLYNOMIAL_LETTERS.contains(c)))
        }
        _ => is_usual,
    }
}
