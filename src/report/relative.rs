//! Rewrites an equation over the field of its germ, so that people see their own generator or radicals.

use crate::algebraic::{Algebraic, Field, Number};
use crate::arith::{Rat, Univariate};
use crate::classify::Equation;
use crate::error::Result;
use crate::limits::Limits;
use crate::series::{Exponents, Monomial, Polynomial, Variables, collected};

/// Of the polynomial over Q that the rewriting works with. Beyond it, the text would cost more than the answer.
const MAX_DEGREE: usize = 256;

/// The number `a` of an equation, by its monic minimal polynomial over the field of the germ.
pub struct RelativeRoot<'a> {
    field: &'a Field,
    minimal: Univariate<Algebraic>,
    /// The root that is shown is `a` times this, so that where it can be, it is the first modulus itself.
    scale: Number,
}

impl<'a> RelativeRoot<'a> {
    /// `None` where the form over Q is the better one: also for a real modulus outside the field.
    pub fn of(equation: &Equation, field: &'a Field) -> Option<Self> {
        let absolute = equation.minimal_polynomial()?.to_univariate();
        let minimal = match (equation.generator(), equation.interval_ends()) {
            (Some(generator), _) => over_generator(&absolute, &generator.to_univariate(), field),
            (None, Some(interval)) => linear_factor_within(&absolute, &interval, field),
            (None, None) => return None,
        };
        let minimal = minimal.ok()??;
        let first = equation.moduli().first().map(|modulus| modulus.value().to_univariate());
        let first =
            Univariate::from_rational(&first.unwrap_or_else(|| Univariate::new(Vec::new()))).div_rem(&minimal).1;
        let is_multiple = first.degree() == 1 && first.coefficient(0).is_zero();
        Some(Self { field, minimal, scale: if is_multiple { first.coefficient(1) } else { Number::one() } })
    }

    /// `a`, unless the user's generator has that name.
    pub fn name(&self) -> &'static str {
        if self.field.generator_name() == Some("a") && self.field.radicals().is_none() { "b" } else { "a" }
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
        names.insert(0, self.name().into());
        Polynomial::from_list(self.field, Variables::Named(names.into()), collected(list))
    }
}

fn power_of_root(exponent: usize) -> Univariate<Algebraic> {
    Univariate::from_integers((0..=exponent).map(|power| i32::from(power == exponent)))
}

/// The factor of `absolute` at whose roots `generator` is the generator of `field`.
fn over_generator(
    absolute: &Univariate,
    generator: &Univariate,
    field: &Field,
) -> Result<Option<Univariate<Algebraic>>> {
    // A root of high degree is a radical, and both polynomials are then in one power of it.
    let step = num_integer::gcd(absolute.exponent_step(), generator.exponent_step()).max(1);
    let deflated = |polynomial: &Univariate| {
        Univariate::new(polynomial.coefficients().iter().step_by(step).map(Number::from_rational).collect())
    };
    let Some(value) = field.generator().filter(|_| absolute.degree() <= MAX_DEGREE) else { return Ok(None) };
    let difference = deflated(generator) - Univariate::constant(value.clone());
    Ok(Some(deflated(absolute).gcd(&difference, &Limits::new())?.monic().inflated(step)))
}

/// `a - r` for the root `r` of `absolute` in `interval`, if it lies in the real `field`.
fn linear_factor_within(
    absolute: &Univariate,
    interval: &[Rat; 2],
    field: &Field,
) -> Result<Option<Univariate<Algebraic>>> {
    let (numbers, limits) = (field.numbers(), &Limits::new());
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
