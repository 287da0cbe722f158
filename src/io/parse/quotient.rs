//! Reads quotients of polynomials in the variables, and in the sines and cosines of angles.

use super::algebra::Meaning;
use super::function::Function::{self, Cos, Cot, Csc, Sec, Sin, Tan};
use super::grammar::Source;
use super::ground::Ground;
use super::message::{needs_point, syntax};
use super::no_root;
use super::number::number_value;
use crate::algebra::{
    Algebraic, Coefficient, EXACT, Exponents, Field, Monomial, Multivariate, Number, Polynomial, Variables, power_by,
};
use crate::{Error, Result, abridged};

/// Of a variable in a sine or cosine. The polynomial has that degree.
const MAX_MULTIPLE: i64 = 1000;

/// The items of a text, each without a common factor above and below.
pub struct Fractional {
    pub numerators: Vec<Polynomial>,
    pub denominators: Vec<Polynomial>,
    /// The variables of those polynomials that are cosines. The sine is the next one.
    pub angles: Vec<usize>,
    /// If the field was made for cosines: `n`, where `cos(2 pi/n)` generates it.
    pub cosine_order: Option<i64>,
}

/// A numerator over powers of distinct, irreducible and normalized polynomials.
///
/// The names of the text are its first variables. Pi follows, and then the cosine and the sine of each name.
#[derive(Clone)]
struct Factored(Multivariate, Vec<(Multivariate, u64)>);

struct Quotients<'a, 'b> {
    ground: &'a mut Ground<'b>,
    /// The number of names, and so that of pi.
    names: usize,
    /// So many of them are variables, and the others parameters.
    variables: usize,
    /// The part of the text that the next operation stands for.
    text: String,
}

/// The last so many names of the `source` are `parameters`.
pub fn read(source: &Source, parameters: usize, field: &Field) -> Result<Fractional> {
    Ground::grown(field, source.names.unused_name(), source.limits, &mut |ground| {
        let names = source.names.count();
        let mut quotients = Quotients { ground, names, variables: names - parameters, text: String::new() };
        let items = source.read_list(&mut quotients)?.into_iter().map(|item| quotients.in_lowest_terms(item));
        let items = items.collect::<Result<Vec<_>>>()?;
        quotients.written(&items, &source.names.variables())
    })
}

fn whole(numerator: Multivariate) -> Factored {
    Factored(numerator, Vec::new())
}

impl Factored {
    fn exponent(&mut self, factor: &Multivariate) -> &mut u64 {
        let place = self.1.iter().position(|own| own.0 == *factor).unwrap_or(self.1.len());
        if place == self.1.len() {
            self.1.push((factor.clone(), 0));
        }
        &mut self.1[place].1
    }
}

impl Quotients<'_, '_> {
    fn constant(&self, value: &Number) -> Factored {
        whole(Multivariate::constant(value).reduced(self.ground.field.numbers()))
    }

    fn cosine(&self, name: usize) -> usize {
        self.names + 1 + 2 * name
    }

    /// With no square of a sine, so that identities such as that of Pythagoras hold.
    fn product(&self, a: &Multivariate, b: &Multivariate) -> Result<Multivariate> {
        let mut product = a.times(b, EXACT, self.ground.limits)?;
        for cosine in (self.names + 1..product.width()).step_by(2) {
            while product.degree_in(cosine + 1) > 1 {
                let square = Exponents::power(cosine + 1, 2);
                let high = product.relabelled(|m| square.divides(m).then(|| m.cofactor(&square)));
                let with_cosines = high.relabelled(|m| Some(m.times(&Exponents::power(cosine, 2))));
                product = product.filtered(|m| !square.divides(m)).plus(&high).minus(&with_cosines);
            }
        }
        Ok(product.reduced(self.ground.field.numbers()))
    }

    fn times_power(&self, f: &Multivariate, factor: &Multivariate, exponent: u64) -> Result<Multivariate> {
        if exponent == 0 {
            return Ok(f.clone());
        }
        self.product(f, &factor.power(exponent, EXACT, self.ground.limits)?)
    }

    /// The numerator and the denominator, without a common factor.
    fn in_lowest_terms(&self, Factored(mut above, factors): Factored) -> Result<[Multivariate; 2]> {
        let mut below = Multivariate::one();
        for (factor, mut exponent) in factors {
            while exponent > 0
                && let Some(rest) = above.exact_quotient(&factor, self.ground.limits)?
            {
                (above, exponent) = (rest, exponent - 1);
            }
            below = self.times_power(&below, &factor, exponent)?;
        }
        Ok([above, below])
    }

    /// In the variables that are left, with the cosine and the sine in place of each angle.
    fn written(&self, items: &[[Multivariate; 2]], names: &Variables) -> Result<Fractional> {
        let occurs = |variable: usize| items.iter().flatten().any(|f| f.degree_in(variable) > 0);
        if occurs(self.names) {
            return Err(needs_point("`pi` is no algebraic number"));
        }
        let (mut places, mut spellings, mut angles) = (Vec::new(), Vec::new(), Vec::new());
        for (index, name) in (0..self.names).map(|index| (index, names.name(index))) {
            if !occurs(self.cosine(index)) && !occurs(self.cosine(index) + 1) {
                places.push(index);
                spellings.push(name.into_owned());
            } else if occurs(index) {
                return Err(needs_point(format_args!(
                    "`{name}` is no angle, as it also stands outside of sines and cosines"
                )));
            } else {
                angles.push(places.len());
                places.extend([self.cosine(index), self.cosine(index) + 1]);
                spellings.extend([format!("cos({name})"), format!("sin({name})")]);
            }
        }
        let variables = if angles.is_empty() { names.clone() } else { Variables::Named(spellings.into()) };
        let field = &self.ground.field;
        let [numerators, denominators] = [0, 1].map(|side| {
            let written = |item: &[Multivariate; 2]| {
                Polynomial::of_numbers(
                    field,
                    variables.clone(),
                    &item[side].reordered(&places).reduced(field.numbers()),
                )
            };
            items.iter().map(written).collect()
        });
        Ok(Fractional { numerators, denominators, angles, cosine_order: self.ground.order })
    }

    fn refusal(&self, cause: &str) -> Error {
        needs_point(format_args!("`{}` {cause}", abridged(&self.text, 60)))
    }

    /// The cosine and the sine of a sum of whole multiples of variables, and a rational multiple of pi.
    fn on_circle(&mut self, angle: &Multivariate) -> Result<[Multivariate; 2]> {
        let mut total = [Multivariate::one(), Multivariate::zero()];
        for (monomial, factor) in angle.fractions() {
            let name = monomial.as_slice().len().saturating_sub(1);
            let multiple = factor
                .to_rational()
                .filter(|value| value.denominator() == &1.into())
                .and_then(|value| value.numerator().to_i64());
            let turn = match multiple {
                _ if monomial == Exponents::variable(self.names) => {
                    let derivatives =
                        self.ground.derivatives(Cos, &factor)?.ok_or_else(|| self.refusal("is transcendental"))?;
                    [&derivatives[0], &derivatives[3]].map(Multivariate::constant)
                }
                _ if (self.variables..self.names).any(|parameter| monomial.exponent(parameter) > 0) => {
                    return Err(self.refusal("has a parameter inside a function"));
                }
                Some(multiple) if monomial.degree() == 1 && name < self.variables => {
                    if multiple.abs() > MAX_MULTIPLE {
                        return Err(Error::limit(format_args!("more than {MAX_MULTIPLE} times an angle")));
                    }
                    let sine =
                        Multivariate::variable(self.cosine(name) + 1).scaled(&Number::integer(multiple.signum()));
                    power_by(&[Multivariate::variable(self.cosine(name)), sine], multiple.unsigned_abs(), |a, b, _| {
                        self.rotated(a, b)
                    })?
                }
                _ if monomial.degree() == 0 => return Err(self.refusal("is transcendental")),
                _ => return Err(self.refusal("is no function of whole multiples of angles")),
            };
            total = self.rotated(&total, &turn)?;
        }
        Ok(total)
    }

    /// The cosine and sine of the sum of two angles.
    fn rotated(&self, [c, s]: &[Multivariate; 2], [d, t]: &[Multivariate; 2]) -> Result<[Multivariate; 2]> {
        Ok([self.product(c, d)?.minus(&self.product(s, t)?), self.product(s, d)?.plus(&self.product(c, t)?)])
    }

    /// The one number that a value is.
    fn as_number(&self, value: &Factored) -> Result<Number> {
        if value.0.degree() > 0 || !value.1.is_empty() {
            return Err(self.refusal("is transcendental"));
        }
        Ok(value.0.coefficient(Exponents::default()))
    }
}

impl Meaning for Quotients<'_, '_> {
    type Value = Factored;

    fn note(&mut self, text: &str) {
        self.text = abridged(text, 100);
    }

    fn number(&mut self, digits: &str) -> Result<Factored> {
        let value = number_value(digits)?;
        self.ground.field.check_denominator(&value)?;
        Ok(self.constant(&Number::from_rational(&value)))
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Factored> {
        Ok(whole(Multivariate::monomial(Exponents::power(index, exponent)).reduced(self.ground.field.numbers())))
    }

    fn generator(&mut self, exponent: u64) -> Result<Factored> {
        self.power(self.constant(&Algebraic::generator(&self.ground.field)), exponent)
    }

    fn pi(&mut self) -> Result<Factored> {
        Ok(whole(Multivariate::variable(self.names)))
    }

    fn negate(&mut self, value: Factored) -> Factored {
        Factored(value.0.scaled(&Number::integer(-1)), value.1)
    }

    fn add(&mut self, total: &mut Factored, mut value: Factored) -> Result<()> {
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

    fn multiply(&mut self, mut a: Factored, b: Factored) -> Result<Factored> {
        b.1.iter().for_each(|(factor, exponent)| *a.exponent(factor) += exponent);
        Ok(Factored(self.product(&a.0, &b.0)?, a.1))
    }

    fn invert(&mut self, value: Factored) -> Result<Factored> {
        if value.0.is_zero() {
            return Err(syntax("division by zero"));
        }
        let ([mut rest, above], mut factors) = (self.in_lowest_terms(value)?, Vec::new());
        for factor in rest.irreducible_factors(self.ground.field.numbers(), self.ground.limits)? {
            let (lower, exponent) = rest.without_factor(&factor, self.ground.limits)?;
            rest = lower;
            factors.push((factor, exponent));
        }
        Ok(Factored(above.scaled(&rest.coefficient(Exponents::default()).inverse()), factors))
    }

    fn power(&mut self, base: Factored, exponent: u64) -> Result<Factored> {
        let factors = base.1.into_iter().map(|(factor, own)| (factor, own * exponent));
        Ok(Factored(self.times_power(&Multivariate::one(), &base.0, exponent)?, factors.collect()))
    }

    fn root(&mut self, radicand: Factored, index: u64) -> Result<Factored> {
        let value = self.as_number(&radicand)?;
        let root =
            if self.ground.field.is_finite() { no_root(&value, index)? } else { self.ground.root(&value, index)? };
        Ok(self.constant(&root))
    }

    fn check_not_negative(&mut self, value: &Factored) -> Result<()> {
        self.ground.check_not_negative(&value.0.coefficient(Exponents::default()))
    }

    fn apply(&mut self, function: Function, argument: Factored) -> Result<Factored> {
        let [angle, below] = self.in_lowest_terms(argument)?;
        if below.degree() > 0 {
            return Err(self.refusal("is no function of whole multiples of angles"));
        } else if !function.is_periodic() {
            let pi = Exponents::variable(self.names);
            let is_multiple = angle.monomials().all(|monomial| *monomial == pi);
            let derivatives =
                if is_multiple { self.ground.derivatives(function, &angle.coefficient(pi))? } else { None };
            return Ok(self
                .constant(&derivatives.ok_or_else(|| self.refusal("is no algebraic number that is known here"))?[0]));
        }
        let ([cosine, sine], one) = (self.on_circle(&angle)?.map(whole), whole(Multivariate::one()));
        let (above, below) = match function {
            Sin => return Ok(sine),
            Tan => (sine, cosine),
            Cot => (cosine, sine),
            Sec => (one, cosine),
            Csc => (one, sine),
            _ => return Ok(cosine),
        };
        self.invert(below).and_then(|inverse| self.multiply(above, inverse))
    }
}
