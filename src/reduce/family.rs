//! Arnold's types, as data.

use std::fmt;

use crate::series::{Plane, Weights};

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
}

/// The complex name, such as `E[12]` or `W#[1,3]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name(pub &'static str, pub u64, pub Option<u64>);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self(letter, index, None) => write!(f, "{letter}[{index}]"),
            Self(letter, first, Some(second)) => write!(f, "{letter}[{first},{second}]"),
        }
    }
}

/// One complex type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    pub name: Name,
    pub milnor: u64,
    pub shape: Shape,
    /// The first fixed monomial has the weight of the principal part.
    pub weights: Weights,
    /// The monomials that get coefficient 1 or -1.
    pub fixed: [Plane; 2],
    /// Whether the sign of each fixed monomial names a real subtype.
    pub signed: [bool; 2],
    pub moduli: [Option<Plane>; 2],
    /// If none, the first, or all of the moduli vanish.
    pub determinacy: [u64; 3],
}

impl Family {
    pub fn degree(&self) -> u64 {
        self.weights.of(self.fixed[0])
    }

    pub fn moduli(&self) -> impl Iterator<Item = Plane> + use<> {
        self.moduli.into_iter().flatten()
    }

    pub fn modality(&self) -> usize {
        self.moduli().count()
    }

    /// The monomials of the principal part, by rising power of `x`.
    pub fn pencil(&self) -> impl Iterator<Item = Plane> + use<> {
        self.weights.monomials(self.degree())
    }

    const fn shaped(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    const fn signed(self, first: bool, second: bool) -> Self {
        Self { signed: [first, second], ..self }
    }

    const fn called(self, letter: &'static str, first: u64, second: u64) -> Self {
        Self { name: Name(letter, first, Some(second)), ..self }
    }
}

type Pair = (u64, u64);

const fn row(
    letter: &'static str,
    milnor: u64,
    weights: Pair,
    fixed: [Pair; 2],
    moduli: &[Pair],
    determinacy: [u64; 3],
) -> Family {
    const fn at(monomials: &[Pair], index: usize) -> Option<Plane> {
        if index < monomials.len() { Some(Plane(monomials[index].0, monomials[index].1)) } else { None }
    }
    Family {
        name: Name(letter, milnor, None),
        milnor,
        shape: Shape::Scalable,
        weights: Weights(weights.0, weights.1),
        fixed: [Plane(fixed[0].0, fixed[0].1), Plane(fixed[1].0, fixed[1].1)],
        signed: [false; 2],
        moduli: [at(moduli, 0), at(moduli, 1)],
        determinacy,
    }
}

pub const D4: Family = row("D", 4, (1, 1), [(2, 1), (0, 3)], &[], [3; 3]).signed(false, true).shaped(Shape::Cubic);
pub const X9: Family =
    row("X", 9, (1, 1), [(4, 0), (0, 4)], &[(2, 2)], [4; 3]).signed(true, true).shaped(Shape::Quartic);

/// The types that one weight separates, for germs whose lowest form is `x^3`, `x^3 y` or `x^4`.
pub struct Stage {
    pub weights: Weights,
    pub degree: u64,
    /// The first of these whose second fixed monomial occurs is the type.
    pub exceptional: &'static [Family],
    /// Otherwise the face decides: the type if it has simple roots, and the series if one is double.
    pub face: Option<(Family, SeriesKind)>,
}

#[rustfmt::skip]
pub const CUBE: &[Stage] = &[
    Stage {
        weights: Weights(2, 1), degree: 6,
        exceptional: &[
            row("E", 6, (4, 3), [(3, 0), (0, 4)], &[], [4; 3]).signed(false, true),
            row("E", 7, (3, 2), [(3, 0), (1, 3)], &[], [5; 3]),
            row("E", 8, (5, 3), [(3, 0), (0, 5)], &[], [5; 3]),
        ],
        face: Some((row("J", 10, (2, 1), [(3, 0), (0, 6)], &[(2, 2)], [7, 6, 6]).shaped(Shape::Pencil), SeriesKind::J2)),
    },
    Stage {
        weights: Weights(3, 1), degree: 9,
        exceptional: &[
            row("E", 12, (7, 3), [(3, 0), (0, 7)], &[(1, 5)], [8, 7, 7]),
            row("E", 13, (5, 2), [(3, 0), (1, 5)], &[(0, 8)], [9; 3]),
            row("E", 14, (8, 3), [(3, 0), (0, 8)], &[(1, 6)], [9, 8, 8]).signed(false, true),
        ],
        face: Some((
            row("J", 16, (3, 1), [(3, 0), (0, 9)], &[(2, 3), (1, 7)], [11, 10, 9]).called("J", 3, 0).shaped(Shape::Pencil),
            SeriesKind::J3,
        )),
    },
    Stage {
        weights: Weights(4, 1), degree: 11,
        exceptional: &[
            row("E", 18, (10, 3), [(3, 0), (0, 10)], &[(1, 7), (1, 8)], [12, 11, 10]),
            row("E", 19, (7, 2), [(3, 0), (1, 7)], &[(0, 11), (0, 12)], [13; 3]),
            row("E", 20, (11, 3), [(3, 0), (0, 11)], &[(1, 8), (1, 9)], [13, 12, 11]),
        ],
        face: None,
    },
];

#[rustfmt::skip]
pub const CUBE_AND_LINE: &[Stage] = &[
    Stage {
        weights: Weights(2, 1), degree: 7,
        exceptional: &[
            row("Z", 11, (4, 3), [(3, 1), (0, 5)], &[(1, 4)], [5; 3]),
            row("Z", 12, (3, 2), [(3, 1), (1, 4)], &[(2, 3)], [6; 3]),
            row("Z", 13, (5, 3), [(3, 1), (0, 6)], &[(1, 5)], [6; 3]).signed(false, true),
        ],
        face: Some((
            row("Z", 15, (2, 1), [(3, 1), (0, 7)], &[(2, 3), (1, 6)], [8, 7, 7]).called("Z", 1, 0).shaped(Shape::Pencil),
            SeriesKind::Z,
        )),
    },
    Stage {
        weights: Weights(3, 1), degree: 9,
        exceptional: &[
            row("Z", 17, (7, 3), [(3, 1), (0, 8)], &[(1, 6), (1, 7)], [9, 8, 8]),
            row("Z", 18, (5, 2), [(3, 1), (1, 6)], &[(0, 9), (0, 10)], [10; 3]),
            row("Z", 19, (8, 3), [(3, 1), (0, 9)], &[(1, 7), (1, 8)], [10, 9, 9]),
        ],
        face: None,
    },
];

#[rustfmt::skip]
pub const FOURTH_POWER: &[Stage] = &[
    Stage {
        weights: Weights(3, 2), degree: 12,
        exceptional: &[
            row("W", 12, (5, 4), [(4, 0), (0, 5)], &[(2, 3)], [5; 3]).signed(true, false),
            row("W", 13, (4, 3), [(4, 0), (1, 4)], &[(0, 6)], [6; 3]).signed(true, false),
        ],
        face: Some((row("W", 15, (3, 2), [(4, 0), (0, 6)], &[(2, 3), (2, 4)], [7, 6, 6]).called("W", 1, 0), SeriesKind::W)),
    },
    Stage {
        weights: Weights(2, 1), degree: 7,
        exceptional: &[
            row("W", 17, (5, 3), [(4, 0), (1, 5)], &[(0, 7), (0, 8)], [8; 3]),
            row("W", 18, (7, 4), [(4, 0), (0, 7)], &[(2, 4), (2, 5)], [8, 7, 7]),
        ],
        face: None,
    },
];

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
}

impl SeriesKind {
    /// The member whose first term beyond the principal part has weight `n`.
    #[rustfmt::skip]
    pub fn member(self, n: u64) -> Family {
        let half = n / 2;
        match self {
            Self::D => row("D", n + 1, (1, 1), [(2, 1), (0, n)], &[], [n; 3]).signed(false, true),
            Self::J2 => row("J", n + 4, (2, 1), [(3, 0), (2, 2)], &[(0, n)], [n + 1; 3]).signed(false, true),
            Self::X => row("X", n + 5, (1, 1), [(4, 0), (2, 2)], &[(0, n)], [n; 3]).signed(true, true),
            Self::J3 => row("J", n + 7, (3, 1), [(3, 0), (2, 3)], &[(0, n), (0, n + 1)], [n + 2; 3]).called("J", 3, n - 9),
            Self::Z => row("Z", n + 8, (2, 1), [(3, 1), (2, 3)], &[(0, n), (0, n + 1)], [n + 1; 3]).called("Z", 1, n - 7),
            Self::W => row("W", half + 9, (3, 2), [(4, 0), (2, 3)], &[(0, half), (0, half + 1)], [half + 1; 3])
                .called("W", 1, half - 6),
            Self::WSharp => {
                let (i, j) = if n % 2 == 1 { (1, half - 1) } else { (2, half - 3) };
                row("W#", n + 3, (3, 2), [(4, 0), (2, 3)], &[(i, j), (i, j + 1)], [half + 1; 3])
                    .called("W#", 1, n - 12).shaped(Shape::SquaredCusp)
            }
        }
    }

    /// Any member, for what all of them share.
    pub fn sample(self) -> Family {
        self.member(14)
    }
}

pub fn a_series(k: u64) -> Family {
    row("A", k, (1, 1), [(k + 1, 0), (0, 2)], &[], [k + 1; 3]).signed(k > 1 && k % 2 == 1, false).shaped(Shape::Power)
}

/// With the monomials of the real normal form.
pub fn y_series(r: u64, s: u64, shape: Shape) -> Family {
    row("Y", r + s + 1, (1, 1), [(2, 2), (r, 0)], &[(0, s)], [r.max(s); 3])
        .called("Y", r, s)
        .signed(true, true)
        .shaped(shape)
}
