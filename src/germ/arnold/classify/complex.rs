//! Chooses the complex normal form equation of least field degree.

use super::Equation;
use super::centring::{centred, centres};
use super::model;
use super::radical::{Presentation, Radical};
use super::scaling::{Character, Relations, Scaling, vector};
use crate::algebra::{Algebraic, Compact, Extension, Field, Number, NumberField, Relative, Series, Space};
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::germ::arnold::reduce::{NewtonForm, RationalForm};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// Up to a radicand of this many bits, a modulus is a better generator than a smaller number that means nothing.
const SMALL_RADICAND_BITS: u64 = 40;

/// The passengers of a root, each times its power of it. To write them over one generator is costly, and so comes last.
struct Moduli {
    root: Radical,
    powers: Vec<u64>,
}

impl Moduli {
    /// Over Q.
    fn degree(&self) -> u64 {
        self.root.degree.saturating_mul(self.root.field.degree() as u64)
    }

    fn present(&self, base: &Field, limits: &Limits) -> Result<Presentation> {
        self.root.present(&self.powers, base, limits)
    }
}

pub fn equation(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Equation> {
    let family = model::complex_family(&form.family);
    let found = match family.shape {
        _ if family.modality() == 0 => Presentation::within(base, &[]),
        Shape::Quartic | Shape::Elliptic => of_form(form, base, limits)?,
        Shape::Pencil | Shape::RootedPencil | Shape::ConeAndLine => at_best_centre(form, base, limits)?,
        _ => scaled(&family, base, None, &model::scalable_terms(form), limits)?.present(base, limits)?,
    };
    Equation::complex(family.name.to_string(), &model::fixed_terms(&family), family.moduli(), found, base)
}

/// For a `form` over the `base` or an `extension` of it. The two ends of the boundary get the coefficient 1.
pub fn of_boundary(
    name: String,
    form: &NewtonForm<Algebraic>,
    base: &Field,
    extension: &Extension,
    limits: &Limits,
) -> Result<Equation> {
    let (terms, ends) =
        (&form.reduction.terms, [0, form.vertices.len() - 1].map(|k| form.vertices[k].recast::<Space>()));
    let scaling = Scaling::new(ends.map(|monomial| (monomial, terms.coefficient(monomial))));
    let moduli = Vec::from_iter(
        form.moduli.iter().map(|&m| Character { monomial: vector(m), coefficient: terms.coefficient(m) }),
    );
    let start = Radical::trivial(base, Some(extension));
    let found = match scaling.is_trivial() {
        true => Moduli {
            powers: vec![0; moduli.len()],
            root: Radical { passengers: moduli.into_iter().map(|m| m.coefficient).collect(), ..start },
        },
        false => adjoin_radicals(Relations::among_many(&scaling, &moduli)?, start, limits)?,
    };
    Equation::complex(name, &ends.map(|end| (end, 1)), form.moduli.iter().copied(), found.present(base, limits)?, base)
}

fn of_form(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Presentation> {
    let factor = base.numbers().irreducible_factors(&model::modulus_polynomial(form, limits)?, limits)?.swap_remove(0);
    let extension = base.numbers().extend(&factor, limits)?;
    let passengers = vec![Number::one()];
    let root = Radical { radicand: extension.root.clone(), passengers, ..Radical::trivial(base, Some(&extension)) };
    root.present(&[1], base, limits)
}

fn at_best_centre(form: &RationalForm<Algebraic>, base: &Field, limits: &Limits) -> Result<Presentation> {
    let family = &form.family;
    let mut factors = base.numbers().irreducible_factors(&centres(family, &form.terms), limits)?;
    // A germ that is typed in normal form keeps its moduli.
    factors
        .arrange_by_key(|factor| factor.coefficient(0).to_rational().map_or((true, None), |c| (false, Some(c.abs()))));
    let mut candidates = Vec::new();
    for factor in &factors {
        let extension = base.numbers().extend(factor, limits)?;
        let terms = Series::from_fractions(form.terms.fractions().map(|(m, value)| (m, extension.embed(&value))));
        let terms = centred(family, &terms, &extension.root);
        let extension = (factor.degree() > 1).then_some(&extension);
        candidates.push(scaled(family, base, extension, &terms, limits)?);
    }
    candidates.into_iter().min_by_key(Moduli::degree).expect("there is a centre").present(base, limits)
}

/// The moduli after the scaling that makes the fixed coefficients 1 and needs the smallest field.
fn scaled(
    family: &Family,
    base: &Field,
    mut extension: Option<&Extension>,
    terms: &Series<Space, Algebraic>,
    limits: &Limits,
) -> Result<Moduli> {
    let scaling = Scaling::new(family.all_fixed().map(|monomial| (monomial, terms.coefficient(monomial))));
    let moduli: Vec<_> =
        family.moduli().map(|m| Character { monomial: vector(m), coefficient: terms.coefficient(m) }).collect();
    let present = moduli.iter().filter(|modulus| !modulus.coefficient.is_zero()).count();
    if present == 0 || scaling.is_trivial() && extension.is_none() {
        let (powers, passengers) = moduli.into_iter().map(|modulus| (0, modulus.coefficient)).unzip();
        return Ok(Moduli { root: Radical { passengers, ..Radical::trivial(base, None) }, powers });
    }
    let mut relations = Relations::among(&scaling, &moduli)?;
    if let Some(larger) = extension {
        if descend(&mut relations, base.numbers(), larger, limits)? {
            extension = None;
        } else if present == 2 {
            // The factors of the variables generate the same field as the moduli, often with far smaller numbers.
            let [x, y] = [[1, 0, 0], [0, 1, 0]].map(|monomial| Character { monomial, coefficient: Number::one() });
            let basis = if family.third.is_some() { vec![scaling.small_generator(relations.last)] } else { vec![x, y] };
            let other = Relations::first_of(&scaling, &[&basis[..1], &basis], &moduli)?;
            relations = std::cmp::min_by_key(other, relations, Relations::log_size);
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
    adjoin_radicals(relations, Radical::trivial(base, extension), limits)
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
fn adjoin_radicals(relations: Relations<Algebraic>, start: Radical, limits: &Limits) -> Result<Moduli> {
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
    Ok(Moduli { root: last.least(limits)?, powers: moduli.iter().map(|modulus| modulus.1[1]).collect() })
}
