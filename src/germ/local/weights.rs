//! What weights on the variables tell without any local algebra.

use super::summand::Summand;
use crate::algebra::ideal::local::{Ideal, Places, Table};
use crate::algebra::number::linear::Span;
use crate::algebra::{Coefficient, EXACT, Monomial, Polynomial, Rat};
use crate::{Limits, Result};

/// A principal part with a larger Milnor number is left to the general route, unless it is a sum of powers.
const MAX_PRINCIPAL_DIMENSION: u64 = 6000;

/// Whether some weights give each term the weight 1. By Euler's formula `f` then lies in its Jacobian ideal.
pub fn is_quasi_homogeneous(f: &Polynomial) -> bool {
    let (count, mut span) = (f.variable_count(), Span::new());
    let one = vec![(count, Rat::one())];
    // The equations `weight = 1` have a solution unless `0 = 1` follows from them.
    f.monomials().all(|monomial| {
        let powers = monomial.as_slice().iter().enumerate().filter(|power| *power.1 > 0);
        let equation = powers.map(|(variable, &power)| (variable, Rat::integer(power))).chain(one.clone()).collect();
        span.insert(equation).is_some() || span.express(one.clone()).is_none()
    })
}

/// The Milnor number, if the lowest pure powers span the whole Newton boundary and its terms are an isolated germ.
///
/// It is then the Newton number. A singularity that is isolated modulo a prime is isolated.
pub fn newton_number<R: Coefficient>(f: &Polynomial, limits: &Limits) -> Result<Option<u64>> {
    let power = |variable| f.monomials().find(|m| m.exponent(variable) == m.degree()).map(Monomial::degree);
    let Some(powers) = (0..f.variable_count()).map(power).collect::<Option<Vec<u64>>>() else { return Ok(None) };
    let mut principal = Vec::new();
    for term in f.fractions::<R>() {
        let shares =
            term.0.as_slice().iter().zip(&powers).map(|(&exponent, &power)| Rat::integer(exponent).over(power));
        match shares.fold(Rat::zero(), |weight, share| weight + share).cmp(&Rat::one()) {
            std::cmp::Ordering::Less => return Ok(None),
            std::cmp::Ordering::Equal => principal.push(term.clone()),
            std::cmp::Ordering::Greater => {}
        }
    }
    let product =
        |variables: &[usize]| variables.iter().try_fold(1u64, |product, &v| product.checked_mul(powers[v] - 1));
    for summand in Summand::all::<R>(&Polynomial::from_list(f.field(), f.variables().clone(), principal)) {
        let expected = product(&summand.variables).filter(|&expected| expected <= MAX_PRINCIPAL_DIMENSION);
        let is_isolated = match expected {
            _ if summand.variables.len() == 1 => true,
            Some(expected) => has_milnor_number_at_most::<R>(&summand.f, expected, limits)?,
            None => false,
        };
        if !is_isolated {
            return Ok(None);
        }
    }
    Ok(product(&Vec::from_iter(0..powers.len())))
}

fn has_milnor_number_at_most<R: Coefficient>(f: &Polynomial, bound: u64, limits: &Limits) -> Result<bool> {
    let ideal = Ideal::<R>::jacobian(&f.jet(EXACT)?, f.variable_count(), 0);
    let Some(mut table) = Table::new(&ideal, Places::of(f, limits).draw()?) else { return Ok(false) };
    while !table.is_complete() && table.basis().len() as u64 <= bound {
        table.grow(limits)?;
    }
    Ok(table.is_complete())
}
