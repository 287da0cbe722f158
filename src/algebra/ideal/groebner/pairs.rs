//! The leading monomials of a growing basis, and the pairs that Gebauer and Möller's criteria leave.

use super::monomials::{Headed, Id, Monomials};
use crate::{Limits, Result};

/// Two elements of a basis, by their numbers.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub lcm: Headed,
    pub elements: [usize; 2],
    leads: [Id; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Pairs {
    /// The elements whose leading monomial no later one divides, each with that monomial.
    minimal: Vec<(usize, Headed)>,
    pending: Vec<Pair>,
    /// Further pending pairs, from high to low, if they are taken one by one.
    queue: Vec<Pair>,
}

impl Pairs {
    /// No earlier leading monomial may divide `lead`.
    pub fn insert(&mut self, element: usize, lead: Id, table: &mut Monomials) {
        let lead = table.headed(lead);
        let is_smaller = |pair: &Pair, other: Id| !table.divides_lcm(pair.lcm, table.headed(other), lead);
        let is_chained =
            |pair: &Pair| table.divides(lead, pair.lcm) && pair.leads.iter().all(|&own| is_smaller(pair, own));
        for pairs in [&mut self.pending, &mut self.queue] {
            // Mostly none goes, and a search is quicker than `retain`.
            if pairs.iter().any(is_chained) {
                pairs.retain(|pair| !is_chained(pair));
            }
        }
        if self.minimal.iter().any(|&(_, other)| !table.are_coprime(other, lead)) {
            self.add_pairs_with(element, lead, table);
        }
        self.minimal.retain(|&(_, other)| !table.divides(lead, other));
        self.minimal.push((element, lead));
    }

    /// One for each least common multiple that no other divides.
    fn add_pairs_with(&mut self, element: usize, lead: Headed, table: &mut Monomials) {
        // From low to high. A coprime pair comes first, so that it rules out the others with its lcm.
        let key = |(age, &(_, other)): (u64, &(usize, Headed))| {
            let degree = table.degree_of_lcm(other, lead);
            u64::from(degree) << 33 | u64::from(degree < lead.degree + other.degree) << 32 | age
        };
        let mut keys = Vec::from_iter((0..).zip(self.minimal.iter().rev()).map(key));
        keys.sort_unstable();
        let mut covered: Vec<Headed> = Vec::new();
        for age in keys.into_iter().map(|key| key as u32 as usize) {
            let (other, other_lead) = self.minimal[self.minimal.len() - 1 - age];
            if covered.iter().any(|&lcm| table.divides_lcm(lcm, other_lead, lead)) {
                continue;
            }
            let lcm = table.lcm(other_lead, lead);
            covered.push(lcm);
            if lcm.degree < lead.degree + other_lead.degree {
                self.pending.push(Pair { lcm, elements: [other, element], leads: [other_lead.id, lead.id] });
            }
        }
    }

    /// For an element of what is known to be a minimal Gröbner basis, which needs no pairs.
    pub fn insert_settled(&mut self, element: usize, lead: Id, table: &Monomials) {
        self.minimal.push((element, table.headed(lead)));
    }

    pub fn lowest_degree(&self) -> Option<u32> {
        self.pending.iter().chain(self.queue.last()).map(|pair| pair.lcm.degree).min()
    }

    /// For a basis that never takes them one by one.
    pub fn take_degree(&mut self, degree: u32) -> Vec<Pair> {
        self.pending.extract_if(.., |pair| pair.lcm.degree == degree).collect()
    }

    pub fn take_lowest(&mut self, table: &Monomials) -> Option<Pair> {
        for pair in self.pending.drain(..) {
            let is_higher = |other: &Pair| {
                other.lcm.degree.cmp(&pair.lcm.degree).then_with(|| table.compare(other.lcm.id, pair.lcm.id)).is_gt()
            };
            self.queue.insert(self.queue.partition_point(is_higher), pair);
        }
        self.queue.pop()
    }

    /// The latest element whose leading monomial divides `monomial`.
    pub fn reducer(&self, monomial: Id, table: &Monomials) -> Option<usize> {
        let monomial = table.headed(monomial);
        self.minimal.iter().rev().find(|&&(_, lead)| table.divides(lead, monomial)).map(|entry| entry.0)
    }

    /// The numbers of the elements that have the [`minimal`](Self::minimal) leading monomials.
    pub fn minimal_elements(&self) -> impl Iterator<Item = usize> {
        self.minimal.iter().map(|entry| entry.0)
    }

    pub fn minimal(&self) -> Vec<Id> {
        self.minimal.iter().map(|entry| entry.1.id).collect()
    }

    pub fn is_unit(&self) -> bool {
        matches!(self.minimal[..], [(_, Headed { degree: 0, .. })])
    }

    /// Whether the leading monomials have finitely many zeros.
    pub fn is_finite(&self, table: &Monomials) -> bool {
        let has_power =
            |variable| self.minimal.iter().any(|(_, lead)| table.exponent(lead.id, variable) == lead.degree);
        (0..table.variables()).all(has_power)
    }

    /// The number of monomials that no leading one divides, which must be finite.
    pub fn length(&self, table: &Monomials, limits: &Limits) -> Result<usize> {
        count_outside(self.minimal(), table.variables(), table, limits)
    }

    /// The dimension of the zeros of the leading monomials, which must have some.
    pub fn dimension(&self, table: &Monomials, limits: &Limits) -> Result<usize> {
        let support = |lead: Id| (0..table.variables()).filter(|&v| table.exponent(lead, v) > 0).collect();
        let supports: Vec<Vec<usize>> = self.minimal.iter().map(|(_, lead)| support(lead.id)).collect();
        Ok(table.variables() - least_cover(Vec::from_iter(&supports), table.variables(), limits)?)
    }
}

/// The monomials in the first `variables` that none of the `leads` divides once the others are set to 1.
fn count_outside(mut leads: Vec<Id>, variables: usize, table: &Monomials, limits: &Limits) -> Result<usize> {
    let Some(last) = variables.checked_sub(1) else { return Ok(usize::from(leads.is_empty())) };
    limits.check()?;
    leads.sort_unstable_by_key(|&lead| table.exponent(lead, last));
    // Each layer is counted with the leads up to it, but without those that another divides there.
    let (mut count, mut reached, mut least) = (0usize, 0, Vec::<Id>::new());
    let mut layer = None;
    for &lead in &leads {
        let exponent = table.exponent(lead, last);
        if exponent > reached {
            let size = layer.map_or_else(|| count_outside(least.clone(), last, table, limits), Ok)?;
            count = count.saturating_add(size.saturating_mul((exponent - reached) as usize));
            (reached, layer) = (exponent, Some(size));
        }
        if table.divides_in(last, lead, Monomials::ONE) {
            break;
        } else if !least.iter().any(|&known| table.divides_in(last, known, lead)) {
            least.retain(|&known| !table.divides_in(last, lead, known));
            least.push(lead);
            layer = None;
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
