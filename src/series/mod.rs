//! Polynomials, truncated power series, and substitution.

mod collector;
mod critical;
mod monomial;
mod nested;
mod plane;
mod polynomial;
mod precision;
mod print;
mod truncated;

pub use critical::{CriticalManifold, Square};
pub use monomial::{Exponents, Monomial, Plane};
pub use nested::{Nested, Powers};
pub use plane::{PowerTable, Region, Weights, binomial};
pub use polynomial::{Polynomial, Term, Variables, collected};
pub use precision::Precision;
pub use truncated::{EXACT, Series};
