//! Bounds the degrees and the numbers of an expression without expanding it.

use std::f64::consts::LOG2_10;

use super::algebra::Meaning;
use super::function::{Function, Scope};
use super::message::{needs_point, syntax};
use super::number::{MAX_DIGITS, decimal_parts, too_many_digits};
use crate::{Error, Result, check_degree, check_polynomial_size};

#[derive(Clone, Copy, Default)]
pub struct Size {
    /// The binary logarithm of the sum of the coefficients, with numerator and denominator multiplied.
    height: f64,
    /// The heights of the summands together.
    bits: f64,
    /// No term has a lower degree.
    pub order: u64,
    degree: u64,
}

#[derive(Default)]
pub struct Estimator {
    pub has_radicals: bool,
    pub equations: usize,
    pub allowed: Scope,
    pub needed: Scope,
}

impl Estimator {
    fn needs(&mut self, scope: Scope, value: Size, refusal: Error) -> Result<Size> {
        self.needed = self.needed.max(scope);
        if scope <= self.allowed { Ok(Size { order: 0, height: value.height.max(1.0), ..value }) } else { Err(refusal) }
    }
}

fn checked(height: f64, order: u64, degree: u64) -> Result<Size> {
    check_degree(degree)?;
    if height > 2.0 * MAX_DIGITS as f64 * LOG2_10 {
        return Err(too_many_digits());
    }
    Ok(Size { height, bits: height, order, degree })
}

impl Meaning for Estimator {
    type Value = Size;

    fn number(&mut self, digits: &str) -> Result<Size> {
        let (digits, scale) = decimal_parts(digits)?;
        let height = digits.parse::<u64>().map_or(digits.len() as f64 * LOG2_10, |value| (value.max(1) as f64).log2());
        checked(height + scale.abs() as f64 * LOG2_10, 0, 0)
    }

    fn variable(&mut self, _: usize, exponent: u64) -> Result<Size> {
        checked(0.0, exponent, exponent)
    }

    fn generator(&mut self, exponent: u64) -> Result<Size> {
        checked(exponent as f64, 0, 0)
    }

    fn negate(&mut self, value: Size) -> Size {
        value
    }

    fn add(&mut self, total: &mut Size, value: Size) -> Result<()> {
        *total = Size {
            height: total.height.max(value.height) + (1.0 + (-(total.height - value.height).abs()).exp2()).log2(),
            bits: total.bits + value.bits,
            order: total.order.min(value.order),
            degree: total.degree.max(value.degree),
        };
        check_polynomial_size(total.bits as u64 >> 16, 1 << 16)
    }

    /// A sum of fractions may have all their denominators.
    fn finish_sum(&mut self, total: Size) -> Result<Size> {
        Ok(if total.degree == 0 { Size { height: total.height.max(total.bits), ..total } } else { total })
    }

    fn multiply(&mut self, a: Size, b: Size) -> Result<Size> {
        checked(a.height + b.height, a.order + b.order, a.degree + b.degree)
    }

    fn invert(&mut self, value: Size) -> Result<Size> {
        if value.degree == 0 {
            return Ok(value);
        }
        self.needs(Scope::Rational, value, syntax("only division by a number gives a polynomial"))
    }

    fn apply(&mut self, function: Function, argument: Size) -> Result<Size> {
        let scope = if function.is_periodic() || argument.degree == 0 { Scope::Periodic } else { Scope::Analytic };
        self.needs(scope, argument, needs_point(format_args!("`{}` is a function", function.name())))
    }

    fn pi(&mut self) -> Result<Size> {
        self.needs(Scope::Periodic, Size::default(), needs_point("`pi` is no algebraic number"))
    }

    fn root(&mut self, radicand: Size, index: u64) -> Result<Size> {
        if radicand.degree > 0 {
            return self.needs(Scope::Analytic, radicand, needs_point("only a root of a number has whole exponents"));
        }
        self.has_radicals = true;
        checked(radicand.height / index as f64, 0, 0)
    }

    fn power(&mut self, base: Size, exponent: u64) -> Result<Size> {
        let [order, degree] = [base.order, base.degree].map(|degree| degree.saturating_mul(exponent));
        checked(exponent as f64 * base.height, order, degree)
    }
}
