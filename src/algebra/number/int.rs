//! Integers that live in two machine words and spill into a vector of them.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use num_bigint::{BigInt, Sign};
use num_integer::Roots;
use num_traits::ToPrimitive;

use super::{Ring, forward_operators, lehmer, words};

/// Canonical: `Big` holds only what `Small` cannot, and `Small` is never `i128::MIN`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Int {
    Small(i128),
    /// Whether it is negative, and the words of its absolute value.
    Big(bool, Vec<u64>),
}
use Int::{Big, Small};

#[inline(always)]
fn fits(value: Option<i128>) -> Option<i128> {
    value.filter(|&value| value != i128::MIN)
}

#[inline(always)]
fn small_product(a: i128, b: i128) -> Option<i128> {
    match (i64::try_from(a), i64::try_from(b)) {
        (Ok(a), Ok(b)) => Some(i128::from(a) * i128::from(b)),
        _ => fits(a.checked_mul(b)),
    }
}

/// Both numbers as single words, for which the processor has a division.
#[inline(always)]
fn as_words(a: i128, b: i128) -> Option<(i64, i64)> {
    i64::try_from(a).ok().filter(|&a| a != i64::MIN).zip(i64::try_from(b).ok())
}

impl Int {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    pub fn to_big(&self) -> BigInt {
        match self {
            Small(value) => BigInt::from(*value),
            Big(negative, size) => {
                BigInt::from_biguint(if *negative { Sign::Minus } else { Sign::Plus }, words::to_library(size))
            }
        }
    }

    #[inline]
    fn with_sign(negative: bool, size: Vec<u64>) -> Self {
        let small = match size[..] {
            [] => 0,
            [low] => i128::from(low),
            [low, high] if high >> 63 == 0 => i128::from(high) << 64 | i128::from(low),
            _ => return Big(negative, size),
        };
        Small(if negative { -small } else { small })
    }

    /// The words of the absolute value. Those of a small number are put in `buffer`.
    #[inline]
    fn size<'a>(&'a self, buffer: &'a mut [u64; 2]) -> &'a [u64] {
        match self {
            Small(value) => {
                *buffer = [value.unsigned_abs() as u64, (value.unsigned_abs() >> 64) as u64];
                &buffer[..if buffer[1] == 0 { usize::from(buffer[0] != 0) } else { 2 }]
            }
            Big(_, size) => size,
        }
    }

    #[inline]
    fn is_negative(&self) -> bool {
        matches!(self, Small(..0) | Big(true, _))
    }

    pub fn to_i64(&self) -> Option<i64> {
        match self {
            Small(value) => i64::try_from(*value).ok(),
            Big(..) => None,
        }
    }

    /// From the 64-bit words of the absolute value, lowest first.
    pub fn from_words(size: &[u64]) -> Self {
        if let [word] = size {
            return Self::from(*word);
        }
        let mut size = size.to_vec();
        words::trim(&mut size);
        Self::with_sign(false, size)
    }

    pub fn to_f64(&self) -> f64 {
        match self {
            Small(value) => *value as f64,
            Big(..) => self.to_big().to_f64().unwrap_or(f64::INFINITY),
        }
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i32 {
        if self.is_negative() { -1 } else { i32::from(!self.is_zero()) }
    }

    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    #[inline]
    pub fn bit_length(&self) -> u64 {
        match self {
            Small(value) => u64::from(128 - value.unsigned_abs().leading_zeros()),
            Big(_, size) => 64 * size.len() as u64 - u64::from(size[size.len() - 1].leading_zeros()),
        }
    }

    /// `self * 2^shift`, rounded down.
    #[inline]
    pub fn shifted(&self, shift: i64) -> Self {
        let amount = shift.unsigned_abs();
        match self {
            Small(value) if shift < 0 => Small(value >> amount.min(127)),
            Small(value) if self.bit_length() + amount < 127 => Small(value << amount),
            _ => self.shifted_big(shift),
        }
    }

    fn shifted_big(&self, shift: i64) -> Self {
        let (buffer, amount) = (&mut [0; 2], shift.unsigned_abs());
        let (negative, size) = (self.is_negative(), self.size(buffer));
        if shift >= 0 {
            return Self::with_sign(negative, words::shifted_up(size, amount));
        }
        let mut shifted = Self::with_sign(negative, words::shifted_down(size, amount));
        if negative && words::trailing_zeros(size) < amount {
            shifted.accumulate(&Small(-1));
        }
        shifted
    }

    /// The non-negative greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(1), _) | (_, Small(1)) => Self::ONE,
            (Small(a), Small(b)) => Small(lehmer::gcd_of_words(a.unsigned_abs(), b.unsigned_abs()) as i128),
            (Small(0), big) | (big, Small(0)) => big.abs(),
            (small @ Small(_), big) | (big, small @ Small(_)) => small.gcd(&(big % small)),
            (Big(_, a), Big(_, b)) => Self::with_sign(false, lehmer::gcd(a, b)),
        }
    }

    pub fn lcm(&self, other: &Self) -> Self {
        if self == other { self.clone() } else { self * (other / self.gcd(other)) }
    }

    /// The representative in `0..modulus`.
    pub fn modulo(&self, modulus: &Self) -> Self {
        let rest = self % modulus;
        if rest.sign() < 0 { rest + modulus } else { rest }
    }

    /// The representative of least absolute value.
    pub fn balanced(&self, modulus: &Self) -> Self {
        let rest = self.modulo(modulus);
        if rest.shifted(1) > *modulus { rest - modulus } else { rest }
    }

    /// The digits of least absolute value to a `base` of 3 or more, lowest first.
    pub fn balanced_digits(&self, base: &Self) -> impl Iterator<Item = Self> {
        let mut rest = self.clone();
        std::iter::from_fn(move || {
            let digit = (rest.sign() != 0).then(|| rest.balanced(base))?;
            rest = (&rest - &digit) / base;
            Some(digit)
        })
    }

    pub fn residue(&self, modulus: u64) -> u64 {
        let rest = words::remainder_by_word(self.size(&mut [0; 2]), modulus);
        if self.sign() < 0 && rest != 0 { modulus - rest } else { rest }
    }

    /// The `n`-th root of a non-negative number, rounded down.
    pub fn floor_root(&self, n: u32) -> Self {
        match self {
            Small(value) => Small(value.nth_root(n)),
            Big(..) => Self::from(floor_root(&self.to_big(), n)),
        }
    }

    /// The `n`-th root of a non-negative number, if it is an integer.
    pub fn exact_root(&self, n: u32) -> Option<Self> {
        if self.bit_length() <= u64::from(n) {
            return (self.bit_length() <= 1).then(|| self.clone());
        }
        let root = self.floor_root(n);
        (*root.to_big().pow(n).magnitude() == *self.to_big().magnitude()).then_some(root)
    }

    #[inline]
    pub(super) fn accumulate(&mut self, other: &Self) {
        if let (Small(a), Small(b)) = (&mut *self, other)
            && let Some(sum) = fits(a.checked_add(*b))
        {
            *a = sum;
        } else {
            self.accumulate_sum(other);
        }
    }

    fn accumulate_sum(&mut self, other: &Self) {
        let Big(negative, total) = self else { return self.accumulate_big(&Self::ONE, other) };
        let turned = words::add(total, other.size(&mut [0; 2]), *negative != other.is_negative());
        *self = Self::with_sign(*negative != turned, std::mem::take(total));
    }

    #[inline]
    pub(super) fn accumulate_product(&mut self, a: &Self, b: &Self) {
        if let (Small(total), Small(a), Small(b)) = (&mut *self, a, b)
            && let Some(sum) = small_product(*a, *b).and_then(|product| fits(total.checked_add(product)))
        {
            *total = sum;
        } else {
            self.accumulate_big(a, b);
        }
    }

    /// `self += a * b`, in place.
    fn accumulate_big(&mut self, a: &Self, b: &Self) {
        let [own, first, second] = &mut [[0; 2]; 3];
        let (first, second, negative) = (a.size(first), b.size(second), self.is_negative());
        if first.is_empty() || second.is_empty() {
            return;
        }
        let negative = if self.is_zero() { a.is_negative() != b.is_negative() } else { negative };
        let mut total = match std::mem::replace(self, Self::ZERO) {
            Big(_, size) => size,
            small => {
                let mut total = Vec::with_capacity(first.len() + second.len() + 1);
                total.extend(small.size(own).iter().copied());
                total
            }
        };
        let turned = words::add_product(&mut total, first, second, negative != (a.is_negative() != b.is_negative()));
        *self = Self::with_sign(negative != turned, total);
    }
}

fn floor_root(value: &BigInt, n: u32) -> BigInt {
    // Up to the range of a float, num-bigint has a good first guess.
    if value.bits() < 1000 {
        return value.nth_root(n);
    }
    let root_bits = value.bits().div_ceil(n.into());
    let half = (root_bits / 2).saturating_sub(u64::from(n.ilog2()) + 2);
    if half < 4 {
        let with_bit = |root: BigInt, bit: u64| {
            let larger = &root + (BigInt::from(1) << bit);
            if larger.pow(n) <= *value { larger } else { root }
        };
        return (0..root_bits).rev().fold(BigInt::ZERO, with_bit);
    }
    // From the root of the upper half, Newton's method needs one or two steps at full size.
    let mut root = (floor_root(&(value >> (half * u64::from(n))), n) + 1u8) << half;
    loop {
        let lower_power = root.pow(n - 1);
        let excess = &lower_power * &root - value;
        if excess.sign() != Sign::Plus {
            return root;
        }
        root -= (excess - 1u8) / (lower_power * n) + 1u8;
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        Self::with_sign(value.sign() == Sign::Minus, value.magnitude().to_u64_digits())
    }
}

macro_rules! from_word {
    ($($word:ty),*) => {$(
        impl From<$word> for Int {
            fn from(value: $word) -> Self {
                Small(value as i128)
            }
        }
    )*};
}
from_word!(i32, i64, u32, u64, usize);

/// A sum grows in its left operand, if that is given up.
macro_rules! sums {
    ($($trait:ident $method:ident $sign:literal),*) => {$(
        impl<T: Borrow<Int>> $trait<T> for Int {
            type Output = Int;
            #[inline]
            fn $method(mut self, other: T) -> Int {
                self.accumulate_product(&Small($sign), other.borrow());
                self
            }
        }

        impl<T: Borrow<Int>> $trait<T> for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: T) -> Int {
                self.clone().$method(other)
            }
        }
    )*};
}
sums!(Add add 1, Sub sub -1);

impl Mul for &Int {
    type Output = Int;
    #[inline]
    fn mul(self, other: &Int) -> Int {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(product) = small_product(*a, *b)
        {
            return Small(product);
        }
        let mut product = Int::ZERO;
        product.accumulate_big(self, other);
        product
    }
}

/// Rounds towards zero.
impl Div for &Int {
    type Output = Int;
    #[inline]
    fn div(self, other: &Int) -> Int {
        match (self, other) {
            (_, Small(1)) => self.clone(),
            (Small(a), Small(b)) => Small(as_words(*a, *b).map_or_else(|| a / b, |(a, b)| (a / b).into())),
            (Small(_), Big(..)) => Int::ZERO,
            (Big(negative, a), _) => {
                let quotient = match other.size(&mut [0; 2]) {
                    [word] => words::quotient_by_word(a, *word),
                    b => words::divide(a, b).0,
                };
                Int::with_sign(*negative != other.is_negative(), quotient)
            }
        }
    }
}

/// Has the sign of the dividend.
impl Rem for &Int {
    type Output = Int;
    fn rem(self, other: &Int) -> Int {
        match (self, other) {
            (Small(a), Small(b)) => Small(as_words(*a, *b).map_or_else(|| a % b, |(a, b)| (a % b).into())),
            (Small(_), Big(..)) => self.clone(),
            (Big(negative, a), _) => match other.size(&mut [0; 2]) {
                [word] => {
                    let rest = i128::from(words::remainder_by_word(a, *word));
                    Small(if *negative { -rest } else { rest })
                }
                b => Int::with_sign(*negative, words::divide(a, b).1),
            },
        }
    }
}
forward_operators!([] Int: Mul mul, Div div, Rem rem);

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        match self {
            Small(value) => Small(-value),
            Big(negative, size) => Big(!negative, size.clone()),
        }
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(false, a), Big(false, b)) | (Big(true, b), Big(true, a)) => words::compare(a, b),
            (Big(..), _) => self.sign().cmp(&0),
            (Small(_), Big(..)) => 0.cmp(&other.sign()),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(value) => value.fmt(f),
            Big(..) => self.to_big().fmt(f),
        }
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use num_integer::Integer;

    use super::*;

    /// Sizes cluster at the word boundaries, where the representation changes.
    pub fn random_int(rng: &mut fastrand::Rng) -> Int {
        let bits = [0, 1, 5, 31, 63, 64, 65, 126, 127, 128, 129, 192, 700][rng.usize(..13)];
        let value = match rng.u8(..3) {
            0 => (BigInt::from(1) << bits) + rng.i32(-1..=1),
            _ => (0..bits).fold(BigInt::from(0), |value, _| value * 2 + rng.u8(..2)),
        };
        Int::from(if rng.bool() { -value } else { value })
    }

    #[test]
    fn every_operation_agrees_with_bigint() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let [a, b, c] = [(); 3].map(|()| random_int(&mut rng));
            let [x, y, z] = [&a, &b, &c].map(Int::to_big);
            assert_eq!(&a + &b, Int::from(&x + &y));
            assert_eq!(&a - &b, Int::from(&x - &y));
            assert_eq!(&a * &b, Int::from(&x * &y));
            assert_eq!(a.cmp(&b), x.cmp(&y));
            assert_eq!((&a * &c).gcd(&(&b * &c)), Int::from((&x * &z).gcd(&(&y * &z))));
            assert_eq!(a.shifted(70), Int::from(&x << 70));
            assert_eq!(a.shifted(-70), Int::from(&x >> 70));
            assert_eq!(BigInt::from(a.residue(u64::MAX - 58)), x.mod_floor(&BigInt::from(u64::MAX - 58)));
            if b != Int::ZERO {
                assert_eq!(&a / &b, Int::from(&x / &y));
                assert_eq!(&a % &b, Int::from(&x % &y));
            }
            let mut total = c.clone();
            total.accumulate_product(&a, &b);
            total.accumulate(&a);
            assert_eq!(total, Int::from(z + &x * y + x));
        }
    }

    #[test]
    fn exact_roots_are_found_and_near_misses_are_not() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..300 {
            let (root, n) = (random_int(&mut rng).abs() + Int::ONE, [2, 3, 5, 7, 40][rng.usize(..5)]);
            let power = Int::from(root.to_big().pow(n));
            assert_eq!(power.exact_root(n), Some(root));
            let other = &power + random_int(&mut rng).abs();
            assert_eq!(other.floor_root(n), Int::from(other.to_big().nth_root(n)));
            assert_eq!((&power - Int::ONE).floor_root(n), Int::from((power.to_big() - 1u8).nth_root(n)));
            assert_eq!((power + Int::ONE).exact_root(n), None);
        }
    }
}
