//! The answers about the germ of several equations.

use super::answer::{Answer, Style, UNPROVED};
use super::input::Input;
use super::request::{Request, Task};
use super::tree::{IfAny, Value, list, record};
use crate::germ::at_point::Facts;
use crate::germ::several::SpaceGerm;
use crate::{Error, Limits, Result};

struct NoHypersurface {
    task: Task,
    dimension: usize,
    facts: Facts,
    proved: bool,
}

/// `None` for a hypersurface in disguise, which then becomes the germ of the `input`.
pub fn answer(input: &mut Input, request: &Request, limits: &Limits) -> Result<Option<Box<dyn Answer>>> {
    let moved = |f: crate::Polynomial| input.point.as_ref().map_or(Ok(f.clone()), |point| f.at(point, limits));
    let germ =
        SpaceGerm::of(&input.equations().into_iter().map(moved).collect::<Result<Vec<_>>>()?, request.proof, limits)?;
    let Request {
        certificate,
        basis,
        unfolding,
        conductor,
        normalization,
        puiseux,
        spectrum,
        branches,
        topology,
        task,
        ..
    } = *request;
    if task == Task::Curve && germ.dimension != 1 {
        return Err(Error::invalid(format_args!("the germ is no curve: it has dimension {}", germ.dimension)));
    } else if germ.equations.list.len() > 1
        && (certificate || basis || unfolding || conductor || normalization || puiseux.is_some())
    {
        return Err(Error::invalid("an option that gives polynomials or series needs one equation"));
    } else if let Some(hypersurface) = germ.hypersurface() {
        input.moved = Some(hypersurface.sufficient_jet(input.f.variables())?);
        return Ok(None);
    }
    input.moved = None;
    let (needed, codimension) = (germ.equations.list.len(), germ.codimension());
    if spectrum || branches || topology || task == Task::Graph {
        return Err(Error::invalid(format_args!(
            "this needs a hypersurface, and the germ has embedding dimension {}",
            germ.embedding_dimension()
        )));
    } else if task == Task::Invariants && needed > codimension {
        let advice = if germ.dimension == 1 { "; `curve` takes it" } else { "" };
        return Err(Error::invalid(format_args!(
            "the germ is no complete intersection: it has codimension {codimension}, and needs {needed} equations{advice}"
        )));
    }
    let (facts, proved) = germ.facts(task == Task::Curve)?.publish();
    Ok(Some(Box::new(NoHypersurface { task, dimension: germ.dimension, facts, proved })))
}

/// Those that it has, such as `multiplicity 4, Milnor number 5`.
pub fn numbers(facts: &Facts) -> String {
    let is_hypersurface = facts.corank.is_some();
    let all = [
        ("embedding dimension", (!is_hypersurface).then_some(facts.embedding_dimension as u64)),
        ("multiplicity", Some(facts.multiplicity)),
        ("corank", facts.corank.map(|corank| corank as u64)),
        ("Milnor number", facts.milnor_number),
        ("Tjurina number", facts.tjurina_number),
        ("delta", facts.delta),
    ];
    let known = all.into_iter().filter_map(|(name, value)| Some(format!("{name} {}", value?)));
    Vec::from_iter(known.chain(facts.branches.map(|count| super::answer::counted(count, "branch", "branches"))))
        .join(", ")
}

impl Answer for NoHypersurface {
    fn tree(&self) -> Value {
        let facts = &self.facts;
        record! {
            dimension: self.dimension,
            embedding_dimension: facts.embedding_dimension,
            multiplicity: facts.multiplicity,
            milnor_number: facts.milnor_number,
            tjurina_number: facts.tjurina_number,
            delta: IfAny(facts.delta),
            branches: IfAny(facts.branches),
            rational_branches: IfAny(facts.rational_branches),
            complex_type: Value::Null,
            equations: IfAny(matches!(self.task, Task::Real | Task::Complex).then(|| list::<Value>([]))),
            proved: self.proved,
        }
    }

    fn lines(&self, _: Style) -> Vec<String> {
        let mut lines = vec![format!("dimension {}, {}", self.dimension, numbers(&self.facts))];
        lines.extend(
            matches!(self.task, Task::Real | Task::Complex)
                .then(|| "no hypersurface, so it has no normal form of Arnold's".into()),
        );
        lines.extend((!self.proved).then(|| UNPROVED.into()));
        lines
    }
}
