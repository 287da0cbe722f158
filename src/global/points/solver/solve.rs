//! From the zeros modulo one prime to exact sets of conjugates. Each step guesses; `None` says that a prime was unlucky.

use super::conjugates::{Conjugates, Lifter};
use super::evaluate::Evaluator;
use super::image::{Image, Points, general_form, separates, separating_form};
use super::model::Model;
use super::primes::{Place, Primes};
use super::recognize::recognize_small_sets;
use super::work::{Stage, Work};
use crate::arith::{Int, Univariate};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::modular::Prime;
use crate::modular::groebner::ResidueRing;

/// The polynomial of more points could be neither lifted nor factored.
const MAX_POINTS: usize = 10_000;
/// Small sets are sought one by one if lifting all points together would take about so many multiplications.
const DEAR_LIFTING: usize = 40_000_000;
/// From so many points on, factoring their polynomial costs more than to seek small sets.
const MANY_POINTS: usize = 40;
/// Primes are worth a thread each from so many multiplications on.
const DEAR_PRIME: usize = 2_000_000;

pub struct Solution {
    /// Their points are proved to be distinct, and are zeros modulo a prime that had no part in finding them.
    pub sets: Vec<Conjugates>,
    /// Whether another prime than the first found as many zeros.
    pub counted_twice: bool,
}

pub fn solve(model: &mut Model, primes: &mut Primes, work: Work) -> Result<Option<Solution>> {
    let (system, place, limits) = (model.system, model.place.clone(), work.limits);
    let equations = Evaluator::new(&system.over_rationals(), system.width(), system.unknowns.div_ceil(2));
    let general = general_form(system.width(), place.prime);
    let first = lucky!(model.points(place.prime, place.roots[0], &general, limits)?);
    let count = first.count() * place.roots.len();
    if count > MAX_POINTS {
        return Err(Error::limit(format_args!("more than {MAX_POINTS} points")));
    }
    let urgent = model.work().saturating_mul(count / 8) > DEAR_LIFTING;
    let mut sets = match urgent || count >= MANY_POINTS {
        true => recognize_small_sets(system, &first, &general, count, urgent, work)?,
        false => Vec::new(),
    };
    let (missing, mut counted_twice) = (lucky!(count.checked_sub(sets.iter().map(Conjugates::degree).sum())), false);
    if missing > 0 {
        let mut rest = Rest { known: &sets, count: missing, form: Vec::new(), simple: model.length() == missing };
        let parts = lucky!(rest.points(model, &place, Some(first), limits)?);
        rest.form = lucky!(separating_form(&parts, limits)?);
        let (all, primes_used) = lucky!(rest.lift(model, &parts, &equations, primes, work)?);
        counted_twice = primes_used > 1;
        sets.extend(lucky!(split(all, place.prime, work)?));
    }
    let sets = work.threaded_if(sets.len() > 100).map(&sets, |set| set.plain_if_short(limits))?;
    Ok(are_distinct_zeros(&sets, &equations, primes.any()?, limits)?.then_some(Solution { sets, counted_twice }))
}

/// The zeros that are still to be found.
struct Rest<'a> {
    known: &'a [Conjugates],
    count: usize,
    /// It separates them.
    form: Vec<i64>,
    /// Whether they are all the zeros, and simple ones.
    simple: bool,
}

impl Rest<'_> {
    /// For each root of the field, by the values of the general form. All zeros for the `first` root may be at hand.
    fn points(
        &self,
        model: &Model,
        place: &Place,
        mut first: Option<Points>,
        limits: &Limits,
    ) -> Result<Option<Vec<Points>>> {
        let (prime, general) = (place.prime, general_form(model.system.width(), place.prime));
        let mut known = vec![1];
        for set in self.known {
            let values = lucky!(set.modulo(prime, limits)?).values_of(&general, limits)?;
            known = ResidueRing::full_product(prime, &values, &known);
        }
        let mut parts = Vec::new();
        for &root in &place.roots {
            let all = match first.take() {
                Some(points) => points,
                None => lucky!(model.points(prime, root, &general, limits)?),
            };
            parts.push(if self.known.is_empty() { all } else { all.without(&known, limits)? });
        }
        Ok(parts.iter().all(|part| part.count() * parts.len() == self.count).then_some(parts))
    }

    fn image_of(&self, parts: &[Points], limits: &Limits) -> Result<Option<Image>> {
        let images = parts.iter().map(|part| part.parametrized_by(&self.form, limits));
        Ok(images.collect::<Result<Vec<_>>>()?.into_iter().reduce(Image::union))
    }

    fn image(&self, model: &Model, place: &Place, limits: &Limits) -> Result<Option<Image>> {
        if !self.simple {
            return self.image_of(&lucky!(self.points(model, place, None, limits)?), limits);
        }
        let images = place.roots.iter().map(|&root| model.simple_image(place.prime, root, &self.form, limits));
        Ok(images.collect::<Result<Option<Vec<_>>>>()?.and_then(|images| images.into_iter().reduce(Image::union)))
    }

    /// All of them as one set, and the number of primes that it took.
    fn lift(
        &self,
        model: &mut Model,
        first: &[Points],
        equations: &Evaluator,
        primes: &mut Primes,
        work: Work,
    ) -> Result<Option<(Conjugates, usize)>> {
        let (limits, work) = (work.limits, work.threaded_if(model.work() > DEAR_PRIME));
        let mut images = vec![self.image_of(first, limits)?];
        let (mut lifter, mut failures) = (Lifter::new(self.count * (1 + self.form.len())), 0);
        if self.simple {
            model.restrict_to(&self.form, limits)?;
        }
        loop {
            for image in images {
                let Some(image) = image else {
                    failures += 1;
                    continue;
                };
                if let Some(fractions) = lifter.include(image.prime, &image.residues(), limits)? {
                    return Ok(Some((Conjugates::from_residues(&fractions, self.count), lifter.primes)));
                }
                // The trace of an unlucky prime may run smoothly modulo others, and give nonsense for ever.
                if lifter.primes % 256 == 32 && !is_plausible(image, equations, limits)? {
                    return Ok(None);
                }
            }
            if failures > lifter.primes {
                return Ok(None);
            }
            work.report(Stage::Lifting, lifter.primes, None);
            let places = (0..work.thread_count()).map(|_| primes.place(limits)).collect::<Result<Vec<_>>>()?;
            images = work.map(&places, |place| self.image(model, place, limits))?;
        }
    }
}

fn are_zeros(points: &Points, equations: &Evaluator, limits: &Limits) -> Result<bool> {
    Ok(equations.at(&points.ring, &points.coordinates, limits)?.iter().all(Vec::is_empty))
}

fn is_plausible(Image { prime, minimal, numerators }: Image, equations: &Evaluator, limits: &Limits) -> Result<bool> {
    let slope = prime.derivative(&minimal);
    let points = Points::of_fractions(ResidueRing::new(prime, minimal), &numerators, &slope, limits)?;
    points.map_or(Ok(false), |points| are_zeros(&points, equations, limits))
}

/// Into sets of conjugates. The points are apart modulo `prime`, unless they were guessed wrong.
fn split(all: Conjugates, prime: Prime, work: Work) -> Result<Option<Vec<Conjugates>>> {
    work.report(Stage::Factoring, 0, None);
    lucky!(all.modulo(prime, work.limits)?);
    let factors = Univariate::<Int>::from_integers(all.minimal.iter().cloned()).factor_squarefree(work.limits)?;
    if factors.len() == 1 {
        return Ok(Some(vec![all]));
    }
    let part = |factor: &Univariate| all.part(&factor.primitive_coefficients(), work.limits);
    Ok(work.threaded_if(all.degree() > 100).map(&factors, part)?.into_iter().collect())
}

/// Points that differ modulo a prime differ.
fn are_distinct_zeros(sets: &[Conjugates], equations: &Evaluator, prime: Prime, limits: &Limits) -> Result<bool> {
    let mut parts = Vec::new();
    for set in sets {
        match set.modulo(prime, limits)? {
            Some(points) if are_zeros(&points, equations, limits)? => parts.push(points),
            _ => return Ok(false),
        }
    }
    separates(&general_form(sets[0].numerators.len(), prime), &parts, limits)
}
