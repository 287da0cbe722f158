//! Finds the points of all strata, examines them, and shows that none is missing. An unlucky prime starts it anew.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::complete::{has_no_more_zeros, nothing_escapes, tjurina_bound};
use super::examine::{CurveNumbers, Depth, examine};
use super::finite::finite_sets;
use super::hypersurface::{Ambient, Hypersurface};
use super::large;
use super::locate::{Located, locate};
use super::locus::refuse_if_infinite;
use super::plucker::{self, polar_bound};
use super::set::PointSet;
use crate::algebra::ideal::solver::{Extent, FieldImage, Stage, System, Work, Zeros, solve};
use crate::algebra::{Primes, Univariate};
use crate::germ::at_point::Facts;
use crate::germ::local::invariants_and_short_form;
use crate::{Arrange, Claim, Error, Premises, Proof, Result};

/// So many primes in a row are not unlucky.
const MAX_ATTEMPTS: usize = 12;
/// Products of machine words for a Gröbner basis over Q: where no proof is asked for, and before other ways are tried.
const CHEAP_BASIS: u64 = 200_000;
const FAIR_BASIS: u64 = 20_000_000;
/// Sets are worth threads from so many points on.
const MANY_POINTS: usize = 40;

pub struct Entry {
    pub set: PointSet,
    pub value: Option<Univariate>,
    pub facts: Option<Facts>,
    pub curve: Option<CurveNumbers>,
}

pub struct Census {
    pub entries: Vec<Entry>,
}

impl Census {
    pub fn take(surface: &Hypersurface, depth: Depth, proof: Proof, work: Work) -> Result<Claim<Self>> {
        if surface.polynomial.field().is_finite() {
            return Self::over_finite_field(surface, depth, work).map(Claim::proved);
        }
        let primes = &mut surface.primes(work.limits);
        for _ in 0..MAX_ATTEMPTS {
            let place = FieldImage::draw(primes)?;
            let mut attempt = Attempt { surface, depth, proof, place, work, premises: Premises::default() };
            if let Some(mut census) = attempt.census(primes)? {
                census.entries.arrange_by_dear_key(|entry| entry.set.sort_key());
                return Ok(attempt.premises.conclude(census));
            }
        }
        Err(Error::internal("the singular points do not add up modulo any prime"))
    }

    fn over_finite_field(surface: &Hypersurface, depth: Depth, work: Work) -> Result<Self> {
        let entry = |set: &PointSet| {
            let (facts, curve) = examine(surface, set, depth, Proof::Always, work.limits)?.into_proved();
            let value = (surface.reading == Ambient::Critical).then(|| set.point.value_of(&set.chart, work.limits));
            Ok(Entry { set: set.clone(), value: value.transpose()?.map(|value| value.in_generator()), facts, curve })
        };
        let mut entries = finite_sets(surface, None, work.limits)?.iter().map(entry).collect::<Result<Vec<_>>>()?;
        entries.arrange_by_dear_key(|entry| entry.set.sort_key());
        Ok(Self { entries })
    }

    /// Over all points of a curve.
    pub fn sum(&self, term: impl Fn(CurveNumbers) -> u64) -> u64 {
        self.entries.iter().map(|entry| entry.set.count as u64 * entry.curve.map_or(0, &term)).sum()
    }

    pub fn genus(&self, curve: &Hypersurface) -> i64 {
        let degree = curve.degree() as i64;
        (degree - 1) * (degree - 2) / 2 - self.sum(|numbers| numbers.delta) as i64
    }
}

/// What some strata hold.
struct Survey {
    census: Census,
    /// Each stratum with the length of its equations modulo the prime.
    lengths: Vec<(usize, usize)>,
    counted_twice: bool,
}

/// The search from one first prime. Its steps give `None` if that or another prime was unlucky.
struct Attempt<'a> {
    surface: &'a Hypersurface,
    depth: Depth,
    proof: Proof,
    place: FieldImage,
    work: Work<'a>,
    premises: Premises,
}

impl Attempt<'_> {
    fn census(&mut self, primes: &mut Primes) -> Result<Option<Census>> {
        let surface = self.surface;
        let is_closed = surface.reading == Ambient::Projective || surface.is_curve();
        let systems = self.systems(if is_closed { 0 } else { surface.last }..surface.last + 1);
        if let Some(census) = self.census_without_high_powers(&systems, primes)? {
            return Ok(Some(census));
        } else if let Some(census) = self.census_of_large_curve(&systems, primes)? {
            return Ok(Some(census));
        }
        let reductions = self.reductions(&systems)?;
        if let Some((dimension, stratum)) = largest_locus(&reductions, &systems) {
            return refuse_if_infinite(surface, stratum, dimension, &self.place, primes, self.work).map(|()| None);
        }
        let survey = lucky!(self.survey(reductions, Vec::new(), primes)?);
        let complete =
            if is_closed { self.is_all_projective(&survey, primes)? } else { self.is_all_affine(&survey, primes)? };
        Ok(complete.then_some(survey.census))
    }

    /// `None` unless there are such powers, and a small exact basis shows that no point is missing.
    fn census_without_high_powers(&mut self, systems: &[System], primes: &mut Primes) -> Result<Option<Census>> {
        let lowered: Vec<_> = systems.iter().map(System::without_high_powers).collect();
        lucky!(lowered.iter().flatten().next());
        let systems: Vec<_> =
            lowered.into_iter().zip(systems).map(|(new, old)| new.unwrap_or_else(|| old.clone())).collect();
        let reductions = self.reductions(&systems)?;
        if largest_locus(&reductions, &systems).is_some() {
            return Ok(None);
        }
        let census = lucky!(self.survey(reductions, Vec::new(), primes)?).census;
        for system in &systems {
            let sets = census.entries.iter().map(|entry| &entry.set).filter(|set| set.stratum == system.unknowns);
            let found = sets.map(|set| set.conjugates.degree()).sum();
            if system.exact_extent(found, CHEAP_BASIS, self.work.limits)? != Some(Extent::Finite(found)) {
                return Ok(None);
            }
        }
        Ok(Some(census))
    }

    /// `None` unless it is one, and its discriminant shows the points.
    fn census_of_large_curve(&mut self, systems: &[System], primes: &mut Primes) -> Result<Option<Census>> {
        let (affine, far) = systems.split_last().expect("there is a stratum");
        let solution = lucky!(large::solve(self.surface, affine, primes, self.work)?);
        let found = lucky!(locate(self.surface, (affine, solution), self.proof, primes, self.work)?);
        let (reductions, located) = (self.reductions(far)?, self.premises.rely_on(found.sets));
        lucky!(largest_locus(&reductions, far).is_none().then_some(()));
        let census = lucky!(self.survey(reductions, located, primes)?).census;
        Ok(self.meets_polar_bound(&census, primes)?.then_some(census))
    }

    fn meets_polar_bound(&self, census: &Census, primes: &mut Primes) -> Result<bool> {
        let sum = census.sum(|numbers| numbers.milnor_number + numbers.multiplicity - 1);
        Ok(polar_bound(self.surface, primes, self.work.limits)? == Some(sum))
    }

    fn systems(&self, strata: Range<usize>) -> Vec<System> {
        strata.map(|stratum| self.surface.stratum(stratum)).collect()
    }

    fn reductions<'a>(&self, systems: &'a [System]) -> Result<Vec<Zeros<'a>>> {
        self.work.report(Stage::Solving, 0, None);
        systems.iter().map(|system| Zeros::new(system, &self.place, self.work.limits)).collect()
    }

    /// With the points that are `located` already.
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
        let entry = |(Located { set, value }, claim)| {
            let (facts, curve) = self.premises.rely_on(claim);
            Entry { set, value, facts, curve }
        };
        let entries = located.into_iter().zip(examined).map(entry).collect();
        Ok(Some(Survey { census: Census { entries }, lengths, counted_twice }))
    }

    /// What the points add to the length of the equations.
    fn length_of(&mut self, census: &Census) -> Result<usize> {
        let (mut length, limits) = (0, self.work.limits);
        for Entry { set, facts, .. } in &census.entries {
            let multiplicity = match facts {
                _ if set.known_node => 1,
                Some(facts) if self.surface.reading == Ambient::Critical => facts.milnor_number.unwrap_or(0),
                Some(facts) => facts.tjurina_number.unwrap_or(0),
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
        let (surface, census) = (self.surface, &survey.census);
        let is_plain =
            |entry: &Entry| entry.set.known_node || entry.facts.is_some() && entry.set.stratum == surface.last;
        if surface.is_curve() && surface.degree() <= plucker::MAX_DEGREE && !census.entries.iter().all(is_plain) {
            return self.meets_polar_bound(census, primes);
        }
        self.has_all_tjurina_numbers(survey)
    }

    fn has_all_tjurina_numbers(&mut self, survey: &Survey) -> Result<bool> {
        let mut bound = 0;
        for &(stratum, length) in &survey.lengths {
            bound += tjurina_bound(self.surface, stratum, length, &self.place, self.work.limits)?;
        }
        Ok(self.length_of(&survey.census)? == bound)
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
            let budget = if self.proof == Proof::Always { FAIR_BASIS } else { CHEAP_BASIS };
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
        if self.surface.reading == Ambient::Critical {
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
