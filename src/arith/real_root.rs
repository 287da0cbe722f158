//! Real algebraic numbers: a minimal polynomial and an interval with one root.

use std::cmp::Ordering;

use super::{Int, Rat, Ring, Univariate};
use crate::error::{Error, Result};
use crate::limits::{Limits, MAX_TERMS, check_number_size};

/// Intervals are narrowed to about this many leading bits, so that they read as values.
const INTERVAL_BITS: i64 = 8;

/// Equal numbers that were built the same way have equal intervals.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RealRoot {
    Rational(Rat),
    /// The coefficients are coprime integers, and the interval does not contain 0.
    Irrational {
        minimal: Univariate,
        lower: Rat,
        upper: Rat,
    },
}
use RealRoot::{Irrational, Rational};

impl RealRoot {
    /// The non-negative root of `t^degree = radicand`.
    pub fn radical(mut degree: u64, mut radicand: Rat) -> Result<Self> {
        // By Capelli's theorem, what is left of the binomial is irreducible.
        for prime in prime_factors(degree) {
            if let Some(root) = radicand.exact_root(prime as u32) {
                (degree, radicand) = (degree / prime, root);
            }
        }
        if degree == 1 {
            return Ok(Rational(radicand));
        }
        check_field_degree(degree)?;
        // A binomial has one positive root, so few bits are no risk where many would be costly.
        let bits = if degree < 1000 { INTERVAL_BITS } else { 1 };
        let shift = bits - (radicand.log2() - 1).div_euclid(degree as i64);
        let exponent = shift * degree as i64;
        check_number_size(exponent.unsigned_abs())?;
        let scaled = radicand.numerator().shifted(exponent.max(0)) / radicand.denominator().shifted((-exponent).max(0));
        let floor = scaled.floor_root(degree as u32);
        let [lower, upper] = [floor.clone(), floor + Int::ONE].map(|end| Rat::whole(end).shifted(-shift));
        let mut minimal = vec![Int::ZERO; degree as usize + 1];
        (minimal[0], minimal[degree as usize]) = (-radicand.numerator(), radicand.denominator().clone());
        Ok(Irrational { minimal: Univariate::from_integers(minimal), lower, upper })
    }

    /// The distinct real roots of a non-zero polynomial.
    pub fn all_of(polynomial: &Univariate, limits: &Limits) -> Result<Vec<Self>> {
        let mut roots = Vec::new();
        for factor in polynomial.irreducible_factors(limits)? {
            if factor.degree() == 1 {
                roots.push(Rational(factor.only_root()));
                continue;
            }
            let minimal = factor.primitive();
            roots.extend(positive_roots(&minimal, limits)?);
            roots.extend(positive_roots(&mirrored(&minimal), limits)?.iter().map(Self::negated));
        }
        Ok(roots)
    }

    pub fn negated(&self) -> Self {
        match self {
            Rational(value) => Rational(-value),
            Irrational { minimal, lower, upper } => {
                Irrational { minimal: mirrored(minimal), lower: -upper, upper: -lower }
            }
        }
    }

    pub fn sign(&self) -> i32 {
        match self {
            Rational(value) => value.sign(),
            Irrational { lower, upper, .. } => (lower.sign() + upper.sign()).signum(),
        }
    }

    /// The sign of `self^2 - value`.
    pub fn square_minus(&self, value: &Rat) -> i32 {
        let mut root = if self.sign() < 0 { self.negated() } else { self.clone() };
        loop {
            let (lower, upper) = root.bounds();
            let signs = [lower, upper].map(|end| (end * end - value).sign());
            match &root {
                _ if signs[0] == signs[1] => return signs[0],
                Irrational { minimal, .. } if minimal.monic() == Univariate::binomial(2, value) => return 0,
                _ => root.halve(),
            }
        }
    }

    /// Orders by value.
    pub fn compare(&self, other: &Self) -> Ordering {
        if self == other || self.sign() != other.sign() {
            return self.sign().cmp(&other.sign());
        }
        let (mut a, mut b) = (self.clone(), other.clone());
        while a.bounds().1 >= b.bounds().0 && b.bounds().1 >= a.bounds().0 {
            a.halve();
            b.halve();
        }
        a.bounds().0.cmp(b.bounds().0)
    }

    fn bounds(&self) -> (&Rat, &Rat) {
        match self {
            Rational(value) => (value, value),
            Irrational { lower, upper, .. } => (lower, upper),
        }
    }

    fn halve(&mut self) {
        if let Irrational { minimal, lower, upper } = self {
            let middle = (&*lower + &*upper).over(2);
            let end = if sign_at(minimal, &middle) == sign_at(minimal, lower) { lower } else { upper };
            *end = middle;
        }
    }

    /// A rational number that agrees with this one in about the leading `bits` bits.
    pub fn narrow(&mut self, bits: i64) -> Rat {
        loop {
            let (lower, upper) = self.bounds();
            if (upper - lower).shifted(bits) <= lower.abs().min(upper.abs()) {
                return lower.clone();
            }
            self.halve();
        }
    }
}

pub fn check_field_degree(degree: u64) -> Result<()> {
    if degree > MAX_TERMS as u64 {
        return Err(Error::limit(format_args!("a modulus has degree {degree} over Q, more than {MAX_TERMS}")));
    }
    Ok(())
}

/// With multiplicity, rising.
pub fn prime_factors(mut n: u64) -> Vec<u64> {
    let (mut primes, mut divisor) = (Vec::new(), 2);
    while n > 1 {
        if divisor * divisor > n {
            divisor = n;
        }
        while n.is_multiple_of(divisor) {
            primes.push(divisor);
            n /= divisor;
        }
        divisor += 1;
    }
    primes
}

/// `±polynomial(-t)` with the same leading coefficient.
fn mirrored(polynomial: &Univariate) -> Univariate {
    let mut odd = polynomial.degree().is_multiple_of(2);
    polynomial.map(|coefficient| {
        odd = !odd;
        if odd { -coefficient } else { coefficient.clone() }
    })
}

/// For integer coefficients; avoids the gcds of rational arithmetic.
fn sign_at(polynomial: &Univariate, point: &Rat) -> i32 {
    let (mut value, mut scale) = (Int::ZERO, Int::ONE);
    for coefficient in polynomial.coefficients().iter().rev() {
        value = value * point.numerator();
        value.add_product(coefficient.numerator(), &scale);
        scale = scale * point.denominator();
    }
    value.sign()
}

/// Bisection with Descartes' rule of signs. An irreducible polynomial vanishes at no end point.
fn positive_roots(minimal: &Univariate, limits: &Limits) -> Result<Vec<RealRoot>> {
    let (degree, coefficients) = (minimal.degree(), minimal.coefficients());
    // Fujiwara's bound on the roots is 2^size.
    let ratio = |i: usize| (coefficients[i].log2() - coefficients[degree].log2() + 1).max(0) / (degree - i) as i64;
    let size = (0..degree).map(ratio).max().unwrap_or(0) + 2;
    let rescaled = |p: &Univariate, shift: i64| {
        let offset = (-shift).max(0) * degree as i64;
        let terms = p.coefficients().iter().zip(0..);
        Univariate::<Int>::from_integers(terms.map(|(c, power)| c.numerator().shifted(offset + power * shift)))
    };
    let mut roots = Vec::new();
    // Each polynomial has in (0, 1) the roots of `minimal` in its interval.
    let mut pending = vec![(rescaled(minimal, size), Rat::zero(), Rat::one().shifted(size))];
    while let Some((unit, lower, upper)) = pending.pop() {
        limits.check()?;
        let ray = Univariate::new(unit.coefficients().iter().rev().cloned().collect()).translated(&Rat::one());
        let signs: Vec<i32> = ray.coefficients().iter().map(Rat::sign).filter(|&sign| sign != 0).collect();
        match signs.windows(2).filter(|pair| pair[0] != pair[1]).count() {
            0 => {}
            1 => {
                let mut root = Irrational { minimal: minimal.clone(), lower, upper };
                root.narrow(INTERVAL_BITS);
                roots.push(root);
            }
            _ => {
                let (left, middle) = (rescaled(&unit, -1), (&lower + &upper).over(2));
                pending.push((left.translated(&Rat::one()), middle.clone(), upper));
                pending.push((left, lower, middle));
            }
        }
    }
    Ok(roots)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn close_roots_are_told_apart_and_ordered() {
        // Mignotte's t^6 - 2 (100 t - 1)^2 has two roots within 2e-8 of 1/100.
        let polynomial =
            Univariate::from_integers([-2, 400, -20000, 0, 0, 0, 1]) * Univariate::from_integers([-1, 100]);
        let mut roots = RealRoot::all_of(&polynomial, &Limits::new()).unwrap();
        roots.sort_by(RealRoot::compare);
        let square = Rat::one().over(10_000);
        assert_eq!(roots.iter().map(|root| root.square_minus(&square)).collect::<Vec<_>>(), [1, -1, 0, 1, 1]);
        assert_eq!(roots.iter().map(RealRoot::sign).collect::<Vec<_>>(), [-1, 1, 1, 1, 1]);
    }

    #[test]
    fn radicals_have_least_degree_and_lie_in_their_interval() {
        assert_eq!(RealRoot::radical(6, Rat::integer(64).over(729)).unwrap(), Rational(Rat::integer(2).over(3)));
        for radicand in [Rat::integer(8).over(125), Rat::integer(1000).power(40).unwrap().times(27)] {
            let Irrational { minimal, lower, upper } = RealRoot::radical(12, radicand.clone()).unwrap() else {
                panic!()
            };
            assert_eq!(minimal.degree(), 4);
            assert!(lower.power(12).unwrap() < radicand && radicand < upper.power(12).unwrap());
        }
    }
}
