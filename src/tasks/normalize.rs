//! The answer of `normalize`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::Polynomial;
use crate::variety::problem::{Problem, Space};
use crate::variety::{IntegralBasis, normalize_curve};
use crate::{Claim, Error, Limits, Result};

struct Normalized {
    variables: Vec<String>,
    /// Of a projective curve: the equation where its last variable is 1.
    chart: Option<Polynomial>,
    basis: IntegralBasis,
    conductor: Vec<Polynomial>,
    differentials: Option<Vec<Polynomial>>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let mut f = input.plane_curve("an integral basis", limits)?;
    if request.projective {
        f = last_chart(f, limits)?;
    }
    let curve = normalize_curve(&f, limits)?;
    answered(Claim::proved(Normalized {
        variables: f.variable_names(),
        basis: curve.integral_basis(limits)?,
        conductor: curve.conductor().to_vec(),
        differentials: request.differentials.then(|| curve.differentials(limits)).transpose()?,
        chart: request.projective.then_some(f),
    }))
}

/// The affine part of a projective curve. It must meet every component, as the differentials belong to all of them.
fn last_chart(f: Polynomial, limits: &Limits) -> Result<Polynomial> {
    let whole = Problem::of_equations(vec![f], Space::Projective).homogeneous(limits)?;
    if whole.variables() != 3 {
        return Err(Error::invalid(format_args!(
            "a projective plane curve has 3 variables, not {}",
            whole.variables()
        )));
    }
    let chart = whole.chart(2)?.equations.swap_remove(0);
    if chart.degree() < whole.degree() {
        let last = whole.first().variables().name(2);
        return Err(Error::invalid(format_args!(
            "the line {last} = 0 is a component, and lies outside the chart {last} = 1; put another variable last (--vars)"
        )));
    }
    Ok(chart)
}

impl Normalized {
    fn elements(&self) -> impl Iterator<Item = (&Polynomial, &Polynomial)> {
        self.basis.numerators().iter().zip(self.basis.denominators())
    }
}

impl Answer for Normalized {
    fn tree(&self) -> Value {
        record! {
            chart: IfAny(self.chart.as_ref()),
            integral_basis: list(self.elements().map(|(above, below)| record! { numerator: above, denominator: below })),
            conductor: &self.conductor[..],
            differentials: IfAny(self.differentials.as_deref()),
        }
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.basis]
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let (x, y) = (&self.variables[0], &self.variables[1]);
        let mut lines =
            Vec::from_iter(self.chart.iter().map(|f| format!("in the chart {}", style.math(format_args!("{f} = 0")))));
        lines.push(format!("integral basis over the polynomials in {}:", style.math(x)));
        lines.extend(self.elements().map(|element| format!("  {}", style.math(fraction(element)))));
        lines.push(format!("conductor: <{}>", style.list(&self.conductor)));
        match self.differentials.as_deref() {
            None => {}
            Some([]) => lines.push("holomorphic differentials: none".into()),
            Some(all) => {
                let (count, form) = (all.len(), style.math(format_args!("h d{x} / (df/d{y})")));
                lines.push(format!("holomorphic differentials {form}: {count}, with {} one of", style.math("h")));
                lines.extend(all.iter().map(|h| format!("  {}", style.math(h))));
            }
        }
        lines
    }
}

fn fraction((numerator, denominator): (&Polynomial, &Polynomial)) -> String {
    let grouped = |part: &Polynomial| if part.monomials().len() > 1 { format!("({part})") } else { part.to_string() };
    match denominator.degree() {
        0 => numerator.to_string(),
        _ => format!("{} / {}", grouped(numerator), grouped(denominator)),
    }
}
