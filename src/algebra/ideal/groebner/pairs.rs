//! The leading monomials of a growing basis, and the pairs that Gebauer and Möller's criteria leave.

use super::monomials::{Id, Monomials};
use crate::{Limits, Result};

/// Two elements of a basis, by their numbers.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub lcm: Id,
    pub elements: [usize; 2],
    leads: [Id; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Pairs {
    /// The elements whose leading monomial no later one divides, each with that monomial.
    minimal: Vec<(usize, Id)>,
    pending: Vec<Pair>,
}

impl Pairs {
    /// No earlier leading monomial may divide `lead`.
    pub fn insert(&mut self, element: usize, lead: Id, table: &mut Monomials) {
        self.pending.retain(|pair| {
            !table.divides(lead, pair.lcm) || pair.leads.iter().any(|&other| table.divides_lcm(pair.lcm, other, lead))
        });
        let has_partner = self.minimal.iter().any(|&(_, other)| !table.are_coprime(other, lead));
        let pair_with = |&(other, other_lead): &(usize, Id)| {
            let degree = table.degree_of_lcm(other_lead, lead);
            (degree, degree < table.degree(lead) + table.degree(other_lead), other, other_lead)
        };
        let mut fresh = if has_partner { Vec::from_iter(self.minimal.iter().rev().map(pair_with)) } else { Vec::new() };
        // A coprime pair comes first, so that it rules out the others with its lcm.
        fresh.sort_by_key(|&(degree, overlap, ..)| (degree, overlap));
        let mut covered: Vec<Id> = Vec::new();
        for (_, overlap, other, other_lead) in fresh {
            if !covered.iter().any(|&lcm| table.divides_lcm(lcm, other_lead, lead)) {
                let lcm = table.lcm(other_lead, lead);
                covered.push(lcm);
                self.pending.extend(overlap.then_some(Pair {
                    lcm,
                    elements: [other, element],
                    leads: [other_lead, lead],
                }));
            }
        }
        self.minimal.retain(|&(_, other)| !table.divides(lead, other));
        self.minimal.push((element, lead));
    }

    /// For an element of what is known to be a minimal Gröbner basis, which needs no pairs.
    pub fn insert_settled(&mut self, element: usize, lead: Id) {
        self.minimal.push((element, lead));
    }

    pub fn lowest_degree(&self, table: &Monomials) -> Option<u32> {
        self.pending.iter().map(|pair| table.degree(pair.lcm)).min()
    }

    pub fn take_degree(&mut self, degree: u32, table: &Monomials) -> Vec<Pair> {
        self.pending.extract_if(.., |pair| table.degree(pair.lcm) == degree).collect()
    }

    pub fn take_lowest(&mut self, table: &Monomials) -> Option<Pair> {
        let (index, _) = self.pending.iter().enumerate().min_by(|(_, a), (_, b)| {
            table.degree(a.lcm).cmp(&table.degree(b.lcm)).then_with(|| table.compare(a.lcm, b.lcm))
        })?;
        Some(self.pending.swap_remove(index))
    }

    /// The latest element whose leading monomial divides `monomial`, and that divisor.
    pub fn reducer(&self, monomial: Id, table: &Monomials) -> Option<(usize, Id)> {
        self.minimal.iter().rev().find(|&&(_, lead)| table.divides(lead, monomial)).copied()
    }

    /// The numbers of the elements that have the [`minimal`](Self::minimal) leading monomials.
    pub fn minimal_elements(&self) -> impl Iterator<Item = usize> {
        self.minimal.iter().map(|entry| entry.0)
    }

    pub fn minimal(&self) -> Vec<Id> {
        self.minimal.iter().map(|entry| entry.1).collect()
    }

    pub fn is_unit(&self) -> bool {
        matches!(self.minimal[..], [(_, Monomials::ONE)])
    }

    /// Whether the leading monomials have finitely many zeros.
    pub fn is_finite(&self, table: &Monomials) -> bool {
        let has_power = |variable| self.minimal.iter().any(|&(_, m)| table.exponent(m, variable) == table.degree(m));
        (0..table.variables()).all(has_power)
    }

    /// The number of monomials that no leading one divides, which must be finite.
    pub fn length(&self, table: &Monomials, limits: &Limits) -> Result<usize> {
        count_outside(self.minimal(), table.variables(), table, limits)
    }

    /// The dimension of the zeros of the leading monomials, which must have some.
    pub fn dimension(&self, table: &Monomials, limits: &Limits) -> Result<usize> {
        let support = |lead: Id| (0..table.variables()).filter(|&v| table.exponent(lead, v) > 0).collect();
        let supports: Vec<Vec<usize>> = self.minimal.iter().map(|&(_, lead)| support(lead)).collect();
        Ok(table.variables() - least_cover(Vec::from_iter(&supports), table.variables(), limits)?)
    }
}

/// The monomials in the first `variables` that none of the `leads` divides once the others are set to 1.
fn count_outside(mut leads: Vec<Id>, variables: usize, table: &Monomials, limits: &Limits) -> Result<usize> {
    let Some(last) = variables.checked_sub(1) else { return Ok(usize::from(leads.is_empty())) };
    limits.check()?;
    leads.sort_by_key(|&lead| table.exponent(lead, last));
    let (mut count, mut reached) = (0usize, 0);
    for (index, &lead) in leads.iter().enumerate() {
        let exponent = table.exponent(lead, last);
        if exponent > reached {
            let layer = count_outside(leads[..index].to_vec(), last, table, limits)?;
            count = count.saturating_add(layer.saturating_mul((exponent - reached) as usize));
            reached = exponent;
        }
        if (0..last).all(|variable| table.exponent(lead, variable) == 0) {
            break;
        }
    }
    Ok(count)
}

/// The fewest variables that meet all `supports`, or `bound` if that is less.
fn least_cover(supports: Vec<&Vec<usize>>, mut bound: usize, limits: &Limits) -> Result<usize> {
    limits.check()?;
    let Some(shortest) = supports.iter().min_by_key(|support| support.len()) else { return Ok(0) };
    for variable in shortest.iter() {
        if bound > 1 {
            let rest = supports.iter().copied().filter(|support| !support.contains(variable)).collect();
            bound = 1 + least_cover(rest, bound - 1, limits)?;
        }
    }
    Ok(bound)
}
