//! Hypersurfaces of parameters, outside which all members have the same Milnor numbers.
//!
//! Each scheme below has a length that counts something at the points. Where it is flat, that sum stays.
//!
//! - The singular scheme gives the sum of tau. Simple points cannot merge and keep it.
//! - No singular points of one fibre can merge and keep the sum of mu (Lazzeri).
//! - Critical points can. But they cannot also keep the sum of `mu - 1`.
//! - At one point, if two powers of the maximal ideal leave the same length, they lie in the ideal (Nakayama).

use super::member::Examined;
use super::schemes::Chart;
use super::{Members, Place, Reach};
use crate::algebra::ideal::solver::Fibres;
use crate::algebra::ideal::{Equations, Scheme, SpecialSet, gradient};
use crate::algebra::{Field, Monomial, Multivariate, Number, Polynomial, Variables};
use crate::budget::{LARGE_ORDER, LAST_BASIS, MAX_ATTEMPTS};
use crate::germ::local::milnor_number;
use crate::germ::name::Name;
use crate::variety::problem::{Question, Space, with_new_variables};
use crate::{Doubt, Error, ErrorKind, Premises, Result};

/// The parameters that are looked at.
#[derive(Clone, Copy)]
pub enum Base<'w> {
    Whole,
    /// A hypersurface, and the number of a parameter that it gives as a function of the others.
    Wall(&'w Multivariate, usize),
}

/// The common zeros of some polynomials in the parameters.
pub type Part = Vec<Multivariate>;

pub struct Candidates<'a> {
    /// Distinct and irreducible.
    pub hypersurfaces: Vec<Multivariate>,
    /// Outside these the members are alike. They hold the hypersurfaces.
    pub parts: Vec<Part>,
    /// Of a function: outside these the critical points are a finite, flat family.
    pub escapes: Option<Vec<Part>>,
    /// Those on whose stratum the general member has points.
    pub charts: Vec<Chart<'a>>,
    pub generic: Examined,
}

/// A search for candidates. Its steps give `None` if the budget is spent.
struct Elimination<'a, 's> {
    members: &'s Members<'a>,
    base: Base<'s>,
    /// For exact bases. Without one, primes may guess.
    budget: Option<u64>,
    hypersurfaces: Vec<Multivariate>,
    parts: Vec<Part>,
    escapes: Option<Vec<Part>>,
    charts: Vec<Chart<'a>>,
    /// Whether a scheme has infinite general fibres.
    is_infinite: bool,
    premises: &'s mut Premises,
}

impl<'a> Members<'a> {
    /// `None` if there is a `budget` for exact bases, and it does not suffice.
    pub(super) fn candidates_on(
        &self,
        base: Base,
        budget: Option<u64>,
        premises: &mut Premises,
    ) -> Result<Option<Candidates<'a>>> {
        let mut search = Elimination {
            members: self,
            base,
            budget,
            hypersurfaces: Vec::new(),
            parts: Vec::new(),
            escapes: None,
            charts: Vec::new(),
            is_infinite: false,
            premises,
        };
        search.add_poles()?;
        let generic =
            affordable!(if self.reach == Reach::Origin { search.at_origin()? } else { search.everywhere()? });
        if generic.member.census.is_none() && matches!(base, Base::Whole) {
            return Err(Error::invalid("the general member is no reduced variety of one dimension"));
        }
        let Elimination { mut hypersurfaces, parts, escapes, charts, .. } = search;
        self.sort(&mut hypersurfaces);
        Ok(Some(Candidates { hypersurfaces, parts, escapes, charts, generic }))
    }

    /// So many values. The first `attempt` has small ones, and they grow.
    pub(super) fn random_place(&self, count: usize, attempt: u64) -> Result<Place> {
        let (mut place, rng) = (Place::in_field(self.field()), &mut fastrand::Rng::with_seed(attempt));
        if self.field().is_finite() {
            place = place.extended(
                &self.field().numbers().enlarged(if attempt < 4 { 0 } else { LARGE_ORDER }, self.limits)?,
                "θ",
            );
        }
        let size = 3 << (attempt / 2).min(18);
        place.values = (0..count).map(|_| place.field.numbers().random(size, rng)).collect();
        Ok(place)
    }

    /// A place on the `base` that lies in no `avoided` part, from this `attempt` on. On a wall it is a smooth point.
    pub(super) fn sample(&self, base: Base, avoided: &[Part], attempt: u64) -> Result<Place> {
        let count = self.problem.parameters;
        'attempts: for attempt in attempt..attempt + 10 * MAX_ATTEMPTS as u64 {
            let place = match base {
                Base::Whole => self.random_place(count, attempt)?,
                Base::Wall(wall, moving) => {
                    let others = self.random_place(count - 1, attempt)?;
                    let order = Vec::from_iter([moving].into_iter().chain((0..count).filter(|&other| other != moving)));
                    let on_line = others.put_into(&wall.reordered(&order), 1, self.limits)?.to_univariate();
                    if on_line.degree() == 0 {
                        continue;
                    }
                    let factors = others.field.numbers().irreducible_factors(&on_line, self.limits)?;
                    let place = others.with_root(&factors[0], moving, "θ", self.limits)?;
                    if place.is_zero_of(&gradient(wall, count), self.limits)? {
                        continue;
                    }
                    place
                }
            };
            for part in avoided {
                if place.is_zero_of(part, self.limits)? {
                    continue 'attempts;
                }
            }
            return Ok(place);
        }
        Err(Error::internal("no parameters are general"))
    }
}

impl Place {
    /// The equations of a `scheme` here.
    pub(super) fn fibre_of<'a>(&self, scheme: &Scheme<'a>) -> Result<Equations<'a>> {
        let Equations { list, limits, .. } = &scheme.equations;
        let list = list.iter().map(|f| self.put_into(f, scheme.unknowns, limits)).collect::<Result<Vec<_>>>()?;
        Ok(Equations { list: Vec::new(), variables: scheme.unknowns, field: self.field.clone(), limits }.and(list))
    }
}

impl<'a> Elimination<'a, '_> {
    /// The parameters at which the denominator is zero.
    fn add_poles(&mut self) -> Result<()> {
        let (members, count) = (self.members, self.members.problem.variables());
        let (Some(denominator), Base::Whole) = (&members.problem.denominator, self.base) else { return Ok(()) };
        for factor in denominator.to_numbers()?.irreducible_factors(members.field().numbers(), members.limits)? {
            if factor.monomials().all(|monomial| monomial.split_at(count).0.degree() == 0) {
                let factor = factor.relabelled(|monomial| Some(monomial.split_at(count).1));
                self.include(SpecialSet {
                    fibres: Fibres::Empty,
                    hypersurfaces: vec![factor.clone()],
                    parts: vec![vec![factor]],
                });
            }
        }
        Ok(())
    }

    fn everywhere(&mut self) -> Result<Option<Examined>> {
        let (members, problem) = (self.members, &self.members.problem);
        for (problem, free) in members.charts()? {
            let chart = members.chart(problem, free, self.premises)?;
            let found = affordable!(self.special_set(&chart.stratum())?);
            let (fibres, is_whole_chart) = (found.fibres, free == chart.problem.variables());
            // A stratum does not show the lengths at its points, but it does show that it has none.
            if is_whole_chart || fibres == Fibres::Empty {
                self.include(found);
            } else {
                affordable!(self.add(&chart.points)?);
            }
            if fibres != Fibres::Empty {
                self.charts.push(chart);
            }
        }
        if problem.question() == Question::Critical {
            self.escapes = (!self.is_infinite).then(|| self.parts.clone());
        }
        affordable!(self.add_for_each_chart(|chart, search| search.beside_points(chart))?);
        let mut generic = self.general_member()?;
        if affordable!(self.refine(&generic)?) {
            generic = self.general_member()?;
        }
        Ok(Some(generic))
    }

    /// The schemes that are needed whatever the general member is.
    fn beside_points(&self, chart: &Chart<'a>) -> Result<Vec<Scheme<'a>>> {
        let members = self.members;
        if self.is_infinite {
            return if members.search.wants_locus() { chart.rank_strata(members.codimension) } else { Ok(Vec::new()) };
        }
        let can_merge = members.problem.question() == Question::Critical || members.field().is_finite();
        Ok(if can_merge { Vec::from_iter(chart.degenerate()?) } else { Vec::new() })
    }

    /// Adds what the points of the `generic` member make necessary. Returns whether there was anything.
    fn refine(&mut self, generic: &Examined) -> Result<Option<bool>> {
        let (members, known) = (self.members, self.parts.len());
        if generic.member.census.is_none() {
            return Ok(Some(false));
        }
        self.note_doubt(generic)?;
        let is_singular =
            members.problem.question() == Question::Singular && !members.field().is_finite() && !self.is_infinite;
        if is_singular && !generic.has_only(Name::is_simple) {
            affordable!(self.add_for_each_chart(|chart, _| Ok(Vec::from_iter(chart.milnor_scheme()?)))?);
        }
        if is_singular && !members.problem.has_one_polynomial() && members.field().is_real() {
            affordable!(self.add_for_each_chart(|chart, _| chart.pivot_changes())?);
        }
        if self.may_have_lower_genus(generic) {
            // By the formula of Riemann and Hurwitz the genus stays as long as no tangent of one direction escapes.
            let chart = members.chart(members.problem.clone(), 2, self.premises)?;
            let found = affordable!(self.special_set(&chart.polar(POLAR_SLOPE)?)?);
            let (top, f) = (members.problem.degree(), members.problem.first().to_numbers()?);
            let form = f.filtered(|monomial| monomial.split_at(2).0.degree() == top);
            let direction = [1, POLAR_SLOPE].map(|entry| Multivariate::constant(&Number::integer(entry)));
            let images = Vec::from_iter(
                direction.into_iter().chain((0..members.problem.parameters).map(Multivariate::variable)),
            );
            let centre = vec![form.substituted(&images, members.limits)?.reduced(members.field().numbers())];
            self.avoid(found.parts);
            if matches!(self.base, Base::Whole) && !centre[0].is_zero() {
                self.avoid(vec![centre]);
            }
        }
        Ok(Some(self.parts.len() > known))
    }

    /// Lengths tell the Milnor numbers only at simple points, unless there is one polynomial in characteristic 0.
    fn note_doubt(&mut self, generic: &Examined) -> Result<()> {
        let members = self.members;
        let step = if !generic.member.locus.is_empty() {
            "no other member has another locus"
        } else if members.field().is_finite() && !generic.member.has_only_nodes() {
            "no other member has other degenerate points, over a finite field"
        } else if members.problem.function.is_none() && members.codimension > 1 && !generic.has_only(Name::is_simple) {
            "no other member of several equations has other Milnor numbers"
        } else {
            return Ok(());
        };
        self.premises.assume(Doubt::RandomChoice, members.effort.proof, step)
    }

    /// Whether an affine plane curve has a lower degree than the family, or is singular at infinity.
    fn may_have_lower_genus(&self, generic: &Examined) -> bool {
        let (members, degree) = (self.members, self.members.problem.degree() as i64);
        let delta: u64 =
            generic.entries().iter().map(|entry| entry.set.count as u64 * entry.facts.delta.unwrap_or(0)).sum();
        members.is_plane_curve()
            && members.problem.space == Space::Affine
            && matches!(self.base, Base::Whole)
            && generic.member.genus != Some((degree - 1) * (degree - 2) / 2 - delta as i64)
    }

    fn at_origin(&mut self) -> Result<Option<Examined>> {
        let members = self.members;
        let chart = members.chart(members.problem.clone(), members.problem.variables(), self.premises)?;
        if affordable!(self.add(&chart.truncated(&chart.points, 1))?) == Fibres::Empty {
            return self.general_member().map(Some);
        }
        // In characteristic 0 it is the Milnor number that counts, and not the Tjurina number.
        let scheme = match &chart.lagrangian {
            Some(lagrangian) if !members.field().is_finite() => lagrangian.critical_points(),
            _ => chart.points.clone(),
        };
        for attempt in 0..MAX_ATTEMPTS as u64 / 2 {
            let sample = members.sample(self.base, &self.parts, 8 * attempt)?;
            let generic = members.examine(&sample, self.premises)?;
            if generic.member.census.is_none() || generic.member.is_smooth() {
                continue;
            }
            let order = self.stable_order(&chart, &scheme, &sample)?;
            for order in [order, order + 1] {
                affordable!(self.add(&chart.truncated(&scheme, order))?);
            }
            if self.is_general(&sample)? {
                self.note_doubt(&generic)?;
                return Ok(Some(generic));
            }
        }
        match self.base {
            Base::Whole => Err(self.no_isolated_germ()),
            Base::Wall(..) => {
                self.premises.assume(Doubt::RandomChoice, members.effort.proof, "no germ on a wall is isolated")?;
                self.general_member().map(Some)
            }
        }
    }

    /// An order from which on the powers of the maximal ideal lie in the ideal of the `scheme` at the `sample`.
    fn stable_order(&mut self, chart: &Chart<'a>, scheme: &Scheme<'a>, sample: &Place) -> Result<u64> {
        let mut length = |order: u64| -> Result<u64> {
            let claim = sample.fibre_of(&chart.truncated(scheme, order))?.claimed_hilbert(self.members.effort.proof)?;
            Ok(self.premises.rely_on(claim).map_or(0, |found| found.degree))
        };
        let (mut order, mut known) = (1, length(1)?);
        loop {
            match length(order + 1)? {
                same if same == known => return Ok(order),
                more => (order, known) = (order + 1, more),
            }
        }
    }

    fn no_isolated_germ(&self) -> Error {
        let (problem, limits) = (&self.members.problem, self.members.limits);
        let count = problem.variables();
        let has_proof = problem.parameters == 1 && problem.is_plain() && *problem.field() == Field::rationals();
        let over_functions = has_proof.then(|| {
            let field = Field::with_parameter(&self.members.parameter_names()[0]);
            let terms = problem.first().flat_terms().iter().filter(|term| term.0.split_at(count).0.degree() > 0);
            milnor_number(&Polynomial::from_flat(&field, Variables::Default(count), terms.cloned().collect())?, limits)
        });
        match over_functions {
            Some(Err(error)) => error,
            _ => Error::limit(
                "no member that was tried has an isolated singularity at the point, but no proof was found",
            ),
        }
    }

    fn add_for_each_chart(
        &mut self,
        schemes: impl Fn(&Chart<'a>, &Self) -> Result<Vec<Scheme<'a>>>,
    ) -> Result<Option<()>> {
        for chart in self.charts.clone() {
            for scheme in schemes(&chart, self)? {
                affordable!(self.add(&scheme)?);
            }
        }
        Ok(Some(()))
    }

    fn add(&mut self, scheme: &Scheme<'a>) -> Result<Option<Fibres>> {
        let found = affordable!(self.special_set(scheme)?);
        let fibres = found.fibres;
        self.include(found);
        Ok(Some(fibres))
    }

    /// On the base, in all parameters.
    fn special_set(&mut self, scheme: &Scheme<'a>) -> Result<Option<SpecialSet>> {
        let on_base = match self.base {
            Base::Whole => scheme.clone(),
            Base::Wall(wall, moving) => scheme.above(wall, moving),
        };
        let mut found = match self.budget {
            Some(budget) => affordable!(on_base.exact_special_set(budget)?),
            None => self.premises.rely_on(on_base.special_set(self.members.effort.proof)?),
        };
        if let Base::Wall(_, moving) = self.base {
            let all = found.parts.iter_mut().flatten().chain(&mut found.hypersurfaces);
            all.for_each(|g| *g = with_new_variables(g, moving, 1));
        } else if found.fibres == Fibres::Infinite && !self.members.search.wants_locus() {
            return Err(self.infinitely_many(scheme)?);
        }
        self.is_infinite |= found.fibres == Fibres::Infinite;
        Ok(Some(found))
    }

    fn infinitely_many(&self, scheme: &Scheme) -> Result<Error> {
        let kind = if self.members.problem.function.is_some() { "critical" } else { "singular" };
        let cause = format_args!("the general member has infinitely many {kind} points");
        Ok(match scheme.exact_special_set(LAST_BASIS)? {
            Some(exact) if exact.fibres == Fibres::Infinite => Error::new(ErrorKind::NotIsolated, cause),
            _ => Error::limit(format_args!("modulo primes {cause}, but no proof was found")),
        })
    }

    fn include(&mut self, found: SpecialSet) {
        for hypersurface in found.hypersurfaces {
            if !self.hypersurfaces.contains(&hypersurface) {
                self.hypersurfaces.push(hypersurface);
            }
        }
        self.avoid(found.parts);
    }

    fn avoid(&mut self, parts: Vec<Part>) {
        self.parts.extend(parts);
    }

    fn is_general(&self, place: &Place) -> Result<bool> {
        for part in &self.parts {
            if place.is_zero_of(part, self.members.limits)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn general_member(&mut self) -> Result<Examined> {
        // Where primes guessed, small parts may be missing, and large values miss them.
        let is_guess = !self.premises.are_proved() && self.members.problem.parameters > 1;
        let sample = self.members.sample(self.base, &self.parts, if is_guess { 16 } else { 0 })?;
        match self.base {
            Base::Whole => self.members.examine(&sample, self.premises),
            Base::Wall(..) => self.members.examine_cheaply(&sample, self.premises),
        }
    }
}

/// Any direction serves that is no point at infinity of the general curve.
const POLAR_SLOPE: i64 = 7;
