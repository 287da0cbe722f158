//! Bounds the size of an expression, and the work of expanding it, without expanding it.

use std::f64::consts::LOG2_10;

use super::algebra::Algebra;
use super::lexer::{MAX_DIGITS, decimal_parts, too_many_digits};
use super::message::syntax;
use crate::error::{Error, Result};
use crate::limits::{MAX_POLYNOMIAL_BITS, MAX_TERMS, check_degree};

/// In products of terms with small coefficients; a few seconds.
const MAX_WORK: f64 = 5e7;

#[derive(Clone, Copy)]
pub struct Size {
    terms: f64,
    /// The binary logarithm of the largest coefficient, numerator and denominator together.
    height: f64,
    /// Of all coefficients.
    bits: f64,
    order: u64,
    degree: u64,
    /// One bit for each variable; those beyond 128 share bits.
    variables: u128,
}

pub struct Estimator {
    variable_count: usize,
    work: f64,
    pub has_radicals: bool,
}

/// The number of monomials of at most `degree` in `count` variables.
fn monomials(degree: f64, count: f64) -> f64 {
    let (steps, other) = (degree.min(count).min(64.0) as u32, degree.max(count));
    (1..=steps).map(|k| (other + f64::from(k)) / f64::from(k)).product()
}

impl Estimator {
    pub fn new(variable_count: usize) -> Self {
        Self { variable_count, work: 0.0, has_radicals: false }
    }

    /// How many monomials fit the degrees and variables of `size`.
    fn room(&self, size: &Size) -> f64 {
        let count =
            if self.variable_count > 128 { self.variable_count as f64 } else { size.variables.count_ones().into() };
        let top_layer = monomials(size.degree as f64, (count - 1.0).max(0.0));
        monomials(size.degree as f64, count).min(top_layer * (size.degree - size.order + 1) as f64)
    }

    fn checked(&mut self, mut size: Size, products: f64) -> Result<Size> {
        check_degree(size.degree)?;
        if size.terms > 1.0 {
            size.terms = size.terms.min(self.room(&size));
        }
        size.bits = size.bits.min(size.terms * size.height);
        self.work += products * (1.0 + (size.height / 1000.0).powf(1.6));
        if size.terms > MAX_TERMS as f64 || size.bits > MAX_POLYNOMIAL_BITS as f64 || self.work > MAX_WORK {
            let megabytes = MAX_POLYNOMIAL_BITS >> 23;
            return Err(Error::limit(format_args!(
                "the expression is too large to expand (at most {MAX_TERMS} terms, {megabytes} MB and {MAX_WORK} products)"
            )));
        }
        if size.height > 2.0 * MAX_DIGITS as f64 * LOG2_10 {
            return Err(too_many_digits());
        }
        Ok(size)
    }
}

impl Algebra for Estimator {
    type Value = Size;

    fn number(&mut self, digits: &str) -> Result<Size> {
        let (digits, scale) = decimal_parts(digits)?;
        let height = digits.parse::<u64>().map_or(digits.len() as f64 * LOG2_10, |value| (value.max(1) as f64).log2());
        let height = height + scale.abs() as f64 * LOG2_10;
        Ok(Size { terms: 1.0, height, bits: height, order: 0, degree: 0, variables: 0 })
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Size> {
        check_degree(exponent)?;
        Ok(Size {
            terms: 1.0,
            height: 0.0,
            bits: 0.0,
            order: exponent,
            degree: exponent,
            variables: 1 << (index % 128),
        })
    }

    fn generator(&mut self, exponent: u64) -> Result<Size> {
        let base = self.number("2")?;
        self.power(base, exponent)
    }

    fn negate(&mut self, value: Size) -> Size {
        value
    }

    fn add(&mut self, total: &mut Size, value: Size) -> Result<()> {
        *total = Size {
            terms: total.terms + value.terms,
            height: total.height.max(value.height),
            bits: total.bits + value.bits,
            order: total.order.min(value.order),
            degree: total.degree.max(value.degree),
            variables: total.variables | value.variables,
        };
        if total.terms > MAX_TERMS as f64 || total.bits > MAX_POLYNOMIAL_BITS as f64 {
            *total = self.checked(*total, 0.0)?;
        }
        Ok(())
    }

    /// A sum of constants is one term, but may be larger than each.
    fn finish_sum(&mut self, total: Size) -> Size {
        if total.terms > 1.0 && total.degree == 0 {
            return Size { terms: 1.0, height: total.bits + total.terms.log2(), ..total };
        }
        total
    }

    fn multiply(&mut self, a: Size, b: Size) -> Result<Size> {
        let (terms, height) = (a.terms * b.terms, a.height + b.height + a.terms.min(b.terms).log2());
        let (order, degree) = (a.order + b.order, a.degree + b.degree);
        let size = Size { terms, height, bits: f64::MAX, order, degree, variables: a.variables | b.variables };
        // Writing out one term is no expansion, however many there are.
        self.checked(size, if terms > 1.0 || a.height.min(b.height) > 64.0 { terms } else { 0.0 })
    }

    fn invert(&mut self, value: Size) -> Result<Size> {
        if value.degree > 0 { Err(syntax("only division by a number gives a polynomial")) } else { Ok(value) }
    }

    fn root(&mut self, radicand: Size, index: u64) -> Result<Size> {
        if radicand.degree > 0 {
            return Err(syntax("only a root of a number gives a polynomial; other exponents must be whole"));
        }
        self.has_radicals = true;
        let height = radicand.height / index as f64;
        Ok(Size { height, bits: height, ..radicand })
    }

    fn power(&mut self, base: Size, exponent: u64) -> Result<Size> {
        let n = exponent as f64;
        let (order, degree) = (base.order.saturating_mul(exponent), base.degree.saturating_mul(exponent));
        let height = n * (base.height + base.terms.log2());
        let size = Size { terms: monomials(n, base.terms - 1.0), height, bits: f64::MAX, order, degree, ..base };
        check_degree(degree)?;
        // The expansion takes every power of all terms but one.
        let products = size.terms.min(self.room(&size) * n / 2.0) * base.terms;
        self.checked(size, if exponent > 1 { products } else { 0.0 })
    }
}
