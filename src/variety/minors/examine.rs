//! What is at one singular point of several equations, or at one critical point of a function on their zeros.

use super::Variety;
use crate::algebra::ideal::solver::{Conjugates, Evaluator, ExactCheck};
use crate::algebra::ideal::{Equations, Implicit, pivots};
use crate::algebra::{EXACT, Int, Multivariate, Number, Polynomial, Rat, Series, determinant, minors};
use crate::germ::at_point::{AlgebraicPoint, Facts, describe, germ_at, real_places};
use crate::germ::several::SpaceGerm;
use crate::{Error, Result};

/// A minor of the Jacobian matrix that is invertible at a point. Near it, its rows are coordinates.
struct Pivot {
    rows: Vec<usize>,
    columns: Vec<usize>,
    minor: Multivariate,
}

impl Variety<'_> {
    /// The facts of a `set`, and the length of the conditions at each of its points.
    /// The set has so many `known` coordinates, and the others are 0.
    ///
    /// `None` if there is a `function`, and its constraints are singular there.
    pub(super) fn examine(
        &mut self,
        chart: &Equations,
        function: Option<&Multivariate>,
        set: &Conjugates,
        known: usize,
    ) -> Result<Option<(Facts, u64)>> {
        let mut set = set.clone();
        set.numerators.splice(known..known, vec![Vec::new(); chart.variables - known]);
        let point = AlgebraicPoint::of(&set, chart.variables, chart.variables, &chart.field, "a");
        let Some(function) = function else { return self.singular_point(chart, &set, &point).map(Some) };
        let facts = existing!(self.critical_point(chart, function, &set, &point)?);
        let length = facts.milnor_number.unwrap_or(0);
        Ok(Some((facts, length)))
    }

    fn singular_point(&mut self, chart: &Equations, set: &Conjugates, point: &AlgebraicPoint) -> Result<(Facts, u64)> {
        let (limits, is_finite) = (chart.limits, chart.field.is_finite());
        let with_length = |facts: Facts| {
            let length = facts.tjurina_number.unwrap_or(0);
            (facts, length)
        };
        if chart.list.len() == self.codimension
            && !is_finite
            && let Some(facts) = self.as_hypersurface(chart, set)?
        {
            return Ok(with_length(facts));
        }
        let moved = germs_at(chart, point)?;
        let germ = SpaceGerm::of(&moved, self.effort.proof, limits)?;
        let Some(hypersurface) = germ.hypersurface() else {
            let facts = self.premises.rely_on(germ.facts(germ.dimension == 1)?);
            let real = real_places(&chart.polynomial(&chart.list[0]), point, limits)?;
            // Over a finite field no length is compared.
            let length = if is_finite { 0 } else { germ.singular_length(&mut self.premises)? };
            return Ok((Facts { real, ..facts }, length));
        };
        if is_finite {
            let mut facts = Facts::of_finite_germ(&hypersurface.sufficient_jet(moved[0].variables())?, limits)?;
            // A unit changes the Milnor number, unless the characteristic is above it (Deligne).
            if self.codimension > 1 && facts.milnor_number.is_some_and(|mu| mu + 1 >= chart.field.characteristic()) {
                facts.milnor_number = None;
            }
            return Ok(with_length(facts));
        }
        let mut generators = Vec::new();
        for (f, own) in chart.list.iter().zip(&moved) {
            if Equations::of(std::slice::from_ref(own), limits)?
                .list
                .iter()
                .any(|own| germ.equations.list.contains(own))
            {
                generators.push(f.clone());
            }
        }
        let facts = self.as_hypersurface(&chart.replaced(chart.variables, generators), set)?;
        facts.map(with_length).ok_or_else(hidden_rank)
    }

    fn critical_point(
        &mut self,
        chart: &Equations,
        function: &Multivariate,
        set: &Conjugates,
        point: &AlgebraicPoint,
    ) -> Result<Option<Facts>> {
        let (limits, is_finite) = (chart.limits, chart.field.is_finite());
        if !is_finite && let Some(pivot) = invertible_minor(chart, self.codimension, set)? {
            return self.restriction(function, chart, &pivot, set)?.ok_or_else(hidden_rank).map(Some);
        }
        let moved = germ_at(&chart.polynomial(function), point, EXACT, limits)?;
        let constraints = Equations::of(&[germs_at(chart, point)?, vec![moved.clone()]].concat(), limits)?;
        let constraints = constraints.replaced(chart.variables, constraints.list[..chart.list.len()].to_vec());
        if pivots(&constraints).len() < self.codimension {
            return Ok(None);
        } else if !is_finite {
            return Err(hidden_rank());
        }
        let restricted = Implicit::restricting(&moved.to_numbers()?, &constraints).sufficient_jet(moved.variables())?;
        Facts::of_finite_germ(&restricted, limits).map(Some)
    }

    /// For a complete intersection whose Jacobian matrix is seen to lack just one in rank.
    /// It is the hypersurface of one equation within the smooth zeros of the others.
    fn as_hypersurface(&mut self, chart: &Equations, set: &Conjugates) -> Result<Option<Facts>> {
        let pivot = existing!(invertible_minor(chart, chart.list.len() - 1, set)?);
        let last = (0..chart.list.len()).find(|row| !pivot.rows.contains(row)).expect("one row is left");
        self.restriction(&chart.list[last], chart, &pivot, set)
    }

    /// The facts of `f` on the zeros of the rows of the `pivot`, where it is critical. They are those of Lagrange's
    /// function, whose multipliers follow by Cramer's rule. `None` if a prime was unlucky.
    fn restriction(
        &mut self,
        f: &Multivariate,
        chart: &Equations,
        pivot: &Pivot,
        set: &Conjugates,
    ) -> Result<Option<Facts>> {
        let (count, pairs, width, limits) = (chart.variables, pivot.rows.len(), set.numerators.len(), chart.limits);
        let slopes = |g: &Multivariate| Vec::from_iter(pivot.columns.iter().map(|&column| g.derivative(column)));
        let (mut lagrangian, mut set, mut relations) = (f.clone(), set.clone(), Vec::new());
        for (index, &row) in pivot.rows.iter().enumerate() {
            let matrix = Vec::from_iter(
                pivot.rows.iter().map(|&other| slopes(if other == row { f } else { &chart.list[other] })),
            );
            let numerator = determinant(&matrix, limits)?.scaled(&Number::integer(-1));
            let [above, below] = [&numerator, &pivot.minor].map(|g| chart.integral(g));
            let common = Rat::whole(above.denominator() * below.denominator());
            let [above, below] = [above, below].map(|part| part.scaled(&common));
            relations.push(Series::variable(width + index).times(&below, EXACT, limits)?.minus(&above));
            set = set.with_value_of(
                &Evaluator::new(&[above, below], width + index, count.div_ceil(2)),
                &Int::ONE,
                limits,
            )?;
            lagrangian =
                lagrangian.plus(&chart.list[row].times(&Multivariate::variable(count + index), EXACT, limits)?);
        }
        if pairs > 0 {
            let check = ExactCheck::new(&relations, width + pairs);
            self.premises.rely_on(lucky!(check.confirm(
                std::slice::from_ref(&set),
                self.effort.proof,
                self.effort.work
            )?));
        }
        // The generator of the field comes last.
        set.numerators[count..].rotate_left(width - count);
        let point = AlgebraicPoint::of(&set, count + pairs, count + pairs, &chart.field, "a");
        let whole = chart.widened(pairs).polynomial(&lagrangian);
        let mut facts = self.premises.rely_on(describe(&whole, &point, false, pairs, self.effort.proof, limits)?);
        facts.real.iter_mut().for_each(|real| real.coordinates.truncate(count));
        Ok(Some(facts))
    }
}

fn germs_at(chart: &Equations, point: &AlgebraicPoint) -> Result<Vec<Polynomial>> {
    chart.list.iter().map(|f| germ_at(&chart.polynomial(f), point, EXACT, chart.limits)).collect()
}

/// A minor of this `size` that is not zero at the `set` modulo a prime, and so not zero.
fn invertible_minor(chart: &Equations, size: usize, set: &Conjugates) -> Result<Option<Pivot>> {
    let points = set.reductions(&set.minimal, chart.limits)()?;
    for ([rows, columns], minor) in minors(&chart.jacobian(chart.variables), size, chart.limits)? {
        let evaluator = Evaluator::new(&[chart.integral(&minor)], set.numerators.len(), chart.variables.div_ceil(2));
        if !evaluator.at(&points.ring, &points.coordinates, chart.limits)?[0].is_empty() {
            return Ok(Some(Pivot { rows, columns, minor }));
        }
    }
    Ok(None)
}

fn hidden_rank() -> Error {
    Error::internal("a prime hides the rank of a Jacobian matrix")
}
