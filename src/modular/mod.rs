//! All work modulo primes.

pub mod groebner;
mod prime;
mod residue;

pub use prime::{Prime, trimmed};
pub use residue::Residue;
