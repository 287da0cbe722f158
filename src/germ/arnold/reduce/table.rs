//! Arnold's types, as data.

use super::family::{Family, SeriesKind, Shape, Tier};
use crate::algebra::{Grading, Space};
use crate::germ::name::Letter::{self, *};
use crate::germ::name::Name;

type ExponentPair = (u64, u64);

/// A type of corank up to 2.
const fn row(
    letter: Letter,
    milnor: u64,
    weights: ExponentPair,
    fixed: [ExponentPair; 2],
    moduli: &[ExponentPair],
    determinacy: [u64; 3],
) -> Family {
    const fn at(monomials: &[ExponentPair], index: usize) -> Option<Space> {
        if index < monomials.len() { Some(Space(monomials[index].0, monomials[index].1, 0)) } else { None }
    }
    Family {
        name: Name::new(letter, &[milnor]),
        milnor,
        shape: Shape::Scalable,
        weights: Grading::plane(weights.0, weights.1),
        fixed: [Space(fixed[0].0, fixed[0].1, 0), Space(fixed[1].0, fixed[1].1, 0)],
        third: None,
        signed: [false; 2],
        moduli: [at(moduli, 0), at(moduli, 1)],
        determinacy,
    }
}

/// A type of corank 3. It has two fixed monomials in `common` with its neighbours, and one of its `own` in `x` and `y`.
const fn solid(
    letter: Letter,
    milnor: u64,
    weights: [u64; 3],
    common: [Space; 2],
    own: ExponentPair,
    moduli: &[Space],
    determinacy: [u64; 3],
) -> Family {
    Family {
        weights: Grading(weights),
        fixed: [common[0], Space(own.0, own.1, 0)],
        third: Some(common[1]),
        moduli: [Some(moduli[0]), if moduli.len() > 1 { Some(moduli[1]) } else { None }],
        ..row(letter, milnor, (1, 1), [own; 2], &[], determinacy)
    }
}

pub const D4: Family = row(D, 4, (1, 1), [(2, 1), (0, 3)], &[], [3; 3]).signed(false, true).shaped(Shape::Cubic);
pub const X9: Family = row(X, 9, (1, 1), [(4, 0), (0, 4)], &[(2, 2)], [4; 3]).signed(true, true).shaped(Shape::Quartic);

#[rustfmt::skip]
pub const CUBE: &[Tier] = &[
    Tier {
        weights: Grading::plane(2, 1), degree: 6, completes: None,
        exceptional: &[
            row(E, 6, (4, 3), [(3, 0), (0, 4)], &[], [4; 3]).signed(false, true),
            row(E, 7, (3, 2), [(3, 0), (1, 3)], &[], [5; 3]),
            row(E, 8, (5, 3), [(3, 0), (0, 5)], &[], [5; 3]),
        ],
        face: Some((row(J, 10, (2, 1), [(3, 0), (0, 6)], &[(2, 2)], [7, 6, 6]).shaped(Shape::Pencil), SeriesKind::J2)),
    },
    Tier {
        weights: Grading::plane(3, 1), degree: 9, completes: None,
        exceptional: &[
            row(E, 12, (7, 3), [(3, 0), (0, 7)], &[(1, 5)], [8, 7, 7]),
            row(E, 13, (5, 2), [(3, 0), (1, 5)], &[(0, 8)], [9; 3]),
            row(E, 14, (8, 3), [(3, 0), (0, 8)], &[(1, 6)], [9, 8, 8]).signed(false, true),
        ],
        face: Some((
            row(J, 16, (3, 1), [(3, 0), (0, 9)], &[(2, 3), (1, 7)], [11, 10, 9]).called(J, 3, 0).shaped(Shape::Pencil),
            SeriesKind::J3,
        )),
    },
    Tier {
        weights: Grading::plane(4, 1), degree: 11, completes: None,
        exceptional: &[
            row(E, 18, (10, 3), [(3, 0), (0, 10)], &[(1, 7), (1, 8)], [12, 11, 10]),
            row(E, 19, (7, 2), [(3, 0), (1, 7)], &[(0, 11), (0, 12)], [13; 3]),
            row(E, 20, (11, 3), [(3, 0), (0, 11)], &[(1, 8), (1, 9)], [13, 12, 11]),
        ],
        face: None,
    },
];

#[rustfmt::skip]
pub const CUBE_AND_LINE: &[Tier] = &[
    Tier {
        weights: Grading::plane(2, 1), degree: 7, completes: None,
        exceptional: &[
            row(Z, 11, (4, 3), [(3, 1), (0, 5)], &[(1, 4)], [5; 3]),
            row(Z, 12, (3, 2), [(3, 1), (1, 4)], &[(2, 3)], [6; 3]),
            row(Z, 13, (5, 3), [(3, 1), (0, 6)], &[(1, 5)], [6; 3]).signed(false, true),
        ],
        face: Some((
            row(Z, 15, (2, 1), [(3, 1), (0, 7)], &[(2, 3), (1, 6)], [8, 7, 7]).called(Z, 1, 0).shaped(Shape::Pencil),
            SeriesKind::Z,
        )),
    },
    Tier {
        weights: Grading::plane(3, 1), degree: 9, completes: None,
        exceptional: &[
            row(Z, 17, (7, 3), [(3, 1), (0, 8)], &[(1, 6), (1, 7)], [9, 8, 8]),
            row(Z, 18, (5, 2), [(3, 1), (1, 6)], &[(0, 9), (0, 10)], [10; 3]),
            row(Z, 19, (8, 3), [(3, 1), (0, 9)], &[(1, 7), (1, 8)], [10, 9, 9]),
        ],
        face: None,
    },
];

#[rustfmt::skip]
pub const FOURTH_POWER: &[Tier] = &[
    Tier {
        weights: Grading::plane(3, 2), degree: 12, completes: None,
        exceptional: &[
            row(W, 12, (5, 4), [(4, 0), (0, 5)], &[(2, 3)], [5; 3]).signed(true, false),
            row(W, 13, (4, 3), [(4, 0), (1, 4)], &[(0, 6)], [6; 3]).signed(true, false),
        ],
        face: Some((row(W, 15, (3, 2), [(4, 0), (0, 6)], &[(2, 3), (2, 4)], [7, 6, 6]).called(W, 1, 0), SeriesKind::W)),
    },
    Tier {
        weights: Grading::plane(2, 1), degree: 7, completes: None,
        exceptional: &[
            row(W, 17, (5, 3), [(4, 0), (1, 5)], &[(0, 7), (0, 8)], [8; 3]),
            row(W, 18, (7, 4), [(4, 0), (0, 7)], &[(2, 4), (2, 5)], [8, 7, 7]),
        ],
        face: None,
    },
];

const X3: Space = Space(3, 0, 0);
const X2Z: Space = Space(2, 0, 1);
const XZ2: Space = Space(1, 0, 2);
const YZ2: Space = Space(0, 1, 2);

pub const P8: Family =
    solid(P, 8, [1, 1, 1], [X3, Space(0, 0, 3)], (0, 3), &[Space(1, 1, 1)], [3; 3]).shaped(Shape::Elliptic);

/// For the cubic form `x^3 + y z^2`.
#[rustfmt::skip]
pub const CUSPIDAL: &[Tier] = &[
    Tier {
        weights: Grading([4, 2, 5]), degree: 12, completes: Some((YZ2, 2)),
        exceptional: &[
            solid(Q, 10, [8, 6, 9], [X3, YZ2], (0, 4), &[Space(1, 3, 0)], [4; 3]),
            solid(Q, 11, [6, 4, 7], [X3, YZ2], (1, 3), &[Space(0, 5, 0)], [5; 3]),
            solid(Q, 12, [5, 3, 6], [X3, YZ2], (0, 5), &[Space(1, 4, 0)], [5; 3]),
        ],
        face: Some((
            solid(Q, 14, [4, 2, 5], [X3, YZ2], (1, 4), &[Space(2, 2, 0), Space(2, 3, 0)], [7, 6, 6])
                .called(Q, 2, 0).shaped(Shape::RootedPencil),
            SeriesKind::Q,
        )),
    },
    Tier {
        weights: Grading([3, 1, 4]), degree: 9, completes: Some((YZ2, 3)),
        exceptional: &[
            solid(Q, 16, [7, 3, 9], [X3, YZ2], (0, 7), &[Space(1, 5, 0), Space(1, 6, 0)], [8, 7, 7]),
            solid(Q, 17, [10, 4, 13], [X3, YZ2], (1, 5), &[Space(0, 8, 0), Space(0, 9, 0)], [9; 3]),
            solid(Q, 18, [16, 6, 21], [X3, YZ2], (0, 8), &[Space(1, 6, 0), Space(1, 7, 0)], [9, 8, 8]),
        ],
        face: None,
    },
];

/// For the cubic form `x^2 z + y z^2`.
#[rustfmt::skip]
pub const CONIC_AND_TANGENT: &[Tier] = &[
    Tier {
        weights: Grading([3, 2, 4]), degree: 10, completes: Some((X2Z, 2)),
        exceptional: &[
            solid(S, 11, [5, 4, 6], [X2Z, YZ2], (0, 4), &[Space(0, 3, 1)], [4; 3]),
            solid(S, 12, [4, 3, 5], [X2Z, YZ2], (1, 3), &[Space(0, 5, 0)], [5; 3]),
        ],
        face: Some((
            solid(S, 14, [3, 2, 4], [X2Z, YZ2], (0, 5), &[Space(0, 3, 1), Space(0, 4, 1)], [6, 5, 5]).called(S, 1, 0),
            SeriesKind::S,
        )),
    },
    Tier {
        weights: Grading([2, 1, 3]), degree: 6, completes: None,
        exceptional: &[
            solid(S, 16, [5, 3, 7], [X2Z, YZ2], (1, 4), &[Space(0, 6, 0), Space(0, 7, 0)], [7; 3]),
            solid(S, 17, [7, 4, 10], [X2Z, YZ2], (0, 6), &[Space(0, 4, 1), Space(0, 5, 1)], [7, 6, 6]),
        ],
        face: None,
    },
];

pub const U12: Family =
    solid(U, 12, [4, 4, 3], [X3, Space(0, 0, 4)], (0, 3), &[Space(1, 1, 2)], [4; 3]).shaped(Shape::Cone);
pub const U14: Family = solid(U, 14, [3, 2, 3], [X3, XZ2], (1, 3), &[Space(0, 3, 1), Space(0, 4, 1)], [5; 3])
    .called(U, 1, 0)
    .shaped(Shape::ConeAndLine);
pub const U16: Family =
    solid(U, 16, [5, 3, 5], [X3, XZ2], (0, 5), &[Space(2, 2, 0), Space(2, 3, 0)], [6, 5, 5]).shaped(Shape::Cone);

impl SeriesKind {
    /// The member whose first term beyond the principal part has weight `n`.
    #[rustfmt::skip]
    pub fn member(self, n: u64) -> Family {
        let (half, pair) = (n / 2, |i, j, k| [Space(i, j, k), Space(i, j + 1, k)]);
        match self {
            Self::D => row(D, n + 1, (1, 1), [(2, 1), (0, n)], &[], [n; 3]).signed(false, true),
            Self::J2 => row(J, n + 4, (2, 1), [(3, 0), (2, 2)], &[(0, n)], [n + 1; 3]).signed(false, true),
            Self::X => row(X, n + 5, (1, 1), [(4, 0), (2, 2)], &[(0, n)], [n; 3]).signed(true, true),
            Self::J3 => row(J, n + 7, (3, 1), [(3, 0), (2, 3)], &[(0, n), (0, n + 1)], [n + 2; 3]).called(J, 3, n - 9),
            Self::Z => row(Z, n + 8, (2, 1), [(3, 1), (2, 3)], &[(0, n), (0, n + 1)], [n + 1; 3]).called(Z, 1, n - 7),
            Self::W => row(W, half + 9, (3, 2), [(4, 0), (2, 3)], &[(0, half), (0, half + 1)], [half + 1; 3])
                .called(W, 1, half - 6),
            Self::WSharp => {
                let (i, j) = if n % 2 == 1 { (1, half - 1) } else { (2, half - 3) };
                row(WSharp, n + 3, (3, 2), [(4, 0), (2, 3)], &[(i, j), (i, j + 1)], [half + 1; 3])
                    .called(WSharp, 1, n - 12).shaped(Shape::SquaredCusp)
            }
            Self::Q => solid(Q, half + 8, [4, 2, 5], [X3, YZ2], (2, 2), &pair(0, half, 0), [half + 1; 3])
                .called(Q, 2, half - 6),
            Self::S => solid(S, half + 9, [3, 2, 4], [X2Z, YZ2], (2, 2), &pair(0, half, 0), [half + 1; 3])
                .called(S, 1, half - 5),
            Self::SSharp => {
                let moduli = if n % 2 == 1 { pair(1, half - 1, 0) } else { pair(2, half - 3, 0) };
                let family = solid(SSharp, n + 4, [3, 2, 4], [X2Z, YZ2], (0, 3), &moduli, [half + 1; 3]);
                Family { fixed: [X2Z, Space(0, 3, 1)], ..family.called(SSharp, 1, n - 10) }
            }
            Self::U => {
                let moduli = if n % 2 == 1 { pair(0, half - 1, 1) } else { pair(0, half - 3, 2) };
                solid(U, n + 5, [3, 2, 3], [X3, XZ2], (1, 3), &moduli, [half + 1; 3]).called(U, 1, n - 9)
            }
        }
    }

    /// If the principal part is singular along a cusp `v^2 + e y^3`: the variable `v`, and
    /// two monomials whose coefficients have the quotient `e` times the number.
    pub fn cusp(self) -> Option<(usize, [Space; 2], u64)> {
        match self {
            Self::WSharp => Some((0, [Space(2, 3, 0), Space(4, 0, 0)], 2)),
            Self::SSharp => Some((0, [Space(0, 3, 1), X2Z], 1)),
            Self::U => Some((2, [Space(1, 3, 0), XZ2], 1)),
            _ => None,
        }
    }

    /// Any member, for what all of them share.
    pub fn sample(self) -> Family {
        self.member(14)
    }
}

pub fn a_series(k: u64) -> Family {
    row(A, k, (1, 1), [(k + 1, 0), (0, 2)], &[], [k + 1; 3]).signed(k > 1 && k % 2 == 1, false).shaped(Shape::Power)
}

/// With the monomials of the real normal form.
pub fn y_series(r: u64, s: u64, shape: Shape) -> Family {
    row(Y, r + s + 1, (1, 1), [(2, 2), (r, 0)], &[(0, s)], [r.max(s); 3])
        .called(Y, r, s)
        .signed(true, true)
        .shaped(shape)
}

/// For `p <= q <= r`.
pub fn t_series([p, q, r]: [u64; 3]) -> Family {
    let family = solid(T, p + q + r - 1, [1; 3], [Space(p, 0, 0), Space(0, 0, r)], (0, q), &[Space(1, 1, 1)], [r; 3]);
    Family { name: Name::new(T, &[p, q, r]), ..family.shaped(Shape::Nodal) }
}
