//! The Milnor and Tjurina algebras.

mod proof;

pub use proof::Proof;
