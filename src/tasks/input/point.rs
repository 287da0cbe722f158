//! The point at which a problem is looked at.

use crate::algebra::{Field, Polynomial, Variables};
use crate::tasks::answer::Style;
use crate::tasks::request::Request;
use crate::tasks::tree::{IfAny, Value, record};
use crate::variety::problem::Problem;
use crate::{Error, Limits, Result};

/// The value of `x` above which the places of a curve are sought.
pub enum Abscissa {
    /// A constant polynomial.
    Finite(Polynomial),
    Infinity,
}

/// The numbers in the options.
pub struct Numbers {
    pub coordinates: Option<Vec<Polynomial>>,
    pub over: Option<Abscissa>,
    /// That of the last one, which holds the others.
    pub field: Field,
}

impl Numbers {
    pub fn read(request: &Request, field: &Field, limits: &Limits) -> Result<Self> {
        let mut field = field.clone();
        let mut number = |text: &str, option: &str| -> Result<Polynomial> {
            let value = Polynomial::parse_over(text, None, &field, limits).map_err(|error| error.within(option))?;
            if value.degree() > 0 {
                return Err(Error::invalid(format_args!("in {option}: {value} is not a number")));
            }
            field = value.field().clone();
            Ok(value)
        };
        let coordinates = match &request.point {
            Some(list) => Some(coordinates(list).map(|text| number(text, "the point")).collect::<Result<_>>()?),
            None => None,
        };
        let over = match &request.over {
            Some(text) if is_infinity(text) => Some(Abscissa::Infinity),
            Some(text) => Some(Abscissa::Finite(number(text, "the value of x")?)),
            None => None,
        };
        Ok(Self { coordinates, over, field })
    }
}

pub struct Centre {
    /// Constant polynomials. Those of a projective point are the ones in its chart.
    pub coordinates: Vec<Polynomial>,
    /// The homogeneous variables, and the homogeneous coordinates. The last that is not zero is 1.
    projective: Option<(Vec<String>, Vec<Polynomial>)>,
}

impl Centre {
    pub fn affine(coordinates: Vec<Polynomial>) -> Self {
        Self { coordinates, projective: None }
    }

    /// At a projective point, the `problem` becomes its chart there.
    pub fn of(coordinates: Vec<Polynomial>, problem: &mut Problem, request: &Request, limits: &Limits) -> Result<Self> {
        if !request.has_projective_point() {
            if problem.parameters > 0 && coordinates.len() != problem.variables() {
                return Err(wrong_length(&problem.variable_names()));
            }
            return Ok(Self::affine(coordinates));
        } else if problem.function.is_some() {
            return Err(Error::invalid("a polynomial is no function on projective space; give an affine point"));
        }
        let whole = if coordinates.len() > problem.variables() {
            problem.closure(limits)?
        } else {
            problem.homogeneous(limits)?
        };
        if coordinates.len() != whole.variables() {
            return Err(wrong_length(&whole.variable_names()));
        }
        let last = coordinates.iter().rposition(|value| !value.is_zero());
        let last = last.ok_or_else(|| Error::invalid("a projective point has a coordinate that is not zero"))?;
        let scaled =
            coordinates.iter().map(|value| value.divided_by(&coordinates[last])).collect::<Result<Vec<_>>>()?;
        *problem = whole.chart(last)?;
        let coordinates = [&scaled[..last], &scaled[last + 1..]].concat();
        Ok(Self { coordinates, projective: Some((whole.variable_names(), scaled)) })
    }

    pub fn moved_to_origin(&self, problem: &Problem, limits: &Limits) -> Result<Problem> {
        let mut point = self.coordinates.clone();
        point.resize(point.len() + problem.parameters, Polynomial::new(Variables::Default(0), Vec::new()));
        let name = format!("the point {}", self.phrase(Style::PLAIN));
        problem.mapped(|f| Ok(f.at(&point, limits)?.centred_at(name.clone())))
    }

    pub fn phrase(&self, style: Style) -> String {
        let (coordinates, separator) =
            self.projective.as_ref().map_or((&self.coordinates, ", "), |own| (&own.1, " : "));
        format!("({})", style.math(Vec::from_iter(coordinates.iter().map(Polynomial::to_string)).join(separator)))
    }

    pub fn tree(&self) -> Value {
        record! {
            point: &self.coordinates[..],
            homogeneous_variables: IfAny(self.projective.as_ref().map(|own| &own.0[..])),
            projective_point: IfAny(self.projective.as_ref().map(|own| &own.1[..])),
        }
    }
}

pub fn wrong_length(variables: &[String]) -> Error {
    Error::invalid(format_args!("the point needs one coordinate for each of {}", variables.join(", ")))
}

fn is_infinity(text: &str) -> bool {
    ["infinity", "inf", "oo", "∞", "\\infty"].contains(&text.trim().to_lowercase().as_str())
}

/// The entries of a list, which may stand in brackets.
pub fn coordinates(list: &str) -> impl Iterator<Item = &str> {
    let list = list.trim();
    let inner = list.strip_prefix(['(', '[', '{']).and_then(|rest| rest.strip_suffix([')', ']', '}']));
    // In `(1+t)/2, (1-t)` the first bracket does not match the last.
    let enclosed = inner.filter(|inner| depths(inner).all(|depth| depth >= 0)).unwrap_or(list);
    parts(enclosed, if list.contains(':') { ':' } else { ',' })
}

/// The parts between the commas that stand outside all brackets.
pub fn entries(enclosed: &str) -> impl Iterator<Item = &str> {
    parts(enclosed, ',')
}

fn parts(enclosed: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut depths = depths(enclosed);
    let cuts =
        enclosed.char_indices().filter(move |&(_, character)| depths.next() == Some(0) && character == separator);
    let ends = cuts.map(|(index, _)| index).chain([enclosed.len()]);
    ends.scan(0, move |start, end| Some(&enclosed[std::mem::replace(start, end + 1)..end]))
}

/// How many brackets are open after each character.
fn depths(text: &str) -> impl Iterator<Item = isize> {
    text.chars().scan(0, |depth, character| {
        *depth += isize::from("([{".contains(character)) - isize::from(")]}".contains(character));
        Some(*depth)
    })
}
