//! Solves polynomial equations that have finitely many zeros: see docs/points.md.

mod buchberger;
mod conjugates;
mod evaluate;
mod image;
mod model;
mod modulus;
mod newton;
mod plain;
mod recognize;
mod rest;
mod solve;
mod system;
mod verify;
mod work;

pub use buchberger::{Extent, exact_shape};
pub use conjugates::Conjugates;
pub use evaluate::Evaluator;
pub use model::{Model, Zeros};
pub use modulus::Roots;
pub use solve::solve;
pub use system::{Equation, System};
pub use verify::{ExactCheck, is_invertible};
pub use work::{Progress, Stage, Work};
