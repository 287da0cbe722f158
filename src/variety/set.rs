//! A set of conjugate singular points, before anything is known of their type.

use std::sync::Arc;

use super::problem::unused_name;
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::{EXACT, Multivariate, Number, Polynomial, Univariate, Variables};
use crate::germ::at_point::{AlgebraicPoint, germ_at};
use crate::{Limits, Result};

#[derive(Clone, Debug)]
pub struct PointSet {
    /// Which homogeneous coordinate is 1; those after it are 0. For an affine point, the number of variables.
    pub stratum: usize,
    /// The equation in the other coordinates.
    pub chart: Arc<Polynomial>,
    /// In that chart.
    pub point: AlgebraicPoint,
    /// The degree of the point's field over that of the input.
    pub count: usize,
    /// If not, they are almost surely no nodes.
    pub known_node: bool,
    /// The coordinates before the 1, and the generator of the input's field.
    pub conjugates: Conjugates,
    /// That generator without a denominator. Only the sets of an answer have it, as it can be long.
    plain_generator: Option<Univariate>,
    /// For one point over a field with a generator: its coordinates in the chart, as numbers of that field.
    in_ground_field: Option<Vec<Number>>,
}

impl PointSet {
    /// Its generator has a name that `whole`, the input, leaves free.
    pub fn new(
        whole: &Polynomial,
        (stratum, chart): (usize, &Arc<Polynomial>),
        conjugates: Conjugates,
        known_node: bool,
    ) -> Self {
        let name = unused_name(whole, &["a", "b", "c"]);
        let point = AlgebraicPoint::of(&conjugates, stratum, chart.variable_count(), chart.field(), &name);
        let count = conjugates.degree() / chart.field().numbers().degree();
        Self {
            stratum,
            chart: Arc::clone(chart),
            point,
            count,
            known_node,
            conjugates,
            plain_generator: None,
            in_ground_field: None,
        }
    }

    /// For an affine point: without the coordinates that follow the variables of `whole`. They are functions of those.
    pub fn shortened(mut self, whole: &Arc<Polynomial>) -> Self {
        self.conjugates.numerators.drain(whole.variable_count()..self.stratum);
        Self::new(whole, (whole.variable_count(), whole), self.conjugates, self.known_node)
    }

    /// With what only an answer needs: the generator without a denominator, and the coordinates of a single point.
    pub fn with_plain_generator(self, limits: &Limits) -> Result<Self> {
        let generator = self.point.generator.as_ref().map(|_| self.conjugates.plain_coordinate(self.stratum, limits));
        let is_rational = self.count == 1 && self.point.generator.is_some();
        let in_ground_field = is_rational.then(|| self.point.descended(self.chart.field(), limits)).transpose()?;
        Ok(Self { plain_generator: generator.transpose()?, in_ground_field, ..self })
    }

    /// Those of a single point in the input's own generator, if its field has one.
    pub fn rational_coordinates(&self, homogeneous: bool) -> Option<Vec<Polynomial>> {
        let mut values = self.in_ground_field.clone()?;
        if homogeneous {
            values.insert(self.stratum, Number::one());
        }
        let constant =
            |value| Polynomial::of_numbers(self.chart.field(), Variables::Default(0), &Multivariate::constant(value));
        Some(values.iter().map(constant).collect())
    }

    pub fn generator(&self) -> Option<Polynomial> {
        self.plain_generator.as_ref().map(Self::in_generator)
    }

    /// The whole equation of the chart less its value, with the point moved to the origin.
    pub fn germ(&self, limits: &Limits) -> Result<Polynomial> {
        germ_at(&self.chart, &self.point, EXACT, limits)
    }

    pub fn in_generator(polynomial: &Univariate) -> Polynomial {
        Polynomial::from_univariate(Variables::A, polynomial)
    }

    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        self.point.field.minimal().map(Self::in_generator)
    }

    pub fn denominator(&self) -> Polynomial {
        Self::in_generator(&self.point.denominator)
    }

    /// Their numerators.
    pub fn coordinates(&self, homogeneous: bool) -> Vec<Polynomial> {
        let mut coordinates = Vec::from_iter(self.point.numerators.iter().map(Self::in_generator));
        if homogeneous {
            coordinates.insert(self.stratum, self.denominator());
        }
        coordinates
    }

    /// Small sets come first, and rational points by their coordinates.
    pub fn sort_key(&self) -> impl Ord + use<> {
        let numbers = match self.point.field.minimal() {
            None => self.point.numerators.iter().map(|numerator| numerator.coefficient(0)).collect(),
            Some(minimal) => minimal.coefficients().to_vec(),
        };
        (self.count, std::cmp::Reverse(self.stratum), numbers)
    }
}
