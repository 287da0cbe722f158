//! The spectrum of an isolated germ in `n` variables, in `(0, n)`. It is constant along families of one Milnor number.

mod polyhedron;

use std::collections::BTreeMap;

use num_rational::BigRational;

use super::arnold::classify::{Class, residual_tree};
use super::arnold::reduce::Splitter;
use super::arnold::reduce::family::{Family, Shape};
use super::curve::Resolution;
use super::local::{LocalInvariants, Summand, invariants_and_short_form};
use super::name::{Letter, Name};
use crate::algebra::{Coefficient, Polynomial, Rat, over_field, prime_factors};
use crate::sorting::Arrange;
use crate::{Claim, Error, Limits, Premises, Proof, Result, check_listed_milnor_number};

/// The spectrum of an isolated singularity in `n` variables. Its numbers lie between 0 and `n`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spectrum(pub(crate) Vec<(Rat, i64)>);

/// The spectrum of a germ of corank up to 2, with a name, or Newton non-degenerate; or of a sum of those. It is proved.
///
/// ```
/// let spectrum = germkit::spectrum(&"x^2 + y^3".parse()?, &germkit::Limits::new())?;
/// let numbers: Vec<String> = spectrum.numbers().map(|(value, _)| value.to_string()).collect();
/// assert_eq!(numbers, ["5/6", "7/6"]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn spectrum(f: &Polynomial, limits: &Limits) -> Result<Spectrum> {
    f.field().check_characteristic_zero("the spectrum")?;
    let invariants = invariants_and_short_form(f, Proof::Always, limits)?.into_proved().0;
    Ok(Spectrum::of(f, &invariants, Proof::Always, limits)?.into_proved())
}

#[doc(hidden)]
impl FromIterator<(Rat, i64)> for Spectrum {
    fn from_iter<I: IntoIterator<Item = (Rat, i64)>>(parts: I) -> Self {
        let mut parts = Vec::from_iter(parts.into_iter().filter(|part| part.1 != 0));
        parts.arrange_by(|a, b| a.0.cmp(&b.0));
        let sums =
            parts.chunk_by(|a, b| a.0 == b.0).map(|equal| (equal[0].0.clone(), equal.iter().map(|part| part.1).sum()));
        Self(sums.filter(|sum| sum.1 != 0).collect())
    }
}

fn fraction(numerator: u64, denominator: u64) -> Rat {
    Rat::integer(numerator).over(denominator)
}

impl Spectrum {
    /// For a germ with these `invariants`.
    pub(crate) fn of(
        f: &Polynomial,
        invariants: &LocalInvariants,
        proof: Proof,
        limits: &Limits,
    ) -> Result<Claim<Self>> {
        f.field().check_numbers("the spectrum")?;
        check_listed_milnor_number(invariants.milnor_number(), "a spectrum")?;
        let (mut sum, mut premises) = (Self::single(Rat::zero()), Premises::default());
        if invariants.milnor_number() == 0 {
            return Ok(Claim::proved(Self::default()));
        }
        let summands = over_field!(f.field(), R => Summand::all::<R>(f));
        for Summand { f, .. } in &summands {
            let own = match over_field!(f.field(), R => Self::of_class::<R>(f, limits)?) {
                Some(spectrum) => spectrum,
                None if summands.len() == 1 => Self::of_boundary(f, invariants, limits)?,
                None => {
                    Self::of_boundary(f, &premises.rely_on(invariants_and_short_form(f, proof, limits)?).0, limits)?
                }
            };
            sum = sum.joined(&own);
        }
        Ok(premises.conclude(sum))
    }

    fn single(value: Rat) -> Self {
        Self(vec![(value, 1)])
    }

    /// Of a sum in separate variables, after Thom and Sebastiani.
    fn joined(&self, other: &Self) -> Self {
        self.0.iter().flat_map(|a| other.0.iter().map(move |b| (&a.0 + &b.0, a.1 * b.1))).collect()
    }

    /// From the numbers up to the centre.
    fn mirrored(mut self, variables: usize) -> Self {
        let images = self.0.iter().rev().map(|(value, count)| (Rat::integer(variables) - value, *count));
        let upper = Vec::from_iter(images.filter(|image| image.0 > fraction(variables as u64, 2)));
        self.0.extend(upper);
        self
    }

    fn count(&self) -> i64 {
        self.0.iter().map(|entry| entry.1).sum()
    }

    fn of_class<R: Coefficient>(f: &Polynomial, limits: &Limits) -> Result<Option<Self>> {
        let mut splitter = Splitter::<R>::new(f, limits)?;
        let residual = match splitter.corank() {
            0 => Self::single(Rat::zero()),
            1 => {
                let order = splitter.leading_term()?.degree();
                (1..order).map(|j| (fraction(j, order), 1)).collect()
            }
            2 => Self::of_curve(&residual_tree(&mut splitter)?.resolution(limits)?),
            _ => match Class::of(&mut splitter)? {
                Class::Tabled(form) => Self::of_corank_3(&form.family),
                _ => return Ok(None),
            },
        };
        Ok(Some(residual.joined(&Self::single(fraction((f.variable_count() - splitter.corank()) as u64, 2)))))
    }

    /// After Steenbrink: below 1, a divisor of multiplicity `N` adds to `j/N` one less than the sum of the fractional
    /// parts of `j M/N` over its neighbours and branches. Two divisors share the 1 that an integer counts for.
    pub(crate) fn of_curve(Resolution { divisors, edges }: &Resolution) -> Self {
        let mut neighbours = vec![Vec::new(); divisors.len()];
        for &[a, b] in edges {
            neighbours[a].push(divisors[b].multiplicity);
            neighbours[b].push(divisors[a].multiplicity);
        }
        let mut halves = Vec::new();
        // The inner divisors of a chain add nothing.
        for (divisor, others) in
            divisors.iter().zip(neighbours).filter(|(own, others)| own.branches + others.len() as u64 != 2)
        {
            let n = divisor.multiplicity;
            let parts =
                |j: u64| others.iter().map(move |m| if (j * m).is_multiple_of(n) { n } else { 2 * (j * m % n) });
            let count = |j: u64| ((parts(j).sum::<u64>() + 2 * j * divisor.branches) / n) as i64 - 2;
            halves.extend((1..n).filter(|&j| count(j) != 0).map(|j| (fraction(j, n), count(j))));
        }
        let branches: u64 = divisors.iter().map(|divisor| divisor.branches).sum();
        halves.push((Rat::one(), 2 * branches.saturating_sub(1) as i64));
        Self::from_iter(Self::from_iter(halves).0.into_iter().map(|(value, halves)| (value, halves / 2))).mirrored(2)
    }

    fn of_corank_3(family: &Family) -> Self {
        let above_one =
            |n: u64, step: usize, count: i64| (1..n).step_by(step).map(move |j| (fraction(n + j, n), count));
        let Name { letter, indices, .. } = family.name;
        if family.shape == Shape::Nodal {
            let arms = indices.into_iter().flatten().flat_map(|length| above_one(length, 1, 1));
            return arms.chain([(Rat::one(), 1), (Rat::integer(2), 1)]).collect();
        }
        // The product of `(t^w - t^d) / (1 - t^w)` over the weights.
        let degree = family.degree();
        let mut counts = Vec::from_iter((0..3 * degree).map(|power| i64::from(power == 0)));
        for weight in family.weights.0.map(|weight| weight as usize) {
            let old = counts.clone();
            let below =
                |values: &[i64], power: usize, gap: usize| power.checked_sub(gap).map_or(0, |lower| values[lower]);
            for power in 0..old.len() {
                counts[power] =
                    below(&old, power, weight) - below(&old, power, degree as usize) + below(&counts, power, weight);
            }
        }
        let mut parts = Vec::from_iter((0..).zip(counts).map(|(power, count)| (fraction(power, degree), count)));
        // In a series only the numbers that belong to the singular curve of the principal part move (Saito; Siersma).
        if let (Some(1..), Some(term)) = (indices[1], family.moduli[0]) {
            let step = if matches!(letter, Letter::Q | Letter::S) { 2 } else { 1 };
            parts.extend(above_one(degree, step, -1).chain(above_one(family.weights.of(term), step, 1)));
        }
        parts.into_iter().collect()
    }

    /// If the Milnor number is the Newton number, general coefficients keep it, and make the germ non-degenerate.
    pub(crate) fn of_boundary(f: &Polynomial, invariants: &LocalInvariants, limits: &Limits) -> Result<Self> {
        let spectrum =
            polyhedron::lower_spectrum(f, invariants.determinacy() + 1, limits)?.mirrored(f.variable_count());
        if spectrum.count() as u64 == invariants.milnor_number() {
            return Ok(spectrum);
        }
        Err(Error::invalid(format_args!(
            "no spectrum is known for this germ: it has corank {} and no name, and in these coordinates it is \
             neither Newton non-degenerate nor semi-quasihomogeneous",
            invariants.corank()
        )))
    }

    /// The cyclotomic factors of the characteristic polynomial of the monodromy: their orders and multiplicities.
    pub fn monodromy(&self) -> BTreeMap<u64, u64> {
        let mut counts = BTreeMap::new();
        for (value, count) in &self.0 {
            let order = value.denominator().to_i64().expect("its totient is at most the Milnor number");
            *counts.entry(order as u64).or_default() += *count as u64;
        }
        for (&order, count) in &mut counts {
            let mut primes = prime_factors(order);
            primes.dedup();
            *count /= primes.iter().fold(order, |totient, prime| totient / prime * (prime - 1));
        }
        counts
    }

    /// The distinct numbers, rising, each with its multiplicity.
    pub fn numbers(&self) -> impl Iterator<Item = (BigRational, u64)> {
        self.0.iter().map(|(value, count)| (value.to_big(), *count as u64))
    }

    /// The least number, or 1 if that is less.
    pub fn log_canonical_threshold(&self) -> BigRational {
        self.0.first().map_or_else(Rat::one, |least| least.0.clone().min(Rat::one())).to_big()
    }
}
