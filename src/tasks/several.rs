//! The germs that are not given by one polynomial: several equations, a quotient, or a function with constraints.

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::invariants::{parameter_names, with_germ_first};
use super::request::{Request, Task};
use super::tree::{IfAny, Value, list, record};
use crate::algebra::ideal::{Equations, Implicit};
use crate::algebra::{EXACT, Exponents, Monomial, Multivariate, Polynomial, Variables};
use crate::germ::at_point::Facts;
use crate::germ::several::SpaceGerm;
use crate::variety::problem::Problem;
use crate::{Error, Limits, Premises, Result};

struct NoHypersurface {
    task: Task,
    dimension: usize,
    facts: Facts,
    /// Equations of which none follows from the others, and vectors to add to them that span a miniversal deformation.
    basis: Option<(Vec<Polynomial>, Vec<Vec<Polynomial>>)>,
    /// That deformation, with the names of its parameters.
    unfolding: Option<(Vec<Polynomial>, Vec<String>)>,
}

/// Gives the `input` one polynomial for its germ, if there is one. If not, the germ is returned.
pub fn reduce<'a>(input: &mut Input, request: &Request, limits: &'a Limits) -> Result<Option<SpaceGerm<'a>>> {
    let local = input.local();
    if input.stand_in.is_some() || local.is_plain() {
        return Ok(None);
    } else if local.function.is_some() || local.has_one_polynomial() {
        input.stand_in = Some(restricted(local, request, limits)?);
        return Ok(None);
    }
    let germ = SpaceGerm::of(&local.equations, request.proof, limits)?;
    if request.task == Task::Curve && germ.dimension != 1 {
        return Err(Error::invalid(format_args!("the germ is no curve: it has dimension {}", germ.dimension)));
    }
    let Some(hypersurface) = germ.hypersurface() else { return Ok(Some(germ)) };
    if germ.equations.list.len() > 1 && (request.conductor || request.normalization || request.puiseux.is_some()) {
        return Err(Error::invalid(
            "series, the conductor and the normalization are given in the plane of one equation, and this curve lies in a bent one",
        ));
    }
    input.stand_in =
        Some(hypersurface.sufficient_jet(local.first().variables())?.centred_at(local.first().centre().into()));
    Ok(None)
}

/// A sufficient jet of the first polynomial over the denominator, on the zeros of the constraints.
fn restricted(local: &Problem, request: &Request, limits: &Limits) -> Result<Polynomial> {
    let (first, count) = (local.first(), local.variables());
    let mut constraints = Equations { list: Vec::new(), variables: count, field: local.field().clone(), limits };
    if local.function.is_some() && !local.equations.is_empty() {
        let germ = SpaceGerm::of(&local.equations, request.proof, limits)?;
        if germ.embedding_dimension() > germ.dimension {
            return Err(Error::invalid(format_args!(
                "the constraints are singular at {}, so the function has no coordinates there",
                first.centre()
            )));
        } else if germ.dimension == 0 {
            return Err(Error::invalid("the constraints leave only the point itself"));
        }
        constraints = germ.equations;
    } else if local.function.is_none() {
        first.check_passes_through_origin()?;
    }
    let mut f = first.to_numbers()?;
    if let Some(denominator) = &local.denominator {
        // The quotient is one more variable. As the last one, it is solved for.
        let graph = denominator.to_numbers()?.times(&Multivariate::variable(count), EXACT, limits)?.minus(&f);
        (f, constraints) =
            (Multivariate::variable(count), constraints.replaced(count + 1, [graph]).and(constraints.list.clone()));
    }
    Ok(Implicit::restricting(&f, &constraints).sufficient_jet(first.variables())?.centred_at(first.centre().into()))
}

pub fn answer(germ: &SpaceGerm, input: &Input, request: &Request) -> Answered {
    let (task, needed, codimension) = (request.task, germ.equations.list.len(), germ.codimension());
    let Request { certificate, conductor, normalization, spectrum, branches, topology, charts, resolution, .. } =
        *request;
    if certificate
        || conductor
        || normalization
        || spectrum
        || branches
        || topology
        || charts
        || resolution
        || request.threshold
        || request.real && task == Task::Invariants
        || request.puiseux.is_some()
        || task.is_picture()
    {
        return Err(no_hypersurface(germ));
    } else if task == Task::Invariants && needed > codimension {
        let advice = if germ.dimension == 1 { "; `curve` takes it" } else { "" };
        return Err(Error::invalid(format_args!(
            "the germ is no complete intersection: it has codimension {codimension}, and needs {needed} equations{advice}"
        )));
    }
    let mut premises = Premises::default();
    let facts = premises.rely_on(germ.facts(task == Task::Curve)?);
    let mut answer = NoHypersurface { task, dimension: germ.dimension, facts, basis: None, unfolding: None };
    if task == Task::Invariants && (request.basis || request.unfolding) {
        let (basis, like) = (germ.tjurina_basis()?, input.first());
        let written = |g: &Multivariate| Polynomial::of_numbers(like.field(), like.variables().clone(), g);
        let vector = |(place, monomial): &(usize, Exponents)| {
            let entry = |row: usize| {
                if row == *place { Multivariate::monomial(monomial.clone()) } else { Multivariate::zero() }
            };
            Vec::from_iter((0..needed).map(|row| written(&entry(row))))
        };
        answer.basis = request
            .basis
            .then(|| (germ.equations.list.iter().map(written).collect(), basis.iter().map(vector).collect()));
        answer.unfolding = request.unfolding.then(|| unfolded(&germ.equations.list, &basis, like)).transpose()?;
    }
    answered(premises.conclude(answer))
}

pub fn no_hypersurface(germ: &SpaceGerm) -> Error {
    Error::invalid(format_args!(
        "this needs a hypersurface, and the germ has dimension {} and embedding dimension {}",
        germ.dimension,
        germ.embedding_dimension()
    ))
}

/// The `equations`, with a parameter times each monomial of the `basis` added at its place.
fn unfolded(
    equations: &[Multivariate],
    basis: &[(usize, Exponents)],
    like: &Polynomial,
) -> Result<(Vec<Polynomial>, Vec<String>)> {
    let (mut equations, parameters) = (equations.to_vec(), parameter_names(like, basis.len())?);
    for (parameter, (place, monomial)) in (like.variable_count()..).zip(basis) {
        equations[*place] =
            Multivariate::monomial(monomial.times(&Exponents::variable(parameter))).plus(&equations[*place]);
    }
    let names = Variables::Named([like.variable_names(), parameters.clone()].concat().into());
    Ok((equations.iter().map(|f| Polynomial::of_numbers(like.field(), names.clone(), f)).collect(), parameters))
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
            generators: IfAny(self.basis.as_ref().map(|basis| &basis.0[..])),
            tjurina_basis: IfAny(self.basis.as_ref().map(|basis| &basis.1[..])),
            unfolding: IfAny(self.unfolding.as_ref().map(|(all, names)| record! { equations: &all[..], parameters: &names[..] })),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let mut lines = vec![format!("dimension {}, {}", self.dimension, numbers(&self.facts))];
        lines.extend(
            matches!(self.task, Task::Real | Task::Complex)
                .then(|| "no hypersurface, so it has no normal form of Arnold's".into()),
        );
        if let Some((generators, vectors)) = &self.basis {
            let vectors = Vec::from_iter(vectors.iter().map(|vector| format!("({})", style.list(vector))));
            lines.push(format!("basis of the Tjurina module of ({}): {}", style.list(generators), vectors.join(", ")));
        }
        if let Some((equations, parameters)) = &self.unfolding {
            let equations =
                Vec::from_iter(equations.iter().map(|f| with_germ_first(f, f.variable_count() - parameters.len())));
            lines.push(format!("unfolding in {}: {}", style.list(parameters), style.list(&equations)));
        }
        lines
    }
}
