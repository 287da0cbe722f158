//! Resultants and interpolation modulo a prime.

use super::prime::Prime;
use super::univariate::trimmed;
use crate::{Limits, Result};

impl Prime {
    /// For an `a` of lower degree than `b`.
    pub fn resultant(self, mut a: Vec<u64>, mut b: Vec<u64>, limits: &Limits) -> Result<u64> {
        let mut product = 1;
        while let [_, .., leading] = a[..] {
            let length = b.len();
            let rest = self.div_rem(b, &a, limits)?.1;
            product = self.times(product, self.power(leading, (length - rest.len()) as u64));
            // The next step has the two in the other order, and the rest for the first.
            let swaps_sign = a.len().is_multiple_of(2) && rest.len().is_multiple_of(2);
            product = if swaps_sign { self.negated(product) } else { product };
            (a, b) = (rest, a);
        }
        Ok(a.first().map_or(0, |&constant| self.times(product, self.power(constant, b.len() as u64 - 1))))
    }

    /// The polynomial with these `values` at 0, 1, 2, ..., by Newton's differences.
    pub fn interpolated(self, mut values: Vec<u64>, limits: &Limits) -> Result<Vec<u64>> {
        for order in 1..values.len() {
            limits.check()?;
            for place in (order..values.len()).rev() {
                values[place] = self.minus(values[place], values[place - 1]);
            }
        }
        // Horner's rule for the sum of each difference times its binomial coefficient, with the factorials cleared.
        let (mut sum, mut factor) = (Vec::with_capacity(values.len()), 1);
        for (node, &difference) in values.iter().enumerate().rev() {
            limits.check()?;
            let (node, mut lower) = (node as u64, self.times(difference, factor));
            for coefficient in &mut sum {
                lower = std::mem::replace(coefficient, self.residue(lower + self.negated(node) * *coefficient));
            }
            sum.push(lower);
            factor = self.times(factor, node.max(1));
        }
        Ok(trimmed(self.scaled(&sum, self.inverse(factor))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_resultant_is_the_product_of_the_values_at_the_roots() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(22), Limits::new());
        for prime in Prime::small().skip(4).take(200) {
            let roots: Vec<u64> = (0..rng.usize(..6)).map(|_| rng.u64(..prime.0)).collect();
            let a = roots.iter().fold(vec![1], |product, &root| prime.product(&product, &[prime.negated(root), 1]));
            let b: Vec<u64> = (0..rng.usize(a.len()..9)).map(|_| rng.u64(..prime.0)).chain([2]).collect();
            let product = roots.iter().fold(1, |product, &root| prime.times(product, prime.evaluate(&b, root)));
            assert_eq!(prime.resultant(a, b.clone(), &limits).unwrap(), product);
            assert_eq!(prime.interpolated((0..11).map(|x| prime.evaluate(&b, x)).collect(), &limits).unwrap(), b);
        }
    }
}
