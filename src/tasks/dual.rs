//! The answer of `dual`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::input::Input;
use super::parametrize::plane_form;
use super::request::Request;
use super::tree::{Value, record};
use crate::variety::dual::{DualCurve, dual_curve};
use crate::{Limits, Premises, Proof};

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let (whole, _) = plane_form(input, request, "the dual", limits)?;
    let (dual, mut premises) = (dual_curve(whole.first(), &request.point_search(), limits)?, Premises::default());
    if let Some(doubt) = dual.doubt {
        premises.assume(doubt, Proof::WhereCheap, "the dual has these points")?;
    }
    answered(premises.conclude(dual))
}

impl Answer for DualCurve {
    fn tree(&self) -> Value {
        record! {
            homogeneous_variables: self.equation.variable_names(),
            equation: &self.equation,
            degree: self.degree,
            flexes: self.flexes,
            bitangents: self.bitangents,
            real_flexes: self.real_flexes,
            real_bitangents: self.real_bitangents,
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let names = self.equation.variable_names().join(" : ");
        let mut lines = vec![format!(
            "dual of degree {}, in the lines ({}): {}",
            self.degree,
            style.math(names),
            style.math(format_args!("{} = 0", self.equation))
        )];
        let kinds = [
            (self.flexes, self.real_flexes, "flex", "flexes"),
            (self.bitangents, self.real_bitangents, "bitangent", "bitangents"),
        ];
        for (count, real, one, many) in kinds {
            lines.extend(count.map(|count| {
                counted(count, one, many) + &real.map(|real| format!(", {real} real")).unwrap_or_default()
            }));
        }
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![self]
    }
}
