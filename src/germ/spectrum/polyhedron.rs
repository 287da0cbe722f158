//! The spectrum of a Newton polyhedron.
//!
//! After Steenbrink and Saito, it is the sum of `t^v (1-t)^s (-t)^(n-s)` over all monomials, where `v` is the Newton
//! degree of one and `s` the number of its variables.

use super::Spectrum;
use crate::algebra::{Int, Polynomial, Rat, Ring, binomial};
use crate::germ::polyhedron::{Allowance, Polyhedron, closed_support};
use crate::{Limits, Result};

/// The numbers up to the centre. Pure powers of the degree `far`, which must not change the germ, close the polyhedron.
pub fn lower_spectrum(f: &Polynomial, far: u64, limits: &Limits) -> Result<Spectrum> {
    let (count, budget) = (f.variable_count(), &mut Allowance::new(limits));
    let facets = Polyhedron::of(closed_support(f, far), count, limits)?.compact_facets();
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
