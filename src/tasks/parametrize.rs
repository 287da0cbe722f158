//! The answer of `parametrize`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::request::Request;
use super::tree::{Value, list, record};
use crate::algebra::Multivariate;
use crate::algebra::ideal::Equations;
use crate::variety::problem::{Problem, Space, is_homogeneous};
use crate::variety::rational::{Completion, RationalCurve, claimed_in_space, claimed_parametrization};
use crate::{Claim, Error, Limits, Result};

struct Parametrized {
    curve: RationalCurve,
    variables: Vec<String>,
    is_over_rationals: bool,
}

/// The form of a plane curve, and whether it is projective as it was asked. A form in three variables always is.
pub fn plane_form(input: &Input, request: &Request, job: &str, limits: &Limits) -> Result<(Problem, bool)> {
    let f = input.plane_curve(job, limits)?;
    let (count, is_form) = (f.variable_count(), f.variable_count() == 3 && is_homogeneous(&f));
    let problem = Problem::of_equations(vec![f], Space::Projective);
    match count {
        3 if is_form => Ok((problem, true)),
        2 => Ok((problem.closure(limits)?, request.projective)),
        _ => Err(Error::invalid(format_args!(
            "{job} belongs to a curve in the plane, which has 2 variables or is homogeneous in 3"
        ))),
    }
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let problem = input.problem.simplified(limits)?;
    let is_plane = problem.has_one_polynomial() || !problem.angles.is_empty();
    let (variables, found) =
        if is_plane { in_plane(input, request, limits)? } else { in_space(problem, request, limits)? };
    let is_over_rationals = *input.field() == crate::Field::rationals();
    answered(found.map(|curve| Parametrized { curve, variables, is_over_rationals }))
}

/// The names of the coordinates, and the parametrization.
type Found = (Vec<String>, Claim<RationalCurve>);

fn in_plane(input: &Input, request: &Request, limits: &Limits) -> Result<Found> {
    let (whole, is_projective) = plane_form(input, request, "a parametrization", limits)?;
    let (mut variables, f) = (whole.variable_names(), whole.chart(2)?.equations.swap_remove(0));
    if f.degree() < whole.degree() {
        return Err(at_infinity("the line", &variables[2], whole.degree() == 1));
    }
    variables.truncate(2 + usize::from(is_projective));
    let found = claimed_parametrization(&f, variables.get(2).map(String::as_str), request.proof, limits)?;
    Ok((variables, found))
}

fn in_space(problem: Problem, request: &Request, limits: &Limits) -> Result<Found> {
    if !request.projective && problem.denominator.is_none() {
        return Ok((problem.variable_names(), claimed_in_space(&problem, None, request.proof, limits)?));
    }
    let whole = if request.projective { problem.homogeneous(limits)? } else { problem.closure(limits)? };
    let (mut variables, last) = (whole.variable_names(), whole.variables() - 1);
    let (equations, chart) = (Equations::of(&whole.equations, limits)?, whole.chart(last)?);
    if equations.and([Multivariate::variable(last)]).hilbert()?.is_some_and(|cone| cone.dimension == 2) {
        match Equations::of(&chart.equations, limits)?.hilbert()? {
            Some(rest) if rest.dimension > 1 => {}
            rest => return Err(at_infinity("the curve in", &variables[last], rest.is_none())),
        }
    }
    variables.truncate(last + usize::from(request.projective));
    let found = claimed_in_space(&chart, variables.get(last).map(String::as_str), request.proof, limits)?;
    Ok((variables, found))
}

/// For a component on which the `last` variable vanishes.
fn at_infinity(subject: &str, last: &str, is_all: bool) -> Error {
    let advice = if is_all { "put another variable last (--vars)" } else { "a parametrization covers only one" };
    Error::invalid(format_args!("{subject} {last} = 0 is a component; {advice}"))
}

fn name(completion: &Completion) -> String {
    match completion {
        Completion::Prime(prime) => prime.to_string(),
        Completion::Infinity => "infinity".into(),
    }
}

impl Answer for Parametrized {
    fn tree(&self) -> Value {
        let curve = &self.curve;
        let obstruction = |own: &Completion| name(own).parse().map_or_else(|_| name(own).into(), Value::Integer);
        record! {
            parameter: curve.denominator.variable_names().swap_remove(0),
            coordinates: &curve.coordinates[..],
            denominator: &curve.denominator,
            inverse: curve.inverse.to_string(),
            minimal_polynomial: curve.minimal_polynomial.as_ref(),
            obstructions: curve.obstructions.as_ref().map(|all| list(all.iter().map(obstruction))),
            least_field: curve.is_field_least,
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let curve = &self.curve;
        let coordinates = self.variables.iter().zip(&curve.quotients);
        let mut lines = Vec::from_iter(coordinates.map(|(name, value)| style.math(format_args!("{name} = {value}"))));
        lines.extend(
            curve
                .minimal_polynomial
                .iter()
                .map(|minimal| format!("where {}", style.math(format_args!("{minimal} = 0")))),
        );
        lines.push(format!(
            "inverse: {}",
            style.math(format_args!("{} = {}", curve.denominator.variable_names()[0], curve.inverse))
        ));
        match &curve.obstructions {
            Some(all) if !all.is_empty() => {
                lines.push(format!(
                    "Q does not suffice: no smooth point at {}",
                    Vec::from_iter(all.iter().map(name)).join(", ")
                ));
            }
            _ if curve.is_field_least => {}
            _ if self.is_over_rationals => {
                lines.push("the field may not be the least, as a number could not be factored".into())
            }
            _ => lines.push("the field may not be the least, as no point was found in the given one".into()),
        }
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.curve]
    }
}
