//! One step of Duval's rational Newton-Puiseux method.

use num_integer::Integer;

use super::polygon::Edge;
use crate::algebra::{Algebraic, Extension, Fraction, Int, Number, Plane, PowerTable, Ring, Weights, common_factor};
use crate::{Limits, Result, check_polynomial_size};

pub type PlaneTerms = Vec<(Plane, Algebraic)>;

/// `x = alpha X^p`, `y = X^q (beta + Y)` for the weights `(p, q)` of an edge, centred on a root of its face.
///
/// If the characteristic divides `p` that is inseparable, and the step is wild: `x = X^p (beta + Y)^u` and
/// `y = X^q (beta + Y)^v`, with `p v - q u = 1`.
#[derive(Clone, Debug)]
pub struct BlowUp {
    pub edge: Edge,
    pub extension: Extension,
    pub alpha: Algebraic,
    pub beta: Algebraic,
    /// `u` and `v`, or else 0 and 1.
    pub twist: Weights,
}

impl BlowUp {
    /// Solves `beta^p / alpha^q = root` in integers, so that no fraction ever arises.
    pub fn new(edge: Edge, extension: Extension) -> Result<Self> {
        let (p, q) = (edge.weights.0, edge.weights.1);
        let v = (-i128::from(q).extended_gcd(&i128::from(p)).x).rem_euclid(i128::from(p));
        let (u, v) = (((1 + v * i128::from(q)) / i128::from(p)) as u64, v as u64);
        let (numerator, denominator) = (extension.root.numerator(), extension.root.denominator());
        if extension.field.kills(p) {
            let (alpha, beta) = (Algebraic::one(), numerator.clone());
            return Ok(Self { edge, extension, alpha, beta, twist: Weights(v, u) });
        }
        let alpha = numerator.power(v)?.scaled(&denominator.power(p - v)?);
        let beta = numerator.power(u)?.scaled(&denominator.power(q - u)?);
        Ok(Self { edge, extension, alpha, beta, twist: Weights(0, 1) })
    }

    pub fn is_wild(&self) -> bool {
        self.twist.0 > 0
    }

    /// The strict transform of `terms`, below `X^precision`.
    pub fn apply(&self, terms: &[(Plane, Algebraic)], precision: u64, limits: &Limits) -> Result<Transform> {
        let level = self.edge.level();
        let moved =
            terms.iter().map(|(m, value)| (Plane(self.edge.weights.of(*m) - level, self.twist.of(*m)), m.0, value));
        let kept: Vec<_> = moved.filter(|term| term.0.0 < precision).collect();
        let mut values: Vec<Algebraic> = if self.extension.moves_elements() {
            let images: Vec<Number> =
                kept.iter().map(|term| self.extension.embed(&Number::whole(term.2.clone()))).collect();
            let denominator = Fraction::common_denominator(&images);
            images.iter().map(|image| image.numerator_over(&denominator)).collect()
        } else {
            kept.iter().map(|term| term.2.clone()).collect()
        };
        if !self.alpha.is_one() {
            let (mut powers, least) =
                (PowerTable::new(self.alpha.clone()), kept.iter().map(|term| term.1).min().unwrap_or(0));
            for (value, term) in values.iter_mut().zip(&kept) {
                limits.check()?;
                *value = value.times(&*powers.get(term.1 - least)?);
            }
            let content = common_factor(&Int::ZERO, &values);
            if !content.is_one() {
                values.iter_mut().for_each(|value| *value = value.divided_exactly(&content));
            }
        }
        let mut terms: PlaneTerms = kept.iter().map(|term| term.0).zip(values).collect();
        // A power of `beta + Y` is a unit.
        let least = if self.is_wild() { terms.iter().map(|term| term.0.1).min().unwrap_or(0) } else { 0 };
        terms.iter_mut().for_each(|term| term.0.1 -= least);
        terms.sort_by_key(|term| (term.0.0, std::cmp::Reverse(term.0.1)));
        Ok(Transform { terms, beta: self.beta.clone(), precision })
    }
}

/// A polynomial in `X` and `beta + Y`. Only the terms in `Y` that are asked for get expanded.
pub struct Transform {
    /// By rising power of `X`, then falling power of `beta + Y`.
    terms: PlaneTerms,
    beta: Algebraic,
    /// Terms from `X^precision` on are unknown.
    pub precision: u64,
}

impl Transform {
    /// The terms that no other term divides. The first is `Y^multiplicity`.
    pub fn staircase(&self, multiplicity: u64, limits: &Limits) -> Result<PlaneTerms> {
        let mut steps: PlaneTerms = Vec::new();
        for row in self.rows() {
            let count = steps.last().map_or(multiplicity + 1, |step| step.0.1);
            if count == 0 {
                break;
            }
            let lowest = (0..).zip(self.taylor(row, count, limits)?).find(|term| !term.1.is_zero());
            steps.extend(lowest.map(|(b, value)| (Plane(row[0].0.0, b), value)));
        }
        Ok(steps)
    }

    /// The terms that count below the precision that is left after a blow-up along `edge`.
    pub fn expanded_for(&self, edge: Edge, limits: &Limits) -> Result<PlaneTerms> {
        let mut terms = Vec::with_capacity(self.terms.len());
        for row in self.rows() {
            let a = row[0].0.0;
            let count = (self.precision - a).saturating_mul(edge.weights.0).div_ceil(edge.weights.1);
            let coefficients = (0..).zip(self.taylor(row, count, limits)?).filter(|term| !term.1.is_zero());
            terms.extend(coefficients.map(|(b, value)| (Plane(a, b), value)));
            check_polynomial_size(terms.len() as u64, terms.last().map_or(0, |term| term.1.log_size()))?;
        }
        Ok(terms)
    }

    fn rows(&self) -> impl Iterator<Item = &[(Plane, Algebraic)]> {
        self.terms.chunk_by(|a, b| a.0.0 == b.0.0)
    }

    /// The first `count` coefficients of one row, as a polynomial in `Y`.
    fn taylor(&self, row: &[(Plane, Algebraic)], count: u64, limits: &Limits) -> Result<Vec<Algebraic>> {
        limits.check()?;
        let degree = row[0].0.1;
        let count = count.min(degree + 1);
        check_polynomial_size(count, count * u64::from(degree.max(1).ilog2()) + degree * self.beta.log_size())?;
        if degree > 16 * row.len() as u64 {
            return self.taylor_by_binomials(row, count, limits);
        }
        let mut values = vec![Algebraic::zero(); degree as usize + 1];
        for (monomial, value) in row {
            values[monomial.1 as usize] = value.clone();
        }
        // Each synthetic division leaves one more coefficient at the front.
        for done in 0..count as usize {
            if degree > 64 {
                limits.check()?;
            }
            for power in (done..degree as usize).rev() {
                let (low, high) = values.split_at_mut(power + 1);
                low[power].add_product(&high[0], &self.beta);
            }
        }
        values.truncate(count as usize);
        Ok(values)
    }

    fn taylor_by_binomials(&self, row: &[(Plane, Algebraic)], count: u64, limits: &Limits) -> Result<Vec<Algebraic>> {
        let mut values = vec![Algebraic::zero(); count as usize];
        for (Plane(_, b), value) in row {
            let top = (count - 1).min(*b);
            let (mut factor, mut binomial) =
                (value.times(&self.beta.power(b - top)?), crate::algebra::poly::binomial(*b, top));
            for k in (0..=top).rev() {
                limits.check()?;
                values[k as usize].add_assign(&factor.scaled(&binomial));
                (factor, binomial) = (factor.times(&self.beta), binomial * Int::from(k) / Int::from(b - k + 1));
            }
        }
        Ok(values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_expansions_of_a_row_agree() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(10), Limits::new());
        for _ in 0..200 {
            let mut integer = || Algebraic::from_int(Int::from(rng.i32(1..9) - 12 * rng.i32(0..2)));
            let row: PlaneTerms = [14, 9, 8, 0].into_iter().map(|b| (Plane(0, b), integer())).collect();
            let transform = Transform { terms: Vec::new(), beta: integer(), precision: 1 };
            let count = rng.u64(1..16);
            assert_eq!(transform.taylor(&row, count, &limits), transform.taylor_by_binomials(&row, count, &limits));
        }
    }
}
