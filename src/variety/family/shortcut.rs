//! The members at many conjugate values, which mostly have nodes alone. Primes count those without the field.

use super::{CensusRow, Member, Members};
use crate::algebra::ideal::solver::{FieldImage, Integral, System, Zeros};
use crate::algebra::{Algebraic, Monomial, Primes, Univariate};
use crate::variety::points::Ambient;
use crate::{Claim, Proof, Result};

/// Up to this degree the field of the values costs little.
const SMALL_DEGREE: usize = 12;

impl Members<'_> {
    /// `None` unless the member has only nodes, or as a function one cusp beside them.
    pub(super) fn plain_member(&self, minimal: &Univariate<Algebraic>) -> Result<Option<Claim<Member>>> {
        let is_dear = minimal.degree() > SMALL_DEGREE && self.search.proof() == Proof::WhereCheap;
        let minimal =
            lucky!(minimal.to_rational().filter(|_| is_dear && !self.is_local && self.field.minimal().is_none()));
        let minimal = minimal.primitive_coefficients();
        let primes = &mut Primes::drawn(&minimal, self.limits).over(Some(minimal.clone()));
        let mut count = || {
            let place = primes.place()?;
            let image = FieldImage { prime: place.prime, roots: vec![Some(place.point)] };
            self.count_points(&|unknowns, equations| {
                Zeros::length(&System { unknowns, equations, field: Some(minimal.clone()) }, &image, self.limits)
            })
        };
        let [nodes, cusps] = lucky!(count()?);
        lucky!(count()?.filter(|again| *again == [nodes, cusps]));
        let row = |k: u64| CensusRow { milnor_number: k, complex_type: Some(format!("A[{k}]")) };
        let genus =
            self.is_plane_curve().then(|| (self.degree() as i64 - 1) * (self.degree() as i64 - 2) / 2 - nodes as i64);
        Ok(Some(Claim::modulo_primes(Member::of_rows([(row(1), nodes), (row(2), cusps)], genus))))
    }

    fn degree(&self) -> u64 {
        self.f.monomials().map(|monomial| monomial.split_at(self.variables).0.degree()).max().unwrap_or(0)
    }

    /// Of nodes and of cusps, from the `length` of equations in so many unknowns.
    fn count_points(
        &self,
        length: &dyn Fn(usize, Vec<Integral>) -> Result<Option<usize>>,
    ) -> Result<Option<[usize; 2]>> {
        let (mut total, count) = (self.total()?, self.variables);
        let systems = match self.ambient {
            Ambient::Critical => vec![(total.gradient(), None)],
            Ambient::Affine => vec![([total.gradient(), vec![total.f.clone()]].concat(), None)],
            Ambient::Projective => (0..count).map(|k| (total.in_chart(k, true), Some(k))).collect(),
        };
        let (mut all, mut degenerate) = (0, 0);
        for (equations, chart) in systems {
            let points = lucky!(length(count, equations.clone())?);
            // A closure that is singular at infinity may hold that hyperplane, and an affine node is seen by its length.
            lucky!((points == 0 || !self.is_closure || chart == Some(count - 1)).then_some(()));
            all += points;
            if points > usize::from(self.ambient == Ambient::Affine) {
                degenerate += lucky!(length(count, [equations, vec![total.hessian(chart)?]].concat())?);
            }
        }
        if self.is_plane_curve() && self.ambient == Ambient::Affine {
            (total.f, total.variables) =
                (total.f.relabelled(|monomial| Some(monomial.homogenized(2, self.degree()))), 3);
            for k in 0..2 {
                lucky!(length(3, total.in_chart(k, true))?.filter(|&points| points == 0));
            }
        }
        Ok((degenerate <= usize::from(self.ambient == Ambient::Critical)).then(|| [all - 2 * degenerate, degenerate]))
    }
}
