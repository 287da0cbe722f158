//! The answer of `plot`.

use super::input::Input;
use super::request::Request;
use crate::io::plot::{Window, captioned_plot};
use crate::{Limits, Result};

/// An SVG document.
pub fn picture(input: &Input, request: &Request, limits: &Limits) -> Result<String> {
    let window = request.window.map(|[left, right, bottom, top]| Window::new([left, right], [bottom, top]));
    captioned_plot(&input.f, &input.text, window.transpose()?, limits)
}
