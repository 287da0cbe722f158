//! Finds the sets of few conjugates from one prime: lifts one point of each, and looks for integer relations.
//!
//! The polynomial of all points together is as long as the sum of its factors, so this splits before it lifts.

use super::conjugates::Conjugates;
use super::image::{Cut, Points};
use super::newton::{Adic, Padic, PadicPoint, SquareSystem};
use super::system::System;
use super::work::{Stage, Work};
use crate::algebra::Arithmetic;
use crate::algebra::{Int, Rat, Ring, Scalars, Univariate};
use crate::algebra::{distinct_degree_parts, next_factor};
use crate::{Limits, Result};

/// Only points over finite fields up to this degree are lifted.
const MAX_LOCAL_DEGREE: usize = 8;
/// The degrees over Q that are tried in turn, each rounded up to a multiple of that of the field.
const DEGREES: [usize; 5] = [2, 4, 8, 12, 16];
const MAX_DEGREE: usize = 20;
/// Above this degree, lattices give the coordinates more slowly than further primes do.
const MAX_SET_DEGREE: usize = 8;
/// So few points are lifted together rather than sought any further.
const FEW_POINTS: usize = 64;
/// A minimal polynomial is sought up to so many bits for each of its roots.
const BITS_PER_ROOT: usize = 10;
/// So many linear forms get the chance to generate the field of a point.
const FORMS_TRIED: u32 = 3;

/// Guesses about some of the zeros.
#[derive(Default)]
pub struct Recognized {
    pub sets: Vec<Conjugates>,
    /// Each holds a larger set.
    pub cuts: Vec<Cut>,
}

impl Recognized {
    /// How many searches may fail, with so many points `left`. Many small `factors` and finds speak for more sets.
    fn patience(&self, left: usize, factors: usize) -> usize {
        if left <= FEW_POINTS { 1 } else { 2 + (factors / 16).min(3) + (self.sets.len() + self.cuts.len()) / 3 }
    }
}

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
) -> Result<Recognized> {
    let (prime, limits) = (points.ring.prime, work.limits);
    let parts = distinct_degree_parts(&points.ring.prime, points.ring.modulus(), MAX_LOCAL_DEGREE, limits)?;
    let factors: usize = parts.iter().map(|(degree, part)| (part.len() - 1) / degree).sum();
    if !urgent && factors * MAX_LOCAL_DEGREE / 2 < points.count() {
        return Ok(Recognized::default());
    }
    let square = SquareSystem::new(system);
    let mut degrees = DEGREES.map(|degree| degree.next_multiple_of(system.field_degree())).to_vec();
    degrees.retain(|&degree| degree <= (total / 3).clamp(4, MAX_DEGREE));
    degrees.dedup();
    let (mut search, mut unknown, mut failures) = (SmallSets { degrees, likely_degree: 1, limits }, points.clone(), 0);
    let (mut known, conjugates) = (Recognized::default(), total / points.count());
    for (degree, part) in parts {
        let mut pending = vec![prime.gcd(unknown.ring.modulus().to_vec(), part, limits)?];
        while failures < known.patience(unknown.count() * conjugates, factors)
            && let Some(factor) = next_factor(&prime, &mut pending, degree, limits)?
        {
            work.report(Stage::Recognizing, total - unknown.count() * conjugates, Some(total));
            let finding = match PadicPoint::new(&square, &unknown.at_roots_of(factor), limits)? {
                Some(mut approximation) => search.find(&mut approximation)?,
                None => None,
            };
            let values = match finding {
                Some(Recognition::Set(set, image)) => {
                    known.sets.push(set);
                    image.values_of(general, limits)?
                }
                Some(Recognition::Cut(cut)) => {
                    let factor = unknown.factor_on(&cut, limits)?;
                    known.cuts.push(cut);
                    factor
                }
                None => {
                    failures += 1;
                    continue;
                }
            };
            for product in &mut pending {
                let common = prime.gcd(product.clone(), values.clone(), limits)?;
                *product = prime.div_rem(std::mem::take(product), &common, limits)?.0;
            }
            unknown = unknown.without(&values, limits)?;
        }
    }
    Ok(known)
}

enum Recognition {
    /// With its points modulo the prime.
    Set(Conjugates, Points),
    Cut(Cut),
}

struct SmallSets<'a> {
    /// That of the last set; the next is often alike.
    likely_degree: usize,
    degrees: Vec<usize>,
    limits: &'a Limits,
}

impl SmallSets<'_> {
    fn find(&mut self, zero: &mut PadicPoint) -> Result<Option<Recognition>> {
        for round in 0..FORMS_TRIED {
            let mut rng = fastrand::Rng::with_seed(round.into());
            let size = |place: i64| (place + 1) * (1 + 2 * i64::from(round)) + rng.i64(0..=round.into());
            let form: Vec<Int> = (0..zero.point.len() as i64).map(size).map(Int::from).collect();
            let Some(minimal) = self.minimal_polynomial(zero, &form)? else { return Ok(None) };
            self.likely_degree = minimal.len() - 1;
            if self.likely_degree > MAX_SET_DEGREE {
                return Ok(Some(Recognition::Cut(Cut { form, minimal })));
            }
            if let Some(set) = self.coordinates(zero, &form, minimal)? {
                let set = lucky!(set.part(&set.minimal, self.limits)?);
                return Ok(set.modulo(zero.prime, self.limits)?.map(|image| Recognition::Set(set, image)));
            }
        }
        Ok(None)
    }

    fn minimal_polynomial(&self, zero: &mut PadicPoint, form: &[Int]) -> Result<Option<Vec<Int>>> {
        let least = self.likely_degree.max(zero.ring.degree());
        for &degree in self.degrees.iter().filter(|&&degree| least <= degree) {
            let values = |ring: &Adic, point: &[Padic]| powers(ring, point, form, degree);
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
    fn coordinates(&self, zero: &mut PadicPoint, form: &[Int], minimal: Vec<Int>) -> Result<Option<Conjugates>> {
        let (degree, mut numerators) = (minimal.len() - 1, Vec::new());
        let slope = Univariate::<Int>::from_integers(minimal.iter().cloned()).derivative();
        let bits = minimal.iter().map(Int::bit_length).max().unwrap_or(0) as usize + 2 * degree + 12;
        for index in 0..form.len() {
            let values = |ring: &Adic, point: &[Padic]| {
                let mut values = powers(ring, point, form, degree - 1);
                let sum = ring.combination(slope.coefficients().iter().map(Rat::numerator).zip(&values));
                values.push(ring.mul(&sum, &point[index]));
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
fn powers(ring: &Adic, point: &[Padic], form: &[Int], highest: usize) -> Vec<Padic> {
    let value = ring.combination(form.iter().zip(point));
    std::iter::successors(Some(ring.unit()), |power| Some(ring.mul(power, &value))).take(highest + 1).collect()
}

/// One coefficient of a linear combination of elements.
fn combination(factors: &[Int], values: &[Padic], place: usize) -> Int {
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
    zero: &mut PadicPoint,
    values: impl Fn(&Adic, &[Padic]) -> Vec<Padic>,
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
