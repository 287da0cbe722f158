//! The supply of primes, and how a number field is taken modulo them.

use crate::algebra::modular::Prime;
use crate::algebra::number::Int;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// A field is solved root by root if it splits into linear factors modulo one of so many primes.
const SPLITTING_TRIES: usize = 60;

/// A prime, and the values that the field's generator takes in turn. `None` leaves it a variable, or stands for Q.
#[derive(Clone, Debug)]
pub struct Place {
    pub prime: Prime,
    pub roots: Vec<Option<u64>>,
}

pub struct Primes<'a> {
    supply: Box<dyn Iterator<Item = Prime> + 'a>,
    field: Option<Vec<Int>>,
    /// Whether only primes are used that split the field; `None` until that is settled.
    split: Option<bool>,
}

impl<'a> Primes<'a> {
    pub fn new(supply: impl Iterator<Item = Prime> + 'a, field: Option<Vec<Int>>) -> Self {
        Self { supply: Box::new(supply), field, split: None }
    }

    pub fn any(&mut self) -> Result<Prime> {
        self.supply.next().ok_or_else(|| Error::internal("no prime is left"))
    }

    /// The next prime modulo which the generator of the field has a value, and that value; 0 over Q.
    pub fn with_root(&mut self, limits: &Limits) -> Result<(Prime, u64)> {
        loop {
            let prime = self.any()?;
            let Some(minimal) = &self.field else { return Ok((prime, 0)) };
            let image = prime.reduce(minimal);
            if image.len() == minimal.len()
                && let Some(&root) = prime.roots(&image, 1, limits)?.first()
            {
                return Ok((prime, root));
            }
        }
    }

    /// The next prime modulo which the field's polynomial keeps its degree and its roots apart.
    pub fn place(&mut self, limits: &Limits) -> Result<Place> {
        for tried in 1.. {
            limits.check()?;
            let prime = self.any()?;
            let Some(minimal) = &self.field else { return Ok(Place { prime, roots: vec![None] }) };
            let image = prime.reduce(minimal);
            if image.len() < minimal.len() || !prime.is_squarefree(&image, limits)? {
                continue;
            }
            if self.split != Some(false) {
                let roots = prime.roots(&image, image.len() - 1, limits)?;
                if !roots.is_empty() {
                    self.split = Some(true);
                    return Ok(Place { prime, roots: roots.into_iter().map(Some).collect() });
                }
            }
            if self.split == Some(false) || self.split.is_none() && tried >= SPLITTING_TRIES {
                self.split = Some(false);
                return Ok(Place { prime, roots: vec![None] });
            }
        }
        unreachable!("the loop ends by returning")
    }
}
