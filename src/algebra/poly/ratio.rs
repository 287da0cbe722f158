//! Quotients of polynomials in several variables.

use std::fmt;

use super::{EXACT, Exponents, Monomial, Multivariate, Polynomial, Variables};
use crate::algebra::{Field, Number, NumberField};
use crate::{Limits, Result};

/// A quotient of two polynomials without a common factor. It prints in a form that the parser reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ratio {
    numerator: Polynomial,
    denominator: Polynomial,
}

impl Ratio {
    /// The polynomial above the line.
    pub fn numerator(&self) -> &Polynomial {
        &self.numerator
    }

    /// The polynomial below the line. It is 1 if the quotient is a polynomial.
    pub fn denominator(&self) -> &Polynomial {
        &self.denominator
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let grouped = |part: &Polynomial, signs: &str| {
            let text = part.to_string();
            if text.chars().skip(1).any(|sign| signs.contains(sign)) { format!("({text})") } else { text }
        };
        if self.denominator.degree() == 0 {
            return self.numerator.fmt(f);
        }
        write!(f, "{}/{}", grouped(&self.numerator, "+-/"), grouped(&self.denominator, "+-*/"))
    }
}

/// A quotient as it is worked with. It need not be in lowest terms.
#[derive(Clone)]
pub struct Divided {
    pub above: Multivariate,
    pub below: Multivariate,
}

impl Divided {
    pub fn whole(above: Multivariate) -> Self {
        Self { above, below: Multivariate::one() }
    }

    /// The number of its terms.
    pub fn length(&self) -> usize {
        self.above.numerators().len() + self.below.numerators().len()
    }

    pub fn over(&self, other: &Self, limits: &Limits) -> Result<Self> {
        Ok(Self {
            above: self.above.times(&other.below, EXACT, limits)?,
            below: self.below.times(&other.above, EXACT, limits)?,
        })
    }

    /// The value of `f` with these quotients for its variables.
    pub fn put_into(f: &Multivariate, values: &[Self], limits: &Limits) -> Result<Self> {
        // Each distinct denominator becomes a variable that makes `f` homogeneous in the variables that have it.
        let (mut images, mut form, mut below) =
            (Vec::from_iter(values.iter().map(|value| value.above.clone())), f.clone(), Multivariate::one());
        for (first, Self { below: common, .. }) in values.iter().enumerate() {
            if *common == Multivariate::one() || values[..first].iter().any(|earlier| earlier.below == *common) {
                continue;
            }
            let sharing = Vec::from_iter((first..values.len()).filter(|&k| values[k].below == *common));
            let degree_of = |m: &Exponents| sharing.iter().map(|&k| m.exponent(k)).sum::<u64>();
            let top = form.monomials().map(degree_of).max().unwrap_or(0);
            form = form.relabelled(|m| Some(m.times(&Exponents::power(images.len(), top - degree_of(m)))));
            images.push(common.clone());
            below = below.times(&common.power(top, EXACT, limits)?, EXACT, limits)?;
        }
        Ok(Self { above: form.substituted(&images, limits)?, below })
    }

    pub fn in_lowest_terms(self, field: &NumberField, limits: &Limits) -> Result<Self> {
        let (mut above, mut below) = (self.above.reduced(field), self.below.reduced(field));
        if above.is_zero() {
            return Ok(Self::whole(above));
        }
        for factor in below.irreducible_factors(field, limits)? {
            while let Some(upper) = above.exact_quotient(&factor, limits)?
                && let Some(lower) = below.exact_quotient(&factor, limits)?
            {
                (above, below) = (upper, lower);
            }
        }
        let scale = below.fractions().last().expect("a denominator is not zero").1.inverse();
        let (above, below) = (above.scaled(&scale), below.scaled(&scale));
        if below.degree() == 0 {
            return Ok(Self { above, below });
        }
        let common = Number::integer(above.denominator().lcm(below.denominator()));
        Ok(Self { above: above.scaled(&common), below: below.scaled(&common) })
    }

    /// For an answer. It must be in lowest terms.
    pub fn written(&self, field: &Field, variables: &Variables) -> Ratio {
        let [numerator, denominator] =
            [&self.above, &self.below].map(|part| Polynomial::of_numbers(field, variables.clone(), part));
        Ratio { numerator, denominator }
    }
}

impl Multivariate {
    /// The coefficient of a `power` of one `variable`.
    pub fn coefficient_of(&self, variable: usize, power: u64) -> Self {
        let factor = Exponents::power(variable, power);
        self.relabelled(|m| (m.exponent(variable) == power).then(|| m.cofactor(&factor)))
    }

    /// The remainder by `divisor` in one `variable`, after multiplying so many `times` by the leading coefficient.
    /// That must be often enough.
    pub fn pseudo_remainder(&self, divisor: &Self, variable: usize, times: u64, limits: &Limits) -> Result<Self> {
        let (height, mut rest) = (divisor.degree_in(variable), self.clone());
        let leading = divisor.coefficient_of(variable, height);
        for shift in (0..times).rev() {
            let top = rest
                .coefficient_of(variable, height + shift)
                .relabelled(|m| Some(m.times(&Exponents::power(variable, shift))));
            rest = rest.times(&leading, EXACT, limits)?.minus(&top.times(divisor, EXACT, limits)?);
        }
        Ok(rest)
    }
}
