//! `T[p,q,r]`: each corner of the triangle in the cubic form has an order and a value. Conjugate corners share one field.

use super::chart::{Chart, Direction, Frame};
use super::family::Family;
use super::polar::{Curve, polar_branch};
use super::table;
use super::ternary::{Form, cross, derivative, integral, value};
use crate::algebra::{
    Adjoined, Coefficient, Compact, Fraction, Grading, Monomial, Ring, Series, SimpleExtension, Space, Univariate,
};
use crate::sorting::Arrange;
use crate::{Error, Result};

/// Corners that are conjugate. In the frame, one of them is `(1, θ, θ^2)` on the axes from `first` on.
struct Corners<R> {
    field: SimpleExtension<R>,
    first: usize,
}

impl<R: Ring> Corners<R> {
    fn axes(&self) -> std::ops::Range<usize> {
        self.first..self.first + self.field.degree()
    }

    fn point(&self) -> Direction<Adjoined<R>> {
        let mut point = [0; 3].map(Fraction::integer);
        let powers = std::iter::successors(Some(Fraction::one()), |power| Some(power * self.field.generator()));
        self.axes().zip(powers).for_each(|(axis, power)| point[axis] = power);
        point
    }
}

/// What the germ is at some conjugate corners: `value` times the power `order` of the coordinate that is 1 there.
#[derive(Clone, Debug)]
pub struct Arm<R> {
    pub order: u64,
    /// The corners belong to its roots.
    pub minimal: Univariate<R>,
    /// A polynomial in such a root.
    pub value: Univariate<R>,
}

pub struct Nodal<R> {
    pub family: Family,
    pub terms: Form<R>,
    /// A germ on Arnold's monomials that is equivalent over the complex numbers.
    pub model: Form<R>,
    pub arms: Vec<Arm<R>>,
}

pub fn nodal_member<R: Coefficient>(chart: &mut Chart<R, Space>, triangle: &Form<R>) -> Result<Nodal<R>> {
    let (all_corners, frame) = corners(chart, triangle)?;
    chart.set_frame(frame.clone());
    let cubic = chart.jet(Grading::STANDARD.up_to(3))?;
    let (mut terms, mut ends, mut centre) = (cubic.clone(), Vec::new(), [0; 3].map(Fraction::integer));
    let mut arms = Vec::new();
    for corners in &all_corners {
        let (order, value) = order_and_value(chart, &cubic, corners)?;
        let minimal = corners.field.minimal_polynomial().unwrap_or_else(|| Univariate::from_integers([0, 1]));
        arms.push(Arm { order, minimal, value: value.in_generator() });
        let traces = corners.field.traces(&corners.point());
        let norm = corners.field.norm(&Univariate::binomial(1, &-&value), chart.limits())?.coefficient(0);
        for (power, axis) in corners.axes().enumerate() {
            if order > 3 {
                let monomial = Space(order - 1, 0, 0).exchanged(0, corners.first).times(&Space::variable(axis));
                terms = terms.plus(&Series::term(monomial, &value.coordinate(power)));
            }
            ends.push((order, if power == 0 { norm.clone() } else { Fraction::one() }));
            centre = [0, 1, 2].map(|i| &centre[i] + &traces[axis] * &frame[axis][i]);
        }
    }
    for (first, second) in [(0, 1), (1, 2), (0, 1)] {
        if ends[first].0 > ends[second].0 {
            ends.swap(first, second);
            chart.swap(first, second);
            terms = terms.exchanged(first, second);
        }
    }
    let family = table::t_series([0, 1, 2].map(|axis| ends[axis].0));
    // On the corners as axes the triangle is k x y z, and so has the value k at their sum.
    let ends = family.all_fixed().zip(ends.into_iter().map(|end| end.1));
    let model = Series::from_fractions(ends.chain([(Space(1, 1, 1), value(triangle, &centre))]));
    Ok(Nodal { family, terms, model, arms })
}

/// Of the germ along the polar branch of a node; at a corner that is none, of the cubic form.
fn order_and_value<R: Coefficient>(
    chart: &mut Chart<R, Space>,
    cubic: &Form<R>,
    corners: &Corners<R>,
) -> Result<(u64, Fraction<Adjoined<R>>)> {
    let (lift, mut point): (fn(&R) -> Adjoined<R>, _) = (|value| Adjoined::Base(value.clone()), corners.point());
    let lowest = value(&cubic.embedded(lift), &point);
    if !lowest.is_zero() {
        return Ok((3, lowest));
    }
    point.swap(corners.first, 1);
    let across = [0, 2].map(|axis| point[axis].numerator().clone());
    chart.swap(corners.first, 1);
    let (order, mut values) =
        polar_branch(chart, &Curve { weights: Grading::STANDARD, across, y: R::one(), lift }, 3, 1)?;
    chart.swap(corners.first, 1);
    Ok((order, values.swap_remove(0)))
}

/// The sets of conjugate corners, and the frame that they give.
fn corners<R: Coefficient>(chart: &Chart<R, Space>, triangle: &Form<R>) -> Result<(Vec<Corners<R>>, Frame<R>)> {
    let (section, corner) = general_corner(triangle)?;
    let roots = R::roots(chart.splitter.field(), &section, chart.limits())?;
    let mut factors: Vec<_> = roots.iter().map(|root| Univariate::binomial(1, root)).collect();
    let rest = factors.iter().fold(section, |rest, factor| rest.div_rem(factor).0);
    factors.extend((rest.degree() > 0).then_some(rest));
    let mut sets: Vec<(SimpleExtension<R>, Vec<Direction<R>>)> =
        factors.iter().map(|factor| axes_at_root(&corner, factor)).collect();
    // A germ that is typed with its corners on the axes keeps their order.
    sets.arrange_by_key(|(_, axes)| axes[0].iter().rposition(|entry| !entry.is_zero()));
    let (mut all, mut frame) = (Vec::new(), Vec::new());
    for (field, axes) in sets {
        all.push(Corners { field, first: frame.len() });
        frame.extend(axes);
    }
    Ok((all, frame.try_into().map_err(|_| Error::internal("a triangle does not have three corners"))?))
}

/// The triangle along a line, and for each root of that the corner opposite its side, as polynomials in the root.
fn general_corner<R: Ring>(triangle: &Form<R>) -> Result<(Univariate<R>, [Univariate<R>; 3])> {
    // The tangents of a conic: at most twelve pass through a corner, or start on a side.
    for j in 0..13 {
        let (start, step) = ([0, 1, 2 * j].map(Fraction::integer), [1, j, j * j].map(Fraction::integer));
        let along = |f: &Form<R>| {
            let taylor = |k: usize| value(&derivative(f, &vec![&step; k]), &start).over([1, 1, 2, 6][k]);
            Univariate::new((0..4).map(taylor).collect())
        };
        let section = along(triangle);
        if section.degree() < 3 || section.cubic_discriminant().is_zero() {
            continue;
        }
        // The gradient at a point of a side is that side: l_0 + l_1 t + l_2 t^2. Euler's formula gives the dual basis.
        let gradient = [0, 1, 2].map(|variable| along(&triangle.derivative(variable)));
        let sides = [0, 1, 2].map(|power| gradient.each_ref().map(|entry| entry.coefficient(power)));
        let mut corner = [0; 3].map(|_| Univariate::new(Vec::new()));
        for k in 0..3 {
            let quotient = Univariate::new(section.coefficients()[k + 1..].to_vec());
            for (entry, dual) in corner.iter_mut().zip(cross(&sides[(k + 1) % 3], &sides[(k + 2) % 3])) {
                *entry = &*entry + quotient.scaled(&dual);
            }
        }
        return Ok((section, corner));
    }
    Err(Error::internal("no line meets a triangle in three points"))
}

/// The field of a root of `factor`, and the vectors `v_k` such that the `corner` there is the sum of the `θ^k v_k`.
fn axes_at_root<R: Ring>(
    corner: &[Univariate<R>; 3],
    factor: &Univariate<R>,
) -> (SimpleExtension<R>, Vec<Direction<R>>) {
    let mean = factor.mean_root();
    let (field, root) = SimpleExtension::with_root_of(&factor.translated(&mean));
    let point =
        corner.each_ref().map(|entry| entry.map(Fraction::from_base).evaluate(&(&root + Fraction::from_base(&mean))));
    let scale = point.iter().rfind(|entry| !entry.is_zero()).expect("a corner is a point").inverse();
    let point = integral(&point.map(|entry| entry * &scale));
    let axes = (0..field.degree()).map(|power| point.each_ref().map(|entry| entry.coordinate(power))).collect();
    (field, axes)
}
