//! From a text and its options to a problem, with all numbers over one field.

mod analytic;
mod point;
mod traced;

pub use analytic::Truncation;
pub use point::{Abscissa, entries};
pub use traced::{Branch, Trace};

use super::answer::Style;
use super::request::{Request, Task};
use super::tree::{IfAny, Value, record};
use crate::algebra::{EXACT, Exponents, Field, Monomial, Multivariate, Polynomial, Variables};
use crate::io::parse::{Fractional, Notes, Parsed, Reading, Scope};
use crate::sorting::Arrange;
use crate::variety::problem::{Problem, Space};
use crate::{Error, Limits, Result};
use point::Centre;

const SHOWN_VARIABLES: usize = 30;

#[derive(Clone, Copy)]
pub enum Given<'a> {
    Text(&'a str),
    Polynomials(&'a [Polynomial]),
}

pub struct Input {
    /// As it was typed.
    pub text: String,
    /// At a projective point it is the chart there. Of an analytic germ it has the jets, which are centred already.
    pub problem: Problem,
    pub notes: Notes,
    /// Sentences on how the input was read, for the text.
    pub remarks: Vec<String>,
    /// Where the problem is looked at, if not everywhere or at the origin.
    pub centre: Option<Centre>,
    pub over: Option<Abscissa>,
    pub truncation: Option<Truncation>,
    /// Whether the first variable divides the whole of an analytic germ.
    pub is_multiple_of_x: bool,
    /// What was taken off the germ of a function.
    pub value: Option<Polynomial>,
    /// The problem in coordinates that are centred at the point, and less that value.
    moved: Option<Problem>,
    /// One polynomial for a restricted function, or for a hypersurface in disguise.
    pub stand_in: Option<Polynomial>,
    pub trace: Option<Trace>,
    /// Whether the problem is that of a branch, in coordinates that are centred at its point.
    is_centred: bool,
}

impl Input {
    /// An analytic germ is expanded as far as is `wanted`, or else until its jet determines it.
    pub fn read(
        given: Given,
        request: &Request,
        field: &Field,
        wanted: Option<Truncation>,
        limits: &Limits,
    ) -> Result<Self> {
        let traced = match given {
            Given::Text(text) => traced::read(text, request, field, wanted, limits)?,
            Given::Polynomials(all) if request.by.is_some() => {
                let text = Vec::from_iter(all.iter().map(Polynomial::to_string)).join(", ");
                traced::read(&text, request, field, wanted, limits)?
            }
            Given::Polynomials(_) => None,
        };
        let mut input = traced.map_or_else(|| Self::without_point(given, request, field, wanted, limits), Ok)?;
        if input.truncation.is_some() || input.is_centred {
            return Ok(input);
        }
        let numbers = point::Numbers::read(request, input.field(), limits)?;
        if numbers.field.degree() != input.field().degree() {
            // A radical in a number enlarges the field, and what came before it is then read again.
            return Self::read(given, request, &numbers.field, wanted, limits);
        }
        input.over = numbers.over;
        if let Some(coordinates) = numbers.coordinates {
            let centre = Centre::of(coordinates, &mut input.problem, request, limits)?;
            input.moved = Some(centre.moved_to_origin(&input.problem, limits)?);
            input.centre = Some(centre);
        }
        if request.task.looks_at_one_point() && input.over.is_none() {
            input.take_off_value(request, limits)?;
        }
        Ok(input)
    }

    fn without_point(
        given: Given,
        request: &Request,
        field: &Field,
        wanted: Option<Truncation>,
        limits: &Limits,
    ) -> Result<Self> {
        let names: Option<Vec<&str>> = request.variables.as_ref().map(|all| all.iter().map(String::as_str).collect());
        let parameters = Vec::from_iter(request.own_parameters().iter().map(String::as_str));
        let is_plane_curve = (request.task.needs_plane_curve()
            || matches!(request.task, Task::Graph | Task::Genus | Task::Parametrize | Task::Dual | Task::Shape))
            && parameters.is_empty();
        let reading = Reading {
            variables: names.as_deref(),
            parameters: &parameters,
            is_function: request.is_critical(),
            is_plane_curve,
            is_jet: request.scope() == Scope::Analytic && request.point.is_none(),
            scope: request.scope(),
            takes_list: !request.is_critical(),
            constraints: request.constraints(),
        };
        let (text, (parsed, notes)) = match given {
            Given::Text(text) => (text.to_string(), reading.read(text, field, limits)?),
            Given::Polynomials(all) => {
                let text = Vec::from_iter(all.iter().map(Polynomial::to_string)).join(", ");
                let is_planar =
                    is_plane_curve && request.task.needs_plane_curve() && all.len() == 1 && !request.is_projective();
                let mut all = all.iter().map(|f| Ok(f.over(field)?.into_owned())).collect::<Result<Vec<_>>>()?;
                if let Some(constraints) = request.constraints() {
                    all.extend(Reading::constraints_of(&all[0], constraints, limits)?);
                }
                let all = all.iter().map(|f| rearranged(f, &parameters, is_planar)).collect::<Result<_>>()?;
                (text, (Parsed::Polynomials(all), Notes::default()))
            }
        };
        let mut input = match parsed {
            Parsed::Polynomials(all) => Self::new(text, problem_of(all, request)),
            Parsed::Quotients(quotients) => Self::of_quotients(text, quotients, request, limits)?,
            Parsed::Analytic(variables) => analytic::read(text, reading, &variables, field, request, wanted, limits)?,
        };
        input.notes = notes;
        if input.truncation.is_none() {
            let occurs = |index: usize| {
                input.problem.polynomials().flat_map(Polynomial::monomials).any(|m| m.exponent(index) > 0)
            };
            if let Some((_, name)) = (input.problem.variables()..).zip(&parameters).find(|(index, _)| !occurs(*index)) {
                return Err(Error::invalid(format_args!("the parameter `{name}` does not occur")));
            }
        }
        Ok(input)
    }

    fn new(text: String, problem: Problem) -> Self {
        Self {
            text,
            problem,
            notes: Notes::default(),
            remarks: Vec::new(),
            centre: None,
            over: None,
            truncation: None,
            is_multiple_of_x: false,
            value: None,
            moved: None,
            stand_in: None,
            trace: None,
            is_centred: false,
        }
    }

    fn of_quotients(text: String, quotients: Fractional, request: &Request, limits: &Limits) -> Result<Self> {
        let Fractional { mut numerators, denominators, angles, cosine_order } = quotients;
        let written =
            |g: &Multivariate| Polynomial::of_numbers(denominators[0].field(), denominators[0].variables().clone(), g);
        let below = denominators.iter().map(Polynomial::to_numbers).collect::<Result<Vec<_>>>()?;
        let others = Multivariate::product_of(&below[1..], limits)?;
        if request.is_critical() {
            // A problem has one denominator, and the function must keep its values.
            numerators[0] = written(&numerators[0].to_numbers()?.times(&others, EXACT, limits)?);
        }
        let product = below[0].times(&others, EXACT, limits)?;
        let denominator = (product != Multivariate::one()).then(|| written(&product));
        let mut input = Self::new(text, Problem { denominator, angles, ..problem_of(numerators, request) });
        input.name_cosine(cosine_order);
        Ok(input)
    }

    fn name_cosine(&mut self, order: Option<i64>) {
        self.remarks.extend(order.map(|order| format!("c_{order} = cos(pi/{})", order / 2)));
    }

    /// For a germ: checks that it is defined, and leaves a function without its value.
    fn take_off_value(&mut self, request: &Request, limits: &Limits) -> Result<()> {
        let local = self.local();
        let below = local.denominator.as_ref().map(|denominator| (denominator, denominator.split_off_constant().0));
        if below.as_ref().is_some_and(|(_, value)| value.is_zero()) {
            return Err(Error::invalid(format_args!("a denominator vanishes at {}", local.first().centre())));
        } else if !request.is_critical() {
            return Ok(());
        }
        let (mut value, mut rest) = local.first().split_off_constant();
        if let Some((denominator, at_point)) = below {
            value = value.divided_by(&at_point)?;
            let multiple = denominator.to_numbers()?.times(&value.to_numbers()?, EXACT, limits)?;
            let terms = local.first().to_numbers()?.minus(&multiple).reduced(rest.field().numbers());
            rest =
                Polynomial::of_numbers(rest.field(), rest.variables().clone(), &terms).centred_at(rest.centre().into());
        }
        self.moved = Some(Problem { function: Some(rest), ..local.clone() });
        self.value = Some(value);
        Ok(())
    }

    /// The function, or else the first equation.
    pub fn first(&self) -> &Polynomial {
        self.problem.first()
    }

    pub fn field(&self) -> &Field {
        self.problem.field()
    }

    /// The problem in coordinates that are centred at the point.
    pub fn local(&self) -> &Problem {
        self.moved.as_ref().unwrap_or(&self.problem)
    }

    /// The one polynomial of the germ at the point.
    pub fn germ(&self) -> &Polynomial {
        self.stand_in.as_ref().unwrap_or_else(|| self.local().first())
    }

    /// The coordinates of that point for the variables that the germ has kept. There are none at the origin.
    pub fn point_of_germ(&self) -> Vec<Polynomial> {
        let Some(centre) = &self.centre else { return Vec::new() };
        let kept = self.germ().variable_names();
        let all = self.problem.variable_names().into_iter().zip(&centre.coordinates);
        all.filter(|(name, _)| kept.contains(name)).map(|(_, value)| value.clone()).collect()
    }

    /// The one equation of a curve in the plane. The zeros of a quotient are taken with their closure.
    pub fn plane_curve(&self, job: &str, limits: &Limits) -> Result<Polynomial> {
        let mut problem = self.problem.simplified(limits)?;
        if !problem.angles.is_empty() {
            return Err(Error::invalid(format_args!(
                "{job} belongs to a curve in the plane, and an angle lies on a circle"
            )));
        } else if !problem.has_one_polynomial() {
            return Err(Error::invalid(format_args!("{job} belongs to a curve in the plane, which has one equation")));
        }
        Ok(problem.equations.swap_remove(0))
    }

    /// Names the point of the germ.
    pub fn place(&self, style: Style) -> String {
        self.centre.as_ref().map_or_else(|| "the origin".into(), |centre| centre.phrase(style))
    }

    /// The variables, unless they are the first of `x, y, z`: a parameter that was taken for one must not go unseen.
    pub fn unusual_variables(&self) -> Option<Vec<String>> {
        let mut names = self.problem.variable_names();
        if names.len() > SHOWN_VARIABLES {
            names.splice(SHOWN_VARIABLES - 1..names.len() - 1, ["…".into()]);
        }
        (names.len() > 3 || names.iter().zip(["x", "y", "z"]).any(|(name, usual)| name != usual)).then_some(names)
    }

    /// The function, if there is one, and the left side of each equation. `written` prints their polynomials.
    pub fn statement(&self, written: impl Fn(&Polynomial) -> String) -> Vec<String> {
        if self.trace.as_ref().is_some_and(|trace| trace.branch.is_some()) {
            return vec![self.text.trim().into()];
        }
        let dots = if self.truncation.is_some() { "+…" } else { "" };
        let Problem { function, equations, denominator, .. } = &self.problem;
        let mut parts = Vec::from_iter(function.iter().chain(equations).map(|f| written(f) + dots));
        if let Some(denominator) = denominator {
            parts[0] = format!("({})/({})", parts[0], written(denominator));
        }
        parts
    }

    /// The input as it was read, in the notation that polynomials print in.
    pub fn formula(&self) -> String {
        let mut parts = self.statement(Polynomial::to_string);
        if self.problem.function.is_some() {
            parts[1..].iter_mut().for_each(|constraint| *constraint += " = 0");
        }
        parts.join(", ")
    }

    /// The keys that every answer has.
    pub fn tree(&self) -> Value {
        let Problem { parameters, angles, .. } = &self.problem;
        let names = || self.first().variable_names();
        let is_restricted = self.problem.function.is_some() && !self.problem.equations.is_empty();
        record! {
            input: self.text.as_str(),
            variables: self.problem.variable_names(),
            coordinate_names: IfAny((!angles.is_empty()).then(|| names()[..self.problem.variables()].to_vec())),
            parameters: IfAny((*parameters > 0).then(|| names().split_off(self.problem.variables()))),
            constraints: IfAny(is_restricted.then_some(&self.problem.equations[..])),
            field: IfAny(super::field::tree(self.field())),
        }
        .and(self.centre.as_ref().map_or(Value::Null, Centre::tree))
        .and(record! {
            value: IfAny(self.value.as_ref()),
            germ: IfAny(self.stand_in.as_ref()),
            jet_order: IfAny(self.truncation.map(|truncation| truncation.order)),
        })
    }
}

/// For a function, the first of `all` is that function, and the others are its constraints.
fn problem_of(mut all: Vec<Polynomial>, request: &Request) -> Problem {
    let function = request.is_critical().then(|| all.remove(0));
    if all.len() + usize::from(function.is_some()) > 1 {
        all.arrange_by_key(Polynomial::is_zero);
        let count = all.iter().filter(|f| !f.is_zero()).count();
        all.truncate(count.max(usize::from(function.is_none())));
    }
    let space = if request.projective && request.task.takes("projective") { Space::Projective } else { Space::Affine };
    Problem { function, parameters: request.own_parameters().len(), ..Problem::of_equations(all, space) }
}

/// With the `parameters` after the other variables; one that `f` lacks is added. A plane curve leaves out unused ones.
fn rearranged(f: &Polynomial, parameters: &[&str], is_plane_curve: bool) -> Result<Polynomial> {
    let old = f.variable_names();
    let mut names = Vec::from_iter(old.iter().map(String::as_str).filter(|name| !parameters.contains(name)));
    let place = |name: &str| old.iter().position(|own| own == name).unwrap_or(old.len());
    while is_plane_curve
        && names.len() > 2
        && let Some(unused) = names.iter().rposition(|name| f.monomials().all(|m| m.exponent(place(name)) == 0))
    {
        names.remove(unused);
    }
    names.extend(parameters);
    if names == old {
        return Ok(f.clone());
    }
    let places = Vec::from_iter(names.iter().map(|name| place(name)));
    let moved = f
        .to_numbers()?
        .relabelled(|m| Some(Exponents::from_exponents(places.iter().map(|&place| m.exponent(place) as u32))));
    Ok(Polynomial::of_numbers(f.field(), Variables::Named(names.into_iter().map(String::from).collect()), &moved))
}
