//! Roots of polynomials: gcds, factoring, number fields, real algebraic numbers, and the fields of coefficients.

mod coefficient;
pub mod decimal;
mod embedding;
mod extension;
mod factor;
mod field;
mod gcd;
mod hensel;
mod inverse;
mod isolate;
mod number_field;
mod power;
mod radicals;
pub mod rational_function;
mod real_root;
mod relative;
pub mod spelling;

pub use coefficient::{Coefficient, Numeric};
pub(crate) use coefficient::{over_field, over_numbers};
pub use embedding::Embedding;
pub use extension::Extension;
pub use field::{Field, FieldKind};
pub use gcd::integer_gcd;
pub use number_field::{Adjoined, Algebraic, Number, NumberField, SimpleExtension};
pub use radicals::Radicals;
pub use rational_function::RationalFunction;
pub use real_root::{RealRoot, check_field_degree, prime_factors};
pub use relative::Relative;
