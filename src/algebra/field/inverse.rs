//! Inverses in a number field of high degree, lifted from primes.
//!
//! The cost follows the size of the inverse. For the coordinates of a point that is about the size of the number
//! itself, where its norm, and so any method with determinants, is as many times longer as the field has degree.

use crate::algebra::modular::{Prime, Remainders, ResidueRing};
use crate::algebra::number::{Int, Ring};
use crate::error::Result;
use crate::limits::Limits;

/// Below this degree determinants are as fast.
const LEAST_DEGREE: usize = 8;

/// The coordinates of `r` and a positive `d` that `accept` confirms as `value * r = d`.
/// `None` if the ring is not Z, the degree is low, or the inverse is beyond the limit on numbers.
pub fn lifted_inverse<R: Ring>(
    value: &[R],
    modulus: &[R],
    accept: impl Fn(&[R], &Int) -> bool,
) -> Option<(Vec<R>, Int)> {
    let integers = |values: &[R]| values.iter().map(|value| value.as_integer().cloned()).collect::<Option<Vec<Int>>>();
    if modulus.len() <= LEAST_DEGREE {
        return None;
    }
    lift(&integers(value)?, &integers(modulus)?, accept).ok().flatten()
}

fn lift<R: Ring>(value: &[Int], modulus: &[Int], accept: impl Fn(&[R], &Int) -> bool) -> Result<Option<(Vec<R>, Int)>> {
    let (mut remainders, limits) = (Remainders::new(modulus.len() - 1), &Limits::new());
    for prime in Prime::large() {
        let ring = ResidueRing::new(prime, prime.reduce(modulus));
        let Some(inverse) = ring.inverse(&prime.reduce(value), limits)? else { continue };
        remainders.include(prime, inverse.into_iter().chain(std::iter::repeat(0)))?;
        if remainders.is_due()
            && let Some((numerators, denominator)) = remainders.over_one_denominator(limits)?
        {
            let numerators: Vec<R> = numerators.into_iter().map(R::from_int).collect();
            if accept(&numerators, &denominator) {
                return Ok(Some((numerators, denominator)));
            }
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use crate::algebra::field::{Number, NumberField};
    use crate::algebra::number::{Int, Rat};
    use crate::algebra::univariate::Univariate;

    #[test]
    fn a_number_times_its_inverse_is_one() {
        let mut rng = fastrand::Rng::with_seed(9);
        for degree in [2, 7, 8, 9, 20, 40] {
            let (field, _) = NumberField::with_root_of(&Univariate::<Int>::binomial(degree, &Rat::integer(6)));
            for length in [2, degree] {
                let coordinates = (0..length).map(|_| Int::from(rng.i64(1..i64::MAX))).collect();
                let value = Number::whole(field.element(coordinates)).over(35);
                assert!((value.inverse() * &value).is_one());
                assert_eq!(value.inverse().inverse(), value);
            }
        }
    }
}
