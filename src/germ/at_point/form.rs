//! The signs that a real form in several variables takes.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::facts::Extremum;
use crate::algebra::{Algebraic, Ball, Embedding, Exponents, Monomial, Rat, Series, binomial};
use crate::{Limits, Result};

const BITS: i64 = 192;
/// A form that is only semidefinite is never settled; the search ends after so many terms.
const MAX_WORK: usize = 400_000;

/// The form in the coordinates of a simplicial cone.
struct Cone {
    terms: FxHashMap<Exponents, Ball>,
    /// Only to choose where to cut.
    rays: Vec<Vec<f64>>,
}

/// How a germ with this lowest form behaves; `None` if the form is, or is very nearly, semidefinite and not definite.
///
/// `beside` is the sign of the squares that are added to it, if any: one value of the other sign then makes a saddle.
pub fn behaviour_of_form(
    form: &Series<Exponents, Algebraic>,
    variables: usize,
    beside: i32,
    embedding: &Embedding,
    limits: &Limits,
) -> Result<Option<Extremum>> {
    let degree = form.degree();
    if degree % 2 == 1 {
        return Ok(Some(Extremum::Saddle));
    }
    let mut terms = FxHashMap::default();
    for (monomial, value) in form.fractions() {
        terms.insert(monomial, Ball::between(&embedding.enclose(&value, BITS, limits)?, BITS));
    }
    // A form of even degree has the same values on opposite orthants, and one in squares on all.
    let has_odd_power = |variable: &usize| terms.keys().any(|monomial| monomial.exponent(*variable) % 2 == 1);
    let mirrors: Vec<usize> = (1..variables).filter(has_odd_power).collect();
    let orthant_count = 1usize << mirrors.len().min(32);
    let mut orthants = (0..orthant_count).map(|choice| Cone::orthant(&terms, variables, &mirrors, choice));
    let (mut pending, mut sign, mut work) = (VecDeque::new(), beside, 0);
    while let Some(cone) = orthants.next().or_else(|| pending.pop_front()) {
        limits.check()?;
        let on_rays = cone.signs_on_rays(degree);
        sign = if sign == 0 { on_rays.first().copied().unwrap_or(0) } else { sign };
        if on_rays.contains(&-sign) {
            return Ok(Some(Extremum::Saddle));
        }
        work += cone.terms.len() + variables * variables;
        if work > MAX_WORK {
            return Ok(None);
        }
        let is_one_sided = cone.terms.values().all(|value| value.sign().is_ok_and(|own| own != -sign));
        if on_rays.len() < variables || !is_one_sided {
            let (i, j) = cone.longest_edge();
            pending.extend([cone.half(i, j), cone.half(j, i)]);
        }
    }
    Ok(Some(Extremum::of_sign(sign)))
}

impl Cone {
    /// The bits of `choice` say which of the `mirrors` are negative.
    fn orthant(terms: &FxHashMap<Exponents, Ball>, variables: usize, mirrors: &[usize], choice: usize) -> Self {
        let mirrored = |(monomial, value): (&Exponents, &Ball)| {
            let negative = (0..32).zip(mirrors).filter(|(bit, _)| choice >> bit & 1 == 1);
            let flips: u64 = negative.map(|(_, &variable)| monomial.exponent(variable)).sum();
            (monomial.clone(), if flips % 2 == 1 { value.negated() } else { value.clone() })
        };
        let ray = |i: usize| (0..variables).map(|j| f64::from(i == j)).collect();
        Self { terms: terms.iter().map(mirrored).collect(), rays: (0..variables).map(ray).collect() }
    }

    /// Those that are certain and not zero.
    fn signs_on_rays(&self, degree: u64) -> Vec<i32> {
        let pure = self.terms.iter().filter(|term| term.0.as_slice().contains(&(degree as u32)));
        pure.filter_map(|term| term.1.sign().ok()).filter(|&sign| sign != 0).collect()
    }

    fn longest_edge(&self) -> (usize, usize) {
        let length = |&(i, j): &(usize, usize)| -> f64 {
            self.rays[i].iter().zip(&self.rays[j]).map(|(a, b)| (a - b).powi(2)).sum()
        };
        let edges = (0..self.rays.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        edges.max_by(|a, b| length(a).total_cmp(&length(b))).expect("there are several variables")
    }

    /// Moves ray `j` halfway to ray `i`, which puts `x_i + x_j / 2` for `x_i` and `x_j / 2` for `x_j`.
    fn half(&self, i: usize, j: usize) -> Self {
        let mut terms: FxHashMap<Exponents, Ball> = FxHashMap::default();
        for (monomial, value) in &self.terms {
            let mut exponents: Vec<u32> = (0..self.rays.len()).map(|k| monomial.exponent(k) as u32).collect();
            let (own, other) = (exponents[i], exponents[j]);
            for moved in 0..=own {
                (exponents[i], exponents[j]) = (own - moved, other + moved);
                let factor = Ball::of(&Rat::whole(binomial(own.into(), moved.into())), BITS);
                let part = value.times(&factor, BITS).halved(exponents[j].into());
                let total = terms.entry(Exponents::from_slice(&exponents));
                total.and_modify(|total| *total = total.plus(&part, BITS)).or_insert(part);
            }
        }
        let mut rays = self.rays.clone();
        rays[j] = self.rays[i].iter().zip(&self.rays[j]).map(|(a, b)| (a + b) / 2.0).collect();
        Self { terms, rays }
    }
}
