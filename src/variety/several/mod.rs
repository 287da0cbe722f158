//! The singular points of a variety with any number of equations, and loci of any dimension.

mod examine;
mod genus;
mod locus;

use std::sync::Arc;

use super::points::{
    Ambient, PointSearch, PointSet, SingularPoint, SingularPoints, is_homogeneous, singular_points, unused_name,
};
use crate::algebra::ideal::{Equations, Flaw, Hilbert};
use crate::algebra::{Exponents, Monomial, Multivariate, Number, Polynomial, Univariate, Variables};
use crate::germ::at_point::quotient;
use crate::{Arrange, Error, ErrorKind, Limits, Premises, Result};

/// Reduced and of one dimension, unless the equations are as many as the codimension: that is then still to be seen.
pub struct Variety<'a> {
    /// Homogeneous, if it is projective.
    equations: Equations<'a>,
    /// The first equation, with the names of all variables.
    whole: Polynomial,
    ambient: Ambient,
    codimension: usize,
    search: &'a PointSearch,
    premises: Premises,
}

/// With the variable `k` set to 1. The later ones move up, or with `is_stratum` are 0.
fn restricted<'a>(equations: &Equations<'a>, k: usize, is_stratum: bool) -> Equations<'a> {
    let count = equations.variables;
    let image = |m: &Exponents| {
        let others = (0..count).filter(|&variable| variable != k).map(|variable| m.exponent(variable) as u32);
        (!is_stratum || m.as_slice().len() <= k + 1).then(|| Exponents::from_exponents(others))
    };
    equations.replaced(if is_stratum { k } else { count - 1 }, equations.list.iter().map(|f| f.relabelled(image)))
}

impl<'a> Variety<'a> {
    pub fn new(polynomials: &[Polynomial], search: &'a PointSearch, limits: &'a Limits) -> Result<Self> {
        let (first, ambient, premises) = (&polynomials[0], search.reading()?, Premises::default());
        first.field().check_no_parameter("the search for singular points")?;
        let (mut equations, mut names) = (Equations::of(polynomials, limits)?, first.variable_names());
        if equations.list.is_empty() {
            return Err(Error::new(ErrorKind::Zero, "the polynomial is zero"));
        } else if ambient == Ambient::Projective && !polynomials.iter().all(|f| f.is_zero() || is_homogeneous(f)) {
            names.push(unused_name(first, &["z", "w", "h"]));
            equations = equations.closure()?;
        }
        let mut found = if ambient == Ambient::Critical {
            Some(equations.variables - 1)
        } else {
            equations.likely_hilbert()?.map(|found| found.dimension)
        };
        let least = usize::from(ambient == Ambient::Projective);
        if found.is_none_or(|dimension| dimension < least || dimension + equations.list.len() != equations.variables) {
            found = equations.hilbert()?.map(|found| found.dimension);
        }
        let dimension = found
            .filter(|&dimension| dimension >= least)
            .ok_or_else(|| Error::invalid("the variety is empty: the equations have no common zero"))?;
        let codimension = equations.variables - dimension;
        equations = equations.pruned(codimension, |others, f| others.holds(f, u64::MAX))?;
        let whole = if polynomials.len() == 1 && names.len() == first.variable_count() {
            first.clone()
        } else {
            Polynomial::of_numbers(first.field(), Variables::Named(names.into()), &equations.list[0])
        };
        let variety = Self { equations, whole, ambient, codimension, search, premises };
        for (_, chart) in variety.charts().iter().filter(|_| variety.equations.list.len() > codimension) {
            let own = chart.hilbert()?.map(|found| found.dimension);
            let flaw =
                if own == Some(dimension - least) { chart.flaw(dimension - least)? } else { own.map(|_| Flaw::Mixed) };
            flaw.map_or(Ok(()), |flaw| Err(flaw.error("variety")))?;
        }
        Ok(variety)
    }

    fn dimension(&self) -> usize {
        self.equations.variables - self.codimension - usize::from(self.ambient == Ambient::Projective)
    }

    /// Each with the number of its stratum, from the last.
    fn charts(&self) -> Vec<(usize, Equations<'a>)> {
        let count = self.equations.variables;
        match self.ambient {
            Ambient::Projective => (0..count).rev().map(|k| (k, restricted(&self.equations, k, false))).collect(),
            _ => vec![(count, self.equations.clone())],
        }
    }

    fn on_stratum(&self, equations: &Equations<'a>, k: usize) -> Equations<'a> {
        if self.ambient == Ambient::Projective { restricted(equations, k, true) } else { equations.clone() }
    }

    /// Of the singular or critical points.
    fn conditions(&self) -> Result<Equations<'a>> {
        let mut conditions = self.equations.below_rank(self.codimension)?;
        conditions.list.drain(..usize::from(self.ambient == Ambient::Critical));
        Ok(conditions)
    }

    /// Whether they are infinitely many. That fails, with a proof, unless it is `allowed` and the variety is reduced.
    fn has_locus(&self, conditions: &Equations, allowed: bool) -> Result<bool> {
        let cone = usize::from(self.ambient == Ambient::Projective);
        let dimension = |found: Option<Hilbert>| found.and_then(|found| found.dimension.checked_sub(cone));
        let is_flawed = |own: usize| own == self.dimension() && self.codimension > 1;
        let likely = dimension(conditions.likely_hilbert()?);
        if likely.is_none_or(|own| !is_flawed(own) && (own == 0 || allowed)) {
            return Ok(likely > Some(0));
        }
        match dimension(conditions.hilbert()?) {
            Some(own) if is_flawed(own) => Err(Flaw::NotReduced.error("variety")),
            Some(own @ 1..) if !allowed => Err(super::points::not_isolated(self.ambient, own)),
            own => Ok(own > Some(0)),
        }
    }

    /// With `with_locus`, components of positive dimension are listed too.
    pub fn singular_points(mut self, with_locus: bool) -> Result<SingularPoints> {
        let (conditions, limits, proof) = (self.conditions()?, self.equations.limits, self.search.proof());
        let has_locus = self.has_locus(&conditions, with_locus)?;
        if self.codimension == 1 && self.equations.list.len() == 1 && !has_locus {
            return Ok(SingularPoints {
                locus: with_locus.then(Vec::new),
                ..singular_points(&self.whole, self.search, limits)?
            });
        }
        let (mut points, mut locus, mut length) = (Vec::new(), Vec::new(), 0);
        for (k, chart) in self.charts() {
            let mut names = self.whole.variable_names();
            names.drain(k..names.len().min(k + 1));
            let first = match self.ambient {
                Ambient::Critical => self.whole.clone(),
                _ => Polynomial::of_numbers(&chart.field, Variables::Named(names.into()), &chart.list[0]),
            };
            let (first, stratum) = (Arc::new(first), self.on_stratum(&conditions, k));
            for piece in
                if has_locus { self.beside_locus(&conditions, (k, &chart), &mut locus)? } else { vec![stratum] }
            {
                for mut set in self.premises.rely_on(piece.zeros(proof, self.search.work(limits))?) {
                    set.numerators.drain(k..piece.variables);
                    let (facts, own) = self.examine(&chart, &set, k)?;
                    let set = PointSet::new(&self.whole, (k, &first), set, false);
                    length += own * set.count as u64;
                    let value = (self.ambient == Ambient::Critical).then(|| self.critical_value(&set)).transpose()?;
                    points.push(SingularPoint::new(&self.whole, self.ambient, set, value, facts, limits)?);
                }
            }
        }
        points.arrange_by_dear_key(|point| point.point_set().sort_key());
        if !has_locus && !conditions.field.is_finite() {
            self.check_length(conditions, length)?;
        }
        let curve = (self.dimension() == 1 && !has_locus && self.ambient != Ambient::Critical)
            .then(|| self.genus_and_components())
            .transpose()?;
        Ok(SingularPoints {
            points,
            at_infinity: None,
            genus: curve.map(|curve| curve.0),
            components: curve.map(|curve| curve.1),
            proved: self.premises.are_proved(),
            dimension: (self.codimension > 1).then(|| self.dimension()),
            locus: with_locus.then(|| locus.into_iter().map(|found| found.1).collect()),
            reading: self.ambient,
            polynomial: self.whole,
        })
    }

    /// Times the denominator of the coordinates.
    fn critical_value(&self, PointSet { point, .. }: &PointSet) -> Result<Univariate> {
        let (limits, one) = (self.equations.limits, Univariate::from_integers([1]));
        let denominator = quotient(&point.denominator, &one, &point.field, limits)?;
        Ok(point.field.in_generator(&(point.value_of(&self.whole, limits)? * denominator)))
    }

    /// The points that were found have this `length`. If the `conditions` have no more, none is missing.
    fn check_length(&mut self, mut conditions: Equations, length: u64) -> Result<()> {
        if self.ambient == Ambient::Projective {
            let form = conditions.form(1 << 20, &mut fastrand::Rng::with_seed(length));
            // A form that vanishes at a point leaves a cone in its hyperplane.
            let is_clear = conditions.and([form.clone()]).likely_hilbert()?.is_none_or(|cone| cone.dimension == 0);
            conditions = conditions.and(is_clear.then(|| form.minus(&Multivariate::constant(&Number::one()))));
        }
        match self.premises.rely_on(conditions.has_length(length, self.search.proof())?) {
            true => Ok(()),
            false => Err(Error::internal("the singular points do not add up")),
        }
    }
}
