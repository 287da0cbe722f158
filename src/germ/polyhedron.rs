//! The Newton polyhedron of a germ in any number of variables.

use crate::algebra::{Exponents, Int, Monomial, Polynomial, Ring, common_factor};
use crate::{Error, Limits, Result};

/// For each monomial that is weighed by a facet, and for each test of two facets.
const MAX_STEPS: usize = 200_000_000;

/// The weights of the variables and then minus a degree, such that no term has less weight than that.
pub struct Facet {
    pub form: Vec<Int>,
    /// The numbers of the conditions that hold with equality, rising.
    tight: Vec<usize>,
}

pub struct Allowance<'a>(usize, &'a Limits);

impl<'a> Allowance<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        Self(MAX_STEPS, limits)
    }

    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.0 = self.0.checked_sub(steps).ok_or_else(|| Error::limit("the Newton polyhedron is too large"))?;
        self.1.check()
    }
}

pub struct Polyhedron {
    /// The monomials that no other one divides.
    pub corners: Vec<Exponents>,
    /// All of them, with coprime weights.
    pub facets: Vec<Facet>,
}

/// The monomials of `f`, and for each variable that has no pure power among them, that of the degree `far`.
pub fn closed_support(f: &Polynomial, far: u64) -> Vec<Exponents> {
    let is_missing = |&variable: &usize| f.monomials().all(|m| m.exponent(variable) < m.degree());
    let powers = (0..f.variable_count()).filter(is_missing).map(|variable| Exponents::power(variable, far));
    f.monomials().cloned().chain(powers).collect()
}

impl Facet {
    pub fn weights(&self) -> &[Int] {
        &self.form[..self.form.len() - 1]
    }

    /// By how much the weight of a `monomial` exceeds the least.
    pub fn excess(&self, monomial: &Exponents) -> Int {
        let products = self.weights().iter().zip(monomial.as_slice()).map(|(weight, &power)| weight * Int::from(power));
        products.fold(self.form[self.form.len() - 1].clone(), |sum, product| sum + product)
    }
}

impl Polyhedron {
    /// By the method of double description, for some `monomials` in so many variables.
    pub fn of(mut monomials: Vec<Exponents>, count: usize, limits: &Limits) -> Result<Self> {
        monomials.sort();
        let (budget, first) = (&mut Allowance::new(limits), monomials[0].clone());
        // The condition with the number `count` is that of the first monomial, and each one before is that of a weight.
        let side = |own: usize| Facet {
            form: (0..count)
                .map(|k| Int::from(i32::from(k == own)))
                .chain([if own < count { -&Int::from(first.exponent(own)) } else { Int::ONE }])
                .collect(),
            tight: (0..=count).filter(|&k| k != own).collect(),
        };
        let (mut facets, mut corners) = (Vec::from_iter((0..=count).map(side)), vec![first]);
        for monomial in monomials {
            if !corners.iter().any(|corner| corner.divides(&monomial)) {
                facets = with_term(facets, &monomial, count + corners.len(), budget)?;
                corners.push(monomial);
            }
        }
        facets.retain(|facet| facet.weights().iter().any(|weight| !weight.is_zero()));
        Ok(Self { corners, facets })
    }

    pub fn compact_facets(self) -> Vec<Facet> {
        self.facets.into_iter().filter(|facet| facet.weights().iter().all(|weight| !weight.is_zero())).collect()
    }
}

fn with_term(
    mut facets: Vec<Facet>,
    monomial: &Exponents,
    number: usize,
    budget: &mut Allowance,
) -> Result<Vec<Facet>> {
    let excess = |facet: &Facet| facet.excess(monomial);
    let (excesses, mut new) = (Vec::from_iter(facets.iter().map(excess)), Vec::new());
    let with_sign = |sign: i32| facets.iter().zip(&excesses).filter(move |entry| entry.1.sign() == sign);
    for ((kept, above), (lost, below)) in with_sign(1).flat_map(|kept| with_sign(-1).map(move |lost| (kept, lost))) {
        budget.spend(facets.len())?;
        let mut tight = Vec::from_iter(kept.tight.iter().copied().filter(|k| lost.tight.contains(k)));
        // Two facets are neighbours if no third one holds what they share.
        if facets.iter().filter(|facet| tight.iter().all(|k| facet.tight.contains(k))).nth(2).is_none() {
            let form = Vec::from_iter(kept.form.iter().zip(&lost.form).map(|(a, b)| b * above - a * below));
            let content = common_factor(&Int::ZERO, &form);
            tight.push(number);
            new.push(Facet { form: form.iter().map(|entry| entry / &content).collect(), tight });
        }
    }
    facets.iter_mut().zip(&excesses).filter(|entry| entry.1.is_zero()).for_each(|entry| entry.0.tight.push(number));
    Ok(facets.into_iter().zip(&excesses).filter(|entry| entry.1.sign() >= 0).map(|entry| entry.0).chain(new).collect())
}
