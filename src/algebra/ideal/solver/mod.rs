//! Solves polynomial equations that have finitely many zeros.
//!
//! A Gröbner basis modulo one prime gives the zeros there (`model`). Those of low degree are lifted by Newton's method and
//! recognized (`recognize`); the rest is repeated modulo more primes along the trace of the first (`rest`). Both are
//! guesses, until `verify` shows that the equations vanish at them. That no zero is missing is for the caller to show.

mod conjugates;
mod evaluate;
mod exceptions;
mod field_image;
mod generators;
mod image;
mod model;
mod newton;
mod plain;
mod projection;
mod recognize;
mod rest;
mod solve;
mod system;
mod verify;
mod work;

pub use super::groebner::Extent;
pub use conjugates::Conjugates;
pub use evaluate::Evaluator;
pub use exceptions::{Exceptions, Fibres, Parametric, exact_exceptions};
pub use field_image::FieldImage;
pub use generators::Generators;
pub use image::Points;
pub use model::{Reduction, Zeros};
pub use solve::{Solution, solve};
pub use system::{Integral, System};
pub use verify::{ExactCheck, is_invertible};
pub use work::{Progress, Stage, Work};
