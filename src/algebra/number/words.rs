//! Natural numbers as 64-bit words, the lowest first and the highest not zero.
//!
//! Most numbers here have a few words and occur in sums of products. `num-bigint` would allocate for each product,
//! so it gets only the long ones, where its methods are faster.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_integer::Integer;

/// From so many words in both operands on, `num-bigint` does the work.
const LONG: usize = 48;

pub fn to_library(words: &[u64]) -> BigUint {
    let mut halves = Vec::with_capacity(2 * words.len());
    words.iter().for_each(|&word| halves.extend([word as u32, (word >> 32) as u32]));
    BigUint::new(halves)
}

#[inline]
pub fn trim(words: &mut Vec<u64>) {
    while words.last() == Some(&0) {
        words.pop();
    }
}

pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// `total += factor * a` in as many words as `a` has; returns the carry.
#[inline(always)]
fn add_row(total: &mut [u64], factor: u64, a: &[u64]) -> u64 {
    total.iter_mut().zip(a).fold(0, |carry, (total, &word)| {
        let sum = u128::from(factor) * u128::from(word) + u128::from(*total) + u128::from(carry);
        *total = sum as u64;
        (sum >> 64) as u64
    })
}

/// `total -= factor * a` in as many words as `a` has; returns the borrow.
#[inline(always)]
fn subtract_row(total: &mut [u64], factor: u64, a: &[u64]) -> u64 {
    total.iter_mut().zip(a).fold(0, |borrow, (total, &word)| {
        let product = u128::from(factor) * u128::from(word) + u128::from(borrow);
        let (difference, short) = total.overflowing_sub(product as u64);
        *total = difference;
        (product >> 64) as u64 + u64::from(short)
    })
}

/// Passes a carry or a borrow up. True if it runs off the end.
#[inline(always)]
fn propagate(words: &mut [u64], mut carry: u64, step: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    for word in words {
        let goes_on;
        (*word, goes_on) = step(*word, carry);
        if !goes_on {
            return false;
        }
        carry = 1;
    }
    carry != 0
}

/// Makes `total` the absolute value of `total + a * b`, or of `total - a * b`. True if that was negative.
pub fn add_product(total: &mut Vec<u64>, a: &[u64], b: &[u64], subtract: bool) -> bool {
    // A common denominator often puts a high power of 2 into each numerator.
    let [skipped_a, skipped_b] = [a, b].map(|words| words.iter().take_while(|&&word| word == 0).count());
    let (a, b, start) = (&a[skipped_a..], &b[skipped_b..], skipped_a + skipped_b);
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() >= LONG {
        return add_rows(total, start, &[1], &(to_library(a) * to_library(b)).to_u64_digits(), subtract);
    }
    add_rows(total, start, short, long, subtract)
}

/// The same for `total + a` or `total - a`.
pub fn add(total: &mut Vec<u64>, a: &[u64], subtract: bool) -> bool {
    add_rows(total, 0, &[1], a, subtract)
}

/// The product begins at the word `start`.
#[inline(always)]
fn add_rows(total: &mut Vec<u64>, start: usize, short: &[u64], long: &[u64], subtract: bool) -> bool {
    total.resize(total.len().max(start + short.len() + long.len()), 0);
    let mut runs_over = false;
    for (shift, &factor) in (start..).zip(short) {
        let (row, above) = total[shift..].split_at_mut(long.len());
        runs_over |= match subtract {
            true => propagate(above, subtract_row(row, factor, long), u64::overflowing_sub),
            false => propagate(above, add_row(row, factor, long), u64::overflowing_add),
        };
    }
    if runs_over && subtract {
        total.iter_mut().for_each(|word| *word = !*word);
        propagate(total, 1, u64::overflowing_add);
    } else if runs_over {
        total.push(1);
    }
    trim(total);
    runs_over && subtract
}

/// With one more word than the shift needs, which may be zero.
fn padded_shift(a: &[u64], amount: u64) -> Vec<u64> {
    let (whole, part) = ((amount / 64) as usize, amount % 64);
    let mut shifted = Vec::with_capacity(whole + a.len() + 1);
    shifted.resize(whole, 0);
    let mut carry = 0;
    shifted.extend(a.iter().map(|&word| {
        let wide = u128::from(word) << part;
        wide as u64 | std::mem::replace(&mut carry, (wide >> 64) as u64)
    }));
    shifted.push(carry);
    shifted
}

pub fn shifted_up(a: &[u64], amount: u64) -> Vec<u64> {
    let mut shifted = padded_shift(a, amount);
    trim(&mut shifted);
    shifted
}

/// Rounds down.
pub fn shifted_down(a: &[u64], amount: u64) -> Vec<u64> {
    let kept = a.get((amount / 64) as usize..).unwrap_or_default();
    let pair = |i: usize| u128::from(kept.get(i + 1).copied().unwrap_or(0)) << 64 | u128::from(kept[i]);
    let mut shifted: Vec<u64> = (0..kept.len()).map(|i| (pair(i) >> (amount % 64)) as u64).collect();
    trim(&mut shifted);
    shifted
}

pub fn trailing_zeros(a: &[u64]) -> u64 {
    a.iter().position(|&word| word != 0).map_or(u64::MAX, |i| 64 * i as u64 + u64::from(a[i].trailing_zeros()))
}

pub fn remainder_by_word(a: &[u64], divisor: u64) -> u64 {
    a.iter().rev().fold(0, |rest, &word| ((u128::from(rest) << 64 | u128::from(word)) % u128::from(divisor)) as u64)
}

/// Quotient and remainder, by Knuth's Algorithm D.
pub fn divide(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let top = *b.last().expect("division by zero");
    let Some(excess) = a.len().checked_sub(b.len()) else { return (Vec::new(), a.to_vec()) };
    if excess.min(b.len()) >= LONG {
        let (quotient, rest) = to_library(a).div_rem(&to_library(b));
        return (quotient.to_u64_digits(), rest.to_u64_digits());
    }
    let shift = u64::from(top.leading_zeros());
    let (mut rest, divisor) = (padded_shift(a, shift), shifted_up(b, shift));
    let mut quotient = vec![0; excess + 1];
    for (place, digit) in quotient.iter_mut().enumerate().rev() {
        let (row, above) = rest[place..].split_at_mut(b.len());
        // From the top words alone, the guess is at most 2 too large.
        let guess = (u128::from(above[0]) << 64 | u128::from(row[b.len() - 1])) / u128::from(divisor[b.len() - 1]);
        *digit = u64::try_from(guess).unwrap_or(u64::MAX);
        above[0] = above[0].wrapping_sub(subtract_row(row, *digit, &divisor));
        while above[0] != 0 {
            above[0] = above[0].wrapping_add(add_row(row, 1, &divisor));
            *digit -= 1;
        }
    }
    trim(&mut quotient);
    trim(&mut rest);
    (quotient, shifted_down(&rest, shift))
}

/// The same quotient, for a divisor of one word.
pub fn quotient_by_word(a: &[u64], divisor: u64) -> Vec<u64> {
    let (mut quotient, mut rest) = (a.to_vec(), 0u64);
    for word in quotient.iter_mut().rev() {
        let digit = ((u128::from(rest) << 64 | u128::from(*word)) / u128::from(divisor)) as u64;
        (rest, *word) = (word.wrapping_sub(digit.wrapping_mul(divisor)), digit);
    }
    trim(&mut quotient);
    quotient
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Words at the ends of their range provoke every carry, and every correction in a division.
    fn random(rng: &mut fastrand::Rng) -> Vec<u64> {
        let length = if rng.u8(..40) == 0 { rng.usize(..3 * LONG) } else { rng.usize(..6) };
        let word = |_| [0, 1, 1 << 63, (1 << 63) - 1, u64::MAX, u64::MAX - 1, rng.u64(..)][rng.usize(..7)];
        let mut words = (0..length).map(word).collect();
        trim(&mut words);
        words
    }

    #[test]
    fn every_operation_agrees_with_the_library() {
        let mut rng = fastrand::Rng::with_seed(22);
        for _ in 0..60_000 {
            let [a, b, c] = [(); 3].map(|()| random(&mut rng));
            let ([x, y, z], amount) = ([&a, &b, &c].map(|words| to_library(words)), rng.u64(..200));
            let (product, mut sum, mut difference) = (&x * &y, c.clone(), c.clone());
            assert!(!add_product(&mut sum, &a, &b, false));
            assert_eq!(sum, (&z + &product).to_u64_digits());
            assert_eq!(add_product(&mut difference, &a, &b, true), z < product);
            assert_eq!(difference, if z < product { &product - &z } else { &z - &product }.to_u64_digits());
            assert_eq!(compare(&a, &b), x.cmp(&y));
            assert_eq!(shifted_up(&a, amount), (&x << amount).to_u64_digits());
            assert_eq!(shifted_down(&a, amount), (&x >> amount).to_u64_digits());
            if b.is_empty() {
                continue;
            }
            for (words, value) in [(&a, &x), (&sum, &(z + product))] {
                assert_eq!(divide(words, &b), ((value / &y).to_u64_digits(), (value % &y).to_u64_digits()));
                let word = b[b.len() - 1];
                assert_eq!(quotient_by_word(words, word), (value / word).to_u64_digits());
                assert_eq!(BigUint::from(remainder_by_word(words, word)), value % word);
            }
        }
    }
}
