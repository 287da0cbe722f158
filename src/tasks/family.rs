//! The answer of `family`.

use std::collections::BTreeMap;

use super::answer::{Answer, Style, UNPROVED, counted};
use super::input::Input;
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{RealRoot, decimal};
use crate::variety::family::{CensusRow, Changes, Interval, Member, Members, OneParameter, RealRow, Special};
use crate::variety::points::lagrangian;
use crate::{Error, Limits, Result};

struct Studied {
    generic: Member,
    changes: Changes,
    is_plane_curve: bool,
    is_critical: bool,
    /// The name of the first.
    parameter: String,
    proved: bool,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let parameter =
        request.parameters.first().ok_or_else(|| Error::invalid("name the parameters with --parameters"))?.clone();
    let members = members(input, request, limits)?;
    let ((generic, changes), proved) = members.study()?.publish();
    Ok(Box::new(Studied {
        generic,
        changes,
        is_plane_curve: members.is_plane_curve(),
        is_critical: request.critical,
        parameter,
        proved,
    }))
}

pub fn members<'a>(input: &Input, request: &Request, limits: &'a Limits) -> Result<Members<'a>> {
    let (search, parameters) = (request.point_search(), input.parameters);
    let Some(denominator) = &input.denominator else {
        return Members::new(input.germ(), parameters, input.point.is_some(), search, limits);
    };
    Members::new(
        &lagrangian(&input.f, denominator, input.variables().len(), limits)?,
        parameters,
        false,
        search.with_multipliers(),
        limits,
    )
}

impl Answer for Studied {
    fn tree(&self) -> Value {
        let genus = |member: &Member| IfAny(self.is_plane_curve.then_some(member.genus));
        let special = |values: &Special| {
            record! {
                minimal_polynomial: &values.minimal_polynomial,
                census: census_tree(&values.member),
                real: list(values.real.iter().map(decimal::of_real_root)),
                genus: genus(&values.member),
            }
        };
        let changes = match &self.changes {
            Changes::Discriminant(factors) => record! { discriminant: &factors[..] },
            Changes::Values(pencil) => record! {
                special: list(pencil.special.iter().map(special)),
                intervals: pencil.intervals.as_ref().map(|all| list(all.iter().map(interval_tree))),
                at_infinity: IfAny(pencil.at_infinity.as_ref().map(census_tree)),
            },
        };
        record! { generic: census_tree(&self.generic), genus: genus(&self.generic) }
            .and(changes)
            .and(record! { proved: self.proved })
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let mut lines = vec![format!("generic: {}", self.census_line(&self.generic, style))];
        match &self.changes {
            Changes::Discriminant(factors) if factors.is_empty() => lines.push("discriminant: none".into()),
            Changes::Discriminant(factors) => lines.extend(
                factors.iter().map(|factor| format!("discriminant: {}", style.math(format_args!("{factor} = 0")))),
            ),
            Changes::Values(pencil) => lines.extend(self.pencil_lines(pencil, style)),
        }
        lines.extend((!self.proved).then(|| UNPROVED.into()));
        lines
    }
}

fn census_tree(member: &Member) -> Value {
    let row = |(row, count): (&CensusRow, &usize)| record! { complex_type: row.complex_type.as_deref(), milnor_number: row.milnor_number, count: *count };
    member.rows.as_ref().map(|rows| list(rows.iter().map(row))).into()
}

fn interval_tree(interval: &Interval) -> Value {
    let [from, to] = interval.ends.each_ref().map(|end| end.as_ref().map(decimal::of_real_root));
    let row = |(row, &count): (&RealRow, &usize)| match row {
        RealRow::Critical(extremum) => record! { extremum: *extremum, count: count },
        RealRow::Singular { types, inertia_index, real_branches } => {
            record! { types: &types[..], inertia_index: *inertia_index, real_branches: IfAny(*real_branches), count: count }
        }
    };
    record! { from: from, to: to, sample: interval.sample.clone(), real: list(interval.member.real.iter().map(row)) }
}

impl Studied {
    fn census_line(&self, member: &Member, style: Style) -> String {
        let row = |(row, count): (&CensusRow, &usize)| match &row.complex_type {
            Some(name) => format!("{count} {}", style.math(name)),
            None => format!("{count} of Milnor number {}", row.milnor_number),
        };
        let points = match &member.rows {
            None => "infinitely many points".into(),
            Some(rows) if rows.is_empty() => if self.is_critical { "no critical point" } else { "smooth" }.into(),
            Some(rows) => Vec::from_iter(rows.iter().map(row)).join(", "),
        };
        member.genus.iter().fold(points, |line, genus| format!("{line}; genus {genus}"))
    }

    fn pencil_lines(&self, pencil: &OneParameter, style: Style) -> Vec<String> {
        let (mut lines, name) = (Vec::new(), &self.parameter);
        for Special { minimal_polynomial, member, real } in &pencil.special {
            lines.push(format!(
                "{}: {}",
                style.math(format_args!("{minimal_polynomial} = 0")),
                self.census_line(member, style)
            ));
            if !matches!(real[..], [] | [RealRoot::Rational(_)]) {
                lines
                    .push(format!("  real at {}", style.list(&Vec::from_iter(real.iter().map(decimal::of_real_root)))));
            }
        }
        lines.extend(
            pencil.at_infinity.iter().map(|member| format!("at infinity: {}", self.census_line(member, style))),
        );
        for interval in pencil.intervals.iter().flatten().filter(|_| !self.generic.is_smooth()) {
            let range = match interval.ends.each_ref().map(|end| end.as_ref().map(decimal::of_real_root)) {
                [None, None] => format!("all {}", style.math(name)),
                [Some(from), None] => style.math(format_args!("{name} > {from}")),
                [from, Some(to)] => {
                    style.math(format_args!("{}{name} < {to}", from.map(|from| from + " < ").unwrap_or_default()))
                }
            };
            lines.push(format!("real, for {range}: {}", real_line(&interval.member.real, style)));
        }
        lines
    }
}

fn real_line(rows: &BTreeMap<RealRow, usize>, style: Style) -> String {
    let row = |(row, &count): (&RealRow, &usize)| match row {
        RealRow::Critical(None) => format!("{count} undecided"),
        RealRow::Critical(Some(name)) => {
            counted(count as u64, name, &name.strip_suffix("um").map_or(format!("{name}s"), |stem| format!("{stem}a")))
        }
        RealRow::Singular { types, inertia_index, real_branches } => {
            let name = if types.is_empty() {
                "unclassified".into()
            } else {
                Vec::from_iter(types.iter().map(|name| style.math(name))).join(" or ")
            };
            let detail = real_branches.map_or(format!("inertia index {inertia_index}"), |count| {
                counted(count, "real branch", "real branches")
            });
            format!("{count} {name} with {detail}")
        }
    };
    if rows.is_empty() { "none".into() } else { Vec::from_iter(rows.iter().map(row)).join(", ") }
}
