//! The three ways to compute at a point: exactly, modulo a prime, and in intervals.

use crate::algebra::{Ball, Int, Number, Prime, Rat};
use crate::{Result, check_polynomial_size};

/// Operations on the images of algebraic numbers.
pub trait Arithmetic {
    type Value: Clone;

    fn rational(&self, value: &Rat) -> Self::Value;
    fn plus(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn times(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// Whether the value is zero itself, and not just near it.
    fn is_zero(&self, value: &Self::Value) -> bool;
    /// `-1 / value`, or `None` unless the number behind it is certainly not zero.
    fn negative_inverse(&self, value: &Self::Value) -> Option<Self::Value>;

    /// Refuses `count` powers of `value` up to `exponent` if they would be too large.
    fn check_powers(&self, _value: &Self::Value, _exponent: u64, count: u64) -> Result<()> {
        check_polynomial_size(count, count)
    }

    fn integer(&self, value: impl Into<Int>) -> Self::Value {
        self.rational(&Rat::integer(value))
    }

    fn add_product(&self, total: &mut Self::Value, a: &Self::Value, b: &Self::Value) {
        *total = self.plus(total, &self.times(a, b));
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Value, &'a Self::Value)>) -> Self::Value
    where
        Self::Value: 'a,
    {
        pairs.fold(self.integer(0), |total, (a, b)| self.plus(&total, &self.times(a, b)))
    }

    fn power(&self, base: &Self::Value, exponent: u64) -> Self::Value {
        let Some(top) = exponent.checked_ilog2() else { return self.integer(1) };
        (0..top).rev().fold(base.clone(), |power, bit| {
            let square = self.times(&power, &power);
            if exponent >> bit & 1 == 1 { self.times(&square, base) } else { square }
        })
    }
}

/// In the point's own field.
pub struct Exact;

impl Arithmetic for Exact {
    type Value = Number;

    fn rational(&self, value: &Rat) -> Number {
        Number::from_rational(value)
    }

    fn plus(&self, a: &Number, b: &Number) -> Number {
        a + b
    }

    fn times(&self, a: &Number, b: &Number) -> Number {
        a * b
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Number, &'a Number)>) -> Number {
        Number::dot(pairs)
    }

    fn is_zero(&self, value: &Number) -> bool {
        value.is_zero()
    }

    fn negative_inverse(&self, value: &Number) -> Option<Number> {
        (!value.is_zero()).then(|| -value.inverse())
    }

    fn check_powers(&self, value: &Number, exponent: u64, count: u64) -> Result<()> {
        check_polynomial_size(count, exponent.saturating_mul(value.log_size()) + count)
    }
}

/// The prime must divide no denominator.
impl Arithmetic for Prime {
    type Value = u64;

    fn rational(&self, value: &Rat) -> u64 {
        self.of_fraction(value).expect("the prime divides no denominator")
    }

    fn plus(&self, a: &u64, b: &u64) -> u64 {
        Prime::plus(*self, *a, *b)
    }

    fn times(&self, a: &u64, b: &u64) -> u64 {
        Prime::times(*self, *a, *b)
    }

    fn is_zero(&self, value: &u64) -> bool {
        *value == 0
    }

    fn negative_inverse(&self, value: &u64) -> Option<u64> {
        (*value != 0).then(|| self.negated(self.inverse(*value)))
    }
}

/// Real intervals with so many bits.
#[derive(Clone, Copy)]
pub struct Intervals(pub i64);

impl Arithmetic for Intervals {
    type Value = Ball;

    fn rational(&self, value: &Rat) -> Ball {
        Ball::of(value, self.0)
    }

    fn plus(&self, a: &Ball, b: &Ball) -> Ball {
        a.plus(b, self.0)
    }

    fn times(&self, a: &Ball, b: &Ball) -> Ball {
        a.times(b, self.0)
    }

    fn is_zero(&self, value: &Ball) -> bool {
        matches!(value.sign(), Ok(0))
    }

    fn negative_inverse(&self, value: &Ball) -> Option<Ball> {
        Ball::of(&Rat::integer(-1), self.0).over(value, self.0)
    }
}
