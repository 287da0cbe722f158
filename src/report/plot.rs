//! The answer of `plot`.

use super::input::Input;
use super::request::Request;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// An SVG document.
pub fn picture(_input: &Input, _request: &Request, _limits: &Limits) -> Result<String> {
    Err(Error::invalid("`plot` is not implemented"))
}
