//! Expands an expression into its terms.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::algebra::Algebra;
use super::lexer::number_value;
use super::message::syntax;
use crate::algebra::number::{Fraction, Int, Ring};
use crate::algebra::poly::{EXACT, Exponents, Monomial, Series, collected};
use crate::error::Result;
use crate::limits::{Limits, MAX_TERMS, check_number_size, check_polynomial_size};

/// Most values are one term, which then needs no allocation.
pub type Terms<R> = SmallVec<[(Exponents, Fraction<R>); 1]>;

/// From a radicand and an index.
pub type RootOf<'a, R> = &'a dyn Fn(&Fraction<R>, u64) -> Result<Fraction<R>>;

/// The sizes must have been checked by the estimator.
pub struct Expander<'a, R> {
    pub generator: Fraction<R>,
    pub root_of: RootOf<'a, R>,
    pub limits: &'a Limits,
}

fn constant<R: Ring>(value: Fraction<R>) -> Terms<R> {
    if value.is_zero() { Terms::new() } else { smallvec![(Exponents::default(), value)] }
}

fn raised(monomial: &Exponents, exponent: u64) -> Exponents {
    Exponents::from_exponents(monomial.as_slice().iter().map(|&power| (u64::from(power) * exponent) as u32))
}

fn over_one_denominator<R: Ring>(terms: Terms<R>) -> Result<Series<Exponents, R>> {
    Series::from_ordered_fractions(&terms, Clone::clone)
}

impl<R: Ring> Algebra for Expander<'_, R> {
    type Value = Terms<R>;

    fn number(&mut self, digits: &str) -> Result<Terms<R>> {
        Ok(constant(Fraction::from_rational(&number_value(digits)?)))
    }

    fn generator(&mut self, exponent: u64) -> Result<Terms<R>> {
        self.power(constant(self.generator.clone()), exponent)
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Terms<R>> {
        Ok(smallvec![(raised(&Exponents::variable(index), exponent), Fraction::one())])
    }

    fn negate(&mut self, mut value: Terms<R>) -> Terms<R> {
        for term in &mut value {
            term.1 = -&term.1;
        }
        value
    }

    fn add(&mut self, total: &mut Terms<R>, value: Terms<R>) -> Result<()> {
        total.extend(value);
        if total.len() > 2 * MAX_TERMS {
            *total = self.finish_sum(std::mem::take(total));
        }
        Ok(())
    }

    fn finish_sum(&mut self, total: Terms<R>) -> Terms<R> {
        if total.len() > 1 { collected(total.into_vec()).into() } else { total }
    }

    fn multiply(&mut self, a: Terms<R>, b: Terms<R>) -> Result<Terms<R>> {
        let (short, mut long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if let [(monomial, factor)] = &short[..] {
            for term in &mut long {
                self.limits.check()?;
                *term = (term.0.times(monomial), &term.1 * factor);
            }
            return Ok(long);
        }
        Ok(over_one_denominator(short)?.times(&over_one_denominator(long)?, EXACT, self.limits)?.fractions().collect())
    }

    fn invert(&mut self, value: Terms<R>) -> Result<Terms<R>> {
        let (one, divisor) = value.first().ok_or_else(|| syntax("division by zero"))?;
        Ok(smallvec![(one.clone(), divisor.inverse())])
    }

    fn root(&mut self, radicand: Terms<R>, index: u64) -> Result<Terms<R>> {
        radicand.first().map_or_else(|| Ok(Terms::new()), |term| (self.root_of)(&term.1, index).map(constant))
    }

    /// By the binomial theorem for the first term and the rest; squaring would multiply two huge halves.
    fn power(&mut self, base: Terms<R>, exponent: u64) -> Result<Terms<R>> {
        match (&base[..], exponent) {
            (_, 0) => return self.number("1"),
            ([], _) | (_, 1) => return Ok(base),
            ([(monomial, value)], _) => {
                return Ok(smallvec![(raised(monomial, exponent), value.power(exponent as i64)?)]);
            }
            _ => {}
        }
        let base = over_one_denominator(base)?;
        check_number_size(base.log_height().saturating_mul(exponent))?;
        let ((head, value), tail) = base.numerators().split_first().expect("there are two terms");
        let tail = Series::from_ordered(tail.to_vec(), Int::ONE);
        let mut sums: FxHashMap<Exponents, R> = FxHashMap::default();
        let (mut factor, mut tail_power) = (value.power(exponent)?, Series::monomial(Exponents::default()));
        let (reciprocal, norm) = value.reciprocal();
        for taken in 0..=exponent {
            let head_power = raised(head, exponent - taken);
            for (monomial, value) in tail_power.numerators() {
                sums.entry(head_power.times(monomial)).or_insert_with(R::zero).add_product(&factor, value);
            }
            check_polynomial_size(sums.len() as u64, factor.log_size())?;
            self.limits.check()?;
            if taken < exponent {
                let step = reciprocal.scaled(&Int::from(exponent - taken));
                factor = factor.times(&step).divided_exactly(&(&norm * Int::from(taken + 1)));
                tail_power = tail_power.times(&tail, EXACT, self.limits)?;
            }
        }
        Ok(Series::new(sums.into_iter().collect(), base.denominator().power(exponent)?).fractions().collect())
    }
}
