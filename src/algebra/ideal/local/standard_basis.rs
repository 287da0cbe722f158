//! Exact standard bases in the local ring, one degree at a time.
//!
//! Mora's reduction has no counterpart in `groebner`, whose packed monomials also end at far lower degrees.

use std::collections::BTreeMap;

use super::ideal::Ideal;
use super::staircase::{Staircase, new_pairs};
use crate::algebra::{Exponents, Monomial, Ring, Series};
use crate::{Error, Limits, Result, check_polynomial_size};

/// Of all polynomials that are kept; with their overhead, about a gigabyte.
const MAX_STORED_WORDS: u64 = 1 << 26;
/// A tail that begins so many degrees above its lead is worth a jump.
const WIDE_GAP: u64 = 24;

/// How much exact work may still be done, in units of about 10 ns. It never depends on the clock.
#[derive(Clone, Copy, Debug)]
pub struct Budget(pub u64);

impl Budget {
    pub const UNLIMITED: Self = Self(u64::MAX);

    /// For about the time of so many products modulo a prime.
    pub fn like(products: u64) -> Self {
        Self(products / 40)
    }

    pub fn is_spent(self) -> bool {
        self.0 == 0
    }

    /// For one step of a reduction, which handles so many `terms` with numbers of so many `bits`.
    fn charge(&mut self, terms: usize, bits: u64) {
        let words = bits / 64;
        let gcds = 32 * words * words;
        self.spend((terms as u64 + 16) * (4 + 8 * words + words * words / 2) + gcds);
    }

    fn spend(&mut self, units: u64) {
        self.0 = self.0.saturating_sub(units);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Mora's: a series may be reduced by its own past, so that the work ends without a horizon.
    Mora,
    /// Faster where the horizon is close.
    Plain,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It lies below the horizon.
    Finite(Staircase),
    /// The staircase reaches the horizon; if there is none, it is infinite.
    Unbounded,
    OverBudget,
}

/// The staircase of the leading ideal. Terms of a degree above `horizon`, which may be `EXACT`, do not count.
pub fn standard_basis<R: Ring>(
    ideal: &Ideal<R>,
    horizon: u64,
    reduction: Strategy,
    budget: Budget,
    limits: &Limits,
) -> Result<Outcome> {
    let queue = BTreeMap::new();
    let mut run = Run { basis: Vec::new(), queue, cutoff: horizon, reduction, budget, stored: 0, limits };
    for generator in ideal.expanded() {
        limits.check()?;
        run.enqueue(generator.truncated(horizon), Vec::new());
        if run.is_exhausted() {
            return Ok(Outcome::OverBudget);
        }
    }
    let mut staircase = Staircase::new(ideal.variables, Vec::new());
    while let Some((degree, tasks)) = run.queue.pop_first().filter(|entry| entry.0 <= run.cutoff) {
        let known = run.basis.len();
        for task in tasks {
            limits.check()?;
            run.advance(task, degree)?;
            if run.is_exhausted() {
                return Ok(Outcome::OverBudget);
            }
        }
        if run.basis.len() > known {
            staircase = Staircase::new(ideal.variables, run.basis.iter().map(|g| g.lead.clone()).collect());
            // By Nakayama's lemma, all monomials above the staircase lie in the ideal.
            run.cutoff = staircase.as_ref().map_or(horizon, Staircase::top_degree).min(horizon);
        }
    }
    Ok(staircase.filter(|staircase| staircase.top_degree() < horizon).map_or(Outcome::Unbounded, Outcome::Finite))
}

/// `series` minus the multiple of `reducer` that cancels its `term` against the reducer's `lead`, up to `cutoff`.
fn cancel_term<R: Ring>(
    (series, term): (Series<Exponents, R>, &Exponents),
    (reducer, lead): (&Series<Exponents, R>, &Exponents),
    cutoff: u64,
    budget: &mut Budget,
    limits: &Limits,
) -> Result<Series<Exponents, R>> {
    if (term.degree() - lead.degree() + reducer.degree()).min(cutoff) > u32::MAX.into() {
        return Err(Error::limit("a local algebra with a degree above 2^32"));
    }
    let factor = -(series.coefficient(term.clone()) / reducer.coefficient(lead.clone()));
    limits.check()?;
    let rest = series.plus_shifted(&factor, &term.cofactor(lead), reducer, cutoff);
    let bits = rest.log_height();
    check_polynomial_size(rest.numerators().len() as u64, bits)?;
    budget.charge(rest.numerators().len() + reducer.numerators().len(), bits.max(rest.denominator().bit_length()));
    Ok(rest)
}

fn leading_monomial<R: Ring>(series: &Series<Exponents, R>) -> Option<Exponents> {
    let order = series.order()?;
    series.monomials().take_while(|monomial| monomial.degree() == order).last().cloned()
}

struct Reducer<R> {
    lead: Exponents,
    series: Series<Exponents, R>,
}

impl<R: Ring> Reducer<R> {
    fn monic(series: &Series<Exponents, R>, lead: Exponents) -> Self {
        Self { series: series.scaled(&series.coefficient(lead.clone()).inverse()), lead }
    }

    /// Lower is better. Mora takes the least ecart, but a distant tail saves the climb through all degrees below it.
    fn rank(&self) -> ([u64; 2], usize) {
        (ecarts(&self.series), self.series.numerators().len())
    }
}

/// How far the degrees reach beyond the order: up to the first wide gap, and in all.
fn ecarts<R: Ring>(series: &Series<Exponents, R>) -> [u64; 2] {
    let order = series.order().unwrap_or(0);
    let bridged =
        |reached: u64, next: &Exponents| (next.degree() < reached + WIDE_GAP).then_some(next.degree()).ok_or(reached);
    let (Ok(near) | Err(near)) = match series.degree() < order + WIDE_GAP {
        true => Ok(series.degree()),
        false => series.monomials().try_fold(order, bridged),
    };
    [near - order, series.degree() - order]
}

fn words<R: Ring>(series: &Series<Exponents, R>) -> u64 {
    let exponents: usize = series.monomials().map(|monomial| monomial.as_slice().len()).sum();
    series.numerators().len() as u64 * (8 + series.log_height() / 64) + exponents as u64 / 2
}

enum Chore<R> {
    /// Two elements of the basis, and what lifts the first to the lcm of their leads.
    Pair(usize, usize, Exponents),
    /// A series, and the earlier stages of its reduction.
    Reduce(Series<Exponents, R>, Vec<Reducer<R>>),
}

struct Run<'a, R> {
    /// By rising order, so that no lead divides another.
    basis: Vec<Reducer<R>>,
    /// By order.
    queue: BTreeMap<u64, Vec<Chore<R>>>,
    /// Higher terms are dropped.
    cutoff: u64,
    reduction: Strategy,
    budget: Budget,
    stored: u64,
    limits: &'a Limits,
}

impl<R: Ring> Run<'_, R> {
    fn is_exhausted(&self) -> bool {
        self.budget.is_spent() || self.stored > MAX_STORED_WORDS
    }

    fn enqueue(&mut self, series: Series<Exponents, R>, past: Vec<Reducer<R>>) {
        if let Some(order) = series.order() {
            self.stored += words(&series);
            self.queue.entry(order).or_default().push(Chore::Reduce(series, past));
        }
    }

    /// Reduces the terms of this `degree`; the series then joins the basis, or waits for its new order.
    fn advance(&mut self, task: Chore<R>, degree: u64) -> Result<()> {
        let (mut series, mut past) = match task {
            Chore::Pair(first, second, shift) => (self.s_polynomial(first, second, shift)?, Vec::new()),
            Chore::Reduce(series, past) => {
                self.stored -= words(&series);
                (if series.degree() > self.cutoff { series.truncated(self.cutoff) } else { series }, past)
            }
        };
        while let Some(lead) = leading_monomial(&series).filter(|lead| lead.degree() == degree && !self.is_exhausted())
        {
            self.budget.spend((self.basis.len() + past.len()) as u64 / 2);
            let divisors = self.basis.iter().chain(&past).filter(|reducer| reducer.lead.divides(&lead));
            let Some(reducer) = divisors.min_by_key(|reducer| reducer.rank()) else {
                self.admit(Reducer::monic(&series, lead));
                return Ok(());
            };
            let is_kept = self.reduction == Strategy::Mora
                && ecarts(&reducer.series).iter().zip(ecarts(&series)).any(|(&theirs, own)| theirs > own);
            let stage = is_kept.then(|| Reducer { lead: lead.clone(), series: series.clone() });
            let reducer = (&reducer.series, &reducer.lead);
            series = cancel_term((series, &lead), reducer, self.cutoff, &mut self.budget, self.limits)?;
            self.stored += stage.as_ref().map_or(0, |stage| words(&stage.series));
            past.extend(stage);
        }
        self.enqueue(series, past);
        Ok(())
    }

    fn s_polynomial(&mut self, first: usize, second: usize, shift: Exponents) -> Result<Series<Exponents, R>> {
        let (first, second) = (&self.basis[first], &self.basis[second]);
        let lcm = first.lead.times(&shift);
        let lifted = Series::monomial(shift).times(&first.series, self.cutoff, self.limits)?;
        cancel_term((lifted, &lcm), (&second.series, &second.lead), self.cutoff, &mut self.budget, self.limits)
    }

    fn admit(&mut self, new: Reducer<R>) {
        for (partner, shift) in new_pairs(self.basis.iter().map(|g| &g.lead), &new.lead) {
            let degree = new.lead.degree() + shift.degree();
            self.queue.entry(degree).or_default().push(Chore::Pair(self.basis.len(), partner, shift));
        }
        self.budget.spend((self.basis.len() * (5 + 2 * new.lead.as_slice().len())) as u64);
        self.stored += words(&new.series);
        self.basis.push(new);
    }
}
