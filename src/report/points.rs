//! The answer of `points`.

use serde_json::{Value, json};

use super::answer::{Answer, Style, texts};
use super::input::Input;
use super::request::Request;
use crate::error::Result;
use crate::global::{
    PointSearch, PointSet, PointsAtInfinity, Progress, RealPoint, SingularPoint, SingularPoints, Stage, singular_points,
};
use crate::limits::Limits;
use crate::series::Polynomial;

/// Exact coordinates are shown in the text if they take at most so many characters, with their field.
const SHORT: usize = 200;

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let mut search = PointSearch::new().projective(request.projective).critical(request.critical);
    if let Some(show) = request.progress.clone() {
        search = search.with_progress(move |progress| show(&activity(progress)));
    }
    Ok(Box::new(singular_points(&input.f, &search.with_proof(request.proof), limits)?))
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

impl Answer for SingularPoints {
    fn add_keys(&self, object: &mut Value) {
        if self.is_projective() {
            object["homogeneous_variables"] = self.polynomial().variable_names().into();
        }
        object["points"] = self.points().iter().map(set_object).collect();
        object["proved"] = self.proved().into();
        add_known(object, "genus", self.genus());
        add_known(object, "components", self.components());
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let mut lines = vec![census(self, style)];
        for set in self.points() {
            lines.extend(set_lines(set, self, style));
        }
        match self.at_infinity() {
            Some([]) => lines.push("at infinity: no singular point".into()),
            Some(sets) => lines.extend(sets.iter().map(|set| infinity_line(set, style))),
            None => {}
        }
        if !self.proved() {
            lines.push("confirmed modulo further primes, but not proved; --prove proves it".into());
        }
        lines
    }
}

fn add_known(object: &mut Value, key: &str, value: Option<impl Into<Value>>) {
    if let Some(value) = value {
        object[key] = value.into();
    }
}

fn set_object(set: &SingularPoint) -> Value {
    let text = |polynomial: Option<Polynomial>| polynomial.as_ref().map(Polynomial::to_string);
    let mut object = json!({
        "count": set.count(),
        "minimal_polynomial": text(set.minimal_polynomial()),
        "generator": text(set.generator()),
        "coordinates": texts(&set.coordinates()),
        "denominator": set.denominator().to_string(),
    });
    add_known(&mut object, "value", text(set.value()));
    object["complex_type"] = set.complex_type().into();
    object["multiplicity"] = set.multiplicity().into();
    object["corank"] = set.corank().into();
    object["milnor_number"] = set.milnor_number().into();
    object["tjurina_number"] = set.tjurina_number().into();
    add_known(&mut object, "delta", set.delta());
    add_known(&mut object, "branches", set.branches());
    object["real"] = set.real().iter().map(real_object).collect();
    object
}

fn real_object(point: &RealPoint) -> Value {
    let mut object = json!({ "coordinates": point.decimal_coordinates() });
    add_known(&mut object, "value", point.decimal_value());
    object["interval"] = point.interval().map(|(lower, upper)| texts(&[lower, upper])).into();
    object["inertia_index"] = point.inertia_index().into();
    object["types"] = point.types().into();
    add_known(&mut object, "real_branches", point.real_branches());
    object["extremum"] = point.extremum().map(|extremum| extremum.name()).into();
    object
}

fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Such as `3 singular points: 3 A[2]; 1 real; genus 0`.
fn census(found: &SingularPoints, style: Style) -> String {
    let noun = if found.is_critical() { "critical point" } else { "singular point" };
    let mut sets = Vec::from_iter(found.points());
    sets.sort_by_key(|set| (set.milnor_number(), set.complex_type()));
    let total = |sets: &[&SingularPoint]| sets.iter().map(|set| set.count() as u64).sum::<u64>();
    let kind = |alike: &[&SingularPoint]| match alike[0].complex_type() {
        Some(name) => format!("{} {}", total(alike), style.math(name)),
        None => format!("{} of Milnor number {}", total(alike), alike[0].milnor_number()),
    };
    let alike = sets.chunk_by(|a, b| (a.milnor_number(), a.complex_type()) == (b.milnor_number(), b.complex_type()));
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
    parts.join("; ")
}

fn set_lines(set: &SingularPoint, found: &SingularPoints, style: Style) -> Vec<String> {
    let name = set.complex_type().map_or_else(|| "unclassified".into(), |name| style.math(name));
    let (exact, projective) = (Exact(set.point_set()), found.is_projective());
    let mut extras = Vec::new();
    if let Some((name, image)) = found.polynomial().field().generator_name().zip(set.generator()) {
        extras.push(style.math(format_args!("{name} = {}", exact.renamed(&image))));
    }
    extras.extend(set.value().map(|value| format!("value {}", style.math(exact.quotient(&value)))));
    let mut lines = vec![format!("{} {name} {}", set.count(), exact.place(projective, &extras, style))];
    // The name of a simple singularity says all of this.
    if set.complex_type().is_none_or(|name| !name.starts_with(['A', 'D'])) && set.milnor_number() > 8
        || set.corank() > 2
    {
        lines.push(format!("  {}", numbers(set)));
    }
    let is_rational = set.minimal_polynomial().is_none();
    lines.extend(set.real().iter().map(|point| format!("  {}", real_line(point, is_rational, found, style))));
    lines
}

fn numbers(set: &SingularPoint) -> String {
    let mut parts = vec![
        format!("multiplicity {}", set.multiplicity()),
        format!("corank {}", set.corank()),
        format!("Milnor number {}", set.milnor_number()),
        format!("Tjurina number {}", set.tjurina_number()),
    ];
    parts.extend(set.delta().map(|delta| format!("delta {delta}")));
    parts.extend(set.branches().map(|count| counted(count, "branch", "branches")));
    parts.join(", ")
}

fn tuple(coordinates: &[String], projective: bool) -> String {
    format!("({})", coordinates.join(if projective { " : " } else { ", " }))
}

fn real_line(point: &RealPoint, is_rational: bool, found: &SingularPoints, style: Style) -> String {
    let mut parts = Vec::new();
    if !point.types().is_empty() {
        parts.push(Vec::from_iter(point.types().iter().map(|name| style.math(name))).join(" or "));
    }
    if found.is_critical() {
        parts.extend(point.extremum().map(|extremum| extremum.name().into()));
        let value = point.decimal_value().filter(|_| !is_rational);
        parts.extend(value.map(|value| format!("value {}", style.math(value))));
    } else if let Some(count) = point.real_branches() {
        parts.push(counted(count, "real branch", "real branches"));
    } else {
        parts.push(format!("inertia index {}", point.inertia_index()));
    }
    let mut line = String::from("real");
    if !is_rational {
        line += &format!(" at {}", style.math(tuple(&point.decimal_coordinates(), found.is_projective())));
    }
    if parts.is_empty() { line } else { format!("{line}: {}", parts.join(", ")) }
}

fn infinity_line(points: &PointsAtInfinity, style: Style) -> String {
    let PointsAtInfinity { set, complex_type, numbers } = points;
    let name = match complex_type {
        Some(name) => style.math(name),
        None => format!("of Milnor number {}", numbers.milnor_number),
    };
    let generator = set.chart.field().generator_name().zip(set.point.generator.as_ref()).map(|(name, image)| {
        style.math(format_args!("{name} = {}", Exact(set).quotient(&PointSet::in_generator(image))))
    });
    let place = Exact(set).place(true, generator.as_slice(), style);
    format!("at infinity: {} {name} {place}; delta {}", set.count, numbers.delta)
}

/// Writes the exact numbers of a set.
struct Exact<'a>(&'a PointSet);

impl Exact<'_> {
    /// The letter of the field is another than `a` if the input has that name.
    fn letter(&self) -> &str {
        self.0.point.field.generator_name().unwrap_or("a")
    }

    fn renamed(&self, polynomial: &Polynomial) -> String {
        polynomial.to_string().replace('a', self.letter())
    }

    fn quotient(&self, numerator: &Polynomial) -> String {
        match self.0.denominator() {
            denominator if denominator.degree() == 0 || numerator.is_zero() => self.renamed(numerator),
            denominator if denominator == *numerator => "1".into(),
            denominator => format!("({})/({})", self.renamed(numerator), self.renamed(&denominator)),
        }
    }

    /// The coordinates and the `extras`, if all that is short.
    fn place(&self, projective: bool, extras: &[String], style: Style) -> String {
        let coordinates = Vec::from_iter(self.0.coordinates(projective).iter().map(|value| self.quotient(value)));
        let mut parts = vec![format!("at {}", style.math(tuple(&coordinates, projective)))];
        parts.extend_from_slice(extras);
        let Some(minimal) = self.0.minimal_polynomial() else { return parts.join(", ") };
        parts.push(format!("where {}", style.math(format_args!("{} = 0", self.renamed(&minimal)))));
        match parts.join(", ") {
            text if text.len() <= SHORT => text,
            _ => format!("over a field of degree {}; the JSON has the exact coordinates", minimal.degree()),
        }
    }
}
