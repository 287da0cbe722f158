//! Chooses the complex normal form equation of least field degree.

use super::Equation;
use super::model::{self, Pencil};
use super::radical::{Presentation, Radical};
use super::scaling::{Character, Relations, Scaling, vector};
use crate::algebraic::{Algebraic, Extension, Field, Number, NumberField, Relative};
use crate::error::Result;
use crate::limits::Limits;
use crate::reduce::RationalForm;
use crate::reduce::family::{Family, Shape};
use crate::series::Plane;

/// Up to a radicand of this many bits, a modulus is a better generator than a smaller number that means nothing.
const SMALL_RADICAND_BITS: u64 = 40;

pub fn equation(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Equation> {
    let family = model::complex_family(&form.family);
    let found = match family.shape {
        _ if family.modality() == 0 => Presentation::within(base, &[]),
        Shape::Quartic => quartic(form, base, limits)?,
        Shape::Pencil => pencil(form, base, limits)?,
        _ => {
            let terms = model::scalable_terms(form);
            scaled(&family, base, None, |monomial| terms.coefficient(monomial), limits)?
        }
    };
    Equation::complex(&family, found, base)
}

fn quartic(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Presentation> {
    if let Some(typed) = model::typed_quartic_modulus(form) {
        return Ok(Presentation::within(base, &[typed]));
    }
    let (i, j) = model::quartic_invariants(form);
    let factor =
        base.numbers().irreducible_factors(&model::quartic_modulus_polynomial(&i, &j, 1), limits)?.swap_remove(0);
    let extension = base.numbers().extend(&factor, limits)?;
    let passengers = vec![Number::one()];
    let root = Radical { radicand: extension.root.clone(), passengers, ..Radical::trivial(base, Some(&extension)) };
    root.present(&[1], base, limits)
}

/// Arnold's cubic has no linear term: the shear goes to either critical point.
fn pencil(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Presentation> {
    let (family, pencil) = (&form.family, Pencil::of(form));
    let mut critical = base.numbers().irreducible_factors(&pencil.cubic.derivative(), limits)?;
    // A germ that is typed in normal form keeps its moduli.
    critical.sort_by_key(|factor| factor.coefficient(0).to_rational().map_or((true, None), |c| (false, Some(c.abs()))));
    let mut candidates = Vec::new();
    for factor in &critical {
        let extension = base.numbers().extend(factor, limits)?;
        let sheared = pencil.map(|value| extension.embed(value)).sheared(&extension.root);
        let extension = Some(&extension).filter(|_| factor.degree() > 1);
        candidates.push(scaled(family, base, extension, |monomial| sheared.coefficient(family, monomial), limits)?);
    }
    Ok(candidates.into_iter().min_by_key(Presentation::degree).expect("a cubic has a critical point"))
}

/// The moduli after the scaling that makes the fixed coefficients 1 and needs the smallest field.
fn scaled(
    family: &Family,
    base: &Field,
    mut extension: Option<&Extension>,
    coefficient: impl Fn(Plane) -> Number,
    limits: &Limits,
) -> Result<Presentation> {
    let scaling = Scaling::new(family.fixed.map(|monomial| (monomial, coefficient(monomial))));
    let moduli: Vec<_> =
        family.moduli().map(|m| Character { monomial: vector(m), coefficient: coefficient(m) }).collect();
    let present = moduli.iter().filter(|modulus| !modulus.coefficient.is_zero()).count();
    if present == 0 || scaling.is_trivial() && extension.is_none() {
        return Ok(Presentation::within(base, &moduli.into_iter().map(|m| m.coefficient).collect::<Vec<_>>()));
    }
    let mut relations = Relations::among(&scaling, &moduli)?;
    if let Some(larger) = extension {
        if descend(&mut relations, base.numbers(), larger, limits)? {
            extension = None;
        } else if present == 2 {
            // The factors of x and y generate the same field as the moduli, with far smaller numbers.
            let axes = [(1, 0), (0, 1)].map(|monomial| Character { monomial, coefficient: Number::one() });
            relations = Relations::first_of(&scaling, &[&axes[..1], &axes], &moduli)?;
        }
    } else if let [(2.., radicand)] = &relations.radicals[..]
        && (present == 2 || base.numbers().degree() > 1)
        && radicand.log_size() > SMALL_RADICAND_BITS
    {
        let other = Relations::first_of(&scaling, &[&[scaling.small_generator(relations.last)]], &moduli)?;
        if other.radicals[0].1.log_size() < radicand.log_size() {
            relations = other;
        }
    }
    adjoin_radicals(relations, Radical::trivial(base, extension), base, limits)
}

/// Rewrites the `relations` over the `base` of the `extension`, if all their numbers lie there.
fn descend(
    relations: &mut Relations<Algebraic>,
    base: &NumberField,
    extension: &Extension,
    limits: &Limits,
) -> Result<bool> {
    let mut relative = Relative::new(base, &extension.field, &extension.embed(&base.generator()), limits)?;
    let lower: Option<Vec<Number>> = relations.numbers().map(|number| relative.descended(number)).collect();
    let Some(lower) = lower else { return Ok(false) };
    relations.numbers().zip(lower).for_each(|(number, lower)| *number = lower);
    Ok(true)
}

/// Takes roots of least degree, one after the other, starting in the field of `start`.
fn adjoin_radicals(
    relations: Relations<Algebraic>,
    start: Radical,
    base: &Field,
    limits: &Limits,
) -> Result<Presentation> {
    let Relations { mut radicals, moduli, .. } = relations;
    let (degree, radicand) = radicals.pop().expect("a basis is not empty");
    let mut last = Radical { degree, radicand, passengers: moduli.iter().map(|m| m.0.clone()).collect(), ..start };
    if let Some((first_degree, radicand)) = radicals.pop() {
        let mut first = Radical { degree: first_degree, radicand, ..last.clone() };
        first.passengers.push(last.radicand);
        last = first.least(limits)?.adjoined(limits)?;
        let radicand = last.passengers.pop().expect("it was just pushed");
        let root = std::mem::replace(&mut last.radicand, radicand);
        for (value, (_, powers)) in last.passengers.iter_mut().zip(&moduli) {
            *value = &*value * root.power(powers[0] as i64)?;
        }
        // The first root helps to find a generator of the whole field.
        last.passengers.push(root);
        last.degree = degree;
    }
    last.least(limits)?.present(&moduli.iter().map(|modulus| modulus.1[1]).collect::<Vec<_>>(), base, limits)
}
