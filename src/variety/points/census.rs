//! Finds the points of all strata, examines them, and shows that none is missing. An unlucky prime starts it anew.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::complete::{has_no_more_zeros, nothing_escapes, tjurina_bound};
use super::hypersurface::{Ambient, Hypersurface};
use super::locate::{Located, locate};
use super::locus::refuse_if_infinite;
use super::plucker::{self, polar_bound};
use super::set::PointSet;
use crate::algebra::ideal::solver::{Extent, FieldImage, Stage, System, Work, Zeros};
use crate::algebra::{Primes, Univariate};
use crate::germ::at_point::{Facts, describe};
use crate::germ::curve::curve_invariants;
use crate::germ::local::invariants_and_short_form;
use crate::{Arrange, Claim, Error, Limits, Premises, Proof, Result};

/// So many primes in a row are not unlucky.
const MAX_ATTEMPTS: usize = 12;
/// Products of machine words for a Gröbner basis over Q: where no proof is asked for, and before other ways are tried.
const CHEAP_BASIS: u64 = 200_000;
const FAIR_BASIS: u64 = 20_000_000;
/// Sets are worth threads from so many points on.
const MANY_POINTS: usize = 40;

/// How much is found out about the points.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// For a curve: only what its genus needs.
    Counted,
    /// All, except at infinity of an affine curve.
    Classified,
}

#[derive(Clone, Copy, Debug)]
pub struct CurveNumbers {
    pub multiplicity: u64,
    pub milnor_number: u64,
    pub delta: u64,
    pub branches: u64,
}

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
        }
        let reductions = self.reductions(&systems)?;
        if let Some((dimension, stratum)) = largest_locus(&reductions, &systems) {
            return refuse_if_infinite(surface, stratum, dimension, &self.place, primes, self.work).map(|()| None);
        }
        let survey = lucky!(self.survey(reductions, primes)?);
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
        let census = lucky!(self.survey(reductions, primes)?).census;
        for system in &systems {
            let sets = census.entries.iter().map(|entry| &entry.set).filter(|set| set.stratum == system.unknowns);
            let found = sets.map(|set| set.conjugates.degree()).sum();
            if system.exact_extent(found, CHEAP_BASIS, self.work.limits)? != Some(Extent::Finite(found)) {
                return Ok(None);
            }
        }
        Ok(Some(census))
    }

    fn systems(&self, strata: Range<usize>) -> Vec<System> {
        strata.map(|stratum| self.surface.stratum(stratum)).collect()
    }

    fn reductions<'a>(&self, systems: &'a [System]) -> Result<Vec<Zeros<'a>>> {
        self.work.report(Stage::Solving, 0, None);
        systems.iter().map(|system| Zeros::new(system, &self.place, self.work.limits)).collect()
    }

    fn survey(&mut self, reductions: Vec<Zeros>, primes: &mut Primes) -> Result<Option<Survey>> {
        let (mut located, mut lengths, mut counted_twice) = (Vec::new(), Vec::new(), false);
        for reduction in reductions {
            let Zeros::Finite(mut model) = reduction else { continue };
            let found = lucky!(locate(self.surface, &mut model, self.proof, primes, self.work)?);
            lengths.push((model.system.unknowns, model.length()));
            counted_twice = found.counted_twice;
            located.extend(self.premises.rely_on(found.sets));
        }
        let points: usize = located.iter().map(|located| located.set.count).sum();
        let (done, work) = (AtomicUsize::new(0), self.work.threaded_if(points >= MANY_POINTS));
        let examined = work.map(&located, |Located { set, .. }| {
            work.report(Stage::Classifying, done.fetch_add(1, Ordering::Relaxed), Some(located.len()));
            self.examine(set)
        })?;
        let entry = |(Located { set, value }, claim)| {
            let (facts, curve) = self.premises.rely_on(claim);
            Entry { set, value, facts, curve }
        };
        let entries = located.into_iter().zip(examined).map(entry).collect();
        Ok(Some(Survey { census: Census { entries }, lengths, counted_twice }))
    }

    fn examine(&self, set: &PointSet) -> Result<Claim<(Option<Facts>, Option<CurveNumbers>)>> {
        let is_listed = set.stratum == self.surface.last || self.surface.reading == Ambient::Projective;
        if self.surface.is_curve() && (self.depth == Depth::Counted || !is_listed) {
            return Ok(Claim::proved((None, Some(curve_numbers(set, self.work.limits)?))));
        }
        Ok(describe(&set.chart, &set.point, set.known_node, self.surface.pairs, self.proof, self.work.limits)?.map(
            |facts| {
                let (multiplicity, milnor_number) = (facts.multiplicity, facts.milnor_number.unwrap_or(0));
                let numbers = |(delta, branches)| CurveNumbers { multiplicity, milnor_number, delta, branches };
                let curve = facts.delta.zip(facts.branches).map(numbers);
                (Some(facts), curve)
            },
        ))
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
            let sum = census.sum(|numbers| numbers.milnor_number + numbers.multiplicity - 1);
            return Ok(polar_bound(surface, primes, self.work.limits)? == Some(sum));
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
        let Some(survey) = self.survey(reductions, primes)? else { return Ok(false) };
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

fn curve_numbers(set: &PointSet, limits: &Limits) -> Result<CurveNumbers> {
    if set.known_node {
        return Ok(CurveNumbers { multiplicity: 2, milnor_number: 1, delta: 1, branches: 2 });
    }
    let germ = set.germ(limits)?;
    let (curve, multiplicity) = (curve_invariants(&germ, limits)?, germ.degrees().next().unwrap_or(0));
    Ok(CurveNumbers {
        multiplicity,
        milnor_number: curve.milnor_number(),
        delta: curve.delta(),
        branches: curve.branches(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::Prime;

    /// Count and Milnor number of each set, if `P` and `Q` are the first two primes that are used.
    fn sets(text: &str, reading: Ambient, proof: Proof) -> Result<Vec<(usize, u64)>> {
        let [p, q] = [0, 1].map(|index| Prime::large().nth(index).unwrap().0);
        let f = text.replace('P', &p.to_string()).replace('Q', &q.to_string()).parse()?;
        let work = Work { limits: &Limits::new().with_first_primes(&[p, q]), threads: false, progress: None };
        let census = Census::take(&Hypersurface::new(&f, reading)?, Depth::Classified, proof, work)?.publish().0;
        let listed =
            census.entries.iter().filter_map(|entry| Some((entry.set.count, entry.facts.as_ref()?.milnor_number?)));
        Ok(listed.collect())
    }

    #[test]
    fn unlucky_primes_change_no_answer() {
        type Sets = &'static [(usize, u64)];
        let cases: [(&str, Ambient, Sets); 10] = [
            // Points go to infinity.
            ("(P*x-1)^2+y^3", Ambient::Affine, &[(1, 2)]),
            ("(P*Q*x-1)^2+y^3+z^2", Ambient::Affine, &[(1, 2)]),
            ("x^2*(P*x-1)^2+y^2+z^2", Ambient::Affine, &[(1, 1), (1, 1)]),
            ("P*x^3-3*x^2+y^2", Ambient::Critical, &[(1, 1), (1, 1)]),
            // Points meet.
            ("y^2-x^2*(x-P*Q)^2", Ambient::Affine, &[(1, 1), (1, 1)]),
            ("y^2+z^2-(x^2-P)^2", Ambient::Affine, &[(2, 1)]),
            // Points appear, or get worse.
            ("y^2*z-x^3-P*Q*z^3", Ambient::Projective, &[]),
            ("x*y*w+z^3+P*z^2*w+x^3+y^3", Ambient::Projective, &[(1, 1)]),
            // The locus becomes a curve, or the whole plane.
            ("y^2+P*x^3", Ambient::Affine, &[(1, 2)]),
            ("P*Q*(x^2+y^2+z^3)", Ambient::Affine, &[(1, 2)]),
        ];
        for (text, reading, expected) in cases {
            for proof in [Proof::WhereCheap, Proof::Always] {
                assert_eq!(sets(text, reading, proof).as_deref(), Ok(expected), "{text}");
            }
        }
    }

    #[test]
    fn a_curve_of_singular_points_is_found_although_a_prime_loses_it() {
        for text in ["(P*x-1)^2*y", "(P*x-1)^2+y^2+z-z"] {
            let error = sets(text, Ambient::Affine, Proof::WhereCheap).unwrap_err();
            assert_eq!(error.kind(), crate::ErrorKind::NotIsolated, "{text}");
        }
    }
}
