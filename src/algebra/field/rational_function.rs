//! The field Q(t). Its elements are numbers like all others, so that no algorithm is compiled again for it.

use std::sync::Arc;

use super::{Adjoined, Number};
use crate::algebra::{Int, Rat, Ring, Univariate, common_factor};
use crate::{Limits, Result, check_number_size};

/// One power of `t` counts as this many bits, so that the limit on numbers bounds the degree too.
const BITS_PER_DEGREE: u64 = 1024;

/// In lowest terms, over Z, with a primitive denominator. By Gauss's lemma these form a ring, whose fractions with
/// an integer denominator are Q(t).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RationalFunction {
    numerator: Univariate,
    denominator: Univariate,
}

fn gcd(a: &Univariate, b: &Univariate) -> Univariate {
    a.gcd(b, &Limits::new()).expect("without limits a gcd is always found")
}

impl RationalFunction {
    /// The numerator gets fractions unless its content is a multiple of the denominator's.
    fn new(mut numerator: Univariate, mut denominator: Univariate) -> Self {
        if denominator.degree() > 0 {
            let common = gcd(&numerator, &denominator);
            (numerator, denominator) = (numerator.div_rem(&common).0, denominator.div_rem(&common).0);
        }
        let primitive = denominator.primitive();
        Self { numerator: numerator.scaled(&(primitive.leading() / denominator.leading())), denominator: primitive }
    }

    pub(super) fn of_integer(value: &Int) -> Self {
        Self { numerator: Univariate::from_integers([value.clone()]), denominator: Univariate::from_integers([1]) }
    }

    pub(super) fn into_element<R: Ring>(self) -> Adjoined<R> {
        match self.numerator.degree() + self.denominator.degree() {
            0 => Adjoined::from_int(self.numerator.coefficient(0).numerator().clone()),
            _ => Adjoined::Function(Arc::new(self)),
        }
    }

    pub fn parts(&self) -> [&Univariate; 2] {
        [&self.numerator, &self.denominator]
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        if self.denominator == other.denominator {
            return Self::new(&self.numerator + &other.numerator, self.denominator.clone());
        }
        let common = gcd(&self.denominator, &other.denominator);
        let [own, others] = [self, other].map(|value| value.denominator.div_rem(&common).0);
        Self::new(&self.numerator * &others + &other.numerator * own, &self.denominator * others)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    /// By a factor that is not zero, and leaves the coefficients integers.
    pub(super) fn scaled(&self, factor: &Rat) -> Self {
        Self { numerator: self.numerator.scaled(factor), denominator: self.denominator.clone() }
    }

    pub(super) fn common_factor(&self, other: &Int) -> Int {
        common_factor(other, self.numerator.coefficients().iter().map(Rat::numerator))
    }

    pub(super) fn reciprocal(&self) -> (Self, Int) {
        let content = self.common_factor(&Int::ZERO);
        (Self::new(self.denominator.scaled(&Rat::whole(content.clone())), self.numerator.clone()), content)
    }

    pub(super) fn log_size(&self) -> u64 {
        let height = self.parts().into_iter().flat_map(Univariate::coefficients).map(Rat::log_size).max().unwrap_or(0);
        height + BITS_PER_DEGREE * self.numerator.degree().max(self.denominator.degree()) as u64
    }
}

impl Number {
    pub fn of_quotient(numerator: Univariate, denominator: Univariate) -> Self {
        let function = RationalFunction::new(numerator, denominator);
        let common = Rat::common_denominator(function.numerator.coefficients());
        Self::new(function.scaled(&Rat::whole(common.clone())).into_element(), common)
    }

    /// For an element of Q(t): its numerator and its monic denominator.
    pub fn to_quotient(&self) -> [Univariate; 2] {
        let function = self.numerator().as_function();
        let scale = function.denominator.leading().times(self.denominator().clone()).inverse();
        [function.numerator.scaled(&scale), function.denominator.monic()]
    }

    /// An `n`-th root of an element of Q(t) that is not zero, if there is one.
    pub fn root_of_function(&self, n: u64, limits: &Limits) -> Result<Option<Self>> {
        let [numerator, denominator] = self.to_quotient();
        let mut root = Self::from_rational(&existing!(numerator.leading().exact_root(n as u32)));
        for (polynomial, side) in [(numerator, 1), (denominator, -1)] {
            for (part, multiplicity) in polynomial.squarefree_parts(limits)? {
                if part.degree() > 0 && !(multiplicity as u64).is_multiple_of(n) {
                    return Ok(None);
                }
                root = root
                    * Self::of_quotient(part, Univariate::from_integers([1]))
                        .power(side * (multiplicity as u64 / n) as i64)?;
            }
        }
        Ok(Some(root))
    }
}

/// The least common denominator of elements of Q(t), and their numerators over it.
pub fn over_one_denominator<'a>(values: impl Iterator<Item = &'a Number>) -> (Univariate, Vec<Univariate>) {
    let quotients = Vec::from_iter(values.map(Number::to_quotient));
    let lcm = |common: Univariate, [_, below]: &[Univariate; 2]| below.div_rem(&gcd(&common, below)).0 * common;
    let common = quotients.iter().fold(Univariate::from_integers([1]), lcm);
    let numerators = quotients.iter().map(|[above, below]| common.div_rem(below).0 * above).collect();
    (common, numerators)
}

/// Elements of Q(t) times their common denominator in Z[t], and the sum of the sizes of all their coefficients.
pub fn integral<'a>(values: impl Iterator<Item = &'a Number>) -> (Vec<Univariate>, Int) {
    let polynomials = over_one_denominator(values).1;
    let coefficients = || polynomials.iter().flat_map(Univariate::coefficients);
    let denominator = Rat::common_denominator(coefficients());
    let size = coefficients().fold(Int::ZERO, |sum, value| sum + value.numerator_over(&denominator).abs());
    (polynomials.iter().map(|polynomial| polynomial.scaled(&Rat::whole(denominator.clone()))).collect(), size)
}

/// The roots in Q(t) of a polynomial, read as digits from those at one large value of `t`.
pub fn roots(polynomial: &Univariate<Adjoined<Int>>, limits: &Limits) -> Result<Vec<Number>> {
    let (coefficients, size) = integral(polynomial.coefficients().iter());
    // The leading coefficient times a root lies in Z[t]. Cauchy's bound on |t| = 1 bounds its coefficients.
    let bits = size.bit_length() + 2;
    check_number_size(bits * coefficients.iter().map(Univariate::degree).max().unwrap_or(0) as u64)?;
    let base = Int::ONE.shifted(bits as i64);
    let image = Univariate::new(coefficients.iter().map(|c| c.evaluate(&Rat::whole(base.clone()))).collect());
    let candidate = |factor: &Univariate| {
        let value = factor.only_root() * image.leading();
        let digits = value.numerator().balanced_digits(&base);
        Number::of_quotient(Univariate::from_integers(digits), coefficients[polynomial.degree()].clone())
    };
    let factors = image.irreducible_factors(limits)?;
    let candidates = factors.iter().filter(|factor| factor.degree() == 1).map(candidate);
    Ok(candidates.filter(|root| polynomial.evaluate(root).is_zero()).collect())
}
