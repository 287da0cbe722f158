//! Stable sorting with little code.
//!
//! The standard library compiles its whole algorithm again for each closure, which would be a tenth of germkit.
//! Here it is compiled once, for positions. Only the few sorts that a profile shows call the standard one.

use std::cmp::Ordering;

use smallvec::SmallVec;

/// As `sort`, `sort_by` and `sort_by_cached_key` of a slice.
pub trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);
    fn arrange_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let partners = partners(self.len(), &mut |a, b| compare(&self[a], &self[b]));
        partners.iter().enumerate().for_each(|(place, &partner)| self.swap(place, partner));
    }

    fn arrange_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        if self.len() < 2 {
            return;
        }
        let keys = Vec::from_iter(self.iter().map(key));
        let partners = partners(self.len(), &mut |a, b| keys[a].cmp(&keys[b]));
        partners.iter().enumerate().for_each(|(place, &partner)| self.swap(place, partner));
    }
}

/// For each place in turn, the one to swap it with.
#[inline(never)]
fn partners(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> SmallVec<[usize; 16]> {
    let mut sources = SmallVec::from_iter(0..count);
    sources.sort_by(|&a, &b| compare(a, b));
    for place in 0..count {
        // An entry that stood at an earlier place has been swapped away from there.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

/// The standard sort, for terms by their monomials. All callers with one kind of term share its code.
pub fn sort_terms<M: Ord, C>(terms: &mut [(M, C)]) {
    terms.sort_by(|a, b| a.0.cmp(&b.0));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_is_that_of_the_standard_stable_sort() {
        let rng = &mut fastrand::Rng::with_seed(31);
        for length in 0..200 {
            let given = Vec::from_iter((0..length).map(|place| (rng.u32(..12), place)));
            let [mut standard, mut by_key, mut by_comparison] = [(); 3].map(|()| given.clone());
            standard.sort_by_key(|entry| entry.0);
            by_key.arrange_by_key(|entry| entry.0);
            by_comparison.arrange_by(|a, b| a.0.cmp(&b.0));
            assert_eq!([&by_key, &by_comparison], [&standard; 2]);
        }
    }
}
