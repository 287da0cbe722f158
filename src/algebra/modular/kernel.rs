//! The relations among the columns of an integer matrix: found modulo primes, and confirmed by multiplying out.

use std::cmp::Ordering;

use crate::algebra::modular::{Echelon, Prime, Remainders};
use crate::algebra::number::linear::Sparse;
use crate::algebra::number::{Int, Ring};
use crate::error::{Error, Result};
use crate::limits::{Limits, check_polynomial_size, check_term_count};

const MAX_ECHELON_BYTES: usize = 1 << 28;

pub struct Matrix {
    pub height: usize,
    pub columns: Vec<Sparse<Int>>,
}

/// A combination of columns that vanishes. Its last factor is positive, and the others belong to independent columns.
pub type Relation = Sparse<Int>;

impl Matrix {
    /// One for each column that depends on earlier ones, in their order.
    pub fn relations(&self, limits: &Limits) -> Result<Vec<Relation>> {
        match self.plain_relations(limits)? {
            Some(relations) => Ok(relations),
            None => self.lifted_relations(limits),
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

    fn lifted_relations(&self, limits: &Limits) -> Result<Vec<Relation>> {
        let mut rows = vec![Vec::new(); self.height];
        for (index, column) in self.columns.iter().enumerate() {
            column.iter().for_each(|(row, value)| rows[*row].push((index, value)));
        }
        rows.retain(|row| !row.is_empty());
        let mut lift: Option<Lift> = None;
        for prime in Prime::large() {
            let echelon = reduced_echelon(&rows, self.columns.len(), prime, limits)?;
            let is_pivot: Vec<bool> = (0..self.columns.len()).map(|column| echelon.is_pivot(column)).collect();
            // An unlucky prime finds its first wrong pivot too late.
            match lift.as_ref().map(|lift| is_pivot.cmp(&lift.is_pivot)) {
                Some(Ordering::Less) => continue,
                Some(Ordering::Equal) => {}
                _ => lift = Some(Lift::new(is_pivot, self)?),
            }
            let lift = lift.as_mut().expect("it was just set");
            if let Some(relations) = lift.include(&echelon, prime, limits)?
                && self.satisfies(&relations, limits)?
            {
                return Ok(relations);
            }
        }
        Err(Error::internal("no prime is left for a kernel"))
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

fn reduced_echelon(rows: &[Vec<(usize, &Int)>], width: usize, prime: Prime, limits: &Limits) -> Result<Echelon> {
    let mut echelon = Echelon::new(prime, width);
    let mut image = echelon.new_row();
    for row in rows {
        limits.check()?;
        if echelon.bytes() > MAX_ECHELON_BYTES {
            return Err(Error::limit(format_args!("a matrix of more than {} MB", MAX_ECHELON_BYTES >> 20)));
        }
        row.iter().for_each(|(column, value)| image.add(*column, prime.of_integer(value)));
        echelon.insert(&mut image);
    }
    echelon.back_substitute(limits)?;
    Ok(echelon)
}

/// The reduced echelon form, known modulo the primes so far.
struct Lift {
    is_pivot: Vec<bool>,
    pivots: Vec<usize>,
    /// Each other column, with its entries in the rows of the pivots before it; with none if the column is zero.
    dependent: Vec<(usize, usize, Remainders)>,
    entries: usize,
    primes: usize,
}

impl Lift {
    fn new(is_pivot: Vec<bool>, matrix: &Matrix) -> Result<Self> {
        let (mut pivots, mut dependent, mut entries) = (Vec::new(), Vec::new(), 0);
        for (index, column) in matrix.columns.iter().enumerate() {
            if is_pivot[index] {
                pivots.push(index);
                continue;
            }
            let length = if column.is_empty() { 0 } else { pivots.len() };
            entries += length;
            check_term_count(entries)?;
            dependent.push((index, length, Remainders::new(length)));
        }
        Ok(Self { is_pivot, pivots, dependent, entries, primes: 0 })
    }

    /// A guess, if there is one by now.
    fn include(&mut self, echelon: &Echelon, prime: Prime, limits: &Limits) -> Result<Option<Vec<Relation>>> {
        self.primes += 1;
        check_polynomial_size(self.entries as u64, 31 * self.primes as u64)?;
        let mut images = vec![Vec::new(); self.is_pivot.len()];
        self.dependent.iter().for_each(|(column, length, _)| images[*column].resize(*length, 0));
        for (row, &pivot) in self.pivots.iter().enumerate() {
            echelon.tail(pivot).into_iter().for_each(|(column, value)| images[column][row] = prime.negated(value));
        }
        for (column, _, remainders) in &mut self.dependent {
            remainders.include(prime, images[*column].iter().copied())?;
        }
        if self.dependent.last().is_some_and(|last| !last.2.is_due()) {
            return Ok(None);
        }
        let mut relations = Vec::new();
        // The last columns tend to need the most primes.
        for (column, _, remainders) in self.dependent.iter_mut().rev() {
            let Some((numerators, denominator)) = remainders.over_one_denominator(limits)? else { return Ok(None) };
            let terms = self.pivots.iter().copied().zip(numerators).filter(|term| !term.1.is_zero());
            relations.push(terms.chain([(*column, denominator)]).collect());
        }
        relations.reverse();
        Ok(Some(relations))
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
            let matrix = Matrix { height, columns: columns.iter().map(integral).collect() };
            let solved = |mut relation: Relation| {
                let scale = -&relation.pop().unwrap().1;
                relation.sort_by_key(|term| term.0);
                relation.into_iter().map(|(column, value)| (column, Rat::new(value, scale.clone()))).collect::<Sparse>()
            };
            let found = matrix.relations(&Limits::new()).unwrap();
            assert_eq!(found.into_iter().map(solved).collect::<Vec<_>>(), expected);
        }
    }
}
