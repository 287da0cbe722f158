//! Minimal polynomials, roots and factors within a number field.

use super::{Algebraic, Number, NumberField};
use crate::algebra::{Prime, Scalars, Univariate};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

/// Of the polynomial over Q that is factored to find a root of a binomial.
const MAX_NORM_DEGREE: u64 = 4096;
/// Before anything is factored, so many primes with an ideal of degree 1 may show that there is no root.
const WITNESSES: usize = 16;
/// They are sought among so many.
const PRIMES_TRIED: usize = 100;

impl NumberField {
    /// Over Q, with coprime integer coefficients.
    pub fn minimal_polynomial_of(&self, value: &Number, limits: &Limits) -> Result<Univariate> {
        let characteristic = self.norm(&Univariate::binomial(1, value), limits)?;
        Ok(characteristic.squarefree_parts(limits)?.swap_remove(0).0.primitive())
    }

    /// The `n`-th roots of a `value` that is not zero, for a prime `n` or 4; over Q a positive one first.
    pub fn nth_roots(&self, n: u64, value: &Number, limits: &Limits) -> Result<Vec<Number>> {
        if self.galois().is_some() {
            let factors = self.irreducible_factors(&Univariate::binomial(n as usize, value), limits)?;
            return Ok(factors.iter().filter(|factor| factor.degree() == 1).map(Univariate::only_root).collect());
        }
        let rational = value.to_rational();
        if let Some(root) = rational.as_ref().and_then(|c| c.exact_root(n as u32)) {
            let root = Number::from_rational(&root);
            return Ok(self.roots_of_unity(n, limits)?.iter().map(|unit| unit * &root).collect());
        }
        let norm = match rational {
            Some(rational) => rational.power(self.degree() as i64)?,
            None => self.norm(&Univariate::binomial(1, &-value), limits)?.coefficient(0),
        };
        if norm.exact_root(n as u32).is_none() || self.is_plainly_no_power(value, n, limits)? {
            return Ok(Vec::new());
        }
        self.factored_roots(n, value, limits)
    }

    /// Those whose order divides a prime `n` or 4; the first is 1.
    fn roots_of_unity(&self, n: u64, limits: &Limits) -> Result<Vec<Number>> {
        // With a primitive one in the field, every prime ideal of degree 1 has one too.
        let primes = Prime::small().filter(|prime| prime.0 % n > 1);
        if n == 2
            || !(self.degree() as u64).is_multiple_of(if n == 4 { 2 } else { n - 1 })
            || self.has_ideal_where(primes, |_, _| true, limits)?
        {
            return Ok([1, -1].into_iter().take(2 - n as usize % 2).map(Number::integer).collect());
        }
        let mut roots = self.factored_roots(n, &Number::one(), limits)?;
        roots.arrange_by_key(|root| !root.is_one());
        Ok(roots)
    }

    /// True only if `value` is no `n`-th power: it is none modulo some small prime ideal of degree 1.
    fn is_plainly_no_power(&self, value: &Number, n: u64, limits: &Limits) -> Result<bool> {
        let is_no_power = |prime: Prime, root: u64| {
            let numerator = prime.evaluate(&prime.reduce(value.numerator().coordinates()), root);
            let scale = prime.power(prime.of_integer(value.denominator()), n - 1);
            prime.power(prime.times(numerator, scale), (prime.0 - 1) / n) > 1
        };
        self.has_ideal_where((1..1 << 31).step_by(n as usize).filter_map(Prime::new), is_no_power, limits)
    }

    /// Whether `test` holds for one of the first `primes` and a simple root of the minimal polynomial.
    /// At such a root, every algebraic integer of the field has a residue.
    fn has_ideal_where(
        &self,
        primes: impl Iterator<Item = Prime>,
        test: impl Fn(Prime, u64) -> bool,
        limits: &Limits,
    ) -> Result<bool> {
        let Some(minimal) = self.minimal_polynomial() else { return Ok(false) };
        let (minimal, mut tried) = (minimal.primitive_coefficients(), 0);
        for prime in primes.take(PRIMES_TRIED) {
            let image = prime.reduce(&minimal);
            let (slope, mut roots) = (prime.derivative(&image), prime.roots(&image, 1, limits)?);
            roots.retain(|&root| prime.evaluate(&slope, root) != 0);
            if roots.iter().any(|&root| test(prime, root)) {
                return Ok(true);
            }
            tried += usize::from(!roots.is_empty());
            if tried == WITNESSES {
                break;
            }
        }
        Ok(false)
    }

    fn factored_roots(&self, n: u64, value: &Number, limits: &Limits) -> Result<Vec<Number>> {
        if n * self.degree() as u64 > MAX_NORM_DEGREE {
            return Err(Error::limit(format_args!("a root of degree {n} would have to be sought in a number field")));
        }
        self.roots(&Univariate::binomial(n as usize, value), limits)
    }

    /// The distinct monic irreducible factors, by rising degree.
    pub fn irreducible_factors(
        &self,
        polynomial: &Univariate<Algebraic>,
        limits: &Limits,
    ) -> Result<Vec<Univariate<Algebraic>>> {
        if *self == Self::RATIONALS
            && let Some(rational) = polynomial.to_rational()
        {
            return Ok(rational.irreducible_factors(limits)?.iter().map(Univariate::from_rational).collect());
        }
        let mut factors = Vec::new();
        for (part, _) in self.squarefree_parts(polynomial, limits)? {
            factors.extend(self.factor(&part, limits)?);
        }
        factors.arrange_by_key(Univariate::degree);
        Ok(factors)
    }

    /// The roots in this field of a polynomial without repeated ones.
    pub fn roots(&self, squarefree: &Univariate<Algebraic>, limits: &Limits) -> Result<Vec<Number>> {
        let factors = self.factor(squarefree, limits)?;
        Ok(factors.iter().filter(|factor| factor.degree() == 1).map(Univariate::only_root).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_rule_out_most_powers_and_never_a_true_one() {
        let (field, root) = NumberField::with_root_of(&Univariate::from_integers([-12, 0, 0, 5]));
        let bases: Vec<Number> = (1..40).map(|k| (&root * &root).over(k) + Number::integer(k - 20)).collect();
        for n in [2, 3, 4, 7] {
            let ruled_out = |value: &Number| field.is_plainly_no_power(value, n, &Limits::new()).unwrap();
            assert!(bases.iter().all(|base| !ruled_out(&base.power(n as i64).unwrap())));
            assert!(bases.iter().filter(|base| ruled_out(base)).count() > 37);
        }
    }

    #[test]
    fn the_roots_of_a_rational_power_are_those_that_factoring_finds() {
        let limits = Limits::new();
        for minimal in [&[1, 1, 1][..], &[1, 0, 1], &[-1, -1, 1], &[1, 0, -1, 0, 1], &[1; 5], &[108, 0, 0, 0, 0, 0, 1]]
        {
            let (field, _) = NumberField::with_root_of(&Univariate::from_integers(minimal.iter().copied()));
            for n in [2, 3, 4, 5] {
                let value = Number::integer(-2).over(3).power(n as i64).unwrap();
                let (quick, plain) = (field.nth_roots(n, &value, &limits), field.factored_roots(n, &value, &limits));
                let (quick, plain) = (quick.unwrap(), plain.unwrap());
                assert!(quick.len() == plain.len() && plain.iter().all(|root| quick.contains(root)));
            }
        }
    }
}
