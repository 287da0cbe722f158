//! Tells the names and the variables of definitions, as in `f(x, y) = …`, from the left sides of equations.

use super::Reading;
use super::function::Function;
use super::inference::USUAL_LETTERS;
use super::lexer::{Lexer, is_greek};
use super::list::{Marking, inside_brackets, items};
use super::message::{ambiguous, quoted, syntax};
use super::names::Names;
use super::token::{Token, Word};
use crate::{Limits, Result, check_variable_count};

/// The letters that make `z = x*y` an equation.
const COORDINATES: &[&str] = &["x", "y", "z", "w"];
/// With digits behind them, these are numbered polynomials and no powers.
const POLYNOMIAL_LETTERS: &str = "fghpq";
/// As in `S: z = f(x, y) = …`.
const MAX_HEADS: usize = 3;

/// The polynomials or equations of a text, without what stands around them.
pub struct Definitions<'a> {
    pub items: Vec<Lexer<'a>>,
    /// A lone name at a plain `=`, such as `z`. It is no variable even if it was declared.
    pub coordinate: Option<String>,
    /// Those that the lists behind the names have; empty without such a list.
    pub variables: Vec<String>,
    pub is_singular: bool,
    /// Whether a comma that could be a decimal one was taken for a separator.
    pub splits_number: bool,
}

/// A name, with the list behind it.
struct Head<'a> {
    name: Word<'a>,
    variables: Vec<String>,
}

/// What decides whether a word is a name.
struct Context<'a> {
    /// The variables that the caller declared, and the generator.
    given: &'a Names,
    reading: &'a Reading<'a>,
    limits: &'a Limits,
}

impl<'a> Definitions<'a> {
    /// `given` has the names that the caller declared, and the generator.
    pub fn of(mut lexer: Lexer<'a>, given: &Names, reading: &Reading, limits: &Limits) -> Result<Self> {
        let context = &Context { given, reading, limits };
        let mut found = Self {
            items: Vec::new(),
            coordinate: None,
            variables: Vec::new(),
            is_singular: false,
            splits_number: false,
        };
        found.take_declaration(&mut lexer)?;
        let mut marking = if found.is_singular { Marking::Marked } else { Marking::Bare };
        // As in `I = ideal([f, g])`.
        for _ in 0..MAX_HEADS {
            let mut body = lexer.clone();
            let head = Head::read(&mut body)?.filter(|head| head.1.is_assignment());
            let Some(inside) = inside_brackets(if head.is_some() { &body } else { &lexer }) else { break };
            if let Some((head, sign)) = head {
                if sign == Token::Equals && !head.names(&[body], context)? {
                    break;
                }
                found.include(head);
            }
            (lexer, marking) = inside;
        }
        if reading.takes_list {
            let list = items(&lexer, marking);
            (found.items, found.splits_number) = (list.lexers, list.splits_number);
            found.take_tuple_of_names(context)?;
        } else {
            found.items.push(lexer);
        }
        for index in 0..found.items.len() {
            found.take_heads(index, context)?;
        }
        if reading.is_function {
            found.take_name_on_the_right(context)?;
        }
        Ok(found)
    }

    /// Singular's `poly f =` and `ideal i =`.
    fn take_declaration(&mut self, lexer: &mut Lexer<'a>) -> Result<()> {
        let mut ahead = lexer.clone();
        if matches!(next(&mut ahead), Token::Word(Word { text: "poly" | "Poly" | "ideal", index: None }))
            && matches!(next(&mut ahead.clone()), Token::Word(_))
            && let Some((head, Token::Equals | Token::Define)) = Head::read(&mut ahead)?
        {
            self.is_singular = true;
            self.variables = head.variables;
            *lexer = ahead;
        }
        Ok(())
    }

    /// Python's `f, g = …, …`, which so far looks like the equations `f`, `g = …` and `…`.
    fn take_tuple_of_names(&mut self, context: &Context) -> Result<()> {
        let mut heads = Vec::new();
        for item in &self.items {
            let mut body = item.clone();
            match Head::read(&mut body)? {
                Some((head, Token::End)) => heads.push(head),
                Some((head, Token::Equals | Token::Define)) if !heads.is_empty() => {
                    heads.push(head);
                    let values = match (inside_brackets(&body), &self.items[heads.len()..]) {
                        (Some((inside, marking)), []) => items(&inside, marking).lexers,
                        (_, others) => [&[body], others].concat(),
                    };
                    if values.len() != heads.len() {
                        return Ok(());
                    }
                    for head in &heads {
                        if !head.names(&values, context)? {
                            return Err(syntax(
                                "ambiguous: the names before `=` are equations of their own, or get one value each; \
                                 write each equation with its own `=`",
                            ));
                        }
                    }
                    self.items = values;
                    return Ok(());
                }
                _ => return Ok(()),
            }
        }
        Ok(())
    }

    /// Narrows one item to what follows its names.
    fn take_heads(&mut self, index: usize, context: &Context) -> Result<()> {
        if let Some(body) = self.items[index].after_derivative(|name| context.given.index_of(name).is_some()) {
            self.items[index] = body;
        }
        for _ in 0..MAX_HEADS {
            let mut body = self.items[index].clone();
            match Head::read(&mut body)? {
                Some((head, Token::Colon | Token::Define)) => self.include_variables(head.variables),
                Some((head, Token::Equals)) => {
                    let mut others = self.items.clone();
                    others[index] = body.clone();
                    if !head.names(&others, context)? || !self.is_name_in_list(&head, index, context)? {
                        break;
                    }
                    self.include(head);
                }
                _ => break,
            }
            self.items[index] = body;
        }
        Ok(())
    }

    /// In `u = x^2, v = x^3` nothing is defined, and in `f = x^2, g = x^3` that is open.
    fn is_name_in_list(&self, head: &Head, index: usize, context: &Context) -> Result<bool> {
        if self.items.len() == 1 || !head.variables.is_empty() {
            return Ok(true);
        }
        let stem = head.name.text.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
        if USUAL_LETTERS.contains(head.name.text) {
            Ok(false)
        } else if context.reading.variables.is_some() {
            Ok(true)
        } else if index > 0 && !matches!(stem.as_str(), "f" | "g" | "h" | "eq") {
            Ok(false)
        } else {
            let name = quoted(&head.name.to_string());
            Err(ambiguous(format_args!("{name} is a coordinate, or the name of an equation, for which `:=` is plain")))
        }
    }

    /// The critical points of `x^2+y^2 = z` are not those of the difference.
    fn take_name_on_the_right(&mut self, context: &Context) -> Result<()> {
        if let Some((body, mut right)) = self.items[0].split_at_equals()
            && let Some((head, Token::End | Token::Semicolon)) = Head::read(&mut right)?
            && next(&mut right) == Token::End
            && head.names(std::slice::from_ref(&body), context)?
        {
            self.include(head);
            self.items[0] = body;
        }
        Ok(())
    }

    fn include(&mut self, head: Head) {
        if head.variables.is_empty() {
            self.coordinate = Some(head.name.to_string());
        }
        self.include_variables(head.variables);
    }

    fn include_variables(&mut self, variables: Vec<String>) {
        let known = self.variables.clone();
        self.variables.extend(variables.into_iter().filter(|name| !known.contains(name)));
    }
}

/// What is unreadable here is reported when the polynomial is read.
fn next<'a>(lexer: &mut Lexer<'a>) -> Token<'a> {
    lexer.next_token().unwrap_or(Token::Times)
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

    /// Whether this side of a plain `=` is a name, which the `others` then do not hold.
    fn names(&self, others: &[Lexer], context: &Context) -> Result<bool> {
        let Context { given, reading, limits } = context;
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
        let mut tokens = others.iter().flat_map(Lexer::tokens);
        // A name also occurs where all its letters do: `a` in `ax2`, and `ab` in `a^2+b^3`.
        let mut absent = Vec::from_iter(spelling.chars());
        loop {
            limits.check()?;
            match tokens.next() {
                None => return Ok(true),
                Some(Token::Word(word)) if word == self.name => return Ok(false),
                Some(Token::Word(Word { text: "ideal" | "Ideal", .. })) => {}
                Some(Token::Word(word))
                    if word.index.is_none() && !is_greek(word.text) && Function::named(word.text).is_none() =>
                {
                    let is_listed =
                        given.index_of(word.text).is_some() || self.variables.iter().any(|name| name == word.text);
                    if !is_listed {
                        absent.retain(|&c| !c.is_alphabetic() || !word.text.contains(c));
                    }
                }
                Some(_) => {}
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
