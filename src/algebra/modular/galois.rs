//! Any finite field of a characteristic below 2^63.

use num_integer::Integer;
use smallvec::SmallVec;

use super::factor::irreducible_factors;
use super::prime::is_prime;
use super::{Dense, Prime, ResidueRing, Scalars, with_fastest};
use crate::algebra::{Arithmetic, Int};
use crate::{Limits, Result};

/// Residues in powers of the generator; the last is not zero.
pub type Coordinates = SmallVec<[u64; 2]>;

/// The residues of a number below 2^63.
#[derive(Clone, Copy, Debug)]
struct Wide(u64);

impl Arithmetic for Wide {
    type Element = u64;

    fn integer(&self, value: &Int) -> u64 {
        value.residue(self.0)
    }

    fn unit(&self) -> u64 {
        self.element(&[1])
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.0))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        a.checked_mul(*b)
            .map_or_else(|| (u128::from(*a) * u128::from(*b) % u128::from(self.0)) as u64, |product| product % self.0)
    }
}

impl Scalars for Wide {
    fn characteristic(&self) -> u64 {
        self.0
    }

    fn element(&self, coordinates: &[u64]) -> u64 {
        coordinates.first().copied().unwrap_or(0)
    }

    fn coordinates(&self, value: &u64) -> Vec<u64> {
        vec![*value]
    }

    fn neg(&self, a: &u64) -> u64 {
        self.add(&(self.0 - a), &0)
    }

    fn inv(&self, a: &u64) -> u64 {
        (*a as i64).extended_gcd(&(self.0 as i64)).x.rem_euclid(self.0 as i64) as u64
    }
}

/// `F_p[θ]` for a root `θ` of a monic, irreducible modulus.
#[derive(Clone, Debug)]
pub struct Galois {
    base: Wide,
    modulus: Vec<u64>,
    /// The same, on the fast kernels.
    ring: Option<ResidueRing>,
}

impl PartialEq for Galois {
    fn eq(&self, other: &Self) -> bool {
        (self.base.0, &self.modulus) == (other.base.0, &other.modulus)
    }
}

impl Eq for Galois {}

impl Galois {
    /// `None` unless `p` is a prime below 2^63. The first twelve primes decide every word.
    pub fn prime(p: u64) -> Option<Self> {
        let is_field = (2..1 << 63).contains(&p) && is_prime(&Wide(p), &[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]);
        is_field.then(|| Self { base: Wide(p), modulus: vec![0, 1], ring: None })
    }

    /// Another one of this characteristic.
    pub fn with_modulus(&self, modulus: Vec<u64>) -> Self {
        let ring = Prime::known(self.base.0).map(|prime| ResidueRing::new(prime, modulus.clone()));
        Self { base: self.base, modulus, ring }
    }

    /// The monic irreducible factors of a monic polynomial without repeated roots.
    pub fn factor(&self, f: Dense<Self>, limits: &Limits) -> Result<Vec<Dense<Self>>> {
        let products = (f.len() as u64).pow(3);
        with_fastest!(self, products, limits, scalars => {
            let f = Vec::from_iter(f.iter().map(|value| scalars.element(value)));
            let back = |factor: Vec<_>| factor.iter().map(|value| self.element(&scalars.coordinates(value))).collect();
            Ok(irreducible_factors(scalars, f, limits)?.into_iter().map(back).collect())
        })
    }

    /// `total + a * b`, for residues.
    #[inline]
    pub fn plus_product(&self, total: u64, a: u64, b: u64) -> u64 {
        self.base.add(&total, &self.base.mul(&a, &b))
    }

    fn reduced(&self, polynomial: Vec<u64>) -> Coordinates {
        self.base.remainder(polynomial, &self.modulus, &Limits::new()).expect("there is no limit").into()
    }
}

impl Arithmetic for Galois {
    type Element = Coordinates;

    fn integer(&self, value: &Int) -> Coordinates {
        self.element(&[value.residue(self.base.0)])
    }

    fn unit(&self) -> Coordinates {
        self.element(&[1])
    }

    fn add(&self, a: &Coordinates, b: &Coordinates) -> Coordinates {
        let (mut sum, short) =
            if a.len() < b.len() { (Coordinates::from_slice(b), a) } else { (Coordinates::from_slice(a), b) };
        sum.iter_mut().zip(short).for_each(|(total, value)| *total = self.base.add(total, value));
        while sum.last() == Some(&0) {
            sum.pop();
        }
        sum
    }

    fn mul(&self, a: &Coordinates, b: &Coordinates) -> Coordinates {
        match (&a[..], &b[..], &self.ring) {
            ([], ..) | (_, [], _) => Coordinates::new(),
            ([factor], long, _) | (long, [factor], _) => {
                long.iter().map(|value| self.base.mul(value, factor)).collect()
            }
            (_, _, Some(ring)) => ring.times(a, b).into(),
            _ => self.reduced(self.base.product(a, b)),
        }
    }
}

impl Scalars for Galois {
    fn characteristic(&self) -> u64 {
        self.base.0
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn element(&self, coordinates: &[u64]) -> Coordinates {
        match coordinates {
            [.., last] if *last == 0 || coordinates.len() > self.degree() => self.reduced(coordinates.to_vec()),
            _ => Coordinates::from_slice(coordinates),
        }
    }

    fn coordinates(&self, value: &Coordinates) -> Vec<u64> {
        value.to_vec()
    }

    fn neg(&self, a: &Coordinates) -> Coordinates {
        a.iter().map(|value| self.base.neg(value)).collect()
    }

    fn inv(&self, a: &Coordinates) -> Coordinates {
        let (base, limits) = (self.base, &Limits::new());
        // Each remainder of Euclid's algorithm, and its cofactor.
        let (mut previous, mut current) = ((self.modulus.clone(), Vec::new()), (a.to_vec(), vec![1]));
        while current.0.len() > 1 {
            let (quotient, rest) = base.div_rem(previous.0, &current.0, limits).expect("there is no limit");
            let cofactor = base.difference(&previous.1, &base.product(&quotient, &current.1));
            previous = std::mem::replace(&mut current, (rest, cofactor));
        }
        base.scaled(&current.1, base.inv(current.0.first().expect("division by zero"))).into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::Zech;
    use super::*;

    #[test]
    fn factors_multiply_back_and_the_linear_ones_are_all_roots() {
        let (rng, limits) = (&mut fastrand::Rng::with_seed(1), &Limits::new());
        let moduli: [(u64, &[u64]); 6] = [
            (2, &[0, 1]),
            (2, &[1, 1, 0, 1]),
            (3, &[1, 0, 1]),
            (5, &[0, 1]),
            ((1 << 61) - 1, &[1, 0, 1]),
            ((1 << 63) - 25, &[0, 1]),
        ];
        for (p, modulus) in moduli.into_iter().flat_map(|field| [field; 12]) {
            let field = Galois::prime(p).unwrap().with_modulus(modulus.to_vec());
            let [a, b] =
                [5, 2].map(|degree| Vec::from_iter((0..degree).map(|_| field.random(rng)).chain([field.unit()])));
            let f = (0..rng.usize(..7)).fold(a, |f, _| field.product(&f, &b));
            let (mut product, mut linear) = (vec![field.unit()], 0);
            for (part, multiplicity) in field.squarefree_parts(&f, limits).unwrap() {
                for factor in field.factor(part, limits).unwrap() {
                    linear += usize::from(factor.len() == 2);
                    product = (0..multiplicity).fold(product, |product, _| field.product(&product, &factor));
                }
            }
            assert_eq!(product, f);
            if p < 9 {
                let table = Zech::new(&field, limits).unwrap();
                let f = Vec::from_iter(f.iter().map(|value| table.element(value)));
                assert_eq!((0..field.order()).filter(|&k| table.evaluate(&f, table.numbered(k)) == 0).count(), linear);
            }
        }
    }

    #[test]
    fn strong_pseudoprimes_make_no_field() {
        assert!(
            [0, 1, 4, 3_215_031_751, 3_825_123_056_546_413_051, u64::MAX - 58]
                .iter()
                .all(|&n| Galois::prime(n).is_none())
        );
    }
}
