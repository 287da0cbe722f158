//! The answer of `invariants`.

use super::answer::Answer;
use super::input::Input;
use super::request::Request;
use crate::error::{Error, Result};
use crate::limits::Limits;

pub fn answer(_input: &Input, _request: &Request, _limits: &Limits) -> Result<Box<dyn Answer>> {
    Err(Error::invalid("`invariants` is not implemented"))
}
