//! Real intervals as a midpoint and a radius. Up to 62 bits they need no allocation.

use super::{Int, Rat, Ring};

/// The numbers within `radius * 2^exponent` of `middle * 2^exponent`. Every operation encloses its exact result.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: Int,
    radius: Int,
    exponent: i64,
}

/// A ball holds numbers of different signs. This has no `PartialEq`, so `ball.sign() != Ok(1)` does not compile,
/// and an open sign cannot pass for the opposite one.
#[derive(Debug)]
pub struct OpenSign;

impl Ball {
    #[inline]
    fn rounded(middle: Int, radius: Int, exponent: i64, bits: i64) -> Self {
        let excess = middle.bit_length().max(radius.bit_length()) as i64 - bits;
        let ball = Self { middle, radius, exponent };
        if excess <= 0 { ball } else { ball.at_exponent(exponent + excess) }
    }

    #[inline]
    fn at_exponent(&self, exponent: i64) -> Self {
        let shift = self.exponent - exponent;
        let mut radius = self.radius.shifted(shift);
        radius.add_assign(&Int::from(if shift < 0 { 2 } else { 0 }));
        Self { middle: self.middle.shifted(shift), radius, exponent }
    }

    pub fn of(value: &Rat, bits: i64) -> Self {
        if value.denominator().is_one() {
            return Self::rounded(value.numerator().clone(), Int::ZERO, 0, bits);
        }
        let shift = bits - value.log2();
        let middle = value.numerator().shifted(shift) / value.denominator();
        Self::rounded(middle, Int::from(2), -shift, bits)
    }

    pub fn all(values: &[Rat], bits: i64) -> Vec<Self> {
        values.iter().map(|value| Self::of(value, bits)).collect()
    }

    /// The value here of the polynomial with these `coefficients`.
    pub fn put_into(&self, coefficients: &[Self], bits: i64) -> Self {
        coefficients
            .iter()
            .rev()
            .fold(Self::of(&Rat::zero(), bits), |value, next| value.times(self, bits).plus(next, bits))
    }

    pub fn between((lower, upper): &(Rat, Rat), bits: i64) -> Self {
        let lower_ball = Self::of(lower, bits);
        if lower == upper {
            return lower_ball;
        }
        lower_ball.widened(&Self::of(upper, bits).minus(&lower_ball, bits), bits)
    }

    /// By the size of `amount`, and by some units of the last of `bits` places.
    pub fn widened(&self, amount: &Self, bits: i64) -> Self {
        let spread = Self { middle: Int::ZERO, radius: amount.middle.abs() + &amount.radius, ..*amount };
        let unit = Self { middle: Int::ZERO, radius: Int::from(4), exponent: self.size().unwrap_or(0) - bits };
        self.plus(&spread, bits).plus(&unit, bits)
    }

    pub fn without_radius(self) -> Self {
        Self { radius: Int::ZERO, ..self }
    }

    pub fn ends(&self) -> [Self; 2] {
        [&self.middle - &self.radius, &self.middle + &self.radius].map(|middle| Self {
            middle,
            radius: Int::ZERO,
            exponent: self.exponent,
        })
    }

    /// About how many leading bits all its numbers share.
    pub fn accuracy(&self) -> i64 {
        match self.radius.bit_length() {
            0 => i64::MAX,
            length => self.middle.bit_length() as i64 - length as i64,
        }
    }

    /// Whether it touches only the last few of `bits` bits of `other`.
    pub fn is_negligible_beside(&self, other: &Self, bits: i64) -> bool {
        self.size().map(|size| size + bits - 4) <= other.size()
    }

    pub fn middle(&self) -> Rat {
        Rat::whole(self.middle.clone()).shifted(self.exponent)
    }

    pub fn sign(&self) -> Result<i32, OpenSign> {
        (self.radius.is_zero() || self.middle.abs() > self.radius).then(|| self.middle.sign()).ok_or(OpenSign)
    }

    /// The binary logarithm of a bound on the numbers; `None` for zero.
    fn size(&self) -> Option<i64> {
        let length = self.middle.bit_length().max(self.radius.bit_length());
        (length > 0).then_some(length as i64 + self.exponent)
    }

    pub fn negated(&self) -> Self {
        Self { middle: -&self.middle, ..self.clone() }
    }

    pub fn halved(&self, times: i64) -> Self {
        Self { exponent: self.exponent - times, ..self.clone() }
    }

    pub fn plus(&self, other: &Self, bits: i64) -> Self {
        let (Some(own_size), Some(other_size)) = (self.size(), other.size()) else {
            return if self.size().is_none() { other.clone() } else { self.clone() };
        };
        let exponent = self.exponent.min(other.exponent).max(own_size.max(other_size) - bits);
        let (mut sum, other) = (self.at_exponent(exponent), other.at_exponent(exponent));
        sum.middle.add_assign(&other.middle);
        sum.radius.add_assign(&other.radius);
        Self::rounded(sum.middle, sum.radius, exponent, bits)
    }

    pub fn minus(&self, other: &Self, bits: i64) -> Self {
        self.plus(&other.negated(), bits)
    }

    pub fn times(&self, other: &Self, bits: i64) -> Self {
        let mut radius = &self.radius * &other.radius;
        radius.add_product(&self.middle, &(&other.radius * Int::from(self.middle.sign())));
        radius.add_product(&other.middle, &(&self.radius * Int::from(other.middle.sign())));
        Self::rounded(&self.middle * &other.middle, radius, self.exponent + other.exponent, bits)
    }

    /// `None` if the divisor may be zero.
    pub fn over(&self, divisor: &Self, bits: i64) -> Option<Self> {
        divisor.sign().ok().filter(|&sign| sign != 0)?;
        let shift = (bits + divisor.middle.bit_length() as i64 - self.middle.bit_length() as i64).max(0);
        let middle = self.middle.shifted(shift) / &divisor.middle;
        let error = self.radius.shifted(shift) + (middle.abs() + Int::ONE) * &divisor.radius;
        let radius = error / (divisor.middle.abs() - &divisor.radius) + Int::from(2);
        Some(Self::rounded(middle, radius, self.exponent - divisor.exponent - shift, bits))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chain_of_operations_encloses_the_exact_result() {
        let mut rng = fastrand::Rng::with_seed(21);
        for bits in (0..300).map(|round| [8, 62, 130][round % 3]) {
            let (mut exact, mut ball) = (Rat::one(), Ball::of(&Rat::one(), bits));
            for _ in 0..12 {
                let value = Rat::integer(rng.i64(..) >> rng.u8(..64)).over(rng.u32(1..4)).shifted(rng.i64(-70..70));
                let operand = Ball::between(&(&value - value.abs().shifted(-rng.i64(4..200)), value.clone()), bits);
                (exact, ball) = match (rng.u8(..3), ball.over(&operand, bits)) {
                    (0, Some(quotient)) => (exact / value, quotient),
                    (1, _) => (exact * value, ball.times(&operand, bits)),
                    _ => (exact + value, ball.plus(&operand, bits)),
                };
                assert!((&exact - ball.middle()).abs() <= Rat::whole(ball.radius.clone()).shifted(ball.exponent));
            }
        }
    }
}
