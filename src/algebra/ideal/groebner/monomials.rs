//! A table that gives each monomial a number. The order is the degree reverse lexicographic one, perhaps in two blocks.

use std::cmp::Ordering;

use crate::algebra::{Exponents, Monomial};
use crate::{Error, Result};

pub type Id = u32;

/// The exponents of `WIDTH` variables, in 16 bits each.
type Word = u128;

const WIDTH: usize = 8;
/// The top bit of each exponent stays free, for tests of divisibility.
const GUARDS: Word = Word::MAX / 0xffff * 0x8000;
const MAX_DEGREE: u64 = 0x7fff;
const MAX_WORDS: usize = 1 << 24;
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
    words: Vec<Word>,
    degrees: Vec<u32>,
    /// An open hash table, at most a quarter full.
    slots: Vec<Id>,
}

/// A monomial with its first word at hand. Most tests of divisibility end there, without a look at the table.
#[derive(Clone, Copy, Debug)]
pub struct Headed {
    pub id: Id,
    pub degree: u32,
    head: Word,
}

#[inline(always)]
fn word_divides(divisor: Word, multiple: Word) -> bool {
    ((multiple | GUARDS) - divisor) & GUARDS == GUARDS
}

#[inline(always)]
fn word_of_lcm(a: Word, b: Word) -> Word {
    let kept_guards = ((a | GUARDS) - b) & GUARDS;
    let a_is_larger = kept_guards - (kept_guards >> 15);
    a & a_is_larger | b & !a_is_larger
}

#[inline(always)]
fn sum_of_exponents(word: Word) -> u32 {
    const EVERY_OTHER: u64 = 0x0000_ffff_0000_ffff;
    // Two exponents without their top bits fit the room of one.
    let fours = word as u64 + (word >> 64) as u64;
    let twos = (fours & EVERY_OTHER) + (fours >> 16 & EVERY_OTHER);
    twos as u32 + (twos >> 32) as u32
}

impl Monomials {
    pub const ONE: Id = 0;

    pub fn new(variables: usize) -> Self {
        let stride = variables.div_ceil(WIDTH).max(1);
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
    fn word(&self, monomial: Id, index: usize) -> Word {
        self.words[monomial as usize * self.stride + index]
    }

    /// Whether the words at each index pass a `test`. Mostly there is one, which then needs no loop.
    #[inline(always)]
    fn all_words(&self, test: impl Fn(usize) -> bool) -> bool {
        test(0) && (self.stride == 1 || (1..self.stride).all(test))
    }

    #[inline(always)]
    fn degree_of_words(&self, word: impl Fn(usize) -> Word) -> u32 {
        (1..self.stride).fold(sum_of_exponents(word(0)), |sum, index| sum + sum_of_exponents(word(index)))
    }

    /// The slot of the monomial with these words, or the vacant one where it belongs.
    #[inline(always)]
    fn slot(&self, word: &impl Fn(&Self, usize) -> Word) -> usize {
        let mix_half = |hash: u64, half: u64| (hash.rotate_left(29) ^ half).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mix = |hash: u64, word: Word| mix_half(mix_half(hash, (word >> 64) as u64), word as u64);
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
    fn intern(&mut self, word: impl Fn(&Self, usize) -> Word) -> Id {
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
        self.degrees.push(self.degree_of_words(|index| self.word(id, index)));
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
        let packed = |some: &[u32]| some.iter().rev().fold(0, |word, &exponent| word << 16 | Word::from(exponent));
        Ok(self.intern(|_, index| exponents.chunks(WIDTH).nth(index).map_or(0, packed)))
    }

    pub fn variable(&mut self, variable: usize) -> Id {
        self.intern(|_, index| Word::from(index == variable / WIDTH) << (16 * (variable % WIDTH)))
    }

    pub fn exponent(&self, monomial: Id, variable: usize) -> u32 {
        (self.word(monomial, variable / WIDTH) >> (16 * (variable % WIDTH)) & 0xffff) as u32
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

    #[inline]
    pub fn headed(&self, id: Id) -> Headed {
        Headed { id, degree: self.degree(id), head: self.word(id, 0) }
    }

    #[inline(always)]
    fn word_of(&self, monomial: Headed, index: usize) -> Word {
        if index == 0 { monomial.head } else { self.word(monomial.id, index) }
    }

    pub fn lcm(&mut self, a: Headed, b: Headed) -> Headed {
        let id = self.intern(|table, index| word_of_lcm(table.word_of(a, index), table.word_of(b, index)));
        self.headed(id)
    }

    /// This and the next spare the table a monomial that may never be needed.
    #[inline(always)]
    pub fn degree_of_lcm(&self, a: Headed, b: Headed) -> u32 {
        self.degree_of_words(|index| word_of_lcm(self.word_of(a, index), self.word_of(b, index)))
    }

    #[inline(always)]
    pub fn divides_lcm(&self, divisor: Headed, a: Headed, b: Headed) -> bool {
        self.all_words(|i| word_divides(self.word_of(divisor, i), word_of_lcm(self.word_of(a, i), self.word_of(b, i))))
    }

    #[inline(always)]
    pub fn divides(&self, divisor: Headed, multiple: Headed) -> bool {
        self.all_words(|index| word_divides(self.word_of(divisor, index), self.word_of(multiple, index)))
    }

    pub fn are_coprime(&self, a: Headed, b: Headed) -> bool {
        let occurring = |word: Word| ((word | GUARDS) - (GUARDS >> 15)) & GUARDS;
        self.all_words(|index| occurring(self.word_of(a, index)) & occurring(self.word_of(b, index)) == 0)
    }

    #[inline]
    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        let by_degree = self.degree(a).cmp(&self.degree(b));
        if by_degree.is_ne() {
            return if self.is_local { by_degree.reverse() } else { by_degree };
        }
        let by_block = if self.eliminated > 0 { self.compare_eliminated(a, b) } else { Ordering::Equal };
        by_block.then_with(|| self.compare_from_last(|index| self.word(a, index), |index| self.word(b, index)))
    }

    /// The reverse lexicographic order.
    #[inline(always)]
    fn compare_from_last(&self, a: impl Fn(usize) -> Word, b: impl Fn(usize) -> Word) -> Ordering {
        let index = (1..self.stride).rfind(|&index| a(index) != b(index)).unwrap_or(0);
        b(index).cmp(&a(index))
    }

    /// The part of a word that belongs to so many first `variables`.
    #[inline(always)]
    fn word_in(&self, variables: usize, monomial: Id, index: usize) -> Word {
        let bits = 16 * variables.saturating_sub(WIDTH * index).min(WIDTH) as u32;
        self.word(monomial, index) & !Word::MAX.unbounded_shl(bits)
    }

    /// Once all but so many first `variables` are set to 1.
    #[inline(always)]
    pub fn divides_in(&self, variables: usize, divisor: Id, multiple: Id) -> bool {
        self.all_words(|index| word_divides(self.word_in(variables, divisor, index), self.word(multiple, index)))
    }

    fn compare_eliminated(&self, a: Id, b: Id) -> Ordering {
        let block = |monomial: Id| move |index: usize| self.word_in(self.eliminated, monomial, index);
        let by_degree = self.degree_of_words(block(a)).cmp(&self.degree_of_words(block(b)));
        by_degree.then_with(|| self.compare_from_last(block(a), block(b)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packed_monomials_agree_with_lists_of_exponents() {
        let rng = &mut fastrand::Rng::with_seed(31);
        for round in 0..3000 {
            let variables = rng.usize(1..=2 * WIDTH + 1);
            let (eliminated, bound) =
                (rng.usize(..=variables), [2, 1 + MAX_DEGREE as u32 / variables as u32][round % 2]);
            let mut table = Monomials::new(variables).eliminating(eliminated);
            let a = Vec::from_iter((0..variables).map(|_| rng.u32(..bound)));
            let mut b = if round % 4 < 2 { a.clone() } else { a.iter().map(|_| rng.u32(..bound)).collect() };
            rng.shuffle(&mut b);
            let [m, n] = [&a, &b].map(|exponents| table.of_exponents(exponents).unwrap());
            let key = |all: &[u32]| {
                [all, &all[..eliminated]]
                    .map(|some| (some.iter().sum::<u32>(), Vec::from_iter(some.iter().rev().map(|e| !e))))
            };
            let ([(degree_a, last_a), block_a], [(degree_b, last_b), block_b]) = (key(&a), key(&b));
            assert_eq!(table.compare(m, n), (degree_a, block_a, last_a).cmp(&(degree_b, block_b, last_b)));
            let [m, n] = [m, n].map(|id| table.headed(id));
            assert_eq!(table.divides(m, n), a.iter().zip(&b).all(|(a, b)| a <= b));
            assert_eq!(table.are_coprime(m, n), a.iter().zip(&b).all(|(a, b)| a * b == 0));
            let (lcm, expected) =
                (table.lcm(m, n), Exponents::from_exponents(a.iter().zip(&b).map(|(a, b)| *a.max(b))));
            assert_eq!([lcm.degree, table.degree_of_lcm(m, n)], [expected.degree() as u32; 2]);
            assert_eq!(table.exponents(lcm.id), expected);
        }
    }
}
