//! The answer of `normalize`.

use super::answer::{Answer, Style};
use super::input::Input;
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::Polynomial;
use crate::variety::{IntegralBasis, normalize_curve};
use crate::{Limits, Result};

struct Normalized {
    variables: Vec<String>,
    basis: IntegralBasis,
    conductor: Vec<Polynomial>,
    differentials: Option<Vec<Polynomial>>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let curve = normalize_curve(&input.f, limits)?;
    Ok(Box::new(Normalized {
        variables: input.f.variable_names(),
        basis: curve.integral_basis(limits)?,
        conductor: curve.conductor().to_vec(),
        differentials: request.differentials.then(|| curve.differentials(limits)).transpose()?,
    }))
}

impl Normalized {
    fn elements(&self) -> impl Iterator<Item = (&Polynomial, &Polynomial)> {
        self.basis.numerators().iter().zip(self.basis.denominators())
    }
}

impl Answer for Normalized {
    fn tree(&self) -> Value {
        record! {
            integral_basis: list(self.elements().map(|(above, below)| record! { numerator: above, denominator: below })),
            conductor: &self.conductor[..],
            differentials: IfAny(self.differentials.as_deref()),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let (x, y) = (&self.variables[0], &self.variables[1]);
        let mut lines = vec![format!("integral basis over the polynomials in {}:", style.math(x))];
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
