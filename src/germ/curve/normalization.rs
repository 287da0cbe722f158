//! The normalization, as the dual of the conductor.
//!
//! Let `W` be the Weierstrass polynomial of the curve, of degree `m` in `y`. Pair two polynomials by the
//! coefficient of `y^(m-1)` in their product modulo `W`. By Euler's formula for the different, the
//! normalization is dual to the conductor, and the quotients `W div y^(a+1)` are dual to the powers `y^a`.

use super::conductor::conductor;
use super::face::Detail;
use super::germ::PlaneGerm;
use super::staircase::Hermite;
use super::weierstrass::{relevant_degree, weierstrass_polynomial};
use crate::algebra::{Coefficient, EXACT, Plane, Polynomial, Ring, Series, over_field};
use crate::{Error, Limits, Result};

/// The normalization of the local ring of a curve, as the fractions `U / d`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Normalization {
    pub(crate) numerators: Vec<Polynomial>,
}

impl Normalization {
    /// Generators of `U`, which is primary to the origin in the polynomial ring too. The first is `d`.
    pub fn numerators(&self) -> &[Polynomial] {
        &self.numerators
    }

    /// `d`: a power of a variable, or of a linear form if both variables are zero divisors.
    pub fn denominator(&self) -> &Polynomial {
        &self.numerators[0]
    }
}

/// The normalization of the reduced curve `f = 0` at the origin.
///
/// ```
/// let cusp = germkit::local_normalization(&"y^2 - x^3".parse()?, &germkit::Limits::new())?;
/// assert_eq!(cusp.numerators().iter().map(|g| g.to_string()).collect::<Vec<_>>(), ["x", "y"]);
/// assert_eq!(cusp.denominator().to_string(), "x");
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn local_normalization(f: &Polynomial, limits: &Limits) -> std::result::Result<Normalization, Error> {
    f.field().check_no_parameter("the normalization")?;
    over_field!(f.field(), R => normalization(&PlaneGerm::<R>::new(f, limits)?.with_x_regular()?, limits))
}

fn normalization<R: Coefficient>(germ: &PlaneGerm<R>, limits: &Limits) -> Result<Normalization> {
    let tree = germ.tree(Detail::Counts)?;
    let first = if tree.delta() > 0 { tree.nodes[0].polygon.edges().next() } else { None };
    let Some(first) = first else {
        return Ok(Normalization { numerators: vec![germ.restored(&Series::monomial(Plane(0, 0)))?] });
    };
    let conductor = conductor(&tree, limits)?;
    let precision = conductor.exponents()[0];
    let degree = relevant_degree(first, 0, precision).max(first.top.1 + precision);
    let weierstrass = weierstrass_polynomial(&germ.jet(degree)?, first, precision, limits)?;
    let numerators =
        dual(&conductor, &weierstrass, limits)?.generators().map(|g| germ.restored(g)).collect::<Result<_>>()?;
    Ok(Normalization { numerators })
}

/// `x^k` times the dual module, where `x^k` is the first row of the `conductor`.
fn dual<R: Ring>(conductor: &Hermite<R>, weierstrass: &Series<Plane, R>, limits: &Limits) -> Result<Hermite<R>> {
    let (height, exponents) = (conductor.height(), conductor.exponents());
    let precision = exponents[0];
    let times = |a: &Series<Plane, R>, b: &Series<Plane, R>| -> Result<Series<Plane, R>> {
        Ok(a.times(b, EXACT, limits)?.filtered(|monomial| monomial.0 < precision))
    };
    let quotient = |a: u64| weierstrass.relabelled(|m| m.1.checked_sub(a + 1).map(|j| Plane(m.0, j)));
    // Row j of the conductor is a power of x times a monic polynomial. Back substitution finds the duals of those.
    let mut known_parts = vec![Series::zero(); height];
    let mut numerators = Hermite::of_monomials(std::iter::empty())?;
    for j in (0..height).rev() {
        let dual = quotient(j as u64).minus(&known_parts[j]);
        let tail = conductor.rows()[j].rows(|m| (m.1 < j as u64).then(|| (m.1, Plane(m.0 - exponents[j], 0))));
        for (a, coefficient) in tail {
            known_parts[a as usize] = times(&coefficient, &dual)?.plus(&known_parts[a as usize]);
        }
        let exponent = precision - exponents[j];
        let row = dual.relabelled(|m| {
            Some(Plane(m.0 + exponent, m.1)).filter(|m| m.0 < precision || m.1 + 1 == (height - j) as u64)
        });
        numerators.push(row, exponent, limits)?;
    }
    Ok(numerators)
}
