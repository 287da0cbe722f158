//! Polynomial relations `sum a_i g_i = 0`, guessed modulo a prime and confirmed over Q.

use rustc_hash::FxHashMap;

use crate::arith::Rat;
use crate::arith::linear::{Scalar, Span, Sparse};
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::Residue;
use crate::series::{EXACT, Exponents, Monomial, Series};

/// In matrix entries handled; about half a second.
const MAX_WORK: usize = 100_000_000;
const MAX_COLUMNS: usize = 60_000;

/// Finds the relations in order of degree, leaving out multiples of earlier ones.
pub struct Syzygies<'a> {
    generators: &'a [Series<Exponents>],
    variables: usize,
    /// The products `monomial * generator` that are still to come, with their degrees.
    waiting: std::collections::BTreeSet<(u64, usize, Exponents)>,
    highest_degree: u64,
    columns: Vec<(usize, Exponents)>,
    /// The last column of each relation found.
    dependent: Vec<(usize, Exponents)>,
    rows: FxHashMap<Exponents, usize>,
    span: Span<Residue>,
}

impl<'a> Syzygies<'a> {
    /// The `generators` have integer coefficients.
    pub fn new(generators: &'a [Series<Exponents>], variables: usize) -> Self {
        Self {
            generators,
            variables,
            waiting: generators.iter().enumerate().map(|(i, g)| (g.degree(), i, Exponents::default())).collect(),
            highest_degree: 3 * generators.iter().map(Series::degree).max().unwrap_or(0),
            columns: Vec::new(),
            dependent: Vec::new(),
            rows: FxHashMap::default(),
            span: Span::new(),
        }
    }

    /// The coefficients `a_i` of the next relation; `None` once the search has used up its share of work.
    pub fn next_relation(&mut self, limits: &Limits) -> Result<Option<Vec<Series<Exponents>>>> {
        while let Some((degree, index, monomial)) = self.waiting.pop_first() {
            limits.check()?;
            if degree > self.highest_degree
                || self.span.work > MAX_WORK
                || self.columns.len() + self.waiting.len() > MAX_COLUMNS
            {
                break;
            }
            if self.dependent.iter().any(|(other, divisor)| *other == index && divisor.divides(&monomial)) {
                continue;
            }
            let column = self.column(index, &monomial);
            self.columns.push((index, monomial.clone()));
            let Some(combination) = self.span.insert(column) else {
                let multiples = (0..self.variables).map(|variable| monomial.times(&Exponents::variable(variable)));
                self.waiting.extend(multiples.map(|multiple| (degree + 1, index, multiple)));
                continue;
            };
            self.dependent.push((index, monomial));
            if let Some(relation) = self.confirm(&combination, limits)? {
                return Ok(Some(relation));
            }
        }
        Ok(None)
    }

    /// Rows met later come first, so that a column with a new monomial needs no elimination.
    fn column(&mut self, index: usize, multiplier: &Exponents) -> Sparse<Residue> {
        let mut column = Vec::new();
        for (monomial, value) in self.generators[index].numerators() {
            let fresh = usize::MAX - self.rows.len();
            column.push((*self.rows.entry(monomial.times(multiplier)).or_insert(fresh), Residue::of(value)));
        }
        self.span.work += 50 * column.len();
        column.retain(|entry| !entry.1.vanishes());
        column.sort_unstable_by_key(|entry| entry.0);
        column
    }

    /// The relation that makes the last column a `combination` of earlier ones, if it holds over Q.
    fn confirm(&self, combination: &Sparse<Residue>, limits: &Limits) -> Result<Option<Vec<Series<Exponents>>>> {
        let mut terms = vec![Vec::new(); self.generators.len()];
        let guesses = combination.iter().map(|(column, residue)| (*column, residue.small_fraction()));
        for (column, guess) in guesses.chain([(self.columns.len() - 1, Some(-Rat::one()))]) {
            let (Some(value), (index, monomial)) = (guess, &self.columns[column]) else { return Ok(None) };
            terms[*index].push((monomial.clone(), value));
        }
        let relation: Vec<_> = terms.into_iter().map(Series::from_fractions).collect();
        let mut sum = Series::zero();
        for (coefficient, generator) in relation.iter().zip(self.generators) {
            sum = sum.plus(&coefficient.times(generator, EXACT, limits)?);
        }
        Ok(sum.is_zero().then_some(relation))
    }
}
