//! Lifts a simple zero from a finite field to p-adic numbers, by Newton's method.

use super::evaluate::Evaluator;
use super::image::Points;
use super::system::System;
use crate::algebra::Arithmetic;
use crate::algebra::{Int, Prime, ResidueRing, Ring};
use crate::{Limits, Result};

pub type Padic = Vec<Int>;

/// Polynomials modulo a monic one and a power of a prime. Only products are reduced.
#[derive(Clone)]
pub struct Adic {
    /// The monic polynomial without its leading 1, negated.
    tail: Vec<Int>,
    modulus: Int,
}

impl Adic {
    pub fn degree(&self) -> usize {
        self.tail.len()
    }

    fn row_times<'a>(&self, row: &'a [Padic], column: impl IntoIterator<Item = &'a Padic>) -> Padic {
        self.sum_of_products(row.iter().zip(column).map(|(a, b)| [a, b]))
    }
}

impl Arithmetic for Adic {
    type Element = Padic;

    fn integer(&self, value: &Int) -> Padic {
        vec![value.clone()]
    }

    fn add(&self, a: &Padic, b: &Padic) -> Padic {
        self.combination([(&Int::ONE, a), (&Int::ONE, b)].into_iter())
    }

    fn mul(&self, a: &Padic, b: &Padic) -> Padic {
        self.sum_of_products([[a, b]].into_iter())
    }

    fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a Padic; 2]>) -> Padic {
        let mut sum = vec![Int::ZERO; 2 * self.degree() - 1];
        for [a, b] in pairs {
            for (shift, x) in a.iter().enumerate() {
                sum[shift..].iter_mut().zip(b).for_each(|(total, y)| total.add_product(x, y));
            }
        }
        for shift in (0..self.degree() - 1).rev() {
            let top = sum.pop().expect("one coefficient for each step");
            sum[shift..].iter_mut().zip(&self.tail).for_each(|(total, y)| total.add_product(&top, y));
        }
        sum.iter_mut().for_each(|value| *value = &*value % &self.modulus);
        sum
    }

    fn combination<'a>(&self, terms: impl Iterator<Item = (&'a Int, &'a Padic)>) -> Padic {
        let mut sum = vec![Int::ZERO; self.degree()];
        for (factor, element) in terms {
            sum.iter_mut().zip(element).for_each(|(total, value)| total.add_product(factor, value));
        }
        sum
    }
}

/// `factor * a - b`.
fn multiple_less(ring: &Adic, factor: i32, a: &Padic, b: &Padic) -> Padic {
    ring.combination([Int::from(factor), Int::from(-1)].iter().zip([a, b]))
}

/// As many equations as coordinates, and their Jacobian matrix.
pub struct SquareSystem {
    equations: Evaluator,
    jacobian: Evaluator,
}

impl SquareSystem {
    pub fn new(system: &System) -> Self {
        let (width, head) = (system.width(), system.unknowns.div_ceil(2));
        let equations = &system.over_rationals()[..width];
        let jacobian: Vec<_> =
            equations.iter().flat_map(|f| (0..width).map(|variable| f.derivative(variable))).collect();
        Self { equations: Evaluator::new(equations, width, head), jacobian: Evaluator::new(&jacobian, width, head) }
    }
}

/// A zero that is known to some p-adic digits.
pub struct PadicPoint<'a> {
    system: &'a SquareSystem,
    pub prime: Prime,
    pub ring: Adic,
    pub digits: usize,
    pub point: Vec<Padic>,
    /// Of the Jacobian matrix, to half the digits.
    inverse: Vec<Vec<Padic>>,
}

impl<'a> PadicPoint<'a> {
    /// For points over an irreducible modulus. `None` unless they are simple zeros.
    pub fn new(system: &'a SquareSystem, points: &Points, limits: &Limits) -> Result<Option<Self>> {
        let (field, widen) = (&points.ring, |values: &Vec<u64>| Vec::from_iter(values.iter().copied().map(Int::from)));
        let jacobian = system.jacobian.at(field, &points.coordinates, limits)?;
        let Some(inverse) = inverse_matrix(field, &jacobian, limits)? else { return Ok(None) };
        let tail = field.modulus()[..field.degree()].iter().map(|&value| -&Int::from(value)).collect();
        Ok(Some(Self {
            system,
            prime: field.prime,
            ring: Adic { tail, modulus: Int::from(field.prime.0) },
            digits: 1,
            point: points.coordinates.iter().map(widen).collect(),
            inverse: inverse.iter().map(|row| row.iter().map(widen).collect()).collect(),
        }))
    }

    pub fn double_digits(&mut self, limits: &Limits) -> Result<()> {
        if self.digits > 1 {
            self.improve_inverse(limits)?;
        }
        (self.ring.modulus, self.digits) = (&self.ring.modulus * &self.ring.modulus, 2 * self.digits);
        let errors = self.system.equations.at(&self.ring, &self.point, limits)?;
        for (coordinate, row) in self.point.iter_mut().zip(&self.inverse) {
            *coordinate = multiple_less(&self.ring, 1, coordinate, &self.ring.row_times(row, &errors));
        }
        Ok(())
    }

    /// `X` becomes `2 X - X J X`.
    fn improve_inverse(&mut self, limits: &Limits) -> Result<()> {
        let (ring, width) = (&self.ring, self.point.len());
        let jacobian = self.system.jacobian.at(ring, &self.point, limits)?;
        let improved = |row: &Vec<Padic>| {
            limits.check()?;
            let product: Vec<Padic> =
                (0..width).map(|j| ring.row_times(row, jacobian[j..].iter().step_by(width))).collect();
            let column = |j: usize| self.inverse.iter().map(move |row| &row[j]);
            let entry = |j: usize| multiple_less(ring, 2, &row[j], &ring.row_times(&product, column(j)));
            Ok((0..width).map(entry).collect())
        };
        self.inverse = self.inverse.iter().map(improved).collect::<Result<_>>()?;
        Ok(())
    }
}

/// Of the square matrix with these `entries`, row by row, over a finite field.
fn inverse_matrix(field: &ResidueRing, entries: &[Vec<u64>], limits: &Limits) -> Result<Option<Vec<Vec<Vec<u64>>>>> {
    let size = entries.len().isqrt();
    let unit = |i: usize| (0..size).map(move |j| if i == j { vec![1] } else { Vec::new() });
    let augmented = |i: usize| entries[i * size..][..size].iter().cloned().chain(unit(i)).collect();
    let mut rows: Vec<Vec<Vec<u64>>> = (0..size).map(augmented).collect();
    for column in 0..size {
        limits.check()?;
        let Some(found) = (column..size).find(|&i| !rows[i][column].is_empty()) else { return Ok(None) };
        rows.swap(column, found);
        let Some(inverse) = field.inverse(&rows[column][column], limits)? else { return Ok(None) };
        let pivot: Vec<Vec<u64>> = rows[column].iter().map(|entry| field.times(entry, &inverse)).collect();
        for row in rows.iter_mut().filter(|row| !row[column].is_empty()) {
            let factor = row[column].clone();
            for (entry, other) in row.iter_mut().zip(&pivot) {
                field.add_multiple(entry, field.prime.0 - 1, &field.times(&factor, other));
            }
        }
        rows[column] = pivot;
    }
    Ok(Some(rows.into_iter().map(|mut row| row.split_off(size)).collect()))
}
