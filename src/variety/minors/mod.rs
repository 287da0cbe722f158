//! The route for any number of equations, for a function on their zeros, and for loci of any dimension.
//!
//! The points are where the Jacobian matrix drops rank. Projective space is searched stratum by stratum: the `k`-th
//! holds the points whose last coordinate that is not zero is the `k`-th, and lies in the chart where that one is 1.
//!
//! With Lagrange's multipliers, a point that is a hypersurface in disguise becomes a point of a hypersurface. The genus
//! of a curve is that of a plane projection of the same degree.

mod complete;
mod components;
mod examine;
mod genus;
mod locus;

use std::sync::Arc;

use super::entry::{Component, Effort, Entry};
use super::hypersurface::not_isolated;
use super::problem::{Problem, Question, Space};
use super::set::PointSet;
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::ideal::{Equations, Flaw, gradient};
use crate::algebra::{Monomial, Multivariate, Polynomial, Univariate, Variables};
use crate::germ::at_point::{AlgebraicPoint, quotient};
use crate::sorting::Arrange;
use crate::{Claim, Error, ErrorKind, Premises, Result};

/// Reduced and of one dimension, unless the equations are as many as the codimension: that is then still to be seen.
pub struct Variety<'a> {
    /// Those of the model of a problem. They are homogeneous, if it is projective.
    equations: Equations<'a>,
    function: Option<Multivariate>,
    /// A polynomial with the field and the names of the coordinates. A last unknown may be none of them.
    whole: Arc<Polynomial>,
    space: Space,
    codimension: usize,
    effort: Effort<'a>,
    premises: Premises,
}

/// A part of the space, with the affine chart around it.
struct Stratum<'a> {
    /// So many first coordinates of the chart are free on it, and the others are 0.
    free: usize,
    /// The variety in the chart.
    chart: Equations<'a>,
    /// Its singular or critical points there.
    conditions: Equations<'a>,
}

/// The isolated points, and the components of the locus.
#[derive(Default)]
pub struct Found {
    pub entries: Vec<Entry>,
    pub locus: Vec<Component>,
    /// How many zeros of the conditions were no critical points, since the constraints are singular there.
    pub on_singular_constraints: usize,
}

impl<'a> Stratum<'a> {
    /// Some `equations` of the chart, on the stratum.
    fn restricted(&self, equations: &Equations<'a>) -> Equations<'a> {
        equations.replaced(self.free, equations.list.iter().map(|f| f.filtered(|m| m.as_slice().len() <= self.free)))
    }

    fn points(&self) -> Equations<'a> {
        self.restricted(&self.conditions)
    }
}

/// With the variable `k` set to 1. The later ones move up.
fn dehomogenized<'a>(equations: &Equations<'a>, k: usize) -> Equations<'a> {
    equations.reordered(&Vec::from_iter((0..equations.variables).filter(|&variable| variable != k)))
}

impl<'a> Variety<'a> {
    /// For a problem without parameters. A projective one must be homogeneous.
    pub fn new(problem: &Problem, effort: Effort<'a>) -> Result<Self> {
        let variety = Self::unchecked(problem, effort)?
            .ok_or_else(|| Error::invalid("the variety is empty: the equations have no common zero"))?;
        variety.check_reduced()?;
        Ok(variety)
    }

    /// The same for equations that are known to be sound. `None` if they have no zero.
    pub fn unchecked(problem: &Problem, effort: Effort<'a>) -> Result<Option<Self>> {
        let model = problem.model(effort.work.limits)?;
        let (equations, cone) = (model.variety().equations, usize::from(problem.space == Space::Projective));
        if equations.list.is_empty() && model.function.is_none() {
            return Err(Error::new(ErrorKind::Zero, "the polynomial is zero"));
        }
        let expected = equations.variables.checked_sub(equations.list.len()).filter(|&dimension| dimension >= cone);
        let is_hypersurface = equations.list.len() < 2 && equations.list.iter().all(|f| f.degree() > 0);
        let is_expected = expected.is_some()
            && (is_hypersurface || equations.likely_hilbert()?.map(|found| found.dimension) == expected);
        let dimension = if is_expected { expected } else { equations.hilbert()?.map(|found| found.dimension) };
        let codimension = equations.variables - existing!(dimension.filter(|&dimension| dimension >= cone));
        Ok(Some(Self {
            equations: equations.pruned(codimension, |others, f| others.holds(f, u64::MAX))?,
            function: model.function,
            whole: Arc::new(problem.first().clone()),
            space: problem.space,
            codimension,
            effort,
            premises: Premises::default(),
        }))
    }

    /// For a search at the origin, where the equations of the problem are known to have this `codimension`.
    pub fn local(problem: &Problem, codimension: usize, effort: Effort<'a>) -> Result<Self> {
        let model = problem.model(effort.work.limits)?;
        Ok(Self {
            equations: model.variety().equations,
            codimension: codimension + model.relations.equations.list.len(),
            function: model.function,
            whole: Arc::new(problem.first().clone()),
            space: Space::Affine,
            effort,
            premises: Premises::default(),
        })
    }

    pub fn codimension(&self) -> usize {
        self.codimension
    }

    fn check_reduced(&self) -> Result<()> {
        if self.equations.list.len() == self.codimension {
            return Ok(());
        }
        for (_, chart) in self.charts() {
            let flaw = match chart.hilbert()? {
                Some(own) if own.dimension == self.dimension() => chart.flaw(own.dimension)?,
                own => own.map(|_| Flaw::Mixed),
            };
            if let Some(flaw) = flaw {
                return Err(flaw.error("variety"));
            }
        }
        Ok(())
    }

    pub fn dimension(&self) -> usize {
        self.equations.variables - self.codimension - usize::from(self.space == Space::Projective)
    }

    pub fn conclude<T>(&self, value: T) -> Claim<T> {
        self.premises.conclude(value)
    }

    fn question(&self) -> Question {
        if self.function.is_some() { Question::Critical } else { Question::Singular }
    }

    /// Each with the number of free coordinates on its stratum, from the last.
    fn charts(&self) -> Vec<(usize, Equations<'a>)> {
        let count = self.equations.variables;
        match self.space {
            Space::Projective => (0..count).rev().map(|k| (k, dehomogenized(&self.equations, k))).collect(),
            Space::Affine => vec![(count, self.equations.clone())],
        }
    }

    /// Some `equations` of the whole space, in the chart of a stratum.
    fn in_chart(&self, equations: &Equations<'a>, free: usize) -> Equations<'a> {
        if self.space == Space::Projective { dehomogenized(equations, free) } else { equations.clone() }
    }

    /// Those among the `charts` whose stratum may meet the variety.
    fn strata_of(&self, charts: Vec<(usize, Equations<'a>)>) -> Result<Vec<Stratum<'a>>> {
        let stratum = |(free, chart): (usize, Equations<'a>)| {
            let mut stratum = Stratum { free, conditions: chart.clone(), chart };
            // A constant among the equations saves the minors.
            if stratum.points().list.iter().all(|f| f.degree() > 0) {
                let mut matrix = stratum.chart.jacobian(stratum.chart.variables);
                matrix.extend(self.function.iter().map(|f| gradient(f, stratum.chart.variables)));
                stratum.conditions =
                    stratum.chart.where_rank_drops(matrix, self.codimension + usize::from(self.function.is_some()))?;
            }
            Ok(stratum)
        };
        charts.into_iter().map(stratum).collect()
    }

    /// The dimension of the points on some `strata`: as primes have it, or `exactly`.
    fn locus_dimension(strata: &[Stratum], exactly: bool) -> Result<usize> {
        let mut highest = 0;
        for points in strata.iter().map(Stratum::points) {
            let found = if exactly { points.hilbert()? } else { points.likely_hilbert()? };
            highest = highest.max(found.map_or(0, |found| found.dimension));
        }
        Ok(highest)
    }

    /// That dimension. If it is positive, this fails with a proof, unless a locus is `allowed` and the variety is reduced.
    fn checked_locus_dimension(&self, strata: &[Stratum], allowed: bool) -> Result<usize> {
        let is_flawed = |own: usize| {
            own > 0
                && own == self.dimension()
                && self.function.is_none()
                && self.equations.list.len() > 1 + self.hidden()
        };
        let likely = Self::locus_dimension(strata, false)?;
        if likely == 0 || allowed && !is_flawed(likely) {
            return Ok(likely);
        }
        let is_confirmed = strata[0].points().reach_dimension(likely)?;
        match if is_confirmed { likely } else { Self::locus_dimension(strata, true)? } {
            own if is_flawed(own) => Err(Flaw::NotReduced.error("variety")),
            own @ 1.. if !allowed => Err(not_isolated(self.question(), own)),
            own => Ok(own),
        }
    }

    /// How many last unknowns are no coordinates.
    fn hidden(&self) -> usize {
        self.equations.variables - self.whole.variable_count()
    }

    /// The points, and `with_locus` the components of positive dimension too.
    ///
    /// With `only_locus` it is `None` if there is no such component, as the fast route is then better.
    pub fn search(&mut self, with_locus: bool, only_locus: bool) -> Result<Option<Found>> {
        let mut strata = self.strata_of(self.charts())?;
        let dimension = self.checked_locus_dimension(&strata, with_locus)?;
        let mut found = Found::default();
        if dimension > 0 {
            self.search_locus(&mut strata, dimension, &mut found)?;
        } else if only_locus {
            return Ok(None);
        } else {
            let mut length = 0;
            for stratum in &strata {
                let sets = stratum.points().zeros(self.effort.proof, self.effort.work)?;
                for set in self.premises.rely_on(sets) {
                    length += self.record(set, stratum, &mut found)?;
                }
            }
            self.check_length(&strata, length)?;
        }
        found.entries.arrange_by_key(|entry| entry.set.sort_key());
        Ok(Some(found))
    }

    /// The origin, if it is a singular point, or a critical one at which the constraints are smooth.
    pub fn search_origin(&mut self) -> Result<Vec<Entry>> {
        if self.equations.list.len() < self.codimension {
            return Err(Error::not_isolated("an equation is zero"));
        }
        let (stratum, mut found) = (self.strata_of(self.charts())?.swap_remove(0), Found::default());
        let origin = (0..self.whole.variable_count()).map(Multivariate::variable);
        let jets = stratum
            .conditions
            .list
            .iter()
            .map(|f| f.filtered(|m| m.split_at(self.whole.variable_count()).0.degree() == 0));
        for set in stratum.conditions.replaced(stratum.free, jets.chain(origin)).exact_zeros(self.effort.work)? {
            self.record(set, &stratum, &mut found)?;
        }
        Ok(found.entries)
    }

    /// For a projective curve: its singular points where the last coordinate is 0.
    pub fn search_at_infinity(&mut self) -> Result<Vec<Entry>> {
        let mut found = Found::default();
        for stratum in self.strata_of(self.charts().split_off(1))? {
            for set in stratum.points().exact_zeros(self.effort.work)? {
                self.record(set, &stratum, &mut found)?;
            }
        }
        found.entries.arrange_by_key(|entry| entry.set.sort_key());
        Ok(found.entries)
    }

    /// Examines a `set` of a stratum, and returns what it adds to the length of the conditions.
    fn record(&mut self, mut set: Conjugates, stratum: &Stratum<'a>, found: &mut Found) -> Result<u64> {
        let Stratum { free, chart, conditions } = stratum;
        let count = set.degree() / chart.field.numbers().degree();
        let function = self.function.clone();
        let Some((mut facts, length)) = self.examine(chart, function.as_ref(), &set, *free)? else {
            found.on_singular_constraints += count;
            return Ok(count as u64 * self.local_length(conditions, &set)?);
        };
        let value = function.map(|f| critical_value(&chart.polynomial(&f), &set, chart)).transpose()?;
        let shown = chart.variables - self.hidden();
        facts.real.iter_mut().for_each(|real| real.coordinates.truncate(shown));
        set.numerators.drain(shown.min(*free)..*free);
        let equation = match self.space {
            Space::Affine => Arc::clone(&self.whole),
            Space::Projective => {
                let mut names = self.whole.variable_names();
                names.remove(*free);
                Arc::new(Polynomial::of_numbers(&chart.field, Variables::Named(names.into()), &chart.list[0]))
            }
        };
        found.entries.push(Entry {
            set: PointSet::new(&self.whole, (shown.min(*free), &equation), set, false),
            value,
            facts,
        });
        Ok(count as u64 * length)
    }
}

/// The value of `f` at an affine `set`, times the denominator of its coordinates.
fn critical_value(f: &Polynomial, set: &Conjugates, chart: &Equations) -> Result<Univariate> {
    let point = AlgebraicPoint::of(set, chart.variables, chart.variables, &chart.field, "a");
    let denominator = quotient(&point.denominator, &Univariate::from_integers([1]), &point.field, chart.limits)?;
    Ok(point.field.in_generator(&(point.value_of(f, chart.limits)? * denominator)))
}
