//! The zeros of some equations, through primes.

use super::solver::{Conjugates, ExactCheck, FieldImage, Points, Reduction, System, Work, Zeros, solve};
use super::vanishing::{Module, Order, Vanishing};
use super::{Equations, Hilbert};
use crate::algebra::{
    Coefficient, EXACT, Exponents, Int, Monomial, Multivariate, Polynomial, Primes, Series, Variables,
};
use crate::budget::{CHEAP_BASIS, MAX_ATTEMPTS};
use crate::{Claim, Error, Proof, Result};

impl<'a> Equations<'a> {
    pub fn primes(&self, system: &System) -> Primes<'a> {
        Primes::drawn(&Vec::from_iter(system.equations.iter().map(Series::numerators)), self.limits)
            .over(system.field.clone())
    }

    /// The dimension and degree of the zeros, once two primes in a row agree on them. `None` if there is no zero.
    pub fn likely_hilbert(&self) -> Result<Option<Hilbert>> {
        if self.field.is_finite() {
            return self.hilbert();
        }
        Ok(self.agreeing_reductions()?[0].hilbert)
    }

    /// The ideal modulo those two primes, in characteristic 0.
    pub fn agreeing_reductions(&self) -> Result<[Reduction; 2]> {
        let system = self.system();
        let primes = &mut self.primes(&system);
        let mut previous = system.reduction(primes, self.limits)?;
        for _ in 0..MAX_ATTEMPTS {
            let next = system.reduction(primes, self.limits)?;
            if next.hilbert == previous.hilbert {
                return Ok([previous, next]);
            }
            previous = next;
        }
        Err(disagreement())
    }

    /// The dimension and degree of the zeros, proved if that is cheap or asked for.
    pub fn claimed_hilbert(&self, proof: Proof) -> Result<Claim<Option<Hilbert>>> {
        match self.basis_within(if proof == Proof::Always || self.field.is_finite() {
            u64::MAX
        } else {
            CHEAP_BASIS
        })? {
            Some(basis) => Hilbert::of(&basis.leads(), self.variables, self.limits).map(Claim::proved),
            None => self.likely_hilbert().map(Claim::modulo_primes),
        }
    }

    /// True only if the zeros have at least this positive `dimension`. A basis that primes have guessed shows that quickly.
    pub fn reach_dimension(&self, dimension: usize) -> Result<bool> {
        if self.field.is_finite() {
            return Ok(self.hilbert()?.is_some_and(|found| found.dimension >= dimension));
        }
        let system = self.system();
        system.guess_has_dimension(dimension, &mut self.primes(&system), self.limits)
    }

    /// The zeros, which must be finitely many, in sets of conjugates. The claim is that they are zeros; primes say that they are all.
    pub fn zeros(&self, proof: Proof, work: Work) -> Result<Claim<Vec<Conjugates>>> {
        if self.field.is_finite() {
            return self.exact_zeros(work).map(Claim::proved);
        }
        let system = self.system();
        let (primes, check) = (&mut self.primes(&system), ExactCheck::new(&system.over_rationals(), system.width()));
        for _ in 0..MAX_ATTEMPTS {
            let (sets, length) = match Zeros::new(&system, &FieldImage::draw(primes)?, self.limits)? {
                Zeros::Empty => (Some(Vec::new()), 0),
                Zeros::Finite(mut model) => {
                    (solve(&mut model, primes, work)?.map(|solution| solution.sets), model.length())
                }
                Zeros::Infinite(_) => continue,
            };
            if let Some(sets) = sets
                && Zeros::length(&system, &FieldImage::draw(primes)?, self.limits)? == Some(length)
                && let Some(claim) = check.confirm(&sets, proof, work)?
            {
                return Ok(claim.map(|()| sets));
            }
        }
        Err(disagreement())
    }

    /// The same, with the claim that they are all.
    pub fn all_zeros(&self, proof: Proof, work: Work) -> Result<Claim<Vec<Conjugates>>> {
        if proof == Proof::Always || self.field.is_finite() || self.basis_within(CHEAP_BASIS)?.is_some() {
            return self.exact_zeros(work).map(Claim::proved);
        }
        Ok(Claim::modulo_primes(self.zeros(proof, work)?.publish().0))
    }

    /// The same, or `None` if they seem to be infinitely many.
    pub fn zeros_if_finite(&self, work: Work) -> Result<Option<Claim<Vec<Conjugates>>>> {
        if self.field.is_finite() {
            return Ok(self.finite_zeros(None)?.map(Claim::proved));
        }
        self.likely_hilbert()?
            .is_none_or(|zeros| zeros.dimension == 0)
            .then(|| self.zeros(Proof::WhereCheap, work))
            .transpose()
    }

    /// Whether finitely many zeros have at most this `length` over the field. Modulo a prime it can only rise,
    /// unless a zero goes to infinity there.
    pub fn has_length(&self, length: u64, proof: Proof) -> Result<Claim<bool>> {
        let fits =
            |found: Option<Hilbert>| found.map_or(length == 0, |found| (found.dimension, found.degree) == (0, length));
        let system = self.system();
        let leading = system
            .equations
            .iter()
            .zip(&self.list)
            .map(|(f, own)| f.filtered(|m| m.split_at(self.variables).0.degree() == own.degree()));
        let far = System { equations: leading.collect(), ..system.clone() };
        let primes = self.primes(&system);
        let nothing_escapes =
            far.reduction(&mut primes.clone(), self.limits)?.hilbert.is_none_or(|cone| cone.dimension == 0);
        if nothing_escapes && fits(system.reduction(&mut primes.clone(), self.limits)?.hilbert) {
            return Ok(Claim::proved(true));
        }
        Ok(self.claimed_hilbert(proof)?.map(fits))
    }

    /// Whether all equations vanish at a `set` of conjugates, exactly.
    pub fn vanish_at(&self, set: &Conjugates) -> Result<bool> {
        if !self.field.is_finite() {
            let system = self.system();
            return ExactCheck::new(&system.equations, system.width()).holds_at(set, self.limits);
        }
        let (field, values) = self.finite_coordinates(set);
        let point = Vec::from_iter(values.iter().map(Multivariate::constant));
        for f in &self.list {
            let value = self.integral(f).embedded(Int::to_algebraic).substituted(&point, self.limits)?;
            if !value.reduced(&field).is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A guess of the reduced Gröbner basis of a set's ideal in these variables, up to each degree at which there are
    /// fewer standard monomials than points.
    pub fn relations(&self, set: &Conjugates) -> Result<Vec<Vec<Multivariate>>> {
        if self.field.is_finite() {
            let (basis, top) = self.finite_relations(set)?;
            return Ok(by_degree(&basis, 0..top));
        }
        let (variables, field_degree, limits) = (self.variables, self.field.numbers().degree(), self.limits);
        let walk =
            |points: &Points, degree: u64| {
                let coordinate = |variable: usize| {
                    &points.coordinates[if variable < variables { variable } else { points.coordinates.len() - 1 }]
                };
                let times = &|variable: usize, vector: &[u64]| points.ring.times(vector, coordinate(variable));
                Module { prime: points.ring.prime, dimension: set.degree(), variables, field_degree, times }
                    .annihilator(points.ring.reduced(&[1]), Order::Graded(degree), limits)
            };
        let (standard, mut basis) = walk(&set.reductions(&set.minimal, limits)()?, EXACT)?;
        let degree_of = |monomial: &Exponents| monomial.split_at(variables).0.degree();
        let Some(top) = standard.last().and_then(|last| degree_of(last).checked_sub(1)) else { return Ok(Vec::new()) };
        basis.retain(|relation| degree_of(&relation[relation.len() - 1].0) <= top);
        let image = &mut |prime| {
            let found = walk(&lucky!(set.modulo(prime, limits)?), top)?.1.concat();
            Ok(found
                .iter()
                .map(|term| &term.0)
                .eq(basis.iter().flatten().map(|term| &term.0))
                .then(|| found.iter().map(|term| term.1).collect()))
        };
        let mut values = Primes::drawn(set, limits).guess(usize::MAX, image)?.ok_or_else(disagreement)?.into_iter();
        let relation = |terms: Vanishing| {
            Polynomial::from_flat(
                &self.field,
                Variables::Default(variables),
                terms.into_iter().map(|term| term.0).zip(values.by_ref()).collect(),
            )?
            .to_numbers()
        };
        let relations = basis.into_iter().map(relation).collect::<Result<Vec<_>>>()?;
        Ok(by_degree(&relations, 0..top + 1))
    }

    /// All of finitely many, proved: with the squarefree eliminants the ideal is radical (Seidenberg), and counts them.
    pub fn exact_zeros(&self, work: Work) -> Result<Vec<Conjugates>> {
        if self.field.is_finite() {
            return self.finite_zeros(None)?.ok_or_else(|| Error::internal("some zeros are infinitely many"));
        }
        let Some(Hilbert { degree, .. }) = self.hilbert()? else { return Ok(Vec::new()) };
        let (mut radical, own) = (self.clone(), self.field.numbers().degree());
        let sets = self.zeros(Proof::Always, work)?.into_proved();
        let count = (sets.iter().map(Conjugates::degree).sum::<usize>() / own) as u64;
        if count == degree {
            return Ok(sets);
        }
        for variable in 0..self.variables {
            let swap = |k: usize| {
                Multivariate::variable(if k == 0 {
                    variable
                } else if k == variable {
                    0
                } else {
                    k
                })
            };
            let images = Vec::from_iter((0..self.variables).map(swap));
            let swapped = self.list.iter().map(|f| f.substituted(&images, self.limits)).collect::<Result<Vec<_>>>()?;
            let eliminant =
                self.replaced(self.variables, swapped).eliminated(1)?.basis()?.elements()[0].to_univariate();
            let simple = eliminant.div_rem(&eliminant.gcd(&eliminant.derivative(), self.limits)?).0;
            radical = radical.and([Multivariate::of_univariate(&simple).substituted(&images, self.limits)?]);
        }
        if radical.hilbert()?.is_some_and(|found| found.degree == count) { Ok(sets) } else { Err(disagreement()) }
    }
}

fn by_degree(relations: &[Multivariate], degrees: std::ops::Range<u64>) -> Vec<Vec<Multivariate>> {
    degrees.map(|degree| relations.iter().filter(|f| f.degree() <= degree).cloned().collect()).collect()
}

fn disagreement() -> Error {
    Error::internal("the primes do not agree on the zeros of some equations")
}
