//! All places above one value of `x`. They are the branches of one germ, in `x` and `z = x^m y` for a large `m`.

use super::iteration::Expansion;
use super::parametrization::Parametrization;
use crate::algebra::{EXACT, Monomial, Number, Plane, Polynomial, Series, over_field};
use crate::germ::curve::{Start, Stems, check_reduced_curve};
use crate::{Error, Limits, Result, check_degree};

/// The places of the reduced curve `f = 0` above `x = x0`, those where `y` has a pole included.
///
/// `x0` is a constant polynomial, over the field of `f` or over Q. Each series goes to at least `order`,
/// and far enough to set its place apart. Their ramifications times their counts add up to the degree in `y`.
///
/// ```
/// let places = germkit::places_over(&"(x - 1)*y - x".parse()?, &"1".parse()?, 2, &germkit::Limits::new())?;
/// // y = (1 + s) / s
/// assert_eq!((places[0].x().to_string(), places[0].y().to_string()), ("1+s".into(), "1+s".into()));
/// assert_eq!(places[0].poles(), [0, 1]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn places_over(f: &Polynomial, x0: &Polynomial, order: u64, limits: &Limits) -> Result<Vec<Parametrization>> {
    check_reduced_curve(f, "a Puiseux series", limits)?;
    x0.field().check_no_parameter("a Puiseux series")?;
    let moved = f.at(&[x0.clone(), Polynomial::new(x0.variables().clone(), Vec::new())], limits)?;
    if moved.monomials().all(|monomial| monomial.exponent(0) > 0) {
        let x = f.variables().name(0);
        return Err(Error::invalid(format_args!(
            "the whole line {x} = {x0} lies on the curve; divide by its equation"
        )));
    }
    let field = moved.field();
    let x0 = over_field!(field, R => x0.over(field)?.constant_term::<R>().to_number());
    let mut places = Vec::new();
    for mut place in places_over_zero(&moved, |i| i, order, limits)? {
        let [x, _] = &mut place.coordinates;
        *x = Series::term(Plane(0, 0), &x0.with_generator(&place.generator)).plus(x);
        places.push(Parametrization::new(place, field)?);
    }
    Ok(places)
}

/// As [`places_over`], for the places where `x` has a pole.
///
/// ```
/// let f = "(y - 1 - 2*x - x^2)*(y - 1 - 2*x - x^7)".parse()?;
/// let places = germkit::places_at_infinity(&f, 1, &germkit::Limits::new())?;
/// assert_eq!(places.iter().map(|place| place.poles()).collect::<Vec<_>>(), [[1, 7], [1, 2]]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn places_at_infinity(f: &Polynomial, order: u64, limits: &Limits) -> Result<Vec<Parametrization>> {
    check_reduced_curve(f, "a Puiseux series", limits)?;
    let degree = f.monomials().map(|monomial| monomial.exponent(0)).max().unwrap_or(0);
    let mut places = Vec::new();
    for mut place in places_over_zero(f, |i| degree - i, order, limits)? {
        place.coordinates[0] = Series::term(Plane(0, 0), &factor_of_x(&place).inverse());
        place.poles[0] = place.ramification;
        places.push(Parametrization::new(place, f.field())?);
    }
    Ok(places)
}

/// For the curve that has `x^exponent(i)` where `f` has `x^i`.
fn places_over_zero(
    f: &Polynomial,
    exponent: impl Fn(u64) -> u64,
    order: u64,
    limits: &Limits,
) -> Result<Vec<Expansion>> {
    check_degree(order)?;
    let monomials = f.monomials().map(|m| Plane(exponent(m.exponent(0)), m.exponent(1)));
    let top = monomials.clone().max_by_key(|m| (m.1, std::cmp::Reverse(m.0))).unwrap_or_default();
    if top.1 == 0 {
        return Ok(Vec::new());
    }
    // The least m for which every root z vanishes at x = 0, unless that is negative.
    let lower = monomials.filter(|m| m.1 < top.1 && m.0 <= top.0);
    let shift = lower.map(|m| (top.0 - m.0) / (top.1 - m.1) + 1).max().unwrap_or(0);
    let germ = over_field!(f.field(), R => {
        let image = |m: &Plane| Some(Plane(exponent(m.0) + shift * (top.1 - m.1) - top.0, m.1));
        f.with_plane(&f.jet::<Plane, R>(EXACT)?.relabelled(image))?
    });
    let place = |start: Start| {
        let Start::Tame(stem) = &start else {
            return Err(Error::invalid("a place is wildly ramified over x; take the germ at its point"));
        };
        let pole = shift * stem.ramification;
        divided_by_x(Expansion::of(&germ, start, order + pole, limits)?, shift, limits)
    };
    Stems::of(&germ, limits)?.list(limits)?.into_iter().map(place).collect()
}

/// The `c` of `x = c s^e`.
fn factor_of_x(place: &Expansion) -> Number {
    place.coordinates[0].coefficient(Plane(place.ramification, 0))
}

/// From `z` to `y = z / x^shift`.
fn divided_by_x(mut place: Expansion, shift: u64, limits: &Limits) -> Result<Expansion> {
    limits.check()?;
    let (z, pole) = (&place.coordinates[1], shift * place.ramification);
    let cancelled = z.order().map_or(pole, |order| order.min(pole));
    let y = z.relabelled(|m| Some(Plane(m.0 - cancelled, 0))).scaled(&factor_of_x(&place).power(-(shift as i64))?);
    (place.coordinates[1], place.poles[1], place.order) = (y, pole - cancelled, place.order - cancelled);
    Ok(place)
}
