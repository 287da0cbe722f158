//! Monomials in any number of variables.

use std::array::from_fn;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::Monomial;

/// So many exponents need no allocation, and are handled side by side.
const FEW: usize = 7;

/// A monomial in any number of variables. Trailing zero exponents do not count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exponents {
    degree: u64,
    powers: Powers,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Powers {
    /// All after the first `used` are 0, and the last of those is not.
    Few { used: u8, padded: [u32; FEW] },
    /// More than `FEW`, of which the last is not 0.
    Many(Box<[u32]>),
}

impl Default for Exponents {
    #[inline]
    fn default() -> Self {
        Self { degree: 0, powers: Powers::Few { used: 0, padded: [0; FEW] } }
    }
}

impl Exponents {
    #[inline]
    fn of_few(padded: [u32; FEW]) -> Self {
        let used = padded.iter().rposition(|&power| power > 0).map_or(0, |last| last as u8 + 1);
        Self { degree: padded.iter().map(|&power| u64::from(power)).sum(), powers: Powers::Few { used, padded } }
    }

    #[inline]
    pub fn from_slice(exponents: &[u32]) -> Self {
        match *exponents {
            [a] => Self::of_few([a, 0, 0, 0, 0, 0, 0]),
            [a, b] => Self::of_few([a, b, 0, 0, 0, 0, 0]),
            [a, b, c] => Self::of_few([a, b, c, 0, 0, 0, 0]),
            _ => Self::of_any(exponents),
        }
    }

    fn of_any(exponents: &[u32]) -> Self {
        let used = &exponents[..exponents.iter().rposition(|&power| power > 0).map_or(0, |last| last + 1)];
        let powers = match used.len() {
            ..=FEW => Powers::Few { used: used.len() as u8, padded: from_fn(|i| used.get(i).copied().unwrap_or(0)) },
            _ => Powers::Many(used.into()),
        };
        Self { degree: used.iter().map(|&power| u64::from(power)).sum(), powers }
    }

    /// A power of one variable.
    #[inline]
    pub fn power(variable: usize, exponent: u64) -> Self {
        if variable >= FEW || exponent as u32 == 0 {
            return Self::from_exponents(std::iter::repeat_n(0, variable).chain([exponent as u32]));
        }
        let mut padded = [0; FEW];
        padded[variable] = exponent as u32;
        Self { degree: padded[variable].into(), powers: Powers::Few { used: variable as u8 + 1, padded } }
    }

    /// Up to the last exponent that is not 0.
    #[inline]
    pub fn as_slice(&self) -> &[u32] {
        match &self.powers {
            Powers::Few { used, padded } => &padded[..usize::from(*used).min(FEW)],
            Powers::Many(powers) => powers,
        }
    }

    /// The same, perhaps with zeros after it.
    #[inline]
    fn padded(&self) -> &[u32] {
        match &self.powers {
            Powers::Few { padded, .. } => padded,
            Powers::Many(powers) => powers,
        }
    }

    /// Applies `join` to the two exponents of each variable. It must take two zeros to 0.
    #[inline]
    fn joined(&self, other: &Self, join: fn(u32, u32) -> u32) -> Self {
        match (&self.powers, &other.powers) {
            (Powers::Few { padded: a, .. }, Powers::Few { padded: b, .. }) => {
                Self::of_few(from_fn(|i| join(a[i], b[i])))
            }
            _ => self.joined_one_by_one(other, join),
        }
    }

    #[inline(never)]
    fn joined_one_by_one(&self, other: &Self, join: fn(u32, u32) -> u32) -> Self {
        let count = self.as_slice().len().max(other.as_slice().len());
        Self::of_any(&Vec::from_iter((0..count).map(|i| join(self.exponent(i) as u32, other.exponent(i) as u32))))
    }

    /// The monomial in the first `count` variables, and that in the others, which then count from 0.
    pub fn split_at(&self, count: usize) -> (Self, Self) {
        let (first, others) = self.as_slice().split_at(count.min(self.as_slice().len()));
        (Self::of_any(first), Self::of_any(others))
    }

    /// With a new variable after the first `count`, which gives those this `degree`.
    pub fn homogenized(&self, count: usize, degree: u64) -> Self {
        let first = (0..count).map(|variable| self.exponent(variable) as u32);
        let missing = degree as u32 - first.clone().sum::<u32>();
        Self::from_exponents(first.chain([missing]).chain(self.as_slice().iter().copied().skip(count)))
    }

    /// What is left after the common part with `other` is taken out.
    pub fn cofactor(&self, other: &Self) -> Self {
        self.joined(other, u32::saturating_sub)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.joined(other, u32::min)
    }

    #[inline]
    pub fn divides(&self, other: &Self) -> bool {
        let (own, others) = (self.as_slice(), other.as_slice());
        own.len() <= others.len() && own.iter().zip(others).all(|(a, b)| a <= b)
    }
}

impl Monomial for Exponents {
    fn from_exponents(exponents: impl IntoIterator<Item = u32>) -> Self {
        let (mut padded, mut further) = ([0; FEW], Vec::new());
        for (variable, power) in exponents.into_iter().enumerate() {
            match padded.get_mut(variable) {
                Some(place) => *place = power,
                None => further.push(power),
            }
        }
        if further.is_empty() { Self::of_few(padded) } else { Self::of_any(&[&padded[..], &further].concat()) }
    }

    #[inline]
    fn from_general(monomial: &Exponents) -> Self {
        monomial.clone()
    }

    #[inline]
    fn to_general(&self) -> Exponents {
        self.clone()
    }

    #[inline]
    fn variable(index: usize) -> Self {
        Self::power(index, 1)
    }

    #[inline]
    fn degree(&self) -> u64 {
        self.degree
    }

    #[inline]
    fn exponent(&self, variable: usize) -> u64 {
        self.padded().get(variable).map_or(0, |&power| u64::from(power))
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let (Powers::Few { used: own, padded: a }, Powers::Few { used: others, padded: b }) =
            (&self.powers, &other.powers)
        else {
            return self.joined_one_by_one(other, |a, b| a + b);
        };
        let powers = Powers::Few { used: *own.max(others), padded: from_fn(|i| a[i] + b[i]) };
        Self { degree: self.degree + other.degree, powers }
    }

    fn lowered(&self, variable: usize) -> Self {
        match self.powers {
            Powers::Few { used, mut padded } if padded[variable] > 1 || variable + 1 < used.into() => {
                padded[variable] -= 1;
                Self { degree: self.degree - 1, powers: Powers::Few { used, padded } }
            }
            _ => self.cofactor(&Self::variable(variable)),
        }
    }
}

impl Hash for Exponents {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.degree, self.as_slice()).hash(state);
    }
}

impl Ord for Exponents {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| other.as_slice().cmp(self.as_slice()))
    }
}

impl PartialOrd for Exponents {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use std::hash::BuildHasher;

    use rustc_hash::FxBuildHasher;

    use super::*;

    const VARIABLES: usize = FEW + 3;

    #[test]
    fn operations_agree_with_those_on_lists_of_exponents() {
        let rng = &mut fastrand::Rng::with_seed(31);
        for _ in 0..3000 {
            let [a, b] = [(); 2].map(|()| {
                let used = rng.usize(..=VARIABLES);
                from_fn::<u32, VARIABLES, _>(|variable| if variable < used { rng.u32(..3) } else { 0 })
            });
            let [m, n] = [a, b].map(Exponents::from_exponents);
            let check = |found: Exponents, expected: [u32; VARIABLES]| {
                assert_eq!([&found; 2], [&Exponents::from_slice(&expected), &Exponents::from_slice(found.as_slice())]);
                assert_eq!(FxBuildHasher.hash_one(&found), FxBuildHasher.hash_one(Exponents::from_slice(&expected)));
                assert_eq!(from_fn(|variable| found.exponent(variable) as u32), expected);
                assert_eq!(found.degree(), u64::from(expected.iter().sum::<u32>()));
                assert_ne!(found.as_slice().last(), Some(&0));
            };
            check(m.times(&n), from_fn(|i| a[i] + b[i]));
            check(m.cofactor(&n), from_fn(|i| a[i].saturating_sub(b[i])));
            check(m.gcd(&n), from_fn(|i| a[i].min(b[i])));
            for variable in 0..VARIABLES {
                check(Exponents::power(variable, a[0].into()), from_fn(|i| if i == variable { a[0] } else { 0 }));
                if a[variable] > 0 {
                    check(m.lowered(variable), from_fn(|i| a[i] - u32::from(i == variable)));
                }
            }
            assert_eq!(m.divides(&n), a.iter().zip(&b).all(|(a, b)| a <= b));
            assert_eq!(m.cmp(&n), (m.degree(), b).cmp(&(n.degree(), a)));
        }
    }
}
