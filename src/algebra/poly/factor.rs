//! Factors of polynomials in several variables, lifted from those on a line.

mod finite;

use crate::algebra::{Algebraic, EXACT, Exponents, Monomial, Number, NumberField, Series, Univariate};
use crate::{Error, Limits, Result};

/// A polynomial over any field, for work that is not worth an instance for Q.
pub type Multivariate = Series<Exponents, Algebraic>;

/// By Hilbert's theorem few lines split an irreducible polynomial, and they get rarer as the numbers grow.
const MAX_LINES: u64 = 40;

impl<M: Monomial> Series<M, Algebraic> {
    /// With each coefficient in its one form.
    pub fn reduced(self, field: &NumberField) -> Self {
        if field.galois().is_none() { self } else { self.mapped(|value| field.reduced(value)) }
    }

    pub fn mapped(&self, image: impl Fn(Number) -> Number) -> Self {
        Self::from_fractions(self.fractions().map(|(monomial, value)| (monomial, image(value))))
    }
}

impl Multivariate {
    /// With 1 for its last coefficient.
    pub fn normalized(&self) -> Self {
        self.fractions().last().map_or_else(Self::zero, |(_, value)| self.scaled(&value.inverse()))
    }

    /// The coefficient of the term that a polynomial in falling order starts with. It must not be zero.
    pub fn first_of_top_degree(&self) -> Number {
        self.fractions().find(|term| term.0.degree() == self.degree()).expect("it has a term").1
    }

    /// With the variables at these `places`, in that order. The others are set to 1.
    pub fn reordered(&self, places: &[usize]) -> Self {
        self.relabelled(|m| Some(Exponents::from_exponents(places.iter().map(|&place| m.exponent(place) as u32))))
    }

    /// The number of variables up to the last that occurs.
    pub fn width(&self) -> usize {
        self.monomials().map(|monomial| monomial.as_slice().len()).max().unwrap_or(0)
    }

    pub fn one() -> Self {
        Self::monomial(Exponents::default())
    }

    pub fn product_of<'a>(factors: impl IntoIterator<Item = &'a Self>, limits: &Limits) -> Result<Self> {
        factors.into_iter().try_fold(Self::one(), |product, factor| product.times(factor, EXACT, limits))
    }

    /// What is left once `factor` is divided out as often as it goes, and how often that is. This is not zero, and `factor` no unit.
    pub fn without_factor(mut self, factor: &Self, limits: &Limits) -> Result<(Self, u64)> {
        let mut exponent = 0;
        while let Some(lower) = self.exact_quotient(factor, limits)? {
            (self, exponent) = (lower, exponent + 1);
        }
        Ok((self, exponent))
    }

    /// The irreducible factors over `field`, each with its exponent.
    pub fn factorization(&self, field: &NumberField, limits: &Limits) -> Result<Vec<(Self, u64)>> {
        let with_exponent = |factor: Self| Ok((factor.clone(), self.clone().without_factor(&factor, limits)?.1));
        self.irreducible_factors(field, limits)?.into_iter().map(with_exponent).collect()
    }

    /// The distinct irreducible factors over `field`, normalized.
    pub fn irreducible_factors(&self, field: &NumberField, limits: &Limits) -> Result<Vec<Self>> {
        let count = self.width();
        if count < 2 {
            let factors =
                if count == 0 { Vec::new() } else { field.irreducible_factors(&self.to_univariate(), limits)? };
            return Ok(factors.iter().map(Self::of_univariate).collect());
        }
        if field.galois().is_some() {
            return self.finite_factors(field, limits);
        }
        for attempt in 0..MAX_LINES {
            let mut rng = fastrand::Rng::with_seed(attempt);
            let mut small = || Number::integer(rng.i64(1..3 << (attempt / 2)) * if rng.bool() { 1 } else { -1 });
            let line = Line::new(count, &mut small);
            if let Some(factors) = line.moved(self, 1, limits)?.factors_through_axis(field, limits)? {
                return line.restored(&factors, limits);
            }
        }
        Err(Error::internal("a polynomial splits on every line"))
    }

    /// Whether `factor`, which is not zero, divides this polynomial.
    pub fn is_multiple_of(&self, factor: &Self, limits: &Limits) -> Result<bool> {
        Ok(self.exact_quotient(factor, limits)?.is_some())
    }

    pub fn exact_quotient(&self, divisor: &Self, limits: &Limits) -> Result<Option<Self>> {
        let (lead, value) = divisor.fractions().last().expect("division by zero");
        let (mut rest, mut terms, inverse) = (self.clone(), Vec::new(), value.inverse());
        while let Some(top) = rest.monomials().last().cloned() {
            if !lead.divides(&top) {
                return Ok(None);
            }
            let shift =
                Exponents::from_exponents((0..).zip(top.as_slice()).map(|(i, power)| power - lead.exponent(i) as u32));
            let factor = rest.coefficient(top) * &inverse;
            rest = rest.plus_multiple(&-&factor, &Self::monomial(shift.clone()).times(divisor, EXACT, limits)?);
            terms.push((shift, factor));
        }
        Ok(Some(Self::from_fractions(terms)))
    }

    fn on_axis(&self) -> Univariate<Algebraic> {
        self.filtered(|monomial| monomial.exponent(0) == monomial.degree()).to_univariate()
    }

    /// `None` unless each irreducible factor on the first axis comes from a factor, which is then irreducible too.
    fn factors_through_axis(&self, field: &NumberField, limits: &Limits) -> Result<Option<Vec<Self>>> {
        let (restricted, mut factors, mut rest) = (self.on_axis(), Vec::new(), self.clone());
        if (restricted.degree() as u64) < self.degree() {
            return Ok(None);
        }
        for start in field.irreducible_factors(&restricted, limits)? {
            // In the right derivative, a repeated factor is simple.
            let mut simple = rest.clone();
            while simple.derivative(0).on_axis().div_rem(&start).1.is_zero() {
                simple = simple.derivative(0);
            }
            let factor =
                if simple.degree() == start.degree() as u64 { simple } else { simple.lifted_factor(&start, limits)? };
            while rest.on_axis().div_rem(&start).1.is_zero() {
                rest = lucky!(rest.exact_quotient(&factor, limits)?);
            }
            factors.push(factor);
        }
        Ok(Some(factors))
    }

    /// Hensel's lifting of a monic, simple factor on the axis, one degree in the other variables at a time.
    fn lifted_factor(&self, start: &Univariate<Algebraic>, limits: &Limits) -> Result<Self> {
        let inverse = Self::of_univariate(&self.on_axis().div_rem(start).0.inverse_modulo(start, limits)?);
        let (first, mut factor) = (Self::of_univariate(start), Self::of_univariate(start));
        for degree in 1..=start.degree() as u64 {
            let error = self.remainder_up_to(degree, &factor, limits)?;
            factor = factor.plus(&error.times(&inverse, EXACT, limits)?.remainder_up_to(degree, &first, limits)?);
        }
        Ok(factor)
    }

    /// By a polynomial that is monic in the first variable, up to a `degree` in the others.
    fn remainder_up_to(&self, degree: u64, monic: &Self, limits: &Limits) -> Result<Self> {
        let is_kept = |monomial: &Exponents| monomial.degree() - monomial.exponent(0) <= degree;
        let (mut rest, height) = (self.filtered(is_kept), monic.degree_in(0));
        while !rest.is_zero() && rest.degree_in(0) >= height {
            let top = rest.degree_in(0);
            let quotient =
                rest.relabelled(|m| (m.exponent(0) == top).then(|| (0..height).fold(m.clone(), |m, _| m.lowered(0))));
            rest = rest.minus(&quotient.times(monic, EXACT, limits)?).filtered(is_kept);
        }
        Ok(rest)
    }
}

/// A shear and a shift of all variables but the first, which make a random line the first axis.
struct Line(Vec<Multivariate>);

impl Line {
    fn new(variables: usize, random: &mut dyn FnMut() -> Number) -> Self {
        let offset = |_| Multivariate::variable(0).scaled(&random()).plus(&Multivariate::constant(&random()));
        Self((1..variables).map(offset).collect())
    }

    /// The `sign` -1 moves back.
    fn moved(&self, f: &Multivariate, sign: i32, limits: &Limits) -> Result<Multivariate> {
        let image = |(index, offset)| Multivariate::variable(index).plus_multiple(&Number::integer(sign), offset);
        let images = [Multivariate::variable(0)].into_iter().chain((1..).zip(&self.0).map(image));
        f.substituted(&Vec::from_iter(images), limits)
    }

    fn restored(&self, factors: &[Multivariate], limits: &Limits) -> Result<Vec<Multivariate>> {
        factors.iter().map(|factor| Ok(self.moved(factor, -1, limits)?.normalized())).collect()
    }
}
