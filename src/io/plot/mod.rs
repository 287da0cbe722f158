//! Pictures of real plane curves.

mod canvas;
mod labels;
mod regions;
mod roots;
mod section;
mod shape;
mod trace;
mod window;

pub use regions::Regions;
pub use window::Window;

use crate::algebra::Polynomial;
use crate::variety::points::{PointSearch, points_of_quotient};
use crate::{Error, Limits, Result};
use canvas::{Canvas, Mark};
use section::RealCurve;
use shape::Outline;
use trace::trace;
use window::Point;

/// The real plane curve `f = 0` as an SVG document, with each real singular point marked and labelled by its type.
///
/// Without a `window` it shows those points and the shape around them. The curve must be reduced.
///
/// ```
/// let svg = germkit::plot(&"y^2 - x^3 + x^2".parse()?, None, &germkit::Limits::new())?;
/// assert!(svg.contains(r#"class="isolated""#) && svg.contains(">A[1]</text>"));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn plot(f: &Polynomial, window: Option<Window>, limits: &Limits) -> Result<String> {
    captioned_plot(f, None, &f.to_string(), window, None, limits)
}

/// The `caption` is the polynomial, or an equation. No point is marked where the `denominator` vanishes.
pub(crate) fn captioned_plot(
    f: &Polynomial,
    denominator: Option<&Polynomial>,
    caption: &str,
    window: Option<Window>,
    regions: Option<Regions>,
    limits: &Limits,
) -> Result<String> {
    if f.variable_count() != 2 {
        return Err(Error::invalid(format_args!("a picture needs a curve in 2 variables, not {}", f.variable_count())));
    }
    let curve = RealCurve::new(f, limits)?;
    let marks = marks(f, denominator, limits)?;
    let places: Vec<Point> = marks.iter().map(|mark| mark.place).collect();
    let (mut shape, mut notes) = (None, Vec::new());
    let window = match window {
        Some(window) => window,
        None => {
            let (window, is_whole) = shape.insert(Outline::of(&curve, &places)?).window(&curve, &places)?;
            notes.extend((!is_whole).then(|| "The curve turns again far outside this window.".to_string()));
            window
        }
    };
    let turns = shape.as_ref().map_or(&[][..], |shape| &shape.turns);
    let strokes = trace(&curve, &window, turns)?;
    let (shown, hidden): (Vec<Mark>, Vec<Mark>) = marks.into_iter().partition(|mark| window.contains(mark.place));
    if !hidden.is_empty() {
        notes.push(format!("Real singular points outside this window: {}.", hidden.len()));
    }
    let mut canvas = Canvas::new(window, &f.variable_names());
    if strokes.is_empty() && shown.is_empty() {
        let has_point = !hidden.is_empty() || shape.map_or_else(|| Outline::of(&curve, &[]), Ok)?.has_arc(&curve)?;
        canvas.announce(if has_point { "No part of the curve shows here." } else { "The curve has no real point." });
    }
    canvas.curve(&strokes);
    if let Some(regions) = regions {
        regions.counts(&window, &strokes)?.into_iter().for_each(|(pixel, count)| canvas.count(pixel, count));
        notes.push(format!("In each region: the number of {}.", regions.what));
    }
    notes.extend(canvas.marks(&shown, &strokes, limits)?);
    Ok(canvas.finish(caption, &notes))
}

fn marks(f: &Polynomial, denominator: Option<&Polynomial>, limits: &Limits) -> Result<Vec<Mark>> {
    let mut marks = Vec::new();
    if f.degree() == 0 && !f.is_zero() {
        return Ok(marks);
    }
    for set in points_of_quotient(f, denominator, &PointSearch::new(), limits)?.points() {
        let label = set.complex_type().map_or_else(|| format!("μ={}", set.milnor_number()), String::from);
        for point in set.real() {
            let place = [0, 1].map(|axis| roots::to_float(&point.approximate_coordinates()[axis]));
            marks.push(Mark { place, label: label.clone(), is_isolated: point.real_branches() == Some(0) });
        }
    }
    Ok(marks)
}
