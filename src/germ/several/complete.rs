//! The invariants of an isolated complete intersection.

use super::SpaceGerm;
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::{Equations, Hilbert};
use crate::algebra::{EXACT, Exponents, Monomial, Multivariate};
use crate::budget::MAX_ATTEMPTS;
use crate::germ::local::{colength, plainly_ends_below};
use crate::sorting::Arrange;
use crate::{Error, Premises, Result};

/// Beyond it a standard basis is quicker.
const MAX_REDUCTION_NUMBER: u64 = 8;

impl SpaceGerm<'_> {
    fn length(&self, equations: &Equations, premises: &mut Premises) -> Result<Option<u64>> {
        Ok(premises.rely_on(colength(equations, self.proof)?))
    }

    /// It is the colength of linear forms `l` that are a reduction of the maximal ideal: `l m^r = m^(r+1)`.
    pub(super) fn multiplicity(&self, premises: &mut Premises) -> Result<u64> {
        let (equations, forms) = (&self.equations, self.forms(0));
        if let Some(known) = self.multiplicity {
            return Ok(known);
        }
        for order in 0..MAX_REDUCTION_NUMBER {
            let shifts = monomials_of_degree(equations.variables, order).into_iter();
            let products =
                shifts.flat_map(|shift| forms.iter().map(move |form| form.relabelled(|m| Some(m.times(&shift)))));
            if self.dimension == 0 || plainly_ends_below(&equations.and(products), order + 1)? {
                return Ok(self.length(&equations.and(forms), premises)?.unwrap_or(0));
            }
        }
        let hilbert = Hilbert::of(&equations.local_leads()?, equations.variables, equations.limits)?;
        Ok(hilbert.map_or(0, |hilbert| hilbert.degree))
    }

    /// After Lê and Greuel, the Milnor numbers of a germ and of a hyperplane section add up to the length of the
    /// critical scheme of the linear form. At dimension 0 it is one less than the length.
    ///
    /// In characteristic `p` a length also counts wild vanishing cycles (Deligne). There are none if it is below `p - 1`,
    /// and else the answer is `None`.
    pub(super) fn milnor_number(&self, premises: &mut Premises) -> Result<Option<u64>> {
        let p = self.equations.field.characteristic();
        'attempts: for attempt in 0..MAX_ATTEMPTS as u64 {
            let (mut section, mut lengths) = (self.equations.clone(), Vec::new());
            for form in self.forms(attempt) {
                let next = section.and([form]);
                let Some(length) = self.length(&section.and(next.minors(next.list.len())?.into_values()), premises)?
                else {
                    continue 'attempts;
                };
                lengths.push(length);
                section = next;
            }
            if let Some(length) = self.length(&section, premises)? {
                if p > 0 && lengths.iter().any(|&sum| sum + 1 >= p) {
                    return Ok(None);
                }
                return Ok(Some(lengths.iter().rev().fold(length - 1, |of_section, sum| sum - of_section)));
            }
        }
        if p > 0 { Ok(None) } else { Err(Error::internal("no linear form is general")) }
    }

    /// The length of the Tjurina module, which the ideal of the singular scheme kills. That scheme has this `length`.
    pub(super) fn tjurina_number(&self, length: u64, premises: &mut Premises) -> Result<u64> {
        Ok(self.length(&self.idealization()?, premises)?.ok_or_else(infinite_module)? - length)
    }

    /// Vectors that are a basis of the Tjurina module. Each has one monomial, and the place of that among the equations.
    pub fn tjurina_basis(&self) -> Result<Vec<(usize, Exponents)>> {
        let mut basis = Vec::new();
        for monomial in self.idealization()?.local_staircase()?.ok_or_else(infinite_module)?.monomials() {
            let (own, generator) = monomial.split_at(self.equations.variables);
            basis.extend(generator.as_slice().iter().position(|&exponent| exponent > 0).map(|place| (place, own)));
        }
        basis.arrange_by_key(|(place, monomial)| (monomial.clone(), *place));
        Ok(basis)
    }

    /// The singular scheme, and beside it the cokernel of the Jacobian matrix. The generators of that module are new
    /// variables whose products vanish.
    fn idealization(&self) -> Result<Equations<'_>> {
        let (Equations { list, variables, limits, .. }, count) = (&self.equations, self.codimension());
        let times_generator =
            |f: &Multivariate, k: usize| f.times(&Multivariate::variable(variables + k), EXACT, limits);
        let mut relations = Vec::new();
        for variable in 0..*variables {
            let mut entries = list.iter().enumerate().map(|(k, f)| times_generator(&f.derivative(variable), k));
            relations.push(entries.try_fold(Multivariate::zero(), |sum, entry| entry.map(|entry| sum.plus(&entry)))?);
        }
        for (j, k) in (0..count).flat_map(|k| (0..=k).map(move |j| (j, k))) {
            relations.push(times_generator(&Multivariate::variable(variables + j), k)?);
        }
        Ok(self.equations.below_rank(count)?.widened(count).and(relations))
    }
}

fn infinite_module() -> Error {
    Error::internal("a module over a finite algebra is infinite")
}
