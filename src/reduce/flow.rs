//! Removes terms above the principal part, weight by weight, with the flows of vector fields.

use crate::arith::linear::{Span, Sparse};
use crate::arith::{Fraction, Ring};
use crate::error::{Error, Result};
use crate::limits::{Limits, check_polynomial_size};
use crate::series::{Monomial, Plane, Region, Series, Weights};

/// The coefficients of `d/dx` and `d/dy`.
type VectorField<R> = [Series<Plane, R>; 2];

/// The first row for the equations that keep the principal part fixed.
const SECOND_BLOCK: usize = usize::MAX / 2;

/// The linear system for one weight has about this many unknowns at most.
const MAX_REDUCED_DEGREE: u64 = 10_000;

pub struct Reduction<'a, R> {
    weights: Weights,
    degree: u64,
    principal_gradient: [Series<Plane, R>; 2],
    support: &'a [Plane],
    /// Terms outside it are dropped.
    region: Region,
    limits: &'a Limits,
}

impl<'a, R: Ring> Reduction<'a, R> {
    /// The principal part is that of `f`; above it, only the monomials in `support` are to stay.
    pub fn new(
        f: &Series<Plane, R>,
        weights: Weights,
        support: &'a [Plane],
        region: Region,
        limits: &'a Limits,
    ) -> Self {
        let degree = f.monomials().map(|monomial| weights.of(*monomial)).min().unwrap_or(0);
        let principal = f.within(weights.up_to(degree));
        Self { weights, degree, principal_gradient: gradient(&principal), support, region, limits }
    }

    /// Returns the reduced `f`, and applies the same coordinate change to the `passengers`.
    pub fn run(&self, mut f: Series<Plane, R>, passengers: &mut [Series<Plane, R>]) -> Result<Series<Plane, R>> {
        let mut done = self.degree;
        while let Some(weight) = self.next_weight(&f, done, |monomial| !self.support.contains(monomial)) {
            let field = self.field_that_removes(&f, weight)?;
            f = self.flow(&field, f)?;
            for passenger in passengers.iter_mut() {
                *passenger = self.flow(&field, std::mem::replace(passenger, Series::zero()))?;
            }
            done = weight;
        }
        Ok(f)
    }

    fn next_weight(&self, f: &Series<Plane, R>, above: u64, counts: impl Fn(&Plane) -> bool) -> Option<u64> {
        f.monomials().filter(|m| counts(m)).map(|m| self.weights.of(*m)).filter(|&weight| weight > above).min()
    }

    /// The monomial fields that raise weights by `gain`: which coordinate each moves, and by what.
    fn fields(&self, gain: u64) -> impl Iterator<Item = (usize, Plane)> + '_ {
        let monomials = move |axis: usize| self.weights.monomials([self.weights.0, self.weights.1][axis] + gain);
        (0..2).flat_map(move |axis| monomials(axis).map(move |monomial| (axis, monomial)))
    }

    /// The terms of `multiplier * g` that have to cancel; within one weight, the power of `x` is the row.
    fn column(&self, g: &Series<Plane, R>, multiplier: Plane, block: usize) -> Sparse<Fraction<R>> {
        let terms = g.fractions().map(|(monomial, value)| (monomial.times(&multiplier), value));
        let binding = |m: Plane| self.region.contains(m) && (block == SECOND_BLOCK || !self.support.contains(&m));
        let mut column: Sparse<_> =
            terms.filter(|term| binding(term.0)).map(|(m, value)| (block + m.0 as usize, value)).collect();
        column.sort_by_key(|entry| entry.0);
        column
    }

    fn field_that_removes(&self, f: &Series<Plane, R>, weight: u64) -> Result<VectorField<R>> {
        if weight / self.weights.1 > MAX_REDUCED_DEGREE {
            return Err(Error::limit(format_args!(
                "a certificate would have to remove terms above degree {MAX_REDUCED_DEGREE}"
            )));
        }
        let part = |weight: u64| f.filtered(|monomial| self.weights.of(*monomial) == weight);
        let target = self.column(&part(weight), Plane(0, 0), 0);
        let mut unknowns: Vec<_> = self.fields(weight - self.degree).collect();
        let mut span = Span::new();
        for &(axis, monomial) in &unknowns {
            self.limits.check()?;
            span.insert(self.column(&self.principal_gradient[axis], monomial, 0));
        }
        let mut solution = span.express(target.clone());
        // A principal part that is not isolated cannot reach every term, but the fields that
        // keep it fixed still move the first term above it.
        if let (None, Some(first)) =
            (&solution, self.next_weight(f, self.degree, |_| true).filter(|&first| first < weight))
        {
            let first_gradient = gradient(&part(first));
            for (axis, monomial) in self.fields(weight - first) {
                self.limits.check()?;
                let mut column = self.column(&first_gradient[axis], monomial, 0);
                column.extend(self.column(&self.principal_gradient[axis], monomial, SECOND_BLOCK));
                span.insert(column);
                unknowns.push((axis, monomial));
            }
            solution = span.express(target);
        }
        let solution =
            solution.ok_or_else(|| Error::internal(format_args!("terms of weight {weight} cannot be removed")))?;
        Ok([0, 1].map(|axis| {
            let own = solution.iter().filter(|(index, _)| unknowns[*index].0 == axis);
            Series::from_fractions(own.map(|(index, value)| (unknowns[*index].1, -value)))
        }))
    }

    /// `exp(field)` applied to `f`. The sum ends because every step raises the weight.
    fn flow(&self, field: &VectorField<R>, f: Series<Plane, R>) -> Result<Series<Plane, R>> {
        let (mut term, mut sum) = (f.clone(), f);
        for step in 1u64.. {
            let along = |axis: usize| field[axis].times(&term.derivative(axis), self.region.degree(), self.limits);
            term = along(0)?.plus(&along(1)?).within(self.region).scaled(&Fraction::one().over(step));
            if term.is_zero() {
                break;
            }
            sum = sum.plus(&term);
            check_polynomial_size(sum.numerators().len() as u64, sum.denominator().bit_length())?;
        }
        Ok(sum)
    }
}

fn gradient<R: Ring>(f: &Series<Plane, R>) -> [Series<Plane, R>; 2] {
    [f.derivative(0), f.derivative(1)]
}
