//! Gröbner bases modulo a prime, and the points of a zero-dimensional ideal.

mod residue_ring;

pub use residue_ring::ResidueRing;
