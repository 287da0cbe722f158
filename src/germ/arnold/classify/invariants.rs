//! The splitting lemma, and the Milnor number up to corank 2.

use crate::algebra::{Coefficient, FieldKind, Polynomial, Precision, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::curve::{Growth, Tree};
use crate::{Error, Limits, check_degree};

/// A germ is equivalent to its residual plus squares of the other variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Splitting {
    corank: usize,
    inertia_index: usize,
    degree: u64,
    residual: Polynomial,
}

impl Splitting {
    fn new<R: Coefficient>(f: &Polynomial, splitter: &Splitter<R>, degree: u64) -> Result<Self, Error> {
        check_degree(degree)?;
        let residual = f.with_series(&splitter.general_residual(degree)?);
        Ok(Self { corank: splitter.corank(), inertia_index: splitter.inertia()?, degree, residual })
    }

    /// The dimension of the kernel of the Hessian.
    pub fn corank(&self) -> usize {
        self.corank
    }

    /// The number of negative squares.
    pub fn inertia_index(&self) -> usize {
        self.inertia_index
    }

    /// The degree up to which the residual is given.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// Has the variables of the germ, of which only the first occur, as many as the corank.
    pub fn residual(&self) -> &Polynomial {
        &self.residual
    }
}

/// The real splitting lemma, with the residual up to `degree`. For any singular germ, isolated or not.
pub fn split_to_degree(f: &Polynomial, degree: u64, limits: &Limits) -> Result<Splitting, Error> {
    f.field().embedding(limits)?;
    over_field!(f.field(), R => Splitting::new(f, &Splitter::<R>::new(f, limits)?, degree))
}

/// The Milnor number from Newton polygons, for `f` without linear terms; `None` above corank 2 or with a parameter.
pub fn milnor_number_by_tree(f: &Polynomial, limits: &Limits) -> Result<Option<u64>, Error> {
    if f.field().kind() == FieldKind::Functions {
        return Ok(None);
    }
    over_field!(f.field(), R => {
        let mut splitter = Splitter::<R>::ignoring_low_terms(f, limits)?;
        Ok(match splitter.corank() {
            0 | 1 => Some(splitter.leading_term()?.order().unwrap_or(2) - 1),
            2 => Some(residual_tree(&mut splitter)?.milnor_number()),
            _ => None,
        })
    })
}

/// The Newton polygons of the residual of a germ of corank 2.
pub fn residual_tree<R: Coefficient>(splitter: &mut Splitter<R>) -> Result<Tree, Error> {
    let limits = splitter.limits();
    let mut precision = Precision::new(6);
    loop {
        let jet = splitter.residual(precision.get())?.truncated(precision.get()).embedded(R::to_algebraic);
        match Tree::of_jet(&jet, splitter.field().numbers(), precision.get(), limits)? {
            Growth::Complete(tree) => return Ok(tree),
            Growth::Stuck { milnor_at_least } => splitter.rule_out_non_isolation(milnor_at_least)?,
        }
        precision.raise(splitter.degrees())?;
    }
}
