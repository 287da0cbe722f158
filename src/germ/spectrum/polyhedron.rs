//! The spectrum of a Newton polyhedron.
//!
//! After Steenbrink and Saito, it is the sum of `t^v (1-t)^s (-t)^(n-s)` over all monomials, where `v` is the Newton
//! degree of one and `s` the number of its variables.

use super::Spectrum;
use crate::algebra::{Exponents, Int, Monomial, Polynomial, Rat, Ring, binomial, common_factor};
use crate::{Error, Limits, Result};

/// For each monomial that is weighed by a facet, and for each test of two facets.
const MAX_STEPS: usize = 200_000_000;

/// The weights of the variables and then minus a degree, such that no term has less weight than that.
struct Facet {
    form: Vec<Int>,
    /// The numbers of the conditions that hold with equality, rising.
    tight: Vec<usize>,
}

struct Allowance<'a>(usize, &'a Limits);

impl Allowance<'_> {
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.0 = self.0.checked_sub(steps).ok_or_else(|| Error::limit("the Newton polyhedron is too large"))?;
        self.1.check()
    }
}

/// The numbers up to the centre. Pure powers of the degree `far`, which must not change the germ, close the polyhedron.
pub fn lower_spectrum(f: &Polynomial, far: u64, limits: &Limits) -> Result<Spectrum> {
    let (count, budget) = (f.variable_count(), &mut Allowance(MAX_STEPS, limits));
    let facets = compact_facets(f, far, budget)?;
    let (centre, mut parts) = (Rat::integer(count).over(2), Vec::new());
    // The first exponents of a monomial: their weight for each facet, their number, and how many are 0.
    let mut pending = vec![(vec![Int::ZERO; facets.len()], 0, 0)];
    while let Some((mut weights, done, zeros)) = pending.pop() {
        for exponent in 0.. {
            budget.spend(20 + 5 * facets.len())?;
            let degrees =
                weights.iter().zip(&facets).map(|(weight, facet)| Rat::new(-weight, facet.form[count].clone()));
            let zeros = zeros + usize::from(exponent == 0);
            let least = degrees.min().unwrap_or_else(Rat::zero) + Rat::integer(zeros);
            if least > centre && exponent > 0 {
                break;
            } else if done + 1 == count {
                let terms =
                    (0..=count - zeros).map(|k| (&least + Rat::integer(k), k)).take_while(|term| term.0 <= centre);
                let size = |k: usize| binomial((count - zeros) as u64, k as u64).to_i64().unwrap_or(i64::MAX);
                parts.extend(terms.map(|(value, k)| (value, size(k) * if (zeros + k) % 2 == 0 { 1 } else { -1 })));
            } else if least <= centre {
                pending.push((weights.clone(), done + 1, zeros));
            }
            weights.iter_mut().zip(&facets).for_each(|(weight, facet)| weight.add_assign(&facet.form[done]));
        }
    }
    Ok(parts.into_iter().collect())
}

/// By the method of double description, from the simplex of the pure powers.
fn compact_facets(f: &Polynomial, far: u64, budget: &mut Allowance) -> Result<Vec<Facet>> {
    let count = f.variable_count();
    let power = |variable| f.monomials().find(|m| m.exponent(variable) == m.degree()).map_or(far, Monomial::degree);
    let powers = Vec::from_iter((0..count).map(|variable| Int::from(power(variable))));
    let degree = powers.iter().fold(Int::ONE, |multiple, power| multiple.lcm(power));
    // The condition with the number `count` is that the degree is not negative.
    let coordinate = |own: usize| Facet {
        form: (0..=count).map(|k| Int::from(i32::from(k == own))).collect(),
        tight: (0..=count).filter(|&k| k != own).collect(),
    };
    let simplex = Facet {
        form: powers.iter().map(|power| &degree / power).chain([-&degree]).collect(),
        tight: (0..count).collect(),
    };
    let mut facets = Vec::from_iter((0..count).map(coordinate).chain([simplex]));
    let mut corners: Vec<&Exponents> = Vec::new();
    for monomial in f.monomials() {
        if !corners.iter().any(|corner| corner.divides(monomial)) {
            corners.push(monomial);
            facets = with_term(facets, monomial, count + corners.len(), budget)?;
        }
    }
    facets.retain(|facet| !facet.form[count].is_zero());
    Ok(facets)
}

fn with_term(
    mut facets: Vec<Facet>,
    monomial: &Exponents,
    number: usize,
    budget: &mut Allowance,
) -> Result<Vec<Facet>> {
    let excess = |facet: &Facet| {
        let (degree, weights) = facet.form.split_last().expect("there is a degree");
        weights
            .iter()
            .zip(monomial.as_slice())
            .fold(degree.clone(), |sum, (weight, &power)| sum + weight * Int::from(power))
    };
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
