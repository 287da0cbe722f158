//! What an answer tells of a parametrized curve.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::input::{Branch, Input, Trace};
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{Multivariate, Polynomial, Rat, RealRoot, Variables, decimal};
use crate::germ::curve::BranchSet;
use crate::variety::SingularPoint;
use crate::variety::real_line::{Cuts, real_roots};
use crate::{Claim, Limits, Result};

/// Beyond this, a greatest common divisor over the field of a point would take longer than all the rest.
const MAX_PREIMAGE_COST: u64 = 100_000;

/// The keys beside those of the task.
///
/// The equations are left out where the task has its own key of that name.
pub fn tree(input: &Input, is_local: bool) -> Value {
    let Some(trace) = &input.trace else { return Value::Null };
    let equations = trace.whole.as_ref().filter(|_whole| !is_local).map(|_| &input.problem.equations[..]);
    let is_plane = trace.whole.as_ref().is_some_and(|whole| whole.0.width() == 2);
    record! {
        by: trace.parameter.as_str(),
        equation: IfAny(equations.and_then(|all| is_plane.then(|| global(&all[0])))),
        equations: IfAny(equations.and_then(|all| (!is_plane).then(|| list(all.iter().map(global))))),
        map_degree: IfAny(trace.whole.as_ref().map(|whole| whole.1)),
    }
}

/// It prints by falling degree.
fn global(f: &Polynomial) -> Polynomial {
    Polynomial::of_numbers(
        f.field(),
        Variables::Global(f.variable_names().into()),
        &f.to_numbers().expect("it was made from such terms"),
    )
}

pub fn line(input: &Input, is_local: bool, style: Style) -> Option<String> {
    let (_, covering) = input.trace.as_ref()?.whole.as_ref()?;
    let equations = Vec::from_iter(input.problem.equations.iter().map(|f| global(f).to_string())).join(" = ");
    let how = if *covering > 1 { format!("traced {covering} times") } else { "traced once".into() };
    let shown = if is_local && equations.len() > super::points::SHORT { None } else { Some(equations) };
    Some(format!("the curve {}, {how}", style.math(shown? + " = 0")))
}

/// The values of the parameter that reach a point of a set.
pub struct Reached {
    parameter: String,
    /// In the parameter and then in `a`.
    polynomial: Polynomial,
    has_infinity: bool,
    /// For each real point of the set: its real values. Those of an angle lie above -π and up to π.
    real: Vec<Vec<String>>,
}

impl Reached {
    /// `None` if the field of the `set` is too large.
    pub fn of(set: &SingularPoint, trace: &Trace, limits: &Limits) -> Result<Option<Self>> {
        let (point, (forms, _)) = (&set.point_set().point, existing!(&trace.whole));
        if point.exact_cost() > MAX_PREIMAGE_COST {
            return Ok(None);
        }
        let found = forms.preimages_of(set.point_set(), limits)?;
        let factors = if set.real().is_empty() {
            Vec::new()
        } else {
            point.field.numbers().irreducible_factors(&found.finite, limits)?
        };
        let shown = |root: &RealRoot| match trace.is_angle {
            true => {
                let tangent = root.clone().narrow_within(50, limits)?;
                Ok(decimal::of_rational(&Rat::from_float(2.0 * tangent.to_float().atan()).unwrap_or_else(Rat::zero)))
            }
            false => Ok(decimal::of_real_root(root)),
        };
        let mut real = Vec::new();
        for own in set.real() {
            let field = if point.field.minimal().is_some() {
                point.field.with_root(own.facts.root.clone(), limits)?
            } else {
                point.field.clone()
            };
            let roots =
                factors.iter().map(|factor| real_roots(factor, &field, limits)).collect::<Result<Vec<_>>>()?.concat();
            let rising = Cuts::new(roots.into_iter().map(|root| (root, ())).collect(), limits)?;
            let infinity =
                found.has_infinity.then(|| Ok(if trace.is_angle { "3.141592654" } else { "infinity" }.into()));
            real.push(rising.0.iter().map(|cut| shown(&cut.0)).chain(infinity).collect::<Result<_>>()?);
        }
        let name = if trace.parameter == "a" { "t" } else { &trace.parameter };
        let over_field = Polynomial::of_numbers(
            &point.field,
            Variables::Default(1),
            &Multivariate::of_univariate(&found.finite).primitive(),
        );
        let names = [name].into_iter().chain(point.field.generator_name().map(|_| "a")).map(String::from);
        let polynomial = Polynomial::new(Variables::Global(names.collect()), over_field.flat_terms().to_vec());
        Ok(Some(Self { parameter: trace.parameter.clone(), polynomial, has_infinity: found.has_infinity, real }))
    }

    pub fn tree(&self) -> Value {
        record! { polynomial: &self.polynomial, infinity: self.has_infinity, real: self.real.clone() }
    }

    /// Over a number field the text has another `a`, so that only a polynomial without it is `exact`.
    pub fn lines(&self, is_exact: bool, style: Style) -> Vec<String> {
        let finite = (self.polynomial.degree() > 0)
            .then(|| style.math(format_args!("{} = 0", style.with_root(&self.polynomial))));
        let infinity = self.has_infinity.then(|| format!("{} is infinite", style.math(&self.parameter)));
        let exact =
            format!("reached where {}", Vec::from_iter(finite.into_iter().chain(infinity)).join(", and where "));
        let mut lines = Vec::from_iter((is_exact && exact.len() <= super::points::SHORT).then_some(exact));
        let real = Vec::from_iter(
            self.real.iter().map(|values| if values.is_empty() { "none".into() } else { values.join(", ") }),
        );
        if self.real.iter().any(|values| !values.is_empty()) {
            lines.push(format!("real values of the parameter: {}", real.join("; ")));
        }
        lines
    }
}

struct BranchFacts {
    multiplicity: u64,
    delta: u64,
    generators: Vec<u64>,
    plane: Option<BranchSet>,
    is_finite: bool,
    is_listed: bool,
}

/// The answer of `curve`, from the series alone.
pub fn of_branch(branch: &Branch, input: &Input, request: &Request) -> Answered {
    let (generators, delta, plane) = match branch {
        Branch::Plane(set) => (set.semigroup_generators().to_vec(), set.delta(), Some(set.clone())),
        Branch::Space(own) => (own.generators.clone(), own.delta, None),
    };
    let is_finite = input.field().is_finite();
    answered(Claim::proved(BranchFacts {
        multiplicity: generators[0],
        delta,
        generators,
        plane,
        is_finite,
        is_listed: request.branches,
    }))
}

impl Answer for BranchFacts {
    fn tree(&self) -> Value {
        let set = record! {
            count: 1u64,
            multiplicity: self.multiplicity,
            characteristic_exponents: self.plane.as_ref().map(BranchSet::characteristic_exponents),
            semigroup_generators: &self.generators[..],
            delta: self.delta,
        };
        record! {
            milnor_number: 2 * self.delta,
            delta: self.delta,
            branches: 1u64,
            rational_branches: IfAny(self.is_finite.then_some(1u64)),
            branch_sets: list([set]),
            intersections: IfAny(self.is_listed.then(|| vec![vec![0u64]])),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let exponents = self
            .plane
            .as_ref()
            .map(|set| format!("characteristic exponents ({}), ", style.list(set.characteristic_exponents())));
        vec![
            format!("Milnor number {}, delta {}, branches 1", 2 * self.delta, self.delta),
            format!(
                "branch 1: multiplicity {}, {}semigroup <{}>, delta {}",
                self.multiplicity,
                exponents.unwrap_or_default(),
                style.list(&self.generators),
                self.delta
            ),
        ]
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.plane]
    }
}
