//! All work modulo primes.

mod echelon;
mod factor;
pub mod kernel;
mod lift;
mod matrix;
mod prime;
mod residue_ring;
mod resultant;
mod row;
mod supply;
mod univariate;

pub use echelon::Echelon;
pub use lift::Remainders;
pub use matrix::{Matrix, Multiple};
pub use prime::Prime;
pub use residue_ring::{ResidueRing, narrowed};
pub use row::Accumulator;
pub use supply::{Place, Primes, Residues};
pub use univariate::trimmed;
