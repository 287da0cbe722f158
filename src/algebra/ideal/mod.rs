//! Gröbner bases, standard bases, and the solver.

mod equations;
mod finite;
pub mod groebner;
mod hilbert;
mod implicit;
mod jacobian;
pub mod local;
mod scheme;
pub mod shadow;
pub mod solver;
pub mod vanishing;
mod zeros;

pub use equations::Equations;
pub use hilbert::Hilbert;
pub use implicit::{Implicit, pivots};
pub use jacobian::{Flaw, gradient};
pub use scheme::{Scheme, SpecialSet};
