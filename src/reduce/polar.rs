//! The infinite series: index and moduli from the values of the germ along a polar branch.

use super::chart::Chart;
use super::family::{self, Family, SeriesKind, Shape};
use super::flow::Reduction;
use super::reduce_to_support;
use crate::algebraic::{Adjoined, Coefficient, SimpleExtension};
use crate::arith::{Fraction, Int, Ring, Univariate};
use crate::error::Result;
use crate::series::{CriticalManifold, Monomial, Nested, Plane, Powers, Precision, Series, Square, Weights};

/// `t -> (x t^weights.0, y t^weights.1)`, along which the principal part has a double zero.
struct Curve<R, S = R> {
    weights: Weights,
    x: S,
    y: R,
    /// Takes the germ to the ring of `x`.
    lift: fn(&R) -> S,
}

impl<R: Ring> Curve<R> {
    fn axis(weights: Weights) -> Self {
        Self { weights, x: R::zero(), y: R::one(), lift: R::clone }
    }

    /// The coefficient of a monomial along the curve.
    fn value(&self, monomial: Plane) -> Result<Fraction<R>> {
        Ok(Fraction::whole(self.x.power(monomial.0)?.times(&self.y.power(monomial.1)?)))
    }
}

/// The order in `t` of the germ along the branch of `df/dx = 0` next to `curve`, and its first `count` coefficients.
fn polar_branch<R: Coefficient, S: Ring>(
    chart: &mut Chart<R>,
    curve: &Curve<R, S>,
    degree: u64,
    count: u64,
) -> Result<(u64, Vec<Fraction<S>>)> {
    let (weights, limits) = (curve.weights, chart.limits());
    let mut manifold = None;
    let mut precision = Precision::new(count + 1);
    let mut needed = precision.get();
    loop {
        // With x = t^w (curve.x + v), the germ over t^degree has a Morse point in v for every t.
        let reach = Weights(weights.0 + u64::from(curve.x.is_zero()), weights.1);
        let jet = chart.jet(reach.up_to(degree + needed))?;
        let stretch =
            |(m, value): &(Plane, R)| Ok((Plane(m.0, weights.of(*m) - degree), value.times(&curve.y.power(m.1)?)));
        let terms = jet.numerators().iter().map(stretch).collect::<Result<_>>()?;
        let mut blown_up = Series::new(terms, jet.denominator().clone()).embedded(curve.lift);
        if !curve.x.is_zero() {
            blown_up = blown_up.sheared(&curve.x, 0, &Int::ONE, Weights::STANDARD.up_to(needed), limits)?;
        }
        let manifold = manifold.get_or_insert_with(|| {
            let curvature = blown_up.coefficient(Plane(2, 0)).times(2);
            CriticalManifold::new(vec![Square { direction: vec![(0, Fraction::one())], curvature }])
        });
        let powers = |v: u64| -> Powers { (v > 0).then_some((0, v as u32)).into_iter().collect() };
        let values =
            manifold.critical_value(&Nested::new(&blown_up, |m| (powers(m.0), Plane(m.1, 0))), needed, limits)?;
        needed = match values.order() {
            Some(order) if order + count - 1 <= needed => {
                return Ok((degree + order, (order..order + count).map(|k| values.coefficient(Plane(k, 0))).collect()));
            }
            Some(order) => order + count - 1,
            None => {
                chart.splitter.rule_out_non_isolation(needed / weights.1)?;
                precision.raise(chart.splitter.degrees().map(|d| (d * weights.1).saturating_sub(degree)))?;
                precision.get()
            }
        };
    }
}

/// The type and rational form of a germ whose principal part is that of `series`.
pub fn series_member<R: Coefficient>(chart: &mut Chart<R>, series: SeriesKind) -> Result<(Family, Series<Plane, R>)> {
    let sample = series.sample();
    let (weights, degree) = (sample.weights, sample.degree());
    let principal = chart.jet(weights.up_to(degree))?;
    let mut curve = Curve::axis(weights);
    if series == SeriesKind::WSharp {
        let e = (principal.coefficient(Plane(2, 3)) / principal.coefficient(Plane(4, 0))).over(2);
        curve.y = e.numerator().scaled(&-e.denominator());
        curve.x = e.numerator().times(&curve.y).negated();
    }
    // A second modulus lies one power of y above the first.
    let depth = if sample.modality() == 2 { weights.1 } else { 0 };
    let (order, mut values) = polar_branch(chart, &curve, degree, depth + 1)?;
    let family = series.member(order);
    if order <= degree + depth {
        return Ok((family, reduce_to_support(chart, &family)?));
    }
    if depth > 0 {
        values = in_normal_parameter(chart, &curve, degree, order, &values)?;
    }
    let first = family.moduli[0].unwrap_or(family.fixed[1]);
    let mut form = principal.plus(&Series::term(first, &(&values[0] / curve.value(first)?)));
    if let Some(second) = family.moduli[1] {
        let mut value = values[depth as usize].clone();
        if series == SeriesKind::WSharp {
            // The Hamiltonian flow of the cusp, t -> t / (1 - c t), removes the term between the moduli.
            value = value - (&values[1] * &values[1] / &values[0]).times(order + 1).over(2 * order);
        }
        form = form.plus(&Series::term(second, &(value / curve.value(second)?)));
    }
    Ok((family, form))
}

/// Rewrites `t^order (values[0] + values[1] t + ...)` for coordinates in which the germ
/// agrees with its principal part through as many weights as there are further values.
fn in_normal_parameter<R: Coefficient>(
    chart: &mut Chart<R>,
    curve: &Curve<R>,
    degree: u64,
    order: u64,
    values: &[Fraction<R>],
) -> Result<Vec<Fraction<R>>> {
    let (weights, depth) = (curve.weights, values.len() - 1);
    let region = weights.up_to(degree + depth as u64);
    let jet = chart.jet(region)?;
    let mut old_y = [Series::monomial(Plane::variable(1))];
    Reduction::new(&jet, weights, &[], region, chart.limits()).run(jet, &mut old_y)?;
    // Along the curve, the old y is the new one times 1 + drift[1] t + drift[2] t^2.
    let mut drift = [Fraction::zero(), Fraction::zero(), Fraction::zero()];
    for (monomial, coefficient) in old_y[0].within(weights.up_to(weights.1 + depth as u64)).fractions() {
        let entry = &mut drift[(weights.of(monomial) - weights.1) as usize];
        *entry = &*entry + coefficient * curve.value(monomial)? / Fraction::whole(curve.y.clone());
    }
    let mut rewritten = vec![Fraction::zero(); values.len()];
    for (k, value) in values.iter().enumerate() {
        let exponent = Fraction::integer(order + k as u64).over(weights.1);
        let linear = &exponent * &drift[1];
        let quadratic = &exponent * &drift[2] + (&linear * &drift[1] * (exponent - Fraction::one())).over(2);
        for (total, factor) in rewritten[k..].iter_mut().zip([Fraction::one(), linear, quadratic]) {
            *total = &*total + value * factor;
        }
    }
    Ok(rewritten)
}

/// For the principal part `x^2 y^2`: each axis has its polar branch.
pub fn two_tangents<R: Coefficient>(chart: &mut Chart<R>) -> Result<(Family, Series<Plane, R>)> {
    let axis = Curve::axis(Weights::STANDARD);
    let (s, along_y) = polar_branch(chart, &axis, 4, 1)?;
    chart.swap();
    let (r, along_x) = polar_branch(chart, &axis, 4, 1)?;
    chart.swap();
    let ends = Series::from_fractions([(Plane(r, 0), along_x[0].clone()), (Plane(0, s), along_y[0].clone())]);
    Ok((family::y_series(r, s, Shape::TwoTangents), chart.jet(Weights::STANDARD.up_to(4))?.plus(&ends)))
}

/// For the principal part `(x^2 - d y^2)^2`: one polar branch over the field with `sqrt(d)` stands for both.
pub fn conjugate_tangents<R: Coefficient>(chart: &mut Chart<R>) -> Result<(Family, Series<Plane, R>)> {
    let principal = chart.jet(Weights::STANDARD.up_to(4))?;
    let d = (principal.coefficient(Plane(2, 2)) / principal.coefficient(Plane(4, 0))).over(-2);
    let (_, root) = SimpleExtension::with_root_of(&Univariate::binomial(
        2,
        &Fraction::whole(d.numerator().scaled(d.denominator())),
    ));
    let (x, y) = (root.numerator().clone(), R::from_int(d.denominator().clone()));
    let curve = Curve { weights: Weights::STANDARD, x, y, lift: |value| Adjoined::Base(value.clone()) };
    let (r, values) = polar_branch(chart, &curve, 4, 1)?;
    // Matches u x^r + v x^(r-1) y to the value along the curve.
    let matched = (&values[0] / root.power(r as i64 - 1)?).in_generator();
    let ends = [
        (Plane(r, 0), matched.coefficient(1)),
        (Plane(r - 1, 1), matched.coefficient(0).over(d.denominator().clone())),
    ];
    Ok((family::y_series(r, r, Shape::ConjugateTangents), principal.plus(&Series::from_fractions(ends))))
}
