//! The prime factors of an integer, by Pollard's rho method. Unlike a library's, it repeats its steps and heeds a deadline.

use super::{Int, Ring};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// With these bases, the test of Miller and Rabin decides every number of up to `PROVED_BITS` (Sorenson and Webster).
const BASES: [u64; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
pub const PROVED_BITS: u64 = 81;
const TRIAL_BOUND: u64 = 1000;
/// About a second, in which factors of 13 digits are found.
const RHO_STEPS: u64 = 1 << 22;
/// A longer number than this gets fewer steps, as each takes longer.
const RHO_BITS: u64 = 512;
/// So many differences share one greatest common divisor.
const BATCH: u64 = 64;

/// The distinct primes of a number that is not zero, rising, and the composite parts that were too hard.
pub fn prime_divisors(number: &Int, limits: &Limits) -> Result<(Vec<Int>, Vec<Int>)> {
    let (mut primes, rest) = small_prime_divisors(number);
    let (mut pending, mut hard) = (vec![rest], Vec::new());
    while let Some(mut part) = pending.pop() {
        for prime in &primes {
            while (&part % prime).is_zero() {
                part = &part / prime;
            }
        }
        if part.is_one() {
            continue;
        }
        let exponents = 2..=(part.bit_length() / u64::from(TRIAL_BOUND.ilog2())) as u32;
        if let Some(root) = exponents.into_iter().find_map(|exponent| part.exact_root(exponent)) {
            pending.push(root);
        } else if is_likely_prime(&part, limits)? {
            primes.push(part);
        } else if let Some(factor) = rho_factor(&part, limits)? {
            pending.extend([&part / &factor, factor]);
        } else {
            hard.push(part);
        }
    }
    primes.arrange();
    primes.dedup();
    Ok((primes, hard))
}

/// Those that trial division finds, with their repeats, and what is left of the absolute value.
pub fn small_prime_divisors(number: &Int) -> (Vec<Int>, Int) {
    let (mut primes, mut rest) = (Vec::new(), number.abs());
    for divisor in 2..TRIAL_BOUND {
        while rest.residue(divisor) == 0 {
            rest = &rest / &Int::from(divisor);
            primes.push(Int::from(divisor));
        }
    }
    (primes, rest)
}

pub fn power_modulo(base: &Int, exponent: &Int, modulus: &Int, limits: &Limits) -> Result<Int> {
    let mut power = Int::ONE;
    for bit in (0..exponent.bit_length() as i64).rev() {
        limits.check_at(bit as usize)?;
        power = (&power * &power).modulo(modulus);
        if exponent.shifted(-bit).residue(2) == 1 {
            power = (&power * base).modulo(modulus);
        }
    }
    Ok(power)
}

/// A square root modulo a prime, if there is one, after Cipolla.
pub fn square_root_modulo(value: &Int, prime: &Int, limits: &Limits) -> Result<Option<Int>> {
    let (value, half) = (value.modulo(prime), prime.shifted(-1));
    if value.is_zero() || *prime == Int::from(2) {
        return Ok(Some(value));
    } else if !power_modulo(&value, &half, prime, limits)?.is_one() {
        return Ok(None);
    }
    let mut shift = Int::ZERO;
    while power_modulo(&(&shift * &shift - &value), &half, prime, limits)?.is_one() {
        shift = shift + Int::ONE;
    }
    // The powers of `shift + w`, where `w^2` is this number that is no square.
    let square = &shift * &shift - &value;
    let product = |[a, b]: &[Int; 2], [c, d]: &[Int; 2]| {
        [(a * c + &(b * d) * &square).modulo(prime), (a * d + b * c).modulo(prime)]
    };
    let (base, exponent, mut power) = ([shift, Int::ONE], half + Int::ONE, [Int::ONE, Int::ZERO]);
    for bit in (0..exponent.bit_length() as i64).rev() {
        power = product(&power, &power);
        if exponent.shifted(-bit).residue(2) == 1 {
            power = product(&power, &base);
        }
    }
    let [root, _] = power;
    Ok(Some(root))
}

/// For a number without small factors.
fn is_likely_prime(number: &Int, limits: &Limits) -> Result<bool> {
    let before = number - Int::ONE;
    let twos = (0..).find(|&twos| before.shifted(-twos).residue(2) == 1).expect("it is not zero");
    for base in BASES {
        let first = power_modulo(&base.into(), &before.shifted(-twos), number, limits)?;
        let squares = std::iter::successors(Some(first.clone()), |power| Some((power * power).modulo(number)));
        if !first.is_one() && !squares.take(twos as usize).any(|power| power == before) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A proper factor of a composite number, with Brent's search for the cycle.
fn rho_factor(number: &Int, limits: &Limits) -> Result<Option<Int>> {
    let (mut value, mut anchor, mut product) = (Int::from(2), Int::from(2), Int::ONE);
    let (mut offset, mut batch, mut step) = (Int::ONE, BATCH, 0);
    for total in 0..RHO_STEPS / number.bit_length().div_ceil(RHO_BITS).pow(2) {
        limits.check_at(total as usize)?;
        (value, step) = ((&value * &value + &offset).modulo(number), step + 1);
        product = (&product * &(&value - &anchor)).modulo(number);
        if step % batch == 0 {
            let common = product.gcd(number);
            if common == *number {
                // All factors showed at once, so they are small. Another sequence is watched at each step.
                (offset, batch, step, product) = (offset + Int::ONE, 1, 1, Int::ONE);
            } else if !common.is_one() {
                return Ok(Some(common));
            }
        }
        if u64::is_power_of_two(step) {
            anchor = value.clone();
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_of_known_primes_are_taken_apart_and_squares_have_their_roots() {
        let (limits, rng) = (Limits::new(), &mut fastrand::Rng::with_seed(3));
        let known = [2u64, 997, 1009, 1013, 65_537, 1_000_003, 998_244_353, (1 << 61) - 1].map(Int::from);
        for _ in 0..40 {
            let chosen = Vec::from_iter(known.iter().filter(|_prime| rng.bool()).cloned());
            let product = chosen.iter().fold(Int::ONE, |product, prime| product * prime.power(rng.u64(1..3)).unwrap());
            assert_eq!(prime_divisors(&product, &limits).unwrap(), (chosen, Vec::new()));
        }
        for prime in &known {
            let value = Int::from(rng.u64(..)).power(2).unwrap();
            let root = square_root_modulo(&value, prime, &limits).unwrap().unwrap();
            assert!((&root * &root - value).modulo(prime).is_zero());
        }
        assert_eq!(square_root_modulo(&Int::from(3), &Int::from(65_537), &limits).unwrap(), None);
    }
}
