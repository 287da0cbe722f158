//! The parts of answers that tell of tangents, resolution and spectrum.

use std::any::Any;

use super::answer::Style;
use super::input::Input;
use super::request::Request;
use super::tree::{Value, list, record};
use crate::algebra::{EXACT, Multivariate, Polynomial, Variables};
use crate::germ::curve::{Divisor, Resolution, Tangent, Tree, tangents};
use crate::germ::local::claimed_tjurina_number;
use crate::germ::spectrum::Spectrum;
use crate::variety::problem::unused_name;
use crate::{Claim, ErrorKind, Limits, Result};

/// Conjugate tangents, with a letter for their slope.
pub struct TangentLines {
    pub line: Polynomial,
    /// Of that letter.
    pub minimal_polynomial: Option<Polynomial>,
    /// A number or that letter; `None` for a vertical line.
    slope: Option<Polynomial>,
    count: usize,
    multiplicity: usize,
}

impl TangentLines {
    /// The coordinates of the `germ` are these linear `forms`, in the slope and then the variables with these `names`.
    pub fn all(germ: &Polynomial, forms: [Multivariate; 2], names: &[String], limits: &Limits) -> Result<Vec<Self>> {
        let (field, [x, y]) = (germ.field(), forms);
        let variables = Variables::Named(names.into());
        let letter = unused_name(&Polynomial::of_numbers(field, variables, &x), &["a", "b", "c"]);
        let variables = Variables::Named([std::slice::from_ref(&letter), names].concat().into());
        let lines = |Tangent { slopes, multiplicity }| {
            let line = match &slopes {
                None => x.clone(),
                Some(one) if one.degree() == 1 => y.clone().plus_multiple(&-one.only_root(), &x),
                Some(_) => y.clone().minus(&Multivariate::variable(0).times(&x, EXACT, limits)?),
            };
            let minimal_polynomial = slopes.as_ref().filter(|slopes| slopes.degree() > 1).map(|slopes| {
                let slopes = Multivariate::of_univariate(slopes).primitive();
                Polynomial::of_numbers(field, Variables::Global([letter.clone()].into()), &slopes)
            });
            let line = Polynomial::of_numbers(field, variables.clone(), &line.primitive());
            let slope = slopes.as_ref().map(|slopes| {
                let value = if slopes.degree() == 1 {
                    Multivariate::constant(&slopes.only_root())
                } else {
                    Multivariate::variable(0)
                };
                Polynomial::of_numbers(field, variables.clone(), &value)
            });
            Ok(Self {
                line,
                minimal_polynomial,
                slope,
                count: slopes.map_or(1, |slopes| slopes.degree()),
                multiplicity,
            })
        };
        tangents(germ, limits)?.into_iter().map(lines).collect()
    }

    pub fn tree(all: &[Self]) -> Value {
        list(all.iter().map(|Self { line, minimal_polynomial, count, multiplicity, .. }| {
            record! { line: line, minimal_polynomial: minimal_polynomial.as_ref(), count: *count, multiplicity: *multiplicity }
        }))
    }

    /// As `y - y0 = m*(x - x0)`, in the coordinates that are `centred` at the point. A projective line has none.
    fn equation(&self, centred: Option<&[String; 2]>) -> String {
        let Some([x, y]) = centred else { return format!("{} = 0", self.line) };
        let Some(slope) = &self.slope else { return format!("{x} = 0") };
        let grouped = |text: &str| {
            if text.chars().skip(1).any(|sign| "+-".contains(sign)) { format!("({text})") } else { text.into() }
        };
        match slope.to_string().as_str() {
            "0" => format!("{y} = 0"),
            "1" => format!("{y} = {x}"),
            "-1" => format!("{y} = -{}", grouped(x)),
            slope => format!("{y} = {}*{}", grouped(slope), grouped(x)),
        }
    }

    pub fn line(all: &[Self], centred: Option<&[String; 2]>, style: Style) -> String {
        let phrase = |lines: &Self| {
            let roots = lines
                .minimal_polynomial
                .iter()
                .map(|minimal| format!(" where {}", style.math(format_args!("{minimal} = 0"))));
            style.math(lines.equation(centred)) + &String::from_iter(roots) + &times(lines.multiplicity as u64)
        };
        format!("tangents: {}", Vec::from_iter(all.iter().map(phrase)).join("; "))
    }
}

/// Such as `x - 1`, for the variable with this `name` at a point where it has this `value`.
pub fn centred(name: &str, value: &Polynomial) -> String {
    let text = value.to_string();
    match text.strip_prefix('-') {
        _ if value.is_zero() => name.into(),
        _ if text.chars().skip(1).any(|sign| "+-".contains(sign)) => format!("{name} - ({text})"),
        Some(size) => format!("{name} + {size}"),
        None => format!("{name} - {text}"),
    }
}

fn times(count: u64) -> String {
    if count > 1 { format!(" ({count} times)") } else { String::new() }
}

pub fn spectrum_tree(spectrum: &Spectrum) -> Value {
    record! {
        spectrum: list(spectrum.0.iter().map(|(value, count)| record! { value: value.clone(), multiplicity: *count })),
        monodromy: list(spectrum.monodromy().into_iter().map(|(order, count)| record! { order: order, multiplicity: count })),
        log_canonical_threshold: spectrum.log_canonical_threshold(),
    }
}

pub fn spectrum_lines(spectrum: &Spectrum, style: Style) -> [String; 3] {
    let numbers = Vec::from_iter(spectrum.0.iter().map(|(value, count)| style.math(value) + &times(*count as u64)));
    let factor = |(order, count)| if count > 1 { format!("Φ_{order}^{count}") } else { format!("Φ_{order}") };
    let factors = Vec::from_iter(spectrum.monodromy().into_iter().map(factor));
    [
        format!("spectrum: {}", if numbers.is_empty() { "empty".into() } else { numbers.join(", ") }),
        format!("monodromy: {}", style.math(if factors.is_empty() { "1".into() } else { factors.join("*") })),
        format!("log canonical threshold {}", style.math(spectrum.log_canonical_threshold())),
    ]
}

/// What `curve --topology` adds.
pub struct CurveTopology {
    /// `None` if the local algebra is too large.
    tjurina_number: Option<u64>,
    tangents: Vec<TangentLines>,
    /// The coordinates that vanish at the point.
    centred: [String; 2],
    resolution: Resolution,
    /// In characteristic 0.
    spectrum: Option<Spectrum>,
    modality: Option<u64>,
}

impl CurveTopology {
    pub fn of(input: &Input, tree: &Tree, request: &Request, limits: &Limits) -> Result<Claim<Self>> {
        let (f, point) = (input.germ(), input.point_of_germ());
        let centred = [0, 1].map(|axis| {
            let name = f.variables().name(axis);
            point.get(axis).map_or(name.to_string(), |value| centred(&name, value))
        });
        let resolution = tree.resolution(limits)?;
        let tau =
            if tree.delta() == 0 { Ok(Claim::proved(0)) } else { claimed_tjurina_number(f, request.proof, limits) };
        let tau = match tau {
            Err(error) if error.kind() == ErrorKind::LimitReached => Claim::proved(None),
            tau => tau?.map(Some),
        };
        let tangents = TangentLines::all(f, [1, 2].map(Multivariate::variable), &f.variable_names(), limits)?;
        Ok(tau.map(|tjurina_number| Self {
            tjurina_number,
            tangents,
            centred,
            spectrum: (!f.field().is_finite()).then(|| Spectrum::of_curve(&resolution)),
            resolution,
            modality: (!f.field().is_finite()).then(|| tree.modality()),
        }))
    }

    pub fn parts(&self) -> [&dyn Any; 2] {
        [&self.resolution, &self.spectrum]
    }

    pub fn tree(&self) -> Value {
        let divisor = |&Divisor { multiplicity, discrepancy, self_intersection, branches }: &Divisor| {
            record! { multiplicity: multiplicity, discrepancy: discrepancy, self_intersection: self_intersection, branches: branches }
        };
        let Resolution { divisors, edges } = &self.resolution;
        let own = record! {
            tjurina_number: self.tjurina_number,
            tangents: TangentLines::tree(&self.tangents),
            resolution: record! { divisors: list(divisors.iter().map(divisor)), edges: list(edges.iter().copied().map(list)) },
            modality: self.modality,
        };
        own.and(self.spectrum.as_ref().map_or(Value::Null, spectrum_tree))
    }

    pub fn lines(&self, style: Style) -> Vec<String> {
        let Resolution { divisors, edges } = &self.resolution;
        let mut met = vec![Vec::new(); divisors.len()];
        for &[a, b] in edges {
            met[a].push(style.math(format_args!("E_{b}")));
            met[b].push(style.math(format_args!("E_{a}")));
        }
        let numbers = [("Tjurina number", self.tjurina_number), ("modality", self.modality)];
        let numbers =
            Vec::from_iter(numbers.into_iter().filter_map(|(name, value)| Some(format!("{name} {}", value?))));
        let mut lines = vec![numbers.join(", "), TangentLines::line(&self.tangents, Some(&self.centred), style)];
        lines.extend((!divisors.is_empty()).then(|| "resolution:".into()));
        for (index, (Divisor { multiplicity, discrepancy, self_intersection, branches }, mut met)) in
            divisors.iter().zip(met).enumerate()
        {
            met.extend((*branches > 0).then(|| super::answer::counted(*branches, "branch", "branches")));
            lines.push(format!(
                "  {}: multiplicity {multiplicity}, discrepancy {discrepancy}, self-intersection {}; meets {}",
                style.math(format_args!("E_{index}")),
                style.math(self_intersection),
                met.join(", ")
            ));
        }
        lines.extend(self.spectrum.iter().flat_map(|spectrum| spectrum_lines(spectrum, style)));
        lines
    }
}
