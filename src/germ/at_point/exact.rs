//! Clears the denominator of a point's coordinates.

use crate::algebra::field::{Field, Number};
use crate::algebra::modular::{Prime, Remainders, ResidueRing};
use crate::algebra::number::{Int, Rat, Ring};
use crate::algebra::univariate::Univariate;
use crate::error::{Error, Result};
use crate::limits::Limits;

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
    let [above, below] = [number(numerator, field), number(denominator, field)];
    let is_hard = |minimal: &&Univariate| minimal.degree() > SMALL_DEGREE && denominator.degree() > 0;
    let Some(minimal) = field.minimal().filter(is_hard) else { return Ok(above / below) };
    let mut remainders = Remainders::new(minimal.degree());
    for prime in Prime::large() {
        limits.check()?;
        let Some(image) = quotient_modulo([numerator, denominator, minimal], prime, limits)? else { continue };
        remainders.include(prime, image.into_iter().chain(std::iter::repeat(0)))?;
        if remainders.is_due()
            && let Some((numerators, common)) = remainders.over_one_denominator(limits)?
        {
            let guess = number_over(numerators, &common, field);
            if &guess * &below == above {
                return Ok(guess);
            }
        }
    }
    Err(Error::internal("no prime is left for a quotient"))
}

/// `None` if the prime is of no use.
fn quotient_modulo(parts: [&Univariate; 3], prime: Prime, limits: &Limits) -> Result<Option<Vec<u64>>> {
    let image = |part: &Univariate| part.coefficients().iter().map(|value| prime.of_fraction(value)).collect();
    let [Some(numerator), Some(denominator), Some(minimal)]: [Option<Vec<u64>>; 3] = parts.map(image) else {
        return Ok(None);
    };
    if minimal.last() == Some(&0) {
        return Ok(None);
    }
    let ring = ResidueRing::new(prime, prime.monic(&minimal));
    Ok(ring.inverse(&denominator, limits)?.map(|inverse| ring.times(&numerator, &inverse)))
}
