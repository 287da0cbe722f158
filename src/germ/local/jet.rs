//! Whether a jet determines the germ of every function that has it.

use crate::algebra::ideal::local::{Ideal, Places, Table};
use crate::algebra::{EXACT, Polynomial, over_field};
use crate::{Limits, Result};

/// A proved bound on the determinacy that is below `order`, if the `jet` of that order shows one.
///
/// Ranks only drop modulo a prime, so an inclusion that holds there holds. It spends products from the `budget`.
pub fn determinacy_below(jet: &Polynomial, order: u64, budget: &mut u64, limits: &Limits) -> Result<Option<u64>> {
    if lucky!(jet.degrees().next()) < 2 {
        return Ok(Some(1));
    }
    let place = Places::of(jet, limits).draw()?;
    let mut table = lucky!(
        over_field!(jet.field(), R => Table::new(&Ideal::<R>::jacobian(&jet.jet(EXACT)?, jet.variable_count(), 2), place))
    );
    while !table.is_complete() && table.degree() < order && table.work() < *budget {
        table.grow(limits)?;
    }
    *budget = budget.saturating_sub(table.work());
    Ok(table.staircase().filter(|_| table.is_complete()).map(|staircase| staircase.top_degree()))
}
