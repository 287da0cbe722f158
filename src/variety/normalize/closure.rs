//! The integral closure, as the dual of the conductor.
//!
//! Let `f` be monic of degree `n` in `y`, and pair two polynomials by the coefficient of `y^(n-1)` in their product
//! modulo `f`. The quotients `f div y^(j+1)` are then dual to the powers `y^j`. By Lazard's theorem the conductor has
//! a basis of rows `d_j m_j`, with `d_j` in `x` and `m_j` monic of degree `j` in `y`. So the duals of the `m_j`, each over
//! its `d_j`, are an integral basis.

use std::collections::BTreeMap;

use super::adjoints::Generator;
use crate::algebra::poly::bivariate::{
    Bivariate, coefficient, coefficients, one, quotient, remainder, times_power_of_y,
};
use crate::algebra::{EXACT, Plane, Series};
use crate::{Limits, Result, check_polynomial_size, check_term_count};

/// The denominator is a monic polynomial in `x`.
pub struct Element {
    pub numerator: Bivariate,
    pub denominator: Bivariate,
}

/// In Hermite form, from the Gröbner basis of the conductor.
pub fn dual_basis(monic: &Bivariate, conductor: &[Generator], limits: &Limits) -> Result<Vec<Element>> {
    let (height, modulus) = (monic.degree_in(1), &conductor[0].polynomial);
    check_term_count(height as usize)?;
    let (last, others) = conductor.split_last().expect("an ideal has a generator");
    // From the last generator on, the rows are its multiples by powers of y. They have no denominator, and their duals
    // are the leading parts of one quotient. The whole quotient is the dual of the next row below.
    let (top, tail) = (last.leading.1, lower_coefficients(&last.polynomial));
    let top_quotient = quotient_in_y(monic, top, &tail, modulus, limits)?;
    let power_of_y = |j: u64| Element { numerator: Series::monomial(Plane(0, j)), denominator: one() };
    let mut basis: Vec<Element> = (0..height - top).map(power_of_y).collect();
    let mut substitution =
        BackSubstitution { known_parts: vec![Series::zero(); top.saturating_sub(1) as usize], limits };
    for shift in 0..top.min(height - top) {
        substitution.record(&tail, shift, &leading_part(&top_quotient, shift + 1))?;
    }
    // Each other generator, times powers of y, gives the rows up to the next.
    let mut terms = 0;
    for Generator { leading, polynomial } in others.iter().rev() {
        let denominator = coefficient(polynomial, leading.1);
        let tail = lower_coefficients(&quotient(polynomial, &denominator, limits)?);
        for j in (leading.1..height - basis.len() as u64).rev() {
            let dual = match (j + 1 < top).then(|| substitution.known_parts.pop()).flatten() {
                Some(known) => remainder(&leading_part(monic, j + 1).minus(&known), modulus, limits)?,
                None => top_quotient.clone(),
            };
            substitution.record(&tail, j - leading.1, &dual)?;
            let element = reduced(Element { numerator: dual, denominator: denominator.clone() }, &basis, limits)?;
            terms += element.numerator.numerators().len() + denominator.numerators().len();
            check_polynomial_size(terms as u64, element.numerator.log_height())?;
            basis.push(element);
        }
    }
    Ok(basis)
}

/// The coefficients of a polynomial that is monic in `y`, without the leading 1.
type Tail = BTreeMap<u64, Bivariate>;

fn lower_coefficients(monic: &Bivariate) -> Tail {
    let mut tail = coefficients(monic);
    tail.pop_last();
    tail
}

/// `g div y^power`.
fn leading_part(g: &Bivariate, power: u64) -> Bivariate {
    g.relabelled(|m| Some(Plane(m.0, m.1.checked_sub(power)?)))
}

/// `g div (y^degree + tail)`, modulo a polynomial in `x`.
fn quotient_in_y(g: &Bivariate, degree: u64, tail: &Tail, modulus: &Bivariate, limits: &Limits) -> Result<Bivariate> {
    let (mut rest, mut sum) = (coefficients(g), Series::zero());
    while let Some((power, top)) = rest.pop_last().filter(|top| top.0 >= degree) {
        let (shift, top) = (power - degree, remainder(&top, modulus, limits)?);
        for (j, factor) in tail.iter().filter(|term| term.0 + shift >= degree && !top.is_zero()) {
            let lower = rest.remove(&(j + shift)).unwrap_or_else(Series::zero);
            rest.insert(j + shift, lower.minus(&factor.times(&top, EXACT, limits)?));
        }
        sum = sum.plus(&times_power_of_y(&top, shift));
        check_polynomial_size(sum.numerators().len() as u64, sum.log_height())?;
    }
    Ok(sum)
}

struct BackSubstitution<'a> {
    /// For each row that is left: what the rows above take away from its dual.
    known_parts: Vec<Bivariate>,
    limits: &'a Limits,
}

impl BackSubstitution<'_> {
    /// Takes in the `dual` of the row that has `tail` times `y^shift`.
    fn record(&mut self, tail: &Tail, shift: u64, dual: &Bivariate) -> Result<()> {
        for (power, factor) in tail {
            let Some(part) = self.known_parts.get_mut((power + shift) as usize) else { break };
            *part = factor.times(dual, EXACT, self.limits)?.plus(part);
        }
        Ok(())
    }
}

/// Subtracts multiples of the `lower` elements until each coefficient is of least degree.
fn reduced(Element { mut numerator, denominator }: Element, lower: &[Element], limits: &Limits) -> Result<Element> {
    let degree = lower.len() as u64;
    let room = |power: u64| denominator.degree() - lower[power as usize].denominator.degree();
    // The elements without a denominator are powers of y, and are left for one division at the end.
    let is_excessive = |m: &Plane| m.1 < degree && room(m.1) < denominator.degree() && m.0 >= room(m.1);
    while let Some(power) = numerator.monomials().filter(|m| is_excessive(m)).map(|m| m.1).max() {
        let (below, excessive) = (&lower[power as usize], coefficient(&numerator, power));
        let ratio = quotient(&denominator, &below.denominator, limits)?;
        let rest = remainder(&excessive, &ratio, limits)?;
        numerator = numerator.minus(&excessive.minus(&rest).times(&below.numerator, EXACT, limits)?);
    }
    Ok(Element { numerator: remainder(&numerator, &denominator, limits)?, denominator })
}
