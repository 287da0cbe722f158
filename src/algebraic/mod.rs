//! Roots of polynomials: gcds, factoring, number fields and real algebraic numbers.

pub mod decimal;
mod extension;
mod factor;
mod gcd;
mod hensel;
mod number_field;
mod real_root;

pub use extension::Extension;
pub use gcd::integer_gcd;
pub use number_field::{Algebraic, Number, NumberField};
pub use real_root::{RealRoot, check_field_degree, prime_factors};
