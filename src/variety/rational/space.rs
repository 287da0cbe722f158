//! A curve in space is parametrized through a plane image of the same degree.
//!
//! The image gives two coordinates and the denominator. The numerators of the others have at most that degree too, and
//! are interpolated from their values in some fibres.

use super::{Parametrized, moebius};
use crate::algebra::ideal::Equations;
use crate::algebra::{Algebraic, Exponents, Monomial, Multivariate, Number, Polynomial, Univariate};
use crate::variety::projection::{MAX_PROJECTIONS, plane_image};
use crate::variety::traced::Forms;
use crate::{Error, Premises, Proof, Result};

type Dense = Univariate<Algebraic>;

/// After so many fibres that give nothing new, the next ones are taken over more values of the parameter at once.
const FIBRES_OF_ONE_SIZE: usize = 8;

/// An affine curve in coordinates whose first two take it one to one into the plane.
pub struct Projected<'a> {
    pub image: Polynomial,
    curve: Equations<'a>,
    /// Each old coordinate as a linear form in the new ones.
    old: Vec<Multivariate>,
    /// The first two new coordinates, in the old ones.
    new: [Multivariate; 2],
}

impl<'a> Projected<'a> {
    /// Pairs of the coordinates themselves are tried first, as they keep the numbers short.
    pub fn of(curve: &Equations<'a>, proof: Proof, premises: &mut Premises) -> Result<Self> {
        let (count, rng) = (curve.variables, &mut fastrand::Rng::with_seed(0));
        let degree = premises.rely_on(curve.claimed_hilbert(proof)?).map_or(0, |found| found.degree);
        let pairs = Vec::from_iter((1..count).rev().flat_map(|j| (0..j).map(move |i| [i, j])));
        let plain = pairs.iter().take(2 * count).map(|&pair| (pair, 0));
        for (pair, size) in plain.chain(pairs.iter().copied().cycle().zip(1..=MAX_PROJECTIONS)) {
            let order = Vec::from_iter(pair.into_iter().chain((0..count).filter(|own| !pair.contains(own))));
            let mut old = vec![Multivariate::zero(); count];
            order.iter().enumerate().for_each(|(place, &own)| old[own] = Multivariate::variable(place));
            let mut new = pair.map(Multivariate::variable);
            for (axis, place) in (0..2).flat_map(|axis| (2..count).map(move |place| (axis, place))) {
                let slope = if size == 0 { Number::zero() } else { curve.field.numbers().random(size, rng) };
                new[axis] = new[axis].clone().plus_multiple(&slope, &Multivariate::variable(order[place]));
                old[pair[axis]] = old[pair[axis]].clone().plus_multiple(&-slope, &Multivariate::variable(place));
            }
            let moved = curve.list.iter().map(|f| f.substituted(&old, curve.limits)).collect::<Result<Vec<_>>>()?;
            let moved = curve.replaced(count, moved);
            if let Some(claim) = plane_image(&moved, degree, proof)? {
                let image = moved.replaced(2, []).polynomial(&premises.rely_on(claim));
                return Ok(Self { image, curve: moved, old, new });
            }
        }
        Err(Error::limit("the field is too small to project the curve into the plane with its whole degree"))
    }

    /// From a parametrization of the image, one of the curve in its old coordinates. Substitution confirms it.
    pub fn lifted(&self, plane: Parametrized) -> Result<Parametrized> {
        let (field, limits, degree) = (&plane.forms.field, self.curve.limits, plane.forms.degree());
        let extension = plane.pencil.extension.as_ref().map(|own| &own.0);
        let curve = extension.map_or_else(|| self.curve.clone(), |larger| self.curve.extended(larger));
        let mut polynomials = plane.forms.polynomials.clone();
        polynomials.splice(2..2, further_numerators(&curve, &plane.forms)?);
        let moved = Forms { polynomials, field: field.clone() };
        if moved.degree() != degree || moved.values(&curve.list, curve.degree(), limits)?.iter().any(|f| !f.is_zero()) {
            return Err(Error::internal("a parametrization misses its curve"));
        }
        // The linear forms have their coefficients in the prime field, or else in a finite field, which never grows.
        let numerator = |form: &Multivariate| {
            let terms = form
                .fractions()
                .map(|(monomial, value)| moved.polynomials[monomial.as_slice().len() - 1].scaled(&value));
            terms.fold(Dense::new(Vec::new()), |sum, term| sum + term).map(|value| field.reduced(value.clone()))
        };
        let polynomials = self.old.iter().map(numerator).chain([moved.polynomials[moved.width()].clone()]).collect();
        let [above, below] =
            plane.inverse.each_ref().map(|g| Ok::<_, Error>(g.substituted(&self.new, limits)?.reduced(field)));
        let forms = moebius::integral(Forms { polynomials, ..moved });
        Ok(Parametrized { forms, inverse: [above?, below?], ..plane })
    }
}

/// Those of the coordinates of the `curve` after the first two, which the `plane` forms give.
fn further_numerators(curve: &Equations, plane: &Forms) -> Result<Vec<Dense>> {
    let (field, limits, rng) = (&plane.field, curve.limits, &mut fastrand::Rng::with_seed(0));
    let (mut numerators, mut known) = (vec![Dense::new(Vec::new()); curve.variables - 2], Dense::from_integers([1]));
    let (degree, mut failures) = (plane.degree() as usize, 0);
    while known.degree() <= degree {
        limits.check()?;
        let size = 1 + failures / FIBRES_OF_ONE_SIZE;
        if size > 2 * degree + FIBRES_OF_ONE_SIZE {
            return Err(Error::internal("a projection of a curve is not one to one"));
        }
        let lower = Vec::from_iter((0..size).map(|_| field.random(4 * degree as i64, rng)));
        let modulus = Dense::new(lower.into_iter().chain([field.reduced(Number::one())]).collect());
        let is_new = modulus.gcd(&known, limits)?.degree() == 0;
        let Some(values) = is_new.then(|| on_fibre(curve, plane, &modulus)).transpose()?.flatten() else {
            failures += 1;
            continue;
        };
        // Chinese remainders.
        let inverse = known.inverse_modulo(&modulus, limits)?;
        for (numerator, value) in numerators.iter_mut().zip(values) {
            *numerator = &*numerator + ((value - &*numerator) * &inverse).div_rem(&modulus).1 * &known;
        }
        known = known * modulus;
    }
    Ok(numerators)
}

/// The further numerators modulo a polynomial in the parameter. `None` if a root of it has no single point above it.
fn on_fibre(curve: &Equations, plane: &Forms, modulus: &Dense) -> Result<Option<Vec<Dense>>> {
    // The numerators are the first unknowns, and the parameter is the last.
    let (unknowns, limits) = (curve.variables - 2, curve.limits);
    let in_parameter =
        |p: &Dense| Multivariate::of_univariate(p).substituted(&[Multivariate::variable(unknowns)], limits);
    let mut images =
        plane.polynomials.iter().map(|p| in_parameter(&p.div_rem(modulus).1)).collect::<Result<Vec<_>>>()?;
    images.splice(2..2, (0..unknowns).map(Multivariate::variable));
    let mut list = vec![in_parameter(modulus)?];
    for f in &curve.list {
        let form = f.relabelled(|monomial| Some(monomial.homogenized(curve.variables, f.degree())));
        list.push(form.substituted(&images, limits)?);
    }
    let basis = curve.replaced(unknowns + 1, list).graded_basis(unknowns)?;
    let mut values = vec![None; unknowns];
    // An element that is linear with constant slopes gives one numerator, once those of its other terms are known.
    for _ in 0..unknowns {
        for g in &basis {
            if let Some((unknown, value)) = solved(g, &values) {
                values[unknown] = Some(value.div_rem(modulus).1.map(|own| plane.field.reduced(own.clone())));
            }
        }
    }
    Ok(values.into_iter().collect())
}

/// If `g` is a multiple of one unknown without a value, plus terms that are linear in those with `values`: its value.
fn solved(g: &Multivariate, values: &[Option<Dense>]) -> Option<(usize, Dense)> {
    let (mut rest, mut open) = (Dense::new(Vec::new()), None);
    for (monomial, coefficient) in g.fractions() {
        let (unknowns, parameter): (Exponents, Exponents) = monomial.split_at(values.len());
        let term = Dense::from_sparse([(parameter.degree() as usize, coefficient.clone())]);
        match (unknowns.degree(), unknowns.as_slice().len().checked_sub(1)) {
            (0, _) => rest = rest + term,
            (1, Some(unknown)) => match &values[unknown] {
                Some(value) => rest = rest + term * value,
                None if open.is_none() && parameter.degree() == 0 => open = Some((unknown, coefficient)),
                None => return None,
            },
            _ => return None,
        }
    }
    open.map(|(unknown, slope)| (unknown, rest.scaled(&-slope.inverse())))
}
