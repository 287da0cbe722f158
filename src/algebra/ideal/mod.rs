//! Gröbner bases, standard bases, and the solver.

mod equations;
pub mod groebner;
mod hilbert;
pub mod local;
pub mod solver;
pub mod vanishing;
mod zeros;

pub use equations::{Equations, Flaw};
pub use hilbert::Hilbert;
