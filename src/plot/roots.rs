//! The real roots of any polynomial over Q, and the way between fractions and floats.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::algebraic::RealRoot;
use crate::arith::{Rat, Univariate};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::modular::Prime;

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
        let squarefree = if repeated.degree() == 0 { polynomial.primitive() } else { polynomial.div_rem(&repeated).0 };
        let squarefree = squarefree.primitive();
        // Bisection needs no irreducible polynomial, only one without a dyadic root. After this move it has none.
        let prime = Prime::small().find(|prime| prime.of_integer(squarefree.leading().numerator()) != 0);
        let offset = Rat::one().over(prime.ok_or_else(|| Error::internal("every prime divides a coefficient"))?.0);
        let moved = RealRoot::all(&squarefree.translated(&-&offset), limits)?;
        Ok(Self { moved, offset })
    }

    pub fn count(&self) -> usize {
        self.moved.len()
    }

    /// Bounds on one root, at most `2^-bits` apart.
    pub fn bounds(&mut self, index: usize, bits: i64, limits: &Limits) -> Result<[Rat; 2]> {
        self.moved[index].refine(bits, limits)?;
        let (lower, upper) = self.moved[index].bounds();
        Ok([lower - &self.offset, upper - &self.offset])
    }

    /// Those that may lie from `lower` to `upper`, each within `2^-bits`.
    pub fn between(mut self, lower: &Rat, upper: &Rat, bits: i64, limits: &Limits) -> Result<Vec<Rat>> {
        let (lower, upper) = (lower + &self.offset, upper + &self.offset);
        self.moved.retain(|root| lower <= *root.bounds().1 && *root.bounds().0 <= upper);
        self.all(bits, limits)
    }

    /// Each within `2^-bits`.
    pub fn all(mut self, bits: i64, limits: &Limits) -> Result<Vec<Rat>> {
        (0..self.count()).map(|index| self.bounds(index, bits, limits).map(|[lower, _]| lower)).collect()
    }

    /// A number strictly between each two neighbours, and one beyond each end; just 0 if there is no root.
    pub fn separators(&mut self, limits: &Limits) -> Result<Vec<Rat>> {
        let Some(last) = self.count().checked_sub(1) else { return Ok(vec![Rat::zero()]) };
        let [first, _] = self.bounds(0, 0, limits)?;
        let mut separators = vec![&first - first.abs() - Rat::one()];
        for index in 0..last {
            let (lower, upper) = (self.moved[index].bounds().1, self.moved[index + 1].bounds().0);
            separators.push((lower + upper).over(2) - &self.offset);
        }
        let [_, end] = self.bounds(last, 0, limits)?;
        separators.push(&end + end.abs() + Rat::one());
        Ok(separators)
    }
}

/// Infinite beyond the range of floats.
pub fn to_float(value: &Rat) -> f64 {
    value.to_big().to_f64().unwrap_or(f64::NAN)
}

pub fn from_float(value: f64) -> Result<Rat> {
    Rat::from_big(&BigRational::from_float(value).ok_or_else(|| Error::limit("the curve is too large to draw"))?)
}
