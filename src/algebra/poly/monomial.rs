//! Monomials, ordered by degree and then with higher powers of earlier variables first.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;

use super::Exponents;

pub trait Monomial: Clone + Ord + Hash + Debug + Default {
    /// From the exponents of the first variables.
    fn from_exponents(exponents: impl IntoIterator<Item = u32>) -> Self;
    /// From a monomial that has no more variables than this type.
    fn from_general(monomial: &Exponents) -> Self;
    /// For a degree that fits 32 bits.
    fn to_general(&self) -> Exponents;
    fn degree(&self) -> u64;
    fn exponent(&self, variable: usize) -> u64;
    fn times(&self, other: &Self) -> Self;
    /// Divides by a variable that occurs.
    fn lowered(&self, variable: usize) -> Self;

    /// How many columns a table needs for monomials up to `degree` and up to this power of the `second` variable.
    /// A table has a row for each degree. `None` for a type that is not kept in tables.
    fn columns(_degree: u64, _second: u64) -> Option<u64> {
        None
    }

    /// It rises with the order.
    fn column(&self) -> u64 {
        0
    }

    fn in_table(_degree: u64, _column: u64) -> Self {
        Self::default()
    }

    fn variable(index: usize) -> Self {
        Self::from_exponents((0..=index).map(|variable| u32::from(variable == index)))
    }
}

/// A monomial in `x`, `y` and perhaps `z`: those of a residual that is classified.
pub trait Compact: Monomial + Copy + 'static {
    const VARIABLES: usize;

    fn powers(self) -> [u64; 3];
    /// The power of a variable that the type lacks must be 0.
    fn from_powers(powers: [u64; 3]) -> Self;

    fn recast<N: Compact>(self) -> N {
        N::from_powers(self.powers())
    }

    #[inline]
    fn exchanged(self, first: usize, second: usize) -> Self {
        let mut powers = self.powers();
        powers.swap(first, second);
        Self::from_powers(powers)
    }
}

/// `x^i * y^j`. Series in one variable use `x`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Plane(pub u64, pub u64);

impl Monomial for Plane {
    fn columns(degree: u64, second: u64) -> Option<u64> {
        Some(second.min(degree) + 1)
    }

    #[inline]
    fn column(&self) -> u64 {
        self.1
    }

    #[inline]
    fn in_table(degree: u64, column: u64) -> Self {
        Self(degree - column, column)
    }

    fn from_exponents(exponents: impl IntoIterator<Item = u32>) -> Self {
        let mut exponents = exponents.into_iter().map(u64::from);
        Self(exponents.next().unwrap_or(0), exponents.next().unwrap_or(0))
    }

    #[inline]
    fn from_general(monomial: &Exponents) -> Self {
        Self(monomial.exponent(0), monomial.exponent(1))
    }

    fn to_general(&self) -> Exponents {
        Exponents::from_slice(&[self.0 as u32, self.1 as u32])
    }

    #[inline]
    fn degree(&self) -> u64 {
        self.0 + self.1
    }

    #[inline]
    fn exponent(&self, variable: usize) -> u64 {
        [self.0, self.1][variable]
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }

    fn lowered(&self, variable: usize) -> Self {
        if variable == 0 { Self(self.0 - 1, self.1) } else { Self(self.0, self.1 - 1) }
    }
}

impl Compact for Plane {
    const VARIABLES: usize = 2;

    #[inline]
    fn powers(self) -> [u64; 3] {
        [self.0, self.1, 0]
    }

    #[inline]
    fn from_powers([i, j, _]: [u64; 3]) -> Self {
        Self(i, j)
    }
}

impl Ord for Plane {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (self.degree(), self.1).cmp(&(other.degree(), other.1))
    }
}

impl PartialOrd for Plane {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
