//! The three ways to compute at a point: exactly, modulo a prime, and in intervals.

use crate::algebra::{Arithmetic, Ball, Int, Number, Prime, Rat};
use crate::{Result, check_polynomial_size};

/// An arithmetic that holds images of algebraic numbers, so that a pivot is what is certainly not zero.
pub trait Pivoting: Arithmetic {
    fn rational(&self, value: &Rat) -> Self::Element;
    /// Whether the value is zero itself, and not just near it.
    fn is_zero(&self, value: &Self::Element) -> bool;
    /// `-1 / value`, or `None` unless the number behind it is certainly not zero.
    fn negative_inverse(&self, value: &Self::Element) -> Option<Self::Element>;

    /// Refuses `count` powers of `value` up to `exponent` if they would be too large.
    fn check_powers(&self, _value: &Self::Element, _exponent: u64, count: u64) -> Result<()> {
        check_polynomial_size(count, count)
    }

    fn whole(&self, value: impl Into<Int>) -> Self::Element {
        self.integer(&value.into())
    }

    fn accumulate(&self, total: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        *total = self.add(total, &self.mul(a, b));
    }
}

/// In the point's own field.
pub struct Exact;

impl Arithmetic for Exact {
    type Element = Number;

    fn integer(&self, value: &Int) -> Number {
        Number::integer(value.clone())
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        a + b
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        a * b
    }

    fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a Number; 2]>) -> Number {
        Number::dot(pairs.map(Into::into))
    }
}

impl Pivoting for Exact {
    fn rational(&self, value: &Rat) -> Number {
        Number::from_rational(value)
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
impl Pivoting for Prime {
    fn rational(&self, value: &Rat) -> u64 {
        self.of_fraction(value).expect("the prime divides no denominator")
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
    type Element = Ball;

    fn integer(&self, value: &Int) -> Ball {
        self.rational(&Rat::whole(value.clone()))
    }

    fn add(&self, a: &Ball, b: &Ball) -> Ball {
        a.plus(b, self.0)
    }

    fn mul(&self, a: &Ball, b: &Ball) -> Ball {
        a.times(b, self.0)
    }
}

impl Pivoting for Intervals {
    fn rational(&self, value: &Rat) -> Ball {
        Ball::of(value, self.0)
    }

    fn is_zero(&self, value: &Ball) -> bool {
        matches!(value.sign(), Ok(0))
    }

    fn negative_inverse(&self, value: &Ball) -> Option<Ball> {
        Ball::of(&Rat::integer(-1), self.0).over(value, self.0)
    }
}
