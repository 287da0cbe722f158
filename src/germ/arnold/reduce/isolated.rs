//! Ends the search for a term of the residual when there is provably none, or no hope of reaching it.

use super::Splitter;
use crate::algebra::{Coefficient, Compact, Series};
use crate::germ::isolation::{check_bezout_bound, derivative_degrees, rule_out_critical_axis};
use crate::{Error, Result};

/// A search for a proof pays once the precision is this far past the degree of the germ.
const SEARCH_MARGIN: u64 = 4;
/// In two variables the search is cheap enough to make from this precision on.
const PLANE_SEARCH_PRECISION: u64 = 24;
/// The cost of one substitution, in terms times bits, at which a germ that looks non-isolated is given up; about a second.
const MAX_SUSPECT_COST: u64 = 1 << 30;

impl<R: Coefficient, M: Compact> Splitter<'_, R, M> {
    /// To be called before the precision is raised, with what is proved so far about the Milnor number.
    pub fn rule_out_non_isolation(&mut self, milnor_at_least: u64) -> Result<()> {
        let (f, precision) = (self.f, self.known);
        rule_out_critical_axis(f)?;
        self.check_polynomial_residual(milnor_at_least)?;
        if precision > f.degree() {
            check_bezout_bound(milnor_at_least, derivative_degrees(f))?;
        }
        if precision >= f.degree() + SEARCH_MARGIN || f.variable_count() == 2 && precision >= PLANE_SEARCH_PRECISION {
            self.search.look_harder(f, self.limits)?;
        }
        if f.variable_count() > 2 && precision > 2 * f.degree() && self.substitution_cost() > MAX_SUSPECT_COST {
            self.search.look_hardest(f, self.limits)?;
            // With the Bézout bound far away, an isolated germ is much less likely than a missed proof.
            if !self.search.found_isolated() {
                return Err(Error::limit(format_args!(
                    "the terms up to degree {precision} do not settle the singularity; it is probably not isolated"
                )));
            }
        }
        Ok(())
    }

    /// If nothing was ever cut off, the manifold and the residual are polynomials, and the residual decides.
    fn check_polynomial_residual(&self, milnor_at_least: u64) -> Result<()> {
        let manifold_degree = self.manifold.solution().iter().map(Series::degree).fold(1, u64::max);
        if self.known / 2 < self.f.degree().saturating_mul(manifold_degree) {
            return Ok(());
        }
        if self.residual.is_zero() {
            return Err(Error::not_isolated("the polynomial is constant along a curve of critical points"));
        }
        check_bezout_bound(milnor_at_least, std::iter::repeat_n(self.residual.degree() - 1, M::VARIABLES))
    }

    fn substitution_cost(&self) -> u64 {
        let product_cost =
            |series: &Series<M, R>| (series.numerators().len() as u64).pow(2).saturating_mul(series.log_height() + 64);
        let dearest = self.manifold.solution().iter().map(product_cost).max().unwrap_or(0);
        dearest.saturating_mul(self.f.monomials().len() as u64)
    }
}
