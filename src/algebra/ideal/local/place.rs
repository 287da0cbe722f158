//! Maps from the field of a polynomial to prime fields, and the way back.

use super::fibre::Fibre;
use crate::algebra::field::{Coefficient, Field, FieldKind};
use crate::algebra::modular::Prime;
use crate::algebra::number::Int;
use crate::algebra::poly::{Monomial, Polynomial, Series};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// One prime in so many splits completely, if that is the order of the Galois group.
const SPLITTING_TRIALS: usize = 8000;
/// How many values a parameter takes over one prime, at first and at most.
const FIRST_VALUES: u64 = 8;
const MAX_VALUES: u64 = 1024;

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

impl Fibre {
    pub fn places(&self) -> impl Iterator<Item = Place> {
        self.points.iter().map(|&point| Place { prime: self.prime, point })
    }
}

/// Draws places by a hash of one polynomial.
pub struct Places<'a> {
    field: &'a Field,
    primes: Box<dyn Iterator<Item = Prime> + 'a>,
    /// Of `θ`; it is `θ` itself if the field has none.
    minimal: Vec<Int>,
    rarely_splits: bool,
    parameter_values: u64,
    limits: &'a Limits,
}

impl<'a> Places<'a> {
    pub fn of(f: &'a Polynomial, limits: &'a Limits) -> Self {
        let terms: Vec<_> = f.flat_terms().iter().map(|(m, c)| (m, c.numerator(), c.denominator())).collect();
        let minimal = f.field().numbers().minimal_polynomial();
        let minimal = minimal.map_or_else(|| vec![Int::ZERO, Int::ONE], |minimal| minimal.primitive_coefficients());
        let primes = Box::new(Prime::drawn(&(terms, minimal.clone())));
        Self { field: f.field(), primes, minimal, rarely_splits: false, parameter_values: FIRST_VALUES, limits }
    }

    /// The next prime, with the values that the generator may take, if they are `at_least` so many.
    fn next_points(&mut self, at_least: usize) -> Result<(Prime, Vec<u64>)> {
        self.limits.check()?;
        let prime = self.primes.next().ok_or_else(|| Error::internal("no prime is left"))?;
        if self.minimal.len() == 2 {
            return Ok((prime, vec![fastrand::Rng::with_seed(prime.0).u64(..prime.0)]));
        }
        Ok((prime, prime.roots(&prime.reduce(&self.minimal), at_least, self.limits)?))
    }

    pub fn draw(&mut self) -> Result<Place> {
        loop {
            let (prime, points) = self.next_points(1)?;
            if let Some(&point) = points.first() {
                return Ok(Place { prime, point });
            }
        }
    }

    /// Over a prime that splits completely, unless those are too rare.
    pub fn draw_fibre(&mut self) -> Result<Option<Fibre>> {
        if self.field.kind() == FieldKind::Functions {
            let Place { prime, point } = self.draw()?;
            let points = (0..self.parameter_values).map(|step| prime.plus(point, step)).collect();
            return Fibre::new(prime, points, true, self.limits).map(Some);
        }
        let degree = self.minimal.len() - 1;
        let trials = if self.rarely_splits { 0 } else { SPLITTING_TRIALS / degree.div_ceil(6).pow(3) };
        for _ in 0..trials {
            let (prime, points) = self.next_points(degree)?;
            if points.len() == degree {
                return Fibre::new(prime, points, false, self.limits).map(Some);
            }
        }
        self.rarely_splits = true;
        Ok(None)
    }

    /// Failing a prime that splits, one place: it still tells rational numbers.
    pub fn draw_fibre_or_place(&mut self) -> Result<Fibre> {
        if let Some(fibre) = self.draw_fibre()? {
            return Ok(fibre);
        }
        let Place { prime, point } = self.draw()?;
        Fibre::new(prime, vec![point], false, self.limits)
    }

    /// Gives the parameter twice as many values in the fibres to come; `false` if those would be too many.
    pub fn widen_fibres(&mut self) -> bool {
        let has_room = self.parameter_values < MAX_VALUES;
        self.parameter_values <<= u32::from(has_room);
        has_room
    }

    /// The elements whose coordinates are listed as by [`Fibre::coordinates`], with `degree` for each.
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
