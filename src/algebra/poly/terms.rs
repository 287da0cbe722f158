//! The terms of a polynomial over any field, and the same terms with the generator as one more variable.

use rustc_hash::FxHashMap;

use super::{Exponents, Monomial};
use crate::Result;
use crate::algebra::field::rational_function::over_one_denominator;
use crate::algebra::{Algebraic, Coefficient, Field, FieldKind, Fraction, Int, Rat, Ring, Univariate};
use crate::sorting::sort_terms;

/// In order, and not zero. Each has its own denominator, so that high terms never weigh on low ones.
pub type List<R> = Vec<(Exponents, Fraction<R>)>;

#[derive(Clone, PartialEq, Eq)]
pub enum Terms {
    Rationals(List<Int>),
    Numbers(List<Algebraic>),
}

/// Rational terms, in which the generator's exponent follows those of the variables.
#[derive(Clone)]
pub struct Flat {
    pub terms: List<Int>,
    /// A polynomial in a parameter that divides them all.
    pub denominator: Option<Univariate>,
}

impl Terms {
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Rationals(list) => list.len(),
            Self::Numbers(list) => list.len(),
        }
    }

    #[inline]
    pub fn monomial(&self, index: usize) -> &Exponents {
        match self {
            Self::Rationals(list) => &list[index].0,
            Self::Numbers(list) => &list[index].0,
        }
    }

    /// Over a finite field, with residues for integers.
    pub fn reduced(self, field: &Field) -> Self {
        match self {
            Self::Numbers(list) if field.is_finite() => {
                let terms = list.into_iter().map(|(monomial, value)| (monomial, field.numbers().reduced(value)));
                Self::Numbers(terms.filter(|term| !term.1.is_zero()).collect())
            }
            own => own,
        }
    }

    pub fn flattened(&self, field: &Field, variables: usize) -> Flat {
        let (denominator, coefficients) = match self {
            Self::Rationals(terms) => return Flat { terms: terms.clone(), denominator: None },
            Self::Numbers(terms) if field.kind() != FieldKind::Functions => {
                (None, terms.iter().map(|term| field.in_generator(&term.1)).collect())
            }
            Self::Numbers(terms) => {
                let (denominator, numerators) = over_one_denominator(terms.iter().map(|term| &term.1));
                ((denominator.degree() > 0).then_some(denominator), numerators)
            }
        };
        let monomials = (0..self.len()).map(|index| self.monomial(index));
        let terms = monomials.zip(&coefficients).flat_map(|(monomial, value)| spread(monomial, variables, value));
        Flat { terms: terms.collect(), denominator }
    }
}

/// The terms of `monomial * coefficient`, where the coefficient is a polynomial in the variable `generator`.
pub fn spread(
    monomial: &Exponents,
    generator: usize,
    coefficient: &Univariate,
) -> impl Iterator<Item = (Exponents, Rat)> {
    let exponents = move |power: u32| (0..generator).map(|i| monomial.exponent(i) as u32).chain([power]);
    let parts = (0..).zip(coefficient.coefficients()).filter(|part| !part.1.is_zero());
    parts.map(move |(power, value)| (Exponents::from_exponents(exponents(power)), value.clone()))
}

/// From rational terms in any order, in which the exponent after those of the `variables` is the generator's.
pub fn gathered<R: Coefficient>(field: &Field, variables: usize, flat: &[(Exponents, Rat)]) -> Result<List<R>> {
    let (generator, mut powers) = (R::generator(field), FxHashMap::default());
    let mut terms = Vec::with_capacity(flat.len());
    for (monomial, value) in flat {
        let power = match powers.entry(monomial.exponent(variables)) {
            std::collections::hash_map::Entry::Occupied(known) => known.into_mut(),
            std::collections::hash_map::Entry::Vacant(new) => {
                let power = generator.power(*new.key() as i64)?;
                new.insert(power)
            }
        };
        let exponents = &monomial.as_slice()[..variables.min(monomial.as_slice().len())];
        terms.push((Exponents::from_slice(exponents), Fraction::from_rational(value) * &*power));
    }
    Ok(collected(terms))
}

/// Sorts terms and adds those of one monomial.
pub fn collected<R: Ring>(mut terms: List<R>) -> List<R> {
    sort_terms(&mut terms);
    terms.dedup_by(|next, kept| {
        let repeats = next.0 == kept.0;
        if repeats {
            kept.1 = &kept.1 + &next.1;
        }
        repeats
    });
    terms.retain(|term| !term.1.is_zero());
    terms
}
