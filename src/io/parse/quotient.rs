//! Reads a rational function.

use super::algebra::Meaning;
use super::ground::Ground;
use super::lexer::number_value;
use super::message::syntax;
use crate::Result;
use crate::algebra::{Algebraic, Coefficient, EXACT, Multivariate, Number};

/// A numerator over powers of distinct, irreducible and normalized polynomials.
#[derive(Clone)]
pub struct Ratio(Multivariate, Vec<(Multivariate, u64)>);

pub struct Quotients<'a, 'b>(pub &'a mut Ground<'b>);

fn number(value: &Number) -> Ratio {
    Ratio(Multivariate::constant(value), Vec::new())
}

impl Ratio {
    fn exponent(&mut self, factor: &Multivariate) -> &mut u64 {
        let place = self.1.iter().position(|own| own.0 == *factor).unwrap_or(self.1.len());
        self.1.extend((place == self.1.len()).then(|| (factor.clone(), 0)));
        &mut self.1[place].1
    }
}

impl Quotients<'_, '_> {
    fn times_power(&self, f: &Multivariate, factor: &Multivariate, exponent: u64) -> Result<Multivariate> {
        f.times(&factor.power(exponent, EXACT, self.0.limits)?, EXACT, self.0.limits)
    }

    /// The numerator and the denominator, without a common factor.
    pub fn in_lowest_terms(&self, Ratio(mut above, factors): Ratio) -> Result<[Multivariate; 2]> {
        let mut below = Multivariate::constant(&Number::one());
        for (factor, mut exponent) in factors {
            while exponent > 0
                && let Some(rest) = above.exact_quotient(&factor, self.0.limits)?
            {
                (above, exponent) = (rest, exponent - 1);
            }
            below = self.times_power(&below, &factor, exponent)?;
        }
        Ok([above, below])
    }
}

impl Meaning for Quotients<'_, '_> {
    type Value = Ratio;

    fn number(&mut self, digits: &str) -> Result<Ratio> {
        Ok(number(&Number::from_rational(&number_value(digits)?)))
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Ratio> {
        self.power(Ratio(Multivariate::variable(index), Vec::new()), exponent)
    }

    fn generator(&mut self, exponent: u64) -> Result<Ratio> {
        self.power(number(&Algebraic::generator(&self.0.field)), exponent)
    }

    fn negate(&mut self, value: Ratio) -> Ratio {
        Ratio(value.0.scaled(&Number::integer(-1)), value.1)
    }

    fn add(&mut self, total: &mut Ratio, mut value: Ratio) -> Result<()> {
        value.1.iter().for_each(|(factor, _)| _ = total.exponent(factor));
        for (factor, own) in &mut total.1 {
            let other = *value.exponent(factor);
            total.0 = self.times_power(&total.0, factor, other.saturating_sub(*own))?;
            value.0 = self.times_power(&value.0, factor, own.saturating_sub(other))?;
            *own = other.max(*own);
        }
        total.0 = value.0.plus(&total.0);
        Ok(())
    }

    fn multiply(&mut self, mut a: Ratio, b: Ratio) -> Result<Ratio> {
        b.1.iter().for_each(|(factor, exponent)| *a.exponent(factor) += exponent);
        Ok(Ratio(a.0.times(&b.0, EXACT, self.0.limits)?, a.1))
    }

    fn invert(&mut self, value: Ratio) -> Result<Ratio> {
        if value.0.is_zero() {
            return Err(syntax("division by zero"));
        }
        let ([mut rest, above], mut factors) = (self.in_lowest_terms(value)?, Vec::new());
        for factor in rest.irreducible_factors(self.0.field.numbers(), self.0.limits)? {
            let mut exponent = 0;
            while let Some(lower) = rest.exact_quotient(&factor, self.0.limits)? {
                (rest, exponent) = (lower, exponent + 1);
            }
            factors.push((factor, exponent));
        }
        Ok(Ratio(above.scaled(&rest.coefficient(Default::default()).inverse()), factors))
    }

    fn power(&mut self, base: Ratio, exponent: u64) -> Result<Ratio> {
        let factors = base.1.into_iter().map(|(factor, own)| (factor, own * exponent));
        Ok(Ratio(base.0.power(exponent, EXACT, self.0.limits)?, factors.collect()))
    }

    fn root(&mut self, radicand: Ratio, index: u64) -> Result<Ratio> {
        Ok(number(&self.0.root(&radicand.0.coefficient(Default::default()), index)?))
    }

    fn check_not_negative(&mut self, value: &Ratio) -> Result<()> {
        self.0.check_not_negative(&value.0.coefficient(Default::default()))
    }
}
