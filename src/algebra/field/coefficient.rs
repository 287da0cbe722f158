//! The one interface to a field: its numerators, with the [`Field`] for their context.
//!
//! There are two instances. `Int` is Q, compiled on its own because most inputs are rational. `Algebraic` is every
//! other field, whose elements carry what their arithmetic needs.

use super::{Algebraic, Field, FieldKind, Number, rational_function};
use crate::algebra::{Fraction, Int, List, Prime, Rat, Ring, Scalars, Terms, Univariate};
use crate::{Limits, Result};

pub trait Coefficient: Ring + Send + Sync + 'static {
    fn to_algebraic(&self) -> Algebraic;
    /// For a number that lies in the field.
    fn from_number(value: Number) -> Fraction<Self>;
    /// Modulo `prime`, with `point` for `θ` or for the parameter; `None` at a pole.
    fn image(&self, prime: Prime, point: u64) -> Option<u64>;

    /// The monic product of the roots of each multiplicity, by rising multiplicity.
    fn squarefree_parts(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<(Univariate<Self>, usize)>>;

    fn stored(terms: List<Self>) -> Terms;
    /// `None` if the terms have the other instance.
    fn listed(terms: &Terms) -> Option<&List<Self>>;

    /// The number or parameter that generates the field; zero for Q.
    fn generator(field: &Field) -> Fraction<Self> {
        Self::from_number(match field.kind() {
            FieldKind::Functions => {
                Number::of_quotient(Univariate::from_integers([0, 1]), Univariate::from_integers([1]))
            }
            _ => field.generator().cloned().unwrap_or_else(Number::zero),
        })
    }

    /// The roots in `field` of a polynomial without repeated ones.
    fn roots(field: &Field, squarefree: &Univariate<Self>, limits: &Limits) -> Result<Vec<Fraction<Self>>> {
        Ok(field.roots(&squarefree.map(Fraction::to_number), limits)?.into_iter().map(Self::from_number).collect())
    }
}

impl Field {
    fn roots(&self, squarefree: &Univariate<Algebraic>, limits: &Limits) -> Result<Vec<Number>> {
        match self.kind() {
            FieldKind::Functions => rational_function::roots(squarefree, limits),
            // Most discriminants are seen to be no squares without factoring.
            FieldKind::Numbers if squarefree.degree() == 2 => {
                let monic = squarefree.monic();
                let centre = -monic.coefficient(1).over(2);
                let radii = self.numbers().nth_roots(2, &(&centre * &centre - monic.coefficient(0)), limits)?;
                Ok(radii.iter().map(|radius| &centre + radius).collect())
            }
            _ => self.numbers().roots(squarefree, limits),
        }
    }
}

impl<R: Coefficient> Fraction<R> {
    pub fn to_number(&self) -> Number {
        self.embedded(R::to_algebraic)
    }
}

impl Coefficient for Int {
    fn to_algebraic(&self) -> Algebraic {
        Algebraic::from_int(self.clone())
    }

    fn from_number(value: Number) -> Rat {
        value.to_rational().expect("the number is rational")
    }

    fn image(&self, prime: Prime, _: u64) -> Option<u64> {
        Some(prime.of_integer(self))
    }

    fn squarefree_parts(polynomial: &Univariate, limits: &Limits) -> Result<Vec<(Univariate, usize)>> {
        polynomial.squarefree_parts(limits)
    }

    fn stored(terms: List<Self>) -> Terms {
        Terms::Rationals(terms)
    }

    fn listed(terms: &Terms) -> Option<&List<Self>> {
        if let Terms::Rationals(list) = terms { Some(list) } else { None }
    }
}

impl Coefficient for Algebraic {
    fn to_algebraic(&self) -> Algebraic {
        self.clone()
    }

    fn from_number(value: Number) -> Number {
        value
    }

    fn image(&self, prime: Prime, point: u64) -> Option<u64> {
        let Self::Function(function) = self else {
            return Some(prime.evaluate(&prime.reduce(self.coordinates()), point));
        };
        let [above, below] =
            function.parts().map(|part| Some(prime.evaluate(&prime.of_fractions(part.coefficients())?, point)));
        Some(prime.times(above?, prime.inverse(below.filter(|&below| below != 0)?)))
    }

    fn squarefree_parts(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<(Univariate<Self>, usize)>> {
        polynomial.squarefree_parts(limits)
    }

    fn stored(terms: List<Self>) -> Terms {
        Terms::Numbers(terms)
    }

    fn listed(terms: &Terms) -> Option<&List<Self>> {
        if let Terms::Numbers(list) = terms { Some(list) } else { None }
    }
}

/// Evaluates `$body` with `$R` as the [`Coefficient`] type of `$field`.
macro_rules! over_field {
    ($field:expr, $R:ident => $body:expr) => {
        if $field.kind() == $crate::algebra::FieldKind::Rationals {
            type $R = $crate::algebra::Int;
            $body
        } else {
            type $R = $crate::algebra::Algebraic;
            $body
        }
    };
}
pub(crate) use over_field;
