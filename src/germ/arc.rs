//! A branch that is given by series in one parameter: its semigroup, and in the plane its equation.
//!
//! The parametrization may cover the branch several times. All orders are then multiples of that number.

use num_integer::gcd;

use super::curve::inverse;
use crate::algebra::poly::bivariate::{Bivariate, one};
use crate::algebra::{EXACT, Monomial, Plane};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// The coordinates, as series in the first variable without a constant term.
pub struct Arc {
    pub coordinates: Vec<Bivariate>,
    /// They are right up to this degree.
    pub precision: u64,
    /// Whether that is so far that an order which does not show is infinite.
    pub is_decisive: bool,
}

/// The orders of the functions on a branch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Semigroup {
    /// The minimal ones, rising.
    pub generators: Vec<u64>,
    /// The number of its gaps.
    pub delta: u64,
}

/// A series of some order, divided by that power of the parameter. It is right up to the degree `known`.
#[derive(Clone)]
struct Unit {
    order: u64,
    series: Bivariate,
    known: u64,
}

impl Unit {
    /// `None` if no term shows.
    fn of(series: &Bivariate, known: u64) -> Option<Self> {
        let order = series.order()?;
        Some(Self { order, series: series.relabelled(|m| Some(Plane(m.0 - order, 0))), known: known - order })
    }

    fn divide(&mut self, divisor: &Self, times: u64, limits: &Limits) -> Result<()> {
        self.known = self.known.min(divisor.known);
        let factor = inverse(&divisor.series, self.known, limits)?.power(times, self.known, limits)?;
        self.series = self.series.times(&factor, self.known, limits)?;
        self.order -= times * divisor.order;
        Ok(())
    }
}

/// A function on the branch, as a series and perhaps as a polynomial in the two coordinates.
#[derive(Clone)]
struct Function {
    series: Bivariate,
    polynomial: Bivariate,
}

impl Arc {
    /// The number of the coordinate of least order.
    fn lowest(&self) -> Option<usize> {
        (0..self.coordinates.len()).filter_map(|k| Some((self.coordinates[k].order()?, k))).min().map(|least| least.1)
    }

    /// For a plane branch, by blowing up. The series are needed only up to the last exponent. `None` if they are too short.
    pub fn characteristic_exponents(&self, limits: &Limits) -> Result<Option<Vec<u64>>> {
        let first = precise!(self.lowest());
        let mut x = precise!(Unit::of(&self.coordinates[first], self.precision));
        let (mut next, mut exponents, mut reached) =
            (Unit::of(&self.coordinates[1 - first], self.precision), vec![x.order], 0);
        while x.order > 1
            && let Some(mut y) = next
        {
            reached += y.order;
            exponents.extend((y.order % x.order > 0).then_some(reached));
            // Euclid's algorithm, which ends with a unit for `y`.
            while y.order % x.order > 0 {
                if y.order > x.order {
                    y.divide(&x, y.order / x.order, limits)?;
                }
                std::mem::swap(&mut x, &mut y);
            }
            y.divide(&x, y.order / x.order, limits)?;
            next = Unit::of(&y.series.filtered(|monomial| monomial.0 > 0), y.known);
        }
        Ok((x.order == 1 || self.is_decisive).then(|| exponents.iter().map(|exponent| exponent / x.order).collect()))
    }

    /// For a branch in any space. `None` if the series are too short.
    pub fn semigroup(&self, limits: &Limits) -> Result<Option<Semigroup>> {
        let first = precise!(self.lowest());
        let mut module = Module::new(&self.coordinates[first], self.precision, limits);
        let plain = |series| Function { series, polynomial: Bivariate::zero() };
        let mut pending = vec![one()];
        while let Some(series) = pending.pop() {
            let function = module.reduced(plain(series))?;
            if !function.series.is_zero() {
                for factor in (0..self.coordinates.len()).filter(|&k| k != first) {
                    pending.push(function.series.times(&self.coordinates[factor], self.precision, limits)?);
                }
                pending.extend(module.insert(function).map(|old| old.series));
                pending.arrange_by_key(|series| std::cmp::Reverse(series.order()));
            }
        }
        let least = Vec::from_iter(module.rows.iter().filter_map(|row| row.first()?.series.order()));
        let step = least.iter().fold(module.rows.len() as u64, |step, &order| gcd(step, order));
        let multiplicity = module.rows.len() as u64 / step;
        if least.len() as u64 != multiplicity || step > 1 && !self.is_decisive {
            return Ok(None);
        }
        let apery = Vec::from_iter(least.iter().map(|order| order / step).filter(|&order| order > 0));
        let is_sum = |order: u64| apery.iter().any(|&part| part < order && apery.contains(&(order - part)));
        let mut generators =
            Vec::from_iter(apery.iter().copied().filter(|&order| !is_sum(order)).chain([multiplicity]));
        generators.arrange();
        Ok(Some(Semigroup { generators, delta: apery.iter().map(|order| order / multiplicity).sum() }))
    }

    /// The Weierstrass polynomial of a plane branch of this `multiplicity`, up to terms that vanish beyond the precision.
    pub fn equation(&self, multiplicity: u64, limits: &Limits) -> Result<Bivariate> {
        let first = self.lowest().expect("a coordinate is not constant");
        let mut module = Module::new(&self.coordinates[first], self.precision, limits);
        let mut power = Function { series: one(), polynomial: one() };
        for _ in 0..multiplicity {
            module.insert(power.clone());
            power = module.reduced(Function {
                series: power.series.times(&self.coordinates[1 - first], self.precision, limits)?,
                polynomial: power.polynomial.times(&Bivariate::monomial(Plane(0, 1)), EXACT, limits)?,
            })?;
        }
        Ok(if first == 0 { power.polynomial } else { power.polynomial.swapped() })
    }
}

/// Functions over the series in one coordinate `x`, with at most one generator for each order modulo that of `x`.
struct Module<'a> {
    x: &'a Bivariate,
    /// For each residue: its generator times the powers of `x` that were needed so far.
    rows: Vec<Vec<Function>>,
    precision: u64,
    limits: &'a Limits,
}

impl<'a> Module<'a> {
    fn new(x: &'a Bivariate, precision: u64, limits: &'a Limits) -> Self {
        Self { x, rows: vec![Vec::new(); x.order().expect("it is not zero") as usize], precision, limits }
    }

    /// For a reduced function that is not zero. Returns the generator that it replaces.
    fn insert(&mut self, function: Function) -> Option<Function> {
        let residue = function.series.order()? as usize % self.rows.len();
        std::mem::replace(&mut self.rows[residue], vec![function]).into_iter().next()
    }

    /// Takes off multiples of the generators, until it has an order that they do not reach.
    fn reduced(&mut self, mut function: Function) -> Result<Function> {
        let step = self.rows.len() as u64;
        while let Some(order) = function.series.order() {
            self.limits.check()?;
            let row = &mut self.rows[(order % step) as usize];
            let Some(excess) = row.first().and_then(|first| order.checked_sub(first.series.order()?)) else { break };
            while row.len() as u64 <= excess / step {
                let last = &row[row.len() - 1];
                let polynomial = last.polynomial.relabelled(|monomial| Some(monomial.times(&Plane(1, 0))));
                row.push(Function { series: last.series.times(self.x, self.precision, self.limits)?, polynomial });
            }
            let other = &row[(excess / step) as usize];
            let factor = -(function.series.coefficient(Plane(order, 0)) / other.series.coefficient(Plane(order, 0)));
            function.series = function.series.plus_multiple(&factor, &other.series);
            function.polynomial = function.polynomial.plus_multiple(&factor, &other.polynomial);
        }
        Ok(function)
    }
}
