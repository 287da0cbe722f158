//! Hypersurfaces of parameters, outside which all members have the same Milnor numbers.
//!
//! Each system below has a length that counts something at the singular points. Where it is flat, that sum stays.
//!
//! - The Jacobian ideal `J` with a power of `f` gives the sum of mu. Points of one fibre cannot merge and keep it
//!   (Lazzeri). Simple points cannot even keep the sum of tau, which `J + (f)` gives for less.
//! - Critical points can merge. But the Hessian spans the socle, so `J` with it gives the sum of `mu - 1`.
//! - At one point, if two powers of the maximal ideal leave the same length, they lie in `J` (Nakayama).

use super::{Member, Members};
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::solver::{Fibres, Integral, Parametric};
use crate::algebra::{
    Coefficient, EXACT, Exponents, Field, Int, Monomial, Multivariate, Number, Polynomial, Rat, Series, Variables,
    minors,
};
use crate::germ::local::{determinacy, milnor_number};
use crate::variety::points::Ambient;
use crate::{Arrange, Error, ErrorKind, Limits, Premises, Result};

/// Products of machine words for the proof that the general member has infinitely many singular points.
const PROOF_OF_LOCUS: u64 = 3_000_000_000;
/// So many members in a row are not special.
const MAX_SAMPLES: u64 = 6;

#[derive(Default)]
pub struct Candidates {
    /// Distinct and irreducible.
    pub factors: Vec<Multivariate>,
    /// Whether they are known to be the discriminant.
    pub are_special: bool,
}

/// The family over Z, in the variables, the generator of the field, and the parameters.
pub(super) struct Total<'a> {
    pub f: Integral,
    pub variables: usize,
    field: Option<Integral>,
    limits: &'a Limits,
}

impl Total<'_> {
    pub fn gradient(&self) -> Vec<Integral> {
        (0..self.variables).map(|variable| self.f.derivative(variable)).collect()
    }

    /// Of the singular points whose coordinate `k` is 1, and with `is_stratum` whose later ones are 0.
    pub fn in_chart(&self, k: usize, is_stratum: bool) -> Vec<Integral> {
        let later = (k + 1..self.variables).filter(|_| is_stratum).map(Series::variable);
        [Series::variable(k).minus(&Series::constant(&Rat::one()))]
            .into_iter()
            .chain(later)
            .chain(self.gradient())
            .collect()
    }

    /// The determinant of the second derivatives, in all variables but that of a `chart`.
    pub fn hessian(&self, chart: Option<usize>) -> Result<Integral> {
        let variables = Vec::from_iter((0..self.variables).filter(|&variable| Some(variable) != chart));
        let row = |&i: &usize| Vec::from_iter(variables.iter().map(|&j| self.f.derivative(i).derivative(j)));
        let matrix = Vec::from_iter(variables.iter().map(row));
        Ok(minors(&matrix, matrix.len(), self.limits)?.into_values().next().unwrap_or_else(Series::zero))
    }
}

impl Members<'_> {
    pub(super) fn total(&self) -> Result<Total<'_>> {
        let (count, minimal) = (self.names.len(), self.field.minimal());
        let flat = Polynomial::of_numbers(&self.field, Variables::Default(count), &self.f);
        let places = Vec::from_iter((0..self.variables).chain(minimal.map(|_| count)).chain(self.variables..count));
        let moved = |m: &Exponents| Exponents::from_exponents(places.iter().map(|&place| m.exponent(place) as u32));
        let f =
            Series::from_fractions(flat.flat_terms().iter().map(|(m, value)| (moved(m), value.clone()))).primitive();
        let field = minimal.map(|minimal| {
            Series::of_univariate(minimal).substituted(&[Series::variable(self.variables)], self.limits)
        });
        Ok(Total { f, variables: self.variables, field: field.transpose()?, limits: self.limits })
    }

    /// With the general member.
    pub(super) fn candidates(&self, premises: &mut Premises) -> Result<(Candidates, Member)> {
        let candidates = Candidates { factors: Vec::new(), are_special: self.field.numbers().degree() == 1 };
        let mut search = Elimination { members: self, total: self.total()?, candidates, premises };
        let generic = match self.ambient {
            _ if self.is_local => search.at_origin()?,
            Ambient::Critical => search.critical()?,
            _ => search.singular()?,
        };
        let mut candidates = search.candidates;
        candidates.factors.arrange_by_dear_key(|factor| (factor.degree(), self.in_parameters(factor).to_string()));
        Ok((candidates, generic))
    }
}

struct Elimination<'a> {
    members: &'a Members<'a>,
    total: Total<'a>,
    candidates: Candidates,
    premises: &'a mut Premises,
}

impl Elimination<'_> {
    fn singular(&mut self) -> Result<Member> {
        let (count, f, limits) = (self.total.variables, self.total.f.clone(), self.total.limits);
        let mut charts = Vec::new();
        if self.members.ambient == Ambient::Affine {
            self.add([self.total.gradient(), vec![f.clone()]].concat(), true)?;
            charts.push(None);
        }
        for k in (0..count).rev().filter(|_| self.members.ambient == Ambient::Projective) {
            // A stratum does not show the lengths at its points, but it does show that it has none.
            let is_last = k + 1 == count;
            if self.add(self.total.in_chart(k, true), is_last)? != Fibres::Empty {
                charts.push(Some(k));
                (!is_last).then(|| self.add(self.total.in_chart(k, false), true)).transpose()?;
            }
        }
        let generic = self.generic()?;
        let is_simple = |name: &str| name.starts_with(['A', 'D']) || ["E[6]", "E[7]", "E[8]"].contains(&name);
        if generic.has_only(|row| row.complex_type.as_deref().is_some_and(is_simple)) {
            return Ok(generic);
        }
        for chart in charts {
            let mut equations = chart.map_or_else(|| self.total.gradient(), |k| self.total.in_chart(k, false));
            chart.map(|k| equations.remove(1 + k));
            // By Briançon and Skoda this power lies in `J`.
            equations.push(f.power((count - usize::from(chart.is_some())) as u64, EXACT, limits)?);
            self.add(equations, true)?;
        }
        self.generic()
    }

    fn critical(&mut self) -> Result<Member> {
        let degenerate = self.add([self.total.gradient(), vec![self.total.hessian(None)?]].concat(), true)?;
        if degenerate == Fibres::Empty && self.members.parameters() > 1 {
            // A member at which a point escapes is no general one either, though it is not listed.
            let listed = std::mem::take(&mut self.candidates);
            self.candidates.factors.clone_from(&listed.factors);
            self.add(self.total.gradient(), true)?;
            let generic = self.generic();
            self.candidates = listed;
            return generic;
        }
        self.add(self.total.gradient(), true)?;
        self.generic()
    }

    fn at_origin(&mut self) -> Result<Member> {
        let (members, count) = (self.members, self.total.variables);
        let value = (members.ambient != Ambient::Critical).then(|| self.total.f.clone());
        if self.add((0..count).map(Series::variable).chain(value).chain(self.total.gradient()).collect(), true)?
            == Fibres::Empty
        {
            return self.generic();
        }
        for attempt in 0..MAX_SAMPLES {
            let sample = self.sample(attempt)?;
            let germ = members.at(&sample)?.filtered(|monomial| monomial.degree() > 0);
            let degree = match determinacy(&members.polynomial(&germ, &members.field), members.limits) {
                Err(error) if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::Zero) => continue,
                degree => degree?,
            };
            // These terms and powers leave the length of `J` as it is.
            let jet = self.total.f.filtered(|monomial| monomial.split_at(count).0.degree() <= degree + 2);
            for order in [degree + 1, degree + 2] {
                let ideal = monomials_of_degree(count, order).into_iter().map(Series::monomial);
                self.add(ideal.chain((0..count).map(|variable| jet.derivative(variable))).collect(), true)?;
            }
            if self.is_general(&sample)? {
                return members.member(&sample).map(|claim| self.premises.rely_on(claim));
            }
        }
        Err(self.no_isolated_germ())
    }

    fn no_isolated_germ(&self) -> Error {
        let (members, last) = (self.members, self.total.variables);
        let over_functions = (members.parameters() == 1 && self.total.field.is_none()).then(|| {
            let (field, variables) = (Field::with_parameter(&members.names[last]), Variables::Default(last));
            let germ = self.total.f.filtered(|monomial| monomial.split_at(last).0.degree() > 0);
            milnor_number(&Polynomial::from_flat(&field, variables, germ.fractions().collect())?, members.limits)
        });
        match over_functions {
            Some(Err(error)) => error,
            _ => Error::limit(
                "no member that was tried has an isolated singularity at the point, but no proof was found",
            ),
        }
    }

    /// Adds the exceptions of some equations, unless their general fibre has points and they are not `complete`.
    fn add(&mut self, equations: Vec<Integral>, complete: bool) -> Result<Fibres> {
        let (members, limits) = (self.members, self.total.limits);
        let equations =
            self.total.field.iter().cloned().chain(equations).filter(|equation| !equation.is_zero()).collect();
        let unknowns = self.total.variables + usize::from(self.total.field.is_some());
        let system = Parametric { equations, unknowns, parameters: members.parameters() };
        let found = self.premises.rely_on(system.exceptions(members.search.proof(), limits)?);
        if found.fibres == Fibres::Infinite {
            return Err(match system.exactly(PROOF_OF_LOCUS, limits)? {
                Some(exact) if exact.fibres == Fibres::Infinite => {
                    Error::new(ErrorKind::NotIsolated, "the general member has infinitely many singular points")
                }
                _ => Error::limit(
                    "modulo primes the general member has infinitely many singular points, but no proof was found",
                ),
            });
        }
        self.candidates.are_special &= found.fibres == Fibres::Empty && !members.is_closure;
        for mut alike in found.conditions.into_iter().filter(|_| complete || found.fibres == Fibres::Empty) {
            alike.arrange_by_key(Series::degree);
            let alike = Vec::from_iter(alike.iter().map(|condition| condition.embedded(Int::to_algebraic)));
            'factors: for factor in alike[0].irreducible_factors(members.field.numbers(), limits)? {
                for other in &alike[1..] {
                    if !other.is_multiple_of(&factor, limits)? {
                        continue 'factors;
                    }
                }
                self.candidates.factors.extend((!self.candidates.factors.contains(&factor)).then_some(factor));
            }
        }
        Ok(found.fibres)
    }

    fn is_general(&self, sample: &[Number]) -> Result<bool> {
        let point = Vec::from_iter(sample.iter().map(Multivariate::constant));
        let values = self.candidates.factors.iter().map(|factor| factor.substituted(&point, self.total.limits));
        Ok(!values.collect::<Result<Vec<_>>>()?.iter().any(Series::is_zero))
    }

    /// Parameters on no candidate. Several are drawn from far more values, as small exceptional sets are not known.
    fn sample(&self, attempt: u64) -> Result<Vec<Number>> {
        let (count, mut rng) = (self.members.parameters(), fastrand::Rng::with_seed(attempt));
        for size in 2 + attempt as i64.. {
            let sample = Vec::from_iter(
                (0..count).map(|_| Number::integer(if count == 1 { size } else { rng.i64(100..1000 * size) })),
            );
            if self.is_general(&sample)? {
                return Ok(sample);
            }
        }
        unreachable!("a hypersurface misses some integers")
    }

    fn generic(&mut self) -> Result<Member> {
        self.members.member(&self.sample(0)?).map(|claim| self.premises.rely_on(claim))
    }
}
