//! Finds places for labels that cover neither each other nor a marked point, and as little of the curve as may be.

use std::f64::consts::TAU;

use super::trace::{Stroke, distance};
use super::window::Point;
use crate::sorting::Arrange;

/// In pixels, as are all lengths here.
pub const MARK_RADIUS: f64 = 4.5;
const DIRECTIONS: u32 = 16;
/// Between a point and its label, in turn. From the second on, a line joins them.
const GAPS: [f64; 10] = [8.0, 18.0, 28.0, 40.0, 55.0, 75.0, 100.0, 140.0, 200.0, 300.0];
/// What a pixel of curve under a label costs, against a pixel of distance.
const COVER_COST: f64 = 3.0;

/// A rectangle by its centre and half its sides.
#[derive(Clone, Copy)]
pub struct Label {
    pub centre: Point,
    half: Point,
    /// The end of the line from the point, if one is needed.
    pub leader: Option<Point>,
}

impl Label {
    fn overlaps(&self, centre: Point, half: Point) -> bool {
        (0..2).all(|axis| (self.centre[axis] - centre[axis]).abs() < self.half[axis] + half[axis])
    }

    /// Beside `point`, with its nearest part about `gap` away.
    fn beside(point: Point, half: Point, gap: f64, angle: f64) -> Self {
        let direction = [angle.cos(), angle.sin()];
        let touch = [0, 1].map(|axis| point[axis] + gap * direction[axis]);
        let longest = direction[0].abs().max(direction[1].abs());
        let centre = [0, 1].map(|axis| touch[axis] + half[axis] * direction[axis] / longest);
        Self { centre, half, leader: (gap > GAPS[0]).then_some(touch) }
    }
}

/// What is on the picture so far.
pub struct Layout {
    size: Point,
    marks: Vec<Point>,
    labels: Vec<Label>,
    /// Points of the curve and of the lines to labels, a pixel apart, by rising first coordinate.
    ink: Vec<Point>,
}

impl Layout {
    pub fn new(size: Point, marks: Vec<Point>, strokes: &[Stroke]) -> Self {
        let mut layout = Self { size, marks, labels: Vec::new(), ink: Vec::new() };
        layout.add_ink(strokes.iter().flat_map(|stroke| stroke.windows(2)).flat_map(|ends| dots(ends[0], ends[1])));
        layout
    }

    /// Keeps labels off a text of this `size`.
    pub fn reserve(&mut self, centre: Point, size: Point) {
        self.labels.push(Label { centre, half: size.map(|side| side / 2.0), leader: None });
    }

    fn add_ink(&mut self, points: impl Iterator<Item = Point>) {
        self.ink.extend(points);
        self.ink.arrange_by(|a, b| a[0].total_cmp(&b[0]));
    }

    /// The best free place for a label of this `size`; `None` if the picture is full.
    pub fn place(&mut self, point: Point, size: Point) -> Option<Label> {
        let mut best: Option<(f64, Label)> = None;
        for gap in GAPS {
            if best.is_some_and(|(cost, _)| cost <= gap) {
                break;
            }
            // From the upper right on, where a reader looks first.
            for angle in (2..DIRECTIONS + 2).map(|k| TAU * f64::from(k) / f64::from(DIRECTIONS)) {
                let label = Label::beside(point, size.map(|side| side / 2.0), gap, angle);
                if let Some(cost) = self.cost(point, &label).map(|cost| cost + gap)
                    && best.is_none_or(|(least, _)| cost < least)
                {
                    best = Some((cost, label));
                }
            }
        }
        let label = best?.1;
        self.labels.push(label);
        self.add_ink(label.leader.into_iter().flat_map(|end| dots(point, end)));
        Some(label)
    }

    /// `None` where the label must not be.
    fn cost(&self, point: Point, label: &Label) -> Option<f64> {
        let fits = (0..2)
            .all(|axis| (label.centre[axis] - self.size[axis] / 2.0).abs() + label.half[axis] < self.size[axis] / 2.0);
        let covers_mark = self.marks.iter().any(|&mark| label.overlaps(mark, [MARK_RADIUS; 2]));
        if !fits || covers_mark || self.labels.iter().any(|other| label.overlaps(other.centre, other.half)) {
            return None;
        }
        let start = self.ink.partition_point(|dot| dot[0] < label.centre[0] - label.half[0] - 1.0);
        let column = self.ink[start..].iter().take_while(|dot| dot[0] < label.centre[0] + label.half[0] + 1.0);
        let covered = column.filter(|&&dot| label.overlaps(dot, [1.0; 2])).count();
        let leader = label.leader.into_iter().flat_map(|end| dots(point, end));
        let struck = leader.filter(|&dot| self.labels.iter().any(|other| other.overlaps(dot, [0.0; 2]))).count();
        // Without a line, a label is read as that of the nearest point.
        let is_misread = |&mark: &Point| distance(mark, label.centre) < distance(point, label.centre) - 1.0;
        let misleads = label.leader.is_none() && self.marks.iter().any(is_misread);
        (!misleads).then_some(COVER_COST * (covered + struck) as f64)
    }
}

pub fn dots(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let count = distance(from, to).ceil();
    (0..count as u32).map(move |k| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(k) / count))
}
