//! The points at which a curve turns, and the window that holds them.

use super::roots::{Roots, from_float};
use super::section::RealCurve;
use super::window::{Point, Viewport, Window};
use crate::Result;
use crate::algebra::Rat;
use crate::algebra::discriminant::discriminant;
use crate::sorting::Arrange;

/// Two lines pass a critical one this many binary orders closer than its neighbours are.
const APPROACH: [i64; 2] = [24, 48];
/// In bits, for coordinates.
const ACCURACY: i64 = 100;
/// What lies this many times further out than all before it would squeeze the rest into a dot.
const FAR: f64 = 12.0;

pub struct Outline {
    /// The smooth points with a vertical or a horizontal tangent. Every oval has some.
    pub turns: Vec<Point>,
    /// For each axis, values on it: each arc that crosses the axis's lines can be moved along to one of these.
    samples: [Vec<Rat>; 2],
}

impl Outline {
    pub fn of(curve: &RealCurve, singular: &[Point]) -> Result<Self> {
        let mut shape = Self { turns: Vec::new(), samples: [Vec::new(), Vec::new()] };
        for axis in (0..2).filter(|&axis| curve.exact.degree_in(1 - axis) > 0) {
            let f = if axis == 0 { curve.exact.clone() } else { curve.exact.swapped() };
            let vanishing = discriminant(&f, curve.polynomial.field().numbers(), curve.limits)?;
            let critical = Roots::of(&vanishing, curve.limits)?;
            shape.samples[axis] = critical.separators();
            let values = critical.all(ACCURACY + APPROACH[1], curve.limits)?;
            for (index, value) in values.iter().enumerate() {
                let neighbours = [index.checked_sub(1), Some(index + 1)].into_iter().flatten();
                let room = neighbours.filter_map(|k| Some((values.get(k)? - value).abs())).min();
                let room = room.filter(|room| !room.is_zero()).map_or(0, |room| room.log2());
                shape.add_turns(curve, axis, value, room, singular)?;
            }
        }
        Ok(shape)
    }

    /// At a turn, two neighbouring points of a line close up as it nears the critical one.
    fn add_turns(
        &mut self,
        curve: &RealCurve,
        axis: usize,
        critical: &Rat,
        room: i64,
        singular: &[Point],
    ) -> Result<()> {
        let grain = room - APPROACH[1] - 8;
        let critical = Rat::whole(critical.numerator().shifted((-grain).max(0)) / critical.denominator());
        let critical = critical.shifted(grain.min(0));
        let (across, resolution) = (Rat::to_float(&critical), f64::from(room as i32 - APPROACH[0] as i32).exp2());
        for side in [-1, 1] {
            let section = |approach: i64| -> Result<Vec<f64>> {
                let roots = curve.section(axis, &(&critical + Rat::integer(side).shifted(room - approach)))?;
                Ok(roots.all(ACCURACY, curve.limits)?.iter().map(Rat::to_float).collect())
            };
            let (far, near) = (section(APPROACH[0])?, section(APPROACH[1])?);
            for (far, near) in far.windows(2).zip(near.windows(2)) {
                let (gap, middle) = (far[1] - far[0], near[0].midpoint(near[1]));
                let escapes = near[0].abs().max(near[1].abs()) > 1.1 * far[0].abs().max(far[1].abs());
                if escapes || near[1] - near[0] > gap / 2.0 {
                    continue;
                }
                let doubt = gap + (far[0] - middle).abs() + 1e-12 * middle.abs();
                let is_there = |point: &Point| {
                    (point[axis] - across).abs() <= resolution + 1e-12 * across.abs()
                        && (point[1 - axis] - middle).abs() <= doubt
                };
                if !singular.iter().any(is_there) {
                    let across = if across.abs() < resolution { 0.0 } else { across };
                    let along = if middle.abs() < doubt { 0.0 } else { middle };
                    self.turns.push(if axis == 0 { [across, along] } else { [along, across] });
                }
            }
        }
        Ok(())
    }

    /// Whether the curve has a real point that is not isolated; exactly.
    pub fn has_arc(&self, curve: &RealCurve) -> Result<bool> {
        self.meets_any(curve, |samples| samples.iter().collect())
    }

    fn is_unbounded(&self, curve: &RealCurve) -> Result<bool> {
        self.meets_any(curve, |samples| samples.first().into_iter().chain(samples.last()).collect())
    }

    fn meets_any(&self, curve: &RealCurve, choose: impl Fn(&[Rat]) -> Vec<&Rat>) -> Result<bool> {
        for (axis, samples) in self.samples.iter().enumerate() {
            for sample in choose(samples) {
                if curve.meets(axis, sample)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// With whether it holds all turns. It holds all `singular` points.
    pub fn window(&self, curve: &RealCurve, singular: &[Point], free_scales: bool) -> Result<(Window, bool)> {
        let mut frame = Viewport::around(if singular.is_empty() { &self.turns } else { singular });
        let is_whole = grow(&mut frame, &self.turns);
        let is_unbounded = self.is_unbounded(curve)?;
        let margin = if !is_unbounded {
            1.2
        } else if frame.radius() == 0.0 {
            let crossings = star_crossings(curve, frame.centre())?;
            grow(&mut frame, &crossings);
            2.5
        } else {
            // The fewer points there are, the more of the shape lies in the branches that run off.
            1.25 + 2.5 / (singular.len() + self.turns.len()) as f64
        };
        Ok((frame.into_window(margin, free_scales)?, is_whole))
    }
}

/// Takes in the `points` from the nearest on, up to a wide gap. Says whether that was all of them.
fn grow(frame: &mut Viewport, points: &[Point]) -> bool {
    let centre = frame.centre();
    let distance = |point: &Point| (point[0] - centre[0]).hypot(point[1] - centre[1]);
    let mut points = points.to_vec();
    points.arrange_by(|a, b| distance(a).total_cmp(&distance(b)));
    points.into_iter().all(|point| {
        let is_near = frame.radius() == 0.0 || distance(&point) <= FAR * 2.0 * frame.radius();
        if is_near {
            frame.include(point);
        }
        is_near
    })
}

/// Where four lines through `centre` meet the curve elsewhere. They give the scale if nothing else does.
fn star_crossings(curve: &RealCurve, centre: Point) -> Result<Vec<Point>> {
    let (start, mut crossings) = ([from_float(centre[0])?, from_float(centre[1])?], Vec::new());
    // The centre is rounded, so a line may meet the curve just beside it.
    let least = if start.iter().all(|value| value.denominator().bit_length() < 20) { 0.0 } else { 1e-3 };
    for direction in [[1, 1], [1, -1], [1, 0], [0, 1]] {
        let distances = curve.along(&start, direction)?.all(ACCURACY, curve.limits)?;
        for t in distances.iter().map(Rat::to_float).filter(|t| t.abs() > least * centre[0].hypot(centre[1])) {
            crossings.push([0, 1].map(|axis| centre[axis] + t * f64::from(direction[axis])));
        }
    }
    Ok(crossings)
}
