//! Factoring over Q, after Zassenhaus and van Hoeij.

mod knapsack;
mod lattice;

use knapsack::Knapsack;

use super::hensel::lift;
use super::integral::{balanced, exact_quotient, product};
use crate::algebra::{Int, Prime, Rat, Ring, Scalars, Univariate, primitive};
use crate::algebra::{distinct_degree_parts, next_factor};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// How many primes are compared before one is lifted: the more, the dearer the lifting.
const PRIMES_TRIED: std::ops::RangeInclusive<u64> = 5..=24;
/// With more modular factors than this, lattice reduction beats trying all subsets.
const FEW_FACTORS: usize = 10;

impl Univariate {
    /// The distinct monic irreducible factors, by rising degree.
    pub fn irreducible_factors(&self, limits: &Limits) -> Result<Vec<Self>> {
        let mut factors = Vec::new();
        for (part, _) in self.squarefree_parts(limits)? {
            factors.extend(part.factor_squarefree(limits)?);
        }
        factors.arrange_by(|a, b| (a.degree(), a.coefficients()).cmp(&(b.degree(), b.coefficients())));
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
                let factors = factor_primitive(self.primitive_coefficients(), limits)?;
                factors.into_iter().map(|factor| Self::from_integers(factor).monic()).collect()
            }
        })
    }
}

fn factor_primitive(f: Vec<Int>, limits: &Limits) -> Result<Vec<Vec<Int>>> {
    let Some(ModularFactors { prime, factors, possible }) = best_splitting(&f, limits)? else { return Ok(vec![f]) };
    // Mignotte's bound, for a factor scaled to the leading coefficient of f, and a sign.
    let bits = height(&f) + f.len() as u64 + u64::from(f.len().ilog2()) + 2;
    let (lifted, modulus) = lift(&f, &factors, prime, bits, limits)?;
    let mut rest = Lifted { f, factors: lifted, modulus };
    let mut found = rest.take_small_subsets(&possible, limits)?;
    if rest.factors.len() > FEW_FACTORS {
        found.extend(rest.factor_by_lattice(prime, limits)?);
    } else {
        found.push(rest.f);
    }
    Ok(found)
}

fn height(f: &[Int]) -> u64 {
    f.iter().map(Int::bit_length).max().unwrap_or(0)
}

/// The irreducible factors modulo a prime.
struct ModularFactors {
    prime: Prime,
    factors: Vec<Vec<u64>>,
    /// The degrees that a factor over Z can have in view of all primes tried.
    possible: Vec<bool>,
}

/// The one with the fewest factors among several, or `None` if their degrees show that `f` is irreducible.
fn best_splitting(f: &[Int], limits: &Limits) -> Result<Option<ModularFactors>> {
    let degree = f.len() - 1;
    let tries = (height(f) / 32).clamp(*PRIMES_TRIED.start(), *PRIMES_TRIED.end());
    let (mut possible, mut candidates, mut least) = (vec![true; degree + 1], Vec::new(), 3);
    while (candidates.len() as u64) < tries {
        limits.check()?;
        let prime = (least..).find_map(Prime::new).expect("primes are plenty");
        let image = prime.reduce(f);
        least = prime.0 + 1;
        if image.len() < f.len() || !prime.is_squarefree(&image, limits)? {
            // Many roots need a large field to stay apart.
            least += (prime.0 / 4).min(1 << 12);
            continue;
        }
        let parts = distinct_degree_parts(&prime, &prime.monic(&image), degree, limits)?;
        let degrees: Vec<usize> = parts.iter().flat_map(|(d, part)| vec![*d; (part.len() - 1) / d]).collect();
        for (possible, is_sum) in possible.iter_mut().zip(subset_sums(&degrees, degree)) {
            *possible &= is_sum;
        }
        if !possible[1..degree].contains(&true) {
            return Ok(None);
        }
        candidates.push((degrees.len(), prime, parts));
    }
    let (_, prime, parts) = candidates.into_iter().min_by_key(|candidate| candidate.0).expect("there were tries");
    let mut factors = Vec::new();
    for (degree, part) in parts {
        let mut pending = vec![part];
        while let Some(factor) = next_factor(&prime, &mut pending, degree, limits)? {
            factors.push(factor);
        }
    }
    Ok(Some(ModularFactors { prime, factors, possible }))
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

/// A polynomial and its monic factors modulo a power of a prime.
#[derive(Clone)]
struct Lifted {
    f: Vec<Int>,
    factors: Vec<Vec<Int>>,
    modulus: Int,
}

impl Lifted {
    /// Splits off the factors over Z that small subsets give. If few factors remain, `f` is then irreducible.
    fn take_small_subsets(&mut self, possible: &[bool], limits: &Limits) -> Result<Vec<Vec<Int>>> {
        let (mut found, mut subset) = (Vec::new(), vec![0]);
        while 2 * subset.len() <= self.factors.len() && (subset.len() <= 2 || self.factors.len() <= FEW_FACTORS) {
            limits.check()?;
            let degree: usize = subset.iter().map(|&index| self.factors[index].len() - 1).sum();
            if possible[degree]
                && let Some(factor) = self.divide_by(&subset, limits)?
            {
                found.push(factor);
                for &index in subset.iter().rev() {
                    self.factors.remove(index);
                }
                // The subsets that start earlier have failed already.
                let (start, size) = (subset[0], subset.len());
                subset = if start + size <= self.factors.len() { start..start + size } else { 0..size + 1 }.collect();
            } else {
                advance(&mut subset, self.factors.len());
            }
        }
        Ok(found)
    }

    /// If the product of a `subset` of the factors is a factor over Z, divides `f` by it and returns it.
    fn divide_by(&mut self, subset: &[usize], limits: &Limits) -> Result<Option<Vec<Int>>> {
        let (leading, modulus) = (&self.f[self.f.len() - 1], &self.modulus);
        let mut chosen = subset.iter().map(|&index| &self.factors[index]);
        // Most subsets already fail on their constant term.
        let constant = chosen.clone().fold(leading.clone(), |product, g| (product * &g[0]).balanced(modulus));
        if !constant.is_zero() && !(leading * &self.f[0] % constant).is_zero() {
            return Ok(None);
        }
        let times = |known: Vec<Int>, g: &Vec<Int>| product(&known, g, limits).map(|all| balanced(&all, modulus));
        let factor = primitive(chosen.try_fold(vec![leading.clone()], times)?);
        self.f = existing!(exact_quotient(self.f.clone(), &factor, limits)?);
        Ok(Some(factor))
    }

    /// The factors over Z that the `classes` give, if each gives one.
    fn divide_by_all(&self, classes: &[Vec<usize>], limits: &Limits) -> Result<Option<Vec<Vec<Int>>>> {
        let (mut rest, mut found) = (self.clone(), Vec::new());
        for class in &classes[1..] {
            let Some(factor) = rest.divide_by(class, limits)? else { return Ok(None) };
            found.push(factor);
        }
        found.push(rest.f);
        Ok(Some(found))
    }

    fn factor_by_lattice(mut self, prime: Prime, limits: &Limits) -> Result<Vec<Vec<Int>>> {
        let images: Vec<Vec<u64>> = self.factors.iter().map(|factor| prime.reduce(factor)).collect();
        let mut knapsack = Knapsack::new(images.len());
        loop {
            let accept = |classes: &[Vec<usize>]| self.divide_by_all(classes, limits);
            if let Some(found) = knapsack.search(&self.f, &self.factors, &self.modulus, accept, limits)? {
                return Ok(found);
            }
            (self.factors, self.modulus) = lift(&self.f, &images, prime, 2 * self.modulus.bit_length(), limits)?;
        }
    }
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

    /// Its roots are all sums of the square roots, with either sign.
    fn sum_of_square_roots(radicands: &[i32]) -> Univariate {
        let variable = Univariate::from_integers([0, 1]);
        radicands.iter().fold(variable.clone(), |f, &radicand| {
            // f(t + sqrt(radicand)) = even + odd * sqrt(radicand)
            let [mut even, mut odd] = [(); 2].map(|()| Univariate::new(Vec::new()));
            let radicand = Rat::integer(radicand);
            for value in f.coefficients().iter().rev() {
                let next = &even * &variable + odd.scaled(&radicand) + Univariate::constant(value.clone());
                (even, odd) = (next, odd * &variable + even);
            }
            &even * &even - (&odd * &odd).scaled(&radicand)
        })
    }

    #[test]
    fn a_polynomial_that_splits_modulo_every_prime_stays_whole() {
        for count in 3..=7 {
            let f = sum_of_square_roots(&[2, 3, 5, 7, 11, 13, 17][..count]);
            assert_eq!(f.irreducible_factors(&Limits::new()).unwrap(), [f]);
        }
    }

    #[test]
    fn many_modular_factors_are_sorted_into_their_products() {
        let radicands: [&[i32]; 6] = [&[2], &[2, 3], &[-1, 2, 7], &[3, 5, 7], &[2, 3, 5, 11], &[-1, 2, 3, 5, 7]];
        let built = radicands.map(|roots| sum_of_square_roots(roots).translated(&Rat::integer(roots.len()).over(7)));
        let product = built.iter().fold(Univariate::from_integers([7]), |product, factor| product * factor);
        let found = product.irreducible_factors(&Limits::new()).unwrap();
        assert!(found.len() == built.len() && built.iter().all(|factor| found.contains(factor)));
    }

    #[test]
    fn roots_of_unity_have_one_factor_for_each_divisor() {
        let factors = Univariate::binomial(60, &Rat::one()).irreducible_factors(&Limits::new()).unwrap();
        assert_eq!(factors.iter().map(Univariate::degree).collect::<Vec<_>>(), [1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]);
    }
}
