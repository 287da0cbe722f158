//! Division in a number field of high degree, lifted from primes.
//!
//! The cost follows the size of the quotient. For the coordinates of a point that is about the size of the number
//! itself, where its norm, and so any method with determinants, is as many times longer as the field has degree.

use crate::algebra::univariate::integral::{add_multiple, exact_quotient, product};
use crate::algebra::{Int, Prime, Primes, Remainders, ResidueRing, Residues, Scalars};
use crate::{Limits, Result};

/// `above / below` at a root of the primitive, irreducible `minimal`: as many numerators as that has degree, and
/// their positive denominator. It is exact. `below` must not vanish at the root.
pub fn quotient(above: &[Int], below: &[Int], minimal: &[Int], limits: &Limits) -> Result<(Vec<Int>, Int)> {
    let image = |prime: Prime| {
        let modulus = prime.reduce(minimal);
        if modulus.len() < minimal.len() {
            return Ok(Residues::Unlucky);
        }
        let ring = ResidueRing::new(prime, prime.monic(&modulus));
        let Some(inverse) = ring.inverse(&prime.reduce(below), limits)? else { return Ok(Residues::Unlucky) };
        let mut image = ring.times(&prime.reduce(above), &inverse);
        image.resize(ring.degree(), 0);
        Ok(Residues::Of((), image))
    };
    let confirm = |_: &(), remainders: &mut Remainders| {
        let (numerators, denominator) = precise!(remainders.over_one_denominator(limits)?);
        let mut defect = product(&numerators, below, limits)?;
        defect.resize(defect.len().max(above.len()), Int::ZERO);
        add_multiple(&mut defect, &-&denominator, above);
        // By Gauss's lemma a primitive polynomial divides over Z what it divides over Q.
        Ok(exact_quotient(defect, minimal, limits)?.map(|_| (numerators, denominator)))
    };
    Primes::drawn(&(below, minimal), limits).lift(image, confirm)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quotient_survives_primes_that_divide_its_denominator_or_the_leading_coefficient() {
        let [above, below, minimal] =
            [&[1, 1][..], &[0, 7], &[-2, 0, 5]].map(|p| Vec::from_iter(p.iter().map(|&c| Int::from(c))));
        let found = quotient(&above, &below, &minimal, &Limits::new().with_first_primes(&[5, 7, 3])).unwrap();
        assert_eq!(found, (vec![Int::from(2), Int::from(5)], Int::from(14)));
    }
}
