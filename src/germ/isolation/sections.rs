//! The repeated factors of a polynomial in two variables over any field, interpolated from parallel lines.

use crate::algebra::ideal::groebner::ExactBasis;
use crate::algebra::ideal::local::Places;
use crate::algebra::{
    Coefficient, EXACT, Fraction, Int, Monomial, Place, Plane, Polynomial, Ring, Scalars, Series, Univariate, Weights,
    over_field,
};
use crate::{Error, Limits, Result, check_term_count};

/// The product of the irreducible factors that divide `f` twice, up to a constant; `None` if there is none.
///
/// `f` has two variables. Its factors need not pass through the origin.
pub fn repeated_factor(f: &Polynomial, limits: &Limits) -> Result<Option<Polynomial>> {
    over_field!(f.field(), R => {
        let factor = repeated_part(&f.jet::<Plane, R>(EXACT)?, &mut Places::of(f, limits), limits)?;
        factor.map(|factor| f.with_plane(&factor)).transpose()
    })
}

pub(super) fn repeated_part<R: Coefficient>(
    f: &Series<Plane, R>,
    places: &mut Places,
    limits: &Limits,
) -> Result<Option<Series<Plane, R>>> {
    if f.degree() < 2 {
        return Ok(None);
    }
    check_term_count(f.degree() as usize)?;
    let place = places.draw()?;
    if has_squarefree_section(f, 0, place, limits)? && has_squarefree_section(f, 1, place, limits)? {
        return Ok(None);
    }
    // After the shear every factor is monic in y, so that its sections fit together.
    let slope = transversal_slope(f)?;
    let distinct = distinct_roots(f, &slope, places, limits)?;
    if distinct == f.degree() as usize {
        return Ok(None);
    }
    let sheared = |g: &Series<Plane, R>, slope: &Int| {
        g.sheared(&R::from_int(slope.clone()), 1, &Int::ONE, Weights::STANDARD.up_to(EXACT), limits)
    };
    let Some(factor) = interpolate(&sheared(f, &slope)?, distinct, limits)? else { return Ok(None) };
    let factor = sheared(&factor, &-&slope)?;
    let leading = factor.fractions().find(|term| term.0.degree() == factor.degree());
    Ok(leading.map(|(_, value)| factor.scaled(&value.inverse()).primitive()))
}

/// Whether `f` keeps its degree in `variable` and is squarefree at one value of the other, modulo a prime.
///
/// Then no repeated factor involves `variable`.
pub(super) fn has_squarefree_section<R: Coefficient>(
    f: &Series<Plane, R>,
    variable: usize,
    place: Place,
    limits: &Limits,
) -> Result<bool> {
    let (prime, Some(terms)) = (place.prime, place.reduce(f)) else { return Ok(false) };
    let other = fastrand::Rng::with_seed(!prime.0).u64(1..prime.0);
    let mut section = vec![0; f.degree_in(variable) as usize + 1];
    for (monomial, value) in terms {
        let cell = &mut section[monomial.exponent(variable) as usize];
        *cell = prime.residue(*cell + value * prime.power(other, monomial.exponent(1 - variable)));
    }
    Ok(section.last() != Some(&0) && prime.is_squarefree(&section, limits)?)
}

/// 0, 1, -1, 2, -2, ...
fn small_integers() -> impl Iterator<Item = Int> {
    (1i64..).map(|n| Int::from(if n % 2 == 0 { n / 2 } else { -(n / 2) }))
}

/// An integer `c` such that the form of highest degree does not vanish at `(c, 1)`.
fn transversal_slope<R: Ring>(f: &Series<Plane, R>) -> Result<Int> {
    let top = f.filtered(|monomial| monomial.degree() == f.degree());
    for slope in small_integers() {
        if !section(&top, &slope)?.evaluate(&Fraction::one()).is_zero() {
            return Ok(slope);
        }
    }
    unreachable!("a form has finitely many roots")
}

/// On one line of this `slope`, modulo a prime. A general line has no fewer.
fn distinct_roots<R: Coefficient>(
    f: &Series<Plane, R>,
    slope: &Int,
    places: &mut Places,
    limits: &Limits,
) -> Result<usize> {
    loop {
        let place = places.draw()?;
        let prime = place.prime;
        let line = [fastrand::Rng::with_seed(!prime.0).u64(1..prime.0), prime.of_integer(slope)];
        let mut rows = vec![Vec::new(); f.degree_in(0) as usize + 1];
        let Some(terms) = place.reduce(f) else { continue };
        terms.into_iter().for_each(|(Plane(i, j), value)| rows[i as usize].push((j as usize, value)));
        let mut restricted = Vec::new();
        for row in rows.iter().rev() {
            limits.check()?;
            restricted = prime.product(&line, &restricted);
            restricted.resize(f.degree() as usize + 1, 0);
            row.iter().for_each(|&(j, value)| restricted[j] = prime.plus(restricted[j], value));
        }
        if restricted.last() != Some(&0) {
            let slope = prime.derivative(&restricted);
            return Ok(restricted.len() - prime.gcd(restricted, slope, limits)?.len());
        }
    }
}

/// For `f` that is monic in `y`, whose general section has at least so many `distinct` roots.
fn interpolate<R: Coefficient>(
    f: &Series<Plane, R>,
    mut distinct: usize,
    limits: &Limits,
) -> Result<Option<Series<Plane, R>>> {
    let one = Series::<Plane, R>::monomial(Plane(0, 0));
    // Newton's method: the factor so far, and the polynomial in x that vanishes at the points so far.
    let (mut factor, mut nodes) = (Series::zero(), one.clone());
    for point in small_integers().take(crate::saturated_length(f.degree().pow(2) + f.degree() + 2)) {
        let parts = R::squarefree_parts(&section(f, &point)?, limits)?;
        let count = parts.iter().map(|part| part.0.degree()).sum();
        if count < distinct {
            continue;
        } else if count > distinct {
            (factor, nodes, distinct) = (Series::zero(), one.clone(), count);
        }
        let repeated = parts.iter().filter(|part| part.1 > 1);
        let repeated = repeated.fold(Univariate::from_integers([1]), |product, part| product * &part.0);
        if repeated.degree() == 0 {
            return Ok(None);
        }
        let defect = (&repeated - section(&factor, &point)?).scaled(&section(&nodes, &point)?.leading().inverse());
        let defect = Series::from_fractions((0..).map(|j| Plane(0, j)).zip(defect.coefficients().iter().cloned()));
        factor = factor.plus(&nodes.times(&defect, EXACT, limits)?);
        nodes = nodes.times(
            &Series::monomial(Plane(1, 0)).plus_multiple(&-Fraction::integer(point), &one),
            EXACT,
            limits,
        )?;
        if nodes.degree() == repeated.degree() as u64 + 1 && square_divides(&factor, f, limits)? {
            return Ok(Some(factor));
        }
    }
    Err(Error::internal("the sections of a curve give no repeated factor"))
}

/// `f(point, y)`.
fn section<R: Ring>(f: &Series<Plane, R>, point: &Int) -> Result<Univariate<R>> {
    let mut sums = vec![R::zero(); f.degree_in(1) as usize + 1];
    for (Plane(i, j), value) in f.numerators() {
        sums[*j as usize].add_assign(&value.scaled(&point.power(*i)?));
    }
    Ok(Univariate::new(sums.into_iter().map(|sum| Fraction::new(sum, f.denominator().clone())).collect()))
}

fn square_divides<R: Ring>(factor: &Series<Plane, R>, f: &Series<Plane, R>, limits: &Limits) -> Result<bool> {
    let general = |g: &Series<Plane, R>| g.relabelled(|monomial| Some(monomial.to_general()));
    let mut division = ExactBasis::new(0..2, u64::MAX, limits);
    division.insert(&general(&factor.power(2, EXACT, limits)?))?;
    division.holds(&[general(f)])
}
