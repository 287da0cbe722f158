//! Factoring over Q, after Zassenhaus.

use super::gcd::exact_quotient;
use super::hensel::{lift, product_modulo};
use crate::arith::primitive;
use crate::arith::{Int, Rat, Ring, Univariate};
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::Prime;

/// How many primes are compared before one is lifted.
const PRIMES_TRIED: usize = 6;

impl Univariate {
    /// The distinct monic irreducible factors, by rising degree.
    pub fn irreducible_factors(&self, limits: &Limits) -> Result<Vec<Self>> {
        let mut factors = Vec::new();
        for (part, _) in self.squarefree_parts(limits)? {
            factors.extend(part.factor_squarefree(limits)?);
        }
        factors.sort_by(|a, b| (a.degree(), a.coefficients()).cmp(&(b.degree(), b.coefficients())));
        Ok(factors)
    }

    /// The monic irreducible factors of a polynomial without repeated roots.
    pub fn factor_squarefree(&self, limits: &Limits) -> Result<Vec<Self>> {
        let monic = self.monic();
        Ok(match monic.degree() {
            0 => Vec::new(),
            1 => vec![monic],
            2 => {
                let centre: Rat = -monic.coefficient(1).over(2);
                match (&centre * &centre - monic.coefficient(0)).exact_root(2) {
                    Some(radius) => {
                        vec![Self::binomial(1, &(&centre + &radius)), Self::binomial(1, &(centre - radius))]
                    }
                    None => vec![monic],
                }
            }
            _ => {
                let factors = zassenhaus(self.primitive_coefficients(), limits)?;
                factors.into_iter().map(|factor| Self::from_integers(factor).monic()).collect()
            }
        })
    }
}

fn zassenhaus(f: Vec<Int>, limits: &Limits) -> Result<Vec<Vec<Int>>> {
    let degree = f.len() - 1;
    // The degrees that a factor can have in view of every prime so far.
    let mut possible = vec![true; degree + 1];
    let mut candidates = Vec::new();
    for prime in Prime::small() {
        let image = prime.reduce(&f);
        if image.len() < f.len() || !prime.is_squarefree(&image, limits)? {
            continue;
        }
        let products = prime.distinct_degree_factors(prime.monic(&image), limits)?;
        let degrees: Vec<usize> = products.iter().flat_map(|(d, product)| vec![*d; (product.len() - 1) / d]).collect();
        for (possible, is_sum) in possible.iter_mut().zip(subset_sums(&degrees, degree)) {
            *possible &= is_sum;
        }
        if !possible[1..degree].contains(&true) {
            return Ok(vec![f]);
        }
        candidates.push((degrees.len(), prime, products));
        if candidates.len() == PRIMES_TRIED {
            break;
        }
    }
    let (_, prime, products) = candidates.into_iter().min_by_key(|candidate| candidate.0).expect("primes are plenty");
    let mut factors = Vec::new();
    for (degree, product) in products {
        factors.extend(prime.equal_degree_factors(product, degree, limits)?);
    }
    // Mignotte's bound, for a factor scaled to the leading coefficient of f, and a sign.
    let height = f.iter().map(Int::bit_length).max().unwrap_or(0);
    let bits = height + degree as u64 + u64::from(f.len().ilog2()) + 3;
    let (lifted, modulus) = lift(&f, &factors, prime, bits, limits)?;
    recombine(f, lifted, &modulus, &possible, limits)
}

fn subset_sums(parts: &[usize], total: usize) -> Vec<bool> {
    let mut reached = vec![false; total + 1];
    reached[0] = true;
    for &part in parts {
        for sum in (part..=total).rev() {
            reached[sum] |= reached[sum - part];
        }
    }
    reached
}

/// Tries products of the `lifted` factors, small subsets first.
fn recombine(
    mut f: Vec<Int>,
    mut lifted: Vec<Vec<Int>>,
    modulus: &Int,
    possible: &[bool],
    limits: &Limits,
) -> Result<Vec<Vec<Int>>> {
    let mut factors = Vec::new();
    let mut subset = vec![0];
    while 2 * subset.len() <= lifted.len() {
        limits.check()?;
        let degree: usize = subset.iter().map(|&index| lifted[index].len() - 1).sum();
        let chosen: Vec<&[Int]> = subset.iter().map(|&index| lifted[index].as_slice()).collect();
        if let Some((factor, cofactor)) = possible[degree].then(|| true_factor(&f, &chosen, modulus)).flatten() {
            factors.push(factor);
            f = cofactor;
            for &index in subset.iter().rev() {
                lifted.remove(index);
            }
            subset = (0..subset.len()).collect();
        } else {
            advance(&mut subset, lifted.len());
        }
    }
    factors.push(f);
    Ok(factors)
}

fn true_factor(f: &[Int], chosen: &[&[Int]], modulus: &Int) -> Option<(Vec<Int>, Vec<Int>)> {
    let leading = f.last()?;
    // Most subsets already fail on their constant term.
    let constant = chosen.iter().fold(leading.clone(), |product, g| (product * &g[0]).balanced(modulus));
    if !constant.is_zero() && !(leading * &f[0] % constant).is_zero() {
        return None;
    }
    let factor =
        primitive(chosen.iter().fold(vec![leading.clone()], |product, g| product_modulo(&product, g, modulus)));
    exact_quotient(f, &factor).map(|cofactor| (factor, cofactor))
}

/// The next subset of `0..count` of the same size, or the first of the next size.
fn advance(subset: &mut Vec<usize>, count: usize) {
    let size = subset.len();
    match (0..size).rev().find(|&place| subset[place] + size - place < count) {
        Some(place) => {
            let start = subset[place] + 1;
            subset.splice(place.., start..start + size - place);
        }
        None => *subset = (0..=size).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::gcd::tests::random_polynomial;
    use super::*;

    /// Irreducible by Eisenstein's criterion at 2, then disguised by a translation.
    fn random_irreducible(rng: &mut fastrand::Rng, size: i64) -> Univariate {
        let degree = rng.usize(1..7);
        let mut coefficients = random_polynomial(rng, degree, size).scaled(&Rat::integer(2)).coefficients().to_vec();
        coefficients[0] = coefficients[0].times(2) + Rat::integer(2);
        coefficients[degree] = &coefficients[degree] + Rat::one();
        Univariate::new(coefficients).translated(&Rat::integer(rng.i32(-3..=3))).monic()
    }

    #[test]
    fn products_of_irreducibles_come_apart() {
        let mut rng = fastrand::Rng::with_seed(5);
        for round in 0..150 {
            let size = [2, 50, 1 << 60][round % 3];
            let built: Vec<_> = (0..1 + round % 4).map(|_| random_irreducible(&mut rng, size)).collect();
            let product = built.iter().fold(Univariate::from_integers([7]), |product, factor| product * factor);
            let found = product.irreducible_factors(&Limits::new()).unwrap();
            assert!(
                found.iter().all(|factor| built.contains(factor)) && built.iter().all(|factor| found.contains(factor))
            );
        }
    }

    #[test]
    fn a_polynomial_that_splits_modulo_every_prime_stays_whole() {
        let square_roots_of_2_3_5 = Univariate::from_integers([576, 0, -960, 0, 352, 0, -40, 0, 1]);
        assert_eq!(square_roots_of_2_3_5.irreducible_factors(&Limits::new()).unwrap(), [square_roots_of_2_3_5]);
    }

    #[test]
    fn roots_of_unity_have_one_factor_for_each_divisor() {
        let factors = Univariate::binomial(60, &Rat::one()).irreducible_factors(&Limits::new()).unwrap();
        assert_eq!(factors.iter().map(Univariate::degree).collect::<Vec<_>>(), [1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]);
    }
}
