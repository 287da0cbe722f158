//! What the algorithms ask of the field that they run over, beyond its arithmetic.

use super::{Algebraic, Field, Number, RationalFunction};
use crate::algebra::{Fraction, Int, Prime, Rat, Ring, Univariate};
use crate::{Limits, Result};

/// The numerators of the elements of a [`Field`].
pub trait Coefficient: Ring + Send + Sync + 'static {
    /// The number or parameter that generates the field; zero for Q.
    fn generator(field: &Field) -> Fraction<Self>;

    /// Modulo `prime`, with `point` for `θ` or for the parameter; `None` at a pole.
    fn image(&self, prime: Prime, point: u64) -> Option<u64>;

    /// The monic product of the roots of each multiplicity, by rising multiplicity.
    fn squarefree_parts(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<(Univariate<Self>, usize)>>;

    /// The roots in `field` of a polynomial without repeated ones.
    fn roots(field: &Field, squarefree: &Univariate<Self>, limits: &Limits) -> Result<Vec<Fraction<Self>>>;
}

/// The coefficients that are algebraic numbers.
pub trait Numeric: Coefficient {
    /// In powers of `θ`.
    fn integers(&self) -> &[Int];
    fn to_algebraic(&self) -> Algebraic;
    /// For a number that lies in the field.
    fn from_number(value: Number) -> Fraction<Self>;
}

impl<R: Numeric> Fraction<R> {
    pub fn to_number(&self) -> Number {
        self.embedded(R::to_algebraic)
    }
}

impl Coefficient for Int {
    fn generator(_: &Field) -> Rat {
        Rat::zero()
    }

    fn image(&self, prime: Prime, _: u64) -> Option<u64> {
        Some(prime.of_integer(self))
    }

    fn squarefree_parts(polynomial: &Univariate, limits: &Limits) -> Result<Vec<(Univariate, usize)>> {
        polynomial.squarefree_parts(limits)
    }

    fn roots(_: &Field, squarefree: &Univariate, limits: &Limits) -> Result<Vec<Rat>> {
        let factors = squarefree.factor_squarefree(limits)?;
        Ok(factors.iter().filter(|factor| factor.degree() == 1).map(Univariate::only_root).collect())
    }
}

impl Numeric for Int {
    fn integers(&self) -> &[Int] {
        std::slice::from_ref(self)
    }

    fn to_algebraic(&self) -> Algebraic {
        Algebraic::from_int(self.clone())
    }

    fn from_number(value: Number) -> Rat {
        value.to_rational().expect("the number is rational")
    }
}

impl Coefficient for Algebraic {
    fn generator(field: &Field) -> Number {
        field.generator().cloned().unwrap_or_else(Number::zero)
    }

    fn image(&self, prime: Prime, point: u64) -> Option<u64> {
        Some(prime.evaluate(&prime.reduce(self.coordinates()), point))
    }

    fn squarefree_parts(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<(Univariate<Self>, usize)>> {
        polynomial.squarefree_parts(limits)
    }

    fn roots(field: &Field, squarefree: &Univariate<Self>, limits: &Limits) -> Result<Vec<Number>> {
        if squarefree.degree() != 2 {
            return field.numbers().roots(squarefree, limits);
        }
        // Most discriminants are seen to be no squares without factoring.
        let monic = squarefree.monic();
        let centre = -monic.coefficient(1).over(2);
        let radii = field.numbers().nth_roots(2, &(&centre * &centre - monic.coefficient(0)), limits)?;
        Ok(radii.iter().map(|radius| &centre + radius).collect())
    }
}

impl Numeric for Algebraic {
    fn integers(&self) -> &[Int] {
        self.coordinates()
    }

    fn to_algebraic(&self) -> Algebraic {
        self.clone()
    }

    fn from_number(value: Number) -> Number {
        value
    }
}

impl Coefficient for RationalFunction {
    fn generator(_: &Field) -> Fraction<Self> {
        Fraction::whole(Self::polynomial(Univariate::from_integers([0, 1])))
    }

    fn image(&self, prime: Prime, point: u64) -> Option<u64> {
        let value = |polynomial: &Univariate| {
            let residues: Option<Vec<u64>> = polynomial.coefficients().iter().map(|c| prime.of_fraction(c)).collect();
            Some(prime.evaluate(&residues?, point))
        };
        let denominator = value(self.denominator()).filter(|&denominator| denominator != 0)?;
        Some(prime.times(value(self.numerator())?, prime.inverse(denominator)))
    }

    fn squarefree_parts(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<(Univariate<Self>, usize)>> {
        polynomial.squarefree_parts_by(|a, b| a.euclid(b, limits))
    }

    fn roots(_: &Field, squarefree: &Univariate<Self>, limits: &Limits) -> Result<Vec<Fraction<Self>>> {
        Ok(RationalFunction::roots(squarefree, limits)?.into_iter().map(Fraction::whole).collect())
    }
}

/// Evaluates `$body` with `$R` as the [`Coefficient`] type of `$field`.
macro_rules! over_field {
    ($field:expr, $R:ident => $body:expr) => {
        if $field.kind() == $crate::algebra::field::FieldKind::Functions {
            type $R = $crate::algebra::field::RationalFunction;
            $body
        } else {
            $crate::algebra::field::over_numbers!($field, $R => $body)
        }
    };
}

/// Evaluates `$body` with `$R` as the [`Numeric`] type of `$field`, which [`Field::check_numbers`] has passed.
macro_rules! over_numbers {
    ($field:expr, $R:ident => $body:expr) => {
        if $field.kind() == $crate::algebra::field::FieldKind::Rationals {
            type $R = $crate::algebra::number::Int;
            $body
        } else {
            type $R = $crate::algebra::field::Algebraic;
            $body
        }
    };
}
pub(crate) use {over_field, over_numbers};
