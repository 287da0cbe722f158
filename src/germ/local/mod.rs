//! The Milnor and Tjurina algebras.
//!
//! A sum in separate variables is taken apart, and squares are split off. A classified germ then uses its short form, a
//! plane germ its Newton polygons, and a semi-quasihomogeneous germ with pure powers its Newton number. For any other
//! germ the local ring is divided by `J`, `J + (f)` or `m^2 J`.
//!
//! - A sparse germ gets an exact standard basis by Mora's algorithm, within a budget. Degree alone costs nothing there.
//! - Any other germ gets a multiplication table modulo a prime, one degree at a time, until a degree has no standard
//!   monomial. By Nakayama's lemma the table is then complete. Ranks only drop modulo a prime, so its dimension is an
//!   upper bound.
//! - The lower bound comes from the few functionals that generate the dual space. They are lifted from further primes,
//!   over Q(t) also from values of `t`, and are checked exactly to vanish on the ideal. Where lifting does not suit,
//!   exact elimination below the known degree decides.
//!
//! A proof is tried unasked up to dimension 100, up to 250 for a plane germ, and up to 1,000 for a germ of about 40
//! terms. It gets a few seconds' worth of operations. Otherwise three primes must agree, and the answer is not proved.

mod algebra;
mod colength;
mod confirm;
mod degree;
mod dual;
mod finite;
mod invariants;
mod jet;
mod jordan;
mod numbers;
mod summand;
mod weights;

pub use colength::{colength, is_plainly_finite, plainly_ends_below};
pub use degree::local_degree;
pub use finite::FiniteGerm;
pub use invariants::{
    LocalBases, LocalInvariants, claimed_bases, claimed_invariants, claimed_tjurina_number, determinacy,
    invariants_and_short_form, local_bases, local_invariants, milnor_number, split, tjurina_number,
};
pub use jet::determinacy_below;
pub use summand::Summand;
