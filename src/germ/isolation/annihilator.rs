//! The polynomials that kill one element of a local algebra modulo a prime, by the method of Faugère, Gianni, Lazard
//! and Mora.

use std::collections::BTreeMap;

use crate::algebra::ideal::local::Table;
use crate::algebra::modular::{Accumulator, Echelon};
use crate::algebra::poly::{Exponents, Monomial};
use crate::error::Result;
use crate::limits::Limits;

/// Terms in order, the last with coefficient 1.
pub type Equation = Vec<(Exponents, u64)>;

/// The reduced Gröbner basis, up to `degree`, of what kills this `power` of a general linear form.
///
/// The power hides what lives at the origin alone. The cost is added to `work`.
pub fn annihilator(table: &Table, power: u64, degree: u64, work: &mut u64, limits: &Limits) -> Result<Vec<Equation>> {
    let size = table.basis().len();
    let mut echelon = Echelon::new(table.prime(), 2 * size + 1);
    let mut row = echelon.new_row();
    let start = linear_power(table, power, limits)?;
    let (mut standard, mut vectors, mut equations) = (Vec::new(), Vec::<Vec<u32>>::new(), Vec::<Equation>::new());
    // Each monomial to come, with the variable and the standard monomial whose product it is.
    let mut waiting = BTreeMap::from([(Exponents::default(), None::<(usize, usize)>)]);
    while let Some((monomial, origin)) = waiting.pop_first().filter(|entry| entry.0.degree() <= degree) {
        limits.check()?;
        if equations.iter().any(|equation| equation[equation.len() - 1].0.divides(&monomial)) {
            continue;
        }
        let vector = origin.map_or_else(|| start.clone(), |(v, parent)| product(table, &[(v, 1)], &vectors[parent]));
        row.subtract_dense(table.prime().negated(1), 0, &vector);
        // The further columns record the combination.
        row.add(size + standard.len(), 1);
        let rest = echelon.remainder(&mut row);
        standard.push(monomial.clone());
        *work += (size * (size / 2 + standard.len() + 100)) as u64;
        if rest[0].0 >= size {
            equations.push(rest.iter().map(|&(column, value)| (standard[column - size].clone(), value)).collect());
            standard.pop();
            continue;
        }
        echelon.insert_remainder(rest);
        for variable in 0..table.variables() {
            waiting.insert(monomial.times(&Exponents::variable(variable)), Some((variable, vectors.len())));
        }
        vectors.push(vector);
    }
    *work += power * (table.variables() * size * (size / 2 + 100)) as u64;
    Ok(equations)
}

fn linear_power(table: &Table, power: u64, limits: &Limits) -> Result<Vec<u32>> {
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
fn product(table: &Table, form: &[(usize, u64)], vector: &[u32]) -> Vec<u32> {
    let mut row = Accumulator::new(table.prime(), vector.len());
    for &(variable, coefficient) in form {
        for (standard, &value) in vector.iter().enumerate() {
            table.add_product(&mut row, 0, table.prime().times(coefficient, value.into()), variable, standard);
        }
    }
    row.take_dense(0)
}
