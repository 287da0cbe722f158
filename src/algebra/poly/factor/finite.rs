//! Factors in several variables over a finite field, where an irreducible polynomial splits on most lines.

use super::{Line, MAX_LINES, Multivariate};
use crate::algebra::{Exponents, Monomial, Number, NumberField, Relative, Univariate};
use crate::{Error, Limits, Result};

impl Multivariate {
    /// They are found over a field with enough lines, and each is then multiplied by its conjugates.
    pub(super) fn finite_factors(&self, field: &NumberField, limits: &Limits) -> Result<Vec<Self>> {
        let larger = field.enlarged(4 * self.degree().pow(2) + 4, limits)?;
        let mut relative = Relative::new(field, &larger.field, &larger.embed(&field.generator()), limits)?;
        let embedded = self.mapped(|value| larger.embed(&value)).reduced(&larger.field);
        let (mut pending, mut factors) = (embedded.factors_over_large_field(&larger.field, limits)?, Vec::new());
        while let Some(first) = pending.pop() {
            let conjugate = |f: &Self| {
                Some(f.mapped(|value| frobenius(value, field, field.degree()))).filter(|next| *next != first)
            };
            let orbit = Vec::from_iter(std::iter::successors(Some(first.clone()), conjugate));
            pending.retain(|other| !orbit.contains(other));
            let norm = Self::product_of(&orbit, limits)?;
            let terms =
                norm.fractions().map(|(monomial, value)| (monomial, relative.coordinates(&value).swap_remove(0)));
            factors.push(Self::from_fractions(terms).reduced(field));
        }
        Ok(factors)
    }

    /// A factor that is not simple divides the derivatives, or the polynomial is a power by the characteristic.
    fn factors_over_large_field(&self, field: &NumberField, limits: &Limits) -> Result<Vec<Self>> {
        if self.degree() == 0 {
            return Ok(Vec::new());
        }
        let (p, rng) = (field.characteristic(), &mut fastrand::Rng::with_seed(0));
        if (0..self.width()).all(|variable| self.derivative(variable).is_zero()) {
            let root = self.relabelled(|m| {
                Some(Exponents::from_exponents(m.as_slice().iter().map(|&power| (u64::from(power) / p) as u32)))
            });
            return root
                .mapped(|value| frobenius(value, field, field.degree() - 1))
                .factors_over_large_field(field, limits);
        }
        for _ in 0..MAX_LINES {
            let line = Line::new(self.width(), &mut || field.random(0, rng));
            let moved = line.moved(self, 1, limits)?.reduced(field);
            if (moved.on_axis().degree() as u64) < self.degree() {
                continue;
            }
            let (simple, rest) = moved.simple_factors(field, limits)?;
            let (mut factors, mut rest) =
                (line.restored(&simple, limits)?, line.moved(&rest, -1, limits)?.reduced(field));
            let slope = (0..rest.width()).map(|variable| rest.derivative(variable)).find(|slope| !slope.is_zero());
            for factor in slope.as_ref().unwrap_or(&rest).factors_over_large_field(field, limits)? {
                let exponent;
                (rest, exponent) = rest.without_factor(&factor, limits)?;
                if exponent > 0 {
                    factors.push(factor);
                }
            }
            if rest.degree() == 0 {
                return Ok(factors.into_iter().map(|factor| factor.reduced(field)).collect());
            }
        }
        Err(Error::internal("no line is general for a polynomial"))
    }

    /// The factors that are simple on the first axis, and the rest. Products of few factors there are lifted first.
    fn simple_factors(mut self, field: &NumberField, limits: &Limits) -> Result<(Vec<Self>, Self)> {
        let parts = field.squarefree_parts(&self.on_axis(), limits)?;
        let mut starts = match parts.first() {
            Some((part, 1)) => field.factor(part, limits)?,
            _ => Vec::new(),
        };
        let (mut factors, mut chosen) = (Vec::new(), vec![0]);
        while chosen.len() <= starts.len() {
            let start = chosen.iter().fold(Univariate::from_integers([1]), |product, &index| product * &starts[index]);
            let factor = self.lifted_factor(&start.map(|value| field.reduced(value.clone())), limits)?.reduced(field);
            if let Some(rest) = self.exact_quotient(&factor, limits)? {
                self = rest;
                factors.push(factor);
                chosen.iter().rev().for_each(|&index| _ = starts.remove(index));
                chosen = (0..chosen.len()).collect();
            } else {
                chosen = next_subset(chosen, starts.len());
            }
        }
        Ok((factors, self))
    }
}

/// `value` to the power by the characteristic, so many `times`.
fn frobenius(value: Number, field: &NumberField, times: usize) -> Number {
    (0..times).fold(value, |value, _| value.power(field.characteristic() as i64).expect("a residue does not grow"))
}

/// Of the numbers below `count`, by size and then in the order of a dictionary.
fn next_subset(mut subset: Vec<usize>, count: usize) -> Vec<usize> {
    let size = subset.len();
    let Some(place) = (0..size).rfind(|&place| subset[place] + size < count + place) else {
        return (0..=size).collect();
    };
    let first = subset[place] + 1;
    subset.splice(place.., first..first + size - place);
    subset
}
