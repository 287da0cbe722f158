//! Chooses the complex normal form equation of least field degree.

use super::Equation;
use super::model::{self, ConjugatePair, Pencil, Scaling, Vector, vector};
use super::radical::{Presentation, Radical};
use crate::algebraic::{Algebraic, Number, NumberField};
use crate::arith::{Int, Rat, Univariate};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::reduce::RationalForm;
use crate::reduce::family::{Family, Shape};
use crate::series::{Plane, Series};

pub fn equation(form: &RationalForm, limits: &Limits) -> Result<Equation> {
    let family = model::complex_family(&form.family);
    let mut fixed = family.fixed.map(|monomial| (monomial, 1)).to_vec();
    let found = match family.shape {
        Shape::Power => {
            fixed = fixed.into_iter().map(|(monomial, one)| (monomial.swapped(), one)).collect();
            Presentation::default()
        }
        _ if family.modality() == 0 => Presentation::default(),
        Shape::Quartic => quartic(form, limits)?,
        Shape::Pencil => pencil(form, limits)?,
        shape => {
            if shape == Shape::SquaredCusp {
                fixed[1].1 = 2;
                fixed.push((Plane(0, 6), 1));
            }
            let terms = scalable_terms(form);
            let coefficient = |monomial: Plane| Number::from_rational(&terms.coefficient(monomial));
            scaled(&family, &NumberField::RATIONALS, coefficient, limits)?
        }
    };
    let moduli: Vec<_> = family.moduli().zip(found.values).collect();
    Equation::new(family.name.to_string(), &fixed, &moduli, found.minimal.as_ref())
}

/// The coefficients that a scaling takes to those of the complex normal form, with the 2 of a square divided out.
pub fn scalable_terms(form: &RationalForm) -> Series<Plane> {
    let family = &form.family;
    match family.shape {
        Shape::ConjugateTangents => ConjugatePair::of(form).on_axes(),
        Shape::TwoTangents if model::complex_family(family).name != family.name => form.terms.swapped(),
        Shape::SquaredCusp => {
            form.terms.clone().minus(&Series::term(family.fixed[1], &form.coefficient(family.fixed[1]).over(2)))
        }
        _ => form.terms.clone(),
    }
}

fn quartic(form: &RationalForm, limits: &Limits) -> Result<Presentation> {
    let quartic = form.terms.along(form.family.pencil());
    let typed = quartic.coefficient(2);
    let factor = if quartic == Univariate::new(vec![Rat::one(), Rat::zero(), typed.clone(), Rat::zero(), Rat::one()]) {
        Univariate::binomial(1, &typed)
    } else {
        let (i, j) = model::quartic_invariants(form);
        model::quartic_modulus_polynomial(&i, &j, 1).irreducible_factors(limits)?.swap_remove(0)
    };
    Ok(match factor.degree() {
        1 => Presentation { minimal: None, values: vec![Univariate::constant(factor.only_root())] },
        _ => Presentation { minimal: Some(factor.primitive()), values: vec![Univariate::from_integers([0, 1])] },
    })
}

/// Arnold's cubic has no linear term: the shear goes to either critical point.
fn pencil(form: &RationalForm, limits: &Limits) -> Result<Presentation> {
    let (family, pencil) = (&form.family, Pencil::<Algebraic>::of(form));
    let mut critical = Pencil::<Int>::of(form).cubic.derivative().irreducible_factors(limits)?;
    // A germ that is typed in normal form keeps its moduli.
    critical.sort_by_key(|factor| factor.coefficient(0).abs());
    let mut candidates = Vec::new();
    for factor in &critical {
        let extension = NumberField::RATIONALS.extend(&Univariate::from_rational(factor), limits)?;
        let Pencil { cubic, upper } = pencil.sheared(&extension.root);
        let coefficient = |monomial: Plane| {
            if family.moduli[1] == Some(monomial) {
                upper.coefficient(1)
            } else {
                cubic.coefficient(monomial.0 as usize)
            }
        };
        candidates.push(scaled(family, &extension.field, coefficient, limits)?);
    }
    Ok(candidates.into_iter().min_by_key(Presentation::degree).expect("a cubic has a critical point"))
}

/// A number that the scaling multiplies like a monomial.
#[derive(Clone)]
struct Character {
    monomial: Vector,
    coefficient: Number,
}

impl Character {
    /// `self / other^power`.
    fn over(&self, other: &Self, power: u64) -> Result<Self> {
        Ok(Self {
            monomial: less(self.monomial, other.monomial, power),
            coefficient: &self.coefficient * other.coefficient.power(-(power as i64))?,
        })
    }
}

fn less(a: Vector, b: Vector, times: u64) -> Vector {
    (a.0 - i128::from(times) * b.0, a.1 - i128::from(times) * b.1)
}

/// The moduli in terms of one or two radicals, which are independent.
struct Relations {
    /// `(n, c)` for each radical `θ`, with `θ^n = c`.
    radicals: Vec<(u64, Number)>,
    /// Each modulus is its number times these powers of the first and the last radical.
    moduli: Vec<(Number, [u64; 2])>,
}

impl Relations {
    /// `None` if the `basis` does not generate the `moduli`.
    fn find(scaling: &Scaling<Algebraic>, basis: &[Character], moduli: &[Character]) -> Result<Option<Self>> {
        let (first, last) = (&basis[0], &basis[basis.len() - 1]);
        let orders = [if basis.len() == 2 { scaling.order(first.monomial) } else { 1 }, scaling.order(last.monomial)];
        let mut found = Vec::new();
        for modulus in moduli {
            if modulus.coefficient.is_zero() {
                found.push((Number::zero(), [0; 2]));
                continue;
            }
            let mut powers = (0..orders[0]).flat_map(|i| (0..orders[1]).map(move |j| [i, j]));
            let is_invariant = |&[i, j]: &[u64; 2]| {
                scaling.order(less(less(modulus.monomial, first.monomial, i), last.monomial, j)) == 1
            };
            let Some([i, j]) = powers.find(is_invariant) else { return Ok(None) };
            let rest = modulus.over(first, i)?.over(last, j)?;
            found.push((scaling.factor(rest.monomial)?.1 * rest.coefficient, [i, j]));
        }
        let radical = |character: &Character| -> Result<(u64, Number)> {
            let n = scaling.order(character.monomial);
            let factor = scaling.factor(less((0, 0), character.monomial, n))?.1;
            Ok((n, character.coefficient.power(n as i64)? / factor))
        };
        Ok(Some(Self { radicals: basis.iter().map(radical).collect::<Result<_>>()?, moduli: found }))
    }

    fn first_of(scaling: &Scaling<Algebraic>, bases: &[&[Character]], moduli: &[Character]) -> Result<Self> {
        let found = bases.iter().find_map(|basis| Self::find(scaling, basis, moduli).transpose());
        found.unwrap_or_else(|| Err(Error::internal("no radicals generate the moduli")))
    }

    fn is_rational(&self) -> bool {
        let mut numbers =
            self.radicals.iter().map(|radical| &radical.1).chain(self.moduli.iter().map(|modulus| &modulus.0));
        numbers.all(|number| number.to_rational().is_some())
    }
}

/// The moduli after the scaling that makes the fixed coefficients 1 and needs the smallest field.
fn scaled(
    family: &Family,
    field: &NumberField,
    coefficient: impl Fn(Plane) -> Number,
    limits: &Limits,
) -> Result<Presentation> {
    let scaling = Scaling::new(family.fixed.map(|monomial| (monomial, coefficient(monomial))));
    let moduli: Vec<_> =
        family.moduli().map(|m| Character { monomial: vector(m), coefficient: coefficient(m) }).collect();
    let present: Vec<_> = moduli.iter().filter(|modulus| !modulus.coefficient.is_zero()).cloned().collect();
    if present.is_empty() || scaling.is_trivial() && field.degree() == 1 {
        return Ok(Presentation {
            minimal: None,
            values: moduli.iter().map(|m| m.coefficient.in_generator()).collect(),
        });
    }
    let mut relations = match &present[..] {
        [a, b] => Relations::first_of(&scaling, &[&present[..1], &present[1..], &[b.over(a, 1)?], &present], &moduli)?,
        _ => Relations::first_of(&scaling, &[&present], &moduli)?,
    };
    let field = if relations.is_rational() { &NumberField::RATIONALS } else { field };
    if field.degree() > 1 && present.len() == 2 {
        // The factors of x and y generate the same field as the moduli, with far smaller numbers.
        let axes = [(1, 0), (0, 1)].map(|monomial| Character { monomial, coefficient: Number::one() });
        relations = Relations::first_of(&scaling, &[&axes[..1], &axes], &moduli)?;
    }
    let Relations { mut radicals, moduli } = relations;
    let (degree, radicand) = radicals.pop().expect("a basis is not empty");
    let mut values: Vec<Number> = moduli.iter().map(|modulus| modulus.0.clone()).collect();
    let mut last = Radical { field: field.clone(), degree, radicand, passengers: Vec::new() };
    let mut helper = None;
    if let Some((degree, radicand)) = radicals.pop() {
        values.push(last.radicand);
        let (field, root, passengers) =
            Radical { field: last.field, degree, radicand, passengers: values }.least(limits)?.adjoin(limits)?;
        values = passengers;
        last = Radical { field, radicand: values.pop().expect("it was just pushed"), ..last };
        for (value, (_, powers)) in values.iter_mut().zip(&moduli) {
            *value = &*value * root.power(powers[0] as i64)?;
        }
        helper = Some(root);
    }
    last.passengers = values.into_iter().chain(helper).collect();
    last.least(limits)?.present(&moduli.iter().map(|modulus| modulus.1[1]).collect::<Vec<_>>(), limits)
}
