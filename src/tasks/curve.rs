//! The answer of `curve`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, known, milnor_phrase};
use super::input::{Input, Truncation};
use super::layout::{Block, Row, cell};
use super::request::Request;
use super::series::{self, Notation};
use super::topology::CurveTopology;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::Polynomial;
use crate::algebra::bivariate::bivariate;
use crate::germ::curve::{
    BranchSet, Branches, CurveInvariants, Detail, Growth, Normalization, PointBlowUp, RepeatedCurve, Tree, blow_ups,
    branch_tree, branches_with_tree, invariants_of, local_conductor, local_normalization,
};
use crate::germ::local::determinacy;
use crate::germ::puiseux::{Parametrization, curve_puiseux};
use crate::{Error, ErrorKind, Limits, Premises, Result};

/// So far an analytic germ is searched for a term that parts a branch from the axis `x = 0`.
const MAX_AXIS_ORDER: u64 = 50;

struct CurveFacts {
    invariants: CurveInvariants,
    branches: Option<Branches>,
    /// One for each set of branches, or none.
    parametrizations: Vec<Parametrization>,
    notation: Notation,
    conductor: Option<Vec<Polynomial>>,
    normalization: Option<Normalization>,
    topology: Option<CurveTopology>,
    charts: Option<Vec<PointBlowUp>>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    if let Some(abscissa) = &input.over {
        return series::places(&input.plane_curve("a series above a value of x", limits)?, abscissa, request, limits);
    }
    let f = input.germ();
    if request.charts && (input.truncation.is_some() || input.stand_in.is_some()) {
        return Err(Error::invalid("the charts are written for one polynomial, and this germ has only a jet"));
    }
    let is_topology_alone = request.topology
        && !(request.conductor || request.normalization || request.charts || request.puiseux.is_some());
    match of_reduced(input, request, limits) {
        Err(error) if error.kind() == ErrorKind::NotIsolated && is_topology_alone && input.stand_in.is_none() => {
            super::repeated::answer(RepeatedCurve::of(f, limits)?.ok_or(error)?, f, limits)
        }
        outcome => outcome,
    }
}

fn of_reduced(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let f = input.germ();
    let (listed, tree) = match (request.branches || request.topology) && request.puiseux.is_none() {
        true => branches_with_tree(f, limits).map(|(branches, tree)| (Some(branches), tree))?,
        false => (None, branch_tree(f, Detail::Counts, limits)?),
    };
    let invariants = invariants_of(f, &tree, limits)?;
    let (branches, parametrizations) = match request.puiseux {
        Some(order) => {
            let found = curve_puiseux(f, order, limits)?;
            (Some(found.branches().clone()), found.parametrizations().to_vec())
        }
        None => (listed, Vec::new()),
    };
    let mut premises = Premises::default();
    let topology = request.topology.then(|| CurveTopology::of(input, &tree, request, limits)).transpose()?;
    let topology = topology.map(|claim| premises.rely_on(claim));
    answered(premises.conclude(CurveFacts {
        topology,
        charts: request.charts.then(|| blow_ups(f, limits)).transpose()?,
        invariants,
        branches,
        parametrizations,
        notation: Notation::around(f, &input.point_of_germ()),
        conductor: request.conductor.then(|| local_conductor(f, limits)).transpose()?,
        normalization: request.normalization.then(|| local_normalization(f, limits)).transpose()?,
    }))
}

impl Answer for CurveFacts {
    fn tree(&self) -> Value {
        let sets = |branches: &Branches| {
            list((0..).zip(branches.sets()).map(|(index, set)| self.set_tree(set, self.parametrizations.get(index))))
        };
        let ring = |ring: &Normalization| record! { numerators: ring.numerators(), denominator: ring.denominator() };
        record! {
            milnor_number: known(self.invariants.milnor_number()),
            delta: self.invariants.delta(),
            branches: self.invariants.branches(),
            rational_branches: IfAny(self.invariants.rational_branches()),
            branch_sets: IfAny(self.branches.as_ref().map(sets)),
            intersections: IfAny(self.branches.as_ref().map(Branches::intersections)),
            blow_ups: IfAny(self.charts.as_deref().map(super::charts::tree)),
            conductor: IfAny(self.conductor.as_deref()),
            normalization: IfAny(self.normalization.as_ref().map(ring)),
        }
        .and(self.topology.as_ref().map_or(Value::Null, CurveTopology::tree))
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let branches = self.branches.iter().flat_map(|branches| self.branch_lines(branches, style));
        [self.numbers()].into_iter().chain(branches).chain(self.further_lines(style)).collect()
    }

    fn blocks(&self, _: &Input, style: Style) -> Vec<Block> {
        let table = self.branches.as_ref().and_then(|branches| self.branch_table(branches, style));
        Block::lines([self.numbers()]).chain(table).chain(Block::lines(self.further_lines(style))).collect()
    }

    fn parts(&self) -> Vec<&dyn Any> {
        let mut parts: Vec<&dyn Any> =
            vec![&self.invariants, &self.branches, &self.parametrizations, &self.normalization, &self.charts];
        parts.extend(self.topology.iter().flat_map(CurveTopology::parts));
        parts
    }

    fn is_decided_below(&self, degree: u64, input: &Input, limits: &Limits) -> Result<bool> {
        let (f, beyond) = (input.germ(), self.degrees_beyond_determinacy(input)?);
        let is_topological = beyond == 0 && self.topology.is_none();
        if self.charts.is_some() {
            Ok(false)
        } else if f.field().is_finite() {
            // The bound of Boubakri, Greuel and Markwig.
            Ok(self.invariants.milnor_number().saturating_mul(2).max(1).saturating_add(beyond) < degree)
        } else if is_topological && f.field().degree().is_some() && degree > 0 {
            let jet = bivariate(f)?.truncated(degree - 1);
            Ok(matches!(Tree::of_jet(&jet, f.field().numbers(), degree - 1, limits)?, Growth::Complete(_))
                || determinacy(f, limits)? < degree)
        } else {
            Ok(determinacy(f, limits)?.saturating_add(beyond) < degree)
        }
    }

    /// Terms `k` degrees above the determinacy are removed by a change that is the identity up to degree `k`.
    fn degrees_beyond_determinacy(&self, input: &Input) -> Result<u64> {
        if !input.is_multiple_of_x && self.parametrizations.iter().any(|series| series.x().is_zero()) {
            let Some(Truncation { order, .. }) = input.truncation else { return Ok(u64::MAX) };
            let cause = format_args!(
                "up to order {order} the first axis is a branch, but that is not proved; take its variable out as a factor"
            );
            return if order < MAX_AXIS_ORDER { Ok(2 * order) } else { Err(Error::limit(cause)) };
        }
        let series = self.parametrizations.iter().map(|series| series.order() + series.x().degree());
        let conductor = self.conductor.iter().map(|_| self.invariants.delta() + 1);
        let height = |ring: &Normalization| ring.numerators().iter().map(Polynomial::degree).max().unwrap_or(0);
        let normalization = self.normalization.iter().map(|ring| (ring.denominator().degree() + 1) * height(ring));
        Ok(series.chain(conductor).chain(normalization).max().unwrap_or(0))
    }
}

impl CurveFacts {
    fn set_tree(&self, set: &BranchSet, series: Option<&Parametrization>) -> Value {
        record! {
            count: set.count(),
            multiplicity: set.multiplicity(),
            characteristic_exponents: set.characteristic_exponents(),
            semigroup_generators: set.semigroup_generators(),
            delta: set.delta(),
            multiplicity_sequence: IfAny(self.topology.as_ref().map(|_| set.multiplicity_sequence())),
            puiseux_pairs: IfAny(self.topology.as_ref().map(|_| list(set.puiseux_pairs().into_iter().map(list)))),
            parametrization: IfAny(series.map(series::tree)),
        }
    }

    fn numbers(&self) -> String {
        let numbers = &self.invariants;
        format!(
            "{}, delta {}, branches {}{}",
            milnor_phrase(numbers.milnor_number()),
            numbers.delta(),
            numbers.branches(),
            numbers.rational_branches().map(|count| format!(", {count} of them rational")).unwrap_or_default()
        )
    }

    fn branch_lines(&self, branches: &Branches, style: Style) -> Vec<String> {
        let mut lines = Vec::new();
        for (index, (numbers, set)) in numbered(branches).enumerate() {
            lines.push(format!(
                "{} {numbers}: multiplicity {}, characteristic exponents ({}), semigroup <{}>, delta {}",
                if set.count() == 1 { "branch" } else { "conjugate branches" },
                set.multiplicity(),
                style.list(set.characteristic_exponents()),
                style.list(set.semigroup_generators()),
                set.delta()
            ));
            if let Some([sequence, pairs]) = self.sequence_and_pairs(set, style) {
                lines.push(format!("  multiplicity sequence {sequence}, Puiseux pairs {pairs}"));
            }
            lines.extend(
                self.parametrizations.get(index).map(|series| format!("  {}", self.notation.line(series, style))),
            );
        }
        lines
    }

    fn branch_table(&self, branches: &Branches, style: Style) -> Option<Block> {
        let row = |(index, (numbers, set)): (usize, (String, &BranchSet))| {
            let [sequence, pairs] = self.sequence_and_pairs(set, style).unwrap_or_default();
            Row::from([
                numbers,
                format!("({})", style.list(set.characteristic_exponents())),
                format!("<{}>", style.list(set.semigroup_generators())),
                cell(Some(set.delta())),
                sequence,
                pairs,
                self.parametrizations.get(index).map(|series| self.notation.line(series, style)).unwrap_or_default(),
            ])
        };
        let columns = ["branch", "exponents", "semigroup", "$\\delta$", "multiplicities", "Puiseux pairs", "series"];
        Block::table(&columns, numbered(branches).enumerate().map(row).collect())
    }

    /// The multiplicity sequence and the Puiseux pairs of a singular branch, if the topology is asked for.
    fn sequence_and_pairs(&self, set: &BranchSet, style: Style) -> Option<[String; 2]> {
        (self.topology.is_some() && set.multiplicity() > 1).then(|| {
            let pairs = Vec::from_iter(set.puiseux_pairs().iter().map(|pair| format!("({})", style.list(pair))));
            [format!("({})", style.list(&set.multiplicity_sequence())), pairs.join(", ")]
        })
    }

    /// What follows the branches.
    fn further_lines(&self, style: Style) -> Vec<String> {
        let mut lines = Vec::new();
        if let Some(branches) = &self.branches
            && self.invariants.branches() > 1
        {
            lines.push("intersection multiplicities:".into());
            lines.extend(branches.intersections().iter().map(|row| format!("  {}", style.list(row))));
        }
        lines.extend(self.topology.iter().flat_map(|topology| topology.lines(style)));
        lines.extend(self.charts.iter().flat_map(|steps| super::charts::lines(steps, style)));
        if let Some(conductor) = &self.conductor {
            lines.push(format!("conductor: <{}>", style.list(conductor)));
        }
        if let Some(ring) = &self.normalization {
            let (numerators, denominator) = (style.list(ring.numerators()), style.math(ring.denominator()));
            lines.push(format!("normalization: <{numerators}> / ({denominator})"));
        }
        lines
    }
}

/// Each set with the numbers of its branches, such as `2 to 3`.
fn numbered(branches: &Branches) -> impl Iterator<Item = (String, &BranchSet)> {
    branches.sets().iter().scan(0, |last, set| {
        let first = *last + 1;
        *last += set.count();
        Some((if first == *last { first.to_string() } else { format!("{first} to {last}") }, set))
    })
}
