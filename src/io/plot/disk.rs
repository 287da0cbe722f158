//! The real projective plane as a disk, whose rim is the line at infinity with opposite points identified.

use super::canvas::{Canvas, Mark, Pen};
use super::section::RealCurve;
use super::trace::{distance, trace};
use super::window::Window;
use crate::algebra::{Exponents, Multivariate, Number, Polynomial, Variables};
use crate::variety::problem::Problem;
use crate::{Limits, Result};

/// For a homogeneous problem. The point `(u, v)` of the disk is `(2u : 2v : 1 - u^2 - v^2)`.
pub fn disk_plot(problem: &Problem, caption: &str, window: Option<Window>, limits: &Limits) -> Result<String> {
    let (f, window) = (problem.first(), window.map_or_else(|| Window::new([-1.15, 1.15], [-1.15, 1.15]), Ok)?);
    let mut marks = Vec::new();
    for (point, mark) in super::singular_points(problem, limits)? {
        let scale = point[0].hypot(point[1]).hypot(point[2]) + point[2];
        let sides: &[f64] = if point[2] == 0.0 { &[1.0, -1.0] } else { &[1.0] };
        marks.extend(
            sides.iter().map(|side| Mark { place: [0, 1].map(|axis| side * point[axis] / scale), ..mark.clone() }),
        );
    }
    marks.retain(|mark| window.contains(mark.place));
    let [double, square] = [(1, 2), (2, 1)]
        .map(|(power, factor)| move |axis| Multivariate::term(Exponents::power(axis, power), &Number::integer(factor)));
    let images = [double(0), double(1), Multivariate::one().minus(&square(0)).minus(&square(1))];
    let in_disk =
        Polynomial::of_numbers(f.field(), Variables::Default(2), &f.to_numbers()?.substituted(&images, limits)?);
    let strokes = trace(&RealCurve::new(&in_disk, limits)?, &window, &[])?;
    let (centre, rim) = (window.pixel([0.0, 0.0]), window.pixel([1.0, 1.0]));
    let radii = [0, 1].map(|axis| rim[axis] - centre[axis]);
    let mut canvas = Canvas::disk(window, centre, radii);
    canvas.draw(&strokes, Pen::Solid);
    canvas.cover_outside(centre, radii);
    let inside = Vec::from_iter(
        strokes.into_iter().filter(|stroke| stroke.iter().any(|&pixel| distance(pixel, centre) <= radii[0])),
    );
    let mut notes =
        vec![format!("The rim is the line {} = 0, on which opposite points are one.", f.variables().name(2))];
    notes.extend(canvas.marks(&marks, &inside, limits)?);
    Ok(canvas.finish("The real projective curve", caption, &notes))
}
