//! The genus and the components of a plane curve.

use super::finite::{finite_components, finite_delta};
use super::form::Hypersurface;
use super::irreducible::is_plainly_irreducible;
use super::{Depth, entries, large, ruppert};
use crate::algebra::Monomial;
use crate::germ::at_point::Facts;
use crate::variety::entry::{Effort, Entry};
use crate::{Claim, Limits, Proof, Result};

/// The sum of a `term` over all points, with their conjugates.
pub fn sum_over(points: &[Entry], term: impl Fn(&Facts) -> Option<u64>) -> u64 {
    points.iter().map(|entry| entry.set.count as u64 * term(&entry.facts).unwrap_or(0)).sum()
}

/// From all singular `points` of the closure.
pub fn genus(curve: &Hypersurface, points: &[Entry]) -> i64 {
    curve.genus_with(sum_over(points, |facts| facts.delta))
}

/// The genus, and if they are wanted the number of components, with as little work on the points as will do.
pub fn plane_genus(curve: &Hypersurface, with_components: bool, effort: Effort) -> Result<Claim<(i64, Option<u64>)>> {
    let (limits, is_finite) = (effort.work.limits, curve.polynomial.field().is_finite());
    let has_shortcut = is_finite || effort.proof != Proof::Always && large::is_large(curve);
    // Without the points, only an irreducible curve has its components counted.
    if has_shortcut && (!with_components || is_plainly_irreducible(curve, limits)?) {
        let components = with_components.then_some(1);
        if is_finite {
            return Ok(Claim::proved((curve.genus_with(finite_delta(curve, limits)?.total), components)));
        } else if let Some(genus) = large::likely_genus(curve, limits)? {
            return Ok(Claim::modulo_primes((genus, components)));
        }
    }
    entries(curve, Depth::Counted, effort)?.try_map(|points| {
        Ok((genus(curve, &points), with_components.then(|| component_count(curve, &points, limits)).transpose()?))
    })
}

/// Over the algebraic closure, from all singular `points` of the closure.
pub fn component_count(curve: &Hypersurface, points: &[Entry], limits: &Limits) -> Result<u64> {
    // Two components meet at least `degree - 1` times, at points with several branches, and delta counts each time.
    let crossings = sum_over(points, |facts| if facts.branches > Some(1) { facts.delta } else { None });
    if crossings + 1 < curve.degree().max(2) {
        return Ok(1);
    }
    // A cone over distinct points is a union of lines.
    if points.iter().any(|entry| entry.facts.multiplicity == curve.degree()) {
        return Ok(curve.degree());
    }
    if is_plainly_irreducible(curve, limits)? {
        return Ok(1);
    } else if curve.polynomial.field().is_finite() {
        return finite_components(curve, points.iter().map(|entry| &entry.set), limits);
    }
    let holds_line_at_infinity = curve.form().monomials().all(|monomial| monomial.exponent(2) > 0);
    Ok(ruppert::components(&curve.chart(2)?, limits)? + u64::from(holds_line_at_infinity))
}
