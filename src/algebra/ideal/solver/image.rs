//! Finite sets of points modulo a prime, and the linear forms that tell their points apart.

use super::evaluate::Evaluator;
use crate::algebra::Arithmetic;
use crate::algebra::{Int, Prime, ResidueRing, Scalars};
use crate::{Limits, Result};

/// Up to this many points it pays to look hard for a form with small coefficients.
const FEW_POINTS: usize = 200;
/// Pairs are taken among so many of the last coordinates.
const PAIRED_COORDINATES: usize = 6;

/// One point for each root of the ring's modulus, with polynomials in that root for coordinates.
#[derive(Clone, Debug)]
pub struct Points {
    pub ring: ResidueRing,
    pub coordinates: Vec<Vec<u64>>,
}

/// The same with each coordinate times the derivative of `minimal`. Over Q these numerators are far smaller.
#[derive(Clone, Debug)]
pub struct Image {
    pub prime: Prime,
    pub minimal: Vec<u64>,
    pub numerators: Vec<Vec<u64>>,
}

/// The parallel hyperplanes on which a form is a root of a polynomial.
pub struct Cut {
    pub form: Vec<Int>,
    pub minimal: Vec<Int>,
}

impl Points {
    /// `None` if the denominator vanishes at a root.
    pub fn of_fractions(
        ring: ResidueRing,
        numerators: &[Vec<u64>],
        denominator: &[u64],
        limits: &Limits,
    ) -> Result<Option<Self>> {
        let Some(inverse) = ring.inverse(denominator, limits)? else { return Ok(None) };
        let coordinates = numerators.iter().map(|numerator| ring.times(&ring.reduced(numerator), &inverse)).collect();
        Ok(Some(Self { ring, coordinates }))
    }

    pub fn count(&self) -> usize {
        self.ring.degree()
    }

    /// Those at the roots of a monic factor of the modulus.
    pub fn at_roots_of(&self, factor: Vec<u64>) -> Self {
        let ring = ResidueRing::new(self.ring.prime, factor);
        Self { coordinates: self.coordinates.iter().map(|value| ring.reduced(value)).collect(), ring }
    }

    /// Those that lie at no root of `other`.
    pub fn without(&self, other: &[u64], limits: &Limits) -> Result<Self> {
        let (prime, modulus) = (self.ring.prime, self.ring.modulus());
        let common = prime.gcd(modulus.to_vec(), self.ring.reduced(other), limits)?;
        Ok(self.at_roots_of(prime.div_rem(modulus.to_vec(), &common, limits)?.0))
    }

    /// The factor of the modulus that belongs to those on a cut.
    pub fn factor_on(&self, cut: &Cut, limits: &Limits) -> Result<Vec<u64>> {
        let (ring, mut value) = (&self.ring, Vec::new());
        let element = ring.combination(cut.form.iter().zip(&self.coordinates));
        for coefficient in cut.minimal.iter().rev() {
            limits.check()?;
            value = ring.times(&value, &element);
            ring.add_multiple(&mut value, ring.prime.of_integer(coefficient), &ring.unit());
        }
        ring.prime.gcd(ring.modulus().to_vec(), value, limits)
    }

    pub fn are_zeros_of(&self, equations: &Evaluator, limits: &Limits) -> Result<bool> {
        Ok(equations.at(&self.ring, &self.coordinates, limits)?.iter().all(Vec::is_empty))
    }

    fn slope(&self) -> Vec<u64> {
        self.ring.prime.derivative(self.ring.modulus())
    }

    /// The monic polynomial whose roots are the values of `form` at the points.
    pub fn values_of(&self, form: &[i64], limits: &Limits) -> Result<Vec<u64>> {
        Ok(self.reparametrized(form, &[], limits)?.minimal)
    }

    /// With the value of `form` for the root. It is of use only if the form separates the points.
    pub fn parametrized_by(&self, form: &[i64], limits: &Limits) -> Result<Image> {
        self.reparametrized(form, &self.coordinates, limits)
    }

    fn reparametrized(&self, form: &[i64], coordinates: &[Vec<u64>], limits: &Limits) -> Result<Image> {
        let (ring, prime, mut element) = (&self.ring, self.ring.prime, Vec::new());
        for (factor, value) in residues(form, prime).into_iter().zip(&self.coordinates) {
            ring.add_multiple(&mut element, factor, value);
        }
        // Baby steps and giant steps: the trace of g * element^(i s + j) is linear in element^j.
        let mut powers = vec![ring.reduced(&[1])];
        for _ in 0..(self.count() * (1 + coordinates.len())).isqrt().clamp(1, self.count() + 1) {
            limits.check()?;
            powers.push(ring.times(&powers[powers.len() - 1], &element));
        }
        let giant = powers.pop().expect("there is at least one step");
        let traces = |mut numerator: Vec<u64>| -> Result<Vec<u64>> {
            let mut traces = Vec::new();
            loop {
                limits.check()?;
                let functional = ring.series(&numerator);
                traces.extend(powers.iter().map(|power| prime.dot(power, &functional)));
                if traces.len() > self.count() {
                    return Ok(traces);
                }
                numerator = ring.times(&numerator, &giant);
            }
        };
        let slope = self.slope();
        let minimal = from_power_sums(prime, &traces(slope.clone())?[..=self.count()]);
        let numerator = |value: &Vec<u64>| Ok(prime.series_numerator(&minimal, &traces(ring.times(value, &slope))?));
        Ok(Image { prime, numerators: coordinates.iter().map(numerator).collect::<Result<_>>()?, minimal })
    }
}

/// Newton's identities.
fn from_power_sums(prime: Prime, sums: &[u64]) -> Vec<u64> {
    let mut descending = vec![1];
    for k in 1..sums.len() {
        let sum = prime.dot(&descending, sums[1..=k].iter().rev());
        descending.push(prime.times(prime.negated(sum), prime.inverse(k as u64)));
    }
    descending.reverse();
    descending
}

impl Image {
    pub fn count(&self) -> usize {
        self.minimal.len() - 1
    }

    /// The numerators add like fractions.
    pub fn union(self, other: Self) -> Self {
        let (prime, times) = (self.prime, |a, b| ResidueRing::full_product(self.prime, a, b));
        let sum =
            |(a, b)| prime.difference(&times(a, &other.minimal), &prime.scaled(&times(b, &self.minimal), prime.0 - 1));
        let numerators = self.numerators.iter().zip(&other.numerators).map(|(a, b)| sum((&a[..], &b[..]))).collect();
        Self { prime, minimal: times(&self.minimal, &other.minimal), numerators }
    }

    /// The lower coefficients of `minimal`, and as many of each numerator.
    pub fn residues(&self) -> Vec<u64> {
        padded([&self.minimal].into_iter().chain(&self.numerators), self.count())
    }
}

/// The first `length` coefficients of each polynomial.
pub fn padded<'a>(polynomials: impl IntoIterator<Item = &'a Vec<u64>>, length: usize) -> Vec<u64> {
    polynomials.into_iter().flat_map(|values| values.iter().copied().chain(std::iter::repeat(0)).take(length)).collect()
}

pub fn residues(form: &[i64], prime: Prime) -> Vec<u64> {
    form.iter().map(|factor| factor.rem_euclid(prime.0 as i64) as u64).collect()
}

/// A form that separates almost any points modulo `prime`.
pub fn general_form(width: usize, prime: Prime) -> Vec<i64> {
    let mut rng = fastrand::Rng::with_seed(!prime.0);
    (0..width).map(|_| rng.i64(1..prime.0 as i64)).collect()
}

/// Forms by rising size: the coordinates from the last on, sums of two, and then any.
fn small_forms(width: usize, count: usize) -> impl Iterator<Item = Vec<i64>> {
    let sparse = move |terms: [(usize, i64); 2]| {
        (0..width).map(|i| terms.iter().filter(|term| term.0 == i).map(|term| term.1).sum()).collect()
    };
    let first_paired = if count <= FEW_POINTS { width.saturating_sub(PAIRED_COORDINATES) } else { width };
    let pairs = (first_paired..width).flat_map(move |i| (i + 1..width).map(move |j| sparse([(i, 1), (j, 1)])));
    let (mut rng, patience) = (fastrand::Rng::with_seed(0), if count <= FEW_POINTS { 3 } else { 1 });
    let dense = (0..31 * patience).map(move |round: i64| {
        let size = 2 << (round / patience);
        (0..width).map(|_| rng.i64(1..=size) * if rng.bool() { 1 } else { -1 }).collect()
    });
    (0..width.max(1))
        .rev()
        .take(2 * PAIRED_COORDINATES)
        .map(move |i| sparse([(i, 1), (i, 0)]))
        .chain(pairs)
        .chain(dense)
}

/// Whether `form` takes a different value at each point of all `parts`.
pub fn separates(form: &[i64], parts: &[Points], limits: &Limits) -> Result<bool> {
    let Some(prime) = parts.first().map(|part| part.ring.prime) else { return Ok(true) };
    let mut product = vec![1];
    for (index, part) in parts.iter().enumerate() {
        product = ResidueRing::full_product(prime, &part.values_of(form, limits)?, &product);
        // Most forms fail within the first part.
        if (index == 0 || index + 1 == parts.len()) && !prime.is_squarefree(&product, limits)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A small form that separates the points of all `parts`; `None` if two of them are the same.
pub fn separating_form(parts: &[Points], limits: &Limits) -> Result<Option<Vec<i64>>> {
    for form in small_forms(parts[0].coordinates.len(), parts.iter().map(Points::count).sum()) {
        if separates(&form, parts, limits)? {
            return Ok(Some(form));
        }
    }
    Ok(None)
}
