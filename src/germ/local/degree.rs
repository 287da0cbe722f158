//! The degree of a real map germ is the signature of a form on its local algebra (Eisenbud, Levine and Khimshiashvili).
//!
//! That form takes two elements to the value of a functional on their product. Any functional will do that is
//! positive on the Jacobian determinant.

use super::dual::{Values, Verdict, dual_generators};
use crate::algebra::ideal::local::{Ideal, Places, Table};
use crate::algebra::{
    Ball, Coefficient, Embedding, Exponents, Fraction, Monomial, Polynomial, Rat, Series, minors_with,
};
use crate::budget::MAX_ATTEMPTS;
use crate::{Limits, Result, check_number_size};

/// For a `map` without constant terms, over the real field of `like`. It is right up to the degree `known`.
///
/// `None` if the algebra is not finite within that degree, or if its functional is out of reach.
pub fn local_degree<R: Coefficient>(
    map: &[Series<Exponents, R>],
    known: u64,
    like: &Polynomial,
    limits: &Limits,
) -> Result<Option<i64>> {
    let (whole, mut places) = (Ideal::new(map.len(), map.iter().cloned()), Places::of(like, limits));
    for _ in 0..MAX_ATTEMPTS {
        let Some(mut table) = Table::new(&whole, places.draw()?) else { continue };
        table.grow_to(known, limits)?;
        let staircase = existing!(table.staircase());
        let top = staircase.top_degree();
        let functional = match dual_generators(&whole.truncated(top + 1), &staircase, u64::MAX, &mut places, limits)? {
            (Verdict::Proved, mut found) => found.swap_remove(0),
            (Verdict::Open, _) => return Ok(None),
            (Verdict::Unlucky, _) => continue,
        };
        let matrix = Vec::from_iter(map.iter().map(|f| Vec::from_iter((0..map.len()).map(|k| f.derivative(k)))));
        let jacobian = minors_with(&matrix, map.len(), &mut |a, b| a.times(b, top, limits))?.into_values().next();
        let mut value = R::zero();
        for (monomial, factor) in jacobian.iter().flat_map(Series::numerators) {
            functional.get(monomial).into_iter().for_each(|own| value.add_product(own, factor));
        }
        let embedding = like.field().embedding(limits)?;
        let sign = embedding.sign(&Fraction::whole(value).to_number(), limits)?;
        return Ok(Some(i64::from(sign) * signature(&functional, table.basis(), &embedding, limits)?));
    }
    Ok(None)
}

/// The form is not degenerate, so intervals decide it.
fn signature<R: Coefficient>(
    functional: &Values<R>,
    basis: &[Exponents],
    embedding: &Embedding,
    limits: &Limits,
) -> Result<i64> {
    // Intervals lose some bits at each step.
    let mut bits = 64 + 4 * basis.len() as i64;
    loop {
        check_number_size(bits as u64)?;
        let mut known = rustc_hash::FxHashMap::default();
        let mut entry = |monomial: Exponents| -> Result<Ball> {
            let Some(value) = functional.get(&monomial) else { return Ok(Ball::of(&Rat::zero(), bits)) };
            if !known.contains_key(&monomial) {
                known.insert(
                    monomial.clone(),
                    Ball::between(&embedding.enclose(&Fraction::whole(value.clone()).to_number(), bits, limits)?, bits),
                );
            }
            Ok(known[&monomial].clone())
        };
        let rows = basis.iter().map(|a| basis.iter().map(|b| entry(a.times(b))).collect()).collect::<Result<_>>()?;
        if let Some(signature) = signature_in_intervals(rows, bits, limits)? {
            return Ok(signature);
        }
        bits *= 2;
    }
}

/// Splits off squares and planes. Only the lower triangle is read. `None` if the intervals are too wide.
fn signature_in_intervals(mut rows: Vec<Vec<Ball>>, bits: i64, limits: &Limits) -> Result<Option<i64>> {
    let is_zero = |value: &Ball| value.accuracy() == i64::MAX && value.sign().is_ok_and(|sign| sign == 0);
    let is_sure = |value: &Ball| value.accuracy() > bits / 8 && !is_zero(value);
    let (mut left, mut signature) = (Vec::from_iter(0..rows.len()), 0);
    // A monomial of high degree has products with few others, so the last comes first.
    while let Some(&i) = left.last() {
        limits.check()?;
        let j = *precise!(left.iter().rfind(|&&j| is_sure(&rows[i][j])));
        let (pivots, inverse) = if i == j {
            signature += i64::from(precise!(rows[i][i].sign().ok()));
            (vec![i], vec![vec![precise!(Ball::of(&Rat::one(), bits).over(&rows[i][i], bits))]])
        } else {
            let determinant = rows[i][i].times(&rows[j][j], bits).minus(&rows[i][j].times(&rows[i][j], bits), bits);
            if precise!(determinant.sign().ok()) > 0 {
                signature += 2 * i64::from(precise!(rows[j][j].sign().ok()));
            }
            let adjugate = [[rows[j][j].clone(), rows[i][j].negated()], [rows[i][j].negated(), rows[i][i].clone()]];
            let inverse = adjugate
                .iter()
                .map(|row| row.iter().map(|value| value.over(&determinant, bits)).collect::<Option<Vec<_>>>());
            (vec![i, j], precise!(inverse.collect::<Option<Vec<_>>>()))
        };
        left.retain(|other| !pivots.contains(other));
        let entries =
            |pivot: usize| Vec::from_iter(left.iter().map(|&other| rows[other.max(pivot)][other.min(pivot)].clone()));
        let columns = Vec::from_iter(pivots.iter().map(|&pivot| entries(pivot)));
        for (weights, column) in inverse.iter().zip(&columns) {
            let support = Vec::from_iter(left.iter().zip(column).filter(|entry| !is_zero(entry.1)));
            for (position, &row) in left.iter().enumerate() {
                let parts = weights.iter().zip(&columns).map(|(weight, column)| weight.times(&column[position], bits));
                let factor = parts.reduce(|sum, part| sum.plus(&part, bits)).expect("there is a pivot").negated();
                if is_zero(&factor) {
                    continue;
                }
                for &(&other, value) in support.iter().take_while(|entry| *entry.0 <= row) {
                    rows[row][other] = rows[row][other].plus(&factor.times(value, bits), bits);
                }
            }
        }
    }
    Ok(Some(signature))
}
