//! Polynomials in one variable: arithmetic, gcds, factors over Q, and real roots.

mod approximation;
pub mod bernstein;
pub mod decimal;
mod dense;
mod factor;
mod gcd;
mod hensel;
pub mod integral;
mod isolate;
mod real_root;

pub use approximation::{Approximation, FIRST_BITS, approximate};
pub use dense::{Univariate, primitive};
pub use gcd::integer_gcd;
pub use isolate::FIRST_PRECISION;
pub use real_root::{INTERVAL_BITS, RealRoot, check_field_degree, prime_factors};
