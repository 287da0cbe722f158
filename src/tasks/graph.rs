//! The answer of `graph`.

use crate::algebra::Polynomial;
use crate::germ::arnold::classify::arnold_name;
use crate::germ::curve::{Detail, Divisor, Resolution, branch_tree};
use crate::io::graph::{DualGraph, Vertex};
use crate::{Error, Limits, Result, check_listed_milnor_number};

pub fn picture(f: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    if f.variable_count() == 3 {
        return dynkin_diagram(f, limits);
    }
    let Resolution { divisors, edges } = branch_tree(f, Detail::Counts, limits)?.resolution(limits)?;
    let vertex = |Divisor { self_intersection, multiplicity, branches, .. }| Vertex {
        self_intersection,
        multiplicity: Some(multiplicity),
        arrows: branches,
    };
    DualGraph::new(divisors.into_iter().map(vertex).collect(), edges)
}

fn dynkin_diagram(surface: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    let name = arnold_name(surface, limits)?.unwrap_or_default();
    let (letter, index) = name.trim_end_matches(']').split_once('[').unwrap_or_default();
    // The last vertex is joined to this one, and the others are a chain.
    let (count, fork) = match (letter, index.parse::<usize>()) {
        ("A", Ok(count)) => (count, count.saturating_sub(2)),
        ("D", Ok(count)) => (count, count - 3),
        ("E", Ok(count @ ..=8)) => (count, 2),
        _ => return Err(Error::invalid("the graph of a surface is drawn for the types A, D and E alone")),
    };
    check_listed_milnor_number(count as u64, "a resolution")?;
    let vertices = (0..count).map(|_| Vertex { self_intersection: -2, multiplicity: None, arrows: 0 });
    DualGraph::new(vertices.collect(), (1..count).map(|k| [if k + 1 < count { k - 1 } else { fork }, k]).collect())
}
