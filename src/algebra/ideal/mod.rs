//! Gröbner bases, standard bases, and the solver.

pub mod groebner;
pub mod local;
pub mod solver;
pub mod vanishing;
