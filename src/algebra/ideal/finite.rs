//! The zeros of equations over a finite field.
//!
//! Below 2^31, F4 gives a Gröbner basis over the prime field, and the walk of Buchberger and Möller turns it into a
//! lexicographic one. Its first element is factored, and the other coordinates follow over the field of each root.

use std::collections::BTreeMap;

use super::Equations;
use super::groebner::{Basis, Border, Monomials};
use super::local::Staircase;
use super::shadow::{Shadow, finite_shadow};
use super::solver::{Conjugates, Generators, System};
use super::vanishing::{Module, Order, walk};
use crate::Result;
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{
    Algebraic, Arithmetic, Coefficient, EXACT, Exponents, Int, Monomial, Multivariate, Number, NumberField, Plane,
    PowerTable, Prime, Relative, Ring, Univariate,
};

const FEW_TERMS: usize = 4;
const MAX_F4_COEFFICIENT_LENGTH: usize = 4;

impl Equations<'_> {
    /// All zeros, or those whose first coordinate is a root of `first`. `None` if they are infinitely many.
    pub fn finite_zeros(&self, first: Option<&Univariate<Algebraic>>) -> Result<Option<Vec<Conjugates>>> {
        let (mut found, last) = (Vec::new(), self.variables.saturating_sub(1));
        let is_in_last = |f: &&Multivariate| f.degree() > 0 && f.monomials().all(|m| m.exponent(last) == m.degree());
        if last > 0 && first.is_none() {
            let has_f4 = self.suits_f4();
            if !has_f4 && let Some(own) = self.list.iter().find(is_in_last) {
                // Over the field of such a root, an exact basis is far smaller.
                let moved = self.reordered(&Vec::from_iter([last].into_iter().chain(0..last)));
                let own = own.relabelled(|m| Some(Exponents::from_slice(&[m.degree() as u32])));
                let mut sets = existing!(moved.finite_zeros(Some(&own.to_univariate()))?);
                sets.iter_mut().for_each(|set| set.numerators[..=last].rotate_left(1));
                return Ok(Some(sets));
            } else if has_f4 && self.field.generator().is_some() {
                existing!(self.over_prime_field().continued(Vec::new(), None, &mut found)?);
                return Ok(Some(found));
            }
        }
        existing!(self.continued(Vec::from_iter(self.field.generator().cloned()), first, &mut found)?);
        if self.field.generator().is_some() {
            // The generator of the field comes last.
            found.iter_mut().for_each(|set| set.numerators.rotate_left(1));
        }
        Ok(Some(found))
    }

    /// F4 takes the generator of the field for a variable, and coefficients of a high degree in it ruin its bases.
    fn suits_f4(&self) -> bool {
        let is_low = |value: &Algebraic| value.lifted().len() <= MAX_F4_COEFFICIENT_LENGTH;
        Prime::known(self.field.characteristic()).is_some()
            && self.list.iter().flat_map(Multivariate::numerators).all(|term| is_low(&term.1))
    }

    /// With the generator of the field for a last variable, and its minimal polynomial for one more equation.
    fn over_prime_field(&self) -> Self {
        let equations = self.list.iter().map(|f| self.integral(f)).collect();
        let system = System {
            unknowns: self.variables,
            equations,
            field: self.field.minimal().map(Univariate::primitive_coefficients),
        };
        let space = Self { field: self.field.prime_field(), ..self.replaced(self.variables + 1, []) };
        space.and(system.over_rationals().iter().map(|f| f.embedded(Int::to_algebraic)))
    }

    /// The basis for the order by degree, from F4. `None` unless the field is a prime field below 2^31.
    pub(super) fn modular_basis(&self) -> Result<Option<Basis>> {
        let prime = existing!(Prime::known(self.field.characteristic()));
        if self.field.numbers().degree() > 1 || self.variables == 0 {
            return Ok(None);
        }
        let equations = self.list.iter().map(|f| f.embedded(|value| value.lifted()[0].clone())).collect();
        Ok(Some(Generators::basis(equations, Monomials::new(self.variables), prime, &[], self.limits)?.1))
    }

    pub(super) fn of_residues(&self, terms: impl Iterator<Item = (Exponents, u64)>) -> Multivariate {
        Multivariate::from_fractions(
            terms.map(|(monomial, value)| (monomial, self.field.numbers().of_residues(&[value]))),
        )
    }

    /// `None` if the zeros are infinitely many.
    fn lexicographic_basis(&self, mut basis: Basis) -> Result<Option<Vec<Multivariate>>> {
        if basis.leads.is_unit() {
            return Ok(Some(vec![self.of_residues([(Exponents::default(), 1)].into_iter())]));
        } else if !basis.leads.is_finite(&basis.table) {
            return Ok(None);
        }
        let border = Border::new(&mut basis, self.limits)?;
        let algebra = border.quotient(basis.prime, basis.coefficients, self.limits)?;
        let times = &|variable: usize, element: &[u64]| algebra.times(variable, element);
        let module = Module {
            prime: basis.prime,
            dimension: border.length(),
            variables: self.variables,
            field_degree: 1,
            times,
        };
        let relations = module.annihilator(vec![1], Order::Lexicographic, self.limits)?.1;
        Ok(Some(relations.into_iter().map(|terms| self.of_residues(terms.into_iter())).collect()))
    }

    /// The singular points of a plane curve; `None` if it is not reduced.
    ///
    /// With `delta`, the double points that the discriminant tells may only be added to it.
    pub fn singular_on_curve(&self, delta: Option<&mut u64>) -> Result<Option<Vec<Conjugates>>> {
        let conditions = self.below_rank(1)?;
        // The discriminant is dense even if the curve has few terms for its degree.
        if self.list[0].numerators().len() <= FEW_TERMS && Prime::known(self.field.characteristic()).is_some() {
            return conditions.finite_zeros(None);
        }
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

    /// Adds the zeros to `found`, each after the `known` coordinates. `None` if they are infinitely many.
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
            None => existing!(self.eliminant()?),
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
            existing!(fibre.continued(known.collect(), None, found)?);
        }
        Ok(Some(()))
    }

    /// The least polynomial in the first variable that lies in the ideal, and simpler equations to go with it.
    fn eliminant(&self) -> Result<Option<(Self, Univariate<Algebraic>)>> {
        if self.variables == 1 {
            let mut all = self.list.iter().map(Multivariate::to_univariate);
            let first = existing!(all.next());
            return Ok(Some((self.replaced(1, []), all.try_fold(first, |gcd, next| gcd.euclid(&next, self.limits))?)));
        }
        if let Some(basis) = self.modular_basis()? {
            let mut elements = existing!(self.lexicographic_basis(basis)?);
            let least = elements.remove(0).to_univariate();
            return Ok(Some((self.replaced(self.variables, elements), least)));
        }
        let mut basis = self.basis()?;
        existing!(Staircase::new(self.variables, basis.leads()));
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
        let (field, values) = self.finite_coordinates(set);
        if let (1, Some(prime), Some(galois)) = (base.degree(), Prime::known(base.characteristic()), field.galois()) {
            // Over a prime field, the same walk runs on bare words.
            let factors = Vec::from_iter(values.iter().map(|value| value.residues(galois)));
            let times = &|variable: usize, element: &[u64]| galois.mul(&element.into(), &factors[variable]).to_vec();
            let module = Module { prime, dimension: field.degree(), variables: self.variables, field_degree: 1, times };
            let (standard, basis) = module.annihilator(vec![1], Order::Graded(EXACT), limits)?;
            let basis = basis.into_iter().map(|terms| self.of_residues(terms.into_iter()));
            return Ok((basis.collect(), standard.iter().map(Exponents::degree).max().unwrap_or(0)));
        }
        let mut relative = Relative::new(base, &field, values.last().unwrap_or(&Number::zero()), limits)?;
        let (mut span, mut met, mut images, mut basis, mut top) =
            (Span::new(), Vec::<Exponents>::new(), Vec::new(), Vec::new(), 0);
        walk(self.variables, Order::Graded(EXACT), |monomial, origin| {
            let image = origin.map_or_else(Number::one, |(variable, of)| &images[of] * &values[variable]);
            met.push(monomial.clone());
            let Some(lower) = span.insert_within(sparse(&relative.coordinates(&image)), limits)? else {
                top = monomial.degree();
                images.push(image);
                return Ok(true);
            };
            let lower = Multivariate::from_fractions(lower.into_iter().map(|(k, value)| (met[k].clone(), value)));
            basis.push(Multivariate::monomial(monomial.clone()).minus(&lower).reduced(base));
            Ok(false)
        })?;
        Ok((basis, top))
    }

    /// The field of a `set`, and its coordinates there. The generator of this field follows them.
    pub(super) fn finite_coordinates(&self, set: &Conjugates) -> (NumberField, Vec<Number>) {
        let field = self.field.numbers().sibling(&Univariate::from_integers(set.minimal.iter().cloned())).0;
        let values = set.numerators.iter().map(|own| Number::whole(field.element(own.clone()))).collect();
        (field, values)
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
