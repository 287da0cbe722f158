//! Writes a number in each region that a curve leaves in the window.

use std::collections::VecDeque;

use super::labels::dots;
use super::roots::from_float;
use super::trace::{Stroke, distance};
use super::window::{Point, Window};
use crate::Result;
use crate::algebra::Rat;

/// In pixels.
const CELL: f64 = 2.0;
/// In cells: a region has no room for a number unless some cell is so far from its border.
const LEAST_DEPTH: usize = 3;

/// In pixels, between a number and a line that is no border.
const CLEARANCE: f64 = 11.0;

pub struct Regions<'a> {
    /// What is counted, in the plural.
    pub what: &'a str,
    pub count: &'a dyn Fn([Rat; 2]) -> Result<usize>,
}

impl Regions<'_> {
    /// The deepest pixel of each region, with the exact count there. It keeps clear of other `lines`, which cut nothing.
    pub fn counts(&self, window: &Window, strokes: &[Stroke], lines: &[Stroke]) -> Result<Vec<(Point, usize)>> {
        let [width, height] = window.size().map(|side| (side / CELL) as usize + 1);
        let neighbours = |cell: usize| [cell - 1, cell + 1, cell - width, cell + width];
        let is_inner =
            |cell: usize| (1..width - 1).contains(&(cell % width)) && (1..height - 1).contains(&(cell / width));
        let ink = strokes.iter().flat_map(|stroke| stroke.windows(2)).flat_map(|ends| dots(ends[0], ends[1]));
        let ink = ink.filter(|dot| (0..2).all(|axis| (0.0..window.size()[axis]).contains(&dot[axis])));
        let border = ink.map(|[x, y]| (y / CELL) as usize * width + (x / CELL) as usize);
        let mut queue = VecDeque::from_iter(border.chain((0..width * height).filter(|&cell| !is_inner(cell))));
        let (mut depths, mut by_depth) = (vec![None; width * height], Vec::new());
        queue.iter().for_each(|&cell| depths[cell] = Some(0));
        while let Some(cell) = queue.pop_front() {
            for next in [cell.wrapping_sub(1), cell + 1, cell.wrapping_sub(width), cell + width] {
                if depths.get(next) == Some(&None) {
                    depths[next] = depths[cell].map(|depth| depth + 1);
                    queue.push_back(next);
                    by_depth.push(next);
                }
            }
        }
        let avoided =
            Vec::from_iter(lines.iter().flat_map(|line| line.windows(2)).flat_map(|ends| dots(ends[0], ends[1])));
        let mut counts = Vec::new();
        for &deepest in by_depth.iter().rev() {
            let pixel = [deepest % width, deepest / width].map(|index| (index as f64 + 0.5) * CELL);
            if depths[deepest] < Some(LEAST_DEPTH) || avoided.iter().any(|&dot| distance(dot, pixel) < CLEARANCE) {
                continue;
            }
            let mut pending = vec![deepest];
            while let Some(cell) = pending.pop() {
                pending.extend(neighbours(cell).into_iter().filter(|&next| depths[next].take() > Some(0)));
            }
            let [x, y] = window.place(pixel).map(from_float);
            counts.push((pixel, (self.count)([x?, y?])?));
        }
        Ok(counts)
    }
}
