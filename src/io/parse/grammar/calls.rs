//! Functions and their arguments, with brackets or without.

use super::{Function, Lexer, Meaning, OpenSum, Parser, Role, Step, Token, Word, syntax};
use crate::Result;
use crate::io::parse::function::{function_within, is_function_name, is_pi};

impl<'a> Parser<'a> {
    /// The function that the current `word` calls. A variable of that very name comes first.
    ///
    /// Beside the variables `t`, `a` and `n`, Singular prints a product as `tan`, but never puts an argument behind it.
    pub(super) fn function(&self, word: &Word) -> Result<Option<Function>> {
        let names = &self.source.names;
        if word.text.len() < 2 || names.index_of(word.text).is_some() {
            return Ok(None);
        }
        let function = Function::named(word.text);
        if function.is_some() && (self.lexer.spelling().starts_with('\\') || names.factors(word).is_err()) {
            return Ok(function);
        }
        let mut following = self.lexer.tokens().skip_while(|token| {
            function.is_some() && matches!(token, Token::Caret | Token::Number(_) | Token::Superscript(_))
        });
        let complaint = |name: &str| {
            let cause =
                format_args!("ambiguous: `{name}` is a function or a product; write `*`, or call it as {name}(x)");
            Err(self.lexer.here(syntax(cause)))
        };
        match (function, following.next()) {
            (Some(_), Some(Token::Open(_))) => Ok(function),
            (Some(_), Some(Token::Word(_))) => complaint(word.text),
            (None, Some(Token::Open(_))) if is_function_name(word.text) => {
                Err(self.lexer.here(syntax(format_args!("`{}` is a function that is not read", word.text))))
            }
            (None, Some(Token::Open(_))) => function_within(word.text).map_or(Ok(None), complaint),
            _ => Ok(None),
        }
    }

    /// Beside the variables `p` and `i`, a plain `pi` is their product only in a text without functions.
    pub(super) fn is_pi(&self, word: &Word) -> bool {
        let is_function = |token: Token| matches!(token, Token::Word(word) if Function::named(word.text).is_some());
        is_pi(word.text)
            && self.source.names.index_of(word.text).is_none()
            && (self.source.names.factors(word).is_err()
                || self.lexer.spelling().starts_with('\\')
                || self.source.items.iter().flat_map(Lexer::tokens).any(is_function))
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
        let is_variable =
            |parser: &Self| matches!(&parser.token, Token::Word(word) if parser.function(word) == Ok(None));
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
