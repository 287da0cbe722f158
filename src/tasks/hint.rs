//! Tells the user of a homogeneous equation what they probably meant.

use super::input::Input;
use super::request::Request;
use crate::error::{Error, ErrorKind};

/// The same error, with a pointer to `--projective` if it comes from reading a projective equation as an affine one.
pub fn added(error: Error, input: &Input, request: &Request) -> Error {
    let f = &input.f;
    let is_homogeneous = f.variable_count() > 2 && f.degree() > 0 && f.degrees().all(|degree| degree == f.degree());
    let is_caused_by_cone = match error.kind() {
        ErrorKind::NotIsolated | ErrorKind::CorankTooHigh | ErrorKind::ModalityTooHigh => true,
        ErrorKind::InvalidArgument => request.task.needs_plane_curve(),
        _ => false,
    };
    if !is_homogeneous || !is_caused_by_cone || request.projective || request.critical {
        return error;
    }
    let what = if f.variable_count() == 3 { "curve" } else { "hypersurface" };
    let message = format_args!(
        "{error}; the polynomial is homogeneous: for its projective {what}, use `germkit points --projective`"
    );
    Error::new(error.kind(), message)
}
