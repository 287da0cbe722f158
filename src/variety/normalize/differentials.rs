//! The holomorphic differentials: the adjoints of degree `d - 3` of the projective closure.

use super::AFFINE;
use super::adjoints::Ansatz;
use crate::algebra::poly::bivariate::Bivariate;
use crate::algebra::{Monomial, Plane, Polynomial};
use crate::sorting::Arrange;
use crate::variety::hypersurface::components;
use crate::variety::set::PointSet;
use crate::variety::site::Site;
use crate::{Limits, Result, check_term_count};

/// From this degree of a point's field on, counting components is cheaper than the conditions there.
const LARGE_DEGREE: usize = 12;

/// In reduced echelon form, by rising degree.
pub fn canonical_adjoints(
    f: &Polynomial,
    affine: &[Site],
    at_infinity: &[PointSet],
    limits: &Limits,
) -> Result<Vec<Bivariate>> {
    let (monomials, field) = (inner_monomials(f, limits)?, f.field().numbers());
    if monomials.is_empty() {
        return Ok(Vec::new());
    }
    let (mut sites, mut strata) = (affine.to_vec(), vec![AFFINE; affine.len()]);
    for set in at_infinity {
        sites.push(Site::of(set, limits)?);
        strata.push(set.stratum);
    }
    if !f.field().is_finite() && sites.iter().any(|site| site.degree >= LARGE_DEGREE) && is_rational(f, &sites, limits)?
    {
        return Ok(Vec::new());
    }
    let mut ansatz = Ansatz::default();
    for monomial in monomials {
        limits.check()?;
        let (Plane(i, j), k) = (monomial, f.degree() - 3 - monomial.degree());
        let in_charts = [Plane(i, k), Plane(j, k), monomial];
        let images = sites.iter_mut().zip(&strata).map(|(site, &stratum)| site.monomial(in_charts[stratum], limits));
        ansatz.push(monomial, images.collect::<Result<_>>()?)?;
        ansatz.push_multiples(&sites, field)?;
    }
    Ok(ansatz.solve(&sites, field, limits)?.0.into_iter().map(|adjoint| adjoint.polynomial).collect())
}

/// Whether the curve is irreducible of genus 0, from all `sites` of its closure.
fn is_rational(f: &Polynomial, sites: &[Site], limits: &Limits) -> Result<bool> {
    let delta = sites.iter().map(Site::dimension).sum::<usize>() / f.field().numbers().degree();
    Ok(2 * delta as u64 == (f.degree() - 1) * (f.degree() - 2) && components(f, limits)? == 1)
}

/// The monomials whose product with `x y` lies inside the Newton polygon of `f`. By Baker, no others occur.
fn inner_monomials(f: &Polynomial, limits: &Limits) -> Result<Vec<Plane>> {
    let points = |sign: i64| f.monomials().map(move |m| (m.exponent(1) as i64, sign * m.exponent(0) as i64));
    let [left, right] = [1, -1].map(|sign| lower_hull(points(sign).collect()));
    let mut monomials = Vec::new();
    for j in left[0].0 + 1..left[left.len() - 1].0 {
        limits.check()?;
        let inner = first_above(&left, j)..1 - first_above(&right, j);
        check_term_count(monomials.len() + inner.size_hint().0)?;
        monomials.extend(inner.map(|i| Plane(i as u64 - 1, j as u64 - 1)));
    }
    monomials.sort();
    Ok(monomials)
}

fn lower_hull(mut points: Vec<(i64, i64)>) -> Vec<(i64, i64)> {
    points.arrange();
    points.dedup_by_key(|point| point.0);
    let mut hull: Vec<(i64, i64)> = Vec::new();
    for point in points {
        while let [.., first, middle] = hull[..]
            && (middle.1 - first.1) * (point.0 - first.0) >= (point.1 - first.1) * (middle.0 - first.0)
        {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}

/// The least integer above the `hull` at a `place` between its ends.
fn first_above(hull: &[(i64, i64)], place: i64) -> i64 {
    let next = hull.partition_point(|point| point.0 < place);
    let (from, to) = (hull[next - 1], hull[next]);
    from.1 + ((to.1 - from.1) * (place - from.0)).div_euclid(to.0 - from.0) + 1
}
