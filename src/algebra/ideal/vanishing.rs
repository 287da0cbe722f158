//! The ideal of what kills one vector, by the walk of Buchberger and Möller.

use std::collections::BTreeMap;

use crate::algebra::{Echelon, Exponents, Monomial, Prime};
use crate::{Limits, Result};

/// Terms in the order in which the walk met them, the last with coefficient 1.
pub type Vanishing = Vec<(Exponents, u64)>;

/// A variable, and the number of the standard monomial that it multiplies. `None` stands for the monomial 1.
pub type Origin = Option<(usize, usize)>;

#[derive(Clone, Copy)]
pub enum Order {
    /// By degree, and no further than this one.
    Graded(u64),
    /// With the first variable for the least.
    Lexicographic,
}

/// Meets, in rising order, the monomials that no leading monomial divides so far.
///
/// `is_standard` says whether the image of a monomial is independent of those before it. If not, it is a leading one.
pub fn walk(
    variables: usize,
    order: Order,
    mut is_standard: impl FnMut(&Exponents, Origin) -> Result<bool>,
) -> Result<()> {
    let key = |monomial: Exponents| match order {
        Order::Graded(_) => (Vec::new(), monomial),
        Order::Lexicographic => ((0..variables).rev().map(|variable| monomial.exponent(variable)).collect(), monomial),
    };
    let (mut waiting, mut leads, mut count) =
        (BTreeMap::from([(key(Exponents::default()), None)]), Vec::<Exponents>::new(), 0);
    while let Some(((_, monomial), origin)) = waiting.pop_first() {
        if matches!(order, Order::Graded(top) if monomial.degree() > top) {
            break;
        } else if leads.iter().any(|lead| lead.divides(&monomial)) {
            continue;
        } else if !is_standard(&monomial, origin)? {
            leads.push(monomial);
            continue;
        }
        for variable in 0..variables {
            waiting.insert(key(monomial.times(&Exponents::variable(variable))), Some((variable, count)));
        }
        count += 1;
    }
    Ok(())
}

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
    /// The standard monomials and the reduced Gröbner basis of the polynomials that kill `start`.
    pub fn annihilator(
        &self,
        start: Vec<u64>,
        order: Order,
        limits: &Limits,
    ) -> Result<(Vec<Exponents>, Vec<Vanishing>)> {
        // The values come first in a row, and then which combination of monomials gave them.
        let mut echelon = Echelon::new(self.prime, 2 * self.dimension + 1);
        let (mut row, mut standard, mut basis) = (echelon.new_row(), Vec::new(), Vec::new());
        let mut vectors: Vec<Vec<u64>> = Vec::new();
        walk(self.variables, order, |lead, origin| {
            let vector = origin.map_or_else(|| start.clone(), |(variable, of)| (self.times)(variable, &vectors[of]));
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
                    return Ok(false);
                }
                echelon.insert_remainder(rest);
            }
            vectors.push(vector);
            Ok(true)
        })?;
        Ok((standard, basis))
    }
}
