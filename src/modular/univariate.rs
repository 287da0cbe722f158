//! Polynomials modulo a prime, as coefficient vectors without leading zeros.

use super::prime::Prime;
use crate::arith::Int;
use crate::error::Result;
use crate::limits::Limits;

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

    /// The inverse of `a` modulo a coprime `modulus`.
    pub fn inverse_modulo(self, a: &[u64], modulus: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        let (mut a, mut b) = (modulus.to_vec(), self.div_rem(a.to_vec(), modulus, limits)?.1);
        let (mut cofactor_a, mut cofactor_b) = (Vec::new(), vec![1]);
        while b.len() > 1 {
            let (quotient, rest) = self.div_rem(a, &b, limits)?;
            let next = self.difference(&cofactor_a, &self.product(&quotient, &cofactor_b));
            (a, b, cofactor_a, cofactor_b) = (b, rest, cofactor_b, next);
        }
        Ok(self.scaled(&cofactor_b, self.inverse(b[0])))
    }

    pub fn product_modulo(self, a: &[u64], b: &[u64], modulus: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        Ok(self.div_rem(self.product(a, b), modulus, limits)?.1)
    }

    fn power_modulo(self, base: &[u64], exponent: u64, modulus: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        let mut result = base.to_vec();
        for bit in (0..exponent.ilog2()).rev() {
            result = self.product_modulo(&result, &result, modulus, limits)?;
            if exponent >> bit & 1 == 1 {
                result = self.product_modulo(&result, base, modulus, limits)?;
            }
        }
        Ok(result)
    }

    /// For a monic squarefree `f`: each degree with the product of the irreducible factors of that degree.
    pub fn distinct_degree_factors(self, mut f: Vec<u64>, limits: &Limits) -> Result<Vec<(usize, Vec<u64>)>> {
        let (mut products, mut frobenius) = (Vec::new(), vec![0, 1]);
        let mut degree = 1;
        while 2 * degree < f.len() {
            frobenius = self.power_modulo(&frobenius, self.0, &f, limits)?;
            let product = self.gcd(f.clone(), self.difference(&frobenius, &[0, 1]), limits)?;
            if product.len() > 1 {
                f = self.div_rem(f, &product, limits)?.0;
                products.push((degree, product));
            }
            degree += 1;
        }
        if f.len() > 1 {
            products.push((f.len() - 1, f));
        }
        Ok(products)
    }

    /// Splits a product of irreducible factors of one `degree`, after Cantor and Zassenhaus.
    pub fn equal_degree_factors(self, f: Vec<u64>, degree: usize, limits: &Limits) -> Result<Vec<Vec<u64>>> {
        let (mut factors, mut pending) = (Vec::new(), vec![f]);
        let mut rng = fastrand::Rng::with_seed(self.0);
        while let Some(f) = pending.pop() {
            if f.len() <= degree + 1 {
                factors.extend((f.len() > 1).then_some(f));
                continue;
            }
            let mut conjugate = trimmed((1..f.len()).map(|_| rng.u64(..self.0)).collect());
            let mut norm = conjugate.clone();
            for _ in 1..degree {
                conjugate = self.power_modulo(&conjugate, self.0, &f, limits)?;
                norm = self.product_modulo(&norm, &conjugate, &f, limits)?;
            }
            let character = self.power_modulo(&norm, self.0 / 2, &f, limits)?;
            let part = self.gcd(f.clone(), self.difference(&character, &[1]), limits)?;
            pending.push(self.div_rem(f, &part, limits)?.0);
            pending.push(part);
        }
        Ok(factors)
    }

    /// The distinct roots of a non-zero `f`, rising.
    pub fn roots(self, f: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        let f = self.monic(f);
        let frobenius = self.power_modulo(&[0, 1], self.0, &f, limits)?;
        let split_part = self.gcd(f, self.difference(&frobenius, &[0, 1]), limits)?;
        let factors = self.equal_degree_factors(split_part, 1, limits)?;
        let mut roots: Vec<u64> = factors.iter().map(|factor| self.negated(factor[0])).collect();
        roots.sort_unstable();
        Ok(roots)
    }
}

pub fn trimmed(mut coefficients: Vec<u64>) -> Vec<u64> {
    while coefficients.last() == Some(&0) {
        coefficients.pop();
    }
    coefficients
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_agree_with_a_search() {
        let mut rng = fastrand::Rng::with_seed(8);
        for prime in Prime::small().take(40) {
            let f: Vec<u64> = (0..rng.usize(..8)).map(|_| rng.u64(..prime.0)).chain([1]).collect();
            let found: Vec<u64> = (0..prime.0).filter(|&point| prime.evaluate(&f, point) == 0).collect();
            assert_eq!(prime.roots(&f, &Limits::new()).unwrap(), found);
        }
    }
}
