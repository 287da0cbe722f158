//! Finds the radicals of a text, from the innermost on, and the field that they generate.

use super::algebra::Meaning;
use super::grammar::Source;
use super::message::syntax;
use super::number::number_value;
use crate::algebra::{Number, Radicals};
use crate::{Limits, Result};

/// Those that are `known`, and those in the text.
pub fn adjoined(source: &Source, known: Option<&Radicals>) -> Result<Radicals> {
    let mut radicals = known.cloned().unwrap_or_default();
    loop {
        let mut constants =
            Constants { radicals: &radicals, wanted: Vec::new(), needs_unit: false, limits: source.limits };
        source.read(&mut constants)?;
        let Constants { wanted, needs_unit, .. } = constants;
        if wanted.is_empty() {
            return radicals.completed(needs_unit, source.limits);
        }
        radicals = radicals.with_real_roots(wanted, source.limits)?;
    }
}

#[derive(Clone)]
enum Constant {
    Real(Number),
    /// It holds a root that is still to be adjoined, or a variable.
    Unknown,
    /// It holds `I`.
    Complex,
}

use Constant::{Complex, Real, Unknown};

/// Evaluates what it can in the real field so far, and notes the roots that it lacks.
struct Constants<'a> {
    radicals: &'a Radicals,
    /// Positive radicands, with their indices.
    wanted: Vec<(Number, u64)>,
    needs_unit: bool,
    limits: &'a Limits,
}

fn combined(a: Constant, b: Constant, operation: fn(Number, Number) -> Number) -> Constant {
    match (a, b) {
        (Real(a), Real(b)) => Real(operation(a, b)),
        (Complex, _) | (_, Complex) => Complex,
        _ => Unknown,
    }
}

impl Meaning for Constants<'_> {
    type Value = Constant;

    fn number(&mut self, digits: &str) -> Result<Constant> {
        Ok(Real(Number::from_rational(&number_value(digits)?)))
    }

    fn variable(&mut self, _: usize, exponent: u64) -> Result<Constant> {
        Ok(if exponent == 0 { Real(Number::one()) } else { Unknown })
    }

    fn generator(&mut self, _: u64) -> Result<Constant> {
        Ok(Unknown)
    }

    fn negate(&mut self, value: Constant) -> Constant {
        combined(value, Real(Number::integer(-1)), |a, b| a * b)
    }

    fn add(&mut self, total: &mut Constant, value: Constant) -> Result<()> {
        *total = combined(std::mem::replace(total, Unknown), value, |a, b| a + b);
        Ok(())
    }

    fn multiply(&mut self, a: Constant, b: Constant) -> Result<Constant> {
        Ok(combined(a, b, |a, b| a * b))
    }

    fn invert(&mut self, value: Constant) -> Result<Constant> {
        match value {
            Real(value) if value.is_zero() => Err(syntax("division by zero")),
            Real(value) => Ok(Real(value.inverse())),
            other => Ok(other),
        }
    }

    fn power(&mut self, base: Constant, exponent: u64) -> Result<Constant> {
        match base {
            _ if exponent == 0 => Ok(Real(Number::one())),
            Real(value) => value.power(exponent as i64).map(Real),
            other => Ok(other),
        }
    }

    fn root(&mut self, radicand: Constant, index: u64) -> Result<Constant> {
        let value = match radicand {
            Complex => return Err(syntax("a root of a number that holds `I` is not read; name a field (--field)")),
            Real(value) if !value.is_zero() => value,
            other => return Ok(other),
        };
        let sign = self.radicals.sign(&value, self.limits)?;
        if sign < 0 && index > 2 && index.is_multiple_of(2) {
            return Err(syntax("ambiguous: an even root of a negative number; write it with `I`"));
        }
        let request = (value.times(sign), index);
        let root = self.radicals.real_root(&request.0, index);
        if root.is_none() && !self.wanted.contains(&request) {
            self.wanted.push(request);
        }
        self.needs_unit |= sign < 0 && index == 2;
        Ok(if sign < 0 && index == 2 { Complex } else { root.map_or(Unknown, |root| Real(root.times(sign))) })
    }

    fn check_not_negative(&mut self, value: &Constant) -> Result<()> {
        match value {
            Real(value) if self.radicals.sign(value, self.limits)? < 0 => Err(syntax(
                "ambiguous: systems differ on a fractional power of a negative number; put the sign outside",
            )),
            _ => Ok(()),
        }
    }
}
