//! The exact checks that some equations define critical points, among which the origin is not isolated.

use crate::algebra::ideal::groebner::ExactBasis;
use crate::algebra::ideal::local::Ideal;
use crate::algebra::{Coefficient, EXACT, Echelon, Exponents, Int, Monomial, Place, Ring, Series};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// Of the standard monomials up to the socle.
const MAX_MONOMIALS: usize = 10_000;

/// Whether the first few `equations`, fewer than there are variables, are shown to hold `critical` in their ideal.
///
/// By Krull's theorem they have no isolated zero.
pub fn follows_from_few<R: Ring>(
    critical: &Ideal<R>,
    equations: &[Series<Exponents, R>],
    budget: u64,
    limits: &Limits,
) -> Result<bool> {
    let degree = critical.generators.iter().map(Series::degree).max().unwrap_or(0);
    let (mut division, mut needed) = (ExactBasis::new((0..critical.variables).rev(), budget, limits), 0);
    for equation in equations.iter().take_while(|equation| equation.order() > Some(0)) {
        if !division.insert(equation)? {
            continue;
        }
        needed += 1;
        if needed == critical.variables {
            break;
        }
        division.complete_to(degree)?;
        if division.holds(&critical.generators)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether `equations` are shown to hold `critical` in their ideal, and to have a zero without socle at the origin.
///
/// At an isolated zero, the variables would all kill some element. The check is quick for a Gröbner basis.
pub fn follows_from_unmixed<R: Coefficient>(
    critical: &Ideal<R>,
    equations: &[Series<Exponents, R>],
    place: Place,
    budget: u64,
    limits: &Limits,
) -> Result<bool> {
    if equations.iter().any(|equation| equation.order() == Some(0)) {
        return Ok(false);
    }
    let mut division = ExactBasis::new((0..critical.variables).rev(), budget, limits);
    for equation in equations {
        division.insert(equation)?;
    }
    if !division.complete_to(EXACT)? || !division.holds(&critical.generators)? {
        return Ok(false);
    }
    let Some(standard) = standard_monomials_past_socle(&division.leads(), critical.variables) else { return Ok(false) };
    linear_form_kills_nothing(&mut division, &standard, critical.variables, place)
}

/// In order, up to one degree above every monomial that may lead an element of the socle; `None` if they are too many.
fn standard_monomials_past_socle(leads: &[Exponents], variables: usize) -> Option<Vec<Exponents>> {
    // Such a monomial is standard, and no multiple of it is.
    let highest_power = |variable| leads.iter().map(|lead| lead.exponent(variable)).max().unwrap_or(0);
    let bound: u64 = (0..variables).map(|variable| highest_power(variable).saturating_sub(1)).sum();
    let (mut standard, mut layer, mut kept) = (vec![Exponents::default()], 0..1, 0);
    for _ in 0..=bound {
        let (mut next, mut meets_socle) = (Vec::new(), false);
        for monomial in &standard[layer.clone()] {
            let (before, multiples) = (next.len(), (0..variables).map(|v| monomial.times(&Exponents::variable(v))));
            next.extend(multiples.filter(|multiple| !leads.iter().any(|lead| lead.divides(multiple))));
            meets_socle |= next.len() == before;
        }
        next.arrange();
        next.dedup();
        layer = layer.end..layer.end + next.len();
        standard.extend(next);
        if standard.len() > MAX_MONOMIALS || layer.is_empty() {
            return None;
        }
        if meets_socle {
            kept = standard.len();
        }
    }
    standard.truncate(kept);
    Some(standard)
}

/// Among the combinations of the `standard` monomials below their top degree. A rank only drops at the `place`.
fn linear_form_kills_nothing<R: Coefficient>(
    division: &mut ExactBasis<R>,
    standard: &[Exponents],
    variables: usize,
    place: Place,
) -> Result<bool> {
    let mut rng = fastrand::Rng::with_seed(place.prime.0);
    let form: Vec<R> = (0..variables).map(|_| R::from_int(Int::from(rng.u32(1..1000)))).collect();
    let top = standard.last().map_or(0, Monomial::degree);
    let mut products = Echelon::new(place.prime, standard.len());
    let mut row = products.new_row();
    for monomial in standard.iter().take_while(|monomial| monomial.degree() < top) {
        let terms = form.iter().enumerate().map(|(v, value)| (monomial.times(&Exponents::variable(v)), value.clone()));
        let product = division.normal_form(&Series::new(terms.collect(), Int::ONE))?;
        let Some(image) = product.and_then(|product| place.reduce(&product)) else { return Ok(false) };
        for (term, value) in image {
            row.add(standard.binary_search(&term).expect("division raises no degree"), value);
        }
        if products.insert(&mut row).is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::ideal::local::Places;
    use crate::algebra::poly::Polynomial;

    /// What the two checks say of `equations`, for a polynomial that lies in their ideal.
    fn verdicts(equations: &[&str]) -> [bool; 2] {
        let limits = Limits::new();
        let parse = |text: &str| Polynomial::parse(text, Some(&["x", "y", "z"]), &limits).unwrap();
        let series: Vec<Series<Exponents>> = equations.iter().map(|text| parse(text).jet(EXACT).unwrap()).collect();
        let sum = parse(&equations.join("+"));
        let (critical, place) = (Ideal::new(3, [sum.jet(EXACT).unwrap()]), Places::of(&sum, &limits).draw().unwrap());
        [
            follows_from_few(&critical, &series, u64::MAX, &limits).unwrap(),
            follows_from_unmixed(&critical, &series, place, u64::MAX, &limits).unwrap(),
        ]
    }

    #[test]
    fn only_a_curve_through_the_origin_is_accepted() {
        assert_eq!(verdicts(&["x-y^2", "y-z^3"]), [true, true]);
        assert_eq!(verdicts(&["x*z-y^2", "x^3-y*z", "z^2-x^2*y"]), [false, true]);
        assert_eq!(verdicts(&["x^2-y^3", "y^2-z^3", "z^2"]), [false, false]);
        assert_eq!(verdicts(&["x-1", "y"]), [false, false]);
        // The origin, and a line that misses it.
        assert_eq!(verdicts(&["y", "x^2-x", "x*z-z"]), [false, false]);
    }
}
