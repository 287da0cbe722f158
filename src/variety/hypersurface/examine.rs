//! What is found out about one set of points of a hypersurface.

use super::form::Hypersurface;
use crate::germ::at_point::{Facts, describe};
use crate::germ::curve::curve_invariants;
use crate::variety::set::PointSet;
use crate::{Claim, Limits, Proof, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// For a curve: only what its genus needs.
    Counted,
    /// All, except at infinity of an affine curve.
    Classified,
}

pub fn examine(
    surface: &Hypersurface,
    set: &PointSet,
    depth: Depth,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<Facts>> {
    if surface.is_curve() && (depth == Depth::Counted || surface.is_at_infinity(set)) {
        return counted(set, limits).map(Claim::proved);
    }
    describe(&set.chart, &set.point, set.known_node, surface.pairs, proof, limits)
}

/// The numbers of a point of a plane curve, without its type and its Tjurina number.
fn counted(set: &PointSet, limits: &Limits) -> Result<Facts> {
    let plane = Facts { embedding_dimension: 2, ..Facts::default() };
    if set.known_node {
        return Ok(Facts { multiplicity: 2, milnor_number: Some(1), delta: Some(1), branches: Some(2), ..plane });
    }
    let germ = set.germ(limits)?;
    let curve = curve_invariants(&germ, limits)?;
    Ok(Facts {
        multiplicity: germ.degrees().next().unwrap_or(0),
        milnor_number: Some(curve.milnor_number()).filter(|&mu| mu < u64::MAX),
        delta: Some(curve.delta()),
        branches: Some(curve.branches()),
        rational_branches: curve.rational_branches(),
        ..plane
    })
}
