//! One local algebra of one germ: found exactly if the germ is sparse, else modulo a prime and then proved.

use super::confirm::Confirmation;
use crate::algebra::ideal::local::{
    Budget, Ideal, Outcome, Places, Staircase, Strategy, Table, is_sparse, standard_basis,
};
use crate::algebra::{Coefficient, EXACT, Exponents, Monomial, Plane, Polynomial, Precision, Series};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::isolation::{Search, check_bezout_bound, critical_curve, derivative_degrees};
use crate::{Claim, Error, ErrorKind, Limits, Proof, Result};

/// In products modulo a prime: what the sparse route gets at first, and before a germ is refused.
const FIRST_SPARSE_EFFORT: u64 = 1 << 22;
const LAST_SPARSE_EFFORT: u64 = 1 << 35;
/// From this much work on, the table is interrupted for the sparse route and the search for a critical curve.
const FIRST_PAUSE: u64 = 1 << 27;
/// A dense germ without squares is read up to this degree first.
const FIRST_JET: u64 = 64;
const MAX_UNLUCKY_PRIMES: usize = 20;

/// The ideal to divide by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `m^depth J`.
    Jacobian {
        depth: u64,
    },
    Tjurina,
}

impl Kind {
    pub const MILNOR: Self = Self::Jacobian { depth: 0 };

    fn depth(self) -> u64 {
        if let Self::Jacobian { depth } = self { depth } else { 0 }
    }

    /// By how much the dimension exceeds the Milnor number at most; exactly, for `m^depth J`.
    ///
    /// The derivatives are a regular sequence in `m^2`, so `J / m^2 J` is free over `O / m^2`.
    pub fn excess(self, corank: usize) -> u64 {
        [0, corank, corank * (corank + 1)][self.depth() as usize] as u64
    }
}

/// A singular germ without constant term, with what its algebras share.
pub struct Germ<'a, R> {
    pub f: &'a Polynomial,
    pub splitter: Splitter<'a, R>,
    /// Right up to the degree `known`.
    residual: Series<Exponents, R>,
    known: u64,
    precision: Precision,
    places: Places<'a>,
    search: Search,
    limits: &'a Limits,
}

/// What one attempt found.
enum Attempted {
    Done(Claim<Staircase>),
    NeedsMoreTerms,
    Unlucky,
}

impl<'a, R: Coefficient> Germ<'a, R> {
    pub fn new(f: &'a Polynomial, limits: &'a Limits) -> Result<Self> {
        let (splitter, places) = (Splitter::new(f, limits)?, Places::of(f, limits));
        let (residual, precision) = (Series::zero(), Precision::new(6));
        Ok(Self { f, splitter, residual, known: 0, precision, places, search: Search::default(), limits })
    }

    pub fn corank(&self) -> usize {
        self.splitter.corank()
    }

    pub fn algebra(&mut self, kind: Kind, proof: Proof) -> Result<Claim<Staircase>> {
        if self.corank() < 2 {
            let power = self.splitter.leading_term()?.order().map(|order| order - 1 + kind.depth());
            let corner = power.map(|power| u32::try_from(power).map(|power| Exponents::from_slice(&[power])));
            let corner = corner.transpose().map_err(|_| Error::limit("a local algebra with a degree above 2^32"))?;
            let staircase =
                Staircase::new(self.corank(), Vec::from_iter(corner)).expect("the one variable has a power");
            return Ok(Claim::proved(staircase));
        }
        if self.known == 0 {
            self.read_further()?;
        }
        let mut unlucky = 0;
        while unlucky < MAX_UNLUCKY_PRIMES {
            match self.attempt(kind, proof)? {
                Attempted::Done(algebra) => return Ok(algebra),
                Attempted::NeedsMoreTerms => self.read_further()?,
                Attempted::Unlucky => unlucky += 1,
            }
        }
        Err(Error::internal("the primes do not agree on a local algebra"))
    }

    /// Raises the precision of the residual.
    fn read_further(&mut self) -> Result<()> {
        if self.known > self.f.degree() {
            self.search.look_harder(self.f, self.limits)?;
        }
        if self.corank() == self.f.variable_count() {
            let degree = FIRST_JET.max(4 * self.known);
            self.known = if is_sparse(self.f) || degree >= self.f.degree() { EXACT } else { degree };
            self.residual = self.f.jet(self.known)?;
            return Ok(());
        }
        if self.known > 0 {
            self.precision.raise(self.f.degrees())?;
        }
        self.known = self.precision.get();
        if self.known > u64::from(u32::MAX / 4) {
            return Err(Error::limit("a local algebra with a degree above 2^30"));
        }
        self.residual = match self.corank() {
            2 => self.splitter.residual(self.known)?.truncated(self.known).relabelled(|m: &Plane| Some(m.to_general())),
            _ => self.splitter.general_residual(self.known)?,
        };
        Ok(())
    }

    fn attempt(&mut self, kind: Kind, proof: Proof) -> Result<Attempted> {
        let ideal = match kind {
            Kind::Jacobian { depth } => Ideal::jacobian(&self.residual, self.corank(), depth),
            Kind::Tjurina => Ideal::tjurina(&self.residual, self.corank()),
        };
        // The terms of the ideal are right up to this degree.
        let horizon = if self.known == EXACT { EXACT } else { self.known - 1 + kind.depth() };
        if let Some(progress) = self.try_sparse(&ideal, horizon, FIRST_SPARSE_EFFORT)? {
            return Ok(progress);
        }
        let Some(mut table) = Table::new(&ideal, self.places.draw()?) else { return Ok(Attempted::Unlucky) };
        let bezout_bound = derivative_degrees(self.f).fold(1, u64::saturating_mul);
        let mut pause = FIRST_PAUSE;
        while !table.is_complete() {
            if table.degree() == horizon {
                return Ok(Attempted::NeedsMoreTerms);
            }
            if table.work() >= pause {
                pause = 4 * table.work();
                if let Some(progress) = self.try_sparse(&ideal, horizon, table.work())? {
                    return Ok(progress);
                }
                self.search.look(self.f, table.work() / 2, self.limits)?;
            }
            match table.grow(self.limits) {
                Err(refusal) if refusal.kind() == ErrorKind::LimitReached => {
                    drop(table);
                    return self.last_resort(&ideal, horizon)?.ok_or(refusal);
                }
                grown => grown?,
            }
            if table.basis().len() as u64 > bezout_bound.saturating_add(kind.excess(self.corank())) {
                drop(table);
                return self.past_bezout_bound(&ideal, horizon);
            }
        }
        self.confirm(kind, &ideal, table, proof)
    }

    /// For a complete `table`.
    fn confirm(&mut self, kind: Kind, ideal: &Ideal<R>, table: Table, proof: Proof) -> Result<Attempted> {
        let staircase = table.staircase().expect("a complete table has a finite staircase");
        let size = table.basis().len() as u64 - kind.excess(self.corank());
        if kind != Kind::Tjurina && self.is_least_possible(size) {
            return Ok(Attempted::Done(Claim::proved(staircase)));
        }
        let (sparse, work) = (is_sparse(self.f), table.work());
        drop(table);
        let ideal = ideal.truncated(staircase.top_degree() + 1);
        let confirmation = Confirmation { ideal, staircase, size, sparse, work, limits: self.limits };
        let confirmed = confirmation.run(proof, &mut self.places)?;
        Ok(confirmed.map_or(Attempted::Unlucky, Attempted::Done))
    }

    /// Either the germ is not isolated, or the prime was unlucky.
    fn past_bezout_bound(&mut self, ideal: &Ideal<R>, horizon: u64) -> Result<Attempted> {
        match self.last_resort(ideal, horizon)? {
            Some(progress) => Ok(progress),
            None if self.search.found_isolated() => Ok(Attempted::Unlucky),
            None => Err(Error::limit("the singularity is not isolated modulo a prime, but no exact proof was found")),
        }
    }

    /// All that is left to try once the table is given up.
    fn last_resort(&mut self, ideal: &Ideal<R>, horizon: u64) -> Result<Option<Attempted>> {
        self.search.look_hardest(self.f, self.limits)?;
        self.try_sparse(ideal, horizon, LAST_SPARSE_EFFORT)
    }

    /// Then the tangent cone is smooth, modulo the prime and so exactly, and all degrees follow from the multiplicity.
    fn is_least_possible(&self, milnor: u64) -> bool {
        self.residual.order().and_then(|order| (order - 1).checked_pow(self.corank() as u32)) == Some(milnor)
    }

    /// `None` if the germ is dense, or the `effort` does not suffice.
    fn try_sparse(&self, ideal: &Ideal<R>, horizon: u64, effort: u64) -> Result<Option<Attempted>> {
        if !is_sparse(self.f) {
            return Ok(None);
        }
        Ok(match standard_basis(ideal, horizon, Strategy::Mora, Budget::like(effort), self.limits)? {
            Outcome::Finite(staircase) => Some(Attempted::Done(Claim::proved(staircase))),
            Outcome::Unbounded if horizon == EXACT => return Err(critical_curve()),
            Outcome::Unbounded => {
                check_bezout_bound(horizon - ideal.depth, derivative_degrees(self.f))?;
                Some(Attempted::NeedsMoreTerms)
            }
            Outcome::OverBudget => None,
        })
    }
}
