//! A plane curve as the user gave it, in coordinates that suit the computation.

use std::marker::PhantomData;

use super::face::Detail;
use super::generic::generic_tree;
use super::staircase::MAX_ROWS;
use super::tree::{Growth, Tree};
use crate::algebra::ideal::Equations;
use crate::algebra::{
    Coefficient, EXACT, FieldKind, Int, Monomial, Plane, Polynomial, Ring, Series, Weights, over_field,
};
use crate::germ::isolation::{check_bezout_bound, repeated_factor, rule_out_repeated_factor};
use crate::{Error, ErrorKind, Limits, Result};

/// Terms above this degree are read only if those below do not settle the germ.
const FIRST_JET: u64 = 64;
/// After this many degrees without success, a search for a repeated factor is the cheaper guess.
const SEARCH_DEPTH: u64 = 16;

/// The tree in the coordinates that find it fastest. With a parameter, that of a generic member.
pub fn branch_tree(f: &Polynomial, detail: Detail, limits: &Limits) -> Result<Tree> {
    if f.field().kind() == FieldKind::Functions {
        check_reduced_axes(f)?;
        return generic_tree(f, |member| branch_tree(member, detail, limits));
    }
    over_field!(f.field(), R => PlaneGerm::<R>::new(f, limits)?.with_low_degree_in_y().tree(detail))
}

pub struct PlaneGerm<'a, R> {
    f: &'a Polynomial,
    pub limits: &'a Limits,
    swapped: bool,
    /// After the swap, `x + shear * y^bend` is put for `x`.
    shear: Int,
    bend: u64,
    first_jet: u64,
    coefficients: PhantomData<R>,
}

impl<'a, R: Coefficient> PlaneGerm<'a, R> {
    pub fn new(f: &'a Polynomial, limits: &'a Limits) -> Result<Self> {
        limits.check()?;
        check_reduced_axes(f)?;
        Ok(Self {
            f,
            limits,
            swapped: false,
            shear: Int::ZERO,
            bend: 1,
            first_jet: FIRST_JET,
            coefficients: PhantomData,
        })
    }

    /// The order of the germ along the axis of one variable; `None` if the axis lies on the curve.
    fn order_along(&self, axis: usize) -> Option<u64> {
        self.f.monomials().find(|m| m.exponent(1 - axis) == 0).map(Monomial::degree)
    }

    /// Makes `y` the variable of lower degree. Branches are series for `y`, which are then more often short.
    pub fn with_low_degree_in_y(mut self) -> Self {
        let degree = |axis: usize| self.f.monomials().map(|m| m.exponent(axis)).max();
        self.swapped = degree(0) < degree(1);
        self
    }

    /// Keeps every term in sight, so that an axis in the tree lies on the curve.
    pub fn with_all_terms(mut self) -> Self {
        self.first_jet = self.f.degree();
        self
    }

    /// Makes `x = 0` the axis that meets the curve least.
    pub fn with_best_axis(mut self) -> Self {
        // The end of the Newton polygon next to an axis: how far off it, and how far along.
        let end = |axis: usize| self.f.monomials().map(|m| (m.exponent(1 - axis), m.exponent(axis))).min();
        self.swapped = end(0) < end(1);
        self
    }

    /// Makes `x` a non-zero-divisor, by a shear if both axes lie on the curve or all but do.
    pub fn with_x_regular(mut self) -> Result<Self> {
        if let Some(order) =
            (0..2).filter_map(|axis| self.order_along(axis)).min().filter(|&order| order <= MAX_ROWS as u64)
        {
            // A lower jet might settle the branches, but would have x as a factor.
            self.first_jet = FIRST_JET.max(order);
            return Ok(self.with_best_axis());
        }
        if self.f.field().is_finite() {
            // All rational lines may be tangents, but a high parabola meets the lowest term beside the axis alone.
            let end = self.f.monomials().map(|m| (m.exponent(0), m.exponent(1))).min().unwrap_or_default();
            let others = self.f.monomials().filter(|m| m.exponent(0) > end.0 && m.exponent(1) < end.1);
            self.bend = others.map(|m| (end.1 - m.exponent(1)) / (m.exponent(0) - end.0)).max().unwrap_or(0) + 1;
            (self.shear, self.first_jet) = (Int::ONE, self.f.degree() * self.bend);
            return Ok(self);
        }
        let cone: Series<Plane, R> = self.f.jet(self.f.degrees().next().unwrap_or(0))?;
        for slope in (1..).flat_map(|size| [-size, size]).map(Int::from) {
            let mut value = R::zero();
            for (monomial, coefficient) in cone.numerators() {
                value.add_assign(&coefficient.scaled(&slope.power(monomial.0)?));
            }
            if !value.is_zero() {
                self.shear = slope;
                break;
            }
        }
        Ok(self)
    }

    pub fn jet(&self, degree: u64) -> Result<Series<Plane, R>> {
        let jet = self.f.jet(degree)?;
        self.sheared(if self.swapped { jet.swapped() } else { jet }, &self.shear)
    }

    fn sheared(&self, g: Series<Plane, R>, shear: &Int) -> Result<Series<Plane, R>> {
        if shear.is_zero() {
            Ok(g)
        } else {
            g.sheared(&R::from_int(shear.clone()), self.bend, &Int::ONE, Weights::STANDARD.up_to(EXACT), self.limits)
        }
    }

    /// Back in the user's coordinates, with coprime integer coefficients.
    pub fn restored(&self, g: &Series<Plane, R>) -> Result<Polynomial> {
        let g = self.sheared(g.clone().primitive(), &-&self.shear)?;
        self.f.with_plane(&if self.swapped { g.swapped() } else { g })
    }

    pub fn tree(&self, detail: Detail) -> Result<Tree> {
        let degree = self.f.degree() * self.bend;
        let mut searched = false;
        let mut on_retry = |milnor_at_least: u64, depth: u64| {
            let bound = check_bezout_bound(milnor_at_least, [degree - 1; 2]);
            if (depth >= SEARCH_DEPTH || bound.is_err() && self.f.field().is_finite())
                && !std::mem::replace(&mut searched, true)
            {
                rule_out_repeated_factor(self.f, self.limits)?;
            }
            bound
        };
        let mut known = self.first_jet;
        loop {
            let is_whole = known >= degree;
            match Tree::grow(
                &self.jet(known)?.embedded(R::to_algebraic),
                self.f.field().numbers(),
                if is_whole { EXACT } else { known },
                detail,
                self.limits,
                &mut on_retry,
            )? {
                Growth::Complete(tree) => return Ok(tree),
                Growth::Stuck { .. } if is_whole => {
                    return Err(Error::internal("a whole polynomial left its germ unsettled"));
                }
                Growth::Stuck { .. } => known *= 2,
            }
        }
    }
}

pub fn check_plane(f: &Polynomial) -> Result<()> {
    match f.variable_count() {
        2 => Ok(()),
        count => Err(Error::invalid(format_args!("a plane curve needs 2 variables, not {count}"))),
    }
}

/// Fails unless `f` is the equation of a whole curve, over numbers and without a repeated factor, as `job` needs.
pub fn check_reduced_curve(f: &Polynomial, job: &str, limits: &Limits) -> Result<()> {
    f.field().check_no_parameter(job)?;
    check_plane(f)?;
    if f.is_zero() {
        return Err(Error::new(ErrorKind::Zero, "the polynomial is zero"));
    }
    if f.degree() == 0 {
        return Err(Error::invalid("a constant defines no curve"));
    }
    if f.field().is_finite() {
        let cause = format_args!("the curve is not reduced modulo {}", f.field().characteristic());
        let singular = Equations::of(std::slice::from_ref(f), limits)?.singular_on_curve(Some(&mut 0))?;
        return singular.map(drop).ok_or_else(|| Error::new(ErrorKind::NotIsolated, cause));
    }
    match repeated_factor(f, limits)? {
        Some(factor) => Err(Error::new(
            ErrorKind::NotIsolated,
            format_args!("the curve is not reduced: {factor} is a repeated factor"),
        )),
        None => Ok(()),
    }
}

/// The checks that only the monomials decide.
fn check_reduced_axes(f: &Polynomial) -> Result<()> {
    check_plane(f)?;
    if f.degrees().next() == Some(0) {
        return Err(Error::new(ErrorKind::NotSingular, format_args!("the curve does not pass through {}", f.centre())));
    }
    f.check_passes_through_origin()?;
    if let Some(axis) = (0..2).find(|&axis| f.monomials().all(|m| m.exponent(axis) > 1)) {
        return Err(Error::not_isolated(format_args!("{} is a repeated factor", f.variables().name(axis))));
    }
    Ok(())
}
