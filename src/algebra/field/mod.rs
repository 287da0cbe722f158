//! The fields of coefficients: Q, number fields, finite fields and rational functions.

mod coefficient;
mod embedding;
mod extension;
mod finite;
mod ground;
pub mod inverse;
mod number_field;
mod power;
mod radicals;
pub mod rational_function;
mod relative;
pub mod spelling;

pub use coefficient::Coefficient;
pub(crate) use coefficient::over_field;
pub use embedding::Embedding;
pub use extension::Extension;
pub use ground::{Field, FieldKind};
pub use number_field::{Adjoined, Algebraic, Number, NumberField, SimpleExtension};
pub use radicals::Radicals;
pub use rational_function::RationalFunction;
pub use relative::Relative;
