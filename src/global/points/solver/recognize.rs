//! Finds the sets of few conjugates from one prime: lifts one point of each, and looks for integer relations.
//!
//! The polynomial of all points together is as long as the sum of its factors, so this splits before it lifts.

use super::conjugates::Conjugates;
use super::evaluate::Algebra;
use super::image::Points;
use super::newton::{Adic, Approximation, Element, SquareSystem};
use super::system::System;
use super::work::{Stage, Work};
use crate::arith::{Int, Rat, Ring, Univariate};
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::groebner::ResidueRing;

/// Only points over finite fields up to this degree are lifted.
const MAX_LOCAL_DEGREE: usize = 8;
/// The degrees over Q that are tried in turn, each rounded up to a multiple of that of the field.
const DEGREES: [usize; 6] = [2, 4, 8, 12, 16, 24];
/// Higher ones are tried only where the search is urgent.
const USUAL_DEGREE: usize = 16;
/// A minimal polynomial is sought up to so many bits for each of its roots.
const BITS_PER_ROOT: usize = 10;
/// So many linear forms get the chance to generate the field of a point.
const FORMS_TRIED: u32 = 3;

/// Some of the sets that meet `points`, which are parametrized by the values of `general`. All have `total` points.
///
/// Unless it is `urgent`, the search is left out where the factors modulo the prime speak for large sets.
pub fn recognize_small_sets(
    system: &System,
    points: &Points,
    general: &[i64],
    total: usize,
    urgent: bool,
    work: Work,
) -> Result<Vec<Conjugates>> {
    let (prime, limits) = (points.ring.prime, work.limits);
    let parts = points.ring.distinct_degree_parts(MAX_LOCAL_DEGREE, limits)?;
    let factors: usize = parts.iter().map(|(degree, part)| (part.len() - 1) / degree).sum();
    if !urgent && factors * MAX_LOCAL_DEGREE / 2 < points.count() {
        return Ok(Vec::new());
    }
    let square = SquareSystem::new(system);
    let (mut sets, mut unknown, mut found, mut failures) = (Vec::new(), points.clone(), 0, 0);
    let (step, highest) = (system.field_degree(), if urgent { total / 3 } else { USUAL_DEGREE.min(total / 3) });
    let mut degrees = DEGREES.map(|degree| degree.next_multiple_of(step)).to_vec();
    degrees.retain(|&degree| degree <= highest.max(4));
    degrees.dedup();
    let mut search = Search { degrees, likely_degree: step, limits };
    for (degree, part) in parts {
        let mut pending = vec![prime.gcd(unknown.ring.modulus().to_vec(), part, limits)?];
        while failures < 2 + sets.len() / 4
            && let Some(factor) = ResidueRing::next_factor(prime, &mut pending, degree, limits)?
        {
            work.report(Stage::Recognizing, found, Some(total));
            let set = match Approximation::new(&square, &unknown.at_roots_of(factor), limits)? {
                Some(mut approximation) => search.set_of(&mut approximation)?,
                None => None,
            };
            let image = set.as_ref().map(|set| set.modulo(prime, limits)).transpose()?.flatten();
            let Some((set, image)) = set.zip(image) else {
                failures += 1;
                continue;
            };
            let values = image.values_of(general, limits)?;
            for product in &mut pending {
                let common = prime.gcd(product.clone(), values.clone(), limits)?;
                *product = prime.div_rem(std::mem::take(product), &common, limits)?.0;
            }
            (unknown, found) = (unknown.without(&values, limits)?, found + set.degree());
            sets.push(set);
        }
    }
    Ok(sets)
}

struct Search<'a> {
    /// That of the last set; the next is often alike.
    likely_degree: usize,
    degrees: Vec<usize>,
    limits: &'a Limits,
}

impl Search<'_> {
    fn set_of(&mut self, zero: &mut Approximation) -> Result<Option<Conjugates>> {
        for round in 0..FORMS_TRIED {
            let mut rng = fastrand::Rng::with_seed(round.into());
            let size = |place: i64| (place + 1) * (1 + 2 * i64::from(round)) + rng.i64(0..=round.into());
            let form: Vec<Int> = (0..zero.point.len() as i64).map(size).map(Int::from).collect();
            let Some(minimal) = self.minimal_polynomial(zero, &form)? else { return Ok(None) };
            if let Some(set) = self.coordinates(zero, &form, minimal)? {
                self.likely_degree = set.degree();
                return set.part(&set.minimal, self.limits);
            }
        }
        Ok(None)
    }

    fn minimal_polynomial(&self, zero: &mut Approximation, form: &[Int]) -> Result<Option<Vec<Int>>> {
        let least = self.likely_degree.max(zero.ring.degree());
        for &degree in self.degrees.iter().filter(|&&degree| least <= degree) {
            let values = |ring: &Adic, point: &[Element]| powers(ring, point, form, degree);
            let Some(relation) = relation(zero, values, 20 + degree * BITS_PER_ROOT, self.limits)? else { continue };
            let powers = values(&zero.ring, &zero.point);
            let vanishes = |factor: &Vec<Int>| {
                (0..zero.ring.degree()).all(|place| zero.prime.of_integer(&combination(factor, &powers, place)) == 0)
            };
            let factors = Univariate::<Int>::from_integers(relation).irreducible_factors(self.limits)?;
            return Ok(factors.iter().map(Univariate::primitive_coefficients).find(vanishes));
        }
        Ok(None)
    }

    /// Each coordinate times the derivative of `minimal` is a polynomial in the form, about as long as `minimal`.
    fn coordinates(&self, zero: &mut Approximation, form: &[Int], minimal: Vec<Int>) -> Result<Option<Conjugates>> {
        let (degree, mut numerators) = (minimal.len() - 1, Vec::new());
        let slope = Univariate::<Int>::from_integers(minimal.iter().cloned()).derivative();
        let bits = minimal.iter().map(Int::bit_length).max().unwrap_or(0) as usize + 2 * degree + 12;
        for index in 0..form.len() {
            let values = |ring: &Adic, point: &[Element]| {
                let mut values = powers(ring, point, form, degree - 1);
                let sum = ring.combination(slope.coefficients().iter().map(Rat::numerator).zip(&values));
                values.push(ring.product(&sum, &point[index]));
                values
            };
            let Some(relation) = relation(zero, values, bits, self.limits)? else { return Ok(None) };
            if relation[degree].is_zero() {
                return Ok(None);
            }
            numerators.extend(relation[..degree].iter().map(|value| Rat::new(-value, relation[degree].clone())));
        }
        Ok(Some(Conjugates::from_fractions(minimal, numerators.chunks(degree), slope.coefficients())))
    }
}

/// Of the value of `form` at `point`, from the 0th up to the `highest`.
fn powers(ring: &Adic, point: &[Element], form: &[Int], highest: usize) -> Vec<Element> {
    let value = ring.combination(form.iter().zip(point));
    std::iter::successors(Some(ring.one()), |power| Some(ring.product(power, &value))).take(highest + 1).collect()
}

/// One coefficient of a linear combination of elements.
fn combination(factors: &[Int], values: &[Element], place: usize) -> Int {
    let mut sum = Int::ZERO;
    for (factor, value) in factors.iter().zip(values) {
        value.get(place).inspect(|value| sum.add_product(factor, value));
    }
    sum
}

/// Integers of about `bits` bits at most with which the `values` at the zero add up to 0.
///
/// The lattice of all relations is narrowed digit by digit, until its shortest vector predicts a whole digit.
fn relation(
    zero: &mut Approximation,
    values: impl Fn(&Adic, &[Element]) -> Vec<Element>,
    bits: usize,
    limits: &Limits,
) -> Result<Option<Vec<Int>>> {
    let (prime, places, mut known) = (zero.prime, zero.ring.degree(), values(&zero.ring, &zero.point));
    let unit = |i: usize| (0..known.len()).map(|j| Int::from(u32::from(i == j))).collect();
    let (mut rows, mut scale) = (Vec::<Vec<Int>>::from_iter((0..known.len()).map(unit)), Int::ONE);
    for digit in 0..2 + bits * rows.len() / (30 * places) {
        if digit == zero.digits {
            zero.double_digits(limits)?;
            known = values(&zero.ring, &zero.point);
        }
        let residue = |row: &Vec<Int>, place| prime.of_integer(&(combination(row, &known, place) / &scale));
        if (0..places).all(|place| residue(&rows[0], place) == 0) {
            return Ok(Some(rows.swap_remove(0)));
        }
        for place in 0..places {
            let residues: Vec<u64> = rows.iter().map(|row| residue(row, place)).collect();
            prime.restrict_lattice(&mut rows, &residues, limits)?;
        }
        scale = scale * Int::from(prime.0);
    }
    Ok(None)
}
