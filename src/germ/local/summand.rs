//! Germs that are sums in separate variables. Their Milnor algebras are tensor products.

use crate::algebra::{Coefficient, Exponents, Monomial, Polynomial, Variables};
use crate::sorting::Arrange;

pub struct Summand {
    /// In as many variables as it uses.
    pub f: Polynomial,
    /// Their places in the whole germ. They fall, as the first variable of a quotient is its smallest.
    pub variables: Vec<usize>,
}

impl Summand {
    /// The terms of `f` in these `variables`, which no other term may hold.
    pub fn of<R: Coefficient>(f: &Polynomial, mut variables: Vec<usize>) -> Self {
        variables.arrange_by(|a, b| b.cmp(a));
        let own = f.fractions::<R>().iter().filter(|term| variables.iter().any(|&v| term.0.exponent(v) > 0));
        let renamed =
            |monomial: &Exponents| Exponents::from_exponents(variables.iter().map(|&v| monomial.exponent(v) as u32));
        let mut terms: Vec<_> = own.map(|(monomial, value)| (renamed(monomial), value.clone())).collect();
        terms.arrange_by(|a, b| a.0.cmp(&b.0));
        Self { f: Polynomial::from_list(f.field(), Variables::Default(variables.len()), terms), variables }
    }

    /// As many as possible, the smaller ones first. The constant term is dropped.
    pub fn all<R: Coefficient>(f: &Polynomial) -> Vec<Self> {
        let count = f.variable_count();
        let mut labels: Vec<usize> = (0..count).collect();
        for monomial in f.monomials() {
            let mut occurring = (0..monomial.as_slice().len()).filter(|&variable| monomial.exponent(variable) > 0);
            let Some(first) = occurring.next() else { continue };
            for other in occurring {
                let (old, new) = (labels[other], labels[first]);
                if old != new {
                    labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
                }
            }
        }
        let groups = (0..count).map(|label| Vec::from_iter((0..count).filter(|&variable| labels[variable] == label)));
        let mut summands: Vec<_> =
            groups.filter(|group| !group.is_empty()).map(|group| Self::of::<R>(f, group)).collect();
        summands.arrange_by_key(|summand| summand.variables.len());
        summands
    }
}
