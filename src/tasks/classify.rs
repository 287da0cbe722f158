//! The answers of `real` and `complex`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::field::spelled_generator;
use super::input::Input;
use super::relative::RelativeRoot;
use super::request::{Request, Task};
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{Field, Polynomial, Variables, decimal, spelling};
use crate::germ::arnold::classify::{Equation, Modulus};
use crate::germ::forms::{Certificate, Classification, classify_complex, classify_real, rational_normal_form};
use crate::{Claim, Limits, Result};

struct NormalForms {
    over_reals: bool,
    field: Field,
    variables: Variables,
    classification: Classification,
    certificate: Option<Certificate>,
    /// Over the field of the input. The text shows it in place of an equation that fills pages.
    short_form: Option<Polynomial>,
}

/// About so many digits of an equation are shown.
const MAX_SHOWN_DIGITS: u64 = 1500;

fn is_long(equation: &Equation) -> bool {
    let terms = equation.polynomial().flat_terms();
    equation.minimal_polynomial().is_some()
        && terms.iter().map(|term| 8 + term.1.log_size() / 3).sum::<u64>() > MAX_SHOWN_DIGITS
}

fn short_form_lines(equation: &Equation, form: &Polynomial, style: Style) -> [String; 2] {
    let degree = equation.minimal_polynomial().map_or(1, Polynomial::degree);
    [
        format!("{}: equivalent to {}", type_phrase(equation, style), style.math(form)),
        format!("  its normal form is long, over a field of degree {degree}; the JSON has it under `equations`"),
    ]
}

fn type_phrase(equation: &Equation, style: Style) -> String {
    named(equation.type_name()).map_or_else(|| "without a name".into(), |name| style.math(name))
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let (f, over_reals) = (input.germ(), request.task == Task::Real);
    let classification = if over_reals { classify_real(f, limits)? } else { classify_complex(f, limits)? };
    let certificate = request.certificate.then(|| rational_normal_form(f, limits)).transpose()?;
    let short_form = match &certificate {
        _ if over_reals || !classification.equations().iter().any(is_long) => None,
        Some(certificate) => Some(certificate.form().clone()),
        None => Some(rational_normal_form(f, limits)?.form().clone()),
    };
    let (field, variables) = (f.field().clone(), f.variables().clone());
    answered(Claim::proved(NormalForms { over_reals, field, variables, classification, certificate, short_form }))
}

impl Answer for NormalForms {
    fn tree(&self) -> Value {
        let summary = self.classification.summary();
        let certificate =
            |proof: &Certificate| record! { form: proof.form(), images: proof.images(), degree: proof.degree() };
        record! {
            complex_type: named(summary.complex_type()),
            newton_boundary: IfAny(summary.newton_boundary().map(|all| list(all.iter().map(|&(i, j)| list([i, j]))))),
            corank: summary.corank(),
            milnor_number: summary.milnor_number(),
            modality: summary.modality(),
            determinacy: summary.determinacy(),
            inertia_index: IfAny(self.over_reals.then(|| summary.inertia_index())),
            equations: list(self.classification.equations().iter().map(equation_tree)),
            certificate: IfAny(self.certificate.as_ref().map(certificate)),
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
        if let Some(vertices) = summary.newton_boundary() {
            lines.push(format!(
                "Newton boundary: {}",
                style.list(&Vec::from_iter(vertices.iter().map(|(i, j)| format!("({i}, {j})"))))
            ));
        }
        for equation in self.classification.equations() {
            match &self.short_form {
                Some(form) => lines.extend(short_form_lines(equation, form, style)),
                None => lines.extend(self.equation_lines(equation, style)),
            }
        }
        if let (true, None, Some(root)) = (self.over_reals, self.field.radicals(), self.field.real_root()) {
            let name = self.field.generator_name().unwrap_or_default();
            lines.push(format!("for {}", style.math(format_args!("{name} ≈ {}", decimal::of_real_root(root)))));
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

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.classification, &self.certificate]
    }

    fn is_decided_below(&self, degree: u64, _: &Input, _: &Limits) -> Result<bool> {
        let of_certificate = self.certificate.as_ref().map_or(0, Certificate::degree);
        Ok(self.classification.summary().determinacy().max(of_certificate) < degree)
    }
}

fn named(name: &str) -> Option<&str> {
    (!name.is_empty()).then_some(name)
}

fn monomial_of(modulus: &Modulus) -> String {
    let names = ["x", "y", "z"].into_iter().enumerate();
    let powers = names.filter_map(|(index, name)| spelling::power(name, modulus.exponent(index).into()));
    powers.collect::<Vec<_>>().join("*")
}

fn equation_tree(equation: &Equation) -> Value {
    let modulus = |(modulus, decimal): (&Modulus, String)| record! { monomial: monomial_of(modulus), value: modulus.value(), decimal: decimal };
    record! {
        type: named(equation.type_name()),
        equation: equation.polynomial(),
        moduli: list(equation.moduli().iter().zip(equation.decimal_moduli()).map(modulus)),
        minimal_polynomial: equation.minimal_polynomial(),
        interval: equation.interval(),
        generator: IfAny(equation.generator()),
    }
}

impl NormalForms {
    fn equation_lines(&self, equation: &Equation, style: Style) -> Vec<String> {
        let root = RelativeRoot::of(equation, &self.field, style.root);
        let shown =
            |value: &Polynomial| root.as_ref().map_or_else(|| style.with_root(value), |root| root.rewritten(value));
        let form = match self.over_reals && self.classification.summary().corank() == 0 {
            true => self.squares(),
            false => shown(equation.polynomial()).to_string(),
        };
        let mut lines = vec![format!("{}: {}", type_phrase(equation, style), style.math(form))];
        match &root {
            Some(root) => {
                lines.extend(root.condition().map(|condition| {
                    format!("  {} is any number with {}", style.math(style.root), style.math(condition))
                }))
            }
            None => lines.extend(self.absolute_root(equation, style)),
        }
        for (modulus, decimal) in equation.moduli().iter().zip(equation.decimal_moduli()) {
            let exact = shown(modulus.value()).to_string();
            let value = style.math(if exact == decimal { exact } else { format!("{exact} ≈ {decimal}") });
            lines.push(format!("  modulus of {}: {value}", style.math(monomial_of(modulus))));
        }
        lines
    }

    /// The line that says which number `a` is, over Q.
    fn absolute_root(&self, equation: &Equation, style: Style) -> Option<String> {
        let (a, minimal) = (style.math(style.root), style.math(style.with_root(equation.minimal_polynomial()?)));
        Some(match (equation.interval(), equation.generator()) {
            (Some((lower, upper)), _) => {
                format!("  {a} is the root of {minimal} between {} and {}", style.math(lower), style.math(upper))
            }
            (None, Some(value)) => {
                let condition = format_args!("{} = {}", style.with_root(value), spelled_generator(&self.field)?);
                format!("  {a} is any root of {minimal} with {}", style.math(condition))
            }
            (None, None) => format!("  {a} is any root of {minimal}"),
        })
    }

    /// The real form of `A[1]`, whose equation is 0 because squares are left out of all equations.
    fn squares(&self) -> String {
        let positive = self.variables.count() - self.classification.summary().inertia_index();
        let square = |k: usize| format!("{}{}^2", if k < positive { '+' } else { '-' }, self.variables.name(k));
        (0..self.variables.count()).map(square).collect::<String>().trim_start_matches('+').into()
    }
}
