//! Number fields and their elements.

use std::sync::Arc;

use crate::arith::{Fraction, Int, Rat, Ring, Univariate, common_factor};
use crate::error::Result;
use crate::limits::Limits;

/// `Q(θ)` for an algebraic integer `θ`, or Q itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NumberField(Option<Arc<[Int]>>);

/// An element of `Z[θ]`. Integers belong to every field, and so carry none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Algebraic {
    Integer(Int),
    /// The minimal polynomial of `θ`, and at least two coordinates, the last not zero.
    Proper(Arc<[Int]>, Box<[Int]>),
}
use Algebraic::{Integer, Proper};

pub type Number = Fraction<Algebraic>;

impl NumberField {
    pub const RATIONALS: Self = Self(None);

    /// The field of a root of an irreducible polynomial of degree 2 or more, and that root.
    pub fn with_root_of(irreducible: &Univariate) -> (Self, Number) {
        let monic = irreducible.monic();
        // θ = scale * root is integral.
        let mut scale = Int::ONE;
        let scaled = |scale: &Int| -> Vec<Rat> {
            let powers = std::iter::successors(Some(Int::ONE), |power| Some(power * scale));
            monic.coefficients().iter().rev().zip(powers).map(|(coefficient, power)| coefficient.times(power)).collect()
        };
        while let Some(fraction) = scaled(&scale).iter().find(|value| !value.denominator().is_one()) {
            scale = scale * fraction.denominator();
        }
        let field = Self(Some(scaled(&scale).iter().rev().map(|value| value.numerator().clone()).collect()));
        let root = field.generator().over(scale);
        (field, root)
    }

    pub fn degree(&self) -> usize {
        self.0.as_ref().map_or(1, |modulus| modulus.len() - 1)
    }

    /// `θ`; zero for Q.
    pub fn generator(&self) -> Number {
        self.0.as_ref().map_or_else(Number::zero, |modulus| Number::whole(reduced(modulus, vec![Int::ZERO, Int::ONE])))
    }

    /// `None` for Q.
    pub fn minimal_polynomial(&self) -> Option<Univariate> {
        self.0.as_ref().map(|modulus| Univariate::from_integers(modulus.iter().cloned()))
    }

    /// The polynomial over Q whose roots are those of all conjugates of the monic `polynomial`.
    pub fn norm(&self, polynomial: &Univariate<Algebraic>, limits: &Limits) -> Result<Univariate> {
        let traces = self.0.as_deref().map_or_else(|| vec![Int::ONE], traces_of_powers);
        let trace =
            |sum: Number| limits.check().map(|()| Rat::new(sum.numerator().trace(&traces), sum.denominator().clone()));
        let sums = polynomial.power_sums().take(polynomial.degree() * self.degree() + 1).map(trace);
        Univariate::from_power_sums(&sums.collect::<Result<Vec<_>>>()?, limits)
    }
}

impl Algebraic {
    /// In powers of the generator.
    pub fn coordinates(&self) -> &[Int] {
        match self {
            Integer(value) => std::slice::from_ref(value),
            Proper(_, coordinates) => coordinates,
        }
    }

    fn trace(&self, traces_of_powers: &[Int]) -> Int {
        self.coordinates().iter().zip(traces_of_powers).fold(Int::ZERO, |sum, (value, trace)| sum + value * trace)
    }

    fn map(&self, image: impl Fn(&Int) -> Int) -> Self {
        match self {
            Integer(value) => Integer(image(value)),
            Proper(modulus, coordinates) => reduced(modulus, coordinates.iter().map(image).collect()),
        }
    }

    /// The modulus for an operation on two elements, of which one is proper.
    fn modulus_with<'a>(&'a self, other: &'a Self) -> &'a Arc<[Int]> {
        match (self, other) {
            (Proper(modulus, _), Proper(second, _)) => {
                assert!(Arc::ptr_eq(modulus, second) || modulus == second, "elements of different fields");
                modulus
            }
            (Proper(modulus, _), _) | (_, Proper(modulus, _)) => modulus,
            _ => unreachable!("integers need no modulus"),
        }
    }

    fn proper_sum(&self, other: &Self) -> Self {
        let mut sum = self.coordinates().to_vec();
        sum.resize(sum.len().max(other.coordinates().len()), Int::ZERO);
        for (total, value) in sum.iter_mut().zip(other.coordinates()) {
            total.add_assign(value);
        }
        reduced(self.modulus_with(other), sum)
    }

    fn proper_product(&self, other: &Self) -> Self {
        let (a, b) = (self.coordinates(), other.coordinates());
        let mut product = vec![Int::ZERO; a.len() + b.len() - 1];
        for (shift, x) in a.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
            for (total, y) in product[shift..].iter_mut().zip(b) {
                total.add_product(x, y);
            }
        }
        reduced(self.modulus_with(other), product)
    }
}

/// The traces of the powers of the generator, below the degree.
fn traces_of_powers(modulus: &[Int]) -> Vec<Int> {
    let minimal = Univariate::<Int>::from_integers(modulus.iter().cloned());
    minimal.power_sums().take(modulus.len() - 1).map(|sum| sum.numerator().clone()).collect()
}

fn reduced(modulus: &Arc<[Int]>, mut coordinates: Vec<Int>) -> Algebraic {
    while coordinates.len() >= modulus.len() || coordinates.len() > 1 && coordinates[coordinates.len() - 1].is_zero() {
        let top = coordinates.pop().expect("there are at least two").negated();
        if !top.is_zero() {
            let shift = coordinates.len() + 1 - modulus.len();
            for (total, coefficient) in coordinates[shift..].iter_mut().zip(modulus.iter()) {
                total.add_product(&top, coefficient);
            }
        }
    }
    match coordinates.len() {
        0 | 1 => Integer(coordinates.pop().unwrap_or(Int::ZERO)),
        _ => Proper(Arc::clone(modulus), coordinates.into()),
    }
}

impl Ring for Algebraic {
    const PRIMITIVE_PRODUCTS: bool = false;

    #[inline]
    fn from_int(value: Int) -> Self {
        Integer(value)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self, Integer(value) if value.is_zero())
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self, Integer(value) if value.is_one())
    }

    #[inline]
    fn add_assign(&mut self, other: &Self) {
        match (&mut *self, other) {
            (Integer(a), Integer(b)) => a.add_assign(b),
            _ => *self = self.proper_sum(other),
        }
    }

    #[inline]
    fn add_product(&mut self, a: &Self, b: &Self) {
        match (&mut *self, a, b) {
            (Integer(total), Integer(a), Integer(b)) => total.add_product(a, b),
            _ => self.add_assign(&a.times(b)),
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Integer(a), Integer(b)) => Integer(a * b),
            _ => self.proper_product(other),
        }
    }

    fn scaled(&self, factor: &Int) -> Self {
        self.map(|value| value * factor)
    }

    fn common_factor(&self, other: &Int) -> Int {
        common_factor(other, self.coordinates())
    }

    fn divided_exactly(&self, divisor: &Int) -> Self {
        self.map(|value| value / divisor)
    }

    fn reciprocal(&self) -> (Self, Int) {
        let Proper(modulus, _) = self else {
            let (sign, size) = self.coordinates()[0].reciprocal();
            return (Integer(sign), size);
        };
        // Faddeev and LeVerrier's recursion stays in the integers, where Euclid's would take gcds of huge fractions.
        let (degree, traces) = (modulus.len() - 1, traces_of_powers(modulus));
        let (mut cofactor, mut product) = (Self::one(), self.clone());
        for k in 1..degree {
            cofactor = Integer(-&product.trace(&traces) / Int::from(k));
            cofactor.add_assign(&product);
            product = cofactor.times(self);
        }
        let norm = &product.coordinates()[0];
        (cofactor.scaled(&Int::from(norm.sign())), norm.abs())
    }

    fn log_size(&self) -> u64 {
        let largest = |values: &[Int]| values.iter().map(Int::log_size).max().unwrap_or(0);
        match self {
            Integer(value) => value.log_size(),
            Proper(modulus, coordinates) => largest(coordinates) + largest(modulus) / modulus.len() as u64 + 1,
        }
    }
}

impl Number {
    pub fn to_rational(&self) -> Option<Rat> {
        match self.numerator() {
            Integer(value) => Some(Rat::new(value.clone(), self.denominator().clone())),
            Proper(..) => None,
        }
    }

    /// The coefficient of one power of the generator.
    pub fn coordinate(&self, power: usize) -> Rat {
        self.numerator()
            .coordinates()
            .get(power)
            .map_or_else(Rat::zero, |c| Rat::new(c.clone(), self.denominator().clone()))
    }

    /// As a polynomial in the generator of its field.
    pub fn in_generator(&self) -> Univariate {
        Univariate::new((0..self.numerator().coordinates().len()).map(|power| self.coordinate(power)).collect())
    }
}
