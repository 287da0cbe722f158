//! From the zeros modulo one prime to exact sets of conjugates. Each step guesses; `None` says that a prime was unlucky.

use super::System;
use super::conjugates::Conjugates;
use super::evaluate::Evaluator;
use super::image::{general_form, separates};
use super::model::Model;
use super::recognize::{Recognized, recognize_small_sets};
use super::rest::lift_rest;
use super::work::{Stage, Work};
use crate::algebra::{Int, Prime, Primes, Univariate};
use crate::{Error, Limits, Result};

/// The polynomial of more points could be neither lifted nor factored.
const MAX_POINTS: usize = 10_000;
/// Small sets are sought one by one if lifting all points together would take about so many multiplications.
const DEAR_LIFTING: usize = 40_000_000;
/// From so many points on, factoring their polynomial costs more than to seek small sets.
const MANY_POINTS: usize = 40;

#[derive(Default)]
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
    let known = match urgent || count >= MANY_POINTS {
        true => recognize_small_sets(system, &first, &general, count, urgent, work)?,
        false => Recognized::default(),
    };
    let (mut sets, mut counted_twice) = (Vec::new(), false);
    if known.sets.iter().map(Conjugates::degree).sum::<usize>() < count {
        let (pieces, primes_used) = lucky!(lift_rest(model, &known, first, &equations, primes, work)?);
        counted_twice = primes_used > 1;
        for piece in pieces {
            sets.extend(lucky!(split(piece, place.prime, work)?));
        }
    }
    sets.extend(known.sets);
    let sets = work.threaded_if(sets.len() > 100).map(&sets, |set| set.plain_if_short(limits))?;
    Ok(are_distinct_zeros(&sets, &equations, primes.draw()?, limits)?.then_some(Solution { sets, counted_twice }))
}

impl Solution {
    /// With some more zeros of the `system`, which were guessed in another way.
    pub fn and(mut self, more: Conjugates, system: &System, primes: &mut Primes, work: Work) -> Result<Option<Self>> {
        for set in lucky!(split(more, primes.draw()?, work)?) {
            self.sets.push(set.plain_if_short(work.limits)?);
        }
        let equations = Evaluator::new(&system.over_rationals(), system.width(), system.unknowns.div_ceil(2));
        Ok(are_distinct_zeros(&self.sets, &equations, primes.draw()?, work.limits)?.then_some(self))
    }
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
            Some(points) if points.are_zeros_of(equations, limits)? => parts.push(points),
            _ => return Ok(false),
        }
    }
    separates(&general_form(sets.first().map_or(0, |set| set.numerators.len()), prime), &parts, limits)
}
