//! Weights and shears, for series in two or three variables.

use super::collector::Collector;
use super::monomial::Compact;
use super::powers::{PowerTable, binomial};
use super::truncated::Series;
use crate::algebra::{Fraction, Int, Ring, Univariate};
use crate::{Limits, Result, check_polynomial_size};

/// The positive weights of `x`, `y` and `z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grading(pub [u64; 3]);

impl Grading {
    pub const STANDARD: Self = Self([1; 3]);

    /// The weight of `z` is one that counts for nothing.
    pub const fn plane(x: u64, y: u64) -> Self {
        Self([x, y, u64::MAX >> 2])
    }

    #[inline]
    pub fn of<M: Compact>(self, monomial: M) -> u64 {
        let parts = self.0.into_iter().zip(monomial.powers()).take(M::VARIABLES);
        parts.fold(0, |total, (weight, power)| total.saturating_add(weight.saturating_mul(power)))
    }

    /// The monomials of one weight, by rising power of `z` and then of `x`.
    pub fn monomials<M: Compact>(self, weight: u64) -> impl Iterator<Item = M> {
        let [x, y, z] = self.0;
        let with_power_of_z = move |k: u64| {
            let rest = move |i: u64| weight - k * z - i * x;
            (0..=rest(0) / x).filter(move |&i| rest(i) % y == 0).map(move |i| M::from_powers([i, rest(i) / y, k]))
        };
        (0..=if M::VARIABLES > 2 { weight / z } else { 0 }).flat_map(with_power_of_z)
    }

    pub fn up_to(self, bound: u64) -> Region {
        Region { weights: self, bound }
    }
}

/// The monomials up to a weight.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub weights: Grading,
    pub bound: u64,
}

impl Region {
    #[inline]
    pub fn contains<M: Compact>(self, monomial: M) -> bool {
        self.weights.of(monomial) <= self.bound
    }

    /// The highest degree in the region.
    pub fn degree(self) -> u64 {
        let [x, y, z] = self.weights.0;
        self.bound / x.min(y).min(z)
    }
}

/// The substitution of `variable + shift * y^power` for `x` or `z`, and of `stretch * y` for `y`.
pub struct Shear<R> {
    pub variable: usize,
    pub shift: R,
    pub power: u64,
    pub stretch: Int,
}

impl<R: Ring> Shear<R> {
    /// By `slope * y^power`, for `power >= 1`. It stretches `y` to keep integers integral.
    pub fn with_slope(variable: usize, slope: &Fraction<R>, power: u64) -> Result<Self> {
        let shift = slope.numerator().scaled(&slope.denominator().power(power - 1)?);
        Ok(Self { variable, shift, power, stretch: slope.denominator().clone() })
    }

    /// The terms of the result that fall in `region`.
    pub fn apply<M: Compact>(&self, f: &Series<M, R>, region: Region, limits: &Limits) -> Result<Series<M, R>> {
        let Self { variable, ref shift, power, ref stretch } = *self;
        let planned: Vec<_> =
            f.numerators().iter().filter_map(|term| Some((term, self.plan(term.0, region)?))).collect();
        let image = |monomial: M, taken: u64| {
            let mut powers = monomial.powers();
            (powers[variable], powers[1]) = (powers[variable] - taken, powers[1] + taken * power);
            M::from_powers(powers)
        };
        let (mut lowest, mut highest, mut second, mut count) = (u64::MAX, 0, 0, 0);
        for &(&(monomial, _), (fewest, most)) in &planned {
            let degrees = [fewest, most].map(|taken| image(monomial, taken).degree());
            (lowest, highest) = (lowest.min(degrees[0].min(degrees[1])), highest.max(degrees[0].max(degrees[1])));
            (second, count) = (second.max(image(monomial, most).exponent(1)), count + most - fewest + 1);
            check_polynomial_size(most - fewest + 1, most - fewest + most * shift.log_size())?;
        }
        let mut shifts = PowerTable::new(shift.clone());
        let mut stretches = PowerTable::new(stretch.clone());
        let mut sums = Collector::<M, R>::new(lowest..=highest, second, count);
        for (&(monomial, ref value), (fewest, most)) in planned {
            limits.check()?;
            check_polynomial_size(sums.growth(), 0)?;
            let value =
                if stretch.is_one() { value.clone() } else { value.scaled(&*stretches.get(monomial.exponent(1))?) };
            let all = monomial.exponent(variable);
            let mut binomial = binomial(all, fewest);
            for taken in fewest..=most {
                sums.cell(image(monomial, taken)).add_product(&value, &shifts.get(taken)?.scaled(&binomial));
                if taken < most {
                    binomial = binomial * Int::from(all - taken) / Int::from(taken + 1);
                }
            }
        }
        Ok(Series::from_ordered(sums.into_terms(), f.denominator().clone()))
    }

    /// The fewest and the most factors of `monomial` that can give way to the power of `y` within `region`.
    fn plan<M: Compact>(&self, monomial: M, region: Region) -> Option<(u64, u64)> {
        let weights = region.weights.0;
        let gain = i128::from(self.power * weights[1]) - i128::from(weights[self.variable]);
        let room = i128::from(region.bound) - i128::from(region.weights.of(monomial));
        let all = i128::from(monomial.exponent(self.variable));
        let (fewest, most) = match gain.signum() {
            1 => (0, room.div_euclid(gain).min(all)),
            0 => (0, if room < 0 { -1 } else { all }),
            _ => ((-room.div_euclid(-gain)).max(0), all),
        };
        let most = if self.shift.is_zero() { most.min(0) } else { most };
        (fewest <= most).then_some((fewest as u64, most as u64))
    }
}

impl<M: Compact, R: Ring> Series<M, R> {
    pub fn exchanged(&self, first: usize, second: usize) -> Self {
        self.relabelled(|monomial| Some(monomial.exchanged(first, second)))
    }

    /// Exchanges `x` and `y`.
    pub fn swapped(&self) -> Self {
        self.exchanged(0, 1)
    }

    /// The other type must have all variables that occur.
    pub fn recast<N: Compact>(&self) -> Series<N, R> {
        self.relabelled(|monomial| Some(monomial.recast()))
    }

    pub fn within(&self, region: Region) -> Self {
        self.filtered(|monomial| region.contains(*monomial))
    }

    /// The polynomial whose `k`-th coefficient is that of `monomials[k]`.
    pub fn along(&self, monomials: impl IntoIterator<Item = M>) -> Univariate<R> {
        Univariate::new(monomials.into_iter().map(|monomial| self.coefficient(monomial)).collect())
    }
}
