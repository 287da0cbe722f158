//! Sums, products, powers and roots, read into any algebra. Open brackets are kept on the heap, not on the stack.

mod calls;

use std::cell::Cell;

use super::algebra::{Exponent, Meaning};
use super::function::{Function, Scope};
use super::lexer::Lexer;
use super::message::{quoted, syntax, unknown_terms};
use super::names::Names;
use super::size::Estimator;
use super::token::{Token, Word};
use crate::algebra::{Rat, Ring};
use crate::{Error, ErrorKind, Limits, Result};

const MAX_NESTING: usize = 200;
/// Exponents and functions within one another are read by recursion.
const MAX_TOWER: usize = 16;
const MAX_ROOT_INDEX: u64 = 1 << 20;

/// A text without its definition, and how its words are meant.
pub struct Source<'a> {
    /// One for each equation.
    pub items: Vec<Lexer<'a>>,
    /// So many of them are from the text itself, and the others from its constraints.
    pub own_items: usize,
    pub names: Names,
    pub is_singular: bool,
    /// Whether a comma that could be a decimal one was taken for a separator.
    pub splits_number: bool,
    pub scope: Scope,
    pub takes_list: bool,
    /// Where `O(…)` is allowed: the least order of those that were read, or else `u64::MAX`.
    pub remainder_order: Option<Cell<u64>>,
    pub limits: &'a Limits,
}

impl Source<'_> {
    /// The last of them.
    pub fn read<A: Meaning>(&self, algebra: &mut A) -> Result<A::Value> {
        Ok(self.read_list(algebra)?.pop().expect("there is at least one"))
    }

    /// The polynomials, or the differences of the sides of the equations.
    pub fn read_list<A: Meaning>(&self, algebra: &mut A) -> Result<Vec<A::Value>> {
        let read = |(index, item): (usize, &Lexer)| match self.read_item(item.clone(), algebra) {
            Err(error) if index >= self.own_items && error.column().is_some() => Err(error.within("the constraints")),
            outcome => outcome,
        };
        self.items.iter().enumerate().map(read).collect()
    }

    /// A `;` may follow it.
    fn read_item<A: Meaning>(&self, mut lexer: Lexer, algebra: &mut A) -> Result<A::Value> {
        let token = lexer.next_token()?;
        let mut parser = Parser { source: self, lexer, token, depth: 0, tower: 0 };
        let value = parser.equation(algebra)?;
        parser.accept(&Token::Semicolon)?;
        let complaint = match parser.token {
            Token::End => return Ok(value),
            Token::And => "this takes one equation",
            Token::Comma if self.takes_list => {
                "unexpected `,`: write decimals with a point, and a space between equations"
            }
            Token::Comma => "unexpected `,`: give one polynomial, and write decimals with a point",
            Token::Close(_) => "this bracket was never opened",
            Token::Equals => "an equation has one `=`",
            _ => return Err(parser.unexpected("an operator")),
        };
        Err(parser.lexer.here(syntax(complaint)))
    }
}

/// A sum that is being read.
struct OpenSum<V> {
    total: Option<V>,
    term_start: usize,
    product: Option<V>,
    /// Of the factor that is being read, with its operator.
    factor_start: usize,
    divides: bool,
    is_negative: bool,
}

impl<V> OpenSum<V> {
    fn new(start: usize) -> Self {
        Self { total: None, term_start: start, product: None, factor_start: start, divides: false, is_negative: false }
    }
}

/// What a number or a group in brackets is read for.
enum Role<V> {
    Base,
    Numerator,
    Denominator(V),
    /// With the index of the root.
    Radicand(u64),
}

/// A bracket that is open.
struct Group<V> {
    close: char,
    role: Role<V>,
    /// Of the factor that it belongs to.
    start: usize,
}

enum Step<V> {
    Factor(V),
    Enter(Group<V>),
}

struct Parser<'a> {
    source: &'a Source<'a>,
    lexer: Lexer<'a>,
    token: Token<'a>,
    depth: usize,
    tower: usize,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<Token<'a>> {
        self.source.limits.check()?;
        let next = self.lexer.next_token()?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    #[inline]
    fn accept(&mut self, token: &Token) -> Result<bool> {
        if std::mem::discriminant(&self.token) != std::mem::discriminant(token) || self.token != *token {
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

    fn equation<A: Meaning>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let mut value = self.sum(algebra)?;
        if self.accept(&Token::Equals)? || self.accept(&Token::Define)? {
            let (start, right) = (self.lexer.start, self.sum(algebra)?);
            let right = algebra.negate(right);
            self.at(start, algebra.add(&mut value, right))?;
            value = algebra.finish_sum(value)?;
        }
        Ok(value)
    }

    fn sum<A: Meaning>(&mut self, algebra: &mut A) -> Result<A::Value> {
        let (mut sum, mut open) = (OpenSum::new(self.lexer.start), Vec::new());
        let mut step = self.signed_factor(&mut sum, algebra)?;
        loop {
            step = match step {
                Step::Enter(group) => {
                    open.push((std::mem::replace(&mut sum, OpenSum::new(self.lexer.start)), group));
                    self.signed_factor(&mut sum, algebra)?
                }
                Step::Factor(factor) => match self.include(factor, &mut sum, algebra)? {
                    None => self.signed_factor(&mut sum, algebra)?,
                    Some(value) => {
                        let Some((outer, Group { close, role, start })) = open.pop() else { return Ok(value) };
                        self.leave_bracket(close)?;
                        sum = outer;
                        self.use_operand(value, role, start, algebra)?
                    }
                },
            };
        }
    }

    /// Takes in a factor and the operator behind it. Returns the value of the sum if that ends here.
    fn include<A: Meaning>(
        &mut self,
        factor: A::Value,
        sum: &mut OpenSum<A::Value>,
        algebra: &mut A,
    ) -> Result<Option<A::Value>> {
        let mut product = if sum.is_negative { algebra.negate(factor) } else { factor };
        if sum.divides {
            algebra.note(self.lexer.since(sum.term_start).trim_start_matches(['+', ' ']));
            product = self.at(sum.factor_start, algebra.invert(product))?;
        }
        if let Some(earlier) = sum.product.take() {
            product = self.at(sum.factor_start, algebra.multiply(earlier, product))?;
        }
        (sum.factor_start, sum.divides) = (self.lexer.start, self.token == Token::Divide);
        let has_operator = self.accept(&Token::Times)? || self.accept(&Token::Divide)?;
        if has_operator
            || matches!(
                self.token,
                Token::Word(_)
                    | Token::PowerOfE
                    | Token::Open(_)
                    | Token::Fraction
                    | Token::Root { .. }
                    | Token::Remainder(_)
            )
        {
            if !has_operator && self.lexer.follows_line_break() {
                let complaint = "ambiguous: a line break stands between two equations or two factors; write `,` or `*`";
                return Err(self.lexer.here(syntax(complaint)));
            }
            sum.product = Some(product);
            return Ok(None);
        }
        match &mut sum.total {
            Some(total) => self.at(sum.term_start, algebra.add(total, product))?,
            None => sum.total = Some(product),
        }
        if matches!(self.token, Token::Plus | Token::Minus) {
            sum.term_start = self.lexer.start;
            return Ok(None);
        }
        sum.total.take().map(|total| algebra.finish_sum(total)).transpose()
    }

    fn signed_factor<A: Meaning>(&mut self, sum: &mut OpenSum<A::Value>, algebra: &mut A) -> Result<Step<A::Value>> {
        sum.is_negative = false;
        while matches!(self.token, Token::Plus | Token::Minus) {
            sum.is_negative ^= self.advance()? == Token::Minus;
        }
        let start = self.lexer.start;
        match &self.token {
            Token::Word(word) if word.is_imaginary_unit() && self.source.names.index_of(word.text).is_none() => {
                self.advance()?;
                let minus_one = algebra.number("1").map(|one| algebra.negate(one))?;
                self.use_operand(minus_one, Role::Radicand(2), start, algebra)
            }
            Token::PowerOfE => self.power_of_e(algebra).map(Step::Factor),
            Token::Word(word) if let Some(function) = self.function(word)? => self.call(function, algebra),
            Token::Word(word) if self.is_pi(word) => {
                let pi = self.at(start, algebra.pi())?;
                self.advance().and_then(|_| self.use_operand(pi, Role::Base, start, algebra))
            }
            Token::Word(word) => self.monomial(&word.clone(), algebra).map(Step::Factor),
            &Token::Remainder(inside) => {
                let is_summand = self.depth == 0 && sum.product.is_none();
                let least = if is_summand { self.source.remainder_order.as_ref() } else { None };
                let Some((least, order)) = least.zip(self.remainder_order(inside).ok()) else {
                    return self.source.limits.check().and(self.at(start, Err(unknown_terms())));
                };
                least.set(least.get().min(order));
                algebra.number("0").map(Step::Factor)
            }
            Token::Fraction => self.advance().and_then(|_| self.latex_operand(Role::Numerator, start, algebra)),
            &Token::Root { index, is_latex } => {
                self.advance()?;
                match is_latex {
                    true => self.latex_operand(Role::Radicand(index), start, algebra),
                    false => self.operand(Role::Radicand(index), start, algebra),
                }
            }
            _ => self.operand(Role::Base, start, algebra),
        }
    }

    /// The degree at which the terms of `O(5)`, `O(x^5, y^5)` or `O(x, y)^5` start.
    fn remainder_order(&mut self, inside: &'a str) -> Result<u64> {
        let lexer = Lexer::new(inside, self.lexer.variables);
        let mut list = Parser { source: self.source, lexer, token: Token::Comma, depth: 1, tower: 0 };
        let mut order = u64::MAX;
        while self.depth == 0 && list.accept(&Token::Comma)? {
            order = order.min(list.sum(&mut Estimator::default())?.order);
        }
        self.advance()?;
        let power = self.natural_exponent()?.unwrap_or(1);
        match (list.token, &self.token) {
            (Token::End, Token::Plus | Token::Minus | Token::Equals | Token::Semicolon | Token::End) => {
                Ok(inside.trim().parse().unwrap_or(order).saturating_mul(power).min(u64::MAX - 1))
            }
            _ => Err(unknown_terms()),
        }
    }

    /// A number or a group.
    fn operand<A: Meaning>(&mut self, role: Role<A::Value>, start: usize, algebra: &mut A) -> Result<Step<A::Value>> {
        match self.token {
            Token::Number(digits) => {
                let value = self.at(self.lexer.start, algebra.number(digits))?;
                self.advance()?;
                self.use_operand(value, role, start, algebra)
            }
            Token::Open(close) => self.enter_bracket().map(|()| Step::Enter(Group { close, role, start })),
            _ if matches!(role, Role::Base) => Err(self.unexpected("a number, a variable or a bracket")),
            _ => Err(self.unexpected("a number or a bracket")),
        }
    }

    /// A group in braces, or one digit.
    fn latex_operand<A: Meaning>(
        &mut self,
        role: Role<A::Value>,
        start: usize,
        algebra: &mut A,
    ) -> Result<Step<A::Value>> {
        match self.token {
            Token::Number(digits) if !digits.starts_with('.') => {
                self.token = Token::Number(self.lexer.keep_one_digit())
            }
            Token::Open('}') => {}
            _ => return Err(self.unexpected("`{`")),
        }
        self.operand(role, start, algebra)
    }

    fn use_operand<A: Meaning>(
        &mut self,
        value: A::Value,
        role: Role<A::Value>,
        start: usize,
        algebra: &mut A,
    ) -> Result<Step<A::Value>> {
        algebra.note(self.lexer.since(start));
        let base = match role {
            Role::Base => Ok(value),
            Role::Numerator => return self.latex_operand(Role::Denominator(value), start, algebra),
            Role::Denominator(numerator) => {
                algebra.invert(value).and_then(|inverse| algebra.multiply(numerator, inverse))
            }
            Role::Radicand(index) => check_root_index(index).and_then(|()| algebra.root(value, index)),
        };
        let base = self.at(start, base)?;
        Ok(Step::Factor(match self.exponent()? {
            Some((exponent, _)) => self.raised(base, &exponent, start, algebra)?,
            None => base,
        }))
    }

    fn raised<A: Meaning>(&self, base: A::Value, exponent: &Rat, start: usize, algebra: &mut A) -> Result<A::Value> {
        algebra.note(self.lexer.since(start));
        self.at(start, rational_power(base, exponent, algebra))
    }

    fn enter_bracket(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(self.lexer.here(Error::limit(format_args!("brackets nested more than {MAX_NESTING} deep"))));
        }
        self.advance().map(drop)
    }

    fn leave_bracket(&mut self, close: char) -> Result<()> {
        self.depth -= 1;
        if self.accept(&Token::Close(close))? { Ok(()) } else { Err(self.unexpected(&format!("`{close}`"))) }
    }

    /// A power sign behind a word belongs to its last variable, as in print.
    fn monomial<A: Meaning>(&mut self, word: &Word, algebra: &mut A) -> Result<A::Value> {
        let start = self.lexer.start;
        let mut factors = self.at(start, self.source.names.factors(word))?;
        self.advance()?;
        let mut other_exponent = None;
        if let Some(given) = self.exponent()? {
            let exponent = match self.natural(&given) {
                Err(_) if self.source.scope > Scope::Polynomial => {
                    other_exponent = Some(given.0);
                    1
                }
                natural => natural?,
            };
            let is_short = factors.iter().any(|factor| factor.1.is_some());
            if factors.len() > 1 && (is_short || self.source.is_singular) {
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
        for (following, &(variable, exponent)) in (0..factors.len()).rev().zip(&factors) {
            let factor = match variable < self.source.names.count() {
                true => algebra.variable(variable, exponent.unwrap_or(1)),
                false => algebra.generator(exponent.unwrap_or(1)),
            };
            let factor = match &other_exponent {
                Some(exponent) if following == 0 => self.raised(self.at(start, factor)?, exponent, start, algebra)?,
                _ => self.at(start, factor)?,
            };
            product = Some(match product {
                Some(earlier) => self.at(start, algebra.multiply(earlier, factor))?,
                None => factor,
            });
        }
        Ok(product.expect("a word has a factor"))
    }

    fn natural_exponent(&mut self) -> Result<Option<u64>> {
        self.exponent()?.map(|given| self.natural(&given)).transpose()
    }

    fn natural(&self, (exponent, start): &(Rat, usize)) -> Result<u64> {
        let complaint = match exponent.numerator().to_i64() {
            _ if !exponent.denominator().is_one() => "the exponent of a variable must be a whole number",
            Some(..0) => "the exponent of a variable must not be negative",
            whole => return Ok(whole.map_or(u64::MAX, i64::unsigned_abs)),
        };
        self.at(*start, Err(syntax(complaint)))
    }

    /// With the byte at which it starts.
    fn exponent(&mut self) -> Result<Option<(Rat, usize)>> {
        let has_caret = self.accept(&Token::Caret)?;
        let start = self.lexer.start;
        let is_negative = has_caret && self.source.scope > Scope::Polynomial && self.accept(&Token::Minus)?;
        let exponent = match self.token {
            Token::Superscript(exponent) if !has_caret => self.advance().map(|_| Rat::integer(exponent))?,
            _ if !has_caret => return Ok(None),
            Token::Number(digits) => self.advance().and_then(|_| self.at(start, Exponent.number(digits)))?,
            Token::Open(close) => self.nested(|parser| parser.bracketed(close, &mut Exponent))?,
            _ => return Err(self.unexpected("a whole exponent of 0 or more")),
        };
        self.check_no_tower().map(|()| Some((if is_negative { -exponent } else { exponent }, start)))
    }

    fn check_no_tower(&self) -> Result<()> {
        if matches!(self.token, Token::Caret | Token::Superscript(_)) {
            return Err(self.lexer.here(syntax("ambiguous: systems differ on a tower of powers; write brackets")));
        }
        Ok(())
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.tower == MAX_TOWER {
            return Err(self
                .lexer
                .here(Error::limit(format_args!("functions or exponents nested more than {MAX_TOWER} deep"))));
        }
        self.tower += 1;
        read(self).inspect(|_| self.tower -= 1)
    }

    fn bracketed<A: Meaning>(&mut self, close: char, algebra: &mut A) -> Result<A::Value> {
        let value = self.enter_bracket().and_then(|()| self.sum(algebra))?;
        self.leave_bracket(close).map(|()| value)
    }
}

fn check_root_index(index: u64) -> Result<()> {
    match index {
        0 => Err(syntax("the index of a root must be positive")),
        1..=MAX_ROOT_INDEX => Ok(()),
        _ => Err(Error::limit(format_args!("a root of an index above {MAX_ROOT_INDEX}"))),
    }
}

fn rational_power<A: Meaning>(mut base: A::Value, exponent: &Rat, algebra: &mut A) -> Result<A::Value> {
    let [power, index] =
        [exponent.numerator(), exponent.denominator()].map(|part| part.to_i64().map_or(u64::MAX, i64::unsigned_abs));
    if index > 2 {
        check_root_index(index)?;
        algebra.check_not_negative(&base)?;
    }
    if index > 1 {
        base = algebra.root(base, index)?;
    }
    if exponent.sign() < 0 {
        base = algebra.invert(base)?;
    }
    algebra.power(base, power)
}
