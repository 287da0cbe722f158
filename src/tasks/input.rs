//! Reads a polynomial, and the numbers in the options, over one field.

use super::analytic::{Analytic, Truncation};
use super::answer::Style;
use super::request::{Request, Task};
use super::tree::{IfAny, Value, record};
use crate::algebra::{Exponents, Field, Monomial, Polynomial, Variables};
use crate::io::parse::{Notes, Parsed, Reading, Scope, TaylorJet};
use crate::{Arrange, Error, Limits, Result};

const SHOWN_VARIABLES: usize = 30;

#[derive(Clone, Copy)]
pub enum Given<'a> {
    Text(&'a str),
    Polynomials(&'a [Polynomial]),
}

/// All of its polynomials are over the field of `f`.
pub struct Input {
    /// As it was typed.
    pub text: String,
    /// Not moved to the point.
    pub f: Polynomial,
    /// The equations after `f`.
    pub others: Vec<Polynomial>,
    /// What `f` is to be divided by.
    pub denominator: Option<Polynomial>,
    /// If `f` is the jet of an analytic germ, which is centred at the point already.
    pub truncation: Option<Truncation>,
    /// Whether the first variable divides the whole of such a germ.
    pub is_multiple_of_x: bool,
    /// Says which number the generator of the field is, if that is not plain.
    pub remark: Option<String>,
    /// So many last variables of `f` are parameters.
    pub parameters: usize,
    /// The constant coordinates of the point, if one was given.
    pub point: Option<Vec<Polynomial>>,
    pub over: Option<Abscissa>,
    pub notes: Notes,
    /// What was taken off the germ of a function.
    pub value: Option<Polynomial>,
    /// `f` with the given point moved to the origin, and less its `value`.
    pub moved: Option<Polynomial>,
}

/// The value of `x` above which the places of a curve are sought.
pub enum Abscissa {
    /// A constant polynomial.
    Finite(Polynomial),
    Infinity,
}

impl Input {
    /// An analytic germ is expanded as far as is `wanted`, or else until its jet determines it.
    pub fn read(
        given: Given,
        request: &Request,
        field: &Field,
        wanted: Option<Truncation>,
        limits: &Limits,
    ) -> Result<Self> {
        // A radical in a number enlarges the field, and what came before it is then read again.
        let (mut input, field) = Self::read_over(given, request, field, wanted, limits)?;
        if input.truncation.is_some() {
            return Ok(input);
        } else if input.f.field().degree() != field.degree() {
            input = Self::read_over(given, request, &field, wanted, limits)?.0;
        }
        if let Some(mut point) = input.point.clone() {
            if input.parameters > 0 && point.len() != input.variables().len() {
                return Err(Error::invalid(format_args!(
                    "the point needs one coordinate for each of {}",
                    input.variables().join(", ")
                )));
            }
            point.resize(point.len() + input.parameters, Polynomial::new(Variables::Default(0), Vec::new()));
            input.moved = Some(input.f.at(&point, limits)?);
        }
        if request.critical && request.task.is_about_germ() {
            let (value, rest) = input.germ().split_off_constant();
            (input.value, input.moved) = (Some(value), Some(rest));
        }
        Ok(input)
    }

    /// With the field of the last part that was read, which holds the others.
    fn read_over(
        given: Given,
        request: &Request,
        field: &Field,
        wanted: Option<Truncation>,
        limits: &Limits,
    ) -> Result<(Self, Field)> {
        if request.point.is_some() && request.over.is_some() {
            return Err(Error::invalid("give a point, or a value of x to look above, but not both"));
        }
        let names: Option<Vec<&str>> = request.variables.as_ref().map(|all| all.iter().map(String::as_str).collect());
        let takes_parameters = matches!(request.task, Task::Family | Task::Plot);
        let parameters = Vec::from_iter(request.parameters.iter().map(String::as_str).filter(|_| takes_parameters));
        let is_plane_curve = (request.task.needs_plane_curve() || matches!(request.task, Task::Graph | Task::Genus))
            && parameters.is_empty();
        let reading = Reading {
            variables: names.as_deref(),
            parameters: &parameters,
            is_function: request.critical && !is_plane_curve,
            is_plane_curve,
            is_jet: request.scope() == Scope::Analytic && request.point.is_none(),
            scope: request.scope(),
            takes_list: request.takes_list(),
        };
        let (text, (parsed, notes)) = match given {
            Given::Text(text) => (text.to_string(), reading.read(text, field, limits)?),
            Given::Polynomials([_, _, ..]) if !request.takes_list() => {
                return Err(Error::invalid("this takes one polynomial"));
            }
            Given::Polynomials(all) => {
                let is_planar = is_plane_curve && request.task.needs_plane_curve() && all.len() == 1;
                let moved = all.iter().map(|f| rearranged(f.over(field)?.as_ref(), &parameters, is_planar));
                (
                    Vec::from_iter(all.iter().map(Polynomial::to_string)).join(", "),
                    (Parsed::Polynomials(moved.collect::<Result<_>>()?), Notes::default()),
                )
            }
        };
        let (f, others, denominator) = match parsed {
            Parsed::Polynomials(mut all) => {
                all.arrange_by_key(Polynomial::is_zero);
                let first = all.remove(0);
                (first, all.into_iter().filter(|f| !f.is_zero()).collect(), None)
            }
            Parsed::Quotient([above, below]) => (above, Vec::new(), Some(below)),
            Parsed::Analytic(variables) => {
                let coordinates = Vec::from_iter(request.point.iter().flat_map(|list| coordinates(list)));
                if request.point.is_some() && coordinates.len() != variables.count() {
                    let names = Polynomial::new(variables, Vec::new()).variable_names().join(", ");
                    return Err(Error::invalid(format_args!("the point needs one coordinate for each of {names}")));
                }
                let (found, truncation) =
                    Analytic { reading, text: &text, coordinates, variables: variables.count(), field }
                        .jet(wanted, limits)?;
                return Ok((Self { notes, ..Self::of_jet(text, found, truncation, request) }, field.clone()));
            }
        };
        let first = f.variable_count() - parameters.len();
        let occurs = |index: usize| {
            denominator.iter().chain([&f]).flat_map(Polynomial::monomials).any(|m| m.exponent(index) > 0)
        };
        if let Some((_, name)) = (first..).zip(&parameters).find(|(index, _)| !occurs(*index)) {
            return Err(Error::invalid(format_args!("the parameter `{name}` does not occur")));
        }
        let mut field = f.field().clone();
        let mut number = |text: &str, option: &str| -> Result<Polynomial> {
            let value = Polynomial::parse_over(text, None, &field, limits).map_err(|error| error.within(option))?;
            if value.degree() > 0 {
                return Err(Error::invalid(format_args!("in {option}: {value} is not a number")));
            }
            field = value.field().clone();
            Ok(value)
        };
        let point = match &request.point {
            Some(list) => Some(coordinates(list).map(|text| number(text, "the point")).collect::<Result<_>>()?),
            None => None,
        };
        let over = match &request.over {
            Some(text) if is_infinity(text) => Some(Abscissa::Infinity),
            Some(text) => Some(Abscissa::Finite(number(text, "the value of x")?)),
            None => None,
        };
        Ok((
            Self { others, denominator, parameters: parameters.len(), point, over, notes, ..Self::new(text, f) },
            field,
        ))
    }

    fn new(text: String, f: Polynomial) -> Self {
        Self {
            text,
            f,
            others: Vec::new(),
            denominator: None,
            truncation: None,
            is_multiple_of_x: false,
            remark: None,
            parameters: 0,
            point: None,
            over: None,
            notes: Notes::default(),
            value: None,
            moved: None,
        }
    }

    fn of_jet(text: String, found: TaylorJet, truncation: Truncation, request: &Request) -> Self {
        let TaylorJet { mut jet, value, point, factor, cosine_order } = found;
        let point = request.point.is_some().then_some(point);
        if let Some(point) = &point {
            jet = jet.centred_at(format!(
                "the point ({})",
                Vec::from_iter(point.iter().map(Polynomial::to_string)).join(", ")
            ));
        }
        Self {
            truncation: Some(truncation),
            is_multiple_of_x: factor.exponent(0) > 0,
            remark: cosine_order.map(|order| format!("c_{order} = cos(pi/{})", order / 2)),
            point,
            value: (request.critical && request.task.is_about_germ()).then_some(value),
            ..Self::new(text, jet)
        }
    }

    pub fn variables(&self) -> Vec<String> {
        let mut names = self.f.variable_names();
        names.truncate(names.len() - self.parameters);
        names
    }

    pub fn equations(&self) -> Vec<Polynomial> {
        [std::slice::from_ref(&self.f), &self.others].concat()
    }

    /// The germ at the point, in coordinates that are centred there.
    pub fn germ(&self) -> &Polynomial {
        self.moved.as_ref().unwrap_or(&self.f)
    }

    /// Names the point of the germ.
    pub fn place(&self, style: Style) -> String {
        self.point.as_ref().map_or_else(|| "the origin".into(), |point| format!("({})", style.list(point)))
    }

    /// The variables, unless they are the first of `x, y, z`: a parameter that was taken for one must not go unseen.
    pub fn unusual_variables(&self) -> Option<Vec<String>> {
        let mut names = self.variables();
        if names.len() > SHOWN_VARIABLES {
            names.splice(SHOWN_VARIABLES - 1..names.len() - 1, ["…".into()]);
        }
        (names.len() > 3 || names.iter().zip(["x", "y", "z"]).any(|(name, usual)| name != usual)).then_some(names)
    }

    /// The keys that every answer has.
    pub fn tree(&self) -> Value {
        record! {
            input: self.text.as_str(),
            variables: self.variables(),
            parameters: IfAny((self.parameters > 0).then(|| self.f.variable_names().split_off(self.variables().len()))),
            field: IfAny(super::field::tree(self.f.field())),
            point: IfAny(self.point.as_deref()),
            value: IfAny(self.value.as_ref()),
            germ: IfAny(self.moved.as_ref().filter(|_| !self.others.is_empty())),
            jet_order: IfAny(self.truncation.map(|truncation| truncation.order)),
        }
    }
}

/// With the `parameters` after the other variables; one that `f` lacks is added. A plane curve leaves out unused ones.
fn rearranged(f: &Polynomial, parameters: &[&str], is_plane_curve: bool) -> Result<Polynomial> {
    let old = f.variable_names();
    let mut names = Vec::from_iter(old.iter().map(String::as_str).filter(|name| !parameters.contains(name)));
    let place = |name: &str| old.iter().position(|own| own == name).unwrap_or(old.len());
    while is_plane_curve
        && names.len() > 2
        && let Some(unused) = names.iter().rposition(|name| f.monomials().all(|m| m.exponent(place(name)) == 0))
    {
        names.remove(unused);
    }
    names.extend(parameters);
    if names == old {
        return Ok(f.clone());
    }
    let places = Vec::from_iter(names.iter().map(|name| place(name)));
    let moved = f
        .to_numbers()?
        .relabelled(|m| Some(Exponents::from_exponents(places.iter().map(|&place| m.exponent(place) as u32))));
    Ok(Polynomial::of_numbers(f.field(), Variables::Named(names.into_iter().map(String::from).collect()), &moved))
}

fn is_infinity(text: &str) -> bool {
    ["infinity", "inf", "oo", "∞", "\\infty"].contains(&text.trim().to_lowercase().as_str())
}

/// The entries of a list, which may stand in brackets.
fn coordinates(list: &str) -> impl Iterator<Item = &str> {
    let list = list.trim();
    let inner = list.strip_prefix(['(', '[', '{']).and_then(|rest| rest.strip_suffix([')', ']', '}']));
    // In `(1+t)/2, (1-t)` the first bracket does not match the last.
    let enclosed = inner.filter(|inner| depths(inner).all(|depth| depth >= 0)).unwrap_or(list);
    entries(enclosed)
}

/// The parts between the commas that stand outside all brackets.
pub fn entries(enclosed: &str) -> impl Iterator<Item = &str> {
    let mut depths = depths(enclosed);
    let commas = enclosed.char_indices().filter(move |&(_, character)| depths.next() == Some(0) && character == ',');
    let ends = commas.map(|(index, _)| index).chain([enclosed.len()]);
    ends.scan(0, move |start, end| Some(&enclosed[std::mem::replace(start, end + 1)..end]))
}

/// How many brackets are open after each character.
fn depths(text: &str) -> impl Iterator<Item = isize> {
    text.chars().scan(0, |depth, character| {
        *depth += isize::from("([{".contains(character)) - isize::from(")]}".contains(character));
        Some(*depth)
    })
}
