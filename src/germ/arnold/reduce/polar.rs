//! The infinite series: index and moduli from the values of the germ along a polar branch.

use super::chart::Chart;
use super::family::{Family, SeriesKind, Shape};
use super::flow::Flows;
use super::support::reduce_to_support;
use super::table;
use crate::Result;
use crate::algebra::number::linear::sparse;
use crate::algebra::{
    Adjoined, Coefficient, Compact, CriticalManifold, Fraction, Grading, Int, Nested, Plane, Precision, Ring, Series,
    Shear, SimpleExtension, Square, Univariate,
};

/// `t -> (x t^a, y t^b, z t^c)` for the weights `(a, b, c)`, along which the principal part has a double zero.
pub struct Curve<R, S = R> {
    pub weights: Grading,
    /// `x` and `z`.
    pub across: [S; 2],
    pub y: R,
    /// Takes the germ to the ring of `x` and `z`.
    pub lift: fn(&R) -> S,
}

impl<R: Ring> Curve<R> {
    fn axis(weights: Grading) -> Self {
        Self { weights, across: [R::zero(), R::zero()], y: R::one(), lift: R::clone }
    }

    /// `v^2 + e y^3 = 0`, where `v` is the `variable`.
    fn cusp(weights: Grading, variable: usize, e: &Fraction<R>) -> Self {
        let mut curve = Self::axis(weights);
        curve.y = e.numerator().scaled(&-e.denominator());
        curve.across[variable / 2] = e.numerator().times(&curve.y).negated();
        curve
    }

    /// The coefficient of a monomial along the curve.
    fn value<M: Compact>(&self, monomial: M) -> Result<Fraction<R>> {
        let ([i, j, k], [x, z]) = (monomial.powers(), &self.across);
        Ok(Fraction::whole(x.power(i)?.times(&self.y.power(j)?).times(&z.power(k)?)))
    }
}

/// The order in `t` of the germ along the branch next to `curve` on which its derivatives by `x` and `z` vanish,
/// and its first `count` coefficients.
pub fn polar_branch<R: Coefficient, S: Ring, M: Compact>(
    chart: &mut Chart<R, M>,
    curve: &Curve<R, S>,
    degree: u64,
    count: u64,
) -> Result<(u64, Vec<Fraction<S>>)> {
    let (step, limits) = (curve.weights.0[1], chart.limits());
    let mut manifold = None;
    let mut precision = Precision::new(count + 1);
    let mut needed = precision.get();
    loop {
        let blown_up = blown_up(chart, curve, degree, needed)?;
        let manifold = manifold.get_or_insert_with(|| CriticalManifold::new(squares_across(&blown_up)));
        let separate = |monomial: &M| {
            let [v, t, w] = monomial.powers();
            ([(0, v as u32), (1, w as u32)].into_iter().filter(|power| power.1 > 0).collect(), Plane(t, 0))
        };
        let values = manifold.critical_value(&Nested::new(&blown_up, separate), needed, limits)?;
        needed = match values.order() {
            Some(order) if order + count - 1 <= needed => {
                return Ok((degree + order, (order..order + count).map(|k| values.coefficient(Plane(k, 0))).collect()));
            }
            Some(order) => order + count - 1,
            None => {
                chart.splitter.rule_out_non_isolation(needed / step)?;
                precision.raise(chart.splitter.degrees().map(|d| (d * step).saturating_sub(degree)))?;
                precision.get()
            }
        };
    }
}

/// The germ at `(t^a (x + v), t^b y, t^c (z + w))` over `t^degree`, in `v`, `t` and `w`, up to the degree `needed`.
/// For every `t` it has a Morse point in `v` and `w`.
fn blown_up<R: Coefficient, S: Ring, M: Compact>(
    chart: &mut Chart<R, M>,
    curve: &Curve<R, S>,
    degree: u64,
    needed: u64,
) -> Result<Series<M, S>> {
    let ([a, b, c], [x, z]) = (curve.weights.0, &curve.across);
    let reach = Grading([a + u64::from(x.is_zero()), b, c + u64::from(z.is_zero())]);
    let jet = chart.jet(reach.up_to(degree + needed))?;
    let stretch = |(monomial, value): &(M, R)| {
        let [i, j, k] = monomial.powers();
        Ok((M::from_powers([i, curve.weights.of(*monomial) - degree, k]), value.times(&curve.y.power(j)?)))
    };
    let terms = jet.numerators().iter().map(stretch).collect::<Result<_>>()?;
    let mut series = Series::new(terms, jet.denominator().clone()).embedded(curve.lift);
    // Until it is shifted, the power of w says nothing of the final degree.
    let first_region = Grading([1, 1, u64::from(z.is_zero())]).up_to(needed);
    for (variable, shift, region) in [(0, x, first_region), (2, z, Grading::STANDARD.up_to(needed))] {
        if !shift.is_zero() {
            let shear = Shear { variable, shift: shift.clone(), power: 0, stretch: Int::ONE };
            series = shear.apply(&series, region, chart.limits())?;
        }
    }
    Ok(series)
}

/// Diagonalizes the Hessian by `v` and, if there is one, `w`.
fn squares_across<M: Compact, S: Ring>(f: &Series<M, S>) -> Vec<Square<S>> {
    let coefficient = |v: u64, w: u64| f.coefficient(M::from_powers([v, 0, w]));
    let square = |direction: &[Fraction<S>], curvature| Square::new(sparse(direction), curvature);
    let (a, one) = (coefficient(2, 0).times(2), Fraction::one);
    if M::VARIABLES == 2 {
        return vec![square(&[one()], a)];
    }
    let (b, c) = (coefficient(1, 1), coefficient(0, 2).times(2));
    if !a.is_zero() {
        let slope = &b / &a;
        return vec![square(&[-&slope, one()], c - b * slope), square(&[one()], a)];
    }
    // The first axis is isotropic; so is this direction, which makes a hyperbolic pair with it.
    let slope = -(c / &b).over(2);
    vec![square(&[&slope + one(), one()], b.times(2)), square(&[slope - one(), one()], b.times(-2))]
}

/// The type and rational form of a germ whose principal part is that of `series`.
pub fn series_member<R: Coefficient, M: Compact>(
    chart: &mut Chart<R, M>,
    series: SeriesKind,
) -> Result<(Family, Series<M, R>)> {
    let sample = series.sample();
    let (weights, degree) = (sample.weights, sample.degree());
    let principal = chart.jet(weights.up_to(degree))?;
    let curve = series.cusp().map_or_else(
        || Curve::axis(weights),
        |(variable, monomials, multiple)| {
            let [above, below] = monomials.map(|monomial| principal.coefficient(monomial.recast()));
            Curve::cusp(weights, variable, &(above / below).over(multiple))
        },
    );
    // A second modulus lies one power of y above the first.
    let depth = if sample.modality() == 2 { weights.0[1] } else { 0 };
    let (order, mut values) = polar_branch(chart, &curve, degree, depth + 1)?;
    let family = series.member(order);
    if order <= degree + depth {
        return Ok((family, reduce_to_support(chart, &family)?));
    }
    if depth > 0 {
        values = in_normal_parameter(chart, &curve, degree, order, &values)?;
    }
    let first = family.moduli[0].unwrap_or(family.fixed[1]).recast::<M>();
    let mut form = principal.plus(&Series::term(first, &(&values[0] / curve.value(first)?)));
    if let Some(second) = family.moduli[1].map(Compact::recast::<M>) {
        let mut value = values[depth as usize].clone();
        if series.cusp().is_some() {
            // The Hamiltonian flow of the cusp, t -> t / (1 - c t), removes the term between the moduli.
            value = value - (&values[1] * &values[1] / &values[0]).times(order + 1).over(2 * order);
        }
        form = form.plus(&Series::term(second, &(value / curve.value(second)?)));
    }
    Ok((family, form))
}

/// Rewrites `t^order (values[0] + values[1] t + ...)` for coordinates in which the germ
/// agrees with its principal part through as many weights as there are further values.
fn in_normal_parameter<R: Coefficient, M: Compact>(
    chart: &mut Chart<R, M>,
    curve: &Curve<R>,
    degree: u64,
    order: u64,
    values: &[Fraction<R>],
) -> Result<Vec<Fraction<R>>> {
    let (weights, depth) = (curve.weights, values.len() - 1);
    let region = weights.up_to(degree + depth as u64);
    let jet = chart.jet(region)?;
    let mut old_y = [Series::monomial(M::variable(1))];
    Flows::new(&jet, &[weights], &[], region, chart.limits()).run(jet, &mut old_y)?;
    // Along the curve, the old y is the new one times 1 + drift[1] t + drift[2] t^2.
    let mut drift = [Fraction::zero(), Fraction::zero(), Fraction::zero()];
    for (monomial, coefficient) in old_y[0].within(weights.up_to(weights.0[1] + depth as u64)).fractions() {
        let entry = &mut drift[(weights.of(monomial) - weights.0[1]) as usize];
        *entry = &*entry + coefficient * curve.value(monomial)? / Fraction::whole(curve.y.clone());
    }
    let mut rewritten = vec![Fraction::zero(); values.len()];
    for (k, value) in values.iter().enumerate() {
        let exponent = Fraction::integer(order + k as u64).over(weights.0[1]);
        let linear = &exponent * &drift[1];
        let quadratic = &exponent * &drift[2] + (&linear * &drift[1] * (exponent - Fraction::one())).over(2);
        for (total, factor) in rewritten[k..].iter_mut().zip([Fraction::one(), linear, quadratic]) {
            *total = &*total + value * factor;
        }
    }
    Ok(rewritten)
}

/// For the principal part `x^2 y^2`: each axis has its polar branch.
pub fn two_tangents<R: Coefficient>(chart: &mut Chart<R, Plane>) -> Result<(Family, Series<Plane, R>)> {
    let axis = Curve::axis(Grading::STANDARD);
    let (s, along_y) = polar_branch(chart, &axis, 4, 1)?;
    chart.swap(0, 1);
    let (r, along_x) = polar_branch(chart, &axis, 4, 1)?;
    chart.swap(0, 1);
    let ends = Series::from_fractions([(Plane(r, 0), along_x[0].clone()), (Plane(0, s), along_y[0].clone())]);
    Ok((table::y_series(r, s, Shape::TwoTangents), chart.jet(Grading::STANDARD.up_to(4))?.plus(&ends)))
}

/// For the principal part `(x^2 - d y^2)^2`: one polar branch over the field with `sqrt(d)` stands for both.
pub fn conjugate_tangents<R: Coefficient>(chart: &mut Chart<R, Plane>) -> Result<(Family, Series<Plane, R>)> {
    let principal = chart.jet(Grading::STANDARD.up_to(4))?;
    let d = (principal.coefficient(Plane(2, 2)) / principal.coefficient(Plane(4, 0))).over(-2);
    let (_, root) = SimpleExtension::with_root_of(&Univariate::binomial(
        2,
        &Fraction::whole(d.numerator().scaled(d.denominator())),
    ));
    let (x, y) = (root.numerator().clone(), R::from_int(d.denominator().clone()));
    let curve = Curve {
        weights: Grading::STANDARD,
        across: [x, Adjoined::zero()],
        y,
        lift: |value| Adjoined::Base(value.clone()),
    };
    let (r, values) = polar_branch(chart, &curve, 4, 1)?;
    // Matches u x^r + v x^(r-1) y to the value along the curve.
    let matched = (&values[0] / root.power(r as i64 - 1)?).in_generator();
    let ends = [
        (Plane(r, 0), matched.coefficient(1)),
        (Plane(r - 1, 1), matched.coefficient(0).over(d.denominator().clone())),
    ];
    Ok((table::y_series(r, r, Shape::ConjugateTangents), principal.plus(&Series::from_fractions(ends))))
}
