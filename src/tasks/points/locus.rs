//! The components of a singular locus, as an answer has them.

use crate::algebra::{Multivariate, Polynomial, Variables};
use crate::tasks::answer::Style;
use crate::tasks::tree::{IfAny, Value, record};
use crate::variety::problem::unused_name;
use crate::variety::{Component, SingularPoints};

/// The critical value; or a letter for it, and its minimal polynomial.
fn value(component: &Component, found: &SingularPoints) -> Option<(Polynomial, Option<Polynomial>)> {
    let (minimal, f) = (component.value.as_ref()?, found.polynomial());
    let written = |g: Multivariate| {
        Polynomial::of_numbers(f.field(), Variables::Global([unused_name(f, &["a", "b", "c"])].into()), &g)
    };
    Some(match minimal.degree() {
        1 => (written(Multivariate::constant(&minimal.only_root())), None),
        _ => (written(Multivariate::variable(0)), Some(written(Multivariate::of_univariate(minimal).primitive()))),
    })
}

pub fn tree(component: &Component, found: &SingularPoints) -> Value {
    let (value, minimal) = value(component, found).unzip();
    let minimal = minimal.flatten();
    record! {
        dimension: component.dimension,
        degree: component.degree,
        equations: &component.equations[..],
        transversal_type: component.transversal_type(),
        milnor_number: component.transversal.milnor_number,
        value: IfAny(found.is_critical().then_some(value)),
        minimal_polynomial: IfAny(found.is_critical().then_some(minimal)),
        extremum: IfAny(found.is_critical().then(|| component.extremum.map(crate::Extremum::name))),
    }
}

pub fn line(component: &Component, found: &SingularPoints, style: Style) -> String {
    let Component { dimension, degree, equations, transversal, .. } = component;
    let name = transversal.complex_type.as_ref().map_or_else(|| super::unnamed(transversal), |name| style.math(name));
    let zeros = Vec::from_iter(equations.iter().map(Polynomial::to_string)).join(" = ");
    let mut line = format!(
        "dimension {dimension}, degree {degree}, transversally {name}: {}",
        style.math(format_args!("{zeros} = 0"))
    );
    if let Some((value, minimal)) = value(component, found) {
        line += &format!("; value {}", style.math(value));
        line.extend(minimal.map(|minimal| format!(", where {}", style.math(format_args!("{minimal} = 0")))));
    }
    line.extend(component.extremum.map(|own| format!("; a {} where it is real", own.name())));
    line
}
