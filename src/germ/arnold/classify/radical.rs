//! Adjoins an `n`-th root of least degree, and writes the result as one number field.

use std::iter::successors;

use crate::algebra::number::linear::in_basis;
use crate::algebra::{
    Algebraic, Extension, Field, Number, NumberField, Rat, Univariate, check_field_degree, prime_factors,
};
use crate::{Error, Limits, Result};

/// Numbers as polynomials in a root of `minimal`.
pub struct Presentation {
    /// `None` for Q.
    pub minimal: Option<Univariate>,
    pub values: Vec<Univariate>,
    /// The generator of the germ's field; `None` if that is Q.
    pub generator: Option<Univariate>,
}

impl Presentation {
    /// For numbers of the germ's own field.
    pub fn within(base: &Field, values: &[Number]) -> Self {
        Self {
            minimal: base.minimal().filter(|minimal| minimal.degree() > 1).cloned(),
            values: values.iter().map(|value| base.in_generator(value)).collect(),
            generator: base.generator().map(|generator| base.in_generator(generator)),
        }
    }
}

/// A root `θ` of `t^degree = radicand` over `field`.
#[derive(Clone)]
pub struct Radical {
    pub field: NumberField,
    pub degree: u64,
    pub radicand: Number,
    /// Elements that follow along when the field grows.
    pub passengers: Vec<Number>,
    /// The generator of the germ's field, which follows along too.
    pub generator: Option<Number>,
}

impl Radical {
    /// The number 1, in the germ's field or an `extension` of it.
    pub fn trivial(base: &Field, extension: Option<&Extension>) -> Self {
        let embed = |value: &Number| extension.map_or_else(|| value.clone(), |extension| extension.embed(value));
        Self {
            field: extension.map_or(base.numbers(), |extension| &extension.field).clone(),
            degree: 1,
            radicand: Number::one(),
            passengers: Vec::new(),
            generator: base.generator().map(embed),
        }
    }

    /// A root of least degree over Q, given by an irreducible binomial.
    ///
    /// By Capelli's theorem a binomial factors only if the radicand is a `p`-th power for a prime `p`
    /// that divides the degree, or if it is `-4 b^4` and 4 divides the degree.
    pub fn least(self, limits: &Limits) -> Result<Self> {
        let mut primes = prime_factors(self.degree);
        primes.dedup();
        for prime in primes {
            let mut candidates = Vec::new();
            for radicand in self.field.nth_roots(prime, &self.radicand, limits)? {
                candidates.push(Self { degree: self.degree / prime, radicand, ..self.clone() }.least(limits)?);
            }
            if let Some(best) = candidates.into_iter().min_by_key(|root| root.degree * root.field.degree() as u64) {
                return Ok(best);
            }
        }
        if self.degree.is_multiple_of(4)
            && let Some(b) = self.field.nth_roots(4, &self.radicand.over(-4), limits)?.pop()
        {
            let factor = Univariate::new(vec![(&b * &b).times(2), b.times(2), Number::one()]);
            return Self { degree: self.degree / 4, ..self.extended(&factor, limits)? }.least(limits);
        }
        Ok(self)
    }

    /// The same root, of degree 1 over the field that holds it. The binomial must be irreducible.
    pub fn adjoined(&self, limits: &Limits) -> Result<Self> {
        self.extended(&Univariate::binomial(self.degree as usize, &self.radicand), limits)
    }

    fn extended(&self, irreducible: &Univariate<Algebraic>, limits: &Limits) -> Result<Self> {
        let extension = self.field.extend(irreducible, limits)?;
        let passengers = self.passengers.iter().map(|value| extension.embed(value)).collect();
        let generator = self.generator.as_ref().map(|value| extension.embed(value));
        Ok(Self { field: extension.field, degree: 1, radicand: extension.root, passengers, generator })
    }

    /// The first passengers, each times its power of `θ`, over one generator. The binomial must be irreducible.
    ///
    /// The generator is `θ` times a twist from the field, such that its `degree`-th power generates the field.
    /// Then its minimal polynomial, and every value, has no more terms than the field has degree, plus one.
    pub fn present(&self, powers: &[u64], base: &Field, limits: &Limits) -> Result<Presentation> {
        let (n, size) = (self.degree, self.field.degree());
        check_field_degree(n * size as u64)?;
        if n == 1 && size == base.numbers().degree() {
            let value = |(passenger, &power): (&Number, &u64)| Ok(passenger * self.radicand.power(power as i64)?);
            let values: Vec<Number> = self.passengers.iter().zip(powers).map(value).collect::<Result<_>>()?;
            return Ok(Presentation::within(base, &values));
        }
        let plain = if n == 1 { &self.passengers[..] } else { &[] };
        let themselves = plain.iter().map(|value| value / &self.radicand);
        let shifted = (1..64).flat_map(|k| {
            let bases =
                self.passengers.last().into_iter().chain(&self.generator).cloned().chain([self.field.generator()]);
            bases.map(move |base| base + Number::integer(k))
        });
        for twist in std::iter::once(Number::one()).chain(themselves).chain(shifted).filter(|twist| !twist.is_zero()) {
            limits.check()?;
            let power = &self.radicand * twist.power(n as i64)?;
            let mut numbers =
                Vec::from_iter(successors(Some(Number::one()), |last| Some(last * &power)).take(size + 1));
            let wanted = || self.passengers.iter().zip(powers).chain(self.generator.iter().zip(&[0]));
            for (passenger, exponent) in wanted() {
                numbers.push(
                    passenger * self.radicand.power((exponent / n) as i64)? * twist.power(-((exponent % n) as i64))?,
                );
            }
            let columns =
                Vec::from_iter(numbers.iter().map(|value| (value.numerator().coordinates(), value.denominator())));
            let Some(mut found) = in_basis(&columns, size, limits)? else { continue };
            found[0].push(-Rat::one());
            let minimal = Univariate::new(found.remove(0));
            let spread = |(part, (_, exponent)): (Vec<Rat>, (_, &u64))| {
                Univariate::from_sparse(((exponent % n) as usize..).step_by(n as usize).zip(part))
            };
            let mut values = Vec::from_iter(found.into_iter().zip(wanted()).map(spread));
            let generator = self.generator.as_ref().and_then(|_| values.pop());
            return Ok(Presentation { minimal: Some(minimal.primitive().inflated(n as usize)), values, generator });
        }
        Err(Error::internal("no primitive element was found"))
    }
}
