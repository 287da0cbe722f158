//! A family as callers read it.

use num_rational::BigRational;

use crate::Doubt;
use crate::algebra::{Polynomial, Ratio};
use crate::germ::at_point::Extremum;
use crate::germ::name::Name;
use crate::variety::points::{AlgebraicPoints, SingularPoint};
use crate::variety::real_line::RealNumber;

/// The general member of a family, and where the members differ from it. See [`family`](crate::family()).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Family {
    /// The general member. Its real points are those of one sample, and say nothing.
    pub generic: Member,
    /// The points of the general member, if they [were asked for](crate::PointSearch::with_member_points).
    pub generic_points: Option<Vec<GenericPoint>>,
    /// With one parameter: the values whose members differ from the general one.
    pub special: Vec<SpecialValue>,
    /// With one parameter over a real field: the parts of the real line on which the real points stay alike.
    pub intervals: Option<Vec<Interval>>,
    /// With one parameter in projective space: the limit of the members as it grows.
    pub at_infinity: Option<Member>,
    /// With several parameters: the hypersurfaces whose members differ from the general one.
    pub walls: Vec<Wall>,
    /// With two parameters: the points whose members differ from those of a wall through them, or that lie on none
    /// and differ from the general one.
    pub corners: Option<Vec<Corner>>,
    /// If it [was asked for](crate::PointSearch::with_maxwell_set): the irreducible equations, other than special
    /// values and walls, on which distinct critical values meet.
    pub maxwell: Option<Vec<Polynomial>>,
    /// With that, for one real parameter: the values at which the lowest minimum jumps, rising.
    pub transitions: Option<Vec<RealNumber>>,
    /// Why the answer is not proved, if it is not.
    pub doubt: Option<Doubt>,
    pub(crate) is_plane_curve: bool,
}

impl Family {
    pub(super) fn of_generic(generic: Member, is_plane_curve: bool) -> Self {
        Self {
            generic,
            generic_points: None,
            special: Vec::new(),
            intervals: None,
            at_infinity: None,
            walls: Vec::new(),
            corners: None,
            maxwell: None,
            transitions: None,
            doubt: None,
            is_plane_curve,
        }
    }
}

/// The singular or critical points of one member, counted by their kinds.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Member {
    /// Its isolated points. `None` if it has infinitely many and no locus was asked for, or is no reduced variety.
    pub census: Option<Vec<CensusRow>>,
    /// Its components of positive dimension, if they were asked for.
    pub locus: Vec<LocusRow>,
    /// Of a reduced plane curve.
    pub genus: Option<i64>,
    /// Whether its denominator is zero, so that it has no point at all.
    pub is_undefined: bool,
}

/// The points of one kind.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct CensusRow {
    /// `None` where it is infinite or not defined.
    pub milnor_number: Option<u64>,
    /// Arnold's name, such as `A[2]`.
    pub complex_type: Option<String>,
    /// Where the Milnor number does not tell enough: over a finite field, or if there is none.
    pub tjurina_number: Option<u64>,
    /// Where there is no Milnor number.
    pub multiplicity: Option<u64>,
    /// How many such points the member has over the algebraic closure.
    pub count: usize,
    pub(crate) name: Option<Name>,
}

/// The components of one kind in a locus.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct LocusRow {
    /// Of each of them.
    pub dimension: usize,
    /// Of a general slice.
    pub milnor_number: Option<u64>,
    /// Arnold's name for the singularity of such a slice.
    pub transversal_type: Option<String>,
    /// Of all of them together.
    pub degree: u64,
}

/// The real points of one kind. Critical points are told by their extremum alone, and singular ones by the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RealRow {
    /// As [`RealPoint::extremum`](crate::RealPoint::extremum).
    pub extremum: Option<Extremum>,
    /// As [`RealPoint::types`](crate::RealPoint::types).
    pub types: Vec<String>,
    /// Of a hypersurface.
    pub inertia_index: Option<usize>,
    /// Of a curve.
    pub real_branches: Option<u64>,
    /// How many such points there are.
    pub count: usize,
}

/// A set of conjugate special values of one parameter.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SpecialValue {
    /// In the parameter, over the field of the input.
    pub minimal_polynomial: Polynomial,
    /// The member at each of them.
    pub member: Member,
    /// The real ones among them, rising.
    pub real: Vec<RealNumber>,
    /// The isolated points of those members. Unless they were asked for, they may be missing where they are long.
    pub points: Option<Vec<MemberPoint>>,
}

/// A set of conjugate points of some conjugate members.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MemberPoint {
    /// As points of one member, over the field that the special value generates.
    pub points: SingularPoint,
    /// Their number on all those members together.
    pub count: usize,
    /// The special value: a polynomial in `a`, to be divided by the denominator of the `points`.
    pub parameter: Polynomial,
    /// The generator of the input's field, if it has one, as a polynomial in `a`.
    pub generator: Option<Polynomial>,
    /// For each of the real `points`: the special value, as a decimal.
    pub decimal_parameters: Vec<String>,
}

/// An open interval of the real line, on which the real points stay alike.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Interval {
    /// The lower end, unless there is none.
    pub from: Option<RealNumber>,
    /// The upper end, unless there is none.
    pub to: Option<RealNumber>,
    /// A simple fraction in it.
    pub sample: BigRational,
    /// The isolated real points of each member there.
    pub real: Vec<RealRow>,
}

/// An irreducible hypersurface of parameters whose members differ from the general one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wall {
    /// In the parameters.
    pub equation: Polynomial,
    /// The general member on it.
    pub member: Member,
    /// False where the critical points of a Morse function only leave for infinity.
    pub is_in_discriminant: bool,
}

/// A set of conjugate points in a plane of parameters.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Corner {
    /// Where they are.
    pub place: AlgebraicPoints,
    /// The member at each of them.
    pub member: Member,
}

/// Points of the general member that are conjugate over the rational functions in the parameters.
///
/// Its quotients are in the parameters and then in a root of the minimal polynomial, if there is one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GenericPoint {
    /// The name of that root. It is `a`, unless a variable or a parameter is.
    pub root: String,
    /// `None` for a single point.
    pub minimal_polynomial: Option<Polynomial>,
    /// The degree of that polynomial in the root.
    pub count: usize,
    /// One for each variable, and two for an angle.
    pub coordinates: Vec<Ratio>,
    /// Of the function, at a critical point.
    pub value: Option<Ratio>,
    /// Arnold's name, such as `A[1]`.
    pub complex_type: Option<String>,
    /// `None` where it is infinite or not defined.
    pub milnor_number: Option<u64>,
    /// A real one of these points is a minimum, with an invertible Hessian, where all these polynomials are positive.
    /// `None` with constraints, over a field that is not real, for degenerate points, and where they would be long.
    pub minimum_where: Option<Vec<Polynomial>>,
}
