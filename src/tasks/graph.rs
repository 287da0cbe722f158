//! The answer of `graph`.

use crate::algebra::Polynomial;
use crate::germ::arnold::classify::arnold_name;
use crate::germ::curve::{Divisor, Resolution, curve_resolution};
use crate::germ::name::Letter;
use crate::io::graph::{DualGraph, Vertex};
use crate::{Error, Limits, Result, check_listed_milnor_number};

pub fn picture(f: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    if f.variable_count() == 3 {
        return dynkin_diagram(f, limits);
    }
    let Resolution { divisors, edges } = curve_resolution(f, limits)?;
    let vertex = |Divisor { self_intersection, multiplicity, branches, .. }| Vertex {
        self_intersection,
        multiplicity: Some(multiplicity),
        arrows: branches,
    };
    DualGraph::new(divisors.into_iter().map(vertex).collect(), edges)
}

fn dynkin_diagram(surface: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    // The last vertex is joined to the one at the fork, and the others are a chain.
    let (count, fork) = match arnold_name(surface, limits)?
        .filter(|name| name.is_simple())
        .map(|name| (name.letter, name.index() as usize))
    {
        Some((Letter::A, count)) => (count, count.saturating_sub(2)),
        Some((Letter::D, count)) => (count, count - 3),
        Some((_, count)) => (count, 2),
        None => return Err(Error::invalid("the graph of a surface is drawn for the types A, D and E alone")),
    };
    check_listed_milnor_number(count as u64, "a resolution")?;
    let vertices = (0..count).map(|_| Vertex { self_intersection: -2, multiplicity: None, arrows: 0 });
    DualGraph::new(vertices.collect(), (1..count).map(|k| [if k + 1 < count { k - 1 } else { fork }, k]).collect())
}
