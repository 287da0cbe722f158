//! Plane curve germs, all through one tree of Newton polygons.
//!
//! The tree is that of Duval's rational Newton–Puiseux method. A simple root of a face polynomial is a branch, and is
//! only counted. A repeated root leads to another polygon, over a larger field if need be. In characteristic `p`, a
//! wild step takes a unimodular chart, since Duval's would be inseparable.
//!
//! - **Delta** is the number of lattice points off the axes that lie on or below the polygons, and `mu = 2*delta -
//!   branches + 1`.
//! - **The conductor** is the ideal of adjoints, and each of those lattice points is one linear condition. On the first
//!   polygon the conditions are monomial. The others are imposed one by one on a basis in Hermite form.
//! - **The normalization** is the dual of the conductor under the residue pairing, which is a triangular system.
//! - **A series** starts from a leaf of the tree, which gives its terms up to where the branch leaves all others.
//!   Newton's iteration on `f` doubles the rest. The places above a value of `x` are the branches of one germ in `x`
//!   and `x^m*y`.
//! - **The resolution** blows up the toric points of each polygon until the total transform has normal crossings.
//! - **The modality** is the number of lattice points from `x^2*y^2` on that lie on or below the polygons.
//! - **Real branches** are the real roots of the faces, in each real embedding of their fields.

mod blow_up;
mod boundary;
mod branches;
mod chart;
mod charts;
mod conductor;
mod face;
mod generic;
mod germ;
mod names;
mod normalization;
mod polygon;
mod real;
mod repeated;
mod resolution;
mod staircase;
mod stem;
mod tangents;
mod tree;
mod weierstrass;
mod wild;

pub use boundary::{NewtonBoundary, newton_boundary};
pub use branches::{BranchSet, Branches, branches_with_tree, curve_branches};
pub use charts::{PointBlowUp, blow_ups};
pub use conductor::{conductor_staircase, local_conductor};
pub use face::{Detail, FaceRoots};
pub use germ::{branch_tree, check_plane, check_reduced_curve};
pub use normalization::{Normalization, local_normalization};
pub use polygon::Polygon;
pub use real::{real_branch_count, real_roots_by_sign};
pub use repeated::{RepeatedCurve, reduced};
pub use resolution::{Divisor, Resolution, curve_resolution};
pub use staircase::Hermite;
pub use stem::{Start, Stem, Stems};
pub use tangents::{Tangent, tangents};
pub use tree::{Growth, Tree};
pub use weierstrass::inverse;

use crate::algebra::Polynomial;
use crate::algebra::ideal::Equations;
use crate::{Error, Limits};

/// The numerical invariants of a plane curve germ. In characteristic 0, `mu = 2 delta - branches + 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CurveInvariants {
    milnor_number: u64,
    delta: u64,
    branches: u64,
    rational_branches: Option<u64>,
}

impl CurveInvariants {
    /// The codimension of the Jacobian ideal. Over a finite field it may be infinite, and is then `u64::MAX`.
    pub fn milnor_number(&self) -> u64 {
        self.milnor_number
    }

    /// The codimension of the local ring in its normalization.
    pub fn delta(&self) -> u64 {
        self.delta
    }

    /// The number of branches over the algebraic closure.
    pub fn branches(&self) -> u64 {
        self.branches
    }

    /// Over a finite field: the number of branches that are defined over it.
    pub fn rational_branches(&self) -> Option<u64> {
        self.rational_branches
    }
}

/// The Milnor number, delta and number of branches of the reduced curve `f = 0` at the origin.
///
/// With a parameter, they are those for all but finitely many of its values.
///
/// ```
/// let f = "((x^2 - 2*y^2)^2 - 7*y^6)^2 + y^15".parse()?;
/// let curve = germkit::curve_invariants(&f, &germkit::Limits::new())?;
/// assert_eq!((curve.milnor_number(), curve.delta(), curve.branches()), (85, 44, 4));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn curve_invariants(f: &Polynomial, limits: &Limits) -> Result<CurveInvariants, Error> {
    invariants_of(f, &branch_tree(f, Detail::Counts, limits)?, limits)
}

/// For an `f` with this `tree`.
pub fn invariants_of(f: &Polynomial, tree: &Tree, limits: &Limits) -> Result<CurveInvariants, Error> {
    let (rational_branches, mut milnor_number) = (tree.rational_branches(limits)?, tree.milnor_number());
    // Teissier's lemma holds if the characteristic exceeds the intersection with a polar.
    if (1..milnor_number + tree.multiplicity()).contains(&f.field().characteristic()) {
        let gradient = Equations::of(std::slice::from_ref(f), limits)?.derivatives()?;
        milnor_number = gradient.local_dimension()?.unwrap_or(u64::MAX);
    }
    Ok(CurveInvariants { milnor_number, delta: tree.delta(), branches: tree.branch_count(), rational_branches })
}
