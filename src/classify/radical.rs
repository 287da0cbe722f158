//! Adjoins an `n`-th root of least degree, and writes the result as one number field.

use crate::algebraic::{Number, NumberField, check_field_degree, prime_factors};
use crate::arith::linear::{Span, sparse};
use crate::arith::{Rat, Univariate};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Numbers as polynomials in a root of `minimal`.
#[derive(Default)]
pub struct Presentation {
    /// `None` for Q.
    pub minimal: Option<Univariate>,
    pub values: Vec<Univariate>,
}

impl Presentation {
    pub fn degree(&self) -> usize {
        self.minimal.as_ref().map_or(1, Univariate::degree)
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
}

impl Radical {
    /// A root of least degree over Q, given by an irreducible binomial.
    ///
    /// By Capelli's theorem a binomial factors only if the radicand is a `p`-th power for a prime `p`
    /// that divides the degree, or if it is `-4 b^4` and 4 divides the degree.
    pub fn least(self, limits: &Limits) -> Result<Self> {
        let mut primes = prime_factors(self.degree);
        primes.dedup();
        for prime in primes {
            let mut candidates = Vec::new();
            for radicand in roots(&self.field, prime, &self.radicand, limits)? {
                candidates.push(Self { degree: self.degree / prime, radicand, ..self.clone() }.least(limits)?);
            }
            if let Some(best) = candidates.into_iter().min_by_key(|root| root.degree * root.field.degree() as u64) {
                return Ok(best);
            }
        }
        if self.degree.is_multiple_of(4)
            && let Some(b) = roots(&self.field, 4, &self.radicand.over(-4), limits)?.pop()
        {
            let factor = Univariate::new(vec![(&b * &b).times(2), b.times(2), Number::one()]);
            let (field, radicand, passengers) = self.extended(&factor, limits)?;
            return Self { field, degree: self.degree / 4, radicand, passengers }.least(limits);
        }
        Ok(self)
    }

    /// The field with the root, the root, and the passengers in that field. The binomial must be irreducible.
    pub fn adjoin(&self, limits: &Limits) -> Result<(NumberField, Number, Vec<Number>)> {
        self.extended(&Univariate::binomial(self.degree as usize, &self.radicand), limits)
    }

    fn extended(
        &self,
        irreducible: &Univariate<crate::algebraic::Algebraic>,
        limits: &Limits,
    ) -> Result<(NumberField, Number, Vec<Number>)> {
        let extension = self.field.extend(irreducible, limits)?;
        let passengers = self.passengers.iter().map(|value| extension.embed(value)).collect();
        Ok((extension.field, extension.root, passengers))
    }

    /// The first passengers, each times its power of `θ`, over one generator. The binomial must be irreducible.
    ///
    /// The generator is `θ` times a twist from the field, such that its `degree`-th power generates the field.
    /// Then its minimal polynomial, and every value, has no more terms than the field has degree, plus one.
    pub fn present(&self, powers: &[u64], limits: &Limits) -> Result<Presentation> {
        let (n, size) = (self.degree, self.field.degree());
        check_field_degree(n * size as u64)?;
        let themselves = self.passengers.iter().filter(|_| n == 1).map(|value| value / &self.radicand);
        let shifted = (1..64).flat_map(|k| {
            let bases = self.passengers.last().cloned().into_iter().chain([self.field.generator()]);
            bases.map(move |base| base + Number::integer(k))
        });
        for twist in std::iter::once(Number::one()).chain(themselves).chain(shifted).filter(|twist| !twist.is_zero()) {
            limits.check()?;
            let power = &self.radicand * twist.power(n as i64)?;
            let Some((mut span, minimal)) = powers_if_generator(&power, size) else { continue };
            let mut values = Vec::new();
            for (passenger, &exponent) in self.passengers.iter().zip(powers) {
                let (whole, rest) = ((exponent / n) as i64, exponent % n);
                let factor = passenger * self.radicand.power(whole)? * twist.power(-(rest as i64))?;
                let coordinates =
                    span.express(sparse(factor.in_generator().coefficients())).expect("the powers are a basis");
                values.push(spread(coordinates.into_iter().map(|(k, value)| (k * n as usize + rest as usize, value))));
            }
            return Ok(Presentation {
                minimal: (n > 1 || size > 1).then(|| minimal.primitive().inflated(n as usize)),
                values,
            });
        }
        Err(Error::internal("no primitive element was found"))
    }
}

/// The span of the powers of `value` and its minimal polynomial, if that has the full `degree`.
fn powers_if_generator(value: &Number, degree: usize) -> Option<(Span, Univariate)> {
    let (mut span, mut power) = (Span::new(), Number::one());
    for _ in 0..degree {
        if span.insert(sparse(power.in_generator().coefficients())).is_some() {
            return None;
        }
        power = power * value;
    }
    let lower = span.express(sparse(power.in_generator().coefficients()))?;
    Some((span, spread(lower.into_iter().chain([(degree, -Rat::one())]))))
}

/// From terms by rising power.
fn spread(terms: impl Iterator<Item = (usize, Rat)>) -> Univariate {
    let mut coefficients = Vec::new();
    for (power, value) in terms {
        coefficients.resize(power, Rat::zero());
        coefficients.push(value);
    }
    Univariate::new(coefficients)
}

/// The `n`-th roots of `value` in `field`, a positive one first.
fn roots(field: &NumberField, n: u64, value: &Number, limits: &Limits) -> Result<Vec<Number>> {
    let norm = match value.to_rational() {
        Some(rational) => rational.power(field.degree() as i64)?,
        None => field.norm(&Univariate::binomial(1, &-value), limits)?.coefficient(0),
    };
    let Some(root) = norm.exact_root(n as u32) else { return Ok(Vec::new()) };
    if field.degree() == 1 {
        let root = Number::from_rational(&root);
        return Ok(if n.is_multiple_of(2) { vec![root.clone(), -root] } else { vec![root] });
    }
    if field.is_plainly_no_power(value, n) {
        return Ok(Vec::new());
    }
    let factors = field.factor(&Univariate::binomial(n as usize, value), limits)?;
    Ok(factors.iter().filter(|factor| factor.degree() == 1).map(Univariate::only_root).collect())
}
