//! Polynomials in `y` whose coefficients are polynomials in `x`, over the field of the curve.

use std::collections::BTreeMap;

use crate::algebra::{
    Algebraic, Coefficient, EXACT, Int, Number, Plane, Polynomial, Ring, Series, Univariate, over_field,
};
use crate::sorting::Arrange;
use crate::{Limits, Result, check_polynomial_size, check_term_count};

pub type Bivariate = Series<Plane, Algebraic>;

pub fn bivariate(f: &Polynomial) -> Result<Bivariate> {
    Ok(over_field!(f.field(), R => f.jet::<Plane, R>(EXACT)?.embedded(R::to_algebraic)))
}

/// With the field and the variables of `like`.
pub fn polynomial(g: &Bivariate, like: &Polynomial) -> Result<Polynomial> {
    over_field!(like.field(), R => {
        like.with_plane(&g.embedded(|value| R::from_number(Number::whole(value.clone())).numerator().clone()))
    })
}

pub fn one() -> Bivariate {
    Series::monomial(Plane(0, 0))
}

/// By the power of `y`; those that are zero are left out.
pub fn coefficients(g: &Bivariate) -> BTreeMap<u64, Bivariate> {
    g.rows(|m| Some((m.1, Plane(m.0, 0))))
}

pub fn coefficient(g: &Bivariate, power: u64) -> Bivariate {
    g.relabelled(|m| (m.1 == power).then_some(Plane(m.0, 0)))
}

pub fn times_power_of_y(g: &Bivariate, power: u64) -> Bivariate {
    g.relabelled(|m| Some(Plane(m.0, m.1 + power)))
}

/// For a polynomial in `x`.
pub fn to_univariate(g: &Bivariate) -> Result<Univariate<Algebraic>> {
    check_term_count(g.degree() as usize)?;
    Ok(g.along((0..=g.degree()).map(|i| Plane(i, 0))))
}

pub fn from_univariate(polynomial: &Univariate<Algebraic>) -> Bivariate {
    Series::from_fractions((0..).map(|i| Plane(i, 0)).zip(polynomial.coefficients().iter().cloned()))
}

/// The monic gcd of the coefficients of `g`, and of `other` if that is given.
pub fn content_in_x(g: &Bivariate, other: Option<&Bivariate>, limits: &Limits) -> Result<Univariate<Algebraic>> {
    let rows = coefficients(g);
    let mut parts: Vec<&Bivariate> = rows.values().chain(other).collect();
    parts.arrange_by_key(|part| part.degree());
    let mut content = Univariate::new(Vec::new());
    for part in parts {
        content = if content.is_zero() {
            to_univariate(part)?.monic()
        } else {
            content.gcd(&to_univariate(part)?, limits)?
        };
        if content.degree() == 0 {
            break;
        }
    }
    Ok(content)
}

/// Of each coefficient of `g` by a `monic` polynomial in `x`.
pub fn quotient(g: &Bivariate, monic: &Bivariate, limits: &Limits) -> Result<Bivariate> {
    long_division(g, monic, limits).map(|division| Series::new(division.quotient, division.denominator))
}

/// Of each coefficient of `g` by a `monic` polynomial in `x`.
pub fn remainder(g: &Bivariate, monic: &Bivariate, limits: &Limits) -> Result<Bivariate> {
    long_division(g, monic, limits).map(|division| Series::new(division.remainder, division.denominator))
}

/// Not in lowest terms, which cost about as much as the division.
struct LongDivision {
    quotient: Vec<(Plane, Algebraic)>,
    remainder: Vec<(Plane, Algebraic)>,
    denominator: Int,
}

fn long_division(g: &Bivariate, monic: &Bivariate, limits: &Limits) -> Result<LongDivision> {
    let (degree, leading) = (monic.degree(), monic.denominator());
    let tail = &monic.numerators()[..monic.numerators().len() - 1];
    // After this factor, each step divides exactly by the integer that leads the numerator of the divisor.
    let scale = leading.power((g.degree_in(0) + 1).saturating_sub(degree))?;
    let bits = g.log_height() + scale.bit_length();
    check_polynomial_size(g.numerators().len() as u64, bits)?;
    let mut rest: BTreeMap<(u64, u64), Algebraic> =
        g.numerators().iter().map(|(m, value)| ((m.0, m.1), value.scaled(&scale))).collect();
    let mut quotient = Vec::new();
    while let Some(top) = rest.last_entry().filter(|top| top.key().0 >= degree) {
        let ((i, j), value) = top.remove_entry();
        if value.is_zero() {
            continue;
        }
        limits.check()?;
        check_polynomial_size((quotient.len() + rest.len()) as u64, value.log_size())?;
        let factor = value.divided_exactly(&-leading);
        for (m, coefficient) in tail {
            rest.entry((i - degree + m.0, j)).or_insert_with(Algebraic::zero).add_product(&factor, coefficient);
        }
        quotient.push((Plane(i - degree, j), value));
    }
    let remainder = rest.into_iter().map(|((i, j), value)| (Plane(i, j), value)).collect();
    Ok(LongDivision { quotient, remainder, denominator: g.denominator() * scale })
}
