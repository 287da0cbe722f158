//! Polynomials over Z as bare coefficient vectors, for the kernels that cannot afford a denominator in each term.

use crate::algebra::{Int, Ring};
use crate::{Limits, Result};

pub fn trimmed(mut coefficients: Vec<Int>) -> Vec<Int> {
    while coefficients.pop_if(|value| value.is_zero()).is_some() {}
    coefficients
}

pub fn balanced(a: &[Int], modulus: &Int) -> Vec<Int> {
    a.iter().map(|value| value.balanced(modulus)).collect()
}

pub fn derivative(a: &[Int]) -> Vec<Int> {
    a.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient * Int::from(power)).collect()
}

/// `total += factor * a`, as far as `total` goes.
#[inline]
pub fn add_multiple(total: &mut [Int], factor: &Int, a: &[Int]) {
    if !factor.is_zero() {
        total.iter_mut().zip(a).for_each(|(total, value)| total.add_product(factor, value));
    }
}

pub fn product(a: &[Int], b: &[Int], limits: &Limits) -> Result<Vec<Int>> {
    let mut product = vec![Int::ZERO; (a.len() + b.len()).saturating_sub(1)];
    for (shift, factor) in a.iter().enumerate() {
        limits.check_at(shift)?;
        add_multiple(&mut product[shift..], factor, b);
    }
    Ok(product)
}

/// Long division, where `digit` gives each coefficient of the quotient from the leading one of the rest, or gives up.
fn div_rem_by(
    mut rest: Vec<Int>,
    divisor: &[Int],
    digit: impl Fn(Int) -> Option<Int>,
    limits: &Limits,
) -> Result<Option<(Vec<Int>, Vec<Int>)>> {
    let mut quotient = vec![Int::ZERO; (rest.len() + 1).saturating_sub(divisor.len())];
    for shift in (0..quotient.len()).rev() {
        limits.check_at(shift)?;
        quotient[shift] = existing!(rest.pop().and_then(&digit));
        add_multiple(&mut rest[shift..], &-&quotient[shift], divisor);
    }
    Ok(Some((quotient, rest)))
}

/// The quotient and the remainder by a monic `divisor`.
pub fn div_rem_modulo(a: Vec<Int>, divisor: &[Int], modulus: &Int, limits: &Limits) -> Result<(Vec<Int>, Vec<Int>)> {
    let (quotient, rest) = div_rem_by(a, divisor, |top| Some(top.balanced(modulus)), limits)?.unwrap_or_default();
    Ok((quotient, balanced(&rest, modulus)))
}

/// `dividend / divisor`, if it is a polynomial over Z.
pub fn exact_quotient(dividend: Vec<Int>, divisor: &[Int], limits: &Limits) -> Result<Option<Vec<Int>>> {
    let leading = existing!(divisor.last());
    let digit = |top: Int| Some(&top / leading).filter(|digit| digit * leading == top);
    let (quotient, rest) = existing!(div_rem_by(dividend, divisor, digit, limits)?);
    Ok(rest.iter().all(Int::is_zero).then_some(quotient))
}
