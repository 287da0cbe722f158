//! The answer of `family`.

pub(super) mod text;

pub use text::{degenerate_points, usual_name};

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::layout::Block;
use super::points::{place_tree, set_tree};
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::Ratio;
use crate::germ::at_point::Extremum;
use crate::variety::family::{
    CensusRow, Corner, Family, GenericPoint, Interval, LocusRow, Member, MemberPoint, Members, Reach, RealRow,
    SpecialValue, Wall,
};
use crate::variety::problem::{Problem, Space};
use crate::variety::real_line::RealNumber;
use crate::variety::{PointSearch, RealPoint};
use crate::{Doubt, Error, ErrorKind, Limits, Premises, Result};

/// An analytic member is taken not to be isolated if its jet of this order is not.
const LAST_ORDER: u64 = 12;

pub struct Studied {
    family: Family,
    /// Homogeneous, if it is projective.
    problem: Problem,
    /// Whether the members are finite sets, whose multiple points are the singular ones.
    counts_zeros: bool,
    with_points: bool,
    with_locus: bool,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let (search, mut premises) = (request.point_search(), Premises::default());
    let members = members(input, &search, limits)?;
    let family = premises.rely_on(members.study()?);
    check_jets(&family, input, request, &mut premises)?;
    answered(premises.conclude(family).map_with_doubt(|family, doubt| Studied {
        family: Family { doubt, ..family },
        problem: members.problem().clone(),
        counts_zeros: members.counts_zeros(),
        with_points: request.points,
        with_locus: request.locus,
    }))
}

pub fn members<'a>(input: &Input, search: &'a PointSearch, limits: &'a Limits) -> Result<Members<'a>> {
    if input.problem.parameters == 0 {
        return Err(Error::invalid("name the parameters with --parameters"));
    }
    Members::new(input.local(), if input.centre.is_some() { Reach::Origin } else { Reach::Everywhere }, search, limits)
}

fn all_members(family: &Family) -> impl Iterator<Item = &Member> {
    let special = family.special.iter().map(|value| &value.member).chain(family.walls.iter().map(|wall| &wall.member));
    special.chain(family.corners.iter().flatten().map(|corner| &corner.member)).chain([&family.generic])
}

/// For an analytic family: a jet that is not isolated proves nothing of its germ.
pub fn check_jets(family: &Family, input: &Input, request: &Request, premises: &mut Premises) -> Result<()> {
    if input.truncation.is_some_and(|truncation| truncation.order >= LAST_ORDER)
        && all_members(family).any(|member| member.census.is_none())
    {
        premises.assume(
            Doubt::Truncation,
            request.proof,
            "an analytic member is not isolated, although its jet is not",
        )?;
    }
    Ok(())
}

/// The order of the jets that decides the members of an analytic `family`: a germ is `(mu + 1)`-determined.
pub fn needed_order(family: &Family, input: &Input) -> u64 {
    let order = input.truncation.map_or(0, |truncation| truncation.order);
    let needed = |member: &Member| match &member.census {
        None => LAST_ORDER.min(order + 2),
        // A jet that is too short has too large a Milnor number, so the order only creeps towards that.
        Some(rows) => rows
            .iter()
            .map(|row| row.milnor_number.or(row.tjurina_number).unwrap_or(0) + 1)
            .max()
            .unwrap_or(0)
            .min(order + 2),
    };
    all_members(family).map(needed).max().unwrap_or(0)
}

/// The order to try after the jets of this `order` gave an `error`, if higher terms may cure that.
pub fn order_after(error: Error, order: u64) -> Result<u64> {
    match error.kind() {
        ErrorKind::NotIsolated | ErrorKind::Zero | ErrorKind::LimitReached if order < LAST_ORDER => {
            Ok(LAST_ORDER.min(order + 3))
        }
        ErrorKind::NotIsolated | ErrorKind::Zero => Err(Error::limit(format_args!(
            "no jet up to order {order} is shown to settle the general member; it may not be isolated"
        ))),
        _ => Err(error),
    }
}

impl Answer for Studied {
    fn tree(&self) -> Value {
        let Family {
            generic,
            generic_points,
            special,
            intervals,
            at_infinity,
            walls,
            corners,
            maxwell,
            transitions,
            ..
        } = &self.family;
        let changes = if self.problem.parameters == 1 {
            record! {
                special: list(special.iter().map(|value| self.special_tree(value))),
                intervals: intervals.as_ref().map(|all| list(all.iter().map(|interval| self.interval_tree(interval)))),
                at_infinity: IfAny(at_infinity.as_ref().map(census_tree)),
            }
        } else {
            let wall = |Wall { equation, member, .. }: &Wall| {
                record! { equation: equation, census: census_tree(member) }.and(self.details(member))
            };
            record! {
                discriminant: list(walls.iter().filter(|wall| wall.is_in_discriminant).map(|wall| &wall.equation)),
                walls: list(walls.iter().map(wall)),
                corners: IfAny(corners.as_ref().map(|all| list(all.iter().map(|corner| self.corner_tree(corner))))),
            }
        };
        let is_closure = self.problem.space == Space::Projective;
        record! {
            homogeneous_variables: IfAny(is_closure.then(|| self.problem.variable_names())),
            generic: census_tree(generic),
        }
        .and(self.details(generic))
        .and(record! { generic_points: IfAny(generic_points.as_ref().map(|all| list(all.iter().map(generic_point_tree)))) })
        .and(changes)
        .and(record! {
            maxwell: IfAny(maxwell.as_deref()),
            transitions: IfAny((maxwell.is_some() && self.problem.parameters == 1).then(|| transitions.as_deref().map(decimals))),
        })
    }

    fn lines(&self, style: Style) -> Vec<String> {
        self.text(style)
    }

    fn blocks(&self, _: &Input, style: Style) -> Vec<Block> {
        self.tables(style)
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.family]
    }

    fn degrees_beyond_determinacy(&self, input: &Input) -> Result<u64> {
        Ok(needed_order(&self.family, input))
    }
}

impl Studied {
    /// The keys of a member beside its census.
    fn details(&self, member: &Member) -> Value {
        let row = |row: &LocusRow| {
            record! { dimension: row.dimension, degree: row.degree, transversal_type: row.transversal_type.as_deref(), milnor_number: row.milnor_number }
        };
        record! {
            genus: IfAny(self.family.is_plane_curve.then_some(member.genus)),
            locus: IfAny(self.with_locus.then(|| list(member.locus.iter().map(row)))),
            defined: IfAny(member.is_undefined.then_some(false)),
        }
    }

    fn special_tree(&self, SpecialValue { minimal_polynomial, member, real, points }: &SpecialValue) -> Value {
        let points = self.with_points.then(|| points.as_ref().map(|all| list(all.iter().map(member_point_tree))));
        record! { minimal_polynomial: minimal_polynomial, census: census_tree(member), real: decimals(real) }
            .and(self.details(member))
            .and(record! { points: IfAny(points) })
    }

    fn interval_tree(&self, Interval { from, to, sample, real }: &Interval) -> Value {
        let [from, to] = [from, to].map(|end| end.as_ref().map(RealNumber::to_string));
        let row = |RealRow { extremum, types, inertia_index, real_branches, count }: &RealRow| match self
            .problem
            .function
        {
            Some(_) => record! { extremum: extremum.map(Extremum::name), count: *count },
            None => {
                record! { types: &types[..], inertia_index: *inertia_index, real_branches: IfAny(*real_branches), count: *count }
            }
        };
        record! { from: from, to: to, sample: sample.clone(), real: list(real.iter().map(row)) }
    }

    fn corner_tree(&self, Corner { place, member }: &Corner) -> Value {
        let real = |point: &RealPoint| record! { coordinates: point.decimal_coordinates(), interval: point.interval() };
        place_tree(&place.set, false)
            .and(record! { census: census_tree(member), real: list(place.real().iter().map(real)) })
            .and(self.details(member))
    }
}

fn decimals(numbers: &[RealNumber]) -> Value {
    list(numbers.iter().map(RealNumber::to_string))
}

fn census_tree(member: &Member) -> Value {
    let row = |row: &CensusRow| {
        record! {
            complex_type: row.complex_type.as_deref(),
            milnor_number: row.milnor_number,
            tjurina_number: IfAny(row.tjurina_number),
            multiplicity: IfAny(row.multiplicity),
            count: row.count,
        }
    };
    member.census.as_ref().map(|rows| list(rows.iter().map(row))).into()
}

fn member_point_tree(point: &MemberPoint) -> Value {
    let mut tree =
        set_tree(&point.points).with("count", point.count.into()).with("generator", point.generator.as_ref().into());
    if let Value::List(real) = tree["real"].clone() {
        let with_parameter = |(real, parameter): (Value, &String)| real.and(record! { parameter: parameter.as_str() });
        tree = tree.with("real", list(real.into_iter().zip(&point.decimal_parameters).map(with_parameter)));
    }
    tree.without("rational_coordinates").and(record! { parameter: &point.parameter })
}

fn generic_point_tree(point: &GenericPoint) -> Value {
    record! {
        count: point.count,
        root: point.root.as_str(),
        minimal_polynomial: point.minimal_polynomial.as_ref(),
        coordinates: list(point.coordinates.iter().map(Ratio::to_string)),
        value: IfAny(point.value.as_ref().map(Ratio::to_string)),
        complex_type: point.complex_type.as_deref(),
        milnor_number: point.milnor_number,
        minimum_where: IfAny(point.value.as_ref().and(Some(point.minimum_where.as_deref()))),
    }
}
