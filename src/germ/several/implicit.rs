//! A germ that is a hypersurface within a smooth one.

use crate::algebra::ideal::Implicit;
use crate::algebra::{EXACT, Multivariate, Polynomial, Variables};
use crate::germ::local::{determinacy, milnor_number, tjurina_number};
use crate::{ErrorKind, Result};

impl Implicit<'_> {
    /// The one function plus a multiplier times each solved equation. That is equivalent to the function and
    /// hyperbolic pairs of squares, but is a polynomial.
    pub fn lagrangian(&self) -> Result<Polynomial> {
        let mut sum = self.rest.list[0].clone();
        for (index, (_, f)) in (self.rest.variables..).zip(&self.solved) {
            sum = sum.plus(&f.times(&Multivariate::variable(index), EXACT, self.rest.limits)?);
        }
        Ok(self.rest.widened(self.solved.len()).polynomial(&sum))
    }

    /// Those of the free variables, among all `names`.
    pub fn free_names(&self, names: &Variables) -> Variables {
        Variables::Named(self.free_variables().map(|variable| names.name(variable).into_owned()).collect())
    }

    /// A jet of the one function that is equivalent to it. The variables have these `names`.
    pub fn sufficient_jet(&self, names: &Variables) -> Result<Polynomial> {
        let order = |f: &Polynomial| match f.field().is_finite() {
            // The bounds of Boubakri, Greuel and Markwig. That by the Tjurina number holds up to a unit.
            true => match milnor_number(f, self.rest.limits) {
                Err(error) if error.kind() == ErrorKind::NotIsolated => Ok(2 * tjurina_number(f, self.rest.limits)?),
                found => Ok(2 * found?),
            },
            false => determinacy(f, self.rest.limits),
        };
        let jet = match self.solved.is_empty() {
            true => self.rest.list[0].clone(),
            false => self.jets(order(&self.lagrangian()?)? + 1)?.swap_remove(0),
        };
        Ok(Polynomial::of_numbers(&self.rest.field, self.free_names(names), &jet))
    }
}
