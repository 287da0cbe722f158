//! Weights and shears, for series in two variables.

use std::collections::BTreeMap;

use super::collector::Collector;
use super::{Monomial, Plane, Series};
use crate::arith::{Fraction, Int, Ring, Univariate};
use crate::error::Result;
use crate::limits::{Limits, check_polynomial_size};

/// The positive weights of `x` and `y`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weights(pub u64, pub u64);

impl Weights {
    pub const STANDARD: Self = Self(1, 1);

    #[inline]
    pub fn of(self, monomial: Plane) -> u64 {
        self.0.saturating_mul(monomial.0).saturating_add(self.1.saturating_mul(monomial.1))
    }

    /// The monomials of one weight, by rising power of `x`.
    pub fn monomials(self, weight: u64) -> impl Iterator<Item = Plane> {
        let rest = move |i: u64| weight - i * self.0;
        (0..=weight / self.0).filter(move |&i| rest(i) % self.1 == 0).map(move |i| Plane(i, rest(i) / self.1))
    }

    pub fn up_to(self, bound: u64) -> Region {
        Region { weights: self, bound }
    }
}

/// The monomials up to a weight.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub weights: Weights,
    pub bound: u64,
}

impl Region {
    #[inline]
    pub fn contains(self, monomial: Plane) -> bool {
        self.weights.of(monomial) <= self.bound
    }

    /// The highest degree in the region.
    pub fn degree(self) -> u64 {
        self.bound / self.weights.0.min(self.weights.1)
    }

    pub fn swapped(self) -> Self {
        Weights(self.weights.1, self.weights.0).up_to(self.bound)
    }
}

impl<R: Ring> Series<Plane, R> {
    pub fn swapped(&self) -> Self {
        self.relabelled(|monomial| Some(monomial.swapped()))
    }

    pub fn within(&self, region: Region) -> Self {
        self.filtered(|monomial| region.contains(*monomial))
    }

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

    /// The polynomial whose `k`-th coefficient is that of `monomials[k]`.
    pub fn along(&self, monomials: impl IntoIterator<Item = Plane>) -> Univariate<R> {
        Univariate::new(monomials.into_iter().map(|monomial| self.coefficient(monomial)).collect())
    }

    /// Substitutes `(x + shift * y^power, stretch * y)` for `(x, y)` and keeps what falls in `region`.
    pub fn sheared(&self, shift: &R, power: u64, stretch: &Int, region: Region, limits: &Limits) -> Result<Self> {
        // Each term with the range of how many of its factors x give way to y^power.
        let gain = i128::from(power * region.weights.1) - i128::from(region.weights.0);
        let plan = |term: &'_ (Plane, R)| -> Option<(u64, u64)> {
            let (room, all) = (i128::from(region.bound) - i128::from(region.weights.of(term.0)), i128::from(term.0.0));
            let (fewest, most) = match gain.signum() {
                1 => (0, room.div_euclid(gain).min(all)),
                0 => (0, if room < 0 { -1 } else { all }),
                _ => ((-room.div_euclid(-gain)).max(0), all),
            };
            let most = if shift.is_zero() { most.min(0) } else { most };
            (fewest <= most).then_some((fewest as u64, most as u64))
        };
        let planned: Vec<_> = self.numerators().iter().filter_map(|term| Some((term, plan(term)?))).collect();
        let image = |m: Plane, taken: u64| Plane(m.0 - taken, m.1 + taken * power);
        let (mut lowest, mut highest, mut second, mut count) = (u64::MAX, 0, 0, 0);
        for &(&(monomial, _), (fewest, most)) in &planned {
            let degrees = [fewest, most].map(|taken| image(monomial, taken).degree());
            (lowest, highest) = (lowest.min(degrees[0].min(degrees[1])), highest.max(degrees[0].max(degrees[1])));
            (second, count) = (second.max(image(monomial, most).1), count + most - fewest + 1);
            check_polynomial_size(most - fewest + 1, most - fewest + most * shift.log_size())?;
        }
        let mut shifts = PowerTable::new(shift.clone());
        let mut stretches = PowerTable::new(stretch.clone());
        let mut sums = Collector::<Plane, R>::new(lowest..=highest, second, count);
        for (&(monomial, ref value), (fewest, most)) in planned {
            limits.check()?;
            check_polynomial_size(sums.growth(), 0)?;
            let value = if stretch.is_one() { value.clone() } else { value.scaled(&*stretches.get(monomial.1)?) };
            let mut binomial = binomial(monomial.0, fewest);
            for taken in fewest..=most {
                sums.cell(image(monomial, taken)).add_product(&value, &shifts.get(taken)?.scaled(&binomial));
                if taken < most {
                    binomial = binomial * Int::from(monomial.0 - taken) / Int::from(taken + 1);
                }
            }
        }
        Ok(Self::from_ordered(sums.into_terms(), self.denominator().clone()))
    }

    /// Substitutes `x + slope * y^power` for `x`, for `power >= 1`, and stretches `y` to keep integers integral.
    pub fn sheared_by(&self, slope: &Fraction<R>, power: u64, region: Region, limits: &Limits) -> Result<Self> {
        let shift = slope.numerator().scaled(&slope.denominator().power(power - 1)?);
        self.sheared(&shift, power, slope.denominator(), region, limits)
    }
}

pub fn binomial(n: u64, k: u64) -> Int {
    if k > n {
        return Int::ZERO;
    }
    if n <= 60 {
        return Int::from((0..k.min(n - k)).fold(1, |value: u64, i| value * (n - i) / (i + 1)));
    }
    (0..k.min(n - k)).fold(Int::ONE, |value, i| value * Int::from(n - i) / Int::from(i + 1))
}

/// Powers of one number: small ones are kept, and large ones, which come few, are not.
pub struct PowerTable<R> {
    powers: Vec<R>,
}

impl<R: Ring> PowerTable<R> {
    pub fn new(base: R) -> Self {
        Self { powers: vec![R::one(), base] }
    }

    #[inline]
    pub fn get(&mut self, exponent: u64) -> Result<std::borrow::Cow<'_, R>> {
        let known = self.powers.len() as u64;
        if exponent >= known + 64 || exponent >= 1 << 13 {
            return self.powers[1].power(exponent).map(std::borrow::Cow::Owned);
        }
        for _ in known..=exponent {
            self.powers.push(self.powers[self.powers.len() - 1].times(&self.powers[1]));
        }
        Ok(std::borrow::Cow::Borrowed(&self.powers[exponent as usize]))
    }
}

#[cfg(test)]
mod tests {
    use super::super::EXACT;
    use super::super::truncated::tests::random_series;
    use super::*;
    use crate::arith::Rat;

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
