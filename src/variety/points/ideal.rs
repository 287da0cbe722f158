//! The prime ideal of a set of conjugates, by Buchberger and Möller's algorithm modulo primes.

use std::collections::BTreeMap;

use super::set::PointSet;
use crate::algebra::ideal::solver::{ExactCheck, Lifter, Points};
use crate::algebra::modular::Echelon;
use crate::algebra::number::{Int, Rat};
use crate::algebra::poly::{Exponents, Monomial, Polynomial, Series, Variables};
use crate::error::Result;
use crate::limits::{Limits, check_polynomial_size};

/// The reduced Gröbner basis for an order by degree, so that it stays a basis when it is made `homogeneous`.
pub fn prime_ideal(set: &PointSet, homogeneous: Option<&Variables>, limits: &Limits) -> Result<Vec<Polynomial>> {
    let (stratum, field) = (set.stratum, set.chart.field());
    let variables = homogeneous.unwrap_or(set.chart.variables());
    let mut generators = Vec::new();
    for relation in exact_relations(set, limits)? {
        let degree_of = |m: &Exponents| m.degree() - m.exponent(stratum);
        let degree = relation.monomials().map(degree_of).max().unwrap_or(0);
        let term = |(m, value): (Exponents, Rat)| {
            let mut exponents = Vec::from_iter((0..stratum).map(|variable| m.exponent(variable) as u32));
            exponents.extend(homogeneous.map(|_| (degree - degree_of(&m)) as u32));
            exponents.resize(variables.count(), 0);
            exponents.push(m.exponent(stratum) as u32);
            (Exponents::from_slice(&exponents), value)
        };
        generators.push(relation.primitive().fractions().map(term).collect());
    }
    generators
        .extend((stratum + 1..variables.count()).map(|variable| vec![(Exponents::variable(variable), Rat::one())]));
    generators.into_iter().map(|terms| Polynomial::from_flat(field, variables.clone(), terms)).collect()
}

/// They vanish exactly, and leave no more monomials than there are points; so they generate the ideal.
fn exact_relations(set: &PointSet, limits: &Limits) -> Result<Vec<Series<Exponents>>> {
    let (conjugates, field_degree) = (&set.conjugates, set.conjugates.degree() / set.count);
    check_polynomial_size((conjugates.degree() as u64).pow(2), 64)?;
    let mut next = conjugates.reductions(&conjugates.minimal, limits);
    let (mut staircase, mut lifter) = (Staircase::default(), Lifter::new(0));
    loop {
        let points = next()?;
        let (found, residues) = Staircase::of(&points, set.stratum, field_degree, limits)?;
        if found != staircase {
            (staircase, lifter) = (found, Lifter::new(residues.len()));
        }
        let Some(fractions) = lifter.include(points.ring.prime, &residues, limits)? else { continue };
        let relation = |(lead, tail): (&Exponents, &[Rat])| {
            Series::<_, Int>::from_fractions(
                staircase.basis.iter().cloned().zip(tail.to_vec()).chain([(lead.clone(), Rat::one())]),
            )
        };
        let relations = Vec::from_iter(staircase.leads.iter().zip(fractions.chunks(conjugates.degree())).map(relation));
        let is_basis = staircase.basis.len() == conjugates.degree();
        if is_basis && ExactCheck::new(&relations, conjugates.numerators.len()).holds_at(conjugates, limits)? {
            return Ok(relations);
        }
    }
}

/// Monomials in the coordinates and then the generator of the field, which does not count for the order.
#[derive(Default, PartialEq)]
struct Staircase {
    /// Of the functions on the points, over Q.
    basis: Vec<Exponents>,
    /// The least monomials that depend on smaller ones.
    leads: Vec<Exponents>,
}

impl Staircase {
    /// With the coefficients that each leading monomial needs on the basis to vanish.
    fn of(points: &Points, unknowns: usize, field_degree: usize, limits: &Limits) -> Result<(Self, Vec<u64>)> {
        let (ring, count, mut staircase) = (&points.ring, points.count(), Self::default());
        // The values come first in a row, and then which combination of the basis gave them.
        let (mut echelon, mut residues) = (Echelon::new(ring.prime, 2 * count), Vec::new());
        let (mut row, mut pending) = (echelon.new_row(), BTreeMap::from([(Exponents::default(), ring.reduced(&[1]))]));
        while let Some((lead, values)) = pending.pop_first() {
            if staircase.leads.iter().any(|known| known.divides(&lead)) {
                continue;
            }
            let (mut monomial, mut multiple) = (lead.clone(), values.clone());
            for power in 0..field_degree {
                limits.check()?;
                multiple.iter().enumerate().for_each(|(column, &value)| row.add(column, value));
                let mut rest = echelon.remainder(&mut row);
                if rest.first().is_none_or(|entry| entry.0 >= count) {
                    let start = residues.len();
                    residues.resize(start + count, 0);
                    rest.into_iter().for_each(|(column, value)| residues[start + column - count] = value);
                    staircase.leads.push(monomial);
                    break;
                }
                rest.push((count + staircase.basis.len(), 1));
                echelon.insert_remainder(rest);
                staircase.basis.push(monomial.clone());
                if power + 1 < field_degree {
                    monomial = monomial.times(&Exponents::variable(unknowns));
                    multiple = ring.times(&multiple, &points.coordinates[unknowns]);
                }
            }
            if staircase.leads.last() != Some(&lead) {
                for (variable, coordinate) in points.coordinates[..unknowns].iter().enumerate() {
                    let product = lead.times(&Exponents::variable(variable));
                    pending.entry(product).or_insert_with(|| ring.times(&values, coordinate));
                }
            }
        }
        Ok((staircase, residues))
    }
}
