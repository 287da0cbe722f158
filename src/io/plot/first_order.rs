//! The part of a Maxwell set on which the lowest minimum jumps.

use super::bifurcation::Sample;
use super::roots::from_float;
use super::section::RealCurve;
use super::trace::{Stroke, distance, fine_trace, simplified};
use super::window::{Point, Window};
use crate::Result;
use crate::algebra::Rat;

/// The real critical points of the member at a place.
pub type Sampler<'a> = &'a dyn Fn([Rat; 2]) -> Result<Vec<Sample>>;

/// In pixels: how far from the curve its two sides are sampled.
const OFFSET: f64 = 0.002;
/// Values that agree in this share are equal by a symmetry.
const TIE: f64 = 1e-12;
/// One of so many points of the curve is examined, and all of them where the verdict changes.
const STRIDE: usize = 6;

pub fn first_order_lines(maxwell: &RealCurve, window: &Window, sampler: Sampler) -> Result<Vec<Stroke>> {
    let mut lines = Vec::new();
    for stroke in fine_trace(maxwell, window)?.0 {
        let last = stroke.len() - 1;
        let jumps =
            |k: usize| jumps_across(stroke[k], [stroke[k.saturating_sub(1)], stroke[last.min(k + 1)]], window, sampler);
        let mut verdicts = vec![jumps(0)?];
        while verdicts.len() <= last {
            let (before, next) = (verdicts[verdicts.len() - 1], last.min(verdicts.len() + STRIDE - 1));
            let after = jumps(next)?;
            for k in verdicts.len()..next {
                verdicts.push(if before == after { after } else { jumps(k)? });
            }
            verdicts.push(after);
        }
        let judged = Vec::from_iter(stroke.iter().copied().zip(verdicts));
        let runs = judged.chunk_by(|a, b| a.1 == b.1).filter(|run| run[0].1 && run.len() > 1);
        lines.extend(runs.map(|run| simplified(&Vec::from_iter(run.iter().map(|point| point.0)))));
    }
    Ok(lines)
}

/// Whether a lowest minimum on one side of the `pixel` is not among the lowest on the other. The curve runs `along` there.
fn jumps_across(pixel: Point, along: [Point; 2], window: &Window, sampler: Sampler) -> Result<bool> {
    let length = distance(along[0], along[1]).max(f64::MIN_POSITIVE);
    let normal = [along[1][1] - along[0][1], along[0][0] - along[1][0]].map(|part| part / length);
    let minima = |side: f64| {
        let [a, b] = window.place([0, 1].map(|axis| pixel[axis] + side * OFFSET * normal[axis])).map(from_float);
        Ok(Vec::from_iter(sampler([a?, b?])?.into_iter().filter(|sample| sample.is_stable)))
    };
    let [left, right]: [Result<Vec<Sample>>; 2] = [1.0, -1.0].map(minima);
    let (left, right) = (left?, right?);
    let Some(lowest) = left.iter().min_by(|a, b| a.value.total_cmp(&b.value)) else { return Ok(false) };
    let gap =
        |other: &Sample| other.coordinates.iter().zip(&lowest.coordinates).map(|(a, b)| (a - b).abs()).sum::<f64>();
    let Some(continued) = right.iter().min_by(|a, b| gap(a).total_cmp(&gap(b))) else { return Ok(false) };
    Ok(left.len() == right.len() && right.iter().any(|other| continued.value - other.value > TIE * other.value.abs()))
}
