//! How a number field is taken modulo a prime.

use crate::Result;
use crate::algebra::{Prime, Primes};

/// A field is solved root by root if it splits into linear factors modulo one of so many primes.
const SPLITTING_TRIES: usize = 60;

/// A prime, and the values that the field's generator takes in turn. `None` leaves it a variable, or stands for Q.
#[derive(Clone, Debug)]
pub struct FieldImage {
    pub prime: Prime,
    pub roots: Vec<Option<u64>>,
}

impl FieldImage {
    pub fn draw(primes: &mut Primes) -> Result<Self> {
        let splitting = if primes.field_degree() > 1 { primes.splitting(SPLITTING_TRIES)? } else { None };
        Ok(match splitting {
            Some((prime, roots)) => Self { prime, roots: roots.into_iter().map(Some).collect() },
            None => Self { prime: primes.unramified()?.0, roots: vec![None] },
        })
    }
}
