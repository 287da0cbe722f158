//! Adds to an error how the input was read, and what its writer probably meant.

use std::time::Duration;

use super::input::{Given, Input};
use super::points::{self, exact_place};
use super::request::{Request, Task};
use crate::algebra::{Polynomial, Rat};
use crate::germ::behaviour::{RealBehaviour, if_isolated};
use crate::io::parse::Coordinates;
use crate::variety::problem::is_homogeneous;
use crate::{Error, ErrorKind, Limits};

/// For the search for a point that a decimal one may stand for. Only the wording of a message depends on it.
const PATIENCE: Duration = Duration::from_millis(300);

pub fn added(error: Error, input: &Input, request: &Request, limits: &Limits) -> Error {
    if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::Cancelled) {
        return error;
    }
    let variables = input.unusual_variables().map(|names| format!("the variables are {}", names.join(", ")));
    let has_locus = error.kind() == ErrorKind::NotIsolated
        && request.task.takes("locus")
        && !request.locus
        && request.point.is_none();
    let locus = has_locus.then(|| "--locus lists its components".into());
    let nearby = if error.kind() == ErrorKind::NotSingular { point_nearby(input, request, limits) } else { None };
    let hints = [
        extremum(&error, input, request, limits),
        variables,
        projective(&error, input, request),
        nearby.or_else(|| critical(&error, input, request)),
        locus,
        parametrization(input, request),
    ];
    hints.into_iter().flatten().fold(error, |error, hint| Error::new(error.kind(), format_args!("{error}; {hint}")))
}

/// Where `real` has no normal form: whether the point is an extremum.
fn extremum(error: &Error, input: &Input, request: &Request, limits: &Limits) -> Option<String> {
    let has_no_form =
        matches!(error.kind(), ErrorKind::CorankTooHigh | ErrorKind::ModalityTooHigh | ErrorKind::NotIsolated);
    if !has_no_form || request.task != Task::Real || !input.problem.has_one_polynomial() && input.stand_in.is_none() {
        return None;
    }
    let limits = &limits.within(10 * PATIENCE);
    let own =
        RealBehaviour::without_index(input.germ(), if_isolated(input.germ(), limits).ok()?.as_ref(), limits).ok()?;
    Some(format!("the point is {}", super::real_germ::phrase(&own)?))
}

/// For equations such as `x = t^2, y = t^3`, which make `t` a coordinate too.
pub fn parametrization(input: &Input, request: &Request) -> Option<String> {
    let problem = &input.problem;
    if input.trace.is_some() || !request.task.takes("by") || problem.equations.len() < 2 || problem.parameters > 0 {
        return None;
    }
    let names = Coordinates::of(&input.text).ok()?.names?;
    let [parameter] = &Vec::from_iter(problem.variable_names().into_iter().filter(|name| !names.contains(name)))[..]
    else {
        return None;
    };
    Some(format!("{parameter} is taken as a coordinate; for the curve that it traces, use --by {parameter}"))
}

/// For an error that comes from reading a projective equation as an affine one.
fn projective(error: &Error, input: &Input, request: &Request) -> Option<String> {
    let f = input.first();
    let is_cone = input.problem.is_plain()
        && input.problem.parameters == 0
        && f.variable_count() > 2
        && f.degree() > 0
        && is_homogeneous(f);
    let is_caused_by_cone = match error.kind() {
        ErrorKind::NotIsolated | ErrorKind::CorankTooHigh | ErrorKind::ModalityTooHigh => true,
        ErrorKind::InvalidArgument => request.task.needs_plane_curve(),
        _ => false,
    };
    if !is_cone || !is_caused_by_cone || request.is_projective() || request.is_critical() {
        return None;
    }
    let what = if f.variable_count() == 3 { "curve" } else { "hypersurface" };
    let advice = if request.task.looks_at_one_point() || request.task == Task::Points {
        "`germkit points --projective`"
    } else {
        "--projective"
    };
    Some(format!("the polynomial is homogeneous: for its projective {what}, use {advice}"))
}

fn critical(error: &Error, input: &Input, request: &Request) -> Option<String> {
    let mut degrees = input.germ().degrees();
    let is_critical_point = degrees.next() == Some(0) && degrees.next().is_some_and(|degree| degree > 1);
    (error.kind() == ErrorKind::NotSingular && request.task.takes("critical") && is_critical_point)
        .then(|| "for the germ of the function less its value, use --critical".into())
}

/// For a point with decimals: the singular or critical point that it is a rounded form of.
pub fn point_nearby(input: &Input, request: &Request, limits: &Limits) -> Option<String> {
    let decimals = request
        .point
        .as_ref()?
        .split('.')
        .skip(1)
        .map(|rest| rest.chars().take_while(char::is_ascii_digit).count())
        .min()?;
    let value = |coordinate: &Polynomial| {
        Some(coordinate.to_numbers().ok()?.coefficient(Default::default()).to_rational()?.to_float())
    };
    let given = input.centre.as_ref()?.coordinates.iter().map(value).collect::<Option<Vec<f64>>>()?;
    let is_near = |exact: &[Rat]| {
        exact.iter().zip(&given).all(|(exact, given)| (exact.to_float() - given).abs() <= 0.1f64.powi(decimals as i32))
    };
    let (whole, limits) =
        (Request { task: Task::Points, point: None, progress: None, ..request.clone() }, &limits.within(PATIENCE));
    let input = Input::read(Given::Text(&input.text), &whole, input.field(), None, limits).ok()?;
    let found = points::search(&input, &whole, limits).ok()?.publish().0;
    let (set, real) = found
        .points()
        .iter()
        .find_map(|set| Some((set, set.real().iter().find(|real| is_near(&real.shown_coordinates()))?)))?;
    let kind = if request.is_critical() { "critical" } else { "singular" };
    Some(format!(
        "decimals are exact, and the {kind} point near ({}) lies {}",
        real.decimal_coordinates().join(", "),
        exact_place(set, real, &input)
    ))
}
