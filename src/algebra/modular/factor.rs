//! Factors and roots of polynomials over a finite field, after Cantor and Zassenhaus.

use super::prime::Prime;
use super::residue_ring::{ResidueRing, drained, narrowed};
use super::row::Accumulator;
use super::scalars::{Dense, Scalars, trimmed};
use crate::algebra::power_by;
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// The matrix of the Frobenius map has the square of the degree for its size.
const MAX_FROBENIUS_DEGREE: usize = 4000;
/// So many degrees share one gcd.
const DEGREES_PER_GCD: usize = 8;

/// The polynomials over a finite field modulo a monic one.
pub trait Quotient<S: Scalars> {
    fn times(&self, a: &Dense<S>, b: &Dense<S>, limits: &Limits) -> Result<Dense<S>>;
    /// The power by the characteristic.
    fn frobenius(&self, a: &Dense<S>, limits: &Limits) -> Result<Dense<S>>;
}

/// The monic irreducible factors of a monic polynomial without repeated roots.
pub fn irreducible_factors<S: Scalars>(field: &S, f: Dense<S>, limits: &Limits) -> Result<Vec<Dense<S>>> {
    let mut factors = Vec::new();
    for (degree, part) in distinct_degree_parts(field, &f, f.len(), limits)? {
        let mut pending = vec![part];
        while let Some(factor) = next_factor(field, &mut pending, degree, limits)? {
            factors.push(factor);
        }
    }
    Ok(factors)
}

/// For a monic, squarefree `f`: each degree up to `bound` with the product of the irreducible factors of that degree.
pub fn distinct_degree_parts<S: Scalars>(
    field: &S,
    f: &[S::Element],
    bound: usize,
    limits: &Limits,
) -> Result<Vec<(usize, Dense<S>)>> {
    let ring = field.modulo(f.to_vec(), bound.min(f.len() / 2), limits)?;
    let variable = vec![Default::default(), field.unit()];
    let (mut parts, mut rest, mut power, mut done) = (Vec::new(), f.to_vec(), variable.clone(), 0);
    while done < bound && 2 * (done + 1) < rest.len() {
        let (mut batch, mut product) = (Vec::new(), vec![field.unit()]);
        // Batches grow, because factors of low degree are the most common.
        for degree in done + 1..=(done + done.clamp(1, DEGREES_PER_GCD)).min(bound) {
            for _ in 0..field.degree() {
                power = ring.frobenius(&power, limits)?;
            }
            let difference = field.difference(&power, &variable);
            product = ring.times(&product, &difference, limits)?;
            batch.push((degree, difference));
        }
        done += batch.len();
        let mut found = field.gcd(rest.clone(), product, limits)?;
        rest = field.div_rem(rest, &found, limits)?.0;
        for (degree, difference) in batch {
            let part = if degree == done { found.clone() } else { field.gcd(difference, found.clone(), limits)? };
            if part.len() > 1 {
                found = field.div_rem(found, &part, limits)?.0;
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
/// The trace to the prime field of a random element is a square at about half of the factors, or 1 if `p` is 2.
/// That splits a product, and no more is split than must be.
pub fn next_factor<S: Scalars>(
    field: &S,
    pending: &mut Vec<Dense<S>>,
    degree: usize,
    limits: &Limits,
) -> Result<Option<Dense<S>>> {
    let (p, conjugates) = (field.characteristic(), degree * field.degree());
    let mut rng = fastrand::Rng::with_seed(p);
    while let Some(product) = pending.pop() {
        match product.len() - 1 {
            0 => continue,
            length if length <= degree => return Ok(Some(product)),
            _ => {}
        }
        let ring = field.modulo(product.clone(), conjugates - 1, limits)?;
        let start = trimmed(product[1..].iter().map(|_| field.random(&mut rng)).collect());
        let (negated, mut trace) = (field.difference(&[], &start), start);
        for _ in 1..conjugates {
            trace = field.difference(&ring.frobenius(&trace, limits)?, &negated);
        }
        let character = power_by(&trace, p / 2, |a, b, _| ring.times(a, b, limits))?;
        let part = field.gcd(product.clone(), field.difference(&character, &[field.unit()]), limits)?;
        pending.extend([field.div_rem(product, &part, limits)?.0, part]);
    }
    Ok(None)
}

impl Prime {
    /// The distinct roots of a non-zero `f`, rising, if they are `at_least` so many; else none.
    pub fn roots(self, f: &[u64], at_least: usize, limits: &Limits) -> Result<Vec<u64>> {
        let frobenius = ResidueRing::new(self, self.monic(f)).power(&[0, 1], self.0, limits)?;
        let split_part = self.gcd(f.to_vec(), self.difference(&frobenius, &[0, 1]), limits)?;
        if split_part.len() <= at_least {
            return Ok(Vec::new());
        }
        let (mut pending, mut roots) = (vec![split_part], Vec::new());
        while let Some(factor) = next_factor(&self, &mut pending, 1, limits)? {
            roots.push(self.negated(factor[0]));
        }
        roots.arrange();
        Ok(roots)
    }
}

/// By long division, over any finite field.
pub struct PlainQuotient<'a, S: Scalars> {
    pub field: &'a S,
    pub modulus: Dense<S>,
}

impl<S: Scalars> Quotient<S> for PlainQuotient<'_, S> {
    fn times(&self, a: &Dense<S>, b: &Dense<S>, limits: &Limits) -> Result<Dense<S>> {
        limits.check()?;
        self.field.remainder(self.field.product(a, b), &self.modulus, limits)
    }

    fn frobenius(&self, a: &Dense<S>, limits: &Limits) -> Result<Dense<S>> {
        power_by(a, self.field.characteristic(), |a, b, _| self.times(a, b, limits))
    }
}

/// On the kernels for a small prime.
pub struct FastQuotient {
    ring: ResidueRing,
    /// The images under the Frobenius map of the powers of `T`; empty where that matrix does not pay.
    images: Vec<Vec<u32>>,
}

impl FastQuotient {
    pub fn new(prime: Prime, modulus: Vec<u64>, uses: usize, limits: &Limits) -> Result<Self> {
        let (ring, mut images) = (ResidueRing::new(prime, modulus), Vec::new());
        if uses * prime.0.ilog2() as usize > ring.degree() && ring.degree() <= MAX_FROBENIUS_DEGREE {
            let (step, mut power) = (ring.power(&[0, 1], prime.0, limits)?, vec![1]);
            for _ in 0..ring.degree() {
                limits.check()?;
                images.push(narrowed(&power));
                power = ring.times(&power, &step);
            }
        }
        Ok(Self { ring, images })
    }
}

impl Quotient<Prime> for FastQuotient {
    fn times(&self, a: &Vec<u64>, b: &Vec<u64>, limits: &Limits) -> Result<Vec<u64>> {
        limits.check().map(|()| self.ring.times(a, b))
    }

    fn frobenius(&self, a: &Vec<u64>, limits: &Limits) -> Result<Vec<u64>> {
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
            for (degree, part) in distinct_degree_parts(&prime, ring.modulus(), usize::MAX, &limits).unwrap() {
                let mut pending = vec![part];
                while let Some(factor) = next_factor(&prime, &mut pending, degree, &limits).unwrap() {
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
