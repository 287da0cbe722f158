//! The part of the plane that a picture shows.

use crate::{Error, Result};

pub use crate::io::svg::Point;

/// In pixels.
const LONGEST_SIDE: f64 = 560.0;
/// Up to this ratio of its sides, a window has one scale on both axes.
const MAX_TRUE_RATIO: f64 = 4.0;
/// A chosen window is widened to this ratio.
const USUAL_RATIO: f64 = 1.5;
/// Of a side to its distance from 0. Floats do not tell pixels apart below it.
const LEAST_SHARE: f64 = 1e-11;
const LARGEST: f64 = 1e100;

/// A rectangle for [`plot`](crate::plot()).
///
/// ```
/// let window = germkit::Window::new([2.0, 3.0], [-1.0, 1.0])?;
/// let svg = germkit::plot(&"x^2 + y^2 - 1".parse()?, Some(window), &germkit::Limits::new())?;
/// assert!(svg.contains("No part of the curve shows here."));
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub(super) ranges: [[f64; 2]; 2],
    /// Whether the axes measure different things, so that their scales need not agree.
    is_stretched: bool,
}

impl Window {
    /// From the least and the greatest value of the first variable, and those of the second.
    pub fn new(x: [f64; 2], y: [f64; 2]) -> Result<Self> {
        for [least, greatest] in [x, y] {
            let size = least.abs().max(greatest.abs());
            let fault = if !(least.abs() <= LARGEST && greatest.abs() <= LARGEST) {
                "needs numbers of size at most 1e100"
            } else if least >= greatest {
                "needs the lower bound of each variable before the upper one"
            } else if greatest - least < (LEAST_SHARE * size).max(1.0 / LARGEST) {
                "is too narrow to draw"
            } else {
                continue;
            };
            return Err(Error::invalid(format_args!("the window {fault}: it runs from {least:?} to {greatest:?}")));
        }
        Ok(Self { ranges: [x, y], is_stretched: false })
    }

    pub(super) fn stretched(self) -> Self {
        Self { is_stretched: true, ..self }
    }

    pub(super) fn side(&self, axis: usize) -> f64 {
        self.ranges[axis][1] - self.ranges[axis][0]
    }

    pub(super) fn contains(&self, point: Point) -> bool {
        (0..2).all(|axis| (self.ranges[axis][0]..=self.ranges[axis][1]).contains(&point[axis]))
    }

    /// Its width and height in pixels.
    pub(super) fn size(&self) -> Point {
        let longest = self.side(0).max(self.side(1));
        if self.is_stretched || longest > MAX_TRUE_RATIO * self.side(0).min(self.side(1)) {
            return [LONGEST_SIDE, (LONGEST_SIDE / USUAL_RATIO).round()];
        }
        [0, 1].map(|axis| (LONGEST_SIDE * self.side(axis) / longest).round())
    }

    /// The point of the plane at a pixel.
    pub(super) fn place(&self, pixel: Point) -> Point {
        [0, 1].map(|axis| self.ranges[axis][0] + pixel[axis] / self.size()[axis] * self.side(axis))
    }

    /// From the lower left corner.
    pub(super) fn pixel(&self, point: Point) -> Point {
        [0, 1].map(|axis| (point[axis] - self.ranges[axis][0]) / self.side(axis) * self.size()[axis])
    }
}

/// The least rectangle around some points.
pub struct Viewport([[f64; 2]; 2]);

impl Viewport {
    /// The origin if there are none.
    pub fn around(points: &[Point]) -> Self {
        let mut frame = Self(points.first().unwrap_or(&[0.0; 2]).map(|value| [value; 2]));
        points.iter().for_each(|&point| frame.include(point));
        frame
    }

    pub fn include(&mut self, point: Point) {
        for ([least, greatest], value) in self.0.iter_mut().zip(point) {
            (*least, *greatest) = (least.min(value), greatest.max(value));
        }
    }

    pub fn centre(&self) -> Point {
        self.0.map(|[least, greatest]| least.midpoint(greatest))
    }

    /// Half of each side, or 0 where that is lost in rounding.
    fn halves(&self) -> Point {
        let half = |[least, greatest]: [f64; 2]| (greatest - least) / 2.0;
        self.0.map(|range| if half(range) > 100.0 * LEAST_SHARE * range[0].abs() { half(range) } else { 0.0 })
    }

    pub fn radius(&self) -> f64 {
        self.halves()[0].max(self.halves()[1])
    }

    /// Enlarged by `factor`. With `free_scales` the axes measure different things, and each gets the room that it needs.
    pub fn into_window(self, factor: f64, free_scales: bool) -> Result<Window> {
        let (centre, halves) = (self.centre(), self.halves());
        let radius = if self.radius() > 0.0 { self.radius() } else { 1.0 };
        let is_flat = halves.iter().any(|&half| half > 1e-9 * radius && half * 2.0 * MAX_TRUE_RATIO < radius)
            || free_scales && halves.iter().all(|&half| half > 1e-9 * radius);
        let ranges = [0, 1].map(|axis| {
            let half = if is_flat { halves[axis] } else { halves[axis].max(radius / USUAL_RATIO) };
            let half = (factor * half).max(100.0 * LEAST_SHARE * centre[axis].abs());
            [centre[axis] - half, centre[axis] + half]
        });
        let window = Window::new(ranges[0], ranges[1])
            .map_err(|_| Error::limit("the curve is too large or too small to draw"))?;
        Ok(Window { is_stretched: free_scales, ..window })
    }
}
