//! What can be said of a polynomial at one algebraic point, and the components of a plane curve.

mod facts;

pub use facts::{Extremum, Facts, RealFacts};

use crate::algebraic::{Field, RealRoot};
use crate::arith::{Rat, Univariate};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::local::Proof;
use crate::series::Polynomial;

/// A point, and with it its conjugates. All polynomials are in the generator of `field`, and below its degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AlgebraicPoint {
    /// Over Q, with no root chosen.
    pub field: Field,
    /// Over `denominator`, the generator of the input's field.
    pub generator: Option<Univariate>,
    pub numerators: Vec<Univariate>,
    pub denominator: Univariate,
}

impl AlgebraicPoint {
    /// The value of `f` there, as a numerator and a denominator.
    pub fn value_of(&self, _f: &Polynomial, _limits: &Limits) -> Result<[Univariate; 2]> {
        Err(Error::internal("values at points are not available"))
    }
}

/// A quotient of two polynomials at `root`, right in about 50 leading bits.
pub fn approximate(_root: &RealRoot, _quotient: [&Univariate; 2], _limits: &Limits) -> Result<Rat> {
    Err(Error::internal("values at points are not available"))
}

/// The jet of `f` less its value at `point`, over the point's field.
pub fn germ_at(_f: &Polynomial, _point: &AlgebraicPoint, _degree: u64, _limits: &Limits) -> Result<Polynomial> {
    Err(Error::internal("germs at points are not available"))
}

/// For an isolated critical point of `f`. With `known_node` its Hessian is known to be invertible.
pub fn describe(
    _f: &Polynomial,
    _point: &AlgebraicPoint,
    _known_node: bool,
    _proof: Proof,
    _limits: &Limits,
) -> Result<Facts> {
    Err(Error::internal("germs at points are not available"))
}

/// The number of components over C of the reduced affine plane curve `f = 0`.
pub fn components(_f: &Polynomial, _limits: &Limits) -> Result<u64> {
    Err(Error::internal("components are not available"))
}
