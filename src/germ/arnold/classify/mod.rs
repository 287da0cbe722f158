//! From the rational form to Arnold's normal forms.

mod centring;
pub mod comparison;
pub mod complex;
mod equation;
mod invariants;
pub mod model;
pub mod parametric;
mod radical;
pub mod real;
mod real_models;
mod real_moduli;
pub mod scaling;

pub use equation::{Equation, Modulus};
pub use invariants::{Splitting, milnor_number_by_tree, residual_tree, split_to_degree};

use crate::algebra::{Coefficient, FieldKind, Polynomial, over_field};
use crate::germ::arnold::reduce::{RationalForm, Splitter, rational_form};
use crate::germ::curve::Tree;
use crate::germ::name::Name;
use crate::{Error, ErrorKind, Limits};

/// What is known of the type of a germ.
pub(crate) enum Class<R> {
    /// Of modality up to 2.
    Tabled(Box<RationalForm<R>>),
    /// Of corank 2 and higher modality.
    Curve(Tree),
    Beyond,
}

impl<R: Coefficient> Class<R> {
    pub fn of(splitter: &mut Splitter<R>) -> Result<Self, Error> {
        Ok(match rational_form(splitter)? {
            Some(form) => Self::Tabled(form.into()),
            None if splitter.corank() > 2 || splitter.field().kind() == FieldKind::Functions => Self::Beyond,
            None => match invariants::residual_tree(splitter) {
                Err(error) if error.kind() == ErrorKind::LimitReached => Self::Beyond,
                tree => Self::Curve(tree?),
            },
        })
    }

    pub fn name(&self, limits: &Limits) -> Result<Option<Name>, Error> {
        match self {
            Self::Tabled(form) => Ok(Some(model::complex_family(&form.family).name)),
            Self::Curve(tree) => tree.arnold_name(limits),
            Self::Beyond => Ok(None),
        }
    }

    pub fn modality(&self) -> Option<u64> {
        match self {
            Self::Tabled(form) => Some(form.family.modality() as u64),
            Self::Curve(tree) => Some(tree.modality()),
            Self::Beyond => None,
        }
    }
}

/// Arnold's name of a singular germ, if it has one.
pub(crate) fn arnold_name(f: &Polynomial, limits: &Limits) -> Result<Option<Name>, Error> {
    over_field!(f.field(), R => Class::<R>::of(&mut Splitter::new(f, limits)?)?.name(limits))
}
