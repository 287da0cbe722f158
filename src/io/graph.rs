//! Dual graphs as SVG and TikZ.
//!
//! A longest path of a spanning tree runs from left to right. Subtrees get rows of their own below it, the later ones
//! first, so that no edges cross. The other edges are arcs. A wide picture is folded into bands, which run to and fro.

use std::fmt::Write;

use super::svg::{INK, Point, Svg};
use crate::sorting::Arrange;
use crate::{Error, Result, abridged};

const MAX_VERTICES: usize = 2000;
/// More branches at one vertex share an arrow, which shows their number.
const MAX_ARROWS: u64 = 12;
/// In pixels, which are 1/60 cm for TikZ.
const ROW: f64 = 76.0;
const ARROW: f64 = 40.0;
const MARGIN: f64 = 84.0;
/// So many fit the width of a printed page.
const BAND_COLUMNS: usize = 8;
/// In centimetres. TeX has no length above 575.
const MAX_TEX_LENGTH: f64 = 400.0;

pub struct Vertex {
    pub self_intersection: i64,
    pub genus: u64,
    pub multiplicity: u64,
    pub arrows: u64,
    /// Of a curve that is not reduced: how often the branch of each arrow counts.
    pub powers: Vec<u64>,
}

/// A connected graph, laid out.
pub struct DualGraph {
    vertices: Vec<Vertex>,
    /// Those of the spanning tree, and the others.
    edges: Vec<[usize; 2]>,
    arcs: Vec<[usize; 2]>,
    /// What the multiplicities are.
    meaning: &'static str,
    /// The rows that are in use in each band.
    bands: Vec<Vec<usize>>,
    /// The column and row of each vertex, and whether its edge comes from the upper left.
    cells: Vec<([usize; 2], bool)>,
    column: f64,
}

impl DualGraph {
    pub fn new(vertices: Vec<Vertex>, all: Vec<[usize; 2]>, meaning: &'static str) -> Result<Self> {
        if vertices.len() > MAX_VERTICES {
            return Err(Error::limit(format_args!("a picture of more than {MAX_VERTICES} divisors")));
        }
        let column = vertices.iter().map(|vertex| 44.0 + 8.0 * vertex.label().len() as f64).fold(0.0, f64::max);
        let (mut parts, mut edges, mut arcs) = (Vec::from_iter(0..vertices.len()), Vec::new(), Vec::new());
        for [a, b] in all {
            let (old, new) = (parts[a], parts[b]);
            parts.iter_mut().filter(|part| **part == old).for_each(|part| *part = new);
            if old == new { &mut arcs } else { &mut edges }.push([a, b]);
        }
        let cells = vec![Default::default(); vertices.len()];
        let mut graph = Self { cells, vertices, edges, arcs, meaning, bands: Vec::new(), column };
        // The vertex that is furthest from any other ends a longest path.
        if !graph.vertices.is_empty()
            && let Some(&(far, _)) = graph.outwards(0).last()
        {
            graph.lay_out(far.min(graph.outwards(far).last().map_or(far, |other| other.0)));
        }
        for ([column, row], _) in graph.cells.clone() {
            graph.bands.resize(graph.bands.len().max(column / BAND_COLUMNS + 1), Vec::new());
            let rows = &mut graph.bands[column / BAND_COLUMNS];
            rows.binary_search(&row).map_err(|place| rows.insert(place, row)).ok();
        }
        Ok(graph)
    }

    /// Each vertex with its parent, by rising distance from `root`.
    fn outwards(&self, root: usize) -> Vec<(usize, usize)> {
        let (mut order, mut done) = (vec![(root, root)], 0);
        while let Some(&(vertex, parent)) = order.get(done) {
            let neighbours = self.edges.iter().filter(|edge| edge.contains(&vertex)).map(|[a, b]| a + b - vertex);
            order.extend(neighbours.filter(|&other| other != parent).map(|other| (other, vertex)));
            done += 1;
        }
        order
    }

    fn lay_out(&mut self, root: usize) {
        let count = self.vertices.len();
        let (mut children, mut height, mut is_tail) = (vec![Vec::new(); count], vec![0; count], vec![false; count]);
        for (vertex, parent) in self.outwards(root).into_iter().rev() {
            let own: &mut Vec<usize> = &mut children[vertex];
            own.arrange_by_key(|&child| std::cmp::Reverse(height[child]));
            height[vertex] = own.first().map_or(1, |&child| height[child] + 1);
            is_tail[vertex] =
                self.vertices[vertex].arrows == 0 && own.len() < 2 && own.iter().all(|&child| is_tail[child]);
            children[parent].extend((vertex != root).then_some(vertex));
        }
        // A vertex without a row takes the first free one.
        let (mut pending, mut rows) = (vec![(root, 0, None)], 0);
        while let Some((vertex, column, given)) = pending.pop() {
            let row = given.unwrap_or(rows);
            (self.cells[vertex], rows) = (([column, row], given.is_none() && vertex != root), rows.max(row + 1));
            let Some((&first, others)) = children[vertex].split_first() else { continue };
            let hanging = others.iter().copied().find(|&child| is_tail[child]);
            for (lower, link) in
                (row + 1..).zip(std::iter::successors(hanging, |&link| children[link].first().copied()))
            {
                (self.cells[link], rows) = (([column, lower], false), rows.max(lower + 1));
            }
            pending
                .extend(others.iter().filter(|&&child| Some(child) != hanging).map(|&child| (child, column + 1, None)));
            pending.push((first, column + 1, Some(row)));
        }
    }

    fn place(&self, vertex: usize) -> Point {
        let [column, row] = self.cells[vertex].0;
        let (band, step) = (column / BAND_COLUMNS, column % BAND_COLUMNS);
        let row =
            self.bands[..band].iter().map(Vec::len).sum::<usize>() + self.bands[band].partition_point(|&own| own < row);
        let column = if band % 2 == 0 { step } else { BAND_COLUMNS - 1 - step };
        [MARGIN + column as f64 * self.column, MARGIN + 12.0 + row as f64 * ROW]
    }

    /// Each edge, with the control point of its curve unless it is straight.
    fn strokes(&self) -> Vec<([usize; 2], Option<Point>)> {
        let fold = |&[a, b]: &[usize; 2]| {
            let ([from, to], band) =
                ([a, b].map(|end| self.place(end)), [a, b].map(|end| self.cells[end].0[0] / BAND_COLUMNS));
            let side = if band[0].min(band[1]) % 2 == 0 { MARGIN } else { -1.5 * MARGIN };
            ([a, b], (band[0] != band[1]).then_some([from[0] + side, (from[1] + to[1]) / 2.0]))
        };
        let arc = |(index, &[a, b]): (usize, &[usize; 2])| {
            let (from, to) = (self.place(a), self.place(b));
            let (across, down) = (to[0] - from[0], to[1] - from[1]);
            // Arcs with the same ends bulge by different amounts, and upwards.
            let twins = self.arcs[..index].iter().filter(|other| other.contains(&a) && other.contains(&b)).count();
            let length = across.hypot(down);
            let bulge =
                (0.4 * length).min(80.0) * (1.0 + twins as f64 / 2.0) / length * if across < 0.0 { -1.0 } else { 1.0 };
            ([a, b], Some([(from[0] + to[0]) / 2.0 + bulge * down, (from[1] + to[1]) / 2.0 - bulge * across]))
        };
        self.edges.iter().map(fold).chain(self.arcs.iter().enumerate().map(arc)).collect()
    }

    fn legend(&self) -> String {
        let genus = if self.vertices.iter().any(|vertex| vertex.genus > 0) { ", [genus]" } else { "" };
        let arrows = if self.vertices.iter().any(|vertex| vertex.arrows > 0) { "; an arrow is a branch" } else { "" };
        format!("self-intersection, ({}){genus}{arrows}", self.meaning)
    }

    fn has_edge_below(&self, vertex: usize) -> bool {
        let mut neighbours = self.edges.iter().filter(|edge| edge.contains(&vertex)).map(|[a, b]| a + b - vertex);
        neighbours.any(|other| self.cells[other].0[1] > self.cells[vertex].0[1])
    }

    /// The angles of the arrows at a vertex, in radians.
    fn angles(&self, vertex: usize) -> impl Iterator<Item = f64> {
        let count = Some(self.vertices[vertex].arrows).filter(|&count| count <= MAX_ARROWS).unwrap_or(1);
        let (centre, span) = if self.cells[vertex].1 { (55.0, 70.0) } else { (90.0, 140.0) };
        let step = f64::min(44.0, span / count.saturating_sub(1) as f64);
        (0..count).map(move |k| (centre + step * (k as f64 - (count - 1) as f64 / 2.0)).to_radians())
    }

    pub fn svg(&self, title: &str) -> String {
        let (mut svg, stroke) = (Svg::default(), format!(r#"stroke="{INK}" stroke-width="1.5""#));
        let caption = abridged(title, 60);
        svg.text([20.0, 26.0], "", &caption);
        for ([a, b], control) in self.strokes() {
            let ([x, y], [u, v]) = (self.place(a), self.place(b));
            match control {
                None => svg.line([x, y], [u, v], &format!(r#"class="edge" {stroke}"#)),
                Some([p, q]) => svg.element(format_args!(
                    r#"<path class="edge" d="M{x:.1} {y:.1}Q{p:.1} {q:.1} {u:.1} {v:.1}" fill="none" {stroke}/>"#
                )),
            }
        }
        let mut extent = [40.0 + 8.0 * caption.len() as f64, MARGIN];
        for (index, vertex) in self.vertices.iter().enumerate() {
            let [x, y] = self.place(index);
            for (arrow, angle) in self.angles(index).enumerate() {
                let towards =
                    |length: f64, turn: f64| [x + length * (angle + turn).cos(), y - length * (angle + turn).sin()];
                svg.line([x, y], towards(ARROW - 6.0, 0.0), &format!(r#"class="arrow" {stroke}"#));
                let head =
                    [(ARROW, 0.0), (ARROW - 9.0, 0.1), (ARROW - 9.0, -0.1)].map(|(length, turn)| towards(length, turn));
                svg.element(format_args!(
                    r#"<polygon points="{}"/>"#,
                    head.map(|[x, y]| format!("{x:.1},{y:.1}")).join(" ")
                ));
                vertex.remark(arrow).inspect(|text| svg.text(towards(ARROW - 4.0, -0.2), "", text));
            }
            svg.dot([x, y], "divisor");
            let (shift, anchor) = if self.has_edge_below(index) { (-5.0, "end") } else { (0.0, "middle") };
            svg.text([x + shift, y + 19.0], &format!(r#"text-anchor="{anchor}""#), &vertex.label().replace('-', "−"));
            extent = [extent[0].max(x + MARGIN), extent[1].max(y + 36.0)];
        }
        if self.vertices.is_empty() {
            svg.text([20.0, 56.0], "", "a smooth branch");
        } else {
            svg.text([20.0, extent[1] + 16.0], r#"class="legend" font-size="12""#, &self.legend());
            extent = [extent[0].max(40.0 + 6.5 * self.legend().len() as f64), extent[1] + 32.0];
        }
        svg.finish(extent, &format!("Dual graph of {caption}"))
    }

    pub fn tikz(&self) -> String {
        let mut text = String::from(
            "\\begin{tikzpicture}[divisor/.style={circle, fill, inner sep=1.5pt}, every label/.style={inner sep=1pt, font=\\small}]\n",
        );
        let depth = (0..self.vertices.len()).map(|vertex| self.place(vertex)[1]).fold(0.0, f64::max) + ROW / 2.0;
        let centimetres = |[x, y]: Point| [x / 60.0, y / f64::max(60.0, depth / MAX_TEX_LENGTH)];
        for (index, vertex) in self.vertices.iter().enumerate() {
            let ([x, y], label) = (centimetres(self.place(index)), vertex.label().replace(' ', "\\,"));
            let side = if self.has_edge_below(index) { "below left" } else { "below" };
            _ = writeln!(text, "  \\node[divisor, label={side}:{{${label}$}}] (E{index}) at ({x:.2}, -{y:.2}) {{}};");
            for (arrow, angle) in self.angles(index).enumerate() {
                let crowd = vertex
                    .remark(arrow)
                    .map(|text| format!(" node[right] {{${}$}}", text.replace('×', "\\times ")))
                    .unwrap_or_default();
                _ = writeln!(
                    text,
                    "  \\draw[->] (E{index}) -- ++({:.0}:{:.2}){crowd};",
                    angle.to_degrees(),
                    ARROW / 60.0
                );
            }
        }
        for ([a, b], control) in self.strokes() {
            let way = control
                .map(centimetres)
                .map_or_else(|| "--".into(), |[x, y]| format!(".. controls ({x:.2}, {:.2}) ..", -y));
            _ = writeln!(text, "  \\draw (E{a}) {way} (E{b});");
        }
        _ = writeln!(
            text,
            "  \\node[below right] at (0, -{:.2}) {{\\footnotesize {}}};",
            centimetres([0.0, depth])[1],
            self.legend()
        );
        text + "\\end{tikzpicture}"
    }
}

impl Vertex {
    fn label(&self) -> String {
        let genus = if self.genus > 0 { format!(" [{}]", self.genus) } else { String::new() };
        format!("{} ({}){genus}", self.self_intersection, self.multiplicity)
    }

    /// What stands at an `arrow`: how many branches share it, or the power of its one.
    fn remark(&self, arrow: usize) -> Option<String> {
        if self.arrows > MAX_ARROWS {
            Some(format!("×{}", self.arrows))
        } else {
            self.powers.get(arrow).map(|power| format!("({power})"))
        }
    }
}
