//! The bifurcation diagram of a family with one parameter.

use std::f64::consts::PI;

use super::canvas::{Canvas, Mark, Pen};
use super::roots::from_float;
use super::trace::{Stroke, simplified};
use super::window::{Point, Window};
use crate::algebra::Rat;
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// Members across the whole window, and at least between two cuts.
const COLUMNS: f64 = 160.0;
const LEAST_COLUMNS: f64 = 24.0;

/// A real point of one member, rounded.
pub struct Sample {
    pub coordinates: Vec<f64>,
    pub value: f64,
    pub is_stable: bool,
}

pub struct Bifurcations<'a> {
    /// Of the parameter, and of the variable that is shown.
    pub names: [String; 2],
    pub caption: &'a str,
    pub is_angle: bool,
    /// Between these values of the parameter the real points stay alike.
    pub cuts: Vec<f64>,
    /// Where the lowest minimum jumps.
    pub jumps: Vec<f64>,
    pub marks: Vec<Mark>,
    pub samples: &'a dyn Fn(Rat) -> Result<Vec<Sample>>,
    pub notes: Vec<String>,
}

/// The parameter, and the heights of the unstable and of the stable points there, rising.
type Column = (f64, [Vec<f64>; 2]);

impl Bifurcations<'_> {
    pub fn svg(mut self, window: Option<Window>, limits: &Limits) -> Result<String> {
        let across =
            window.map_or_else(|| around(self.cuts.iter().chain(&self.jumps).copied(), 0.6), |window| window.ranges[0]);
        let mut ends =
            Vec::from_iter(self.cuts.iter().copied().filter(|cut| (across[0]..across[1]).contains(cut)).chain(across));
        ends.arrange_by(f64::total_cmp);
        ends.dedup();
        let parts = ends
            .windows(2)
            .map(|ends| self.columns(ends[0], ends[1], across[1] - across[0]))
            .collect::<Result<Vec<_>>>()?;
        let window = window.map_or_else(|| Window::new(across, self.heights(&parts)), Ok)?.stretched();
        let mut canvas = Canvas::new(window, &self.names);
        let [unstable, stable] =
            [0, 1].map(|kind| Vec::from_iter(parts.iter().flat_map(|columns| self.strokes(columns, kind, &window))));
        let jumps = Vec::from_iter(
            self.jumps.iter().map(|&value| window.ranges[1].map(|height| window.pixel([value, height])).to_vec()),
        );
        canvas.draw(&jumps, Pen::FirstOrder);
        canvas.draw(&unstable, Pen::Dashed);
        canvas.draw(&stable, Pen::Solid);
        if !jumps.is_empty() {
            self.notes.push("Orange: the lowest minimum jumps.".into());
        }
        self.marks.retain(|mark| window.contains(mark.place));
        self.marks.dedup_by(|a, b| a.place == b.place);
        self.notes.extend(canvas.marks(&self.marks, &[unstable, stable, jumps].concat(), limits)?);
        Ok(canvas.finish("The bifurcation diagram of", self.caption, &self.notes))
    }

    /// They crowd towards both ends, where a branch may turn like a square root.
    fn columns(&self, from: f64, to: f64, width: f64) -> Result<Vec<Column>> {
        let count = (COLUMNS * (to - from) / width).max(LEAST_COLUMNS).ceil();
        let column = |k: u32| {
            let turn = (f64::from(k) / count).clamp(1e-4, 1.0 - 1e-4);
            // Short numbers keep the members small.
            let grain = ((to - from) * turn.min(1.0 - turn).powi(2) / 64.0).log2().floor().exp2();
            let value = ((from + (to - from) * (1.0 - (PI * turn).cos()) / 2.0) / grain).round() * grain;
            let mut heights = [Vec::new(), Vec::new()];
            for sample in (self.samples)(from_float(value)?)? {
                heights[usize::from(sample.is_stable)].push(sample.coordinates[0]);
            }
            heights.iter_mut().for_each(|heights| heights.arrange_by(f64::total_cmp));
            Ok((value, heights))
        };
        (0..=count as u32).map(column).collect()
    }

    /// A range that holds the marks, and the branches away from the cuts, where they may run off.
    fn heights(&self, parts: &[Vec<Column>]) -> [f64; 2] {
        if self.is_angle {
            return [-1.1 * PI, 1.1 * PI];
        }
        let inner = parts.iter().flat_map(|columns| &columns[columns.len() / 4..=3 * columns.len() / 4]);
        around(inner.flat_map(|column| column.1.concat()).chain(self.marks.iter().map(|mark| mark.place[1])), 0.2)
    }

    /// Joins the points of one `kind` in the order of their heights. That draws branches rightly even where they cross.
    fn strokes(&self, columns: &[Column], kind: usize, window: &Window) -> Vec<Stroke> {
        let continues = |a: &Column, b: &Column| {
            let wraps = self.is_angle && a.1[kind].iter().zip(&b.1[kind]).any(|(a, b)| (a - b).abs() > PI / 4.0);
            a.1[kind].len() == b.1[kind].len() && !wraps
        };
        let [least, greatest] = window.ranges[1];
        let pixel = |value: f64, height: f64| -> Point {
            window.pixel([value, height.clamp(11.0 * least - 10.0 * greatest, 11.0 * greatest - 10.0 * least)])
        };
        let mut strokes = Vec::new();
        for run in columns.chunk_by(continues).filter(|run| run.len() > 1) {
            let stroke = |index: usize| {
                simplified(&Vec::from_iter(run.iter().map(|(value, heights)| pixel(*value, heights[kind][index]))))
            };
            strokes.extend((0..run[0].1[kind].len()).map(stroke));
        }
        strokes
    }
}

/// A range around some `values`, with this share of their spread to spare on each side.
fn around(values: impl Iterator<Item = f64>, margin: f64) -> [f64; 2] {
    let ends = values.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
    let [least, greatest] = ends.unwrap_or_default();
    let is_point = greatest - least <= 1e-9 * least.abs();
    let spare = if !is_point {
        margin * (greatest - least)
    } else if least == 0.0 {
        1.0
    } else {
        0.9 * least.abs()
    };
    [least - spare, greatest + spare]
}
