//! The Newton diagram as a picture.

use std::collections::BTreeSet;

use super::svg::{INK, Point, Svg};
use crate::algebra::{Coefficient, EXACT, Plane, Polynomial, over_field};
use crate::germ::curve::{Detail, FaceRoots, Polygon, check_plane};
use crate::{Error, Limits, abridged};

const MARGIN: f64 = 52.0;
const LONGEST_SIDE: f64 = 560.0;
const LARGEST_CELL: f64 = 40.0;
const LEGEND_WIDTH: f64 = 170.0;
const CAPTION_CHARACTERS: usize = 60;
const BOUNDARY: &str = r##"stroke="#1d5fb4" stroke-width="3" stroke-linecap="round""##;
const DEGENERATE: &str = r##"stroke="#c62828" stroke-width="3.5" stroke-dasharray="9 5""##;

/// The Newton diagram of a polynomial in two variables as an SVG document: lattice, terms, boundary and degenerate faces.
pub fn newton_diagram_svg(f: &Polynomial, limits: &Limits) -> Result<String, Error> {
    check_plane(f)?;
    if f.is_zero() {
        f.check_passes_through_origin()?;
    }
    f.field().check_no_parameter("a Newton diagram")?;
    let terms = over_field!(f.field(), R => f.jet::<Plane, R>(EXACT)?.embedded(R::to_algebraic)).into_numerators();
    let polygon = Polygon::of(terms.iter().map(|term| term.0));
    let mut canvas = Diagram::new(&polygon, terms.iter().map(|term| term.0));
    canvas.shade_above(&polygon);
    canvas.lattice(&f.variable_names());
    for (edge, ends) in polygon.edges().zip(polygon.vertices.windows(2)) {
        let is_degenerate =
            !FaceRoots::of(&terms, edge, f.field().numbers(), Detail::Counts, limits)?.repeated.is_empty();
        let (class, style) = if is_degenerate { ("degenerate", DEGENERATE) } else { ("face", BOUNDARY) };
        canvas.svg.line(canvas.at(ends[0]), canvas.at(ends[1]), &format!(r#"class="{class}" {style}"#));
    }
    let (shown, hidden): (Vec<Plane>, Vec<Plane>) = terms.iter().map(|term| term.0).partition(|m| canvas.shows(*m));
    // Terms that fall on one pixel are drawn once.
    let pixels: BTreeSet<_> =
        shown.iter().map(|m| canvas.at(*m)).map(|place| place.map(|part| part.round() as u32)).collect();
    for pixel in pixels {
        canvas.svg.dot(pixel.map(f64::from), "term");
    }
    canvas.legend(hidden.len());
    Ok(canvas.finish(&f.to_string()))
}

struct Diagram {
    /// The largest exponents shown.
    extent: [u64; 2],
    /// Pixels for one step along each axis.
    cell: [f64; 2],
    svg: Svg,
}

impl Diagram {
    fn new(polygon: &Polygon, terms: impl Iterator<Item = Plane> + Clone) -> Self {
        let extent = [|m: Plane| m.0, |m: Plane| m.1].map(|exponent| {
            let corner = polygon.vertices.iter().copied().map(exponent).max().unwrap_or(0);
            // Terms far beyond the boundary would squeeze it into a corner.
            let near = terms.clone().map(exponent).filter(|&value| value <= 2 * corner + 4).max().unwrap_or(0);
            (near + 1 + near / 20).max(4)
        });
        let fitting = extent.map(|steps| (LONGEST_SIDE / steps as f64).min(LARGEST_CELL));
        let square = fitting[0].min(fitting[1]);
        Self { extent, cell: if square >= 14.0 { [square; 2] } else { fitting }, svg: Svg::default() }
    }

    fn shows(&self, monomial: Plane) -> bool {
        monomial.0 <= self.extent[0] && monomial.1 <= self.extent[1]
    }

    fn at(&self, monomial: Plane) -> Point {
        [
            MARGIN + 16.0 + monomial.0 as f64 * self.cell[0],
            MARGIN + 12.0 + (self.extent[1] - monomial.1) as f64 * self.cell[1],
        ]
    }

    fn shade_above(&mut self, polygon: &Polygon) {
        let ([right, top], factor) = (self.extent, polygon.common_factor().unwrap_or_default());
        let corners =
            polygon.vertices.iter().copied().chain([Plane(right, factor.1), Plane(right, top), Plane(factor.0, top)]);
        let points: Vec<String> =
            corners.map(|corner| self.at(corner)).map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        self.svg.element(format_args!(r##"<polygon points="{}" fill="#e8f0fb"/>"##, points.join(" ")));
    }

    fn lattice(&mut self, names: &[String]) {
        for (axis, name) in names.iter().enumerate() {
            let point = |along: u64, across: u64| if axis == 0 { Plane(along, across) } else { Plane(across, along) };
            let label_room = if axis == 0 { 9.0 * (self.extent[0].ilog10() + 2) as f64 } else { 18.0 };
            let (line_step, label_step) = (round_step(9.0 / self.cell[axis]), round_step(label_room / self.cell[axis]));
            for value in (0..=self.extent[axis]).step_by(line_step) {
                let colour = if value == 0 { INK } else { "#cbd2d9" };
                let (from, to) = (self.at(point(value, 0)), self.at(point(value, self.extent[1 - axis])));
                self.svg.line(from, to, &format!(r#"stroke="{colour}""#));
            }
            for value in (0..=self.extent[axis]).step_by(label_step) {
                let [x, y] = self.at(point(value, 0));
                let (place, anchor) = if axis == 0 { ([x, y + 20.0], "middle") } else { ([x - 10.0, y + 4.0], "end") };
                self.svg.text(place, &format!(r#"text-anchor="{anchor}""#), &value.to_string());
            }
            let [x, y] = self.at(point(self.extent[axis], 0));
            self.svg.text(if axis == 0 { [x + 10.0, y + 4.0] } else { [x - 3.0, y - 10.0] }, "", name);
        }
    }

    fn legend(&mut self, hidden: usize) {
        let [x, y] = self.at(Plane(self.extent[0], self.extent[1]));
        let row = |index: f64| y + 10.0 + 24.0 * index;
        self.svg.dot([x + 38.0, row(0.0)], "key");
        self.svg.line([x + 24.0, row(1.0)], [x + 52.0, row(1.0)], BOUNDARY);
        self.svg.line([x + 24.0, row(2.0)], [x + 52.0, row(2.0)], DEGENERATE);
        for (index, label) in [(0.0, "term"), (1.0, "boundary"), (2.0, "degenerate face")] {
            self.svg.text([x + 60.0, row(index) + 4.0], "", label);
        }
        if hidden > 0 {
            self.svg.text([x + 24.0, row(3.0) + 4.0], "", &format!("terms further out: {hidden}"));
        }
    }

    fn finish(mut self, polynomial: &str) -> String {
        let caption = abridged(polynomial, CAPTION_CHARACTERS);
        self.svg.text([MARGIN - 20.0, 26.0], "", &caption);
        let [right, bottom] = self.at(Plane(self.extent[0], 0));
        let (width, height) =
            ((right + LEGEND_WIDTH + 20.0).max(MARGIN + 8.5 * caption.len() as f64).ceil(), (bottom + 36.0).ceil());
        self.svg.finish([width, height], &format!("Newton diagram of {caption}"))
    }
}

/// The first of 1, 2, 5, 10, 20, ... that reaches `least`.
fn round_step(least: f64) -> usize {
    let mut steps = (0..10).flat_map(|decade| [1, 2, 5].map(|digit| digit * 10usize.pow(decade)));
    steps.find(|&step| step as f64 >= least).unwrap_or(usize::MAX)
}
