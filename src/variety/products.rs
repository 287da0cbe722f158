//! Linear relations among products of functions on a plane curve.

use rustc_hash::FxHashMap;

use super::slab::Slab;
use crate::algebra::linear::Sparse;
use crate::algebra::poly::bivariate::{Bivariate, one, times_power_of_y};
use crate::algebra::{Monomial, Multivariate, Number, NumberField, Place, Prime, ResidueRing, Scalars, trimmed};
use crate::{Limits, Result};

/// The factors of a product, as places in a list of functions.
pub type Factors = Vec<usize>;

/// Some vectors whose entries are products of `functions`, all with the same number of factors.
pub struct Products<'a> {
    /// The equation of the curve, in which `y` occurs.
    pub curve: &'a Multivariate,
    pub field: &'a NumberField,
    pub functions: Vec<Multivariate>,
    /// `None` is an entry that is zero. Products that begin with the same factors share that work.
    pub vectors: Vec<Vec<Option<Factors>>>,
    /// A combination of the products that is not zero has at most so many zeros, beside those that all have.
    pub zeros: u64,
    pub limits: &'a Limits,
}

impl Products<'_> {
    /// The relations among the vectors, if they are as many as `expected`. The caller must confirm them.
    ///
    /// The exact products have far longer numbers than their relations, so this works modulo primes where it can.
    pub fn guessed_relations(&self, expected: usize) -> Result<Option<Vec<Sparse<Number>>>> {
        match self.field.guessed_dependencies(self.vectors.len(), &|place| self.rows_at(place), self.limits)? {
            Some(found) => Ok((found.len() == expected).then_some(found)),
            None => self.relations(expected),
        }
    }

    /// The relations among the vectors, if they are as many as `expected`. There must be no fewer.
    pub fn relations(&self, expected: usize) -> Result<Option<Vec<Sparse<Number>>>> {
        let degree = |factors: &Factors| factors.iter().map(|&index| self.functions[index].degree()).sum();
        let bounds = [self.products().map(degree).max().unwrap_or(0), self.zeros];
        Slab::of(self.curve, self.field, self.limits)?.relations(&|slab| self.on_slab(slab), bounds, expected)
    }

    fn products(&self) -> impl Iterator<Item = &Factors> {
        self.vectors.iter().flatten().flatten()
    }

    /// Each product in some ring, from the `values` of the functions there.
    fn multiplied<T>(
        &self,
        one: T,
        values: &[T],
        times: impl Fn(&T, &T) -> Result<T>,
    ) -> Result<FxHashMap<&[usize], T>> {
        let mut known = FxHashMap::from_iter([(&[][..], one)]);
        for last in 0..self.products().next().map_or(0, Vec::len) {
            self.limits.check()?;
            let mut longer = FxHashMap::default();
            for factors in self.products() {
                if !longer.contains_key(&factors[..=last]) {
                    longer.insert(&factors[..=last], times(&known[&factors[..last]], &values[factors[last]])?);
                }
            }
            known = longer;
        }
        Ok(known)
    }

    /// Each vector as one polynomial. Its later entries take the powers of `y` that a product does not keep.
    fn on_slab(&self, slab: &Slab) -> Result<Vec<Bivariate>> {
        let values = self.functions.iter().map(|g| slab.function(g)).collect::<Result<Vec<_>>>()?;
        let height = slab.height() + values.iter().map(|g| g.degree_in(1)).max().unwrap_or(0);
        let products = self.multiplied(one(), &values, |a, b| slab.product(a, b, height))?;
        let joined = |vector: &Vec<Option<Factors>>| {
            let entries = (0..).zip(vector).filter_map(|(place, entry)| Some((place, &products[&entry.as_ref()?[..]])));
            entries.fold(Bivariate::zero(), |sum, (place, entry)| {
                sum.plus(&times_power_of_y(entry, place * (slab.height() + 1)))
            })
        };
        Ok(self.vectors.iter().map(joined).collect())
    }

    /// The conditions on a relation, from random fibres `x = c` that have more points than a combination has zeros.
    fn rows_at(&self, place: Place) -> Result<Option<Vec<Vec<u64>>>> {
        let (prime, height) = (place.prime, self.curve.degree_in(1));
        let curve = lucky!(Image::of(self.curve, place));
        let functions = lucky!(self.functions.iter().map(|g| Image::of(g, place)).collect::<Option<Vec<_>>>());
        let (rng, mut rows) = (&mut fastrand::Rng::with_seed(prime.0), Vec::new());
        for _ in 0..=self.zeros / height {
            let centre = prime.random(rng);
            let fibre = curve.on_fibre(centre, prime);
            if fibre.len() as u64 <= height {
                return Ok(None);
            }
            let ring = ResidueRing::new(prime, prime.monic(&fibre));
            let values = Vec::from_iter(functions.iter().map(|g| ring.reduced(&g.on_fibre(centre, prime))));
            let products = self.multiplied(vec![1], &values, |a, b| Ok(ring.times(a, b)))?;
            for place in 0..self.vectors[0].len() {
                let entry = |vector: &Vec<Option<Factors>>| match &vector[place] {
                    Some(factors) => &products[&factors[..]][..],
                    None => &[],
                };
                let entries = Vec::from_iter(self.vectors.iter().map(entry));
                let row = |power: usize| entries.iter().map(|entry| entry.get(power).copied().unwrap_or(0)).collect();
                rows.extend((0..height as usize).map(row));
            }
        }
        Ok(Some(rows))
    }
}

/// A polynomial modulo a prime: for each power of `y`, a polynomial in `x`.
struct Image(Vec<Vec<u64>>);

impl Image {
    /// `None` if the prime divides its denominator.
    fn of(g: &Multivariate, place: Place) -> Option<Self> {
        let prime = place.prime;
        let scale = Some(prime.inverse(prime.of_integer(g.denominator()))).filter(|&scale| scale != 0)?;
        let mut rows = vec![Vec::new(); g.degree_in(1) as usize + 1];
        for (monomial, value) in place.reduce(g)? {
            // In a row the powers of `x` rise.
            let row: &mut Vec<u64> = &mut rows[monomial.exponent(1) as usize];
            row.resize(monomial.exponent(0) as usize, 0);
            row.push(prime.times(value, scale));
        }
        Some(Self(rows))
    }

    fn on_fibre(&self, centre: u64, prime: Prime) -> Vec<u64> {
        trimmed(self.0.iter().map(|row| prime.evaluate(row, centre)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Exponents, Univariate};

    #[test]
    fn guessed_relations_are_the_exact_ones() {
        let (rng, limits) = (&mut fastrand::Rng::with_seed(33), &Limits::new());
        for minimal in [&[-1, 1][..], &[-5, 0, 1], &[-1, -1, 0, 1]].into_iter().flat_map(|minimal| [minimal; 4]) {
            let (field, root) = NumberField::with_root_of(&Univariate::from_integers(minimal.iter().copied()));
            let mut random = |degree: u32| {
                let monomials =
                    (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| Exponents::from_slice(&[i, j])));
                let number = |rng: &mut fastrand::Rng| (field.random(9, rng) + field.random(9, rng) * &root).over(3);
                Multivariate::from_fractions(monomials.map(|monomial| (monomial, number(rng))))
            };
            let (curve, functions) = (random(3), vec![random(1), random(1), random(1)]);
            // The curve's own equation is the one cubic relation among three linear functions.
            let cubes = (0..3).flat_map(|i| (i..3).flat_map(move |j| (j..3).map(move |k| vec![Some(vec![i, j, k])])));
            let products =
                Products { curve: &curve, field: &field, functions, vectors: cubes.collect(), zeros: 9, limits };
            assert!(products.relations(1).unwrap().is_some());
            assert_eq!(products.guessed_relations(1).unwrap(), products.relations(1).unwrap());
            assert_eq!(products.guessed_relations(0).unwrap(), None);
        }
    }
}
