//! Monomials in three variables.

use std::cmp::Ordering;

use super::{Compact, Exponents, Monomial};

/// `x^i * y^j * z^k`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Space(pub u64, pub u64, pub u64);

/// The number of monomials in two variables below `degree`.
#[inline]
fn triangle(degree: u64) -> u64 {
    degree.saturating_mul(degree + 1) / 2
}

impl Monomial for Space {
    fn from_exponents(exponents: impl IntoIterator<Item = u32>) -> Self {
        let mut exponents = exponents.into_iter().map(u64::from);
        Self::from_powers(std::array::from_fn(|_| exponents.next().unwrap_or(0)))
    }

    #[inline]
    fn from_general(monomial: &Exponents) -> Self {
        Self(monomial.exponent(0), monomial.exponent(1), monomial.exponent(2))
    }

    fn to_general(&self) -> Exponents {
        Exponents::from_slice(&self.powers().map(|power| power as u32))
    }

    #[inline]
    fn degree(&self) -> u64 {
        self.0 + self.1 + self.2
    }

    #[inline]
    fn exponent(&self, variable: usize) -> u64 {
        self.powers()[variable]
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1, self.2 + other.2)
    }

    fn lowered(&self, variable: usize) -> Self {
        let mut powers = self.powers();
        powers[variable] -= 1;
        Self::from_powers(powers)
    }

    fn columns(degree: u64, _: u64) -> Option<u64> {
        Some(triangle(degree + 1))
    }

    #[inline]
    fn column(&self) -> u64 {
        triangle(self.1 + self.2) + self.2
    }

    fn in_table(degree: u64, column: u64) -> Self {
        let rest = ((8 * column + 1).isqrt() - 1) / 2;
        let last = column - triangle(rest);
        Self(degree - rest, rest - last, last)
    }
}

impl Compact for Space {
    const VARIABLES: usize = 3;

    #[inline]
    fn powers(self) -> [u64; 3] {
        [self.0, self.1, self.2]
    }

    #[inline]
    fn from_powers([i, j, k]: [u64; 3]) -> Self {
        Self(i, j, k)
    }
}

impl Ord for Space {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (self.degree(), self.1 + self.2, self.2).cmp(&(other.degree(), other.1 + other.2, other.2))
    }
}

impl PartialOrd for Space {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
