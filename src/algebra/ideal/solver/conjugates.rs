//! Exact sets of points, and how they are lifted from their images modulo primes.

use super::evaluate::Evaluator;
use super::image::{Image, Points, padded, separating_form};
use crate::algebra::univariate::integral::trimmed;
use crate::algebra::{Int, Prime, Primes, Rat, ResidueRing, Scalars, Univariate};
use crate::{Error, Limits, Result};

/// So many primes in a row are not unlucky.
const MAX_FAILURES: usize = 50;

/// One point for each root `a` of `minimal`. Its coordinates are polynomials in `a` over one more such polynomial.
/// All have integer coefficients, from the constant term up.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Conjugates {
    /// Squarefree and primitive; irreducible in all that the solver returns.
    pub minimal: Vec<Int>,
    pub numerators: Vec<Vec<Int>>,
    pub denominator: Vec<Int>,
}

impl Conjugates {
    /// From fractions in the order of [`Image::residues`].
    pub fn from_residues(fractions: &[Rat], count: usize) -> Self {
        let monic = Univariate::new([&fractions[..count], &[Rat::one()]].concat());
        let numerators = fractions[count..].chunks(count);
        Self::from_fractions(monic.primitive_coefficients(), numerators, monic.derivative().coefficients())
    }

    pub fn from_fractions<'a>(
        minimal: Vec<Int>,
        numerators: impl Iterator<Item = &'a [Rat]> + Clone,
        denominator: &'a [Rat],
    ) -> Self {
        let common = Rat::common_denominator(denominator.iter().chain(numerators.clone().flatten()));
        let integers = |values: &[Rat]| trimmed(values.iter().map(|value| value.numerator_over(&common)).collect());
        Self { minimal, numerators: numerators.map(integers).collect(), denominator: integers(denominator) }
    }

    pub fn degree(&self) -> usize {
        self.minimal.len() - 1
    }

    /// A polynomial over the denominator. A constant denominator goes into its coefficients.
    pub fn over_denominator(&self, numerator: &[Int]) -> Univariate {
        match &self.denominator[..] {
            [constant] => {
                Univariate::new(numerator.iter().map(|value| Rat::new(value.clone(), constant.clone())).collect())
            }
            _ => Univariate::from_integers(numerator.iter().cloned()),
        }
    }

    /// In bits, of the coordinates.
    pub fn height(&self) -> u64 {
        self.numerators.iter().flatten().chain(&self.denominator).map(Int::bit_length).max().unwrap_or(0)
    }

    /// `None` for a prime that divides a leading coefficient or a denominator.
    pub fn modulo(&self, prime: Prime, limits: &Limits) -> Result<Option<Points>> {
        self.modulo_at_roots_of(&self.minimal, prime, limits)
    }

    fn modulo_at_roots_of(&self, factor: &[Int], prime: Prime, limits: &Limits) -> Result<Option<Points>> {
        let reduce = |values: &[Int]| prime.reduce(values);
        let modulus = reduce(factor);
        if modulus.len() < factor.len() {
            return Ok(None);
        }
        let numerators: Vec<Vec<u64>> = self.numerators.iter().map(|numerator| reduce(numerator)).collect();
        let ring = ResidueRing::new(prime, prime.monic(&modulus));
        Points::of_fractions(ring, &numerators, &reduce(&self.denominator), limits)
    }

    /// The points at the roots of `factor`, modulo each of endlessly many primes.
    pub fn reductions(&self, factor: &[Int], limits: &Limits) -> impl FnMut() -> Result<Points> {
        let mut primes = Primes::drawn(&(factor, &self.denominator), limits);
        move || {
            for _ in 0..MAX_FAILURES {
                let prime = primes.draw()?;
                if let Some(points) = self.modulo_at_roots_of(factor, prime, limits)? {
                    return Ok(points);
                }
            }
            Err(vanishing_denominator())
        }
    }

    /// Guesses the fractions whose residues are read off the points, and confirms them modulo one more prime.
    pub(super) fn lifted(
        &self,
        factor: &[Int],
        read: impl FnMut(&Points) -> Result<Vec<u64>>,
        limits: &Limits,
    ) -> Result<Vec<Rat>> {
        self.lifted_within(usize::MAX, factor, read, limits)?.ok_or_else(vanishing_denominator)
    }

    /// The same, or `None` if so many primes do not suffice.
    pub(super) fn lifted_within(
        &self,
        primes: usize,
        factor: &[Int],
        mut read: impl FnMut(&Points) -> Result<Vec<u64>>,
        limits: &Limits,
    ) -> Result<Option<Vec<Rat>>> {
        let image = &mut |prime| self.modulo_at_roots_of(factor, prime, limits)?.as_ref().map(&mut read).transpose();
        Primes::drawn(&(factor, &self.denominator), limits).guess(primes, image)
    }

    /// The points at the roots of an irreducible `factor`, with a small generator. `None` if two are the same.
    pub fn part(&self, factor: &[Int], limits: &Limits) -> Result<Option<Self>> {
        let Some(form) = separating_form(&[self.reductions(factor, limits)()?], limits)? else { return Ok(None) };
        let read = |points: &Points| points.parametrized_by(&form, limits).map(|image: Image| image.residues());
        let part = Self::from_residues(&self.lifted(factor, read, limits)?, factor.len() - 1);
        // The new polynomial is only a guess, and all that follows rests on its being irreducible.
        let factors = || Univariate::<Int>::from_integers(part.minimal.iter().cloned()).irreducible_factors(limits);
        let is_irreducible = part.minimal == factor || factors()?[0].degree() == part.degree();
        Ok(is_irreducible.then_some(part))
    }

    /// With one more coordinate: the value of one `polynomial` over an integer, and perhaps over a second one.
    /// It is a guess.
    pub fn with_value_of(&self, polynomial: &Evaluator, divisor: &Int, limits: &Limits) -> Result<Self> {
        let numerator = |points: &Points| {
            let (ring, value) = (&points.ring, polynomial.at(&points.ring, &points.coordinates, limits)?);
            let inverse = value.get(1).map_or(Ok(Some(vec![1])), |below| ring.inverse(below, limits))?;
            let value = ring.times(&value[0], &inverse.ok_or_else(vanishing_denominator)?);
            Ok(padded([&ring.times(&value, &ring.prime.reduce(&self.denominator))], self.degree()))
        };
        let last =
            Vec::from_iter(self.lifted(&self.minimal, numerator, limits)?.iter().map(|c| c.over(divisor.clone())));
        let common = Rat::common_denominator(&last);
        let scaled = |values: &Vec<Int>| values.iter().map(|value| value * &common).collect();
        let last = trimmed(last.iter().map(|value| value.numerator_over(&common)).collect());
        let numerators = self.numerators.iter().map(scaled).chain([last]).collect();
        Ok(Self { minimal: self.minimal.clone(), numerators, denominator: scaled(&self.denominator) })
    }
}

fn vanishing_denominator() -> Error {
    Error::internal("the denominator of a point vanishes")
}
