//! A locus of positive dimension: its components, their transversal types, and the points beside them.

use super::components::Irreducible;
use super::{Found, Stratum, Variety};
use crate::algebra::ideal::solver::Fibres;
use crate::algebra::ideal::{Equations, Scheme};
use crate::algebra::{Algebraic, EXACT, Multivariate, Polynomial, Univariate, Variables};
use crate::germ::at_point::{Extremum, Facts};
use crate::germ::name::{Letter, Name};
use crate::variety::entry::Component;
use crate::variety::problem::Space;
use crate::{Doubt, Error, ErrorKind, Result};

/// The transversal type is the simplest among so many slices.
const SLICES: u64 = 4;
/// A tilted slice makes equations dense, so above this degree all slices are parallel to axes.
const MAX_TILTED_DEGREE: u64 = 40;
/// Of the coefficients of such a slice.
const SLICE_SIZE: i64 = 300;

/// A locally closed part of a stratum, whose last unknowns are inverses, and its dimension.
type Piece<'a> = (Equations<'a>, usize);

impl<'a> Variety<'a> {
    /// For a locus of this `dimension`.
    pub(super) fn search_locus(
        &mut self,
        strata: &mut [Stratum<'a>],
        dimension: usize,
        found: &mut Found,
    ) -> Result<()> {
        // The equations of each component in the whole space.
        let mut known = Vec::new();
        if self.is_one_polynomial() && dimension + 1 == strata[0].chart.variables {
            let rest = self.take_off_hypersurfaces(&mut known, found)?;
            strata.iter_mut().for_each(|stratum| stratum.conditions = self.in_chart(&rest, stratum.free));
        }
        for stratum in strata {
            for (piece, _) in self.beside_components(stratum, &mut known, found)? {
                let sets = match self.premises.are_proved() {
                    true => piece.exact_zeros(self.effort.work)?,
                    false => self.premises.rely_on(piece.zeros(self.effort.proof, self.effort.work)?),
                };
                for mut set in sets {
                    set.numerators.drain(stratum.free..piece.variables);
                    self.record(set, stratum, found)?;
                }
            }
        }
        Ok(())
    }

    /// In characteristic `p` a factor of the gradient tells neither the type nor whether the function is constant.
    fn is_one_polynomial(&self) -> bool {
        match self.function {
            Some(_) => self.equations.list.is_empty() && !self.equations.field.is_finite(),
            None => self.equations.list.len() == 1,
        }
    }

    /// Lists the components of codimension 1, which are the repeated factors of the equation or the common factors
    /// of the gradient. They need no slices. Returns conditions that have the same zeros outside them.
    fn take_off_hypersurfaces(&mut self, known: &mut Vec<Equations<'a>>, found: &mut Found) -> Result<Equations<'a>> {
        let (ring, limits) = (self.equations.replaced(self.equations.variables, []), self.equations.limits);
        let mut rest = match &self.function {
            Some(function) => ring.and([function.clone()]).derivatives()?,
            None => self.equations.clone(),
        };
        let lowest = rest.list.iter().min_by_key(|f| f.degree()).expect("the gradient is not zero");
        for factor in lowest.irreducible_factors(ring.field.numbers(), limits)? {
            let exponents = rest.list.iter().map(|f| Ok(f.clone().without_factor(&factor, limits)?.1));
            let exponent = exponents.collect::<Result<Vec<_>>>()?.into_iter().min().unwrap_or(0);
            let order = exponent + u64::from(self.function.is_some());
            if order < 2 {
                continue;
            }
            for f in &mut rest.list {
                *f = f.exact_quotient(&factor.power(exponent, EXACT, limits)?, limits)?.expect("it divides");
            }
            let transversal = Facts {
                complex_type: Some(Name::new(Letter::A, &[order - 1])),
                multiplicity: order,
                milnor_number: (!ring.field.numbers().kills(order)).then_some(order - 1),
                ..Facts::default()
            };
            let dimension = ring.variables - 1 - usize::from(self.space == Space::Projective);
            let prime = Irreducible { degree: factor.degree(), equations: ring.and([factor]), dimension };
            found.locus.push(self.component(&prime, transversal)?);
            known.push(prime.equations);
        }
        if self.function.is_some() { Ok(rest) } else { rest.below_rank(1) }
    }

    /// Adds the components whose general points lie in the `stratum`, and returns the finite pieces that are left.
    fn beside_components(
        &mut self,
        stratum: &Stratum<'a>,
        known: &mut Vec<Equations<'a>>,
        found: &mut Found,
    ) -> Result<Vec<Piece<'a>>> {
        let points = stratum.points();
        let (mut pieces, mut removed) = (Vec::from_iter(self.piece(points.clone())?), 0);
        loop {
            for component in &known[removed..] {
                pieces = self.without(pieces, &stratum.restricted(&self.in_chart(component, stratum.free)))?;
            }
            removed = known.len();
            let Some((piece, dimension @ 1..)) = pieces.iter().max_by_key(|piece| piece.1) else { return Ok(pieces) };
            self.premises.assume(Doubt::RandomChoice, self.effort.proof, "the slices of a locus are general")?;
            let whole = if piece.variables == points.variables { self.as_prime(&points, *dimension)? } else { None };
            let is_all = whole.is_some();
            let primes = match whole {
                Some(prime) => vec![prime],
                None => self.components(piece, *dimension, &points)?,
            };
            for prime in primes {
                let prime = Irreducible { equations: self.in_whole_space(prime.equations, stratum.free)?, ..prime };
                let transversal = self.transversal_facts(&prime, stratum)?;
                found.locus.push(self.component(&prime, transversal)?);
                known.push(prime.equations);
            }
            if is_all {
                return Ok(Vec::new());
            }
        }
    }

    /// `None` if it is empty.
    fn piece(&mut self, equations: Equations<'a>) -> Result<Option<Piece<'a>>> {
        let found = match self.premises.are_proved() {
            true => self.premises.rely_on(equations.claimed_hilbert(self.effort.proof)?),
            false => equations.likely_hilbert()?,
        };
        Ok(found.map(|found| (equations, found.dimension)))
    }

    /// What is left of some `pieces` without a `component`: one generator does not vanish, and the earlier ones do.
    fn without(&mut self, pieces: Vec<Piece<'a>>, component: &Equations) -> Result<Vec<Piece<'a>>> {
        let mut rest = Vec::new();
        for (piece, _) in pieces {
            for (index, generator) in component.list.iter().enumerate() {
                rest.extend(self.piece(piece.and(component.list[..index].to_vec()).inverting(generator)?)?);
            }
        }
        Ok(rest)
    }

    /// Few generators of the closure of a component of a stratum.
    fn in_whole_space(&self, prime: Equations<'a>, free: usize) -> Result<Equations<'a>> {
        let count = self.equations.variables;
        let whole = match self.space {
            Space::Projective => {
                prime.replaced(count, prime.closure()?.list).and((free + 1..count).map(Multivariate::variable))
            }
            Space::Affine => prime,
        };
        whole.pruned(1, |others, f| others.holds(f, u64::MAX))
    }

    /// The facts of the simplest among some slices, each a random affine subspace that meets the component in points.
    fn transversal_facts(&mut self, prime: &Irreducible<'a>, stratum: &Stratum<'a>) -> Result<Facts> {
        let parts = [
            self.in_chart(&prime.equations, stratum.free),
            stratum.chart.clone(),
            Equations { list: Vec::from_iter(self.function.clone()), ..stratum.chart.clone() },
        ];
        let degree = parts.iter().map(Equations::degree).max().unwrap_or(1);
        let parts = parts.iter().map(|part| part.over_large_field(degree)).collect::<Result<Vec<_>>>()?;
        let (kept, limits, mut slices) = (stratum.chart.variables - prime.dimension, stratum.chart.limits, Vec::new());
        for seed in 0..SLICES {
            let (space, rng) = (parts[0].replaced(kept, []), &mut fastrand::Rng::with_seed(seed));
            let images = match seed > 0 && degree <= MAX_TILTED_DEGREE && tilt_may_matter(prime, slices.first()) {
                true => Some(tilted_slice(&space, prime.dimension, rng)),
                false => upright_slice(&parts[0], prime.dimension, rng)?,
            };
            let Some(images) = images else { continue };
            let sliced =
                |part: &Equations| part.list.iter().map(|f| f.substituted(&images, limits)).collect::<Result<Vec<_>>>();
            let (chart, function) = (space.and(sliced(&parts[1])?), sliced(&parts[2])?.pop());
            let sets = space.and(sliced(&parts[0])?).zeros_if_finite(self.effort.work)?;
            let sets = sets.map(|sets| self.premises.rely_on(sets)).unwrap_or_default();
            let Some(set) = sets.iter().min_by_key(|set| set.degree()) else { continue };
            let facts = match self.examine(&chart, function.as_ref(), set, kept) {
                Err(error) if error.kind() == ErrorKind::NotIsolated => continue,
                found => found?.ok_or_else(not_isolated_constraints)?.0,
            };
            let is_simplest = facts.milnor_number == Some(1);
            slices.push(Facts { real: Vec::new(), ..facts });
            if is_simplest {
                break;
            }
        }
        let simplest = slices
            .into_iter()
            .min_by_key(|facts| (facts.multiplicity, facts.milnor_number.unwrap_or(u64::MAX), facts.tjurina_number));
        simplest.ok_or_else(|| Error::internal("no slice is general"))
    }

    /// In the coordinates of the input.
    fn component(&mut self, prime: &Irreducible<'a>, transversal: Facts) -> Result<Component> {
        let (mut equations, mut degree) = (prime.equations.clone(), prime.degree);
        if self.hidden() > 0 {
            equations =
                equations.eliminated(self.whole.variable_count())?.pruned(1, |others, f| others.holds(f, u64::MAX))?;
            degree = equations.hilbert()?.map_or(0, |found| found.degree);
        }
        let names = Variables::Global(self.whole.variable_names().into());
        let value = self.value_on(&prime.equations)?;
        Ok(Component {
            extremum: self.extremum_along(&prime.equations, value.as_ref())?,
            dimension: prime.dimension,
            degree,
            equations: equations
                .list
                .iter()
                .map(|f| Polynomial::of_numbers(&equations.field, names.clone(), f))
                .collect(),
            transversal,
            value,
        })
    }

    /// For a hypersurface on which a function without constraints has one real `value`. An odd power of its equation
    /// changes sign, and an even one does not if the other factors are even powers too.
    fn extremum_along(&self, component: &Equations, value: Option<&Univariate<Algebraic>>) -> Result<Option<Extremum>> {
        let (Equations { field, limits, .. }, function) = (component, existing!(&self.function));
        let ([factor], Some(value), true) = (
            &component.list[..],
            value.filter(|value| value.degree() == 1),
            self.equations.list.is_empty() && field.is_real(),
        ) else {
            return Ok(None);
        };
        let (rest, power) =
            function.clone().minus(&Multivariate::constant(&value.only_root())).without_factor(factor, limits)?;
        if power % 2 == 1 {
            return Ok(Some(Extremum::Saddle));
        } else if rest.factorization(field.numbers(), limits)?.iter().any(|other| other.1 % 2 == 1) {
            return Ok(None);
        }
        Ok(Some(Extremum::of_sign(field.embedding(limits)?.sign(&rest.first_of_top_degree(), limits)?)))
    }

    /// The minimal polynomial of the function's value, if there is a function and it is constant on the `component`.
    fn value_on(&mut self, component: &Equations) -> Result<Option<Univariate<Algebraic>>> {
        let scheme = Scheme { equations: component.clone(), unknowns: component.variables };
        let values = scheme.with_value_of(existing!(&self.function));
        if component.field.is_finite() && values.special_set(self.effort.proof)?.into_proved().fibres != Fibres::Empty {
            return Ok(None);
        }
        Ok(self.premises.rely_on(values.image(self.effort.proof)?).first().map(Multivariate::to_univariate))
    }
}

/// Whether a tilted slice of a component may be simpler than an upright one, which had these `facts`. It is far dearer.
///
/// An upright slice is transversal at a general point, unless the degree reaches the characteristic. In characteristic 0
/// all transversal slices there have one Milnor number and one type, by Whitney's conditions. In any characteristic
/// they have one multiplicity, and no more is told of a germ that is no complete intersection.
fn tilt_may_matter(prime: &Irreducible, facts: Option<&Facts>) -> bool {
    let characteristic = prime.equations.field.characteristic();
    let is_no_complete_intersection = facts.is_some_and(|facts| facts.tjurina_number.is_none());
    characteristic > 0 && (characteristic <= prime.degree || !is_no_complete_intersection)
}

/// The coordinates on a random affine subspace with this `codimension`, in those of its own `space`.
fn tilted_slice(space: &Equations, codimension: usize, rng: &mut fastrand::Rng) -> Vec<Multivariate> {
    let form =
        |_| space.form(SLICE_SIZE, rng).plus(&Multivariate::constant(&space.field.numbers().random(SLICE_SIZE, rng)));
    (0..space.variables).map(Multivariate::variable).chain((0..codimension).map(form)).collect()
}

/// The same for a subspace on which some coordinates are constant: as many as the `component` has dimensions, and
/// independent on it. `None` if the constants were special.
fn upright_slice(
    component: &Equations,
    mut dimension: usize,
    rng: &mut fastrand::Rng,
) -> Result<Option<Vec<Multivariate>>> {
    let (mut section, mut images, mut kept) = (component.clone(), Vec::new(), 0);
    for variable in 0..component.variables {
        let value = Multivariate::constant(&component.field.numbers().random(SLICE_SIZE, rng));
        let cut = section.and([Multivariate::variable(variable).minus(&value)]);
        if dimension > 0 && cut.likely_hilbert()?.is_some_and(|found| found.dimension + 1 == dimension) {
            (section, dimension) = (cut, dimension - 1);
            images.push(value);
        } else {
            images.push(Multivariate::variable(kept));
            kept += 1;
        }
    }
    Ok((dimension == 0).then_some(images))
}

fn not_isolated_constraints() -> Error {
    Error::new(ErrorKind::NotIsolated, "the singular points of the constraints are not isolated")
}
