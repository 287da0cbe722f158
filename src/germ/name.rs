//! The names of types of singularities, as values.

use std::fmt;

/// The series of Arnold's that a type belongs to. They are ordered as their names are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Letter {
    A,
    D,
    E,
    J,
    N,
    P,
    Q,
    S,
    SSharp,
    T,
    U,
    W,
    WSharp,
    X,
    Y,
    Z,
    /// The real form of `Y` with conjugate tangents.
    TildeY,
}

/// A name such as `E[12]`, `W#[1,3]` or `Y^2[1,3]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name {
    pub letter: Letter,
    pub superscript: Option<u64>,
    pub indices: [Option<u64>; 3],
}

impl Name {
    pub const NODE: Self = Self::new(Letter::A, &[1]);

    /// With up to three `indices`.
    pub const fn new(letter: Letter, indices: &[u64]) -> Self {
        const fn at(indices: &[u64], place: usize) -> Option<u64> {
            if place < indices.len() { Some(indices[place]) } else { None }
        }
        Self { letter, superscript: None, indices: [at(indices, 0), at(indices, 1), at(indices, 2)] }
    }

    pub fn with_superscript(self, superscript: u64) -> Self {
        Self { superscript: Some(superscript), ..self }
    }

    /// The first index, which for most types with just one is the Milnor number.
    pub fn index(self) -> u64 {
        self.indices[0].unwrap_or(0)
    }

    /// Whether it is of type A, D or E, without moduli.
    pub fn is_simple(self) -> bool {
        matches!(self.letter, Letter::A | Letter::D) || self.letter == Letter::E && self.index() <= 8
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.letter {
            Letter::SSharp => f.write_str("S#"),
            Letter::WSharp => f.write_str("W#"),
            Letter::TildeY => f.write_str("tilde(Y)"),
            plain => write!(f, "{plain:?}"),
        }?;
        if let Some(superscript) = self.superscript {
            write!(f, "^{superscript}")?;
        }
        for (separator, index) in ['[', ',', ','].into_iter().zip(self.indices.into_iter().flatten()) {
            write!(f, "{separator}{index}")?;
        }
        f.write_str("]")
    }
}
