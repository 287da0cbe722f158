//! A number field or a finite field as a vector space over a subfield.

use super::{Number, NumberField};
use crate::algebra::number::linear::{Span, sparse};
use crate::algebra::{Algebraic, Univariate};
use crate::{Limits, Result};

/// The basis is that of the powers of the larger field's generator.
pub struct Relative {
    base: NumberField,
    field: NumberField,
    degree: usize,
    /// The powers of the subfield's generator, in the larger field.
    base_powers: Vec<Number>,
    /// Of the basis times those powers; `None` where coordinates can be read off.
    span: Option<Span<Algebraic>>,
}

impl Relative {
    /// `image` is the generator of `base` in `field`.
    pub fn new(base: &NumberField, field: &NumberField, image: &Number, limits: &Limits) -> Result<Self> {
        let powers = |value: &Number, count: usize| -> Vec<Number> {
            std::iter::successors(Some(Number::one()), |power| Some(power * value)).take(count).collect()
        };
        let (degree, base_powers) = (field.degree() / base.degree(), powers(image, base.degree()));
        let is_same = degree == 1 && (base.degree() == 1 || base == field && *image == field.generator());
        let mut span = (!is_same && base.degree() > 1).then(Span::new);
        if let Some(span) = &mut span {
            for power in powers(&field.generator(), degree) {
                for base_power in &base_powers {
                    span.insert_within(sparse(&field.prime_coordinates(&(&power * base_power))), limits)?;
                }
            }
        }
        Ok(Self { base: base.clone(), field: field.clone(), degree, base_powers, span })
    }

    /// The images of `1, θ, θ^2, ...` for the subfield's generator `θ`.
    pub fn base_powers(&self) -> &[Number] {
        &self.base_powers
    }

    /// As many as the degree, in the subfield.
    pub fn coordinates(&mut self, value: &Number) -> Vec<Number> {
        let value = self.field.reduced(value.clone());
        if self.degree == 1 && self.span.is_none() {
            return vec![value];
        }
        let (own, mut all) = (sparse(&self.field.prime_coordinates(&value)), vec![Number::zero(); self.field.degree()]);
        let entries = match &self.span {
            Some(span) => span.express(own).expect("it is a basis"),
            None => own,
        };
        entries.into_iter().for_each(|(index, entry)| all[index] = entry);
        all.chunks(self.base.degree())
            .map(|part| Univariate::new(part.to_vec()).evaluate(&self.base.generator()))
            .collect()
    }

    /// The same number in the subfield, if it lies there.
    pub fn descended(&mut self, value: &Number) -> Option<Number> {
        let mut coordinates = self.coordinates(value);
        coordinates[1..].iter().all(Number::is_zero).then(|| coordinates.swap_remove(0))
    }
}
