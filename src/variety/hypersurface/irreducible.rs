//! A quick proof that a plane curve is irreducible over the algebraic closure.
//!
//! A factor over a finite field would give every fibre a factor of one same degree. If the fibres rule out each degree,
//! the curve is irreducible there. If it also has a smooth rational point, it cannot split into conjugates,
//! since they would all pass through that point. A curve that is irreducible modulo a prime is irreducible.

use super::form::Hypersurface;
use crate::algebra::bivariate::bivariate;
use crate::algebra::ideal::shadow::CurveFibres;
use crate::algebra::{Coefficient, Monomial, Place, Plane, Scalars, distinct_degree_parts, trimmed, with_fastest};
use crate::{Limits, Result};

/// So many fibres are tried in each direction.
const MAX_FIBRES: u64 = 24;
/// Beyond this degree in a variable, factoring a fibre costs more than the other routes.
const MAX_DEGREE: u64 = 1000;

/// `false` says nothing.
pub fn is_plainly_irreducible(curve: &Hypersurface, limits: &Limits) -> Result<bool> {
    let (chart, field) = (curve.chart(2)?, curve.polynomial.field().numbers());
    let f = bivariate(&chart)?;
    let degrees = [f.degree_in(0), f.degree_in(1)];
    // The test sees no line at infinity, and no product of one line of each direction.
    if f.degree() < curve.degree()
        || degrees.contains(&0)
        || degrees == [1, 1]
        || degrees.iter().any(|&own| own > MAX_DEGREE)
    {
        return Ok(false);
    }
    if field.galois().is_none() {
        let Place { prime, point } = chart.primes(limits).place()?;
        let terms = f.numerators().iter().map(|(monomial, value)| (*monomial, value.image(prime, point).unwrap_or(0)));
        return has_no_factor(&prime, &Vec::from_iter(terms), limits);
    }
    let larger = field.enlarged(4 * MAX_FIBRES, limits)?;
    let galois = larger.field.galois().expect("the field is finite");
    with_fastest!(galois, u64::MAX, limits, scalars => {
        let terms = f.fractions().map(|(monomial, value)| (monomial, scalars.element(&larger.embed(&value).residues(galois))));
        has_no_factor(scalars, &Vec::from_iter(terms), limits)
    })
}

fn has_no_factor<S: Scalars>(field: &S, terms: &[(Plane, S::Element)], limits: &Limits) -> Result<bool> {
    let swapped = Vec::from_iter(terms.iter().map(|(monomial, value)| (Plane(monomial.1, monomial.0), value.clone())));
    Ok(fibres_rule_out_factors(field, terms, limits)? && fibres_rule_out_factors(field, &swapped, limits)?)
}

/// Whether no factor has a degree in `y` between 0 and that of the curve, and a fibre has a simple rational point.
fn fibres_rule_out_factors<S: Scalars>(field: &S, terms: &[(Plane, S::Element)], limits: &Limits) -> Result<bool> {
    let height = terms.iter().map(|term| term.0.exponent(1)).max().unwrap_or(0) as usize;
    let (fibres, rng) = (CurveFibres::new(field, terms.iter().cloned(), limits), &mut fastrand::Rng::with_seed(0));
    let (mut possible, mut has_point) = (vec![true; height + 1], false);
    for _ in 0..MAX_FIBRES {
        let fibre = field.monic(&trimmed(fibres.at(&field.random(rng))));
        if fibre.len() <= height || !field.is_squarefree(&fibre, limits)? {
            continue;
        }
        let mut sums = vec![false; height + 1];
        sums[0] = true;
        let is_settled = !possible[1..height].contains(&true);
        for (degree, part) in distinct_degree_parts(field, &fibre, if is_settled { 1 } else { height }, limits)? {
            has_point |= degree == 1;
            for _ in 0..(part.len() - 1) / degree {
                (degree..=height).rev().for_each(|sum| sums[sum] |= sums[sum - degree]);
            }
        }
        possible.iter_mut().zip(sums).for_each(|(possible, is_sum)| *possible &= is_sum);
        if has_point && !possible[1..height].contains(&true) {
            return Ok(true);
        }
    }
    Ok(false)
}
