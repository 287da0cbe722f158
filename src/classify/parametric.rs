//! The complex equation over Q(t): Arnold's if its moduli lie in that field, and else the rational form.

use super::Equation;
use super::model::{self, Pencil};
use super::scaling::{Character, Relations, Scaling, vector};
use crate::algebraic::{Coefficient, Field, RationalFunction};
use crate::arith::Fraction;
use crate::error::Result;
use crate::limits::Limits;
use crate::reduce::RationalForm;
use crate::reduce::family::{Family, Shape};
use crate::series::{Plane, Series};

type Function = Fraction<RationalFunction>;

pub fn equation(form: &RationalForm<RationalFunction>, field: &Field, limits: &Limits) -> Result<Equation> {
    let (family, short) = (model::complex_family(&form.family), model::scalable_terms(form));
    let moduli = match family.shape {
        _ if family.modality() == 0 => Some(Vec::new()),
        Shape::Quartic => quartic(form, field, limits)?.map(|modulus| vec![modulus]),
        Shape::Pencil => pencil(form, field, limits)?,
        _ => scaled(&family, |monomial| short.coefficient(monomial), limits)?,
    };
    let terms = match moduli {
        Some(moduli) => {
            let fixed = model::fixed_terms(&family).into_iter().map(|(m, value)| (m, Function::integer(value)));
            Series::from_fractions(fixed.chain(family.moduli().zip(moduli)))
        }
        None if family.shape == Shape::SquaredCusp => form.terms.clone(),
        None => short,
    };
    Equation::parametric(&family, &terms, field)
}

fn quartic(form: &RationalForm<RationalFunction>, field: &Field, limits: &Limits) -> Result<Option<Function>> {
    if let Some(typed) = model::typed_quartic_modulus(form) {
        return Ok(Some(typed));
    }
    let (i, j) = model::quartic_invariants(form);
    Ok(Coefficient::roots(field, &model::quartic_modulus_polynomial(&i, &j, 1), limits)?.pop())
}

fn pencil(form: &RationalForm<RationalFunction>, field: &Field, limits: &Limits) -> Result<Option<Vec<Function>>> {
    let (family, pencil) = (&form.family, Pencil::of(form));
    let mut critical = Coefficient::roots(field, &pencil.cubic.derivative(), limits)?;
    // A germ that is typed in normal form keeps its moduli.
    critical.sort_by_key(|point| !point.is_zero());
    let candidate = |point: &Function| {
        let sheared = pencil.sheared(point);
        scaled(family, |monomial| sheared.coefficient(family, monomial), limits).transpose()
    };
    critical.iter().find_map(candidate).transpose()
}

/// The moduli after a scaling that makes the fixed coefficients 1, if they need no radical.
fn scaled(family: &Family, coefficient: impl Fn(Plane) -> Function, limits: &Limits) -> Result<Option<Vec<Function>>> {
    let scaling = Scaling::new(family.fixed.map(|monomial| (monomial, coefficient(monomial))));
    let moduli: Vec<_> =
        family.moduli().map(|m| Character { monomial: vector(m), coefficient: coefficient(m) }).collect();
    if scaling.is_trivial() || moduli.iter().all(|modulus| modulus.coefficient.is_zero()) {
        return Ok(Some(moduli.into_iter().map(|modulus| modulus.coefficient).collect()));
    }
    let relations = Relations::among(&scaling, &moduli)?;
    let mut roots = Vec::new();
    for (degree, radicand) in &relations.radicals {
        let Some(root) = radicand.numerator().exact_root(*degree, limits)? else { return Ok(None) };
        roots.push(Function::whole(root));
    }
    let (first, last) = (&roots[0], &roots[roots.len() - 1]);
    let value =
        |(number, [i, j]): &(Function, [u64; 2])| Ok(number * first.power(*i as i64)? * last.power(*j as i64)?);
    relations.moduli.iter().map(value).collect::<Result<_>>().map(Some)
}
