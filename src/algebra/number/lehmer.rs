//! Greatest common divisors of integers by Lehmer's method.

use super::words::{compare, divide, trim};

pub fn gcd_of_words(mut a: u128, mut b: u128) -> u128 {
    while (a | b) >> 64 != 0 {
        if b == 0 {
            return a;
        }
        (a, b) = (b, a % b);
    }
    let (mut a, mut b) = (a.max(b) as u64, a.min(b) as u64);
    if b <= 1 {
        return u128::from(if b == 0 { a } else { 1 });
    }
    // One division evens out the sizes; the binary method is faster from there.
    a %= b;
    if a == 0 {
        return u128::from(b);
    }
    let twos = (a | b).trailing_zeros();
    b >>= b.trailing_zeros();
    while a != 0 {
        a >>= a.trailing_zeros();
        (a, b) = (a.abs_diff(b), a.min(b));
    }
    u128::from(b << twos)
}

pub fn gcd(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (large, small) = if compare(a, b).is_ge() { (a, b) } else { (b, a) };
    let (mut a, mut b) = (small.to_vec(), divide(large, small).1);
    while a.len() > 2 && !b.is_empty() {
        match cofactors(&a, &b) {
            Some(matrix) => combine(&mut a, &mut b, matrix),
            None => {
                let rest = divide(&a, &b).1;
                a = std::mem::replace(&mut b, rest);
            }
        }
    }
    if !b.is_empty() {
        let joined = |words: &[u64]| words.iter().rev().fold(0, |value: u128, &word| value << 64 | u128::from(word));
        let divisor = gcd_of_words(joined(&a), joined(&b));
        a = vec![divisor as u64, (divisor >> 64) as u64];
        trim(&mut a);
    }
    a
}

/// The steps of Euclid's algorithm that the leading 62 bits decide, as a matrix.
fn cofactors(a: &[u64], b: &[u64]) -> Option<[i64; 4]> {
    let top = a.len() - 1;
    let leading = |words: &[u64]| -> i64 {
        let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
        ((word(top) << 64 | word(top - 1)) << a[top].leading_zeros() >> 66) as i64
    };
    euclid_steps(leading(a), leading(b), i64::MAX)
}

/// The steps with quotients below `bound` that are the same for all numbers with these 62 leading bits, if any.
#[inline]
pub fn euclid_steps(mut u: i64, mut v: i64, bound: i64) -> Option<[i64; 4]> {
    let [mut p, mut q, mut r, mut s] = [1i64, 0, 0, 1];
    while v + r > 0 && v + s > 0 {
        let quotient = (u + p) / (v + r);
        if quotient != (u + q) / (v + s) || quotient >= bound {
            break;
        }
        [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
        (u, v) = (v, u - quotient * v);
    }
    (q != 0).then_some([p, q, r, s])
}

fn combine(a: &mut Vec<u64>, b: &mut Vec<u64>, matrix: [i64; 4]) {
    let [p, q, r, s] = matrix.map(i128::from);
    b.resize(a.len(), 0);
    let (mut carry_a, mut carry_b) = (0i128, 0i128);
    for (word_a, word_b) in a.iter_mut().zip(b.iter_mut()) {
        let (x, y) = (i128::from(*word_a), i128::from(*word_b));
        carry_a += p * x + q * y;
        carry_b += r * x + s * y;
        (*word_a, *word_b) = (carry_a as u64, carry_b as u64);
        carry_a >>= 64;
        carry_b >>= 64;
    }
    trim(a);
    trim(b);
}
