//! The answer of `graph`.

use crate::algebra::Polynomial;
use crate::germ::curve::{Divisor, RepeatedCurve, Resolution, curve_resolution};
use crate::germ::local::local_invariants;
use crate::germ::name::Letter;
use crate::germ::surface::{ExceptionalCurve, SurfaceResolution, surface_resolution};
use crate::io::graph::{DualGraph, Vertex};
use crate::{Error, ErrorKind, Limits, Proof, Result};

pub fn picture(f: &Polynomial, limits: &Limits) -> Result<DualGraph> {
    if f.variable_count() > 3 {
        return Err(Error::invalid("a dual graph belongs to a curve in the plane, or to a surface in 3-space"));
    } else if f.variable_count() == 3 {
        let SurfaceResolution { divisors, edges, .. } = surface_resolution(&over_numbers(f, limits)?, limits)?;
        let vertex = |ExceptionalCurve { self_intersection, genus, multiplicity, .. }| Vertex {
            self_intersection,
            genus,
            multiplicity,
            arrows: 0,
            powers: Vec::new(),
        };
        return DualGraph::new(
            divisors.into_iter().map(vertex).collect(),
            edges,
            "multiplicity in the fundamental cycle",
        );
    }
    let (Resolution { divisors, edges }, powers) = match curve_resolution(f, limits) {
        Err(error) if error.kind() == ErrorKind::NotIsolated => {
            RepeatedCurve::of(f, limits)?.map(|own| (own.resolution, own.powers)).ok_or(error)?
        }
        reduced => (reduced?, Vec::new()),
    };
    let vertex = |(index, Divisor { self_intersection, multiplicity, branches, .. }): (usize, Divisor)| Vertex {
        self_intersection,
        genus: 0,
        multiplicity,
        arrows: branches,
        powers: powers.get(index).cloned().unwrap_or_default(),
    };
    DualGraph::new(divisors.into_iter().enumerate().map(vertex).collect(), edges, "multiplicity in the total transform")
}

/// A resolution needs numbers for coefficients. Over rational functions, a simple germ has that of its normal form.
fn over_numbers(surface: &Polynomial, limits: &Limits) -> Result<Polynomial> {
    if surface.field().degree().is_some() || surface.field().is_finite() {
        return Ok(surface.clone());
    }
    let name = local_invariants(surface, Proof::Always, limits)?.name.filter(|name| name.is_simple());
    match name.map(|name| (name.letter, name.index())) {
        None => Ok(surface.clone()),
        Some((Letter::A, k)) => format!("x^2+y^2+z^{}", k + 1).parse(),
        Some((Letter::D, k)) => format!("x^2+y^2*z+z^{}", k - 1).parse(),
        Some((_, 7)) => "x^2+y^3+y*z^3".parse(),
        Some((_, k)) => format!("x^2+y^3+z^{}", k / 2 + 1).parse(),
    }
}
