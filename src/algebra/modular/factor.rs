//! Factors and roots of polynomials modulo a prime.

use super::prime::Prime;
use super::residue_ring::{ResidueRing, drained, narrowed};
use super::row::Accumulator;
use super::scalars::trimmed;
use crate::algebra::Scalars;
use crate::{Arrange, Limits, Result};

/// The matrix of the Frobenius map has the square of the degree for its size.
const MAX_FROBENIUS_DEGREE: usize = 4000;
/// So many degrees share one gcd.
const DEGREES_PER_GCD: usize = 8;

impl Prime {
    /// The distinct roots of a non-zero `f`, rising, if they are `at_least` so many; else none.
    pub fn roots(self, f: &[u64], at_least: usize, limits: &Limits) -> Result<Vec<u64>> {
        let frobenius = ResidueRing::new(self, self.monic(f)).power(&[0, 1], self.0, limits)?;
        let split_part = self.gcd(f.to_vec(), self.difference(&frobenius, &[0, 1]), limits)?;
        let (mut pending, mut roots) =
            (Vec::from_iter((split_part.len() > at_least).then_some(split_part)), Vec::new());
        while let Some(factor) = ResidueRing::next_factor(self, &mut pending, 1, limits)? {
            roots.push(self.negated(factor[0]));
        }
        roots.arrange();
        Ok(roots)
    }
}

impl ResidueRing {
    /// The map that raises to the power `p`, ready for about so many `uses`.
    fn frobenius(&self, uses: usize, limits: &Limits) -> Result<Frobenius<'_>> {
        let mut images = Vec::new();
        if uses * self.prime.0.ilog2() as usize > self.degree() && self.degree() <= MAX_FROBENIUS_DEGREE {
            let (step, mut power) = (self.power(&[0, 1], self.prime.0, limits)?, vec![1]);
            for _ in 0..self.degree() {
                limits.check()?;
                images.push(narrowed(&power));
                power = self.times(&power, &step);
            }
        }
        Ok(Frobenius { ring: self, images })
    }

    /// For a squarefree modulus: each degree up to `bound` with the product of the irreducible factors of that degree.
    pub fn distinct_degree_parts(&self, bound: usize, limits: &Limits) -> Result<Vec<(usize, Vec<u64>)>> {
        let (prime, frobenius) = (self.prime, self.frobenius(bound.min(self.degree() / 2), limits)?);
        let (mut parts, mut rest, mut power, mut done) = (Vec::new(), self.modulus().to_vec(), vec![0, 1], 0);
        while done < bound && 2 * (done + 1) < rest.len() {
            let (mut batch, mut product) = (Vec::new(), vec![1]);
            // Batches grow, because factors of low degree are the most common.
            for degree in done + 1..=(done + done.clamp(1, DEGREES_PER_GCD)).min(bound) {
                power = frobenius.of(&power, limits)?;
                let difference = prime.difference(&power, &[0, 1]);
                product = self.times(&product, &difference);
                batch.push((degree, difference));
            }
            done += batch.len();
            let mut found = prime.gcd(rest.clone(), product, limits)?;
            rest = prime.div_rem(rest, &found, limits)?.0;
            for (degree, difference) in batch {
                let part = if degree == done { found.clone() } else { prime.gcd(difference, found.clone(), limits)? };
                if part.len() > 1 {
                    found = prime.div_rem(found, &part, limits)?.0;
                    parts.push((degree, part));
                }
            }
        }
        if rest.len() > 1 && rest.len() - 1 <= bound {
            parts.push((rest.len() - 1, rest));
        }
        Ok(parts)
    }

    /// Takes the next irreducible factor from `pending`, a list of products of factors of one `degree`.
    ///
    /// After Cantor and Zassenhaus. It splits no more than it must.
    pub fn next_factor(
        prime: Prime,
        pending: &mut Vec<Vec<u64>>,
        degree: usize,
        limits: &Limits,
    ) -> Result<Option<Vec<u64>>> {
        let mut rng = fastrand::Rng::with_seed(prime.0);
        while let Some(product) = pending.pop() {
            match product.len() - 1 {
                0 => continue,
                length if length <= degree => return Ok(Some(product)),
                _ => {}
            }
            let ring = Self::new(prime, product);
            let frobenius = ring.frobenius(degree - 1, limits)?;
            let mut conjugate = trimmed((0..ring.degree()).map(|_| rng.u64(..prime.0)).collect());
            let mut norm = conjugate.clone();
            for _ in 1..degree {
                conjugate = frobenius.of(&conjugate, limits)?;
                norm = ring.times(&norm, &conjugate);
            }
            let character = ring.power(&norm, prime.0 / 2, limits)?;
            let part = prime.gcd(ring.modulus().to_vec(), prime.difference(&character, &[1]), limits)?;
            pending.extend([prime.div_rem(ring.modulus().to_vec(), &part, limits)?.0, part]);
        }
        Ok(None)
    }
}

struct Frobenius<'a> {
    ring: &'a ResidueRing,
    /// Of the powers of `T`; empty where the matrix does not pay.
    images: Vec<Vec<u32>>,
}

impl Frobenius<'_> {
    fn of(&self, a: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        let prime = self.ring.prime;
        if self.images.is_empty() {
            return self.ring.power(a, prime.0, limits);
        }
        limits.check()?;
        let mut row = Accumulator::new(prime, self.ring.degree());
        row.subtract_combination(0, a.iter().zip(&self.images).map(|(&c, image)| (prime.negated(c), &image[..])));
        Ok(drained(&mut row, self.ring.degree()))
    }
}

#[cfg(test)]
mod tests {
    use super::super::residue_ring::tests::random_monic;
    use super::*;

    #[test]
    fn roots_agree_with_a_search() {
        let mut rng = fastrand::Rng::with_seed(8);
        for prime in Prime::small().take(40) {
            let f: Vec<u64> = (0..rng.usize(..8)).map(|_| rng.u64(..prime.0)).chain([1]).collect();
            let found: Vec<u64> = (0..prime.0).filter(|&point| prime.evaluate(&f, point) == 0).collect();
            assert_eq!(prime.roots(&f, found.len(), &Limits::new()).unwrap(), found);
            assert!(prime.roots(&f, found.len() + 1, &Limits::new()).unwrap().is_empty());
        }
    }

    #[test]
    fn factors_multiply_back_and_have_their_degrees() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(12), Limits::new());
        for (round, prime) in Prime::small().take(30).chain(Prime::large().take(30)).enumerate() {
            let ring = ResidueRing::new(prime, random_monic(&mut rng, prime, 1 + round));
            if !prime.is_squarefree(ring.modulus(), &limits).unwrap() {
                continue;
            }
            let mut product = vec![1];
            for (degree, part) in ring.distinct_degree_parts(usize::MAX, &limits).unwrap() {
                let mut pending = vec![part];
                while let Some(factor) = ResidueRing::next_factor(prime, &mut pending, degree, &limits).unwrap() {
                    product = prime.product(&product, &factor);
                    let field = ResidueRing::new(prime, factor);
                    let (start, next) = (field.reduced(&[0, 1]), |a: &Vec<u64>| field.power(a, prime.0, &limits).ok());
                    let orbit = std::iter::successors(next(&start), next).take_while(|conjugate| *conjugate != start);
                    assert_eq!((1 + orbit.count(), field.degree()), (degree, degree));
                }
            }
            assert_eq!(product, ring.modulus());
        }
    }
}
