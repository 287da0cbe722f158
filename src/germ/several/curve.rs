//! Delta and the branches of a curve in any space, by blowing it up until it is plane.
//!
//! The colength of a curve in its blow-up is a coefficient of its Hilbert series (Northcott), and the strict
//! transforms of a standard basis generate the ideal of the blow-up (Hironaka).

use super::SpaceGerm;
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::solver::Work;
use crate::algebra::ideal::{Equations, Flaw, Hilbert, Implicit, pivots};
use crate::algebra::{Exponents, Monomial, Multivariate, Plane};
use crate::germ::at_point::{AlgebraicPoint, germ_at};
use crate::germ::curve::{Growth, Tree};
use crate::germ::local::colength;
use crate::{Error, Proof, Result};

impl SpaceGerm<'_> {
    /// For a curve whose singularity is isolated. Over a finite field the third number is that of its rational branches.
    pub(super) fn delta_and_branches(&self) -> Result<[u64; 3]> {
        if self.has_embedded_point()? {
            return Err(Flaw::NotReduced.error("curve"));
        }
        let mut precision = 4;
        loop {
            if let Some(found) = resolved(&self.equations, precision)? {
                return Ok(found);
            }
            precision += precision / 2;
        }
    }

    /// It has none exactly if saturating by a parameter leaves the colength of that as it is.
    fn has_embedded_point(&self) -> Result<bool> {
        let equations = &self.equations;
        let variables = Vec::from_iter((0..equations.variables).map(Multivariate::variable));
        if self.is_complete_intersection() {
            return Ok(false);
        }
        for attempt in 0.. {
            let g = equations.combination(&variables, attempt)?;
            if colength(&equations.and([g.clone()]), Proof::Always)?.into_proved().is_some() {
                let saturated = equations.inverting(&g)?.eliminated(equations.variables)?;
                let length =
                    |curve: &Equations| Ok::<_, Error>(colength(&curve.and([g.clone()]), Proof::Always)?.into_proved());
                return Ok(length(&saturated)? != length(equations)?);
            }
        }
        unreachable!("some combination is a parameter")
    }
}

/// For equations that are right up to the degree `known`; `None` if that does not suffice.
fn resolved(curve: &Equations, known: u64) -> Result<Option<[u64; 3]>> {
    let (count, limits) = (curve.variables, curve.limits);
    match count - pivots(curve).len() {
        _ if known == 0 => return Ok(None),
        1 => return Ok(Some([0, 1, 1])),
        2 => {
            // The ideal is principal, so a function of least order generates it.
            let jets = Implicit::new(curve, count - 2).jets(known)?;
            let plane = precise!(jets.iter().filter(|jet| !jet.is_zero()).min_by_key(|jet| jet.order()));
            return Ok(
                match Tree::of_jet(
                    &plane.relabelled(|m| Some(Plane::from_general(m))),
                    curve.field.numbers(),
                    known,
                    limits,
                )? {
                    Growth::Complete(tree) => {
                        Some([tree.delta(), tree.branch_count(), tree.rational_branches(limits)?.unwrap_or(0)])
                    }
                    Growth::Stuck { .. } => None,
                },
            );
        }
        _ => {}
    }
    // Below the multiplicity, the Hilbert function of a reduced curve exceeds the degree. So it has then settled.
    let (basis, leads) = curve.local_basis(known)?;
    let is_standard = |monomial: &&Exponents| !leads.iter().any(|lead| lead.divides(monomial));
    if monomials_of_degree(count, known).iter().filter(is_standard).count() as u64 > known {
        return Ok(None);
    }
    let mut sums = [precise!(Hilbert::of(&leads, count, limits)?).defect as u64, 0, 0];
    let known = known - leads.iter().map(Monomial::degree).max().unwrap_or(0);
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
            let moved = blown_up.list.iter().map(|f| germ_at(&blown_up.polynomial(f), &point, known, limits));
            let [delta, branches, rational] =
                precise!(resolved(&Equations::of(&moved.collect::<Result<Vec<_>>>()?, limits)?, known)?);
            let conjugates = (set.degree() / curve.field.numbers().degree()) as u64;
            sums = [
                sums[0] + conjugates * delta,
                sums[1] + conjugates * branches,
                sums[2] + u64::from(conjugates == 1) * rational,
            ];
        }
    }
    Ok(Some(sums))
}
