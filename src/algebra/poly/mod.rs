//! Polynomials, truncated power series, and substitution.

pub mod bivariate;
mod collector;
mod critical;
mod factor;
mod field;
mod grading;
mod minors;
mod monomial;
mod nested;
mod plane;
mod polynomial;
mod powers;
mod precision;
mod print;
mod ratio;
mod space;
mod terms;
mod translate;
mod truncated;
mod variables;

pub use critical::{CriticalManifold, Square};
pub use factor::Multivariate;
pub use grading::{Grading, Region, Shear};
pub use minors::{Minors, determinant, minors, minors_with};
pub use monomial::{Compact, Exponents, Monomial, Plane};
pub use nested::{Nested, Powers};
pub use plane::Weights;
pub use polynomial::{Polynomial, Term};
pub use powers::{PowerTable, binomial};
pub use precision::Precision;
pub use ratio::{Divided, Ratio};
pub use space::Space;
pub use terms::{List, Terms, collected};
pub use truncated::{EXACT, Series};
pub use variables::Variables;
