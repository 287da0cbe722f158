//! Monomials, ordered by degree and then with higher powers of earlier variables first.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;

use smallvec::SmallVec;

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

/// A monomial in any number of variables. Trailing zero exponents are not stored.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Exponents {
    degree: u64,
    powers: SmallVec<[u32; 4]>,
}

impl Exponents {
    pub fn from_slice(exponents: &[u32]) -> Self {
        let used = exponents.iter().rposition(|&power| power > 0).map_or(0, |last| last + 1);
        Self {
            degree: exponents.iter().map(|&power| u64::from(power)).sum(),
            powers: SmallVec::from_slice(&exponents[..used]),
        }
    }

    /// A power of one variable.
    pub fn power(variable: usize, exponent: u64) -> Self {
        Self::from_exponents(std::iter::repeat_n(0, variable).chain([exponent as u32]))
    }

    pub fn as_slice(&self) -> &[u32] {
        &self.powers
    }

    /// The monomial in the first `count` variables, and that in the others, which then count from 0.
    pub fn split_at(&self, count: usize) -> (Self, Self) {
        let (first, others) = self.powers.split_at(count.min(self.powers.len()));
        (Self::from_slice(first), Self::from_slice(others))
    }

    /// With a new variable after the first `count`, which gives those this `degree`.
    pub fn homogenized(&self, count: usize, degree: u64) -> Self {
        let first = (0..count).map(|variable| self.exponent(variable) as u32);
        let missing = degree as u32 - first.clone().sum::<u32>();
        Self::from_exponents(first.chain([missing]).chain(self.powers.iter().copied().skip(count)))
    }

    /// What is left after the common part with `other` is taken out.
    pub fn cofactor(&self, other: &Self) -> Self {
        Self::from_exponents((0..).zip(&self.powers).map(|(i, power)| power.saturating_sub(other.exponent(i) as u32)))
    }

    pub fn gcd(&self, other: &Self) -> Self {
        Self::from_exponents(self.powers.iter().zip(&other.powers).map(|(a, b)| *a.min(b)))
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.powers.len() <= other.powers.len() && self.powers.iter().zip(&other.powers).all(|(a, b)| a <= b)
    }
}

impl Monomial for Exponents {
    fn from_exponents(exponents: impl IntoIterator<Item = u32>) -> Self {
        let mut powers: SmallVec<[u32; 4]> = exponents.into_iter().collect();
        while powers.last() == Some(&0) {
            powers.pop();
        }
        Self { degree: powers.iter().map(|&power| u64::from(power)).sum(), powers }
    }

    #[inline]
    fn from_general(monomial: &Exponents) -> Self {
        Self { degree: monomial.degree, powers: SmallVec::from_slice(&monomial.powers) }
    }

    fn to_general(&self) -> Exponents {
        self.clone()
    }

    #[inline]
    fn degree(&self) -> u64 {
        self.degree
    }

    #[inline]
    fn exponent(&self, variable: usize) -> u64 {
        self.powers.get(variable).map_or(0, |&power| u64::from(power))
    }

    fn times(&self, other: &Self) -> Self {
        let (long, short) = if self.powers.len() >= other.powers.len() { (self, other) } else { (other, self) };
        let mut powers = SmallVec::from_slice(&long.powers);
        for (total, power) in powers.iter_mut().zip(&short.powers) {
            *total += power;
        }
        Self { degree: self.degree + other.degree, powers }
    }

    fn lowered(&self, variable: usize) -> Self {
        Self::from_exponents(self.powers.iter().enumerate().map(|(index, power)| power - u32::from(index == variable)))
    }
}

impl Ord for Exponents {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| other.powers.cmp(&self.powers))
    }
}

impl PartialOrd for Exponents {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
