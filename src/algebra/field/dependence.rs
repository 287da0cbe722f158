//! Linear relations among polynomials over any field, from those among their coordinates over the prime field.

use std::collections::BTreeMap;
use std::iter::successors;

use super::{Algebraic, Number, NumberField};
use crate::algebra::linear::Sparse;
use crate::algebra::modular::kernel::{IntegerMatrix, Relation};
use crate::algebra::{Int, Monomial, Place, Prime, Ring, Series};
use crate::{Limits, Result};

/// Up to this degree, at least one prime in 24 splits a field.
const MAX_SPLIT_DEGREE: usize = 4;

/// The rows of a matrix over a number field, at one of its places. `None` if that is unlucky.
type RowsAt<'a> = &'a dyn Fn(Place) -> Result<Option<Vec<Vec<u64>>>>;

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
        let relations = self.relations(IntegerMatrix { height: rows.len() * degree, columns }, limits)?;
        Ok(self.gathered(relations, |index| polynomials[index].denominator().clone()))
    }

    /// Those of the `polynomials` that do not depend on earlier ones.
    pub fn independent<M: Monomial>(
        &self,
        mut polynomials: Vec<Series<M, Algebraic>>,
        limits: &Limits,
    ) -> Result<Vec<Series<M, Algebraic>>> {
        for relation in self.dependencies(&polynomials, limits)?.iter().rev() {
            polynomials.remove(relation[relation.len() - 1].0);
        }
        Ok(polynomials)
    }

    /// A guess of the dependencies among so many vectors, from the `rows` of their matrix at places of this field.
    ///
    /// `None` for a finite field, and for one that too few primes split.
    pub fn guessed_dependencies(
        &self,
        count: usize,
        rows: RowsAt,
        limits: &Limits,
    ) -> Result<Option<Vec<Sparse<Number>>>> {
        let degree = self.degree();
        if self.galois().is_some() || degree > MAX_SPLIT_DEGREE {
            return Ok(None);
        }
        let minimal = self.minimal_polynomial().map(|minimal| minimal.primitive_coefficients());
        let over_prime = |prime: Prime| {
            let roots = match &minimal {
                Some(minimal) => prime.roots(&prime.reduce(minimal), degree, limits)?,
                None => vec![0],
            };
            let mut all = Vec::new();
            for point in roots {
                let multiples = |&value: &u64| successors(Some(value), move |&last| Some(prime.times(last, point)));
                let spread = |row: &Vec<u64>| row.iter().flat_map(|value| multiples(value).take(degree)).collect();
                all.extend(lucky!(rows(Place { prime, point })?).iter().map(spread));
            }
            Ok((!all.is_empty()).then_some(all))
        };
        let unknowns = IntegerMatrix { height: 0, columns: vec![Vec::new(); count * degree] };
        Ok(Some(self.gathered(unknowns.lifted_relations(Some(&over_prime), limits)?, |_| Int::ONE)))
    }

    /// From the `relations` among each vector times its `denominator` and each power of the generator.
    fn gathered(&self, relations: Vec<Relation>, denominator: impl Fn(usize) -> Int) -> Vec<Sparse<Number>> {
        let (degree, mut found) = (self.degree(), Vec::new());
        for relation in relations {
            let (last, scale) = relation.last().cloned().expect("a relation has a last factor");
            if last % degree > 0 {
                continue;
            }
            let scale = scale * denominator(last / degree);
            let mut factors = BTreeMap::new();
            for (column, factor) in relation {
                factors.entry(column / degree).or_insert_with(|| vec![Int::ZERO; degree])[column % degree] =
                    factor * denominator(column / degree);
            }
            let factor =
                |(index, coordinates)| (index, self.reduced(Number::new(self.element(coordinates), scale.clone())));
            found.push(factors.into_iter().map(factor).collect());
        }
        found
    }
}

impl<M: Monomial> Series<M, Algebraic> {
    /// The sum of each of the `factors` times the part with its index. An index beyond the `parts` counts for nothing.
    pub fn combination(factors: &Sparse<Number>, parts: &[Self]) -> Self {
        let known = factors.iter().filter(|term| term.0 < parts.len());
        known.fold(Self::zero(), |sum, (index, factor)| sum.plus_multiple(factor, &parts[*index]))
    }
}
