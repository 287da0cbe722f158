//! Lifts a factorization modulo a prime to one modulo a power of it.

use crate::arith::{Int, Ring};
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::Prime;

pub fn product_modulo(a: &[Int], b: &[Int], modulus: &Int) -> Vec<Int> {
    let mut product = vec![Int::ZERO; (a.len() + b.len()).saturating_sub(1)];
    for (shift, x) in a.iter().enumerate() {
        for (total, y) in product[shift..].iter_mut().zip(b) {
            total.add_product(x, y);
        }
    }
    product.iter().map(|value| value.balanced(modulus)).collect()
}

/// The remainder by a monic `divisor`.
fn remainder_modulo(mut a: Vec<Int>, divisor: &[Int], modulus: &Int) -> Vec<Int> {
    while a.len() >= divisor.len() {
        let shift = a.len() - divisor.len();
        let factor = -&a.pop().expect("the divisor is not empty").balanced(modulus);
        for (total, coefficient) in a[shift..].iter_mut().zip(divisor) {
            total.add_product(&factor, coefficient);
        }
    }
    a.iter().map(|value| value.balanced(modulus)).collect()
}

/// Lifts the monic factors of a squarefree `f` until the returned modulus has more than `bits` bits.
///
/// Newton's method on each factor `g`: with `u` the inverse of `f'` modulo `g`, the correction
/// is `f * g' * u` modulo `g`, because `f' = g' * f/g` there.
pub fn lift(f: &[Int], factors: &[Vec<u64>], prime: Prime, bits: u64, limits: &Limits) -> Result<(Vec<Vec<Int>>, Int)> {
    let derivative = |g: &[Int]| -> Vec<Int> { g.iter().enumerate().skip(1).map(|(i, c)| c * Int::from(i)).collect() };
    let widen = |g: &[u64]| -> Vec<Int> { g.iter().map(|&coefficient| Int::from(coefficient)).collect() };
    let mut exponents = vec![bits / u64::from(prime.0.ilog2()) + 1];
    while let Some(&last @ 3..) = exponents.last() {
        exponents.push(last.div_ceil(2));
    }
    let moduli = exponents.iter().rev().map(|&k| Int::from(prime.0).power(k)).collect::<Result<Vec<_>>>()?;
    let slope = derivative(f);
    let mut lifted = Vec::new();
    for factor in factors {
        let mut inverse = widen(&prime.inverse_modulo(&prime.reduce(&slope), factor, limits)?);
        let mut g = widen(factor);
        for (step, modulus) in moduli.iter().enumerate() {
            limits.check()?;
            let times = |a: &[Int], b: &[Int], g: &[Int]| remainder_modulo(product_modulo(a, b, modulus), g, modulus);
            let error = remainder_modulo(f.to_vec(), &g, modulus);
            let correction = times(&times(&error, &inverse, &g), &derivative(&g), &g);
            for (coefficient, change) in g.iter_mut().zip(&correction) {
                coefficient.add_assign(change);
            }
            if step + 1 < moduli.len() {
                let product = times(&remainder_modulo(slope.clone(), &g, modulus), &inverse, &g);
                let mut defect: Vec<Int> = product.iter().map(Int::negated).collect();
                defect[0].add_assign(&Int::from(2));
                inverse = times(&inverse, &defect, &g);
            }
        }
        lifted.push(g);
    }
    Ok((lifted, moduli[moduli.len() - 1].clone()))
}
