//! Sparse linear algebra over a field.

use rustc_hash::FxHashMap;

use super::{Fraction, Int, Rat, Ring};
use crate::{Limits, Result};

/// Non-zero entries by rising index.
pub type Sparse<S = Rat> = Vec<(usize, S)>;
type Vector<R> = Sparse<Fraction<R>>;

pub fn sparse<R: Ring>(dense: &[Fraction<R>]) -> Vector<R> {
    dense.iter().cloned().enumerate().filter(|entry| !entry.1.is_zero()).collect()
}

/// `a + factor * b`.
pub fn add_multiple<R: Ring>(a: Vector<R>, factor: &Fraction<R>, b: &Vector<R>) -> Vector<R> {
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

/// The span of the vectors inserted so far, which are numbered from 0.
pub struct Span<R = Int> {
    /// By first index: a vector that starts with 1, and the combination that gives it.
    echelon: FxHashMap<usize, (Vector<R>, Vector<R>)>,
    inserted: usize,
}

impl<R: Ring> Span<R> {
    pub fn new() -> Self {
        Self { echelon: FxHashMap::default(), inserted: 0 }
    }

    /// `(rest, combination)` with `vector = rest + combination`.
    fn reduce(&self, mut vector: Vector<R>, limits: &Limits) -> Result<(Vector<R>, Vector<R>)> {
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
    pub fn insert(&mut self, vector: Vector<R>) -> Option<Vector<R>> {
        self.insert_within(vector, &Limits::new()).expect("there is no limit")
    }

    /// For entries so large that one insertion may outlast a deadline.
    pub fn insert_within(&mut self, vector: Vector<R>, limits: &Limits) -> Result<Option<Vector<R>>> {
        let (rest, combination) = self.reduce(vector, limits)?;
        self.inserted += 1;
        let Some((first, leading)) = rest.first() else { return Ok(Some(combination)) };
        let inverse = leading.inverse();
        let mut origin = add_multiple(Vec::new(), &-&inverse, &combination);
        origin.push((self.inserted - 1, inverse.clone()));
        self.echelon.insert(*first, (add_multiple(Vec::new(), &inverse, &rest), origin));
        Ok(None)
    }

    /// A combination that gives `vector`. It uses no vector that depends on earlier ones.
    pub fn express(&self, vector: Vector<R>) -> Option<Vector<R>> {
        self.express_within(vector, &Limits::new()).expect("there is no limit")
    }

    pub fn express_within(&self, vector: Vector<R>, limits: &Limits) -> Result<Option<Vector<R>>> {
        let (rest, combination) = self.reduce(vector, limits)?;
        Ok(rest.is_empty().then_some(combination))
    }
}
