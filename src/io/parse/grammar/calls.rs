//! Functions and their arguments, with brackets or without.

use super::{Function, Meaning, OpenSum, Parser, Role, Step, Token, Word, is_pi, syntax};
use crate::Result;

impl<'a> Parser<'a> {
    /// Declared variables come first.
    pub(super) fn function(&self, word: &Word) -> Option<Function> {
        Function::named(word.text).filter(|_| self.source.names.factors(word).is_err())
    }

    /// As in `sin(x)^2`, `\sin^2 x` and `\sin 2x`.
    pub(super) fn call<A: Meaning>(&mut self, function: Function, algebra: &mut A) -> Result<Step<A::Value>> {
        let start = self.lexer.start;
        self.advance()?;
        let power = self.exponent()?;
        if power.as_ref().is_some_and(|power| power.0.sign() < 0) {
            return self.at(
                start,
                Err(syntax("ambiguous: this is the inverse function or a reciprocal; write asin(x) or 1/sin(x)")),
            );
        }
        let argument = self.nested(|parser| match parser.token {
            Token::Open(close) => parser.bracketed(close, algebra),
            _ => parser.bare_argument(algebra),
        })?;
        algebra.note(self.lexer.since(start));
        let value = self.at(start, algebra.apply(function, argument))?;
        match power {
            Some((power, _)) => {
                self.check_no_tower().and_then(|()| self.raised(value, &power, start, algebra)).map(Step::Factor)
            }
            None => self.use_operand(value, Role::Base, start, algebra),
        }
    }

    /// Numbers, and one word. What follows must not look as if it belonged to it.
    fn bare_argument<A: Meaning>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let is_number = |token: &Token| {
            matches!(token, Token::Number(_) | Token::Fraction)
                || matches!(token, Token::Word(word) if is_pi(word.text))
        };
        let is_variable = |parser: &Self| matches!(&parser.token, Token::Word(word) if parser.function(word).is_none());
        if !is_number(&self.token) && !is_variable(self) {
            return Err(self.unexpected("an argument in brackets"));
        }
        let (start, mut goes_on) = (self.lexer.start, is_number(&self.token));
        let mut product = self.one_factor(algebra)?;
        while goes_on && is_variable(self) {
            goes_on = is_number(&self.token);
            let factor = self.one_factor(algebra)?;
            product = self.at(start, algebra.multiply(product, factor))?;
        }
        if is_variable(self)
            || matches!(self.token, Token::Divide | Token::Open(_) | Token::Fraction | Token::Root { .. })
        {
            return Err(self
                .lexer
                .here(syntax("ambiguous: this may belong to the argument of the function; write brackets")));
        }
        Ok(product)
    }

    /// As in `e^{-x^2}` and `e^-x`.
    pub(super) fn power_of_e<A: Meaning>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let start = self.lexer.start;
        self.advance()?;
        let exponent = self.nested(|parser| match parser.token {
            Token::Open(close) => parser.bracketed(close, algebra),
            _ => {
                let mut ahead = parser.lexer.clone();
                let word = if parser.token == Token::Minus { ahead.next_token()? } else { parser.token.clone() };
                if matches!(&word, Token::Word(word) if parser.source.names.factors(word).is_ok_and(|all| all.len() > 1)) {
                    return Err(parser.lexer.here(syntax("ambiguous: the exponent is one letter or all; write brackets")));
                }
                parser.one_factor(algebra)
            }
        })?;
        self.check_no_tower()?;
        algebra.note(self.lexer.since(start));
        self.at(start, algebra.apply(Function::Exp, exponent))
    }

    fn one_factor<A: Meaning>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let mut signs = OpenSum::new(self.lexer.start);
        let mut step = self.signed_factor(&mut signs, algebra)?;
        loop {
            step = match step {
                Step::Factor(value) => return Ok(if signs.is_negative { algebra.negate(value) } else { value }),
                Step::Enter(group) => {
                    let value = self.sum(algebra)?;
                    self.leave_bracket(group.close)?;
                    self.use_operand(value, group.role, group.start, algebra)?
                }
            };
        }
    }
}
