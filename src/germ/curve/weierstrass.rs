//! Weierstrass preparation, by Hensel lifting one power of `x` at a time.

use std::collections::BTreeMap;

use super::polygon::Edge;
use crate::algebra::{Fraction, Plane, Ring, Series};
use crate::{Limits, Result};

/// A series in `y` alone, kept in the first variable.
type SeriesInY<R> = Series<Plane, R>;

/// The highest power of `y` that counts beside `x^power`, modulo `x^precision`.
/// The `first` edge gives the least order of the roots.
pub fn relevant_degree(first: Edge, power: u64, precision: u64) -> u64 {
    first.top.1 + (precision - power).saturating_mul(first.weights.0) / first.weights.1
}

/// The monic polynomial in `y` that is `f` up to a unit, modulo `x^precision`.
pub fn weierstrass_polynomial<R: Ring>(
    f: &Series<Plane, R>,
    first: Edge,
    precision: u64,
    limits: &Limits,
) -> Result<Series<Plane, R>> {
    let height = first.top.1;
    let degree = |power: u64| relevant_degree(first, power, precision);
    let above_height = |row: &SeriesInY<R>| row.relabelled(|m| m.0.checked_sub(height).map(|j| Plane(j, 0)));
    let mut pending: BTreeMap<u64, SeriesInY<R>> =
        f.rows(|m| (m.0 < precision && m.1 <= degree(m.0)).then_some((m.0, Plane(m.1, 0))));
    let unit = above_height(&pending.remove(&0).unwrap_or_else(Series::zero));
    let inverse = inverse(&unit, height - 1, limits)?;
    // The rows of the polynomial and of the unit, beyond those at x = 0.
    let mut factors: [Vec<(u64, SeriesInY<R>)>; 2] = Default::default();
    while let Some((power, rest)) = pending.pop_first() {
        let low = rest.times(&inverse, height - 1, limits)?;
        let high = above_height(&rest.minus(&low.times(&unit, degree(power), limits)?));
        for (side, row) in [low, high].into_iter().enumerate().filter(|(_, row)| !row.is_zero()) {
            for (other_power, other) in factors[1 - side].iter().take_while(|other| power + other.0 < precision) {
                let product = row.times(other, degree(power + other_power), limits)?;
                let entry = pending.entry(power + other_power).or_insert_with(Series::zero);
                *entry = std::mem::replace(entry, Series::zero()).minus(&product);
            }
            factors[side].push((power, row));
        }
    }
    let terms = factors[0].iter().flat_map(|(i, row)| row.fractions().map(|(m, value)| (Plane(*i, m.0), value)));
    Ok(Series::from_fractions(terms.chain([(Plane(0, height), Fraction::one())])))
}

/// Newton's iteration for `1 / unit`, up to `degree`.
pub fn inverse<R: Ring>(unit: &SeriesInY<R>, degree: u64, limits: &Limits) -> Result<SeriesInY<R>> {
    let mut inverse = Series::term(Plane(0, 0), &unit.coefficient(Plane(0, 0)).inverse());
    let mut reached = 0;
    while reached < degree {
        reached = degree.min(2 * reached + 1);
        let excess = unit.times(&inverse, reached, limits)?.minus(&Series::monomial(Plane(0, 0)));
        let correction = excess.times(&inverse, reached, limits)?;
        inverse = inverse.minus(&correction);
    }
    Ok(inverse)
}
