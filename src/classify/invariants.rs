//! The splitting lemma, the Milnor number and the determinacy.

use crate::algebraic::{Coefficient, Numeric, over_field, over_numbers};
use crate::curve::{Growth, Tree};
use crate::error::{Error, ErrorKind};
use crate::limits::{Limits, check_degree};
use crate::reduce::Splitter;
use crate::series::{Polynomial, Precision};

/// A germ is equivalent to its residual plus squares of the other variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Splitting {
    corank: usize,
    inertia_index: usize,
    degree: u64,
    residual: Polynomial,
}

impl Splitting {
    fn new<R: Numeric>(f: &Polynomial, splitter: &Splitter<R>, degree: u64) -> Result<Self, Error> {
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

/// The real splitting lemma, with the residual up to the determinacy. For modality and corank at most 2.
pub fn split(f: &Polynomial, limits: &Limits) -> Result<Splitting, Error> {
    f.field().embedding(limits)?;
    over_numbers!(f.field(), R => {
        let (splitter, form) = super::reduce::<R>(f, limits)?;
        Splitting::new(f, &splitter, form.determinacy())
    })
}

/// The real splitting lemma, with the residual up to `degree`. For any singular germ, isolated or not.
pub fn split_to_degree(f: &Polynomial, degree: u64, limits: &Limits) -> Result<Splitting, Error> {
    f.field().embedding(limits)?;
    over_numbers!(f.field(), R => Splitting::new(f, &Splitter::<R>::new(f, limits)?, degree))
}

/// The least `k` with `m^(k+1)` inside `m^2 J`. For modality and corank at most 2; it is 1 at a smooth point.
pub fn determinacy(f: &Polynomial, limits: &Limits) -> Result<u64, Error> {
    if f.degrees().next() == Some(1) {
        return Ok(1);
    }
    over_field!(f.field(), R => super::reduce::<R>(f, limits).map(|(_, form)| form.determinacy()))
}

/// The codimension of the Jacobian ideal at the origin, for corank at most 2 and any modality.
///
/// It is 0 where `f` has a linear term, and does not depend on the constant term.
///
/// ```
/// let f = "(x^2 + y^3)^3 + y^11 + z^2".parse()?;
/// assert_eq!(germkit::milnor_number(&f, &germkit::Limits::new())?, 48);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn milnor_number(f: &Polynomial, limits: &Limits) -> Result<u64, Error> {
    match f.degrees().find(|&degree| degree > 0) {
        Some(1) => return Ok(0),
        Some(_) => {}
        None if f.is_zero() => f.check_passes_through_origin()?,
        None => return Err(Error::not_isolated("the polynomial is constant")),
    }
    f.field().check_numbers("the Milnor number")?;
    over_numbers!(f.field(), R => milnor_number_of(Splitter::<R>::ignoring_low_terms(f, limits)?))
}

fn milnor_number_of<R: Numeric>(mut splitter: Splitter<R>) -> Result<u64, Error> {
    check_corank(&splitter)?;
    if splitter.corank() < 2 {
        return Ok(splitter.leading_term()?.order().unwrap_or(2) - 1);
    }
    Ok(residual_tree(&mut splitter)?.milnor_number())
}

pub(super) fn check_corank<R: Coefficient>(splitter: &Splitter<R>) -> Result<(), Error> {
    match splitter.corank() {
        ..=2 => Ok(()),
        corank => Err(Error::new(ErrorKind::CorankTooHigh, format_args!("the corank is {corank}, which is above 2"))),
    }
}

/// The Newton polygons of the residual of a germ of corank 2.
pub(super) fn residual_tree<R: Numeric>(splitter: &mut Splitter<R>) -> Result<Tree, Error> {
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
