//! A member of a family of curves that provably has the topological type of almost all.
//!
//! The Milnor number only rises at special values, and where it does not, neither does the type change.
//! The codimension of `(f_x, f_y, y^k)` is the least order in `x` of a minor of size `k`, so it is generic
//! beyond Cauchy's bound on the roots of such minors. Once it is below `k`, it is the Milnor number.

use super::polygon::Polygon;
use super::tree::Tree;
use crate::algebra::field::rational_function::integral;
use crate::algebra::{Algebraic, Int, Monomial, Plane, Polynomial, Rat, Univariate};
use crate::{ErrorKind, Result, check_polynomial_size};

/// For `f` over Q(t), from the `tree_of` members over Q.
pub fn generic_tree(f: &Polynomial, tree_of: impl Fn(&Polynomial) -> Result<Tree>) -> Result<Tree> {
    let (coefficients, size) = integral(f.fractions::<Algebraic>().iter().map(|term| &term.1));
    let bits_per_row = (size * Int::from(f.degree().max(1))).bit_length();
    let degree_in_t = coefficients.iter().map(Univariate::degree).max().unwrap_or(0) as u64;
    let (polygon, bezout) = (Polygon::of(f.monomials().map(Plane::from_general)), f.degree().saturating_sub(1).pow(2));
    let mut rows = 1;
    loop {
        let bits = if degree_in_t == 0 { 0 } else { bits_per_row.saturating_mul(rows).saturating_add(1) };
        check_polynomial_size(coefficients.len() as u64, bits.saturating_mul(degree_in_t))?;
        let value = Rat::one().shifted(bits as i64);
        let terms = f.monomials().cloned().zip(coefficients.iter().map(|coefficient| coefficient.evaluate(&value)));
        let member = Polynomial::new(f.variables().clone(), terms.collect());
        rows = 1 + match tree_of(&member) {
            Ok(tree) if tree.milnor_number() < rows || tree.milnor_number() == polygon.newton_number() => {
                return Ok(tree);
            }
            Ok(tree) => tree.milnor_number(),
            Err(error) if error.kind() == ErrorKind::NotIsolated && rows <= bezout => bezout,
            Err(error) => return Err(error),
        };
    }
}
