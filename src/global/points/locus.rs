//! Singular loci of positive dimension.

use super::hypersurface::{Hypersurface, Reading, homogenized};
use super::solver::{Shape, exact_shape};
use crate::arith::Rat;
use crate::error::{Error, ErrorKind, Result};
use crate::isolation::repeated_factor;
use crate::limits::Limits;
use crate::series::{Exponents, Monomial, Polynomial};

/// A repeated factor is named in full up to this length.
const SHOWN_CHARACTERS: usize = 200;

/// Modulo a prime the locus has this `dimension`, and has it on this `stratum`. Fails with the proof that it is
/// infinite over C as well, unless the prime was unlucky.
pub fn refuse_if_infinite(surface: &Hypersurface, stratum: usize, dimension: usize, limits: &Limits) -> Result<()> {
    if surface.is_curve() {
        return repeated_component(surface, limits)?.map_or(Ok(()), |factor| Err(refusal(surface, 1, Some(&factor))));
    }
    // The dimension of a projective locus can only rise modulo a prime, so the other strata have no more.
    match exact_shape(&surface.stratum(stratum), 0, u64::MAX, limits)? {
        Some(Shape::Infinite(exact)) if exact == dimension => Err(refusal(surface, dimension, None)),
        _ => Ok(()),
    }
}

fn repeated_component(curve: &Hypersurface, limits: &Limits) -> Result<Option<Polynomial>> {
    let factor = repeated_factor(&curve.chart(2)?, limits)?;
    if curve.reading == Reading::Affine {
        return Ok(factor);
    }
    let at_infinity = curve.form().monomials().all(|monomial| monomial.exponent(2) > 1);
    let (terms, degree) = match &factor {
        Some(factor) => (factor.flat_terms(), factor.degree() + u64::from(at_infinity)),
        None if at_infinity => (&[(Exponents::default(), Rat::one())][..], 1),
        None => return Ok(None),
    };
    let terms = terms.iter().map(|(monomial, value)| (homogenized(monomial, 2, degree), value.clone())).collect();
    Polynomial::from_flat(curve.polynomial.field(), curve.polynomial.variables().clone(), terms).map(Some)
}

fn refusal(surface: &Hypersurface, dimension: usize, factor: Option<&Polynomial>) -> Error {
    let kind = if surface.reading == Reading::Critical { "critical" } else { "singular" };
    let mut message = format!("the {kind} points are not isolated: their locus has dimension {dimension}");
    if let Some(factor) = factor {
        let mut text = factor.to_string();
        if let Some((end, _)) = text.char_indices().nth(SHOWN_CHARACTERS) {
            text.replace_range(end.., "…");
        }
        message += &format!(", because the factor {text} is repeated");
    }
    Error::new(ErrorKind::NotIsolated, message)
}
