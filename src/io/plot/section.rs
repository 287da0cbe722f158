//! A curve cut by lines.

use super::roots::Roots;
use crate::algebra::{
    Algebraic, Coefficient, EXACT, Embedding, Fraction, Int, Monomial, Number, Plane, Polynomial, Rat, Ring, Series,
    Univariate, over_field,
};
use crate::germ::curve::real_roots_by_sign;
use crate::{Error, Limits, Result};

/// Irrational coefficients are drawn with so many bits.
const COEFFICIENT_BITS: i64 = 256;
/// Each of the several hundred lines costs about the cube of the degree.
const MAX_DRAWN_DEGREE: u64 = 200;

pub struct RealCurve<'a> {
    pub exact: Series<Plane, Algebraic>,
    pub polynomial: &'a Polynomial,
    /// The same over Q, and else very near it.
    drawn: Series<Plane>,
    embedding: Embedding,
    pub limits: &'a Limits,
}

impl<'a> RealCurve<'a> {
    /// Fails for a curve that cannot be drawn.
    pub fn check(f: &Polynomial, limits: &Limits) -> Result<()> {
        f.field().embedding(limits)?;
        if f.degree() > MAX_DRAWN_DEGREE {
            return Err(Error::limit(format_args!("a curve of degree above {MAX_DRAWN_DEGREE} is not drawn")));
        }
        Ok(())
    }

    pub fn new(f: &'a Polynomial, limits: &'a Limits) -> Result<Self> {
        Self::check(f, limits)?;
        let embedding = f.field().embedding(limits)?.into_owned();
        let exact = over_field!(f.field(), R => f.jet::<Plane, R>(EXACT)?.embedded(R::to_algebraic));
        let mut rounded = Vec::new();
        for (monomial, value) in exact.numerators() {
            rounded.push((*monomial, embedding.enclose(&Number::whole(value.clone()), COEFFICIENT_BITS, limits)?.0));
        }
        Ok(Self { exact, polynomial: f, drawn: Series::from_fractions(rounded), embedding, limits })
    }

    /// The other coordinate of the real points whose coordinate on `axis` is `value`.
    pub fn section(&self, axis: usize, value: &Rat) -> Result<Roots> {
        Roots::of(&restricted(&self.drawn, axis, value)?, self.limits)
    }

    /// Whether that line holds a real point; exactly. It must meet the curve in no point twice.
    pub fn meets(&self, axis: usize, value: &Rat) -> Result<bool> {
        let section = restricted(&self.exact, axis, value)?;
        Ok(match section.to_rational() {
            Some(rational) => Roots::of(&rational, self.limits)?.count() > 0,
            None if section.coefficient(0).is_zero() => true,
            None => real_roots_by_sign(&section, &self.embedding, self.limits)? != [0, 0],
        })
    }

    /// The values of `t`, but 0, at which `start + t * direction` is on the curve.
    pub fn along(&self, start: &[Rat; 2], direction: [i32; 2]) -> Result<Roots> {
        let powers = [0, 1].map(|axis| {
            let line = Univariate::new(vec![start[axis].clone(), Rat::integer(direction[axis])]);
            let powers = std::iter::successors(Some(Univariate::from_integers([1])), |power| Some(power * &line));
            powers.take(self.drawn.degree_in(axis) as usize + 1).collect::<Vec<_>>()
        });
        let mut sum = Univariate::new(Vec::new());
        for (Plane(i, j), value) in self.drawn.numerators() {
            self.limits.check()?;
            sum = sum + (&powers[0][*i as usize] * &powers[1][*j as usize]).scaled(&Rat::whole(value.clone()));
        }
        let coefficients = sum.coefficients().iter().skip_while(|value| value.is_zero());
        Roots::of(&Univariate::new(coefficients.cloned().collect()), self.limits)
    }
}

/// A multiple of `f` with `value` put for one variable.
fn restricted<R: Ring>(f: &Series<Plane, R>, axis: usize, value: &Rat) -> Result<Univariate<R>> {
    let degree = f.degree_in(axis);
    let mut factors: Vec<Option<Int>> = vec![None; degree as usize + 1];
    let mut coefficients = vec![R::zero(); f.degree_in(1 - axis) as usize + 1];
    for (monomial, coefficient) in f.numerators() {
        let power = monomial.exponent(axis);
        let factor = match &mut factors[power as usize] {
            Some(known) => known,
            new => new.insert(value.numerator().power(power)? * value.denominator().power(degree - power)?),
        };
        coefficients[monomial.exponent(1 - axis) as usize].add_assign(&coefficient.scaled(factor));
    }
    Ok(Univariate::new(coefficients.into_iter().map(Fraction::whole).collect()))
}
