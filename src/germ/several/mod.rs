//! The germ of several equations at the origin.

mod complete;
mod curve;
mod implicit;

use crate::algebra::ideal::{Equations, Hilbert, Implicit, pivots};
use crate::algebra::{Monomial, Multivariate, Polynomial};
use crate::budget::FAIR_BASIS;
use crate::{Claim, Error, ErrorKind, Limits, Premises, Proof, Result};

use super::at_point::Facts;
use super::local::{colength, is_plainly_finite};

pub struct SpaceGerm<'a> {
    /// None follows from the others.
    pub equations: Equations<'a>,
    pub dimension: usize,
    /// If a standard basis was needed.
    multiplicity: Option<u64>,
    proof: Proof,
}

impl<'a> SpaceGerm<'a> {
    pub fn of(polynomials: &[Polynomial], proof: Proof, limits: &'a Limits) -> Result<Self> {
        if let Some(f) = polynomials.iter().find(|f| f.degrees().next() == Some(0)) {
            return Err(Error::new(
                ErrorKind::NotSingular,
                format_args!("the germ is empty: an equation fails at {}", f.centre()),
            ));
        }
        Self::new(Equations::of(polynomials, limits)?, proof)
    }

    pub fn new(mut equations: Equations<'a>, proof: Proof) -> Result<Self> {
        for is_last in [false, true] {
            // With as many linear forms as its dimension should be, a complete intersection leaves a point.
            let (rng, mut cut) = (&mut fastrand::Rng::with_seed(0), equations.clone());
            if let Some(dimension) = equations.variables.checked_sub(equations.list.len()) {
                cut = cut.and((0..dimension).map(|_| equations.form(1000, rng)));
                if equations.list.len() < 2 || is_plainly_finite(&cut)? {
                    return Ok(Self { equations, dimension, multiplicity: None, proof });
                }
            }
            if !is_last {
                equations = equations.pruned(1, |others, f| others.holds(f, FAIR_BASIS))?;
            }
        }
        let leads = equations.local_leads()?;
        let top = leads.iter().map(Monomial::degree).max().unwrap_or(0);
        let Hilbert { dimension, degree, .. } =
            Hilbert::of(&leads, equations.variables, equations.limits)?.expect("the origin is a zero");
        let codimension = equations.variables - dimension;
        let equations = equations.pruned(codimension, |others, _| Ok(others.local_basis(top)?.1 == leads))?;
        Ok(Self { equations, dimension, multiplicity: Some(degree), proof })
    }

    pub fn codimension(&self) -> usize {
        self.equations.variables - self.dimension
    }

    pub fn is_complete_intersection(&self) -> bool {
        self.equations.list.len() == self.codimension()
    }

    pub fn embedding_dimension(&self) -> usize {
        self.equations.variables - pivots(&self.equations).len()
    }

    /// If it is a hypersurface in disguise, or smooth.
    pub fn hypersurface(&self) -> Option<Implicit<'a>> {
        (self.is_complete_intersection() && self.embedding_dimension() <= self.dimension + 1)
            .then(|| Implicit::new(&self.equations, self.codimension() - 1))
    }

    /// The length of the singular scheme. Fails if that is not a point.
    pub fn singular_length(&self, premises: &mut Premises) -> Result<u64> {
        let singular = self.equations.below_rank(self.codimension())?;
        premises.rely_on(colength(&singular, self.proof)?).ok_or_else(|| {
            Error::not_isolated(if self.dimension == 1 {
                "the curve is not reduced"
            } else {
                "the Jacobian matrix drops rank along a curve"
            })
        })
    }

    /// For a germ that is no hypersurface: all that applies to it. With `as_curve` it must be a reduced curve.
    pub fn facts(&self, as_curve: bool) -> Result<Claim<Facts>> {
        let (premises, is_finite) = (&mut Premises::default(), self.equations.field.is_finite());
        let mut facts = Facts {
            embedding_dimension: self.embedding_dimension(),
            multiplicity: self.multiplicity(premises)?,
            ..Facts::default()
        };
        if as_curve || self.is_complete_intersection() {
            let length = self.singular_length(premises)?;
            if self.is_complete_intersection() {
                facts.tjurina_number = Some(self.tjurina_number(length, premises)?);
            }
        }
        if as_curve {
            let [delta, branches, rational] = self.delta_and_branches()?;
            (facts.delta, facts.branches) = (Some(delta), Some(branches));
            if is_finite {
                facts.rational_branches = Some(rational);
            } else {
                facts.milnor_number = Some(2 * delta + 1 - branches);
            }
        }
        if facts.milnor_number.is_none() && self.is_complete_intersection() {
            facts.milnor_number = self.milnor_number(premises)?;
        }
        Ok(premises.conclude(facts))
    }

    fn forms(&self, attempt: u64) -> Vec<Multivariate> {
        let rng = &mut fastrand::Rng::with_seed(attempt);
        (0..self.dimension).map(|_| self.equations.form(20 << attempt, rng)).collect()
    }
}
