//! Finds irreducible components by slicing.
//!
//! A slice over a larger field meets a component in many conjugate points. Up to the degree at which those could
//! satisfy an equation by chance, what vanishes at one of them vanishes on the component.

use super::Variety;
use crate::algebra::ideal::{Equations, Hilbert};
use crate::algebra::{EXACT, Multivariate, Scalars};
use crate::budget::{FAIR_BASIS, LARGE_ORDER};
use crate::{Error, Result};

/// Of the field of a slice.
const FIRST_DEGREE: usize = 4;
const MAX_DEGREE: usize = 200;
/// So many slices get to show that a variety is irreducible. Over Q the first nearly always does.
const MAX_PLAIN_SLICES: [u64; 2] = [2, 16];

/// Over a finite field of at least this order, so many slices have their directions in the field itself.
const FEW_DIRECTIONS: u64 = 20;
const PLAIN_SLICES: u64 = 6;

/// A component, by generators of its prime ideal.
pub struct Irreducible<'a> {
    pub equations: Equations<'a>,
    pub dimension: usize,
    pub degree: u64,
}

/// With `count` random hyperplanes in the first `own` variables, over a field of this `degree`.
/// The generator of that field is one more variable.
fn sliced<'a>(equations: &Equations<'a>, own: usize, count: usize, degree: usize, seed: u64) -> Result<Equations<'a>> {
    let (field, limits, is_finite) = (equations.field.numbers(), equations.limits, equations.field.is_finite());
    let (rng, size) = (&mut fastrand::Rng::with_seed(seed), 3 + seed as i64);
    let (space, generator) = (equations.replaced(own, []), [Multivariate::variable(equations.variables)]);
    let mut cuts =
        vec![Multivariate::of_univariate(&field.irreducible(degree, limits)?).substituted(&generator, limits)?];
    // A finite field may have no general direction. Later slices take theirs from the extension, which is far dearer.
    let is_small = field.galois().is_some_and(|own| own.order() < FEW_DIRECTIONS);
    let is_tilted = is_finite && (is_small || seed >= PLAIN_SLICES);
    for index in 0..count {
        let mut cut = Multivariate::zero();
        let powers = if index == 0 && !is_tilted { 2 } else { degree };
        for power in (0..powers).rev() {
            let form = if power == 0 || is_tilted { space.form(size, rng) } else { Multivariate::zero() };
            cut = cut
                .times(&generator[0], EXACT, limits)?
                .plus(&form)
                .plus(&Multivariate::constant(&field.random(size, rng)));
        }
        cuts.push(cut);
    }
    Ok(equations.widened(1).and(cuts))
}

impl<'a> Variety<'a> {
    /// The ideal itself, if it is plainly prime: it has no small or embedded component, and slices show just one.
    ///
    /// A component would have the same number of points on every slice that has as many as the degree.
    pub(super) fn as_prime(&mut self, ideal: &Equations<'a>, dimension: usize) -> Result<Option<Irreducible<'a>>> {
        let basis = affordable!(ideal.basis_within(FAIR_BASIS)?);
        let degree = existing!(Hilbert::of(&basis.leads(), ideal.variables, ideal.limits)?).degree as usize;
        if !ideal.is_cohen_macaulay(&basis, dimension)? {
            return Ok(None);
        }
        let (equations, field) = (ideal.replaced(ideal.variables, basis.elements()), ideal.field.numbers());
        let (mut possible, rng) = (vec![true; degree + 1], &mut fastrand::Rng::with_seed(0));
        for _ in 0..MAX_PLAIN_SLICES[usize::from(ideal.field.is_finite())] {
            let cuts = (0..dimension).map(|_| ideal.form(9, rng).plus(&Multivariate::constant(&field.random(9, rng))));
            let Some(sets) = equations.and(cuts).zeros_if_finite(self.effort.work)? else { continue };
            let mut sums = vec![false; degree + 1];
            sums[0] = true;
            for count in self.premises.rely_on(sets).iter().map(|set| set.degree() / field.degree()) {
                (count..=degree).rev().for_each(|sum| sums[sum] |= sums[sum - count]);
            }
            if sums[degree] {
                possible.iter_mut().zip(sums).for_each(|(possible, is_sum)| *possible &= is_sum);
                if !possible[1..degree].contains(&true) {
                    return Ok(Some(Irreducible { equations, dimension, degree: degree as u64 }));
                }
            }
        }
        Ok(None)
    }

    /// Some of the components of a `piece` of a `stratum` that have its `dimension`.
    pub(super) fn components(
        &mut self,
        piece: &Equations<'a>,
        dimension: usize,
        stratum: &Equations<'a>,
    ) -> Result<Vec<Irreducible<'a>>> {
        let (own, field) = (stratum.variables, piece.field.numbers());
        let first = FIRST_DEGREE.max(field.degree_for(LARGE_ORDER * piece.degree()));
        let degrees = std::iter::successors(Some(first), |degree| Some(degree + degree / 2));
        for (seed, degree) in (0..).zip(degrees.take_while(|&degree| degree <= MAX_DEGREE)) {
            let Some(sets) = sliced(piece, own, dimension, degree, seed)?.zeros_if_finite(self.effort.work)? else {
                continue;
            };
            // For each set: its number of points, and what vanishes on it up to each degree.
            let mut samples = Vec::new();
            for set in self.premises.rely_on(sets) {
                samples.push((set.degree() / field.degree(), stratum.relations(&set)?));
            }
            let mut found: Vec<Irreducible> = Vec::new();
            for (level, generators) in samples.iter().flat_map(|sample| sample.1.iter().enumerate()) {
                // Over a finite field one component has several sets.
                let alike = samples.iter().filter(|sample| sample.1.get(level) == Some(generators));
                let count: usize = alike.map(|sample| sample.0).sum();
                let equations = stratum.replaced(own, generators.iter().cloned());
                if found.iter().any(|known| equations.list.starts_with(&known.equations.list)) {
                    continue;
                }
                let Some(zeros) = equations.hilbert()?.filter(|zeros| zeros.dimension == dimension) else { continue };
                if !equations.basis()?.holds(&stratum.list)? {
                    continue;
                }
                // The smaller sets of a component may not show its equations, and are then not counted.
                let is_irreducible = zeros.degree * degree as u64 == count as u64
                    || piece.field.is_finite() && self.as_prime(&equations, dimension)?.is_some();
                if is_irreducible && (equations.list.len() + dimension == own || equations.flaw(dimension)?.is_none()) {
                    found.push(Irreducible { equations, dimension, degree: zeros.degree });
                }
            }
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Err(Error::limit("a component of the locus needs equations of too high a degree"))
    }
}
