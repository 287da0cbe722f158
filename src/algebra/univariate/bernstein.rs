//! Isolates the real roots of a polynomial whose coefficients are known only in intervals, by Descartes's rule in
//! Bernstein's basis. A cell counts only once all its signs are certain.

use crate::algebra::{Ball, Rat, binomial};
use crate::{Limits, Result, check_number_size};

const FIRST_BITS: i64 = 124;
/// Each root is located to so many bits of the bound on all roots.
const LEAST_DEPTH: i64 = 24;

/// An open interval with one root. Its ends are no roots.
#[derive(Clone)]
pub struct Cell {
    pub lower: Rat,
    pub upper: Rat,
    pub is_double: bool,
}

/// The real roots, rising. `coefficients` gives ever narrower intervals, and the last of them is not zero.
///
/// All roots are simple; or with `beside_double`, one real root is double, and there are so many other real ones.
pub fn real_roots(
    coefficients: &mut dyn FnMut(i64) -> Result<Vec<Ball>>,
    beside_double: Option<usize>,
    limits: &Limits,
) -> Result<Vec<Cell>> {
    let mut bits = FIRST_BITS;
    loop {
        check_number_size(bits as u64)?;
        if let Some(cells) = isolated(coefficients(bits)?, beside_double, bits, limits)? {
            return Ok(cells);
        }
        bits *= 2;
    }
}

/// `None` if the intervals are too wide.
fn isolated(mut p: Vec<Ball>, beside_double: Option<usize>, bits: i64, limits: &Limits) -> Result<Option<Vec<Cell>>> {
    let degree = p.len() - 1;
    if p[degree].accuracy() < 4 {
        return Ok(None);
    }
    // Fujiwara's bound.
    let log_size =
        |value: &Ball| value.ends().iter().map(Ball::middle).filter(|end| !end.is_zero()).map(|end| end.log2()).max();
    let leading = p[degree].middle().log2();
    let scale = (0..degree)
        .filter_map(|k| Some((log_size(&p[k])? - leading + 3).div_euclid((degree - k) as i64) + 2))
        .max()
        .unwrap_or(0);
    // If the double root is the only one, that bound is just the width of the intervals, which no cell can go below.
    let scale = if beside_double.is_some() { scale.max(-bits / 16) } else { scale };
    // The odd denominator of the start differs with the precision, so that no root lies on a cut for ever.
    let rng = &mut fastrand::Rng::with_seed(bits as u64);
    let denominator = 2 * rng.i64(1 << 8..1 << 9) + 1;
    let start = -Rat::integer(denominator * rng.i64(1 << 30..1 << 31) + 1).over(denominator).shifted(scale - 30);
    let shift = Ball::of(&start, bits);
    for round in 0..degree {
        (round..degree).rev().for_each(|k| p[k] = p[k].plus(&p[k + 1].times(&shift, bits), bits));
    }
    for (k, value) in p.iter_mut().enumerate() {
        let weight = Rat::whole(binomial(degree as u64, k as u64)).inverse().shifted((scale + 2) * k as i64);
        *value = value.times(&Ball::of(&weight, bits), bits);
    }
    for round in 1..=degree {
        (round..=degree).rev().for_each(|k| p[k] = p[k].plus(&p[k - 1], bits));
    }
    let mut cells = vec![(start, p)];
    for depth in 0..bits {
        limits.check()?;
        let width = Rat::one().shifted(scale + 2 - depth);
        cells.retain(|cell| sign_changes(&cell.1) != Some(0));
        let open = cells.iter().filter(|cell| sign_changes(&cell.1) != Some(1)).count();
        let is_settled = beside_double.map_or(open == 0, |others| open == 1 && cells.len() == others + 1);
        let has_clear_ends = |p: &[Ball]| [0, degree].iter().all(|&k| p[k].sign().is_ok_and(|sign| sign != 0));
        if is_settled && (depth >= LEAST_DEPTH || cells.is_empty()) && cells.iter().all(|cell| has_clear_ends(&cell.1))
        {
            let cell = |(lower, p): (Rat, Vec<Ball>)| Cell {
                upper: &lower + &width,
                lower,
                is_double: sign_changes(&p) != Some(1),
            };
            return Ok(Some(cells.into_iter().map(cell).collect()));
        } else if cells.len() > 2 * degree + 2 {
            break;
        }
        let halves = |(lower, p): (Rat, Vec<Ball>)| {
            let [left, right] = halved(p, bits);
            [(lower.clone(), left), (lower + width.shifted(-1), right)]
        };
        cells = cells.into_iter().flat_map(halves).collect();
    }
    Ok(None)
}

/// `None` if a sign is open or zero.
fn sign_changes(p: &[Ball]) -> Option<usize> {
    let signs = p.iter().map(|value| value.sign().ok().filter(|&sign| sign != 0)).collect::<Option<Vec<_>>>()?;
    Some(signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
}

/// De Casteljau's algorithm.
fn halved(mut p: Vec<Ball>, bits: i64) -> [Vec<Ball>; 2] {
    let mut left = Vec::new();
    for length in (0..p.len()).rev() {
        left.push(p[0].clone());
        (0..length).for_each(|k| p[k] = p[k].plus(&p[k + 1], bits).halved(1));
    }
    [left, p]
}
