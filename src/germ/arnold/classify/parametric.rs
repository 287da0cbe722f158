//! The complex equation over Q(t): Arnold's if its moduli lie in that field, and else the rational form.

use super::Equation;
use super::centring::{centred, centres};
use super::model;
use super::scaling::{Character, Relations, Scaling, vector};
use crate::algebra::{Algebraic, Coefficient, Field, Number, Series, Space};
use crate::germ::arnold::reduce::RationalForm;
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::sorting::Arrange;
use crate::{Limits, Result};

pub fn equation(form: &RationalForm<Algebraic>, field: &Field, limits: &Limits) -> Result<Equation> {
    let (family, short) = (model::complex_family(&form.family), model::scalable_terms(form));
    let moduli = match family.shape {
        _ if family.modality() == 0 => Some(Vec::new()),
        Shape::Quartic | Shape::Elliptic => {
            Coefficient::roots(field, &model::modulus_polynomial(form, limits)?, limits)?
                .pop()
                .map(|modulus| vec![modulus])
        }
        Shape::Pencil | Shape::RootedPencil | Shape::ConeAndLine => at_some_centre(form, field, limits)?,
        _ => scaled(&family, &short, limits)?,
    };
    let terms = match moduli {
        Some(moduli) => {
            let fixed = model::fixed_terms(&family).into_iter().map(|(m, value)| (m, Number::integer(value)));
            Series::from_fractions(fixed.chain(family.moduli().zip(moduli)))
        }
        None if family.shape == Shape::SquaredCusp => form.terms.clone(),
        None => short,
    };
    Equation::parametric(&family, &terms, field)
}

fn at_some_centre(form: &RationalForm<Algebraic>, field: &Field, limits: &Limits) -> Result<Option<Vec<Number>>> {
    let mut roots = Coefficient::roots(field, &centres(&form.family, &form.terms), limits)?;
    // A germ that is typed in normal form keeps its moduli.
    roots.arrange_by_key(|root| !root.is_zero());
    let candidate = |root: &Number| scaled(&form.family, &centred(&form.family, &form.terms, root), limits).transpose();
    roots.iter().find_map(candidate).transpose()
}

/// The moduli after a scaling that makes the fixed coefficients 1, if they need no radical.
fn scaled(family: &Family, terms: &Series<Space, Algebraic>, limits: &Limits) -> Result<Option<Vec<Number>>> {
    let scaling = Scaling::new(family.all_fixed().map(|monomial| (monomial, terms.coefficient(monomial))));
    let moduli: Vec<_> =
        family.moduli().map(|m| Character { monomial: vector(m), coefficient: terms.coefficient(m) }).collect();
    if scaling.is_trivial() || moduli.iter().all(|modulus| modulus.coefficient.is_zero()) {
        return Ok(Some(moduli.into_iter().map(|modulus| modulus.coefficient).collect()));
    }
    let relations = Relations::among(&scaling, &moduli)?;
    let mut roots = Vec::new();
    for (degree, radicand) in &relations.radicals {
        roots.push(existing!(radicand.root_of_function(*degree, limits)?));
    }
    let (first, last) = (&roots[0], &roots[roots.len() - 1]);
    let value = |(number, [i, j]): &(Number, [u64; 2])| Ok(number * first.power(*i as i64)? * last.power(*j as i64)?);
    relations.moduli.iter().map(value).collect::<Result<_>>().map(Some)
}
