//! Quadratic forms in three variables over Z: minimized and reduced, after Simon (2005).

use crate::algebra::primes::{power_modulo, square_root_modulo};
use crate::algebra::{Int, Ring};
use crate::{Limits, Result};

pub type Vector = [Int; 3];

/// Up to a factor, the form on the lattice that `basis` spans.
#[derive(Clone)]
pub struct Ternary {
    pub gram: [Vector; 3],
    /// In the first coordinates.
    pub basis: [Vector; 3],
}

pub fn nearest(above: &Int, below: &Int) -> Int {
    &(above - above.balanced(&below.abs())) / below
}

impl Ternary {
    pub fn new(gram: [Vector; 3]) -> Self {
        Self { gram, basis: [0, 1, 2].map(|i| [0, 1, 2].map(|j| Int::from(u64::from(i == j)))) }
    }

    pub fn cofactor(&self, i: usize, j: usize) -> Int {
        let entry = |di: usize, dj: usize| &self.gram[(i + di) % 3][(j + dj) % 3];
        entry(1, 1) * entry(2, 2) - entry(1, 2) * entry(2, 1)
    }

    pub fn determinant(&self) -> Int {
        (0..3).fold(Int::ZERO, |sum, j| sum + &self.gram[0][j] * &self.cofactor(0, j))
    }

    pub fn is_definite(&self) -> bool {
        self.cofactor(2, 2).sign() > 0 && self.gram[0][0].sign() == self.determinant().sign()
    }

    /// Adds `factor` times the vector `j` to the vector `i`.
    fn add(&mut self, i: usize, factor: &Int, j: usize) {
        for matrix in [&mut self.basis, &mut self.gram] {
            let other = matrix[j].clone();
            matrix[i].iter_mut().zip(&other).for_each(|(own, other)| own.add_product(factor, other));
        }
        self.gram.iter_mut().for_each(|row| row[i] = &row[i] + factor * &row[j]);
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.basis.swap(i, j);
        self.gram.swap(i, j);
        self.gram.iter_mut().for_each(|row| row.swap(i, j));
    }

    /// Multiplies some `vectors` by a `prime`, and then divides the form by it so many `times`.
    fn scale(&mut self, vectors: &[usize], prime: &Int, times: usize) {
        for &i in vectors {
            self.basis[i].iter_mut().chain(&mut self.gram[i]).for_each(|entry| *entry = &*entry * prime);
            self.gram.iter_mut().for_each(|row| row[i] = &row[i] * prime);
        }
        for _ in 0..times {
            self.gram.iter_mut().flatten().for_each(|entry| *entry = &*entry / prime);
        }
    }

    /// The algorithm of Lenstra, Lenstra and Lovász, with absolute values. It stops once the first vector is isotropic,
    /// or the plane of the first two is degenerate.
    pub fn reduce(&mut self, limits: &Limits) -> Result<()> {
        let is_far_below = |new: &Int, old: &Int| &new.abs() * &Int::from(4) < &old.abs() * &Int::from(3);
        while !self.gram[0][0].is_zero() {
            limits.check()?;
            self.add(1, &-&nearest(&self.gram[0][1], &self.gram[0][0]), 0);
            let area = self.cofactor(2, 2);
            if area.is_zero() {
                break;
            } else if is_far_below(&self.gram[1][1], &self.gram[0][0]) {
                self.swap(0, 1);
                continue;
            }
            self.add(2, &nearest(&self.cofactor(2, 1), &area), 1);
            self.add(2, &-&nearest(&self.gram[0][2], &self.gram[0][0]), 0);
            if !is_far_below(&self.cofactor(1, 1), &area) {
                break;
            }
            self.swap(1, 2);
        }
        Ok(())
    }

    /// Takes all factors `prime` out of the determinant but at most one. If one stays, the first vector spans the
    /// kernel modulo the prime.
    pub fn minimize(&mut self, prime: &Int, limits: &Limits) -> Result<()> {
        let is_unit = |value: &Int| !(value % prime).is_zero();
        let over = |above: &Int, below: &Int| {
            Ok::<_, crate::Error>(
                (above * &power_modulo(below, &(prime - Int::from(2)), prime, limits)?).balanced(prime),
            )
        };
        while !is_unit(&self.determinant()) {
            // A symmetric matrix of some rank has a principal minor of that size that is not zero.
            if let Some(i) = (0..3).find(|&i| is_unit(&self.cofactor(i, i))) {
                self.swap(0, i);
                let factors = [
                    over(&self.cofactor(0, 1), &self.cofactor(0, 0))?,
                    over(&self.cofactor(0, 2), &self.cofactor(0, 0))?,
                ];
                (1..3).for_each(|j| self.add(0, &factors[j - 1], j));
                if is_unit(&(&self.gram[0][0] / prime)) {
                    break;
                }
                self.scale(&[1, 2], prime, 2);
            } else if let Some(i) = (0..3).find(|&i| is_unit(&self.gram[i][i])) {
                self.swap(2, i);
                for j in 0..2 {
                    self.add(j, &-&over(&self.gram[j][2], &self.gram[2][2])?, 2);
                }
                self.scale(&[2], prime, 1);
            } else {
                self.scale(&[], prime, 1);
            }
        }
        Ok(())
    }

    /// For a minimized form: takes the last factor `prime` out too. That fails exactly if the prime is odd, and the form
    /// has no zero in its completion.
    pub fn try_clear(&mut self, prime: &Int, limits: &Limits) -> Result<bool> {
        self.minimize(prime, limits)?;
        if !(&self.determinant() % prime).is_zero() {
            return Ok(true);
        } else if (&self.gram[2][2] % prime).is_zero() {
            self.swap(1, 2);
        } else {
            let Some(root) = square_root_modulo(&-&self.cofactor(0, 0), prime, limits)? else { return Ok(false) };
            let inverse = power_modulo(&self.gram[2][2], &(prime - Int::from(2)), prime, limits)?;
            self.add(1, &(&(root - &self.gram[1][2]) * &inverse).balanced(prime), 2);
        }
        self.scale(&[2], prime, 1);
        Ok(true)
    }
}
