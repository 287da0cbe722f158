//! The answer of `shape`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::input::Input;
use super::parametrize::plane_form;
use super::points::tuple;
use super::request::Request;
use super::tree::{Value, list, record};
use crate::variety::shape::{Oval, Shape, real_shape};
use crate::{Claim, Limits};

/// More points are left to the JSON.
const SHOWN_REGIONS: usize = 12;

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let f = match plane_form(input, request, "a shape", limits)? {
        (whole, true) => whole.first().clone(),
        _ => input.plane_curve("a shape", limits)?,
    };
    answered(Claim::proved(real_shape(&f, limits)?))
}

fn nested(ovals: &[Oval]) -> Value {
    list(ovals.iter().map(|oval| nested(&oval.inside)))
}

/// What stands between the brackets of Viro's notation.
fn scheme(ovals: &[Oval]) -> Vec<String> {
    let empty = ovals.iter().filter(|oval| oval.inside.is_empty()).count();
    let nests = ovals
        .iter()
        .filter(|oval| !oval.inside.is_empty())
        .map(|oval| format!("1<{}>", scheme(&oval.inside).join(" ⊔ ")));
    (empty > 0).then(|| empty.to_string()).into_iter().chain(nests).collect()
}

impl Answer for Shape {
    fn tree(&self) -> Value {
        record! {
            real_components: self.components.len(),
            bounded_components: self.bounded_components,
            isolated_points: self.isolated_points,
            regions: self.regions.len(),
            region_points: &self.regions[..],
            nesting: self.nesting.as_deref().filter(|_ovals| !self.has_pseudoline).map(nested),
            graph: record! { vertices: &self.vertices[..], edges: list(self.edges.iter().map(|&edge| list(edge))), rays: &self.rays[..] },
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let is_projective = self.regions[0].len() == 3;
        let mut parts = vec![counted(self.components.len() as u64, "real component", "real components")];
        parts.extend((!is_projective).then(|| format!("{} bounded", self.bounded_components)));
        parts.extend(
            (self.isolated_points > 0)
                .then(|| counted(self.isolated_points as u64, "isolated point", "isolated points")),
        );
        let mut lines = vec![parts.join(", ")];
        if let Some(ovals) = &self.nesting {
            let all =
                Vec::from_iter(self.has_pseudoline.then(|| "J".into()).into_iter().chain(scheme(ovals))).join(" ⊔ ");
            lines.push(format!(
                "smooth, with the scheme {}",
                style.math(format_args!("<{}>", if all.is_empty() { "0" } else { &all }))
            ));
        }
        let point = |own: &Vec<_>| tuple(&Vec::from_iter(own.iter().map(ToString::to_string)), is_projective);
        let points = (self.regions.len() <= SHOWN_REGIONS)
            .then(|| format!(", around {}", style.list(&Vec::from_iter(self.regions.iter().map(point)))));
        lines.push(counted(self.regions.len() as u64, "region", "regions") + &points.unwrap_or_default());
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![self]
    }
}
