//! From residues back to Z and Q: Chinese remainders and rational reconstruction. The results are guesses.

use super::prime::Prime;
use crate::algebra::{Int, Rat, Ring, euclid_steps};
use crate::{Limits, Result, check_number_size, check_polynomial_size};

/// A fraction must be so many bits shorter than the modulus, which a random residue is once in a million.
const MARGIN_BITS: u64 = 20;
const INTEGER_MARGIN_BITS: u64 = 8;

/// A vector of numbers, known modulo a growing product of primes.
#[derive(Clone, Debug)]
pub struct Remainders {
    /// From 0 up to the modulus.
    values: Vec<Int>,
    modulus: Int,
    /// Where the last reconstruction failed; the next one starts there.
    hardest: usize,
    primes: usize,
}

impl Remainders {
    pub fn new(length: usize) -> Self {
        Self { values: vec![Int::ZERO; length], modulus: Int::ONE, hardest: 0, primes: 0 }
    }

    pub fn modulus(&self) -> &Int {
        &self.modulus
    }

    pub fn primes(&self) -> usize {
        self.primes
    }

    /// Some of the numbers, to be given a denominator of their own.
    pub fn part(&self, range: std::ops::Range<usize>) -> Self {
        Self { values: self.values[range].to_vec(), modulus: self.modulus.clone(), hardest: 0, primes: self.primes }
    }

    /// Takes in the vector modulo a new prime.
    pub fn include(&mut self, prime: Prime, residues: impl IntoIterator<Item = u64>) -> Result<()> {
        check_polynomial_size(self.values.len() as u64 / 4, self.modulus.bit_length())?;
        let inverse = prime.inverse(prime.of_integer(&self.modulus));
        let residue_of = prime.reduction_up_to(&self.modulus);
        for (value, residue) in self.values.iter_mut().zip(residues) {
            let digit = prime.times(prime.minus(residue, residue_of(value)), inverse);
            value.add_product(&self.modulus, &Int::from(digit));
        }
        self.modulus = &self.modulus * Int::from(prime.0);
        self.primes += 1;
        Ok(())
    }

    /// Whether to try a reconstruction now: about 16 times while the modulus doubles in length.
    pub fn is_due(&self) -> bool {
        self.primes.is_multiple_of(1 << (self.primes / 16).max(1).ilog2())
    }

    /// The integers of least absolute value.
    pub fn integers(&self) -> Vec<Int> {
        self.values.iter().map(|value| value.balanced(&self.modulus)).collect()
    }

    /// The same, if all are so much shorter than the modulus that one more prime is unlikely to change them.
    pub fn short_integers(&self) -> Option<Vec<Int>> {
        let is_short = |value: &Int| value.bit_length() + INTEGER_MARGIN_BITS <= self.modulus.bit_length();
        self.values.iter().map(|value| Some(value.balanced(&self.modulus)).filter(is_short)).collect()
    }

    /// The fractions, or `None` if more primes are needed. A failure costs about one reconstruction.
    pub fn fractions(&mut self, limits: &Limits) -> Result<Option<Vec<Rat>>> {
        let Some(parts) = self.quotients(limits)? else { return Ok(None) };
        let lowest_terms = |(numerator, denominator)| limits.check().map(|()| Rat::new(numerator, denominator));
        parts.into_iter().map(lowest_terms).collect::<Result<_>>().map(Some)
    }

    /// The same as numerators and a common denominator, which spares a gcd for each entry.
    pub fn over_one_denominator(&mut self, limits: &Limits) -> Result<Option<(Vec<Int>, Int)>> {
        let Some(parts) = self.quotients(limits)? else { return Ok(None) };
        let runs = || parts.chunk_by(|a, b| a.1 == b.1);
        let (mut numerators, mut common) = (Vec::new(), Int::ONE);
        for run in runs() {
            limits.check()?;
            common = common.lcm(&run[0].1);
            check_number_size(common.bit_length())?;
        }
        for run in runs() {
            limits.check()?;
            let scale = &common / &run[0].1;
            numerators.extend(run.iter().map(|part| &part.0 * &scale));
        }
        Ok(Some((numerators, common)))
    }

    /// Each entry is first multiplied by the denominators found so far, so most need no reconstruction of their own.
    fn quotients(&mut self, limits: &Limits) -> Result<Option<Vec<(Int, Int)>>> {
        let (mut parts, mut shared) = (Vec::new(), Int::ONE);
        for index in (self.hardest..self.values.len()).chain(0..self.hardest) {
            limits.check()?;
            let value = &self.values[index];
            if let Some((numerator, denominator)) = reconstruct(&(value * &shared), &self.modulus) {
                shared = shared * denominator;
                parts.push((numerator, shared.clone()));
            } else if let Some((numerator, denominator)) = reconstruct(value, &self.modulus) {
                shared = denominator.clone();
                parts.push((numerator, denominator));
            } else {
                self.hardest = index;
                return Ok(None);
            }
        }
        parts.rotate_right(self.hardest);
        Ok(Some(parts))
    }
}

/// A numerator and a positive denominator with this `residue` that together are clearly shorter than `modulus`.
///
/// They show in Euclid's algorithm as a large quotient (Monagan), so the two need not be of one size.
fn reconstruct(residue: &Int, modulus: &Int) -> Option<(Int, Int)> {
    // Long runs have more quotients that may be large by chance.
    let margin = MARGIN_BITS + u64::from((modulus.bit_length() / 32).max(1).ilog2()) * 2;
    let mut remainders = [modulus.clone(), residue.modulo(modulus)];
    let mut cofactors = [Int::ZERO, Int::ONE];
    if remainders[1].is_zero() {
        return Some((Int::ZERO, Int::ONE));
    }
    while !remainders[1].is_zero() {
        if remainders[0].bit_length() > remainders[1].bit_length() + margin {
            let (numerator, denominator) = (&remainders[1], &cofactors[1]);
            return Some((numerator * Int::from(denominator.sign()), denominator.abs()));
        }
        let steps = leading_steps(&remainders)
            .unwrap_or_else(|| [Int::ZERO, Int::ONE, Int::ONE, -&(&remainders[0] / &remainders[1])]);
        for pair in [&mut remainders, &mut cofactors] {
            let mut next = [&steps[0] * &pair[0], &steps[2] * &pair[0]];
            next[0].add_product(&steps[1], &pair[1]);
            next[1].add_product(&steps[3], &pair[1]);
            *pair = next;
        }
    }
    None
}

/// Lehmer's method: the steps of Euclid's algorithm that the leading bits decide, up to the next large quotient.
fn leading_steps(pair: &[Int; 2]) -> Option<[Int; 4]> {
    let shift = pair[0].bit_length().saturating_sub(62) as i64;
    let (u, v) = (pair[0].shifted(-shift).to_i64()?, pair[1].shifted(-shift).to_i64()?);
    euclid_steps(u, v, 1 << MARGIN_BITS).map(|steps| steps.map(Int::from))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(rng: &mut fastrand::Rng, words: usize) -> Int {
        (0..rng.usize(..=words)).fold(Int::ONE, |value, _| value.shifted(32) + Int::from(rng.u32(..)))
    }

    #[test]
    fn fractions_of_any_shape_are_recovered_from_just_enough_primes() {
        let mut rng = fastrand::Rng::with_seed(6);
        for _ in 0..100 {
            let shared = random(&mut rng, 12);
            let mut hidden = vec![Rat::zero()];
            for _ in 0..8 {
                let denominator = if rng.bool() { shared.clone() } else { random(&mut rng, 12) };
                hidden.push(Rat::new(random(&mut rng, 12) * Int::from(rng.i32(-3..4)), denominator));
            }
            let size = |value: &Rat| value.numerator().bit_length() + value.denominator().bit_length();
            let (needed, mut remainders) = (hidden.iter().map(size).max().unwrap(), Remainders::new(hidden.len()));
            for prime in Prime::large() {
                remainders.include(prime, hidden.iter().map(|value| prime.of_fraction(value).unwrap())).unwrap();
                if let Some(found) = remainders.fractions(&Limits::new()).unwrap() {
                    assert_eq!(found, hidden);
                    break;
                }
                assert!(remainders.modulus().bit_length() < needed + 40);
            }
        }
    }

    #[test]
    fn integers_come_back_with_their_signs() {
        let hidden = [Int::from(-5), Int::ONE.shifted(100), Int::ZERO, -&Int::ONE.shifted(110)];
        let mut remainders = Remainders::new(4);
        for prime in Prime::large().take(4) {
            remainders.include(prime, hidden.iter().map(|value| prime.of_integer(value))).unwrap();
        }
        assert_eq!(remainders.integers(), hidden);
    }
}
