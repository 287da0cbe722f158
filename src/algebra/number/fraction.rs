//! Fractions with an integer denominator: Q, number fields and rational functions.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_rational::BigRational;

use super::{Int, Ring, forward_operators};
use crate::{Error, Result};

/// Canonical: the denominator is positive and shares no integer factor with the numerator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction<R> {
    numerator: R,
    denominator: Int,
}

pub type Rat = Fraction<Int>;

impl<R: Ring> Fraction<R> {
    pub fn new(numerator: R, denominator: Int) -> Self {
        if denominator.is_one() {
            return Self { numerator, denominator };
        }
        assert!(!denominator.is_zero(), "division by zero");
        let common = numerator.common_factor(&denominator.abs());
        let factor = if denominator.sign() < 0 { -&common } else { common };
        if factor.is_one() {
            return Self { numerator, denominator };
        }
        Self { numerator: numerator.divided_exactly(&factor), denominator: denominator / factor }
    }

    pub fn whole(numerator: R) -> Self {
        Self { numerator, denominator: Int::ONE }
    }

    pub fn integer(value: impl Into<Int>) -> Self {
        Self::whole(R::from_int(value.into()))
    }

    pub fn from_rational(value: &Rat) -> Self {
        value.embedded(|numerator| R::from_int(numerator.clone()))
    }

    /// The same fraction over another ring, in which no more integers divide its numerator.
    pub fn embedded<S>(&self, image: impl FnOnce(&R) -> S) -> Fraction<S> {
        Fraction { numerator: image(&self.numerator), denominator: self.denominator.clone() }
    }

    /// About the number of bits of numerator and denominator together.
    pub fn log_size(&self) -> u64 {
        self.numerator.log_size() + self.denominator.log_size()
    }

    pub fn zero() -> Self {
        Self::whole(R::zero())
    }

    pub fn one() -> Self {
        Self::whole(R::one())
    }

    pub fn numerator(&self) -> &R {
        &self.numerator
    }

    pub fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.denominator.is_one() && self.numerator.is_one()
    }

    /// The numerator over `multiple`, which the denominator must divide.
    pub fn numerator_over(&self, multiple: &Int) -> R {
        if *multiple == self.denominator {
            return self.numerator.clone();
        }
        self.numerator.scaled(&(multiple / &self.denominator))
    }

    pub fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Self>) -> Int
    where
        R: 'a,
    {
        let proper = values.into_iter().filter(|value| !value.denominator.is_one());
        proper.fold(Int::ONE, |multiple, value| multiple.lcm(&value.denominator))
    }

    /// The sum of the products of the pairs, with one reduction to lowest terms.
    pub fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self
    where
        R: 'a,
    {
        let (mut sum, mut common) = (R::zero(), Int::ONE);
        for (a, b) in pairs {
            let denominator = &a.denominator * &b.denominator;
            if !(&common % &denominator).is_zero() {
                let missing = &denominator / denominator.gcd(&common);
                (sum, common) = (sum.scaled(&missing), common * missing);
            }
            match &common / denominator {
                scale if scale.is_one() => sum.add_product(&a.numerator, &b.numerator),
                scale => sum.add_product(&a.numerator.scaled(&scale), &b.numerator),
            }
        }
        Self::new(sum, common)
    }

    pub fn times(&self, factor: impl Into<Int>) -> Self {
        self * Self::integer(factor)
    }

    pub fn over(&self, divisor: impl Into<Int>) -> Self {
        if self.denominator.is_one() {
            return Self::new(self.numerator.clone(), divisor.into());
        }
        self * Self::new(R::one(), divisor.into())
    }

    pub fn inverse(&self) -> Self {
        assert!(!self.is_zero(), "division by zero");
        let (reciprocal, denominator) = self.numerator.reciprocal();
        Self::product(reciprocal.scaled(&self.denominator), denominator, self.numerator.adds_no_content())
    }

    pub fn power(&self, exponent: i64) -> Result<Self> {
        if exponent < 0 {
            return self.inverse().power(-exponent);
        }
        let (numerator, denominator) =
            (self.numerator.power(exponent as u64)?, self.denominator.power(exponent as u64)?);
        Ok(Self::product(numerator, denominator, self.numerator.adds_no_content()))
    }

    /// From parts that are products of coprime factors.
    fn product(numerator: R, denominator: Int, still_coprime: bool) -> Self {
        if still_coprime { Self { numerator, denominator } } else { Self::new(numerator, denominator) }
    }
}

impl Rat {
    pub fn sign(&self) -> i32 {
        self.numerator.sign()
    }

    pub fn abs(&self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    /// The real `n`-th root, positive where there are two, if it is rational.
    pub fn exact_root(&self, n: u32) -> Option<Self> {
        if self.sign() < 0 && n.is_multiple_of(2) {
            return None;
        }
        let denominator = self.denominator.exact_root(n)?;
        Some(Self { numerator: self.numerator.abs().exact_root(n)? * Int::from(self.sign()), denominator })
    }

    /// The binary logarithm of the absolute value, to within 1.
    pub fn log2(&self) -> i64 {
        self.numerator.bit_length() as i64 - self.denominator.bit_length() as i64
    }

    /// `self * 2^shift`.
    pub fn shifted(&self, shift: i64) -> Self {
        self * Self::new(Int::ONE.shifted(shift.max(0)), Int::ONE.shifted((-shift).max(0)))
    }

    /// The `n`-th root of a non-negative number times `2^shift`, rounded down.
    pub fn floor_of_root(&self, n: u32, shift: i64) -> Int {
        let exponent = shift * i64::from(n);
        (self.numerator.shifted(exponent.max(0)) / self.denominator.shifted((-exponent).max(0))).floor_root(n)
    }

    pub fn from_big(value: &BigRational) -> Result<Self> {
        let [numerator, denominator] = [value.numer(), value.denom()].map(|part| Int::from(part.clone()));
        if denominator.is_zero() {
            return Err(Error::invalid("a number has the denominator 0"));
        }
        Ok(Self::new(numerator, denominator))
    }

    /// `None` unless the float is finite.
    pub fn from_float(value: f64) -> Option<Self> {
        Self::from_big(&BigRational::from_float(value)?).ok()
    }

    /// Infinite beyond the range of floats.
    pub fn to_float(&self) -> f64 {
        num_traits::ToPrimitive::to_f64(&self.to_big()).unwrap_or(f64::NAN)
    }

    pub fn to_big(&self) -> BigRational {
        BigRational::new_raw(self.numerator.to_big(), self.denominator.to_big())
    }
}

impl<R: Ring> Add for &Fraction<R> {
    type Output = Fraction<R>;
    fn add(self, other: Self) -> Fraction<R> {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other.clone() } else { self.clone() };
        }
        if self.denominator == other.denominator {
            let mut sum = self.numerator.clone();
            sum.add_assign(&other.numerator);
            return Fraction::new(sum, self.denominator.clone());
        }
        // Only the common part of the denominators can cancel.
        let common = self.denominator.gcd(&other.denominator);
        let own_part = &self.denominator / &common;
        let mut sum = self.numerator.scaled(&(&other.denominator / &common));
        sum.add_assign(&other.numerator.scaled(&own_part));
        let factor = sum.common_factor(&common);
        Fraction { numerator: sum.divided_exactly(&factor), denominator: own_part * (&other.denominator / factor) }
    }
}

impl<R: Ring> Mul for &Fraction<R> {
    type Output = Fraction<R>;
    fn mul(self, other: Self) -> Fraction<R> {
        if self.denominator.is_one() && other.denominator.is_one() || self.is_zero() || other.is_zero() {
            return Fraction::whole(self.numerator.times(&other.numerator));
        }
        let left = self.numerator.common_factor(&other.denominator);
        let right = other.numerator.common_factor(&self.denominator);
        Fraction::product(
            self.numerator.divided_exactly(&left).times(&other.numerator.divided_exactly(&right)),
            (&self.denominator / right) * (&other.denominator / left),
            self.numerator.adds_no_content() || other.numerator.adds_no_content(),
        )
    }
}

impl<R: Ring> Sub for &Fraction<R> {
    type Output = Fraction<R>;
    fn sub(self, other: Self) -> Fraction<R> {
        self.add(&-other)
    }
}

impl<R: Ring> Div for &Fraction<R> {
    type Output = Fraction<R>;
    fn div(self, other: Self) -> Fraction<R> {
        self.mul(&other.inverse())
    }
}
forward_operators!([R: Ring] Fraction<R>: Add add, Sub sub, Mul mul, Div div);

impl<R: Ring> Neg for &Fraction<R> {
    type Output = Fraction<R>;
    fn neg(self) -> Fraction<R> {
        Fraction { numerator: self.numerator.negated(), denominator: self.denominator.clone() }
    }
}

impl<R: Ring> Neg for Fraction<R> {
    type Output = Self;
    fn neg(self) -> Self {
        -&self
    }
}

impl Ord for Rat {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rat {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            self.numerator.fmt(f)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::int::tests::random_int;
    use super::*;

    #[test]
    fn every_operation_agrees_with_bigrational() {
        let mut rng = fastrand::Rng::with_seed(3);
        let parts = |value: BigRational| value.into_raw();
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| Rat::new(random_int(&mut rng), random_int(&mut rng).abs() + Int::ONE));
            let (x, y) = (a.to_big(), b.to_big());
            assert_eq!(parts((&a + &b).to_big()), parts(&x + &y));
            assert_eq!(parts((&a - &b).to_big()), parts(&x - &y));
            assert_eq!(parts((&a * &b).to_big()), parts(&x * &y));
            assert_eq!(Rat::dot([(&a, &a), (&a, &b), (&b, &b)].into_iter()), &a * &a + (&a + &b) * &b);
            assert_eq!(a.cmp(&b), x.cmp(&y));
            if !b.is_zero() {
                assert_eq!(parts((&a / &b).to_big()), parts(&x / &y));
                assert_eq!(parts(b.power(-3).unwrap().to_big()), parts(y.pow(-3)));
            }
        }
    }
}
