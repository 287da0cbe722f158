//! The normalization of a whole plane curve.
//!
//! A polynomial is an adjoint if it lies in the conductor at every singular point, which are linear conditions.
//! The affine points give the conductor, whose dual is the integral closure. With those at infinity they give the
//! holomorphic differentials.
//!
//! An adjoint lies in the local conductor at each singular point, and these are linear conditions over Q. A walk modulo
//! a prime guesses the staircase of their kernel, whose corners are then lifted and confirmed exactly. The integral
//! basis is the dual of this conductor. If `f` is not monic, `y` times the leading coefficient takes the place of `y`.
//! The differentials are the adjoints of the closure, and are sought inside the Newton polygon.

pub(super) mod adjoints;
mod closure;
mod differentials;
mod monic;

use super::census::curve_points;
use super::entry::Effort;
use super::set::PointSet;
use super::site::Site;
use crate::algebra::ideal::Equations;
use crate::algebra::poly::bivariate::{bivariate, content_in_x, from_univariate, polynomial, quotient, remainder};
use crate::algebra::{EXACT, Polynomial};
use crate::germ::curve::check_reduced_curve;
use crate::{Error, Limits, Result};
use adjoints::{Generator, lexicographic_basis};
use closure::{Element, dual_basis};
use monic::MonicModel;
use std::sync::Arc;

/// The stratum of the points that are not at infinity.
const AFFINE: usize = 2;

/// The singular points of the closure. Stratum 0 has the chart `(x, z)` around `y = 1`, and stratum 1 has `(y, z)`.
///
/// The solver generates a field by the last coordinate if it can. With `x` in that place, its powers cost nothing.
fn singular_sets(f: &Polynomial, limits: &Limits) -> Result<Vec<PointSet>> {
    let entries = curve_points(&polynomial(&bivariate(f)?.swapped(), f)?, Effort::exact(limits))?;
    let mut sets = Vec::from_iter(entries.into_iter().map(|entry| entry.set));
    let chart = Arc::new(f.clone());
    for set in sets.iter_mut().filter(|set| set.stratum == AFFINE) {
        set.point.numerators.reverse();
        set.chart = Arc::clone(&chart);
    }
    Ok(sets)
}

/// A reduced affine plane curve with its singular points resolved. See [`normalize_curve`].
#[derive(Clone, Debug)]
pub struct NormalizedCurve {
    f: Polynomial,
    affine: Vec<Site>,
    at_infinity: Vec<PointSet>,
    generators: Vec<Generator>,
    conductor: Vec<Polynomial>,
}

/// A basis over `K[x]` of the integral closure of `K[x]` in the function field of a curve.
///
/// The `i`-th numerator has degree `i` in `y`, and is monic if the curve's equation is. The denominators are monic
/// polynomials in `x`.
///
/// ```
/// let limits = germkit::Limits::new();
/// let basis = germkit::normalize_curve(&"y^2 - x^3*(x - 1)^2".parse()?, &limits)?.integral_basis(&limits)?;
/// assert_eq!(format!("{} / ({})", basis.numerators()[1], basis.denominators()[1]), "y / (-x+x^2)");
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegralBasis {
    numerators: Vec<Polynomial>,
    denominators: Vec<Polynomial>,
}

/// Finds the singular points of the reduced affine curve `f = 0` and its conductor, from which the rest follows.
///
/// The curve may be reducible, but no factor may be free of `y`, the second variable. Every result is proved.
///
/// ```
/// let limits = germkit::Limits::new();
/// let curve = germkit::normalize_curve(&"y^3 - x^7 + 2*x*y".parse()?, &limits)?;
/// assert_eq!(curve.conductor().iter().map(|g| g.to_string()).collect::<Vec<_>>(), ["x", "y"]);
/// assert_eq!(curve.integral_basis(&limits)?.denominators()[2].to_string(), "x");
/// assert_eq!(curve.differentials(&limits)?.len(), 5);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn normalize_curve(f: &Polynomial, limits: &Limits) -> Result<NormalizedCurve> {
    check_reduced_curve(f, "the normalization", limits)?;
    let content = content_in_x(&bivariate(f)?, None, limits)?;
    if content.degree() > 0 {
        let (factor, y) = (polynomial(&from_univariate(&content).primitive(), f)?, f.variables().name(1));
        return Err(Error::invalid(format_args!(
            "the factor {factor} is free of {y}; divide by it, or change coordinates"
        )));
    }
    let curve = Equations::of(std::slice::from_ref(f), limits)?;
    if f.field().is_finite()
        && curve.and([curve.list[0].derivative(1)]).hilbert()?.is_some_and(|zeros| zeros.dimension > 0)
    {
        let y = f.variables().name(1);
        return Err(Error::invalid(format_args!(
            "the curve is not separable in {y}; change the order of the variables"
        )));
    }
    let (affine, at_infinity): (Vec<_>, _) =
        singular_sets(f, limits)?.into_iter().partition(|set| set.stratum == AFFINE);
    let mut affine = affine.iter().map(|set| Site::of(set, limits)).collect::<Result<Vec<_>>>()?;
    let generators = lexicographic_basis(&mut affine, f, limits)?;
    let conductor =
        generators.iter().map(|g| polynomial(&g.polynomial.clone().primitive(), f)).collect::<Result<_>>()?;
    Ok(NormalizedCurve { f: f.clone(), affine, at_infinity, generators, conductor })
}

impl NormalizedCurve {
    /// Generators of the conductor of the affine curve, as an ideal of the polynomial ring that holds the equation.
    ///
    /// They are its reduced Gröbner basis for the lexicographic order with `y > x`, up to constant factors.
    pub fn conductor(&self) -> &[Polynomial] {
        &self.conductor
    }

    /// As many elements as the degree of the curve in `y`.
    pub fn integral_basis(&self, limits: &Limits) -> Result<IntegralBasis> {
        let model = MonicModel::of(&bivariate(&self.f)?, limits)?;
        let elements = if model.is_the_curve() {
            dual_basis(&model.equation, &self.generators, limits)?
        } else {
            let generators = lexicographic_basis(&mut model.sites(&self.f, &self.affine, limits)?, &self.f, limits)?;
            let elements = dual_basis(&model.equation, &generators, limits)?;
            elements.iter().map(|element| model.restored(element, limits)).collect::<Result<_>>()?
        };
        let mut basis = IntegralBasis { numerators: Vec::new(), denominators: Vec::new() };
        for Element { numerator, denominator } in elements {
            limits.check()?;
            basis.numerators.push(polynomial(&numerator, &self.f)?);
            basis.denominators.push(polynomial(&denominator, &self.f)?);
        }
        Ok(basis)
    }

    /// Polynomials `h` such that the `h dx / (df/dy)` are a basis of the holomorphic differentials.
    ///
    /// There are as many as the genus; for a reducible curve, as the sum of the genera of its components.
    pub fn differentials(&self, limits: &Limits) -> Result<Vec<Polynomial>> {
        let adjoints = differentials::canonical_adjoints(&self.f, &self.affine, &self.at_infinity, limits)?;
        adjoints.into_iter().map(|h| polynomial(&h.primitive(), &self.f)).collect()
    }
}

impl IntegralBasis {
    /// By rising degree in `y`.
    pub fn numerators(&self) -> &[Polynomial] {
        &self.numerators
    }

    /// One for each numerator.
    pub fn denominators(&self) -> &[Polynomial] {
        &self.denominators
    }

    /// The numerators over the least common denominator, and that denominator, which is also the first of them.
    pub fn over_one_denominator(&self, limits: &Limits) -> Result<(Vec<Polynomial>, Polynomial)> {
        let denominators = self.denominators.iter().map(bivariate).collect::<Result<Vec<_>>>()?;
        let mut common = denominators[denominators.len() - 1].clone();
        for denominator in &denominators {
            let shared = content_in_x(&remainder(&common, denominator, limits)?, Some(denominator), limits)?;
            common = common.times(&quotient(denominator, &from_univariate(&shared), limits)?, EXACT, limits)?;
        }
        let mut numerators = Vec::new();
        for (numerator, denominator) in self.numerators.iter().zip(&denominators) {
            let cofactor = quotient(&common, denominator, limits)?;
            numerators.push(polynomial(&bivariate(numerator)?.times(&cofactor, EXACT, limits)?, numerator)?);
        }
        Ok((numerators, polynomial(&common, &self.denominators[0])?))
    }
}
