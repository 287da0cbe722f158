//! Where the points of a set are, in words and formulas.

use super::SHORT;
use crate::algebra::{Polynomial, decimal};
use crate::tasks::answer::Style;
use crate::tasks::input::Input;
use crate::tasks::relative::RelativeRoot;
use crate::variety::set::PointSet;
use crate::variety::{RealPoint, SingularPoint};

/// Over a number field, larger sets are not even tried.
const MAX_SHOWN_COUNT: usize = 6;

pub fn tuple(coordinates: &[String], projective: bool) -> String {
    format!("({})", coordinates.join(if projective { " : " } else { ", " }))
}

/// For a message: where one `real` point of a `set` is.
pub fn exact_place(set: &SingularPoint, real: &RealPoint, input: &Input) -> String {
    let style = Style::new(input.first(), false);
    let place = place(set.point_set(), set.is_projective(), None, style);
    match (set.minimal_polynomial(), input.field().generator_name()) {
        (Some(minimal), None) => {
            let root = decimal::of_real_root(&real.facts.root);
            format!("{place}; --field '{}' --root {root} gives you that {}", style.with_root(&minimal), style.root)
        }
        _ => place,
    }
}

pub fn place_of(set: &SingularPoint, style: Style) -> String {
    place(set.point_set(), set.is_projective(), set.value(), style)
}

/// The exact coordinates and the critical value, if they are short.
pub fn place(set: &PointSet, projective: bool, value: Option<Polynomial>, style: Style) -> String {
    Exact::of(set, projective, value, style).map_or_else(|| LONG.into(), |exact| exact.phrase())
}

/// The parts of that phrase.
pub struct Exact {
    pub coordinates: String,
    pub value: Option<String>,
    /// The equation of the algebraic number in them.
    pub condition: Option<String>,
}

impl Exact {
    /// `None` if it is long.
    pub fn of(set: &PointSet, projective: bool, value: Option<Polynomial>, style: Style) -> Option<Self> {
        let notation = Writer::of(set, style)?;
        let coordinates = Vec::from_iter(set.coordinates(projective).iter().map(|value| notation.quotient(value)));
        let exact = Self {
            coordinates: style.math(labelled(&coordinates, &set.chart.variable_names(), projective)),
            value: value.as_ref().map(|value| style.math(notation.quotient(value))),
            condition: notation.condition.map(|condition| style.math(condition)),
        };
        let is_single = set.count == 1 && set.chart.field().numbers().degree() <= MAX_SHOWN_COUNT;
        (is_single || exact.phrase().len() <= SHORT).then_some(exact)
    }

    fn phrase(&self) -> String {
        let mut parts = vec![format!("at {}", self.coordinates)];
        parts.extend(self.value.iter().map(|value| format!("value {value}")));
        parts.extend(self.condition.iter().map(|condition| format!("where {condition}")));
        parts.join(", ")
    }
}

pub const LONG: &str = "with long coordinates, which the JSON has exactly";

/// As a tuple, unless that would not tell what they are: for one variable, or for cosines and sines.
pub fn labelled(coordinates: &[String], names: &[String], projective: bool) -> String {
    if projective || names.len() > 1 && !names.iter().any(|name| name.starts_with("cos(")) {
        return tuple(coordinates, projective);
    }
    Vec::from_iter(names.iter().zip(coordinates).map(|(name, value)| format!("{name} = {value}"))).join(", ")
}

/// Writes the numbers of a set over the field of the input.
pub struct Writer<'a> {
    style: Style,
    /// `None` over Q.
    root: Option<RelativeRoot<'a>>,
    denominator: Polynomial,
    /// The equation of `a`.
    condition: Option<String>,
}

impl<'a> Writer<'a> {
    /// `None` if that cannot be short.
    pub fn of(set: &'a PointSet, style: Style) -> Option<Self> {
        let (point, denominator) = (&set.point, set.denominator());
        let Some((minimal, generator)) = point.field.minimal().zip(point.generator.as_ref()) else {
            let condition = set.minimal_polynomial().map(|minimal| format!("{} = 0", style.with_root(&minimal)));
            return Some(Self { style, root: None, denominator: style.with_root(&denominator), condition });
        };
        if set.count > MAX_SHOWN_COUNT {
            return None;
        }
        let root = RelativeRoot::new(minimal, [generator, &point.denominator], set.chart.field(), style.root)?;
        Some(Self { style, denominator: root.rewritten(&denominator), condition: root.condition(), root: Some(root) })
    }

    pub fn quotient(&self, numerator: &Polynomial) -> String {
        let numerator =
            self.root.as_ref().map_or_else(|| self.style.with_root(numerator), |root| root.rewritten(numerator));
        match numerator.divided_by(&self.denominator) {
            Ok(quotient) => quotient.to_string(),
            Err(_) if numerator.is_zero() => "0".into(),
            Err(_) if numerator == self.denominator => "1".into(),
            Err(_) => format!("({numerator})/({})", self.denominator),
        }
    }
}
