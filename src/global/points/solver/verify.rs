//! Proofs about exact points: that polynomials vanish there, and that a matrix is invertible.

use super::conjugates::Conjugates;
use super::evaluate::{Algebra, Evaluator};
use super::system::Equation;
use crate::arith::{Int, Ring};
use crate::error::Result;
use crate::limits::{Limits, check_number_size, check_polynomial_size};
use crate::modular::groebner::ResidueRing;
use crate::series::{Exponents, Monomial};

struct Integers;

#[derive(Clone)]
struct Integer(Int);

impl Default for Integer {
    fn default() -> Self {
        Self(Int::ZERO)
    }
}

impl Algebra for Integers {
    type Element = Integer;

    fn one(&self) -> Integer {
        Integer(Int::ONE)
    }

    fn product(&self, a: &Integer, b: &Integer) -> Integer {
        Integer(&a.0 * &b.0)
    }

    fn accumulate(&self, total: &mut Integer, factor: &Int, a: &Integer) {
        total.0.add_product(factor, &a.0);
    }
}

/// Tests whether polynomials vanish at a set of conjugates.
///
/// With the denominator cleared, each value is a polynomial in `a` that `minimal` must divide. Kronecker's
/// substitution of a power of 2 for `a` makes that a matter of integers, and no inverse is needed.
pub struct ExactCheck {
    /// Homogeneous, with the denominator for the last variable.
    forms: Evaluator,
    degree: u64,
    /// Bounds the sum of the absolute values of the coefficients of each.
    bits: u64,
}

fn norm_bits<'a>(coefficients: impl IntoIterator<Item = &'a Int>) -> u64 {
    coefficients.into_iter().fold(Int::ZERO, |sum, value| sum + value.abs()).bit_length()
}

impl ExactCheck {
    pub fn new(equations: &[Equation], width: usize) -> Self {
        let homogeneous = |f: &Equation| {
            f.relabelled(|m| {
                let exponents = (0..width).map(|variable| m.exponent(variable)).chain([f.degree() - m.degree()]);
                Some(Exponents::from_exponents(exponents.map(|exponent| exponent as u32)))
            })
        };
        let forms: Vec<Equation> = equations.iter().map(homogeneous).collect();
        let bits = forms.iter().map(|form| norm_bits(form.numerators().iter().map(|term| &term.1))).max();
        let degree = forms.iter().map(Equation::degree).max().unwrap_or(0);
        Self { forms: Evaluator::new(&forms, width + 1, width.div_ceil(2)), degree, bits: bits.unwrap_or(0) }
    }

    /// Bounds the coefficients of the values.
    fn value_bits(&self, set: &Conjugates) -> u64 {
        self.bits + self.degree * set.numerators.iter().chain([&set.denominator]).map(norm_bits).max().unwrap_or(0)
    }

    /// About the number of products of machine words.
    pub fn cost(&self, set: &Conjugates) -> u64 {
        let words = 1 + self.value_bits(set) * (1 + self.degree * (set.degree() as u64 - 1)) / 128;
        (self.forms.products() as u64).saturating_mul(20 + 6 * words.saturating_mul(words.isqrt()))
    }

    pub fn holds_at(&self, set: &Conjugates, limits: &Limits) -> Result<bool> {
        let (length, minimal_bits) = (1 + self.degree * (set.degree() as u64 - 1), norm_bits(&set.minimal));
        // A quotient is seldom much longer than its dividend, and never longer than Mignotte's bound.
        for slack in [8, length + u64::from(length.ilog2()) + 1] {
            let base = self.value_bits(set) + slack + minimal_bits + 2;
            check_number_size(base * length / 4)?;
            check_polynomial_size(self.forms.products() as u64, base * length / 2)?;
            let point =
                Vec::from_iter(set.numerators.iter().chain([&set.denominator]).map(|p| Integer(packed(p, base))));
            let (divisor, mut settled) = (packed(&set.minimal, base), true);
            for Integer(value) in self.forms.at(&Integers, &point, limits)? {
                limits.check()?;
                let quotient = &value / &divisor;
                if &quotient * &divisor != value {
                    return Ok(false);
                }
                // If no digit of the product carries, the equation holds for the polynomials too.
                settled &= largest_digit(&quotient, base) + minimal_bits < base - 1;
            }
            if settled {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The value at `2^base`.
fn packed(coefficients: &[Int], base: u64) -> Int {
    match coefficients {
        [] => Int::ZERO,
        [only] => only.clone(),
        _ => {
            let (low, high) = coefficients.split_at(coefficients.len() / 2);
            packed(low, base) + packed(high, base).shifted((low.len() as u64 * base) as i64)
        }
    }
}

/// The most bits of a coefficient, for one polynomial with this value at `2^base`.
fn largest_digit(value: &Int, base: u64) -> u64 {
    if value.bit_length() <= base {
        return value.bit_length();
    }
    let cut = ((value.bit_length() / base).div_ceil(2) * base) as i64;
    let high = (value.shifted(1 - cut) + Int::ONE).shifted(-1);
    largest_digit(&(value - high.shifted(cut)), base).max(largest_digit(&high, base))
}

/// True only if the square matrix with these `entries`, row by row, is invertible at some root of the ring's modulus.
pub fn is_invertible(ring: &ResidueRing, entries: &[Vec<u64>], limits: &Limits) -> Result<bool> {
    let size = entries.len().isqrt();
    let (mut rows, mut pivots) = (Vec::from_iter(entries.chunks(size.max(1)).map(<[_]>::to_vec)), vec![1]);
    for column in (0..size).rev() {
        let Some(found) = rows.iter().position(|row| !row[column].is_empty()) else { return Ok(false) };
        let pivot = rows.swap_remove(found);
        for row in rows.iter_mut().filter(|row| !row[column].is_empty()) {
            limits.check()?;
            for j in 0..column {
                let mut entry = ring.times(&row[j], &pivot[column]);
                ring.add_multiple(&mut entry, ring.prime.0 - 1, &ring.times(&row[column], &pivot[j]));
                row[j] = entry;
            }
        }
        pivots = ring.times(&pivots, &pivot[column]);
    }
    Ok(!pivots.is_empty())
}
