//! The local algebra of any ideal.

use super::confirm::Confirmation;
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::local::{Ideal, Places, Staircase, Table};
use crate::algebra::{Algebraic, Polynomial};
use crate::budget::MAX_ATTEMPTS;
use crate::{Claim, ErrorKind, Proof, Result};

/// In products modulo a prime: what a table gets before an exact basis has to decide.
const TABLE_EFFORT: u64 = 1 << 30;
const QUICK_EFFORT: u64 = 1 << 24;
const MAX_TABLE_DEGREE: u64 = 300;
const MAX_JET_DEGREE: u64 = 8;

fn ideal(equations: &Equations) -> Ideal<Algebraic> {
    Ideal::new(equations.variables, equations.list.iter().cloned())
}

/// The primes are drawn by a hash of it.
fn seed(equations: &Equations) -> Polynomial {
    equations.polynomial(&equations.list[0])
}

/// The table of some equations that vanish at the origin, if it is complete up to this `degree` and `effort`.
/// The true algebra has no larger dimension.
fn table(equations: &Equations, degree: u64, effort: u64, places: &mut Places) -> Result<Option<Table>> {
    let mut table = lucky!(Table::new(&ideal(equations), places.draw()?));
    let bezout =
        equations.list.iter().map(|f| f.degree()).max().unwrap_or(0).saturating_pow(equations.variables as u32);
    while !table.is_complete()
        && table.degree() < degree
        && table.work() < effort
        && table.basis().len() as u64 <= bezout
    {
        match table.grow(equations.limits) {
            Err(error) if error.kind() == ErrorKind::LimitReached => return Ok(None),
            grown => grown?,
        }
    }
    Ok(table.is_complete().then_some(table))
}

/// Whether a little work shows that the algebra has a finite dimension.
pub fn is_plainly_finite(equations: &Equations) -> Result<bool> {
    if equations.field.is_finite() {
        return plainly_ends_below(equations, MAX_JET_DEGREE);
    }
    Ok(table(equations, MAX_TABLE_DEGREE, QUICK_EFFORT, &mut Places::of(&seed(equations), equations.limits))?.is_some())
}

/// Whether a little work shows that all monomials of this `degree` vanish in the algebra.
pub fn plainly_ends_below(equations: &Equations, degree: u64) -> Result<bool> {
    if equations.field.is_finite() {
        for top in 2..=degree.min(MAX_JET_DEGREE) {
            if equations.jet_staircase(top)?.0.is_some() {
                return Ok(true);
            }
        }
        return Ok(false);
    }
    let seed = seed(equations);
    let places = &mut Places::of(&seed, equations.limits);
    let table = table(equations, degree.min(MAX_TABLE_DEGREE), QUICK_EFFORT, places)?;
    let Some(found) = table.and_then(|table| Confirmation::of(&ideal(equations), &table, equations.limits)) else {
        return Ok(false);
    };
    // No algebra has as high a degree as it has dimension.
    Ok(found.size <= degree || found.proved_top_degree(places)?.is_some())
}

/// The dimension of the local algebra at the origin; `None` if it is infinite.
pub fn colength(equations: &Equations, proof: Proof) -> Result<Claim<Option<u64>>> {
    if equations.list.iter().any(|f| f.order() == Some(0)) {
        return Ok(Claim::proved(Some(0)));
    } else if equations.field.is_finite() {
        return equations.local_dimension().map(Claim::proved);
    }
    let seed = seed(equations);
    let places = &mut Places::of(&seed, equations.limits);
    for _ in 0..MAX_ATTEMPTS {
        let Some(table) = table(equations, MAX_TABLE_DEGREE, TABLE_EFFORT, places)? else { break };
        let confirmation =
            Confirmation::of(&ideal(equations), &table, equations.limits).expect("the table is complete");
        let size = confirmation.size;
        if let Some(claim) = confirmation.run(proof, places)? {
            return Ok(claim.map(|_| Some(size)));
        }
    }
    Staircase::new(equations.variables, equations.local_leads()?)
        .map(|staircase| staircase.count())
        .transpose()
        .map(Claim::proved)
}
