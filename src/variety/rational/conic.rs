//! The conic that a rational curve maps onto, and a point of it over the least field that is found.

use super::systems::Systems;
use super::ternary::Ternary;
use super::{Completion, Pencil, lattice};
use crate::algebra::primes::{prime_divisors, small_prime_divisors};
use crate::algebra::{Field, Int, Multivariate, Number, NumberField, Rat, Ring, Univariate};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

type Vector = [Number; 3];

/// Points and lines are sought among the combinations of a reduced basis with factors up to this.
const REACH: i64 = 2;
/// Over a finite field a random line meets the conic in every second case.
const RANDOM_LINES: usize = 200;
/// A radicand is only shortened by its square factors, which is not worth a longer search.
const MAX_FACTORED_BITS: u64 = 128;

pub struct Conic {
    /// The quadratic forms, which are its coordinates.
    pub functions: Vec<Multivariate>,
    /// Its equation: the coefficient of each product `(i, j)` with `i <= j`.
    terms: Vec<((usize, usize), Number)>,
}

fn cross(a: &Vector, b: &Vector) -> Vector {
    [0, 1, 2].map(|k| &a[(k + 1) % 3] * &b[(k + 2) % 3] - &a[(k + 2) % 3] * &b[(k + 1) % 3])
}

fn is_zero(vector: &Vector) -> bool {
    vector.iter().all(Number::is_zero)
}

fn sum(a: &Vector, factor: &Number, b: &Vector) -> Vector {
    [0, 1, 2].map(|k| &a[k] + factor * &b[k])
}

/// The combinations of a `basis` with small factors, one of each pair of opposite ones, the smallest first.
fn small_vectors(basis: &[Vector; 3]) -> Vec<Vector> {
    let range = || -REACH..=REACH;
    let mut all = Vec::from_iter(
        range().flat_map(|a| range().flat_map(move |b| range().map(move |c| [a, b, c]))).filter(|c| *c > [0; 3]),
    );
    all.arrange_by_key(|factors| {
        (factors.iter().map(|factor| factor.abs()).sum::<i64>(), factors.map(|factor| -factor))
    });
    let zero = [0; 3].map(Number::integer);
    all.iter()
        .map(|factors| (0..3).fold(zero.clone(), |total, k| sum(&total, &Number::integer(factors[k]), &basis[k])))
        .collect()
}

impl Conic {
    pub fn of(systems: &Systems, field: &NumberField) -> Result<Self> {
        let mut functions = systems.quadratic(field)?;
        // On these the conic is singular only modulo the primes at which the curve breaks up.
        if lattice::are_rational(&functions, field) {
            functions = lattice::integral(functions, systems.limits)?;
        } else {
            functions = lattice::shortened(functions, field, systems.limits)?;
        }
        let pairs = Vec::from_iter((0..3).flat_map(|i| (i..3).map(move |j| (i, j))));
        let terms = systems.conic(&functions, field)?.into_iter().map(|(index, value)| (pairs[index], value)).collect();
        Ok(Self { functions, terms })
    }

    fn value(&self, v: &Vector) -> Number {
        self.terms.iter().fold(Number::zero(), |sum, ((i, j), factor)| sum + factor * &v[*i] * &v[*j])
    }

    /// The equation on the points `a + s b`, as a polynomial in `s`.
    fn on_line(&self, a: &Vector, b: &Vector) -> [Number; 3] {
        let ends = [self.value(a), self.value(b)];
        [ends[0].clone(), self.value(&sum(a, &Number::one(), b)) - &ends[0] - &ends[1], ends[1].clone()]
    }

    fn discriminant(&self, a: &Vector, b: &Vector) -> Number {
        let [c0, c1, c2] = self.on_line(a, b);
        &c1 * &c1 - (c0 * c2).times(4)
    }

    /// The lines through a point.
    pub fn pencil(&self, field: &Field, limits: &Limits) -> Result<Pencil> {
        let numbers = field.numbers();
        let mut basis = [0, 1, 2].map(|i| [0, 1, 2].map(|j| Number::integer(u64::from(i == j))));
        let (mut obstructions, mut bad_primes) = (None, Vec::new());
        if let Some(mut form) = self.over_integers(field) {
            obstructions = minimized(&mut form, &mut bad_primes, limits)?;
            form.reduce(limits)?;
            basis = form.basis.map(|vector| vector.map(Number::integer));
        }
        let is_obstructed = obstructions.as_ref().is_some_and(|all| !all.is_empty());
        if *field != Field::rationals() {
            obstructions = None;
        }
        let point = if is_obstructed && obstructions.is_some() { None } else { self.point(&basis, numbers, limits)? };
        let (point, extension) = match point {
            Some(point) => (point, None),
            None if field.is_finite() || obstructions.as_ref().is_some_and(Vec::is_empty) => {
                return Err(Error::internal("a conic has a point that was not found"));
            }
            None => {
                let [a, b] = self.secant(&basis, field, limits)?;
                let (square, factor) = without_squares(self.discriminant(&a, &b), limits)?;
                let larger = numbers.extend(&Univariate::binomial(2, &square), limits)?;
                let [_, slope, curvature] = self.on_line(&a, &b).map(|value| larger.embed(&value));
                let [a, b] = [a, b].map(|vector| vector.map(|value| larger.embed(&value)));
                let point = sum(
                    &a.map(|value| (value * &curvature).times(2)),
                    &(&larger.root * Number::from_rational(&factor) - slope),
                    &b,
                );
                (point, Some((larger, square)))
            }
        };
        let moved = |g: &Multivariate| {
            extension.as_ref().map_or_else(|| g.clone(), |own| g.mapped(|value| own.0.embed(&value)))
        };
        let coordinates = Vec::from_iter(self.functions.iter().map(moved));
        let own = extension.as_ref().map_or(numbers, |own| &own.0.field);
        let lines = basis.iter().rev().map(|other| cross(&point, other).map(|value| own.reduced(value)));
        let lines = Vec::from_iter(lines.filter(|line| !is_zero(line)));
        let second =
            lines.iter().find(|line| !is_zero(&cross(line, &lines[0]))).expect("two lines pass through a point");
        let functions = [&lines[0], second]
            .map(|line| Multivariate::combination(&line.iter().cloned().enumerate().collect(), &coordinates));
        if obstructions.is_none() && extension.is_none() && *field == Field::rationals() {
            obstructions = Some(Vec::new());
        }
        Ok(Pencil { functions: functions.map(Multivariate::primitive), extension, obstructions, bad_primes })
    }

    fn over_integers(&self, field: &Field) -> Option<Ternary> {
        if field.is_finite() {
            return None;
        }
        let values = self.terms.iter().map(|term| term.1.to_rational()).collect::<Option<Vec<Rat>>>()?;
        let (common, mut gram) = (Rat::common_denominator(&values), [0; 3].map(|_| [Int::ZERO; 3]));
        for (((i, j), _), value) in self.terms.iter().zip(&values) {
            gram[*i][*j].add_assign(&value.numerator_over(&common));
            gram[*j][*i].add_assign(&value.numerator_over(&common));
        }
        Some(Ternary::new(gram))
    }

    /// On a line through two small points, or over a finite field through two random ones.
    fn point(&self, basis: &[Vector; 3], field: &NumberField, limits: &Limits) -> Result<Option<Vector>> {
        let mut small = small_vectors(basis);
        if field.galois().is_some() {
            let rng = &mut fastrand::Rng::with_seed(0);
            small.iter_mut().flatten().for_each(|value| *value = field.reduced(value.clone()));
            small.extend((0..RANDOM_LINES).map(|_| [0; 3].map(|_| field.random(0, rng))));
            small.retain(|vector| !is_zero(vector));
        }
        if let Some(point) = small.iter().find(|vector| field.reduced(self.value(vector)).is_zero()) {
            return Ok(Some(point.clone()));
        }
        for (a, b) in small.iter().flat_map(|a| basis.iter().map(move |b| (a, b))) {
            let section = Univariate::new(self.on_line(a, b).map(|value| field.reduced(value)).to_vec());
            let factors = field.irreducible_factors(&section, limits)?;
            let points =
                factors.iter().filter(|factor| factor.degree() == 1).map(|factor| sum(a, &factor.only_root(), b));
            if let Some(point) =
                points.map(|point| point.map(|value| field.reduced(value))).find(|point| !is_zero(point))
            {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

    /// Two points of a line that meets the conic in a small field, which is real if the conic has real points.
    fn secant(&self, basis: &[Vector; 3], field: &Field, limits: &Limits) -> Result<[Vector; 2]> {
        let mut orthogonal = basis.clone();
        for (i, j) in [(1, 0), (2, 0), (2, 1)] {
            let [_, twice, own] = self.on_line(&orthogonal[i], &orthogonal[j]);
            orthogonal[i] = sum(&orthogonal[i], &-(twice / own).over(2), &orthogonal[j]);
        }
        let small = small_vectors(basis);
        let lines = small
            .iter()
            .flat_map(|a| basis.iter().map(move |b| [a, b]))
            .chain([[0, 1], [0, 2], [1, 2]].map(|pair| pair.map(|k| &orthogonal[k])));
        let embedding = field.is_real().then(|| field.embedding(limits)).transpose()?;
        let mut rated = Vec::new();
        for (index, [a, b]) in lines.enumerate() {
            let discriminant = self.discriminant(a, b);
            if !discriminant.is_zero() {
                let is_imaginary =
                    embedding.as_ref().map(|own| own.sign(&discriminant, limits)).transpose()? == Some(-1);
                rated.push(((is_imaginary, discriminant.log_size(), index), [a, b]));
            }
        }
        Ok(rated.into_iter().min_by_key(|entry| entry.0).expect("a smooth conic has a secant").1.map(Vector::clone))
    }
}

/// Makes the determinant as small as it can, and returns the obstructions unless it could not be factored.
///
/// If there are none, the determinant is then 1 or -1, so that a reduced basis shows a zero.
fn minimized(form: &mut Ternary, primes: &mut Vec<Int>, limits: &Limits) -> Result<Option<Vec<Completion>>> {
    let hard;
    (*primes, hard) = prime_divisors(&form.determinant(), limits)?;
    for prime in primes.iter() {
        form.minimize(prime, limits)?;
    }
    let (mut cleared, mut obstructions) = (form.clone(), Vec::new());
    for prime in primes.iter() {
        if !cleared.try_clear(prime, limits)? {
            obstructions.push(Completion::Prime(prime.to_big()));
        }
    }
    obstructions.extend(form.is_definite().then_some(Completion::Infinity));
    if obstructions.is_empty() {
        *form = cleared;
    } else if obstructions.len() % 2 == 1 {
        // By Hilbert's reciprocity law their number is even.
        obstructions.insert(0, Completion::Prime(2.into()));
    }
    Ok(hard.is_empty().then_some(obstructions))
}

/// An integral number and a factor, whose square times that number is `value`.
fn without_squares(value: Number, limits: &Limits) -> Result<(Number, Rat)> {
    let mut factor = Rat::new(Int::ONE, value.denominator().clone());
    let mut rest = Number::whole(value.numerator().scaled(value.denominator()));
    let content = crate::algebra::common_factor(&Int::ZERO, [rest.numerator()]);
    let (mut divisors, large) = small_prime_divisors(&content);
    if large.bit_length() <= MAX_FACTORED_BITS {
        divisors.extend(prime_divisors(&large, limits)?.0);
    } else {
        divisors.extend(large.exact_root(2));
    }
    for divisor in divisors {
        while rest.over(&divisor * &divisor).denominator().is_one() {
            (rest, factor) = (rest.over(&divisor * &divisor), factor.times(divisor.clone()));
        }
    }
    Ok((rest, factor))
}
