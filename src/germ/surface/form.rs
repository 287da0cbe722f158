//! The intersection form of a graph. It is sparse, and each elimination starts at the leaves to keep it so.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::Graph;
use crate::algebra::{Int, Rat, Ring};
use crate::{Limits, Result};

/// Its rows, which are those of a negative definite matrix.
pub struct IntersectionForm(Vec<BTreeMap<usize, i64>>);

impl IntersectionForm {
    pub fn of(graph: &Graph) -> Self {
        let mut rows = Vec::from_iter(
            graph.curves.iter().enumerate().map(|(k, curve)| BTreeMap::from([(k, curve.self_intersection)])),
        );
        graph.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[a, b]| *rows[a].entry(b).or_default() += 1);
        Self(rows)
    }

    /// Of one curve with a `cycle`.
    pub fn product(&self, curve: usize, cycle: &[i64]) -> i64 {
        self.0[curve].iter().map(|(&other, value)| value * cycle[other]).sum()
    }

    /// The least positive cycle that has no positive product with a curve, by Laufer's algorithm.
    pub fn fundamental_cycle(&self, limits: &Limits) -> Result<Vec<i64>> {
        let (mut cycle, mut pending) = (vec![1; self.0.len()], BTreeSet::from_iter(0..self.0.len()));
        while let Some(curve) = pending.pop_last() {
            limits.check_at(curve)?;
            let (excess, own) = (self.product(curve, &cycle), -self.0[curve][&curve]);
            if excess > 0 {
                cycle[curve] += (excess + own - 1) / own;
                pending.extend(self.0[curve].keys());
            }
        }
        Ok(cycle)
    }

    /// The cycle that has these `products` with the curves.
    pub fn solve(&self, products: &[i64], limits: &Limits) -> Result<Vec<Rat>> {
        let rational =
            |row: &BTreeMap<usize, i64>| BTreeMap::from_iter(row.iter().map(|(&k, &value)| (k, Rat::integer(value))));
        let (mut rows, mut values) = (
            Vec::from_iter(self.0.iter().map(rational)),
            Vec::from_iter(products.iter().map(|&value| Rat::integer(value))),
        );
        let (mut pending, mut order) = (BTreeSet::from_iter(rows.iter().map(BTreeMap::len).zip(0..)), Vec::new());
        while let Some((_, own)) = pending.pop_first() {
            limits.check_at(order.len())?;
            let pivot = rows[own].clone();
            for &other in pivot.keys().filter(|&&other| other != own) {
                pending.remove(&(rows[other].len(), other));
                let factor = &pivot[&other] / &pivot[&own];
                for (&column, value) in &pivot {
                    let entry = rows[other].entry(column).or_insert_with(Rat::zero);
                    *entry = &*entry - &factor * value;
                }
                rows[other].remove(&own);
                values[other] = &values[other] - factor * &values[own];
                pending.insert((rows[other].len(), other));
            }
            order.push(own);
        }
        for own in order.into_iter().rev() {
            let others =
                rows[own].iter().filter(|entry| *entry.0 != own).map(|(&column, value)| value * &values[column]);
            values[own] = others.fold(values[own].clone(), |rest, part| rest - part) / &rows[own][&own];
        }
        Ok(values)
    }

    /// Those above 1, rising.
    pub fn invariant_factors(&self, limits: &Limits) -> Result<Vec<Int>> {
        let mut rows = Vec::from_iter(
            self.0.iter().map(|row| BTreeMap::from_iter(row.iter().map(|(&k, &value)| (k, Int::from(value))))),
        );
        let mut columns = Vec::from_iter(self.0.iter().map(|row| BTreeSet::from_iter(row.keys().copied())));
        // Rows with a unit come first, and the short ones among them.
        let rank = |row: &BTreeMap<usize, Int>| (row.values().map(Int::bit_length).min(), row.len());
        let (mut pending, mut diagonal) = (BTreeSet::from_iter(rows.iter().map(rank).zip(0..)), Vec::new());
        while let Some((_, own)) = pending.pop_first() {
            limits.check()?;
            let (&place, pivot) = rows[own]
                .iter()
                .min_by_key(|entry| (entry.1.abs(), columns[*entry.0].len()))
                .expect("the form is definite");
            let (pivot, row) = (pivot.clone(), rows[own].clone());
            for other in columns[place].clone().into_iter().filter(|&other| other != own) {
                pending.remove(&(rank(&rows[other]), other));
                let factor = -&(&(&rows[other][&place] - rows[other][&place].balanced(&pivot.abs())) / &pivot);
                for (&column, value) in &row {
                    let entry = rows[other].entry(column).or_insert(Int::ZERO);
                    entry.add_product(&factor, value);
                    columns[column].insert(other);
                    if entry.is_zero() {
                        rows[other].remove(&column);
                        columns[column].remove(&other);
                    }
                }
                pending.insert((rank(&rows[other]), other));
            }
            // Once the pivot is alone in its column, operations on columns change only its row.
            if columns[place].len() == 1 {
                for (column, value) in row.into_iter().filter(|entry| entry.0 != place) {
                    rows[own].insert(column, value.balanced(&pivot.abs()));
                    if rows[own][&column].is_zero() {
                        rows[own].remove(&column);
                        columns[column].remove(&own);
                    }
                }
            }
            if columns[place].len() == 1 && rows[own].len() == 1 {
                diagonal.extend(Some(pivot.abs()).filter(|value| !value.is_one()));
            } else {
                pending.insert((rank(&rows[own]), own));
            }
        }
        for i in 0..diagonal.len() {
            limits.check()?;
            for j in i + 1..diagonal.len() {
                (diagonal[i], diagonal[j]) = (diagonal[i].gcd(&diagonal[j]), diagonal[i].lcm(&diagonal[j]));
            }
        }
        diagonal.retain(|value| !value.is_one());
        Ok(diagonal)
    }
}
