//! Greatest common divisors over a number field from their images modulo primes, after Encarnación.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::algebra::{Algebraic, Int, Number, Prime, Primes, Rat, ResidueRing, Residues, Scalars, Univariate};
use crate::{Limits, Result};

/// A polynomial over a residue ring.
type ResiduePolynomial = Vec<Vec<u64>>;

/// The minimal polynomial of the field's generator, unless all coefficients are rational.
pub fn modulus_of(polynomial: &Univariate<Algebraic>) -> Option<&Arc<[Int]>> {
    polynomial.coefficients().iter().find_map(|value| match value.numerator() {
        Algebraic::Proper(modulus, _) => Some(modulus),
        _ => None,
    })
}

/// Monic, for polynomials that are not zero. Guessed from primes, confirmed by division.
pub fn gcd(pair: [&Univariate<Algebraic>; 2], modulus: &Arc<[Int]>, limits: &Limits) -> Result<Univariate<Algebraic>> {
    let width = modulus.len() - 1;
    let image = |prime: Prime| {
        let padded = |value: Vec<u64>| value.into_iter().chain(std::iter::repeat(0)).take(width);
        Ok(match gcd_modulo(pair, &ResidueRing::new(prime, prime.reduce(modulus)), limits)? {
            None => Residues::Unlucky,
            Some(gcd) if gcd.len() == 1 => Residues::Settle(Univariate::constant(Number::one())),
            Some(gcd) => Residues::Of(Reverse(gcd.len()), gcd.into_iter().flat_map(padded).collect()),
        })
    };
    let input = pair.map(|polynomial| polynomial.coefficients()[0].numerator().coordinates());
    Primes::drawn(&(input, modulus), limits).lift(image, |_, remainders| {
        let fractions = precise!(remainders.fractions(limits)?);
        let guess = Univariate::new(fractions.chunks(width).map(|parts| number(modulus, parts)).collect());
        Ok((divides(&guess, pair[0], limits)? && divides(&guess, pair[1], limits)?).then_some(guess))
    })
}

fn number(modulus: &Arc<[Int]>, coordinates: &[Rat]) -> Number {
    let length = coordinates.iter().rposition(|value| !value.is_zero()).unwrap_or(0) + 1;
    if length == 1 {
        return Number::from_rational(&coordinates[0]);
    }
    let denominator = Rat::common_denominator(coordinates);
    let numerators = coordinates[..length].iter().map(|value| value.numerator_over(&denominator)).collect();
    Number::new(Algebraic::Proper(Arc::clone(modulus), numerators), denominator)
}

fn divides(monic: &Univariate<Algebraic>, dividend: &Univariate<Algebraic>, limits: &Limits) -> Result<bool> {
    let mut rest = dividend.coefficients().to_vec();
    while let Some(shift) = rest.len().checked_sub(monic.degree() + 1) {
        let factor = rest.pop().expect("the divisor is not empty");
        for (total, coefficient) in rest[shift..].iter_mut().zip(monic.coefficients()) {
            limits.check()?;
            *total = &*total - &factor * coefficient;
        }
    }
    Ok(rest.iter().all(Number::is_zero))
}

/// The monic gcd, whose degree is at least the true one; `None` if the prime is of no use.
fn gcd_modulo(
    pair: [&Univariate<Algebraic>; 2],
    ring: &ResidueRing,
    limits: &Limits,
) -> Result<Option<ResiduePolynomial>> {
    let [Some(mut a), Some(mut b)] = pair.map(|polynomial| image(polynomial, ring.prime)) else { return Ok(None) };
    if !ring.prime.is_squarefree(ring.modulus(), limits)? {
        return Ok(None);
    }
    while let Some(leading) = b.last() {
        let Some(inverse) = ring.inverse(leading, limits)? else { return Ok(None) };
        b.iter_mut().for_each(|value| *value = ring.times(value, &inverse));
        while let Some(shift) = a.len().checked_sub(b.len()) {
            limits.check()?;
            let factor = a.pop().expect("the divisor is not empty");
            for (total, value) in a[shift..].iter_mut().zip(&b) {
                ring.add_multiple(total, ring.prime.0 - 1, &ring.times(&factor, value));
            }
        }
        while a.pop_if(|value| value.is_empty()).is_some() {}
        std::mem::swap(&mut a, &mut b);
    }
    Ok(Some(a))
}

/// `None` if the prime divides a denominator or the leading coefficient.
fn image(polynomial: &Univariate<Algebraic>, prime: Prime) -> Option<ResiduePolynomial> {
    let residue = |value: &Number| {
        let inverse = prime.inverse(prime.of_integer(value.denominator()));
        (inverse != 0).then(|| prime.scaled(&prime.reduce(value.numerator().coordinates()), inverse))
    };
    let image: ResiduePolynomial = polynomial.coefficients().iter().map(residue).collect::<Option<_>>()?;
    image.last().is_some_and(|leading| !leading.is_empty()).then_some(image)
}

#[cfg(test)]
mod tests {
    use super::super::tests::random_polynomial;
    use super::*;
    use crate::algebra::field::NumberField;

    #[test]
    fn modular_gcd_agrees_with_euclid() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(14), Limits::new().with_first_primes(&[i32::MAX as u64]));
        for round in 0..60 {
            let (_, root) = NumberField::with_root_of(&Univariate::binomial(2 + round % 4, &Rat::integer(2).over(3)));
            // The first prime is unlucky for some.
            let size = [3, 1 << 40][round % 2];
            let scale = Number::integer([1, i32::MAX][round % 3 / 2]);
            let mut number = || Univariate::from_rational(&random_polynomial(&mut rng, 3, size)).evaluate(&root);
            let [a, b, common] =
                [3, 4, 1 + round % 4].map(|terms| Univariate::new((0..terms).map(|_| number()).collect()));
            let (a, b) = (&a * &common, (a + b.scaled(&scale)) * &common);
            assert_eq!(gcd([&a, &b], modulus_of(&a).unwrap(), &limits), a.euclid(&b, &limits));
        }
    }
}
