//! The types that large sets of points have. They need no exact germ.

use super::coordinates::AlgebraicPoint;
use super::facts::Facts;
use crate::algebra::poly::Polynomial;
use crate::error::Result;
use crate::germ::arnold::reduce::table::{D4, a_series};
use crate::limits::Limits;

/// Up to this index `A[k]` is followed one order at a time.
const MAX_INDEX: u64 = 24;
/// So many primes stand in for a proof.
const WITNESSES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CommonType {
    A(u64),
    D4,
}

impl CommonType {
    pub const NODE: Self = Self::A(1);

    pub fn of(facts: &Facts) -> Option<Self> {
        match (facts.corank, facts.milnor_number) {
            (..=1, k @ ..=MAX_INDEX) => Some(Self::A(k)),
            (2, 4) => Some(Self::D4),
            _ => None,
        }
    }

    /// The one that several primes agree on, if any. Its Milnor number is never too small, so a node is proved.
    pub fn modulo_primes(f: &Polynomial, point: &AlgebraicPoint, limits: &Limits) -> Result<Option<Self>> {
        let (mut primes, mut witnessed) = (f.primes(limits), Vec::new());
        loop {
            let Some(centre) = point.modulo(f, primes.draw()?, limits)? else { continue };
            let squares = centre.squares(limits)?;
            let found = match squares.kernel.len() {
                0 => return Ok(Some(Self::NODE)),
                1 => centre.first_residual_term(&squares, MAX_INDEX, limits)?.map(|term| Self::A(term.0)),
                2 => centre.cubic_discriminant(&squares, limits)?.map(|_| Self::D4),
                _ => None,
            };
            witnessed.push(found);
            if found.is_none() || found != witnessed[0] {
                return Ok(None);
            }
            if witnessed.len() == WITNESSES {
                return Ok(found);
            }
        }
    }

    pub fn corank(self) -> usize {
        match self {
            Self::A(k) => usize::from(k > 1),
            Self::D4 => 2,
        }
    }

    /// As found modulo primes.
    pub fn facts(self, variables: usize) -> Facts {
        let (family, order, branches) = match self {
            Self::A(k) => (a_series(k), k + 1, 1 + k % 2),
            Self::D4 => (D4, 3, 3),
        };
        Facts {
            complex_type: Some(family.name.to_string()),
            multiplicity: if self.corank() == variables { order } else { 2 },
            corank: self.corank(),
            milnor_number: family.milnor,
            tjurina_number: family.milnor,
            delta: (variables == 2).then_some((family.milnor + branches - 1) / 2),
            branches: (variables == 2).then_some(branches),
            proved: self == Self::NODE,
            real: Vec::new(),
        }
    }
}
