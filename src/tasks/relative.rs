//! Rewrites numbers over the field of the input, so that people see their own generator or radicals.

use std::time::Duration;

use crate::algebra::{
    Algebraic, Exponents, Field, Monomial, Number, Polynomial, Rat, Univariate, Variables, collected,
};
use crate::germ::arnold::classify::Equation;
use crate::{Limits, Result};

/// Of the polynomial over Q that the rewriting works with. Beyond it, the text would cost more than the answer.
const MAX_DEGREE: usize = 256;
/// Text is written beyond the reach of the caller's limits, and the form over Q says the same.
const PATIENCE: Duration = Duration::from_millis(500);

/// The number `a` of an answer, by its monic minimal polynomial over the field of the input.
pub struct RelativeRoot<'a> {
    field: &'a Field,
    name: char,
    minimal: Univariate<Algebraic>,
    /// The root that is shown is `a` times this, so that where it can be, it is the first modulus itself.
    scale: Number,
}

impl<'a> RelativeRoot<'a> {
    /// For a root of `absolute` at which a numerator over a denominator is the generator of `field`.
    ///
    /// `None` if the form over Q must do.
    pub fn new(absolute: &Univariate, generator: [&Univariate; 2], field: &'a Field, name: char) -> Option<Self> {
        let minimal = over_generator(absolute, generator, field).ok()??;
        Some(Self { field, name, minimal, scale: Number::one() })
    }

    /// `None` also for a real modulus outside the field.
    pub fn of(equation: &Equation, field: &'a Field, name: char) -> Option<Self> {
        let absolute = equation.minimal_polynomial()?.to_univariate();
        let Some(generator) = equation.generator() else {
            let minimal = linear_factor_within(&absolute, &equation.interval_ends()?, field).ok()??;
            return Some(Self { field, name, minimal, scale: Number::one() });
        };
        let mut root =
            Self::new(&absolute, [&generator.to_univariate(), &Univariate::from_integers([1])], field, name)?;
        if let Some(modulus) = equation.moduli().first() {
            let value = Univariate::from_rational(&modulus.value().to_univariate()).div_rem(&root.minimal).1;
            if value.degree() == 1 && value.coefficient(0).is_zero() {
                root.scale = value.coefficient(1);
            }
        }
        Some(root)
    }

    /// Such as `a^3 = 1+sqrt(2)`; `None` if the root lies in the field.
    pub fn condition(&self) -> Option<String> {
        let (power, minimal) = (power_of_root(self.minimal.degree()), self.rescaled(&self.minimal).monic());
        let side = |side: &Univariate<Algebraic>| self.polynomial(Vec::new(), [(&[][..], side.clone())]);
        (power.degree() > 1).then(|| format!("{} = {}", side(&power), side(&(&power - &minimal))))
    }

    /// For a polynomial over Q whose last variable is `a`.
    pub fn rewritten(&self, absolute: &Polynomial) -> Polynomial {
        let mut names = absolute.variable_names();
        names.pop();
        let last = names.len();
        let terms = absolute.flat_terms().iter().map(|(monomial, value)| {
            let power = power_of_root(monomial.exponent(last) as usize);
            let others = monomial.as_slice().get(..last).unwrap_or(monomial.as_slice());
            (others, self.rescaled(&power.div_rem(&self.minimal).1).scaled(&Number::from_rational(value)))
        });
        self.polynomial(names, terms)
    }

    /// Substitutes `a / scale` for `a`.
    fn rescaled(&self, polynomial: &Univariate<Algebraic>) -> Univariate<Algebraic> {
        let (step, mut factor) = (self.scale.inverse(), Number::one());
        polynomial.map(|coefficient| {
            let next = &factor * &step;
            coefficient * std::mem::replace(&mut factor, next)
        })
    }

    /// A sum of monomials in the variables with these `names`, each times a polynomial in the root.
    fn polynomial<'m>(
        &self,
        mut names: Vec<String>,
        terms: impl IntoIterator<Item = (&'m [u32], Univariate<Algebraic>)>,
    ) -> Polynomial {
        let mut list = Vec::new();
        for (exponents, factor) in terms {
            for (power, value) in (0..).zip(factor.coefficients()) {
                list.push((Exponents::from_slice(&[&[power], exponents].concat()), value.clone()));
            }
        }
        names.insert(0, self.name.into());
        Polynomial::from_list(self.field, Variables::Named(names.into()), collected(list))
    }
}

fn power_of_root(exponent: usize) -> Univariate<Algebraic> {
    Univariate::from_integers((0..=exponent).map(|power| i32::from(power == exponent)))
}

/// The factor of `absolute` at whose roots the quotient is the generator of `field`.
fn over_generator(
    absolute: &Univariate,
    [numerator, denominator]: [&Univariate; 2],
    field: &Field,
) -> Result<Option<Univariate<Algebraic>>> {
    // A root of high degree is a radical, and all polynomials are then in one power of it.
    let step = [absolute, numerator, denominator].map(Univariate::exponent_step).into_iter().fold(0, num_integer::gcd);
    let deflated = |polynomial: &Univariate| {
        Univariate::new(
            polynomial
                .coefficients()
                .iter()
                .step_by(step)
                .map(|value| field.numbers().reduced(Number::from_rational(value)))
                .collect(),
        )
    };
    if absolute.degree() > MAX_DEGREE {
        return Ok(None);
    }
    let value = existing!(field.generator());
    let difference = deflated(numerator) - deflated(denominator).scaled(value);
    Ok(Some(deflated(absolute).gcd(&difference, &Limits::new().with_timeout(PATIENCE))?.monic().inflated(step)))
}

/// `a - r` for the root `r` of `absolute` in `interval`, if it lies in the real `field`.
fn linear_factor_within(
    absolute: &Univariate,
    interval: &[Rat; 2],
    field: &Field,
) -> Result<Option<Univariate<Algebraic>>> {
    let (numbers, limits) = (field.numbers(), &Limits::new().with_timeout(PATIENCE));
    if !numbers.degree().is_multiple_of(absolute.degree()) || numbers.degree() * absolute.degree() > MAX_DEGREE {
        return Ok(None);
    }
    let embedding = field.embedding(limits)?;
    for factor in numbers.factor(&Univariate::from_rational(absolute), limits)? {
        let sign_at = |end: &Rat| embedding.sign(&factor.evaluate(&Number::from_rational(end)), limits);
        if factor.degree() == 1 && sign_at(&interval[0])? != sign_at(&interval[1])? {
            return Ok(Some(factor));
        }
    }
    Ok(None)
}
