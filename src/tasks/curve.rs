//! The answer of `curve`.

use serde_json::{Value, json};

use super::answer::{Answer, Style, texts};
use super::input::Input;
use super::request::Request;
use super::series::{self, Notation};
use crate::algebra::poly::Polynomial;
use crate::error::Result;
use crate::germ::curve::{
    BranchSet, Branches, CurveInvariants, Normalization, curve_branches, curve_invariants, local_conductor,
    local_normalization,
};
use crate::germ::puiseux::{Parametrization, curve_puiseux};
use crate::limits::Limits;

struct Curve {
    invariants: CurveInvariants,
    branches: Option<Branches>,
    /// One for each set of branches, or none.
    parametrizations: Vec<Parametrization>,
    notation: Notation,
    conductor: Option<Vec<Polynomial>>,
    normalization: Option<Normalization>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    if let Some(abscissa) = &input.over {
        return series::places(&input.f, abscissa, request, limits);
    }
    let f = input.germ();
    let invariants = curve_invariants(f, limits)?;
    let (branches, parametrizations) = match request.puiseux {
        Some(order) => {
            let found = curve_puiseux(f, order, limits)?;
            (Some(found.branches().clone()), found.parametrizations().to_vec())
        }
        None => (request.branches.then(|| curve_branches(f, limits)).transpose()?, Vec::new()),
    };
    Ok(Box::new(Curve {
        invariants,
        branches,
        parametrizations,
        notation: Notation::around(&input.f, input.point.as_deref().unwrap_or_default()),
        conductor: request.conductor.then(|| local_conductor(f, limits)).transpose()?,
        normalization: request.normalization.then(|| local_normalization(f, limits)).transpose()?,
    }))
}

impl Answer for Curve {
    fn add_keys(&self, object: &mut Value) {
        object["milnor_number"] = self.invariants.milnor_number().into();
        object["delta"] = self.invariants.delta().into();
        object["branches"] = self.invariants.branches().into();
        if let Some(branches) = &self.branches {
            object["branch_sets"] = branches.sets().iter().map(branch_set_object).collect();
            for (index, parametrization) in self.parametrizations.iter().enumerate() {
                object["branch_sets"][index]["parametrization"] = series::object(parametrization);
            }
            object["intersections"] = json!(branches.intersections());
        }
        if let Some(conductor) = &self.conductor {
            object["conductor"] = texts(conductor).into();
        }
        if let Some(ring) = &self.normalization {
            object["normalization"] =
                json!({ "numerators": texts(ring.numerators()), "denominator": ring.denominator().to_string() });
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let numbers = &self.invariants;
        let mut lines = vec![format!(
            "Milnor number {}, delta {}, branches {}",
            numbers.milnor_number(),
            numbers.delta(),
            numbers.branches()
        )];
        if let Some(branches) = &self.branches {
            lines.extend(self.branch_lines(branches, style));
        }
        if let Some(conductor) = &self.conductor {
            lines.push(format!("conductor: <{}>", style.list(conductor)));
        }
        if let Some(ring) = &self.normalization {
            let (numerators, denominator) = (style.list(ring.numerators()), style.math(ring.denominator()));
            lines.push(format!("normalization: <{numerators}> / ({denominator})"));
        }
        lines
    }
}

fn branch_set_object(set: &BranchSet) -> Value {
    json!({
        "count": set.count(),
        "multiplicity": set.multiplicity(),
        "characteristic_exponents": set.characteristic_exponents(),
        "semigroup_generators": set.semigroup_generators(),
        "delta": set.delta(),
    })
}

impl Curve {
    fn branch_lines(&self, branches: &Branches, style: Style) -> Vec<String> {
        let (mut lines, mut last) = (Vec::new(), 0);
        for (index, set) in branches.sets().iter().enumerate() {
            let first = last + 1;
            last += set.count();
            let which =
                if first == last { format!("branch {first}") } else { format!("conjugate branches {first} to {last}") };
            lines.push(format!(
                "{which}: multiplicity {}, characteristic exponents ({}), semigroup <{}>, delta {}",
                set.multiplicity(),
                style.list(set.characteristic_exponents()),
                style.list(set.semigroup_generators()),
                set.delta()
            ));
            lines.extend(
                self.parametrizations.get(index).map(|series| format!("  {}", self.notation.line(series, style))),
            );
        }
        if last > 1 {
            lines.push("intersection multiplicities:".into());
            lines.extend(branches.intersections().iter().map(|row| format!("  {}", style.list(row))));
        }
        lines
    }
}
