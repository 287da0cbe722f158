//! Chooses the parameter of a branch, which is free up to a constant factor.

use num_integer::Integer;

use crate::algebra::{Int, Number, NumberField, Prime, Rat, Ring, common_factor, prime_factors};
use crate::germ::curve::Stem;
use crate::{Limits, Result};

/// A root is not sought where that means to factor a polynomial of higher degree.
const MAX_NORM_DEGREE: u64 = 256;
/// How many odd primes are tried as factors.
const SMALL_PRIMES: usize = 100;

/// With `x = s^e` if the field allows it, and else with a small factor.
pub fn with_plain_parameter(stem: Stem, limits: &Limits) -> Result<Stem> {
    if stem.gamma.is_zero() {
        return Ok(stem);
    }
    let scale = monomial_of_weight_one(&stem)?;
    let stem = shrunk(stem, &scale, limits)?;
    let scale = match root(&stem.field, &prime_factors(stem.ramification), &stem.gamma, limits)? {
        Some(root) => root,
        None if stem.field.galois().is_some() => return Ok(stem),
        None => {
            let content = common_factor(&Int::ZERO, [stem.gamma.numerator()]);
            let content = Rat::new(content, stem.gamma.denominator().clone());
            Number::from_rational(&shrinking_scale(&[(stem.ramification, content)], limits)?)
        }
    };
    shrunk(stem, &scale, limits)
}

/// Puts `s / scale` for `s`.
fn shrunk(mut stem: Stem, scale: &Number, limits: &Limits) -> Result<Stem> {
    let factor = scale.inverse();
    stem.gamma = &stem.gamma * factor.power(stem.ramification as i64)?;
    for (exponent, value) in &mut stem.terms {
        limits.check()?;
        *value = &*value * factor.power(*exponent as i64)?;
    }
    Ok(stem)
}

/// A product of powers of coefficients that scales as `s` does. Dividing by it undoes whatever scale the tree chose.
fn monomial_of_weight_one(stem: &Stem) -> Result<Number> {
    let (mut weight, mut monomial) = (stem.ramification as i64, stem.gamma.clone());
    for (exponent, value) in &stem.terms {
        let bezout = weight.extended_gcd(&(*exponent as i64));
        if bezout.gcd < weight {
            (weight, monomial) = (bezout.gcd, monomial.power(bezout.x)? * value.power(bezout.y)?);
        }
    }
    Ok(monomial)
}

/// A root of `value` whose degree is the product of the `primes`, if one is found in the field.
fn root(field: &NumberField, primes: &[u64], value: &Number, limits: &Limits) -> Result<Option<Number>> {
    if primes.is_empty() || value.is_one() {
        return Ok(Some(value.clone()));
    }
    let (prime, others) = (primes[0], &primes[1..]);
    if *field != NumberField::RATIONALS && prime * field.degree() as u64 > MAX_NORM_DEGREE {
        return Ok(None);
    }
    for candidate in field.nth_roots(prime, value, limits)? {
        if let Some(found) = root(field, others, &candidate, limits)? {
            return Ok(Some(found));
        }
    }
    Ok(None)
}

/// A product `c` of powers of small primes that makes the `value / c^weight` small, and integers if that costs little.
pub fn shrinking_scale(weighted: &[(u64, Rat)], limits: &Limits) -> Result<Rat> {
    let mut scale = Rat::one();
    for prime in std::iter::once(2).chain(Prime::small().take(SMALL_PRIMES).map(|prime| prime.0)) {
        let mut orders = Vec::new();
        for (weight, value) in weighted.iter().filter(|entry| !entry.1.is_zero()) {
            let order = valuation(value.numerator(), prime, limits)? - valuation(value.denominator(), prime, limits)?;
            orders.push((*weight as i64, order));
        }
        let integral = orders.iter().map(|(weight, order)| order.div_euclid(*weight)).min().unwrap_or(0);
        let size = |power: &i64| orders.iter().map(|(weight, order)| (order - weight * power).abs()).max();
        let power = [integral, integral + 1].into_iter().min_by_key(size).unwrap_or(0);
        scale = scale * Rat::integer(prime).power(power)?;
    }
    Ok(scale)
}

fn valuation(value: &Int, prime: u64, limits: &Limits) -> Result<i64> {
    let (mut rest, mut count) = (value.clone(), 0);
    while rest.residue(prime) == 0 {
        limits.check()?;
        (rest, count) = (rest.divided_exactly(&Int::from(prime)), count + 1);
    }
    Ok(count)
}
