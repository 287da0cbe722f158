//! Whether a jet determines the germ of every function that has it.

use super::confirm::Confirmation;
use crate::algebra::ideal::local::{Ideal, Places, Table};
use crate::algebra::{Coefficient, EXACT, Polynomial, Variables, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::{Limits, Result};

const FEW_VARIABLES: usize = 3;

/// A proved bound on the determinacy that is below `order`, if the `jet` of that order shows one.
///
/// The search is modulo a prime, and spends products from the `budget`.
pub fn determinacy_below(jet: &Polynomial, order: u64, budget: &mut u64, limits: &Limits) -> Result<Option<u64>> {
    if precise!(jet.degrees().next()) < 2 {
        return Ok(Some(1));
    }
    if jet.variable_count() <= FEW_VARIABLES {
        return over_field!(jet.field(), R => by_table::<R>(jet, order, budget, limits));
    }
    // Squares do not change the determinacy, and the table grows with a power of the number of variables.
    let residual = over_field!(jet.field(), R => {
        let splitter = Splitter::<R>::new(jet, limits)?;
        let terms = splitter.general_residual(order)?.fractions().collect();
        Polynomial::from_list(jet.field(), Variables::Default(splitter.corank()), terms)
    });
    match residual.variable_count() {
        0 => Ok(Some(2)),
        _ if residual.is_zero() => Ok(None),
        _ => over_field!(jet.field(), R => by_table::<R>(&residual, order, budget, limits)),
    }
}

fn by_table<R: Coefficient>(jet: &Polynomial, order: u64, budget: &mut u64, limits: &Limits) -> Result<Option<u64>> {
    let (ideal, places) =
        (Ideal::<R>::jacobian(&jet.jet(EXACT)?, jet.variable_count(), 2), &mut Places::of(jet, limits));
    let mut table = lucky!(Table::new(&ideal, places.draw()?));
    while !table.is_complete() && table.degree() < order && table.work() < *budget {
        table.grow(limits)?;
    }
    *budget = budget.saturating_sub(table.work());
    precise!(Confirmation::of(&ideal, &table, limits)).proved_top_degree(places)
}
