//! A real root, and quotients of polynomials there, to any precision. Newton's method guesses, and signs confirm.

use crate::algebra::{Ball, Rat, RealRoot, Univariate};
use crate::{Limits, Result, check_number_size};

/// The most with which intervals stay in machine words.
pub const FIRST_BITS: i64 = 62;
/// So many of the bits that are asked for may be lost.
const SLACK: i64 = 16;
const NEWTON_STEPS: usize = 10;

/// Keeps what it has found out about the root between calls.
pub struct Approximation {
    root: RealRoot,
    guess: Ball,
    /// The precision that has proved necessary.
    bits: i64,
    /// Holds the root, at that precision.
    enclosure: Option<Ball>,
}

impl Approximation {
    pub fn new(root: RealRoot) -> Self {
        Self { guess: middle(&root, FIRST_BITS), root, bits: FIRST_BITS, enclosure: None }
    }

    /// Right in nearly `bits` leading bits.
    pub fn root(&mut self, bits: i64, limits: &Limits) -> Result<Ball> {
        loop {
            let ball = self.enclosure(bits, limits)?;
            if ball.accuracy() >= bits - SLACK {
                return Ok(ball);
            }
            self.double_precision()?;
        }
    }

    /// Right in nearly `bits` leading bits, with `None` for zero. No other polynomial may vanish at the root.
    pub fn quotients<'a>(
        &mut self,
        numerators: impl Iterator<Item = &'a Univariate> + Clone,
        denominator: &Univariate,
        bits: i64,
        limits: &Limits,
    ) -> Result<Vec<Option<Ball>>> {
        loop {
            let root = self.enclosure(bits, limits)?;
            let value =
                |polynomial: &Univariate| root.put_into(&Ball::all(polynomial.coefficients(), self.bits), self.bits);
            let divisor = value(denominator);
            let quotient = |numerator: &'a Univariate| match numerator.is_zero() {
                true => Some(None),
                false => value(numerator).over(&divisor, bits).filter(|ball| ball.accuracy() >= bits - SLACK).map(Some),
            };
            if let Some(quotients) = numerators.clone().map(quotient).collect() {
                return Ok(quotients);
            }
            self.double_precision()?;
        }
    }

    fn double_precision(&mut self) -> Result<()> {
        (self.bits, self.enclosure) = (2 * self.bits, None);
        check_number_size(self.bits as u64)
    }

    /// Computed with at least `bits` bits.
    fn enclosure(&mut self, bits: i64, limits: &Limits) -> Result<Ball> {
        if self.bits < bits {
            (self.bits, self.enclosure) = (bits, None);
        }
        loop {
            limits.check()?;
            self.enclosure = self.enclosure.take().or_else(|| self.by_newton());
            if let Some(ball) = &self.enclosure {
                return Ok(ball.clone());
            }
            // Either the start was too far off, or the terms cancel in all their bits.
            self.root.refine(self.bits / 4 - self.root.bounds().0.log2(), limits)?;
            self.double_precision()?;
            self.guess = middle(&self.root, self.bits);
        }
    }

    fn by_newton(&mut self) -> Option<Ball> {
        let bits = self.bits;
        let RealRoot::Irrational { minimal, lower, upper } = &self.root else {
            return Some(Ball::of(self.root.bounds().0, bits));
        };
        let (polynomial, derivative) =
            (Ball::all(minimal.coefficients(), bits), Ball::all(minimal.derivative().coefficients(), bits));
        for _ in 0..NEWTON_STEPS {
            let step = self.guess.put_into(&polynomial, bits).over(&self.guess.put_into(&derivative, bits), bits)?;
            let next = self.guess.minus(&step, bits).without_radius();
            if step.accuracy() < 2 || step.is_negligible_beside(&self.guess, bits) {
                let ball = next.widened(&step.halved(-2), bits);
                let [left, right] = ball.ends();
                let sign_at = |end: &Ball| end.put_into(&polynomial, bits).sign().ok();
                let is_inside = left.minus(&Ball::of(lower, bits), bits).sign().ok()? > 0
                    && right.minus(&Ball::of(upper, bits), bits).sign().ok()? < 0;
                self.guess = next;
                return (is_inside && sign_at(&left)? * sign_at(&right)? < 0).then_some(ball);
            }
            self.guess = next;
        }
        None
    }
}

fn middle(root: &RealRoot, bits: i64) -> Ball {
    let (lower, upper) = root.bounds();
    Ball::of(lower, bits).plus(&Ball::of(upper, bits), bits).halved(1).without_radius()
}

/// A quotient of two polynomials at `root`, right in at least 45 leading bits.
pub fn approximate(root: &RealRoot, [numerator, denominator]: [&Univariate; 2], limits: &Limits) -> Result<Rat> {
    let numerators = std::iter::once(numerator);
    let mut values = Approximation::new(root.clone()).quotients(numerators, denominator, FIRST_BITS, limits)?;
    Ok(values.pop().flatten().map_or_else(Rat::zero, |value| value.middle()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn newton_agrees_with_bisection_on_roots_that_nearly_coincide() {
        let limits = Limits::new();
        for (degree, scale) in [(3, 2i64), (7, 10), (12, 1000), (25, 3)] {
            // Mignotte's polynomial has two roots very near 1 / scale.
            let near = Univariate::from_integers([-2, 4 * scale, -2 * scale * scale]);
            for root in RealRoot::all(&(Univariate::binomial(degree, &Rat::zero()) + near), &limits).unwrap() {
                for bits in [FIRST_BITS, 300] {
                    let found = Approximation::new(root.clone()).root(bits, &limits).unwrap().middle();
                    let error = &found - root.clone().narrow(bits);
                    assert!(error.abs() <= found.abs().shifted(SLACK + 2 - bits));
                }
            }
        }
    }
}
