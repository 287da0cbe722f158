//! What `curve --charts` adds.

use super::answer::Style;
use super::tree::{Value, list, record};
use crate::algebra::{Field, Polynomial};
use crate::germ::curve::PointBlowUp;

/// That of the generator of a `step`, if its field is larger than that of the curve.
fn minimal_polynomial(step: &PointBlowUp) -> Option<Polynomial> {
    (step.count > 1).then(|| step.shift.field()).and_then(Field::minimal_polynomial)
}

pub fn tree(steps: &[PointBlowUp]) -> Value {
    list(steps.iter().map(|step| {
        record! {
            parent: step.origin.map(|origin| origin.0),
            chart: step.origin.map(|origin| origin.1),
            shift: &step.shift,
            count: step.count,
            minimal_polynomial: minimal_polynomial(step),
            multiplicity: step.multiplicity,
            charts: &step.charts[..],
        }
    }))
}

pub fn lines(steps: &[PointBlowUp], style: Style) -> Vec<String> {
    let mut lines = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let names = step.charts[0].variable_names();
        let place = step.origin.map_or_else(
            || "the point".into(),
            |(parent, chart)| format!("(0, {}) in chart {chart} of blow-up {parent}", style.math(&step.shift)),
        );
        let roots =
            minimal_polynomial(step).map(|minimal| format!(", where {}", style.math(format_args!("{minimal} = 0"))));
        lines.push(format!(
            "blow-up {index}, of {place}{}; multiplicity {}",
            roots.unwrap_or_default(),
            step.multiplicity
        ));
        for (chart, equation) in step.charts.iter().enumerate() {
            let change = style.math(format_args!("{} -> {}*{}", names[1 - chart], names[0], names[1]));
            lines.push(format!(
                "  chart {chart}, {change}: {}, divisor {}",
                style.math(format_args!("{equation} = 0")),
                style.math(format_args!("{} = 0", names[chart]))
            ));
        }
    }
    lines
}
