//! A family as text, and as tables.

use super::Studied;
use crate::algebra::{Multivariate, Polynomial, Ratio, Variables};
use crate::germ::at_point::Extremum;
use crate::germ::name::{Letter, Name};
use crate::tasks::answer::{Style, counted};
use crate::tasks::layout::{Block, Row, cell};
use crate::tasks::points::{LONG, SHORT, labelled, place, place_of, real_line, tuple};
use crate::variety::family::{
    CensusRow, Corner, GenericPoint, Interval, LocusRow, Member, MemberPoint, RealRow, SpecialValue,
};
use crate::variety::problem::Space;
use crate::variety::real_line::RealNumber;

/// Thom's name for a critical point of a potential. A multiple zero has that of the potential whose derivative it is.
pub fn usual_name(name: Name, is_zero: bool) -> Option<&'static str> {
    match (name.letter, name.index() + u64::from(is_zero)) {
        (Letter::A, 2) => Some("fold"),
        (Letter::A, 3) => Some("cusp"),
        (Letter::A, 4) => Some("swallowtail"),
        (Letter::A, 5) => Some("butterfly"),
        (Letter::D, 4) if !is_zero => Some("hyperbolic or elliptic umbilic"),
        (Letter::D, 5) if !is_zero => Some("parabolic umbilic"),
        _ => None,
    }
}

/// The rows of a `member` that make it special: for a function, those that are no Morse points.
pub fn degenerate_points(member: &Member, is_function: bool) -> impl Iterator<Item = &CensusRow> {
    member.census.iter().flatten().filter(move |row| !is_function || row.milnor_number != Some(1))
}

/// Such as `t = 1`, or `t^2-2 = 0`.
pub fn condition(g: &Polynomial) -> String {
    only_root(g)
        .map_or_else(|| format!("{g} = 0"), |(variable, root)| format!("{} = {root}", g.variables().name(variable)))
}

/// If `g` is linear and holds one variable: that variable, and its value.
pub fn only_root(g: &Polynomial) -> Option<(usize, Polynomial)> {
    let terms = g.to_numbers().expect("it was made from such terms");
    let variable = terms.width().saturating_sub(1);
    if g.degree() != 1 || (0..variable).any(|other| terms.degree_in(other) > 0) {
        return None;
    }
    let root =
        Multivariate::constant(&terms.reordered(&[variable]).to_univariate().only_root()).reduced(g.field().numbers());
    Some((variable, Polynomial::of_numbers(g.field(), Variables::Default(0), &root)))
}

/// An end of an interval: exact if it is a short fraction.
fn number(value: &RealNumber) -> String {
    let decimal = value.to_string();
    value
        .to_rational()
        .map(|exact| exact.to_string())
        .filter(|exact| exact.len() <= decimal.len() + 3)
        .unwrap_or(decimal)
}

/// A member, or all those on which one condition holds.
struct Entry<'a> {
    title: String,
    member: &'a Member,
    remark: &'static str,
    /// Indented lines.
    details: Vec<String>,
}

impl<'a> Entry<'a> {
    fn new(title: String, member: &'a Member, details: Vec<String>) -> Self {
        Self { title, member, remark: "", details }
    }
}

impl Studied {
    pub(super) fn text(&self, style: Style) -> Vec<String> {
        let mut lines = Vec::new();
        for Entry { title, member, remark, details } in self.entries(style) {
            let genus = member.genus.map(|genus| format!("; genus {genus}")).unwrap_or_default();
            lines.push(format!("{title}: {}{genus}{remark}", self.census_phrase(member, style)));
            lines.extend(details);
        }
        let interval_line = |[range, points]: [String; 2]| format!("{}, for {range}: {points}", self.real_adjective());
        lines.extend(self.intervals(style).map(interval_line));
        lines.extend(self.last_lines(style));
        lines
    }

    pub(super) fn tables(&self, style: Style) -> Vec<Block> {
        let mut rows = Vec::new();
        for Entry { title, member, remark, details } in self.entries(style) {
            rows.push(Row::from([title, self.census_phrase(member, style) + remark, cell(member.genus)]));
            rows.extend(details.into_iter().map(|line| Row::from([String::new(), line, String::new()])));
        }
        let points = if self.problem.function.is_some() { "critical points" } else { "singular points" };
        let members = Block::table(&["member", points, "genus"], rows);
        let intervals =
            Block::table(&["interval", self.real_adjective()], self.intervals(style).map(Row::from).collect());
        members.into_iter().chain(intervals).chain(Block::lines(self.last_lines(style))).collect()
    }

    fn entries(&self, style: Style) -> Vec<Entry<'_>> {
        let family = &self.family;
        let points = family.generic_points.iter().flatten().flat_map(|point| self.generic_point_lines(point, style));
        let mut entries = vec![Entry::new("generic".into(), &family.generic, points.collect())];
        entries.extend(family.special.iter().map(|value| self.special_entry(value, style)));
        entries.extend(family.at_infinity.iter().map(|member| Entry::new("at infinity".into(), member, Vec::new())));
        entries.extend(family.walls.iter().map(|wall| Entry {
            remark: if wall.is_in_discriminant { "" } else { "; points leave for infinity" },
            ..Entry::new(format!("wall {}", style.math(condition(&wall.equation))), &wall.member, Vec::new())
        }));
        entries.extend(family.corners.iter().flatten().map(|corner| corner_entry(corner, style)));
        entries
    }

    fn real_adjective(&self) -> &'static str {
        if self.family.generic.locus.is_empty() { "real" } else { "real and isolated" }
    }

    /// Each interval with its real points, unless the general member has no point at all.
    fn intervals(&self, style: Style) -> impl Iterator<Item = [String; 2]> {
        let shown = if self.family.generic.is_smooth() { None } else { self.family.intervals.as_ref() };
        shown.into_iter().flatten().map(move |interval| self.interval_cells(interval, style))
    }

    fn last_lines(&self, style: Style) -> Vec<String> {
        let (family, mut lines) = (&self.family, Vec::new());
        if self.problem.parameters > 1 && family.walls.is_empty() {
            lines.push("no wall".into());
        }
        match family.maxwell.as_deref() {
            None => {}
            Some([]) => lines.push("Maxwell set: none beside the above".into()),
            Some(all) => {
                lines.extend(all.iter().map(|factor| format!("Maxwell set: {}", style.math(condition(factor)))))
            }
        }
        match family.transitions.as_deref() {
            None => {}
            Some([]) => lines.push("the lowest minimum never jumps".into()),
            Some(all) => {
                let values =
                    Vec::from_iter(all.iter().map(|value| format!("{} = {}", self.parameter(), number(value))));
                lines.push(format!("the lowest minimum jumps at {}", style.list(&values)));
            }
        }
        lines
    }

    fn parameter(&self) -> String {
        self.problem.first().variables().name(self.problem.variables()).into_owned()
    }

    fn type_phrase(&self, name: Name, style: Style) -> String {
        let has_usual_names = self.problem.function.is_some() || self.counts_zeros;
        match usual_name(name, self.counts_zeros) {
            Some(usual) if has_usual_names => format!("{} ({usual})", style.math(name)),
            _ => style.math(name),
        }
    }

    fn census_phrase(&self, member: &Member, style: Style) -> String {
        let row = |row: &CensusRow| match (row.name, row.milnor_number) {
            (Some(name), _) => format!("{} {}", row.count, self.type_phrase(name, style)),
            (None, Some(mu)) => format!("{} of Milnor number {mu}", row.count),
            (None, None) => format!("{} of multiplicity {}", row.count, row.multiplicity.unwrap_or(0)),
        };
        let component = |row: &LocusRow| {
            let transversal = row.transversal_type.as_ref().map(|name| format!(", transversally {}", style.math(name)));
            format!(
                "a locus of dimension {} and degree {}{}",
                row.dimension,
                row.degree,
                transversal.unwrap_or_default()
            )
        };
        match &member.census {
            _ if member.is_undefined => "not defined, as a denominator is zero".into(),
            None => "infinitely many points".into(),
            Some(_) if member.is_smooth() && self.problem.function.is_some() => "no critical point".into(),
            Some(_) if member.is_smooth() && self.counts_zeros => "no multiple zero".into(),
            Some(_) if member.is_smooth() => "smooth".into(),
            Some(rows) => Vec::from_iter(rows.iter().map(row).chain(member.locus.iter().map(component))).join(", "),
        }
    }

    fn generic_point_lines(&self, point: &GenericPoint, style: Style) -> Vec<String> {
        let (coordinates, names) =
            (Vec::from_iter(point.coordinates.iter().map(Ratio::to_string)), self.problem.first().variable_names());
        let place = labelled(&coordinates, &names[..self.problem.variables()], self.problem.space == Space::Projective);
        let mut parts = vec![format!("at {}", style.math(place))];
        parts.extend(point.value.iter().map(|value| format!("value {}", style.math(value))));
        parts.extend(
            point
                .minimal_polynomial
                .iter()
                .map(|minimal| format!("where {}", style.math(format_args!("{minimal} = 0")))),
        );
        let place = Some(parts.join(", ")).filter(|text| text.len() <= 3 * SHORT).unwrap_or_else(|| LONG.into());
        let name = point.complex_type.as_ref().map_or_else(|| "unclassified".into(), |name| style.math(name));
        let mut lines = vec![format!("  {} {name} {place}", point.count)];
        let if_real = if point.count > 1 { "if real, " } else { "" };
        lines.extend(point.minimum_where.as_deref().map(|conditions| match conditions {
            [] => format!("    {if_real}always a minimum"),
            [constant] if constant.degree() == 0 => "    never a minimum".into(),
            all => format!("    {if_real}a minimum where {}", style.list(&Vec::from_iter(all.iter().map(positivity)))),
        }));
        lines
    }

    fn special_entry<'a>(&self, value: &'a SpecialValue, style: Style) -> Entry<'a> {
        let (SpecialValue { minimal_polynomial, member, real, points }, mut lines) = (value, Vec::new());
        if real.iter().any(|value| value.to_rational().is_none()) {
            lines.push(format!(
                "  real at {}",
                style.list(&Vec::from_iter(real.iter().map(|value| format!("{} ≈ {value}", self.parameter()))))
            ));
        }
        for point in points.iter().flatten() {
            lines.extend(self.member_point_lines(point, minimal_polynomial.degree() > 1, style));
        }
        Entry::new(style.math(condition(minimal_polynomial)), member, lines)
    }

    fn member_point_lines(&self, point: &MemberPoint, has_conjugates: bool, style: Style) -> Vec<String> {
        let (set, place) = (&point.points, place_of(&point.points, style));
        let name = set.complex_type().map_or_else(|| "unclassified".into(), |name| style.math(name));
        if place == LONG && !self.with_points && set.real().is_empty() {
            return Vec::new();
        }
        let place = if place == LONG && !self.with_points {
            "with long coordinates, which --points lists".into()
        } else {
            place
        };
        let mut lines = vec![format!("  {} {name} {place}", set.count())];
        for (real, parameter) in set.real().iter().zip(&point.decimal_parameters) {
            let member = if has_conjugates {
                format!("for {}, ", style.math(format_args!("{} ≈ {parameter}", self.parameter())))
            } else {
                String::new()
            };
            if self.with_points || set.minimal_polynomial().is_some() || set.has_angles() {
                lines.push(format!("    {member}{}", real_line(real, set, style)));
            }
        }
        lines
    }

    fn interval_cells(&self, Interval { from, to, real, .. }: &Interval, style: Style) -> [String; 2] {
        let name = self.parameter();
        let range = match (from.as_ref().map(number), to.as_ref().map(number)) {
            (None, None) => format!("all {}", style.math(name)),
            (Some(from), None) => style.math(format_args!("{name} > {from}")),
            (None, Some(to)) => style.math(format_args!("{name} < {to}")),
            (Some(from), Some(to)) => style.math(format_args!("{from} < {name} < {to}")),
        };
        let rows = Vec::from_iter(real.iter().map(|row| self.real_phrase(row, style)));
        [range, if rows.is_empty() { "none".into() } else { rows.join(", ") }]
    }

    fn real_phrase(
        &self,
        RealRow { extremum, types, inertia_index, real_branches, count }: &RealRow,
        style: Style,
    ) -> String {
        if self.problem.function.is_some() {
            let (one, many) = match extremum {
                None => ("undecided", "undecided"),
                Some(Extremum::Minimum) => ("minimum", "minima"),
                Some(Extremum::Maximum) => ("maximum", "maxima"),
                Some(Extremum::Saddle) => ("saddle", "saddles"),
            };
            return counted(*count as u64, one, many);
        }
        let name = if types.is_empty() {
            "unclassified".into()
        } else {
            Vec::from_iter(types.iter().map(|name| style.math(name))).join(" or ")
        };
        match (real_branches, inertia_index) {
            (Some(branches), _) => {
                format!("{count} {name} with {}", counted(*branches, "real branch", "real branches"))
            }
            (None, Some(index)) => format!("{count} {name} with inertia index {index}"),
            (None, None) => format!("{count} {name}"),
        }
    }
}

fn corner_entry(Corner { place: points, member }: &Corner, style: Style) -> Entry<'_> {
    let corners = if points.count() == 1 { "corner".into() } else { format!("{} corners", points.count()) };
    let real = if points.minimal_polynomial().is_some() { points.real() } else { &[] };
    let lines = real.iter().map(|real| format!("  real at {}", style.math(tuple(&real.decimal_coordinates(), false))));
    Entry::new(format!("{corners} {}", place(&points.set, false, None, style)), member, lines.collect())
}

/// That `g` is positive, without a leading minus sign.
fn positivity(g: &Polynomial) -> String {
    if !g.to_string().starts_with('-') {
        return format!("{g} > 0");
    }
    let opposite = Multivariate::zero().minus(&g.to_numbers().expect("it was made from such terms"));
    format!("{} < 0", Polynomial::of_numbers(g.field(), g.variables().clone(), &opposite))
}
