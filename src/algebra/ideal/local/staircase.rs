//! Monomial ideals, and the monomials outside them.

use crate::algebra::{Exponents, Monomial};
use crate::sorting::Arrange;
use crate::{Error, Result};

/// The monomials that no corner divides; finitely many.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Staircase {
    variables: usize,
    corners: Vec<Exponents>,
}

/// For each variable, a range of exponents.
type Brick = [std::ops::Range<u32>];

impl Staircase {
    /// `None` unless each variable has a power among the `corners`, of which none divides another.
    pub fn new(variables: usize, mut corners: Vec<Exponents>) -> Option<Self> {
        corners.sort();
        let has_power = |variable| corners.iter().any(|corner| corner.exponent(variable) == corner.degree());
        (0..variables).all(has_power).then_some(Self { variables, corners })
    }

    /// Of a tensor product. Each factor names the variables that its own become; the other variables are corners.
    pub fn product(variables: usize, factors: &[(Self, Vec<usize>)]) -> Self {
        let unused = (0..variables).filter(|variable| !factors.iter().any(|factor| factor.1.contains(variable)));
        let mut corners: Vec<Exponents> = unused.map(Exponents::variable).collect();
        for (factor, places) in factors {
            for corner in &factor.corners {
                let mut exponents = vec![0; variables];
                places.iter().zip(corner.as_slice()).for_each(|(&place, &power)| exponents[place] = power);
                corners.push(Exponents::from_slice(&exponents));
            }
        }
        Self::new(variables, corners).expect("each factor is finite")
    }

    pub fn count(&self) -> Result<u64> {
        let mut total = Some(0u64);
        self.for_each_brick(&mut |brick| {
            let volume = brick.iter().try_fold(1u64, |volume, side| volume.checked_mul(side.len() as u64));
            total = total.zip(volume).and_then(|(total, volume)| total.checked_add(volume));
        });
        total.ok_or_else(Self::overflow)
    }

    pub fn overflow() -> Error {
        Error::limit("the dimension of the local algebra does not fit 64 bits")
    }

    /// The highest degree of a monomial.
    pub fn top_degree(&self) -> u64 {
        let mut top = 0;
        self.for_each_brick(&mut |brick| top = top.max(brick.iter().map(|side| u64::from(side.end - 1)).sum()));
        top
    }

    /// In no particular order.
    pub fn monomials(&self) -> Vec<Exponents> {
        let mut monomials = Vec::new();
        self.for_each_brick(&mut |brick| {
            let mut exponents: Vec<u32> = brick.iter().map(|side| side.start).collect();
            loop {
                monomials.push(Exponents::from_slice(&exponents));
                let Some(open) = (0..brick.len()).find(|&i| exponents[i] + 1 < brick[i].end) else { break };
                exponents[open] += 1;
                (0..open).for_each(|i| exponents[i] = brick[i].start);
            }
        });
        monomials
    }

    /// Cuts the staircase into boxes, so that high degrees cost nothing.
    fn for_each_brick(&self, visit: &mut dyn FnMut(&Brick)) {
        slice(self.corners.iter().collect(), self.variables, &mut vec![0..0; self.variables], visit);
    }
}

/// The sides from `open` on are chosen, and the `corners` are those that they leave in force.
fn slice(mut corners: Vec<&Exponents>, open: usize, brick: &mut Brick, visit: &mut dyn FnMut(&Brick)) {
    let Some(variable) = open.checked_sub(1) else { return visit(brick) };
    corners.arrange_by_key(|corner| corner.exponent(variable));
    let mut start = 0;
    for (index, corner) in corners.iter().enumerate() {
        let end = corner.exponent(variable) as u32;
        if end > start {
            brick[variable] = start..end;
            slice(corners[..index].to_vec(), variable, brick, visit);
            start = end;
        }
        if (0..variable).all(|earlier| corner.exponent(earlier) == 0) {
            return;
        }
    }
}

pub fn monomials_of_degree(variables: usize, degree: u64) -> Vec<Exponents> {
    let mut exponents = vec![0; variables];
    let Some(first) = exponents.first_mut() else { return Vec::from_iter((degree == 0).then(Exponents::default)) };
    *first = degree as u32;
    let mut monomials = vec![Exponents::from_slice(&exponents)];
    while let Some(lowest) = exponents[..variables - 1].iter().position(|&power| power > 0) {
        exponents[0] = std::mem::take(&mut exponents[lowest]) - 1;
        exponents[lowest + 1] += 1;
        monomials.push(Exponents::from_slice(&exponents));
    }
    monomials
}

/// The `leads` that Buchberger's criteria leave as partners of a `new` one, each with what lifts `new` to their lcm.
pub fn new_pairs<'a>(leads: impl Iterator<Item = &'a Exponents>, new: &Exponents) -> Vec<(usize, Exponents)> {
    let describe = |(index, lead): (usize, &Exponents)| {
        let shift = lead.cofactor(new);
        let shares_a_factor = shift != *lead;
        (shift, shares_a_factor, index)
    };
    let mut pairs: Vec<_> = leads.enumerate().map(describe).collect();
    pairs.arrange();
    let mut minimal: Vec<(Exponents, bool, usize)> = Vec::new();
    for pair in pairs {
        if !minimal.iter().any(|kept| kept.0.divides(&pair.0)) {
            minimal.push(pair);
        }
    }
    minimal.into_iter().filter(|pair| pair.1).map(|(shift, _, index)| (index, shift)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bricks_hold_the_monomials_that_no_corner_divides() {
        let mut rng = fastrand::Rng::with_seed(12);
        for _ in 0..100 {
            let count = rng.usize(1..5);
            let power = |i: usize| Exponents::from_exponents((0..count).map(|j| 5 * u32::from(i == j)));
            let mut corners: Vec<_> = (0..count).map(power).collect();
            corners.extend((0..4).map(|_| Exponents::from_exponents((0..count).map(|_| rng.u32(..5)))));
            corners.retain(|corner| corner.degree() > 0);
            let all = (0..20).flat_map(|degree| monomials_of_degree(count, degree));
            let mut plain: Vec<_> = all.filter(|m| !corners.iter().any(|corner| corner.divides(m))).collect();
            let staircase = Staircase::new(count, corners).unwrap();
            let mut listed = staircase.monomials();
            plain.sort();
            listed.sort();
            assert_eq!(listed, plain);
            assert_eq!(staircase.count().unwrap(), plain.len() as u64);
            assert_eq!(staircase.top_degree(), plain[plain.len() - 1].degree());
        }
    }
}
