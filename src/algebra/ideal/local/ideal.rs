//! The ideals that belong to a germ.

use super::staircase::monomials_of_degree;
use crate::algebra::{Exponents, Monomial, Polynomial, Ring, Series};

const MAX_SPARSE_TERMS: usize = 40;

/// Whether an exact standard basis is worth a try before any prime.
pub fn is_sparse(f: &Polynomial) -> bool {
    f.monomials().len() <= MAX_SPARSE_TERMS + 2 * f.variable_count()
}

/// `m^depth` times the ideal of the generators, where `m` is the maximal ideal.
#[derive(Clone, Debug)]
pub struct Ideal<R> {
    pub variables: usize,
    /// Not zero, and without constant terms.
    pub generators: Vec<Series<Exponents, R>>,
    pub depth: u64,
}

impl<R: Ring> Ideal<R> {
    pub fn new(variables: usize, generators: impl IntoIterator<Item = Series<Exponents, R>>) -> Self {
        let generators = generators.into_iter().filter(|g| !g.is_zero()).map(Series::primitive).collect();
        Self { variables, generators, depth: 0 }
    }

    /// `m^depth J`, for an `f` without linear terms.
    pub fn jacobian(f: &Series<Exponents, R>, variables: usize, depth: u64) -> Self {
        Self { depth, ..Self::new(variables, (0..variables).map(|variable| f.derivative(variable))) }
    }

    /// `J + (f)`, for an `f` without constant or linear terms.
    pub fn tjurina(f: &Series<Exponents, R>, variables: usize) -> Self {
        Self::new(variables, (0..variables).map(|variable| f.derivative(variable)).chain([f.clone()]))
    }

    /// The same modulo `m^(degree + 1)`.
    pub fn truncated(&self, degree: u64) -> Self {
        let generators = self.generators.iter().map(|g| g.truncated(degree.saturating_sub(self.depth)));
        Self { depth: self.depth, ..Self::new(self.variables, generators) }
    }

    /// The generators times the monomials of `m^depth`.
    pub fn expanded(&self) -> impl Iterator<Item = Series<Exponents, R>> {
        let shifts = monomials_of_degree(self.variables, self.depth).into_iter();
        shifts.flat_map(|shift| self.generators.iter().map(move |g| g.relabelled(|m| Some(m.times(&shift)))))
    }
}
