//! Proofs that the singular points of a hypersurface are infinitely many.

use std::fmt::Display;

use super::form::Hypersurface;
use crate::algebra::ideal::solver::{ExactCheck, Extent, FieldImage, Integral, Stage, System, Work, Zeros, solve};
use crate::algebra::{Exponents, Int, Monomial, Polynomial, Primes, Rat};
use crate::budget::FAIR_BASIS;
use crate::germ::isolation::repeated_factor;
use crate::variety::problem::{Question, Space};
use crate::{Error, ErrorKind, Limits, Result, abridged};

/// A repeated factor is named in full up to this length.
const SHOWN_CHARACTERS: usize = 200;
/// So many points are counted before a basis is guessed, and no more than the second number ever.
const FEW_POINTS: u64 = 1000;
const MAX_BEZOUT_NUMBER: u64 = 10_000;
/// So many sections may be special, or meet an unlucky prime.
const MAX_FAILURES: usize = 8;

/// Modulo a prime the locus has this `dimension`, and has it on this `stratum`. Fails with the proof that it is
/// infinite over C as well, unless the prime was unlucky.
pub fn refuse_if_infinite(
    surface: &Hypersurface,
    stratum: usize,
    dimension: usize,
    place: &FieldImage,
    primes: &mut Primes,
    work: Work,
) -> Result<()> {
    let limits = work.limits;
    if surface.is_curve() {
        let cause = |factor| format!("1, because the factor {} is repeated", abridged(factor, SHOWN_CHARACTERS));
        return repeated_component(surface, limits)?
            .map_or(Ok(()), |factor| Err(not_isolated(surface.question, cause(factor))));
    }
    work.report(Stage::Proving, 0, None);
    let system = surface.stratum(stratum);
    let mut shape = system.exact_extent(0, FAIR_BASIS, limits)?;
    if shape.is_none() {
        let bezout = (surface.degree() - 1).saturating_pow(system.unknowns as u32);
        let is_reached = bezout > FEW_POINTS && system.guess_has_dimension(dimension, primes, limits)?;
        if is_reached || bezout <= MAX_BEZOUT_NUMBER && exceeds_bezout_number(&system, dimension, bezout, primes, work)?
        {
            let least = if is_reached { dimension } else { 1 };
            let is_settled = least == dimension && loses_no_dimension(surface, dimension, place, limits)?;
            let open = || format!("at least {least}, and {dimension} modulo a prime");
            return Err(not_isolated(surface.question, if is_settled { dimension.to_string() } else { open() }));
        }
    }
    if shape.is_none() {
        shape = system.exact_extent(0, u64::MAX, limits)?;
    }
    // The dimension of a projective locus can only rise modulo a prime, so the other strata have no more.
    if shape == Some(Extent::Infinite(dimension)) { Err(not_isolated(surface.question, dimension)) } else { Ok(()) }
}

/// Whether parallel sections hold more exact zeros than `bezout`, the most that can be isolated.
fn exceeds_bezout_number(
    system: &System,
    dimension: usize,
    bezout: u64,
    primes: &mut Primes,
    work: Work,
) -> Result<bool> {
    let (mut found, mut failures) = (0, 0);
    for level in 0.. {
        let section = section(system, dimension, level);
        let check = ExactCheck::new(&section.over_rationals(), section.width());
        let sets = match Zeros::new(&section, &FieldImage::draw(primes)?, work.limits)? {
            Zeros::Finite(mut model) => solve(&mut model, primes, work)?.map_or(Vec::new(), |solution| solution.sets),
            _ => Vec::new(),
        };
        failures += usize::from(sets.is_empty());
        for set in &sets {
            found += if check.holds_at(set, work.limits)? { set.degree() / system.field_degree() } else { 0 };
        }
        if found as u64 > bezout || failures > MAX_FAILURES {
            break;
        }
    }
    Ok(found as u64 > bezout)
}

/// Cut by `count` fixed hyperplanes, of which the first is moved to a `level`.
fn section(system: &System, count: usize, level: i64) -> System {
    let (mut section, mut rng) = (system.clone(), fastrand::Rng::with_seed(0));
    for constant in std::iter::once(level).chain(2..).take(count) {
        let linear = (0..system.unknowns).map(|variable| (Exponents::variable(variable), Int::from(rng.i32(1..8))));
        section
            .equations
            .push(Integral::new(linear.chain([(Exponents::default(), Int::from(constant))]).collect(), Int::ONE));
    }
    section
}

/// Whether the closure has no larger locus modulo the prime. Its dimension can only have risen there.
fn loses_no_dimension(surface: &Hypersurface, dimension: usize, place: &FieldImage, limits: &Limits) -> Result<bool> {
    Ok(surface.space == Space::Projective
        || !matches!(Zeros::new(&surface.leading_forms(), place, limits)?, Zeros::Infinite(cone) if cone > dimension + 1))
}

fn repeated_component(curve: &Hypersurface, limits: &Limits) -> Result<Option<Polynomial>> {
    let factor = repeated_factor(&curve.chart(2)?, limits)?;
    if curve.space == Space::Affine {
        return Ok(factor);
    }
    let at_infinity = curve.form().monomials().all(|monomial| monomial.exponent(2) > 1);
    let (terms, degree) = match &factor {
        Some(factor) => (factor.flat_terms(), factor.degree() + u64::from(at_infinity)),
        None if at_infinity => (&[(Exponents::default(), Rat::one())][..], 1),
        None => return Ok(None),
    };
    let terms = terms.iter().map(|(monomial, value)| (monomial.homogenized(2, degree), value.clone())).collect();
    Polynomial::from_flat(curve.polynomial.field(), curve.polynomial.variables().clone(), terms).map(Some)
}

pub fn not_isolated(question: Question, dimension: impl Display) -> Error {
    let kind = if question == Question::Critical { "critical" } else { "singular" };
    let message = format_args!("the {kind} points are not isolated: their locus has dimension {dimension}");
    Error::new(ErrorKind::NotIsolated, message)
}
