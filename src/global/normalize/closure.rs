//! The integral closure, as the dual of the conductor.
//!
//! Let `f` be monic of degree `n` in `y`, and pair two polynomials by the coefficient of `y^(n-1)` in their product
//! modulo `f`. The quotients `f div y^(j+1)` are then dual to the powers `y^j`. By Lazard's theorem the conductor has
//! a basis of rows `d_j m_j`, with `d_j` in `x` and `m_j` monic of degree `j` in `y`. So the duals of the `m_j`, each over
//! its `d_j`, are an integral basis.

use super::adjoints::Generator;
use super::bivariate::{Bivariate, coefficient, coefficients, div_rem, one, times_power_of_y};
use crate::error::Result;
use crate::limits::{Limits, check_polynomial_size, check_term_count};
use crate::series::{EXACT, Plane, Series};

/// The denominator is a monic polynomial in `x`.
pub struct Element {
    pub numerator: Bivariate,
    pub denominator: Bivariate,
}

/// In Hermite form, from the Gröbner basis of the conductor.
pub fn dual_basis(monic: &Bivariate, conductor: &[Generator], limits: &Limits) -> Result<Vec<Element>> {
    let height = monic.degree_in(1);
    check_term_count(height as usize)?;
    let modulus = &conductor[0].polynomial;
    let mut known_parts = vec![Series::zero(); height as usize];
    let (mut basis, mut terms) = (Vec::new(), 0);
    // Each generator times powers of y gives the rows up to the next.
    for Generator { leading, polynomial } in conductor.iter().rev() {
        let denominator = coefficient(polynomial, leading.1);
        let mut tail = coefficients(&div_rem(polynomial, &denominator, limits)?.0);
        tail.pop_last();
        for j in (leading.1..height - basis.len() as u64).rev() {
            let quotient = monic.relabelled(|m| m.1.checked_sub(j + 1).map(|power| Plane(m.0, power)));
            let dual = div_rem(&quotient.minus(&known_parts.pop().expect("one for each row")), modulus, limits)?.1;
            for (power, factor) in &tail {
                let part = &mut known_parts[(power + j - leading.1) as usize];
                *part = factor.times(&dual, EXACT, limits)?.plus(part);
            }
            let element = reduced(Element { numerator: dual, denominator: denominator.clone() }, &basis, limits)?;
            terms += element.numerator.numerators().len() + denominator.numerators().len();
            check_polynomial_size(terms as u64, element.numerator.log_height())?;
            basis.push(element);
        }
    }
    Ok(basis)
}

/// Subtracts multiples of the `lower` elements until each coefficient is of least degree.
fn reduced(Element { mut numerator, denominator }: Element, lower: &[Element], limits: &Limits) -> Result<Element> {
    let degree = lower.len() as u64;
    if denominator == one() {
        return Ok(Element { numerator: times_power_of_y(&denominator, degree), denominator });
    }
    let room = |power: u64| denominator.degree() - lower[power as usize].denominator.degree();
    // The elements without a denominator are powers of y, and are left for one division at the end.
    let is_excessive = |m: &Plane| m.1 < degree && room(m.1) < denominator.degree() && m.0 >= room(m.1);
    while let Some(power) = numerator.monomials().filter(|m| is_excessive(m)).map(|m| m.1).max() {
        let (below, excessive) = (&lower[power as usize], coefficient(&numerator, power));
        let ratio = div_rem(&denominator, &below.denominator, limits)?.0;
        let rest = div_rem(&excessive, &ratio, limits)?.1;
        numerator = numerator.minus(&excessive.minus(&rest).times(&below.numerator, EXACT, limits)?);
    }
    Ok(Element { numerator: div_rem(&numerator, &denominator, limits)?.1, denominator })
}
