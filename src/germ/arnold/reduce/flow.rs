//! Removes terms above the principal part, weight by weight, with the flows of vector fields.

use crate::algebra::number::linear::{Span, Sparse};
use crate::algebra::{Compact, Fraction, Grading, Region, Ring, Series};
use crate::{Arrange, Error, Limits, Result, check_polynomial_size};

/// The coefficients of `d/dx`, `d/dy` and perhaps `d/dz`.
type VectorField<M, R> = Vec<Series<M, R>>;

/// The linear system for one weight has about this many unknowns at most, or its square at corank 3.
const MAX_REDUCED_DEGREE: [u64; 2] = [10_000, 200];

pub struct Flows<'a, M, R> {
    weights: Grading,
    degree: u64,
    principal_gradient: Vec<Series<M, R>>,
    support: &'a [M],
    /// Terms outside it are dropped.
    region: Region,
    limits: &'a Limits,
}

/// The monomial fields that may remove the terms of one weight, and what they do.
struct WeightSystem<M, R> {
    weight: u64,
    /// Which coordinate each field moves, and by what.
    unknowns: Vec<(usize, M)>,
    span: Span<R>,
}

impl<'a, M: Compact, R: Ring> Flows<'a, M, R> {
    /// The principal part is that of `f`; above it, only the monomials in `support` are to stay.
    pub fn new(f: &Series<M, R>, weights: Grading, support: &'a [M], region: Region, limits: &'a Limits) -> Self {
        let degree = f.monomials().map(|monomial| weights.of(*monomial)).min().unwrap_or(0);
        let principal = f.within(weights.up_to(degree));
        Self { weights, degree, principal_gradient: gradient(&principal), support, region, limits }
    }

    /// Returns the reduced `f`, and applies the same coordinate change to the `passengers`.
    pub fn run(&self, mut f: Series<M, R>, passengers: &mut [Series<M, R>]) -> Result<Series<M, R>> {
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

    fn next_weight(&self, f: &Series<M, R>, above: u64, counts: impl Fn(&M) -> bool) -> Option<u64> {
        f.monomials().filter(|m| counts(m)).map(|m| self.weights.of(*m)).filter(|&weight| weight > above).min()
    }

    /// The terms of `multiplier * g` that have to cancel: those of this `weight` outside the support, and all lower ones.
    fn column(&self, g: &Series<M, R>, multiplier: M, weight: u64) -> Sparse<Fraction<R>> {
        let row = |monomial: M| {
            let ([x, _, z], depth) = (monomial.powers(), weight.checked_sub(self.weights.of(monomial))?);
            let is_binding = self.region.contains(monomial) && (depth > 0 || !self.support.contains(&monomial));
            is_binding.then_some((depth << 40 | z << 20 | x) as usize)
        };
        let entry = |(monomial, value): &(M, R)| {
            Some((row(monomial.times(&multiplier))?, Fraction::new(value.clone(), g.denominator().clone())))
        };
        let mut column: Sparse<_> = g.numerators().iter().filter_map(entry).collect();
        column.arrange_by_key(|entry| entry.0);
        column
    }

    /// Takes in the monomial fields that raise weights by `gain`, as they act on a germ with this `gradient`.
    fn widen(&self, system: &mut WeightSystem<M, R>, gain: u64, gradient: &[Series<M, R>]) -> Result<()> {
        for (axis, derivative) in gradient.iter().enumerate() {
            for monomial in self.weights.monomials(self.weights.0[axis] + gain) {
                self.limits.check()?;
                system.span.insert(self.column(derivative, monomial, system.weight));
                system.unknowns.push((axis, monomial));
            }
        }
        Ok(())
    }

    fn field_that_removes(&self, f: &Series<M, R>, weight: u64) -> Result<VectorField<M, R>> {
        let bound = MAX_REDUCED_DEGREE[M::VARIABLES - 2];
        if weight / self.weights.0[1] > bound {
            return Err(Error::limit(format_args!("a certificate would have to remove terms above degree {bound}")));
        }
        let target = self.column(&f.filtered(|monomial| self.weights.of(*monomial) == weight), M::default(), weight);
        let mut system = WeightSystem { weight, unknowns: Vec::new(), span: Span::new() };
        self.widen(&mut system, weight - self.degree, &self.principal_gradient)?;
        let mut solution = system.span.express(target.clone());
        if solution.is_none() {
            // A principal part that is not isolated cannot reach every term, but the fields that keep it fixed still
            // move the terms above it. Mostly the first of those suffices.
            let lower = f.within(self.weights.up_to(weight - 1));
            let first = self.next_weight(&lower, self.degree, |_| true);
            let others = (self.degree + 1..weight).filter(|&other| Some(other) != first);
            let (mut parts, lower_gradient) = (first.into_iter().chain(others), gradient(&lower));
            while let (None, Some(part)) = (&solution, parts.next()) {
                self.widen(&mut system, weight - part, &lower_gradient)?;
                solution = system.span.express(target.clone());
            }
        }
        let solution =
            solution.ok_or_else(|| Error::internal(format_args!("terms of weight {weight} cannot be removed")))?;
        let component = |axis: usize| {
            let own = solution.iter().filter(|(index, _)| system.unknowns[*index].0 == axis);
            Series::from_fractions(own.map(|(index, value)| (system.unknowns[*index].1, -value)))
        };
        Ok((0..M::VARIABLES).map(component).collect())
    }

    /// `exp(field)` applied to `f`. The sum ends because every step raises the weight.
    fn flow(&self, field: &VectorField<M, R>, f: Series<M, R>) -> Result<Series<M, R>> {
        let (mut term, mut sum) = (f.clone(), f);
        for step in 1u64.. {
            let mut next = Series::zero();
            for (axis, component) in field.iter().enumerate().filter(|(_, component)| !component.is_zero()) {
                next = component.times(&term.derivative(axis), self.region.degree(), self.limits)?.plus(&next);
            }
            term = next.within(self.region).scaled(&Fraction::one().over(step));
            if term.is_zero() {
                break;
            }
            sum = sum.plus(&term);
            check_polynomial_size(sum.numerators().len() as u64, sum.denominator().bit_length())?;
        }
        Ok(sum)
    }
}

fn gradient<M: Compact, R: Ring>(f: &Series<M, R>) -> Vec<Series<M, R>> {
    (0..M::VARIABLES).map(|variable| f.derivative(variable)).collect()
}
