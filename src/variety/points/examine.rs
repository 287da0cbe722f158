//! What is found out about one set of points of a hypersurface.

use super::PointSet;
use super::hypersurface::{Ambient, Hypersurface};
use crate::germ::at_point::{Facts, describe};
use crate::germ::curve::curve_invariants;
use crate::{Claim, Limits, Proof, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// For a curve: only what its genus needs.
    Counted,
    /// All, except at infinity of an affine curve.
    Classified,
}

#[derive(Clone, Copy, Debug)]
pub struct CurveNumbers {
    pub multiplicity: u64,
    /// `u64::MAX` if it is infinite.
    pub milnor_number: u64,
    pub delta: u64,
    pub branches: u64,
    pub rational_branches: Option<u64>,
}

pub fn examine(
    surface: &Hypersurface,
    set: &PointSet,
    depth: Depth,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<(Option<Facts>, Option<CurveNumbers>)>> {
    let is_listed = set.stratum == surface.last || surface.reading == Ambient::Projective;
    if surface.is_curve() && (depth == Depth::Counted || !is_listed) {
        return Ok(Claim::proved((None, Some(curve_numbers(set, limits)?))));
    }
    Ok(describe(&set.chart, &set.point, set.known_node, surface.pairs, proof, limits)?.map(|facts| {
        let Facts { multiplicity, rational_branches, .. } = facts;
        let milnor_number = facts.milnor_number.unwrap_or(u64::MAX);
        let numbers =
            |(delta, branches)| CurveNumbers { multiplicity, milnor_number, delta, branches, rational_branches };
        let curve = facts.delta.zip(facts.branches).map(numbers);
        (Some(facts), curve)
    }))
}

fn curve_numbers(set: &PointSet, limits: &Limits) -> Result<CurveNumbers> {
    if set.known_node {
        return Ok(CurveNumbers { multiplicity: 2, milnor_number: 1, delta: 1, branches: 2, rational_branches: None });
    }
    let germ = set.germ(limits)?;
    let (curve, multiplicity) = (curve_invariants(&germ, limits)?, germ.degrees().next().unwrap_or(0));
    Ok(CurveNumbers {
        multiplicity,
        milnor_number: curve.milnor_number(),
        delta: curve.delta(),
        branches: curve.branches(),
        rational_branches: curve.rational_branches(),
    })
}
