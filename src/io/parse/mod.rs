//! Polynomials as people type and paste them.

mod algebra;
mod definition;
mod expand;
mod expanded;
mod expansion;
mod function;
mod grammar;
mod ground;
mod inference;
mod lexer;
mod list;
mod message;
mod names;
mod number;
mod quotient;
mod radicands;
mod size;
mod taylor;
mod token;
mod traced;

pub use {
    expansion::TaylorJet, function::Scope, lexer::is_greek, message::unknown_terms, quotient::Fractional,
    traced::Coordinates,
};

use std::cell::Cell;
use std::str::FromStr;

use crate::algebra::{Algebraic, Coefficient, Field, FieldKind, Fraction, Int, Number, Polynomial, Variables};
use crate::{Error, Limits, check_term_count};
use definition::Definitions;
use expand::{Expander, RootOf};
use grammar::Source;
use lexer::Lexer;
use names::Names;
use size::Estimator;
use token::{Token, Word};

/// What a text is read as.
#[derive(Clone, Copy, Default)]
pub struct Reading<'a> {
    pub variables: Option<&'a [&'a str]>,
    /// Further names, which come after the variables.
    pub parameters: &'a [&'a str],
    /// The values matter and not the zeros, so `z = x*y` is `x*y`.
    pub is_function: bool,
    /// The curve `y = 0` lies in the plane, although it does not mention `x`.
    pub is_plane_curve: bool,
    /// A summand `O(…)` is allowed.
    pub is_jet: bool,
    pub scope: Scope,
    /// Several equations are allowed.
    pub takes_list: bool,
    /// A second text, whose equations follow the function and share its variables.
    pub constraints: Option<&'a str>,
}

pub enum Parsed {
    Polynomials(Vec<Polynomial>),
    Quotients(Fractional),
    /// In these variables. It needs a point: see [`Reading::expand`].
    Analytic(Variables),
}

/// What a text says beside its polynomials.
#[derive(Clone, Copy, Default)]
pub struct Notes {
    /// The degree at which the unknown terms of an `O(…)` start.
    pub unknown_order: Option<u64>,
    /// Whether a comma that could be a decimal one was taken for a separator.
    pub splits_number: bool,
}

impl Polynomial {
    /// Reads the notations of Singular, Python, Mathematica, LaTeX and Unicode. Decimals are exact.
    ///
    /// An equation is its left side minus its right side. Radicals such as `sqrt(2)`, `2^(1/3)` and `I` give a
    /// polynomial over the [`Field`] that they generate; roots of positive numbers are the positive ones.
    ///
    /// `f(x, y) = …` defines a function of those variables, and `D = …` names the polynomial unless `D` is one of
    /// `x, y, z, w`, is among `variables`, or occurs on the right.
    ///
    /// With `variables`, those are the variables, in that order. Without them or a list, they are the ones in the text:
    /// `x, y, z` first, then by name and index; text that can be read in two ways is an error.
    /// [`str::parse`] is the short form for no variables and no limits.
    ///
    /// ```
    /// use germkit::{Limits, Polynomial};
    ///
    /// let f = Polynomial::parse("u2+3/2v5", Some(&["u", "v"]), &Limits::new())?;
    /// assert_eq!(f, "x² + 1.5·y⁵".parse()?);
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn parse(text: &str, variables: Option<&[&str]>, limits: &Limits) -> Result<Self, Error> {
        Self::parse_over(text, variables, &Field::rationals(), limits)
    }

    /// Like [`parse`](Self::parse), with coefficients in `field`. Its generator is no variable.
    ///
    /// If `field` is Q or came from radicals, further radicals in the text make the result's field larger.
    ///
    /// ```
    /// use germkit::{Field, Limits, Polynomial};
    ///
    /// let field = Field::new(&"t^2 - 2".parse()?, &Limits::new())?;
    /// let f = Polynomial::parse_over("x^2/t + t^2*y^3", None, &field, &Limits::new())?;
    /// assert_eq!((f.variable_count(), f.to_string().as_str()), (2, "1/2*t*x^2+2*y^3"));
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn parse_over(text: &str, variables: Option<&[&str]>, field: &Field, limits: &Limits) -> Result<Self, Error> {
        Reading { variables, ..Reading::default() }.polynomial(text, field, limits)
    }

    /// Like [`parse_over`](Self::parse_over), for a function whose critical points are sought.
    ///
    /// A lone name on one side of `=` that is absent on the other names the function, and is no variable.
    ///
    /// ```
    /// use germkit::{Field, Limits, Polynomial};
    ///
    /// let f = Polynomial::parse_function("z = x^2 + y^2", None, &Field::rationals(), &Limits::new())?;
    /// assert_eq!(f, "x^2 + y^2".parse()?);
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn parse_function(
        text: &str,
        variables: Option<&[&str]>,
        field: &Field,
        limits: &Limits,
    ) -> Result<Self, Error> {
        Reading { variables, is_function: true, ..Reading::default() }.polynomial(text, field, limits)
    }
}

impl Reading<'_> {
    fn declared(&self, variables: &[&str], generator: Option<&str>) -> Result<Names, Error> {
        match self.parameters.iter().find(|name| variables.contains(name)) {
            Some(name) => Err(Error::invalid(format_args!("the parameter `{name}` is a variable too"))),
            None => Names::declared(&[variables, self.parameters].concat(), generator),
        }
    }

    fn expanded(&self, text: &str, field: &Field, limits: &Limits) -> Result<Option<Polynomial>, Error> {
        limits.check()?;
        Ok(if field.kind() == FieldKind::Rationals { expanded::read(text, self) } else { None })
    }

    fn polynomial(&self, text: &str, field: &Field, limits: &Limits) -> Result<Polynomial, Error> {
        if let Some(f) = self.expanded(text, field, limits)? {
            return Ok(f);
        }
        self.with_source(text, field, limits, &mut |source| {
            Ok(polynomials(source, &source.measured()?, field)?.swap_remove(0))
        })
    }

    /// The equations in a `text`, in the variables and over the field of a `function`.
    pub fn constraints_of(function: &Polynomial, text: &str, limits: &Limits) -> Result<Vec<Polynomial>, Error> {
        let (names, field) = (function.variable_names(), function.field());
        let names = Vec::from_iter(names.iter().map(String::as_str));
        let reading = Reading { variables: Some(&names), takes_list: true, ..Reading::default() };
        let read =
            reading.with_source(text, field, limits, &mut |source| polynomials(source, &source.measured()?, field));
        read.and_then(|all| all.iter().map(|f| Ok(f.over(field)?.into_owned())).collect())
            .map_err(|error| error.within("the constraints"))
    }

    pub fn read(&self, text: &str, field: &Field, limits: &Limits) -> Result<(Parsed, Notes), Error> {
        if let Some(f) = self.expanded(text, field, limits)? {
            return Ok((Parsed::Polynomials(vec![f]), Notes::default()));
        }
        self.with_source(text, field, limits, &mut |source| {
            let estimator = source.measured()?;
            // At a point one quotient is expanded, as its denominator may be large or cancel there.
            let is_exact = field.is_finite() || estimator.equations > 1 || !self.parameters.is_empty();
            let parsed = match (estimator.needed, self.scope) {
                (Scope::Polynomial, _) => Parsed::Polynomials(polynomials(source, &estimator, field)?),
                (Scope::Periodic | Scope::Analytic, _) if field.is_finite() => {
                    return Err(message::syntax("a finite field has no angles and no analytic functions"));
                }
                (needed, Scope::Analytic) if needed > Scope::Rational || !is_exact => {
                    Parsed::Analytic(source.names.variables())
                }
                _ => Parsed::Quotients(quotient::read(source, self.parameters.len(), field)?),
            };
            let unknown_order = source.remainder_order.as_ref().map(Cell::get).filter(|&order| order < u64::MAX);
            Ok((parsed, Notes { unknown_order, splits_number: source.splits_number }))
        })
    }

    fn with_source<T>(
        &self,
        text: &str,
        field: &Field,
        limits: &Limits,
        read: &mut dyn FnMut(&Source) -> Result<T, Error>,
    ) -> Result<T, Error> {
        // The generator of a field of radicals has a name that the writer never chose.
        let generator = if field.radicals().is_none() { field.generator_name() } else { None };
        let given = self.declared(self.variables.unwrap_or_default(), generator)?;
        let given_letters = given.doubtful_letters();
        let lexer_letters = self.variables.is_some().then_some(given_letters.as_str());
        let mut definition = Definitions::of(Lexer::new(text, lexer_letters), &given, self, limits)?;
        let own_items = definition.items.len();
        if let Some(text) = self.constraints {
            let (lexer, reading) =
                (Lexer::new(text, lexer_letters), Reading { is_function: false, takes_list: true, ..*self });
            let more =
                Definitions::of(lexer, &given, &reading, limits).map_err(|error| error.within("the constraints"))?;
            definition.items.extend(more.items);
        }
        check_no_sage_generator(&definition.items, field, &given)?;
        let listed_letters = Names::declared(&definition.variables, None)?.doubtful_letters();
        if self.variables.is_none() && !definition.variables.is_empty() {
            definition.items.iter_mut().for_each(|item| item.variables = Some(&listed_letters));
        }
        let names = match self.variables {
            Some(declared) => match definition.coordinate.and_then(|name| given.index_of(&name)) {
                Some(index) if index < declared.len() => {
                    self.declared(&[&declared[..index], &declared[index + 1..]].concat(), generator)?
                }
                _ => given,
            },
            None => {
                let known = Vec::from_iter(self.parameters.iter().copied().chain(generator));
                let infer = |items: &[Lexer]| inference::variables_in(items, &definition.variables, &known, limits);
                let found = infer(&definition.items)
                    .or_else(|error| infer(&definition.items[..own_items]).and(Err(error.within("the constraints"))))?;
                let is_in_plane =
                    definition.variables.is_empty() && found.iter().all(|name| name == "x" || name == "y");
                match self.is_plane_curve && is_in_plane {
                    true => self.declared(&["x", "y"], generator)?,
                    false => self.declared(&Vec::from_iter(found.iter().map(String::as_str)), generator)?,
                }
            }
        };
        let remainder_order = self.is_jet.then(|| Cell::new(u64::MAX));
        read(&Source {
            items: definition.items,
            own_items,
            names,
            is_singular: definition.is_singular,
            splits_number: definition.splits_number,
            scope: self.scope,
            takes_list: self.takes_list,
            remainder_order,
            limits,
        })
    }
}

/// Sage calls the generator of a field of degree 2 `z2`, which would pass for a square. Beside `x3` it is one.
fn check_no_sage_generator(items: &[Lexer], field: &Field, given: &Names) -> Result<(), Error> {
    if !field.is_finite() || field.numbers().degree() == 1 {
        return Ok(());
    }
    let name = format!("z{}", field.numbers().degree());
    let (mut holds_name, mut is_short_form) = (false, false);
    for token in items.iter().flat_map(Lexer::tokens) {
        if let Token::Word(Word { text, .. }) = token {
            holds_name |= text == name;
            is_short_form |= text != name && text.contains(|c: char| c.is_ascii_digit());
        }
    }
    if holds_name && !is_short_form && given.index_of(&name).is_none() {
        return Err(message::foreign_generator(format_args!("ambiguous: `{name}` is a power of z, or Sage's")));
    }
    Ok(())
}

impl Source<'_> {
    /// Measuring first lets most faults show before anything is expanded.
    fn measured(&self) -> Result<Estimator, Error> {
        let mut estimator = Estimator { allowed: self.scope, ..Estimator::default() };
        let equations = self.read_list(&mut estimator)?.len();
        Ok(Estimator { equations, ..estimator })
    }
}

fn polynomials(source: &Source, estimator: &Estimator, field: &Field) -> Result<Vec<Polynomial>, Error> {
    match field.kind() {
        FieldKind::Finite => expanded::<Algebraic>(source, field, &no_root),
        _ if estimator.has_radicals => with_radicals(source, field),
        FieldKind::Rationals => expanded::<Int>(source, field, &no_root),
        _ => expanded::<Algebraic>(source, field, &no_root),
    }
}

fn expanded<R: Coefficient>(source: &Source, field: &Field, root_of: RootOf<R>) -> Result<Vec<Polynomial>, Error> {
    let mut expander = Expander { field, generator: R::generator(field), root_of, limits: source.limits, work: 0.0 };
    let polynomial = |terms: expand::Expanded<R>| {
        check_term_count(terms.len()).map(|()| Polynomial::from_list(field, source.names.variables(), terms.into_vec()))
    };
    source.read_list(&mut expander)?.into_iter().map(polynomial).collect()
}

fn no_root<R>(_: &Fraction<R>, _: u64) -> Result<Fraction<R>, Error> {
    Err(message::syntax("over a field that is given, write radicals and `I` in its generator"))
}

fn with_radicals(source: &Source, given: &Field) -> Result<Vec<Polynomial>, Error> {
    let root_within = |value: &Number, index: u64| {
        given.real_root_of(value, index, source.limits)?.map_or_else(|| no_root(value, index), Ok)
    };
    let radicals = match (given.kind(), given.radicals()) {
        (FieldKind::Functions | FieldKind::Numbers, None) => return expanded(source, given, &root_within),
        (_, known) => radicands::adjoined(source, known)?,
    };
    let field = Field::of_radicals(&source.names.unused_name(), radicals.clone(), source.limits)?;
    let root_of = |value: &Fraction<Algebraic>, index: u64| {
        radicals.root(value, index).ok_or_else(|| Error::internal("a radical was not adjoined"))
    };
    let all = expanded(source, &field, &root_of)?;
    let mut terms = all.iter().flat_map(Polynomial::fractions::<Algebraic>);
    if given.kind() == FieldKind::Numbers || terms.any(|term| term.1.to_rational().is_none()) {
        return Ok(all);
    }
    all.iter().map(|f| Ok(Polynomial::of_numbers(given, source.names.variables(), &f.to_numbers()?))).collect()
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, None, &Limits::new())
    }
}
