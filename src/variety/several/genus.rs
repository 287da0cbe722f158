//! The genus of a curve in any space is that of a plane curve of the same degree that it projects onto.

use super::Variety;
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::solver::Parametric;
use crate::algebra::{Coefficient, Exponents, Field, Int, Monomial, Multivariate, Number, Polynomial, Variables};
use crate::germ::isolation::repeated_factor;
use crate::variety::points::{Ambient, genus_and_components, plane_genus};
use crate::{Claim, Error, Premises, Result};

/// So many projections in a row are not special.
const MAX_PROJECTIONS: i64 = 40;

impl Variety<'_> {
    pub fn genus(mut self) -> Result<Claim<i64>> {
        if self.dimension() != 1 {
            return Err(Error::invalid(format_args!(
                "the genus is that of a curve, and the variety has dimension {}",
                self.dimension()
            )));
        }
        self.has_locus(&self.conditions()?, false)?;
        let model = self.plane_model()?;
        let genus = self.premises.rely_on(plane_genus(&model, self.search.proof(), self.equations.limits)?);
        Ok(self.premises.conclude(genus))
    }

    pub(super) fn genus_and_components(&mut self) -> Result<(i64, u64)> {
        let model = self.plane_model()?;
        Ok(self.premises.rely_on(genus_and_components(&model, self.search.proof(), self.equations.limits)?))
    }

    fn plane_model(&mut self) -> Result<Polynomial> {
        let (count, limits, rng) = (self.equations.variables, self.equations.limits, &mut fastrand::Rng::with_seed(0));
        let degree =
            self.premises.rely_on(self.equations.claimed_hilbert(self.search.proof())?).map_or(0, |found| found.degree);
        for attempt in 0..MAX_PROJECTIONS {
            // The first two variables of the image are linear forms, and for a cone the third is 1.
            let is_cone = self.ambient == Ambient::Projective;
            let kept = 2 + usize::from(is_cone);
            // A small field may have no general projection, and a larger one changes neither genus nor components.
            let larger =
                self.equations.field.is_finite().then(|| self.equations.field.numbers().enlarged(2 << attempt, limits));
            let equations =
                larger.transpose()?.map_or_else(|| self.equations.clone(), |larger| self.equations.extended(&larger));
            let mut shear =
                || if attempt == 0 { Number::zero() } else { equations.field.numbers().random(attempt, rng) };
            let mut image = |variable: usize| {
                let terms =
                    (kept..count).filter(|_| variable < kept).map(|other| (Exponents::variable(other), shear()));
                Multivariate::from_fractions(terms).plus(&Multivariate::variable(variable))
            };
            let mut images = Vec::from_iter((0..count).map(&mut image));
            if is_cone {
                images[2] =
                    (0..2).fold(images[2].clone(), |sum, k| sum.plus_multiple(&shear(), &Multivariate::variable(k)));
            }
            let moved = equations.list.iter().map(|f| f.substituted(&images, limits)).collect::<Result<Vec<_>>>()?;
            let curve = equations.replaced(count, moved);
            let curve = if is_cone { super::restricted(&curve, 2, false) } else { curve };
            if let Some(claim) = self.image(&curve)? {
                let mut premises = self.premises.clone();
                let equation = premises.rely_on(claim);
                if equation.degree() == degree {
                    self.premises = premises;
                    return Ok(Polynomial::of_numbers(&curve.field, Variables::Default(2), &equation));
                }
            }
        }
        Err(Error::internal("no projection is general"))
    }

    /// In the plane of the first two variables. `None` if it is not plainly a curve.
    fn image(&self, curve: &Equations) -> Result<Option<Claim<Multivariate>>> {
        let (count, limits) = (curve.variables, curve.limits);
        let is_simple = |f: &Multivariate| {
            Ok::<_, Error>(
                curve.field.is_finite() || repeated_factor(&curve.replaced(2, []).polynomial(f), limits)?.is_none(),
            )
        };
        let claim = if curve.field != Field::rationals() || count == 2 {
            Claim::proved(curve.eliminated(2)?.basis()?.elements())
        } else {
            let rotated =
                |m: &Exponents| Some(Exponents::from_exponents((2..count).chain(0..2).map(|k| m.exponent(k) as u32)));
            let equations = curve.system().equations.iter().map(|f| f.relabelled(rotated)).collect();
            let found =
                Parametric { equations, unknowns: count - 2, parameters: 2 }.exceptions(self.search.proof(), limits)?;
            found.map(|found| found.conditions.concat().iter().map(|f| f.embedded(Int::to_algebraic)).collect())
        };
        let mut premises = Premises::default();
        Ok(match &premises.rely_on(claim)[..] {
            [f] if f.degree() > 0 && is_simple(f)? => Some(premises.conclude(f.clone())),
            _ => None,
        })
    }
}
