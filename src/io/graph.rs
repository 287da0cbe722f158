//! Dual graphs as SVG and TikZ.
//!
//! A longest path runs from left to right. Subtrees get rows of their own below it, the later ones first, so that no edges cross.

use std::fmt::Write;

use super::svg::{INK, Point, Svg};
use crate::{Error, Result, abridged};

const MAX_VERTICES: usize = 2000;
/// More branches at one vertex share an arrow, which shows their number.
const MAX_ARROWS: u64 = 12;
/// In pixels, which are 1/60 cm for TikZ.
const ROW: f64 = 76.0;
const ARROW: f64 = 40.0;
const MARGIN: f64 = 84.0;

pub struct Vertex {
    pub self_intersection: i64,
    pub multiplicity: Option<u64>,
    pub arrows: u64,
}

/// A tree, laid out.
pub struct DualGraph {
    vertices: Vec<Vertex>,
    edges: Vec<[usize; 2]>,
    /// The column and row of each vertex, and whether its edge comes from the upper left.
    cells: Vec<([usize; 2], bool)>,
    column: f64,
}

impl DualGraph {
    pub fn new(vertices: Vec<Vertex>, edges: Vec<[usize; 2]>) -> Result<Self> {
        if vertices.len() > MAX_VERTICES {
            return Err(Error::limit(format_args!("a picture of more than {MAX_VERTICES} divisors")));
        }
        let column = vertices.iter().map(|vertex| 44.0 + 8.0 * vertex.label().len() as f64).fold(0.0, f64::max);
        let mut graph = Self { cells: vec![Default::default(); vertices.len()], vertices, edges, column };
        // The vertex that is furthest from any other ends a longest path.
        if !graph.vertices.is_empty()
            && let Some(&(far, _)) = graph.outwards(0).last()
        {
            graph.lay_out(far.min(graph.outwards(far).last().map_or(far, |other| other.0)));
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
            own.sort_by_key(|&child| std::cmp::Reverse(height[child]));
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
        [MARGIN + column as f64 * self.column, MARGIN + 12.0 + row as f64 * ROW]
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
        self.edges
            .iter()
            .for_each(|&[a, b]| svg.line(self.place(a), self.place(b), &format!(r#"class="edge" {stroke}"#)));
        let mut extent = [40.0 + 8.0 * caption.len() as f64, MARGIN];
        for (index, vertex) in self.vertices.iter().enumerate() {
            let [x, y] = self.place(index);
            for angle in self.angles(index) {
                let towards =
                    |length: f64, turn: f64| [x + length * (angle + turn).cos(), y - length * (angle + turn).sin()];
                svg.line([x, y], towards(ARROW - 6.0, 0.0), &format!(r#"class="arrow" {stroke}"#));
                let head =
                    [(ARROW, 0.0), (ARROW - 9.0, 0.1), (ARROW - 9.0, -0.1)].map(|(length, turn)| towards(length, turn));
                svg.element(format_args!(
                    r#"<polygon points="{}"/>"#,
                    head.map(|[x, y]| format!("{x:.1},{y:.1}")).join(" ")
                ));
                vertex.crowd().inspect(|count| svg.text(towards(ARROW - 4.0, -0.2), "", &format!("×{count}")));
            }
            svg.dot([x, y], "divisor");
            svg.text([x - 7.0, y + 19.0], r#"text-anchor="end""#, &vertex.label().replace('-', "−"));
            extent = [extent[0].max(x + MARGIN), extent[1].max(y + 36.0)];
        }
        if self.vertices.is_empty() {
            svg.text([20.0, 56.0], "", "smooth");
        }
        svg.finish(extent, &format!("Dual graph of {caption}"))
    }

    pub fn tikz(&self) -> String {
        let mut text = String::from("\\begin{tikzpicture}[divisor/.style={circle, fill, inner sep=1.5pt}]\n");
        for (index, vertex) in self.vertices.iter().enumerate() {
            let ([x, y], label) = (self.place(index).map(|pixels| pixels / 60.0), vertex.label().replace(' ', "\\,"));
            _ = writeln!(
                text,
                "  \\node[divisor, label=below left:{{${label}$}}] (E{index}) at ({x:.2}, -{y:.2}) {{}};"
            );
            let crowd = vertex.crowd().map(|count| format!(" node[right] {{$\\times {count}$}}")).unwrap_or_default();
            for angle in self.angles(index) {
                _ = writeln!(
                    text,
                    "  \\draw[->] (E{index}) -- ++({:.0}:{:.2}){crowd};",
                    angle.to_degrees(),
                    ARROW / 60.0
                );
            }
        }
        self.edges.iter().for_each(|[a, b]| _ = writeln!(text, "  \\draw (E{a}) -- (E{b});"));
        text + "\\end{tikzpicture}"
    }
}

impl Vertex {
    fn label(&self) -> String {
        self.multiplicity.iter().fold(self.self_intersection.to_string(), |label, count| format!("{label} ({count})"))
    }

    fn crowd(&self) -> Option<u64> {
        (self.arrows > MAX_ARROWS).then_some(self.arrows)
    }
}
