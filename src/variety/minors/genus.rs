//! The genus of a curve in any space is that of a plane curve that it projects onto one to one.

use super::{Variety, dehomogenized};
use crate::algebra::ideal::Equations;
use crate::algebra::{Exponents, Monomial, Multivariate, Number, Polynomial, Variables};
use crate::variety::hypersurface::{Hypersurface, plane_genus};
use crate::variety::problem::{Question, Space};
use crate::variety::projection::{MAX_PROJECTIONS, plane_image};
use crate::{Error, Result};

impl Variety<'_> {
    /// Fails unless the variety is a reduced curve, as `job` needs.
    pub fn check_curve(&self, job: &str) -> Result<()> {
        if self.dimension() != 1 {
            let dimension = self.dimension();
            return Err(Error::invalid(format_args!(
                "{job} is that of a curve, and the variety has dimension {dimension}"
            )));
        }
        self.checked_locus_dimension(&self.strata_of(self.charts())?, false).map(drop)
    }

    /// Of a reduced curve.
    pub fn genus_and_components(&mut self) -> Result<(i64, Option<u64>)> {
        let curve = Hypersurface::new(&self.plane_model()?, Space::Affine, Question::Singular)?;
        Ok(self.premises.rely_on(plane_genus(&curve, true, self.effort)?))
    }

    fn plane_model(&mut self) -> Result<Polynomial> {
        let mut curve = self.equations.clone();
        let mut is_cone = self.space == Space::Projective;
        // Unless a component lies at infinity, the last chart has them all. There equations may be solved.
        if is_cone
            && curve.and([Multivariate::variable(curve.variables - 1)]).hilbert()?.is_none_or(|far| far.dimension < 2)
        {
            (curve, is_cone) = (dehomogenized(&curve, curve.variables - 1), false);
        }
        if !is_cone {
            curve = curve.without_solved_variables()?;
        }
        if curve.variables == 1 {
            return Ok(curve.replaced(2, []).polynomial(&Multivariate::variable(1)));
        }
        let degree = self.premises.rely_on(curve.claimed_hilbert(self.effort.proof)?).map_or(0, |found| found.degree);
        let rng = &mut fastrand::Rng::with_seed(0);
        for attempt in 0..MAX_PROJECTIONS {
            let moved = sheared(&curve, is_cone, attempt, rng)?;
            if let Some(claim) = plane_image(&moved, degree, self.effort.proof)? {
                return Ok(Polynomial::of_numbers(&moved.field, Variables::Default(2), &self.premises.rely_on(claim)));
            }
        }
        Err(Error::internal("no projection is general"))
    }
}

/// An affine curve in coordinates whose first two are random linear forms. Those of the first `attempt` are its own.
fn sheared<'a>(curve: &Equations<'a>, is_cone: bool, attempt: i64, rng: &mut fastrand::Rng) -> Result<Equations<'a>> {
    let (count, limits, kept) = (curve.variables, curve.limits, 2 + usize::from(is_cone));
    // A small field may have no general projection, and a larger one changes neither genus nor components.
    let curve = match curve.field.is_finite() {
        true => curve.extended(&curve.field.numbers().enlarged(2 << attempt, limits)?),
        false => curve.clone(),
    };
    let mut shear = || if attempt == 0 { Number::zero() } else { curve.field.numbers().random(attempt, rng) };
    let mut images = Vec::from_iter((0..count).map(Multivariate::variable));
    for (variable, image) in images.iter_mut().enumerate().take(kept) {
        // The third coordinate of a cone is set to 1, and no component may lie where it vanishes.
        let others = (kept..count).chain(if variable == 2 { 0..2 } else { 0..0 });
        *image = Multivariate::from_fractions(others.map(|other| (Exponents::variable(other), shear()))).plus(image);
    }
    let moved =
        curve.replaced(count, curve.list.iter().map(|f| f.substituted(&images, limits)).collect::<Result<Vec<_>>>()?);
    Ok(if is_cone { dehomogenized(&moved, 2) } else { moved })
}
