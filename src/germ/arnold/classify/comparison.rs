//! Whether two short forms lie in one class.

use super::centring::Pencil;
use super::model::{self, scalable_terms};
use super::scaling::{less, vector};
use crate::algebra::{Algebraic, Number, Series, Space};
use crate::germ::arnold::reduce::RationalForm;
use crate::germ::arnold::reduce::family::Shape;
use crate::{Limits, Result};

pub fn same_complex_class(a: &RationalForm<Algebraic>, b: &RationalForm<Algebraic>, limits: &Limits) -> Result<bool> {
    if model::complex_family(&a.family).name != model::complex_family(&b.family).name {
        return Ok(false);
    }
    match a.family.shape {
        _ if a.family.modality() == 0 => Ok(true),
        Shape::Quartic | Shape::Elliptic => {
            let ((i, j), (k, l)) = (model::form_invariants(a, limits)?, model::form_invariants(b, limits)?);
            Ok(i.power(3)? * l.power(2)? == k.power(3)? * j.power(2)?)
        }
        Shape::Pencil | Shape::RootedPencil => related_by_scaling(&depressed_terms(a), &depressed_terms(b)),
        _ => related_by_scaling(&scalable_terms(a), &scalable_terms(b)),
    }
}

fn depressed_terms(form: &RationalForm<Algebraic>) -> Series<Space, Algebraic> {
    let Pencil { cubic, upper } = Pencil::of(&form.family, &form.terms).depressed();
    let face = form.family.pencil().zip(cubic.coefficients().iter().cloned());
    let above = form.family.pencil().map(|Space(i, j, _)| Space(i, j + 1, 0)).zip(upper.coefficients().iter().cloned());
    Series::from_fractions(face.chain(above))
}

/// Whether a complex scaling of the variables takes `a` to `b`.
pub fn related_by_scaling(a: &Series<Space, Algebraic>, b: &Series<Space, Algebraic>) -> Result<bool> {
    if !a.monomials().eq(b.monomials()) {
        return Ok(false);
    }
    // Each condition says that a quotient of monomials in the factors has a given value. Euclid's algorithm on
    // the exponents leaves a triangle of conditions that can be met, and some that involve no factor.
    let condition = |((monomial, a), (_, b)): ((Space, Number), (Space, Number))| (vector(monomial), b / a);
    let mut conditions: Vec<_> = a.fractions().zip(b.fractions()).map(condition).collect();
    for axis in 0..3 {
        let Some(mut pivot) = conditions.pop() else { break };
        for other in &mut conditions {
            while other.0[axis] != 0 {
                let times = pivot.0[axis] / other.0[axis];
                pivot = (less(pivot.0, other.0, times), pivot.1 * other.1.power(-times as i64)?);
                std::mem::swap(&mut pivot, other);
            }
        }
        conditions.extend((pivot.0[axis] == 0).then_some(pivot));
    }
    Ok(conditions.iter().all(|condition| condition.1.is_one()))
}
