//! Sums up terms that arrive in any order.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::Monomial;
use crate::algebra::Ring;
use crate::sorting::sort_terms;

pub enum Collector<M, R> {
    /// For few variables: one row for each degree.
    Table {
        cells: Vec<R>,
        lowest: u64,
        width: u64,
    },
    Map(FxHashMap<M, R>),
}

impl<M: Monomial, R: Ring> Collector<M, R> {
    /// For about `count` terms with these degrees, and powers of the second variable up to `second`.
    pub fn new(degrees: RangeInclusive<u64>, second: u64, count: u64) -> Self {
        let (lowest, highest) = degrees.into_inner();
        let size = |width: u64| (highest + 1).saturating_sub(lowest).saturating_mul(width);
        let room = count.saturating_mul(6).saturating_add(16).min(1 << 22);
        match M::columns(highest, second).filter(|&width| size(width) <= room) {
            Some(width) => Self::Table { cells: (0..size(width)).map(|_| R::zero()).collect(), lowest, width },
            None => Self::Map(FxHashMap::default()),
        }
    }

    #[inline]
    pub fn cell(&mut self, monomial: M) -> &mut R {
        match self {
            Self::Table { cells, lowest, width } => {
                &mut cells[((monomial.degree() - *lowest) * *width + monomial.column()) as usize]
            }
            Self::Map(cells) => cells.entry(monomial).or_insert_with(R::zero),
        }
    }

    /// How many terms a map holds; a table has a bounded size anyway.
    pub fn growth(&self) -> u64 {
        match self {
            Self::Table { .. } => 0,
            Self::Map(cells) => cells.len() as u64,
        }
    }

    /// The non-zero terms, in order.
    pub fn into_terms(self) -> Vec<(M, R)> {
        match self {
            Self::Table { cells, lowest, width } => {
                let mut terms = Vec::with_capacity(cells.iter().filter(|cell| !cell.is_zero()).count());
                let (mut degree, mut j) = (lowest, 0);
                for cell in cells {
                    if !cell.is_zero() {
                        terms.push((M::in_table(degree, j), cell));
                    }
                    (degree, j) = if j + 1 == width { (degree + 1, 0) } else { (degree, j + 1) };
                }
                terms
            }
            Self::Map(cells) => {
                let mut terms: Vec<_> = cells.into_iter().filter(|term| !term.1.is_zero()).collect();
                sort_terms(&mut terms);
                terms
            }
        }
    }
}
