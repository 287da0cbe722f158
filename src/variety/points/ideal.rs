//! The prime ideal of a set of conjugates, by Buchberger and Möller's algorithm modulo primes.

use std::cmp::Reverse;

use crate::algebra::ideal::Equations;
use crate::algebra::ideal::solver::ExactCheck;
use crate::algebra::ideal::vanishing::{Module, Order};
use crate::algebra::{
    EXACT, Exponents, Int, Monomial, Polynomial, Prime, Primes, Rat, Remainders, Residues, Series, Variables,
};
use crate::variety::set::PointSet;
use crate::{Limits, Result, check_polynomial_size};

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
    let (dimension, variables) = (conjugates.degree(), set.stratum);
    if set.chart.field().is_finite() {
        let space = Equations { list: Vec::new(), variables, field: set.chart.field().clone(), limits };
        return Ok(space.finite_relations(conjugates)?.0.iter().map(|f| space.integral(f)).collect());
    }
    // An unlucky prime takes a standard monomial for a leading one, and so finds its first wrong lead too early.
    let image = |prime: Prime| {
        let points = conjugates.modulo(prime, limits)?;
        let Some(points) = points else { return Ok(Residues::Unlucky) };
        let times = &|variable: usize, vector: &[u64]| points.ring.times(vector, &points.coordinates[variable]);
        let module = Module { prime, dimension, variables, field_degree, times };
        let (standard, basis) = module.annihilator(points.ring.reduced(&[1]), Order::Graded(EXACT), limits)?;
        if standard.len() < dimension {
            return Ok(Residues::Unlucky);
        }
        let (mut leads, mut residues) = (Vec::new(), Vec::new());
        for mut relation in basis {
            leads.extend(relation.pop().map(|term| term.0));
            let mut terms = relation.into_iter().peekable();
            residues.extend(standard.iter().map(|m| terms.next_if(|term| term.0 == *m).map_or(0, |term| term.1)));
        }
        Ok(Residues::Of((leads, Reverse(standard)), residues))
    };
    let confirm = |(leads, Reverse(standard)): &(Vec<Exponents>, Reverse<Vec<Exponents>>), known: &mut Remainders| {
        let relation = |(lead, tail): (&Exponents, &[Rat])| {
            let terms = standard.iter().cloned().zip(tail.to_vec());
            Series::<_, Int>::from_fractions(terms.chain([(lead.clone(), Rat::one())]))
        };
        let fractions = precise!(known.fractions(limits)?);
        let relations = Vec::from_iter(leads.iter().zip(fractions.chunks(dimension)).map(relation));
        let holds = ExactCheck::new(&relations, conjugates.numerators.len()).holds_at(conjugates, limits)?;
        Ok(holds.then_some(relations))
    };
    Primes::drawn(conjugates, limits).lift(image, confirm)
}
