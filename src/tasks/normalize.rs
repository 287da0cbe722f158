//! The answer of `normalize`.

use serde_json::{Value, json};

use super::answer::{Answer, Style, texts};
use super::input::Input;
use super::request::Request;
use crate::algebra::poly::Polynomial;
use crate::error::Result;
use crate::limits::Limits;
use crate::variety::{IntegralBasis, normalize_curve};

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
    fn add_keys(&self, object: &mut Value) {
        let element = |(numerator, denominator): (&Polynomial, &Polynomial)| json!({ "numerator": numerator.to_string(), "denominator": denominator.to_string() });
        object["integral_basis"] = self.elements().map(element).collect();
        object["conductor"] = texts(&self.conductor).into();
        if let Some(differentials) = &self.differentials {
            object["differentials"] = texts(differentials).into();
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
            Some(list) => {
                let (count, form) = (list.len(), style.math(format_args!("h d{x} / (df/d{y})")));
                lines.push(format!("holomorphic differentials {form}: {count}, with {} one of", style.math("h")));
                lines.extend(list.iter().map(|h| format!("  {}", style.math(h))));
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
