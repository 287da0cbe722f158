//! Maps from the field of a polynomial to prime fields, and the way back.

use super::fibre::Fibre;
use crate::algebra::{Coefficient, Field, FieldKind, Int, Monomial, Place, Polynomial, Primes, Series};
use crate::{Limits, Result};

/// One prime in so many splits completely, if that is the order of the Galois group.
const SPLITTING_TRIALS: usize = 8000;
/// How many values a parameter takes over one prime, at first and at most.
const FIRST_VALUES: u64 = 8;
const MAX_VALUES: u64 = 1024;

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

impl Polynomial {
    /// Drawn by a hash of its terms and its field. The generator of a number field is `θ`.
    pub(crate) fn primes<'a>(&self, limits: &'a Limits) -> Primes<'a> {
        let terms: Vec<_> = self.flat_terms().iter().map(|(m, c)| (m, c.numerator(), c.denominator())).collect();
        let minimal = self.field().numbers().minimal_polynomial().map(|minimal| minimal.primitive_coefficients());
        Primes::drawn(&(terms, &minimal), limits).over(minimal)
    }
}

/// Draws places by a hash of one polynomial.
pub struct Places<'a> {
    field: &'a Field,
    primes: Primes<'a>,
    parameter_values: u64,
    limits: &'a Limits,
}

impl<'a> Places<'a> {
    pub fn of(f: &'a Polynomial, limits: &'a Limits) -> Self {
        Self { field: f.field(), primes: f.primes(limits), parameter_values: FIRST_VALUES, limits }
    }

    pub fn draw(&mut self) -> Result<Place> {
        self.field.check_characteristic_zero("this")?;
        self.primes.place()
    }

    /// Over a prime that splits completely, unless those are too rare.
    pub fn draw_fibre(&mut self) -> Result<Option<Fibre>> {
        if self.field.kind() == FieldKind::Functions {
            let Place { prime, point } = self.draw()?;
            let points = (0..self.parameter_values).map(|step| prime.plus(point, step)).collect();
            return Fibre::new(prime, points, true, self.limits).map(Some);
        }
        let found = self.primes.splitting(SPLITTING_TRIALS / self.primes.field_degree().div_ceil(6).pow(3))?;
        found.map(|(prime, points)| Fibre::new(prime, points, false, self.limits)).transpose()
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
