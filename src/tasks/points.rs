//! The answer of `points`.

mod germ;
mod locus;
mod place;
mod table;

pub use place::{LONG, exact_place, labelled, place, place_of, tuple};

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::input::Input;
use super::layout::Block;
use super::request::Request;
use super::several::numbers;
use super::topology::{TangentLines, centred};
use super::traced::Reached;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{Multivariate, Number, Polynomial, Variables};
use crate::germ::at_point::{Extremum, Facts, germ_at, quotient};
use crate::germ::name::Name;
use crate::sorting::Arrange;
use crate::variety::census::{Census, Wanted};
use crate::variety::set::PointSet;
use crate::variety::{Progress, RealPoint, SingularPoint, SingularPoints, Stage};
use crate::{Claim, Limits, Result};

/// Exact coordinates are shown in the text if they take at most so many characters, with their field.
pub const SHORT: usize = 200;
/// Beyond this, factoring in the field of a point would take longer than all the rest.
const MAX_TANGENT_COST: u64 = 20_000;
const ON_CONSTRAINTS: &str = "singular points of the constraints, where an extremum may lie too:";
const NONE_AT_INFINITY: &str = "at infinity: no singular point";

pub fn search(input: &Input, request: &Request, limits: &Limits) -> Result<Claim<SingularPoints>> {
    let mut search = request.point_search();
    if let Some(show) = request.progress.clone() {
        search = search.with_progress(move |progress| show(&activity(progress)));
    }
    let wanted = Wanted { locus: request.locus, whole_curve: true, ..Wanted::default() };
    SingularPoints::claimed(
        Census::take(&input.problem, wanted, search.effort(limits))?,
        request.places,
        search.effort(limits),
    )
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    answered(search(input, request, limits)?.try_map(|found| {
        let is_plane_curve = found.genus().is_some() && found.dimension().is_none() && found.census().angles.is_empty();
        let sets = if is_plane_curve { found.points() } else { &[] };
        let tangents = sets.iter().map(|set| tangents(set, &found, limits)).collect::<Result<_>>()?;
        let reached =
            input.trace.iter().flat_map(|trace| found.points().iter().map(move |set| Reached::of(set, trace, limits)));
        Ok(PointFacts { tangents, reached: reached.collect::<Result<_>>()?, found })
    })?)
}

struct PointFacts {
    found: SingularPoints,
    /// For each set on a plane curve, unless its field is too large.
    tangents: Vec<Option<Vec<TangentLines>>>,
    /// Likewise for each set on a parametrized curve.
    reached: Vec<Option<Reached>>,
}

/// In the coordinates of the curve, and over Q with the generator of the point's field for a variable.
fn tangents(set: &SingularPoint, found: &SingularPoints, limits: &Limits) -> Result<Option<Vec<TangentLines>>> {
    let PointSet { chart, point, stratum, .. } = set.point_set();
    if point.exact_cost() > MAX_TANGENT_COST || chart.variable_count() != 2 {
        return Ok(None);
    }
    let one = if found.is_projective() {
        Multivariate::variable(1 + stratum)
    } else {
        Multivariate::constant(&Number::one())
    };
    let form = |k: usize| -> Result<Multivariate> {
        let value = quotient(&point.numerators[k], &point.denominator, &point.field, limits)?;
        Ok(Multivariate::variable(1 + k + usize::from(k >= *stratum)).plus_multiple(&-value, &one))
    };
    let cone = germ_at(chart, point, set.multiplicity(), limits)?;
    let mut all = TangentLines::all(&cone, [form(0)?, form(1)?], &found.polynomial().variable_names(), limits)?;
    for g in all.iter_mut().flat_map(|lines| lines.minimal_polynomial.iter_mut().chain([&mut lines.line])) {
        let names = g.variable_names().into_iter().chain(point.field.generator_name().map(String::from));
        *g = Polynomial::new(Variables::Global(names.collect()), g.flat_terms().to_vec());
    }
    Ok(Some(all))
}

/// Those that vanish at an affine point of a plane curve, if they can be written without a denominator.
fn centred_coordinates(set: &SingularPoint, style: Style) -> Option<[String; 2]> {
    if set.is_projective() {
        return None;
    }
    let (names, coordinates) = (set.point_set().chart.variables(), set.coordinates());
    let [x, y] = [0, 1].map(|axis| {
        let value = style.with_root(&coordinates[axis]).divided_by(&set.denominator()).ok()?;
        Some(centred(&names.name(axis), &value))
    });
    Some([x?, y?])
}

fn activity(Progress { stage, done, total }: Progress) -> String {
    let share = total.map_or_else(|| done.to_string(), |total| format!("{done} of {total}"));
    match stage {
        Stage::Solving => "solving modulo a prime".into(),
        Stage::Recognizing => format!("recognizing points: {share}"),
        Stage::Lifting => format!("lifting the points: {share} primes"),
        Stage::Factoring => "splitting the points into sets of conjugates".into(),
        Stage::Classifying => format!("classifying: {share} sets"),
        Stage::Proving => "proving".into(),
    }
}

impl Answer for PointFacts {
    fn tree(&self) -> Value {
        let Self { found, tangents, reached } = self;
        let tangents = |index: usize| tangents.get(index).map(|all| all.as_deref().map(TangentLines::tree));
        let set = |(index, set): (usize, &SingularPoint)| {
            let embedding_dimension = found.dimension().and(Some(set.embedding_dimension()));
            set_tree(set)
                .and(record! { embedding_dimension: IfAny(embedding_dimension), tangents: IfAny(tangents(index)) })
                .and(record! { reached_by: IfAny(reached.get(index).map(|own| own.as_ref().map(Reached::tree))) })
        };
        record! {
            homogeneous_variables: IfAny(found.is_projective().then(|| found.polynomial().variable_names())),
            points: list(found.points().iter().enumerate().map(set)),
            constraint_points: IfAny(found.constraint_points().map(|sets| list(sets.iter().map(set_tree)))),
            locus: IfAny(found.locus().map(|all| list(all.iter().map(|component| locus::tree(component, found))))),
            dimension: IfAny(found.dimension()),
            genus: IfAny(found.genus()),
            components: IfAny(found.components()),
            rational_places: IfAny(found.rational_places()),
            at_infinity: IfAny(found.at_infinity().map(|sets| list(sets.iter().map(infinity_tree)))),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let Self { found, tangents, reached } = self;
        let mut lines = vec![census(found, style)];
        // Over a number field the text has another `a` than the tangents.
        let is_plain = found.polynomial().field().generator_name().is_none();
        for (index, set) in found.points().iter().enumerate() {
            lines.extend(set_lines(set, style));
            let tangents = tangents.get(index).and_then(Option::as_ref);
            let tangents = tangents.map(|all| TangentLines::line(all, centred_coordinates(set, style).as_ref(), style));
            lines.extend(tangents.filter(|line| is_plain && line.len() <= SHORT / 2).map(|line| format!("  {line}")));
            let values = reached.get(index).into_iter().flatten().flat_map(|own| own.lines(is_plain, style));
            lines.extend(values.map(|line| format!("  {line}")));
        }
        lines.extend(found.locus().into_iter().flatten().map(|component| locus::line(component, found, style)));
        if let Some(sets @ [_, ..]) = found.constraint_points() {
            lines.push(ON_CONSTRAINTS.into());
            lines.extend(sets.iter().flat_map(|set| set_lines(set, style)).map(|line| format!("  {line}")));
        }
        match found.at_infinity() {
            Some([]) => lines.push(NONE_AT_INFINITY.into()),
            Some(sets) => lines.extend(sets.iter().map(|set| infinity_line(set, style))),
            None => {}
        }
        lines
    }

    fn blocks(&self, input: &Input, style: Style) -> Vec<Block> {
        table::blocks(self, input, style)
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.found]
    }
}

pub fn place_tree(set: &PointSet, is_projective: bool) -> Value {
    record! {
        count: set.count,
        minimal_polynomial: set.minimal_polynomial(),
        generator: set.generator(),
        coordinates: set.coordinates(is_projective),
        denominator: set.denominator(),
        projective: IfAny(is_projective.then_some(true)),
        rational_coordinates: IfAny(set.rational_coordinates(is_projective)),
    }
}

pub fn set_tree(set: &SingularPoint) -> Value {
    place_tree(set.point_set(), set.is_projective()).and(record! {
        value: IfAny(set.value()),
        complex_type: set.complex_type(),
        multiplicity: set.multiplicity(),
        corank: set.facts.corank,
        milnor_number: set.facts.milnor_number,
        tjurina_number: set.facts.tjurina_number,
        delta: IfAny(set.delta()),
        branches: IfAny(set.branches()),
        rational_branches: IfAny(set.facts.rational_branches),
        real: list(set.real().iter().map(real_tree)),
    })
}

fn infinity_tree(set: &SingularPoint) -> Value {
    place_tree(set.point_set(), true).and(record! {
        complex_type: set.complex_type(),
        multiplicity: set.multiplicity(),
        milnor_number: set.facts.milnor_number,
        delta: set.delta(),
        branches: set.branches(),
        rational_branches: IfAny(set.facts.rational_branches),
    })
}

fn real_tree(point: &RealPoint) -> Value {
    record! {
        coordinates: point.decimal_coordinates(),
        value: IfAny(point.decimal_value()),
        interval: point.interval(),
        inertia_index: point.facts.inertia_index,
        types: point.types(),
        real_branches: IfAny(point.real_branches()),
        extremum: point.extremum().map(Extremum::name),
    }
}

/// Such as `3 singular points: 3 A[2]; 1 real; genus 0`.
fn census(found: &SingularPoints, style: Style) -> String {
    let noun = if found.is_critical() { "critical point" } else { "singular point" };
    let noun = &if found.locus().is_some_and(|all| !all.is_empty()) { format!("isolated {noun}") } else { noun.into() };
    let mut sets = Vec::from_iter(found.points());
    sets.arrange_by_key(|set| (set.milnor_number(), set.complex_type(), set.multiplicity()));
    let total = |sets: &[&SingularPoint]| sets.iter().map(|set| set.count() as u64).sum::<u64>();
    let kind = |alike: &[&SingularPoint]| match alike[0].complex_type() {
        Some(name) => format!("{} {}", total(alike), style.math(name)),
        None => format!("{} {}", total(alike), unnamed(&alike[0].facts)),
    };
    let alike = sets.chunk_by(|a, b| (unnamed(&a.facts), a.complex_type()) == (unnamed(&b.facts), b.complex_type()));
    let mut parts = vec![match total(&sets) {
        0 => format!("no {noun}"),
        count => {
            format!("{}: {}", counted(count, noun, &format!("{noun}s")), Vec::from_iter(alike.map(kind)).join(", "))
        }
    }];
    if !sets.is_empty() && found.polynomial().field().is_real() {
        parts.push(format!("{} real", sets.iter().map(|set| set.real().len()).sum::<usize>()));
    }
    parts.extend(found.genus().map(|genus| format!("genus {genus}")));
    parts.extend(found.components().filter(|&count| count > 1).map(|count| format!("{count} components")));
    parts.extend(found.rational_places().map(|count| counted(count, "rational place", "rational places")));
    parts.join("; ")
}

pub fn set_lines(set: &SingularPoint, style: Style) -> Vec<String> {
    let name = set.complex_type().map_or_else(|| "unclassified".into(), |name| style.math(name));
    let mut lines = vec![format!("{} {name} {}", set.count(), place_of(set, style))];
    // The name of a simple singularity tells its numbers.
    if !set.facts.complex_type.is_some_and(Name::is_simple) || set.field().is_finite() && set.milnor_number() > 1 {
        lines.push(format!("  {}", numbers(&set.facts)));
    }
    lines.extend(set.real().iter().map(|point| format!("  {}", real_line(point, set, style))));
    lines
}

fn unnamed(facts: &Facts) -> String {
    facts
        .milnor_number
        .map_or_else(|| format!("of multiplicity {}", facts.multiplicity), |mu| format!("of Milnor number {mu}"))
}

/// What is known of a real point beside its place and its value.
fn real_facts(point: &RealPoint, set: &SingularPoint, style: Style) -> Vec<String> {
    let is_morse = set.corank() == 0;
    let mut parts = Vec::new();
    if !point.types().is_empty() {
        parts.push(Vec::from_iter(point.types().iter().map(|name| style.math(name))).join(" or "));
    }
    if set.value().is_some() {
        parts.extend(point.extremum().map(|extremum| match extremum {
            Extremum::Saddle if is_morse => format!("saddle of index {}", point.inertia_index()),
            _ => extremum.name().into(),
        }));
    } else if let Some(count) = point.real_branches() {
        parts.push(counted(count, "real branch", "real branches"));
    } else {
        parts.extend(point.facts.inertia_index.map(|index| format!("inertia index {index}")));
    }
    parts
}

/// Whether the exact coordinates leave a reader asking for decimal ones.
fn needs_decimals(set: &SingularPoint) -> bool {
    set.minimal_polynomial().is_some() || set.has_angles()
}

pub fn real_line(point: &RealPoint, set: &SingularPoint, style: Style) -> String {
    let (mut line, mut parts) = (String::from("real"), real_facts(point, set, style));
    if set.minimal_polynomial().is_some() {
        parts.extend(point.decimal_value().map(|value| format!("value {}", style.math(value))));
    }
    if needs_decimals(set) {
        line += &format!(" at {}", style.math(tuple(&point.decimal_coordinates(), set.is_projective())));
    }
    if parts.is_empty() { line } else { format!("{line}: {}", parts.join(", ")) }
}

fn infinity_line(set: &SingularPoint, style: Style) -> String {
    let name = set.complex_type().map_or_else(|| unnamed(&set.facts), |name| style.math(name));
    let delta = set.delta().map(|delta| format!("; delta {delta}")).unwrap_or_default();
    format!("at infinity: {} {name} {}{delta}", set.count(), place_of(set, style))
}
