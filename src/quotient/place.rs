//! Maps from the field of a polynomial to prime fields, and the way back.

use crate::algebraic::{Coefficient, Field};
use crate::arith::Int;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::modular::Prime;
use crate::series::{Monomial, Polynomial, Series};

/// One prime in so many splits completely, if that is the order of the Galois group.
const SPLITTING_TRIALS: usize = 8000;

/// A prime, and the residue that the field's generator is sent to.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub prime: Prime,
    point: u64,
}

impl Place {
    /// The numerators of `series`, or `None` if one has a pole here.
    pub fn reduce<M: Monomial, R: Coefficient>(self, series: &Series<M, R>) -> Option<Vec<(M, u64)>> {
        let image = |(monomial, value): &(M, R)| Some((monomial.clone(), value.image(self.prime, self.point)?));
        series.numerators().iter().map(image).collect()
    }
}

/// All places over one prime. An algebraic number is known modulo the prime by its images there.
pub struct Conjugates {
    pub places: Vec<Place>,
    /// For each place, the polynomial that is 1 there and 0 at the others.
    lagrange: Vec<Vec<u64>>,
}

impl Conjugates {
    fn new(prime: Prime, points: &[u64]) -> Self {
        let lagrange = |&point: &u64| {
            let others = points.iter().filter(|&&other| other != point);
            let product = others.fold(vec![1], |product, &other| prime.product(&product, &[prime.negated(other), 1]));
            prime.scaled(&product, prime.inverse(prime.evaluate(&product, point)))
        };
        let places = points.iter().map(|&point| Place { prime, point }).collect();
        Self { places, lagrange: points.iter().map(lagrange).collect() }
    }

    pub fn prime(&self) -> Prime {
        self.places[0].prime
    }

    /// From a vector at each place: the coordinates of its first entry, then those of the second, and so on.
    pub fn coordinates(&self, vectors: &[Vec<u64>]) -> Vec<u64> {
        let (prime, degree) = (self.prime(), self.places.len());
        let mut coordinates = vec![0; degree * vectors[0].len()];
        for (vector, polynomial) in vectors.iter().zip(&self.lagrange) {
            for (value, totals) in vector.iter().zip(coordinates.chunks_mut(degree)) {
                totals.iter_mut().zip(polynomial).for_each(|(total, c)| *total = prime.residue(*total + value * c));
            }
        }
        coordinates
    }
}

/// Draws places by a hash of one polynomial.
pub struct Places<'a> {
    field: &'a Field,
    primes: Box<dyn Iterator<Item = Prime> + 'a>,
    /// Of `θ`; it is `θ` itself if the field has none.
    minimal: Vec<Int>,
    rarely_splits: bool,
    limits: &'a Limits,
}

impl<'a> Places<'a> {
    pub fn of(f: &'a Polynomial, limits: &'a Limits) -> Self {
        let terms: Vec<_> = f.flat_terms().iter().map(|(m, c)| (m, c.numerator(), c.denominator())).collect();
        let minimal = f.field().numbers().minimal_polynomial();
        let minimal = minimal.map_or_else(|| vec![Int::ZERO, Int::ONE], |minimal| minimal.primitive_coefficients());
        let primes = Box::new(Prime::drawn(&(terms, minimal.clone())));
        Self { field: f.field(), primes, minimal, rarely_splits: false, limits }
    }

    /// The next prime, with the values that the generator may take.
    fn next_points(&mut self) -> Result<(Prime, Vec<u64>)> {
        self.limits.check()?;
        let prime = self.primes.next().ok_or_else(|| Error::internal("no prime is left"))?;
        if self.minimal.len() == 2 {
            return Ok((prime, vec![fastrand::Rng::with_seed(prime.0).u64(..prime.0)]));
        }
        Ok((prime, prime.roots(&prime.reduce(&self.minimal), self.limits)?))
    }

    pub fn draw(&mut self) -> Result<Place> {
        loop {
            let (prime, points) = self.next_points()?;
            if let Some(&point) = points.first() {
                return Ok(Place { prime, point });
            }
        }
    }

    /// Over a prime that splits completely, unless those are too rare. A parameter takes just one value.
    pub fn draw_conjugates(&mut self) -> Result<Option<Conjugates>> {
        let degree = self.minimal.len() - 1;
        let trials = if self.rarely_splits { 0 } else { SPLITTING_TRIALS / degree.div_ceil(6).pow(3) };
        for _ in 0..trials {
            let (prime, points) = self.next_points()?;
            if points.len() == degree {
                return Ok(Some(Conjugates::new(prime, &points)));
            }
        }
        self.rarely_splits = true;
        Ok(None)
    }

    /// Failing a prime that splits, one place: it still tells rational numbers.
    pub fn draw_conjugates_or_one(&mut self) -> Result<Conjugates> {
        match self.draw_conjugates()? {
            Some(conjugates) => Ok(conjugates),
            None => self.draw().map(|place| Conjugates::new(place.prime, &[place.point])),
        }
    }

    /// Whether the images of any element tell what it is.
    pub fn determine_elements(&self) -> bool {
        self.field.degree().is_some()
    }

    /// The elements whose coordinates are listed as by [`Conjugates::coordinates`], with `degree` for each.
    pub fn elements<R: Coefficient>(&self, coordinates: &[Int], degree: usize) -> Vec<R> {
        let generator = R::generator(self.field).numerator().clone();
        let horner = |sum: R, coordinate: &Int| {
            let mut next = R::from_int(coordinate.clone());
            next.add_product(&sum, &generator);
            next
        };
        coordinates.chunks(degree).map(|element| element.iter().rev().fold(R::zero(), horner)).collect()
    }
}
