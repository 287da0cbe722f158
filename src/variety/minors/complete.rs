//! Shows that no point is missing: the points that were found make up the whole length of the conditions.

use super::{Stratum, Variety};
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::{EXACT, Multivariate, Primes};
use crate::budget::MAX_ATTEMPTS;
use crate::germ::at_point::{AlgebraicPoint, germ_at};
use crate::germ::local::colength;
use crate::variety::entry::length_along_stratum;
use crate::variety::problem::Space;
use crate::{Error, Result};

impl Variety<'_> {
    /// The points that were found on the `strata` have this `length`.
    pub(super) fn check_length(&mut self, strata: &[Stratum], length: u64) -> Result<()> {
        let is_complete = match self.space {
            // The zeros over a finite field are found exactly.
            _ if self.equations.field.is_finite() => true,
            Space::Affine => self.premises.rely_on(strata[0].conditions.has_length(length, self.effort.proof)?),
            Space::Projective => self.meets_bound_modulo_prime(strata, length)?,
        };
        if is_complete { Ok(()) } else { Err(Error::internal("the singular points do not add up")) }
    }

    /// The degree of a projective scheme can only rise modulo a prime, so one prime that gives the `length` is a proof.
    fn meets_bound_modulo_prime(&self, strata: &[Stratum], length: u64) -> Result<bool> {
        let mut primes = self.equations.primes(&self.equations.system());
        for _ in 0..MAX_ATTEMPTS {
            let bounds =
                strata.iter().map(|stratum| length_on(stratum, &primes)).collect::<Result<Option<Vec<_>>>>()?;
            if bounds.is_some_and(|bounds| bounds.iter().sum::<usize>() as u64 == length) {
                return Ok(true);
            }
            primes.place()?;
        }
        Ok(false)
    }

    /// The length of some affine `conditions` at one point of a `set`.
    pub(super) fn local_length(&mut self, conditions: &Equations, set: &Conjugates) -> Result<u64> {
        let (count, limits) = (conditions.variables, conditions.limits);
        let point = AlgebraicPoint::of(set, count, count, &conditions.field, "a");
        let moved = conditions.list.iter().map(|f| germ_at(&conditions.polynomial(f), &point, EXACT, limits));
        let length = colength(&Equations::of(&moved.collect::<Result<Vec<_>>>()?, limits)?, self.effort.proof)?;
        self.premises.rely_on(length).ok_or_else(|| Error::not_isolated("the constraints are singular along a curve"))
    }
}

/// The length of the conditions at their points on the `stratum`, modulo the next of the `primes`. `None` if it is infinite.
fn length_on(stratum: &Stratum, primes: &Primes) -> Result<Option<usize>> {
    let (conditions, limits) = (&stratum.conditions, stratum.conditions.limits);
    let length = |equations: &Equations| -> Result<Option<usize>> {
        let found = equations.system().reduction(&mut primes.clone(), limits)?.hilbert;
        Ok(found.map_or(Some(0), |found| (found.dimension == 0).then_some(crate::saturated_length(found.degree))))
    };
    let thin = lucky!(length(&stratum.points())?);
    if stratum.free == conditions.variables {
        return Ok(Some(thin));
    }
    let thickened = |order: u32| {
        let powers =
            (stratum.free..conditions.variables).map(|k| Multivariate::variable(k).power(order.into(), EXACT, limits));
        Ok(length(&conditions.and(powers.collect::<Result<Vec<_>>>()?))?
            .expect("a thicker stratum has the same points"))
    };
    length_along_stratum(thin, thickened).map(Some)
}
