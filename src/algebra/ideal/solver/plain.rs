//! Coordinates without a denominator. That makes them about `degree` times as long, unless the points are special.

use super::conjugates::Conjugates;
use super::image::{Points, padded};
use crate::algebra::field::inverse::quotient;
use crate::algebra::{Rat, Univariate};
use crate::{Limits, Result};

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
        let (numerators, denominator) = match &self.denominator[..] {
            [constant] => (numerator.clone(), constant.clone()),
            below => quotient(numerator, below, &self.minimal, limits)?,
        };
        Ok(Univariate::new(numerators.into_iter().map(|value| Rat::new(value, denominator.clone())).collect()))
    }
}
