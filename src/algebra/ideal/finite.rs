//! The zeros of equations over a finite field, one coordinate after another.

use std::collections::BTreeMap;

use super::Equations;
use super::local::Staircase;
use super::shadow::{Shadow, finite_shadow};
use super::solver::Conjugates;
use crate::Result;
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{
    Algebraic, EXACT, Exponents, Int, Monomial, Multivariate, Number, NumberField, Plane, PowerTable, Relative, Ring,
    Univariate,
};

impl Equations<'_> {
    /// All zeros, or those whose first coordinate is a root of `first`. `None` if they are infinitely many.
    pub fn finite_zeros(&self, first: Option<&Univariate<Algebraic>>) -> Result<Option<Vec<Conjugates>>> {
        let (mut found, last) = (Vec::new(), self.variables.saturating_sub(1));
        let is_in_last = |f: &&Multivariate| f.degree() > 0 && f.monomials().all(|m| m.exponent(last) == m.degree());
        if let Some(own) = self.list.iter().find(is_in_last).filter(|_| last > 0 && first.is_none()) {
            // Over the field of such a root, the basis is far smaller.
            let rotated = |f: &Multivariate| {
                f.relabelled(|m| {
                    Some(Exponents::from_exponents([last].into_iter().chain(0..last).map(|k| m.exponent(k) as u32)))
                })
            };
            let moved = self.replaced(self.variables, self.list.iter().map(rotated));
            let mut sets = lucky!(moved.finite_zeros(Some(&rotated(own).to_univariate()))?);
            sets.iter_mut().for_each(|set| set.numerators[..=last].rotate_left(1));
            return Ok(Some(sets));
        }
        Ok(self.continued(Vec::from_iter(self.field.generator().cloned()), first, &mut found)?.map(|()| {
            // The generator of the field comes last.
            found.iter_mut().for_each(|set| set.numerators.rotate_left(usize::from(self.field.generator().is_some())));
            found
        }))
    }

    /// The singular points of a plane curve; `None` if it is not reduced.
    ///
    /// With `delta`, the double points that the discriminant tells may only be added to it.
    pub fn singular_on_curve(&self, delta: Option<&mut u64>) -> Result<Option<Vec<Conjugates>>> {
        let conditions = self.below_rank(1)?;
        let plane = self.list[0].relabelled(|monomial| Some(Plane::from_general(monomial)));
        let Some(Shadow { double, special }) = finite_shadow(&plane, self.field.numbers(), self.limits)? else {
            return conditions.finite_zeros(None);
        };
        let mut listed = vec![special];
        match delta {
            Some(delta) => *delta += double.iter().map(|(part, k)| (part.degree() * (k / 2)) as u64).sum::<u64>(),
            None => listed.extend(double.into_iter().map(|part| part.0)),
        }
        let parts = listed.iter().map(|part| conditions.finite_zeros(Some(part)));
        Ok(parts.collect::<Result<Option<Vec<_>>>>()?.map(|parts| parts.concat()))
    }

    /// After the `known` coordinates.
    fn continued(
        &self,
        known: Vec<Number>,
        first: Option<&Univariate<Algebraic>>,
        found: &mut Vec<Conjugates>,
    ) -> Result<Option<()>> {
        let (field, limits) = (self.field.numbers(), self.limits);
        if self.variables == 0 {
            found.extend(self.list.is_empty().then(|| conjugates(field, &known)));
            return Ok(Some(()));
        }
        let (equations, eliminant) = match first {
            Some(given) => (self.clone(), given.clone()),
            None => lucky!(self.eliminant()?),
        };
        for factor in field.irreducible_factors(&eliminant, limits)? {
            let extension = field.extend(&factor, limits)?;
            let (moved, mut powers) =
                (equations.extended(&extension), PowerTable::new(extension.root.numerator().clone()));
            let mut at_root = |f: &Multivariate| {
                let mut terms = Vec::new();
                for (monomial, value) in f.numerators() {
                    limits.check_at(terms.len())?;
                    let rest = Exponents::from_exponents(monomial.as_slice().iter().skip(1).copied());
                    terms.push((rest, value.times(&*powers.get(monomial.exponent(0))?)));
                }
                Ok(Multivariate::new(terms, Int::ONE))
            };
            let fibre =
                moved.replaced(self.variables - 1, moved.list.iter().map(&mut at_root).collect::<Result<Vec<_>>>()?);
            let known = known.iter().map(|value| extension.embed(value)).chain([extension.root.clone()]);
            lucky!(fibre.continued(known.collect(), None, found)?);
        }
        Ok(Some(()))
    }

    /// Simpler equations, and the least polynomial in the first variable that they give.
    fn eliminant(&self) -> Result<Option<(Self, Univariate<Algebraic>)>> {
        if self.variables == 1 {
            let mut all = self.list.iter().map(Multivariate::to_univariate);
            let first = lucky!(all.next());
            return Ok(Some((self.replaced(1, []), all.try_fold(first, |gcd, next| gcd.euclid(&next, self.limits))?)));
        }
        let mut basis = self.basis()?;
        lucky!(Staircase::new(self.variables, basis.leads()));
        let (mut span, mut columns, mut power) = (Span::new(), BTreeMap::new(), Multivariate::constant(&Number::one()));
        for degree in 0.. {
            power = basis.normal_form(&power.reduced(self.field.numbers()))?.expect("the budget has no end");
            let mut vector = vec![Number::zero(); columns.len() + power.numerators().len()];
            for (monomial, value) in power.fractions() {
                let next = columns.len();
                vector[*columns.entry(monomial).or_insert(next)] = value;
            }
            if let Some(lower) = span.insert_within(sparse(&vector), self.limits)? {
                let least = Univariate::of_relation(degree, lower);
                return Ok(Some((self.replaced(self.variables, basis.elements()), least)));
            }
            power = power.times(&Multivariate::variable(0), EXACT, self.limits)?;
        }
        unreachable!("the algebra is finite")
    }

    /// The reduced Gröbner basis of a set's ideal in these variables, and the highest degree of a standard monomial.
    pub fn finite_relations(&self, set: &Conjugates) -> Result<(Vec<Multivariate>, u64)> {
        let (base, limits) = (self.field.numbers(), self.limits);
        let field = base.sibling(&Univariate::from_integers(set.minimal.iter().cloned())).0;
        let values = Vec::from_iter(set.numerators.iter().map(|own| Number::whole(field.element(own.clone()))));
        let mut relative = Relative::new(base, &field, values.last().unwrap_or(&Number::zero()), limits)?;
        let (mut span, mut met, mut basis, mut top) =
            (Span::new(), Vec::new(), Vec::<(Exponents, Multivariate)>::new(), 0);
        let mut waiting = BTreeMap::from([(Exponents::default(), Number::one())]);
        while let Some((monomial, value)) = waiting.pop_first() {
            if basis.iter().any(|known| known.0.divides(&monomial)) {
                continue;
            }
            met.push(monomial.clone());
            if let Some(lower) = span.insert_within(sparse(&relative.coordinates(&value)), limits)? {
                let lower = Multivariate::from_fractions(lower.into_iter().map(|(k, value)| (met[k].clone(), value)));
                basis.push((monomial.clone(), Multivariate::monomial(monomial).minus(&lower).reduced(base)));
                continue;
            }
            top = monomial.degree();
            for (variable, coordinate) in values.iter().enumerate().take(self.variables) {
                waiting.entry(monomial.times(&Exponents::variable(variable))).or_insert_with(|| &value * coordinate);
            }
        }
        Ok((basis.into_iter().map(|known| known.1).collect(), top))
    }
}

/// With integers for residues.
fn conjugates(field: &NumberField, coordinates: &[Number]) -> Conjugates {
    let integers =
        |polynomial: Univariate| Vec::from_iter(polynomial.coefficients().iter().map(|c| c.numerator().clone()));
    Conjugates {
        minimal: integers(field.minimal_polynomial().unwrap_or_else(|| Univariate::from_integers([0, 1]))),
        numerators: coordinates.iter().map(|value| integers(value.in_generator())).collect(),
        denominator: vec![Int::ONE],
    }
}
