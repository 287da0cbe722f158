//! Decides an extremum by the signs of the germ on a polar curve.
//!
//! Let the germ have a strict minimum on the hyperplane `x = 0`. On each parallel slice its least value is then taken
//! on the polar curve, where the other derivatives vanish. So it has a minimum exactly if it is positive on all real
//! half-branches of that curve. With `H` the Hessian of the slices, the degree of those derivatives together with `x H`
//! counts the branches, and with `H df/dx` it counts them with the signs of the germ (Aoki, Fukuda and Nishimura).

use super::facts::Extremum;
use super::real::isolated_extremum;
use crate::algebra::{Coefficient, EXACT, Exponents, Fraction, Polynomial, Series, Variables, minors_with};
use crate::budget::MAX_ATTEMPTS;
use crate::germ::local::{claimed_invariants, local_degree};
use crate::{ErrorKind, Limits, Proof, Result};

/// For a polynomial `f` in so many variables, with an isolated critical point of this `determinacy`.
pub fn behaviour<R: Coefficient>(
    f: &Series<Exponents, R>,
    count: usize,
    determinacy: u64,
    like: &Polynomial,
    limits: &Limits,
) -> Result<Option<Extremum>> {
    let (rng, known) = (&mut fastrand::Rng::with_seed(0), (count as u64 + 1) * determinacy);
    for attempt in 0..MAX_ATTEMPTS as i64 {
        let mut images = Vec::from_iter((0..count).map(Series::variable));
        for other in 0..count - 1 {
            let slope = Fraction::integer(rng.i64(1..=attempt + 1) * if rng.bool() { 1 } else { -1 });
            images[count - 1] = images[count - 1].clone().plus_multiple(&slope, &images[other]);
        }
        let f = f.substituted(&images, limits)?;
        let slice = Polynomial::from_list(
            like.field(),
            Variables::Default(count - 1),
            f.filtered(|m| m.as_slice().len() < count).fractions().collect(),
        );
        let numbers = match claimed_invariants(&slice, Proof::Always, limits) {
            Err(error) if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::Zero) => continue,
            found => found?.into_proved(),
        };
        let own = existing!(isolated_extremum(&slice, &numbers, limits)?);
        if own == Extremum::Saddle {
            return Ok(Some(own));
        }
        let polar = Vec::from_iter((0..count - 1).map(|k| f.derivative(k)));
        let matrix = Vec::from_iter(polar.iter().map(|g| Vec::from_iter((0..count - 1).map(|k| g.derivative(k)))));
        let Some(hessian) =
            minors_with(&matrix, count - 1, &mut |a, b| a.times(b, EXACT, limits))?.into_values().next()
        else {
            continue;
        };
        let degree_with = |factor: &Series<Exponents, R>| {
            local_degree(&[&polar[..], &[hessian.times(factor, known, limits)?]].concat(), known, like, limits)
        };
        let Some(branches) = degree_with(&Series::variable(count - 1))? else { continue };
        let sign = if own == Extremum::Minimum { 1 } else { -1 };
        let signed = if branches == 1 {
            // The slices have only their extremum, whose Hessian has a known sign.
            let gradient = [&polar[..], &[f.derivative(count - 1)]].concat();
            local_degree(&gradient, known, like, limits)?.map(|index| index * i64::pow(sign, count as u32 - 1))
        } else {
            degree_with(&f.derivative(count - 1))?
        };
        return Ok(signed.map(|signed| if signed == sign * branches { own } else { Extremum::Saddle }));
    }
    Ok(None)
}
