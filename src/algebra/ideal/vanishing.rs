//! The ideal of what kills one vector, by the walk of Buchberger and Möller modulo a prime.

use std::collections::BTreeMap;

use crate::algebra::{Echelon, Exponents, Monomial, Prime};
use crate::{Limits, Result};

/// Terms in the order in which the walk met them, the last with coefficient 1.
pub type Vanishing = Vec<(Exponents, u64)>;

/// A vector space modulo a prime on which variables act.
pub struct Module<'a> {
    pub prime: Prime,
    pub dimension: usize,
    pub variables: usize,
    /// That of a number field. Its generator is one more variable, which does not count for the order.
    pub field_degree: usize,
    /// A variable times a vector.
    pub times: &'a dyn Fn(usize, &[u64]) -> Vec<u64>,
}

impl Module<'_> {
    /// The standard monomials and the reduced Gröbner basis, up to `degree`, of the polynomials that kill `start`.
    pub fn annihilator(
        &self,
        start: Vec<u64>,
        degree: u64,
        limits: &Limits,
    ) -> Result<(Vec<Exponents>, Vec<Vanishing>)> {
        // The values come first in a row, and then which combination of monomials gave them.
        let mut echelon = Echelon::new(self.prime, 2 * self.dimension + 1);
        let (mut row, mut standard, mut basis) = (echelon.new_row(), Vec::new(), Vec::<Vanishing>::new());
        // Each monomial to come, with the variable and the earlier vector whose product it is.
        let (mut waiting, mut vectors) = (BTreeMap::from([(Exponents::default(), None)]), Vec::<Vec<u64>>::new());
        'walk: while let Some((lead, origin)) = waiting.pop_first().filter(|entry| entry.0.degree() <= degree) {
            if basis.iter().any(|known| known[known.len() - 1].0.divides(&lead)) {
                continue;
            }
            let vector = origin.map_or_else(|| start.clone(), |(v, of): (_, usize)| (self.times)(v, &vectors[of]));
            let (mut monomial, mut multiple) = (lead.clone(), vector.clone());
            for power in 0..self.field_degree {
                limits.check()?;
                if power > 0 {
                    monomial = monomial.times(&Exponents::variable(self.variables));
                    multiple = (self.times)(self.variables, &multiple);
                }
                multiple.iter().enumerate().for_each(|(column, &value)| row.add(column, value));
                row.add(self.dimension + standard.len(), 1);
                standard.push(monomial.clone());
                let rest = echelon.remainder(&mut row);
                if rest[0].0 >= self.dimension {
                    basis
                        .push(rest.iter().map(|&(at, value)| (standard[at - self.dimension].clone(), value)).collect());
                    standard.pop();
                    continue 'walk;
                }
                echelon.insert_remainder(rest);
            }
            for variable in 0..self.variables {
                waiting.insert(lead.times(&Exponents::variable(variable)), Some((variable, vectors.len())));
            }
            vectors.push(vector);
        }
        Ok((standard, basis))
    }
}
