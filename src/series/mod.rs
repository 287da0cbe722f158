//! Polynomials, truncated power series, and substitution.

mod collector;
mod critical;
mod field;
mod monomial;
mod nested;
mod plane;
mod polynomial;
mod precision;
mod print;
mod terms;
mod translate;
mod truncated;
mod variables;

pub use critical::{CriticalManifold, Square};
pub use monomial::{Exponents, Monomial, Plane};
pub use nested::{Nested, Powers};
pub use plane::{PowerTable, Region, Weights, binomial};
pub use polynomial::{Polynomial, Term};
pub use precision::Precision;
pub use terms::collected;
pub use truncated::{EXACT, Series};
pub use variables::Variables;
