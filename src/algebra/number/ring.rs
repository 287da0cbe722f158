//! The numerators that fractions and series are built from.

use std::fmt::Debug;

use super::{Int, power_by};
use crate::{Result, check_number_size};

/// A commutative ring that becomes a field once integer denominators are allowed.
pub trait Ring: Clone + PartialEq + Debug {
    fn from_int(value: Int) -> Self;
    /// Whether a product with this element has only the integer factors of its two parts. `sqrt(2)` squared gains one.
    fn adds_no_content(&self) -> bool;
    fn is_zero(&self) -> bool;
    fn add_assign(&mut self, other: &Self);
    /// `self += a * b`.
    fn add_product(&mut self, a: &Self, b: &Self);
    fn times(&self, other: &Self) -> Self;
    fn scaled(&self, factor: &Int) -> Self;
    /// The largest divisor of the positive `other` that also divides `self`.
    fn common_factor(&self, other: &Int) -> Int;
    fn divided_exactly(&self, divisor: &Int) -> Self;
    /// `(r, d)` with `self * r = d > 0`.
    fn reciprocal(&self) -> (Self, Int);
    /// About the binary logarithm of the size: 0 for what does not grow under powers.
    fn log_size(&self) -> u64;

    /// The element itself, if it is an integer.
    fn as_integer(&self) -> Option<&Int> {
        None
    }

    fn zero() -> Self {
        Self::from_int(Int::ZERO)
    }

    fn one() -> Self {
        Self::from_int(Int::ONE)
    }

    fn is_one(&self) -> bool {
        *self == Self::one()
    }

    fn negated(&self) -> Self {
        self.scaled(&Int::from(-1))
    }

    fn power(&self, exponent: u64) -> Result<Self> {
        if exponent == 0 {
            return Ok(Self::one());
        }
        check_number_size(self.log_size().saturating_mul(exponent))?;
        power_by(self, exponent, |a, b, _| Ok(a.times(b)))
    }
}

impl Ring for Int {
    #[inline]
    fn from_int(value: Int) -> Self {
        value
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self, Int::Small(0))
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self, Int::Small(1))
    }

    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.accumulate(other);
    }

    #[inline]
    fn add_product(&mut self, a: &Self, b: &Self) {
        self.accumulate_product(a, b);
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self * other
    }

    #[inline]
    fn scaled(&self, factor: &Int) -> Self {
        self * factor
    }

    #[inline]
    fn negated(&self) -> Self {
        -self
    }

    fn adds_no_content(&self) -> bool {
        true
    }

    fn common_factor(&self, other: &Int) -> Int {
        self.gcd(other)
    }

    fn divided_exactly(&self, divisor: &Int) -> Self {
        self / divisor
    }

    fn as_integer(&self) -> Option<&Int> {
        Some(self)
    }

    fn reciprocal(&self) -> (Self, Int) {
        (Int::from(self.sign()), self.abs())
    }

    fn log_size(&self) -> u64 {
        self.bit_length().saturating_sub(1)
    }
}

/// The largest divisor of `bound` that divides all `values`; with `bound` zero, their content.
pub fn common_factor<'a, R: Ring + 'a>(bound: &Int, values: impl IntoIterator<Item = &'a R>) -> Int {
    let mut factor = bound.clone();
    for value in values {
        if factor.is_one() {
            break;
        }
        factor = value.common_factor(&factor);
    }
    factor
}
