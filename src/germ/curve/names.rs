//! Arnold's names beyond modality 2. Up to multiplicity 4 they follow from the orders at which the Puiseux series part.

use super::{BranchSet, Branches, Tree};
use crate::algebra::{Rat, Ring};
use crate::germ::name::Letter::{E, J, N, W, WSharp, X, Y, Z};
use crate::germ::name::Name;
use crate::{Limits, Result};

/// Some branches of a curve, by their numbers.
struct Bundle<'a> {
    members: Vec<(usize, &'a BranchSet)>,
    intersections: &'a [Vec<u64>],
}

impl Bundle<'_> {
    fn multiplicity(&self) -> u64 {
        self.members.iter().map(|member| member.1.multiplicity()).sum()
    }

    fn pairs(&self) -> impl Iterator<Item = [(usize, &BranchSet); 2]> {
        (0..self.members.len()).flat_map(move |k| self.members[..k].iter().map(move |&other| [other, self.members[k]]))
    }

    fn milnor_number(&self) -> u64 {
        let own = self.members.iter().map(|member| member.1.delta());
        let delta: u64 = own.chain(self.pairs().map(|[a, b]| self.intersections[a.0][b.0])).sum();
        2 * delta + 1 - self.members.len() as u64
    }

    /// The order at which two branches part, unless one has a characteristic exponent before that.
    fn contact(&self, [a, b]: [(usize, &BranchSet); 2]) -> Rat {
        Rat::integer(self.intersections[a.0][b.0]).over(a.1.multiplicity() * b.1.multiplicity())
    }

    /// The least order at which any two series part.
    fn slope(&self) -> Option<Rat> {
        let own = self.members.iter().filter_map(|member| first_exponent(member.1));
        own.chain(self.pairs().map(|pair| self.contact(pair))).min()
    }

    /// Those of several series that stay together beyond an integer `slope`.
    fn clusters(&self, slope: &Rat) -> Vec<Self> {
        let mut clusters: Vec<Self> = Vec::new();
        for &member in &self.members {
            match clusters.iter_mut().find(|cluster| self.contact([cluster.members[0], member]) > *slope) {
                Some(cluster) => cluster.members.push(member),
                None => clusters.push(Self { members: vec![member], ..*self }),
            }
        }
        clusters.retain(|cluster| cluster.multiplicity() > 1);
        clusters
    }
}

fn first_exponent(branch: &BranchSet) -> Option<Rat> {
    Some(Rat::integer(*branch.characteristic_exponents().get(1)?).over(branch.multiplicity()))
}

/// `slope * factor`, if that is an integer.
fn whole(slope: &Rat, factor: u64) -> Option<u64> {
    Some(slope.times(factor)).filter(|value| value.denominator().is_one())?.numerator().to_i64().map(i64::unsigned_abs)
}

impl Tree {
    /// For a curve of modality above 2. `None` if Arnold has no name for it.
    pub fn arnold_name(&self, limits: &Limits) -> Result<Option<Name>> {
        let mu = self.milnor_number();
        if self.multiplicity() > 4 {
            return Ok((mu == 16).then_some(Name::new(N, &[16])));
        }
        let branches = Branches::along(&self.sorted_paths()?, limits)?;
        let members = branches.sets().iter().flat_map(|set| (0..set.count()).map(move |_| set)).enumerate().collect();
        let all = Bundle { members, intersections: branches.intersections() };
        let slope = existing!(all.slope());
        Ok(Some(match (self.multiplicity(), whole(&slope, 1), whole(&slope, 2)) {
            (3, Some(k), _) => Name::new(J, &[k, mu + 2 - 6 * k]),
            (3, ..) => Name::new(E, &[mu]),
            (_, None, None) => Name::new(W, &[mu]),
            (_, None, Some(twice)) => {
                let index = mu + 3 - 6 * twice;
                let is_sharp = index > 0 && all.members.iter().all(|m| first_exponent(m.1).as_ref() == Some(&slope));
                Name::new(if is_sharp { WSharp } else { W }, &[twice / 2, index])
            }
            (_, Some(k), _) => match &all.clusters(&slope)[..] {
                [a, b] => {
                    let [r, s] = [a, b].map(|double| double.milnor_number() + 1 - 2 * k);
                    Name::new(Y, &[r.min(s), r.max(s)]).with_superscript(k)
                }
                [triple] if triple.multiplicity() == 3 => {
                    let name = match triple.slope().and_then(|slope| whole(&slope, 1)) {
                        Some(inner) => Name::new(Z, &[inner - k, mu + 3 - 6 * (k + inner)]),
                        None => Name::new(Z, &[mu]),
                    };
                    if k > 1 { name.with_superscript(k) } else { name }
                }
                _ => Name::new(X, &[k, mu + 3 - 12 * k]),
            },
        }))
    }
}
