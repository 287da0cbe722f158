//! Adds to an error how the input was read, and what its writer probably meant.

use super::input::Input;
use super::request::{Request, Task};
use crate::{Error, ErrorKind};

pub fn added(error: Error, input: &Input, request: &Request) -> Error {
    if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::Cancelled) {
        return error;
    }
    let variables = input.unusual_variables().map(|names| format!("the variables are {}", names.join(", ")));
    let has_locus =
        error.kind() == ErrorKind::NotIsolated && request.task == Task::Points && input.denominator.is_none();
    let locus = has_locus.then(|| "--locus lists its components".into());
    let hints = [variables, projective(&error, input, request), critical(&error, input, request), locus];
    hints.into_iter().flatten().fold(error, |error, hint| Error::new(error.kind(), format_args!("{error}; {hint}")))
}

/// For an error that comes from reading a projective equation as an affine one.
fn projective(error: &Error, input: &Input, request: &Request) -> Option<String> {
    let f = &input.f;
    let is_homogeneous = input.others.is_empty()
        && f.variable_count() > 2
        && f.degree() > 0
        && f.degrees().all(|degree| degree == f.degree());
    let is_caused_by_cone = match error.kind() {
        ErrorKind::NotIsolated | ErrorKind::CorankTooHigh | ErrorKind::ModalityTooHigh => true,
        ErrorKind::InvalidArgument => request.task.needs_plane_curve(),
        _ => false,
    };
    let what = if f.variable_count() == 3 { "curve" } else { "hypersurface" };
    (is_homogeneous && is_caused_by_cone && !request.projective && !request.critical && input.parameters == 0)
        .then(|| format!("the polynomial is homogeneous: for its projective {what}, use `germkit points --projective`"))
}

fn critical(error: &Error, input: &Input, request: &Request) -> Option<String> {
    let mut degrees = input.germ().degrees();
    let is_critical_point = degrees.next() == Some(0) && degrees.next().is_some_and(|degree| degree > 1);
    (error.kind() == ErrorKind::NotSingular && request.task.is_about_germ() && is_critical_point)
        .then(|| "for the germ of the function less its value, use --critical".into())
}
