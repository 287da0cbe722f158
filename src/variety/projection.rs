//! The image of an affine curve in the plane of its first two coordinates.

use crate::algebra::ideal::Equations;
use crate::algebra::ideal::solver::Parametric;
use crate::algebra::{Coefficient, Field, Int, Multivariate};
use crate::germ::isolation::repeated_factor;
use crate::{Claim, Premises, Proof, Result};

/// So many projections in a row are not special.
pub const MAX_PROJECTIONS: i64 = 40;

/// The equation of that image, if it is plainly a reduced curve of this `degree`.
///
/// If that is the degree of the `curve`, the projection is one to one, and keeps the points at infinity there.
pub fn plane_image(curve: &Equations, degree: u64, proof: Proof) -> Result<Option<Claim<Multivariate>>> {
    let (count, limits) = (curve.variables, curve.limits);
    let claim = if curve.field != Field::rationals() || count == 2 {
        Claim::proved(curve.eliminated(2)?.basis()?.elements())
    } else {
        let equations = curve.reordered(&Vec::from_iter((2..count).chain(0..2))).system().equations;
        let found = Parametric { equations, unknowns: count - 2, parameters: 2 }.exceptions(proof, limits)?;
        found.map(|found| found.conditions.concat().iter().map(|f| f.embedded(Int::to_algebraic)).collect())
    };
    let mut premises = Premises::default();
    let [f] = &premises.rely_on(claim)[..] else { return Ok(None) };
    if f.degree() == 0 || f.degree() != degree {
        return Ok(None);
    }
    let is_reduced =
        curve.field.is_finite() || repeated_factor(&curve.replaced(2, []).polynomial(f), limits)?.is_none();
    Ok(is_reduced.then(|| premises.conclude(f.clone())))
}
