//! Solves for the variables whose linear terms allow it.

use super::Equations;
use crate::Result;
use crate::algebra::{Exponents, Monomial, Multivariate, Nested};

/// Some equations with independent linear terms, by their numbers. Each is combined with the others so that it has
/// the linear term of its variable, and none of theirs. The later variables are preferred.
pub fn pivots(equations: &Equations) -> Vec<(usize, usize, Multivariate)> {
    let mut pivots: Vec<(usize, usize, Multivariate)> = Vec::new();
    let cleared = |f: Multivariate, variable: usize, pivot: &Multivariate| {
        let factor = -f.coefficient(Exponents::variable(variable));
        f.plus_multiple(&factor, pivot)
    };
    for (row, f) in equations.list.iter().enumerate() {
        let f = pivots.iter().fold(f.clone(), |f, (_, variable, pivot)| cleared(f, *variable, pivot));
        let Some((monomial, value)) = f.truncated(1).fractions().last() else { continue };
        let (variable, pivot) = (monomial.as_slice().len() - 1, f.scaled(&value.inverse()));
        pivots.iter_mut().for_each(|other| other.2 = cleared(other.2.clone(), variable, &pivot));
        pivots.push((row, variable, pivot));
    }
    pivots
}

/// A smooth germ, and the functions on it that the other equations are.
pub struct Implicit<'a> {
    /// Each with its variable.
    pub solved: Vec<(usize, Multivariate)>,
    /// Without the linear terms of those variables.
    pub rest: Equations<'a>,
}

/// `f` less the multiples of the `solved` equations that have its linear terms in their variables.
fn cleared(f: &Multivariate, solved: &[(usize, Multivariate)]) -> Multivariate {
    solved
        .iter()
        .fold(f.clone(), |g, (variable, pivot)| g.plus_multiple(&-f.coefficient(Exponents::variable(*variable)), pivot))
}

impl<'a> Implicit<'a> {
    /// Solves so many `equations`.
    pub fn new(equations: &Equations<'a>, count: usize) -> Self {
        let mut smooth = equations.clone();
        smooth.list = pivots(equations).iter().take(count).map(|pivot| equations.list[pivot.0].clone()).collect();
        let solved = Vec::from_iter(pivots(&smooth).into_iter().map(|(_, variable, f)| (variable, f)));
        Self {
            rest: equations.replaced(equations.variables, equations.list.iter().map(|f| cleared(f, &solved))),
            solved,
        }
    }

    /// For a function `f` on the zeros of some `constraints`, which must be smooth at the origin.
    pub fn restricting(f: &Multivariate, constraints: &Equations<'a>) -> Self {
        let solved = Self::new(constraints, usize::MAX).solved;
        // The function is not made primitive, as its values matter.
        let rest = Equations { list: vec![cleared(f, &solved)], ..constraints.clone() };
        Self { solved, rest }
    }

    pub fn free_variables(&self) -> impl Iterator<Item = usize> {
        (0..self.rest.variables).filter(|variable| self.solved.iter().all(|entry| entry.0 != *variable))
    }

    /// Of the functions, in the free variables.
    pub fn jets(&self, order: u64) -> Result<Vec<Multivariate>> {
        let mut values = vec![Multivariate::zero(); self.rest.variables];
        self.free_variables().enumerate().for_each(|(own, variable)| values[variable] = Multivariate::variable(own));
        let solved = Vec::from_iter(
            self.solved.iter().map(|(variable, f)| (*variable, Nested::of_unknowns(&f.truncated(order)))),
        );
        for degree in 1..order {
            for (variable, f) in &solved {
                values[*variable] = values[*variable].clone().minus(&f.evaluate(&values, degree, self.rest.limits)?);
            }
        }
        self.rest
            .list
            .iter()
            .map(|f| Nested::of_unknowns(&f.truncated(order)).evaluate(&values, order, self.rest.limits))
            .collect()
    }
}
