//! The equations of the points of all members together, whose lengths count something at those points.

use super::Members;
use crate::algebra::Number;
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::{Scheme, gradient};
use crate::algebra::{EXACT, Monomial, Multivariate, determinant, minors};
use crate::variety::problem::{Lagrangian, Problem, Question, Space, with_new_variables};
use crate::{Doubt, Premises, Result};

/// An affine family, or a chart of a projective one.
#[derive(Clone)]
pub struct Chart<'a> {
    pub problem: Problem,
    /// The number of coordinates that are free on its stratum. The later ones are 0 there.
    pub free: usize,
    /// Its singular or critical points. The first unknowns are the coordinates.
    pub points: Scheme<'a>,
    /// The function, or the one equation, with a multiplier for each constraint. Several equations have none.
    pub lagrangian: Option<Lagrangian<'a>>,
}

impl<'a> Members<'a> {
    /// The affine problems that cover the space, each with the number of free coordinates on its stratum.
    pub(super) fn charts(&self) -> Result<Vec<(Problem, usize)>> {
        let (problem, count) = (&self.problem, self.problem.variables());
        match problem.space {
            Space::Affine => Ok(vec![(problem.clone(), count)]),
            Space::Projective => (0..count).rev().map(|k| Ok((problem.chart(k)?, k))).collect(),
        }
    }

    pub(super) fn chart(&self, problem: Problem, free: usize, premises: &mut Premises) -> Result<Chart<'a>> {
        let model = problem.model(self.limits)?;
        let (variety, rank) = (model.variety(), self.codimension + model.relations.equations.list.len());
        let singular = || variety.with_rank_below(rank);
        let (points, lagrangian) = match &model.function {
            None => (singular()?, problem.has_one_polynomial().then(|| model.lagrangian()).transpose()?),
            Some(function)
                if !problem.equations.is_empty()
                    && !self.has_smooth_constraints(&singular()?, variety.equations.list.len() == rank)? =>
            {
                premises.assume(
                    Doubt::RandomChoice,
                    self.effort.proof,
                    "a combination of singular constraints is general",
                )?;
                let (points, lagrangian) = on_smooth_part(function, &variety, rank)?;
                (points, Some(lagrangian))
            }
            Some(_) => {
                let lagrangian = model.lagrangian()?;
                (lagrangian.critical_points(), Some(lagrangian))
            }
        };
        Ok(Chart { problem, free, points, lagrangian })
    }

    /// Whether the general constraints are a smooth complete intersection. One smooth member cannot show that, since a
    /// singular point may have left it. But Lagrange's function then has points that the census lacks, which only adds candidates.
    fn has_smooth_constraints(&self, singular: &Scheme, are_independent: bool) -> Result<bool> {
        let place = self.random_place(self.problem.parameters, u64::MAX)?;
        Ok(are_independent
            && (self.reach == super::Reach::Origin || place.fibre_of(singular)?.likely_hilbert()?.is_none()))
    }
}

/// The critical points where some random combinations of the constraints are independent, and their Lagrange function.
fn on_smooth_part<'a>(
    function: &Multivariate,
    variety: &Scheme<'a>,
    rank: usize,
) -> Result<(Scheme<'a>, Lagrangian<'a>)> {
    const ATTEMPT: u64 = 7;
    let (all, unknowns, limits) = (&variety.equations, variety.unknowns, variety.equations.limits);
    let mut chosen = all.clone();
    if all.list.len() > rank {
        let combination = |index: usize| all.combination(&all.list[index..], ATTEMPT);
        chosen = all.replaced(all.variables, (0..rank).map(combination).collect::<Result<Vec<_>>>()?);
    }
    let minor =
        all.combination(&Vec::from_iter(minors(&chosen.jacobian(unknowns), rank, limits)?.into_values()), ATTEMPT)?;
    let widened = |f: &Multivariate| with_new_variables(f, unknowns, 1);
    let inverse = widened(&minor).times(&Multivariate::variable(unknowns), EXACT, limits)?.minus(&Multivariate::one());
    let constraints = all.replaced(all.variables + 1, chosen.list.iter().map(widened).chain([inverse]));
    let lagrangian = Lagrangian::new(&widened(function), &Scheme { equations: constraints, unknowns: unknowns + 1 })?;
    let others = all.list.iter().map(|f| with_new_variables(f, unknowns, 1 + lagrangian.multipliers));
    Ok((lagrangian.critical_points().and(others), lagrangian))
}

impl<'a> Chart<'a> {
    /// The points on its stratum.
    pub fn stratum(&self) -> Scheme<'a> {
        self.on_stratum(&self.points)
    }

    fn on_stratum(&self, scheme: &Scheme<'a>) -> Scheme<'a> {
        scheme.and((self.free..self.problem.variables()).map(Multivariate::variable))
    }

    /// The same points in the unknowns of the Hessian, if there is one.
    pub fn stratum_with_multipliers(&self) -> Option<Scheme<'a>> {
        self.lagrangian.as_ref().map(|lagrangian| self.on_stratum(&self.with_multipliers(lagrangian)))
    }

    /// Of those points, it vanishes at all but the nodes.
    pub fn hessian(&self) -> Result<Option<Multivariate>> {
        determinant(&existing!(&self.lagrangian).hessian(), self.points.equations.limits).map(Some)
    }

    /// The points that are no nodes. As the Hessian spans the socle, the length is the sum of `mu - 1` for a function.
    pub fn degenerate(&self) -> Result<Option<Scheme<'a>>> {
        let lagrangian = existing!(&self.lagrangian);
        Ok(Some(self.with_multipliers(lagrangian).and(self.hessian()?)))
    }

    /// The points where the Hessian, or else the Jacobian matrix, has less than each rank.
    pub fn rank_strata(&self, codimension: usize) -> Result<Vec<Scheme<'a>>> {
        let (points, matrix, top) = match &self.lagrangian {
            Some(lagrangian) => (self.with_multipliers(lagrangian), lagrangian.hessian(), lagrangian.ring.unknowns),
            None => {
                let variety = self.problem.model(self.points.equations.limits)?.variety();
                (
                    self.points.clone(),
                    variety.equations.jacobian(variety.unknowns),
                    codimension + self.problem.angles.len(),
                )
            }
        };
        let stratum =
            |rank| Ok(Scheme { equations: points.equations.where_rank_drops(matrix.clone(), rank)?, ..points });
        (1..=top).map(stratum).collect()
    }

    fn with_multipliers(&self, lagrangian: &Lagrangian<'a>) -> Scheme<'a> {
        match self.problem.question() {
            Question::Critical => self.points.clone(),
            Question::Singular => lagrangian.critical_points().and([lagrangian.f.clone()]),
        }
    }

    /// For one equation: its singular points with the length `mu`. By Briançon and Skoda this power lies in the Jacobian ideal.
    pub fn milnor_scheme(&self) -> Result<Option<Scheme<'a>>> {
        let lagrangian = existing!(&self.lagrangian);
        let power = lagrangian.f.power(self.problem.variables() as u64, EXACT, self.points.equations.limits)?;
        Ok(Some(lagrangian.critical_points().and([power])))
    }

    /// For several equations: the points where all but one of them are dependent. Real types are those of that one.
    pub fn pivot_changes(&self) -> Result<Vec<Scheme<'a>>> {
        let variety = self.problem.model(self.points.equations.limits)?.variety();
        let change = |row: usize| {
            let mut matrix = variety.equations.jacobian(variety.unknowns);
            matrix.remove(row);
            let rank = matrix.len();
            Ok(Scheme { equations: self.points.equations.where_rank_drops(matrix, rank)?, ..self.points })
        };
        (0..variety.equations.list.len()).map(change).collect()
    }

    /// The `scheme` modulo a power of the maximal ideal of the origin.
    pub fn truncated(&self, scheme: &Scheme<'a>, order: u64) -> Scheme<'a> {
        let (count, all) = (self.problem.variables(), &scheme.equations);
        let jets = all.list.iter().map(|f| f.filtered(|monomial| monomial.split_at(count).0.degree() < order));
        let powers = monomials_of_degree(count, order).into_iter().map(Multivariate::monomial);
        Scheme { equations: all.replaced(all.variables, jets.chain(powers)), ..*scheme }
    }

    /// For an affine plane curve: the points whose tangent has the direction `(1, slope)`.
    pub fn polar(&self, slope: i64) -> Result<Scheme<'a>> {
        let f = self.problem.first().to_numbers()?;
        let [along_x, along_y] = <[Multivariate; 2]>::try_from(gradient(&f, 2)).expect("there are two variables");
        let polar = along_x.plus_multiple(&Number::integer(slope), &along_y);
        let equations = self.points.equations.replaced(2 + self.problem.parameters, [f, polar]);
        Ok(Scheme { equations, unknowns: 2 })
    }
}
