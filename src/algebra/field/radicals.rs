//! The field that some positive roots and perhaps `i` generate, as a tower of irreducible binomials.

use num_integer::lcm;

use super::spelling::{Product, sum};
use super::{Embedding, Extension, Number, NumberField};
use crate::algebra::{Int, Rat, RealRoot, Ring, Univariate, prime_factors};
use crate::{Limits, MAX_INPUT_FIELD_DEGREE, Result, check_input_field_degree, check_number_size};

/// In print, squares of the numbers below this are taken out of a square root.
const SMALL_SQUARES: u64 = 200;

#[derive(Clone, Debug)]
pub struct Radicals {
    real: Tower,
    /// The image of the generator of that tower.
    embedding: Embedding,
    /// The same with `i` as a last step.
    complex: Option<(Tower, Extension)>,
}

#[derive(Clone, Debug)]
struct Tower {
    field: NumberField,
    steps: Vec<Storey>,
    /// Each positive root that was asked for: radicand, index and value.
    roots: Vec<(Number, u64, Number)>,
}

#[derive(Clone, Debug)]
struct Storey {
    /// Over the steps before it.
    degree: u64,
    value: Number,
    inverse: Number,
    form: Written,
}

/// A radicand and an index, as they were written; or `i`.
#[derive(Clone, Debug)]
enum Written {
    Rational(Rat, u64),
    Nested(String, u64),
    Unit,
}

impl Written {
    fn in_lowest_terms(mut radicand: Rat, mut index: u64) -> Self {
        for prime in prime_factors(index) {
            if let Some(root) = radicand.exact_root(prime as u32) {
                (radicand, index) = (root, index / prime);
            }
        }
        Self::Rational(radicand, index)
    }
}

/// A root of a rational number, whose `degree`-th power is `factor` times these `powers` of the earlier steps.
struct Dependence {
    degree: u64,
    factor: Rat,
    powers: Vec<u64>,
}

impl Default for Radicals {
    fn default() -> Self {
        let real = Tower { field: NumberField::RATIONALS, steps: Vec::new(), roots: Vec::new() };
        Self { real, embedding: Embedding::rationals(), complex: None }
    }
}

impl Radicals {
    /// Of a number of the real field.
    pub fn sign(&self, value: &Number, limits: &Limits) -> Result<i32> {
        self.embedding.sign(value, limits)
    }

    /// In the real field, of a positive number, if it is rational or was adjoined.
    pub fn real_root(&self, radicand: &Number, index: u64) -> Option<Number> {
        self.real.root(radicand, index)
    }

    /// In the whole field, of a real number of either sign.
    pub fn root(&self, radicand: &Number, index: u64) -> Option<Number> {
        let tower = self.whole();
        let positive = |value: &Number| tower.root(value, index);
        match (positive(radicand), &self.complex) {
            (Some(root), _) => Some(root),
            (None, Some((_, extension))) if index == 2 => Some(positive(&-radicand)? * &extension.root),
            (None, _) => positive(&-radicand).map(|root| -root),
        }
    }

    fn whole(&self) -> &Tower {
        self.complex.as_ref().map_or(&self.real, |complex| &complex.0)
    }

    pub fn field(&self) -> &NumberField {
        &self.whole().field
    }

    /// The generator of the whole field, if that is real.
    pub fn real_generator(&self) -> Option<&RealRoot> {
        self.complex.is_none().then(|| self.embedding.generator())
    }

    /// The real and imaginary part of the generator, for display.
    pub fn approximate_generator(&self) -> (Rat, Rat) {
        let real = self.embedding.generator().clone().narrow(60);
        self.complex.as_ref().map_or((real.clone(), Rat::zero()), |(_, extension)| {
            (real.times(extension.shift).times(extension.scale.clone()), Rat::whole(extension.scale.clone()))
        })
    }

    /// With the positive roots of these positive numbers of the real field. [`Self::completed`] must follow.
    pub fn with_real_roots(mut self, mut wanted: Vec<(Number, u64)>, limits: &Limits) -> Result<Self> {
        let mut relations = self.real.rational_relations(&wanted, limits)?.into_iter();
        for next in 0..wanted.len() {
            let (radicand, index) = wanted[next].clone();
            let (degree, power, form) = match relations.next().zip(radicand.to_rational()) {
                Some((Dependence { degree, factor, powers }, rational)) => {
                    let product = self.real.product(&powers)? * Number::from_rational(&factor);
                    (degree, product, Written::in_lowest_terms(rational, index))
                }
                None => self.least_power(radicand.clone(), index, limits)?,
            };
            if degree == 1 {
                self.real.roots.push((radicand, index, power));
                continue;
            }
            let (tower, extension) = self.real.extended(degree, &power, form, limits)?;
            self.embedding = self.embedding.extended(&extension, degree, &power, limits)?;
            wanted.iter_mut().for_each(|request| request.0 = extension.embed(&request.0));
            self.real = tower;
            self.real.roots.push((wanted[next].0.clone(), index, extension.root));
        }
        Ok(self)
    }

    /// With `i` on top of the real field, if it is `needed` or was there before.
    pub fn completed(mut self, needed: bool, limits: &Limits) -> Result<Self> {
        if needed || self.complex.is_some() {
            self.complex = Some(self.real.extended(2, &-Number::one(), Written::Unit, limits)?);
        }
        Ok(self)
    }

    pub fn without_unit(&self) -> Self {
        Self { complex: None, ..self.clone() }
    }

    /// The least power of a root that lies in the real field: exponent, value, and how the root is then written.
    fn least_power(&self, mut value: Number, mut degree: u64, limits: &Limits) -> Result<(u64, Number, Written)> {
        // Over a real field, the binomial of a positive number factors only if that is a power (Capelli).
        for prime in prime_factors(degree) {
            if let Some(root) = self.real.field.nth_roots(prime, &value, limits)?.first() {
                (degree, value) = (degree / prime, self.embedding.abs(root, limits)?);
            }
        }
        let form = match value.to_rational() {
            Some(rational) => Written::Rational(rational, degree),
            None => Written::Nested(sum(self.real.spelled(&value)), degree),
        };
        Ok((degree, value, form))
    }

    /// A number of the whole field, in products of the roots.
    pub fn spelled(&self, value: &Number) -> Vec<Product> {
        self.whole().spelled(value)
    }
}

/// The exponents of the basis of a tower with these degrees; the first runs fastest.
fn basis(degrees: Vec<u64>) -> impl Iterator<Item = Vec<u64>> {
    (0..degrees.iter().product()).map(move |mut number: u64| {
        let digit = |degree: &u64| {
            let digit = number % degree;
            number /= degree;
            digit
        };
        degrees.iter().map(digit).collect()
    })
}

impl Tower {
    fn root(&self, radicand: &Number, index: u64) -> Option<Number> {
        let rational = radicand.to_rational().filter(|value| value.sign() > 0).and_then(|c| c.exact_root(index as u32));
        let known = || self.roots.iter().find(|root| root.0 == *radicand && root.1 == index).map(|root| root.2.clone());
        rational.as_ref().map(Number::from_rational).or_else(known)
    }

    fn product(&self, powers: &[u64]) -> Result<Number> {
        let times = |product: Number, (step, &power): (&Storey, &u64)| Ok(product * step.value.power(power as i64)?);
        self.steps.iter().zip(powers).try_fold(Number::one(), times)
    }

    /// One for each wanted root, if all radicands are rational; else none. It takes no arithmetic in the field,
    /// so a degree that is too high shows at once.
    fn rational_relations(&self, wanted: &[(Number, u64)], limits: &Limits) -> Result<Vec<Dependence>> {
        let rational_step = |step: &Storey| match &step.form {
            Written::Rational(radicand, index) => Some((radicand.clone(), *index, step.degree)),
            _ => None,
        };
        let steps: Option<Vec<_>> = self.steps.iter().map(rational_step).collect();
        let radicands: Option<Vec<Rat>> = wanted.iter().map(|request| request.0.to_rational()).collect();
        let (Some(mut steps), Some(radicands)) = (steps, radicands) else { return Ok(Vec::new()) };
        let mut relations = Vec::new();
        for (radicand, &(_, index)) in radicands.into_iter().zip(wanted) {
            let relation = relation_to(&steps, &radicand, index, limits)?;
            steps.extend((relation.degree > 1).then_some((radicand, index, relation.degree)));
            check_input_field_degree(steps.iter().map(|step| step.2).product())?;
            relations.push(relation);
        }
        Ok(relations)
    }

    /// By a root of the irreducible `t^degree - power`.
    fn extended(&self, degree: u64, power: &Number, form: Written, limits: &Limits) -> Result<(Self, Extension)> {
        check_input_field_degree(degree * self.field.degree() as u64)?;
        let extension = self.field.extend(&Univariate::binomial(degree as usize, power), limits)?;
        let embed = |value: &Number| limits.check().map(|()| extension.embed(value));
        let (mut steps, mut roots) = (Vec::new(), Vec::new());
        for step in &self.steps {
            steps.push(Storey { value: embed(&step.value)?, inverse: embed(&step.inverse)?, ..step.clone() });
        }
        for (radicand, index, value) in &self.roots {
            roots.push((embed(radicand)?, *index, embed(value)?));
        }
        let inverse = extension.root.power(degree as i64 - 1)? * embed(&power.inverse())?;
        steps.push(Storey { degree, value: extension.root.clone(), inverse, form });
        Ok((Self { field: extension.field.clone(), steps, roots }, extension))
    }

    /// Of the products of the roots only 1 has a trace, so traces of quotients are the coordinates.
    fn spelled(&self, value: &Number) -> Vec<Product> {
        if let Some(rational) = value.to_rational() {
            return vec![(rational, Vec::new())];
        }
        let mut quotients = vec![value.clone()];
        for step in &self.steps {
            let layer = quotients.len();
            for earlier in 0..layer * (step.degree as usize - 1) {
                quotients.push(&quotients[earlier] * &step.inverse);
            }
        }
        let traces = self.field.traces(&quotients).into_iter().map(|trace| trace.over(self.field.degree()));
        let terms = traces.zip(basis(self.steps.iter().map(|step| step.degree).collect()));
        terms.filter(|term| !term.0.is_zero()).map(|(factor, powers)| self.spelled_product(factor, &powers)).collect()
    }

    fn spelled_product(&self, mut factor: Rat, powers: &[u64]) -> Product {
        let (mut square, mut words) = (Int::ONE, Vec::new());
        for (step, &power) in self.steps.iter().zip(powers).filter(|pair| *pair.1 > 0) {
            let exponent = |index: &u64| Rat::integer(power).over(*index);
            match &step.form {
                Written::Unit => words.push("I".into()),
                Written::Rational(radicand, index) if 2 * power == *index => {
                    square = square * radicand.numerator() * radicand.denominator();
                    factor = factor.over(radicand.denominator().clone());
                }
                Written::Rational(radicand, index) if radicand.denominator().is_one() => {
                    words.push(format!("{radicand}^({})", exponent(index)));
                }
                Written::Rational(radicand, index) => words.push(format!("({radicand})^({})", exponent(index))),
                Written::Nested(radicand, index) if 2 * power == *index => words.push(format!("sqrt({radicand})")),
                Written::Nested(radicand, index) => words.push(format!("({radicand})^({})", exponent(index))),
            }
        }
        for root in 2..SMALL_SQUARES {
            while square.residue(root * root) == 0 {
                (square, factor) = (square / Int::from(root * root), factor.times(root));
            }
        }
        let first = (!square.is_one()).then(|| format!("sqrt({square})"));
        (factor, first.into_iter().chain(words).collect())
    }
}

/// Real radicals of rational numbers are linearly dependent only if two have a rational quotient (Mordell).
/// Each of the `steps` is a radicand, an index and a degree.
fn relation_to(steps: &[(Rat, u64, u64)], radicand: &Rat, index: u64, limits: &Limits) -> Result<Dependence> {
    let common = steps.iter().map(|step| step.1).fold(index, lcm);
    check_number_size(common)?;
    for degree in (1..=MAX_INPUT_FIELD_DEGREE).filter(|&degree| index.is_multiple_of(degree)) {
        let power = radicand.power((degree * (common / index)) as i64)?;
        for powers in basis(steps.iter().map(|step| step.2).collect()) {
            limits.check()?;
            let mut quotient = power.clone();
            for ((radicand, index, _), power) in steps.iter().zip(&powers) {
                quotient = quotient / radicand.power((power * (common / index)) as i64)?;
            }
            if let Some(factor) = quotient.exact_root(common as u32) {
                return Ok(Dependence { degree, factor, powers });
            }
        }
    }
    Ok(Dependence { degree: index, factor: radicand.clone(), powers: Vec::new() })
}
