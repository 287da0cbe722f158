//! Lifts a factorization modulo a prime to one modulo a power of it.

use super::integral::{balanced, div_rem_modulo, product};
use crate::algebra::{Int, Prime, ResidueRing, Ring};
use crate::{Limits, Result, check_polynomial_size};

/// Lifts the monic factors of a squarefree `f` until the returned modulus has more than `bits` bits.
pub fn lift(f: &[Int], factors: &[Vec<u64>], prime: Prime, bits: u64, limits: &Limits) -> Result<(Vec<Vec<Int>>, Int)> {
    check_polynomial_size(f.len() as u64, bits)?;
    let mut exponents = vec![(16 * bits) / (Int::from(prime.0).power(16)?.bit_length() - 1) + 1];
    while let Some(&last @ 2..) = exponents.last() {
        exponents.push(last.div_ceil(2));
    }
    let moduli = exponents.iter().rev().map(|&k| Int::from(prime.0).power(k)).collect::<Result<Vec<_>>>()?;
    let images: Vec<Vec<Int>> = moduli[1..].iter().map(|modulus| balanced(f, modulus)).collect();
    let lift_one = |factor: &Vec<u64>| lift_factor(&images, factor, prime, &moduli, limits);
    Ok((factors.iter().map(lift_one).collect::<Result<_>>()?, moduli[moduli.len() - 1].clone()))
}

/// Newton's method: with `f = h g + r`, the correction of `g` is `r / h` modulo `g`, at half the precision.
/// The `images` are `f` modulo all `moduli` but the first.
fn lift_factor(images: &[Vec<Int>], factor: &[u64], prime: Prime, moduli: &[Int], limits: &Limits) -> Result<Vec<Int>> {
    let widen = |g: &[u64]| -> Vec<Int> { g.iter().map(|&coefficient| Int::from(coefficient)).collect() };
    let (mut g, mut inverse) = (widen(factor), Vec::new());
    for (f, known) in images.iter().zip(moduli.windows(2)) {
        limits.check()?;
        let (half, modulus) = (&known[0], &known[1]);
        let reduced = |a: Vec<Int>| div_rem_modulo(a, &g, half, limits).map(|parts| parts.1);
        let times = |a: &[Int], b: &[Int]| reduced(product(a, b, limits)?);
        let (cofactor, rest) = div_rem_modulo(f.clone(), &g, modulus, limits)?;
        inverse = if inverse.is_empty() {
            let first = ResidueRing::new(prime, factor.to_vec()).inverse(&prime.reduce(&cofactor), limits)?;
            widen(&first.expect("the factors are coprime"))
        } else {
            let mut defect: Vec<Int> = times(&reduced(cofactor)?, &inverse)?.iter().map(Int::negated).collect();
            defect[0].add_assign(&Int::from(2));
            times(&inverse, &defect)?
        };
        let correction = times(&Vec::from_iter(rest.iter().map(|value| value / half)), &inverse)?;
        g.iter_mut().zip(&correction).for_each(|(coefficient, change)| coefficient.add_product(change, half));
    }
    Ok(g)
}
