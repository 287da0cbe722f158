//! Charts below a wild step, where `x` is no longer a power of the parameter.

use super::blow_up::BlowUp;
use super::staircase::Hermite;
use super::tree::Tree;
use super::weierstrass::inverse;
use crate::algebra::bivariate::{Bivariate, one};
use crate::algebra::{Coefficient, Monomial, Nested, Number, NumberField, Plane, Relative, Series};
use crate::{Error, Limits, Result};

/// The steps from the root to a node, with their numbers in the field of the last.
#[derive(Clone)]
pub struct Itinerary {
    /// Each with its `alpha` and `beta`.
    steps: Vec<(BlowUp, [Number; 2])>,
    pub field: NumberField,
    /// That of the germ's field.
    pub generator: Number,
    /// The orders along `X = 0` of `f`, and of `X dx dy`.
    pub level: u64,
    volume: u64,
}

impl Tree {
    pub(super) fn route(&self, index: usize) -> Itinerary {
        let upwards =
            std::iter::successors(self.nodes[index].origin.as_ref(), |origin| self.nodes[origin.0].origin.as_ref());
        let start = Itinerary {
            steps: Vec::new(),
            field: self.field.clone(),
            generator: self.field.generator(),
            level: 0,
            volume: 1,
        };
        Vec::from_iter(upwards).into_iter().rev().fold(start, |route, origin| route.after(&origin.1))
    }

    /// For each node: whether a wild step leads to it.
    pub(super) fn wild_nodes(&self) -> Vec<bool> {
        self.nodes.iter().fold(Vec::new(), |mut wild, node| {
            wild.push(node.origin.as_ref().is_some_and(|(parent, step)| wild[*parent] || step.is_wild()));
            wild
        })
    }

    /// The conditions of the conductor at one node: in its chart, no term of an adjoint lies under the polygon.
    pub(super) fn impose_wild<R: Coefficient>(
        &self,
        index: usize,
        basis: &mut Hermite<R>,
        limits: &Limits,
    ) -> Result<()> {
        let (route, polygon) = (self.route(index), &self.nodes[index].polygon);
        let (first, height) = (route.level + 1 - route.volume, polygon.vertices[0].1);
        let is_kept = |m: &Plane| m.0 < first + polygon.reach(1) && m.1 + 1 < height;
        let times =
            |a: &Bivariate, b: &Bivariate| Ok(a.times(b, first + polygon.reach(1) + height, limits)?.filtered(is_kept));
        let coordinates = route.image([Plane(1, 0), Plane(0, 1)].map(Series::monomial), &times)?;
        let mut relative = Relative::new(&self.field, &route.field, &route.generator, limits)?;
        let mut images: Vec<Vec<Bivariate>> = vec![vec![one()]];
        while images.len() < basis.height() {
            images.push(vec![times(&images[images.len() - 1][0], &coordinates[1])?]);
        }
        for place in (1..height).flat_map(|b| (0..polygon.reach(b)).map(move |a| Plane(first + a, b - 1))) {
            let mut values = Vec::new();
            for g in basis.rows() {
                let mut sum = Number::zero();
                for (Plane(i, j), value) in g.fractions() {
                    let row = &mut images[j as usize];
                    while row.len() <= i as usize {
                        row.push(times(&row[row.len() - 1], &coordinates[0])?);
                    }
                    sum = sum + row[i as usize].coefficient(place) * value.to_number().with_generator(&route.generator);
                }
                values.push(relative.coordinates(&sum).into_iter().map(R::from_number).collect());
            }
            basis.restrict(values, limits)?;
        }
        Ok(())
    }
}

impl Itinerary {
    pub fn after(mut self, step: &BlowUp) -> Self {
        let numbers = self.steps.iter_mut().flat_map(|own| &mut own.1).chain([&mut self.generator]);
        numbers.for_each(|value| *value = step.extension.embed(value));
        self.steps.push((step.clone(), [&step.alpha, &step.beta].map(|value| Number::whole(value.clone()))));
        let weights = step.edge.weights;
        let (level, volume) = (weights.0 * self.level + step.edge.level(), weights.0 * self.volume + weights.1);
        Self { field: step.extension.field.clone(), level, volume, ..self }
    }

    /// `x` and `y` from `X` and `Y`, with a product that cuts series off.
    fn image(
        &self,
        start: [Bivariate; 2],
        times: &dyn Fn(&Bivariate, &Bivariate) -> Result<Bivariate>,
    ) -> Result<[Bivariate; 2]> {
        let power = |base: &Bivariate, exponent: u64| {
            (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(one(), |power, bit| {
                let square = times(&power, &power)?;
                if exponent >> bit & 1 == 1 { times(&square, base) } else { Ok(square) }
            })
        };
        self.steps.iter().rev().try_fold(start.map(|own| own.reduced(&self.field)), |[x, y], (step, [alpha, beta])| {
            let (unit, weights) = (y.plus_multiple(beta, &one()), step.edge.weights);
            let monomial = |own, twist| times(&power(&x, own)?, &power(&unit, twist)?);
            Ok([monomial(weights.0, step.twist.0)?.scaled(alpha), monomial(weights.1, step.twist.1)?])
        })
    }
}

/// A branch that is the graph of a series `Y` in the chart at the end of a route.
pub struct WildStem {
    pub route: Itinerary,
    /// `Y` is the one root that vanishes up to this order.
    pub contact: u64,
    /// The order of `df/dY` along it.
    pub slope_order: u64,
}

impl WildStem {
    /// `x` and `y`, and the order below which they are right. It is at least `order`, and sets the branch apart.
    ///
    /// Newton's iteration takes a difference quotient for the derivative, which is as good.
    pub fn series(&self, f: &Bivariate, order: u64, limits: &Limits) -> Result<([Bivariate; 2], u64)> {
        let (order, parameter) = (order.max(self.route.volume + self.contact), Series::monomial(Plane(1, 0)));
        let f = f.mapped(|value| value.with_generator(&self.route.generator)).relabelled(|m| Some(m.to_general()));
        let equation = Nested::of_unknowns(&f);
        let point =
            |y: &Bivariate, top: u64| self.route.image([parameter.clone(), y.clone()], &|a, b| a.times(b, top, limits));
        let lowered = |series: &Bivariate, power: u64| series.relabelled(|m| Some(Plane(m.0.checked_sub(power)?, 0)));
        let (mut y, mut known) = (Series::zero(), self.contact + 1);
        while known < order {
            let next = order.min(2 * known - self.contact);
            let top = self.slope_order + next - 1;
            let value = |y: &Bivariate| {
                Ok::<_, Error>(lowered(&equation.evaluate(&point(y, top)?, top, limits)?, self.slope_order + known))
            };
            let residual = value(&y)?;
            let slope = value(&y.clone().plus(&Series::monomial(Plane(known, 0))))?.minus(&residual);
            let step = residual.times(&inverse(&slope, next - known - 1, limits)?, next - known - 1, limits)?;
            (y, known) = (y.minus(&step.relabelled(|m| Some(Plane(m.0 + known, 0)))), next);
        }
        Ok((point(&y, order - 1)?, order))
    }
}
