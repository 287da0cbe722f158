//! Hypersurfaces over a finite field. Their equation stays among the conditions, as Euler's formula may fail.

use std::sync::Arc;

use super::form::Hypersurface;
use super::infinite::not_isolated;
use crate::algebra::ideal::Equations;
use crate::algebra::{Plane, Prime};
use crate::germ::at_point::finite_germ_at;
use crate::germ::curve::{Detail, branch_tree};
use crate::variety::problem::Question;
use crate::variety::set::PointSet;
use crate::variety::site::{Rank, Site};
use crate::{Limits, Result};

/// The sum over the singular points of a plane curve.
pub struct Delta {
    pub total: u64,
    /// The part from the double points that needed no coordinates.
    pub of_double_points: u64,
}

/// The singular points. With `delta`, some double points of a curve may only be added to it.
pub fn finite_sets(surface: &Hypersurface, mut delta: Option<&mut u64>, limits: &Limits) -> Result<Vec<PointSet>> {
    let (mut sets, mut dimension) = (Vec::new(), 0);
    let first = if surface.is_closed() { 0 } else { surface.last };
    for stratum in first..=surface.last {
        let chart = Arc::new(surface.chart(stratum)?);
        let equation = Equations::of(std::slice::from_ref(&*chart), limits)?;
        let in_chart =
            if surface.question == Question::Critical { equation.derivatives()? } else { equation.below_rank(1)? };
        let conditions =
            equation.replaced(stratum, in_chart.list.iter().map(|f| f.filtered(|m| m.as_slice().len() <= stratum)));
        let found = if surface.is_curve() && stratum == 2 {
            equation.singular_on_curve(delta.take())?
        } else {
            conditions.finite_zeros(None)?
        };
        match found {
            Some(found) => sets
                .extend(found.into_iter().map(|set| PointSet::new(&surface.polynomial, (stratum, &chart), set, false))),
            None if surface.is_curve() => {
                let cause =
                    format_args!("1, because the curve is not reduced modulo {}", chart.field().characteristic());
                return Err(not_isolated(surface.question, cause));
            }
            None => dimension = dimension.max(conditions.hilbert()?.map_or(0, |found| found.dimension)),
        }
    }
    if dimension > 0 { Err(not_isolated(surface.question, dimension)) } else { Ok(sets) }
}

pub fn finite_delta(curve: &Hypersurface, limits: &Limits) -> Result<Delta> {
    let (mut of_double_points, mut of_others) = (0, 0);
    for set in finite_sets(curve, Some(&mut of_double_points), limits)? {
        let germ = finite_germ_at(&set.chart, &set.point, limits)?;
        of_others += set.count as u64 * branch_tree(&germ, Detail::Counts, limits)?.delta();
    }
    Ok(Delta { total: of_double_points + of_others, of_double_points })
}

/// The number of components over the algebraic closure, from all singular points. On the forms of degree `d - 3`, the conditions of the
/// conductor have one dependency for each component but one.
pub fn finite_components<'a>(
    curve: &Hypersurface,
    sets: impl Iterator<Item = &'a PointSet>,
    limits: &Limits,
) -> Result<u64> {
    let (mut sites, strata): (Vec<_>, Vec<_>) =
        sets.map(|set| Ok((Site::of(set, limits)?, set.stratum))).collect::<Result<_>>()?;
    let (field, top) = (curve.polynomial.field().numbers(), curve.degree().saturating_sub(2));
    let mut rank = Rank::new(Prime::known(field.characteristic()), field, &sites);
    let mut lacking: usize = sites.iter().map(Site::dimension).sum();
    for (i, j) in (0..top).flat_map(|degree| (0..=degree).map(move |j| (degree - j, j))) {
        if lacking == 0 {
            break;
        }
        let in_charts = [Plane(j, top - 1 - i - j), Plane(i, top - 1 - i - j), Plane(i, j)];
        let images = sites.iter_mut().zip(&strata).map(|(site, &stratum)| site.monomial(in_charts[stratum], limits));
        let mut images = images.collect::<Result<Vec<_>>>()?;
        for _ in 0..field.degree() {
            limits.check()?;
            lacking -= usize::from(rank.insert(&sites, &images, limits)?);
            images = sites.iter().zip(&images).map(|(site, image)| site.times_theta(image)).collect();
        }
    }
    Ok(1 + (lacking / field.degree()) as u64)
}
