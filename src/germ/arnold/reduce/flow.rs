//! Removes terms above the principal part, weight by weight, with the flows of vector fields.

use crate::algebra::number::linear::{Span, Sparse};
use crate::algebra::{Compact, Fraction, Grading, Region, Ring, Series};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result, check_polynomial_size};

/// The coefficients of `d/dx`, `d/dy` and perhaps `d/dz`.
type VectorField<M, R> = Vec<Series<M, R>>;

/// The linear system for one weight has about this many unknowns at most, or its square at corank 3.
const MAX_REDUCED_DEGREE: [u64; 2] = [10_000, 200];

pub struct Flows<'a, M, R> {
    /// One for each face of the principal part. A monomial has the least of its weights.
    faces: &'a [Grading],
    degree: u64,
    principal_gradient: Vec<Series<M, R>>,
    support: &'a [M],
    /// Terms outside it, or above the `top` weight, are dropped.
    region: Region,
    top: u64,
    limits: &'a Limits,
}

/// The monomial fields that may remove the terms of one weight, and what they do.
struct WeightSystem<M, R> {
    weight: u64,
    /// Which coordinate each field moves, and by what.
    unknowns: Vec<(usize, M)>,
    span: Span<R, u64>,
}

impl<'a, M: Compact, R: Ring> Flows<'a, M, R> {
    /// The principal part is that of `f`; above it, only the monomials in `support` are to stay.
    pub fn new(f: &Series<M, R>, faces: &'a [Grading], support: &'a [M], region: Region, limits: &'a Limits) -> Self {
        let degree = f.monomials().map(|monomial| weight_of(faces, *monomial)).min().unwrap_or(0);
        let principal = f.filtered(|monomial| weight_of(faces, *monomial) == degree);
        Self { faces, degree, principal_gradient: gradient(&principal), support, region, top: u64::MAX, limits }
    }

    pub fn up_to(self, top: u64) -> Self {
        Self { top, ..self }
    }

    fn weight(&self, monomial: M) -> u64 {
        weight_of(self.faces, monomial)
    }

    /// Those of some `monomials` of one weight that no field removes, given the earlier ones. The support must be empty.
    pub fn independent(&self, monomials: &[M]) -> Result<Vec<M>> {
        let weight = self.weight(monomials[0]);
        let mut system = WeightSystem { weight, unknowns: Vec::new(), span: Span::new() };
        self.widen(&mut system, weight - self.degree, &self.principal_gradient)?;
        Ok(monomials.iter().copied().filter(|&monomial| self.is_new(&mut system, monomial)).collect())
    }

    /// Whether the `system` could not remove the `monomial`. From now on it can.
    fn is_new(&self, system: &mut WeightSystem<M, R>, monomial: M) -> bool {
        system.span.insert(self.column(&Series::monomial(M::default()), monomial, system.weight)).is_none()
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
        f.monomials().filter(|m| counts(m)).map(|m| self.weight(*m)).filter(|&weight| weight > above).min()
    }

    /// By rising weight, and then by falling power of `x`.
    fn row(&self, monomial: M) -> u64 {
        let [x, _, z] = monomial.powers();
        let weight = if M::VARIABLES > 2 { self.weight(monomial) << 20 | z } else { self.weight(monomial) };
        weight << 20 | !x & 0xfffff
    }

    /// Takes in all fields that may reach the weight of the `system`, as they act on a plane germ `f`.
    ///
    /// On several faces some combinations of them leave the principal part alone, and move higher terms only.
    fn widen_fully(&self, system: &mut WeightSystem<M, R>, f: &Series<M, R>, most: u64) -> Result<()> {
        let gain = |axis: usize, m: M| {
            self.faces.iter().map(|face| face.of(m).saturating_sub(face.0[axis])).min().unwrap_or(0)
        };
        let monomial = |i, j| M::from_powers([i, j, 0]);
        let mut gains = Vec::new();
        for (axis, i) in (0..2)
            .flat_map(|axis| (0..).take_while(move |&i| gain(axis, monomial(i, 0)) <= most).map(move |i| (axis, i)))
        {
            gains.extend((0..).map(|j| gain(axis, monomial(i, j))).take_while(|&gain| gain <= most));
        }
        gains.arrange();
        gains.dedup();
        let gradient = gradient(f);
        gains.into_iter().rev().filter(|&gain| gain > 0).try_for_each(|gain| self.widen(system, gain, &gradient))
    }

    /// Leaves out those `monomials` that such combinations remove from `f`. They rise in weight, and the support is empty.
    pub fn retain_independent(&self, f: &Series<M, R>, monomials: &mut Vec<M>) -> Result<()> {
        let weight = monomials.last().map_or(self.degree, |&last| self.weight(last));
        let mut system = WeightSystem { weight, unknowns: Vec::new(), span: Span::new() };
        self.widen_fully(&mut system, f, weight - self.degree)?;
        *monomials = monomials.drain(..).rev().filter(|&monomial| self.is_new(&mut system, monomial)).collect();
        monomials.reverse();
        Ok(())
    }

    /// The terms of `multiplier * g` that have to cancel: those of this `weight` outside the support, and all lower ones.
    fn column(&self, g: &Series<M, R>, multiplier: M, weight: u64) -> Sparse<Fraction<R>, u64> {
        let row = |monomial: M| {
            let depth = weight.checked_sub(self.weight(monomial))?;
            (self.region.contains(monomial) && (depth > 0 || !self.support.contains(&monomial)))
                .then(|| self.row(monomial))
        };
        let entry = |(monomial, value): &(M, R)| {
            Some((row(monomial.times(&multiplier))?, Fraction::new(value.clone(), g.denominator().clone())))
        };
        let mut column: Sparse<_, _> = g.numerators().iter().filter_map(entry).collect();
        column.arrange_by_key(|entry| entry.0);
        column
    }

    /// Takes in the monomial fields that raise weights by `gain`, as they act on a germ with this `gradient`.
    fn widen(&self, system: &mut WeightSystem<M, R>, gain: u64, gradient: &[Series<M, R>]) -> Result<()> {
        for (axis, derivative) in gradient.iter().enumerate() {
            // A field counts with the first face on which it gains least.
            let least = |monomial: M| {
                (0..self.faces.len())
                    .min_by_key(|&k| self.faces[k].of(monomial) as i128 - self.faces[k].0[axis] as i128)
            };
            let of_face =
                |k: usize| self.faces[k].monomials(self.faces[k].0[axis] + gain).filter(move |&m| least(m) == Some(k));
            for monomial in (0..self.faces.len()).flat_map(of_face) {
                self.limits.check()?;
                system.span.insert_within(self.column(derivative, monomial, system.weight), self.limits)?;
                system.unknowns.push((axis, monomial));
            }
        }
        Ok(())
    }

    fn field_that_removes(&self, f: &Series<M, R>, weight: u64) -> Result<VectorField<M, R>> {
        let bound = MAX_REDUCED_DEGREE[M::VARIABLES - 2];
        if weight / self.faces[0].0[1] > bound {
            return Err(Error::limit(format_args!("a certificate would have to remove terms above degree {bound}")));
        }
        let target = self.column(&f.filtered(|monomial| self.weight(*monomial) == weight), M::default(), weight);
        let mut system = WeightSystem { weight, unknowns: Vec::new(), span: Span::new() };
        self.widen(&mut system, weight - self.degree, &self.principal_gradient)?;
        let mut solution = system.span.express(target.clone());
        if solution.is_none() && self.faces.len() > 1 {
            self.widen_fully(&mut system, f, weight - self.degree - 1)?;
            solution = system.span.express(target);
        } else if solution.is_none() {
            // A principal part that is not isolated cannot reach every term, but the fields that keep it fixed still
            // move the terms above it. Mostly the first of those suffices.
            let lower = f.filtered(|monomial| self.weight(*monomial) < weight);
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
            term = next
                .filtered(|&m| self.region.contains(m) && self.weight(m) <= self.top)
                .scaled(&Fraction::one().over(step));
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

pub fn weight_of<M: Compact>(faces: &[Grading], monomial: M) -> u64 {
    faces.iter().map(|face| face.of(monomial)).min().unwrap_or(0)
}
