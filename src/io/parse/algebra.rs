//! What a text can be evaluated to.

use super::function::Function;
use super::message::syntax;
use super::number::number_value;
use crate::algebra::Rat;
use crate::{Error, Result};

pub trait Meaning {
    type Value;
    fn number(&mut self, digits: &str) -> Result<Self::Value>;
    fn variable(&mut self, index: usize, exponent: u64) -> Result<Self::Value>;
    /// A power of the field's generator.
    fn generator(&mut self, exponent: u64) -> Result<Self::Value>;
    fn negate(&mut self, value: Self::Value) -> Self::Value;
    fn add(&mut self, total: &mut Self::Value, value: Self::Value) -> Result<()>;
    /// Called once after the last `add` of a sum.
    fn finish_sum(&mut self, total: Self::Value) -> Result<Self::Value> {
        Ok(total)
    }
    fn multiply(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;
    fn invert(&mut self, value: Self::Value) -> Result<Self::Value>;
    fn power(&mut self, base: Self::Value, exponent: u64) -> Result<Self::Value>;
    /// The real root that has the sign of the radicand; failing that, for the index 2, `I` times a positive one.
    fn root(&mut self, radicand: Self::Value, index: u64) -> Result<Self::Value>;
    /// Only exponents get here: the estimator refuses it for the others.
    fn apply(&mut self, _: Function, _: Self::Value) -> Result<Self::Value> {
        not_rational()
    }

    fn pi(&mut self) -> Result<Self::Value> {
        not_rational()
    }

    /// Is told which part of the text the next operation stands for.
    fn note(&mut self, _: &str) {}

    /// Fails for a negative number, whose fractional powers systems differ on.
    fn check_not_negative(&mut self, _: &Self::Value) -> Result<()> {
        Ok(())
    }
}

/// The arithmetic that is allowed inside an exponent.
pub struct Exponent;

fn in_range(value: Rat) -> Result<Rat> {
    match (value.numerator().to_i64(), value.denominator().to_i64()) {
        (Some(_), Some(_)) => Ok(value),
        _ => Err(Error::limit("an exponent beyond 64 bits")),
    }
}

fn not_rational<T>() -> Result<T> {
    Err(syntax("an exponent must be a whole number or a fraction, unless the base is `e`"))
}

impl Meaning for Exponent {
    type Value = Rat;

    fn number(&mut self, digits: &str) -> Result<Rat> {
        digits.parse::<u32>().map_or_else(|_| in_range(number_value(digits)?), |small| Ok(Rat::integer(small)))
    }

    fn variable(&mut self, _: usize, _: u64) -> Result<Rat> {
        not_rational()
    }

    fn generator(&mut self, _: u64) -> Result<Rat> {
        not_rational()
    }

    fn negate(&mut self, value: Rat) -> Rat {
        -value
    }

    fn add(&mut self, total: &mut Rat, value: Rat) -> Result<()> {
        in_range(&*total + value).map(|sum| *total = sum)
    }

    fn multiply(&mut self, a: Rat, b: Rat) -> Result<Rat> {
        in_range(a * b)
    }

    fn invert(&mut self, value: Rat) -> Result<Rat> {
        if value.is_zero() { Err(syntax("division by zero")) } else { Ok(value.inverse()) }
    }

    fn power(&mut self, base: Rat, exponent: u64) -> Result<Rat> {
        // Beyond 64, only the parity of the exponent matters.
        in_range(base.power(exponent.min(64 + exponent % 2) as i64)?)
    }

    fn root(&mut self, _: Rat, _: u64) -> Result<Rat> {
        not_rational()
    }
}
