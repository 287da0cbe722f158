//! The fields of coefficients: Q, number fields, finite fields and rational functions.
//!
//! Algorithms are compiled twice: for Q, and for every other field.
//!
//! - A number field is absolute, with an integral generator. Roots are adjoined by Trager's norms, gcds are lifted from
//!   primes, and factoring uses van Hoeij's lattice step.
//! - A sign in a real field comes from interval arithmetic, after an exact test for zero.
//! - The radicals of a text form a tower of irreducible binomials. Any relation among roots of rational numbers is a
//!   rational quotient of two of them (Mordell), so the degree is known before a field is built.
//! - Over Q(t), classification runs on rational functions. The invariants of a curve are those at one value of `t` that
//!   is provably general, since it lies beyond Cauchy's bound on the roots of the minors that decide the Milnor number.

mod coefficient;
mod dependence;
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
