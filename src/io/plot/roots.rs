//! The real roots of any polynomial over Q, and the way between fractions and floats.

use crate::algebra::{Approximation, Int, Prime, Rat, RealRoot, Univariate};
use crate::{Error, Limits, Result};

/// The distinct real roots of a polynomial, rising.
pub struct Roots {
    /// Each is larger by `offset`.
    moved: Vec<RealRoot>,
    offset: Rat,
}

impl Roots {
    /// None for the zero polynomial.
    pub fn of(polynomial: &Univariate, limits: &Limits) -> Result<Self> {
        if polynomial.degree() == 0 {
            return Ok(Self { moved: Vec::new(), offset: Rat::zero() });
        }
        let repeated = polynomial.gcd(&polynomial.derivative(), limits)?;
        let squarefree = polynomial.div_rem(&repeated).0.primitive_coefficients();
        // Bisection needs no irreducible polynomial, only one without a dyadic root. After this move it has none.
        let prime = Prime::small().find(|&prime| prime.reduce(&squarefree).len() == squarefree.len());
        let prime = Int::from(prime.ok_or_else(|| Error::internal("every prime divides a coefficient"))?.0);
        let moved = RealRoot::all(&with_roots_moved(&squarefree, &prime, limits)?, limits)?;
        let offset = Rat::one().over(prime);
        Ok(Self { moved, offset })
    }

    pub fn count(&self) -> usize {
        self.moved.len()
    }

    /// Those that may lie from `lower` to `upper`, each within `2^-bits`.
    pub fn between(mut self, lower: &Rat, upper: &Rat, bits: i64, limits: &Limits) -> Result<Vec<Rat>> {
        let (lower, upper) = (lower + &self.offset, upper + &self.offset);
        self.moved.retain(|root| lower <= *root.bounds().1 && *root.bounds().0 <= upper);
        self.all(bits, limits)
    }

    /// Each within `2^-bits`.
    pub fn all(self, bits: i64, limits: &Limits) -> Result<Vec<Rat>> {
        let value = |root: RealRoot| {
            // Some leading bits stand before the point, and some last ones are lost.
            let precision = (bits + root.bounds().0.log2() + 20).max(62);
            Ok(Approximation::new(root).root(precision, limits)?.middle() - &self.offset)
        };
        self.moved.into_iter().map(value).collect()
    }

    /// A number strictly between each two neighbours, and one beyond each end; just 0 if there is no root.
    pub fn separators(&self) -> Vec<Rat> {
        let (Some(first), Some(last)) = (self.moved.first(), self.moved.last()) else { return vec![Rat::zero()] };
        let between = self.moved.windows(2).map(|pair| (pair[0].bounds().1 + pair[1].bounds().0).over(2));
        let moved = [first.bounds().0 - Rat::one()].into_iter().chain(between).chain([last.bounds().1 + Rat::one()]);
        moved.map(|value| value - &self.offset).collect()
    }
}

/// A multiple of `p(t - 1 / divisor)`, by Horner's rule in `divisor * t - 1`.
fn with_roots_moved(p: &[Int], divisor: &Int, limits: &Limits) -> Result<Univariate> {
    let (mut sum, mut scale) = (Vec::<Int>::with_capacity(p.len()), Int::ONE);
    for coefficient in p.iter().rev() {
        limits.check()?;
        let mut carried = coefficient * &scale;
        for entry in &mut sum {
            (*entry, carried) = (carried - &*entry, &*entry * divisor);
        }
        sum.push(carried);
        scale = scale * divisor;
    }
    Ok(Univariate::from_integers(sum))
}

pub fn from_float(value: f64) -> Result<Rat> {
    Rat::from_float(value).ok_or_else(|| Error::limit("the curve is too large to draw"))
}
