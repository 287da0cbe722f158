//! Sparse series over one common denominator. Each product names the degree at which it stops.

use std::cmp::Ordering;

use super::Monomial;
use super::collector::Collector;
use crate::algebra::{Fraction, Int, Ring, common_factor, power_by};
use crate::sorting::sort_terms;
use crate::{Limits, Result, check_polynomial_size};

/// As a degree to stop at: none. It leaves room to add two degrees.
pub const EXACT: u64 = 1 << 62;

/// For lower powers squaring is as fast. For higher ones the binomial coefficients would be a burden in a finite field.
const BINOMIAL_EXPONENTS: std::ops::Range<u64> = 12..1 << 12;

/// Canonical: terms are in order and not zero, and the fraction is in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series<M, R = Int> {
    terms: Vec<(M, R)>,
    denominator: Int,
}

impl<M: Monomial, R: Ring> Series<M, R> {
    pub fn zero() -> Self {
        Self { terms: Vec::new(), denominator: Int::ONE }
    }

    pub fn monomial(monomial: M) -> Self {
        Self { terms: vec![(monomial, R::one())], denominator: Int::ONE }
    }

    pub fn term(monomial: M, coefficient: &Fraction<R>) -> Self {
        let terms = if coefficient.is_zero() { Vec::new() } else { vec![(monomial, coefficient.numerator().clone())] };
        Self { terms, denominator: coefficient.denominator().clone() }
    }

    /// From terms in any order, over a positive denominator.
    pub fn new(mut terms: Vec<(M, R)>, denominator: Int) -> Self {
        sort_terms(&mut terms);
        terms.dedup_by(|next, kept| {
            let repeats = next.0 == kept.0;
            if repeats {
                kept.1.add_assign(&next.1);
            }
            repeats
        });
        terms.retain(|term| !term.1.is_zero());
        Self::from_ordered(terms, denominator)
    }

    /// From non-zero terms in order.
    pub fn from_ordered(mut terms: Vec<(M, R)>, mut denominator: Int) -> Self {
        // High terms have the largest true denominators, and so end the search soonest.
        let factor = common_factor(&denominator, terms.iter().rev().map(|term| &term.1));
        if !factor.is_one() {
            for term in &mut terms {
                term.1 = term.1.divided_exactly(&factor);
            }
            denominator = denominator / factor;
        }
        Self { terms, denominator }
    }

    pub fn from_fractions(terms: impl IntoIterator<Item = (M, Fraction<R>)>) -> Self {
        let terms: Vec<_> = terms.into_iter().collect();
        let denominator = Fraction::common_denominator(terms.iter().map(|term| &term.1));
        Self::new(terms.into_iter().map(|(m, c)| (m, c.numerator_over(&denominator))).collect(), denominator)
    }

    /// From non-zero terms in order. Fails if their denominators, small one by one, are huge together.
    pub fn from_ordered_fractions<N>(terms: &[(N, Fraction<R>)], monomial: impl Fn(&N) -> M) -> Result<Self> {
        let mut denominator = Int::ONE;
        for (_, value) in terms.iter().filter(|term| !term.1.denominator().is_one()) {
            denominator = denominator.lcm(value.denominator());
            check_polynomial_size(terms.len() as u64, denominator.bit_length())?;
        }
        Ok(Self {
            terms: terms.iter().map(|(m, value)| (monomial(m), value.numerator_over(&denominator))).collect(),
            denominator,
        })
    }

    /// The terms times the denominator.
    pub fn numerators(&self) -> &[(M, R)] {
        &self.terms
    }

    pub fn into_numerators(self) -> Vec<(M, R)> {
        self.terms
    }

    pub fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub fn fractions(&self) -> impl Iterator<Item = (M, Fraction<R>)> + '_ {
        self.terms
            .iter()
            .map(|(monomial, value)| (monomial.clone(), Fraction::new(value.clone(), self.denominator.clone())))
    }

    pub fn monomials(&self) -> impl Iterator<Item = &M> + Clone {
        self.terms.iter().map(|term| &term.0)
    }

    pub fn numerator_of(&self, monomial: &M) -> Option<&R> {
        self.terms.binary_search_by(|term| term.0.cmp(monomial)).ok().map(|index| &self.terms[index].1)
    }

    pub fn coefficient(&self, monomial: M) -> Fraction<R> {
        self.numerator_of(&monomial)
            .map_or_else(Fraction::zero, |value| Fraction::new(value.clone(), self.denominator.clone()))
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The lowest degree of a term.
    pub fn order(&self) -> Option<u64> {
        self.terms.first().map(|term| term.0.degree())
    }

    /// Zero for the zero series too.
    pub fn degree(&self) -> u64 {
        self.terms.last().map_or(0, |term| term.0.degree())
    }

    /// The largest power of one variable.
    pub fn degree_in(&self, variable: usize) -> u64 {
        self.monomials().map(|monomial| monomial.exponent(variable)).max().unwrap_or(0)
    }

    /// About the number of bits of the largest numerator.
    pub fn log_height(&self) -> u64 {
        self.terms.iter().map(|term| term.1.log_size()).max().unwrap_or(0)
    }

    fn up_to(&self, degree: u64) -> &[(M, R)] {
        &self.terms[..self.terms.partition_point(|term| term.0.degree() <= degree)]
    }

    pub fn truncated(&self, degree: u64) -> Self {
        Self::from_ordered(self.up_to(degree).to_vec(), self.denominator.clone())
    }

    pub fn filtered(&self, keep: impl Fn(&M) -> bool) -> Self {
        Self::from_ordered(self.terms.iter().filter(|term| keep(&term.0)).cloned().collect(), self.denominator.clone())
    }

    /// Moves each term to another monomial, or drops it.
    pub fn relabelled<N: Monomial>(&self, image: impl Fn(&M) -> Option<N>) -> Series<N, R> {
        let terms = self.terms.iter().filter_map(|(monomial, value)| Some((image(monomial)?, value.clone())));
        Series::new(terms.collect(), self.denominator.clone())
    }

    /// The multiple with integer coefficients that share no factor.
    pub fn primitive(self) -> Self {
        let content = common_factor(&Int::ZERO, self.terms.iter().map(|term| &term.1));
        Self::from_ordered(self.terms, content.max(Int::ONE))
    }

    pub fn scaled(&self, factor: &Fraction<R>) -> Self {
        if factor.is_zero() {
            return Self::zero();
        }
        let terms = self.terms.iter().map(|(monomial, value)| (monomial.clone(), value.times(factor.numerator())));
        Self::from_ordered(terms.filter(|term| !term.1.is_zero()).collect(), &self.denominator * factor.denominator())
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let terms = self.terms.iter().filter(|term| term.0.exponent(variable) > 0);
        let terms = terms.map(|(m, value)| (m.lowered(variable), value.scaled(&Int::from(m.exponent(variable)))));
        Self::from_ordered(terms.filter(|term| !term.1.is_zero()).collect(), self.denominator.clone())
    }

    pub fn plus(self, other: &Self) -> Self {
        self.plus_multiple(&Fraction::one(), other)
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus_multiple(&Fraction::integer(-1), other)
    }

    /// `self + factor * other`.
    pub fn plus_multiple(self, factor: &Fraction<R>, other: &Self) -> Self {
        self.plus_terms(factor, (&other.terms, &other.denominator), M::clone)
    }

    /// `self + factor * shift * other`, where the product stops at `degree`.
    pub fn plus_shifted(self, factor: &Fraction<R>, shift: &M, other: &Self, degree: u64) -> Self {
        let terms = degree.checked_sub(shift.degree()).map_or(&[][..], |room| other.up_to(room));
        self.plus_terms(factor, (terms, &other.denominator), |monomial| monomial.times(shift))
    }

    /// Adds a multiple of some terms over their denominator. Their monomials are `moved`, which must keep the order.
    fn plus_terms(mut self, factor: &Fraction<R>, (others, below): (&[(M, R)], &Int), moved: impl Fn(&M) -> M) -> Self {
        if others.is_empty() || factor.is_zero() {
            return self;
        }
        let other_denominator = below * factor.denominator();
        let denominator = self.denominator.lcm(&other_denominator);
        let own_scale = &denominator / &self.denominator;
        let other_scale = factor.numerator().scaled(&(&denominator / other_denominator));
        if !own_scale.is_one() {
            self.terms.iter_mut().for_each(|term| term.1 = term.1.scaled(&own_scale));
        }
        let (mut terms, mut own) = (Vec::with_capacity(self.terms.len() + others.len()), self.terms.into_iter());
        for (monomial, value) in others {
            let (monomial, mut order) = (moved(monomial), Ordering::Less);
            while order.is_lt() {
                order = own.as_slice().first().map_or(Ordering::Greater, |term| term.0.cmp(&monomial));
                if order.is_le() {
                    terms.push(own.next().expect("it was just compared"));
                }
            }
            if order.is_gt() {
                terms.push((monomial, R::zero()));
            }
            let sum = &mut terms.last_mut().expect("one was just added").1;
            sum.add_product(value, &other_scale);
            if sum.is_zero() {
                terms.pop();
            }
        }
        terms.extend(own);
        Self::from_ordered(terms, denominator)
    }

    /// The product, up to `degree`.
    pub fn times(&self, other: &Self, degree: u64, limits: &Limits) -> Result<Self> {
        limits.check()?;
        let (Some(own_order), Some(other_order)) = (self.order(), other.order()) else { return Ok(Self::zero()) };
        if own_order + other_order > degree {
            return Ok(Self::zero());
        }
        let (a, b) = (self.up_to(degree - other_order), other.up_to(degree - own_order));
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let denominator = &self.denominator * &other.denominator;
        let bits = [a, b].map(|terms| terms[terms.len() - 1].1.log_size()).iter().sum();
        check_polynomial_size(b.len() as u64, bits)?;
        if let [(monomial, value)] = a {
            let terms = b.iter().map(|term| (monomial.times(&term.0), value.times(&term.1)));
            return Ok(Self::from_ordered(terms.collect(), denominator));
        }
        let highest = degree.min(a[a.len() - 1].0.degree() + b[b.len() - 1].0.degree());
        let second = self.degree_in(1) + other.degree_in(1);
        let mut sums = Collector::<M, R>::new(own_order + other_order..=highest, second, (a.len() * b.len()) as u64);
        for (monomial, value) in a {
            limits.check()?;
            check_polynomial_size(sums.growth(), bits)?;
            let room = degree - monomial.degree();
            for term in b.iter().take_while(|term| term.0.degree() <= room) {
                sums.cell(monomial.times(&term.0)).add_product(value, &term.1);
            }
        }
        Ok(Self::from_ordered(sums.into_terms(), denominator))
    }

    /// The power, up to `degree`.
    pub fn power(&self, exponent: u64, degree: u64, limits: &Limits) -> Result<Self> {
        if exponent == 0 {
            return Ok(Self::monomial(M::default()));
        }
        let order = self.order().unwrap_or(EXACT);
        // Every partial power is needed only this far beyond its own order.
        let Some(slack) = degree.checked_sub(order.saturating_mul(exponent)) else { return Ok(Self::zero()) };
        if order == 1 && self.degree() == 1 && self.terms.len() > 1 && BINOMIAL_EXPONENTS.contains(&exponent) {
            return self.power_of_linear_form(exponent, limits);
        }
        power_by(&self.truncated(order + slack), exponent, |a, b, reached| a.times(b, reached * order + slack, limits))
    }

    /// By the binomial theorem, which makes each term once. Squaring would make it in very many ways.
    fn power_of_linear_form(&self, exponent: u64, limits: &Limits) -> Result<Self> {
        let (first, rest) = self.terms.split_at(1);
        let [first, rest] = [first, rest].map(|terms| Self { terms: terms.to_vec(), denominator: Int::ONE });
        let (mut power, mut binomial, mut terms) = (Self::monomial(M::default()), Int::ONE, Vec::new());
        for taken in 0..=exponent {
            let factor = first.power(exponent - taken, EXACT, limits)?.scaled(&Fraction::integer(binomial.clone()));
            terms.extend(power.times(&factor, EXACT, limits)?.terms);
            check_polynomial_size(terms.len() as u64, terms.last().map_or(0, |term| term.1.log_size()))?;
            if taken < exponent {
                power = power.times(&rest, EXACT, limits)?;
                binomial = binomial * Int::from(exponent - taken) / Int::from(taken + 1);
            }
        }
        Ok(Self::new(terms, self.denominator.power(exponent)?))
    }

    /// The same series over a larger ring, in which no more integers divide its numerators.
    pub fn embedded<S: Ring>(&self, image: impl Fn(&R) -> S) -> Series<M, S> {
        let terms = self.terms.iter().map(|(monomial, value)| (monomial.clone(), image(value)));
        Series { terms: terms.collect(), denominator: self.denominator.clone() }
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use std::collections::BTreeMap;

    use super::super::Plane;
    use super::*;
    use crate::algebra::number::Rat;

    /// `spread` makes it sparse.
    pub fn random_series(rng: &mut fastrand::Rng, spread: u64) -> Series<Plane> {
        let size = [5, i64::MAX][rng.usize(..2)];
        Series::from_fractions((0..rng.usize(..12)).map(|_| {
            (Plane(rng.u64(..4) * spread, rng.u64(..4)), Rat::integer(rng.i64(-size..size)).over(rng.i32(1..7)))
        }))
    }

    fn plain_product(a: &Series<Plane>, b: &Series<Plane>) -> Series<Plane> {
        let mut sums = BTreeMap::new();
        for (m, c) in a.fractions() {
            for (n, d) in b.fractions() {
                let sum = sums.entry(m.times(&n)).or_insert_with(Rat::zero);
                *sum = &*sum + &c * d;
            }
        }
        Series::from_fractions(sums)
    }

    #[test]
    fn powers_of_a_linear_form_agree_with_repeated_products() {
        let form = Series::from_fractions([(Plane(1, 0), Rat::integer(-6).over(5)), (Plane(0, 1), Rat::integer(4))]);
        let mut product = form.clone();
        for exponent in 1..40 {
            assert_eq!(form.power(exponent, EXACT, &Limits::new()).unwrap(), product);
            product = plain_product(&product, &form);
        }
    }

    #[test]
    fn truncated_arithmetic_agrees_with_term_by_term_fractions() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(7), Limits::new());
        for round in 0..600 {
            let spread = [1, 50][round % 2];
            let [a, b] = [(); 2].map(|()| random_series(&mut rng, spread));
            let degree = rng.u64(..9 * spread);
            assert_eq!(a.times(&b, degree, &limits).unwrap(), plain_product(&a, &b).truncated(degree));
            let cube = plain_product(&a, &plain_product(&a, &a));
            assert_eq!(a.power(3, degree, &limits).unwrap(), cube.truncated(degree));
            let (factor, shift) = (Rat::integer(rng.i32(-3..4)).over(2), Plane(rng.u64(..3), rng.u64(..3)));
            let multiple = plain_product(&Series::term(shift, &factor), &b).truncated(degree);
            assert_eq!(a.clone().plus_shifted(&factor, &shift, &b, degree), a.clone().plus(&multiple));
            assert_eq!(a.clone().plus(&b), Series::from_fractions(a.fractions().chain(b.fractions())));
        }
    }
}
