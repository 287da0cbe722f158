//! The series of the elementary functions.

use super::{Local, Taylor, refusal, transcendental};
use crate::algebra::{Exponents, Monomial, Multivariate, Number};
use crate::io::parse::algebra::Meaning;
use crate::io::parse::function::Function::{self, *};
use crate::{Error, Result};

impl Taylor<'_, '_> {
    pub(super) fn branch_point(&self) -> Error {
        refusal(&self.text, "has a branch point there, or lies on a branch cut")
    }

    /// The sum of `coefficient(k) * u^k`, where `u` is `series` less its constant term.
    fn composed(&self, series: &Multivariate, coefficient: impl FnMut(u64) -> Number) -> Result<Multivariate> {
        let u = series.filtered(|monomial| monomial.degree() > 0);
        let step = u.monomials().map(|monomial| self.degree_of(monomial)).min().unwrap_or(self.order + 1);
        let coefficients = Vec::from_iter((0..=self.order / step).map(coefficient));
        coefficients.iter().enumerate().rev().try_fold(Multivariate::zero(), |sum, (k, coefficient)| {
            Ok(self.product(&sum, &u, self.order - k as u64 * step)?.plus(&Multivariate::constant(coefficient)))
        })
    }

    /// `unit^(power/index)`, with this `value` at the point.
    pub(super) fn raised(
        &self,
        unit: &Multivariate,
        power: i64,
        index: u64,
        mut value: Number,
    ) -> Result<Multivariate> {
        let (exponent, inverse) =
            (Number::integer(power).over(index), unit.coefficient(Exponents::default()).inverse());
        self.composed(unit, |k| {
            let next = &value * (&exponent - Number::integer(k)).over(k + 1) * &inverse;
            std::mem::replace(&mut value, next)
        })
    }

    /// For a function whose derivatives at the value of `f` repeat.
    fn periodic(&self, f: &Local, derivatives: &[Number]) -> Result<Local> {
        let mut scale = Number::one();
        let series = self.composed(&f.series, |k| {
            scale = scale.over(k.max(1));
            &derivatives[k as usize % derivatives.len()] * &scale
        })?;
        Ok(f.with_series(series))
    }

    pub(super) fn elementary(&mut self, function: Function, f: Local) -> Result<Local> {
        let is_multiple_of_pi = f.value().is_zero() && f.constant.monomials().all(|m| *m == Exponents::variable(0));
        if is_multiple_of_pi
            && let Some(derivatives) =
                self.ground.derivatives(function, &f.constant.coefficient(Exponents::variable(0)))?
        {
            return self.periodic(&f, &derivatives);
        }
        match function {
            Tan => self.quotient(Some(Sin), Cos, f),
            Cot => self.quotient(Some(Cos), Sin, f),
            Sec => self.quotient(None, Cos, f),
            Csc => self.quotient(None, Sin, f),
            Tanh => self.quotient(Some(Sinh), Cosh, f),
            Sech => self.quotient(None, Cosh, f),
            Log | Asin | Acos | Atan if f.constant.is_zero() => self.integral(function, &f),
            _ if f.variables.is_empty() => Ok(self.value_at(function, &f)),
            _ => Err(transcendental(&self.text)),
        }
    }

    fn value_at(&mut self, function: Function, f: &Local) -> Local {
        self.atom(f, |value| format!("{}({value})", function.name()))
    }

    fn quotient(&mut self, above: Option<Function>, below: Function, f: Local) -> Result<Local> {
        let below = self.apply(below, f.clone())?;
        let inverse = self.invert(below)?;
        let Some(above) = above else { return Ok(inverse) };
        self.apply(above, f).and_then(|above| self.multiply(above, inverse))
    }

    /// For a function with an algebraic derivative.
    fn integral(&mut self, function: Function, f: &Local) -> Result<Local> {
        let (c, one) = (f.value(), Multivariate::constant(&Number::one()));
        let x = Multivariate::constant(&c).plus(&Multivariate::variable(0));
        let square = self.product(&x, &x, 2)?;
        let unit = match function {
            Log => x,
            Atan => one.plus(&square),
            _ => one.minus(&square),
        };
        let value = unit.coefficient(Exponents::default());
        let start = self.start(function, f)?;
        if self.ground.sign(&value)? == Some(-1)
            || value.is_zero() && (!f.variables.is_empty() || matches!(function, Log | Atan))
        {
            return Err(self.branch_point());
        } else if f.variables.is_empty() {
            return Ok(start);
        }
        let slope = match function {
            Log | Atan => self.raised(&unit, -1, 1, value.inverse())?,
            _ => {
                let root = self.ground.root(&value, 2)?;
                self.raised(&unit, -1, 2, root.inverse().times(if function == Acos { -1 } else { 1 }))?
            }
        };
        let coefficient = |k: u64| {
            k.checked_sub(1)
                .map_or_else(Number::zero, |j| slope.coefficient(Exponents::from_slice(&[j as u32])).over(k))
        };
        let rest = f.with_series(self.composed(&f.series, coefficient)?);
        Ok(if start.constant.is_zero() {
            rest
        } else {
            Local { constant: start.constant, origin: self.text.clone(), ..rest }
        })
    }

    /// The value of such a function: a multiple of pi for the angles of the set square, and else a new number.
    fn start(&mut self, function: Function, f: &Local) -> Result<Local> {
        let (c, square) = (f.value(), f.value().power(2)?);
        let sine_squared =
            if function == Atan && square != -Number::one() { &square / (&square + Number::one()) } else { square };
        let twelfths = (0..).zip([0, 2, 3, 4, 6]).find(|entry| sine_squared.times(4) == Number::integer(entry.0));
        let twelfths = match (function, twelfths.zip(self.ground.sign(&c)?)) {
            (Log, _) if c.is_one() => 0,
            (Asin | Atan, Some(((_, size), sign))) => size * sign,
            (Acos, Some(((_, size), sign))) => 6 - size * sign,
            _ => return Ok(self.value_at(function, f)),
        };
        let pi = self.pi()?;
        self.multiply(pi, Local::number(&Number::integer(twelfths).over(12)))
    }
}

impl Local {
    /// A power series in this function less its value.
    fn with_series(&self, series: Multivariate) -> Self {
        let support = self.support.composed();
        Self { series, support, variables: self.variables.clone(), lost: self.lost, ..Self::number(&Number::zero()) }
    }
}
