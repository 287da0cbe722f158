//! Moves a point to the origin, and a polynomial to a larger field.

use std::borrow::Cow;

use super::collector::Collector;
use super::{EXACT, Exponents, Monomial, Polynomial, PowerTable, Series};
use crate::algebra::{Coefficient, Field, FieldKind, Fraction, Int, Ring, over_field};
use crate::{Error, Limits, Result, check_polynomial_size};

impl Polynomial {
    /// The germ at `point`, as the polynomial `f(x + point)`. Results are then in coordinates centred there.
    ///
    /// The coordinates are constant polynomials. They and `f` are over one field, or over Q.
    ///
    /// ```
    /// use germkit::{Limits, Polynomial};
    ///
    /// let f: Polynomial = "y^2 - x*(x - 1)^2".parse()?;
    /// assert_eq!(f.at(&["1".parse()?, "0".parse()?], &Limits::new())?.to_string(), "-x^2+y^2-x^3");
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn at(&self, point: &[Self], limits: &Limits) -> Result<Self> {
        if point.len() != self.variable_count() {
            let (given, wanted, names) = (point.len(), self.variable_count(), self.variable_names().join(", "));
            return Err(Error::invalid(format_args!(
                "the point needs one coordinate for each of the {wanted} variables ({names}), but has {given}"
            )));
        }
        if let Some(coordinate) = point.iter().find(|coordinate| coordinate.degree() > 0) {
            return Err(Error::invalid(format_args!("the coordinate {coordinate} is not a number")));
        }
        let field = point.iter().try_fold(self.field(), |field, coordinate| field.joined(coordinate.field()))?;
        let f = self.over(field)?;
        if point.iter().all(Self::is_zero) {
            return Ok(f.into_owned());
        }
        let moved = over_field!(field, R => {
            let mut series = f.jet::<Exponents, R>(EXACT)?;
            for (variable, coordinate) in point.iter().enumerate() {
                series = series.translated(variable, &coordinate.over(field)?.constant_term(), limits)?;
            }
            f.with_series(&series)
        });
        let coordinates: Vec<String> = point.iter().map(Self::to_string).collect();
        Ok(moved.centred_at(format!("the point ({})", coordinates.join(", "))))
    }

    /// The quotient by a constant polynomial, which is over the same field or over Q.
    pub fn divided_by(&self, divisor: &Self) -> Result<Self> {
        if divisor.degree() > 0 || divisor.is_zero() {
            return Err(Error::invalid("only division by a constant that is not zero gives a polynomial"));
        }
        let field = self.field().joined(divisor.field())?;
        let (f, divisor) = (self.over(field)?, divisor.over(field)?);
        Ok(over_field!(field, R => {
            let factor = divisor.constant_term::<R>().inverse();
            let terms = f.fractions::<R>().iter().map(|(monomial, value)| (monomial.clone(), value * &factor));
            Self::from_list(field, f.variables().clone(), terms.collect())
        }))
    }

    /// The same polynomial over `field`, which is its own up to the choice of a root, unless its own is Q.
    pub(crate) fn over(&self, field: &Field) -> Result<Cow<'_, Self>> {
        if self.field() == field {
            return Ok(Cow::Borrowed(self));
        }
        Ok(Cow::Owned(match self.field().kind() {
            FieldKind::Rationals => Self::from_flat(field, self.variables().clone(), self.flat_terms().to_vec())?,
            _ => {
                over_field!(field, R => Self::from_list(field, self.variables().clone(), self.fractions::<R>().to_vec()))
            }
        }))
    }

    pub(crate) fn constant_term<R: Coefficient>(&self) -> Fraction<R> {
        let first = self.fractions::<R>().first().filter(|term| term.0.degree() == 0);
        first.map_or_else(Fraction::zero, |term| term.1.clone())
    }
}

impl<R: Ring> Series<Exponents, R> {
    /// Substitutes `x + shift` for one variable `x`.
    pub fn translated(self, variable: usize, shift: &Fraction<R>, limits: &Limits) -> Result<Self> {
        let degree = self.degree_in(variable);
        if shift.is_zero() || degree == 0 {
            return Ok(self);
        }
        let bits = degree.saturating_mul(shift.log_size() + 1) + self.log_height();
        check_polynomial_size(degree + 1, bits)?;
        let mut numerators = PowerTable::new(shift.numerator().clone());
        let mut denominators = PowerTable::new(shift.denominator().clone());
        let mut sums = Collector::<Exponents, R>::new(0..=self.degree(), 0, 0);
        for (monomial, value) in self.numerators() {
            limits.check()?;
            check_polynomial_size(sums.growth(), bits)?;
            let exponent = monomial.exponent(variable);
            let (mut lowered, mut binomial) = (monomial.clone(), Int::ONE);
            for taken in 0..=exponent {
                let factor = numerators.get(taken)?.scaled(&(&binomial * &*denominators.get(degree - taken)?));
                sums.cell(lowered.clone()).add_product(value, &factor);
                if taken < exponent {
                    limits.check()?;
                    (lowered, binomial) =
                        (lowered.lowered(variable), binomial * Int::from(exponent - taken) / Int::from(taken + 1));
                }
            }
        }
        Ok(Self::from_ordered(sums.into_terms(), self.denominator() * &*denominators.get(degree)?))
    }
}
