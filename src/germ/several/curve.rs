//! Delta and the branches of a curve in any space, by blowing it up until it is plane.
//!
//! The colength of a curve in its blow-up is a coefficient of its Hilbert series (Northcott), and the strict
//! transforms of a standard basis generate the ideal of the blow-up (Hironaka).

use super::SpaceGerm;
use super::implicit::{Implicit, pivots};
use crate::algebra::ideal::solver::Work;
use crate::algebra::ideal::{Equations, Flaw, Hilbert};
use crate::algebra::{Exponents, Monomial, Multivariate, Variables};
use crate::germ::at_point::{AlgebraicPoint, germ_at};
use crate::germ::curve::curve_invariants;
use crate::germ::local::colength;
use crate::{Error, Proof, Result};

impl SpaceGerm<'_> {
    /// For a curve whose singularity is isolated.
    pub(super) fn delta_and_branches(&self) -> Result<(u64, u64)> {
        if self.has_embedded_point()? {
            return Err(Flaw::NotReduced.error("curve"));
        }
        resolved(&self.equations)
    }

    /// It has none exactly if saturating by a parameter leaves the colength of that as it is.
    fn has_embedded_point(&self) -> Result<bool> {
        let equations = &self.equations;
        let variables = Vec::from_iter((0..equations.variables).map(Multivariate::variable));
        for attempt in (0..).take_while(|_| !self.is_complete_intersection()) {
            let g = equations.combination(&variables, attempt)?;
            if colength(&equations.and([g.clone()]), Proof::Always)?.into_proved().is_some() {
                let saturated = equations.inverting(&g)?.eliminated(equations.variables)?;
                let length =
                    |curve: &Equations| Ok::<_, Error>(colength(&curve.and([g.clone()]), Proof::Always)?.into_proved());
                return Ok(length(&saturated)? != length(equations)?);
            }
        }
        Ok(false)
    }
}

fn resolved(curve: &Equations) -> Result<(u64, u64)> {
    let (count, limits) = (curve.variables, curve.limits);
    match count - pivots(curve).len() {
        1 => return Ok((0, 1)),
        2 => {
            let plane =
                Implicit::new(curve, count - 2).with_one_function()?.sufficient_jet(&Variables::Default(count))?;
            return curve_invariants(&plane, limits).map(|found| (found.delta(), found.branches()));
        }
        _ => {}
    }
    let (basis, leads) = curve.local_basis()?;
    let (mut delta, mut branches) = (Hilbert::of(&leads, count, limits)?.map_or(0, |hilbert| hilbert.defect as u64), 0);
    for chart in 0..count {
        // The variable of the chart comes last, and the other ones are their quotients by it.
        let transform = |f: &Multivariate| {
            let (order, others) = (f.order().unwrap_or(0), (0..count).filter(|&variable| variable != chart));
            f.relabelled(|m| {
                Some(Exponents::from_exponents(
                    others.clone().map(|k| m.exponent(k) as u32).chain([(m.degree() - order) as u32]),
                ))
            })
        };
        let blown_up = curve.replaced(count, basis.iter().map(transform));
        let directions =
            curve.replaced(chart, blown_up.list.iter().map(|f| f.filtered(|m| m.as_slice().len() <= chart)));
        for set in directions.exact_zeros(Work { limits, threads: false, progress: None })? {
            let point = AlgebraicPoint::of(&set, chart, count, &curve.field, "a");
            let moved =
                blown_up.list.iter().map(|f| germ_at(&blown_up.polynomial(f), &point, crate::algebra::EXACT, limits));
            let (more, own) = resolved(&Equations::of(&moved.collect::<Result<Vec<_>>>()?, limits)?)?;
            let conjugates = (set.degree() / curve.field.numbers().degree()) as u64;
            (delta, branches) = (delta + conjugates * more, branches + conjugates * own);
        }
    }
    Ok((delta, branches))
}
