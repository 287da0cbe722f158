//! Fields that one root generates over another, and their elements. Over Q they are the number fields.

use std::borrow::Cow;
use std::sync::Arc;

use super::RationalFunction;
use super::inverse::quotient;
use crate::algebra::{Arithmetic, Coordinates, Fraction, Galois, Int, Rat, Ring, Scalars, Univariate, common_factor};
use crate::{Limits, Result};

/// From this degree on an inverse is lifted from primes. Below it determinants are as fast.
const LIFTING_DEGREE: usize = 8;

/// The fractions of `R[θ]` for a root `θ` of a monic irreducible polynomial over `R`, or those of `R` itself.
///
/// Over Z it may be taken modulo a prime, and is then a finite field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SimpleExtension<R>(pub(super) Option<Arc<[R]>>, pub(super) Option<Arc<Galois>>);

/// An element of `R[θ]`. Those of `R` belong to every extension, and so carry none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Adjoined<R> {
    Base(R),
    /// The minimal polynomial of `θ`, and at least two coordinates, the last not zero.
    Proper(Arc<[R]>, Vec<R>),
    /// Over Z alone, where `θ` may be a parameter: a function that is not constant.
    Function(Arc<RationalFunction>),
    /// Over Z alone: an element of a finite field, and not zero. Those of the prime field serve in every extension.
    ///
    /// An integer is reduced when it meets one. [`NumberField::reduced`] reduces those that have met none.
    Finite(Arc<Galois>, Coordinates),
}
use Adjoined::{Base, Finite, Function, Proper};

/// `Q(θ)` for an algebraic integer `θ`, or Q itself.
pub type NumberField = SimpleExtension<Int>;
pub type Algebraic = Adjoined<Int>;
pub type Number = Fraction<Algebraic>;

impl NumberField {
    pub const RATIONALS: Self = Self(None, None);
}

impl<R: Ring> SimpleExtension<R> {
    /// The field of a root of an irreducible polynomial, and that root.
    pub fn with_root_of(irreducible: &Univariate<R>) -> (Self, Fraction<Adjoined<R>>) {
        if irreducible.degree() == 1 {
            return (Self(None, None), Fraction::from_base(&irreducible.only_root()));
        }
        let monic = irreducible.monic();
        // θ = scale * root is integral.
        let (mut scale, mut power) = (Int::ONE, Int::ONE);
        for (exponent, coefficient) in monic.coefficients().iter().rev().enumerate() {
            let missing = coefficient.denominator() / coefficient.denominator().gcd(&power);
            if !missing.is_one() {
                power = (0..exponent).fold(power, |power, _| power * &missing);
                scale = scale * missing;
            }
            power = power * &scale;
        }
        let powers = std::iter::successors(Some(Int::ONE), |power| Some(power * &scale));
        let scaled = monic.coefficients().iter().rev().zip(powers).map(|(value, power)| value.numerator_over(&power));
        let field = Self(Some(Vec::from_iter(scaled).into_iter().rev().collect()), None);
        let root = field.generator().over(scale);
        (field, root)
    }

    pub fn degree(&self) -> usize {
        self.0.as_ref().map_or(1, |modulus| modulus.len() - 1)
    }

    /// `θ`; zero if there is none.
    pub fn generator(&self) -> Fraction<Adjoined<R>> {
        Fraction::whole(self.element(vec![R::zero(), R::one()]))
    }

    /// The polynomial in `θ` with these coefficients.
    pub fn element(&self, coordinates: Vec<R>) -> Adjoined<R> {
        match (&self.0, &self.1) {
            (_, Some(field)) => {
                let residue = |value: R| value.as_integer().expect("the base is Z").residue(field.characteristic());
                Adjoined::finite(field, field.element(&Coordinates::from_iter(coordinates.into_iter().map(residue))))
            }
            (Some(modulus), _) => reduced(Arc::clone(modulus), coordinates),
            _ => Base(coordinates.into_iter().next().unwrap_or_else(R::zero)),
        }
    }

    /// `None` if there is no `θ`.
    pub fn minimal_polynomial(&self) -> Option<Univariate<R>> {
        self.0.as_deref().map(whole_polynomial)
    }

    /// Of each value, to the base.
    pub fn traces(&self, values: &[Fraction<Adjoined<R>>]) -> Vec<Fraction<R>> {
        let traces = self.0.as_deref().map_or_else(|| vec![R::one()], traces_of_powers);
        values
            .iter()
            .map(|value| Fraction::new(value.numerator().trace(&traces), value.denominator().clone()))
            .collect()
    }

    /// The polynomial over the base whose roots are those of all conjugates of the monic `polynomial`.
    pub fn norm(&self, polynomial: &Univariate<Adjoined<R>>, limits: &Limits) -> Result<Univariate<R>> {
        let sums = polynomial.power_sums().take(polynomial.degree() * self.degree() + 1);
        let sums = sums.map(|sum| limits.check().map(|()| sum)).collect::<Result<Vec<_>>>()?;
        Univariate::from_power_sums(&self.traces(&sums), limits)
    }
}

impl<R: Ring> Adjoined<R> {
    /// In powers of the generator.
    pub fn coordinates(&self) -> &[R] {
        match self {
            Base(value) => std::slice::from_ref(value),
            Proper(_, coordinates) => coordinates,
            Function(_) | Finite(..) => unreachable!("the field is no number field"),
        }
    }

    pub fn is_function(&self) -> bool {
        matches!(self, Function(_))
    }

    pub(super) fn as_function(&self) -> Cow<'_, RationalFunction> {
        match self {
            Function(function) => Cow::Borrowed(function),
            other => {
                Cow::Owned(RationalFunction::of_integer(other.as_integer().expect("elements of different fields")))
            }
        }
    }

    fn trace(&self, traces_of_powers: &[R]) -> R {
        let mut sum = R::zero();
        for (value, trace) in self.coordinates().iter().zip(traces_of_powers) {
            sum.add_product(value, trace);
        }
        sum
    }

    /// Multiplies by a rational number, as `image` does with a coordinate.
    fn map(&self, factor: impl Fn() -> Rat, image: impl Fn(&R) -> R) -> Self {
        match self {
            Finite(field, value) => {
                let factor = Number::from_rational(&factor()).residues(field);
                Self::finite(field, field.mul(value, &factor))
            }
            Function(_) if factor().is_zero() => Self::zero(),
            Function(function) => function.scaled(&factor()).into_element(),
            Base(value) => Base(image(value)),
            Proper(modulus, coordinates) => reduced(Arc::clone(modulus), coordinates.iter().map(image).collect()),
        }
    }

    /// Applies `change` to `length` coordinates in place. One of `self` and the `operands` is proper.
    fn update(&mut self, operands: [&Self; 2], length: usize, change: impl FnOnce(&mut [R])) {
        let mut moduli = operands.into_iter().filter_map(|operand| match operand {
            Proper(modulus, _) => Some(modulus),
            _ => None,
        });
        let (modulus, mut coordinates) = match std::mem::replace(self, Base(R::zero())) {
            Proper(modulus, coordinates) => (modulus, coordinates),
            other => {
                let mut coordinates = Vec::with_capacity(length);
                coordinates.extend_from_slice(other.coordinates());
                (Arc::clone(moduli.next().expect("one operand is proper")), coordinates)
            }
        };
        assert!(moduli.all(|other| Arc::ptr_eq(&modulus, other) || modulus == *other), "elements of different fields");
        coordinates.resize_with(length.max(coordinates.len()), R::zero);
        change(&mut coordinates);
        *self = reduced(modulus, coordinates);
    }

    fn add_proper_product(&mut self, a: &Self, b: &Self) {
        if self.add_product_of_residues(a, b).is_some() {
            return;
        } else if let Some(field) = Self::finite_field([self, a, b]) {
            let product = field.mul(&a.residues(field), &b.residues(field));
            return *self = Self::finite(field, field.add(&self.residues(field), &product));
        } else if self.is_function() || a.is_function() || b.is_function() {
            return *self = self.as_function().plus(&a.as_function().times(&b.as_function())).into_element();
        }
        let (first, second) = (a.coordinates(), b.coordinates());
        self.update([a, b], first.len() + second.len() - 1, |totals| {
            for (shift, x) in first.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
                for (total, y) in totals[shift..].iter_mut().zip(second) {
                    total.add_product(x, y);
                }
            }
        });
    }
}

fn whole_polynomial<R: Ring>(coefficients: &[R]) -> Univariate<R> {
    Univariate::new(coefficients.iter().cloned().map(Fraction::whole).collect())
}

/// The traces of the powers of the generator, below the degree.
fn traces_of_powers<R: Ring>(modulus: &[R]) -> Vec<R> {
    whole_polynomial(modulus).power_sums().take(modulus.len() - 1).map(|sum| sum.numerator().clone()).collect()
}

fn reduced<R: Ring>(modulus: Arc<[R]>, mut coordinates: Vec<R>) -> Adjoined<R> {
    while coordinates.len() >= modulus.len() || coordinates.len() > 1 && coordinates[coordinates.len() - 1].is_zero() {
        let top = coordinates.pop().expect("there are at least two");
        if !top.is_zero() {
            let (factor, shift) = (top.negated(), coordinates.len() + 1 - modulus.len());
            let pairs = coordinates[shift..].iter_mut().zip(modulus.iter());
            for (total, coefficient) in pairs.filter(|pair| !pair.1.is_zero()) {
                total.add_product(&factor, coefficient);
            }
        }
    }
    match coordinates.len() {
        0 | 1 => Base(coordinates.pop().unwrap_or_else(R::zero)),
        _ => Proper(modulus, coordinates),
    }
}

impl<R: Ring> Ring for Adjoined<R> {
    #[inline]
    fn from_int(value: Int) -> Self {
        Base(R::from_int(value))
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self, Base(value) if value.is_zero())
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self, Base(value) if value.is_one()) || matches!(self, Finite(_, value) if value[..] == [1])
    }

    #[inline]
    fn add_assign(&mut self, other: &Self) {
        match (&mut *self, other) {
            (Base(a), Base(b)) => a.add_assign(b),
            (Finite(..), _) | (_, Finite(..)) => self.add_proper_product(other, &Self::one()),
            (Function(_), _) | (_, Function(_)) => *self = self.as_function().plus(&other.as_function()).into_element(),
            _ => self.update([other; 2], other.coordinates().len(), |totals| {
                totals.iter_mut().zip(other.coordinates()).for_each(|(total, value)| total.add_assign(value));
            }),
        }
    }

    #[inline]
    fn add_product(&mut self, a: &Self, b: &Self) {
        match (&mut *self, a, b) {
            (Base(total), Base(a), Base(b)) => total.add_product(a, b),
            _ => self.add_proper_product(a, b),
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        if let (Base(a), Base(b)) = (self, other) {
            return Base(a.times(b));
        }
        let mut product = Self::zero();
        product.add_proper_product(self, other);
        product
    }

    fn scaled(&self, factor: &Int) -> Self {
        self.map(|| Rat::whole(factor.clone()), |value| value.scaled(factor))
    }

    fn adds_no_content(&self) -> bool {
        self.is_function() || matches!(self, Base(value) if value.adds_no_content())
    }

    fn as_integer(&self) -> Option<&Int> {
        if let Base(value) = self { value.as_integer() } else { None }
    }

    fn common_factor(&self, other: &Int) -> Int {
        match self {
            Function(function) => function.common_factor(other),
            Finite(field, _) if other.residue(field.characteristic()) == 0 => Int::ONE,
            Finite(..) => other.clone(),
            _ => common_factor(other, self.coordinates()),
        }
    }

    fn divided_exactly(&self, divisor: &Int) -> Self {
        self.map(|| Rat::one().over(divisor.clone()), |value| value.divided_exactly(divisor))
    }

    fn reciprocal(&self) -> (Self, Int) {
        if let Finite(field, value) = self {
            return (Self::finite(field, field.inv(value)), Int::ONE);
        } else if let Function(function) = self {
            let (reciprocal, content) = function.reciprocal();
            return (reciprocal.into_element(), content);
        }
        let Proper(modulus, _) = self else {
            let (reciprocal, denominator) = self.coordinates()[0].reciprocal();
            return (Base(reciprocal), denominator);
        };
        let integers =
            |values: &[R]| values.iter().map(|value| value.as_integer().cloned()).collect::<Option<Vec<_>>>();
        if modulus.len() > LIFTING_DEGREE
            && let (Some(value), Some(minimal)) = (integers(self.coordinates()), integers(modulus))
            && let Ok((numerators, denominator)) = quotient(&[Int::ONE], &value, &minimal, &Limits::new())
        {
            return (reduced(Arc::clone(modulus), numerators.into_iter().map(R::from_int).collect()), denominator);
        }
        // Faddeev and LeVerrier's recursion stays integral, where Euclid's would take gcds of huge fractions.
        let (degree, traces) = (modulus.len() - 1, traces_of_powers(modulus));
        let (mut cofactor, mut product) = (Self::one(), self.clone());
        for k in 1..degree {
            cofactor = Base(product.trace(&traces).negated().divided_exactly(&Int::from(k)));
            cofactor.add_assign(&product);
            product = cofactor.times(self);
        }
        let (reciprocal, denominator) = product.coordinates()[0].reciprocal();
        (cofactor.times(&Base(reciprocal)), denominator)
    }

    fn log_size(&self) -> u64 {
        let largest = |values: &[R]| values.iter().map(R::log_size).max().unwrap_or(0);
        match self {
            Base(value) => value.log_size(),
            Function(function) => function.log_size(),
            Finite(..) => 0,
            Proper(modulus, coordinates) => largest(coordinates) + largest(modulus) / modulus.len() as u64 + 1,
        }
    }
}

impl<R: Ring> Fraction<Adjoined<R>> {
    pub fn from_base(value: &Fraction<R>) -> Self {
        value.embedded(|numerator| Base(numerator.clone()))
    }

    /// The coefficient of one power of the generator.
    pub fn coordinate(&self, power: usize) -> Fraction<R> {
        let coordinate = self.numerator().lifted().get(power).cloned();
        coordinate.map_or_else(Fraction::zero, |value| Fraction::new(value, self.denominator().clone()))
    }

    /// As a polynomial in the generator of its field.
    pub fn in_generator(&self) -> Univariate<R> {
        Univariate::new(
            self.numerator()
                .lifted()
                .iter()
                .map(|value| Fraction::new(value.clone(), self.denominator().clone()))
                .collect(),
        )
    }
}

impl Number {
    pub fn to_rational(&self) -> Option<Rat> {
        match self.numerator() {
            Base(value) => Some(self.embedded(|_| value.clone())),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_over_a_number_field_satisfies_its_equation_and_can_be_inverted() {
        let (_, first) = NumberField::with_root_of(&Univariate::from_integers([-2, 0, 3]));
        let radicand = (&first + Number::integer(5)).over(7);
        let (field, second) = SimpleExtension::with_root_of(&Univariate::binomial(3, &radicand));
        assert_eq!((field.degree(), second.power(3).unwrap()), (3, Fraction::from_base(&radicand)));
        let value = &second * &second + Fraction::from_base(&first) * &second - Fraction::one();
        assert!((value.inverse() * value).is_one());
    }
}
