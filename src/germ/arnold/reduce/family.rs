//! What is known of each of Arnold's types.

use crate::algebra::{Compact, Grading, Plane, Region, Space};
use crate::germ::name::{Letter, Name};

/// How the moduli follow from the rational form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `c x^(k+1)`, or nothing at corank 0.
    Power,
    /// Arnold's monomials: scaling `x` and `y` is all that is left to do.
    Scalable,
    /// Any cubic form without repeated factors.
    Cubic,
    /// Any quartic form without repeated factors.
    Quartic,
    /// A cubic in `x` and a power of `y`: a shear is still needed.
    Pencil,
    /// `(x^2 + e y^3)^2`, up to a factor, and Arnold's monomials.
    SquaredCusp,
    /// `x^2 y^2`, `x^r` and `y^s`.
    TwoTangents,
    /// `(x^2 - d y^2)^2` for a non-square `d`, `x^r` and `x^(r-1) y`.
    ConjugateTangents,
    /// Any smooth cubic form in three variables.
    Elliptic,
    /// A cubic form with nodes, and a term of higher degree for each.
    Nodal,
    /// A pencil and `y z^2`; the shear goes to a root of the cubic.
    RootedPencil,
    /// Any cubic form in two variables without repeated factors, a power of the third, and the moduli on any quadric.
    Cone,
    /// Such a form in `x` and `z`, `x y^3` and `y^4 z`; one of its three lines is still to become `x = 0`.
    ConeAndLine,
}

/// One complex type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    pub name: Name,
    pub milnor: u64,
    pub shape: Shape,
    /// The first fixed monomial has the weight of the principal part, unless that is a nodal cubic.
    pub weights: Grading,
    /// The monomials that get coefficient 1 or -1.
    pub fixed: [Space; 2],
    /// At corank 3 there is one more.
    pub third: Option<Space>,
    /// Whether the sign of each fixed monomial names a real subtype.
    pub signed: [bool; 2],
    pub moduli: [Option<Space>; 2],
    /// If none, the first, or all of the moduli vanish.
    pub determinacy: [u64; 3],
}

impl Family {
    pub fn degree(&self) -> u64 {
        self.weights.of(self.fixed[0])
    }

    pub fn moduli(&self) -> impl Iterator<Item = Space> + use<> {
        self.moduli.into_iter().flatten()
    }

    pub fn modality(&self) -> usize {
        self.moduli().count()
    }

    /// The monomials in `x` and `y` of the principal part, by rising power of `x`.
    pub fn pencil<M: Compact>(&self) -> impl Iterator<Item = M> + use<M> {
        self.weights.monomials::<Plane>(self.degree()).map(Compact::recast)
    }

    /// The monomials up to the weight of the last modulus.
    pub fn up_to_moduli(&self) -> Region {
        self.weights.up_to(self.moduli().map(|monomial| self.weights.of(monomial)).fold(self.degree(), u64::max))
    }

    pub fn all_fixed(&self) -> impl Iterator<Item = Space> + use<> {
        self.fixed.into_iter().chain(self.third)
    }

    pub(super) const fn shaped(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    pub(super) const fn signed(self, first: bool, second: bool) -> Self {
        Self { signed: [first, second], ..self }
    }

    pub(super) const fn called(self, letter: Letter, first: u64, second: u64) -> Self {
        Self { name: Name::new(letter, &[first, second]), ..self }
    }
}

/// The types that one weight separates, for germs with one lowest form.
pub struct Tier {
    pub weights: Grading,
    pub degree: u64,
    /// A monomial of the cubic form, and the power of `y` by which `z` is first sheared so that
    /// the monomial has no neighbour with that power in place of one `z`.
    pub completes: Option<(Space, u64)>,
    /// The first of these whose second fixed monomial occurs is the type.
    pub exceptional: &'static [Family],
    /// Otherwise the face decides: the type if it has simple roots, and the series if one is double.
    pub face: Option<(Family, SeriesKind)>,
}

/// The infinite series whose principal part is singular along one curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeriesKind {
    D,
    J2,
    X,
    J3,
    Z,
    W,
    WSharp,
    Q,
    S,
    SSharp,
    U,
}
