//! Gröbner bases, standard bases, and the solver.

mod equations;
mod finite;
pub mod groebner;
mod hilbert;
mod implicit;
pub mod local;
pub mod shadow;
pub mod solver;
pub mod vanishing;
mod zeros;

pub use equations::{Equations, Flaw};
pub use hilbert::Hilbert;
pub use implicit::{Implicit, pivots};
