//! Pictures of real plane curves.
//!
//! All real roots are isolated on the lines of a grid of 2 pixels, so branches that touch are kept, and an isolated
//! point gets no stroke. The two discriminants give the points with a vertical or horizontal tangent. Those and the
//! singular points fix the window. The exact shape of the curve tells what the grid is too coarse for.

mod bifurcation;
mod canvas;
mod disk;
mod first_order;
mod labels;
mod missed;
mod regions;
mod roots;
mod section;
mod shape;
mod trace;
mod window;

pub use bifurcation::{Bifurcations, Sample};
pub use canvas::Mark;
pub use disk::disk_plot;
pub use regions::Regions;
pub use window::{Point, Window};

use crate::algebra::Polynomial;
use crate::variety::census::{Census, Wanted};
use crate::variety::entry::Effort;
use crate::variety::problem::{Problem, Space};
use crate::{Error, Limits, Result};
use canvas::{Canvas, Pen};
use first_order::{Sampler, first_order_lines};
use missed::Missed;
use section::RealCurve;
use shape::Outline;
use trace::trace;

/// The real plane curve `f = 0` as an SVG document, with each real singular point marked and labelled by its type.
///
/// Without a `window` it shows those points and the shape around them. Repeated factors count once.
///
/// ```
/// let svg = germkit::plot(&"y^2 - x^3 + x^2".parse()?, None, &germkit::Limits::new())?;
/// assert!(svg.contains(r#"class="isolated""#) && svg.contains(">A[1]</text>"));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn plot(f: &Polynomial, window: Option<Window>, limits: &Limits) -> Result<String> {
    let f = &crate::germ::curve::reduced(f, limits)?;
    let marks = singular_marks(&Problem::of_equations(vec![f.clone()], Space::Affine), limits)?;
    Figure { window, ..Figure::new(f, marks) }.svg(limits)
}

/// A plane curve, with all that is drawn on it.
pub struct Figure<'a> {
    pub curve: &'a Polynomial,
    pub marks: Vec<Mark>,
    pub caption: String,
    pub window: Option<Window>,
    pub regions: Option<Regions<'a>>,
    /// A second curve, which is drawn where the lowest of the sampled minima jumps across it.
    pub maxwell: Option<(&'a Polynomial, Sampler<'a>)>,
    pub notes: Vec<String>,
    /// Whether the curve is made of walls, and the marks are corners.
    pub is_phase_diagram: bool,
}

impl<'a> Figure<'a> {
    pub fn new(curve: &'a Polynomial, marks: Vec<Mark>) -> Self {
        let caption = format!("{curve} = 0");
        Self {
            curve,
            marks,
            caption,
            window: None,
            regions: None,
            maxwell: None,
            notes: Vec::new(),
            is_phase_diagram: false,
        }
    }

    pub fn svg(self, limits: &Limits) -> Result<String> {
        let (curve, mut notes) = (RealCurve::new(self.curve, limits)?, self.notes);
        let places: Vec<Point> = self.marks.iter().map(|mark| mark.place).collect();
        let mut shape = None;
        let window = match self.window {
            Some(window) if self.is_phase_diagram => window.stretched(),
            Some(window) => window,
            None => {
                let (window, is_whole) =
                    shape.insert(Outline::of(&curve, &places)?).window(&curve, &places, self.is_phase_diagram)?;
                if !is_whole {
                    notes.push("The curve turns again far outside this window.".into());
                }
                window
            }
        };
        let mut strokes = trace(&curve, &window, shape.as_ref().map_or(&[], |shape| &shape.turns))?;
        let (shown, hidden): (Vec<Mark>, Vec<Mark>) =
            self.marks.into_iter().partition(|mark| window.contains(mark.place));
        if !hidden.is_empty() {
            let what = if self.is_phase_diagram { "corners" } else { "singular points" };
            notes.push(format!("Real {what} outside this window: {}.", hidden.len()));
        }
        let mut canvas = Canvas::new(window, &self.curve.variable_names());
        if strokes.is_empty() && shown.is_empty() && !self.is_phase_diagram {
            let has_point =
                !hidden.is_empty() || shape.map_or_else(|| Outline::of(&curve, &[]), Ok)?.has_arc(&curve)?;
            canvas.announce(if has_point {
                "No part of the curve shows here."
            } else {
                "The curve has no real point."
            });
        }
        canvas.draw(&strokes, Pen::Solid);
        let mut lines = Vec::new();
        if let Some((maxwell, sampler)) = self.maxwell {
            lines = first_order_lines(&RealCurve::new(maxwell, limits)?, &window, sampler)?;
            canvas.draw(&lines, Pen::FirstOrder);
            notes.push(
                if lines.is_empty() {
                    "The lowest minimum jumps on no other line here."
                } else {
                    "Orange: the lowest minimum jumps."
                }
                .into(),
            );
        }
        let counts = self
            .regions
            .as_ref()
            .map(|regions| regions.counts(&window, &strokes, &lines))
            .transpose()?
            .unwrap_or_default();
        counts.iter().for_each(|&(pixel, count)| canvas.count(pixel, count));
        notes.extend(self.regions.as_ref().map(|regions| format!("In each region: the number of {}.", regions.what)));
        let numbered = Vec::from_iter(counts.iter().map(|count| window.place(count.0)));
        if let Some(missed) = Missed::of(self.curve, &window, &numbered, self.regions.as_ref(), limits)? {
            canvas.draw(&missed.rings(), Pen::Dashed);
            notes.extend(missed.notes);
        }
        strokes.extend(lines);
        notes.extend(canvas.marks(&shown, &strokes, limits)?);
        Ok(canvas.finish(
            if self.is_phase_diagram { "The phase diagram of" } else { "The real curve" },
            &self.caption,
            &notes,
        ))
    }
}

/// The real singular points of a plane curve. A projective one has them in homogeneous coordinates.
fn singular_points(problem: &Problem, limits: &Limits) -> Result<Vec<(Vec<f64>, Mark)>> {
    let (f, needed) = (problem.first(), 2 + usize::from(problem.space == Space::Projective));
    if f.variable_count() != needed {
        return Err(Error::invalid(format_args!(
            "a picture needs a curve in {needed} variables, not {}",
            f.variable_count()
        )));
    }
    RealCurve::check(f, limits)?;
    if f.degree() == 0 && !f.is_zero() {
        return Ok(Vec::new());
    }
    let mut points = Vec::new();
    for entry in Census::take(problem, Wanted::default(), Effort::exact(limits))?.into_proved().entries {
        let label = entry
            .facts
            .complex_type
            .map_or_else(|| format!("μ={}", entry.facts.milnor_number.unwrap_or(0)), |name| name.to_string());
        for real in entry.facts.real {
            let mut coordinates = Vec::from_iter(real.coordinates.iter().map(|value| value.to_float()));
            coordinates.insert(entry.set.stratum, 1.0);
            let mark = Mark::new([coordinates[0], coordinates[1]], label.clone());
            points.push((coordinates, Mark { is_isolated: real.real_branches == Some(0), ..mark }));
        }
    }
    Ok(points)
}

/// For an affine curve. No point is marked where its denominator vanishes.
pub fn singular_marks(problem: &Problem, limits: &Limits) -> Result<Vec<Mark>> {
    Ok(singular_points(problem, limits)?.into_iter().map(|point| point.1).collect())
}
