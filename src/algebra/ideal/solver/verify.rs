//! Proofs about exact points: that polynomials vanish there, and that a matrix is invertible.

use super::conjugates::Conjugates;
use super::evaluate::Evaluator;
use super::system::Integral;
use super::{Stage, Work};
use crate::algebra::{Int, ResidueRing};
use crate::{Claim, Limits, Proof, Result};

/// Sets are confirmed exactly if that takes at most so many products of machine words.
const CHEAP_CHECK: u64 = 10_000_000;
/// What a product in a small ring costs beyond its multiplications.
const PRODUCT_OVERHEAD: u64 = 100;
/// A prime and the inverse of the denominator cost about so many products.
const INVERSE_PRODUCTS: u64 = 10;

/// Tests whether polynomials vanish at a set of conjugates, whose `minimal` polynomial must be irreducible.
///
/// With the denominator cleared, a value is an integral polynomial `V` in `a`. If it is zero modulo `minimal`, of
/// degree `n`, and modulo primes with the product `P`, then `P^n` divides their resultant. That is at most
/// `|V|^n |minimal|^(deg V)`, so for a larger `P` it is zero. Modulo each prime the denominator is a unit,
/// and is divided out.
pub struct ExactCheck {
    equations: Evaluator,
    degree: u64,
    /// Bounds the sum of the absolute values of the coefficients of each.
    bits: u64,
}

fn norm_bits<'a>(coefficients: impl IntoIterator<Item = &'a Int>) -> u64 {
    coefficients.into_iter().fold(Int::ZERO, |sum, value| sum + value.abs()).bit_length()
}

impl ExactCheck {
    pub fn new(equations: &[Integral], width: usize) -> Self {
        let bits = equations.iter().map(|f| norm_bits(f.numerators().iter().map(|term| &term.1))).max();
        let degree = equations.iter().map(Integral::degree).max().unwrap_or(0);
        Self { equations: Evaluator::new(equations, width, width.div_ceil(2)), degree, bits: bits.unwrap_or(0) }
    }

    /// How many primes above 2^30 make a proof.
    fn primes_needed(&self, set: &Conjugates) -> u64 {
        let coordinates = || set.numerators.iter().chain([&set.denominator]);
        let value_bits = self.bits + self.degree * coordinates().map(norm_bits).max().unwrap_or(0);
        let value_degree = self.degree * coordinates().map(|c| c.len().saturating_sub(1) as u64).max().unwrap_or(0);
        1 + (value_bits + (value_degree * norm_bits(&set.minimal)).div_ceil(set.degree() as u64)) / 30
    }

    /// About the number of products of machine words.
    pub fn cost(&self, set: &Conjugates) -> u64 {
        let (degree, words) = (set.degree() as u64, 1 + set.height() / 64);
        let evaluation = (self.equations.products() as u64 + INVERSE_PRODUCTS) * (PRODUCT_OVERHEAD + degree * degree);
        let reduction = degree * (self.equations.terms() as u64 + words * set.numerators.len() as u64);
        self.primes_needed(set).saturating_mul(evaluation + reduction)
    }

    /// For sets that are zeros modulo a prime. They are checked exactly if that is cheap or asked for; `None` if one fails.
    pub fn confirm(&self, sets: &[Conjugates], proof: Proof, work: Work) -> Result<Option<Claim>> {
        let cost = sets.iter().map(|set| self.cost(set)).fold(0, u64::saturating_add);
        if proof != Proof::Always && cost > CHEAP_CHECK {
            return Ok(Some(Claim::modulo_primes(())));
        }
        work.report(Stage::Proving, 0, None);
        let verdicts = work.threaded_if(cost > CHEAP_CHECK).map(sets, |set| self.holds_at(set, work.limits))?;
        Ok((!verdicts.contains(&false)).then_some(Claim::proved(())))
    }

    pub fn holds_at(&self, set: &Conjugates, limits: &Limits) -> Result<bool> {
        let mut next = set.reductions(&set.minimal, limits);
        for _ in 0..self.primes_needed(set) {
            if !next()?.are_zeros_of(&self.equations, limits)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// True only if the square matrix with these `entries`, row by row, is invertible at some root of the ring's modulus.
pub fn is_invertible(ring: &ResidueRing, entries: &[Vec<u64>], limits: &Limits) -> Result<bool> {
    let size = entries.len().isqrt();
    let (mut rows, mut pivots) = (Vec::from_iter(entries.chunks(size.max(1)).map(<[_]>::to_vec)), vec![1]);
    for column in (0..size).rev() {
        let Some(found) = rows.iter().position(|row| !row[column].is_empty()) else { return Ok(false) };
        let pivot = rows.swap_remove(found);
        for row in rows.iter_mut().filter(|row| !row[column].is_empty()) {
            limits.check()?;
            for j in 0..column {
                let mut entry = ring.times(&row[j], &pivot[column]);
                ring.add_multiple(&mut entry, ring.prime.0 - 1, &ring.times(&row[column], &pivot[j]));
                row[j] = entry;
            }
        }
        pivots = ring.times(&pivots, &pivot[column]);
    }
    Ok(!pivots.is_empty())
}
