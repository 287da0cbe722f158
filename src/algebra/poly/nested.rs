//! Substitution of series into a polynomial, by Horner's rule.

use smallvec::SmallVec;

use super::{Monomial, Series};
use crate::algebra::{EXACT, Exponents, Fraction, Int, Ring, Univariate};
use crate::sorting::sort_terms;
use crate::{Limits, Result};

/// The unknowns that occur in a monomial, rising, each with its exponent.
pub type Powers = SmallVec<[(u32, u32); 2]>;

/// A polynomial in some unknowns whose coefficients are series.
pub struct Nested<M, R = Int> {
    /// In lexicographic order, so that terms with a common start are neighbours.
    terms: Vec<(Powers, Series<M, R>)>,
    denominator: Int,
}

impl<M: Monomial, R: Ring> Nested<M, R> {
    /// `separate` divides each monomial of `f` between the unknowns and the coefficient.
    pub fn new<N: Monomial>(f: &Series<N, R>, separate: impl Fn(&N) -> (Powers, M)) -> Self {
        let separated = |(monomial, value): &(N, R)| {
            let (powers, rest) = separate(monomial);
            (powers, (rest, value.clone()))
        };
        Self::gathered(f.numerators().iter().map(separated).collect(), f.denominator().clone())
    }

    fn gathered(mut flat: Vec<(Powers, (M, R))>, denominator: Int) -> Self {
        sort_terms(&mut flat);
        let (mut flat, mut terms) = (flat.into_iter().peekable(), Vec::new());
        while let Some((powers, first)) = flat.next() {
            let mut run = vec![first];
            run.extend(std::iter::from_fn(|| flat.next_if(|next| next.0 == powers)).map(|next| next.1));
            terms.push((powers, Series::new(run, Int::ONE)));
        }
        Self { terms, denominator }
    }

    /// Every variable of `f` is an unknown.
    pub fn of_unknowns<N: Monomial>(f: &Series<N, R>) -> Self {
        Self::new(f, |monomial| (powers_of(&monomial.to_general()), M::default()))
    }

    /// Of all terms, in the unknowns and the other variables together.
    pub fn degrees(&self) -> impl Iterator<Item = u64> {
        self.terms.iter().flat_map(|(powers, series)| series.monomials().map(|m| total_degree(powers) + m.degree()))
    }

    /// The terms whose degree in that sense is higher than this one.
    pub fn above(&self, degree: u64) -> Self {
        let high = |(powers, series): &(Powers, Series<M, R>)| {
            (powers.clone(), series.filtered(|monomial| total_degree(powers) + monomial.degree() > degree))
        };
        let terms = self.terms.iter().map(high).filter(|term| !term.1.is_zero()).collect();
        Self { terms, denominator: self.denominator.clone() }
    }

    /// The derivative by an unknown, as far as its values up to `degree` need it.
    pub fn derivative(&self, unknown: usize, degree: u64) -> Self {
        let mut terms = Vec::new();
        for (powers, coefficient) in &self.terms {
            let Some(place) = powers.iter().position(|power| power.0 as usize == unknown) else { continue };
            let Some(room) = (degree + 1).checked_sub(total_degree(powers)) else { continue };
            let mut lowered = powers.clone();
            lowered[place].1 -= 1;
            lowered.retain(|power| power.1 > 0);
            terms.push((lowered, coefficient.truncated(room).scaled(&Fraction::integer(powers[place].1))));
        }
        sort_terms(&mut terms);
        Self { terms, denominator: self.denominator.clone() }
    }

    /// The value up to `degree`. Unless that is `EXACT`, the `values` have no constant terms.
    pub fn evaluate(&self, values: &[Series<M, R>], degree: u64, limits: &Limits) -> Result<Series<M, R>> {
        let total = horner(&self.terms, 0, values, degree, limits)?;
        Ok(if self.denominator.is_one() {
            total
        } else {
            total.scaled(&Fraction::one().over(self.denominator.clone()))
        })
    }
}

fn powers_of(monomial: &Exponents) -> Powers {
    (0..).zip(monomial.as_slice().iter().copied()).filter(|power| power.1 > 0).collect()
}

fn total_degree(powers: &Powers) -> u64 {
    powers.iter().map(|power| u64::from(power.1)).sum()
}

/// The sum of `terms`, leaving out their first `depth` unknowns, in which they agree.
fn horner<M: Monomial, R: Ring>(
    terms: &[(Powers, Series<M, R>)],
    depth: usize,
    values: &[Series<M, R>],
    degree: u64,
    limits: &Limits,
) -> Result<Series<M, R>> {
    let (mut total, rest) = match terms {
        [(powers, coefficient), rest @ ..] if powers.len() == depth => (coefficient.truncated(degree), rest),
        _ => (Series::zero(), terms),
    };
    for group in rest.chunk_by(|a, b| a.0[depth].0 == b.0[depth].0) {
        let value = &values[group[0].0[depth].0 as usize];
        let Some(order) = value.order() else { continue };
        let raised = |sum: &Series<M, R>, gap: u64, room: u64| match (sum.order(), gap) {
            (None, _) => Ok(Series::zero()),
            (_, 1) => sum.times(value, room, limits),
            (Some(low), _) => sum.times(&value.power(gap, room - low, limits)?, room, limits),
        };
        let (mut sum, mut pending) = (Series::zero(), 0);
        for run in group.chunk_by(|a, b| a.0[depth].1 == b.0[depth].1).rev() {
            let exponent = u64::from(run[0].0[depth].1);
            let Some(room) = degree.checked_sub(exponent.saturating_mul(order)) else { continue };
            let coefficient = horner(run, depth + 1, values, room, limits)?;
            sum = if sum.is_zero() { coefficient } else { raised(&sum, pending - exponent, room)?.plus(&coefficient) };
            pending = exponent;
        }
        total = raised(&sum, pending, degree)?.plus(&total);
    }
    Ok(total)
}

impl<R: Ring> Series<Exponents, R> {
    /// With a polynomial put for each variable.
    pub fn substituted(&self, images: &[Self], limits: &Limits) -> Result<Self> {
        Nested::of_unknowns(self).evaluate(images, EXACT, limits)
    }

    /// The same for the variables after the first `kept`, which stay.
    pub fn substituted_after(&self, kept: usize, images: &[Self], limits: &Limits) -> Result<Self> {
        let separate = |monomial: &Exponents| {
            let (first, others) = monomial.split_at(kept);
            (powers_of(&others), first)
        };
        Nested::new(self, separate).evaluate(images, EXACT, limits)
    }

    pub fn variable(index: usize) -> Self {
        Self::monomial(Exponents::variable(index))
    }

    pub fn constant(value: &Fraction<R>) -> Self {
        Self::term(Exponents::default(), value)
    }

    /// For a polynomial in the first variable alone.
    pub fn to_univariate(&self) -> Univariate<R> {
        Univariate::new(
            (0..=self.degree() as u32).map(|power| self.coefficient(Exponents::from_slice(&[power]))).collect(),
        )
    }

    pub fn of_univariate(polynomial: &Univariate<R>) -> Self {
        Self::from_fractions(
            (0..).map(|power| Exponents::from_slice(&[power])).zip(polynomial.coefficients().iter().cloned()),
        )
    }
}
