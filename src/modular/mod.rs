//! All work modulo primes.

mod prime;
mod residue;

pub use prime::{Prime, trimmed};
pub use residue::Residue;
