//! Linear algebra over a field: sparse, and dense for a few very long numbers.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Fraction, Int, Rat, Ring};
use crate::sorting::sort_terms;
use crate::{Limits, Result};

/// Non-zero entries by rising index.
pub type Sparse<S = Rat, Index = usize> = Vec<(Index, S)>;
type Vector<R, Index = usize> = Sparse<Fraction<R>, Index>;

pub fn sparse<R: Ring>(dense: &[Fraction<R>]) -> Vector<R> {
    dense.iter().cloned().enumerate().filter(|entry| !entry.1.is_zero()).collect()
}

/// `a + factor * b`.
pub fn add_multiple<R: Ring, Index: Copy + Ord>(
    a: Vector<R, Index>,
    factor: &Fraction<R>,
    b: &Vector<R, Index>,
) -> Vector<R, Index> {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    let mut a = a.into_iter().peekable();
    for (index, value) in b {
        while let Some(entry) = a.next_if(|entry| entry.0 < *index) {
            sum.push(entry);
        }
        let mut total = factor * value;
        if let Some(entry) = a.next_if(|entry| entry.0 == *index) {
            total = total + entry.1;
        }
        if !total.is_zero() {
            sum.push((*index, total));
        }
    }
    sum.extend(a);
    sum
}

/// What a [`Span`] works on. It is made from entries in any order, so that no caller can break the elimination.
struct Ordered<R, Index>(Vector<R, Index>);

impl<R: Ring, Index: Copy + Ord> From<Vector<R, Index>> for Ordered<R, Index> {
    fn from(mut entries: Vector<R, Index>) -> Self {
        entries.retain(|entry| !entry.1.is_zero());
        if !entries.is_sorted_by_key(|entry| entry.0) {
            sort_terms(&mut entries);
        }
        Self(entries)
    }
}

/// The span of the vectors inserted so far, which are numbered from 0.
pub struct Span<R = Int, Index = usize> {
    /// By first index: a vector that starts with 1, and the combination that gives it.
    echelon: FxHashMap<Index, (Vector<R, Index>, Vector<R>)>,
    inserted: usize,
}

impl<R: Ring, Index: Copy + Ord + Hash> Span<R, Index> {
    pub fn new() -> Self {
        Self { echelon: FxHashMap::default(), inserted: 0 }
    }

    /// `(rest, combination)` with `vector = rest + combination`.
    fn reduce(&self, Ordered(mut vector): Ordered<R, Index>, limits: &Limits) -> Result<(Vector<R, Index>, Vector<R>)> {
        let mut combination = Vec::new();
        while let Some((row, origin)) = vector.first().and_then(|entry| self.echelon.get(&entry.0)) {
            limits.check()?;
            let factor = vector[0].1.clone();
            vector = add_multiple(vector, &-&factor, row);
            combination = add_multiple(combination, &factor, origin);
        }
        Ok((vector, combination))
    }

    /// Returns the combination of earlier vectors that gives this one, if there is one.
    pub fn insert(&mut self, vector: Vector<R, Index>) -> Option<Vector<R>> {
        self.insert_within(vector, &Limits::new()).expect("there is no limit")
    }

    /// For entries so large that one insertion may outlast a deadline.
    pub fn insert_within(&mut self, vector: Vector<R, Index>, limits: &Limits) -> Result<Option<Vector<R>>> {
        let (rest, combination) = self.reduce(vector.into(), limits)?;
        self.inserted += 1;
        let Some((first, leading)) = rest.first() else { return Ok(Some(combination)) };
        let inverse = leading.inverse();
        let mut origin = add_multiple(Vec::new(), &-&inverse, &combination);
        origin.push((self.inserted - 1, inverse.clone()));
        self.echelon.insert(*first, (add_multiple(Vec::new(), &inverse, &rest), origin));
        Ok(None)
    }

    /// A combination that gives `vector`. It uses no vector that depends on earlier ones.
    pub fn express(&self, vector: Vector<R, Index>) -> Option<Vector<R>> {
        let (rest, combination) = self.reduce(vector.into(), &Limits::new()).expect("there is no limit");
        rest.is_empty().then_some(combination)
    }
}

/// The later `columns` in terms of the first `size`, if those are a basis. Each is given by numerators and a denominator.
///
/// Bareiss's elimination leaves all gcds, which would cost far more than the products, to the end.
pub fn in_basis(columns: &[(&[Int], &Int)], size: usize, limits: &Limits) -> Result<Option<Vec<Vec<Rat>>>> {
    let row = |i: usize| Vec::from_iter(columns.iter().map(|column| column.0.get(i).cloned().unwrap_or(Int::ZERO)));
    let (mut rows, mut minor) = (Vec::from_iter((0..size).map(row)), Int::ONE);
    for k in 0..size {
        let found = existing!((k..size).find(|&i| !rows[i][k].is_zero()));
        rows.swap(k, found);
        let pivot = std::mem::take(&mut rows[k]);
        for row in rows.iter_mut().filter(|row| !row.is_empty()) {
            for j in k + 1..columns.len() {
                limits.check()?;
                row[j] = (&(&pivot[k] * &row[j]) - &(&row[k] * &pivot[j])).divided_exactly(&minor);
            }
        }
        (minor, rows[k]) = (pivot[k].clone(), pivot);
    }
    let entry =
        |i: usize, j: usize| limits.check().map(|()| Rat::new(&rows[i][j] * columns[i].1, &minor * columns[j].1));
    (size..columns.len()).map(|j| (0..size).map(|i| entry(i, j)).collect()).collect::<Result<_>>().map(Some)
}
