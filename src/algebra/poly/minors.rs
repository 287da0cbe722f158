//! The minors of a matrix of polynomials.

use std::collections::BTreeMap;

use super::{EXACT, Exponents, Series};
use crate::algebra::{Fraction, Ring};
use crate::{Limits, Result, check_term_count};

/// By their rows and columns.
pub type Minors<R> = BTreeMap<[Vec<usize>; 2], Series<Exponents, R>>;

type Product<'a, R> = &'a mut dyn FnMut(&Series<Exponents, R>, &Series<Exponents, R>) -> Result<Series<Exponents, R>>;

/// The minors of one `size` that are not zero, by Laplace's expansion along one row after the other.
pub fn minors<R: Ring>(matrix: &[Vec<Series<Exponents, R>>], size: usize, limits: &Limits) -> Result<Minors<R>> {
    minors_with(matrix, size, &mut |a, b| a.times(b, EXACT, limits))
}

/// The same in a quotient ring, which has this `product`.
pub fn minors_with<R: Ring>(
    matrix: &[Vec<Series<Exponents, R>>],
    size: usize,
    product: Product<R>,
) -> Result<Minors<R>> {
    let mut minors = Minors::from([(Default::default(), Series::constant(&Fraction::one()))]);
    for (row, entries) in matrix.iter().enumerate() {
        let mut longer = Minors::new();
        for ([rows, columns], minor) in minors.iter().filter(|minor| minor.0[0].len() < size) {
            for (column, entry) in entries.iter().enumerate().filter(|entry| !entry.1.is_zero()) {
                let Err(place) = columns.binary_search(&column) else { continue };
                let key = [[rows, &[row][..]].concat(), [&columns[..place], &[column], &columns[place..]].concat()];
                let sign = Fraction::integer(if (columns.len() - place) % 2 == 0 { 1 } else { -1 });
                let sum = longer.remove(&key).unwrap_or_else(Series::zero);
                longer.insert(key, sum.plus_multiple(&sign, &product(entry, minor)?));
            }
            check_term_count(longer.len().saturating_mul(entries.len()))?;
        }
        minors.append(&mut longer);
        minors.retain(|[rows, _], minor| rows.len() + matrix.len() - row > size && !minor.is_zero());
    }
    minors.retain(|[rows, _], _| rows.len() == size);
    Ok(minors)
}

/// Of a square matrix.
pub fn determinant<R: Ring>(matrix: &[Vec<Series<Exponents, R>>], limits: &Limits) -> Result<Series<Exponents, R>> {
    Ok(minors(matrix, matrix.len(), limits)?.into_values().next().unwrap_or_else(Series::zero))
}
