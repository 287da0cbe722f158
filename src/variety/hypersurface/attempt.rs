//! Finds the points of all strata, examines them, and shows that none is missing. An unlucky prime starts it anew.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::complete::{has_no_more_zeros, nothing_escapes, tjurina_bound};
use super::curve::sum_over;
use super::examine::{Depth, examine};
use super::form::Hypersurface;
use super::infinite::refuse_if_infinite;
use super::large;
use super::locate::{Located, locate};
use super::plucker::{self, polar_bound};
use crate::algebra::Primes;
use crate::algebra::ideal::solver::{Extent, FieldImage, Stage, System, Work, Zeros, solve};
use crate::budget::{BASIS_FOR_CENSUS, FAIR_BASIS};
use crate::germ::local::invariants_and_short_form;
use crate::variety::entry::{Effort, Entry};
use crate::variety::problem::Question;
use crate::{Claim, Premises, Proof, Result};

/// Sets are worth threads from so many points on.
const MANY_POINTS: usize = 40;

/// What some strata hold.
struct Survey {
    entries: Vec<Entry>,
    /// Each stratum with the length of its equations modulo the prime.
    lengths: Vec<(usize, usize)>,
    counted_twice: bool,
}

/// The search from one first prime. Its steps give `None` if that or another prime was unlucky.
pub struct Attempt<'a> {
    surface: &'a Hypersurface,
    depth: Depth,
    proof: Proof,
    place: FieldImage,
    work: Work<'a>,
    premises: Premises,
}

impl<'a> Attempt<'a> {
    pub fn new(surface: &'a Hypersurface, depth: Depth, place: FieldImage, Effort { proof, work }: Effort<'a>) -> Self {
        Self { surface, depth, proof, place, work, premises: Premises::default() }
    }

    pub fn run(mut self, primes: &mut Primes) -> Result<Option<Claim<Vec<Entry>>>> {
        Ok(self.census(primes)?.map(|entries| self.premises.conclude(entries)))
    }

    fn census(&mut self, primes: &mut Primes) -> Result<Option<Vec<Entry>>> {
        let surface = self.surface;
        let is_closed = surface.is_closed();
        let systems = self.systems(if is_closed { 0 } else { surface.last }..surface.last + 1);
        if let Some(entries) = self.census_without_high_powers(&systems, primes)? {
            return Ok(Some(entries));
        } else if let Some(entries) = self.census_of_large_curve(&systems, primes)? {
            return Ok(Some(entries));
        }
        let reductions = self.reductions(&systems)?;
        if let Some((dimension, stratum)) = largest_locus(&reductions, &systems) {
            return refuse_if_infinite(surface, stratum, dimension, &self.place, primes, self.work).map(|()| None);
        }
        let survey = lucky!(self.survey(reductions, Vec::new(), primes)?);
        let complete =
            if is_closed { self.is_all_projective(&survey, primes)? } else { self.is_all_affine(&survey, primes)? };
        Ok(complete.then_some(survey.entries))
    }

    /// With the high powers of a variable that divide an equation lowered. `None` unless there are such, and a small exact basis shows that no point is missing.
    fn census_without_high_powers(&mut self, systems: &[System], primes: &mut Primes) -> Result<Option<Vec<Entry>>> {
        let lowered: Vec<_> = systems.iter().map(System::without_high_powers).collect();
        if lowered.iter().all(Option::is_none) {
            return Ok(None);
        }
        let systems: Vec<_> =
            lowered.into_iter().zip(systems).map(|(new, old)| new.unwrap_or_else(|| old.clone())).collect();
        let reductions = self.reductions(&systems)?;
        if largest_locus(&reductions, &systems).is_some() {
            return Ok(None);
        }
        let entries = lucky!(self.survey(reductions, Vec::new(), primes)?).entries;
        for system in &systems {
            let sets = entries.iter().map(|entry| &entry.set).filter(|set| set.stratum == system.unknowns);
            let found = sets.map(|set| set.conjugates.degree()).sum();
            if system.exact_extent(found, BASIS_FOR_CENSUS, self.work.limits)? != Some(Extent::Finite(found)) {
                return Ok(None);
            }
        }
        Ok(Some(entries))
    }

    /// `None` unless the input is a large plane curve, and its discriminant shows the points.
    fn census_of_large_curve(&mut self, systems: &[System], primes: &mut Primes) -> Result<Option<Vec<Entry>>> {
        let (affine, far) = systems.split_last().expect("there is a stratum");
        let solution = existing!(large::solve(self.surface, affine, primes, self.work)?);
        let found = lucky!(locate(self.surface, (affine, solution), self.proof, primes, self.work)?);
        let (reductions, located) = (self.reductions(far)?, self.premises.rely_on(found.sets));
        if largest_locus(&reductions, far).is_some() {
            return Ok(None);
        }
        let entries = lucky!(self.survey(reductions, located, primes)?).entries;
        Ok(self.meets_polar_bound(&entries, primes)?.then_some(entries))
    }

    fn meets_polar_bound(&self, entries: &[Entry], primes: &mut Primes) -> Result<bool> {
        let sum = sum_over(entries, |facts| Some(facts.milnor_number? + facts.multiplicity - 1));
        Ok(polar_bound(self.surface, primes, self.work.limits)? == Some(sum))
    }

    fn systems(&self, strata: Range<usize>) -> Vec<System> {
        strata.map(|stratum| self.surface.stratum(stratum)).collect()
    }

    fn reductions<'s>(&self, systems: &'s [System]) -> Result<Vec<Zeros<'s>>> {
        self.work.report(Stage::Solving, 0, None);
        systems.iter().map(|system| Zeros::new(system, &self.place, self.work.limits)).collect()
    }

    /// Solves and examines the `reductions`, beside the points that are `located` already.
    fn survey(
        &mut self,
        reductions: Vec<Zeros>,
        mut located: Vec<Located>,
        primes: &mut Primes,
    ) -> Result<Option<Survey>> {
        let (mut lengths, mut counted_twice) = (Vec::new(), false);
        for reduction in reductions {
            let Zeros::Finite(mut model) = reduction else { continue };
            let solution = lucky!(solve(&mut model, primes, self.work)?);
            let found = lucky!(locate(self.surface, (model.system, solution), self.proof, primes, self.work)?);
            lengths.push((model.system.unknowns, model.length()));
            counted_twice = found.counted_twice;
            located.extend(self.premises.rely_on(found.sets));
        }
        let points: usize = located.iter().map(|located| located.set.count).sum();
        let (done, work) = (AtomicUsize::new(0), self.work.threaded_if(points >= MANY_POINTS));
        let examined = work.map(&located, |Located { set, .. }| {
            work.report(Stage::Classifying, done.fetch_add(1, Ordering::Relaxed), Some(located.len()));
            examine(self.surface, set, self.depth, self.proof, work.limits)
        })?;
        let entry = |(Located { set, value }, claim)| Entry { set, value, facts: self.premises.rely_on(claim) };
        let entries = located.into_iter().zip(examined).map(entry).collect();
        Ok(Some(Survey { entries, lengths, counted_twice }))
    }

    /// What the points add to the length of the equations.
    fn length_of(&mut self, entries: &[Entry]) -> Result<usize> {
        let (mut length, limits) = (0, self.work.limits);
        for Entry { set, facts, .. } in entries {
            let multiplicity = match facts.tjurina_number {
                _ if set.known_node => 1,
                _ if self.surface.question == Question::Critical => facts.milnor_number.unwrap_or(0),
                Some(tjurina_number) => tjurina_number,
                None => {
                    let claim = invariants_and_short_form(&set.germ(limits)?, self.proof, limits)?;
                    self.premises.rely_on(claim).0.tjurina_number()
                }
            };
            length += set.conjugates.degree() * multiplicity as usize;
        }
        Ok(length)
    }

    /// Whether a survey of all strata lacks no point.
    fn is_all_projective(&mut self, survey: &Survey, primes: &mut Primes) -> Result<bool> {
        let (surface, entries) = (self.surface, &survey.entries);
        let is_plain = |entry: &Entry| {
            entry.set.known_node || entry.facts.tjurina_number.is_some() && entry.set.stratum == surface.last
        };
        if surface.is_curve() && surface.degree() <= plucker::MAX_DEGREE && !entries.iter().all(is_plain) {
            return self.meets_polar_bound(entries, primes);
        }
        self.has_all_tjurina_numbers(survey)
    }

    fn has_all_tjurina_numbers(&mut self, survey: &Survey) -> Result<bool> {
        let mut bound = 0;
        for &(stratum, length) in &survey.lengths {
            bound += tjurina_bound(self.surface, stratum, length, &self.place, self.work.limits)?;
        }
        Ok(self.length_of(&survey.entries)? == bound)
    }

    /// The same for the last stratum alone, which can lose points to infinity modulo a prime.
    fn is_all_affine(&mut self, survey: &Survey, primes: &mut Primes) -> Result<bool> {
        let (surface, limits) = (self.surface, self.work.limits);
        if !self.has_all_tjurina_numbers(survey)? {
            return Ok(false);
        }
        let length = survey.lengths.first().map_or(0, |entry| entry.1);
        if self.premises.are_proved() {
            self.work.report(Stage::Proving, 0, None);
            if nothing_escapes(surface, &self.place, limits)? {
                return Ok(true);
            }
            let budget = if self.proof == Proof::Always { FAIR_BASIS } else { BASIS_FOR_CENSUS };
            if let Some(complete) = has_no_more_zeros(surface, length, budget, limits)? {
                return Ok(complete);
            }
        }
        if self.proof == Proof::Always {
            return Ok(self.accounts_for_infinity(primes)?
                || has_no_more_zeros(surface, length, u64::MAX, limits)? == Some(true));
        }
        let recount = |place: FieldImage| Zeros::length(&surface.stratum(surface.last), &place, limits);
        let agrees = survey.counted_twice || recount(FieldImage::draw(primes)?)? == Some(length);
        Ok(self.premises.rely_on(Claim::modulo_primes(agrees)))
    }

    /// Whether the closure has finitely many singular points at infinity, and the prime adds nothing to them.
    fn accounts_for_infinity(&mut self, primes: &mut Primes) -> Result<bool> {
        if self.surface.question == Question::Critical {
            return Ok(false);
        }
        let systems = self.systems(0..self.surface.last);
        let reductions = self.reductions(&systems)?;
        if largest_locus(&reductions, &systems).is_some() {
            return Ok(false);
        }
        let Some(survey) = self.survey(reductions, Vec::new(), primes)? else { return Ok(false) };
        self.has_all_tjurina_numbers(&survey)
    }
}

/// The highest positive dimension, and the first stratum that has it.
fn largest_locus(reductions: &[Zeros], systems: &[System]) -> Option<(usize, usize)> {
    let locus = |(reduction, system): (&Zeros, &System)| match reduction {
        Zeros::Infinite(dimension) => Some((*dimension, system.unknowns)),
        _ => None,
    };
    reductions.iter().zip(systems).rev().filter_map(locus).max_by_key(|locus| locus.0)
}
