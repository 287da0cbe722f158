//! Ideals over any field, by exact Gröbner bases.

use super::groebner::{Basis, ExactBasis};
use super::hilbert::{Hilbert, least_monomials};
use super::local::{Budget, Ideal, Outcome, Staircase, Strategy, Table, standard_basis};
use super::solver::{Integral, System};
use crate::algebra::{
    Algebraic, EXACT, Exponents, Extension, Field, Monomial, Multivariate, Number, Place, Polynomial, Prime,
    Univariate, Variables,
};
use crate::budget::LARGE_ORDER;
use crate::sorting::Arrange;
use crate::{ErrorKind, Limits, Result};

/// So many products in a table take as long as one in an exact basis.
const TABLE_SPEED: u64 = 4;
/// About a millisecond.
const MORA_BUDGET: Budget = Budget(100_000);

/// Generators of an ideal, with the ring that they lie in.
#[derive(Clone)]
pub struct Equations<'a> {
    /// None is zero.
    pub list: Vec<Multivariate>,
    pub variables: usize,
    pub field: Field,
    pub limits: &'a Limits,
}

impl<'a> Equations<'a> {
    /// From some polynomials with one field and the same variables.
    pub fn of(polynomials: &[Polynomial], limits: &'a Limits) -> Result<Self> {
        let none = Self {
            list: Vec::new(),
            variables: polynomials[0].variable_count(),
            field: polynomials[0].field().clone(),
            limits,
        };
        Ok(none.and(polynomials.iter().map(Polynomial::to_numbers).collect::<Result<Vec<_>>>()?))
    }

    pub fn and(&self, more: impl IntoIterator<Item = Multivariate>) -> Self {
        let mut all = self.clone();
        all.list.extend(
            more.into_iter()
                .map(|f| f.reduced(self.field.numbers()))
                .filter(|f| !f.is_zero())
                .map(Multivariate::primitive),
        );
        all
    }

    /// Other equations over this field, in so many `variables`.
    pub fn replaced(&self, variables: usize, list: impl IntoIterator<Item = Multivariate>) -> Self {
        Self { list: Vec::new(), variables, field: self.field.clone(), limits: self.limits }.and(list)
    }

    /// The same equations in so many more variables.
    pub fn widened(&self, count: usize) -> Self {
        Self { variables: self.variables + count, ..self.clone() }
    }

    pub fn polynomial(&self, f: &Multivariate) -> Polynomial {
        Polynomial::of_numbers(&self.field, Variables::Default(self.variables), f)
    }

    /// Over Z, with the generator of the field for one more variable.
    pub fn integral(&self, f: &Multivariate) -> Integral {
        Integral::from_fractions(self.polynomial(f).flat_terms().iter().cloned())
    }

    pub fn system(&self) -> System {
        assert!(!self.field.is_finite(), "a system is over Z");
        let equations = self.list.iter().map(|f| self.integral(f).primitive()).collect();
        System {
            unknowns: self.variables,
            equations,
            field: self.field.minimal().map(Univariate::primitive_coefficients),
        }
    }

    /// With the variables at these `places`, in that order. No others may occur.
    pub fn reordered(&self, places: &[usize]) -> Self {
        self.replaced(places.len(), self.list.iter().map(|f| f.reordered(places)))
    }

    /// The same over a field in which a random choice is likely to miss a hypersurface of this `degree`.
    pub fn over_large_field(&self, degree: u64) -> Result<Self> {
        if !self.field.is_finite() {
            return Ok(self.clone());
        }
        let larger = self.field.numbers().enlarged(LARGE_ORDER.saturating_mul(degree), self.limits)?;
        Ok(self.extended(&larger))
    }

    /// The highest of an equation.
    pub fn degree(&self) -> u64 {
        self.list.iter().map(Multivariate::degree).max().unwrap_or(0)
    }

    /// A Gröbner basis for the order by degree. `None` if the `budget` does not suffice.
    pub fn basis_within(&self, budget: u64) -> Result<Option<ExactBasis<'a, Algebraic>>> {
        let empty = ExactBasis::new(0..self.variables, budget, self.limits);
        let Some(Basis { leads, supports, coefficients, table, .. }) = self.modular_basis()? else {
            return empty.completed(&self.list);
        };
        let element = |index: usize| {
            let terms = supports[index].iter().zip(&coefficients[index]);
            self.of_residues(terms.map(|(&monomial, &value)| (table.exponents(monomial), value.into())))
        };
        empty.adopting(&Vec::from_iter(leads.minimal_elements().map(element))).map(Some)
    }

    pub fn basis(&self) -> Result<ExactBasis<'a, Algebraic>> {
        Ok(self.basis_within(u64::MAX)?.expect("the budget has no end"))
    }

    /// The dimension and degree of the zeros; `None` if there is none.
    pub fn hilbert(&self) -> Result<Option<Hilbert>> {
        Hilbert::of(&self.basis()?.leads(), self.variables, self.limits)
    }

    /// The equations of the projective closure, whose new variable comes last.
    pub fn closure(&self) -> Result<Self> {
        let generators = if self.list.len() == 1 { self.list.clone() } else { self.basis()?.elements() };
        Ok(self.replaced(self.variables + 1, generators).homogenized())
    }

    /// A Gröbner basis for an order that first compares the degrees in so many `unknowns`.
    pub fn graded_basis(&self, unknowns: usize) -> Result<Vec<Multivariate>> {
        if unknowns == self.variables {
            return Ok(self.basis()?.elements());
        }
        let basis = ExactBasis::new(0..=self.variables, u64::MAX, self.limits).eliminating(unknowns);
        let elements = basis.completed(&self.closure()?.list)?.expect("the budget has no end").elements();
        Ok(elements.iter().map(|f| f.reordered(&Vec::from_iter(0..self.variables))).collect())
    }

    fn homogenized(mut self) -> Self {
        for f in &mut self.list {
            *f = f.relabelled(|monomial| Some(monomial.homogenized(self.variables - 1, f.degree())));
        }
        self
    }

    /// The least leading monomials at the origin, after Lazard. Dense equations make this dear.
    pub fn local_leads(&self) -> Result<Vec<Exponents>> {
        Ok(self.local_leads_within(u64::MAX)?.expect("the budget has no end"))
    }

    fn local_leads_within(&self, budget: u64) -> Result<Option<Vec<Exponents>>> {
        let count = self.variables;
        let basis = ExactBasis::new([count].into_iter().chain(0..count), budget, self.limits).eliminating(1);
        let basis = affordable!(basis.completed(&self.widened(1).homogenized().list)?);
        Ok(Some(least_monomials(basis.leads().iter().map(|lead| lead.split_at(count).0).collect())))
    }

    /// The monomials of the local algebra, exactly; `None` if they are infinitely many.
    ///
    /// Jets are quick where they are few, but never show that. So Lazard's way gets as much work as each jet took.
    pub fn local_staircase(&self) -> Result<Option<Staircase>> {
        let mut degree = 2 * self.list.iter().filter_map(Multivariate::order).min().unwrap_or(0) + 2;
        loop {
            let (staircase, work) = self.jet_staircase(degree)?;
            if staircase.is_some() {
                return Ok(staircase);
            } else if let Some(leads) = self.local_leads_within(work + degree)? {
                return Ok(Staircase::new(self.variables, leads));
            }
            degree += degree / 2;
        }
    }

    /// The number of those monomials, which does not depend on the order of the variables.
    ///
    /// Mora's way ends at once if the equations are nearly triangular, so it gets a short try from each end.
    pub fn local_dimension(&self) -> Result<Option<u64>> {
        if self.list.iter().all(|f| f.order() > Some(0)) {
            let reversed = self.reordered(&Vec::from_iter((0..self.variables).rev()));
            for list in [&reversed.list, &self.list] {
                let ideal = Ideal::new(self.variables, list.iter().cloned());
                match standard_basis(&ideal, EXACT, Strategy::Mora, MORA_BUDGET, self.limits)? {
                    Outcome::Finite(staircase) => return staircase.count().map(Some),
                    Outcome::Unbounded => return Ok(None),
                    Outcome::OverBudget => {}
                }
            }
        }
        self.local_staircase()?.map(|staircase| staircase.count()).transpose()
    }

    /// The same if all monomials of this `degree` vanish in the algebra; and the work that it took.
    pub fn jet_staircase(&self, degree: u64) -> Result<(Option<Staircase>, u64)> {
        if let Some(mut table) = self.table() {
            match table.grow_to(degree, self.limits) {
                Err(error) if error.kind() == ErrorKind::LimitReached => {}
                grown => return grown.map(|()| (table.staircase(), table.work() / TABLE_SPEED)),
            }
        }
        let basis = self.basis_at_origin(degree)?;
        let staircase = Staircase::new(self.variables, least_monomials(basis.leads()));
        Ok((staircase.filter(|found| found.top_degree() < degree), u64::MAX - basis.budget()))
    }

    /// For equations that vanish at the origin, over an odd prime field below 2^31. There a table is exact.
    fn table(&self) -> Option<Table> {
        let prime = Prime::new(self.field.characteristic())?;
        if self.field.generator().is_some() || self.list.is_empty() || self.list.iter().any(|f| f.order() == Some(0)) {
            return None;
        }
        let generators = self.list.iter().map(|f| f.embedded(|value| value.lifted()[0].clone()));
        Table::new(&Ideal::new(self.variables, generators), Place { prime, point: 0 })
    }

    /// With all numbers in a larger field.
    pub fn extended(&self, extension: &Extension) -> Self {
        let moved = Self { field: Field::of_numbers("θ", &extension.field), ..self.replaced(self.variables, []) };
        moved.and(self.list.iter().map(|f| f.mapped(|value| extension.embed(&value))))
    }

    /// A standard basis at the origin up to this `degree`, and its leading monomials.
    pub fn local_basis(&self, degree: u64) -> Result<(Vec<Multivariate>, Vec<Exponents>)> {
        self.basis_at_origin(degree).map(|basis| (basis.elements(), least_monomials(basis.leads())))
    }

    fn basis_at_origin(&self, degree: u64) -> Result<ExactBasis<'a, Algebraic>> {
        let basis = ExactBasis::new(0..self.variables, u64::MAX, self.limits).local_up_to(degree);
        Ok(basis.completed(&self.list)?.expect("the budget has no end"))
    }

    /// Generators of the part of the ideal that holds only the first `kept` variables.
    pub fn eliminated(&self, kept: usize) -> Result<Self> {
        let order = (kept..self.variables).chain(0..kept).chain([self.variables]);
        let basis = ExactBasis::new(order, u64::MAX, self.limits).eliminating(self.variables - kept);
        let elements = basis.completed(&self.closure()?.list)?.expect("the budget has no end").elements();
        let is_free = |f: &&Multivariate| (kept..self.variables).all(|variable| f.degree_in(variable) == 0);
        Ok(self.replaced(
            kept,
            elements.iter().filter(is_free).map(|f| f.relabelled(|monomial| Some(monomial.split_at(kept).0))),
        ))
    }

    /// With one more variable, which is the inverse of `g`.
    pub fn inverting(&self, g: &Multivariate) -> Result<Self> {
        let product = g.times(&Multivariate::variable(self.variables), EXACT, self.limits)?;
        Ok(self.widened(1).and([product.minus(&Multivariate::constant(&Number::one()))]))
    }

    /// Leaves out, from the highest degree on, those that `is_needless` beside the others, down to `least` many.
    pub fn pruned(mut self, least: usize, is_needless: impl Fn(&Self, &Multivariate) -> Result<bool>) -> Result<Self> {
        let mut suspects = self.list.clone();
        suspects.arrange_by_key(Multivariate::degree);
        while self.list.len() > least
            && let Some(f) = suspects.pop()
        {
            let mut others = self.clone();
            others.list.remove(self.list.iter().rposition(|own| *own == f).expect("it was not left out before"));
            if is_needless(&others, &f)? {
                self = others;
            }
        }
        Ok(self)
    }

    /// Whether `f` is shown to lie in the ideal within the `budget`.
    pub fn holds(&self, f: &Multivariate, budget: u64) -> Result<bool> {
        self.basis_within(budget)?.map_or(Ok(false), |mut basis| basis.holds(std::slice::from_ref(f)))
    }

    /// Takes each variable out for which an equation can be solved. The zeros stay isomorphic.
    pub fn without_solved_variables(&self) -> Result<Self> {
        for (f, variable) in self.list.iter().flat_map(|f| (0..self.variables).rev().map(move |variable| (f, variable)))
        {
            let slope = f.derivative(variable);
            if f.degree_in(variable) != 1 || slope.degree() > 0 {
                continue;
            }
            let mut images = Vec::from_iter((0..self.variables).map(Multivariate::variable));
            images[variable] =
                images[variable].clone().plus_multiple(&-slope.coefficient(Exponents::default()).inverse(), f);
            let rest = self.list.iter().map(|g| g.substituted(&images, self.limits)).collect::<Result<Vec<_>>>()?;
            let others = Vec::from_iter((0..self.variables).filter(|&other| other != variable));
            return self.replaced(self.variables, rest).reordered(&others).without_solved_variables();
        }
        Ok(self.clone())
    }

    /// A random combination of the `parts`. Later attempts have larger factors, and then polynomials for them.
    pub fn combination(&self, parts: &[Multivariate], attempt: u64) -> Result<Multivariate> {
        let (mut rng, size) = (fastrand::Rng::with_seed(attempt), 2 + 3 * attempt as i64);
        parts.iter().try_fold(Multivariate::zero(), |sum, part| {
            let shift =
                (0..rng.u64(..=attempt / 8)).map(|_| Exponents::variable(rng.u64(..self.variables as u64) as usize));
            let shift = shift.fold(Exponents::default(), |product, variable| product.times(&variable));
            let factor = self.field.numbers().random(size, &mut rng);
            Ok(sum.plus(&Multivariate::term(shift, &factor).times(part, EXACT, self.limits)?))
        })
    }

    /// A random linear form, with integer coefficients up to `size`.
    pub fn form(&self, size: i64, rng: &mut fastrand::Rng) -> Multivariate {
        let term = |variable| (Exponents::variable(variable), self.field.numbers().random(size, rng));
        Multivariate::from_fractions((0..self.variables).map(term))
    }
}
