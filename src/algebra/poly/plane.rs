//! Series in two variables.

use std::collections::BTreeMap;

use super::{Grading, Plane, Region, Series, Shear};
use crate::algebra::{Fraction, Int, Ring};
use crate::{Limits, Result};

/// The positive weights of `x` and `y`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weights(pub u64, pub u64);

impl Weights {
    pub const STANDARD: Self = Self(1, 1);

    #[inline]
    pub fn of(self, monomial: Plane) -> u64 {
        self.0.saturating_mul(monomial.0).saturating_add(self.1.saturating_mul(monomial.1))
    }

    pub fn up_to(self, bound: u64) -> Region {
        Grading::plane(self.0, self.1).up_to(bound)
    }
}

impl<R: Ring> Series<Plane, R> {
    /// Sorts the terms into series: `place` gives each its key and new monomial, or drops it.
    pub fn rows(&self, place: impl Fn(Plane) -> Option<(u64, Plane)>) -> BTreeMap<u64, Self> {
        let mut rows: BTreeMap<u64, Vec<_>> = BTreeMap::new();
        for (monomial, value) in self.numerators() {
            if let Some((key, monomial)) = place(*monomial) {
                rows.entry(key).or_default().push((monomial, value.clone()));
            }
        }
        rows.into_iter().map(|(key, terms)| (key, Self::new(terms, self.denominator().clone()))).collect()
    }

    /// Substitutes `(x + shift * y^power, stretch * y)` for `(x, y)` and keeps what falls in `region`.
    pub fn sheared(&self, shift: &R, power: u64, stretch: &Int, region: Region, limits: &Limits) -> Result<Self> {
        Shear { variable: 0, shift: shift.clone(), power, stretch: stretch.clone() }.apply(self, region, limits)
    }

    /// Substitutes `x + slope * y^power` for `x`, for `power >= 1`, and stretches `y` to keep integers integral.
    pub fn sheared_by(&self, slope: &Fraction<R>, power: u64, region: Region, limits: &Limits) -> Result<Self> {
        Shear::with_slope(0, slope, power)?.apply(self, region, limits)
    }
}

#[cfg(test)]
mod tests {
    use super::super::EXACT;
    use super::super::truncated::tests::random_series;
    use super::*;
    use crate::algebra::number::Rat;

    #[test]
    fn shears_agree_with_plain_substitution() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(8), Limits::new());
        for _ in 0..600 {
            let f = random_series(&mut rng, 2);
            let (shift, power, stretch) = (Int::from(rng.i32(-3..4)), rng.u64(..4), Int::from(rng.i32(1..4)));
            let region = Weights(rng.u64(1..5), rng.u64(1..4)).up_to(rng.u64(..25));
            let x = Series::new(vec![(Plane(1, 0), Int::ONE), (Plane(0, power), shift.clone())], Int::ONE);
            let plain = f.fractions().fold(Series::zero(), |sum, (Plane(i, j), c)| {
                let rest = Series::term(Plane(0, j), &(c * Rat::whole(stretch.power(j).unwrap())));
                sum.plus(&x.power(i, EXACT, &limits).unwrap().times(&rest, EXACT, &limits).unwrap())
            });
            assert_eq!(f.sheared(&shift, power, &stretch, region, &limits).unwrap(), plain.within(region));
        }
    }
}
