//! The critical points of a quotient `N/D`, without its poles.
//!
//! They are those of the polynomial `v + u (N - v D)`, at `u = 1/D` and `v = N/D`. Its germ there is that of the
//! quotient and a hyperbolic pair of squares.

use super::{Ambient, PointSearch, SingularPoints, singular_points, unused_name};
use crate::algebra::{EXACT, Exponents, Monomial, Multivariate, Polynomial, Variables};
use crate::{Error, Limits, Result};

/// With `u` and `v` after the first `count` variables. The others are parameters.
pub fn lagrangian(
    numerator: &Polynomial,
    denominator: &Polynomial,
    count: usize,
    limits: &Limits,
) -> Result<Polynomial> {
    let spread = |f: &Polynomial| -> Result<Multivariate> {
        let exponents = |m: &Exponents| {
            Exponents::from_exponents((0..f.variable_count() + 2).map(|k| match k.checked_sub(count) {
                None => m.exponent(k) as u32,
                Some(0 | 1) => 0,
                Some(_) => m.exponent(k - 2) as u32,
            }))
        };
        Ok(f.to_numbers()?.relabelled(|m| Some(exponents(m))))
    };
    let [u, v] = [count, count + 1].map(Multivariate::variable);
    let excess = spread(numerator)?.minus(&v.times(&spread(denominator)?, EXACT, limits)?);
    let mut names = numerator.variable_names();
    names.splice(count..count, ["λ", "κ"].map(|letter| unused_name(numerator, &[letter])));
    Ok(Polynomial::of_numbers(
        numerator.field(),
        Variables::Named(names.into()),
        &u.times(&excess, EXACT, limits)?.plus(&v),
    ))
}

/// As [`singular_points`], for a quotient. The genus of a curve is that of the numerator.
pub fn points_of_quotient(
    numerator: &Polynomial,
    denominator: Option<&Polynomial>,
    search: &PointSearch,
    limits: &Limits,
) -> Result<SingularPoints> {
    let Some(denominator) = denominator else { return singular_points(numerator, search, limits) };
    let (count, reading) = (numerator.variable_count(), search.reading()?);
    if reading == Ambient::Projective {
        return Err(Error::invalid("a projective equation has no denominators; clear them"));
    }
    let is_curve = count == 2 && reading == Ambient::Affine && numerator.degree() > 0;
    let closure = is_curve.then(|| singular_points(numerator, search, limits)).transpose()?;
    let found = singular_points(
        &lagrangian(numerator, denominator, count, limits)?,
        &search.clone().with_multipliers(),
        limits,
    )?;
    Ok(found.without_multipliers(numerator, closure))
}
