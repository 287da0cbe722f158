//! What the page in `web/` needs beside the answers. Only that page calls it, so it may change.

use super::answer::Style;
use super::family::text::only_root;
use super::input::{Given, Input};
use super::layout::Block;
use super::tree::{IfAny, Value, list, record};
use super::{Picture, Report, Request, field, hint};
use crate::variety::family::{Family, SpecialValue};
use crate::variety::real_line::RealNumber;
use crate::{Limits, Result};

impl Request {
    /// How `text` is read, without the work of the task.
    #[doc(hidden)]
    pub fn reading(&self, text: &str, limits: &Limits) -> Result<Value> {
        let input = Input::read(Given::Text(text), self, &self.field, None, limits)?;
        let (problem, style) = (&input.problem, Style::new(input.first(), true));
        let (statement, names) = (input.statement(ToString::to_string), input.first().variable_names());
        let parameters = &names[problem.variables()..];
        let is_equation = problem.function.is_none() && !problem.equations.is_empty();
        let formulas = statement.iter().enumerate().map(|(index, part)| {
            let is_zero = (is_equation || index > 0) && input.trace.as_ref().is_none_or(|own| own.branch.is_none());
            style.math(format_args!("{part}{}", if is_zero { " = 0" } else { "" }))
        });
        let mut remarks = vec![format!("in {}", style.list(&problem.variable_names()))];
        match parameters {
            [] => {}
            [name] => remarks.push(format!("with the parameter {}", style.math(name))),
            all => remarks.push(format!("with the parameters {}", style.list(all))),
        }
        remarks.extend(
            input.trace.as_ref().map(|trace| format!("for the curve that {} traces", style.math(&trace.parameter))),
        );
        remarks.extend(input.centre.as_ref().map(|centre| format!("at {}", centre.phrase(style))));
        remarks.extend(field::line(input.field(), style));
        remarks.extend(hint::parametrization(&input, self));
        Ok(record! {
            formulas: list(formulas),
            remarks: list(remarks),
            statement: &statement[..],
            variables: problem.variable_names(),
            parameters: parameters,
            is_function: problem.function.is_some(),
            is_homogeneous: problem.polynomials().all(crate::variety::problem::is_homogeneous),
            is_real: input.field().is_real(),
            is_finite: input.field().is_finite(),
            is_jet: input.truncation.is_some(),
            has_angles: !problem.angles.is_empty(),
            has_generator: input.field().generator_name().is_some(),
        })
    }
}

impl Report {
    /// The lines and tables of the answer, and the real special values of a family in one parameter.
    #[doc(hidden)]
    pub fn layout(&self) -> Value {
        let is_picture = self.get::<Picture>().is_some();
        let blocks = if is_picture { Vec::new() } else { self.blocks(Style::new(self.input.first(), true)) };
        record! {
            blocks: list(blocks.iter().map(Block::tree)),
            stops: list(self.get::<Family>().into_iter().flat_map(stops)),
        }
    }
}

/// Where a slider snaps.
fn stops(family: &Family) -> Vec<Value> {
    let of_special = |SpecialValue { minimal_polynomial, real, .. }: &SpecialValue| {
        let stop = |value: &RealNumber| match only_root(minimal_polynomial) {
            Some((_, root)) => record! { decimal: value.to_string(), exact: root.to_string() },
            None => {
                record! { decimal: value.to_string(), field: minimal_polynomial, root: field::root_option(&value.root) }
            }
        };
        Vec::from_iter(real.iter().map(stop))
    };
    let of_transition = |value: &RealNumber| record! { decimal: value.to_string(), exact: IfAny(value.to_rational().map(|own| own.to_string())) };
    family.special.iter().flat_map(of_special).chain(family.transitions.iter().flatten().map(of_transition)).collect()
}
