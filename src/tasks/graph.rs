//! The answer of `graph`.

use crate::algebra::Polynomial;
use crate::germ::curve::{Divisor, Resolution, curve_resolution};
use crate::germ::surface::{ExceptionalCurve, SurfaceResolution, surface_resolution};
use crate::io::graph::{DualGraph, Vertex};
use crate::{Error, Limits, Result};

pub fn picture(f: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    if f.variable_count() > 3 {
        return Err(Error::invalid("a dual graph belongs to a curve in the plane, or to a surface in 3-space"));
    } else if f.variable_count() == 3 {
        let SurfaceResolution { divisors, edges, .. } = surface_resolution(f, limits)?;
        let vertex = |ExceptionalCurve { self_intersection, genus, multiplicity, .. }| Vertex {
            self_intersection,
            genus,
            multiplicity,
            arrows: 0,
        };
        return DualGraph::new(
            divisors.into_iter().map(vertex).collect(),
            edges,
            "multiplicity in the fundamental cycle",
        );
    }
    let Resolution { divisors, edges } = curve_resolution(f, limits)?;
    let vertex = |Divisor { self_intersection, multiplicity, branches, .. }| Vertex {
        self_intersection,
        genus: 0,
        multiplicity,
        arrows: branches,
    };
    DualGraph::new(divisors.into_iter().map(vertex).collect(), edges, "multiplicity in the total transform")
}
