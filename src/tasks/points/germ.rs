//! The options with which a germ task looks at a point that `points` has found.

use super::place::Writer;
use crate::algebra::{Polynomial, Variables};
use crate::tasks::answer::Style;
use crate::tasks::field::root_option;
use crate::tasks::input::Input;
use crate::tasks::tree::{IfAny, Value, record};
use crate::variety::{RealPoint, SingularPoint};

/// The `options` that change, where `null` takes one away; and perhaps another `input`.
///
/// It is about the `real` point, or else about any point of the `set`. `None` for angles, which are not algebraic.
pub fn link(set: &SingularPoint, real: Option<&RealPoint>, input: &Input, style: Style) -> Option<Value> {
    if !input.problem.angles.is_empty() {
        return None;
    }
    let joined = |write: &dyn Fn(&Polynomial) -> String| {
        Vec::from_iter(set.coordinates().iter().map(write)).join(if set.is_projective() { ":" } else { "," })
    };
    let place = record! { place: IfAny(real.map(RealPoint::decimal_coordinates)) };
    if set.count() == 1 {
        let writer = Writer::of(set.point_set(), style)?;
        return Some(place.and(record! { options: record! { at: joined(&|value| writer.quotient(value)) } }));
    }
    let quotient = |numerator: &Polynomial| {
        let (numerator, denominator) = (style.with_root(numerator), style.with_root(&set.denominator()));
        numerator
            .divided_by(&denominator)
            .map_or_else(|_| format!("({numerator})/({denominator})"), |own| own.to_string())
    };
    let options = record! {
        at: joined(&quotient),
        field: style.with_root(&set.minimal_polynomial()?),
        generator: style.root.to_string(),
        root: real.map(|point| root_option(&point.facts.root)),
    };
    let Some(generator) = set.point_set().generator() else { return Some(place.and(record! { options: options })) };

    // The field of the point takes the place of that of the input, whose generator is then an expression.
    let number = format!("({})", quotient(&generator));
    let statement = input.statement(|f| {
        let names = f.variable_names().into_iter().chain([number.clone()]);
        Polynomial::new(Variables::Global(names.collect()), f.flat_terms().to_vec()).to_string()
    });
    let (main, constraints) = statement.split_at(if input.problem.function.is_some() { 1 } else { statement.len() });
    let options = options.and(record! {
        on: (!constraints.is_empty()).then(|| constraints.join(", ")),
        by: Value::Null,
        vars: input.problem.variable_names().join(","),
        characteristic: input.field().is_finite().then(|| input.field().characteristic().to_string()),
    });
    Some(place.and(record! { input: main.join(", "), options: options }))
}
