//! Finds equations of the critical locus through the origin: guessed modulo primes, confirmed exactly.
//!
//! Modulo a high power of the maximal ideal, the local algebra looks like the ring of that locus. A polynomial of low
//! degree that vanishes in it is likely to vanish on the locus.

use super::annihilator::annihilator;
use super::containment::{follows_from_few, follows_from_unmixed};
use crate::algebra::ideal::local::{Budget, Fibre, Ideal, Outcome, Places, Strategy, Table, is_sparse, standard_basis};
use crate::algebra::ideal::vanishing::Vanishing;
use crate::algebra::{Coefficient, EXACT, Exponents, Int, Monomial, Place, Polynomial, Remainders, Series};
use crate::{ErrorKind, Limits, Result};

/// The first guess is made at this degree.
const FIRST_DEGREE: u64 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Isolated,
    NotIsolated,
    Nothing,
}

/// Spends about `effort` products modulo a prime on a singular germ, whose constant term does not count.
/// The first primes of so many `earlier` searches may have been unlucky, and are left out.
pub fn search<R: Coefficient>(f: &Polynomial, effort: u64, earlier: usize, limits: &Limits) -> Result<Finding> {
    let attempt = || {
        let germ = f.jet::<Exponents, R>(EXACT)?.filtered(|monomial| monomial.degree() > 0);
        let ideal = Ideal::tjurina(&germ, f.variable_count());
        if is_sparse(f) {
            match standard_basis(&ideal, EXACT, Strategy::Mora, Budget::like(effort / 4), limits)? {
                Outcome::Finite(_) => return Ok(Finding::Isolated),
                Outcome::Unbounded => return Ok(Finding::NotIsolated),
                Outcome::OverBudget => {}
            }
        }
        let mut places = Places::of(f, limits);
        (0..earlier).try_for_each(|_| places.draw().map(drop))?;
        Hunt { ideal, degree: f.degree(), places, effort, spent: 0, limits }.run()
    };
    let finding: Result<Finding> = attempt();
    finding.or_else(|error| if error.kind() == ErrorKind::LimitReached { Ok(Finding::Nothing) } else { Err(error) })
}

struct Hunt<'a, R> {
    ideal: Ideal<R>,
    /// Of the germ; no equation needs more.
    degree: u64,
    places: Places<'a>,
    effort: u64,
    spent: u64,
    limits: &'a Limits,
}

impl<R: Coefficient> Hunt<'_, R> {
    fn run(&mut self) -> Result<Finding> {
        let Some(mut table) = Table::new(&self.ideal, self.places.draw()?) else { return Ok(Finding::Nothing) };
        let (mut next_size, mut failed) = (0, Vec::new());
        while table.work() + self.spent < self.effort {
            table.grow(self.limits)?;
            if table.is_complete() {
                return Ok(Finding::Isolated);
            }
            if table.degree() >= FIRST_DEGREE && table.basis().len() >= next_size {
                next_size = table.basis().len() * 3 / 2;
                let guess = self.stable_equations(&table)?;
                if !guess.is_empty() && guess != failed && self.lift_and_confirm(&guess, table.degree())? {
                    return Ok(Finding::NotIsolated);
                }
                failed = guess;
            }
        }
        Ok(Finding::Nothing)
    }

    /// Equations that the cut at the table's degree causes change with the power; those of the locus do not.
    fn stable_equations(&mut self, table: &Table) -> Result<Vec<Vanishing>> {
        let first = annihilator(table, table.degree() / 2, self.degree, &mut self.spent, self.limits)?;
        let degree = first.last().map_or(0, degree_of);
        let second = annihilator(table, table.degree() / 4, degree, &mut self.spent, self.limits)?;
        Ok(first.into_iter().zip(second).take_while(|(a, b)| a == b).map(|pair| pair.0).collect())
    }

    /// Lifts the equations one by one, as the first few may already be a proof.
    fn lift_and_confirm(&mut self, guess: &[Vanishing], precision: u64) -> Result<bool> {
        let (mut remainders, mut lifted) = (Vec::new(), Vec::<Series<Exponents, R>>::new());
        let (allowed, budget) = (self.spent + self.effort / 2, self.effort / 8);
        while self.spent < allowed && lifted.len() < guess.len() {
            let fibre = self.places.draw_fibre_or_place()?;
            let Some(images) = self.images(&fibre, guess, precision)? else { return Ok(false) };
            let coordinates = images.iter().map(|equation| fibre.coordinates(equation, self.limits));
            let Some(coordinates) = coordinates.collect::<Result<Option<Vec<_>>>>()? else {
                return Ok(self.spent < self.effort
                    && self.places.widen_fibres()
                    && self.lift_and_confirm(guess, precision)?);
            };
            if remainders.is_empty() {
                remainders.extend(coordinates.iter().map(|equation| Remainders::new(equation.len())));
            }
            for (known, new) in remainders.iter_mut().zip(coordinates).skip(lifted.len()) {
                known.include(fibre.prime, new)?;
            }
            let before = lifted.len();
            for (equation, known) in guess.iter().zip(&mut remainders).skip(before) {
                let Some((numerators, _)) = known.over_one_denominator(self.limits)? else { break };
                let values = self.places.elements(&numerators, numerators.len() / equation.len());
                lifted.push(Series::new(equation.iter().map(|term| term.0.clone()).zip(values).collect(), Int::ONE));
            }
            if lifted.len() > before && follows_from_few(&self.ideal, &lifted, budget, self.limits)? {
                return Ok(true);
            }
        }
        follows_from_unmixed(&self.ideal, &lifted, self.places.draw()?, budget, self.limits)
    }

    /// For each equation, its coefficients at each place; `None` if the equations have other terms there.
    fn images(&mut self, fibre: &Fibre, guess: &[Vanishing], precision: u64) -> Result<Option<Vec<Vec<Vec<u64>>>>> {
        let mut images = vec![Vec::new(); guess.len()];
        for place in fibre.places() {
            let Some(equations) = self.image(place, guess, precision)? else { return Ok(None) };
            images.iter_mut().zip(equations).for_each(|(known, new)| known.push(new));
        }
        Ok(Some(images))
    }

    fn image(&mut self, place: Place, guess: &[Vanishing], precision: u64) -> Result<Option<Vec<Vec<u64>>>> {
        let Some(mut table) = Table::new(&self.ideal, place) else { return Ok(None) };
        table.grow_to(precision, self.limits)?;
        self.spent += table.work();
        let degree = guess.last().map_or(0, degree_of);
        let mut found = annihilator(&table, precision / 4, degree, &mut self.spent, self.limits)?;
        found.truncate(guess.len());
        let same_terms =
            |(a, b): (&Vanishing, &Vanishing)| a.iter().map(|term| &term.0).eq(b.iter().map(|term| &term.0));
        let agrees = found.len() == guess.len() && found.iter().zip(guess).all(same_terms);
        Ok(agrees.then(|| found.iter().map(|equation| equation.iter().map(|term| term.1).collect()).collect()))
    }
}

fn degree_of(equation: &Vanishing) -> u64 {
    equation.last().map_or(0, |term| term.0.degree())
}
