//! From real models of a germ to its equations: a positive scaling fixes the sizes, and each change of signs is tried.

use std::cmp::Reverse;

use super::Equation;
use super::scaling::{Character, Relations, Scaling, vector};
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{Algebraic, Compact, Embedding, Number, Rat, RealRoot, Series, Space, Univariate};
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// A germ on the monomials of a family, over a real field.
pub struct Model {
    pub family: Family,
    pub terms: Series<Space, Algebraic>,
    pub reals: Embedding,
    /// For each fixed monomial, the sign that it is given; `None` if its sign names the subtype.
    pub signs: Vec<Option<i32>>,
    pub has_tilde: bool,
    /// The fixed monomials of the equation, if those of the family only stand in for them.
    pub shown: Option<Vec<Space>>,
}

/// The parities of the exponents, as bits.
fn parity(monomial: Space) -> u64 {
    (0..).zip(monomial.powers()).map(|(bit, power)| (power & 1) << bit).sum()
}

impl Model {
    /// A sign names the subtype if the changes that keep the earlier signs keep it too.
    pub fn of(family: &Family, terms: Series<Space, Algebraic>, reals: Embedding) -> Self {
        let (mut span, mut signs) = (vec![0], Vec::new());
        for own in family.all_fixed().map(parity) {
            signs.push((!span.contains(&own)).then_some(1));
            span = span.iter().flat_map(|known| [*known, known ^ own]).collect();
        }
        Self { family: *family, terms, reals, signs, has_tilde: false, shown: None }
    }

    /// For a form that is not Arnold's. Its first signs are `known`.
    pub fn with_tilde(mut self, known: &[i32]) -> Self {
        self.signs.iter_mut().zip(known).for_each(|(sign, known)| *sign = Some(*known));
        Self { has_tilde: true, ..self }
    }

    /// The absolute values of the moduli once the fixed terms have the size 1, in a real field that holds them.
    fn sizes(&self, limits: &Limits) -> Result<(Vec<Number>, Embedding)> {
        let size = |monomial: Space| self.reals.abs(&self.terms.coefficient(monomial), limits);
        let scaling = Scaling::new(self.family.all_fixed().map(|m| Ok((m, size(m)?))).collect::<Result<Vec<_>>>()?);
        let moduli = self
            .family
            .moduli()
            .map(|m| Ok(Character { monomial: vector(m), coefficient: size(m)? }))
            .collect::<Result<Vec<_>>>()?;
        if scaling.is_trivial() || moduli.iter().all(|modulus| modulus.coefficient.is_zero()) {
            return Ok((moduli.into_iter().map(|modulus| modulus.coefficient).collect(), self.reals.clone()));
        }
        let (mut relations, mut reals) = (Relations::among(&scaling, &moduli)?, self.reals.clone());
        let skipped = 2 - relations.radicals.len();
        for index in 0..relations.radicals.len() {
            let (degree, radicand) = relations.radicals[index].clone();
            let larger;
            (larger, reals) = reals.with_radical(degree, radicand, limits)?;
            relations.numbers().for_each(|number| *number = larger.embed(number));
            for (value, powers) in &mut relations.moduli {
                *value = &*value * larger.root.power(powers[skipped + index] as i64)?;
            }
        }
        Ok((relations.moduli.into_iter().map(|modulus| modulus.0).collect(), reals))
    }

    /// The signs of the fixed terms and of the moduli, for each change of signs that gives a normal form.
    fn sign_patterns(&self, limits: &Limits) -> Result<Vec<Vec<i32>>> {
        let monomials = Vec::from_iter(self.family.all_fixed().chain(self.family.moduli()));
        let signs = monomials
            .iter()
            .map(|&m| self.reals.sign(&self.terms.coefficient(m), limits))
            .collect::<Result<Vec<_>>>()?;
        let mut patterns = Vec::new();
        for flips in 0..8 {
            let flipped = |(&monomial, &sign): (&Space, &i32)| {
                if (parity(monomial) & flips).count_ones().is_multiple_of(2) { sign } else { -sign }
            };
            let pattern = Vec::from_iter(monomials.iter().zip(&signs).map(flipped));
            let is_normal = match self.family.shape {
                // It is plus or minus the square of `x^2 + y^3`.
                Shape::SquaredCusp => pattern[0] == pattern[1],
                _ => self.signs.iter().zip(&pattern).all(|(wanted, own)| wanted.is_none_or(|wanted| wanted == *own)),
            };
            if is_normal && !patterns.contains(&pattern) {
                patterns.push(pattern);
            }
        }
        Ok(patterns)
    }

    fn name(&self, pattern: &[i32]) -> String {
        let mut name = self.family.name.to_string();
        if self.has_tilde {
            name = format!("tilde({})", name.replacen('[', ")[", 1)).trim_end_matches(')').into();
        }
        let named = self.signs.iter().zip(pattern).filter(|entry| entry.0.is_none());
        name.extend(named.map(|(_, &sign)| if sign > 0 { '+' } else { '-' }));
        name
    }

    fn fixed_terms(&self, pattern: &[i32]) -> Vec<(Space, i32)> {
        let mut terms = Vec::from_iter(
            self.shown
                .clone()
                .unwrap_or_else(|| self.family.all_fixed().collect())
                .into_iter()
                .zip(pattern.iter().copied()),
        );
        if self.family.shape == Shape::SquaredCusp {
            terms[1].1 *= 2;
            terms.push((Space(0, 6, 0), pattern[0]));
        }
        terms
    }
}

/// Each once, by name and then by falling moduli.
pub fn equations(models: Vec<Model>, limits: &Limits) -> Result<Vec<Equation>> {
    let mut found = Vec::new();
    for model in models {
        let (sizes, reals) = model.sizes(limits)?;
        for pattern in model.sign_patterns(limits)? {
            let values =
                Vec::from_iter(sizes.iter().zip(&pattern[model.signs.len()..]).map(|(size, &sign)| size.times(sign)));
            let (root, polynomials) = in_one_generator(&values, &reals, limits)?;
            let near = |value: &Univariate| match value.degree() {
                0 => Ok(value.coefficient(0)),
                _ => root.clone().enclose(value, 0, limits).map(|ends| ends.0),
            };
            // These bounds depend on the equation alone, and so does the order.
            let order = Reverse(polynomials.iter().map(near).collect::<Result<Vec<Rat>>>()?);
            let moduli = Vec::from_iter(model.family.moduli().zip(polynomials));
            found.push((order, Equation::real_in(model.name(&pattern), &model.fixed_terms(&pattern), &moduli, root)?));
        }
    }
    found.arrange_by(|a, b| (a.1.type_name(), &a.0).cmp(&(b.1.type_name(), &b.0)));
    found.dedup();
    Ok(found.into_iter().map(|entry| entry.1).collect())
}

/// One of the `values` that generates the others, or else the first sum that does; and all as polynomials in it.
fn in_one_generator(values: &[Number], reals: &Embedding, limits: &Limits) -> Result<(RealRoot, Vec<Univariate>)> {
    if let Some(rational) = values.iter().map(Number::to_rational).collect::<Option<Vec<_>>>() {
        return Ok((RealRoot::Rational(rational[0].clone()), rational.into_iter().map(Univariate::constant).collect()));
    }
    let coordinates = |value: &Number| sparse(value.in_generator().coefficients());
    let sums = (1..).map(|factor| &values[0] + values[values.len() - 1].times(factor));
    for generator in values.iter().cloned().chain(sums) {
        let (mut span, mut power, mut degree) = (Span::new(), Number::one(), 0);
        let minimal = loop {
            match span.insert_within(coordinates(&power), limits)? {
                Some(lower) => break Univariate::of_relation(degree, lower).primitive(),
                None => (power, degree) = (power * &generator, degree + 1),
            }
        };
        let polynomial = |value: &Number| span.express(coordinates(value)).map(Univariate::from_sparse);
        if let Some(polynomials) = values.iter().map(polynomial).collect() {
            return Ok((
                RealRoot::identified(&minimal, |bits| reals.enclose(&generator, bits, limits), limits)?,
                polynomials,
            ));
        }
    }
    unreachable!("some sum is a primitive element")
}
