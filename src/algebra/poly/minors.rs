//! The minors of a matrix of polynomials.

use std::collections::BTreeMap;

use super::{EXACT, Exponents, Series};
use crate::algebra::{Fraction, Ring};
use crate::{Limits, Result, check_term_count};

/// By their rows and columns.
pub type Minors<R> = BTreeMap<[Vec<usize>; 2], Series<Exponents, R>>;

/// Those of one `size` that are not zero, by Laplace's expansion along one row after the other.
pub fn minors<R: Ring>(matrix: &[Vec<Series<Exponents, R>>], size: usize, limits: &Limits) -> Result<Minors<R>> {
    let mut minors = Minors::from([(Default::default(), Series::constant(&Fraction::one()))]);
    for (row, entries) in matrix.iter().enumerate() {
        let mut longer = Minors::new();
        for ([rows, columns], minor) in minors.iter().filter(|minor| minor.0[0].len() < size) {
            for (column, entry) in entries.iter().enumerate().filter(|entry| !entry.1.is_zero()) {
                let Err(place) = columns.binary_search(&column) else { continue };
                let key = [[rows, &[row][..]].concat(), [&columns[..place], &[column], &columns[place..]].concat()];
                let sign = Fraction::integer(if (columns.len() - place) % 2 == 0 { 1 } else { -1 });
                let sum = longer.remove(&key).unwrap_or_else(Series::zero);
                longer.insert(key, sum.plus_multiple(&sign, &entry.times(minor, EXACT, limits)?));
            }
            check_term_count(longer.len() * entries.len())?;
        }
        minors.append(&mut longer);
        minors.retain(|[rows, _], minor| rows.len() + matrix.len() - row > size && !minor.is_zero());
    }
    minors.retain(|[rows, _], _| rows.len() == size);
    Ok(minors)
}
