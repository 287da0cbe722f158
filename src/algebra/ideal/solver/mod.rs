//! Solves polynomial equations that have finitely many zeros: see docs/points.md.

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
pub use exceptions::{Fibres, Parametric};
pub use field_image::FieldImage;
pub use image::Points;
pub use model::Zeros;
pub use solve::{Solution, solve};
pub use system::{Integral, System};
pub use verify::{ExactCheck, is_invertible};
pub use work::{Progress, Stage, Work};
