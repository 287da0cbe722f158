//! Sparse linear algebra over a field.

use rustc_hash::FxHashMap;

use super::{Fraction, Rat, Ring};

/// An element of a field.
pub trait Scalar: Clone {
    fn vanishes(&self) -> bool;
    fn sum(&self, other: &Self) -> Self;
    fn product(&self, other: &Self) -> Self;
    fn opposite(&self) -> Self;
    fn reciprocal(&self) -> Self;
}

impl<R: Ring> Scalar for Fraction<R> {
    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn sum(&self, other: &Self) -> Self {
        self + other
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }

    fn opposite(&self) -> Self {
        -self
    }

    fn reciprocal(&self) -> Self {
        self.inverse()
    }
}

/// Non-zero entries by rising index.
pub type Sparse<S = Rat> = Vec<(usize, S)>;

pub fn sparse<S: Scalar>(dense: &[S]) -> Sparse<S> {
    dense.iter().cloned().enumerate().filter(|entry| !entry.1.vanishes()).collect()
}

/// `a + factor * b`.
pub fn add_multiple<S: Scalar>(a: Sparse<S>, factor: &S, b: &Sparse<S>) -> Sparse<S> {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    let mut a = a.into_iter().peekable();
    for (index, value) in b {
        while let Some(entry) = a.next_if(|entry| entry.0 < *index) {
            sum.push(entry);
        }
        let mut total = factor.product(value);
        if let Some(entry) = a.next_if(|entry| entry.0 == *index) {
            total = total.sum(&entry.1);
        }
        if !total.vanishes() {
            sum.push((*index, total));
        }
    }
    sum.extend(a);
    sum
}

/// The span of the vectors inserted so far, which are numbered from 0.
pub struct Span<S = Rat> {
    /// By first index: a vector that starts with 1, and the combination that gives it.
    echelon: FxHashMap<usize, (Sparse<S>, Sparse<S>)>,
    inserted: usize,
    /// How many entries were handled so far.
    pub work: usize,
}

impl<S: Scalar> Span<S> {
    pub fn new() -> Self {
        Self { echelon: FxHashMap::default(), inserted: 0, work: 0 }
    }

    /// `(rest, combination)` with `vector = rest + combination`.
    fn reduce(&mut self, mut vector: Sparse<S>) -> (Sparse<S>, Sparse<S>) {
        let mut combination = Vec::new();
        while let Some((row, origin)) = vector.first().and_then(|entry| self.echelon.get(&entry.0)) {
            let factor = vector[0].1.clone();
            vector = add_multiple(vector, &factor.opposite(), row);
            combination = add_multiple(combination, &factor, origin);
            self.work += vector.len() + combination.len();
        }
        (vector, combination)
    }

    /// Returns the combination of earlier vectors that gives this one, if there is one.
    pub fn insert(&mut self, vector: Sparse<S>) -> Option<Sparse<S>> {
        let (rest, combination) = self.reduce(vector);
        self.inserted += 1;
        let Some((first, leading)) = rest.first() else { return Some(combination) };
        let inverse = leading.reciprocal();
        let mut origin = add_multiple(Vec::new(), &inverse.opposite(), &combination);
        origin.push((self.inserted - 1, inverse.clone()));
        self.echelon.insert(*first, (add_multiple(Vec::new(), &inverse, &rest), origin));
        None
    }

    /// A combination that gives `vector`. It uses no vector that depends on earlier ones.
    pub fn express(&mut self, vector: Sparse<S>) -> Option<Sparse<S>> {
        let (rest, combination) = self.reduce(vector);
        rest.is_empty().then_some(combination)
    }
}
