//! Answers as JSON, one object a line. The keys are part of the interface.

use germkit::{Branches, Equation, ErrorKind, Polynomial};
use serde_json::{Value, json};

use crate::job::{Classified, Curve, Failure};
use crate::text::monomial_of;

pub fn kind_name(kind: ErrorKind) -> &'static str {
    match kind {
        ErrorKind::Syntax => "syntax",
        ErrorKind::InvalidArgument => "invalid_argument",
        ErrorKind::Zero => "zero",
        ErrorKind::NotSingular => "not_singular",
        ErrorKind::NotIsolated => "not_isolated",
        ErrorKind::CorankTooHigh => "corank_too_high",
        ErrorKind::ModalityTooHigh => "modality_too_high",
        ErrorKind::LimitReached => "limit_reached",
        ErrorKind::TimedOut => "timed_out",
        _ => "internal",
    }
}

fn line_of(object: &Value) -> String {
    serde_json::to_string(object).unwrap_or_default() + "\n"
}

fn texts(polynomials: &[Polynomial]) -> Vec<String> {
    polynomials.iter().map(Polynomial::to_string).collect()
}

pub fn failure(input: &str, line: Option<u64>, failure: &Failure) -> String {
    let Failure { kind, message, column } = failure;
    line_of(&json!({ "input": input, "line": line, "error": { "kind": kind, "message": message, "column": column } }))
}

pub fn classified(input: &str, f: &Polynomial, answer: &Classified) -> String {
    let summary = answer.classification.summary();
    let mut object = json!({
        "input": input,
        "variables": f.variable_names(),
        "complex_type": summary.complex_type(),
        "corank": summary.corank(),
        "milnor_number": summary.milnor_number(),
        "modality": summary.modality(),
        "determinacy": summary.determinacy(),
    });
    if answer.over_reals {
        object["inertia_index"] = summary.inertia_index().into();
    }
    object["equations"] = answer.classification.equations().iter().map(equation).collect();
    if let Some(proof) = &answer.certificate {
        object["certificate"] =
            json!({ "form": proof.form().to_string(), "images": texts(proof.images()), "degree": proof.degree() });
    }
    line_of(&object)
}

fn equation(equation: &Equation) -> Value {
    let moduli = equation.moduli().iter().zip(equation.decimal_moduli()).map(|(modulus, decimal)| {
        json!({ "monomial": monomial_of(modulus), "value": modulus.value().to_string(), "decimal": decimal })
    });
    let mut object = json!({
        "type": equation.type_name(),
        "equation": equation.to_string(),
        "moduli": moduli.collect::<Value>(),
        "minimal_polynomial": equation.minimal_polynomial().map(Polynomial::to_string),
        "interval": equation.interval().map(|(lower, upper)| [lower.to_string(), upper.to_string()]),
    });
    if let Some(generator) = equation.generator() {
        object["generator"] = generator.to_string().into();
    }
    object
}

pub fn curve(input: &str, f: &Polynomial, answer: &Curve) -> String {
    let mut object = json!({
        "input": input,
        "variables": f.variable_names(),
        "milnor_number": answer.invariants.milnor_number(),
        "delta": answer.invariants.delta(),
        "branches": answer.invariants.branches(),
    });
    if let Some(branches) = &answer.branches {
        object["branch_sets"] = branch_sets(branches);
        object["intersections"] = json!(branches.intersections());
    }
    if let Some(conductor) = &answer.conductor {
        object["conductor"] = texts(conductor).into();
    }
    if let Some(ring) = &answer.normalization {
        object["normalization"] =
            json!({ "numerators": texts(ring.numerators()), "denominator": ring.denominator().to_string() });
    }
    line_of(&object)
}

fn branch_sets(branches: &Branches) -> Value {
    let sets = branches.sets().iter().map(|set| {
        json!({
            "count": set.count(),
            "multiplicity": set.multiplicity(),
            "characteristic_exponents": set.characteristic_exponents(),
            "semigroup_generators": set.semigroup_generators(),
            "delta": set.delta(),
        })
    });
    sets.collect()
}
