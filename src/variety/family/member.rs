//! The census of one member.

use std::collections::BTreeMap;

use super::{CensusRow, LocusRow, Member, Members, Place, Reach, RealRow};
use crate::algebra::Algebraic;
use crate::algebra::{Coefficient, Field, Multivariate, Number, Polynomial, Primes, Rat};
use crate::germ::at_point::{Extremum, RealFacts, real_places};
use crate::germ::name::Name;
use crate::germ::several::SpaceGerm;
use crate::sorting::Arrange;
use crate::variety::census::{self, Census};
use crate::variety::entry::Entry;
use crate::variety::points::RealPoint;
use crate::variety::problem::{Problem, Question};
use crate::variety::set::PointSet;
use crate::{Claim, ErrorKind, Premises, Proof, Result};

/// Up to this degree the field of a place costs little, unless its numbers are long.
const SMALL_DEGREE: usize = 12;
/// The most that the square of that degree times the bits of those numbers may be.
const SMALL_SIZE: u64 = 20_000;

/// From so many nodes on, a member is judged by counting them.
const MANY_NODES: usize = 200;

/// A member with the points that were counted.
#[derive(Clone)]
pub struct Examined {
    pub member: Member,
    /// `None` if it has no census, or if primes gave it.
    pub census: Option<Census>,
}

impl Examined {
    pub fn entries(&self) -> &[Entry] {
        self.census.as_ref().map_or(&[], |census| &census.entries)
    }

    /// Whether all its points have a name that passes the `test`.
    pub fn has_only(&self, test: impl Fn(Name) -> bool) -> bool {
        self.census.is_some() && self.entries().iter().all(|entry| entry.facts.complex_type.is_some_and(&test))
    }
}

impl Member {
    fn of(census: &Census) -> Self {
        let (mut counts, mut degrees) = (BTreeMap::new(), BTreeMap::new());
        for Entry { set, facts, .. } in &census.entries {
            let needs_more = facts.milnor_number.is_none()
                || census.polynomial.field().is_finite() && census.question == Question::Singular;
            let kind = CensusRow {
                milnor_number: facts.milnor_number,
                complex_type: facts.complex_type.map(|name| name.to_string()),
                tjurina_number: if needs_more { facts.tjurina_number } else { None },
                multiplicity: facts.milnor_number.is_none().then_some(facts.multiplicity),
                count: 0,
                name: facts.complex_type,
            };
            *counts.entry(kind).or_default() += set.count;
        }
        for component in census.locus.iter().flatten() {
            let kind = LocusRow {
                dimension: component.dimension,
                milnor_number: component.milnor_number(),
                transversal_type: component.transversal_type(),
                degree: 0,
            };
            *degrees.entry(kind).or_default() += component.degree;
        }
        Self {
            census: Some(counts.into_iter().map(|(kind, count)| CensusRow { count, ..kind }).collect()),
            locus: degrees.into_iter().map(|(kind, degree)| LocusRow { degree, ..kind }).collect(),
            genus: census.genus,
            is_undefined: false,
        }
    }

    /// Whether the two have other numbers at their points. Names do not count.
    pub(super) fn differs_from(&self, other: &Self) -> bool {
        let numbers = |member: &Self| {
            let mut counts = BTreeMap::<_, usize>::new();
            for row in member.census.as_ref()? {
                *counts.entry((row.milnor_number, row.tjurina_number, row.multiplicity)).or_default() += row.count;
            }
            Some(counts)
        };
        numbers(self) != numbers(other) || self.locus != other.locus || self.is_undefined != other.is_undefined
    }

    /// Whether it has no singular or critical point.
    pub fn is_smooth(&self) -> bool {
        self.locus.is_empty() && self.census.as_ref().is_some_and(Vec::is_empty)
    }

    /// Whether its points are isolated, and each has the Milnor number 1.
    pub fn has_only_nodes(&self) -> bool {
        self.locus.is_empty()
            && self.census.as_ref().is_some_and(|rows| rows.iter().all(|row| row.milnor_number == Some(1)))
    }

    /// How many isolated points it has.
    pub fn point_count(&self) -> usize {
        self.census.iter().flatten().map(|row| row.count).sum()
    }
}

impl Members<'_> {
    /// As that of a random member. A wrong guess shows, since all other members then have no census.
    pub(super) fn general_codimension(&self) -> Result<usize> {
        let count = self.problem.equations.len();
        if count < 2 {
            return Ok(count);
        }
        let mut member = self.random_place(self.problem.parameters, u64::MAX)?.member_of(&self.problem, self.limits)?;
        member.function = None;
        if self.reach == Reach::Everywhere {
            return Ok(census::codimension(&member, self.effort)?.unwrap_or(count));
        }
        match SpaceGerm::of(&member.equations, self.effort.proof, self.limits) {
            Err(error) if error.kind() == ErrorKind::NotSingular => Ok(count),
            germ => Ok(germ?.codimension()),
        }
    }

    pub(super) fn examine(&self, place: &Place, premises: &mut Premises) -> Result<Examined> {
        Ok(premises.rely_on(self.census_of(&place.member_of(&self.problem, self.limits)?)?))
    }

    /// The same, but without its points if primes give the census far more cheaply.
    pub(super) fn examine_cheaply(&self, place: &Place, premises: &mut Premises) -> Result<Examined> {
        if let Some(member) = self.with_many_nodes(place, premises)? {
            return Ok(Examined { member, census: None });
        } else if self.is_dear(place)
            && let Some(member) = self.modulo_primes([place, place])?
        {
            return Ok(Examined { member: premises.rely_on(member), census: None });
        }
        self.examine(place, premises)
    }

    /// The member at a `place`, if it has so many nodes that they are better counted than found, and no other point.
    fn with_many_nodes(&self, place: &Place, premises: &mut Premises) -> Result<Option<Member>> {
        let may_be_large =
            self.problem.degree().saturating_pow(self.problem.variables() as u32) > 20 * MANY_NODES as u64;
        if !may_be_large
            || self.effort.proof == Proof::Always
            || self.field().is_finite()
            || self.is_plane_curve()
            || self.reach == Reach::Origin
        {
            return Ok(None);
        }
        let (mut count, mut own) = (0, premises.clone());
        for (problem, free) in self.charts()? {
            let chart = self.chart(problem, free, &mut own)?;
            let scheme = existing!(chart.stratum_with_multipliers());
            let points = place.fibre_of(&scheme)?;
            let reductions = points.agreeing_reductions()?;
            let Some(on_stratum) = reductions[0].hilbert else { continue };
            if on_stratum.dimension > 0 || count == 0 && (on_stratum.degree as usize) < MANY_NODES {
                return Ok(None);
            }
            let hessian = place.put_into(&existing!(chart.hessian()?), scheme.unknowns, self.limits)?;
            for reduction in reductions {
                if !reduction.misses(&points.integral(&hessian), self.limits)? {
                    return Ok(None);
                }
            }
            own.rely_on(Claim::modulo_primes(()));
            count += on_stratum.degree as usize;
        }
        if count == 0 {
            return Ok(None);
        }
        *premises = own;
        let name = Name::NODE;
        let row = CensusRow {
            milnor_number: Some(1),
            complex_type: Some(name.to_string()),
            tjurina_number: None,
            multiplicity: None,
            count,
            name: Some(name),
        };
        Ok(Some(Member { census: Some(vec![row]), ..Member::default() }))
    }

    pub(super) fn is_dear(&self, place: &Place) -> bool {
        let degree = place.field.numbers().degree() / self.field().numbers().degree();
        let bits = place.values.iter().map(Number::log_size).max().unwrap_or(0);
        self.effort.proof == Proof::WhereCheap
            && !place.field.is_finite()
            && degree > 1
            && (degree > SMALL_DEGREE || (degree * degree) as u64 * bits > SMALL_SIZE)
    }

    /// The member at each of two `places`, each modulo a prime of its own.
    /// `None` unless the two agree and all points are simple, as only those have their names modulo a prime.
    pub(super) fn modulo_primes(&self, places: [&Place; 2]) -> Result<Option<Claim<Member>>> {
        let mut members = Vec::new();
        for (index, place) in places.into_iter().enumerate() {
            let exact = place.member_of(&self.problem, self.limits)?;
            let minimal = place.field.numbers().minimal_polynomial().map(|minimal| minimal.primitive_coefficients());
            let at = Primes::drawn(&(index, exact.first().to_string()), self.limits).over(minimal).place()?;
            let field = Field::prime(at.prime.0)?;
            let mut is_lucky = true;
            let reduced = exact.mapped(|f| {
                let f_numbers = f.to_numbers()?;
                is_lucky &= at.prime.of_integer(f_numbers.denominator()) != 0;
                let residue =
                    |value: &Algebraic| field.numbers().of_residues(&[value.image(at.prime, at.point).unwrap_or(0)]);
                let terms = f_numbers.numerators().iter().map(|(monomial, value)| (monomial.clone(), residue(value)));
                Ok(Polynomial::of_numbers(&field, f.variables().clone(), &Multivariate::from_fractions(terms)))
            })?;
            let found = Premises::default().rely_on(self.census_of(&reduced)?);
            if !is_lucky || !found.has_only(Name::is_simple) || !found.member.locus.is_empty() {
                return Ok(None);
            }
            let mut member = found.member;
            member.census.iter_mut().flatten().for_each(|row| row.tjurina_number = None);
            members.push(member);
        }
        let agree = members[0].census == members[1].census && members[0].genus == members[1].genus;
        Ok(agree.then(|| Claim::modulo_primes(members.swap_remove(1))))
    }

    pub(super) fn census_of(&self, member: &Problem) -> Result<Claim<Examined>> {
        let without_census = || Ok(Claim::proved(Examined { member: Member::default(), census: None }));
        let found = if member.denominator.as_ref().is_some_and(Polynomial::is_zero) {
            let member = Member { is_undefined: true, ..Member::of(&Census::empty(member)) };
            return Ok(Claim::proved(Examined { member, census: None }));
        } else if self.reach == Reach::Origin {
            Census::at_origin(member, self.codimension, self.effort)
        } else {
            match census::codimension(member, self.effort)? {
                None => Ok(Claim::proved(Census::empty(member))),
                Some(codimension) if codimension < self.codimension => return without_census(),
                Some(_) => Census::take(member, self.wanted(), self.effort),
            }
        };
        match found {
            // The family was checked, so an argument can only be at fault as a constant function or as no reduced variety.
            Err(error)
                if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::Zero | ErrorKind::InvalidArgument) =>
            {
                without_census()
            }
            found => Ok(found?.map(|census| Examined { member: Member::of(&census), census: Some(census) })),
        }
    }

    /// The real points of the member at a real `place`. Where the members are finite sets, those are their zeros.
    pub fn real_points(&self, place: &Place) -> Result<Claim<Vec<RealPoint>>> {
        let (member, mut premises) = (place.member_of(&self.problem, self.limits)?, Premises::default());
        let mut points = Vec::new();
        if self.counts_zeros() {
            let (zeros, whole) =
                (member.model(self.limits)?.variety().equations, std::sync::Arc::new(member.first().clone()));
            for set in zeros.zeros_if_finite(self.effort.work)?.map_or(Vec::new(), |sets| premises.rely_on(sets)) {
                let set = PointSet::new(&whole, (zeros.variables, &whole), set, false).shortened(&whole);
                points.extend(
                    real_places(&whole, &set.point, self.limits)?
                        .into_iter()
                        .map(|facts| RealPoint::new(facts, &set, &member.angles)),
                );
            }
        } else {
            for entry in premises.rely_on(self.census_of(&member)?).entries() {
                points.extend(RealPoint::all(entry, &member.angles, self.limits)?);
            }
        }
        Ok(premises.conclude(points))
    }

    /// The real points at a rational value of one parameter, counted by their kinds.
    pub(super) fn real_rows_at(&self, value: &Rat, premises: &mut Premises) -> Result<Vec<RealRow>> {
        let found = self.examine(&Place::rational(self.field(), std::slice::from_ref(value)), premises)?;
        Ok(self.real_rows(found.entries().iter().flat_map(|entry| &entry.facts.real)))
    }

    pub(super) fn real_rows<'p>(&self, points: impl Iterator<Item = &'p RealFacts>) -> Vec<RealRow> {
        let mut rows: Vec<RealRow> = Vec::new();
        for RealFacts { types, inertia_index, real_branches, extremum, .. } in points.cloned() {
            let kind = match self.problem.question() {
                Question::Critical => RealRow { extremum, ..RealRow::default() },
                Question::Singular => RealRow { types, inertia_index, real_branches, ..RealRow::default() },
            };
            match rows.iter_mut().find(|row| RealRow { count: 0, ..(**row).clone() } == kind) {
                Some(row) => row.count += 1,
                None => rows.push(RealRow { count: 1, ..kind }),
            }
        }
        rows.arrange_by_key(|row| {
            (row.extremum.map(Extremum::name), row.types.clone(), row.inertia_index, row.real_branches)
        });
        rows
    }
}
