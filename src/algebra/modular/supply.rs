//! The one supply of primes, and the one loop that lifts an answer from its images modulo them.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::lift::Remainders;
use super::prime::Prime;
use crate::algebra::{Int, Rat, Scalars};
use crate::{Error, Limits, Result};

/// So many odd numbers have 31 bits.
const ODD_NUMBERS: u64 = 1 << 29;

/// Hashes lengths as 64 bits everywhere. The primes decide the order of large sets of points, which must not differ
/// between the command and WebAssembly.
struct PortableHasher(DefaultHasher);

impl Hasher for PortableHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    fn write_usize(&mut self, value: usize) {
        self.0.write_u64(value as u64);
    }

    fn finish(&self) -> u64 {
        self.0.finish()
    }
}

/// So many primes in a row are not unlucky.
const MAX_UNLUCKY: usize = 12;

/// The primes of 31 bits, each once, in an order that depends on the input alone: no input is unlucky by habit.
///
/// A test puts primes of its own choice first with `Limits::with_first_primes`.
#[derive(Clone)]
pub struct Primes<'a> {
    limits: &'a Limits,
    first: std::slice::Iter<'a, u64>,
    start: u64,
    stride: u64,
    steps: std::ops::Range<u64>,
    /// The minimal polynomial of the generator of a number field.
    field: Option<Vec<Int>>,
    /// Whether primes that split the field are common enough; `None` until that is settled.
    often_splits: Option<bool>,
}

/// A prime, and the residue that the generator of a field is sent to.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub prime: Prime,
    pub point: u64,
}

/// What one prime tells of the answer.
pub enum Residues<S, T> {
    /// Nothing: the prime divides a denominator, say.
    Unlucky,
    /// A shape, such as a degree or the places of pivots, and the numbers that fill it. The true shape is the greatest.
    Of(S, Vec<u64>),
    /// All: there is nothing left to lift.
    Settle(T),
}

impl<'a> Primes<'a> {
    pub fn drawn<T: Hash + ?Sized>(input: &T, limits: &'a Limits) -> Self {
        let mut hasher = PortableHasher(DefaultHasher::new());
        input.hash(&mut hasher);
        let hash = hasher.finish();
        let (start, stride) = (hash % ODD_NUMBERS, ((hash >> 32) % ODD_NUMBERS) | 1);
        let first = limits.first_primes().iter();
        Self { limits, first, start, stride, steps: 0..ODD_NUMBERS, field: None, often_splits: None }
    }

    /// For the number field of this `minimal` polynomial.
    pub fn over(self, minimal: Option<Vec<Int>>) -> Self {
        Self { field: minimal, ..self }
    }

    pub fn field_degree(&self) -> usize {
        self.field.as_ref().map_or(1, |minimal| minimal.len() - 1)
    }

    pub fn draw(&mut self) -> Result<Prime> {
        self.limits.check()?;
        let odd = self.steps.by_ref().map(|step| (1 << 30) + 2 * ((self.start + step * self.stride) % ODD_NUMBERS) + 1);
        self.first.by_ref().copied().chain(odd).find_map(Prime::new).ok_or_else(|| Error::internal("no prime is left"))
    }

    /// The next prime modulo which the field's polynomial keeps its degree and its roots apart, and its image.
    pub fn unramified(&mut self) -> Result<(Prime, Vec<u64>)> {
        loop {
            let prime = self.draw()?;
            let Some(minimal) = &self.field else { return Ok((prime, Vec::new())) };
            let image = prime.reduce(minimal);
            if image.len() == minimal.len() && prime.is_squarefree(&image, self.limits)? {
                return Ok((prime, image));
            }
        }
    }

    /// Without a number field the point is random, and stands for a parameter.
    pub fn place(&mut self) -> Result<Place> {
        loop {
            let (prime, image) = self.unramified()?;
            if self.field.is_none() {
                return Ok(Place { prime, point: fastrand::Rng::with_seed(prime.0).u64(..prime.0) });
            }
            if let Some(&point) = prime.roots(&image, 1, self.limits)?.first() {
                return Ok(Place { prime, point });
            }
        }
    }

    /// The next prime that splits the field, with all roots. `None` for good if the first call fails in its `tries`.
    pub fn splitting(&mut self, tries: usize) -> Result<Option<(Prime, Vec<u64>)>> {
        if self.field.is_none() {
            return self.place().map(|place| Some((place.prime, vec![place.point])));
        }
        for _ in 0..self.often_splits.map_or(tries, |often| if often { usize::MAX } else { 0 }) {
            let (prime, image) = self.unramified()?;
            let roots = prime.roots(&image, self.field_degree(), self.limits)?;
            if !roots.is_empty() {
                self.often_splits = Some(true);
                return Ok(Some((prime, roots)));
            }
        }
        self.often_splits = Some(false);
        Ok(None)
    }

    /// Collects the images of the greatest shape until `confirm` makes an answer of them, which it must check exactly.
    pub fn lift<S: Ord, T>(
        &mut self,
        mut image: impl FnMut(Prime) -> Result<Residues<S, T>>,
        mut confirm: impl FnMut(&S, &mut Remainders) -> Result<Option<T>>,
    ) -> Result<T> {
        let mut known: Option<(S, Remainders)> = None;
        loop {
            let prime = self.draw()?;
            let (shape, values) = match image(prime)? {
                Residues::Unlucky => continue,
                Residues::Of(shape, values) => (shape, values),
                Residues::Settle(answer) => return Ok(answer),
            };
            let (shape, remainders) = match (known.as_ref().map(|known| shape.cmp(&known.0)), &mut known) {
                (Some(Ordering::Less), _) => continue,
                (Some(Ordering::Equal), Some(known)) => known,
                (_, known) => known.insert((shape, Remainders::new(values.len()))),
            };
            remainders.include(prime, values)?;
            if remainders.is_due()
                && let Some(answer) = confirm(shape, remainders)?
            {
                return Ok(answer);
            }
        }
    }

    /// Guesses fractions, and confirms them modulo one more prime only. `None` if `most` images do not suffice.
    /// The `image` is `None` for an unlucky prime; if it always is, so is the guess.
    pub fn guess(
        &mut self,
        mut most: usize,
        image: &mut dyn FnMut(Prime) -> Result<Option<Vec<u64>>>,
    ) -> Result<Option<Vec<Rat>>> {
        let (guess, limits) = (RefCell::new(None::<Vec<Rat>>), self.limits);
        let mut unlucky = 0;
        let compare = |prime: Prime| {
            unlucky += 1;
            if most == 0 || unlucky > MAX_UNLUCKY {
                return Ok(Residues::Settle(None));
            }
            let Some(values) = image(prime)? else { return Ok(Residues::Unlucky) };
            (most, unlucky) = (most - 1, 0);
            let agrees = |(value, &residue): (&Rat, &u64)| {
                prime.of_integer(value.numerator()) == prime.times(residue, prime.of_integer(value.denominator()))
            };
            let confirmed = guess.take().filter(|fractions| fractions.iter().zip(&values).all(agrees));
            Ok(if confirmed.is_some() { Residues::Settle(confirmed) } else { Residues::Of((), values) })
        };
        self.lift(compare, |_, remainders| {
            guess.replace(remainders.fractions(limits)?);
            Ok(None)
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn draw(input: &str, limits: &Limits) -> Vec<u64> {
        let mut primes = Primes::drawn(input, limits);
        (0..50).map(|_| primes.draw().unwrap().0).collect()
    }

    #[test]
    fn drawn_primes_are_distinct_and_follow_the_input() {
        let [a, again, b] = ["a", "a", "b"].map(|input| BTreeSet::from_iter(draw(input, &Limits::new())));
        assert_eq!(a.iter().filter(|p| p.ilog2() == 30).count(), 50);
        assert_eq!(a, again);
        assert!(a.is_disjoint(&b));
        assert_eq!(draw("a", &Limits::new().with_first_primes(&[7, 3]))[..3], [7, 3, draw("a", &Limits::new())[0]]);
    }

    #[test]
    fn lifting_drops_the_images_of_a_lesser_shape() {
        let (hidden, limits) =
            (Rat::new(Int::ONE.shifted(200), Int::from(7)), Limits::new().with_first_primes(&[3, 7, 11, 5]));
        let image = |prime: Prime| {
            Ok(match prime.of_fraction(&hidden) {
                None => Residues::Unlucky,
                Some(_) if prime.0 < 7 => Residues::Of(0, vec![1, 2]),
                Some(value) => Residues::Of(1, vec![value]),
            })
        };
        let found = Primes::drawn(&0, &limits).lift(image, |_, remainders| remainders.fractions(&limits)).unwrap();
        assert_eq!(found, std::slice::from_ref(&hidden));
        let guess = |most| Primes::drawn(&0, &limits).guess(most, &mut |p| Ok(p.of_fraction(&hidden).map(|v| vec![v])));
        assert_eq!((guess(3).unwrap(), guess(20).unwrap()), (None, Some(found)));
    }
}
