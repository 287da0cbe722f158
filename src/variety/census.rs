//! The one driver: from a problem without parameters to its points, whatever the equations and the field.

use std::sync::Arc;

use super::entry::{Component, Effort, Entry};
use super::hypersurface::{self, Depth, Hypersurface, component_count, plane_genus};
use super::minors::Variety;
use super::problem::{Problem, Question, Space};
use crate::algebra::ideal::{Flaw, gradient};
use crate::algebra::{Multivariate, Polynomial};
use crate::germ::arnold::classify::arnold_name;
use crate::germ::at_point::finite_germ_at;
use crate::germ::local::FiniteGerm;
use crate::germ::name::Name;
use crate::{Claim, Error, ErrorKind, Limits, Premises, Result};

/// What is asked for beside the isolated points.
#[derive(Clone, Copy, Default)]
pub struct Wanted {
    /// The components of positive dimension, which are else an error.
    pub locus: bool,
    /// Of a curve: its components, and the types of its points at infinity.
    pub whole_curve: bool,
    /// Of finitely many zeros: those that count more than once, which are else an error.
    pub multiple_points: bool,
}

#[derive(Clone, Debug)]
pub struct Census {
    /// The function or the first equation, in the coordinates that the points have.
    pub polynomial: Polynomial,
    pub space: Space,
    pub question: Question,
    /// As in the problem.
    pub angles: Vec<usize>,
    pub entries: Vec<Entry>,
    /// Of an affine curve: the singular points of its closure there.
    pub at_infinity: Option<Vec<Entry>>,
    /// Of a function with constraints: their singular points.
    pub constraint_points: Option<Vec<Entry>>,
    pub locus: Option<Vec<Component>>,
    /// Of the zeros of several equations.
    pub dimension: Option<usize>,
    pub genus: Option<i64>,
    pub components: Option<u64>,
    /// Whether the `polynomial` is the one equation of a plane curve, and all points of its closure are here.
    pub is_plane_curve: bool,
}

impl Census {
    pub fn take(problem: &Problem, wanted: Wanted, effort: Effort) -> Result<Claim<Self>> {
        let problem = &prepared(problem, effort.work.limits)?;
        // Lagrange's function has more squares than the germ, and over a finite field they may not split off.
        let has_fast_route = problem.is_plain() || problem.has_one_polynomial() && !problem.field().is_finite();
        if (wanted.locus || !has_fast_route)
            && let Some(census) = Self::by_minors(problem, wanted, has_fast_route, effort)?
        {
            return Ok(census);
        }
        let census = if problem.is_plain() {
            Self::of_hypersurface(problem, wanted, effort)?
        } else {
            Self::by_multipliers(problem, wanted, effort)?
        };
        Ok(census.map(|census| Self { locus: wanted.locus.then(Vec::new), ..census }))
    }

    /// The census of the origin alone, for equations whose zeros have this `codimension` there.
    pub fn at_origin(problem: &Problem, codimension: usize, effort: Effort) -> Result<Claim<Self>> {
        let mut variety = Variety::local(problem, codimension, effort)?;
        let entries = variety.search_origin()?;
        Ok(variety.conclude(Self { entries, ..Self::empty(problem) }))
    }

    pub fn empty(problem: &Problem) -> Self {
        Self {
            polynomial: problem.first().clone(),
            space: problem.space,
            question: problem.question(),
            angles: problem.angles.clone(),
            entries: Vec::new(),
            at_infinity: None,
            constraint_points: None,
            locus: None,
            dimension: None,
            genus: None,
            components: None,
            is_plane_curve: false,
        }
    }

    fn of_hypersurface(problem: &Problem, wanted: Wanted, effort: Effort) -> Result<Claim<Self>> {
        let (surface, limits) =
            (Hypersurface::new(problem.first(), problem.space, problem.question())?, effort.work.limits);
        hypersurface::entries(&surface, Depth::Classified, effort)?.try_map(|entries| {
            let mut census = Self { polynomial: surface.polynomial.clone(), ..Self::empty(problem) };
            if surface.is_curve() {
                census.is_plane_curve = true;
                census.genus = Some(hypersurface::genus(&surface, &entries));
                census.components =
                    wanted.whole_curve.then(|| component_count(&surface, &entries, limits)).transpose()?;
            }
            let far: Vec<Entry>;
            (far, census.entries) = entries.into_iter().partition(|entry| surface.is_at_infinity(&entry.set));
            if surface.is_curve() && problem.space == Space::Affine && wanted.whole_curve {
                census.at_infinity = Some(far.into_iter().map(|entry| named(entry, limits)).collect::<Result<_>>()?);
            }
            Ok(census)
        })
    }

    /// For one polynomial with a denominator or angles: the points of Lagrange's function.
    fn by_multipliers(problem: &Problem, wanted: Wanted, effort: Effort) -> Result<Claim<Self>> {
        let (lagrangian, mut premises) = (problem.model(effort.work.limits)?.lagrangian()?, Premises::default());
        let mut census = Self::empty(problem);
        // A plane curve keeps the genus and the points at infinity of its numerator.
        if problem.question() == Question::Singular
            && problem.variables() == 2
            && problem.angles.is_empty()
            && problem.first().degree() > 0
        {
            let numerator = Problem { denominator: None, ..problem.clone() };
            census =
                Self { is_plane_curve: false, ..premises.rely_on(Self::of_hypersurface(&numerator, wanted, effort)?) };
        }
        let mut surface =
            Hypersurface::new(&lagrangian.ring.equations.polynomial(&lagrangian.f), Space::Affine, problem.question())?;
        surface.pairs = lagrangian.multipliers;
        let whole = Arc::new(problem.first().clone());
        let shortened = |Entry { set, value, mut facts }| {
            facts.real.iter_mut().for_each(|real| real.coordinates.truncate(problem.variables()));
            Entry { set: set.shortened(&whole), value, facts }
        };
        census.entries = premises
            .rely_on(hypersurface::entries(&surface, Depth::Classified, effort)?)
            .into_iter()
            .map(shortened)
            .collect();
        Ok(premises.conclude(census))
    }

    /// With `only_locus` it is `None` if the points are isolated.
    fn by_minors(problem: &Problem, wanted: Wanted, only_locus: bool, effort: Effort) -> Result<Option<Claim<Self>>> {
        let limits = effort.work.limits;
        let problem = &if problem.space == Space::Projective { problem.homogeneous(limits)? } else { problem.clone() };
        let (mut census, mut premises) = (Self::empty(problem), Premises::default());
        if problem.function.is_some() && !problem.equations.is_empty() {
            census.constraint_points = Some(premises.rely_on(Self::of_constraints(problem, effort)?).entries);
        }
        let mut variety = Variety::new(problem, effort)?;
        let found = existing!(variety.search(wanted.locus, only_locus)?);
        if variety.dimension() == 0
            && !found.entries.is_empty()
            && problem.function.is_none()
            && problem.equations.len() > 1
            && !wanted.multiple_points
        {
            return Err(Flaw::NotReduced.error("variety"));
        }
        let singular: usize = census.constraint_points.iter().flatten().map(|entry| entry.set.count).sum();
        if found.locus.is_empty() && found.on_singular_constraints != singular {
            return Err(Error::internal("the singular points of the constraints do not add up"));
        }
        if problem.question() == Question::Singular
            && variety.dimension() == 1
            && found.locus.is_empty()
            && (wanted.whole_curve || problem.has_one_polynomial() && problem.angles.is_empty())
        {
            let (genus, components) = variety.genus_and_components()?;
            (census.genus, census.components) = (Some(genus), components);
            if wanted.whole_curve && problem.space == Space::Affine && problem.angles.is_empty() {
                census.at_infinity = premises.rely_on(points_at_infinity(problem, effort)?);
            }
        }
        if problem.question() == Question::Singular
            && variety.dimension() + 1 + problem.angles.len() + usize::from(problem.space == Space::Projective)
                < problem.variables()
        {
            census.dimension = Some(variety.dimension());
        }
        (census.entries, census.locus) = (found.entries, wanted.locus.then_some(found.locus));
        let census = premises.rely_on(variety.conclude(census));
        Ok(Some(premises.conclude(census)))
    }

    fn of_constraints(problem: &Problem, effort: Effort) -> Result<Claim<Self>> {
        let constraints = Problem { function: None, ..problem.clone() };
        let without_genus = |constraints: &Problem| {
            let mut variety = Variety::new(constraints, effort)?;
            let entries = variety.search(false, false)?.expect("all points were asked for").entries;
            Ok(variety.conclude(Self { entries, ..Self::empty(constraints) }))
        };
        without_genus(&constraints).map_err(|error: Error| error.within("the constraints"))
    }

    /// For a plane curve over a finite field: the number of points on the smooth model of its closure.
    pub fn rational_places(&self, effort: Effort) -> Result<u64> {
        if !self.polynomial.field().is_finite() {
            return Err(Error::invalid("places are counted over a finite field; give its --characteristic"));
        } else if !self.is_plane_curve {
            return Err(Error::invalid("places are counted on a plane curve with one equation"));
        }
        let curve = Hypersurface::new(&self.polynomial, self.space, Question::Singular)?;
        hypersurface::rational_places(&curve, self.entries.iter().chain(self.at_infinity.iter().flatten()), effort.work)
    }
}

/// The genus of a curve, and if they are wanted the number of its components. It needs fewer facts than a census.
pub fn genus(problem: &Problem, with_components: bool, effort: Effort) -> Result<Claim<(i64, Option<u64>)>> {
    let (problem, limits) = (prepared(problem, effort.work.limits)?, effort.work.limits);
    if problem.has_one_polynomial() && problem.angles.is_empty() {
        let curve = Hypersurface::new(problem.first(), problem.space, Question::Singular)?;
        if curve.is_curve() {
            return plane_genus(&curve, with_components, effort);
        }
    }
    let problem = if problem.space == Space::Projective { problem.homogeneous(limits)? } else { problem };
    let mut variety = Variety::new(&problem, effort)?;
    variety.check_curve("the genus")?;
    let found = variety.genus_and_components()?;
    Ok(variety.conclude(found))
}

/// Fails unless the zeros of an affine `problem` are a reduced curve, as `job` needs.
pub fn check_curve(problem: &Problem, job: &str, effort: Effort) -> Result<Claim> {
    let variety = Variety::new(problem, effort)?;
    variety.check_curve(job)?;
    Ok(variety.conclude(()))
}

/// That of the zeros of the equations, in the space of the variables and angles. `None` if there is no zero.
pub fn codimension(problem: &Problem, effort: Effort) -> Result<Option<usize>> {
    let relations = problem.angles.len() + usize::from(problem.denominator.is_some());
    if problem.equations.iter().all(Polynomial::is_zero) {
        return Ok(Some(0));
    } else if problem.is_plain() {
        return Ok((problem.degree() > 0).then_some(1));
    }
    Ok(Variety::unchecked(problem, effort)?.map(|variety| variety.codimension() - relations))
}

/// The singular points of the closure of a plane curve, proved and not classified.
pub fn curve_points(f: &Polynomial, effort: Effort) -> Result<Vec<Entry>> {
    let curve = Hypersurface::new(f, Space::Affine, Question::Singular)?;
    Ok(hypersurface::entries(&curve, Depth::Counted, effort)?.into_proved())
}

/// Checked, and with as few polynomials as will do.
fn prepared(problem: &Problem, limits: &Limits) -> Result<Problem> {
    problem.check()?;
    let mut problem = problem.simplified(limits)?;
    if problem.space == Space::Projective && problem.has_one_polynomial() {
        // The closure of the zeros of a quotient is that of its numerator.
        problem.denominator = None;
    }
    if let Some(function) = problem.function.as_ref().filter(|f| problem.is_plain() && !f.is_zero()) {
        if function.degree() == 0 {
            return Err(Error::invalid("the function is constant, so every point is critical"));
        } else if function.field().is_finite()
            && gradient(&function.to_numbers()?, function.variable_count()).iter().all(Multivariate::is_zero)
        {
            let p = function.field().characteristic();
            return Err(Error::invalid(format_args!("the gradient is zero modulo {p}, so every point is critical")));
        }
    }
    Ok(problem)
}

/// For an affine curve in space. `None` if those points are beyond the limits, which the affine ones need not be.
fn points_at_infinity(problem: &Problem, effort: Effort) -> Result<Claim<Option<Vec<Entry>>>> {
    let search = || {
        let closure = problem.closure(effort.work.limits)?;
        let mut variety = Variety::unchecked(&closure, effort)?.expect("a curve has points");
        let entries = variety.search_at_infinity()?;
        Ok::<_, Error>(variety.conclude(Some(entries)))
    };
    match search() {
        Err(error) if error.kind() == ErrorKind::LimitReached => Ok(Claim::proved(None)),
        found => found,
    }
}

/// A point at infinity of a plane curve, with its type.
fn named(mut entry: Entry, limits: &Limits) -> Result<Entry> {
    let set = &entry.set;
    entry.facts.complex_type = if set.known_node {
        Some(Name::NODE)
    } else if set.chart.field().is_finite() {
        FiniteGerm::of(&finite_germ_at(&set.chart, &set.point, limits)?, limits)?.simple_type(None)?
    } else {
        arnold_name(&set.germ(limits)?, limits)?
    };
    Ok(entry)
}

/// The singular points of the closure of a plane curve, not classified; then its genus and its number of components.
pub fn curve_outline(f: &Polynomial, effort: Effort) -> Result<Claim<(Vec<Entry>, i64, u64)>> {
    let curve = Hypersurface::new(f, Space::Affine, Question::Singular)?;
    hypersurface::entries(&curve, Depth::Counted, effort)?.try_map(|points| {
        let components = hypersurface::component_count(&curve, &points, effort.work.limits)?;
        let genus = hypersurface::genus(&curve, &points);
        Ok((points, genus, components))
    })
}
