//! Ends the search for a term of the residual when there is provably none, or no hope of reaching it.

use super::Splitter;
use crate::algebraic::{Coefficient, FieldKind};
use crate::arith::Int;
use crate::error::{Error, Result};
use crate::isolation::{Syzygies, check_bezout_bound, rule_out_repeated_factor};
use crate::series::{EXACT, Exponents, Monomial, Plane, Series};

/// A search for a proof pays once the precision is this far past the degree of the germ.
const SEARCH_MARGIN: u64 = 4;
/// In two variables the search is cheap enough to make from this precision on.
const PLANE_SEARCH_PRECISION: u64 = 24;
/// The cost of one substitution, in terms times bits, at which a germ that looks non-isolated is given up; about a second.
const MAX_SUSPECT_COST: u64 = 1 << 30;

impl<R: Coefficient> Splitter<'_, R> {
    /// To be called before the precision is raised, with what is proved so far about the Milnor number.
    pub fn rule_out_non_isolation(&mut self, milnor_at_least: u64) -> Result<()> {
        let (count, degree) = (self.f.variable_count(), self.f.degree());
        let manifold_degree = self.manifold.solution().iter().map(Series::degree).fold(1, u64::max);
        // Then nothing was ever cut off: the manifold and the residual are polynomials.
        let is_exact = self.known / 2 >= degree.saturating_mul(manifold_degree);
        if is_exact && self.residual.is_zero() {
            return Err(Error::not_isolated("the polynomial is constant along a curve of critical points"));
        }
        if is_exact {
            check_bezout_bound(milnor_at_least, [self.residual.degree() - 1; 2])?;
        }
        if self.known > degree {
            check_bezout_bound(milnor_at_least, (0..count).map(|variable| self.derivative_degree(variable)))?;
        }
        if self.searched {
            return self.check_effort();
        }
        if count == 2 && self.known >= PLANE_SEARCH_PRECISION.min(degree + SEARCH_MARGIN) {
            self.searched = true;
            rule_out_repeated_factor(self.f, self.limits)?;
        } else if count > 2 && self.f.field().kind() == FieldKind::Rationals && self.known >= degree + SEARCH_MARGIN {
            self.searched = true;
            self.rule_out_syzygy()?;
        }
        Ok(())
    }

    fn derivative_degree(&self, variable: usize) -> u64 {
        let highest = self.f.monomials().rev().find(|monomial| monomial.exponent(variable) > 0);
        highest.map_or(0, |monomial| monomial.degree() - 1)
    }

    /// With the Bézout bound far away, an isolated germ is much less likely than a missed proof.
    fn check_effort(&self) -> Result<()> {
        let cost = |series: &Series<Plane, R>| {
            (series.numerators().len() as u64).pow(2).saturating_mul(series.log_height() + 64)
        };
        let cost = self
            .manifold
            .solution()
            .iter()
            .map(cost)
            .max()
            .unwrap_or(0)
            .saturating_mul(self.f.monomials().len() as u64);
        if self.f.variable_count() > 2 && self.known > 2 * self.f.degree() && cost > MAX_SUSPECT_COST {
            return Err(Error::limit(format_args!(
                "the terms up to degree {} do not settle the singularity; it is probably not isolated",
                self.known
            )));
        }
        Ok(())
    }

    /// Looks for a vector field that is tangent to `f` and too low in order for an isolated singularity.
    ///
    /// On the critical manifold, a relation between the derivatives of `f` becomes `a r_x + b r_y = 0`
    /// for the residual `r`. If `r` is isolated, `(a, b)` is a multiple of `(r_y, -r_x)`.
    /// At corank 1, even `a r' = c r` needs `a(0) = 0`, so `f` itself may take part.
    fn rule_out_syzygy(&self) -> Result<()> {
        let (count, parameters) = (self.f.variable_count(), &self.hessian.parameters);
        let f = self.f.jet::<Exponents, Int>(EXACT)?.filtered(|m| m.degree() > 0).primitive();
        let mut generators: Vec<_> = (0..count).map(|variable| f.derivative(variable)).collect();
        // For each parameter, the highest order of its coefficient that is a proof.
        let mut too_low = vec![0];
        if parameters.len() == 1 {
            generators.push(f);
        } else {
            let order = |variable: usize| self.residual.derivative(variable).order().unwrap_or(self.known);
            too_low = [1, 0].map(|variable| (order(variable) - 1).min(self.manifold.order())).to_vec();
        }
        let mut syzygies = Syzygies::new(&generators, count);
        while let Some(relation) = syzygies.next_relation(self.limits)? {
            for (&parameter, &order) in parameters.iter().zip(&too_low) {
                let restricted = self
                    .nested(&relation[parameter].embedded(|value| R::from_int(value.clone())))
                    .evaluate(self.manifold.solution(), order, self.limits)?;
                if !restricted.is_zero() {
                    return Err(Error::not_isolated("its partial derivatives vanish along a curve"));
                }
            }
        }
        Ok(())
    }
}
