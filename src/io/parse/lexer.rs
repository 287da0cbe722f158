//! Cuts text into numbers, words and signs.

use super::function::Function;
use super::message::{ambiguous, foreign_generator, quoted, syntax, unknown_terms};
use super::token::{Token, Word};
use crate::{Error, Result};

const MAX_DERIVATIVE_BYTES: usize = 40;
/// Unless they are variables, they mean something else in `2e3` and in `O(x^5)`.
pub const DOUBTFUL_LETTERS: &str = "eEOo";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
#[rustfmt::skip]
const GREEK: &[&str] = &[
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
    "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega", "varepsilon", "vartheta", "varphi", "Delta",
    "Theta", "Lambda", "Sigma", "Phi", "Psi", "Omega",
];
/// LaTeX commands that only size or space.
const DECORATIONS: &[&str] =
    &["left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "quad", "qquad", "displaystyle"];

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    /// The byte at which the last token began.
    pub start: usize,
    /// The byte at which the one before it ended.
    previous_end: usize,
    /// If the variables are known: which of [`DOUBTFUL_LETTERS`] are among them.
    pub variables: Option<&'a str>,
    /// Whether `x_` is Mathematica's pattern for `x`.
    pub takes_patterns: bool,
}

pub fn is_greek(name: &str) -> bool {
    GREEK.contains(&name)
}

fn digit_in(digits: &str, character: char) -> Option<char> {
    digits.chars().position(|digit| digit == character).and_then(|value| char::from_digit(value as u32, 10))
}

fn is_letter(character: char) -> bool {
    // Unicode counts raised and lowered letters, and the circumflex of some keyboards, as letters.
    character.is_alphabetic()
        && !matches!(character, '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1d6a}' | '\u{2070}'..='\u{209f}')
}

/// For a left side without blanks.
fn is_derivative(side: &str) -> bool {
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_{}\\".contains(c));
    let side = match side.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((function, arguments)) if arguments.split(',').all(is_name) => function,
        _ => side,
    };
    let dotted = side.strip_prefix("\\dot").or_else(|| side.strip_prefix("\\ddot"));
    let primed = side.strip_suffix(['\'', '′']).map(|stem| stem.trim_end_matches(['\'', '′']));
    let leibniz = match side.strip_prefix("\\frac{d") {
        Some(rest) => rest.split_once("}{d"),
        None => side.strip_prefix('d').and_then(|rest| rest.split_once("/d")),
    };
    dotted.or(primed).is_some_and(is_name) || leibniz.is_some_and(|(above, below)| is_name(above) && is_name(below))
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, variables: Option<&'a str>) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        Self { text, rest: text, start: 0, previous_end: 0, variables, takes_patterns: false }
    }

    /// What is left before the last `=`, and what follows that.
    pub fn split_at_equals(&self) -> Option<(Self, Self)> {
        let code = self.rest.split(['#', '\n']).next()?;
        let (left, end) = (code[..code.rfind('=')?].trim_end_matches(['=', ':']), code.rfind('=')? + 1);
        let text = &self.text[..self.text.len() - self.rest.len() + left.len()];
        Some((Self { text, rest: left, ..*self }, Self { rest: &self.rest[end..], ..*self }))
    }

    /// Makes `error` point at the character that starts at `byte`.
    pub fn locate(&self, error: Error, byte: usize) -> Error {
        error.at_column(self.text[..byte].chars().count() + 1)
    }

    pub fn here(&self, error: Error) -> Error {
        self.locate(error, self.start)
    }

    /// Whether the last token stands in a number, as the comma in `1,5`. Exponents and indices are no such numbers.
    pub fn is_between_digits(&self) -> bool {
        let (before, is_digit) = (&self.text[..self.start], |c: char| c.is_ascii_digit());
        let head = before.trim_end_matches(is_digit);
        let is_bound = head.ends_with(|c: char| is_letter(c) || "^_.".contains(c)) || head.ends_with("**");
        self.rest.starts_with(is_digit) && head.len() < before.len() && !is_bound
    }

    /// The same from here on, but ending at the byte `end`.
    pub fn up_to(&self, end: usize) -> Self {
        Self { text: &self.text[..end], rest: &self.text[self.text.len() - self.rest.len()..end], ..*self }
    }

    pub fn consumed(&self) -> &'a str {
        &self.text[..self.text.len() - self.rest.len()]
    }

    pub fn remaining(&self) -> &'a str {
        self.rest
    }

    /// Those that are left, up to the first that is unreadable.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        let mut lexer = self.clone();
        std::iter::from_fn(move || lexer.next_token().ok().filter(|token| *token != Token::End))
    }

    /// Whether at most a `;` is left.
    pub fn is_at_end(&self) -> bool {
        let mut ahead = self.clone();
        match ahead.next_token() {
            Ok(Token::Semicolon) => ahead.next_token() == Ok(Token::End),
            token => token == Ok(Token::End),
        }
    }

    /// A quick test that spares most texts a pass over their tokens.
    pub fn may_hold_separator(&self) -> bool {
        self.rest.bytes().any(|byte| matches!(byte, b',' | b';' | b'&' | b'\n' | b'\r' | b'\\' | 0x80..))
    }

    pub fn follows_line_break(&self) -> bool {
        self.text[self.previous_end..self.start].contains(['\n', '\r'])
    }

    /// Whether the last token starts a line that has a `=` behind it.
    pub fn starts_line_with_equals(&self) -> bool {
        let code = || self.rest.split(['#', '\n', '\r', ',', ';']).next().unwrap_or_default();
        self.follows_line_break() && code().contains('=')
    }

    /// What `<…>` holds, if that is all that is left.
    pub fn inside_angles(&self) -> Option<Self> {
        let text = self.rest.trim_start_matches([' ', '$']);
        let text = text.strip_prefix("\\left").unwrap_or(text);
        let (inside, close) = [("<", ">"), ("⟨", "⟩"), ("\\langle", "\\rangle")]
            .iter()
            .find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))?;
        let length = inside.trim_end().trim_end_matches([';', '$']).strip_suffix(close)?.len();
        Some(Self { rest: inside, ..*self }.up_to(self.text.len() - inside.len() + length))
    }

    /// What follows a left side such as `x' =`, `\dot{x} =` or `dx/dt =`, unless that `is_variable`.
    pub fn after_derivative(&self, is_variable: impl Fn(&str) -> bool) -> Option<Self> {
        let (left, right) = self.rest.split_once('=').filter(|sides| sides.0.len() < MAX_DERIVATIVE_BYTES)?;
        let left = left.replace([' ', '$', '\n', '\r', '\t'], "");
        let names_function = is_derivative(left.trim_end_matches(':')) && !is_variable(&left);
        names_function.then(|| Self { rest: right.trim_start_matches('='), ..*self })
    }

    /// From the byte `start` up to the last token.
    pub fn since(&self, start: usize) -> &'a str {
        self.text[start..self.start].trim_end().trim_end_matches("\\right")
    }

    /// The last token, as typed.
    pub fn spelling(&self) -> &'a str {
        &self.text[self.start..self.text.len() - self.rest.len()]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|character| !wanted(character)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn skip(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    pub fn next_token(&mut self) -> Result<Token<'a>> {
        self.previous_end = self.text.len() - self.rest.len();
        // Half of all tokens are these signs.
        let sign = match self.rest.as_bytes() {
            [b'+', ..] => Token::Plus,
            [b'-', ..] => Token::Minus,
            [b'^', ..] => Token::Caret,
            [b'*', next, ..] if *next != b'*' => Token::Times,
            _ => return self.any_token(),
        };
        (self.start, self.rest) = (self.previous_end, &self.rest[1..]);
        Ok(sign)
    }

    fn any_token(&mut self) -> Result<Token<'a>> {
        loop {
            self.take_while(|c| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{2062}' | '\u{feff}'));
            self.start = self.text.len() - self.rest.len();
            let mut characters = self.rest.chars();
            let Some(first) = characters.next() else { return Ok(Token::End) };
            if first.is_ascii_digit() || first == '.' && characters.as_str().starts_with(|c: char| c.is_ascii_digit()) {
                return self.number();
            }
            if is_letter(first) {
                // Unless `y'` is declared, it is more likely a derivative than a variable.
                let takes_primes = self.variables.is_some();
                let text = self.take_while(|c| c.is_ascii_digit() || is_letter(c) || c == '\'' && takes_primes);
                if let Some(exponent) = self.exponent_of_e(text) {
                    // In `xe^x` the `e` is read next.
                    let (before, _) = text.split_at(text.len() - 1);
                    self.rest = if before.is_empty() { exponent } else { &self.text[self.start + before.len()..] };
                    return Ok(if before.is_empty() {
                        Token::PowerOfE
                    } else {
                        Token::Word(Word { text: before, index: None })
                    });
                }
                let is_call = || self.after_sizing().starts_with(['(', '[', '{']);
                return match text {
                    "sqrt" | "Sqrt" | "SQRT" if is_call() => Ok(Token::Root { index: 2, is_latex: false }),
                    "cbrt" | "CubeRoot" if is_call() => Ok(Token::Root { index: 3, is_latex: false }),
                    "O" | "o" | "𝒪" | "Order"
                        if is_call() && !self.variables.is_some_and(|names| names.contains(text)) =>
                    {
                        self.remainder(text != "o")
                    }
                    _ => self.word(text),
                };
            }
            if !first.is_ascii() && SUPERSCRIPTS.contains(first) {
                let digits: String = self
                    .take_while(|c| SUPERSCRIPTS.contains(c))
                    .chars()
                    .filter_map(|c| digit_in(SUPERSCRIPTS, c))
                    .collect();
                return Ok(Token::Superscript(digits.parse().unwrap_or(u64::MAX)));
            }
            self.rest = characters.as_str();
            return Ok(match first {
                '+' => Token::Plus,
                '-' | '−' | '–' | '‐' | '‑' => Token::Minus,
                '*' if self.skip("*") => Token::Caret,
                '*' | '·' | '⋅' | '×' | '∙' | '∗' => Token::Times,
                '/' if self.takes_double_slash()? => Token::Divide,
                '#' | '/' if first == '#' || self.skip("/") => {
                    self.take_while(|c| c != '\n');
                    continue;
                }
                '/' | '÷' | '⁄' | '∕' => Token::Divide,
                '^' | 'ˆ' => Token::Caret,
                '(' => Token::Open(')'),
                '[' => Token::Open(']'),
                '{' => Token::Open('}'),
                ')' | ']' | '}' => Token::Close(first),
                '√' => Token::Root { index: 2, is_latex: false },
                '∛' => Token::Root { index: 3, is_latex: false },
                '∜' => Token::Root { index: 4, is_latex: false },
                ':' if self.skip("=") => Token::Define,
                ':' => Token::Colon,
                '=' => {
                    self.skip("=");
                    Token::Equals
                }
                ',' => Token::Comma,
                ';' => Token::Semicolon,
                '&' if self.skip("&") => Token::And,
                '∧' => Token::And,
                '$' if self.is_magma_generator() => return Err(self.here(foreign_generator("`$.1` is Magma's"))),
                '$' => continue,
                '\\' => match self.command()? {
                    Some(token) => token,
                    None => continue,
                },
                '⁻' => return Err(self.here(syntax("an exponent must not be negative"))),
                _ => return Err(self.here(syntax(format_args!("unexpected character {}", quoted(self.spelling()))))),
            });
        }
    }

    /// After a dollar sign, which else belongs to LaTeX and has a partner at the end.
    fn is_magma_generator(&self) -> bool {
        let index = self.rest.strip_prefix('.').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        let opens_formula = self.text[..self.start].trim().is_empty() && self.rest.trim_end().ends_with('$');
        index.is_some() && !opens_formula
    }

    /// After one slash: takes the second of Julia's `1//2`. Fails where `//` may be a division or a comment.
    fn takes_double_slash(&mut self) -> Result<bool> {
        let is_digit = |c: char| c.is_ascii_digit();
        let Some(after) = self.rest.strip_prefix('/') else { return Ok(false) };
        let before = &self.text[..self.start];
        let (term, divisor) = (before.trim_end_matches(' '), after.trim_start_matches([' ', '(', '-']));
        if !term.ends_with(|c: char| c.is_alphanumeric() || c == ')') || !divisor.starts_with(is_digit) {
            return Ok(false);
        }
        let (head, tail) = (term.trim_end_matches(is_digit), divisor.trim_start_matches(is_digit).trim_start());
        // In `x^3//2` and `x/3//2`, the 3 is no numerator.
        let is_bound = head.ends_with(|c: char| is_letter(c) || c == '_' || c == '.')
            || ["^", "ˆ", "**", "/"].iter().any(|sign| head.trim_end().ends_with(sign));
        let follows_integer = head.len() < term.len() && !is_bound;
        let is_tight = term.len() == before.len() && !after.starts_with(' ');
        let goes_on = tail.starts_with(['*', '+']) || tail.starts_with(')') && after.trim_start().starts_with(is_digit);
        let is_prose = || {
            let line = tail.lines().next().unwrap_or_default();
            line.as_bytes().windows(3).any(|run| run.iter().all(u8::is_ascii_alphabetic))
        };
        match (follows_integer, is_tight || goes_on) {
            (true, true) => Ok(self.skip("/")),
            (_, false) if is_prose() || !follows_integer && !tail.starts_with('-') => Ok(false),
            _ => Err(self.here(syntax("ambiguous: `//` is a comment or a division; write `/`, or `#` for a comment"))),
        }
    }

    /// What follows the power sign, if the `word` ends in Euler's number. A variable `e` has numbers for exponents.
    fn exponent_of_e(&self, word: &str) -> Option<&'a str> {
        let letter = word.chars().next_back().filter(|letter| matches!(letter, 'e' | 'E'))?;
        let rest = self.rest.trim_start();
        let exponent = ["^", "**", "ˆ"].iter().find_map(|sign| rest.strip_prefix(sign))?;
        let (start, mut depth) = (exponent.trim_start_matches([' ', '-', '+']), 0);
        let is_inside = |c: &char| {
            depth += i32::from("([{".contains(*c)) - i32::from(")]}".contains(*c));
            depth > 0
        };
        let names_something = |c: char| is_letter(c) || c == '\\';
        let has_letter = start.starts_with(names_something) || start.chars().take_while(is_inside).any(names_something);
        (has_letter && !self.variables.is_some_and(|names| names.contains(letter))).then_some(exponent)
    }

    fn after_sizing(&self) -> &'a str {
        let rest = self.rest.trim_start();
        ["\\left", "\\bigl", "\\big"].iter().find_map(|size| rest.strip_prefix(size)).unwrap_or(rest)
    }

    /// After the letter of `O(…)`. The order of an `o(…)` is not read.
    fn remainder(&mut self, is_big: bool) -> Result<Token<'a>> {
        let inside = if is_big { self.after_sizing().strip_prefix(['(', '[', '{']) } else { None };
        let mut depth = 1;
        let closes = |c: char| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth == 0
        };
        let (inside, rest) =
            inside.and_then(|text| text.split_once(closes)).ok_or_else(|| self.here(unknown_terms()))?;
        self.rest = rest;
        Ok(Token::Remainder(inside))
    }

    /// After a backslash; `None` for what means nothing to a polynomial.
    fn command(&mut self) -> Result<Option<Token<'a>>> {
        Ok(match self.take_while(|c| c.is_ascii_alphabetic()) {
            "frac" | "dfrac" | "tfrac" => Some(Token::Fraction),
            "sqrt" => Some(Token::Root { index: self.root_index()?, is_latex: true }),
            "mathcal" | "mathrm" | "operatorname" if self.skip("{O}") || self.skip(" O") => Some(self.remainder(true)?),
            "mathrm" | "rm" if self.skip("{e}") || self.skip(" e") => match self.exponent_of_e("e") {
                Some(exponent) => {
                    self.rest = exponent;
                    Some(Token::PowerOfE)
                }
                None => return Err(self.here(syntax("write exp(1) for Euler's number"))),
            },
            "colon" => Some(Token::Colon),
            "land" | "wedge" => Some(Token::And),
            "" if self.skip("\\") => Some(Token::And),
            "cdot" | "times" => Some(Token::Times),
            "" if self.skip("{") => Some(Token::Open('}')),
            "" if self.skip("}") => Some(Token::Close('}')),
            "" if [",", ";", ":", "!", " ", "(", ")", "[", "]"].iter().any(|sign| self.skip(sign)) => None,
            name if DECORATIONS.contains(&name) => None,
            name if is_greek(name) || Function::named(name).is_some() => Some(self.word(name)?),
            _ => {
                return Err(
                    self.here(syntax(format_args!("{} has no meaning in a polynomial", quoted(self.spelling()))))
                );
            }
        })
    }

    /// As in `\sqrt[3]`.
    fn root_index(&mut self) -> Result<u64> {
        if !self.skip("[") {
            return Ok(2);
        }
        match self.take_while(|c| c.is_ascii_digit()).parse() {
            Ok(index) if self.skip("]") => Ok(index),
            _ => Err(self.here(syntax("the index of a root must be a whole number"))),
        }
    }

    fn number(&mut self) -> Result<Token<'a>> {
        self.take_while(|c| c.is_ascii_digit());
        let has_point = self.skip(".");
        self.take_while(|c| c.is_ascii_digit());
        let exponent = self.rest.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
        if let Some(digits) = exponent.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            if self.variables.is_none() && !has_point && !self.is_plainly_scientific(digits) {
                return Err(self.here(ambiguous("`e` after a number is a power of ten or a variable")));
            }
            if !self.variables.is_some_and(|names| names.contains(['e', 'E'])) {
                self.rest = digits;
                self.take_while(|c| c.is_ascii_digit());
            }
        }
        Ok(Token::Number(self.spelling()))
    }

    /// For a whole number that an `e` follows. Nobody writes the factor 1, and `5e-3*x` has a sign that no power has.
    fn is_plainly_scientific(&self, digits: &str) -> bool {
        let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        let is_signed = self.rest.len() - digits.len() == 2;
        let is_lone_letter = |(place, _): (usize, &str)| {
            !self.text[..place].ends_with(char::is_alphanumeric) && !self.text[place + 1..].starts_with(is_letter)
        };
        (self.spelling() == "1" || is_signed && !after.starts_with(is_letter))
            && !self.text.match_indices(&self.rest[..1]).any(is_lone_letter)
    }

    /// Splits the last token after its first digit, as LaTeX does in `\frac12`.
    pub fn keep_one_digit(&mut self) -> &'a str {
        self.rest = &self.text[self.start + 1..];
        self.spelling()
    }

    fn word(&mut self, text: &'a str) -> Result<Token<'a>> {
        if !self.rest.starts_with(|next: char| matches!(next, '(' | '[' | '_') || !next.is_ascii()) {
            return Ok(Token::Word(Word { text, index: None }));
        }
        let mut indices: Vec<String> = Vec::new();
        while Function::named(text).is_none()
            && text != "ideal"
            && let Some(index) = self.index()?
        {
            let plain = |part: &str| match part.trim().trim_start_matches('0') {
                "" => "0".to_string(),
                digits => digits.to_string(),
            };
            indices.extend(index.split(',').map(plain));
        }
        Ok(Token::Word(Word { text, index: (!indices.is_empty()).then(|| indices.join("_")) }))
    }

    fn index(&mut self) -> Result<Option<String>> {
        let is_listed = |c: char| c.is_ascii_digit() || c == ',' || c == ' ';
        for (open, close) in [("(", ")"), ("[", "]"), ("_{", "}")] {
            let before = self.rest;
            if self.skip(open) {
                let inside = self.take_while(|c| is_listed(c) || open == "_{" && (is_letter(c) || c == '\\'));
                let is_number =
                    |part: &str| !part.trim().is_empty() && part.trim().bytes().all(|byte| byte.is_ascii_digit());
                let is_name = |part: &str| {
                    let letters = part.trim().trim_start_matches('\\');
                    !letters.is_empty() && letters.chars().all(is_letter)
                };
                if inside.split(',').all(|part| is_name(part) || is_number(part)) && self.skip(close) {
                    return Ok(Some(inside.replace('\\', "")));
                }
                self.rest = before;
            }
        }
        if self.skip("_") {
            self.skip("\\");
            let is_numeric = self.rest.starts_with(|c: char| c.is_ascii_digit());
            return match self.take_while(|c| if is_numeric { c.is_ascii_digit() } else { is_letter(c) }) {
                "" if self.takes_patterns => Ok(None),
                "" => Err(self.here(syntax("an index, of digits or of letters, must follow `_`"))),
                index => Ok(Some(index.into())),
            };
        }
        let digits = self.take_while(|c| !c.is_ascii() && SUBSCRIPTS.contains(c));
        Ok((!digits.is_empty()).then(|| digits.chars().filter_map(|c| digit_in(SUBSCRIPTS, c)).collect()))
    }
}
