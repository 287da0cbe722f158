//! The graph of a Newton non-degenerate germ, after Oka (1987).

use super::graph::{Chain, Curve, Graph, Ray, content, cross};
use crate::algebra::{Exponents, Monomial, Ring};
use crate::germ::polyhedron::Polyhedron;
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

/// For `monomials` in three variables, among which each variable has a pure power.
pub fn of_support(monomials: Vec<Exponents>, limits: &Limits) -> Result<Graph> {
    let Polyhedron { corners, mut facets } = Polyhedron::of(monomials, 3, limits)?;
    // The compact facets come first, and are the nodes.
    facets.arrange_by_key(|facet| facet.weights().iter().any(Ring::is_zero));
    let nodes = facets.iter().filter(|facet| !facet.weights().iter().any(Ring::is_zero)).count();
    let (mut normals, mut points) = (Vec::new(), Vec::new());
    for facet in &facets {
        let weights =
            facet.weights().iter().map(|weight| weight.to_i64().filter(|&small| small < 1 << 50).map(i128::from));
        let weights =
            weights.collect::<Option<Vec<_>>>().ok_or_else(|| Error::limit("the Newton polyhedron is too large"))?;
        normals.push([weights[0], weights[1], weights[2]]);
        let own = corners.iter().filter(|corner| facet.excess(corner).is_zero());
        points.push(Vec::from_iter(own.map(|corner| [0, 1, 2].map(|k| i128::from(corner.exponent(k))))));
    }
    let mut graph = Graph { curves: vec![Curve { self_intersection: 0, genus: 0 }; nodes], edges: Vec::new() };
    for node in 0..nodes {
        // The sum of the first rays of its strings, twice its area, and the lattice points on its boundary.
        let (mut sum, mut area, mut boundary) = (0, 0, 0);
        for other in (0..facets.len()).filter(|&other| other != node) {
            let shared = points[node].iter().filter(|point| points[other].contains(point));
            let (Some(&start), Some(&end)) = (shared.clone().min(), shared.max()) else { continue };
            let length = content(difference(start, end));
            if length == 0 {
                continue;
            }
            let string = Chain::between(normals[node], normals[other], limits)?;
            if other > node {
                (0..length).try_for_each(|_| graph.attach(&string, node, (other < nodes).then_some(other)))?;
            }
            sum += length * string.neighbours[0][0];
            area += content(cross(difference(start, points[node][0]), difference(end, points[node][0])));
            boundary += length;
        }
        // Pick's formula gives the inner points.
        graph.curves[node] =
            Curve { self_intersection: -(sum / normals[node][0]) as i64, genus: ((area - boundary + 2) / 2) as u64 };
    }
    Ok(graph)
}

fn difference(a: Ray, b: Ray) -> Ray {
    [0, 1, 2].map(|k| a[k] - b[k])
}
