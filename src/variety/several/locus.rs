//! The components of a singular locus.
//!
//! A slice over a larger field meets a component in many conjugate points. Up to the degree at which those could
//! satisfy an equation by chance, what vanishes at one of them vanishes on the component.

use super::{Variety, restricted};
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::ideal::{Equations, Hilbert};
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{Algebraic, EXACT, Multivariate, Number, Polynomial, Relative, Univariate, Variables};
use crate::germ::at_point::{AlgebraicPoint, Facts};
use crate::variety::points::{Ambient, Component};
use crate::{Claim, Error, ErrorKind, Proof, Result};

/// Of the field of a slice.
const FIRST_DEGREE: usize = 4;
const MAX_DEGREE: usize = 200;
/// Few slices over a finite field of this order are special.
const LARGE_ORDER: u64 = 1000;
/// The transversal type is the simplest among so many slices.
const SLICES: u64 = 3;

/// The generators of a component in the variables of the variety, and what is published of it.
pub type Known<'a> = (Equations<'a>, Component);

/// What is left of some locally closed `pieces` without a `component`: one generator does not vanish, and the earlier ones do.
fn without<'a>(pieces: Vec<(Equations<'a>, usize)>, component: &Equations) -> Result<Vec<(Equations<'a>, usize)>> {
    let mut rest = Vec::new();
    for ((piece, _), index) in
        pieces.iter().flat_map(|piece| (0..component.list.len()).map(move |index| (piece, index)))
    {
        let part = piece.and(component.list[..index].to_vec()).inverting(&component.list[index])?;
        rest.extend(part.likely_hilbert()?.map(|found| (part, found.dimension)));
    }
    Ok(rest)
}

/// With `count` random hyperplanes over a field of this `degree`, whose generator is one more variable.
fn sliced<'a>(equations: &Equations<'a>, own: usize, count: usize, degree: usize, seed: u64) -> Result<Equations<'a>> {
    let (rng, space, generator) = (
        &mut fastrand::Rng::with_seed(seed),
        equations.replaced(own, []),
        [Multivariate::variable(equations.variables)],
    );
    let size = if degree == 1 { 1000 } else { 3 + seed as i64 };
    let (field, limits) = (equations.field.numbers(), equations.limits);
    let mut cuts =
        vec![Multivariate::of_univariate(&field.irreducible(degree, limits)?).substituted(&generator, limits)?];
    for index in 0..count {
        let mut cut = Multivariate::zero();
        // Over a finite field the directions need the generator too.
        for power in (0..if index == 0 && !equations.field.is_finite() { degree.min(2) } else { degree }).rev() {
            let form =
                if power == 0 || equations.field.is_finite() { space.form(size, rng) } else { Multivariate::zero() };
            cut = cut
                .times(&generator[0], EXACT, limits)?
                .plus(&form)
                .plus(&Multivariate::constant(&field.random(size, rng)));
        }
        cuts.push(cut);
    }
    Ok(equations.widened(1).and(cuts))
}

impl<'a> Variety<'a> {
    /// Adds the components whose general points lie in the stratum `k`, and returns equations of its other points.
    pub(super) fn beside_locus(
        &mut self,
        conditions: &Equations<'a>,
        (k, chart): (usize, &Equations<'a>),
        known: &mut Vec<Known<'a>>,
    ) -> Result<Vec<Equations<'a>>> {
        if self.search.proof() == Proof::Always {
            return Err(Error::limit("no proof is known that the slices of a locus are general"));
        }
        self.premises.rely_on(Claim::modulo_primes(()));
        let stratum = self.on_stratum(conditions, k);
        let (mut pieces, mut removed) =
            (Vec::from_iter(stratum.likely_hilbert()?.map(|found| (stratum.clone(), found.dimension))), 0);
        loop {
            for (component, _) in &known[std::mem::replace(&mut removed, known.len())..] {
                pieces = without(pieces, &self.on_stratum(component, k))?;
            }
            let Some((piece, dimension @ 1..)) = pieces.iter().max_by_key(|piece| piece.1) else {
                return Ok(pieces.into_iter().map(|piece| piece.0).collect());
            };
            for (prime, degree) in self.components(piece, *dimension, &stratum)? {
                known.push(self.described(prime, *dimension, degree, (k, chart))?);
            }
        }
    }

    /// Some of those of a `piece` that have its `dimension`, with their degrees.
    fn components(
        &mut self,
        piece: &Equations<'a>,
        dimension: usize,
        stratum: &Equations<'a>,
    ) -> Result<Vec<(Equations<'a>, u64)>> {
        let (own, work) = (stratum.variables, self.search.work(piece.limits));
        let degrees =
            std::iter::successors(Some(FIRST_DEGREE.max(piece.field.numbers().degree_for(LARGE_ORDER))), |degree| {
                Some(degree + degree / 2)
            })
            .take_while(|&degree| degree <= MAX_DEGREE);
        for (seed, degree) in (0..).zip(degrees) {
            let (slice, mut samples, mut found) =
                (sliced(piece, own, dimension, degree, seed)?, Vec::new(), Vec::new());
            let Some(sets) = slice.zeros_if_finite(work)? else { continue };
            for set in self.premises.rely_on(sets) {
                samples.push((set.degree() / piece.field.numbers().degree(), stratum.relations(&set)?));
            }
            // Over a finite field one component has several sets.
            for (level, generators) in samples.iter().flat_map(|sample| sample.1.iter().enumerate()) {
                let alike = samples.iter().filter(|sample| sample.1.get(level) == Some(generators));
                let (count, prime) =
                    (alike.map(|sample| sample.0).sum::<usize>(), stratum.replaced(own, generators.iter().cloned()));
                let fits =
                    |found: Hilbert| (found.dimension, found.degree * degree as u64) == (dimension, count as u64);
                if !found.iter().any(|(known, _): &(Equations, u64)| prime.list.starts_with(&known.list))
                    && prime.hilbert()?.is_some_and(fits)
                    && prime.basis()?.holds(&stratum.list)?
                    && (prime.list.len() + dimension == own || prime.flaw(dimension)?.is_none())
                {
                    found.push((prime, (count / degree) as u64));
                }
            }
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Err(Error::limit("a component of the locus needs equations of too high a degree"))
    }

    fn described(
        &mut self,
        prime: Equations<'a>,
        dimension: usize,
        degree: u64,
        (k, chart): (usize, &Equations<'a>),
    ) -> Result<Known<'a>> {
        let count = self.equations.variables;
        let whole = match self.ambient {
            Ambient::Projective => {
                prime.replaced(count, prime.closure()?.list).and((k + 1..count).map(Multivariate::variable))
            }
            _ => prime,
        };
        let whole = whole.pruned(1, |others, f| others.holds(f, u64::MAX))?;
        let in_chart = if self.ambient == Ambient::Projective { restricted(&whole, k, false) } else { whole.clone() };
        let mut slices = Vec::new();
        for seed in 0..SLICES {
            let slice =
                sliced(&in_chart, chart.variables, dimension, chart.field.numbers().degree_for(LARGE_ORDER), seed)?;
            let sets = slice.zeros_if_finite(self.search.work(chart.limits))?;
            let Some(set) = sets.and_then(|sets| self.premises.rely_on(sets).into_iter().next()) else { continue };
            let facts = match self.examine(
                &chart.widened(1).and(slice.list[in_chart.list.len()..].to_vec()),
                &set,
                slice.variables,
            ) {
                Err(error) if error.kind() == ErrorKind::NotIsolated => continue,
                facts => facts?.0,
            };
            let is_simplest = facts.milnor_number == Some(1);
            slices.push((facts, set));
            if is_simplest {
                break;
            }
        }
        let simplest = slices.into_iter().min_by_key(|slice| {
            (slice.0.multiplicity, slice.0.milnor_number.unwrap_or(u64::MAX), slice.0.tjurina_number)
        });
        let (facts, set) = simplest.ok_or_else(|| Error::internal("no slice is general"))?;
        let value = (self.ambient == Ambient::Critical).then(|| self.value_on(&set)).transpose()?;
        let names = Variables::Global(self.whole.variable_names().into());
        let equations = whole.list.iter().map(|f| Polynomial::of_numbers(&whole.field, names.clone(), f)).collect();
        Ok((whole, Component { dimension, degree, equations, transversal: Facts { real: Vec::new(), ..facts }, value }))
    }

    /// The minimal polynomial of the function's value.
    fn value_on(&self, set: &Conjugates) -> Result<Univariate<Algebraic>> {
        let Equations { variables, field, limits, .. } = &self.equations;
        let point = AlgebraicPoint::of(set, *variables, *variables, field, "a");
        let (value, generator) = (point.value_of(&self.whole, limits)?, point.numbers(field, limits)?.1);
        let (mut relative, mut span) =
            (Relative::new(field.numbers(), point.field.numbers(), &generator, limits)?, Span::new());
        for (degree, power) in std::iter::successors(Some(Number::one()), |power| Some(power * &value)).enumerate() {
            if let Some(lower) = span.insert_within(sparse(&relative.coordinates(&power)), limits)? {
                return Ok(Univariate::of_relation(degree, lower));
            }
        }
        unreachable!("the value is algebraic")
    }
}
