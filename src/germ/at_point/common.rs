//! The types that large sets of points have. They need no exact germ.

use super::coordinates::AlgebraicPoint;
use super::facts::Facts;
use super::splitting::ResidualTerm;
use crate::algebra::Polynomial;
use crate::germ::arnold::reduce::table::{CUBE, D4, a_series};
use crate::germ::name::Letter;
use crate::{Claim, Limits, Result};

/// Up to this index `A[k]` is followed one order at a time.
const MAX_INDEX: u64 = 24;
/// So many primes stand in for a proof.
const WITNESSES: usize = 3;
/// Above the first cost, exact work takes many times as long as finding the point did; above the second, seconds.
const DEAR: u64 = 5000;
const VERY_DEAR: u64 = 150_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CommonType {
    A(u64),
    D4,
    /// With the index 6, 7 or 8.
    E(u64),
}

impl CommonType {
    pub const NODE: Self = Self::A(1);

    pub fn of(facts: &Facts) -> Option<Self> {
        match (facts.corank?, facts.milnor_number?) {
            (..=1, k @ ..=MAX_INDEX) => Some(Self::A(k)),
            (2, 4) => Some(Self::D4),
            (2, k @ ..=8) if facts.complex_type?.letter == Letter::E => Some(Self::E(k)),
            _ => None,
        }
    }

    /// For a large point, the one that several primes agree on, if any.
    /// Its Milnor number is never too small, so a node is proved.
    pub fn modulo_primes(f: &Polynomial, point: &AlgebraicPoint, limits: &Limits) -> Result<Option<Self>> {
        if point.exact_cost() <= DEAR {
            return Ok(None);
        }
        let (mut primes, mut witnessed) = (f.primes(limits), Vec::new());
        loop {
            let Some(centre) = point.modulo(f, primes.draw()?, limits)? else { continue };
            let squares = centre.squares(limits)?;
            let found = match squares.kernel.len() {
                0 => return Ok(Some(Self::NODE)),
                1 => centre.first_residual_term(&squares, MAX_INDEX, limits)?.map(|term| Self::A(term.order)),
                2 if centre.cubic_discriminant(&squares, limits)?.is_some() => Some(Self::D4),
                2 if point.exact_cost() > VERY_DEAR => {
                    centre.first_term_beside_cube(squares, limits)?.and_then(|term| Self::beside_cube(&term))
                }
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

    /// For the residuals `x^3 + y^4`, `x^3 + x y^3` and `x^3 + y^5`.
    pub fn beside_cube<V>(term: &ResidualTerm<V>) -> Option<Self> {
        (6..)
            .zip([(3, 0), (3, 1), (4, 0)])
            .find(|entry| entry.1 == (term.order, term.direction))
            .map(|entry| Self::E(entry.0))
    }

    pub fn corank(self) -> usize {
        match self {
            Self::A(k) => usize::from(k > 1),
            Self::D4 | Self::E(_) => 2,
        }
    }

    /// As found modulo primes.
    pub fn facts(self, variables: usize) -> Claim<Facts> {
        let (family, order, branches) = match self {
            Self::A(k) => (a_series(k), k + 1, 1 + k % 2),
            Self::D4 => (D4, 3, 3),
            Self::E(k) => (CUBE[0].exceptional[k as usize - 6], 3, 1 + k % 2),
        };
        let facts = Facts {
            complex_type: Some(family.name),
            multiplicity: if self.corank() == variables { order } else { 2 },
            embedding_dimension: variables,
            corank: Some(self.corank()),
            milnor_number: Some(family.milnor),
            tjurina_number: Some(family.milnor),
            delta: (variables == 2).then_some((family.milnor + branches - 1) / 2),
            branches: (variables == 2).then_some(branches),
            ..Facts::default()
        };
        if self == Self::NODE { Claim::proved(facts) } else { Claim::modulo_primes(facts) }
    }
}
