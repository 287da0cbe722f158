//! Reads an analytic function as its Taylor series at a point.

mod elementary;
mod support;

use std::cell::Cell;
use std::collections::BTreeSet;
use std::rc::Rc;

use self::support::Support;
use super::algebra::Meaning;
use super::function::Function;
use super::ground::Ground;
use super::number::number_value;
use crate::algebra::{
    Algebraic, Coefficient, EXACT, Exponents, Monomial, Multivariate, Number, Polynomial, Variables, power_by,
};
use crate::{Error, Result, abridged};

/// The function `(series + constant) / pole`, in coordinates that are centred at the point.
#[derive(Clone)]
pub struct Local {
    pub series: Multivariate,
    /// A polynomial in transcendental numbers, without a constant term. It is zero beside a pole.
    pub constant: Multivariate,
    pub pole: Exponents,
    support: Support,
    variables: BTreeSet<usize>,
    /// So many of the last degrees are unknown, because of divisions.
    pub lost: u64,
    /// The part of the text that gave the constant or the pole.
    origin: Rc<str>,
}

pub struct Taylor<'a, 'b> {
    ground: &'a mut Ground<'b>,
    /// So many first variables count for the order. The others are parameters, in which all terms are polynomials.
    unknowns: usize,
    order: u64,
    /// What each variable is.
    pub variables: Vec<Local>,
    /// The transcendental numbers so far. The first is pi.
    atoms: Vec<String>,
    /// In about nanoseconds.
    budget: &'a Cell<u64>,
    text: Rc<str>,
    /// Whether some function showed no term, and whether a denominator vanished. A higher order may then cancel it.
    pub doubts: [bool; 2],
}

impl Local {
    fn number(value: &Number) -> Self {
        let (series, constant) = (Multivariate::constant(value), Multivariate::zero());
        Self {
            series,
            constant,
            pole: Exponents::default(),
            support: Support::default(),
            variables: BTreeSet::new(),
            lost: 0,
            origin: "".into(),
        }
    }

    /// The variable with this index and `name`, where it has the value `self`.
    pub fn into_variable(self, index: usize, name: &str) -> Self {
        Self {
            support: Support::of_variable(index, self.has_constant()),
            series: self.series.plus(&Multivariate::variable(index)),
            variables: [index].into(),
            origin: name.into(),
            ..self
        }
    }

    /// Without the transcendental part.
    pub fn value(&self) -> Number {
        self.series.coefficient(Exponents::default())
    }

    fn has_constant(&self) -> bool {
        self.series.order() == Some(0) || !self.constant.is_zero()
    }

    /// A monomial that divides the whole series, not just its known terms.
    pub fn factor(&self) -> Exponents {
        if self.has_constant() { Exponents::default() } else { self.support.tail.clone().unwrap_or_default() }
    }

    /// `Ok` if it has no pole.
    pub fn regular(self) -> Result<Self> {
        if self.pole.degree() > 0 { Err(pole(&self.origin)) } else { Ok(self) }
    }

    /// `Ok` if it has none in so many first `variables`.
    pub fn regular_in(self, variables: usize) -> Result<Self> {
        if self.pole.split_at(variables).0.degree() > 0 { Err(pole(&self.origin)) } else { Ok(self) }
    }

    /// `Ok` if its value is algebraic.
    pub fn check_algebraic(&self) -> Result<()> {
        if self.constant.is_zero() { Ok(()) } else { Err(transcendental(&self.origin)) }
    }
}

fn refusal(text: &str, cause: &str) -> Error {
    Error::invalid(format_args!("`{}` {cause}", abridged(text, 60)))
}

fn pole(text: &str) -> Error {
    refusal(text, "has a pole at the point, or a denominator that vanishes there and does not cancel")
}

fn transcendental(text: &str) -> Error {
    refusal(
        text,
        "is transcendental at the point, and so is a Taylor coefficient; all must be algebraic, but the value with --critical",
    )
}

impl<'a, 'b> Taylor<'a, 'b> {
    pub fn new(ground: &'a mut Ground<'b>, unknowns: usize, order: u64, budget: &'a Cell<u64>) -> Self {
        Self {
            ground,
            unknowns,
            order,
            variables: Vec::new(),
            atoms: vec!["pi".into()],
            budget,
            text: "".into(),
            doubts: [false; 2],
        }
    }

    /// The value at the point, as a polynomial in the transcendental numbers.
    pub fn value_of(&self, f: &Local) -> Polynomial {
        let count = f.constant.monomials().map(|monomial| monomial.as_slice().len()).max().unwrap_or(0);
        let whole = Multivariate::constant(&f.value()).plus(&f.constant);
        Polynomial::of_numbers(&self.ground.field, Variables::Named(self.atoms[..count].into()), &whole)
    }

    /// A new transcendental number, which is `spelled` from the value of `f`.
    fn atom(&mut self, f: &Local, spelled: impl FnOnce(Polynomial) -> String) -> Local {
        let name = spelled(self.value_of(f));
        let place = self.atoms.iter().position(|known| *known == name).unwrap_or(self.atoms.len());
        self.atoms.extend((place == self.atoms.len()).then_some(name));
        Local { constant: Multivariate::variable(place), origin: self.text.clone(), ..Local::number(&Number::zero()) }
    }

    fn product(&self, a: &Multivariate, b: &Multivariate, degree: u64) -> Result<Multivariate> {
        let partners =
            |m: &Exponents| b.numerators().partition_point(|term| term.0.degree() + m.degree() <= degree) as u64;
        let [m, n] = [a, b].map(|factor| 1 + factor.log_height().max(factor.denominator().bit_length()) / 64);
        let each = (self.ground.field.numbers().degree() as u64).pow(2) * (130 + 2 * m * n);
        let terms = (a.numerators().len() + b.numerators().len()) as u64;
        let cost = a.monomials().map(partners).sum::<u64>().saturating_mul(each) + terms * (200 + 12 * (m + n).pow(2));
        let left = self.budget.get().checked_sub(cost);
        self.budget.set(
            left.ok_or_else(|| {
                Error::limit(format_args!("the series is too large to expand to order {}", self.order))
            })?,
        );
        if self.has_parameters() {
            return Ok(self.up_to(&a.times(b, EXACT, self.ground.limits)?, degree));
        }
        a.times(b, degree, self.ground.limits)
    }

    fn has_parameters(&self) -> bool {
        self.variables.len() > self.unknowns
    }

    fn degree_of(&self, monomial: &Exponents) -> u64 {
        if self.has_parameters() { monomial.split_at(self.unknowns).0.degree() } else { monomial.degree() }
    }

    fn up_to(&self, series: &Multivariate, degree: u64) -> Multivariate {
        if self.has_parameters() { series.filtered(|m| self.degree_of(m) <= degree) } else { series.truncated(degree) }
    }

    /// Fails if the value of a `series` at the point holds a parameter. A function of it would be no polynomial in that.
    fn check_value_is_number(&self, series: &Multivariate) -> Result<()> {
        if self.has_parameters() && self.up_to(series, 0).degree() > 0 {
            return Err(refusal(
                &self.text,
                "has Taylor coefficients that are no polynomials in the parameters; rename one that they are in",
            ));
        }
        Ok(())
    }

    /// Cancels what is known to divide both the series and the pole.
    fn settled(&mut self, mut f: Local) -> Local {
        let known = self.order.saturating_sub(f.lost);
        f.series = self.up_to(&f.series, known);
        self.doubts[0] |= f.series.is_zero() && !f.variables.is_empty();
        let order = f.series.monomials().map(Monomial::degree).find(|&degree| degree > 0);
        f.support.note_order(order.unwrap_or(u64::MAX).min(known + 1));
        let common = f.factor().gcd(&f.pole);
        if common.degree() > 0 {
            f.series = f.series.relabelled(|monomial| Some(monomial.cofactor(&common)));
            (f.support, f.pole) = (f.support.divided(&common), f.pole.cofactor(&common));
            f.lost += common.degree();
        }
        f
    }
}

impl Meaning for Taylor<'_, '_> {
    type Value = Local;

    fn note(&mut self, text: &str) {
        self.text = abridged(text, 100).into();
    }

    fn number(&mut self, digits: &str) -> Result<Local> {
        Ok(Local::number(&Number::from_rational(&number_value(digits)?)))
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Local> {
        let variable = self.settled(self.variables[index].clone());
        self.power(variable, exponent)
    }

    fn generator(&mut self, exponent: u64) -> Result<Local> {
        Ok(Local::number(&Algebraic::generator(&self.ground.field).power(exponent as i64)?))
    }

    fn pi(&mut self) -> Result<Local> {
        Ok(Local { constant: Multivariate::variable(0), origin: "pi".into(), ..Local::number(&Number::zero()) })
    }

    fn negate(&mut self, f: Local) -> Local {
        let [series, constant] = [&f.series, &f.constant].map(|part| part.scaled(&Number::integer(-1)));
        Local { series, constant, ..f }
    }

    fn add(&mut self, total: &mut Local, other: Local) -> Result<()> {
        let pole = total.pole.times(&other.pole.cofactor(&total.pole));
        let [(a, own), (b, others)] = [&*total, &other].map(|f| {
            let missing = pole.cofactor(&f.pole);
            (f.series.relabelled(|m| Some(m.times(&missing))), f.support.shifted(&missing, f.has_constant()))
        });
        let is_first = total.pole.degree() > 0 || other.pole.degree() == 0 && !total.constant.is_zero();
        let sum = Local {
            series: a.plus(&b),
            constant: other.constant.plus(&total.constant),
            support: own.plus(&others),
            variables: &total.variables | &other.variables,
            lost: total.lost.max(other.lost),
            origin: if is_first { total.origin.clone() } else { other.origin },
            pole,
        };
        if sum.pole.degree() > 0 && !sum.constant.is_zero() {
            return Err(self::pole(&sum.origin));
        }
        *total = self.settled(sum);
        Ok(())
    }

    fn multiply(&mut self, a: Local, b: Local) -> Result<Local> {
        [(&a, &b), (&b, &a)]
            .iter()
            .filter(|pair| !pair.1.variables.is_empty())
            .try_for_each(|pair| pair.0.check_algebraic())?;
        let constant = a.constant.times(&b.constant, EXACT, self.ground.limits)?;
        let product = Local {
            series: self.product(&a.series, &b.series, self.order)?,
            constant: constant.plus_multiple(&b.value(), &a.constant).plus_multiple(&a.value(), &b.constant),
            pole: a.pole.times(&b.pole),
            support: a.support.times(&b.support, [a.has_constant(), b.has_constant()]),
            variables: &a.variables | &b.variables,
            lost: a.lost.max(b.lost),
            origin: if a.pole.degree() > 0 || !a.constant.is_zero() { a.origin } else { b.origin },
        };
        Ok(self.settled(product))
    }

    fn power(&mut self, base: Local, exponent: u64) -> Result<Local> {
        if exponent == 0 {
            return self.number("1");
        }
        power_by(&base, exponent, |a, b, _| self.multiply(a.clone(), b.clone()))
    }

    fn invert(&mut self, f: Local) -> Result<Local> {
        if f.variables.is_empty() && !f.constant.is_zero() {
            return Ok(self.atom(&f, |value| format!("(1/({value}))")));
        }
        f.check_algebraic()?;
        self.doubts[1] |= f.value().is_zero();
        let factor = f.factor();
        let unit = f.series.relabelled(|monomial| Some(monomial.cofactor(&factor)));
        self.check_value_is_number(&unit)?;
        let value = Some(unit.coefficient(Exponents::default()))
            .filter(|value| !value.is_zero())
            .ok_or_else(|| pole(&self.text))?;
        let series = self.raised(&unit, -1, 1, value.inverse())?.relabelled(|monomial| Some(monomial.times(&f.pole)));
        let (lost, support) = (f.lost + factor.degree(), f.support.divided(&factor).composed().shifted(&f.pole, true));
        Ok(self.settled(Local { series, pole: factor, support, lost, origin: self.text.clone(), ..f }))
    }

    fn root(&mut self, radicand: Local, index: u64) -> Result<Local> {
        let f = radicand.regular()?;
        self.check_value_is_number(&f.series)?;
        if f.variables.is_empty() && !f.constant.is_zero() {
            return Ok(self.atom(&f, |value| format!("(({value})^(1/{index}))")));
        }
        f.check_algebraic()?;
        if f.value().is_zero() {
            return if f.variables.is_empty() { Ok(f) } else { Err(self.branch_point()) };
        }
        let value = self.ground.root(&f.value(), index)?;
        Ok(Local { series: self.raised(&f.series, 1, index, value)?, ..f })
    }

    fn check_not_negative(&mut self, f: &Local) -> Result<()> {
        if f.constant.is_zero() { self.ground.check_not_negative(&f.value()) } else { Ok(()) }
    }

    fn apply(&mut self, function: Function, argument: Local) -> Result<Local> {
        self.check_value_is_number(&argument.series)?;
        let value = self.elementary(function, argument.regular()?)?;
        Ok(self.settled(value))
    }
}
