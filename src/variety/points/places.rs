//! The number of points on the smooth model of a plane curve over a finite field.

use super::SingularPoints;
use super::hypersurface::Hypersurface;
use crate::algebra::bivariate::{Bivariate, bivariate};
use crate::algebra::ideal::shadow::CurveFibres;
use crate::algebra::ideal::solver::Work;
use crate::algebra::{Dense, Galois, Plane, Scalars, trimmed, with_fastest};
use crate::{Error, Limits, Result};

/// Each value of one coordinate is tried.
const MAX_ORDER: u64 = 1 << 24;
const FIBRES_PER_TASK: u64 = 4096;

impl SingularPoints {
    /// The smooth rational points of the closure, and the rational branches at its singular ones.
    pub(crate) fn rational_places(&self, work: Work) -> Result<u64> {
        let curve = Hypersurface::new(&self.polynomial, self.reading)?;
        let field = self
            .polynomial
            .field()
            .numbers()
            .galois()
            .ok_or_else(|| Error::invalid("places are counted over a finite field; give its --characteristic"))?;
        if self.genus.is_none() || self.dimension.is_some() {
            return Err(Error::invalid("places are counted on a plane curve with one equation"));
        } else if field.order() > MAX_ORDER {
            return Err(Error::limit(format_args!("places are counted over at most {MAX_ORDER} elements")));
        }
        let listed = self.points.iter().map(|set| (set.count(), set.facts.rational_branches));
        let far = self.at_infinity.iter().flatten().map(|far| (far.set.count, far.numbers.rational_branches));
        let branches = Vec::from_iter(listed.chain(far).filter(|set| set.0 == 1).filter_map(|set| set.1));
        let charts = [bivariate(&curve.chart(0)?)?, bivariate(&curve.chart(1)?)?, bivariate(&curve.chart(2)?)?];
        let points =
            with_fastest!(field, u64::MAX, work.limits, scalars => rational_points(scalars, field, &charts, work)?);
        Ok(points - branches.len() as u64 + branches.iter().sum::<u64>())
    }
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
