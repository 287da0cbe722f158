//! The answer of `parametrize`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::request::Request;
use super::tree::{Value, list, record};
use crate::variety::problem::{Problem, Space, is_homogeneous};
use crate::variety::rational::{Completion, RationalCurve, claimed_parametrization};
use crate::{Error, Limits, Result};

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
    let (whole, is_projective) = plane_form(input, request, "a parametrization", limits)?;
    let (mut variables, f) = (whole.variable_names(), whole.chart(2)?.equations.swap_remove(0));
    if f.degree() < whole.degree() {
        let last = &variables[2];
        let advice = if whole.degree() == 1 {
            "put another variable last (--vars)"
        } else {
            "a parametrization covers only one"
        };
        return Err(Error::invalid(format_args!("the line {last} = 0 is a component; {advice}")));
    }
    variables.truncate(2 + usize::from(is_projective));
    let found = claimed_parametrization(&f, variables.get(2).map(String::as_str), request.proof, limits)?;
    let is_over_rationals = *f.field() == crate::Field::rationals();
    answered(found.map(|curve| Parametrized { curve, variables, is_over_rationals }))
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
