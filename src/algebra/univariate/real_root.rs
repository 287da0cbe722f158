//! Real algebraic numbers: a minimal polynomial and an interval with one root.

use crate::algebra::{Int, Rat, Ring, Univariate};
use crate::{Error, Limits, MAX_TERMS, Result, check_number_size};

/// Intervals are narrowed to about this many leading bits, so that they read as values.
pub const INTERVAL_BITS: i64 = 8;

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
        check_number_size(shift.unsigned_abs() * degree)?;
        let floor = radicand.floor_of_root(degree as u32, shift);
        let [lower, upper] = [floor.clone(), floor + Int::ONE].map(|end| Rat::whole(end).shifted(-shift));
        let mut minimal = vec![Int::ZERO; degree as usize + 1];
        (minimal[0], minimal[degree as usize]) = (-radicand.numerator(), radicand.denominator().clone());
        Ok(Irrational { minimal: Univariate::from_integers(minimal), lower, upper })
    }

    /// The distinct real roots of an even polynomial. The square roots of the rising `separators`
    /// must cut the positive numbers into open intervals with at most one root each.
    pub fn separated(even: &Univariate, separators: &[Rat], limits: &Limits) -> Result<Vec<Self>> {
        let mut roots = Vec::new();
        for factor in even.irreducible_factors(limits)? {
            if factor.degree() == 1 {
                roots.push(Rational(factor.only_root()));
                continue;
            }
            // The negative roots are the positive ones of this or another factor, mirrored.
            for root in positive_roots(&factor.primitive(), separators, limits)? {
                roots.extend([root.negated(), root]);
            }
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

    /// With coprime integer coefficients.
    pub fn minimal_polynomial(&self) -> Univariate {
        match self {
            Rational(value) => Univariate::binomial(1, value).primitive(),
            Irrational { minimal, .. } => minimal.clone(),
        }
    }

    /// It holds this number and no other root of its minimal polynomial.
    pub fn open_interval(&self) -> [Rat; 2] {
        match self {
            Rational(value) => [value - Rat::one(), value + Rat::one()],
            Irrational { lower, upper, .. } => [lower.clone(), upper.clone()],
        }
    }

    /// Whether the two are one number, whatever their intervals are.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let [lower, upper] = other.open_interval();
        self.minimal_polynomial() == other.minimal_polynomial() && self.compare(&lower) > 0 && self.compare(&upper) < 0
    }

    /// The sign of `self - value`.
    pub fn compare(&self, value: &Rat) -> i32 {
        match self {
            Rational(own) => (own - value).sign(),
            Irrational { lower, .. } if value <= lower => 1,
            Irrational { upper, .. } if upper <= value => -1,
            Irrational { minimal, lower, .. } => sign_at(minimal, value) * sign_at(minimal, lower),
        }
    }

    /// The sign of `self^2 - value`.
    pub fn square_minus(&self, value: &Rat) -> i32 {
        let (lower, upper) = self.bounds();
        let (inner, outer) = if self.sign() < 0 { (upper, lower) } else { (lower, upper) };
        let signs = [inner, outer].map(|end| (end * end - value).sign());
        match self {
            Irrational { minimal, .. } if signs == [-1, 1] => {
                sign_at_square_root(minimal, value, self.sign()) * sign_at(minimal, inner)
            }
            _ => (signs[0] + signs[1]).signum(),
        }
    }

    /// They order numbers whose intervals do not overlap.
    pub fn bounds(&self) -> (&Rat, &Rat) {
        match self {
            Rational(value) => (value, value),
            Irrational { lower, upper, .. } => (lower, upper),
        }
    }

    pub fn halve(&mut self) {
        if let Irrational { minimal, lower, upper } = self {
            // Over many binary orders, halving the exponent is faster.
            let middle = match (lower.log2(), upper.log2()) {
                (low, high) if high - low > 3 && lower.sign() > 0 => Rat::one().shifted((low + high) / 2),
                _ => (&*lower + &*upper).over(2),
            };
            let end = if sign_at(minimal, &middle) == sign_at(minimal, lower) { lower } else { upper };
            *end = middle;
        }
    }

    /// A rational number that agrees with this one in about the leading `bits` bits.
    pub fn narrow(&mut self, bits: i64) -> Rat {
        self.narrow_within(bits, &Limits::new()).expect("there is no limit")
    }

    pub fn narrow_within(&mut self, bits: i64, limits: &Limits) -> Result<Rat> {
        loop {
            let (lower, upper) = self.bounds();
            if (upper - lower).shifted(bits) <= lower.abs().min(upper.abs()) {
                return Ok(lower.clone());
            }
            limits.check()?;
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
pub(super) fn mirrored(polynomial: &Univariate) -> Univariate {
    let mut odd = polynomial.degree().is_multiple_of(2);
    polynomial.map(|coefficient| {
        odd = !odd;
        if odd { -coefficient } else { coefficient.clone() }
    })
}

/// `denominator^degree` times the value at a fraction. For integer coefficients; avoids the gcds of rational arithmetic.
pub(super) fn scaled_value(polynomial: &Univariate, numerator: &Int, denominator: &Int) -> Int {
    let (mut value, mut scale) = (Int::ZERO, Int::ONE);
    for coefficient in polynomial.coefficients().iter().rev() {
        value = value * numerator;
        value.add_product(coefficient.numerator(), &scale);
        scale = scale * denominator;
    }
    value
}

pub(super) fn sign_at(polynomial: &Univariate, point: &Rat) -> i32 {
    scaled_value(polynomial, point.numerator(), point.denominator()).sign()
}

/// The sign at `side * sqrt(square)`, for a positive `square`.
fn sign_at_square_root(polynomial: &Univariate, square: &Rat, side: i32) -> i32 {
    let rest = polynomial.div_rem(&Univariate::binomial(2, square)).1;
    let (a, b) = (rest.coefficient(0), rest.coefficient(1).times(side));
    if a.sign() * b.sign() >= 0 {
        (a.sign() + b.sign()).signum()
    } else {
        a.sign() * (&a * &a - &b * &b * square).sign()
    }
}

/// Rational numbers on either side of `sqrt(square)` with no root of `minimal` between them, but that number itself.
fn brackets(minimal: &Univariate, square: &Rat, limits: &Limits) -> Result<[Rat; 2]> {
    if let Some(root) = square.exact_root(2) {
        return Ok([root.clone(), root]);
    }
    let sign = sign_at_square_root(minimal, square, 1);
    let mut bits = INTERVAL_BITS;
    loop {
        limits.check()?;
        let floor = square.floor_of_root(2, bits);
        let ends = [floor.clone(), floor + Int::ONE].map(|end| Rat::whole(end).shifted(-bits));
        if sign == 0 || ends.iter().all(|end| sign_at(minimal, end) == sign) {
            return Ok(ends);
        }
        bits *= 2;
    }
}

/// With at most one root between neighbouring points, changes of sign find them all.
fn positive_roots(minimal: &Univariate, separators: &[Rat], limits: &Limits) -> Result<Vec<RealRoot>> {
    // Cauchy's bound, widened to reach past the separators.
    let size = minimal.coefficients().iter().chain(separators).map(|value| value.log2().abs()).max().unwrap_or(0) + 4;
    let mut points = vec![Rat::one().shifted(-size)];
    for square in separators {
        points.extend(brackets(minimal, square, limits)?);
    }
    points.push(Rat::one().shifted(size));
    let signs: Vec<i32> = points.iter().map(|point| sign_at(minimal, point)).collect();
    let mut roots = Vec::new();
    for (ends, _) in points.windows(2).zip(signs.windows(2)).filter(|(_, signs)| signs[0] != signs[1]) {
        limits.check()?;
        let mut root = Irrational { minimal: minimal.clone(), lower: ends[0].clone(), upper: ends[1].clone() };
        root.narrow(INTERVAL_BITS);
        roots.push(root);
    }
    Ok(roots)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_close_to_a_separator_are_told_apart() {
        // The squares of the roots are 2, and 2 ± sqrt(3) / 10^50.
        let (two, offset) = (Rat::integer(2), Rat::integer(10).power(-100).unwrap().times(3));
        let close = Univariate::binomial(2, &offset).translated(&-&two) * Univariate::binomial(1, &two);
        let mut roots = RealRoot::separated(&close.inflated(2), std::slice::from_ref(&two), &Limits::new()).unwrap();
        roots.sort_by_key(|root| (root.sign(), root.square_minus(&two)));
        let found: Vec<_> = roots.iter().map(|root| (root.sign(), root.square_minus(&two))).collect();
        assert_eq!(found, [(-1, -1), (-1, 0), (-1, 1), (1, -1), (1, 0), (1, 1)]);
        assert!(roots[3].bounds().1 < roots[5].bounds().0);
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
