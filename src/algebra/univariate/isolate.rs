//! Finds the real roots of an irreducible polynomial, and the values of other polynomials at them.

use super::real_root::{INTERVAL_BITS, RealRoot, mirrored, scaled_value, sign_at};
use crate::algebra::{Ball, Int, Rat, Ring, Univariate};
use crate::{Limits, Result, check_number_size};

/// Enough for a sign unless the terms of a value nearly cancel.
pub const FIRST_PRECISION: i64 = 60;

impl RealRoot {
    /// All real roots, rising. Their intervals do not overlap, and depend on the polynomial alone.
    pub fn all(irreducible: &Univariate, limits: &Limits) -> Result<Vec<Self>> {
        if irreducible.degree() == 1 {
            return Ok(vec![Self::Rational(irreducible.only_root())]);
        }
        let minimal = irreducible.primitive();
        let mut roots: Vec<_> = positive_roots(&mirrored(&minimal), limits)?.iter().rev().map(Self::negated).collect();
        roots.extend(positive_roots(&minimal, limits)?);
        Ok(roots)
    }

    /// The root of `irreducible` that lies in all the intervals that `enclose` gives for rising precisions.
    pub fn identified(
        irreducible: &Univariate,
        mut enclose: impl FnMut(i64) -> Result<(Rat, Rat)>,
        limits: &Limits,
    ) -> Result<Self> {
        let (mut roots, mut bits) = (Self::all(irreducible, limits)?, 2 * INTERVAL_BITS);
        while roots.len() > 1 {
            let (lower, upper) = enclose(bits)?;
            roots.retain(|root| *root.bounds().0 <= upper && lower <= *root.bounds().1);
            bits *= 2;
        }
        Ok(roots.pop().expect("the number is a real root"))
    }

    /// Shrinks the interval to a width of at most `2^-bits`, by Abbott's quadratic interval refinement.
    pub fn refine(&mut self, bits: i64, limits: &Limits) -> Result<()> {
        let Self::Irrational { minimal, lower, upper } = self else { return Ok(()) };
        let mut gain = 2;
        loop {
            let width = &*upper - &*lower;
            let missing = width.log2() + 1 + bits;
            if missing <= 0 {
                return Ok(());
            }
            limits.check()?;
            gain = gain.min(missing);
            let denominator = Rat::common_denominator([&*lower, &*upper]);
            let [left, right] =
                [&*lower, &*upper].map(|end| scaled_value(minimal, &end.numerator_over(&denominator), &denominator));
            // The secant guesses which of 2^gain cells holds the root.
            let cell = left.abs().shifted(gain) / (left.abs() + right.abs());
            let [start, end] = [cell.clone(), cell + Int::ONE].map(|k| &*lower + width.times(k).shifted(-gain));
            if sign_at(minimal, &start) != left.sign() {
                (*upper, gain) = (start, (gain / 2).max(1));
            } else if sign_at(minimal, &end) == left.sign() {
                (*lower, gain) = (end, (gain / 2).max(1));
            } else {
                (*lower, *upper, gain) = (start, end, 2 * gain);
            }
        }
    }

    /// Bounds on `polynomial` at this number that agree in about `bits` leading bits, and so in sign.
    ///
    /// The polynomial must be of lower degree than the minimal one, which makes the test for zero exact.
    pub fn enclose(&mut self, polynomial: &Univariate, bits: i64, limits: &Limits) -> Result<(Rat, Rat)> {
        if polynomial.degree() == 0 {
            return Ok((polynomial.coefficient(0), polynomial.coefficient(0)));
        }
        let mut precision = FIRST_PRECISION;
        loop {
            check_number_size(precision as u64)?;
            self.refine(precision, limits)?;
            let (lower, upper) = self.bounds();
            let value = Ball::between(&(lower.clone(), upper.clone()), precision)
                .put_into(&Ball::all(polynomial.coefficients(), precision), precision);
            if value.accuracy() > bits + 1 {
                return Ok(value.ends().map(|end| end.middle()).into());
            }
            precision *= 2;
        }
    }
}

/// Bisection with Descartes's rule of signs. No rational number is a root.
fn positive_roots(minimal: &Univariate, limits: &Limits) -> Result<Vec<RealRoot>> {
    let (degree, top) = (minimal.degree() as i64, minimal.leading().log2());
    let sizes = (0..degree).zip(minimal.coefficients()).filter(|term| term.1.sign() < 0);
    // Kioustelidis's bound: twice the largest root of a negative coefficient over the leading one.
    let Some(size) = sizes.map(|(k, c)| (c.log2() + 1 - top).div_euclid(degree - k) + 2).max() else {
        return Ok(Vec::new());
    };
    let shrunk = (0..).zip(minimal.coefficients()).map(|(k, c)| c.numerator().shifted(k * size - degree * size.min(0)));
    // Each entry stands for the interval from `cell` to `cell + 1` times `2^scale`, mapped to that from 0 to 1.
    let (mut pending, mut roots) = (vec![(shrunk.collect::<Vec<Int>>(), Int::ZERO, size)], Vec::new());
    while let Some((polynomial, cell, scale)) = pending.pop() {
        match sign_changes(&shifted_by_one(polynomial.iter().rev().cloned().collect(), limits)?) {
            0 => {}
            1 => {
                let [lower, upper] = [cell.clone(), cell + Int::ONE].map(|end| Rat::whole(end).shifted(scale));
                let mut root = RealRoot::Irrational { minimal: minimal.clone(), lower, upper };
                root.narrow_within(INTERVAL_BITS, limits)?;
                roots.push(root);
            }
            _ => {
                let left: Vec<Int> = (0..).zip(&polynomial).map(|(k, c)| c.shifted(degree - k)).collect();
                pending.push((shifted_by_one(left.clone(), limits)?, cell.shifted(1) + Int::ONE, scale - 1));
                pending.push((left, cell.shifted(1), scale - 1));
            }
        }
    }
    Ok(roots)
}

fn shifted_by_one(mut coefficients: Vec<Int>, limits: &Limits) -> Result<Vec<Int>> {
    for done in 1..coefficients.len() {
        limits.check()?;
        for power in (done..coefficients.len()).rev() {
            let (low, high) = coefficients.split_at_mut(power);
            low[power - 1].add_assign(&high[0]);
        }
    }
    Ok(coefficients)
}

fn sign_changes(coefficients: &[Int]) -> usize {
    let signs: Vec<i32> = coefficients.iter().map(Int::sign).filter(|&sign| sign != 0).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `(t - 1)(t - 2)...(t - count)` moved by a hair, at a scale; it stays real-rooted and has no rational root.
    fn near_integers(count: i32, scale: &Rat) -> Univariate {
        let factor = |k: i32| Univariate::new(vec![Rat::integer(count / 2 - k) + Rat::one().over(2), scale.inverse()]);
        let product = (1..=count).fold(Univariate::from_integers([1]), |product, k| product * factor(k));
        product + Univariate::constant(Rat::one().over(1_000_003))
    }

    #[test]
    fn planted_real_roots_are_isolated_in_order_at_any_scale() {
        for (count, shift) in [(2, 0), (7, 0), (12, 300), (9, -300)] {
            let scale = Rat::one().shifted(shift);
            let mut roots = RealRoot::all(&near_integers(count, &scale), &Limits::new()).unwrap();
            assert_eq!(roots.len(), count as usize);
            for (k, root) in (1..).zip(&mut roots) {
                let planted = Rat::integer(k - count / 2) - Rat::one().over(2);
                assert!((root.narrow(30) / &scale - planted).abs() < Rat::one().over(1000));
            }
        }
        assert_eq!(RealRoot::all(&Univariate::from_integers([1, -1, 1]), &Limits::new()).unwrap(), []);
    }

    #[test]
    fn a_value_whose_terms_nearly_cancel_gets_its_sign() {
        // Pell's equation: p - q sqrt(2) is (1 - sqrt(2))^n.
        let mut root = RealRoot::all(&Univariate::from_integers([-2, 0, 1]), &Limits::new()).unwrap().remove(1);
        let (mut p, mut q) = (Int::ONE, Int::ONE);
        for n in 1..400 {
            let value = Univariate::from_integers([p.clone(), -&q]);
            let (lower, upper) = root.enclose(&value, 10, &Limits::new()).unwrap();
            assert_eq!([lower.sign(), upper.sign()], [if n % 2 == 0 { 1 } else { -1 }; 2]);
            (p, q) = (&p + q.shifted(1), p + q);
        }
    }
}
