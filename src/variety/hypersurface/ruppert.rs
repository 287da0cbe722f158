//! The components of a plane curve over C, after Ruppert and Gao.
//!
//! The closed forms `(g dx + h dy) / f` of low degree have the logarithmic derivatives of the factors as a basis.

use std::collections::BTreeMap;

use crate::algebra::modular::kernel::IntegerMatrix;
use crate::algebra::poly::bivariate::bivariate;
use crate::algebra::{Algebraic, Int, Monomial, Plane, Polynomial, Ring, Series};
use crate::{Limits, Result, check_polynomial_size};

/// The number of components over C of the reduced affine plane curve `f = 0`.
pub fn components(f: &Polynomial, limits: &Limits) -> Result<u64> {
    if f.degree() <= 1 {
        return Ok(f.degree());
    }
    let series = bivariate(f)?;
    let field = f.field().numbers();
    let powers =
        std::iter::successors(Some(Algebraic::one()), |power| Some(power.times(field.generator().numerator())));
    let basis: Vec<Algebraic> = powers.take(field.degree()).collect();
    // Over Q, each solution counts as often as the field has degree, and df / f is one.
    let dimension = closed_forms(&series, &basis, limits)?.nullity(basis.len(), limits)?;
    Ok((dimension / basis.len()) as u64)
}

/// The unknowns are the coordinates in `basis` of the coefficients of `x g` and `y h`.
fn closed_forms(f: &Series<Plane, Algebraic>, basis: &[Algebraic], limits: &Limits) -> Result<IntegerMatrix> {
    let support = newton_polygon_cover(f, limits)?;
    check_polynomial_size((support.len() * f.numerators().len() * basis.len().pow(2) / 2) as u64, f.log_height())?;
    let (mut unknowns, mut equations) = (0, BTreeMap::<_, Vec<_>>::new());
    for element in basis {
        let terms: Vec<_> = f.numerators().iter().map(|(monomial, value)| (monomial, value.times(element))).collect();
        for (own, axis) in support.iter().flat_map(|monomial| [(monomial, 0), (monomial, 1)]) {
            if own.exponent(axis) == 0 {
                continue;
            }
            limits.check()?;
            for (monomial, value) in &terms {
                // The numerator of the derivative of `own / f` by the other variable, times that variable.
                let difference = own.exponent(1 - axis) as i64 - monomial.exponent(1 - axis) as i64;
                let factor = Int::from(if axis == 0 { difference } else { -difference });
                if difference == 0 {
                    continue;
                }
                for (power, coordinate) in value.coordinates().iter().enumerate() {
                    equations.entry((own.times(monomial), power)).or_default().push((unknowns, coordinate * &factor));
                }
            }
            unknowns += 1;
        }
    }
    let mut matrix = IntegerMatrix { height: equations.len(), columns: vec![Vec::new(); unknowns] };
    for (row, equation) in equations.into_values().enumerate() {
        equation.into_iter().for_each(|(column, value): (usize, Int)| matrix.columns[column].push((row, value)));
    }
    Ok(matrix)
}

/// The lattice points of a polygon around Newton's, which holds `x g` and `y h` for each factor.
fn newton_polygon_cover(f: &Series<Plane, Algebraic>, limits: &Limits) -> Result<Vec<Plane>> {
    let (width, height) = (f.degree_in(0), f.degree_in(1));
    check_polynomial_size((width + 1).saturating_mul(height + 1) / 2, 0)?;
    let weight = |monomial: &Plane| monomial.0 * height + monomial.1 * width;
    let top = f.monomials().map(weight).max().unwrap_or(0);
    limits.check()?;
    let rectangle = (0..=height).flat_map(|j| (0..=width).map(move |i| Plane(i, j)));
    Ok(rectangle.filter(|monomial| monomial.degree() <= f.degree() && weight(monomial) <= top).collect())
}
