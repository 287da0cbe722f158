//! The answers of `real` and `complex`.

use serde_json::{Value, json};

use super::answer::{Answer, Style, texts};
use super::input::Input;
use super::request::{Request, Task};
use crate::classify::{
    Certificate, Classification, Equation, Modulus, classify_complex, classify_real, rational_normal_form,
};
use crate::error::Result;
use crate::limits::Limits;
use crate::series::Polynomial;

struct Classified {
    over_reals: bool,
    classification: Classification,
    certificate: Option<Certificate>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let (f, over_reals) = (input.germ(), request.task == Task::Real);
    let classification = if over_reals { classify_real(f, limits)? } else { classify_complex(f, limits)? };
    let certificate = request.certificate.then(|| rational_normal_form(f, limits)).transpose()?;
    Ok(Box::new(Classified { over_reals, classification, certificate }))
}

impl Answer for Classified {
    fn add_keys(&self, object: &mut Value) {
        let summary = self.classification.summary();
        object["complex_type"] = summary.complex_type().into();
        object["corank"] = summary.corank().into();
        object["milnor_number"] = summary.milnor_number().into();
        object["modality"] = summary.modality().into();
        object["determinacy"] = summary.determinacy().into();
        if self.over_reals {
            object["inertia_index"] = summary.inertia_index().into();
        }
        object["equations"] = self.classification.equations().iter().map(equation_object).collect();
        if let Some(proof) = &self.certificate {
            object["certificate"] =
                json!({ "form": proof.form().to_string(), "images": texts(proof.images()), "degree": proof.degree() });
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let summary = self.classification.summary();
        let inertia =
            if self.over_reals { format!(", inertia index {}", summary.inertia_index()) } else { String::new() };
        let mut lines = vec![format!(
            "corank {}{inertia}, Milnor number {}, modality {}, determinacy {}",
            summary.corank(),
            summary.milnor_number(),
            summary.modality(),
            summary.determinacy()
        )];
        for equation in self.classification.equations() {
            lines.extend(equation_lines(equation, style));
        }
        if let Some(proof) = &self.certificate {
            let (degree, form) = (proof.degree(), style.math(proof.form()));
            lines.push(format!("certificate: up to degree {degree}, this change gives {form}"));
            for (name, image) in proof.form().variable_names().iter().zip(proof.images()) {
                lines.push(format!("  {}", style.math(format_args!("{name} -> {image}"))));
            }
        }
        lines
    }
}

fn monomial_of(modulus: &Modulus) -> String {
    let (i, j) = modulus.exponents();
    let powers = [("x", i), ("y", j)].into_iter().filter(|power| power.1 > 0);
    powers
        .map(|(name, exponent)| if exponent == 1 { name.into() } else { format!("{name}^{exponent}") })
        .collect::<Vec<_>>()
        .join("*")
}

fn equation_object(equation: &Equation) -> Value {
    let moduli = equation.moduli().iter().zip(equation.decimal_moduli()).map(|(modulus, decimal)| {
        json!({ "monomial": monomial_of(modulus), "value": modulus.value().to_string(), "decimal": decimal })
    });
    let mut object = json!({
        "type": equation.type_name(),
        "equation": equation.to_string(),
        "moduli": moduli.collect::<Value>(),
        "minimal_polynomial": equation.minimal_polynomial().map(Polynomial::to_string),
        "interval": equation.interval().map(|(lower, upper)| texts(&[lower, upper])),
    });
    if let Some(generator) = equation.generator() {
        object["generator"] = generator.to_string().into();
    }
    object
}

fn equation_lines(equation: &Equation, style: Style) -> Vec<String> {
    let mut lines = vec![format!("{}: {}", style.math(equation.type_name()), style.math(equation))];
    if let Some(minimal) = equation.minimal_polynomial() {
        let (a, minimal) = (style.math("a"), style.math(minimal));
        lines.push(match equation.interval() {
            Some((lower, upper)) => {
                format!("  {a} is the root of {minimal} between {} and {}", style.math(lower), style.math(upper))
            }
            None => format!("  {a} is any root of {minimal}"),
        });
    }
    for (modulus, decimal) in equation.moduli().iter().zip(equation.decimal_moduli()) {
        let value = style.math(format_args!("{} ≈ {decimal}", modulus.value()));
        lines.push(format!("  modulus of {}: {value}", style.math(monomial_of(modulus))));
    }
    lines
}
