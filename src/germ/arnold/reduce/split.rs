//! The splitting lemma: a germ is a sum of squares and a residual in the other variables.

use super::hessian::Hessian;
use crate::algebra::{
    Coefficient, Compact, CriticalManifold, Exponents, Field, Monomial, Nested, Plane, Polynomial, Powers, Precision,
    Series, Space,
};
use crate::germ::isolation::Search;
use crate::{Limits, Result};

/// Computes the residual of one germ, further and further on demand.
pub struct Splitter<'a, R, M = Plane> {
    pub(super) f: &'a Polynomial,
    pub(super) hessian: Hessian<R>,
    pub(super) limits: &'a Limits,
    pub(super) manifold: CriticalManifold<M, R>,
    pub(super) residual: Series<M, R>,
    /// The residual is right up to this degree.
    pub(super) known: u64,
    /// For a proof that the germ is not isolated.
    pub(super) search: Search,
}

impl<'a, R: Coefficient> Splitter<'a, R> {
    /// Fails unless `f` has a singular point with value 0 at the origin.
    pub fn new(f: &'a Polynomial, limits: &'a Limits) -> Result<Self> {
        f.field().check_characteristic_zero("Arnold's classification")?;
        f.check_passes_through_origin()?;
        if f.degrees().next() == Some(1) {
            return Err(f.not_singular("it has a linear term there"));
        }
        Self::ignoring_low_terms(f, limits)
    }

    /// For `f` without a linear term; its constant term does no harm.
    pub fn ignoring_low_terms(f: &'a Polynomial, limits: &'a Limits) -> Result<Self> {
        let hessian = Hessian::of(f, limits)?;
        let manifold = CriticalManifold::new(hessian.squares.clone());
        Ok(Self { f, hessian, limits, manifold, residual: Series::zero(), known: 2, search: Search::default() })
    }

    /// The same germ, with room for a residual of corank 3.
    pub fn in_space(&self) -> Splitter<'a, R, Space> {
        let (hessian, manifold) = (self.hessian.clone(), CriticalManifold::new(self.hessian.squares.clone()));
        let (f, limits) = (self.f, self.limits);
        Splitter { f, hessian, limits, manifold, residual: Series::zero(), known: 2, search: Search::default() }
    }

    /// The lowest term of the residual, at corank 0 or 1.
    pub fn leading_term(&mut self) -> Result<Series<Plane, R>> {
        if self.corank() == 0 {
            return Ok(Series::zero());
        }
        let mut precision = Precision::new(5);
        loop {
            let residual = self.residual(precision.get())?;
            if let Some(order) = residual.order() {
                return Ok(residual.truncated(order));
            }
            self.rule_out_non_isolation(precision.get())?;
            precision.raise(self.degrees())?;
        }
    }
}

impl<'a, R: Coefficient, M: Compact> Splitter<'a, R, M> {
    pub fn corank(&self) -> usize {
        self.hessian.parameters.len()
    }

    /// The variables of the residual, as many as the corank.
    pub fn parameters(&self) -> &[usize] {
        &self.hessian.parameters
    }

    pub fn germ(&self) -> &'a Polynomial {
        self.f
    }

    pub fn field(&self) -> &'a Field {
        self.f.field()
    }

    pub fn limits(&self) -> &'a Limits {
        self.limits
    }

    /// The degrees of the terms of the germ.
    pub fn degrees(&self) -> impl Iterator<Item = u64> + Clone + use<'a, R, M> {
        self.f.degrees()
    }

    /// As a polynomial in the non-degenerate variables, over series in the others.
    pub(super) fn nested<N: Monomial>(&self, g: &Series<Exponents, R>) -> Nested<N, R> {
        Nested::new(g, |monomial| {
            let exponent = |variable: &usize| monomial.exponent(*variable) as u32;
            let powers: Powers =
                (0..).zip(self.hessian.unknowns.iter().map(exponent)).filter(|power| power.1 > 0).collect();
            (powers, N::from_exponents(self.hessian.parameters.iter().map(exponent)))
        })
    }

    /// The residual, right at least up to `degree`. `M` must have as many variables as the corank.
    pub fn residual(&mut self, degree: u64) -> Result<&Series<M, R>> {
        if degree > self.known {
            self.residual = if self.hessian.unknowns.is_empty() {
                self.f.jet(degree)?
            } else {
                let nested = self.nested(&self.f.jet(degree)?);
                self.manifold.critical_value(&nested, degree, self.limits)?
            };
            if self.residual.order() == Some(0) {
                self.residual = self.residual.filtered(|monomial| monomial.degree() > 0);
            }
            self.known = degree;
        }
        Ok(&self.residual)
    }

    /// The residual up to `degree`, at any corank.
    pub fn general_residual(&self, degree: u64) -> Result<Series<Exponents, R>> {
        let nested = self.nested(&self.f.jet(degree)?);
        CriticalManifold::new(self.hessian.squares.clone()).critical_value(&nested, degree, self.limits)
    }
}

impl<R: Coefficient> Splitter<'_, R> {
    /// The number of negative squares. Fails unless the field is real.
    pub fn inertia(&self) -> Result<usize> {
        let (embedding, mut count) = (self.field().embedding(self.limits)?, 0);
        for square in &self.hessian.squares {
            count += usize::from(embedding.sign(&square.curvature.to_number(), self.limits)? < 0);
        }
        Ok(count)
    }
}
