//! The field of a prime below 2^31. Its elements are the numbers from 0 up to the prime.

use multiversion::multiversion;

use super::factor::{FastQuotient, Quotient};
use super::{Scalars, trimmed};
use crate::algebra::{Arithmetic, Int, Rat};
use crate::{Limits, Result};

/// From this length on, a row is worth a division and vector instructions.
const LONG_ROW: usize = 24;

/// The prime, and `2^64` over it for Barrett's reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime(pub u64, u64);

impl Prime {
    /// The field of `n`, if that is an odd prime below 2^31.
    pub fn new(n: u64) -> Option<Self> {
        // These three bases decide every number below 2^32.
        Self::known(n).filter(|candidate| n > 2 && is_prime(candidate, &[2, 7, 61]))
    }

    /// For a number that is known to be prime, 2 included.
    pub fn known(n: u64) -> Option<Self> {
        (2..1 << 31).contains(&n).then(|| Self(n, u64::MAX / n))
    }

    /// From 2^31 - 1 down.
    #[cfg(test)]
    pub fn large() -> impl Iterator<Item = Self> {
        let first = (1 << 31) - 1;
        std::iter::once(Self(first, u64::MAX / first)).chain((3..first).rev().filter_map(Self::new))
    }

    /// From 3 up.
    pub fn small() -> impl Iterator<Item = Self> {
        (3..1 << 31).filter_map(Self::new)
    }

    pub fn reduce(self, coefficients: &[Int]) -> Vec<u64> {
        trimmed(coefficients.iter().map(|coefficient| coefficient.residue(self.0)).collect())
    }

    /// `value` modulo the prime, without a division.
    #[inline(always)]
    pub fn residue(self, value: u64) -> u64 {
        let quotient = ((u128::from(value) * u128::from(self.1)) >> 64) as u64;
        self.lowered(value - quotient * self.0)
    }

    /// For a `value` below twice the prime.
    #[inline(always)]
    fn lowered(self, value: u64) -> u64 {
        value.min(value.wrapping_sub(self.0))
    }

    pub fn of_integer(self, value: &Int) -> u64 {
        let size = match value {
            Int::Small(value) => match [value.unsigned_abs() as u64, (value.unsigned_abs() >> 64) as u64] {
                [low, 0] => self.residue(low),
                words => self.of_words(&words),
            },
            Int::Big(_, words) => self.of_words(words),
        };
        if value.sign() < 0 { self.negated(size) } else { size }
    }

    /// [`of_integer`](Self::of_integer) for many numbers from 0 up to a `bound`. With the residues of the powers of
    /// `2^64` at hand, no word waits for another.
    pub fn reduction_up_to(self, bound: &Int) -> impl Fn(&Int) -> u64 + use<> {
        let (base, length) = (self.of_words(&[0, 1]), if let Int::Big(_, words) = bound { words.len() } else { 0 });
        let powers =
            Vec::from_iter(std::iter::successors(Some(1), |&power| Some(self.times(power, base))).take(length));
        move |value| {
            let Int::Big(_, words) = value else { return self.of_integer(value) };
            let sum: u128 = words.iter().zip(&powers).map(|(&word, &power)| u128::from(word) * u128::from(power)).sum();
            self.of_words(&[sum as u64, (sum >> 64) as u64])
        }
    }

    /// Horner's rule on the halves of the words. Its sums stay below `2^62 + 2^63 + 2^32`.
    fn of_words(self, words: &[u64]) -> u64 {
        let (half, whole) = (self.residue(1 << 32), self.1.wrapping_mul(self.0).wrapping_neg());
        words
            .iter()
            .rev()
            .fold(0, |high, &word| self.residue(high * whole + (word >> 32) * half + (word & 0xffff_ffff)))
    }

    /// `None` if the prime divides the denominator.
    pub fn of_fraction(self, value: &Rat) -> Option<u64> {
        let denominator = self.of_integer(value.denominator());
        (denominator != 0).then(|| self.times(self.of_integer(value.numerator()), self.inverse(denominator)))
    }

    /// `None` if the prime divides a denominator.
    pub fn of_fractions(self, values: &[Rat]) -> Option<Vec<u64>> {
        values.iter().map(|value| self.of_fraction(value)).collect()
    }

    #[inline(always)]
    pub fn plus(self, a: u64, b: u64) -> u64 {
        self.lowered(a + b)
    }

    #[inline(always)]
    pub fn minus(self, a: u64, b: u64) -> u64 {
        self.lowered(a + self.0 - b)
    }

    #[inline(always)]
    pub fn negated(self, a: u64) -> u64 {
        self.minus(0, a)
    }

    #[inline(always)]
    pub fn times(self, a: u64, b: u64) -> u64 {
        self.residue(a * b)
    }

    pub fn power(self, base: u64, exponent: u64) -> u64 {
        self.pow(&base, exponent)
    }

    /// Zero for zero.
    pub fn inverse(self, value: u64) -> u64 {
        let (mut a, mut b) = (self.0 as u32, self.residue(value) as u32);
        let (mut cofactor_a, mut cofactor_b) = (0i64, 1i64);
        while b != 0 {
            (a, b, cofactor_a, cofactor_b) = (b, a % b, cofactor_b, cofactor_a - i64::from(a / b) * cofactor_b);
        }
        self.lowered((cofactor_a + self.0 as i64) as u64)
    }
}

impl Arithmetic for Prime {
    type Element = u64;

    fn integer(&self, value: &Int) -> u64 {
        self.of_integer(value)
    }

    fn unit(&self) -> u64 {
        self.element(&[1])
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.plus(*a, *b)
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.times(*a, *b)
    }
}

impl Scalars for Prime {
    fn characteristic(&self) -> u64 {
        self.0
    }

    fn element(&self, coordinates: &[u64]) -> u64 {
        coordinates.first().copied().unwrap_or(0)
    }

    fn coordinates(&self, value: &u64) -> Vec<u64> {
        vec![*value]
    }

    fn neg(&self, a: &u64) -> u64 {
        self.negated(*a)
    }

    fn inv(&self, a: &u64) -> u64 {
        self.inverse(*a)
    }

    fn modulo(&self, modulus: Vec<u64>, uses: usize, limits: &Limits) -> Result<impl Quotient<Self>> {
        FastQuotient::new(*self, modulus, uses, limits)
    }

    #[inline]
    fn add_scaled(&self, totals: &mut [u64], &factor: &u64, values: &[u64]) {
        if values.len() >= LONG_ROW {
            return add_by_quotient(totals, factor as u32, ((factor << 32) / self.0) as u32, self.0 as u32, values);
        }
        totals.iter_mut().zip(values).for_each(|(total, value)| *total = self.residue(*total + factor * value));
    }
}

/// After Shoup: the `quotient` is `2^32 factor / prime`, and leaves each product below twice the prime.
#[multiversion(targets("x86_64+avx2"))]
fn add_by_quotient(totals: &mut [u64], factor: u32, quotient: u32, prime: u32, values: &[u64]) {
    let (factor, quotient, prime) = (u64::from(factor), u64::from(quotient), u64::from(prime));
    let lowered = |value: u64| if (value as i64) < prime as i64 { value } else { value.wrapping_sub(prime) };
    for (total, value) in totals.iter_mut().zip(values) {
        let value = u64::from(*value as u32);
        let product = value.wrapping_mul(factor).wrapping_sub((value.wrapping_mul(quotient) >> 32).wrapping_mul(prime));
        *total = lowered(total.wrapping_add(lowered(product)));
    }
}

/// Miller and Rabin's test of the characteristic of a `ring` of residues.
pub(super) fn is_prime(ring: &impl Scalars<Element = u64>, bases: &[u64]) -> bool {
    let n = ring.characteristic();
    if [2, 3, 5, 7].into_iter().any(|divisor| divisor < n && n.is_multiple_of(divisor)) {
        return false;
    }
    let twos = (n - 1).trailing_zeros();
    let passes = |base| {
        let start = ring.pow(base, (n - 1) >> twos);
        let squares = std::iter::successors(Some(start), |value| Some(ring.mul(value, value)));
        start == 1 || squares.take(twos as usize).any(|value| value == n - 1)
    };
    n < 121 || bases.iter().all(passes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_trial(n: &u64) -> bool {
        (2..).take_while(|d| d * d <= *n).all(|d| !n.is_multiple_of(d))
    }

    #[test]
    fn primes_agree_with_trial_division() {
        assert!(Prime::small().map(|p| p.0).take(2000).eq((3..).filter(by_trial).take(2000)));
        assert!(Prime::large().map(|p| p.0).take(20).eq((0..1 << 31).rev().filter(by_trial).take(20)));
    }

    #[test]
    fn arithmetic_agrees_with_division() {
        let mut rng = fastrand::Rng::with_seed(7);
        for prime in
            Prime::small().take(5).chain(Prime::large().take(2)).chain((1 << 30..).filter_map(Prime::new).take(5))
        {
            for value in (0..500).map(|_| rng.u64(..)).chain([0, prime.0, u64::MAX]) {
                assert_eq!(prime.residue(value), value % prime.0);
                assert_eq!(prime.times(prime.residue(value), prime.inverse(value)), u64::from(value % prime.0 != 0));
                let integer = Int::from(value as i64).shifted(value as i64 & 255) + Int::from(value);
                assert_eq!(prime.of_integer(&integer), integer.residue(prime.0));
            }
        }
    }
}
