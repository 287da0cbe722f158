//! Cuts a text into its equations.

use super::lexer::Lexer;
use super::token::{Token, Word};

/// A list that a separator of its own kind shows to be one may have commas between digits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marking {
    /// By `ideal`, or by brackets other than round ones.
    Marked,
    Bare,
}

pub struct Items<'a> {
    pub lexers: Vec<Lexer<'a>>,
    /// Whether a comma that could be a decimal one was taken for a separator.
    pub splits_number: bool,
}

/// The items between the separators outside all brackets: `,`, `;`, `&&`, and a line break between two equations.
pub fn items<'a>(whole: &Lexer<'a>, marking: Marking) -> Items<'a> {
    let mut found = Items { lexers: Vec::new(), splits_number: false };
    let (mut item, mut ahead) = (whole.clone(), whole.clone());
    let (mut depth, mut has_equals, mut ends_operand) = (0, false, false);
    while whole.may_hold_separator() {
        let before = ahead.clone();
        // What is unreadable here is reported when the item is read.
        let token = ahead.next_token().unwrap_or(Token::Times);
        let is_separator = match token {
            Token::End => break,
            _ if depth > 0 => false,
            Token::Comma if marking == Marking::Bare && ahead.is_between_digits() => {
                let separates = is_printed_ideal(whole.remaining(), &ahead);
                found.splits_number |= separates;
                separates
            }
            Token::Comma | Token::And => true,
            Token::Semicolon => ahead.clone().next_token() != Ok(Token::End),
            _ => false,
        };
        if is_separator {
            found.lexers.push(item.up_to(ahead.start));
            (item, has_equals) = (ahead.clone(), false);
        } else if depth == 0 && has_equals && ends_operand && ahead.starts_line_with_equals() {
            found.lexers.push(item.up_to(ahead.start));
            (item, has_equals) = (before, false);
        }
        match token {
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth -= 1,
            Token::Equals | Token::Define => has_equals = true,
            _ => {}
        }
        ends_operand = matches!(token, Token::Number(_) | Token::Word(_) | Token::Superscript(_) | Token::Close(_));
    }
    found.lexers.push(item);
    found
}

/// Whether the `comma` between digits stands as it does in Singular's `string(ideal)`, such as `x^2+y^2-25,3*x`.
///
/// That has no blanks, and a generator ends in a constant that is not 0. `x^2+1,5*y` alone is more likely a decimal.
fn is_printed_ideal(text: &str, comma: &Lexer) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let (before, after) = (comma.consumed().trim_end_matches(','), comma.remaining());
    let head = before.trim_end_matches(is_digit);
    let constant = &before[head.len()..];
    let looks_decimal = constant.len() == 1 && !after.contains(['+', '-', ',']) && !head.contains(',');
    !text.trim().contains([' ', '='])
        && head.len() > 1
        && head.ends_with(['+', '-', '/'])
        && !constant.starts_with('0')
        && !after.starts_with('0')
        && !looks_decimal
}

/// What `ideal(…)` holds, or a list or an equation in brackets, if that is all of the text.
pub fn inside_brackets<'a>(lexer: &Lexer<'a>) -> Option<(Lexer<'a>, Marking)> {
    if let Some(inside) = lexer.inside_angles() {
        return Some((inside, Marking::Marked));
    }
    let mut inside = lexer.clone();
    let first = inside.next_token().ok()?;
    let is_ideal = matches!(first, Token::Word(Word { text: "ideal" | "Ideal", index: None }));
    let Token::Open(close) = (if is_ideal { inside.next_token().ok()? } else { first }) else { return None };
    if !is_ideal && close == ')' && !lexer.may_hold_separator() && !lexer.remaining().contains('=') {
        return None;
    }
    let (mut ahead, mut depth, mut is_list) = (inside.clone(), 0, is_ideal);
    loop {
        match (ahead.next_token().unwrap_or(Token::Times), depth) {
            (Token::End, _) => return None,
            (Token::Close(_), 0) => break,
            (Token::Open(_), _) => depth += 1,
            (Token::Close(_), _) => depth -= 1,
            (Token::Comma | Token::Semicolon | Token::And | Token::Equals | Token::Define, 0) => is_list = true,
            _ => {}
        }
    }
    let (end, is_closed) = (ahead.start, ahead.spelling().ends_with(close));
    let marking = if is_ideal || close != ')' { Marking::Marked } else { Marking::Bare };
    (is_list && is_closed && ahead.is_at_end()).then(|| (inside.up_to(end), marking))
}
