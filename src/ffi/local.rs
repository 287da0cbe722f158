//! The Milnor and Tjurina algebras of a germ of any corank.

use std::mem::MaybeUninit;

use libc::c_char;

use super::status::{Fault, Status};
use super::{Control, compute, owned_text, proof};
use crate::algebra::Polynomial;
use crate::germ::local::{LocalBases, LocalInvariants};

/// The Milnor number; always proved. It is 0 if `f` has a linear term, and does not depend on the constant term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_milnor_number(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<u64>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, crate::milnor_number)
}

/// The Tjurina number; always proved. It is 0 if `f` has a constant or a linear term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_tjurina_number(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<u64>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, crate::tjurina_number)
}

/// The least k with m^(k+1) inside m^2 J, for the Jacobian ideal J; always proved.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_determinacy(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<u64>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, crate::determinacy)
}

/// The invariants of an isolated singularity or a smooth point, in any number of variables.
///
/// Unless `must_prove` is set, a large answer is only confirmed modulo further primes, and says so.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_local_invariants(
    f: Option<&Polynomial>,
    must_prove: bool,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<LocalInvariants>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::local_invariants(f, proof(must_prove), limits).map(Box::new))
}

/// Frees the invariants of a germ.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_free(germ: Option<Box<LocalInvariants>>) {
    drop(germ);
}

/// The lowest degree of a term.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_multiplicity(germ: Option<&LocalInvariants>) -> u64 {
    germ.map_or(0, LocalInvariants::multiplicity)
}

/// The dimension of the kernel of the Hessian; 0 at a smooth point.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_corank(germ: Option<&LocalInvariants>) -> u64 {
    germ.map_or(0, LocalInvariants::corank) as u64
}

/// The codimension of the Jacobian ideal J.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_milnor_number(germ: Option<&LocalInvariants>) -> u64 {
    germ.map_or(0, LocalInvariants::milnor_number)
}

/// The codimension of J + (f).
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_tjurina_number(germ: Option<&LocalInvariants>) -> u64 {
    germ.map_or(0, LocalInvariants::tjurina_number)
}

/// The least k with m^(k+1) inside m^2 J.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_determinacy(germ: Option<&LocalInvariants>) -> u64 {
    germ.map_or(0, LocalInvariants::determinacy)
}

/// Arnold's name; null at a smooth point and beyond the classification. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_complex_type(germ: Option<&LocalInvariants>) -> *mut c_char {
    owned_text(|| germ?.complex_type().map(String::from))
}

/// If not, several primes agree on the numbers.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_germ_is_proved(germ: Option<&LocalInvariants>) -> bool {
    germ.is_some_and(LocalInvariants::proved)
}

/// Monomial bases of the Milnor and Tjurina algebras, by rising degree. `must_prove` is that of
/// `germkit_local_invariants`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_local_bases(
    f: Option<&Polynomial>,
    must_prove: bool,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<LocalBases>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::local_bases(f, proof(must_prove), limits).map(Box::new))
}

/// Frees bases.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_free(bases: Option<Box<LocalBases>>) {
    drop(bases);
}

/// The size of the basis of the Milnor algebra.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_milnor_count(bases: Option<&LocalBases>) -> usize {
    bases.map_or(0, |bases| bases.milnor().len())
}

/// One monomial of that basis.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_milnor_monomial(bases: Option<&LocalBases>, index: usize) -> Option<&Polynomial> {
    bases?.milnor().get(index)
}

/// The size of the basis of the Tjurina algebra.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_tjurina_count(bases: Option<&LocalBases>) -> usize {
    bases.map_or(0, |bases| bases.tjurina().len())
}

/// One monomial of that basis.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_tjurina_monomial(bases: Option<&LocalBases>, index: usize) -> Option<&Polynomial> {
    bases?.tjurina().get(index)
}

/// If not, several primes agree on the bases.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_bases_is_proved(bases: Option<&LocalBases>) -> bool {
    bases.is_some_and(LocalBases::proved)
}
