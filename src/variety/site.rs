//! A set of conjugate singular points, as the local ring there modulo its conductor.

use super::set::PointSet;
use crate::algebra::linear::Span;
use crate::algebra::poly::bivariate::{Bivariate, one};
use crate::algebra::{
    Algebraic, EXACT, Echelon, Field, Int, Number, NumberField, Plane, Polynomial, Prime, Series, Univariate,
};
use crate::germ::at_point::{AlgebraicPoint, germ_at, quotient};
use crate::germ::curve::{Hermite, conductor_staircase};
use crate::{Limits, Result};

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

    /// Over Q or the prime field: delta times the degree of the point's field.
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

    /// The coordinates over Q of the numerator of `element`, with their indices and in no order.
    pub fn numerators(&self, element: &Bivariate) -> Vec<(usize, Int)> {
        let mut entries = Vec::new();
        for (Plane(i, j), value) in element.numerators() {
            let start = (self.starts[*j as usize] + *i as usize) * self.degree;
            entries.extend((start..).zip(value.lifted().iter().cloned()).filter(|entry| entry.1.sign() != 0));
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

/// The span over Q or the prime field of some elements at all sites together. Over Q it is taken modulo a prime.
pub enum Rank<'a> {
    Small(Prime, Echelon),
    Large(&'a NumberField, Span<Algebraic>),
}

impl<'a> Rank<'a> {
    /// Without a `prime`, modulo the characteristic of the `field`.
    pub fn new(prime: Option<Prime>, field: &'a NumberField, sites: &[Site]) -> Self {
        let width = sites.iter().map(Site::dimension).sum();
        prime.map_or(Self::Large(field, Span::new()), |prime| Self::Small(prime, Echelon::new(prime, width)))
    }

    /// Returns whether it grew.
    pub fn insert(&mut self, sites: &[Site], images: &[Bivariate], limits: &Limits) -> Result<bool> {
        let starts = sites.iter().scan(0, |start, site| Some(std::mem::replace(start, *start + site.dimension())));
        let parts = starts
            .zip(sites)
            .zip(images)
            .map(|((start, site), image)| (start, site.numerators(image), image.denominator()));
        match self {
            Self::Small(prime, echelon) => {
                let mut row = echelon.new_row();
                for (start, numerators, denominator) in parts {
                    let scale = prime.inverse(prime.of_integer(denominator));
                    numerators.iter().for_each(|(k, value)| row.add(start + k, prime.of_integer(value) * scale));
                }
                Ok(echelon.insert(&mut row).is_some())
            }
            Self::Large(field, span) => {
                let entries =
                    parts.flat_map(|(start, own, _)| own.into_iter().map(move |(k, value)| (start + k, value)));
                Ok(span.insert_within(field.residues_of(entries), limits)?.is_none())
            }
        }
    }
}
