//! Echelon forms modulo a prime, built one row at a time.

use super::prime::Prime;
use super::row::Accumulator;
use crate::{Limits, Result};

/// A row is stored densely if at least one in so many entries is not zero.
const DENSE_SHARE: usize = 4;

/// What follows the leading 1 of a row.
#[derive(Clone, Debug)]
enum RowTail {
    Dense { start: usize, values: Vec<u32> },
    Sparse { columns: Vec<u32>, values: Vec<u32> },
}

impl RowTail {
    fn new(entries: &[(usize, u64)]) -> Self {
        match (entries.first(), entries.last()) {
            (Some(&(start, _)), Some(&(last, _))) if last - start < DENSE_SHARE * entries.len() => {
                let mut values = vec![0; last + 1 - start];
                entries.iter().for_each(|&(column, value)| values[column - start] = value as u32);
                Self::Dense { start, values }
            }
            _ => {
                let (columns, values) = entries.iter().map(|&(column, value)| (column as u32, value as u32)).unzip();
                Self::Sparse { columns, values }
            }
        }
    }

    fn words(&self) -> usize {
        match self {
            Self::Dense { values, .. } => values.len(),
            Self::Sparse { values, .. } => 2 * values.len(),
        }
    }

    fn subtract_from(&self, row: &mut Accumulator, factor: u64) {
        match self {
            Self::Dense { start, values } => row.subtract_dense(factor, *start, values),
            Self::Sparse { columns, values } => row.subtract_sparse(factor, columns, values),
        }
    }
}

/// The span of the rows inserted so far. The pivot of a row is its first non-zero column.
#[derive(Clone, Debug)]
pub struct Echelon {
    prime: Prime,
    /// By pivot.
    tails: Vec<Option<RowTail>>,
    rank: usize,
    words: usize,
}

impl Echelon {
    pub fn new(prime: Prime, width: usize) -> Self {
        Self { prime, tails: vec![None; width], rank: 0, words: 0 }
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn bytes(&self) -> usize {
        4 * self.words
    }

    pub fn is_pivot(&self, column: usize) -> bool {
        self.tails[column].is_some()
    }

    /// A row of zeros to fill. Every call below leaves it zero, so one serves for all.
    pub fn new_row(&self) -> Accumulator {
        Accumulator::new(self.prime, self.tails.len())
    }

    /// The non-zero entries of `row` once those in the columns of pivots are eliminated.
    pub fn remainder(&self, row: &mut Accumulator) -> Vec<(usize, u64)> {
        let (mut rest, mut start) = (Vec::new(), 0);
        while let Some((column, value)) = row.take_next(start) {
            match &self.tails[column] {
                Some(tail) => tail.subtract_from(row, value),
                None => rest.push((column, value)),
            }
            start = column + 1;
        }
        rest
    }

    /// The new pivot, or `None` if `row` lies in the span.
    pub fn insert(&mut self, row: &mut Accumulator) -> Option<usize> {
        let rest = self.remainder(row);
        self.insert_remainder(rest)
    }

    /// As [`Self::insert`], for what [`Self::remainder`] has just returned.
    pub fn insert_remainder(&mut self, mut rest: Vec<(usize, u64)>) -> Option<usize> {
        let &(pivot, leading) = rest.first()?;
        let inverse = self.prime.inverse(leading);
        rest.iter_mut().for_each(|entry| entry.1 = self.prime.times(entry.1, inverse));
        self.store(pivot, &rest[1..]);
        self.rank += 1;
        Some(pivot)
    }

    fn store(&mut self, pivot: usize, entries: &[(usize, u64)]) {
        let tail = RowTail::new(entries);
        self.words += tail.words();
        self.words -= self.tails[pivot].replace(tail).map_or(0, |old| old.words());
    }

    /// Clears the columns of the pivots in all other rows, which makes the form unique.
    pub fn back_substitute(&mut self, limits: &Limits) -> Result<()> {
        let mut row = self.new_row();
        for pivot in (0..self.tails.len()).rev() {
            let Some(tail) = &self.tails[pivot] else { continue };
            limits.check()?;
            tail.subtract_from(&mut row, self.prime.negated(1));
            let rest = self.remainder(&mut row);
            self.store(pivot, &rest);
        }
        Ok(())
    }

    /// The non-zero entries after the 1 in column `pivot`; none if that is no pivot.
    pub fn tail(&self, pivot: usize) -> Vec<(usize, u64)> {
        match &self.tails[pivot] {
            Some(RowTail::Dense { start, values }) => {
                (*start..).zip(values.iter().map(|&value| u64::from(value))).filter(|entry| entry.1 != 0).collect()
            }
            Some(RowTail::Sparse { columns, values }) => {
                columns.iter().zip(values).map(|(&column, &value)| (column as usize, value.into())).collect()
            }
            None => Vec::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hidden_reduced_form_is_recovered() {
        let mut rng = fastrand::Rng::with_seed(10);
        for prime in Prime::large().take(60) {
            let (width, sparseness) = (rng.usize(1..50), rng.u8(1..12));
            let (pivots, free): (Vec<usize>, Vec<usize>) = (0..width).partition(|_| rng.bool());
            let mut tails = vec![Vec::new(); width];
            for &pivot in &pivots {
                let columns =
                    Vec::from_iter(free.iter().filter(|&&column| column > pivot && rng.u8(..sparseness) == 0));
                tails[pivot] = columns.into_iter().map(|&column| (column, rng.u64(1..prime.0))).collect();
            }
            let mut echelon = Echelon::new(prime, width);
            let mut row = echelon.new_row();
            for _ in 0..pivots.len() + 3 {
                for &pivot in &pivots {
                    let factor = rng.u64(..prime.0);
                    row.add(pivot, factor);
                    tails[pivot].iter().for_each(|&(column, value)| row.add(column, factor * value));
                }
                echelon.insert(&mut row);
            }
            echelon.back_substitute(&Limits::new()).unwrap();
            assert_eq!(echelon.rank(), pivots.len());
            assert!(pivots.iter().all(|&pivot| echelon.is_pivot(pivot) && echelon.tail(pivot) == tails[pivot]));
        }
    }
}
