//! Clears the denominator of a point's coordinates.

use crate::algebra::{Field, Int, Number, Rat, Ring, Univariate, inverse};
use crate::{Limits, Result};

/// Up to this degree of the field an inverse is cheaper than primes.
const SMALL_DEGREE: usize = 6;

/// A polynomial in the generator of `field`, as a number.
fn number(polynomial: &Univariate, field: &Field) -> Number {
    let denominator = Rat::common_denominator(polynomial.coefficients());
    let numerators = polynomial.coefficients().iter().map(|value| value.numerator_over(&denominator));
    number_over(numerators.collect(), &denominator, field)
}

fn number_over(mut numerators: Vec<Int>, denominator: &Int, field: &Field) -> Number {
    while numerators.pop_if(|value| value.is_zero()).is_some() {}
    let (scale, mut power) = (field.generator().map_or(&Int::ONE, Number::denominator), Int::ONE);
    for value in numerators.iter_mut().rev().skip(1) {
        power = power * scale;
        *value = &*value * &power;
    }
    Number::new(field.numbers().element(numerators), denominator * power)
}

/// For polynomials in the generator of `field`.
pub fn quotient(numerator: &Univariate, denominator: &Univariate, field: &Field, limits: &Limits) -> Result<Number> {
    let is_hard =
        |minimal: &&Univariate| minimal.degree() > SMALL_DEGREE && denominator.degree() > 0 && !field.is_finite();
    let Some(minimal) = field.minimal().filter(is_hard) else {
        return Ok(number(numerator, field) / number(denominator, field));
    };
    let common = Rat::common_denominator(numerator.coefficients().iter().chain(denominator.coefficients()));
    let [above, below] = [numerator, denominator]
        .map(|part| Vec::from_iter(part.coefficients().iter().map(|value| value.numerator_over(&common))));
    let (numerators, common) = inverse::quotient(&above, &below, &minimal.primitive_coefficients(), limits)?;
    Ok(number_over(numerators, &common, field))
}
