//! Expands an analytic germ until its jet decides.

use std::cell::Cell;

use super::point::{Centre, coordinates, wrong_length};
use super::{Input, problem_of};
use crate::algebra::ideal::{Equations, Implicit, pivots};
use crate::algebra::{Field, Monomial, Multivariate, Polynomial, Variables};
use crate::germ::local::{determinacy_below, plainly_ends_below};
use crate::io::parse::{Reading, TaylorJet};
use crate::tasks::answer::Style;
use crate::tasks::request::Request;
use crate::variety::problem::Problem;
use crate::{Error, ErrorKind, Limits, Result};

const FIRST_ORDER: u64 = 5;
/// With more variables the jet of that order may be huge, so the Hessian is looked at first.
const FEW_VARIABLES: usize = 6;
const MAX_ORDER: u64 = 1000;
/// For all orders together: nanoseconds of expanding, and products modulo a prime. Each is about a second.
pub const EXPANSION_BUDGET: u64 = 1_200_000_000;
const TABLE_BUDGET: u64 = 400_000_000;
/// An order that the answer needs may cost so many times as much.
pub const NEEDED_ORDER_FACTOR: u64 = 50;

/// How far an analytic germ was expanded.
#[derive(Clone, Copy)]
pub struct Truncation {
    pub order: u64,
    /// At least the determinacy, and below the order.
    pub determinacy: u64,
}

/// Expands to the `wanted` order, or else to the first that is shown to suffice.
///
/// Which order suffices for a family shows only in its answer, so that gets the first one.
pub fn read(
    text: String,
    reading: Reading,
    variables: &Variables,
    field: &Field,
    request: &Request,
    wanted: Option<Truncation>,
    limits: &Limits,
) -> Result<Input> {
    let (count, point) = (
        variables.count() - reading.parameters.len(),
        Vec::from_iter(request.point.iter().flat_map(|list| coordinates(list))),
    );
    if request.point.is_some() && point.len() != count {
        return Err(wrong_length(&Vec::from_iter((0..count).map(|index| variables.name(index).into_owned()))));
    }
    let budget = Cell::new(EXPANSION_BUDGET * if wanted.is_some() { NEEDED_ORDER_FACTOR } else { 1 });
    let expanded = |order: u64| {
        of_jets(&text, reading.expand(&text, &point, field, order, &budget, limits)?, order, request, limits)
    };
    let for_family = Truncation { order: FIRST_ORDER, determinacy: 0 };
    if let Some(truncation) = wanted.or((!reading.parameters.is_empty()).then_some(for_family)) {
        return Ok(Input { truncation: Some(truncation), ..expanded(truncation.order)? });
    }
    let mut order = if count > FEW_VARIABLES { 3 } else { FIRST_ORDER };
    let (mut reached, mut table_budget) = (0, TABLE_BUDGET);
    while reached < MAX_ORDER && table_budget > 0 {
        match expanded(order).and_then(|input| Ok((determinacy_of(&input, order, &mut table_budget, limits)?, input))) {
            Ok((Some(determinacy), input)) => {
                return Ok(Input { truncation: Some(Truncation { order, determinacy }), ..input });
            }
            Ok((None, _)) => (reached, order) = (order, MAX_ORDER.min(order + (order / count.max(2) as u64).max(2))),
            Err(error) if error.kind() == ErrorKind::LimitReached && reached > 0 => break,
            Err(error) => return Err(error),
        }
    }
    Err(Error::limit(format_args!("no jet up to order {reached} is shown to settle the germ; it may not be isolated")))
}

fn of_jets(text: &str, found: TaylorJet, order: u64, request: &Request, limits: &Limits) -> Result<Input> {
    let TaylorJet { mut jets, value, point, factor, pole, cosine_order } = found;
    let centre = request.point.is_some().then(|| Centre::affine(point));
    if let Some(centre) = &centre {
        jets =
            jets.into_iter().map(|jet| jet.centred_at(format!("the point {}", centre.phrase(Style::PLAIN)))).collect();
    }
    let denominator = (pole.degree() > 0)
        .then(|| Polynomial::of_numbers(jets[0].field(), jets[0].variables().clone(), &Multivariate::monomial(pole)));
    // An equation whose jet is zero is still an equation.
    let function = request.is_critical().then(|| jets.remove(0));
    let mut input = Input::new(
        text.into(),
        Problem { function, equations: jets, denominator, ..problem_of(vec![value.clone()], request) },
    );
    if input.problem.parameters == 0 && !input.problem.has_one_polynomial() {
        input.stand_in = within_smooth_germ(&input.problem, order, limits)?;
    }
    input.is_multiple_of_x = factor.exponent(0) > 0 && input.problem.has_one_polynomial();
    input.value = (request.is_critical() && input.problem.parameters == 0).then_some(value);
    input.centre = centre;
    input.name_cosine(cosine_order);
    Ok(input)
}

/// The jet of the function on its constraints, or of one equation on the smooth zeros of the others.
fn within_smooth_germ(jets: &Problem, order: u64, limits: &Limits) -> Result<Option<Polynomial>> {
    if let Some(f) = jets.equations.iter().find(|f| f.degrees().next() == Some(0)) {
        return Err(Error::new(
            ErrorKind::NotSingular,
            format_args!("the germ is empty: an equation fails at {}", f.centre()),
        ));
    }
    let (equations, count) = (Equations::of(&jets.equations, limits)?, jets.equations.len());
    let rank = pivots(&equations).len();
    let implicit = match &jets.function {
        Some(function) if rank == count => Implicit::restricting(&function.to_numbers()?, &equations),
        Some(function) => {
            return Err(Error::invalid(format_args!(
                "the constraints are singular or dependent at {}",
                function.centre()
            )));
        }
        None if rank + 1 >= count => Implicit::new(&equations, count - 1),
        None => return Ok(None),
    };
    let jet = implicit.jets(order)?.pop().unwrap_or_else(Multivariate::zero);
    Ok(Some(
        Polynomial::of_numbers(jets.field(), implicit.free_names(jets.first().variables()), &jet)
            .centred_at(jets.first().centre().into()),
    ))
}

/// A bound on the determinacy that is below the `order` of the jets, if they show one.
fn determinacy_of(input: &Input, order: u64, budget: &mut u64, limits: &Limits) -> Result<Option<u64>> {
    if input.stand_in.is_some() || input.problem.has_one_polynomial() {
        return determinacy_below(input.germ(), order, budget, limits);
    }
    // If the equations and their maximal minors give all monomials of degree `k`, the jet of order `k + 1` decides (Mather).
    *budget = budget.saturating_sub(TABLE_BUDGET / 12);
    let equations = Equations::of(&input.problem.equations, limits)?;
    if equations.list.len() < input.problem.equations.len() {
        return Ok(None);
    }
    Ok(plainly_ends_below(&equations.below_rank(equations.list.len())?, order - 2)?.then_some(order - 1))
}
