//! Dense polynomials in one variable over a field.

use std::ops::{Add, Mul, Sub};

use crate::algebra::{Fraction, Int, Rat, Ring, common_factor, forward_operators};
use crate::{Limits, Result};

/// Coefficients from the constant term up; the last one is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Univariate<R = Int>(Vec<Fraction<R>>);

impl<R: Ring> Univariate<R> {
    pub fn new(mut coefficients: Vec<Fraction<R>>) -> Self {
        while coefficients.last().is_some_and(Fraction::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn from_integers<I: Into<Int>>(coefficients: impl IntoIterator<Item = I>) -> Self {
        Self::new(coefficients.into_iter().map(Fraction::integer).collect())
    }

    pub fn from_rational(polynomial: &Univariate) -> Self {
        Self(polynomial.0.iter().map(Fraction::from_rational).collect())
    }

    pub fn constant(value: Fraction<R>) -> Self {
        Self::new(vec![value])
    }

    /// `t^degree - value`.
    pub fn binomial(degree: usize, value: &Fraction<R>) -> Self {
        let mut coefficients = vec![Fraction::zero(); degree + 1];
        coefficients[degree] = Fraction::one();
        coefficients[0] = -value;
        Self(coefficients)
    }

    /// From terms by rising power.
    pub fn from_sparse(terms: impl IntoIterator<Item = (usize, Fraction<R>)>) -> Self {
        let mut coefficients = Vec::new();
        for (power, value) in terms {
            coefficients.resize(power, Fraction::zero());
            coefficients.push(value);
        }
        Self::new(coefficients)
    }

    /// It vanishes where `t^degree` is this combination of `lower` powers.
    pub fn of_relation(degree: usize, lower: Vec<(usize, Fraction<R>)>) -> Self {
        Self::from_sparse(lower.into_iter().map(|(power, value)| (power, -value)).chain([(degree, Fraction::one())]))
    }

    pub fn coefficients(&self) -> &[Fraction<R>] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> Fraction<R> {
        self.0.get(power).cloned().unwrap_or_else(Fraction::zero)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Zero for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> &Fraction<R> {
        self.0.last().expect("the zero polynomial has no leading coefficient")
    }

    /// The root of a polynomial of degree 1.
    pub fn only_root(&self) -> Fraction<R> {
        debug_assert_eq!(self.degree(), 1);
        -(&self.0[0] / &self.0[1])
    }

    pub fn mean_root(&self) -> Fraction<R> {
        -(self.coefficient(self.degree() - 1) / self.leading()).over(self.degree())
    }

    /// A positive multiple of the discriminant of the cubic form with these coefficients.
    pub fn cubic_discriminant(&self) -> Fraction<R> {
        let [d, c, b, a] = [0, 1, 2, 3].map(|power| self.coefficient(power));
        let mixed = &b * &c - (&a * &d).times(9);
        (&b * &b - (a * &c).times(3)).times(4) * (&c * &c - (b * d).times(3)) - &mixed * &mixed
    }

    pub fn map<S: Ring>(&self, image: impl FnMut(&Fraction<R>) -> Fraction<S>) -> Univariate<S> {
        Univariate::new(self.0.iter().map(image).collect())
    }

    pub fn scaled(&self, factor: &Fraction<R>) -> Self {
        self.map(|coefficient| coefficient * factor)
    }

    pub fn monic(&self) -> Self {
        let Some((leading, lower)) = self.0.split_last() else { return self.clone() };
        let inverse = if lower.iter().all(Fraction::is_zero) { Fraction::one() } else { leading.inverse() };
        Self(lower.iter().map(|coefficient| coefficient * &inverse).chain([Fraction::one()]).collect())
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.0.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient.times(power)).collect())
    }

    pub fn evaluate(&self, point: &Fraction<R>) -> Fraction<R> {
        self.0.iter().rev().fold(Fraction::zero(), |value, coefficient| value * point + coefficient)
    }

    /// `self(t + shift)`.
    pub fn translated(&self, shift: &Fraction<R>) -> Self {
        let mut coefficients = self.0.clone();
        for done in 0..self.degree() {
            for power in (done..self.degree()).rev() {
                coefficients[power] = &coefficients[power] + &coefficients[power + 1] * shift;
            }
        }
        Self(coefficients)
    }

    /// The largest `step` for which this is a polynomial in `t^step`; zero for a constant.
    pub fn exponent_step(&self) -> usize {
        (0..self.0.len()).filter(|&power| !self.0[power].is_zero()).fold(0, num_integer::gcd)
    }

    /// `self(t^step)`.
    pub fn inflated(&self, step: usize) -> Self {
        let mut coefficients = vec![Fraction::zero(); self.degree() * step + 1];
        for (power, coefficient) in self.0.iter().enumerate() {
            coefficients[power * step] = coefficient.clone();
        }
        Self::new(coefficients)
    }

    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let mut rest = self.0.clone();
        let mut quotient = vec![Fraction::zero(); (rest.len() + 1).saturating_sub(divisor.0.len())];
        let inverse = divisor.leading().inverse();
        let tail: Vec<_> = divisor.0[..divisor.degree()].iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        for shift in (0..quotient.len()).rev() {
            let factor = rest.pop().expect("one coefficient for each step") * &inverse;
            if !factor.is_zero() {
                for &(power, coefficient) in &tail {
                    rest[shift + power] = &rest[shift + power] - &factor * coefficient;
                }
            }
            quotient[shift] = factor;
        }
        (Self::new(quotient), Self::new(rest))
    }

    /// The sums of the 0th, 1st, 2nd, ... powers of the roots, by Newton's identities.
    pub fn power_sums(&self) -> impl Iterator<Item = Fraction<R>> + use<R> {
        let (monic, degree) = (self.monic(), self.degree());
        let mut sums: Vec<Fraction<R>> = Vec::new();
        (0..).map(move |k: usize| {
            let last = degree.checked_sub(k).map_or_else(Fraction::zero, |power| monic.0[power].times(k));
            let sum = (1..k.min(degree + 1)).fold(last, |sum, i| sum + &monic.0[degree - i] * &sums[k - i]);
            sums.push(if k == 0 { Fraction::integer(degree) } else { -sum });
            sums[k].clone()
        })
    }

    /// The monic polynomial of degree `sums.len() - 1` with these power sums.
    pub fn from_power_sums(sums: &[Fraction<R>], limits: &Limits) -> Result<Self> {
        let mut descending = vec![Fraction::one()];
        for k in 1..sums.len() {
            limits.check()?;
            let sum = (0..k).fold(Fraction::zero(), |sum, i| sum + &descending[i] * &sums[k - i]);
            descending.push(-sum.over(k));
        }
        descending.reverse();
        Ok(Self(descending))
    }
}

impl Univariate {
    /// The multiple with coprime integer coefficients and a positive leading one.
    pub fn primitive_coefficients(&self) -> Vec<Int> {
        let denominator = Rat::common_denominator(&self.0);
        primitive(self.0.iter().map(|coefficient| coefficient.numerator_over(&denominator)).collect())
    }

    pub fn primitive(&self) -> Self {
        Self::from_integers(self.primitive_coefficients())
    }
}

/// Removes the content and makes the leading coefficient positive.
pub fn primitive(coefficients: Vec<Int>) -> Vec<Int> {
    let Some(leading) = coefficients.last() else { return coefficients };
    let content = common_factor(&Int::ZERO, &coefficients) * Int::from(leading.sign());
    if content.is_one() { coefficients } else { coefficients.iter().map(|value| value / &content).collect() }
}

impl<R: Ring> Add for &Univariate<R> {
    type Output = Univariate<R>;
    fn add(self, other: Self) -> Univariate<R> {
        Univariate::new(
            (0..self.0.len().max(other.0.len())).map(|i| self.coefficient(i) + other.coefficient(i)).collect(),
        )
    }
}

impl<R: Ring> Sub for &Univariate<R> {
    type Output = Univariate<R>;
    fn sub(self, other: Self) -> Univariate<R> {
        self.add(&other.map(|coefficient| -coefficient))
    }
}

impl<R: Ring> Mul for &Univariate<R> {
    type Output = Univariate<R>;
    fn mul(self, other: Self) -> Univariate<R> {
        let mut product = vec![Fraction::zero(); self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (j, b) in other.0.iter().enumerate() {
                product[i + j] = &product[i + j] + a * b;
            }
        }
        Univariate::new(product)
    }
}
forward_operators!([R: Ring] Univariate<R>: Add add, Sub sub, Mul mul);
