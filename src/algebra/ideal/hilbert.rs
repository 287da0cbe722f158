//! What the Hilbert series of some leading monomials tells.

use crate::algebra::{Exponents, Int, Monomial, Ring, Series};
use crate::{Limits, Result};

/// For the series `h(t) / (1-t)^dimension`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hilbert {
    pub dimension: usize,
    /// `h(1)`: of the closure, or the multiplicity of a germ.
    pub degree: u64,
    /// `h'(1)`: for a curve, the colength in its blow-up.
    pub defect: i64,
}

impl Hilbert {
    /// `None` for the unit ideal.
    pub fn of(leads: &[Exponents], variables: usize, limits: &Limits) -> Result<Option<Self>> {
        let at_one = |h: &Series<Exponents>| h.numerators().iter().fold(Int::ZERO, |sum, term| sum + &term.1);
        let (mut derivative, mut factorial) = (numerator(leads, limits)?, Int::ONE);
        // Taylor's expansion in `1-t` starts at the codimension.
        for codimension in 0..=variables {
            let (value, next) = (at_one(&derivative) / &factorial, derivative.derivative(0));
            (derivative, factorial) = (next, factorial * -&Int::from(codimension + 1));
            if !value.is_zero() {
                let [degree, defect] =
                    [value, -&(at_one(&derivative) / factorial)].map(|value| value.to_i64().unwrap_or(i64::MAX));
                return Ok(Some(Self { dimension: variables - codimension, degree: degree as u64, defect }));
            }
        }
        Ok(None)
    }
}

/// Those that no other one divides.
pub fn least_monomials(mut monomials: Vec<Exponents>) -> Vec<Exponents> {
    let mut least: Vec<Exponents> = Vec::new();
    monomials.sort();
    for monomial in monomials {
        if !least.iter().any(|known| known.divides(&monomial)) {
            least.push(monomial);
        }
    }
    least
}

/// Over `(1-t)^variables`. A pivot parts the monomials outside the ideal into its multiples and the others (Bigatti).
fn numerator(monomials: &[Exponents], limits: &Limits) -> Result<Series<Exponents>> {
    let (mut pending, mut total) = (vec![(least_monomials(monomials.to_vec()), 0)], Series::zero());
    let power = |degree: u64| Exponents::from_slice(&[degree as u32]);
    while let Some((mut least, shift)) = pending.pop() {
        limits.check()?;
        if let Some(pivot) = pivot(&least) {
            let quotient = least_monomials(least.iter().map(|monomial| monomial.cofactor(&pivot)).collect());
            pending.push((quotient, shift + pivot.degree()));
            least.retain(|monomial| !pivot.divides(monomial));
            least.push(pivot);
            pending.push((least, shift));
            continue;
        }
        let mut product = Series::<Exponents>::monomial(power(shift));
        for monomial in &least {
            let multiples = product.relabelled(|own| Some(power(own.degree() + monomial.degree())));
            product = product.minus(&multiples);
        }
        total = total.plus(&product);
    }
    Ok(total)
}

/// A middle power of the variable that most of the `least` monomials hold. `None` if no two share one.
fn pivot(least: &[Exponents]) -> Option<Exponents> {
    let holding = |variable: usize| least.iter().filter(move |monomial| monomial.exponent(variable) > 0);
    let variables = least.iter().map(|monomial| monomial.as_slice().len()).max()?;
    let counts = (0..variables).map(|variable| (holding(variable).count(), variable));
    let (_, variable) = counts.filter(|count| count.0 > 1).max()?;
    let mut powers = Vec::from_iter(holding(variable).map(|monomial| monomial.exponent(variable) as u32));
    powers.sort_unstable();
    // Only the highest can be a generator itself.
    let middle = powers[(powers.len() - 1) / 2];
    Some(Exponents::from_exponents((0..=variable).map(|own| if own == variable { middle } else { 0 })))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::ideal::local::monomials_of_degree;

    #[test]
    fn the_series_counts_the_monomials_outside_the_ideal() {
        let rng = &mut fastrand::Rng::with_seed(31);
        for _ in 0..200 {
            let count = rng.usize(..9);
            let leads = Vec::from_iter((0..count).map(|_| Exponents::from_slice(&[0; 3].map(|_| rng.u32(..4)))));
            let series = numerator(&leads, &Limits::new()).unwrap();
            for degree in 0..11 {
                let is_outside = |monomial: &Exponents| !leads.iter().any(|lead| lead.divides(monomial));
                let outside = monomials_of_degree(3, degree).into_iter().filter(is_outside).count();
                let part = |(power, value): &(Exponents, Int)| {
                    value * crate::algebra::binomial((degree + 2).saturating_sub(power.degree()), 2)
                };
                assert_eq!(series.numerators().iter().map(part).fold(Int::ZERO, |sum, own| sum + own), outside.into());
            }
        }
    }
}
