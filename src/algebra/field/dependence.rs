//! Linear relations among polynomials over any field, from those among their coordinates over the prime field.

use std::collections::BTreeMap;

use super::{Algebraic, Number, NumberField};
use crate::algebra::linear::Sparse;
use crate::algebra::modular::kernel::IntegerMatrix;
use crate::algebra::{Int, Monomial, Ring, Series};
use crate::{Limits, Result};

impl NumberField {
    /// One for each of the `polynomials` that depends on earlier ones. Its last factor is 1, and belongs to that one.
    pub fn dependencies<M: Monomial>(
        &self,
        polynomials: &[Series<M, Algebraic>],
        limits: &Limits,
    ) -> Result<Vec<Sparse<Number>>> {
        let (degree, theta) = (self.degree(), self.generator());
        let (mut rows, mut columns) = (BTreeMap::new(), Vec::new());
        for polynomial in polynomials {
            limits.check()?;
            let mut terms = polynomial.numerators().to_vec();
            for power in 0..degree {
                let mut column = Vec::new();
                for (monomial, value) in &mut terms {
                    if power > 0 {
                        *value = value.times(theta.numerator());
                    }
                    let next = rows.len();
                    let start = *rows.entry(monomial.clone()).or_insert(next) * degree;
                    column.extend((start..).zip(value.lifted().iter().cloned()).filter(|entry| !entry.1.is_zero()));
                }
                columns.push(column);
            }
        }
        let mut found = Vec::new();
        for relation in self.relations(IntegerMatrix { height: rows.len() * degree, columns }, limits)? {
            let (last, scale) = relation.last().cloned().expect("a relation has a last factor");
            if last % degree > 0 {
                continue;
            }
            let scale = scale * polynomials[last / degree].denominator();
            let mut factors = BTreeMap::new();
            for (column, factor) in relation {
                factors.entry(column / degree).or_insert_with(|| vec![Int::ZERO; degree])[column % degree] =
                    factor * polynomials[column / degree].denominator();
            }
            let factor =
                |(index, coordinates)| (index, self.reduced(Number::new(self.element(coordinates), scale.clone())));
            found.push(factors.into_iter().map(factor).collect());
        }
        Ok(found)
    }
}

impl<M: Monomial> Series<M, Algebraic> {
    /// The sum of each of the `factors` times the part with its index. An index beyond the `parts` counts for nothing.
    pub fn combination(factors: &Sparse<Number>, parts: &[Self]) -> Self {
        let known = factors.iter().filter(|term| term.0 < parts.len());
        known.fold(Self::zero(), |sum, (index, factor)| sum.plus_multiple(factor, &parts[*index]))
    }
}
