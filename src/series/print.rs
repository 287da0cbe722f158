//! Prints polynomials in the notation that Singular, Sage, Julia and the parser all read.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use super::{Exponents, Monomial, Plane, Polynomial, Variables};
use crate::arith::Rat;

/// Germs print by rising degree, and polynomials in the generator of a number field by falling degree.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (terms, variables) = (self.raw_terms(), self.variables());
        let powers = |monomial: &Exponents| {
            factors(variables, (0..monomial.as_slice().len()).map(|i| (i, monomial.exponent(i))))
        };
        let whole = |(monomial, value): &'_ (Exponents, Rat)| (value.clone(), powers(monomial));
        match variables {
            Variables::OverField(_) => write_sum(f, grouped(variables, terms)?),
            Variables::Generator(_) => write_sum(f, terms.iter().rev().map(whole)),
            _ => write_sum(f, terms.iter().map(whole)),
        }
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Polynomial({self})")
    }
}

fn factors(variables: &Variables, powers: impl IntoIterator<Item = (usize, u64)>) -> Vec<String> {
    let power = |(index, exponent): (usize, u64)| match exponent {
        1 => variables.name(index).into_owned(),
        _ => format!("{}^{exponent}", variables.name(index)),
    };
    powers.into_iter().filter(|power| power.1 > 0).map(power).collect()
}

/// With the generator, which is the third variable, as part of the coefficients.
fn grouped(variables: &Variables, terms: &[(Exponents, Rat)]) -> Result<Vec<(Rat, Vec<String>)>, fmt::Error> {
    let mut groups: BTreeMap<Plane, Vec<(Rat, Vec<String>)>> = BTreeMap::new();
    for (monomial, value) in terms.iter().rev() {
        let part = (value.clone(), factors(variables, [(2, monomial.exponent(2))]));
        groups.entry(Plane(monomial.exponent(0), monomial.exponent(1))).or_default().push(part);
    }
    let term = |(Plane(i, j), mut parts): (Plane, Vec<(Rat, Vec<String>)>)| {
        let (value, mut front) = if parts.len() == 1 {
            parts.remove(0)
        } else {
            let mut bracket = String::from("(");
            write_sum(&mut bracket, parts)?;
            (Rat::one(), vec![bracket + ")"])
        };
        front.extend(factors(variables, [(0, i), (1, j)]));
        Ok((value, front))
    };
    groups.into_iter().map(term).collect()
}

fn write_sum(out: &mut impl Write, terms: impl IntoIterator<Item = (Rat, Vec<String>)>) -> fmt::Result {
    let mut is_first = true;
    for (value, mut factors) in terms {
        let size = value.abs();
        if !size.is_one() || factors.is_empty() {
            factors.insert(0, size.to_string());
        }
        let sign = if value.sign() < 0 {
            "-"
        } else if is_first {
            ""
        } else {
            "+"
        };
        write!(out, "{sign}{}", factors.join("*"))?;
        is_first = false;
    }
    if is_first { out.write_str("0") } else { Ok(()) }
}
