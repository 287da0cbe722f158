//! A set of conjugate points of which only the place is told.

use std::sync::Arc;

use super::point::RealPoint;
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::{Field, Multivariate, Polynomial, Variables};
use crate::germ::at_point::real_places;
use crate::variety::set::PointSet;
use crate::{Limits, Result};

/// An affine point together with its conjugates over the field of the input: one for each root `a` of a polynomial.
/// Its numbers read as those of a [`SingularPoint`](crate::SingularPoint) do.
#[derive(Clone, Debug)]
pub struct AlgebraicPoints {
    pub(crate) set: PointSet,
    real: Vec<RealPoint>,
}

impl AlgebraicPoints {
    pub(crate) fn new(conjugates: Conjugates, field: &Field, variables: &Variables, limits: &Limits) -> Result<Self> {
        let space = Arc::new(Polynomial::of_numbers(field, variables.clone(), &Multivariate::zero()));
        let set = PointSet::new(&space, (variables.count(), &space), conjugates, false).with_plain_generator(limits)?;
        let real = real_places(&space, &set.point, limits)?.into_iter().map(|facts| RealPoint::new(facts, &set, &[]));
        Ok(Self { real: real.collect(), set })
    }

    /// The number of conjugates.
    pub fn count(&self) -> usize {
        self.set.count
    }

    /// Of `a` over Q or the prime field. `None` if the point and the input are rational.
    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        self.set.minimal_polynomial()
    }

    /// For an input over a number field: its generator, as a polynomial in `a`.
    pub fn generator(&self) -> Option<Polynomial> {
        self.set.generator()
    }

    /// Polynomials in `a`, each to be divided by the [`denominator`](Self::denominator).
    pub fn coordinates(&self) -> Vec<Polynomial> {
        self.set.coordinates(false)
    }

    /// A polynomial in `a`.
    pub fn denominator(&self) -> Polynomial {
        self.set.denominator()
    }

    /// The real ones among the conjugates. They have coordinates and an interval, and no type.
    pub fn real(&self) -> &[RealPoint] {
        &self.real
    }
}
