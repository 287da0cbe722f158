//! Answers for people to read.

use std::fmt::Display;

use germkit::{Equation, Modulus, Polynomial};

use crate::job::{Classified, Curve, Failure};

/// How much of the input is shown, as a heading or around an error.
const SHOWN_CHARACTERS: usize = 100;

fn joined(items: &[impl Display]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

/// The part of `input` that starts after `skipped` characters, safe to send to a terminal.
fn excerpt(input: &str, skipped: usize) -> String {
    let mut rest = input.chars().skip(skipped).map(|character| if character.is_control() { ' ' } else { character });
    let shown: String = rest.by_ref().take(SHOWN_CHARACTERS).collect();
    shown + if rest.next().is_some() { "…" } else { "" }
}

/// The input, with the `lines` indented below it.
fn block(input: &str, lines: &[String]) -> String {
    lines.iter().fold(excerpt(input.trim(), 0) + "\n", |block, line| block + "  " + line + "\n")
}

pub fn failure(input: &str, line: Option<u64>, failure: &Failure) -> String {
    let place = line.map_or_else(String::new, |line| format!("line {line}: "));
    let pointer = failure.column.map_or_else(String::new, |column| {
        let skipped = column.saturating_sub(SHOWN_CHARACTERS * 3 / 4);
        format!("  {}\n  {:>width$}\n", excerpt(input, skipped), "^", width = column - skipped)
    });
    format!("germkit: {place}{}\n{pointer}", failure.message)
}

pub fn monomial_of(modulus: &Modulus) -> String {
    let (i, j) = modulus.exponents();
    let powers = [("x", i), ("y", j)].into_iter().filter(|power| power.1 > 0);
    powers
        .map(|(name, exponent)| if exponent == 1 { name.into() } else { format!("{name}^{exponent}") })
        .collect::<Vec<_>>()
        .join("*")
}

pub fn classified(input: &str, f: &Polynomial, answer: &Classified) -> String {
    let summary = answer.classification.summary();
    let inertia =
        if answer.over_reals { format!(", inertia index {}", summary.inertia_index()) } else { String::new() };
    let mut lines = vec![format!(
        "corank {}{inertia}, Milnor number {}, modality {}, determinacy {}",
        summary.corank(),
        summary.milnor_number(),
        summary.modality(),
        summary.determinacy()
    )];
    lines.extend(answer.classification.equations().iter().flat_map(equation));
    if let Some(proof) = &answer.certificate {
        lines.push(format!("certificate: up to degree {}, this change gives {}", proof.degree(), proof.form()));
        lines.extend(f.variable_names().iter().zip(proof.images()).map(|(name, image)| format!("  {name} -> {image}")));
    }
    block(input, &lines)
}

fn equation(equation: &Equation) -> Vec<String> {
    let mut lines = vec![format!("{}: {equation}", equation.type_name())];
    lines.extend(equation.minimal_polynomial().map(|minimal| match equation.interval() {
        Some((lower, upper)) => format!("  a is the root of {minimal} between {lower} and {upper}"),
        None => format!("  a is any root of {minimal}"),
    }));
    let moduli = equation.moduli().iter().zip(equation.decimal_moduli());
    lines.extend(
        moduli.map(|(modulus, decimal)| {
            format!("  modulus of {}: {} ≈ {decimal}", monomial_of(modulus), modulus.value())
        }),
    );
    lines
}

pub fn curve(input: &str, answer: &Curve) -> String {
    let numbers = &answer.invariants;
    let mut lines = vec![format!(
        "Milnor number {}, delta {}, branches {}",
        numbers.milnor_number(),
        numbers.delta(),
        numbers.branches()
    )];
    if let Some(branches) = &answer.branches {
        let mut last = 0;
        for set in branches.sets() {
            let first = last + 1;
            last += set.count();
            let which =
                if first == last { format!("branch {first}") } else { format!("conjugate branches {first} to {last}") };
            lines.push(format!(
                "{which}: multiplicity {}, characteristic exponents ({}), semigroup <{}>, delta {}",
                set.multiplicity(),
                joined(set.characteristic_exponents()),
                joined(set.semigroup_generators()),
                set.delta()
            ));
        }
        if last > 1 {
            lines.push("intersection multiplicities:".into());
            lines.extend(branches.intersections().iter().map(|row| format!("  {}", joined(row))));
        }
    }
    lines.extend(answer.conductor.iter().map(|conductor| format!("conductor: <{}>", joined(conductor))));
    lines.extend(
        answer
            .normalization
            .iter()
            .map(|ring| format!("normalization: <{}> / ({})", joined(ring.numerators()), ring.denominator())),
    );
    block(input, &lines)
}
