//! The Milnor and Tjurina algebras.

mod algebra;
mod colength;
mod confirm;
mod dual;
mod finite;
mod invariants;
mod jet;
mod numbers;
mod summand;
mod weights;

pub use colength::{colength, quick_bound};
pub use finite::FiniteGerm;
pub use invariants::{
    LocalBases, LocalInvariants, claimed_bases, claimed_invariants, claimed_tjurina_number, determinacy,
    invariants_and_short_form, local_bases, local_invariants, milnor_number, split, tjurina_number,
};
pub use jet::determinacy_below;
pub use summand::Summand;
