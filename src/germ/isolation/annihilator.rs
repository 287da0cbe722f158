//! The polynomials that kill one element of a local algebra modulo a prime.

use crate::algebra::Accumulator;
use crate::algebra::ideal::local::Table;
use crate::algebra::ideal::vanishing::{Module, Order, Vanishing};
use crate::{Limits, Result};

/// The reduced Gröbner basis, up to `degree`, of what kills this `power` of a general linear form.
///
/// The power hides what lives at the origin alone. The cost is added to `work`.
pub fn annihilator(table: &Table, power: u64, degree: u64, work: &mut u64, limits: &Limits) -> Result<Vec<Vanishing>> {
    let size = table.basis().len();
    let times = &|variable, vector: &[u64]| product(table, &[(variable, 1)], vector);
    let module = Module { prime: table.prime(), dimension: size, variables: table.variables(), field_degree: 1, times };
    let (standard, equations) =
        module.annihilator(linear_power(table, power, limits)?, Order::Graded(degree), limits)?;
    *work += ((standard.len() + equations.len()) * size * ((size + standard.len()) / 2 + 100)) as u64;
    *work += power * (table.variables() * size * (size / 2 + 100)) as u64;
    Ok(equations)
}

fn linear_power(table: &Table, power: u64, limits: &Limits) -> Result<Vec<u64>> {
    let mut rng = fastrand::Rng::with_seed(table.prime().0);
    let form: Vec<_> = (0..table.variables()).map(|variable| (variable, rng.u64(1..table.prime().0))).collect();
    let mut vector = vec![0; table.basis().len()];
    vector[0] = 1;
    for _ in 0..power {
        limits.check()?;
        vector = product(table, &form, &vector);
    }
    Ok(vector)
}

/// A linear `form` times an element.
fn product(table: &Table, form: &[(usize, u64)], vector: &[u64]) -> Vec<u64> {
    let mut row = Accumulator::new(table.prime(), vector.len());
    for &(variable, coefficient) in form {
        for (standard, &value) in vector.iter().enumerate() {
            table.add_product(&mut row, 0, table.prime().times(coefficient, value), variable, standard);
        }
    }
    row.take_dense(0).into_iter().map(u64::from).collect()
}
