//! Continues the first terms of a branch by Newton's iteration on the curve's own equation.

use super::generator::GENERATOR;
use super::generator::with_small_generator;
use super::scale::with_plain_parameter;
use crate::algebra::bivariate::bivariate;
use crate::algebra::{Algebraic, Field, Monomial, Nested, Number, Plane, Polynomial, Powers, Series, over_field};
use crate::germ::curve::{Start, Stem, inverse};
use crate::{Limits, Result, check_polynomial_size};

/// A series in the parameter `s`, which is kept as the first variable.
pub type InParameter = Series<Plane, Algebraic>;

/// A set of conjugate branches: `x / s^poles[0]` and `y / s^poles[1]`.
pub struct Expansion {
    pub field: Field,
    /// The `θ` of the curve's field.
    pub generator: Number,
    pub ramification: u64,
    pub coordinates: [InParameter; 2],
    pub poles: [u64; 2],
    /// The second coordinate is right below this power of `s`.
    pub order: u64,
}

impl Expansion {
    /// To at least `order`.
    pub fn of(f: &Polynomial, start: Start, order: u64, limits: &Limits) -> Result<Self> {
        let stem = match start {
            Start::Tame(stem) => stem,
            Start::Wild(stem) => {
                let (coordinates, order) = stem.series(&bivariate(f)?, order, limits)?;
                let (field, ramification) =
                    (Field::of_numbers(GENERATOR, &stem.route.field), coordinates[0].order().unwrap_or(0));
                return Ok(Self {
                    field,
                    generator: stem.route.generator,
                    ramification,
                    coordinates,
                    poles: [0; 2],
                    order,
                });
            }
        };
        let (stem, field) = with_small_generator(with_plain_parameter(stem, limits)?, f.field(), limits)?;
        let order = order.max(stem.contact + 1);
        let mut y = Series::from_fractions(stem.terms.iter().map(|(k, value)| (Plane(*k, 0), value.clone())));
        let is_vertical = stem.gamma.is_zero();
        if !is_vertical && order > stem.contact + 1 {
            y = continued(y, &equation_along(f, &stem, stem.slope_order + order, limits)?, &stem, order, limits)?;
        }
        let coordinates = [Series::term(Plane(stem.ramification, 0), &stem.gamma), y];
        let ramification = if is_vertical { 0 } else { stem.ramification };
        Ok(Self { field, generator: stem.generator, ramification, coordinates, poles: [0; 2], order })
    }
}

/// `f(gamma s^e, y)` as a polynomial in `y`, with the terms that count below `s^precision` or in its derivative.
fn equation_along(f: &Polynomial, stem: &Stem, precision: u64, limits: &Limits) -> Result<Nested<Plane, Algebraic>> {
    let order_of_y = stem.terms.first().map_or(stem.contact + 1, |term| term.0);
    let mut terms = Vec::new();
    over_field!(f.field(), R => for (monomial, value) in f.fractions::<R>() {
        let Plane(i, j) = Plane::from_general(monomial);
        if (i * stem.ramification).saturating_add(j.saturating_mul(order_of_y)) < precision {
            limits.check()?;
            let value = value.to_number().with_generator(&stem.generator) * stem.gamma.power(i as i64)?;
            check_polynomial_size(terms.len() as u64, value.log_size())?;
            terms.push((Plane(i * stem.ramification, j), value));
        }
    });
    let powers = |j: u64| (j > 0).then_some((0, j as u32)).into_iter().collect::<Powers>();
    Ok(Nested::new(&Series::from_fractions(terms), |m| (powers(m.1), Plane(m.0, 0))))
}

/// Each step doubles the number of right terms beyond the contact with the nearest other root.
fn continued(
    mut y: InParameter,
    equation: &Nested<Plane, Algebraic>,
    stem: &Stem,
    order: u64,
    limits: &Limits,
) -> Result<InParameter> {
    let lowered = |series: InParameter, power: u64| series.relabelled(|m| Some(Plane(m.0.checked_sub(power)?, 0)));
    let derivative = equation.derivative(0, stem.slope_order + order);
    let gains = std::iter::successors(Some(order - stem.contact), |&gain| (gain > 2).then(|| gain.div_ceil(2)));
    for gain in gains.collect::<Vec<_>>().into_iter().rev() {
        let (values, top) = (std::slice::from_ref(&y), stem.contact + gain - 1);
        let residual = lowered(equation.evaluate(values, stem.slope_order + top, limits)?, stem.slope_order);
        let Some(first_wrong) = residual.order() else { continue };
        let slope = derivative.evaluate(values, stem.slope_order + top - first_wrong, limits)?;
        let reciprocal = inverse(&lowered(slope, stem.slope_order), top - first_wrong, limits)?;
        y = y.minus(&residual.times(&reciprocal, top, limits)?);
    }
    Ok(y)
}
