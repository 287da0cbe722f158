//! Coordinates without a denominator. That makes them about `degree` times as long, unless the points are special.

use super::conjugates::Conjugates;
use super::image::{Points, padded};
use super::verify::ExactCheck;
use crate::algebra::number::{Int, Rat, Ring};
use crate::algebra::poly::{Exponents, Series};
use crate::algebra::univariate::Univariate;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Up to this degree the denominator is always divided out.
const ALWAYS_PLAIN: usize = 4;
/// Beyond it, that is tried with so many primes.
const PRIMES_TRIED: usize = 3;

impl Conjugates {
    /// The same points with a constant denominator, if they are short that way. It is a guess.
    pub fn plain_if_short(&self, limits: &Limits) -> Result<Self> {
        let (degree, read) = (self.degree(), |points: &Points| Ok(padded(&points.coordinates, self.degree())));
        let primes = match degree {
            _ if self.denominator.len() == 1 => 0,
            ..=ALWAYS_PLAIN => usize::MAX,
            _ if self.height() > 64 + 2 * degree as u64 => 0,
            _ => PRIMES_TRIED,
        };
        Ok(match self.lifted_within(primes, &self.minimal, read, limits)? {
            Some(fractions) => Self::from_fractions(self.minimal.clone(), fractions.chunks(degree), &[Rat::one()]),
            None => self.clone(),
        })
    }

    /// One coordinate as a polynomial, however long. It is exact.
    pub fn plain_coordinate(&self, index: usize, limits: &Limits) -> Result<Univariate> {
        let numerator = &self.numerators[index];
        if let [constant] = &self.denominator[..] {
            return Ok(Univariate::new(numerator.iter().map(|c| Rat::new(c.clone(), constant.clone())).collect()));
        }
        let (minimal, denominator) = (self.minimal.clone(), self.denominator.clone());
        let alone = Self { minimal, numerators: vec![numerator.clone()], denominator };
        let quotient = alone.lifted(&self.minimal, |points| Ok(padded(&points.coordinates, self.degree())), limits)?;
        // The product of the first two must be the third.
        let mut parts = Self::from_fractions(alone.minimal, [&quotient[..]].into_iter(), &[Rat::one()]);
        let common = std::mem::replace(&mut parts.denominator[0], Int::ONE);
        parts.numerators.extend([alone.denominator, numerator.clone()]);
        let terms =
            vec![(Exponents::from_slice(&[1, 1]), Int::ONE), (Exponents::from_slice(&[0, 0, 1]), common.negated())];
        if !ExactCheck::new(&[Series::new(terms, Int::ONE)], 3).holds_at(&parts, limits)? {
            return Err(Error::internal("a quotient in a number field was guessed wrong"));
        }
        Ok(Univariate::new(quotient))
    }
}
