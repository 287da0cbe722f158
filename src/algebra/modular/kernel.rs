//! The relations among the columns of an integer matrix: found modulo primes, and confirmed by multiplying out.

use std::ops::Range;

use super::{Echelon, Prime, Primes, Remainders, Residues};
use crate::algebra::number::linear::Sparse;
use crate::algebra::{Int, Ring};
use crate::{Error, Limits, Result, check_term_count};

const MAX_ECHELON_BYTES: usize = 1 << 29;

pub struct IntegerMatrix {
    pub height: usize,
    pub columns: Vec<Sparse<Int>>,
}

/// A combination of columns that vanishes. Its last factor is positive, and the others belong to independent columns.
pub type Relation = Sparse<Int>;

/// Dense rows that are too long to be written down, modulo a prime. `None` if the prime is unlucky.
pub type RowsModulo<'a> = &'a dyn Fn(Prime) -> Result<Option<Vec<Vec<u64>>>>;

impl IntegerMatrix {
    /// One for each column that depends on earlier ones, in their order.
    pub fn relations(&self, limits: &Limits) -> Result<Vec<Relation>> {
        match self.plain_relations(limits)? {
            Some(relations) => Ok(relations),
            None => self.lifted_relations(None, limits),
        }
    }

    /// If each independent column has only one entry, as for monomials at the origin, the relations can be read off.
    fn plain_relations(&self, limits: &Limits) -> Result<Option<Vec<Relation>>> {
        let (mut owners, mut dependent) = (vec![None; self.height], Vec::new());
        for (index, column) in self.columns.iter().enumerate() {
            match &column[..] {
                [(row, value)] if owners[*row].is_none() => owners[*row] = Some((index, value)),
                _ if column.iter().all(|entry| owners[entry.0].is_some()) => dependent.push(index),
                _ => return Ok(None),
            }
        }
        let mut relations = Vec::new();
        for index in dependent {
            limits.check()?;
            let parts = self.columns[index].iter().filter_map(|(row, value)| Some((owners[*row]?, value)));
            let scale = parts.clone().fold(Int::ONE, |scale, ((_, own), _)| scale.lcm(own)).abs();
            let mut relation: Relation = parts.map(|((owner, own), value)| (owner, -&(&scale / own * value))).collect();
            relation.push((index, scale));
            relations.push(relation);
        }
        Ok(Some(relations))
    }

    /// The number of relations, which is known to be at least `least`. It only grows modulo a prime.
    pub fn nullity(&self, least: usize, limits: &Limits) -> Result<usize> {
        let most = self.columns.len() - least;
        if self.echelon(&self.rows(), most, self.primes(limits).draw()?, limits)?.rank() == most {
            return Ok(least);
        }
        Ok(self.lifted_relations(None, limits)?.len())
    }

    fn primes<'a>(&self, limits: &'a Limits) -> Primes<'a> {
        Primes::drawn(&self.columns, limits)
    }

    fn rows(&self) -> Vec<Vec<(usize, &Int)>> {
        let mut rows = vec![Vec::new(); self.height];
        for (index, column) in self.columns.iter().enumerate() {
            column.iter().for_each(|(row, value)| rows[*row].push((index, value)));
        }
        rows.retain(|row| !row.is_empty());
        rows
    }

    /// It stops at the rank `most`.
    fn echelon(&self, rows: &[Vec<(usize, &Int)>], most: usize, prime: Prime, limits: &Limits) -> Result<Echelon> {
        let mut echelon = Echelon::new(prime, self.columns.len());
        let mut image = echelon.new_row();
        for row in rows {
            limits.check()?;
            if echelon.rank() == most {
                break;
            } else if echelon.bytes() > MAX_ECHELON_BYTES {
                return Err(Error::limit(format_args!("a matrix of more than {} MB", MAX_ECHELON_BYTES >> 20)));
            }
            row.iter().for_each(|(column, value)| image.add(*column, prime.of_integer(value)));
            echelon.insert(&mut image);
        }
        Ok(echelon)
    }

    /// Where the factors of each column's relation are listed: one for each pivot before it, if it is not zero.
    fn spans(&self, is_pivot: &[bool], has_all_rows: bool) -> Vec<Range<usize>> {
        let (mut pivots, mut end) = (0, 0);
        let span = |(column, &is_pivot): (&Sparse<Int>, &bool)| {
            let start = end;
            pivots += usize::from(is_pivot);
            end += if is_pivot || has_all_rows && column.is_empty() { 0 } else { pivots };
            start..end
        };
        self.columns.iter().zip(is_pivot).map(span).collect()
    }

    /// With `further` rows the result is a guess, which is confirmed on those modulo one more prime.
    pub fn lifted_relations(&self, further: Option<RowsModulo>, limits: &Limits) -> Result<Vec<Relation>> {
        let (rows, width) = (self.rows(), self.columns.len());
        // An unlucky prime finds its first wrong pivot too late.
        let image = |prime: Prime| {
            let Some(more) = further.map_or(Ok(Some(Vec::new())), |rows| rows(prime))? else {
                return Ok(Residues::Unlucky);
            };
            let mut echelon = self.echelon(&rows, width, prime, limits)?;
            for values in more {
                let mut row = echelon.new_row();
                values.into_iter().enumerate().for_each(|(column, value)| row.add(column, value));
                echelon.insert(&mut row);
            }
            echelon.back_substitute(limits)?;
            let is_pivot = Vec::from_iter((0..width).map(|column| echelon.is_pivot(column)));
            let spans = self.spans(&is_pivot, further.is_none());
            check_term_count(spans[width - 1].end)?;
            let mut factors = vec![0; spans[width - 1].end];
            for (row, pivot) in (0..width).filter(|&column| is_pivot[column]).enumerate() {
                for (column, value) in echelon.tail(pivot) {
                    factors[spans[column].start + row] = prime.negated(value);
                }
            }
            Ok(Residues::Of(is_pivot, factors))
        };
        let confirm = |is_pivot: &Vec<bool>, remainders: &mut Remainders| {
            let mut relations = Vec::new();
            // The last columns tend to need the most primes.
            for (column, span) in
                self.spans(is_pivot, further.is_none()).into_iter().enumerate().rev().filter(|entry| !is_pivot[entry.0])
            {
                let (numerators, denominator) = precise!(remainders.part(span).over_one_denominator(limits)?);
                let terms = (0..column).filter(|&pivot| is_pivot[pivot]).zip(numerators);
                relations.push(terms.filter(|term| !term.1.is_zero()).chain([(column, denominator)]).collect());
            }
            relations.reverse();
            if let Some(rows) = further {
                let mut primes = Primes::drawn(&relations, limits);
                let (prime, rows) = loop {
                    let prime = primes.draw()?;
                    if let Some(rows) = rows(prime)? {
                        break (prime, rows);
                    }
                };
                let value = |row: &[u64], relation: &Relation| {
                    let products =
                        relation.iter().map(|(column, factor)| prime.times(row[*column], prime.of_integer(factor)));
                    products.fold(0, |sum, product| prime.plus(sum, product))
                };
                if rows.iter().any(|row| relations.iter().any(|relation| value(row, relation) != 0)) {
                    return Ok(None);
                }
            }
            Ok(self.satisfies(&relations, limits)?.then_some(relations))
        };
        self.primes(limits).lift(image, confirm)
    }

    fn satisfies(&self, relations: &[Relation], limits: &Limits) -> Result<bool> {
        let mut sums = vec![Int::ZERO; self.height];
        for relation in relations {
            for (column, factor) in relation {
                limits.check()?;
                self.columns[*column].iter().for_each(|(row, value)| sums[*row].add_product(factor, value));
            }
            if relation.iter().flat_map(|term| &self.columns[term.0]).any(|entry| !sums[entry.0].is_zero()) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::number::Rat;
    use crate::algebra::number::linear::{Span, sparse};

    #[test]
    fn relations_agree_with_elimination_over_the_rationals() {
        let mut rng = fastrand::Rng::with_seed(15);
        for round in 0..200 {
            // The first prime is unlucky for some.
            let sizes = [1, 1, 1000, i64::from(i32::MAX)];
            let mut entry = || Rat::integer(rng.i64(-1..2) * rng.i64(0..2 + round % 5) * sizes[rng.usize(..4)]);
            let height = 1 + round as usize % 4;
            let columns: Vec<_> = (0..6).map(|_| sparse(&(0..height).map(|_| entry()).collect::<Vec<_>>())).collect();
            let mut span = Span::new();
            let expected: Vec<_> = columns.iter().filter_map(|column| span.insert(column.clone())).collect();
            let integral =
                |column: &Sparse| column.iter().map(|(row, value)| (*row, value.numerator().clone())).collect();
            let matrix = IntegerMatrix { height, columns: columns.iter().map(integral).collect() };
            let solved = |mut relation: Relation| {
                let scale = -&relation.pop().unwrap().1;
                relation.sort_by_key(|term| term.0);
                relation.into_iter().map(|(column, value)| (column, Rat::new(value, scale.clone()))).collect::<Sparse>()
            };
            let found = matrix.relations(&Limits::new().with_first_primes(&[i32::MAX as u64])).unwrap();
            assert_eq!(found.into_iter().map(solved).collect::<Vec<_>>(), expected);
        }
    }
}
