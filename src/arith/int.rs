//! Integers that live in two machine words and spill into `BigInt`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use num_bigint::{BigInt, Sign};
use num_integer::{Integer, Roots};
use num_traits::ToPrimitive;

use super::{forward_operators, lehmer};

/// Canonical: `Big` holds only what `Small` cannot, and `Small` is never `i128::MIN`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Int {
    Small(i128),
    Big(BigInt),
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
fn words(a: i128, b: i128) -> Option<(i64, i64)> {
    i64::try_from(a).ok().filter(|&a| a != i64::MIN).zip(i64::try_from(b).ok())
}

impl Int {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    pub fn to_big(&self) -> Cow<'_, BigInt> {
        match self {
            Small(value) => Cow::Owned(BigInt::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    pub fn to_i64(&self) -> Option<i64> {
        match self {
            Small(value) => i64::try_from(*value).ok(),
            Big(_) => None,
        }
    }

    /// From the 64-bit words of the absolute value, lowest first.
    pub fn from_words(words: &[u64]) -> Self {
        match words {
            [word] => Self::from(*word),
            _ => Self::from(BigInt::from(lehmer::from_words(words))),
        }
    }

    pub fn to_f64(&self) -> f64 {
        self.to_big().to_f64().unwrap_or(f64::INFINITY)
    }

    /// -1, 0 or 1.
    pub fn sign(&self) -> i32 {
        match self {
            Small(value) => value.signum() as i32,
            Big(value) if value.sign() == Sign::Minus => -1,
            Big(_) => 1,
        }
    }

    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub fn bit_length(&self) -> u64 {
        match self {
            Small(value) => u64::from(128 - value.unsigned_abs().leading_zeros()),
            Big(value) => value.bits(),
        }
    }

    /// `self * 2^shift`, rounded down.
    pub fn shifted(&self, shift: i64) -> Self {
        let amount = shift.unsigned_abs();
        match self {
            Small(value) if shift < 0 => Small(value >> amount.min(127)),
            Small(value) if self.bit_length() + amount < 127 => Small(value << amount),
            _ if shift < 0 => Self::from(&*self.to_big() >> amount),
            _ => Self::from(&*self.to_big() << amount),
        }
    }

    /// The non-negative greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(1), _) | (_, Small(1)) => Self::ONE,
            (Small(a), Small(b)) => Small(lehmer::gcd_of_words(a.unsigned_abs(), b.unsigned_abs()) as i128),
            (Small(0), big) | (big, Small(0)) => big.abs(),
            (small @ Small(_), big) | (big, small @ Small(_)) => small.gcd(&(big % small)),
            (Big(a), Big(b)) => Self::from(BigInt::from(lehmer::gcd(a.magnitude(), b.magnitude()))),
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
        let wide = u128::from(modulus);
        let rest = match self {
            Small(value) => value.unsigned_abs() % wide,
            Big(value) => value.iter_u64_digits().rev().fold(0, |rest, digit| (rest << 64 | u128::from(digit)) % wide),
        } as u64;
        if self.sign() < 0 && rest != 0 { modulus - rest } else { rest }
    }

    /// The `n`-th root of a non-negative number, rounded down.
    pub fn floor_root(&self, n: u32) -> Self {
        match self {
            Small(value) => Small(value.nth_root(n)),
            // Up to the range of a float, num-bigint has a good first guess.
            Big(value) if value.bits() < 1000 => Self::from(value.nth_root(n)),
            Big(value) => {
                let root_bits = value.bits().div_ceil(n.into());
                let half = (root_bits / 2) as i64 - i64::from(n.ilog2()) - 2;
                if half < 4 {
                    let with_bit = |root: BigInt, bit: u64| {
                        let larger = &root + (BigInt::from(1) << bit);
                        if larger.pow(n) <= *value { larger } else { root }
                    };
                    return Self::from((0..root_bits).rev().fold(BigInt::ZERO, with_bit));
                }
                // From the root of the upper half, Newton's method needs one or two steps at full size.
                let start = (self.shifted(-half * i64::from(n)).floor_root(n) + Self::ONE).shifted(half);
                let mut root = start.to_big().into_owned();
                loop {
                    let lower_power = root.pow(n - 1);
                    let excess = &lower_power * &root - value;
                    if excess.sign() != Sign::Plus {
                        return Self::from(root);
                    }
                    root -= excess.div_ceil(&(lower_power * n));
                }
            }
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
            self.accumulate_big(other);
        }
    }

    fn accumulate_big(&mut self, other: &Self) {
        *self = Self::from(match (std::mem::replace(self, Self::ZERO), other) {
            (Big(a), Big(b)) => a + b,
            (Big(a), Small(b)) => a + *b,
            (Small(a), b) => b.to_big().into_owned() + a,
        });
    }

    #[inline]
    pub(super) fn accumulate_product(&mut self, a: &Self, b: &Self) {
        if let (Small(total), Small(a), Small(b)) = (&mut *self, a, b)
            && let Some(sum) = small_product(*a, *b).and_then(|product| fits(total.checked_add(product)))
        {
            *total = sum;
        } else if matches!(self, Small(0)) {
            *self = a * b;
        } else {
            self.accumulate_big(&(a * b));
        }
    }

    fn big_product(&self, other: &Self) -> Self {
        Self::from(match (self, other) {
            (Small(0), _) | (_, Small(0)) => return Self::ZERO,
            (Big(a), Big(b)) => a * b,
            (Small(small), other) | (other, Small(small)) => other.to_big().into_owned() * *small,
        })
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        if value.bits() > 127 { Big(value) } else { value.to_i128().map_or(Big(value), Small) }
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

impl Add for &Int {
    type Output = Int;
    #[inline]
    fn add(self, other: &Int) -> Int {
        let mut sum = self.clone();
        sum.accumulate(other);
        sum
    }
}

impl Sub for &Int {
    type Output = Int;
    #[inline]
    fn sub(self, other: &Int) -> Int {
        let mut difference = -other;
        difference.accumulate(self);
        difference
    }
}

impl Mul for &Int {
    type Output = Int;
    #[inline]
    fn mul(self, other: &Int) -> Int {
        if let (Small(a), Small(b)) = (self, other)
            && let Some(product) = small_product(*a, *b)
        {
            return Small(product);
        }
        self.big_product(other)
    }
}

/// Rounds towards zero.
impl Div for &Int {
    type Output = Int;
    #[inline]
    fn div(self, other: &Int) -> Int {
        match (self, other) {
            (_, Small(1)) => self.clone(),
            (Small(a), Small(b)) => Small(words(*a, *b).map_or_else(|| a / b, |(a, b)| (a / b).into())),
            (Small(_), Big(_)) => Int::ZERO,
            (Big(a), Small(b)) => Int::from(a / *b),
            (Big(a), Big(b)) => Int::from(a / b),
        }
    }
}

/// Has the sign of the dividend.
impl Rem for &Int {
    type Output = Int;
    fn rem(self, other: &Int) -> Int {
        match (self, other) {
            (Small(a), Small(b)) => Small(words(*a, *b).map_or_else(|| a % b, |(a, b)| (a % b).into())),
            (Small(_), Big(_)) => self.clone(),
            (Big(a), Small(b)) => match u64::try_from(b.unsigned_abs()) {
                Ok(word) => {
                    let rest = i128::from(self.residue(word));
                    Small(if self.sign() < 0 && rest != 0 { rest - b.abs() } else { rest })
                }
                Err(_) => Int::from(a % *b),
            },
            (Big(a), Big(b)) => Int::from(a.div_rem(b).1),
        }
    }
}
forward_operators!([] Int: Add add, Sub sub, Mul mul, Div div, Rem rem);

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        match self {
            Small(value) => Small(-value),
            Big(value) => Big(-value),
        }
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(_), Small(_)) => self.sign().cmp(&0),
            (Small(_), Big(_)) => 0.cmp(&other.sign()),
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
            Big(value) => value.fmt(f),
        }
    }
}

#[cfg(test)]
pub(crate) mod tests {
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
            let [x, y, z] = [&a, &b, &c].map(|value| value.to_big().into_owned());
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
            assert_eq!(total, Int::from(z + x * y));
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
            assert_eq!((&power - Int::ONE).floor_root(n), Int::from((&*power.to_big() - 1u8).nth_root(n)));
            assert_eq!((power + Int::ONE).exact_root(n), None);
        }
    }
}
