//! Equations over Z as the generators of a basis modulo any prime. Their last variables wait for values.

use rustc_hash::FxHashMap;

use super::system::Integral;
use crate::algebra::ideal::groebner::{Basis, Coefficients, Id, Monomials};
use crate::algebra::{Monomial, Prime};
use crate::{Limits, Result};

pub struct Generators {
    equations: Vec<Integral>,
    /// Those of the basis.
    pub variables: usize,
    /// For each equation the number of its monomials in these, and which of them each term has.
    layout: Vec<(usize, Vec<usize>)>,
}

impl Generators {
    /// With their basis for the order of an empty `table`, where the further variables have these `values`.
    pub fn basis(
        equations: Vec<Integral>,
        mut table: Monomials,
        prime: Prime,
        values: &[u64],
        limits: &Limits,
    ) -> Result<(Self, Basis)> {
        let (generators, supports) = Self::with_supports(equations, &mut table)?;
        let basis = Basis::new(prime, table, supports, generators.modulo(prime, values), limits)?;
        Ok((generators, basis))
    }

    /// With the monomials of each in the `table`.
    pub fn with_supports(equations: Vec<Integral>, table: &mut Monomials) -> Result<(Self, Vec<Vec<Id>>)> {
        let (variables, mut supports, mut layout) = (table.variables(), Vec::new(), Vec::new());
        for equation in &equations {
            let (mut support, mut places, mut known) = (Vec::new(), Vec::new(), FxHashMap::default());
            for monomial in equation.monomials().map(|monomial| monomial.as_slice()) {
                let id = table.of_exponents(&monomial[..variables.min(monomial.len())])?;
                places.push(*known.entry(id).or_insert_with(|| {
                    support.push(id);
                    support.len() - 1
                }));
            }
            layout.push((support.len(), places));
            supports.push(support);
        }
        Ok((Self { equations, variables, layout }, supports))
    }

    pub fn modulo(&self, prime: Prime, values: &[u64]) -> Coefficients {
        let reduce = |(equation, (length, places)): (&Integral, &(usize, Vec<usize>))| {
            let mut sums = vec![0u32; *length];
            for ((monomial, value), &place) in equation.numerators().iter().zip(places) {
                let powers = values
                    .iter()
                    .zip(self.variables..)
                    .map(|(&value, variable)| prime.power(value, monomial.exponent(variable)));
                let term = powers.fold(prime.of_integer(value), |product, power| prime.times(product, power));
                sums[place] = prime.plus(sums[place].into(), term) as u32;
            }
            sums
        };
        self.equations.iter().zip(&self.layout).map(reduce).collect()
    }
}
