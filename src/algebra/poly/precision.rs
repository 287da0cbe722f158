//! How far to raise the precision when a truncated computation decides nothing.

use crate::{Error, Result};

const LEAST_STEP: u64 = 3;
/// Terms this far above all lower ones count as a new start.
const WIDE_GAP: u64 = 24;
const MAX_PRECISION: u64 = 1 << 60;

/// Grows by half each time, but slows down where the input has terms after a wide gap:
/// overshooting `y^1000000` would expand that term into thousands.
#[derive(Clone, Debug)]
pub struct Precision {
    current: u64,
    /// The last start that was passed.
    anchor: u64,
}

impl Precision {
    pub fn new(start: u64) -> Self {
        Self { current: start, anchor: 0 }
    }

    pub fn get(&self) -> u64 {
        self.current
    }

    /// `entries` are the precisions at which the terms of the input begin to count.
    pub fn raise(&mut self, entries: impl Iterator<Item = u64> + Clone) -> Result<()> {
        let mut next = self.current + LEAST_STEP.max((self.current - self.anchor) / 2);
        if self.current > WIDE_GAP {
            let last = entries.clone().filter(|&entry| entry <= self.current).max().unwrap_or(0);
            let coming = entries.filter(|&entry| entry > self.current).min();
            if let Some(start) = coming.filter(|&start| start > last + WIDE_GAP && start <= next) {
                (self.anchor, next) = (start, start + LEAST_STEP);
            }
        }
        if next > MAX_PRECISION {
            return Err(Error::limit("a series is needed beyond degree 2^60"));
        }
        self.current = next;
        Ok(())
    }
}
