//! Chooses how a staircase that was found modulo one prime is confirmed.

use super::dual::{Verdict, prove_by_duality};
use crate::algebra::Coefficient;
use crate::algebra::ideal::local::{Budget, Ideal, Outcome, Places, Staircase, Strategy, Table, standard_basis};
use crate::{Claim, Error, ErrorKind, Limits, Proof, Result};

/// Up to these dimensions a proof is tried unasked.
const SMALL_DENSE: u64 = 100;
const SMALL_PLANE: u64 = 250;
const SMALL_SPARSE: u64 = 1000;
/// What such a proof may cost, in products modulo a prime; a few seconds.
const CHEAP_EFFORT: u64 = 1 << 34;
const MAX_CHEAP_TABLES: u64 = 3000;
/// Exact elimination on a sparse germ gets the time of so many primes before they are used.
const SPARSE_HEAD_START: u64 = 30;
/// For an answer that is not proved.
const FURTHER_PRIMES: usize = 2;

pub struct Confirmation<'a, R> {
    pub ideal: Ideal<R>,
    pub staircase: Staircase,
    /// The Milnor or Tjurina number that it stands for.
    pub size: u64,
    pub sparse: bool,
    /// For the one prime.
    pub work: u64,
    pub limits: &'a Limits,
}

impl<'a, R: Coefficient> Confirmation<'a, R> {
    /// For a dense `ideal` and its `table`. `None` unless that is complete.
    pub fn of(ideal: &Ideal<R>, table: &Table, limits: &'a Limits) -> Option<Self> {
        let (staircase, size) = (table.staircase()?, table.basis().len() as u64);
        let ideal = ideal.truncated(staircase.top_degree() + 1);
        Some(Self { ideal, staircase, size, sparse: false, work: table.work().max(1), limits })
    }

    /// The highest degree of a monomial in the algebra. `None` if the prime was unlucky.
    ///
    /// Unlike the dimension, it may be lower modulo a prime. So even a bound on it needs the proof.
    pub fn proved_top_degree(self, places: &mut Places) -> Result<Option<u64>> {
        Ok(self.run(Proof::Always, places)?.map(|claim| claim.into_proved().top_degree()))
    }

    /// `None` if a prime was unlucky.
    pub fn run(self, proof: Proof, places: &mut Places) -> Result<Option<Claim<Staircase>>> {
        let dense = if self.ideal.variables <= 2 { SMALL_PLANE } else { SMALL_DENSE };
        let is_small = self.size <= if self.sparse { SMALL_SPARSE } else { dense };
        if proof == Proof::Always || is_small {
            match self.prove(proof, places)? {
                Outcome::Finite(staircase) => return Ok(Some(Claim::proved(staircase))),
                Outcome::Unbounded => return Ok(None),
                Outcome::OverBudget if proof == Proof::Always => {
                    return Err(Error::limit("the proof for the local algebra needs more than 1024 MB"));
                }
                Outcome::OverBudget => {}
            }
        }
        Ok(self.further_primes_agree(places)?.then_some(Claim::modulo_primes(self.staircase)))
    }

    /// The exact outcome, with the degree above the staircase as the horizon.
    fn prove(&self, proof: Proof, places: &mut Places) -> Result<Outcome> {
        if self.sparse {
            let outcome = self.eliminate(Budget::like(SPARSE_HEAD_START * self.work))?;
            if outcome != Outcome::OverBudget {
                return Ok(outcome);
            }
        }
        let (tables, budget) = match proof {
            Proof::Always => (u64::MAX, Budget::UNLIMITED),
            Proof::WhereCheap => (MAX_CHEAP_TABLES.min(CHEAP_EFFORT / self.work), Budget::like(CHEAP_EFFORT)),
        };
        let verdict = match prove_by_duality(&self.ideal, &self.staircase, tables, places, self.limits) {
            Err(error) if error.kind() == ErrorKind::LimitReached => Verdict::Open,
            verdict => verdict?,
        };
        match verdict {
            Verdict::Proved => Ok(Outcome::Finite(self.staircase.clone())),
            Verdict::Unlucky => Ok(Outcome::Unbounded),
            Verdict::Open => self.eliminate(budget),
        }
    }

    fn eliminate(&self, budget: Budget) -> Result<Outcome> {
        standard_basis(&self.ideal, self.staircase.top_degree() + 1, Strategy::Plain, budget, self.limits)
    }

    fn further_primes_agree(&self, places: &mut Places) -> Result<bool> {
        for _ in 0..FURTHER_PRIMES {
            let Some(mut table) = Table::new(&self.ideal, places.draw()?) else { return Ok(false) };
            table.grow_to(self.staircase.top_degree() + 1, self.limits)?;
            if table.staircase().as_ref() != Some(&self.staircase) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
