//! A set of conjugate singular points, as the local ring there modulo its conductor.

use std::sync::Arc;

use crate::algebra::number::linear::Sparse;
use crate::algebra::poly::bivariate::{Bivariate, bivariate, one, polynomial};
use crate::algebra::{Algebraic, EXACT, Field, Int, Number, Plane, Polynomial, Series, Univariate};
use crate::germ::at_point::{AlgebraicPoint, germ_at, quotient};
use crate::germ::curve::{Hermite, conductor_staircase};
use crate::variety::points::{PointSet, curve_points};
use crate::{Limits, Result};

/// The stratum of the points that are not at infinity.
pub const AFFINE: usize = 2;

/// The singular points of the closure. Stratum 0 has the chart `(x, z)` around `y = 1`, and stratum 1 has `(y, z)`.
///
/// The solver generates a field by the last coordinate if it can. With `x` in that place, its powers cost nothing.
pub fn singular_sets(f: &Polynomial, limits: &Limits) -> Result<Vec<PointSet>> {
    let mut sets = curve_points(&polynomial(&bivariate(f)?.swapped(), f)?, limits)?;
    let chart = Arc::new(f.clone());
    for set in sets.iter_mut().filter(|set| set.stratum == AFFINE) {
        set.point.numerators.reverse();
        set.chart = Arc::clone(&chart);
    }
    Ok(sets)
}

/// Its elements are polynomials over the point's field, in coordinates that are centred there.
#[derive(Clone, Debug)]
pub struct Site {
    /// Of the point's field, over Q.
    pub degree: usize,
    /// The `θ` of the curve's field.
    theta: Number,
    conductor: Hermite<Algebraic>,
    /// For each power of `y`, how many monomials under the staircase come before it; then all of them.
    starts: Vec<usize>,
    /// The powers of the two global coordinates so far.
    powers: [Vec<Bivariate>; 2],
}

impl Site {
    pub fn of(set: &PointSet, limits: &Limits) -> Result<Self> {
        let (point, base) = (&set.point, set.chart.field());
        let number = |numerator: &Univariate| quotient(numerator, &point.denominator, &point.field, limits);
        let centre = [number(&point.numerators[0])?, number(&point.numerators[1])?];
        let generator = point.generator.as_ref().map(number).transpose()?;
        if set.known_node {
            let maximal_ideal = Hermite::of_monomials([1, 0].into_iter())?;
            return Self::new(maximal_ideal, [base, &point.field], centre, generator, limits);
        }
        Self::at(&set.chart, &point.field, centre, generator, limits)
    }

    /// At a point of the curve `f = 0` over `field`, which holds the `generator` of the field of `f`.
    pub fn at(
        f: &Polynomial,
        field: &Field,
        centre: [Number; 2],
        generator: Option<Number>,
        limits: &Limits,
    ) -> Result<Self> {
        let point = AlgebraicPoint {
            field: field.clone(),
            generator: generator.as_ref().map(|value| field.in_generator(value)),
            numerators: centre.iter().map(|value| field.in_generator(value)).collect(),
            denominator: Univariate::from_integers([1]),
        };
        let conductor = conductor_staircase(&germ_at(f, &point, EXACT, limits)?, limits)?;
        Self::new(conductor, [f.field(), field], centre, generator, limits)
    }

    fn new(
        conductor: Hermite<Algebraic>,
        [base, field]: [&Field; 2],
        [x, y]: [Number; 2],
        generator: Option<Number>,
        limits: &Limits,
    ) -> Result<Self> {
        let theta = generator.zip(base.generator()).map(|(image, own)| image.times(own.denominator().clone()));
        let mut starts = vec![0];
        conductor.exponents().iter().for_each(|&width| starts.push(starts[starts.len() - 1] + width as usize));
        let powers = |value: Number, local: Plane| -> Result<Vec<Bivariate>> {
            let coordinate = Series::from_fractions([(Plane(0, 0), value), (local, Number::one())]);
            [one(), coordinate].into_iter().map(|power| conductor.remainder(power, limits)).collect()
        };
        let powers = [powers(x, Plane(1, 0))?, powers(y, Plane(0, 1))?];
        Ok(Self {
            degree: field.numbers().degree(),
            theta: theta.unwrap_or_else(Number::zero),
            conductor,
            starts,
            powers,
        })
    }

    /// Over Q: delta times the degree of the point's field.
    pub fn dimension(&self) -> usize {
        self.starts[self.starts.len() - 1] * self.degree
    }

    fn product(&self, a: &Bivariate, b: &Bivariate, limits: &Limits) -> Result<Bivariate> {
        self.conductor.remainder(a.times(b, EXACT, limits)?, limits)
    }

    /// The image of a monomial in the global coordinates.
    pub fn monomial(&mut self, Plane(i, j): Plane, limits: &Limits) -> Result<Bivariate> {
        let exponents = [i as usize, j as usize];
        for (axis, exponent) in exponents.into_iter().enumerate() {
            while self.powers[axis].len() <= exponent {
                let known = &self.powers[axis];
                if known[known.len() - 1].is_zero() {
                    return Ok(Series::zero());
                }
                let next = self.product(&known[known.len() - 1], &known[1], limits)?;
                self.powers[axis].push(next);
            }
        }
        let [x, y] = [0, 1].map(|axis| &self.powers[axis][exponents[axis]]);
        match exponents {
            [_, 0] => Ok(x.clone()),
            [0, _] => Ok(y.clone()),
            _ => self.product(x, y, limits),
        }
    }

    pub fn times_theta(&self, element: &Bivariate) -> Bivariate {
        element.scaled(&self.theta)
    }

    /// The coordinates over Q of the numerator of `element`.
    pub fn numerators(&self, element: &Bivariate) -> Sparse<Int> {
        let mut entries = Vec::new();
        for (Plane(i, j), value) in element.numerators() {
            let start = (self.starts[*j as usize] + *i as usize) * self.degree;
            entries.extend((start..).zip(value.coordinates().iter().cloned()).filter(|entry| entry.1.sign() != 0));
        }
        entries
    }

    /// The same site in the coordinates `x` and `factor(x) y`; `None` if the factor vanishes there.
    pub fn stretched(&self, factor: &Bivariate, limits: &Limits) -> Result<Option<Self>> {
        let (mut site, mut image) = (self.clone(), Series::zero());
        for (monomial, value) in factor.fractions() {
            image = image.plus_multiple(&value.with_generator(&self.theta), &site.monomial(monomial, limits)?);
        }
        site.powers[1] = vec![one(), self.product(&image, &self.powers[1][1], limits)?];
        Ok((image.order() == Some(0)).then_some(site))
    }
}
