//! The prime field of order 2^61 - 1, for guesses that exact arithmetic then confirms.

use crate::arith::linear::Scalar;
use crate::arith::{Int, Rat};

const PRIME: u64 = (1 << 61) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Residue(u64);

impl Residue {
    pub fn of(value: &Int) -> Self {
        Self(value.residue(PRIME))
    }

    /// The fraction with this residue whose parts are both below 2^30, if there is one.
    pub fn small_fraction(self) -> Option<Rat> {
        let (mut previous, mut current) = ((PRIME as i64, 0i64), (self.0 as i64, 1i64));
        while current.0 >= 1 << 30 {
            let quotient = previous.0 / current.0;
            (previous, current) = (current, (previous.0 - quotient * current.0, previous.1 - quotient * current.1));
        }
        (current.1.abs() < 1 << 30).then(|| Rat::new(Int::from(current.0), Int::from(current.1)))
    }
}

impl Scalar for Residue {
    fn vanishes(&self) -> bool {
        self.0 == 0
    }

    fn sum(&self, other: &Self) -> Self {
        let sum = self.0 + other.0;
        Self(if sum >= PRIME { sum - PRIME } else { sum })
    }

    fn product(&self, other: &Self) -> Self {
        let product = u128::from(self.0) * u128::from(other.0);
        Self(product as u64 & PRIME).sum(&Self((product >> 61) as u64))
    }

    fn opposite(&self) -> Self {
        Self((PRIME - self.0) % PRIME)
    }

    fn reciprocal(&self) -> Self {
        (0..61).rev().fold(Self(1), |power, bit| {
            let square = power.product(&power);
            if (PRIME - 2) >> bit & 1 == 1 { square.product(self) } else { square }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_fractions_are_recovered_from_their_residues() {
        let mut rng = fastrand::Rng::with_seed(6);
        for _ in 0..500 {
            let value = Rat::integer(rng.i32(-999_999_999..999_999_999)).over(rng.i32(1..999_999_999));
            let residue = Residue::of(value.numerator()).product(&Residue::of(value.denominator()).reciprocal());
            assert_eq!(residue.small_fraction(), Some(value));
        }
    }
}
