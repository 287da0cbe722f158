//! The number of points on the smooth model of a plane curve over a finite field.

use super::form::Hypersurface;
use crate::algebra::bivariate::{Bivariate, bivariate};
use crate::algebra::ideal::shadow::CurveFibres;
use crate::algebra::ideal::solver::Work;
use crate::algebra::{Dense, Galois, Plane, Scalars, trimmed, with_fastest};
use crate::variety::entry::Entry;
use crate::{Error, Limits, Result};

/// Each value of one coordinate is tried.
const MAX_ORDER: u64 = 1 << 24;
const FIBRES_PER_TASK: u64 = 4096;

/// The smooth rational points of the closure, and the rational branches at its `singular` ones.
pub fn rational_places<'a>(curve: &Hypersurface, singular: impl Iterator<Item = &'a Entry>, work: Work) -> Result<u64> {
    let field = curve.polynomial.field().numbers().galois().expect("the field is finite");
    if field.order() > MAX_ORDER {
        return Err(Error::limit(format_args!("places are counted over at most {MAX_ORDER} elements")));
    }
    let branches =
        Vec::from_iter(singular.filter(|entry| entry.set.count == 1).filter_map(|entry| entry.facts.rational_branches));
    let charts = [bivariate(&curve.chart(0)?)?, bivariate(&curve.chart(1)?)?, bivariate(&curve.chart(2)?)?];
    let points =
        with_fastest!(field, u64::MAX, work.limits, scalars => rational_points(scalars, field, &charts, work)?);
    Ok(points - branches.len() as u64 + branches.iter().sum::<u64>())
}

fn rational_points<S: Scalars>(
    scalars: &S,
    field: &Galois,
    [corner, line, affine]: &[Bivariate; 3],
    work: Work,
) -> Result<u64> {
    let (limits, order) = (work.limits, field.order());
    let fibres = |f: &Bivariate| {
        CurveFibres::new(scalars, f.fractions().map(|(m, value)| (m, scalars.element(&value.residues(field)))), limits)
    };
    let far = distinct_roots(scalars, fibres(&line.swapped()).at(&Default::default()), limits)?;
    let affine = if affine.degree_in(0) < affine.degree_in(1) { fibres(&affine.swapped()) } else { fibres(affine) };
    let starts = Vec::from_iter((0..order).step_by(FIBRES_PER_TASK as usize));
    let counts = work.map(&starts, |&start| {
        (start..order.min(start + FIBRES_PER_TASK))
            .map(|index| distinct_roots(scalars, affine.at(&scalars.numbered(index)), limits))
            .sum::<Result<u64>>()
    })?;
    Ok(u64::from(corner.coefficient(Plane(0, 0)).is_zero()) + far + counts.into_iter().sum::<u64>())
}

fn distinct_roots<S: Scalars>(scalars: &S, f: Dense<S>, limits: &Limits) -> Result<u64> {
    let (f, variable) = (trimmed(f), [Default::default(), scalars.unit()]);
    if f.len() < 3 {
        return Ok(f.len().checked_sub(1).map_or(scalars.order(), |degree| degree as u64));
    }
    let f = scalars.monic(&f);
    let frobenius = scalars.power_modulo(&variable, scalars.order(), &f, limits)?;
    Ok(scalars.gcd(f, scalars.difference(&frobenius, &variable), limits)?.len() as u64 - 1)
}
