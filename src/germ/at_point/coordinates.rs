//! A point with algebraic coordinates, and its images: in its field, modulo primes, and in the reals.

use super::arithmetic::{Exact, Intervals};
use super::exact::quotient;
use super::taylor::Centre;
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::{
    Approximation, Ball, Coefficient, Exponents, FIRST_BITS, Field, Int, Monomial, Number, Polynomial, Prime, Rat,
    RealRoot, Relative, Scalars, Univariate, collected, over_field, trimmed,
};
use crate::{Limits, Result};

const SMALL_DEGREE: u64 = 7;

/// A point, and with it its conjugates. All polynomials are in the generator of `field`, and below its degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AlgebraicPoint {
    /// Over Q or the prime field, with no root chosen.
    pub field: Field,
    /// Over `denominator`, the generator of the input's field.
    pub generator: Option<Univariate>,
    pub numerators: Vec<Univariate>,
    pub denominator: Univariate,
}

impl AlgebraicPoint {
    /// With so many `known` coordinates, and then zeros up to so many `variables`. The input is over the `base`.
    pub fn of(conjugates: &Conjugates, known: usize, variables: usize, base: &Field, name: &str) -> Self {
        let field = match conjugates.degree() {
            1 => base.prime_field(),
            _ => base.sibling(name, &Univariate::from_integers(conjugates.minimal.iter().cloned())),
        };
        let mut numerators = Vec::from_iter(conjugates.numerators.iter().map(|n| conjugates.over_denominator(n)));
        let last = numerators.drain(known..).next_back();
        let generator = if base.generator_name().is_some() { last } else { None };
        numerators.resize(variables, Univariate::new(Vec::new()));
        Self { field, generator, numerators, denominator: conjugates.over_denominator(&conjugates.denominator) }
    }

    /// The coordinates, and the `θ` of the input's field `base`, as numbers of the point's field.
    pub fn numbers(&self, base: &Field, limits: &Limits) -> Result<(Vec<Number>, Number)> {
        let value = |numerator: &Univariate| quotient(numerator, &self.denominator, &self.field, limits);
        let generator = self.generator.as_ref().map_or_else(|| Ok(Number::zero()), value)?;
        let scale = base.generator().map_or(Int::ONE, |generator| generator.denominator().clone());
        Ok((self.numerators.iter().map(value).collect::<Result<_>>()?, generator.times(scale)))
    }

    /// The coordinates of a point that lies over the input's field `base`, as numbers of that field.
    pub fn descended(&self, base: &Field, limits: &Limits) -> Result<Vec<Number>> {
        let (coordinates, generator) = self.numbers(base, limits)?;
        let mut relative = Relative::new(base.numbers(), self.field.numbers(), &generator, limits)?;
        Ok(coordinates.iter().map(|value| relative.coordinates(value).swap_remove(0)).collect())
    }

    /// Of `f`, in the point's field.
    pub fn value_of(&self, f: &Polynomial, limits: &Limits) -> Result<Number> {
        let terms = self.exactly(f, limits)?.jet(0, limits)?;
        Ok(self.field.numbers().reduced(terms.into_iter().fold(Number::zero(), |sum, term| sum + term.1)))
    }

    /// One for each variable of `f`, and one for the generator of its field.
    fn all_numerators(&self, f: &Polynomial) -> impl Iterator<Item = &Univariate> + Clone {
        let has_generator = f.field().generator_name().is_some();
        self.numerators.iter().chain(self.generator.iter().filter(move |_| has_generator))
    }

    /// A measure of exact work in the field: about the bits of an inverse, and 0 in a small field.
    pub fn exact_cost(&self) -> u64 {
        let height = |polynomial: &Univariate| polynomial.coefficients().iter().map(Rat::log_size).max().unwrap_or(0);
        let tallest = self.numerators.iter().chain([&self.denominator]).map(height).max().unwrap_or(0);
        let degree = self.field.numbers().degree() as u64;
        let inverse_bits = degree * degree * (tallest + self.field.minimal().map_or(0, height));
        if degree > SMALL_DEGREE && !self.field.is_finite() { inverse_bits } else { 0 }
    }

    pub(super) fn exactly<'a>(&self, f: &'a Polynomial, limits: &Limits) -> Result<Centre<'a, Exact>> {
        let value = |numerator: &Univariate| {
            (!numerator.is_zero()).then(|| quotient(numerator, &self.denominator, &self.field, limits)).transpose()
        };
        Ok(Centre { f, arithmetic: Exact, values: self.all_numerators(f).map(value).collect::<Result<_>>()? })
    }

    /// With the generator sent to a root modulo `prime`; `None` if there is none, or a denominator vanishes.
    pub(super) fn modulo<'a>(
        &self,
        f: &'a Polynomial,
        prime: Prime,
        limits: &Limits,
    ) -> Result<Option<Centre<'a, Prime>>> {
        let image = |polynomial: &Univariate| prime.of_fractions(polynomial.coefficients()).map(trimmed);
        let root = match self.field.minimal().and_then(image) {
            None => Some(0),
            Some(minimal) if minimal.len() <= self.field.numbers().degree() => None,
            Some(minimal) => prime.roots(&minimal, 1, limits)?.pop(),
        };
        let value = |polynomial: &Univariate| Some(prime.evaluate(&image(polynomial)?, root?));
        let divides_input = f.flat_terms().iter().any(|term| prime.of_integer(term.1.denominator()) == 0);
        let Some(denominator) = value(&self.denominator).filter(|&value| value != 0 && !divides_input) else {
            return Ok(None);
        };
        let inverse = prime.inverse(denominator);
        let values = self.all_numerators(f).map(|numerator| Some(Some(prime.times(value(numerator)?, inverse))));
        Ok(values.collect::<Option<_>>().map(|values| Centre { f, arithmetic: prime, values }))
    }

    /// With the generator sent to `root`, and each number right in nearly `bits` leading bits.
    pub(super) fn in_intervals<'a>(
        &self,
        f: &'a Polynomial,
        root: &mut Approximation,
        bits: i64,
        limits: &Limits,
    ) -> Result<Centre<'a, Intervals>> {
        let values = root.quotients(self.all_numerators(f), &self.denominator, bits, limits)?;
        Ok(Centre { f, arithmetic: Intervals(bits), values })
    }

    /// Whether a coordinate, which is neither of them, lies between the `ends` where the generator is `root`.
    pub fn lies_between(&self, coordinate: usize, root: &RealRoot, ends: &[Rat; 2], limits: &Limits) -> Result<bool> {
        lies_between(root.clone(), [&self.numerators[coordinate], &self.denominator], ends, limits)
    }

    /// The real roots of the generator that continue the chosen one of `base`, the input's field.
    pub fn real_roots(&self, base: &Field, limits: &Limits) -> Result<Vec<RealRoot>> {
        if !base.has_real_points() {
            return Ok(Vec::new());
        }
        let Some(minimal) = self.field.minimal() else { return Ok(vec![RealRoot::Rational(Rat::zero())]) };
        let roots = RealRoot::all(minimal, limits)?;
        let (Some(chosen @ RealRoot::Irrational { .. }), Some(generator)) = (base.real_root(), &self.generator) else {
            return Ok(roots);
        };
        let mut kept = Vec::new();
        for root in roots {
            if lies_between(root.clone(), [generator, &self.denominator], &chosen.open_interval(), limits)? {
                kept.push(root);
            }
        }
        Ok(kept)
    }
}

impl Centre<'_, Exact> {
    /// The terms from degree 1 up to `degree`, and the `extra` ones, over `field`.
    pub(super) fn germ(
        &self,
        field: &Field,
        degree: u64,
        extra: impl Iterator<Item = (Exponents, Number)>,
        limits: &Limits,
    ) -> Result<Polynomial> {
        let terms = self.jet(degree, limits)?.into_iter().filter(|term| term.0.degree() > 0).chain(extra);
        Ok(over_field!(field, R => {
            let terms = terms.map(|(monomial, value)| (monomial, R::from_number(value))).collect();
            Polynomial::from_list(field, self.f.variables().clone(), collected(terms))
        }))
    }
}

/// The jet of `f` less its value at `point`, over the point's field.
pub fn germ_at(f: &Polynomial, point: &AlgebraicPoint, degree: u64, limits: &Limits) -> Result<Polynomial> {
    point.exactly(f, limits)?.germ(&point.field, degree, std::iter::empty(), limits)
}

/// Whether a quotient lies between the `ends` at `root`. It is neither of them.
fn lies_between(root: RealRoot, quotient: [&Univariate; 2], ends: &[Rat; 2], limits: &Limits) -> Result<bool> {
    let (mut root, mut bits) = (Approximation::new(root), FIRST_BITS);
    loop {
        let value = root.quotients(std::iter::once(quotient[0]), quotient[1], bits, limits)?.pop().flatten();
        let side =
            |end: &Rat| value.as_ref().map_or(Ok(-end.sign()), |value| value.minus(&Ball::of(end, bits), bits).sign());
        if let [Ok(first), Ok(second)] = ends.each_ref().map(side) {
            return Ok(first != second);
        }
        bits *= 2;
    }
}
