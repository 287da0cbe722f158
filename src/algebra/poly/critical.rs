//! The implicit function `v = p(u)` that solves `df/dv = 0`, and the value of `f` on it.

use super::{Monomial, Nested, Series};
use crate::algebra::{EXACT, Fraction, Int, Ring};
use crate::{Limits, Result};

/// Below this order, gaining one order at a time is cheaper than evaluating the Hessian.
const NEWTON_ORDER: u64 = 5;

/// One vector of a basis in which the Hessian by the unknowns is diagonal.
#[derive(Clone, Debug)]
pub struct Square<R = Int> {
    pub direction: Vec<(usize, Fraction<R>)>,
    /// The second derivative along it; not zero.
    pub curvature: Fraction<R>,
    /// Of the curvature. In a large field it costs as much as many products.
    pub inverse: Fraction<R>,
}

impl<R: Ring> Square<R> {
    pub fn new(direction: Vec<(usize, Fraction<R>)>, curvature: Fraction<R>) -> Self {
        Self { direction, inverse: curvature.inverse(), curvature }
    }
}

/// Keeps its solution between calls, so that precision can be raised on demand.
pub struct CriticalManifold<M, R = Int> {
    squares: Vec<Square<R>>,
    solution: Vec<Series<M, R>>,
    /// The solution is right up to this degree.
    order: u64,
    /// The critical value was found to be zero up to this degree.
    flat: u64,
}

impl<M: Monomial, R: Ring> CriticalManifold<M, R> {
    pub fn new(squares: Vec<Square<R>>) -> Self {
        Self { solution: vec![Series::zero(); squares.len()], squares, order: 0, flat: 0 }
    }

    pub fn solution(&self) -> &[Series<M, R>] {
        &self.solution
    }

    /// `f(u, p(u))` up to `degree`, from the terms of `f` up to `degree`.
    pub fn critical_value(&mut self, f: &Nested<M, R>, degree: u64, limits: &Limits) -> Result<Series<M, R>> {
        let value = if let Some((high, order)) = self.perturbation(f, degree) {
            self.refine(f, (degree + 1).saturating_sub(order), limits)?;
            high.evaluate(&self.solution, degree, limits)?
        } else {
            // f is stationary along the manifold, so half the precision suffices.
            self.refine(f, degree / 2, limits)?;
            f.evaluate(&self.solution, degree, limits)?
        };
        if value.is_zero() {
            self.flat = self.flat.max(degree);
        }
        Ok(value)
    }

    /// The high terms of `f` and their order `n`, if they alone give the critical value up to `degree`.
    ///
    /// The low terms are those up to `flat`. If their critical value vanishes beyond Bézout's bound, it is zero. The
    /// high terms move their manifold in order `n - 1`, and so the value, which is stationary, only in order `2n - 2`.
    fn perturbation(&self, f: &Nested<M, R>, degree: u64) -> Option<(Nested<M, R>, u64)> {
        if self.flat == 0 {
            return None;
        }
        let low = f.degrees().filter(|&own| own <= self.flat).max()?;
        if self.squares.iter().fold(low, |bound, _| bound.saturating_mul(low.saturating_sub(1))) > self.flat {
            return None;
        }
        let order = f.degrees().filter(|&own| own > self.flat).min().unwrap_or(EXACT);
        (degree + 2 < 2 * order).then(|| (f.above(self.flat), order))
    }

    fn refine(&mut self, f: &Nested<M, R>, target: u64, limits: &Limits) -> Result<()> {
        if self.order >= target {
            return Ok(());
        }
        let unknowns = 0..self.squares.len();
        let gradient: Vec<_> = unknowns.clone().map(|unknown| f.derivative(unknown, target)).collect();
        while self.order < target {
            let next = if self.order < NEWTON_ORDER { self.order + 1 } else { target.min(2 * self.order + 1) };
            let evaluate = |g: &Nested<M, R>, degree: u64| g.evaluate(&self.solution, degree, limits);
            let mut defect = gradient.iter().map(|g| evaluate(g, next)).collect::<Result<Vec<_>>>()?;
            let mut hessian = Vec::new();
            if let Some(lowest) = lowest_order(&defect).filter(|&lowest| lowest < next) {
                for (g, unknown) in gradient.iter().flat_map(|g| unknowns.clone().map(move |unknown| (g, unknown))) {
                    hessian.push(evaluate(&g.derivative(unknown, next - lowest), next - lowest)?);
                }
            }
            // Solves hessian * step = -defect, one degree at a time.
            while let Some(lowest) = lowest_order(&defect) {
                limits.check()?;
                let step = self.step_against(&defect, lowest);
                for (value, change) in self.solution.iter_mut().zip(&step) {
                    *value = std::mem::replace(value, Series::zero()).plus(change);
                }
                if lowest == next {
                    break;
                }
                for (rest, row) in defect.iter_mut().zip(hessian.chunks(step.len())) {
                    for (entry, change) in row.iter().zip(&step) {
                        *rest = entry.times(change, next, limits)?.plus(rest);
                    }
                }
            }
            self.order = next;
        }
        Ok(())
    }

    /// The step that cancels the terms of `defect` up to `degree` under the Hessian at the origin.
    fn step_against(&self, defect: &[Series<M, R>], degree: u64) -> Vec<Series<M, R>> {
        let lowest: Vec<_> = defect.iter().map(|series| series.truncated(degree)).collect();
        let mut step = vec![Series::zero(); defect.len()];
        for Square { direction, inverse, .. } in &self.squares {
            let slope = direction.iter().fold(Series::zero(), |sum, (i, entry)| sum.plus_multiple(entry, &lowest[*i]));
            if slope.is_zero() {
                continue;
            }
            for (i, entry) in direction {
                step[*i] = std::mem::replace(&mut step[*i], Series::zero()).plus_multiple(&-(entry * inverse), &slope);
            }
        }
        step
    }
}

fn lowest_order<M: Monomial, R: Ring>(series: &[Series<M, R>]) -> Option<u64> {
    series.iter().filter_map(Series::order).min()
}

#[cfg(test)]
mod tests {
    use super::super::{Plane, Powers};
    use super::*;
    use crate::algebra::number::Rat;

    #[test]
    fn newton_iteration_finds_the_catalan_numbers() {
        // The derivative of this polynomial by v is v - u - v^2.
        let third = Rat::integer(-1).over(3);
        let f = Series::from_fractions([
            (Plane(0, 2), Rat::one().over(2)),
            (Plane(1, 1), -Rat::one()),
            (Plane(0, 3), third),
        ]);
        let powers = |v: u64| -> Powers { (v > 0).then_some((0, v as u32)).into_iter().collect() };
        let nested = Nested::new(&f, |m| (powers(m.1), Plane(m.0, 0)));
        let mut manifold = CriticalManifold::new(vec![Square::new(vec![(0, Rat::one())], Rat::one())]);
        manifold.critical_value(&nested, 120, &Limits::new()).unwrap();
        let mut catalan = Rat::one();
        for n in 1..=60u64 {
            assert_eq!(manifold.solution()[0].coefficient(Plane(n, 0)), catalan);
            catalan = catalan.times(4 * n - 2).over(n + 1);
        }
    }

    #[test]
    fn the_value_after_a_wide_gap_agrees_with_the_one_from_the_whole_manifold() {
        let (rng, limits) = (&mut fastrand::Rng::with_seed(31), &Limits::new());
        for _ in 0..20 {
            let mut terms = |monomials: &[Plane]| {
                Series::from_fractions(monomials.iter().map(|&monomial| (monomial, Rat::integer(rng.i32(1..5)))))
            };
            let curve = terms(&[Plane(1, 0), Plane(1, 1), Plane(0, 2)]).plus(&Series::monomial(Plane(0, 1)));
            let f =
                curve.times(&curve, EXACT, limits).unwrap().plus(&terms(&[Plane(17, 3), Plane(0, 22), Plane(30, 1)]));
            let powers = |v: u64| -> Powers { (v > 0).then_some((0, v as u32)).into_iter().collect() };
            let jet = |degree: u64| Nested::new(&f.truncated(degree), |m| (powers(m.1), Plane(m.0, 0)));
            let fresh = || CriticalManifold::new(vec![Square::new(vec![(0, Rat::one())], Rat::integer(2))]);
            let mut raised = fresh();
            for degree in [12, 19, rng.u64(20..37), 37, 38] {
                assert_eq!(raised.perturbation(&jet(degree), degree).is_some(), (13..38).contains(&degree));
                let value = raised.critical_value(&jet(degree), degree, limits).unwrap();
                assert_eq!(value, fresh().critical_value(&jet(degree), degree, limits).unwrap());
            }
        }
    }
}
