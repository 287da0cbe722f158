//! Short integral bases of a space of polynomials, from one in reduced echelon form.

use super::ternary::Ternary;
use crate::algebra::{Exponents, Int, Multivariate, Number, NumberField, Primes, Rat, Ring, Univariate, spread};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// Over Q, shorter numbers than these cost no time in later steps.
const SHORT_BITS: u64 = 32;
/// Over a number field, a larger lattice is left as it is.
const MAX_RANK: usize = 60;

pub fn are_rational(basis: &[Multivariate], field: &NumberField) -> bool {
    field.galois().is_none()
        && basis.iter().flat_map(Multivariate::numerators).all(|term| term.1.as_integer().is_some())
}

fn combined(rows: &[impl AsRef<[Int]>], basis: &[Multivariate]) -> Vec<Multivariate> {
    let factors = |row: &[Int]| row.iter().cloned().map(Number::integer).enumerate().collect();
    rows.iter().map(|row| Multivariate::combination(&factors(row.as_ref()), basis)).collect()
}

fn coefficient(g: &Multivariate, monomial: &Exponents) -> Rat {
    g.coefficient(monomial.clone()).to_rational().expect("the coefficients are rational")
}

/// Another basis, which is short unless the lattice is very skew.
pub fn shortened(basis: Vec<Multivariate>, field: &NumberField, limits: &Limits) -> Result<Vec<Multivariate>> {
    let plain = Vec::from_iter(basis.iter().cloned().map(Multivariate::primitive));
    if field.galois().is_some() {
        return Ok(plain);
    } else if are_rational(&basis, field) {
        let is_short = plain.iter().all(|g| g.log_height() < SHORT_BITS);
        return Ok(if is_short { plain } else { short_combinations(&basis, limits)?.unwrap_or(plain) });
    } else if basis.len() * field.degree() > MAX_RANK {
        return Ok(plain);
    }
    // Over Q the span has the multiples by the powers of `θ` for a basis, with `θ` as a third variable.
    let (theta, mut flat) = (field.generator(), Vec::new());
    for (g, power) in basis.iter().flat_map(|g| (0..field.degree()).map(move |power| (g, power))) {
        let terms = g.scaled(&theta.power(power as i64)?);
        let mut parts = Vec::new();
        for (monomial, value) in terms.fractions() {
            parts.extend(spread(&monomial, 2, &value.in_generator()).map(|(m, c)| (m, Number::from_rational(&c))));
        }
        flat.push(Multivariate::from_fractions(parts));
    }
    let Some(short) = short_combinations(&flat, limits)? else { return Ok(plain) };
    let images = [Multivariate::variable(0), Multivariate::variable(1), Multivariate::constant(&theta)];
    let mut short = short.iter().map(|g| g.substituted(&images, limits)).collect::<Result<Vec<_>>>()?;
    short.arrange_by_key(Multivariate::log_height);
    field.independent(short, limits)
}

/// The factors of an echelon `basis` over Q must make one random combination of the other coefficients an integer.
/// That relation is imposed prime by prime, so that floats can do the reduction. `None` if they fail.
fn short_combinations(basis: &[Multivariate], limits: &Limits) -> Result<Option<Vec<Multivariate>>> {
    let weight = |monomial: &Exponents| {
        fastrand::Rng::with_seed(monomial.as_slice().iter().fold(1, |seed, &e| 1009 * seed + u64::from(e))).i64(-9..=9)
    };
    let mixed = |g: &Multivariate| g.monomials().fold(Rat::zero(), |sum, m| sum + coefficient(g, m).times(weight(m)));
    let values = Vec::from_iter(basis.iter().map(mixed).chain([Rat::integer(-1)]));
    let common = Rat::common_denominator(&values);
    let form = Vec::from_iter(values.iter().map(|value| value.numerator_over(&common)));
    let mut rows =
        Vec::from_iter((0..form.len()).map(|i| Vec::from_iter((0..form.len()).map(|j| Int::from(u64::from(i == j))))));
    let bits = form.iter().map(Int::bit_length).max().unwrap_or(0) as usize;
    let mut primes = Primes::drawn(&form, limits);
    for count in 0..bits / 15 + 3 {
        let prime = primes.draw()?;
        let residues = prime.reduce(&form);
        let value = |row: &Vec<Int>| {
            row.iter().zip(&residues).fold(0, |sum, (c, &a)| prime.plus(sum, prime.times(prime.of_integer(c), a)))
        };
        let values = Vec::from_iter(rows.iter().map(value));
        if count > 0 && values[..basis.len()].iter().all(|&value| value == 0) {
            let factors = Vec::from_iter(rows[..basis.len()].iter().map(|row| &row[..basis.len()]));
            return Ok(Some(combined(&factors, basis).into_iter().map(Multivariate::primitive).collect()));
        }
        prime.restrict_lattice(&mut rows, &values, limits)?;
    }
    Ok(None)
}

/// A reduced basis of all polynomials over Z in the span of three.
pub fn integral(mut basis: Vec<Multivariate>, limits: &Limits) -> Result<Vec<Multivariate>> {
    while let Some((monomial, _)) =
        basis.iter().flat_map(Multivariate::fractions).max_by_key(|term| term.1.denominator().clone())
    {
        let values = Vec::from_iter(basis.iter().map(|g| coefficient(g, &monomial)));
        let common = Rat::common_denominator(&values);
        if common.is_one() {
            break;
        }
        // Euclid's algorithm on each row and a helper, whose coefficient is an integer all along.
        let (mut helper, mut rows) = ((common.clone(), vec![Int::ZERO; 3]), Vec::new());
        for (index, value) in values.iter().enumerate() {
            let mut row =
                (value.numerator_over(&common), Vec::from_iter((0..3).map(|k| Int::from(u64::from(k == index)))));
            while !row.0.is_zero() {
                limits.check()?;
                let quotient = -&(&helper.0 / &row.0);
                helper.0.add_product(&quotient, &row.0);
                helper.1.iter_mut().zip(&row.1).for_each(|(own, other)| own.add_product(&quotient, other));
                std::mem::swap(&mut helper, &mut row);
            }
            rows.push(row.1);
        }
        basis = combined(&rows, &basis);
    }
    let dot = |a: &Multivariate, b: &Multivariate| {
        a.monomials().fold(Rat::zero(), |sum, m| sum + coefficient(a, m) * coefficient(b, m))
    };
    let mut lattice = Ternary::new([0, 1, 2].map(|i| [0, 1, 2].map(|j| dot(&basis[i], &basis[j]).numerator().clone())));
    lattice.reduce(limits)?;
    Ok(combined(&lattice.basis, &basis))
}

/// The factor that makes some `values` of a quadratic or cubic field integral and shortest. Their common divisor need
/// not be a number, so it cannot just be taken out.
pub fn shortening_factor(values: &[Number], field: &NumberField, limits: &Limits) -> Result<Number> {
    let (place, pivot) = values.iter().enumerate().rfind(|entry| !entry.1.is_zero()).expect("not all are zero");
    let at = |index: usize, power: usize| Exponents::from_slice(&[index as u32, power as u32]);
    let mut basis = Vec::new();
    for power in 0..field.degree() {
        let factor = field.generator().power(power as i64)? / pivot;
        let coordinates = values.iter().enumerate().flat_map(|(index, value)| {
            let product = value * &factor;
            (0..field.degree()).map(move |k| (at(index, k), Number::from_rational(&product.coordinate(k))))
        });
        basis.push(Multivariate::from_fractions(coordinates));
    }
    // A third vector that is orthogonal to the others changes nothing.
    basis.resize(3, Multivariate::monomial(at(values.len(), 0)));
    let reduced = integral(basis, limits)?;
    let shortest =
        reduced.iter().find(|vector| vector.degree_in(0) < values.len() as u64).expect("only one is the third");
    Ok(Univariate::new((0..field.degree()).map(|k| shortest.coefficient(at(place, k))).collect())
        .evaluate(&field.generator())
        / pivot)
}
