//! Ideals over any field, by exact Gröbner bases.

use super::groebner::ExactBasis;
use super::hilbert::{Hilbert, least_monomials};
use super::local::Staircase;
use super::solver::{Integral, System};
use crate::algebra::{
    Algebraic, EXACT, Exponents, Extension, Field, Minors, Monomial, Multivariate, Number, Polynomial, Univariate,
    Variables, minors,
};
use crate::{Arrange, Error, Limits, Result};

/// So many random combinations do not all vanish on a component, even over the field of two elements.
const MAX_COMBINATIONS: u64 = 60;

#[derive(Clone)]
pub struct Equations<'a> {
    /// None is zero.
    pub list: Vec<Multivariate>,
    pub variables: usize,
    pub field: Field,
    pub limits: &'a Limits,
}

/// Why zeros are no reduced variety of one dimension.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flaw {
    NotReduced,
    Mixed,
}

impl Flaw {
    pub fn error(self, what: &str) -> Error {
        Error::invalid(match self {
            Self::NotReduced => {
                format!("the {what} is not reduced: the equations do not generate all that vanishes on it")
            }
            Self::Mixed => format!("the {what} is mixed: it has components of different dimensions"),
        })
    }
}

impl<'a> Equations<'a> {
    /// For some polynomials with one field and the same variables.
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

    /// Others, in so many `variables`.
    pub fn replaced(&self, variables: usize, list: impl IntoIterator<Item = Multivariate>) -> Self {
        Self { list: Vec::new(), variables, field: self.field.clone(), limits: self.limits }.and(list)
    }

    /// In so many more variables.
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

    /// Of the Jacobian matrix.
    pub fn minors(&self, size: usize) -> Result<Minors<Algebraic>> {
        let gradient = |f: &Multivariate| Vec::from_iter((0..self.variables).map(|variable| f.derivative(variable)));
        minors(&Vec::from_iter(self.list.iter().map(gradient)), size, self.limits)
    }

    /// The entries of that matrix alone.
    pub fn derivatives(&self) -> Result<Self> {
        Ok(self.replaced(self.variables, self.minors(1)?.into_values()))
    }

    /// Of the points where that matrix has less than this `rank`.
    pub fn below_rank(&self, rank: usize) -> Result<Self> {
        Ok(self.and(self.minors(rank)?.into_values()))
    }

    /// For the order by degree. `None` if the `budget` does not suffice.
    pub fn basis_within(&self, budget: u64) -> Result<Option<ExactBasis<'a, Algebraic>>> {
        ExactBasis::new(0..self.variables, budget, self.limits).completed(&self.list)
    }

    pub fn basis(&self) -> Result<ExactBasis<'a, Algebraic>> {
        Ok(self.basis_within(u64::MAX)?.expect("the budget has no end"))
    }

    /// `None` if there is no zero.
    pub fn hilbert(&self) -> Result<Option<Hilbert>> {
        Hilbert::of(&self.basis()?.leads(), self.variables, self.limits)
    }

    /// Those of the projective closure, whose new variable comes last.
    pub fn closure(&self) -> Result<Self> {
        let generators = if self.list.len() == 1 { self.list.clone() } else { self.basis()?.elements() };
        Ok(self.replaced(self.variables + 1, generators).homogenized())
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
        let basis = lucky!(basis.completed(&self.widened(1).homogenized().list)?);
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

    /// The same if all monomials of this `degree` vanish in the algebra; and the work that it took.
    pub fn jet_staircase(&self, degree: u64) -> Result<(Option<Staircase>, u64)> {
        let basis = self.basis_at_origin(degree)?;
        let staircase = Staircase::new(self.variables, least_monomials(basis.leads()));
        Ok((staircase.filter(|found| found.top_degree() < degree), u64::MAX - basis.budget()))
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

    /// Those that hold only the first `kept` variables.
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
        while let Some(f) = suspects.pop().filter(|_| self.list.len() > least) {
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

    /// For zeros of this highest `dimension`. They are sound if the Jacobian matrix nowhere has too high a rank,
    /// and if some combination of its minors is no divisor of zero.
    pub fn flaw(&self, dimension: usize) -> Result<Option<Flaw>> {
        let (rank, mut basis) = (self.variables - dimension, self.basis()?);
        let mut flaw = None;
        for minor in self.minors(rank + 1)?.into_values() {
            if !basis.holds(std::slice::from_ref(&minor))? {
                flaw = Some(Flaw::NotReduced);
                if self.inverting(&minor)?.hilbert()?.is_some() {
                    return Ok(Some(Flaw::Mixed));
                }
            }
        }
        let is_lower = |zeros: Self| Ok::<_, Error>(zeros.hilbert()?.map(|lower| lower.dimension < dimension));
        match is_lower(self.below_rank(rank)?)? {
            _ if flaw.is_some() => return Ok(flaw),
            None => return Ok(None),
            Some(false) => return Ok(Some(Flaw::NotReduced)),
            Some(true) => {}
        }
        let minors = Vec::from_iter(self.minors(rank)?.into_values());
        for attempt in 0..MAX_COMBINATIONS {
            let g = self.combination(&minors, attempt)?;
            if is_lower(self.and([g.clone()]))? != Some(false) {
                return Ok(
                    (!basis.holds(&self.inverting(&g)?.eliminated(self.variables)?.list)?).then_some(Flaw::NotReduced)
                );
            }
        }
        Err(Error::limit("no combination of minors shows whether the equations are reduced"))
    }

    /// A random one. Later attempts have larger factors, and then polynomials for them.
    pub fn combination(&self, parts: &[Multivariate], attempt: u64) -> Result<Multivariate> {
        let (mut rng, size) = (fastrand::Rng::with_seed(attempt), 2 + 3 * attempt as i64);
        parts.iter().try_fold(Multivariate::zero(), |sum, part| {
            let shift = (0..rng.u64(..=attempt / 8)).map(|_| Exponents::variable(rng.usize(..self.variables)));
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
