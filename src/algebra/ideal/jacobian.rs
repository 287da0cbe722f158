//! The Jacobian matrix of some equations: where its rank drops, and whether they define a reduced variety.

use rustc_hash::FxHashMap;

use super::Equations;
use super::groebner::ExactBasis;
use super::solver::Work;
use crate::algebra::linear::Span;
use crate::algebra::{
    Algebraic, EXACT, Exponents, Int, Minors, Monomial, Multivariate, Ring, Scalars, binomial, minors, minors_with,
};
use crate::budget::{FAIR_BASIS, MAX_ATTEMPTS};
use crate::sorting::Arrange;
use crate::{Error, Limits, Proof, Result};

/// From so many minors on, it pays to take them modulo the ideal.
const MANY_MINORS: i64 = 200;
/// Up to this degree, the points of a slice cost less than the minors.
const MAX_SLICED_DEGREE: u64 = 100;

pub type Matrix = Vec<Vec<Multivariate>>;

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

pub fn gradient(f: &Multivariate, unknowns: usize) -> Vec<Multivariate> {
    (0..unknowns).map(|variable| f.derivative(variable)).collect()
}

impl Equations<'_> {
    /// In the first so many variables. Any others are parameters.
    pub fn jacobian(&self, unknowns: usize) -> Matrix {
        self.list.iter().map(|f| gradient(f, unknowns)).collect()
    }

    /// The minors of the Jacobian matrix.
    pub fn minors(&self, size: usize) -> Result<Minors<Algebraic>> {
        minors(&self.jacobian(self.variables), size, self.limits)
    }

    /// The entries of that matrix alone.
    pub fn derivatives(&self) -> Result<Self> {
        Ok(self.replaced(self.variables, self.jacobian(self.variables).concat()))
    }

    /// The equations of the zeros at which that matrix has less than this `rank`.
    pub fn below_rank(&self, rank: usize) -> Result<Self> {
        self.where_rank_drops(self.jacobian(self.variables), rank)
    }

    /// The equations of the zeros at which a `matrix` has less than this `rank`.
    pub fn where_rank_drops(&self, matrix: Matrix, rank: usize) -> Result<Self> {
        Ok(self.and(self.fitting_generators(matrix, rank)?))
    }

    /// With these equations, they generate the same ideal as all minors of this `size`.
    fn fitting_generators(&self, mut matrix: Matrix, mut size: usize) -> Result<Vec<Multivariate>> {
        let are_many = |matrix: &Matrix, size: usize| {
            let [rows, columns] = [matrix.len(), matrix.first().map_or(0, Vec::len)].map(|count| count as u64);
            size as u64 <= rows.min(columns)
                && binomial(rows, size as u64) * binomial(columns, size as u64) > MANY_MINORS.into()
        };
        if !are_many(&matrix, size) {
            return Ok(minors(&matrix, size, self.limits)?.into_values().collect());
        }
        while size > 0 && clear_by_constant_entry(&mut matrix, self.limits)? {
            size -= 1;
        }
        let basis = if are_many(&matrix, size) { self.basis_within(FAIR_BASIS)? } else { None };
        let Some(basis) = basis else { return Ok(minors(&matrix, size, self.limits)?.into_values().collect()) };
        let mut forms = NormalForms::new(&basis, self.limits);
        let all = minors_with(&matrix, size, &mut |a, b| forms.of(&a.times(b, EXACT, self.limits)?))?;
        independent(all.into_values(), self.limits)
    }

    /// For zeros of this highest `dimension`. They are sound if the Jacobian matrix nowhere has too high a rank,
    /// and if some combination of its minors is no divisor of zero.
    pub fn flaw(&self, dimension: usize) -> Result<Option<Flaw>> {
        let (rank, mut basis) = (self.variables - dimension, self.basis()?);
        let is_lower = |zeros: &Self| Ok::<_, Error>(zeros.hilbert()?.is_none_or(|lower| lower.dimension < dimension));
        if self.is_cohen_macaulay(&basis, dimension)? {
            if self.has_reduced_slice(&basis, dimension)? {
                return Ok(None);
            }
            return Ok(if is_lower(&self.below_rank(rank)?)? { None } else { Some(Flaw::NotReduced) });
        }
        let mut flaw = None;
        for minor in self.fitting_generators(self.jacobian(self.variables), rank + 1)? {
            if !basis.holds(std::slice::from_ref(&minor))? {
                flaw = Some(Flaw::NotReduced);
                if self.inverting(&minor)?.hilbert()?.is_some() {
                    return Ok(Some(Flaw::Mixed));
                }
            }
        }
        if flaw.is_some() {
            return Ok(flaw);
        }
        let singular = self.below_rank(rank)?;
        // One short minor often does, and then the singular locus needs no exact basis.
        let mut minors = singular.list[self.list.len()..].to_vec();
        minors.arrange_by_key(|minor| (minor.numerators().len(), minor.degree()));
        for minor in minors.iter().take(MAX_ATTEMPTS) {
            if is_lower(&self.and([minor.clone()]))? {
                return self.flaw_within(minor);
            }
        }
        if singular.hilbert()?.is_none() {
            return Ok(None);
        } else if !is_lower(&singular)? {
            return Ok(Some(Flaw::NotReduced));
        }
        let (own, singular) = (self.over_large_field(self.degree())?, singular.over_large_field(self.degree())?);
        for attempt in 0..MAX_ATTEMPTS as u64 {
            let g = own.combination(&singular.list[own.list.len()..], attempt)?;
            if is_lower(&own.and([g.clone()]))? {
                return own.flaw_within(&g);
            }
        }
        Err(Error::limit("no combination of minors shows whether the equations are reduced"))
    }

    /// For zeros that are smooth outside the hypersurface `g`, which holds no component: is one embedded in it?
    fn flaw_within(&self, g: &Multivariate) -> Result<Option<Flaw>> {
        let saturated = self.inverting(g)?.eliminated(self.variables)?;
        Ok(if self.basis()?.holds(&saturated.list)? { None } else { Some(Flaw::NotReduced) })
    }

    /// True only if a linear subspace meets the zeros in as many distinct points as their degree. Each component
    /// then has such a point, and is reduced there. It spares the minors, which may be very many.
    fn has_reduced_slice(&self, basis: &ExactBasis<Algebraic>, dimension: usize) -> Result<bool> {
        let Some(whole) = super::Hilbert::of(&basis.leads(), self.variables, self.limits)? else { return Ok(false) };
        let (field, rng) = (self.field.numbers(), &mut fastrand::Rng::with_seed(0));
        let slice =
            self.and((0..dimension).map(|_| self.form(5, rng).plus(&Multivariate::constant(&field.random(9, rng)))));
        if whole.degree > MAX_SLICED_DEGREE || slice.hilbert()?.is_none_or(|found| found.dimension > 0) {
            return Ok(false);
        }
        let sets =
            slice.zeros(Proof::Always, Work { limits: self.limits, threads: false, progress: None })?.into_proved();
        Ok(sets.iter().map(|set| set.degree() / field.degree()).sum::<usize>() as u64 == whole.degree)
    }

    /// True only if the ring is, so that no component has a lower `dimension` or is embedded.
    ///
    /// That holds if linear forms cut the cone at infinity in a point whose length is just the degree.
    /// Modulo a prime the length can only rise.
    pub fn is_cohen_macaulay(&self, basis: &ExactBasis<Algebraic>, dimension: usize) -> Result<bool> {
        let Some(whole) = super::Hilbert::of(&basis.leads(), self.variables, self.limits)? else { return Ok(false) };
        let leading = basis.elements().into_iter().map(|f| f.filtered(|monomial| monomial.degree() == f.degree()));
        let (mut cone, rng) = (self.replaced(self.variables, leading), &mut fastrand::Rng::with_seed(0));
        if cone.field.numbers().galois().is_some_and(|field| field.order() < 4 * whole.degree) {
            cone = cone.over_large_field(1)?;
        }
        let point = cone.and((0..dimension).map(|_| cone.form(1000, rng))).likely_hilbert()?;
        Ok(point.is_some_and(|point| (point.dimension, point.degree) == (0, whole.degree)))
    }
}

/// One step of Gauss's elimination, which leaves the ideal of the minors one size up. Returns whether there was a pivot.
fn clear_by_constant_entry(matrix: &mut Matrix, limits: &Limits) -> Result<bool> {
    let is_unit = |entry: &Multivariate| !entry.is_zero() && entry.degree() == 0;
    let found = matrix.iter().enumerate().find_map(|(row, entries)| Some((row, entries.iter().position(is_unit)?)));
    let Some((row, column)) = found else { return Ok(false) };
    let mut pivot_row = matrix.remove(row);
    let factor = -pivot_row.remove(column).coefficient(Exponents::default()).inverse();
    for entries in matrix {
        let below = entries.remove(column);
        for (entry, above) in entries.iter_mut().zip(&pivot_row) {
            *entry = entry.clone().plus_multiple(&factor, &below.times(above, EXACT, limits)?);
        }
    }
    Ok(true)
}

/// A basis of the vector space that some polynomials span.
fn independent(polynomials: impl Iterator<Item = Multivariate>, limits: &Limits) -> Result<Vec<Multivariate>> {
    let (mut span, mut columns, mut basis) = (Span::new(), FxHashMap::default(), Vec::new());
    for f in polynomials {
        let mut column = |monomial| {
            let next = usize::MAX - columns.len();
            *columns.entry(monomial).or_insert(next)
        };
        if span
            .insert_within(f.fractions().map(|(monomial, value)| (column(monomial), value)).collect(), limits)?
            .is_none()
        {
            basis.push(f);
        }
    }
    Ok(basis)
}

/// Remainders modulo a Gröbner basis, and not just multiples of them. That of each monomial is computed once.
struct NormalForms<'a> {
    /// Each leading monomial with the lower terms that it equals.
    rules: Vec<(Exponents, Multivariate)>,
    known: FxHashMap<Exponents, Multivariate>,
    limits: &'a Limits,
}

impl<'a> NormalForms<'a> {
    fn new(basis: &ExactBasis<Algebraic>, limits: &'a Limits) -> Self {
        let rule = |(lead, f): (Exponents, Multivariate)| {
            let tail = f.filtered(|monomial| *monomial != lead).scaled(&-f.coefficient(lead.clone()).inverse());
            (lead, tail)
        };
        Self {
            rules: basis.leads().into_iter().zip(basis.elements()).map(rule).collect(),
            known: FxHashMap::default(),
            limits,
        }
    }

    fn of(&mut self, f: &Multivariate) -> Result<Multivariate> {
        f.monomials().try_for_each(|monomial| self.learn(monomial))?;
        Ok(self.of_known(f))
    }

    /// For a polynomial whose monomials are all known. Adding their forms one by one would copy the sum each time.
    fn of_known(&self, f: &Multivariate) -> Multivariate {
        let common = f.monomials().fold(Int::ONE, |common, monomial| common.lcm(self.known[monomial].denominator()));
        let mut sums = FxHashMap::<&Exponents, Algebraic>::default();
        for (monomial, value) in f.numerators() {
            let form = &self.known[monomial];
            let factor = value.scaled(&(&common / form.denominator()));
            for (standard, part) in form.numerators() {
                sums.entry(standard).or_insert_with(Algebraic::zero).add_product(&factor, part);
            }
        }
        Multivariate::new(
            sums.into_iter().map(|(standard, sum)| (standard.clone(), sum)).collect(),
            common * f.denominator(),
        )
    }

    /// With a stack of its own, as a chain of reductions can be long.
    fn learn(&mut self, monomial: &Exponents) -> Result<()> {
        let mut pending = Vec::from_iter((!self.known.contains_key(monomial)).then(|| monomial.clone()));
        while let Some(monomial) = pending.pop() {
            if self.known.contains_key(&monomial) {
                continue;
            }
            self.limits.check()?;
            let Some((lead, tail)) = self.rules.iter().find(|rule| rule.0.divides(&monomial)) else {
                self.known.insert(monomial.clone(), Multivariate::monomial(monomial));
                continue;
            };
            let lower = tail.relabelled(|term| Some(term.times(&monomial.cofactor(lead))));
            let missing = Vec::from_iter(lower.monomials().filter(|term| !self.known.contains_key(term)).cloned());
            if missing.is_empty() {
                self.known.insert(monomial, self.of_known(&lower));
            } else {
                pending.extend([monomial].into_iter().chain(missing));
            }
        }
        Ok(())
    }
}
