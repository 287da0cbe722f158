//! Quotients of the local ring at the origin by an ideal: modulo a prime if it is dense, exactly if it is sparse.
//!
//! The leading term of a series is, among those of lowest degree, the last. That order is reverse lexicographic,
//! with the first variable as the smallest.

mod fibre;
mod ideal;
mod node;
mod place;
mod staircase;
mod standard_basis;
mod table;

pub use fibre::Fibre;
pub use ideal::{Ideal, is_sparse};
pub use place::Places;
pub use staircase::{Staircase, monomials_of_degree};
pub use standard_basis::{Budget, Outcome, Strategy, standard_basis};
pub use table::Table;
