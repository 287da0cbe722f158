//! Lattice reduction after Lenstra, Lenstra and Lovász. Floats choose the steps; the basis stays exact.

use crate::algebra::{Int, Prime, Ring};
use crate::{Limits, Result};

/// Two rows are swapped if that shrinks the square of the first below this share.
const LOVASZ: f64 = 0.9;
/// Integers up to here are exact as floats.
const EXACT: f64 = (1u64 << 52) as f64;
/// Each pass starts from the exact rows again. An unfinished reduction only costs time later.
const MAX_PASSES: usize = 12;
/// Longer rows are scaled down, so that their squares stay within the range of floats.
const FLOAT_BITS: u64 = 480;
/// The precision of the matrix that makes the rows nearly orthogonal.
const CERTIFICATE_BITS: i64 = 32;

/// The rows in an orthonormal basis that makes them a lower triangle.
type Triangle = Vec<Vec<f64>>;

/// Replaces independent `rows` by short ones that span the same lattice.
///
/// Their lengths, and those of their orthogonal parts, should lie within some 40 bits of each other.
pub fn reduce(rows: &mut Vec<Vec<Int>>, limits: &Limits) -> Result<()> {
    for _ in 0..MAX_PASSES {
        let mut pass = Pass::new(triangle(rows, limits)?);
        let swaps = pass.run(limits)?;
        *rows = combinations(&pass.transform, rows, limits)?;
        if swaps == 0 {
            break;
        }
    }
    Ok(())
}

/// Drops those last `rows` that provably occur in no vector whose squared length is at most `bound`.
pub fn drop_long_rows(rows: &mut Vec<Vec<Int>>, bound: &Int, limits: &Limits) -> Result<()> {
    let triangle = triangle(rows, limits)?;
    let Some(&last) = triangle.last().and_then(|row| row.last()) else { return Ok(()) };
    if last * last <= 2.0 * bound.to_f64() {
        return Ok(());
    }
    // A triangular change only scales the orthogonal parts. Once all cosines are below 1/(2n), Gershgorin's
    // theorem shows that such a part has at least half the squared length of its row.
    let straight = combinations(&straightening(&triangle), rows, limits)?;
    let squares: Vec<Int> = straight.iter().map(|row| dot(row, row)).collect();
    let slack = Int::from(2 * rows.len()).bit_length() + 1;
    for (i, row) in straight.iter().enumerate() {
        limits.check()?;
        let room = |j: usize| squares[i].bit_length() + squares[j].bit_length();
        if (0..i).any(|j| 2 * (dot(row, &straight[j]).bit_length() + slack) > room(j)) {
            return Ok(());
        }
    }
    let threshold = bound.shifted(2 * CERTIFICATE_BITS + 1);
    rows.truncate(squares.iter().rposition(|square| *square <= threshold).map_or(0, |last| last + 1));
    Ok(())
}

impl Prime {
    /// Passes to a short basis of those vectors on which a linear form vanishes modulo the prime.
    /// The form has these `values` on the `rows`.
    pub fn restrict_lattice(self, rows: &mut Vec<Vec<Int>>, values: &[u64], limits: &Limits) -> Result<()> {
        let Some(pivot) = values.iter().position(|&value| value != 0) else { return Ok(()) };
        let (inverse, chosen) = (self.negated(self.inverse(values[pivot])), rows[pivot].clone());
        for (index, (row, &value)) in rows.iter_mut().zip(values).enumerate() {
            let factor = Int::from(if index == pivot { self.0 - 1 } else { self.times(value, inverse) });
            row.iter_mut().zip(&chosen).for_each(|(entry, other)| entry.add_product(&factor, other));
        }
        reduce(rows, limits)
    }
}

fn dot(a: &[Int], b: &[Int]) -> Int {
    let mut sum = Int::ZERO;
    a.iter().zip(b).for_each(|(a, b)| sum.add_product(a, b));
    sum
}

fn combinations(factors: &[Vec<f64>], rows: &[Vec<Int>], limits: &Limits) -> Result<Vec<Vec<Int>>> {
    let combine = |factors: &Vec<f64>| {
        limits.check()?;
        let mut sum = vec![Int::ZERO; rows[0].len()];
        for (&factor, row) in factors.iter().zip(rows).filter(|pair| *pair.0 != 0.0) {
            let factor = Int::from(factor as i64);
            sum.iter_mut().zip(row).for_each(|(total, entry)| total.add_product(&factor, entry));
        }
        Ok(sum)
    };
    factors.iter().map(combine).collect()
}

fn subtract(row: &mut [f64], factor: f64, other: &[f64]) {
    row.iter_mut().zip(other).for_each(|(entry, other)| *entry -= factor * other);
}

/// Gram and Schmidt's method, in its stable order.
fn triangle(rows: &[Vec<Int>], limits: &Limits) -> Result<Triangle> {
    let excess = rows.iter().flatten().map(Int::bit_length).max().unwrap_or(0).saturating_sub(FLOAT_BITS) as i64;
    let float = |value: &Int| match value.to_i64() {
        Some(word) if excess == 0 => word as f64,
        _ => value.shifted(-excess).to_f64(),
    };
    let product = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (mut directions, mut triangle) = (Vec::<Vec<f64>>::new(), Vec::new());
    for row in rows {
        limits.check()?;
        let (mut rest, mut parts) = (Vec::from_iter(row.iter().map(float)), vec![0.0; rows.len()]);
        for (part, direction) in parts.iter_mut().zip(&directions) {
            *part = product(&rest, direction);
            subtract(&mut rest, *part, direction);
        }
        let length = product(&rest, &rest).sqrt().max(f64::EPSILON);
        parts[directions.len()] = length;
        rest.iter_mut().for_each(|entry| *entry /= length);
        directions.push(rest);
        triangle.push(parts);
    }
    Ok(triangle)
}

/// Integer combinations of each row with those before it that are about `2^CERTIFICATE_BITS` times its orthogonal part.
fn straightening(triangle: &Triangle) -> Vec<Vec<f64>> {
    let mut inverse: Vec<Vec<f64>> = Vec::new();
    for (i, parts) in triangle.iter().enumerate() {
        let mut row = vec![0.0; i + 1];
        inverse.iter().enumerate().for_each(|(j, earlier)| subtract(&mut row, parts[j] / triangle[j][j], earlier));
        row[i] = (1u64 << CERTIFICATE_BITS) as f64;
        inverse.push(row);
    }
    inverse.iter_mut().flatten().for_each(|entry| *entry = entry.round());
    inverse
}

/// One reduction in floats.
struct Pass {
    triangle: Triangle,
    /// Exact, and of determinant 1 or -1.
    transform: Vec<Vec<f64>>,
    /// No entry of a row of `transform` is larger.
    sizes: Vec<f64>,
}

impl Pass {
    fn new(triangle: Triangle) -> Self {
        let count = triangle.len();
        let transform = (0..count).map(|i| (0..count).map(|j| f64::from(i == j)).collect()).collect();
        Self { triangle, transform, sizes: vec![1.0; count] }
    }

    /// Returns the number of swaps.
    fn run(&mut self, limits: &Limits) -> Result<usize> {
        let (mut k, mut swaps) = (1, 0);
        while k < self.triangle.len() && self.shorten(k, k - 1) {
            let (above, [across, own]) = (self.triangle[k - 1][k - 1], [k - 1, k].map(|j| self.triangle[k][j]));
            if across * across + own * own < LOVASZ * above * above {
                self.swap(k);
                (k, swaps) = ((k - 1).max(1), swaps + 1);
                if swaps % 256 == 0 {
                    limits.check()?;
                }
            } else if (0..k - 1).rev().all(|j| self.shorten(k, j)) {
                k += 1;
            } else {
                break;
            }
        }
        Ok(swaps)
    }

    /// Takes the nearest multiple of row `j` from row `k`. False if the transform would not stay exact.
    fn shorten(&mut self, k: usize, j: usize) -> bool {
        if self.triangle[k][j].abs() <= 0.51 * self.triangle[j][j].abs() {
            return true;
        }
        let factor = (self.triangle[k][j] / self.triangle[j][j]).round();
        let fits = |sizes: &[f64]| sizes[k] + factor.abs() * sizes[j] < EXACT;
        if !fits(&self.sizes) {
            for row in [k, j] {
                self.sizes[row] = self.transform[row].iter().fold(0.0, |size, entry| entry.abs().max(size));
            }
            if !fits(&self.sizes) {
                return false;
            }
        }
        self.sizes[k] += factor.abs() * self.sizes[j];
        let (before, from) = self.triangle.split_at_mut(k);
        subtract(&mut from[0], factor, &before[j][..=j]);
        let (before, from) = self.transform.split_at_mut(k);
        subtract(&mut from[0], factor, &before[j]);
        true
    }

    /// Swaps row `k` with the one before, and restores the triangle by a rotation.
    fn swap(&mut self, k: usize) {
        self.triangle.swap(k - 1, k);
        self.transform.swap(k - 1, k);
        self.sizes.swap(k - 1, k);
        let (a, b) = (self.triangle[k - 1][k - 1], self.triangle[k - 1][k]);
        let length = (a * a + b * b).sqrt();
        let (cosine, sine) = (a / length, b / length);
        for row in &mut self.triangle[k - 1..] {
            (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hidden_relation_is_found_and_alone_survives() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(13), Limits::new());
        for size in 2..14 {
            let hidden: Vec<Int> = (1..size).map(|_| Int::from(rng.i32(-999..999))).chain([Int::ONE]).collect();
            let mut rows: Vec<Vec<Int>> =
                (0..size).map(|i| (0..size).map(|j| Int::from(u32::from(i == j))).collect()).collect();
            for prime in Prime::large().take(size * 2 / 3) {
                let mut form: Vec<Int> = (1..size).map(|_| Int::from(rng.u32(..))).collect();
                form.push(-&dot(&form, &hidden));
                let values: Vec<u64> = rows.iter().map(|row| prime.of_integer(&dot(row, &form))).collect();
                prime.restrict_lattice(&mut rows, &values, &limits).unwrap();
            }
            drop_long_rows(&mut rows, &dot(&hidden, &hidden), &limits).unwrap();
            assert!(rows == [hidden.clone()] || rows == [Vec::from_iter(hidden.iter().map(Int::negated))]);
        }
    }
}
