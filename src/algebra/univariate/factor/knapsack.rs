//! Finds which p-adic factors belong together by lattice reduction, after van Hoeij, Hart and Novocin.
//!
//! `f g' / g` is additive in `g`, and has small integer coefficients if `g` is a factor over Z.

use rustc_hash::FxHashMap;

use super::lattice;
use crate::algebra::univariate::integral::{derivative, div_rem_modulo};
use crate::algebra::{Int, Ring};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// What one new column tells the lattice, in bits: floats must cope with it.
const WINDOW_BITS: u64 = 30;

/// A lattice that holds, for each factor over Z, a short vector that starts with its choice of p-adic factors.
pub struct Knapsack {
    rows: Vec<Vec<Int>>,
    count: usize,
    /// A choice is written with this power of 2 for 1, so that it outweighs the errors of rounding.
    weight_bits: u64,
}

impl Knapsack {
    pub fn new(count: usize) -> Self {
        let weight_bits = Int::from(count).bit_length();
        let rows = (0..count).map(|i| (0..count).map(|j| Int::from(u64::from(i == j) << weight_bits)).collect());
        Self { rows: rows.collect(), count, weight_bits }
    }

    /// Offers `accept` partitions of the `lifted` factors, of which no factor over Z cuts a class.
    /// `None` if the `modulus` is too small to find one that it takes.
    pub fn search<T>(
        &mut self,
        f: &[Int],
        lifted: &[Vec<Int>],
        modulus: &Int,
        accept: impl Fn(&[Vec<usize>]) -> Result<Option<T>>,
        limits: &Limits,
    ) -> Result<Option<T>> {
        let parts = |g: &Vec<Int>| Ok((div_rem_modulo(f.to_vec(), g, modulus, limits)?.0, derivative(g)));
        let quotients_and_slopes = lifted.iter().map(parts).collect::<Result<Vec<_>>>()?;
        let mut offered = 0;
        for (power, offset) in windows(f, modulus, limits)? {
            let entry = |(quotient, slope): &(Vec<Int>, Vec<Int>)| {
                let fraction = coefficient_of_product(quotient, slope, power).shifted(offset as i64).modulo(modulus);
                fraction.shifted((WINDOW_BITS + self.weight_bits) as i64) / modulus
            };
            self.add_column(&Vec::from_iter(quotients_and_slopes.iter().map(entry)), limits)?;
            let classes = self.classes();
            if classes.len() <= self.rows.len() && classes.len() != offered {
                offered = classes.len();
                if let Some(accepted) = accept(&classes)? {
                    return Ok(Some(accepted));
                }
            }
        }
        Ok(None)
    }

    /// For a true choice the `entries` add up to at most twice the weight, modulo the size of a window.
    fn add_column(&mut self, entries: &[Int], limits: &Limits) -> Result<()> {
        let (size, width) = (Int::ONE.shifted((WINDOW_BITS + self.weight_bits) as i64), self.rows[0].len());
        let mut column = Vec::new();
        for row in &self.rows {
            let mut sum = Int::ZERO;
            row.iter().zip(entries).for_each(|(choice, entry)| sum.add_product(choice, entry));
            column.push(sum.shifted(-(self.weight_bits as i64)).balanced(&size));
        }
        // A column that is small already tells nothing.
        if column.iter().all(|entry| entry.bit_length() <= self.weight_bits + 8) {
            return Ok(());
        }
        self.rows.iter_mut().zip(column).for_each(|(row, entry)| row.push(entry));
        self.rows.insert(0, std::iter::repeat_n(Int::ZERO, width).chain([size]).collect());
        lattice::reduce(&mut self.rows, limits)?;
        let bound = Int::from(self.count + 4 * (width + 1 - self.count)).shifted(2 * self.weight_bits as i64);
        lattice::drop_long_rows(&mut self.rows, &bound, limits)
    }

    /// The factors that all rows treat alike.
    fn classes(&self) -> Vec<Vec<usize>> {
        let mut classes: FxHashMap<Vec<&Int>, Vec<usize>> = FxHashMap::default();
        for index in 0..self.count {
            classes.entry(self.rows.iter().map(|row| &row[index]).collect()).or_default().push(index);
        }
        let mut classes: Vec<_> = classes.into_values().collect();
        classes.arrange();
        classes
    }
}

fn coefficient_of_product(a: &[Int], b: &[Int], power: usize) -> Int {
    let mut sum = Int::ZERO;
    for (i, factor) in b.iter().enumerate().take(power + 1).skip((power + 1).saturating_sub(a.len())) {
        sum.add_product(&a[power - i], factor);
    }
    sum
}

/// Each power whose coefficient in `f g' / g`, times `2^offset`, is still a window's length below the modulus.
/// The powers take turns, since a few of them may fail to tell the factors apart.
fn windows(f: &[Int], modulus: &Int, limits: &Limits) -> Result<Vec<(usize, u64)>> {
    let mut windows = Vec::new();
    for power in 0..f.len() - 1 {
        limits.check()?;
        let room = (modulus.bit_length() - 1).saturating_sub(coefficient_bits(f, power));
        windows.extend((0..room / WINDOW_BITS).map(|step| (power, step * WINDOW_BITS, room)));
    }
    windows.arrange_by_key(|&(_, offset, room)| (offset, std::cmp::Reverse(room)));
    Ok(windows.into_iter().map(|(power, offset, _)| (power, offset)).collect())
}

/// Bounds one coefficient of `f g' / g` for all factors `g`.
///
/// That of `f / (t - root)` is the sum of `f_i root^(i - power - 1)` over `i > power`, and minus the sum over the
/// other `i`. For any radius, the first bounds it for the roots inside and the second for those outside.
fn coefficient_bits(f: &[Int], power: usize) -> u64 {
    const STEPS: i64 = 16;
    let largest = |range: std::ops::Range<usize>, log_radius: i64| {
        let size = |i: usize| f[i].bit_length() as i64 * STEPS + (i as i64 - power as i64 - 1) * log_radius;
        range.map(size).max().unwrap_or(0)
    };
    let sides = |log_radius| (largest(power + 1..f.len(), log_radius), largest(0..power + 1, log_radius));
    let height = f.iter().map(Int::bit_length).max().unwrap_or(0) as i64 * STEPS;
    let (mut low, mut high) = (-height, height);
    while high - low > 1 {
        let middle = (low + high) / 2;
        let (inside, outside) = sides(middle);
        if inside < outside { low = middle } else { high = middle }
    }
    let (inside, outside) = sides(high);
    (inside.max(outside) / STEPS + 1) as u64 + 2 * Int::from(f.len()).bit_length()
}
