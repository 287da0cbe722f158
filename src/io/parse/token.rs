//! The numbers, words and signs that a text consists of.

use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    /// Digits with an optional point and decimal exponent.
    Number(&'a str),
    Word(Word<'a>),
    Superscript(u64),
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Fraction,
    Root {
        index: u64,
        is_latex: bool,
    },
    /// `e^`, where the exponent holds a letter.
    PowerOfE,
    /// What stands in the brackets of `O(…)`.
    Remainder(&'a str),
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
    Equals,
    /// `:=`.
    Define,
    Colon,
    Comma,
    Semicolon,
    /// `&&`, or LaTeX's end of a row.
    And,
    End,
}

impl Token<'_> {
    pub fn is_assignment(&self) -> bool {
        matches!(self, Self::Equals | Self::Define | Self::Colon)
    }
}

/// Letters and digits, such as `xy5`, and the index of its last name, as in `x_1`, `x(1)`, `x[1]` or `x₁`.
#[derive(Clone, Debug, PartialEq)]
pub struct Word<'a> {
    pub text: &'a str,
    /// Several indices are joined by `_`.
    pub index: Option<String>,
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text)?;
        self.index.as_ref().map_or(Ok(()), |index| write!(f, "_{index}"))
    }
}

impl Word<'_> {
    /// Unless a variable has that name.
    pub fn is_imaginary_unit(&self) -> bool {
        self.text == "I" && self.index.is_none()
    }
}
