//! Polynomials modulo a prime and a monic polynomial, on the vectorized row kernels.

use smallvec::SmallVec;

use super::prime::Prime;
use super::row::Accumulator;
use super::scalars::trimmed;
use crate::algebra::Scalars;
use crate::algebra::{Arithmetic, Int, power_by};
use crate::{Limits, Result};

/// Below this length the plain loops are faster.
const SHORT: usize = 13;

/// `F_p[T] / modulus`. Its elements are coefficient vectors without leading zeros.
#[derive(Clone, Debug)]
pub struct ResidueRing {
    pub prime: Prime,
    modulus: Vec<u64>,
    /// The modulus without its leading 1.
    tail: Vec<u32>,
}

pub fn narrowed(values: &[u64]) -> Vec<u32> {
    values.iter().map(|&value| value as u32).collect()
}

pub(super) fn drained(row: &mut Accumulator, length: usize) -> Vec<u64> {
    trimmed((0..length).map(|column| row.take(column)).collect())
}

#[inline]
fn add_wide(sums: &mut [u128], factor: u64, values: &[u64]) {
    sums.iter_mut().zip(values).for_each(|(sum, &value)| *sum += u128::from(factor * value));
}

/// For a sum of fewer than 2^32 products.
#[inline]
fn of_wide(prime: Prime, sum: u128) -> u64 {
    prime.residue((prime.residue((sum >> 32) as u64) << 32) + u64::from(sum as u32))
}

/// Takes four coefficients of the shorter factor in each pass over the row.
fn add_product(prime: Prime, row: &mut Accumulator, a: &[u64], b: &[u64]) {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut padded = vec![0; long.len() + 6];
    padded[3..].iter_mut().zip(long).for_each(|(narrow, &value)| *narrow = value as u32);
    for (start, factors) in (0..).step_by(4).zip(short.chunks(4)) {
        let length = long.len() + factors.len() - 1;
        let shifted = |(shift, &factor): (usize, &u64)| (prime.negated(factor), &padded[3 - shift..][..length]);
        row.subtract_combination(start, factors.iter().enumerate().map(shifted));
    }
}

fn product(prime: Prime, a: &[u64], b: &[u64]) -> Accumulator {
    let mut row = Accumulator::new(prime, (a.len() + b.len()).saturating_sub(1));
    add_product(prime, &mut row, a, b);
    row
}

impl ResidueRing {
    pub fn new(prime: Prime, monic: Vec<u64>) -> Self {
        Self { prime, tail: narrowed(&monic[..monic.len() - 1]), modulus: monic }
    }

    pub fn modulus(&self) -> &[u64] {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.tail.len()
    }

    fn remainder_of(&self, mut row: Accumulator) -> Vec<u64> {
        for top in (self.degree()..row.width()).rev() {
            match row.take(top) {
                0 => {}
                factor => row.subtract_dense(factor, top - self.degree(), &self.tail),
            }
        }
        let length = self.degree().min(row.width());
        drained(&mut row, length)
    }

    pub fn reduced(&self, a: &[u64]) -> Vec<u64> {
        let mut row = Accumulator::new(self.prime, a.len());
        a.iter().enumerate().for_each(|(power, &value)| row.add(power, value));
        self.remainder_of(row)
    }

    /// The coefficients of `1/T, 1/T^2, ...` in `a / modulus`, as many as the degree.
    pub fn series(&self, a: &[u64]) -> Vec<u64> {
        let degree = self.degree();
        let mut row = Accumulator::new(self.prime, degree);
        a.iter().enumerate().for_each(|(power, &value)| row.add(power, value));
        let term = |top: usize| {
            let term = row.take(top);
            row.subtract_dense(term, 0, &self.tail[degree - top..]);
            term
        };
        (0..degree).rev().map(term).collect()
    }

    pub fn times(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        if a.len().max(b.len()) > self.degree() {
            return self.remainder_of(product(self.prime, a, b));
        }
        self.dot([[a, b]].into_iter())
    }

    /// Of reduced elements. It is reduced only once.
    pub fn dot<'a>(&self, pairs: impl Iterator<Item = [&'a [u64]; 2]>) -> Vec<u64> {
        if self.degree() < SHORT {
            return self.short_sum_of_products(pairs);
        }
        let mut row = Accumulator::new(self.prime, 2 * self.degree() - 1);
        pairs.for_each(|[a, b]| add_product(self.prime, &mut row, a, b));
        self.remainder_of(row)
    }

    fn short_sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a [u64]; 2]>) -> Vec<u64> {
        let (prime, degree, mut sums) = (self.prime, self.degree(), [0u128; 2 * SHORT]);
        for [a, b] in pairs {
            a.iter().enumerate().for_each(|(shift, &factor)| add_wide(&mut sums[shift..], factor, b));
        }
        for top in (degree..(2 * degree).saturating_sub(1)).rev() {
            let factor = prime.negated(of_wide(prime, sums[top]));
            add_wide(&mut sums[top - degree..top], factor, &self.modulus);
        }
        trimmed(sums[..degree].iter().map(|&sum| of_wide(prime, sum)).collect())
    }

    /// Of reduced elements.
    pub fn sum_of_multiples<'a>(&self, terms: impl Iterator<Item = (u64, &'a [u64])>) -> Vec<u64> {
        let mut sums = SmallVec::<[u128; SHORT]>::from_elem(0, self.degree());
        terms.for_each(|(factor, values)| add_wide(&mut sums, factor, values));
        trimmed(sums.iter().map(|&sum| of_wide(self.prime, sum)).collect())
    }

    /// The product of two polynomials, with nothing reduced but their coefficients.
    pub fn full_product(prime: Prime, a: &[u64], b: &[u64]) -> Vec<u64> {
        let mut row = product(prime, a, b);
        let length = row.width();
        drained(&mut row, length)
    }

    /// `total += factor * a`.
    pub fn add_multiple(&self, total: &mut Vec<u64>, factor: u64, a: &[u64]) {
        total.resize(total.len().max(a.len()), 0);
        total.iter_mut().zip(a).for_each(|(total, value)| *total = self.prime.residue(*total + factor * value));
        *total = trimmed(std::mem::take(total));
    }

    /// `None` for a divisor of zero.
    pub fn inverse(&self, a: &[u64], limits: &Limits) -> Result<Option<Vec<u64>>> {
        let prime = self.prime;
        // Each remainder of Euclid's algorithm, and its cofactor.
        let (mut previous, mut current) = ((self.modulus.clone(), Vec::new()), (self.reduced(a), vec![1]));
        while current.0.len() > 1 {
            limits.check()?;
            let inverse = prime.negated(prime.inverse(current.0[current.0.len() - 1]));
            while let Some(shift) = previous.0.len().checked_sub(current.0.len()) {
                let factor = prime.times(previous.0[previous.0.len() - 1], inverse);
                for (total, part) in [(&mut previous.0, &current.0), (&mut previous.1, &current.1)] {
                    total.resize(total.len().max(shift + part.len()), 0);
                    total[shift..].iter_mut().zip(part).for_each(|(a, b)| *a = prime.residue(*a + factor * b));
                    *total = trimmed(std::mem::take(total));
                }
            }
            std::mem::swap(&mut previous, &mut current);
        }
        Ok(current.0.first().map(|&unit| prime.scaled(&current.1, prime.inverse(unit))))
    }

    pub fn power(&self, base: &[u64], exponent: u64, limits: &Limits) -> Result<Vec<u64>> {
        power_by(&self.reduced(base), exponent, |a, b, _| limits.check().map(|()| self.times(a, b)))
    }
}

impl Arithmetic for ResidueRing {
    type Element = Vec<u64>;

    fn integer(&self, value: &Int) -> Vec<u64> {
        self.reduced(&[self.prime.of_integer(value)])
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut total = a.clone();
        self.add_multiple(&mut total, 1, b);
        total
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.times(a, b)
    }

    fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a Vec<u64>; 2]>) -> Vec<u64> {
        self.dot(pairs.map(|pair| pair.map(Vec::as_slice)))
    }

    fn combination<'a>(&self, terms: impl Iterator<Item = (&'a Int, &'a Vec<u64>)>) -> Vec<u64> {
        self.sum_of_multiples(terms.map(|(factor, value)| (self.prime.of_integer(factor), value.as_slice())))
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub fn random_monic(rng: &mut fastrand::Rng, prime: Prime, degree: usize) -> Vec<u64> {
        (0..degree).map(|_| rng.u64(..prime.0)).chain([1]).collect()
    }

    #[test]
    fn products_and_inverses_agree_with_long_division() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(11), Limits::new());
        for (round, prime) in Prime::small().take(20).chain(Prime::large().take(20)).enumerate() {
            let [modulus, a, b] = [1 + round, round, round / 2].map(|degree| random_monic(&mut rng, prime, degree));
            let ring = ResidueRing::new(prime, modulus.clone());
            assert_eq!(ring.times(&a, &b), prime.div_rem(prime.product(&a, &b), &modulus, &limits).unwrap().1);
            let is_unit = prime.gcd(modulus, a.clone(), &limits).unwrap() == [1];
            let product = ring.inverse(&a, &limits).unwrap().map(|inverse| ring.times(&inverse, &a));
            assert_eq!(product, is_unit.then(|| vec![1]));
        }
    }
}
