//! What is at one singular point of several equations.

use super::Variety;
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::solver::{Conjugates, Evaluator, ExactCheck};
use crate::algebra::{EXACT, Int, Multivariate, Number, Rat, Series};
use crate::germ::at_point::{AlgebraicPoint, Facts, describe, germ_at, real_places};
use crate::germ::several::SpaceGerm;
use crate::variety::points::Ambient;
use crate::{Error, Result};

impl Variety<'_> {
    /// With the length of the singular scheme there. The `set` has so many `known` coordinates, and the others are 0.
    pub(super) fn examine(&mut self, chart: &Equations, set: &Conjugates, known: usize) -> Result<(Facts, u64)> {
        let (limits, mut set) = (chart.limits, set.clone());
        set.numerators.splice(known..known, vec![Vec::new(); chart.variables - known]);
        let is_complete = self.equations.list.len() == self.codimension && !chart.field.is_finite();
        if let Some(facts) = is_complete.then(|| self.as_hypersurface(chart, &set)).transpose()?.flatten() {
            return Ok(self.with_length(facts));
        }
        let point = AlgebraicPoint::of(&set, chart.variables, chart.variables, &chart.field, "a");
        let moved = chart
            .list
            .iter()
            .map(|f| germ_at(&chart.polynomial(f), &point, EXACT, limits))
            .collect::<Result<Vec<_>>>()?;
        let germ = SpaceGerm::of(&moved, self.search.proof(), limits)?;
        if let Some(hypersurface) = germ.hypersurface().filter(|_| chart.field.is_finite()) {
            let facts = Facts::of_finite_germ(&hypersurface.sufficient_jet(moved[0].variables())?, limits)?;
            // A unit changes the Milnor number, so that only a given equation has one.
            return Ok(self
                .with_length(Facts { milnor_number: facts.milnor_number.filter(|_| self.codimension == 1), ..facts }));
        } else if germ.hypersurface().is_some() {
            let is_needed = |f| {
                Equations::of(std::slice::from_ref(f), limits)
                    .is_ok_and(|own| germ.equations.list.contains(&own.list[0]))
            };
            let generators = chart.list.iter().zip(&moved).filter(|pair| is_needed(pair.1)).map(|pair| pair.0.clone());
            let facts = self.as_hypersurface(&chart.replaced(chart.variables, generators), &set)?;
            return Ok(
                self.with_length(facts.ok_or_else(|| Error::internal("a prime hides the rank of a Jacobian matrix"))?)
            );
        }
        let facts = self.premises.rely_on(germ.facts(germ.dimension == 1)?);
        let real = real_places(&chart.polynomial(&chart.list[0]), &point, limits)?;
        Ok((Facts { real, ..facts }, germ.singular_length(&mut self.premises)?))
    }

    fn with_length(&self, facts: Facts) -> (Facts, u64) {
        let length = if self.ambient == Ambient::Critical { facts.milnor_number } else { facts.tjurina_number };
        (facts, length.unwrap_or(0))
    }

    /// For a complete intersection whose Jacobian matrix is seen to lack just one in rank. By Cramer's rule, some
    /// multipliers then give the point a place on the hypersurface of the sum of the equations times those.
    fn as_hypersurface(&mut self, chart: &Equations, set: &Conjugates) -> Result<Option<Facts>> {
        let (count, pairs, limits) = (chart.variables, chart.list.len() - 1, chart.limits);
        let (minors, width, points) =
            (chart.minors(pairs)?, set.numerators.len(), set.reductions(&set.minimal, limits)()?);
        let is_invertible = |minor: &Multivariate| -> Result<bool> {
            Ok(!Evaluator::new(&[chart.integral(minor)], width, count.div_ceil(2)).at(
                &points.ring,
                &points.coordinates,
                limits,
            )?[0]
                .is_empty())
        };
        let found =
            minors.iter().find_map(|entry| is_invertible(entry.1).map(|holds| holds.then_some(entry)).transpose());
        let ([rows, columns], pivot) = lucky!(found.transpose()?);
        let last = (0..=pairs).find(|row| !rows.contains(row)).expect("one row is left");
        let (mut lagrangian, mut set, mut relations) = (chart.list[last].clone(), set.clone(), Vec::new());
        for (index, &row) in rows.iter().enumerate() {
            let others = Vec::from_iter((0..=pairs).filter(|&other| other != row));
            let minor = minors.get(&[others, columns.clone()]).cloned().unwrap_or_else(Multivariate::zero);
            let [above, below] = [&minor.scaled(&Number::integer(if (row + last) % 2 == 0 { 1 } else { -1 })), pivot]
                .map(|f| chart.integral(f));
            let [above, below] = [(&above, &below), (&below, &above)]
                .map(|(own, other)| own.scaled(&Rat::whole(own.denominator() * other.denominator())));
            let multiplier = Series::variable(width + index);
            relations.push(multiplier.times(&below, EXACT, limits)?.minus(&above));
            set = set.with_value_of(
                &Evaluator::new(&[above, below], width + index, count.div_ceil(2)),
                &Int::ONE,
                limits,
            )?;
            lagrangian =
                lagrangian.plus(&chart.list[row].times(&Multivariate::variable(count + index), EXACT, limits)?);
        }
        let check = (pairs > 0).then(|| {
            ExactCheck::new(&relations, width + pairs).confirm(
                std::slice::from_ref(&set),
                self.search.proof(),
                self.search.work(limits),
            )
        });
        if let Some(claim) = check.transpose()? {
            self.premises.rely_on(lucky!(claim));
        }
        // The generator of the field comes last.
        set.numerators[count..].rotate_left(width - count);
        let point = AlgebraicPoint::of(&set, count + pairs, count + pairs, &chart.field, "a");
        let mut facts = self.premises.rely_on(describe(
            &chart.widened(pairs).polynomial(&lagrangian),
            &point,
            false,
            pairs,
            self.search.proof(),
            limits,
        )?);
        facts.real.iter_mut().for_each(|real| real.coordinates.truncate(count));
        Ok(Some(facts))
    }
}
