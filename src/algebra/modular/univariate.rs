//! Polynomials modulo a prime, as coefficient vectors without leading zeros.

use super::prime::Prime;
use crate::algebra::Int;
use crate::{Limits, Result};

impl Prime {
    pub fn reduce(self, coefficients: &[Int]) -> Vec<u64> {
        trimmed(coefficients.iter().map(|coefficient| coefficient.residue(self.0)).collect())
    }

    pub fn evaluate(self, a: &[u64], point: u64) -> u64 {
        a.iter().rev().fold(0, |value, coefficient| self.residue(value * point + coefficient))
    }

    pub fn scaled(self, a: &[u64], factor: u64) -> Vec<u64> {
        a.iter().map(|coefficient| self.times(*coefficient, factor)).collect()
    }

    pub fn monic(self, a: &[u64]) -> Vec<u64> {
        a.last().map_or_else(Vec::new, |&leading| self.scaled(a, self.inverse(leading)))
    }

    pub fn derivative(self, a: &[u64]) -> Vec<u64> {
        trimmed(a.iter().zip(0..).skip(1).map(|(coefficient, power)| self.residue(coefficient * power)).collect())
    }

    pub fn difference(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let at = |values: &[u64], index: usize| values.get(index).copied().unwrap_or(0);
        trimmed((0..a.len().max(b.len())).map(|i| self.minus(at(a, i), at(b, i))).collect())
    }

    /// For short factors, and as the plain twin of [`ResidueRing::full_product`](super::ResidueRing::full_product).
    pub fn product(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let mut product = vec![0; a.len() + b.len()];
        for (shift, x) in a.iter().enumerate().filter(|(_, x)| **x != 0) {
            for (total, y) in product[shift..].iter_mut().zip(b) {
                *total = self.residue(*total + x * y);
            }
        }
        trimmed(product)
    }

    pub fn div_rem(self, mut a: Vec<u64>, b: &[u64], limits: &Limits) -> Result<(Vec<u64>, Vec<u64>)> {
        let (&leading, tail) = b.split_last().expect("division by zero");
        let inverse = if leading == 1 { 1 } else { self.inverse(leading) };
        let mut quotient = vec![0; (a.len() + 1).saturating_sub(b.len())];
        for shift in (0..quotient.len()).rev() {
            let factor = self.times(a.pop().expect("one coefficient for each step"), inverse);
            quotient[shift] = factor;
            if factor != 0 {
                if shift % 64 == 0 {
                    limits.check()?;
                }
                for (total, y) in a[shift..].iter_mut().zip(tail) {
                    *total = self.residue(*total + (self.0 - factor) * y);
                }
            }
        }
        Ok((quotient, trimmed(a)))
    }

    /// Monic.
    pub fn gcd(self, mut a: Vec<u64>, mut b: Vec<u64>, limits: &Limits) -> Result<Vec<u64>> {
        while b.len() > 1 {
            let rest = self.div_rem(a, &b, limits)?.1;
            (a, b) = (b, rest);
        }
        Ok(if b.is_empty() { self.monic(&a) } else { vec![1] })
    }

    pub fn is_squarefree(self, a: &[u64], limits: &Limits) -> Result<bool> {
        Ok(self.gcd(a.to_vec(), self.derivative(a), limits)?.len() == 1)
    }
}

pub fn trimmed(mut coefficients: Vec<u64>) -> Vec<u64> {
    while coefficients.last() == Some(&0) {
        coefficients.pop();
    }
    coefficients
}
