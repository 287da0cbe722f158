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
        let (mut derivative, mut factorial) = (numerator(leads.to_vec(), limits)?, Int::ONE);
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

/// Over `(1-t)^variables`. Each monomial takes off its multiples that are none of an earlier one.
fn numerator(monomials: Vec<Exponents>, limits: &Limits) -> Result<Series<Exponents>> {
    let (least, mut total) = (least_monomials(monomials), Series::monomial(Exponents::default()));
    for (index, monomial) in least.iter().enumerate() {
        limits.check()?;
        let is_apart = least[..index].iter().all(|earlier| earlier.gcd(monomial).degree() == 0);
        let rest = if is_apart {
            total.clone()
        } else {
            numerator(least[..index].iter().map(|earlier| earlier.cofactor(monomial)).collect(), limits)?
        };
        total = total.minus(
            &rest.relabelled(|power| Some(Exponents::from_slice(&[(power.degree() + monomial.degree()) as u32]))),
        );
    }
    Ok(total)
}
