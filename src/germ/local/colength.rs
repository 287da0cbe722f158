//! The local algebra of any ideal.

use super::confirm::Confirmation;
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::local::{Ideal, Places, Staircase, Table};
use crate::budget::MAX_ATTEMPTS;
use crate::{Claim, ErrorKind, Proof, Result};

/// In products modulo a prime: what a table gets before an exact basis has to decide.
const TABLE_EFFORT: u64 = 1 << 30;
const MAX_TABLE_DEGREE: u64 = 300;
const MAX_JET_DEGREE: u64 = 8;

/// The table of some equations that vanish at the origin, if it is complete up to this `degree` and `effort`.
/// The true algebra is no larger in any degree.
fn table(equations: &Equations, degree: u64, effort: u64, places: &mut Places) -> Result<Option<Table>> {
    let mut table =
        lucky!(Table::new(&Ideal::new(equations.variables, equations.list.iter().cloned()), places.draw()?));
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

/// A bound on the dimension of the algebra, if a little work shows that all monomials of this `degree` vanish in it.
pub fn quick_bound(equations: &Equations, degree: u64) -> Result<Option<u64>> {
    if equations.field.is_finite() {
        let staircase = |top: u64| Ok(equations.jet_staircase(top)?.0);
        let found = (2..=degree.min(MAX_JET_DEGREE)).find_map(|top| staircase(top).transpose()).transpose();
        return found.and_then(|found| found.map(|staircase| staircase.count()).transpose());
    }
    let seed = equations.polynomial(&equations.list[0]);
    let table =
        table(equations, degree.min(MAX_TABLE_DEGREE), TABLE_EFFORT >> 6, &mut Places::of(&seed, equations.limits))?;
    Ok(table.map(|table| table.basis().len() as u64))
}

/// The dimension of the local algebra at the origin; `None` if it is infinite.
pub fn colength(equations: &Equations, proof: Proof) -> Result<Claim<Option<u64>>> {
    if equations.list.iter().any(|f| f.order() == Some(0)) {
        return Ok(Claim::proved(Some(0)));
    } else if equations.field.is_finite() {
        return equations.local_dimension().map(Claim::proved);
    }
    let (seed, limits) = (equations.polynomial(&equations.list[0]), equations.limits);
    let places = &mut Places::of(&seed, limits);
    for _ in 0..MAX_ATTEMPTS {
        let Some(table) = table(equations, MAX_TABLE_DEGREE, TABLE_EFFORT, places)? else { break };
        let (staircase, size) = (table.staircase().expect("the table is complete"), table.basis().len() as u64);
        let ideal =
            Ideal::new(equations.variables, equations.list.iter().cloned()).truncated(staircase.top_degree() + 1);
        let confirmation = Confirmation { ideal, staircase, size, sparse: false, work: table.work().max(1), limits };
        if let Some(claim) = confirmation.run(proof, places)? {
            return Ok(claim.map(|_| Some(size)));
        }
    }
    Staircase::new(equations.variables, equations.local_leads()?)
        .map(|staircase| staircase.count())
        .transpose()
        .map(Claim::proved)
}
