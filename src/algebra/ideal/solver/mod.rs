//! Solves polynomial equations that have finitely many zeros: see docs/points.md.

mod buchberger;
mod conjugates;
mod evaluate;
mod image;
mod model;
mod newton;
mod plain;
mod primes;
mod recognize;
mod rest;
mod solve;
mod system;
mod verify;
mod work;

pub use buchberger::{Shape, exact_shape};
pub use conjugates::{Conjugates, Lifter};
pub use evaluate::Evaluator;
pub use image::Points;
pub use model::{Model, Reduction};
pub use primes::{Place, Primes};
pub use solve::solve;
pub use system::{Equation, System};
pub use verify::{ExactCheck, is_invertible};
pub use work::{Progress, Stage, Work};
