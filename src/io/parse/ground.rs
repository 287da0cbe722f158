//! A field that grows by the roots and cosines that an expression turns out to need.

use super::function::Function;
use super::message::syntax;
use super::no_root;
use crate::algebra::{Field, FieldKind, Int, Number, Radicals, Rat, RealRoot, Univariate};
use crate::{Error, ErrorKind, Limits, Result, check_input_field_degree};

/// No angle of a higher order has its cosine in a field of allowed degree.
const MAX_ORDER: i64 = 1100;

pub struct Ground<'a> {
    pub field: Field,
    /// If it was made for cosines: `n`, where `cos(2 pi/n)` generates it.
    pub order: Option<i64>,
    /// For the generator of a field of radicals.
    name: String,
    /// Set beside an error: the field in which to start anew.
    larger: Option<Field>,
    pub limits: &'a Limits,
}

impl<'a> Ground<'a> {
    /// Repeats `read` over larger and larger fields, until no number is missing.
    pub fn grown<T>(
        field: &Field,
        name: String,
        limits: &'a Limits,
        read: &mut dyn FnMut(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let mut ground = Self { field: field.clone(), order: None, name, larger: None, limits };
        loop {
            match (read(&mut ground), ground.larger.take()) {
                (Err(_), Some(larger)) => ground.field = larger,
                (outcome, _) => return outcome,
            }
        }
    }

    fn start_anew<T>(&mut self, larger: Field) -> Result<T> {
        self.larger = Some(larger);
        Err(Error::internal("a number is missing"))
    }

    /// `None` if the number is not known to be real.
    pub fn sign(&self, value: &Number) -> Result<Option<i32>> {
        match value.to_rational() {
            None if self.field.is_real() => self.field.embedding(self.limits)?.sign(value, self.limits).map(Some),
            rational => Ok(rational.map(|value| value.sign())),
        }
    }

    fn radicals(&self) -> Option<Radicals> {
        self.field.radicals().cloned().or_else(|| (self.field.kind() == FieldKind::Rationals).then(Radicals::default))
    }

    /// As [`Meaning::root`](super::algebra::Meaning::root).
    pub fn root(&mut self, value: &Number, index: u64) -> Result<Number> {
        if value.is_zero() {
            return Ok(Number::zero());
        }
        let Some(radicals) = self.radicals() else {
            return self.field.real_root_of(value, index, self.limits)?.map_or_else(|| no_root(value, index), Ok);
        };
        let sign = self.sign(value)?;
        if sign == Some(-1) && index > 2 && index.is_multiple_of(2) {
            return Err(syntax("ambiguous: an even root of a negative number; write it with `I`"));
        }
        let needs_unit = sign == Some(-1) && index == 2 && self.field.is_real();
        if !needs_unit && let Some(root) = radicals.root(value, index) {
            return Ok(root);
        }
        let size = value.times(sign.ok_or_else(|| syntax("a root beside `I` is not read; name a field (--field)"))?);
        let wanted = Vec::from_iter(radicals.real_root(&size, index).is_none().then_some((size, index)));
        let radicals = radicals.with_real_roots(wanted, self.limits)?.completed(needs_unit, self.limits)?;
        self.start_anew(Field::of_radicals(&self.name, radicals, self.limits)?)
    }

    /// Fails for a negative number, whose fractional powers systems differ on.
    pub fn check_not_negative(&self, value: &Number) -> Result<()> {
        if self.sign(value)? == Some(-1) {
            return Err(syntax(
                "ambiguous: systems differ on a fractional power of a negative number; put the sign outside",
            ));
        }
        Ok(())
    }

    /// The derivatives of `function` at `pi * multiple`, from its value on until they repeat.
    /// `None` unless they do, and are algebraic.
    pub fn derivatives(&mut self, function: Function, multiple: &Number) -> Result<Option<Vec<Number>>> {
        let quarter_turn = Rat::one().over(2);
        if matches!(function, Function::Sin | Function::Cos) {
            let Some(angle) = multiple.to_rational() else { return Ok(None) };
            let angle = if function == Function::Sin { angle - &quarter_turn } else { angle };
            let (value, slope) = (self.cosine(&angle)?, self.cosine(&(angle + quarter_turn))?);
            return Ok(Some(vec![value.clone(), slope.clone(), -value, -slope]));
        } else if !matches!(function, Function::Exp | Function::Sinh | Function::Cosh) {
            return Ok(None);
        }
        // Euler's formula. The angle is taken positive, as `multiple` over it serves for the imaginary unit.
        let square = (multiple * multiple).to_rational().filter(|square| square.sign() <= 0);
        let Some(angle) = square.and_then(|square| square.abs().exact_root(2)) else { return Ok(None) };
        let unit = if angle.is_zero() { Number::zero() } else { multiple / Number::from_rational(&angle) };
        let (even, odd) = (self.cosine(&angle)?, unit * self.cosine(&(angle - quarter_turn))?);
        Ok(Some(match function {
            Function::Exp => vec![even + odd],
            Function::Sinh => vec![odd, even],
            _ => vec![even, odd],
        }))
    }

    /// Of `pi * angle`.
    fn cosine(&mut self, angle: &Rat) -> Result<Number> {
        let (found, radicals) = (self.cosine_by_halving(angle), self.field.radicals());
        let Some(radicals) = radicals.filter(|radicals| radicals.real_generator().is_none()) else { return found };
        if !found.as_ref().is_err_and(|error| error.kind() == ErrorKind::Syntax) {
            return found;
        }
        // Nested roots need signs, so they are adjoined below `I`.
        let real = Field::of_radicals(&self.name, radicals.without_unit(), self.limits)?;
        let larger = Ground::grown(&real, self.name.clone(), self.limits, &mut |ground| {
            ground.cosine_by_halving(angle).map(|_| ground.field.clone())
        })?;
        match larger.radicals() {
            Some(radicals) if larger.is_real() && larger.degree() > real.degree() => self.start_anew(
                Field::of_radicals(&self.name, radicals.clone().completed(true, self.limits)?, self.limits)?,
            ),
            _ => found,
        }
    }

    /// In square roots where Euclid has them.
    fn cosine_by_halving(&mut self, angle: &Rat) -> Result<Number> {
        let half = angle.over(2);
        let order = half.denominator().to_i64().filter(|&order| order <= MAX_ORDER);
        let order = order.ok_or_else(|| Error::limit("the cosine of this angle lies in too large a field"))?;
        let turn = half.numerator().balanced(&order.into()).to_i64().unwrap_or(0).abs();
        match order {
            1 | 2 | 4 => Ok(Number::integer(1 - 4 * turn / order)),
            3 | 6 => Ok(Number::integer(if order == 3 { -1 } else { 1 }).over(2)),
            5 if self.radicals().is_some() => {
                Ok((self.root(&Number::integer(5), 2)?.times(3 - 2 * turn) - Number::one()).over(4))
            }
            _ if self.radicals().is_some() && matches!(order >> order.trailing_zeros(), 1 | 3 | 5) => {
                let square = (self.cosine_by_halving(&angle.times(2))? + Number::one()).over(2);
                Ok(self.root(&square, 2)?.times((order - 4 * turn).signum()))
            }
            _ => self.cosine_in_field(turn, order),
        }
    }

    fn cosine_in_field(&mut self, turn: i64, order: i64) -> Result<Number> {
        let limits = self.limits;
        if let Some((known, generator)) = self.order.zip(self.field.generator()) {
            if known % order == 0 {
                return Ok(cosine_of_multiple(generator, turn * known / order));
            }
        } else if self.field.is_real() && self.field.kind() == FieldKind::Numbers {
            let root = cosine_root(turn, order, limits)?;
            let ends = root.open_interval().map(|end| Number::from_rational(&end));
            for value in self.field.numbers().roots(&Univariate::from_rational(&root.minimal_polynomial()), limits)? {
                if self.sign(&(&value - &ends[0]))? != self.sign(&(&value - &ends[1]))? {
                    return Ok(value);
                }
            }
        }
        let known = self.order.or((self.field.kind() == FieldKind::Rationals).then_some(4));
        let known = known.ok_or_else(|| {
            syntax("the cosine of this angle is not in the field; name one that holds all numbers (--field)")
        })?;
        let order = *self.order.insert(num_integer::lcm(known, order));
        let generator = cosine_root(1, order, limits)?;
        self.start_anew(
            Field::of_irreducible(&format!("c_{order}"), &generator.minimal_polynomial())
                .with_root(generator, limits)?,
        )
    }
}

/// The cosine of a positive `multiple` of the angle that has this `cosine`, by Chebyshev's recurrence.
fn cosine_of_multiple(cosine: &Number, multiple: i64) -> Number {
    (1..multiple)
        .fold([Number::one(), cosine.clone()], |[lower, upper], _| [upper.clone(), (cosine * upper).times(2) - lower])
        [1]
    .clone()
}

/// `cos(2 pi turn/order)`, for coprime numbers and an angle below `pi`.
fn cosine_root(turn: i64, order: i64, limits: &Limits) -> Result<RealRoot> {
    let later = (turn + 1..=order / 2).filter(|&other| num_integer::gcd(other, order) == 1).count();
    check_input_field_degree((1..=order / 2).filter(|&other| num_integer::gcd(other, order) == 1).count() as u64)?;
    // Chebyshev's polynomial of each degree is 1 at the cosines of the orders that divide it.
    let (double, one) = (Univariate::<Int>::from_integers([0, 2]), Univariate::from_integers([1]));
    let (mut lower, mut upper, mut primitive) =
        (one.clone(), Univariate::from_integers([0, 1]), Vec::<(i64, Univariate)>::new());
    for degree in 1..=order {
        limits.check()?;
        if order % degree == 0 {
            let all: Univariate = &upper - &one;
            let simple = all.div_rem(&all.gcd(&all.derivative(), limits)?).0;
            let earlier = primitive.iter().filter(|entry| degree % entry.0 == 0);
            primitive.push((degree, earlier.fold(simple, |rest, entry| rest.div_rem(&entry.1).0)));
        }
        let next = &double * &upper - lower;
        lower = std::mem::replace(&mut upper, next);
    }
    Ok(RealRoot::all(&primitive[primitive.len() - 1].1, limits)?.swap_remove(later))
}
