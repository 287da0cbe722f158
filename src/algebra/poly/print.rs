//! Prints polynomials in the notation that Singular, Sage, Julia and the parser all read.

use std::collections::BTreeMap;
use std::fmt;

use super::{Exponents, Monomial, Polynomial, Variables};
use crate::algebra::field::spelling::{Product, in_powers, power, sum};
use crate::algebra::{Algebraic, FieldKind, Int, Number, Rat};
use crate::sorting::Arrange;

/// Germs print by rising degree, and polynomials in the generator of a field by falling degree.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (variables, field) = (self.variables(), self.field());
        let name = field.generator_name().unwrap_or_default();
        let mut terms: Vec<(Exponents, Vec<Product>)> = match (field.kind(), variables) {
            (FieldKind::Numbers | FieldKind::Finite, _) => {
                let terms = self.fractions::<Algebraic>().iter();
                terms.map(|(monomial, value)| (monomial.clone(), field.spelled(value))).collect()
            }
            (FieldKind::Functions, _) => {
                let terms = self.fractions::<Algebraic>().iter();
                terms.map(|(monomial, value)| (monomial.clone(), quotient(name, value))).collect()
            }
            (_, Variables::OverField(_) | Variables::Generator(_)) => by_last_variable(variables, self.flat_terms()),
            (_, Variables::Global(_)) => self
                .flat_terms()
                .iter()
                .map(|(monomial, value)| (monomial.clone(), vec![(value.clone(), Vec::new())]))
                .collect(),
            _ => {
                let terms = self.fractions::<Int>().iter();
                return f.write_str(&sum(terms.map(|(monomial, value)| (value.clone(), factors(variables, monomial)))));
            }
        };
        if matches!(variables, Variables::Global(_)) {
            terms.arrange_by_key(|term| std::cmp::Reverse(term.0.degree()));
        }
        let products = terms.into_iter().flat_map(|(monomial, parts)| times(parts, factors(variables, &monomial)));
        f.write_str(&sum(products))
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Polynomial({self})")
    }
}

fn factors(variables: &Variables, monomial: &Exponents) -> Vec<String> {
    (0..monomial.as_slice().len()).filter_map(|index| power(&variables.name(index), monomial.exponent(index))).collect()
}

fn quotient(name: &str, function: &Number) -> Vec<Product> {
    let parts = function.to_quotient();
    let [numerator, denominator] = parts.each_ref().map(|part| in_powers(name, part));
    if parts[1].degree() == 0 {
        return numerator;
    }
    vec![(Rat::one(), vec![format!("({})/({})", sum(numerator), sum(denominator))])]
}

/// With the last variable, which is a generator, as part of the coefficients.
fn by_last_variable(variables: &Variables, terms: &[(Exponents, Rat)]) -> Vec<(Exponents, Vec<Product>)> {
    let (last, mut groups) = (variables.count() - 1, BTreeMap::<_, Vec<Product>>::new());
    for (monomial, value) in terms.iter().rev() {
        let part = (value.clone(), power(&variables.name(last), monomial.exponent(last)).into_iter().collect());
        groups.entry(Exponents::from_exponents(monomial.as_slice().iter().copied().take(last))).or_default().push(part);
    }
    groups.into_iter().collect()
}

/// A coefficient of several `parts` needs brackets, unless nothing follows it.
fn times(mut parts: Vec<Product>, factors: Vec<String>) -> Vec<Product> {
    if parts.len() > 1 && !factors.is_empty() {
        parts = vec![(Rat::one(), vec![format!("({})", sum(parts))])];
    }
    parts[0].1.extend(factors);
    parts
}
