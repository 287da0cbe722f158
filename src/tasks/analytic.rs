//! Expands an analytic germ until its jet decides.

use std::cell::Cell;

use crate::algebra::Field;
use crate::germ::local::determinacy_below;
use crate::io::parse::{Reading, TaylorJet};
use crate::{Error, ErrorKind, Limits, Result};

const FIRST_ORDER: u64 = 5;
/// With more variables the jet of that order may be huge, so the Hessian is looked at first.
const FEW_VARIABLES: usize = 6;
const MAX_ORDER: u64 = 1000;
/// For all orders together: nanoseconds of expanding, and products modulo a prime. Each is about a second.
const EXPANSION_BUDGET: u64 = 1_200_000_000;
const TABLE_BUDGET: u64 = 400_000_000;
/// An order that the answer needs may cost so many times as much.
const NEEDED_ORDER_FACTOR: u64 = 50;

/// How far an analytic germ was expanded.
#[derive(Clone, Copy)]
pub struct Truncation {
    pub order: u64,
    /// At least the determinacy, and below the order.
    pub determinacy: u64,
}

pub struct Analytic<'a> {
    pub reading: Reading<'a>,
    pub text: &'a str,
    pub coordinates: Vec<&'a str>,
    pub variables: usize,
    pub field: &'a Field,
}

impl Analytic<'_> {
    /// To the `wanted` order, or else to the first that is shown to suffice.
    pub fn jet(&self, wanted: Option<Truncation>, limits: &Limits) -> Result<(TaylorJet, Truncation)> {
        let budget = Cell::new(EXPANSION_BUDGET * if wanted.is_some() { NEEDED_ORDER_FACTOR } else { 1 });
        let expand = |order| self.reading.expand(self.text, &self.coordinates, self.field, order, &budget, limits);
        if let Some(wanted) = wanted {
            return Ok((expand(wanted.order)?, wanted));
        }
        let mut order = if self.variables > FEW_VARIABLES { 3 } else { FIRST_ORDER };
        let (mut reached, mut table_budget) = (0, TABLE_BUDGET);
        while reached < MAX_ORDER && table_budget > 0 {
            let attempt = expand(order)
                .and_then(|found| Ok((determinacy_below(&found.jet, order, &mut table_budget, limits)?, found)));
            let variables = match attempt {
                Ok((Some(determinacy), found)) => return Ok((found, Truncation { order, determinacy })),
                Ok((None, found)) => found.jet.variable_count() as u64,
                Err(error) if error.kind() == ErrorKind::LimitReached && reached > 0 => break,
                Err(error) => return Err(error),
            };
            (reached, order) = (order, MAX_ORDER.min(order + (order / variables.max(2)).max(2)));
        }
        Err(Error::limit(format_args!(
            "no jet up to order {reached} is shown to settle the germ; it may not be isolated"
        )))
    }
}
