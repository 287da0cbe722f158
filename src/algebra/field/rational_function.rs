//! The field Q(t).

use crate::algebra::{Fraction, Int, Rat, Ring, Univariate};
use crate::{Limits, Result, check_number_size};

/// One power of `t` counts as this many bits, so that the limit on numbers bounds the degree too.
const BITS_PER_DEGREE: u64 = 1024;

/// Canonical: in lowest terms, with a monic denominator. Integers are units, so its fractions have denominator 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RationalFunction {
    numerator: Univariate,
    denominator: Univariate,
}

fn gcd(a: &Univariate, b: &Univariate) -> Univariate {
    a.gcd(b, &Limits::new()).expect("without limits a gcd is always found")
}

impl RationalFunction {
    pub fn new(mut numerator: Univariate, mut denominator: Univariate) -> Self {
        if denominator.degree() > 0 {
            let common = gcd(&numerator, &denominator);
            (numerator, denominator) = (numerator.div_rem(&common).0, denominator.div_rem(&common).0);
        }
        let scale = denominator.leading().inverse();
        Self { numerator: numerator.scaled(&scale), denominator: denominator.scaled(&scale) }
    }

    pub fn polynomial(numerator: Univariate) -> Self {
        Self { numerator, denominator: Univariate::from_integers([1]) }
    }

    pub fn numerator(&self) -> &Univariate {
        &self.numerator
    }

    pub fn denominator(&self) -> &Univariate {
        &self.denominator
    }

    /// The least common denominator of the `values`, and their numerators over it.
    pub fn over_one_denominator<'a>(values: impl Iterator<Item = &'a Self> + Clone) -> (Univariate, Vec<Univariate>) {
        let common = values.clone().fold(Univariate::from_integers([1]), |common, value| {
            value.denominator.div_rem(&gcd(&common, &value.denominator)).0 * common
        });
        let numerators = values.map(|value| common.div_rem(&value.denominator).0 * &value.numerator).collect();
        (common, numerators)
    }

    /// An `n`-th root of a function that is not zero, if Q(t) has one.
    pub fn exact_root(&self, n: u64, limits: &Limits) -> Result<Option<Self>> {
        let Some(leading) = self.numerator.leading().exact_root(n as u32) else { return Ok(None) };
        let mut root = Self::polynomial(Univariate::constant(leading));
        for (polynomial, side) in [(&self.numerator, 1), (&self.denominator, -1)] {
            for (part, multiplicity) in polynomial.squarefree_parts(limits)? {
                if part.degree() > 0 && !(multiplicity as u64).is_multiple_of(n) {
                    return Ok(None);
                }
                let power = Fraction::whole(Self::polynomial(part)).power(side * (multiplicity as u64 / n) as i64)?;
                root = root.times(power.numerator());
            }
        }
        Ok(Some(root))
    }

    /// The roots in Q(t) of a polynomial, read as digits from those at one large value of `t`.
    pub fn roots(polynomial: &Univariate<Self>, limits: &Limits) -> Result<Vec<Self>> {
        let (_, coefficients) = Self::over_one_denominator(polynomial.coefficients().iter().map(Fraction::numerator));
        let coefficients = integral(&coefficients);
        // The leading coefficient times a root lies in Z[t]. Cauchy's bound on |t| = 1 bounds its coefficients.
        let bits = sum_of_sizes(&coefficients).bit_length() + 2;
        check_number_size(bits * coefficients.iter().map(Univariate::degree).max().unwrap_or(0) as u64)?;
        let base = Int::ONE.shifted(bits as i64);
        let image = Univariate::new(coefficients.iter().map(|c| c.evaluate(&Rat::whole(base.clone()))).collect());
        let mut roots = Vec::new();
        for factor in image.irreducible_factors(limits)?.iter().filter(|factor| factor.degree() == 1) {
            let value = factor.only_root() * image.leading();
            let digits = value.numerator().balanced_digits(&base);
            let root = Self::new(Univariate::from_integers(digits), coefficients[polynomial.degree()].clone());
            if polynomial.evaluate(&Fraction::whole(root.clone())).is_zero() {
                roots.push(root);
            }
        }
        Ok(roots)
    }

    fn with_numerator(&self, numerator: Univariate) -> Self {
        if numerator.is_zero() { Self::zero() } else { Self { numerator, denominator: self.denominator.clone() } }
    }
}

/// The `polynomials` times their common integer denominator.
pub fn integral(polynomials: &[Univariate]) -> Vec<Univariate> {
    let denominator = Rat::whole(Rat::common_denominator(polynomials.iter().flat_map(Univariate::coefficients)));
    polynomials.iter().map(|polynomial| polynomial.scaled(&denominator)).collect()
}

/// Of all coefficients, which are integers.
pub fn sum_of_sizes(polynomials: &[Univariate]) -> Int {
    polynomials.iter().flat_map(Univariate::coefficients).fold(Int::ZERO, |sum, value| sum + value.numerator().abs())
}

impl Ring for RationalFunction {
    const INTEGERS_ARE_UNITS: bool = true;

    fn from_int(value: Int) -> Self {
        Self::polynomial(Univariate::from_integers([value]))
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    fn add_assign(&mut self, other: &Self) {
        *self = if self.denominator == other.denominator {
            Self::new(&self.numerator + &other.numerator, self.denominator.clone())
        } else {
            let (denominator, numerators) = Self::over_one_denominator([&*self, other].into_iter());
            Self::new(&numerators[0] + &numerators[1], denominator)
        };
    }

    fn add_product(&mut self, a: &Self, b: &Self) {
        self.add_assign(&a.times(b));
    }

    fn times(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    fn scaled(&self, factor: &Int) -> Self {
        self.with_numerator(self.numerator.scaled(&Rat::whole(factor.clone())))
    }

    fn adds_no_content(&self) -> bool {
        true
    }

    fn common_factor(&self, other: &Int) -> Int {
        other.clone().max(Int::ONE)
    }

    fn divided_exactly(&self, divisor: &Int) -> Self {
        self.with_numerator(self.numerator.scaled(&Rat::one().over(divisor.clone())))
    }

    fn reciprocal(&self) -> (Self, Int) {
        (Self::new(self.denominator.clone(), self.numerator.clone()), Int::ONE)
    }

    fn log_size(&self) -> u64 {
        let coefficients = self.numerator.coefficients().iter().chain(self.denominator.coefficients());
        let height = coefficients.map(Rat::log_size).max().unwrap_or(0);
        height + BITS_PER_DEGREE * self.numerator.degree().max(self.denominator.degree()) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_function(rng: &mut fastrand::Rng) -> Fraction<RationalFunction> {
        let mut polynomial = || Univariate::from_integers((0..rng.usize(1..4)).map(|_| rng.i32(1..40) * 2 - 41));
        Fraction::whole(RationalFunction::new(polynomial(), polynomial()))
    }

    #[test]
    fn arithmetic_commutes_with_taking_a_value() {
        let (mut rng, point) = (fastrand::Rng::with_seed(11), Rat::integer(1009).over(97));
        let at = |f: &Fraction<RationalFunction>| {
            assert!(f.denominator().is_one());
            f.numerator().numerator.evaluate(&point) / f.numerator().denominator.evaluate(&point)
        };
        for _ in 0..100 {
            let [a, b, c] = [(); 3].map(|()| random_function(&mut rng));
            assert_eq!(at(&((&a + &b).over(6) / &c - &a * &b)), (at(&a) + at(&b)).over(6) / at(&c) - at(&a) * at(&b));
            assert_eq!((&a + &b) - &b, a);
        }
    }

    #[test]
    fn planted_roots_are_found_and_no_others() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(12), Limits::new());
        let t = Fraction::whole(RationalFunction::polynomial(Univariate::from_integers([0, 1])));
        for _ in 0..30 {
            let root = random_function(&mut rng);
            let polynomial = Univariate::binomial(1, &root) * Univariate::binomial(2, &t);
            assert_eq!(RationalFunction::roots(&polynomial, &limits).unwrap(), [root.numerator().clone()]);
            let cube = root.power(3).unwrap();
            assert_eq!(cube.numerator().exact_root(3, &limits).unwrap().as_ref(), Some(root.numerator()));
            assert_eq!((cube * &t).numerator().exact_root(3, &limits).unwrap(), None);
        }
    }
}
