//! The short form of a curve germ with a non-degenerate Newton boundary, after Böhm, Marais and Pfister.
//!
//! Shears move each repeated root of a face to an axis. The boundary then filters the monomials, and flows leave
//! those of a regular basis on or above it. They are as many as the modality.

use super::certificate::Reduction;
use super::chart::Chart;
use super::flow::{Flows, weight_of};
use super::split::Splitter;
use crate::algebra::{
    Algebraic, Coefficient, Compact, EXACT, Fraction, Grading, Monomial, Plane, Region, Series, Shear, Space, Weights,
};
use crate::germ::curve::{Polygon, Tree};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

/// The basis is found monomial by monomial.
const MAX_MILNOR_NUMBER: u64 = 10_000;

#[derive(Clone)]
pub struct NewtonForm<R> {
    pub reduction: Reduction<R>,
    /// By rising power of `x`. The first and the last carry no modulus.
    pub vertices: Vec<Plane>,
    /// By rising weight.
    pub moduli: Vec<Space>,
    /// At a point with distinct tangents, the lowest form may have more terms than those.
    pub is_normal: bool,
}

impl<R: Coefficient> NewtonForm<R> {
    /// For a residual with this `tree`. `None` if it is degenerate in all coordinates over its field.
    ///
    /// With `is_mirrored`, `x` and `y` are the other way round than usual. Distinct tangents stay where they are.
    pub fn of(splitter: &mut Splitter<R>, tree: &Tree, is_mirrored: bool) -> Result<Option<Self>> {
        let (limits, mut chart) = (splitter.limits(), Chart::new(splitter));
        if tree.milnor_number() > MAX_MILNOR_NUMBER {
            return Err(Error::limit(format_args!(
                "above modality 2 the Milnor number may be at most {MAX_MILNOR_NUMBER}"
            )));
        }
        let vertices = existing!(straightened(&mut chart, tree, is_mirrored)?);
        let (faces, degree) = faces_through(&vertices)?;
        let principal = chart.jet(around(&faces, degree))?;
        let (mut moduli, is_normal) = regular_basis(&principal, &faces, &vertices, limits)?;
        let top_of = |moduli: &[Plane]| moduli.last().map_or(degree, |&last| weight_of(&faces, last));
        let region = around(&faces, top_of(&moduli));
        let jet = chart.jet(region)?;
        if moduli.len() as u64 > tree.modality() {
            Flows::new(&jet, &faces, &[], region, limits).retain_independent(&jet, &mut moduli)?;
        }
        if moduli.len() as u64 != tree.modality() {
            return Err(Error::internal("a regular basis does not fit the modality"));
        }
        let top = top_of(&moduli);
        let jet = jet.filtered(|&m| weight_of(&faces, m) <= top);
        let terms = Flows::new(&jet, &faces, &moduli, region, limits).up_to(top).run(jet, &mut [])?.recast();
        let reduction = Reduction { terms, change: chart.into_change(), faces };
        Ok(Some(Self { reduction, vertices, moduli: moduli.into_iter().map(Compact::recast).collect(), is_normal }))
    }

    /// The coordinate change is left out.
    pub fn into_numbers(self) -> NewtonForm<Algebraic> {
        let Self { reduction, vertices, moduli, is_normal } = self;
        NewtonForm {
            reduction: Reduction::none(reduction.terms.embedded(R::to_algebraic)),
            vertices,
            moduli,
            is_normal,
        }
    }
}

/// Returns the vertices. An edge from `x y^k` to a power of `y` is left out, because a shear removes it.
fn straightened<R: Coefficient>(
    chart: &mut Chart<R, Plane>,
    tree: &Tree,
    is_mirrored: bool,
) -> Result<Option<Vec<Plane>>> {
    let (order, is_ordinary) = (tree.multiplicity(), tree.is_ordinary());
    let height = straighten_side(chart, order, !is_ordinary)?;
    chart.swap(0, 1);
    let width = straighten_side(chart, order, !is_ordinary)?;
    chart.swap(0, 1);
    let mut vertices =
        Polygon::of(chart.jet(Grading::plane(height, width).up_to(height * width))?.monomials().copied()).vertices;
    vertices.drain(..usize::from(vertices.get(1).is_some_and(|second| second.0 == 1)));
    vertices.truncate(vertices.len() - usize::from(vertices.iter().nth_back(1).is_some_and(|second| second.1 == 1)));
    let boundary = Polygon { vertices };
    let is_reduced = boundary.common_factor().is_some_and(|factor| factor.0 < 2 && factor.1 < 2);
    if !is_reduced || boundary.newton_number() != tree.milnor_number() {
        return Ok(None);
    }
    // As in Arnold's tables, the boundary ends lower on the side of `x`.
    let mirror = Vec::from_iter(boundary.vertices.iter().rev().map(|m| Plane(m.1, m.0)));
    let from_x = |vertices: &[Plane]| Vec::from_iter(vertices.iter().rev().map(|m| (m.degree(), m.1)));
    if (from_x(&mirror) < from_x(&boundary.vertices)) == is_mirrored {
        return Ok(Some(boundary.vertices));
    }
    chart.swap(0, 1);
    Ok(Some(mirror))
}

/// Moves repeated roots to `x = 0` for as long as there are any, and then centres the last face; the lowest form only
/// if `centres_cone`. Returns a power of `y` that lies on or above the boundary.
fn straighten_side<R: Coefficient>(chart: &mut Chart<R, Plane>, order: u64, centres_cone: bool) -> Result<u64> {
    let (field, limits) = (chart.splitter.field(), chart.limits());
    let (mut corner, mut jet, mut horizon) = (Plane(order, 0), Series::zero(), 0);
    for power in 1.. {
        let weights = Grading::plane(power, 1);
        if weights.of(corner) > horizon {
            horizon = weights.of(corner) * 3 / 2;
            jet = chart.jet(weights.up_to(horizon))?;
        }
        let level = jet.monomials().map(|&m| weights.of(m)).min().expect("the corner is a term");
        let face = jet.along((0..=level / power).map(|i| Plane(i, level - i * power)));
        let mut best = (Fraction::zero(), face.coefficients().iter().take_while(|value| value.is_zero()).count());
        for (part, multiplicity) in
            if best.1 < 2 && face.degree() > 1 { R::squarefree_parts(&face, limits)? } else { Vec::new() }
        {
            if multiplicity > 1
                && let Some(root) = R::roots(field, &part, limits)?.pop()
            {
                best = (root, multiplicity);
            }
        }
        let (root, multiplicity) = (best.0, best.1 as u64);
        if multiplicity < 2 {
            if face.degree() > 1 && (power > 1 || centres_cone) {
                chart.shear(0, face.mean_root(), power);
            }
            return Ok(level);
        } else if !root.is_zero() {
            jet = Shear::with_slope(0, &root, power)?.apply(&jet, weights.up_to(horizon), limits)?;
            chart.shear(0, root, power);
        }
        corner = Plane(multiplicity, level - multiplicity * power);
    }
    unreachable!("the branches part")
}

/// Weights in which all edges have one degree, and that degree.
fn faces_through(vertices: &[Plane]) -> Result<(Vec<Grading>, u64)> {
    let polygon = Polygon { vertices: vertices.to_vec() };
    let common =
        |degree: u64, level: u64| degree.checked_mul(level / num_integer::gcd(degree, level)).filter(|&d| d < 1 << 42);
    let degree = polygon.edges().map(|edge| edge.level()).try_fold(1, common);
    let degree = degree.ok_or_else(|| Error::limit("the Newton boundary has too many faces"))?;
    let scaled = |weights: Weights, factor| Grading::plane(weights.0 * factor, weights.1 * factor);
    Ok((polygon.edges().map(|edge| scaled(edge.weights, degree / edge.level())).collect(), degree))
}

/// A triangle that holds all monomials up to this `weight`.
fn around(faces: &[Grading], weight: u64) -> Region {
    let [width, height] = [0, 1].map(|axis| faces.iter().map(|face| weight.div_ceil(face.0[axis])).max().unwrap_or(0));
    Grading::plane(height, width).up_to(width * height)
}

/// Its monomials on or above the boundary, and whether the principal part has no others but the two ends.
/// By Kouchnirenko none has more than twice the weight of the boundary. On several faces a few may be too many.
fn regular_basis<R: Coefficient>(
    f: &Series<Plane, R>,
    faces: &[Grading],
    vertices: &[Plane],
    limits: &Limits,
) -> Result<(Vec<Plane>, bool)> {
    let (degree, ends) = (weight_of(faces, vertices[0]), [vertices[0], vertices[vertices.len() - 1]]);
    let weight = |monomial: &Plane| weight_of(faces, *monomial);
    let is_principal = |monomial: &Plane| weight(monomial) == degree && f.numerator_of(monomial).is_some();
    let column = |i| (0..).map(move |j| Plane(i, j)).take_while(|m| weight(m) <= 2 * degree);
    let mut monomials = Vec::from_iter((0..).take_while(|&i| weight(&Plane(i, 0)) <= 2 * degree).flat_map(column));
    monomials.retain(|m| weight(m) >= degree && !ends.contains(m));
    // As for `x^a + y^b`, the multiples of the derivatives of the two ends are the last choice.
    let is_outer = |m: &Plane| {
        ends.iter()
            .any(|end| end.0 > 0 && m.0 + 1 >= end.0 && m.1 >= end.1 || end.1 > 0 && m.0 >= end.0 && m.1 + 1 >= end.1)
    };
    monomials.arrange_by_key(|m| (weight(m), !is_principal(m), is_outer(m), m.0));
    let (flows, mut basis) = (Flows::new(f, faces, &[], Grading::STANDARD.up_to(EXACT), limits), Vec::new());
    for alike in monomials.chunk_by(|a, b| weight(a) == weight(b)) {
        basis.extend(flows.independent(alike)?);
    }
    let is_normal = monomials.iter().take_while(|m| is_principal(m)).all(|m| basis.contains(m));
    basis.arrange_by_key(|m| (weight(m), m.0));
    Ok((basis, is_normal))
}
