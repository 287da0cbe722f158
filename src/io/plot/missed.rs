//! What is too small to see in a picture, from the exact shape of its curve.

use num_traits::ToPrimitive;

use super::regions::Regions;
use super::roots::from_float;
use super::trace::{Stroke, distance};
use super::window::{Point, Window};
use crate::algebra::{Polynomial, Rat, decimal};
use crate::variety::shape::shape_and_regions;
use crate::{BigRational, Limits, Result};

/// Above this degree the shape would take far longer than the picture.
const MAX_DEGREE: u64 = 16;
/// In pixels: the size of an oval that could pass for a point, and the radius of the ring that marks it.
const SMALL: f64 = 4.0;
const RING: f64 = 9.0;
/// So many regions without a number are listed.
const MAX_LISTED: usize = 3;

pub struct Missed {
    /// The pixels of the small components that are no single points.
    small: Vec<Point>,
    pub notes: Vec<String>,
}

impl Missed {
    /// Some `regions` have got their numbers at the `numbered` points. `None` for a curve of a high degree.
    pub fn of(
        curve: &Polynomial,
        window: &Window,
        numbered: &[Point],
        regions: Option<&Regions>,
        limits: &Limits,
    ) -> Result<Option<Self>> {
        if curve.degree() > MAX_DEGREE {
            return Ok(None);
        }
        let exact = numbered.iter().map(|&[x, y]| Ok([from_float(x)?, from_float(y)?])).collect::<Result<Vec<_>>>()?;
        let (shape, shown) = shape_and_regions(curve, &exact, limits)?;
        let place = |point: &[BigRational]| [0, 1].map(|axis| point[axis].to_f64().unwrap_or(f64::NAN));
        let mut small = Vec::new();
        for component in
            shape.components.iter().filter(|own| own.len() > 1 && !own.iter().any(|vertex| shape.rays.contains(vertex)))
        {
            let first = place(&shape.vertices[component[0]]);
            let is_near =
                |&vertex: &usize| distance(window.pixel(first), window.pixel(place(&shape.vertices[vertex]))) < SMALL;
            small.extend((window.contains(first) && component.iter().all(is_near)).then(|| window.pixel(first)));
        }
        let mut notes = Vec::from_iter(
            (!small.is_empty()).then(|| "A dashed ring marks a component that is too small to see.".into()),
        );
        if let Some(regions) = regions {
            let others = shape.regions.iter().enumerate().filter(|(index, _)| !shown.contains(&Some(*index)));
            for (_, point) in others.filter(|(_, point)| window.contains(place(point))).take(MAX_LISTED) {
                let point = [Rat::from_big(&point[0])?, Rat::from_big(&point[1])?];
                let [x, y] = point.each_ref().map(decimal::of_rational);
                notes.push(format!("In a narrow region at ({x}, {y}) it is {}.", (regions.count)(point)?));
            }
        }
        Ok(Some(Self { small, notes }))
    }

    pub fn rings(&self) -> Vec<Stroke> {
        let on_ring = |[x, y]: Point, step: i32| {
            let angle = f64::from(step) * std::f64::consts::TAU / 24.0;
            [x + RING * angle.cos(), y + RING * angle.sin()]
        };
        self.small.iter().map(|&centre| (0..=24).map(|step| on_ring(centre, step)).collect()).collect()
    }
}
