//! A table that gives each monomial a number. The order is the degree reverse lexicographic one, perhaps in two blocks.

use std::cmp::Ordering;

use crate::algebra::{Exponents, Monomial};
use crate::{Error, Result};

pub type Id = u32;

/// Four exponents share a word. The top bit of each stays free, for tests of divisibility.
const GUARDS: u64 = 0x8000_8000_8000_8000;
const MAX_DEGREE: u64 = 0x7fff;
const MAX_WORDS: usize = 1 << 25;
const VACANT: Id = Id::MAX;

#[derive(Clone, Debug)]
pub struct Monomials {
    variables: usize,
    /// Within one degree, so many first variables are compared before the others; 0 for one block.
    eliminated: usize,
    /// Whether lower degrees lead.
    is_local: bool,
    /// Words for each monomial.
    stride: usize,
    words: Vec<u64>,
    degrees: Vec<u32>,
    /// An open hash table, at most a quarter full.
    slots: Vec<Id>,
}

fn fields(word: u64) -> impl Iterator<Item = u64> {
    (0..4).map(move |place| word >> (16 * place) & 0xffff)
}

impl Monomials {
    pub const ONE: Id = 0;

    pub fn new(variables: usize) -> Self {
        let stride = variables.div_ceil(4).max(1);
        let mut table = Self {
            variables,
            eliminated: 0,
            is_local: false,
            stride,
            words: Vec::new(),
            degrees: Vec::new(),
            slots: vec![VACANT; 256],
        };
        table.intern(|_, _| 0);
        table
    }

    /// With the order that eliminates so many first variables from homogeneous polynomials.
    ///
    /// Without a grading, the degrees in the other variables would grow from step to step.
    pub fn eliminating(self, eliminated: usize) -> Self {
        Self { eliminated, ..self }
    }

    pub fn local(self) -> Self {
        Self { is_local: true, ..self }
    }

    pub fn exponents(&self, monomial: Id) -> Exponents {
        Exponents::from_exponents((0..self.variables).map(|variable| self.exponent(monomial, variable)))
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn count(&self) -> usize {
        self.degrees.len()
    }

    /// Fails if the table is too full, or cannot hold this degree. Products of lower degree need no other check.
    pub fn check_room(&self, degree: u64) -> Result<()> {
        if degree > MAX_DEGREE {
            return Err(Error::limit(format_args!("a Gröbner basis needs a degree above {MAX_DEGREE}")));
        }
        if self.words.len() > MAX_WORDS {
            return Err(Error::limit("a Gröbner basis needs too many monomials"));
        }
        Ok(())
    }

    #[inline(always)]
    fn word(&self, monomial: Id, index: usize) -> u64 {
        self.words[monomial as usize * self.stride + index]
    }

    /// The slot of the monomial with these words, or the vacant one where it belongs.
    #[inline(always)]
    fn slot(&self, word: &impl Fn(&Self, usize) -> u64) -> usize {
        let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let first = word(self, 0);
        let hash = (1..self.stride).fold(mix(0, first), |hash, index| mix(hash, word(self, index)));
        let mut slot = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        loop {
            let id = self.slots[slot];
            if id == VACANT || self.word(id, 0) == first && (1..self.stride).all(|i| self.word(id, i) == word(self, i))
            {
                return slot;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(always)]
    fn intern(&mut self, word: impl Fn(&Self, usize) -> u64) -> Id {
        let slot = self.slot(&word);
        if self.slots[slot] != VACANT {
            return self.slots[slot];
        }
        for index in 0..self.stride {
            self.words.push(word(self, index));
        }
        self.register_last(slot)
    }

    #[cold]
    fn register_last(&mut self, slot: usize) -> Id {
        let id = self.count() as Id;
        self.degrees.push((0..self.stride).flat_map(|index| fields(self.word(id, index))).sum::<u64>() as u32);
        self.slots[slot] = id;
        if 4 * self.count() > self.slots.len() {
            self.slots = vec![VACANT; 4 * self.slots.len()];
            for known in 0..=id {
                let slot = self.slot(&|table: &Self, index| table.word(known, index));
                self.slots[slot] = known;
            }
        }
        id
    }

    /// Exponents that are left out are 0.
    pub fn of_exponents(&mut self, exponents: &[u32]) -> Result<Id> {
        self.check_room(exponents.iter().map(|&exponent| u64::from(exponent)).sum())?;
        let packed = |four: &[u32]| four.iter().rev().fold(0, |word, &exponent| word << 16 | u64::from(exponent));
        Ok(self.intern(|_, index| exponents.chunks(4).nth(index).map_or(0, packed)))
    }

    pub fn variable(&mut self, variable: usize) -> Id {
        self.intern(|_, index| u64::from(index == variable / 4) << (16 * (variable % 4)))
    }

    pub fn exponent(&self, monomial: Id, variable: usize) -> u32 {
        (self.word(monomial, variable / 4) >> (16 * (variable % 4)) & 0xffff) as u32
    }

    pub fn degree(&self, monomial: Id) -> u32 {
        self.degrees[monomial as usize]
    }

    #[inline(always)]
    pub fn product(&mut self, a: Id, b: Id) -> Id {
        self.intern(|table, index| table.word(a, index) + table.word(b, index))
    }

    pub fn quotient(&mut self, multiple: Id, divisor: Id) -> Id {
        self.intern(|table, index| table.word(multiple, index) - table.word(divisor, index))
    }

    pub fn lcm(&mut self, a: Id, b: Id) -> Id {
        self.intern(|table, index| table.word_of_lcm(a, b, index))
    }

    #[inline(always)]
    fn word_of_lcm(&self, a: Id, b: Id, index: usize) -> u64 {
        let (a, b) = (self.word(a, index), self.word(b, index));
        let a_is_larger = ((((a | GUARDS) - b) & GUARDS) >> 15) * 0xffff;
        a & a_is_larger | b & !a_is_larger
    }

    /// This and the next spare the table a monomial that may never be needed.
    pub fn degree_of_lcm(&self, a: Id, b: Id) -> u32 {
        (0..self.stride).flat_map(|index| fields(self.word_of_lcm(a, b, index))).sum::<u64>() as u32
    }

    #[inline]
    pub fn divides_lcm(&self, divisor: Id, a: Id, b: Id) -> bool {
        (0..self.stride).all(|i| ((self.word_of_lcm(a, b, i) | GUARDS) - self.word(divisor, i)) & GUARDS == GUARDS)
    }

    pub fn are_coprime(&self, a: Id, b: Id) -> bool {
        let occurring = |word: u64| ((word | GUARDS) - (GUARDS >> 15)) & GUARDS;
        (0..self.stride).all(|i| occurring(self.word(a, i)) & occurring(self.word(b, i)) == 0)
    }

    #[inline]
    pub fn divides(&self, divisor: Id, multiple: Id) -> bool {
        (0..self.stride).all(|i| ((self.word(multiple, i) | GUARDS) - self.word(divisor, i)) & GUARDS == GUARDS)
    }

    #[inline]
    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        let words = |monomial| (0..self.stride).rev().map(move |index| self.word(monomial, index));
        let first = if self.eliminated > 0 { self.compare_eliminated(a, b) } else { Ordering::Equal };
        let by_degree = self.degree(a).cmp(&self.degree(b));
        if self.is_local { by_degree.reverse() } else { by_degree }.then(first).then_with(|| words(b).cmp(words(a)))
    }

    fn compare_eliminated(&self, a: Id, b: Id) -> Ordering {
        let powers = |monomial| (0..self.eliminated).rev().map(move |variable| self.exponent(monomial, variable));
        powers(a).sum::<u32>().cmp(&powers(b).sum()).then_with(|| powers(b).cmp(powers(a)))
    }
}
