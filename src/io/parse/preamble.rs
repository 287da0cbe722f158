//! The name that may stand before a polynomial.

use super::lexer::{Lexer, Token};
use crate::error::Result;

/// What may stand before a plain `=`; `y = x^2` is an equation, not a definition.
const POLYNOMIAL_NAMES: &[&str] = &["f", "g", "h", "p", "q", "F", "G", "H", "P", "Q"];

/// Skips `poly f =`, `ideal i =`, `f =`, `f(x, y) =`, `name :=` or `name:`. Returns whether it was Singular's.
pub fn skip(lexer: &mut Lexer) -> Result<bool> {
    let mut ahead = lexer.clone();
    let Token::Word(first) = ahead.next_token()? else { return Ok(false) };
    let is_singular = matches!(first.text, "poly" | "Poly" | "ideal");
    // What is unreadable here is reported when the polynomial is read.
    let mut next = || ahead.next_token().unwrap_or(Token::End);
    if is_singular && !matches!(next(), Token::Word(_)) {
        return Ok(false);
    }
    let mut is_name =
        is_singular || POLYNOMIAL_NAMES.contains(&first.text.trim_end_matches(|c: char| c.is_ascii_digit()));
    let mut token = next();
    if matches!(token, Token::Open(_)) {
        while matches!(token, Token::Open(_) | Token::Word(_) | Token::Comma) {
            is_name |= token == Token::Comma;
            token = next();
        }
        token = if matches!(token, Token::Close(_)) { next() } else { Token::End };
    }
    if matches!(token, Token::Colon | Token::Define) || token == Token::Equals && is_name {
        *lexer = ahead;
        return Ok(is_singular);
    }
    Ok(false)
}
