//! The Tjurina number of a sum in separate variables, from its summands.
//!
//! The Milnor algebra of the sum is the tensor product of theirs, and the sum acts on it as a nilpotent map.
//! The Tjurina number counts the Jordan blocks of that map, and blocks multiply by the rule of Clebsch and Gordan.

use super::colength::colength;
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::local::Staircase;
use crate::algebra::{EXACT, Polynomial};
use crate::{Limits, Premises, Proof, Result};

/// How many blocks there are of each size, from 1 on.
pub struct Blocks(Vec<u64>);

impl Blocks {
    /// Of a sum of squares.
    pub fn one() -> Self {
        Self(vec![1])
    }

    /// Of multiplication by `f`, whose Milnor and Tjurina numbers these are.
    pub fn of(
        f: &Polynomial,
        [milnor, tjurina]: [u64; 2],
        proof: Proof,
        premises: &mut Premises,
        limits: &Limits,
    ) -> Result<Self> {
        let equation = Equations::of(std::slice::from_ref(f), limits)?;
        // The colengths of the Jacobian ideal with each power of `f`.
        let mut lengths = vec![0, tjurina];
        while lengths[lengths.len() - 1] < milnor {
            let exponent = lengths.len();
            // By Briançon and Skoda, that power lies in the Jacobian ideal.
            if exponent >= f.variable_count() && !f.field().is_finite() {
                lengths.push(milnor);
            } else {
                let ideal = equation.derivatives()?.and([equation.list[0].power(exponent as u64, EXACT, limits)?]);
                lengths.push(premises.rely_on(colength(&ideal, proof)?).unwrap_or(milnor));
            }
        }
        lengths.push(milnor);
        Ok(Self(lengths.windows(3).map(|three| 2 * three[1] - three[0] - three[2]).collect()))
    }

    /// In characteristic `p` the rule holds as long as no block is longer than `p`.
    pub fn times(&self, other: &Self) -> Result<Self> {
        let mut counts = vec![0u64; self.0.len() + other.0.len() - 1];
        for (a, own) in self.0.iter().enumerate() {
            for (b, others) in other.0.iter().enumerate() {
                for size in (a.abs_diff(b)..=a + b).step_by(2) {
                    counts[size] = own
                        .checked_mul(*others)
                        .and_then(|more| more.checked_add(counts[size]))
                        .ok_or_else(Staircase::overflow)?;
                }
            }
        }
        Ok(Self(counts))
    }

    pub fn longest(&self) -> u64 {
        self.0.len() as u64
    }

    /// The Milnor and the Tjurina number.
    pub fn numbers(&self) -> Result<[u64; 2]> {
        let milnor: u128 = (1..).zip(&self.0).map(|(size, &count)| size * u128::from(count)).sum();
        Ok([u64::try_from(milnor).map_err(|_| Staircase::overflow())?, self.0.iter().sum()])
    }
}
