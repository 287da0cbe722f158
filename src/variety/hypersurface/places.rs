//! The number of points on the smooth model of a plane curve over a finite field.

use std::collections::BTreeSet;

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
    let affine = if affine.degree_in(0) < affine.degree_in(1) { affine.swapped() } else { affine.clone() };
    let (powers, affine) = (powers_of_all(scalars, &affine), fibres(&affine));
    let roots = |fibre: Dense<S>| {
        let Some(powers) = &powers else { return distinct_roots(scalars, fibre, limits) };
        let mut values = vec![Default::default(); order as usize];
        powers.iter().for_each(|(exponent, row)| scalars.add_scaled(&mut values, &fibre[*exponent as usize], row));
        limits.check().map(|()| values.iter().filter(|value| **value == Default::default()).count() as u64)
    };
    let starts = Vec::from_iter((0..order).step_by(FIBRES_PER_TASK as usize));
    let counts = work.map(&starts, |&start| {
        (start..order.min(start + FIBRES_PER_TASK))
            .map(|index| roots(affine.at(&scalars.numbered(index))))
            .sum::<Result<u64>>()
    })?;
    Ok(u64::from(corner.coefficient(Plane(0, 0)).is_zero()) + far + counts.into_iter().sum::<u64>())
}

/// For each exponent of `y` in `f`, that power of every element; if to try them all is cheaper than to take gcds.
fn powers_of_all<S: Scalars>(scalars: &S, f: &Bivariate) -> Option<Vec<(u64, Dense<S>)>> {
    let (exponents, order) = (BTreeSet::from_iter(f.monomials().map(|monomial| monomial.1)), scalars.order());
    let row =
        |exponent: u64| (exponent, (0..order).map(|index| scalars.pow(&scalars.numbered(index), exponent)).collect());
    let is_cheaper = order * (exponents.len() as u64) < f.degree_in(1).pow(2) * u64::from(order.ilog2());
    is_cheaper.then(|| exponents.into_iter().map(row).collect())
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
