//! Subresultants and interpolation over a finite field.

use super::{Dense, Scalars, trimmed};
use crate::{Limits, Result};

/// The resultant, and then the two coefficients of the first subresultant.
///
/// The lengths give the degrees, whatever the leading coefficients are; `b` is not empty, and no longer than `a`.
/// The subresultant needs `a` to be at least quadratic, and `b` linear.
pub fn subresultants<S: Scalars>(
    field: &S,
    mut a: Dense<S>,
    mut b: Dense<S>,
    limits: &Limits,
) -> Result<[S::Element; 3]> {
    let (mut factor, mut signs, mut found) = (field.unit(), [0; 2], <[S::Element; 3]>::default());
    loop {
        let (m, n) = (a.len() - 1, b.len() - 1);
        if n < 2 && n < m {
            let scale = field.mul(&factor, &field.pow(&b[n], (m - n - 1) as u64));
            let scale = if signs[n] % 2 == 1 { field.neg(&scale) } else { scale };
            found[n..=2 * n].clone_from_slice(&field.scaled(&b, scale));
        }
        if n == 0 {
            return Ok(found);
        } else if b[n] == S::Element::default() {
            factor = field.mul(&factor, &a[m]);
            b.pop();
        } else {
            field.divide(&mut a, &b, limits)?;
            a.truncate(n);
            factor = field.mul(&factor, &field.pow(&b[n], (m + 1 - n) as u64));
            signs = [signs[0] + m * n, signs[1] + (m - 1) * (n - 1)];
            std::mem::swap(&mut a, &mut b);
        }
    }
}

/// Distinct powers `1, g, g^2, ...`. With them each step of Newton's interpolation adds a multiple of one row.
pub struct Nodes<'a, S: Scalars> {
    field: &'a S,
    pub points: Dense<S>,
}

impl<'a, S: Scalars> Nodes<'a, S> {
    /// The field must have more than `count` elements.
    pub fn new(field: &'a S, count: usize) -> Self {
        let (rng, one) = (&mut fastrand::Rng::with_seed(0), field.unit());
        loop {
            let step = field.random(rng);
            let next = |power: &S::Element| Some(field.mul(power, &step)).filter(|next| *next != one && next != power);
            let points = Vec::from_iter(std::iter::successors(Some(one.clone()), next).take(count));
            if points.len() == count && step != S::Element::default() {
                return Self { field, points };
            }
        }
    }

    /// The polynomial of lower degree than there are `values`.
    pub fn interpolated(&self, mut values: Dense<S>, limits: &Limits) -> Result<Dense<S>> {
        let (field, count, mut copy) = (self.field, values.len(), Vec::new());
        // A shift less `g^k` kills `x^k`. The divisor is the product of the `g^k - g^j` for `j < k`.
        let (mut divisor, minus_one) = (field.unit(), field.neg(&field.unit()));
        for k in 0..count.saturating_sub(1) {
            limits.check_at(k)?;
            values[k..].clone_into(&mut copy);
            values[k] = field.mul(&values[k], &field.inv(&divisor));
            field.add_scaled(&mut values[k + 1..], &field.neg(&self.points[k]), &copy);
            divisor = field.mul(&field.mul(&divisor, &self.points[k]), &field.add(&self.points[k + 1], &minus_one));
        }
        values.last_mut().into_iter().for_each(|last| *last = field.mul(last, &field.inv(&divisor)));
        for k in (0..count.saturating_sub(1)).rev() {
            limits.check_at(k)?;
            values[k + 1..].clone_into(&mut copy);
            field.add_scaled(&mut values[k..], &field.neg(&self.points[k]), &copy);
        }
        Ok(trimmed(values))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Prime;

    fn determinant(prime: Prime, rows: &[Vec<u64>]) -> u64 {
        let Some((first, others)) = rows.split_first() else { return 1 };
        (0..first.len()).filter(|&k| first[k] > 0).rev().fold(0, |sum, k| {
            let minor = Vec::from_iter(others.iter().map(|row| [&row[..k], &row[k + 1..]].concat()));
            let term = prime.times(first[k], determinant(prime, &minor));
            if k % 2 == 0 { prime.plus(sum, term) } else { prime.minus(sum, term) }
        })
    }

    #[test]
    fn subresultants_are_the_minors_of_sylvester_even_where_degrees_drop() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(22), Limits::new());
        for prime in Prime::small().take(3).flat_map(|prime| [prime; 300]) {
            let length = rng.usize(3..6);
            let [a, b] = [length, rng.usize(2..=length)]
                .map(|length| Vec::from_iter((0..length).map(|_| prime.random(&mut rng))));
            let minor = |j: usize, last: usize| {
                let columns = (j + 1..a.len() + b.len() - 2 - j).rev().chain([last]);
                let shifts = [(&a, &b), (&b, &a)]
                    .into_iter()
                    .flat_map(|(own, other)| (0..other.len() - 1 - j).rev().map(move |shift| (own, shift)));
                let entry = |own: &[u64], shift, power: usize| {
                    power.checked_sub(shift).and_then(|k| own.get(k)).copied().unwrap_or(0)
                };
                determinant(
                    prime,
                    &Vec::from_iter(
                        shifts.map(|(own, shift)| columns.clone().map(|power| entry(own, shift, power)).collect()),
                    ),
                )
            };
            assert_eq!(
                subresultants(&prime, a.clone(), b.clone(), &limits).unwrap(),
                [minor(0, 0), minor(1, 0), minor(1, 1)]
            );
        }
    }

    #[test]
    fn a_polynomial_comes_back_from_its_values() {
        let mut rng = fastrand::Rng::with_seed(23);
        for prime in Prime::small().take(30).chain(Prime::large().take(9)) {
            let nodes = Nodes::new(&prime, (prime.0 as usize - 1).min(70));
            let f = trimmed(nodes.points.iter().map(|_| prime.random(&mut rng)).collect());
            let values = nodes.points.iter().map(|&x| prime.evaluate(&f, x)).collect();
            assert_eq!(nodes.interpolated(values, &Limits::new()).unwrap(), f);
        }
    }
}
