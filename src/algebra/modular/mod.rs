//! All work modulo primes, and in finite fields.

mod echelon;
mod factor;
mod galois;
pub mod kernel;
mod lift;
mod matrix;
mod prime;
mod residue_ring;
mod resultant;
mod row;
mod scalars;
mod supply;
mod zech;

pub use echelon::Echelon;
pub use factor::{distinct_degree_parts, next_factor};
pub use galois::{Coordinates, Galois};
pub use lift::Remainders;
pub use matrix::{Matrix, Multiple};
pub use prime::Prime;
pub use residue_ring::{ResidueRing, narrowed};
pub use resultant::{Nodes, subresultants};
pub use row::Accumulator;
pub use scalars::{Dense, Scalars, trimmed};
pub use supply::{Place, Primes, Residues};
pub use zech::Zech;
pub(crate) use zech::with_fastest;
