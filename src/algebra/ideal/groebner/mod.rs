//! Gröbner bases modulo a prime, and the algebras that they define.

mod f4;
mod matrix;
mod monomials;
mod pairs;
mod quotient;

pub use f4::{Basis, Coefficients};
pub use monomials::{Id, Monomials};
pub use pairs::Pairs;
pub use quotient::{Border, Quotient};
