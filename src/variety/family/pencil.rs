//! One parameter: the special values, the real intervals between them, and the member at infinity.

use super::candidates::Candidates;
use super::member::Examined;
use super::{Family, Interval, Member, MemberPoint, Members, Place, RealRow, SpecialValue};
use crate::algebra::Rat;
use crate::algebra::ideal::Equations;
use crate::algebra::{
    Algebraic, Exponents, Field, Monomial, Multivariate, Number, Polynomial, RealRoot, Univariate, approximate, decimal,
};
use crate::germ::at_point::quotient;
use crate::germ::at_point::{AlgebraicPoint, RealFacts};
use crate::variety::entry::Entry;
use crate::variety::points::SingularPoint;
use crate::variety::problem::Problem;
use crate::variety::problem::Space;
use crate::variety::real_line::{Cuts, RealNumber, real_roots};
use crate::variety::set::PointSet;
use crate::{Premises, Result};

/// A candidate that is not special cuts the line for nothing, unless its real members are examined. Above this degree they are not.
const MAX_EXAMINED_DEGREE: usize = 30;

/// The members at the roots of one irreducible polynomial.
pub(super) struct Conjugate {
    place: Place,
    found: Examined,
}

/// What is known of the member at a cut of the real line.
enum AtCut {
    Special,
    /// It is not special. These are its real points, if they were examined.
    Ordinary(Option<Vec<RealRow>>),
}

impl Members<'_> {
    pub(super) fn study_pencil(
        &self,
        candidates: &Candidates,
        family: &mut Family,
        premises: &mut Premises,
    ) -> Result<()> {
        let (mut cuts, mut owners) = (Vec::new(), Vec::new());
        for factor in &candidates.hypersurfaces {
            let (minimal, needs_points) = (factor.to_univariate(), self.search.wants_member_points());
            let roots = real_roots(&minimal, self.field(), self.limits)?;
            let mut members = self.at_roots_of(&minimal, needs_points, premises)?;
            if members.found.member.differs_from(&family.generic) {
                cuts.extend(roots.iter().map(|root| (root.clone(), AtCut::Special)));
                owners.push(roots);
                family.special.push(SpecialValue {
                    minimal_polynomial: self.in_parameters(factor),
                    points: self.member_points(&members)?,
                    member: members.found.member,
                    real: Vec::new(),
                });
            } else if self.may_change_unseen(candidates) && !roots.is_empty() {
                if members.found.census.is_none() && minimal.degree() <= MAX_EXAMINED_DEGREE {
                    members = self.at_roots_of(&minimal, true, premises)?;
                }
                for root in roots {
                    let points =
                        members.found.census.is_some().then(|| self.real_points_at(&members, &root)).transpose()?;
                    cuts.push((
                        root,
                        AtCut::Ordinary(points.map(|points| self.real_rows(points.into_iter().map(|point| point.1)))),
                    ));
                }
            }
        }
        if self.field().is_real() {
            let intervals = self.intervals(Cuts::new(cuts, self.limits)?, &family.generic, premises)?;
            for (special, roots) in family.special.iter_mut().zip(owners) {
                let ends = intervals.iter().filter_map(|interval| interval.to.clone());
                special.real = ends.filter(|end| roots.iter().any(|root| root.is_same_as(&end.root))).collect();
            }
            family.intervals = Some(intervals);
        }
        if self.problem.space == Space::Projective {
            family.at_infinity = Some(self.at_infinity(premises)?);
        }
        Ok(())
    }

    /// With `needs_points` the members are examined exactly, whatever that costs.
    pub(super) fn at_roots_of(
        &self,
        minimal: &Univariate<Algebraic>,
        needs_points: bool,
        premises: &mut Premises,
    ) -> Result<Conjugate> {
        let mut place = Place::in_field(self.field()).with_root(minimal, 0, &self.parameter_names()[0], self.limits)?;
        if minimal.degree() > 1 && self.field().is_real() {
            place.field = place.field.with_all_real_roots();
        }
        let found =
            if needs_points { self.examine(&place, premises)? } else { self.examine_cheaply(&place, premises)? };
        Ok(Conjugate { place, found })
    }

    /// The point of the line of parameters below a `set` of a member at the `place`, over the family's field.
    fn foot(&self, place: &Place, set: &PointSet) -> Result<AlgebraicPoint> {
        let AlgebraicPoint { field, generator, denominator, .. } = &set.point;
        let over_denominator = |value: &Number| -> Result<Univariate> {
            let in_generator = place.field.in_generator(value);
            match generator {
                Some(own) if in_generator == Univariate::from_integers([0, 1]) => Ok(own.clone()),
                Some(own) if in_generator.degree() > 0 || field.is_finite() => {
                    let number = |above| quotient(above, denominator, field, self.limits);
                    let scale = quotient(denominator, &Univariate::from_integers([1]), field, self.limits)?;
                    Ok(field.in_generator(&(Univariate::from_rational(&in_generator).evaluate(&number(own)?) * scale)))
                }
                _ => Ok(denominator.scaled(&in_generator.coefficient(0))),
            }
        };
        let base = self
            .field()
            .generator()
            .map(|own| place.embedded(&Multivariate::constant(own)).coefficient(Exponents::default()));
        Ok(AlgebraicPoint {
            field: field.clone(),
            generator: base.as_ref().map(over_denominator).transpose()?,
            numerators: vec![over_denominator(&place.values[0])?],
            denominator: denominator.clone(),
        })
    }

    /// The real points of a set whose `foot` continues the chosen root of the family's field.
    fn real_above<'e>(&self, foot: &AlgebraicPoint, entry: &'e Entry) -> Result<Vec<&'e RealFacts>> {
        if entry.facts.real.is_empty() || self.field().generator().is_none() {
            return Ok(entry.facts.real.iter().collect());
        }
        let roots = foot.real_roots(self.field(), self.limits)?;
        Ok(entry.facts.real.iter().filter(|real| roots.iter().any(|root| root.is_same_as(&real.root))).collect())
    }

    /// The real points of the member at one real `value` among some conjugates.
    pub(super) fn real_points_at<'c>(
        &self,
        members: &'c Conjugate,
        value: &RealRoot,
    ) -> Result<Vec<(&'c Entry, &'c RealFacts)>> {
        let mut points = Vec::new();
        for entry in members.found.entries() {
            let foot = self.foot(&members.place, &entry.set)?;
            for real in self.real_above(&foot, entry)? {
                if foot.lies_between(0, &real.root, &value.open_interval(), self.limits)? {
                    points.push((entry, real));
                }
            }
        }
        Ok(points)
    }

    fn member_points(&self, members: &Conjugate) -> Result<Option<Vec<MemberPoint>>> {
        let census = existing!(&members.found.census);
        let homogeneous = (census.space == Space::Projective).then(|| census.polynomial.variables().clone());
        let conjugates = members.place.field.numbers().degree() / self.field().numbers().degree();
        let is_shown = |entry: &&Entry| self.search.wants_member_points() || self.is_worth_showing(entry);
        let mut points = Vec::new();
        for entry in census.entries.iter().filter(is_shown) {
            let (foot, mut kept) = (self.foot(&members.place, &entry.set)?, entry.clone());
            kept.facts.real = self.real_above(&foot, entry)?.into_iter().cloned().collect();
            let parameter =
                |real: &RealFacts| approximate(&real.root, [&foot.numerators[0], &foot.denominator], self.limits);
            let plain = |above| quotient(above, &foot.denominator, &foot.field, self.limits);
            points.push(MemberPoint {
                count: entry.set.count * conjugates,
                parameter: PointSet::in_generator(&foot.numerators[0]),
                generator: foot
                    .generator
                    .as_ref()
                    .map(plain)
                    .transpose()?
                    .map(|value| PointSet::in_generator(&foot.field.in_generator(&value))),
                decimal_parameters: kept
                    .facts
                    .real
                    .iter()
                    .map(|real| Ok(decimal::of_rational(&parameter(real)?)))
                    .collect::<Result<_>>()?,
                points: SingularPoint::new(kept, homogeneous.clone(), &self.problem.angles, self.limits)?,
            });
        }
        Ok(Some(points))
    }

    /// The points that make a member special are its singular ones, or its degenerate critical ones.
    fn is_worth_showing(&self, entry: &Entry) -> bool {
        entry.set.point.exact_cost() == 0 && (self.problem.function.is_none() || entry.facts.milnor_number != Some(1))
    }

    /// Two intervals are joined where nothing real changes at the cut between them.
    fn intervals(&self, cuts: Cuts<AtCut>, generic: &Member, premises: &mut Premises) -> Result<Vec<Interval>> {
        let (mut parts, mut ends) = (Vec::<(_, Vec<RealRow>)>::new(), Vec::new());
        for (index, sample) in cuts.samples().into_iter().enumerate() {
            let real = if generic.is_smooth() { Vec::new() } else { self.real_rows_at(&sample, premises)? };
            match (index.checked_sub(1).map(|left| &cuts.0[left]), parts.last()) {
                (Some((_, AtCut::Ordinary(Some(at_cut)))), Some(before)) if *at_cut == real && before.1 == real => {}
                (cut, _) => {
                    ends.extend(cut.map(|cut| cut.0.clone()));
                    parts.push((sample, real));
                }
            }
        }
        let ends = RealNumber::of_distinct(ends);
        let interval = |(index, (sample, real)): (usize, (Rat, _))| Interval {
            from: index.checked_sub(1).map(|left| ends[left].clone()),
            to: ends.get(index).cloned(),
            sample: sample.to_big(),
            real,
        };
        Ok(parts.into_iter().enumerate().map(interval).collect())
    }

    /// The flat limit of the members.
    fn at_infinity(&self, premises: &mut Premises) -> Result<Member> {
        let (last, field): (usize, &Field) = (self.problem.variables(), self.field());
        let reversed = |f: &Multivariate| {
            let top = f.degree_in(last);
            f.relabelled(|m| Some(m.split_at(last).0.times(&Exponents::power(last, top - m.exponent(last)))))
        };
        let mut near = Equations::of(&self.problem.equations, self.limits)?;
        near.list = near.list.iter().map(reversed).collect();
        if near.list.len() > 1 {
            near = near.inverting(&Multivariate::variable(last))?.eliminated(last + 1)?;
        }
        let written = |f: &Multivariate| Polynomial::of_numbers(field, self.problem.first().variables().clone(), f);
        let family = Problem { equations: near.list.iter().map(written).collect(), ..self.problem.clone() };
        let mut limit = Place::rational(field, &[Rat::zero()]).member_of(&family, self.limits)?;
        limit.equations.retain(|f| !f.is_zero());
        Ok(premises.rely_on(self.census_of(&limit)?).member)
    }
}
