//! Follows a curve through a fine grid. All real roots are isolated on each line, so branches that touch are not lost.

use std::collections::BTreeMap;

use super::roots::from_float;
use super::section::RealCurve;
use super::window::{Point, Window};
use crate::Result;
use crate::algebra::Rat;
use crate::sorting::Arrange;

/// The side of a cell, in pixels: about the width of the pen, which hides how arcs are joined within one.
const CELL: f64 = 2.0;
/// The grid starts this share of a cell outside the window, so that its lines miss points with simple coordinates.
const OFFSETS: [f64; 2] = [0.381_966, 0.723_607];
/// In pixels: how far a stroke may stray when points are left out.
const TOLERANCE: f64 = 0.08;

/// In pixels. One that has a single point is an oval too small to see.
pub type Stroke = Vec<Point>;

/// The lines across one axis, at `start + k * step` for `k` up to `cells`.
struct Ruling {
    start: Rat,
    step: Rat,
    cells: i64,
}

impl Ruling {
    fn new(window: &Window, axis: usize) -> Result<Self> {
        let step = window.side(axis) * CELL / window.size()[axis];
        // Short numbers keep the polynomials on the lines small.
        let grain = (step.log2().floor() - 10.0).exp2();
        let rounded = |value: f64| from_float((value / grain).ceil() * grain);
        let start = window.ranges[axis][0] - OFFSETS[axis] * step;
        Ok(Self { start: rounded(start)?, step: rounded(step)?, cells: (window.size()[axis] / CELL).ceil() as i64 + 1 })
    }

    fn line(&self, index: i64) -> Rat {
        &self.start + self.step.times(index)
    }

    fn cell_of(&self, value: &Rat) -> i64 {
        Rat::to_float(&((value - &self.start) / &self.step)).floor() as i64
    }
}

/// Strokes through all points at which the curve meets the grid, and those points.
pub fn fine_trace(curve: &RealCurve, window: &Window) -> Result<(Vec<Stroke>, Vec<Point>)> {
    let rulings = [Ruling::new(window, 0)?, Ruling::new(window, 1)?];
    let (mut points, mut cells) = (Vec::new(), BTreeMap::<[i64; 2], Vec<usize>>::new());
    for axis in 0..2 {
        let (own, other) = (&rulings[axis], &rulings[1 - axis]);
        let (end, bits) = (other.line(other.cells), 24 - other.step.log2());
        for index in 0..=own.cells {
            let value = own.line(index);
            for root in curve.section(axis, &value)?.between(&other.start, &end, bits, curve.limits)? {
                let row = other.cell_of(&root);
                for column in [index - 1, index] {
                    if (0..own.cells).contains(&column) && (0..other.cells).contains(&row) {
                        cells.entry(ordered(axis, column, row)).or_default().push(points.len());
                    }
                }
                points.push(window.pixel(ordered(axis, Rat::to_float(&value), Rat::to_float(&root))));
            }
        }
    }
    Ok((chains(&points, links(&points, cells)), points))
}

/// Each of the `turns` that no stroke passes becomes a dot.
pub fn trace(curve: &RealCurve, window: &Window, turns: &[Point]) -> Result<Vec<Stroke>> {
    let (strokes, mut points) = fine_trace(curve, window)?;
    let mut strokes = Vec::from_iter(strokes.iter().map(|stroke| simplified(stroke)));
    for pixel in turns.iter().filter(|&&turn| window.contains(turn)).map(|&turn| window.pixel(turn)) {
        if points.iter().all(|&point| distance(point, pixel) > 2.0 * CELL) {
            strokes.push(vec![pixel]);
            points.push(pixel);
        }
    }
    Ok(strokes)
}

fn ordered<T>(axis: usize, own: T, other: T) -> [T; 2] {
    if axis == 0 { [own, other] } else { [other, own] }
}

pub fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The neighbours of each point. Within a cell each is joined to the opposite one, as at a crossing.
fn links(points: &[Point], cells: BTreeMap<[i64; 2], Vec<usize>>) -> Vec<Vec<usize>> {
    let mut links = vec![Vec::new(); points.len()];
    for mut around in cells.into_values() {
        let mean = [0, 1].map(|axis| around.iter().map(|&k| points[k][axis]).sum::<f64>() / around.len() as f64);
        let angle = |k: usize| (points[k][1] - mean[1]).atan2(points[k][0] - mean[0]);
        around.arrange_by(|&a, &b| angle(a).total_cmp(&angle(b)));
        let (first, second) = around.split_at(around.len() / 2);
        for (&a, &b) in first.iter().cycle().zip(second) {
            links[a].push(b);
            links[b].push(a);
        }
    }
    links
}

/// Walks along all links, first from the loose ends.
fn chains(points: &[Point], mut links: Vec<Vec<usize>>) -> Vec<Stroke> {
    let ends: Vec<usize> = (0..points.len()).filter(|&k| links[k].len() % 2 == 1).collect();
    let mut strokes = Vec::new();
    for mut current in ends.into_iter().chain(0..points.len()) {
        let mut stroke = vec![points[current]];
        while let Some(next) = links[current].pop() {
            let back = links[next].iter().position(|&k| k == current).expect("links run both ways");
            links[next].swap_remove(back);
            stroke.push(points[next]);
            current = next;
        }
        if stroke.len() > 1 {
            strokes.push(stroke);
        }
    }
    strokes
}

/// By the method of Douglas and Peucker.
pub fn simplified(stroke: &[Point]) -> Stroke {
    let (mut kept, mut pending) = (vec![stroke[0]], vec![(0, stroke.len() - 1)]);
    while let Some((first, last)) = pending.pop() {
        let deviations = (first + 1..last).map(|k| (k, distance_to_segment(stroke[k], stroke[first], stroke[last])));
        match deviations.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((k, deviation)) if deviation > TOLERANCE => pending.extend([(k, last), (first, k)]),
            _ => kept.push(stroke[last]),
        }
    }
    kept
}

fn distance_to_segment(point: Point, from: Point, to: Point) -> f64 {
    let (along, offset) = ([to[0] - from[0], to[1] - from[1]], [point[0] - from[0], point[1] - from[1]]);
    let share = (along[0] * offset[0] + along[1] * offset[1]) / distance(from, to).powi(2).max(f64::MIN_POSITIVE);
    distance(offset, along.map(|part| part * share.clamp(0.0, 1.0)))
}
