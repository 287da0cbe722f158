//! Gröbner bases, and the algebras that they define.

mod buchberger;
mod f4;
mod matrix;
mod monomials;
mod pairs;
mod quotient;

pub use buchberger::{ExactBasis, Extent};
pub use f4::{Basis, Coefficients};
pub use monomials::{Id, Monomials};
pub use quotient::{Border, Quotient};
