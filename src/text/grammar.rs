//! Sums, products and powers, read into any algebra.

use super::lexer::{Lexer, Token, Word};
use super::names::Names;
use super::{quoted, syntax};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Limits;

const MAX_NESTING: usize = 200;
/// What may stand before `=` without `poly`; `y = x^2` is an equation, not a definition.
const POLYNOMIAL_NAMES: &[&str] = &["f", "g", "h", "p", "q", "F", "G", "H", "P", "Q"];

/// What a polynomial is evaluated to.
pub trait Algebra {
    type Value;
    fn number(&mut self, digits: &str) -> Result<Self::Value>;
    fn variable(&mut self, index: usize, exponent: u64) -> Result<Self::Value>;
    /// A power of the field's generator.
    fn generator(&mut self, exponent: u64) -> Result<Self::Value>;
    fn negate(&mut self, value: Self::Value) -> Self::Value;
    fn add(&mut self, total: &mut Self::Value, value: Self::Value) -> Result<()>;
    /// Called once after the last `add` of a sum.
    fn finish_sum(&mut self, total: Self::Value) -> Self::Value;
    fn multiply(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;
    fn invert(&mut self, value: Self::Value) -> Result<Self::Value>;
    fn power(&mut self, base: Self::Value, exponent: u64) -> Result<Self::Value>;
}

/// Skips `poly f =`, `f =` or `f(x, y) =`. Returns whether it was Singular's.
pub fn skip_preamble(lexer: &mut Lexer) -> Result<bool> {
    let mut ahead = lexer.clone();
    let Token::Word(first) = ahead.next_token()? else { return Ok(false) };
    let is_singular = matches!(first.text, "poly" | "Poly");
    let is_named = match is_singular {
        true => matches!(ahead.next_token()?, Token::Word(_)),
        false => POLYNOMIAL_NAMES.contains(&first.text.trim_end_matches(|c: char| c.is_ascii_digit())),
    };
    if !is_named {
        return Ok(false);
    }
    let mut token = ahead.next_token()?;
    if matches!(token, Token::Open(_)) {
        while matches!(token, Token::Open(_) | Token::Word(_) | Token::Comma) {
            token = ahead.next_token()?;
        }
        token = if matches!(token, Token::Close(_)) { ahead.next_token()? } else { Token::End };
    }
    if token != Token::Equals {
        return Ok(false);
    }
    *lexer = ahead;
    Ok(is_singular)
}

/// Reads one polynomial, which `= 0` and `;` may follow.
pub fn read<A: Algebra>(
    mut lexer: Lexer,
    names: &Names,
    is_singular: bool,
    algebra: &mut A,
    limits: &Limits,
) -> Result<A::Value> {
    let token = lexer.next_token()?;
    let mut parser = Parser { lexer, token, names, is_singular, depth: 0, limits };
    let value = parser.sum(algebra)?;
    if parser.accept(&Token::Equals)? && !parser.accept(&Token::Number("0"))? {
        return Err(parser.lexer.here(syntax("only 0 may follow `=`; move all terms to the left")));
    }
    parser.accept(&Token::Semicolon)?;
    match parser.token {
        Token::End => Ok(value),
        Token::Comma => {
            Err(parser.lexer.here(syntax("unexpected `,`: give one polynomial, and write decimals with a point")))
        }
        Token::Close(_) => Err(parser.lexer.here(syntax("this bracket was never opened"))),
        _ => Err(parser.unexpected("an operator")),
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    names: &'a Names,
    is_singular: bool,
    depth: usize,
    limits: &'a Limits,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<Token<'a>> {
        let next = self.lexer.next_token()?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn accept(&mut self, token: &Token) -> Result<bool> {
        if self.token != *token {
            return Ok(false);
        }
        self.advance().map(|_| true)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = if self.token == Token::End { "the end of the text".into() } else { quoted(self.lexer.spelling()) };
        self.lexer.here(syntax(format_args!("expected {wanted}, but found {found}")))
    }

    /// Points a complaint of the algebra at the operation that began at `byte`.
    fn at<T>(&self, byte: usize, result: Result<T>) -> Result<T> {
        result.map_err(|error| match error.kind() {
            ErrorKind::Syntax | ErrorKind::LimitReached => self.lexer.locate(error, byte),
            _ => error,
        })
    }

    fn sum<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let mut total = self.product(algebra)?;
        while matches!(self.token, Token::Plus | Token::Minus) {
            self.limits.check()?;
            let (start, value) = (self.lexer.start, self.product(algebra)?);
            self.at(start, algebra.add(&mut total, value))?;
        }
        Ok(algebra.finish_sum(total))
    }

    fn product<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let mut total = self.signed(algebra)?;
        loop {
            let start = self.lexer.start;
            let factor = match self.token {
                Token::Times => self.advance().and_then(|_| self.signed(algebra))?,
                Token::Divide => {
                    let divisor = self.advance().and_then(|_| self.signed(algebra))?;
                    self.at(start, algebra.invert(divisor))?
                }
                Token::Word(_) | Token::Open(_) | Token::Fraction => self.power(algebra)?,
                _ => return Ok(total),
            };
            total = self.at(start, algebra.multiply(total, factor))?;
        }
    }

    fn signed<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let mut is_negative = false;
        while matches!(self.token, Token::Plus | Token::Minus) {
            is_negative ^= self.advance()? == Token::Minus;
        }
        let value = self.power(algebra)?;
        Ok(if is_negative { algebra.negate(value) } else { value })
    }

    fn power<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let start = self.lexer.start;
        if let Token::Word(word) = &self.token {
            return self.monomial(&word.clone(), algebra);
        }
        let base = self.atom(algebra)?;
        match self.exponent()? {
            Some(exponent) => self.at(start, algebra.power(base, exponent)),
            None => Ok(base),
        }
    }

    fn atom<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let start = self.lexer.start;
        match self.token {
            Token::Number(digits) => {
                self.advance()?;
                self.at(start, algebra.number(digits))
            }
            Token::Open(close) => {
                self.depth += 1;
                if self.depth > MAX_NESTING {
                    return Err(self
                        .lexer
                        .here(Error::limit(format_args!("brackets nested more than {MAX_NESTING} deep"))));
                }
                self.advance()?;
                let value = self.sum(algebra)?;
                self.depth -= 1;
                if self.accept(&Token::Close(close))? { Ok(value) } else { Err(self.unexpected(&format!("`{close}`"))) }
            }
            Token::Fraction => {
                self.advance()?;
                let (numerator, denominator) = (self.argument(algebra)?, self.argument(algebra)?);
                self.at(start, algebra.invert(denominator).and_then(|inverse| algebra.multiply(numerator, inverse)))
            }
            _ => Err(self.unexpected("a number, a variable or a bracket")),
        }
    }

    /// Of `\frac`: a group in braces, or one digit.
    fn argument<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value> {
        match self.token {
            Token::Number(digits) if !digits.starts_with('.') => {
                self.token = Token::Number(self.lexer.keep_one_digit())
            }
            Token::Open('}') => {}
            _ => return Err(self.unexpected("`{`")),
        }
        self.atom(algebra)
    }

    /// A power sign behind a word belongs to its last variable, as in print.
    fn monomial<A: Algebra>(&mut self, word: &Word, algebra: &mut A) -> Result<A::Value> {
        let start = self.lexer.start;
        let mut factors = self.at(start, self.names.factors(word))?;
        self.advance()?;
        if let Some(exponent) = self.exponent()? {
            let is_short = factors.iter().any(|factor| factor.1.is_some());
            if factors.len() > 1 && (is_short || self.is_singular) {
                let message = format_args!(
                    "ambiguous: Singular raises all of {} to the power; write `*` or brackets",
                    quoted(word.text)
                );
                return self.at(start, Err(syntax(message)));
            }
            let last = factors.last_mut().expect("a word has a factor");
            last.1 = Some(last.1.unwrap_or(1).saturating_mul(exponent));
        }
        let mut product = None;
        for (variable, exponent) in factors {
            let factor = match variable < self.names.count() {
                true => algebra.variable(variable, exponent.unwrap_or(1)),
                false => algebra.generator(exponent.unwrap_or(1)),
            };
            let factor = self.at(start, factor)?;
            product = Some(match product {
                Some(earlier) => self.at(start, algebra.multiply(earlier, factor))?,
                None => factor,
            });
        }
        Ok(product.expect("a word has a factor"))
    }

    fn exponent(&mut self) -> Result<Option<u64>> {
        let exponent = match self.token {
            Token::Superscript(exponent) => self.advance().map(|_| exponent)?,
            Token::Caret => {
                self.advance()?;
                let start = self.lexer.start;
                if !matches!(self.token, Token::Number(_) | Token::Open(_)) {
                    return Err(self.unexpected("a whole exponent of 0 or more"));
                }
                let value = self.atom(&mut Whole)?;
                self.at(start, u64::try_from(value).map_err(|_| syntax("an exponent must not be negative")))?
            }
            _ => return Ok(None),
        };
        if matches!(self.token, Token::Caret | Token::Superscript(_)) {
            return Err(self.lexer.here(syntax("ambiguous: systems differ on a tower of powers; write brackets")));
        }
        Ok(Some(exponent))
    }
}

/// The arithmetic that is allowed inside an exponent.
struct Whole;

fn in_range(value: Option<i64>) -> Result<i64> {
    value.ok_or_else(|| Error::limit("an exponent beyond 64 bits"))
}

fn not_whole<T>() -> Result<T> {
    Err(syntax("an exponent must be a whole number"))
}

impl Algebra for Whole {
    type Value = i64;

    fn number(&mut self, digits: &str) -> Result<i64> {
        let whole = digits
            .split_once('.')
            .filter(|parts| parts.1.bytes().all(|digit| digit == b'0'))
            .map_or(digits, |parts| parts.0);
        if whole.bytes().all(|digit| digit.is_ascii_digit()) && !whole.is_empty() {
            in_range(whole.parse().ok())
        } else {
            not_whole()
        }
    }

    fn variable(&mut self, _: usize, _: u64) -> Result<i64> {
        not_whole()
    }

    fn generator(&mut self, _: u64) -> Result<i64> {
        not_whole()
    }

    fn negate(&mut self, value: i64) -> i64 {
        value.saturating_neg()
    }

    fn add(&mut self, total: &mut i64, value: i64) -> Result<()> {
        in_range(total.checked_add(value)).map(|sum| *total = sum)
    }

    fn finish_sum(&mut self, total: i64) -> i64 {
        total
    }

    fn multiply(&mut self, a: i64, b: i64) -> Result<i64> {
        in_range(a.checked_mul(b))
    }

    fn invert(&mut self, _: i64) -> Result<i64> {
        not_whole()
    }

    fn power(&mut self, base: i64, exponent: u64) -> Result<i64> {
        in_range(u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent)))
    }
}
