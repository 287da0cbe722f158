//! Plane curves.

use std::mem::MaybeUninit;

use libc::c_char;

use super::status::{Fault, Status};
use super::{Control, c_string, compute};
use crate::algebra::Polynomial;
use crate::germ::curve::{BranchSet, Branches, CurveInvariants, NewtonBoundary};

pub struct IdealHandle(Vec<Polynomial>);

impl IdealHandle {
    pub(super) fn new(generators: Vec<Polynomial>) -> Box<Self> {
        Box::new(Self(generators))
    }
}

/// The numerical invariants of the reduced plane curve `f = 0` at the origin.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_curve_invariants(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<CurveInvariants>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::curve_invariants(f, limits).map(Box::new))
}

/// Frees invariants.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_invariants_free(invariants: Option<Box<CurveInvariants>>) {
    drop(invariants);
}

/// The codimension of the Jacobian ideal.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_invariants_milnor_number(invariants: Option<&CurveInvariants>) -> u64 {
    invariants.map_or(0, CurveInvariants::milnor_number)
}

/// The codimension of the local ring in its normalization.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_invariants_delta(invariants: Option<&CurveInvariants>) -> u64 {
    invariants.map_or(0, CurveInvariants::delta)
}

/// The number of branches over the complex numbers.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_invariants_branches(invariants: Option<&CurveInvariants>) -> u64 {
    invariants.map_or(0, CurveInvariants::branches)
}

/// The sets of conjugate branches of a plane curve, and how all branches meet.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_curve_branches(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<Branches>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::curve_branches(f, limits).map(Box::new))
}

/// Frees branches.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_free(branches: Option<Box<Branches>>) {
    drop(branches);
}

fn set_of(branches: Option<&Branches>, set: usize) -> Option<&BranchSet> {
    branches?.sets().get(set)
}

/// The number of sets of conjugate branches.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_set_count(branches: Option<&Branches>) -> usize {
    branches.map_or(0, |branches| branches.sets().len())
}

/// The number of branches in one set.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_count(branches: Option<&Branches>, set: usize) -> u64 {
    set_of(branches, set).map_or(0, BranchSet::count)
}

/// The multiplicity of each branch in one set.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_multiplicity(branches: Option<&Branches>, set: usize) -> u64 {
    set_of(branches, set).map_or(0, BranchSet::multiplicity)
}

/// The delta invariant of each branch in one set.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_delta(branches: Option<&Branches>, set: usize) -> u64 {
    set_of(branches, set).map_or(0, BranchSet::delta)
}

/// The number of characteristic exponents, which is also that of semigroup generators.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_exponent_count(branches: Option<&Branches>, set: usize) -> usize {
    set_of(branches, set).map_or(0, |set| set.characteristic_exponents().len())
}

/// One characteristic exponent; the first is the multiplicity.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_exponent(branches: Option<&Branches>, set: usize, index: usize) -> u64 {
    set_of(branches, set).and_then(|set| set.characteristic_exponents().get(index)).copied().unwrap_or(0)
}

/// One minimal generator of the semigroup of values.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_semigroup_generator(branches: Option<&Branches>, set: usize, index: usize) -> u64 {
    set_of(branches, set).and_then(|set| set.semigroup_generators().get(index)).copied().unwrap_or(0)
}

/// The intersection multiplicity of two branches, which are numbered set by set; 0 for a branch with itself.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_branches_intersection(branches: Option<&Branches>, first: usize, second: usize) -> u64 {
    branches.and_then(|branches| branches.intersections().get(first)?.get(second)).copied().unwrap_or(0)
}

/// An equivalent plane curve with the highest Newton number.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_newton_boundary(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<NewtonBoundary>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::newton_boundary(f, limits).map(Box::new))
}

/// Frees a boundary.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_free(boundary: Option<Box<NewtonBoundary>>) {
    drop(boundary);
}

/// The equivalent germ, in the two variables of the curve and the generator of a number field.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_germ(boundary: Option<&NewtonBoundary>) -> Option<&Polynomial> {
    boundary.map(NewtonBoundary::germ)
}

/// The minimal polynomial of that generator; null if the germ is defined over Q.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_minimal_polynomial(boundary: Option<&NewtonBoundary>) -> Option<&Polynomial> {
    boundary?.minimal_polynomial()
}

/// For a curve over a number field: the generator of that field, as a polynomial in the new one. Otherwise null.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_generator(boundary: Option<&NewtonBoundary>) -> Option<&Polynomial> {
    boundary?.generator()
}

/// The number of vertices. They are ordered by rising power of the first variable.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_vertex_count(boundary: Option<&NewtonBoundary>) -> usize {
    boundary.map_or(0, |boundary| boundary.vertices().len())
}

/// The exponent of `variable` 0 or 1 at one vertex.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_vertex(boundary: Option<&NewtonBoundary>, vertex: usize, variable: usize) -> u64 {
    let (i, j) = boundary.and_then(|boundary| boundary.vertices().get(vertex)).copied().unwrap_or_default();
    [i, j].get(variable).copied().unwrap_or(0)
}

/// At most the Milnor number.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_newton_number(boundary: Option<&NewtonBoundary>) -> u64 {
    boundary.map_or(0, NewtonBoundary::newton_number)
}

/// Whether no face polynomial has a repeated root.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_boundary_is_nondegenerate(boundary: Option<&NewtonBoundary>) -> bool {
    boundary.is_some_and(NewtonBoundary::is_nondegenerate)
}

/// The Newton diagram of a polynomial in two variables, as SVG. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_newton_diagram_svg(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<*mut c_char>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        crate::newton_diagram_svg(f, limits).map(|svg| c_string(svg).into_raw())
    })
}

/// The conductor of the local ring of a plane curve.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_local_conductor(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::local_conductor(f, limits).map(IdealHandle::new))
}

/// An ideal U such that U/d is the normalization of the local ring, where d is the first generator of U.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_local_normalization(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<IdealHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        crate::local_normalization(f, limits).map(|ring| IdealHandle::new(ring.numerators))
    })
}

/// Frees an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_ideal_free(ideal: Option<Box<IdealHandle>>) {
    drop(ideal);
}

/// The number of generators.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_ideal_generator_count(ideal: Option<&IdealHandle>) -> usize {
    ideal.map_or(0, |ideal| ideal.0.len())
}

/// One generator.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_ideal_generator(ideal: Option<&IdealHandle>, index: usize) -> Option<&Polynomial> {
    ideal?.0.get(index)
}
