//! The parameters at which the zeros of some equations can differ from the general ones.
//!
//! Take a Gröbner basis for an order that eliminates the unknowns. Where no leading coefficient of its corners
//! vanishes, it specializes to a basis with the same staircase (Kalkbrener). So the zeros there are a flat family,
//! and none comes, goes or escapes.

use super::projection::Projection;
use super::system::Integral;
use crate::algebra::ideal::groebner::ExactBasis;
use crate::algebra::{Exponents, Int, Monomial, Primes, Rat, Ring, Series};
use crate::budget::{CHEAP_BASIS, FAIR_BASIS, MAX_ATTEMPTS};
use crate::sorting::Arrange;
use crate::{Claim, Error, Limits, Proof, Result};

/// Up to so many terms, as in equations that were typed by hand, an exact basis is likely to be in reach.
const SHORT_SYSTEM: usize = 40;

/// Equations in the unknowns and then the parameters.
pub struct Parametric {
    pub equations: Vec<Integral>,
    pub unknowns: usize,
    pub parameters: usize,
}

/// How many zeros there are for general parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fibres {
    Empty,
    Finite,
    Infinite,
}

pub struct Exceptions<R = Int> {
    pub fibres: Fibres,
    /// Each exceptional parameter is a common zero of one of these lists. If the general fibre is empty, each
    /// hypersurface of such zeros is exceptional. With several parameters, smaller sets may be missing.
    pub conditions: Vec<Vec<Series<Exponents, R>>>,
}

/// For each least monomial in the unknowns, which of the `leads` have it.
pub(super) fn corners(leads: &[Exponents], unknowns: usize) -> (Fibres, Vec<Vec<usize>>) {
    let parts = Vec::from_iter(leads.iter().map(|lead| lead.split_at(unknowns).0));
    let mut least =
        Vec::from_iter(parts.iter().filter(|part| !parts.iter().any(|other| other != *part && other.divides(part))));
    least.arrange();
    least.dedup();
    let fibres = match (0..unknowns).all(|variable| least.iter().any(|part| part.exponent(variable) == part.degree())) {
        true if least.iter().any(|part| part.degree() == 0) => Fibres::Empty,
        true => Fibres::Finite,
        false => Fibres::Infinite,
    };
    (fibres, least.iter().map(|&corner| (0..parts.len()).filter(|&index| parts[index] == *corner).collect()).collect())
}

impl Parametric {
    pub fn exceptions(&self, proof: Proof, limits: &Limits) -> Result<Claim<Exceptions>> {
        let is_short = self.equations.iter().map(|f| f.numerators().len()).sum::<usize>() <= SHORT_SYSTEM;
        let budget = if is_short { FAIR_BASIS } else { CHEAP_BASIS };
        if let Some(exact) = self.exactly(if proof == Proof::Always { u64::MAX } else { budget }, limits)? {
            return Ok(Claim::proved(exact));
        }
        let mut primes = Primes::drawn(&Vec::from_iter(self.equations.iter().map(Series::numerators)), limits);
        for _ in 0..MAX_ATTEMPTS {
            if let Some(guess) = self.guessed(&mut primes, limits)? {
                return Ok(Claim::modulo_primes(guess));
            }
        }
        Err(Error::internal("the primes do not agree on the special parameters"))
    }

    /// `None` if the `budget` does not suffice.
    pub fn exactly(&self, budget: u64, limits: &Limits) -> Result<Option<Exceptions>> {
        exact_exceptions(&self.equations, [self.unknowns, self.parameters], budget, limits)
    }

    /// Lifted along the trace of one prime, and confirmed by a basis of its own modulo another.
    fn guessed(&self, primes: &mut Primes, limits: &Limits) -> Result<Option<Exceptions>> {
        let [first, last] = [primes.draw()?, primes.draw()?];
        let (projection, check) = (Projection::new(self, first, limits)?, Projection::new(self, last, limits)?);
        let (support, residues): (Vec<Exponents>, Vec<u64>) = lucky!(check.hypersurface(last)?).into_iter().unzip();
        // A coefficient that a prime divides only costs that prime.
        let image = &mut |prime| {
            let (monomials, values): (Vec<_>, _) = lucky!(projection.hypersurface(prime)?).into_iter().unzip();
            Ok((monomials == support).then_some(values))
        };
        let fractions: Vec<Rat> = lucky!(primes.guess(usize::MAX, image)?);
        let agrees = projection.fibres == check.fibres && last.of_fractions(&fractions) == Some(residues);
        let conditions = vec![vec![Series::from_fractions(support.into_iter().zip(fractions))]];
        Ok(agrees.then_some(Exceptions { fibres: check.fibres, conditions }))
    }
}

/// From an exact basis, over any field. `None` if the `budget` does not suffice.
pub fn exact_exceptions<R: Ring>(
    equations: &[Series<Exponents, R>],
    [unknowns, parameters]: [usize; 2],
    budget: u64,
    limits: &Limits,
) -> Result<Option<Exceptions<R>>> {
    let count = unknowns + parameters;
    let graded = affordable!(ExactBasis::new(0..count, budget, limits).completed(equations)?);
    let forms =
        Vec::from_iter(graded.elements().iter().map(|f| f.relabelled(|m| Some(m.homogenized(count, f.degree())))));
    let basis =
        affordable!(ExactBasis::new(0..=count, graded.budget(), limits).eliminating(unknowns).completed(&forms)?);
    let (leads, elements) = (basis.leads(), basis.elements());
    let leading = |index: usize| {
        let corner = leads[index].split_at(unknowns).0;
        elements[index].relabelled(|m| {
            Some(m.split_at(unknowns)).filter(|parts| parts.0 == corner).map(|parts| parts.1.split_at(parameters).0)
        })
    };
    let (fibres, corners) = corners(&leads, unknowns);
    Ok(Some(Exceptions {
        fibres,
        conditions: corners.into_iter().map(|alike| alike.into_iter().map(leading).collect()).collect(),
    }))
}
