//! A small finite field by Zech's logarithms, and the choice of the fastest arithmetic.

use super::{Galois, Scalars};
use crate::algebra::prime_factors;
use crate::algebra::{Arithmetic, Int};
use crate::{Limits, Result};

/// An element is 0, or one more than its logarithm.
pub struct Zech {
    base: u64,
    degree: usize,
    /// By the number whose digits are the coordinates; and the way back.
    elements: Vec<u32>,
    numbers: Vec<u32>,
    /// Each power of the generator plus 1.
    successors: Vec<u32>,
}

impl Zech {
    /// Its three tables have a word for each element.
    pub const MAX_ORDER: u64 = 1 << 24;

    pub fn new(field: &Galois, limits: &Limits) -> Result<Self> {
        let (order, base) = (field.order(), field.characteristic());
        let generates = |value: &_| {
            prime_factors(order - 1).iter().all(|prime| field.pow(value, (order - 1) / prime) != field.unit())
        };
        let generator = (1..order).map(|index| field.numbered(index)).find(generates).expect("the units are cyclic");
        let (mut elements, mut numbers, mut power) = (vec![0; order as usize], vec![0], field.unit());
        for element in 1..order as u32 {
            limits.check_at(element as usize)?;
            numbers.push(number(&power, base) as u32);
            elements[number(&power, base)] = element;
            power = field.mul(&power, &generator);
        }
        let next = |&number: &u32| {
            elements[if (u64::from(number) + 1) % base == 0 { number + 1 - base as u32 } else { number + 1 } as usize]
        };
        Ok(Self {
            base,
            degree: field.degree(),
            successors: numbers[1..].iter().map(next).collect(),
            elements,
            numbers,
        })
    }

    fn units(&self) -> u32 {
        self.successors.len() as u32
    }
}

fn number(coordinates: &[u64], base: u64) -> usize {
    coordinates.iter().rev().fold(0, |number, digit| number * base + digit) as usize
}

impl Arithmetic for Zech {
    type Element = u32;

    fn integer(&self, value: &Int) -> u32 {
        self.element(&[value.residue(self.base)])
    }

    fn unit(&self) -> u32 {
        self.element(&[1])
    }

    #[inline]
    fn add(&self, &a: &u32, &b: &u32) -> u32 {
        if a == 0 || b == 0 { a + b } else { self.mul(&a.min(b), &self.successors[a.abs_diff(b) as usize]) }
    }

    #[inline]
    fn mul(&self, &a: &u32, &b: &u32) -> u32 {
        if a == 0 || b == 0 { 0 } else { (a + b - 2).min((a + b - 2).wrapping_sub(self.units())) + 1 }
    }
}

impl Scalars for Zech {
    fn characteristic(&self) -> u64 {
        self.base
    }

    fn degree(&self) -> usize {
        self.degree
    }

    fn element(&self, coordinates: &[u64]) -> u32 {
        self.elements[number(coordinates, self.base)]
    }

    fn coordinates(&self, value: &u32) -> Vec<u64> {
        let rests =
            std::iter::successors(Some(u64::from(self.numbers[*value as usize])), |rest| Some(rest / self.base));
        rests.take(self.degree).map(|rest| rest % self.base).collect()
    }

    #[inline]
    fn neg(&self, a: &u32) -> u32 {
        self.mul(a, &self.elements[self.base as usize - 1])
    }

    fn inv(&self, a: &u32) -> u32 {
        (self.units() + 1 - a) % self.units() + 1
    }
}

/// Evaluates `$body` with the fastest [`Scalars`] for about so many `$products` in a [`Galois`] field.
macro_rules! with_fastest {
    ($galois:expr, $products:expr, $limits:expr, $scalars:ident => $body:expr) => {{
        use $crate::algebra::{Galois, Prime, Scalars, Zech};
        let $scalars: &Galois = $galois;
        match Prime::known($scalars.characteristic()) {
            Some(ref prime) if $scalars.degree() == 1 => {
                let $scalars = prime;
                $body
            }
            _ if $scalars.order() <= Zech::MAX_ORDER.min($products) => {
                let $scalars = &Zech::new($scalars, $limits)?;
                $body
            }
            _ => $body,
        }
    }};
}
pub(crate) use with_fastest;
