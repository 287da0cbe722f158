//! The singular points as callers read them.

use num_rational::BigRational;

use super::census::{Census, Entry};
use super::examine::CurveNumbers;
use super::finite::finite_components;
use super::hypersurface::{Ambient, Hypersurface};
use super::ideal::prime_ideal;
use super::set::PointSet;
use crate::algebra::{Algebraic, Field, Monomial, Polynomial, Rat, Univariate, Variables, approximate, decimal};
use crate::germ::arnold::classify::arnold_name;
use crate::germ::at_point::{Extremum, Facts, RealFacts, finite_germ_at};
use crate::germ::local::FiniteGerm;
use crate::variety::components::components;
use crate::{Claim, Limits, Result};

/// All singular or critical points, in sets of conjugates. See [`singular_points`](crate::singular_points).
#[derive(Clone, Debug)]
pub struct SingularPoints {
    pub(crate) polynomial: Polynomial,
    pub(crate) reading: Ambient,
    pub(crate) points: Vec<SingularPoint>,
    pub(crate) at_infinity: Option<Vec<PointsAtInfinity>>,
    pub(crate) genus: Option<i64>,
    pub(crate) components: Option<u64>,
    pub(crate) proved: bool,
    /// For several equations, of which the `polynomial` is the first.
    pub(crate) dimension: Option<usize>,
    /// The components of positive dimension, if they were asked for.
    pub(crate) locus: Option<Vec<Component>>,
}

/// A component of the singular locus that is irreducible over the field of the input.
#[derive(Clone, Debug)]
pub struct Component {
    pub dimension: usize,
    pub degree: u64,
    /// They generate its prime ideal.
    pub equations: Vec<Polynomial>,
    /// Of a general slice.
    pub transversal: Facts,
    /// The minimal polynomial of the critical value over that field.
    pub value: Option<Univariate<Algebraic>>,
}

/// A point together with its conjugates over the field of the input: one for each root `a` of a polynomial.
///
/// ```
/// use germkit::{Limits, PointSearch};
///
/// let limits = Limits::new();
/// let found = germkit::singular_points(&"y^2 - (x^2 - 2)^3".parse()?, &PointSearch::new(), &limits)?;
/// let cusps = &found.points()[0];
/// assert_eq!(cusps.minimal_polynomial().unwrap().to_string(), "a^2-2");
/// assert_eq!(cusps.coordinates()[0].to_string(), "a");
/// assert_eq!(cusps.ideal(&limits)?[1].to_string(), "-2+x^2");
/// assert_eq!(germkit::milnor_number(&cusps.germ(&limits)?, &limits)?, cusps.milnor_number());
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SingularPoint {
    set: PointSet,
    /// For a projective point, its homogeneous variables.
    homogeneous: Option<Variables>,
    value: Option<Univariate>,
    pub(crate) facts: Facts,
    real: Vec<RealPoint>,
}

/// One real point of a [`SingularPoint`].
///
/// ```
/// use germkit::{Extremum, Limits, PointSearch};
///
/// let found = germkit::singular_points(&"x^2 - x + y^4".parse()?, &PointSearch::new().critical(true), &Limits::new())?;
/// let point = &found.points()[0].real()[0];
/// assert_eq!(point.decimal_coordinates(), ["0.5", "0"]);
/// assert_eq!((point.decimal_value().as_deref(), point.extremum()), (Some("-0.25"), Some(Extremum::Minimum)));
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RealPoint {
    /// With all homogeneous coordinates, if the point is projective.
    pub(crate) facts: RealFacts,
    is_rational: bool,
    value: Option<Rat>,
}

/// Conjugate singular points of the closure of an affine curve.
#[derive(Clone, Debug)]
pub struct PointsAtInfinity {
    pub set: PointSet,
    pub complex_type: Option<String>,
    pub numbers: CurveNumbers,
}

impl SingularPoints {
    pub(super) fn new(surface: &Hypersurface, census: Claim<Census>, limits: &Limits) -> Result<Self> {
        let (polynomial, reading, (census, proved)) = (surface.polynomial.clone(), surface.reading, census.publish());
        let genus = surface.is_curve().then(|| census.genus(surface));
        let components = surface.is_curve().then(|| component_count(surface, &census, limits)).transpose()?;
        let (mut points, mut unlisted) = (Vec::new(), Vec::new());
        for Entry { set, value, facts, curve } in census.entries {
            match facts {
                Some(facts) => points.push(SingularPoint::new(&polynomial, reading, set, value, facts, limits)?),
                None => unlisted.extend(curve.map(|numbers| PointsAtInfinity::new(set, numbers, limits))),
            }
        }
        let unlisted = unlisted.into_iter().collect::<Result<_>>()?;
        let at_infinity = (surface.is_curve() && reading == Ambient::Affine).then_some(unlisted);
        Ok(Self { polynomial, reading, points, at_infinity, genus, components, proved, dimension: None, locus: None })
    }

    /// From those of a [`lagrangian`](super::lagrangian), and for a curve those of its `numerator`.
    pub(super) fn without_multipliers(mut self, numerator: &Polynomial, closure: Option<Self>) -> Self {
        let (count, chart) = (numerator.variable_count(), std::sync::Arc::new(numerator.clone()));
        for SingularPoint { set, real, .. } in &mut self.points {
            real.iter_mut().for_each(|point| point.facts.coordinates.truncate(count));
            (set.chart, set.stratum) = (chart.clone(), count);
            set.point.numerators.truncate(count);
            set.in_ground_field.iter_mut().for_each(|values| values.truncate(count));
        }
        match closure {
            Some(closure) => Self { points: self.points, proved: self.proved && closure.proved, ..closure },
            None => Self { polynomial: numerator.clone(), ..self },
        }
    }

    /// The sets of conjugate points, the small ones first.
    pub fn points(&self) -> &[SingularPoint] {
        &self.points
    }

    /// The input; or, if its projective closure was taken, its homogenization by one more variable.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// For a plane curve: as [`curve_genus`](crate::curve_genus).
    pub fn genus(&self) -> Option<i64> {
        self.genus
    }

    /// For a plane curve: the number of its irreducible components over C.
    pub fn components(&self) -> Option<u64> {
        self.components
    }

    /// If not, some part of a large answer was only confirmed modulo primes that had no share in finding it.
    pub fn proved(&self) -> bool {
        self.proved
    }

    pub(crate) fn is_projective(&self) -> bool {
        self.reading == Ambient::Projective
    }

    pub(crate) fn is_critical(&self) -> bool {
        self.reading == Ambient::Critical
    }

    /// For an affine curve.
    pub(crate) fn at_infinity(&self) -> Option<&[PointsAtInfinity]> {
        self.at_infinity.as_deref()
    }
}

pub(super) fn component_count(curve: &Hypersurface, census: &Census, limits: &Limits) -> Result<u64> {
    // Two components meet at least `degree - 1` times, at points with several branches, and delta counts each time.
    if census.sum(|numbers| if numbers.branches > 1 { numbers.delta } else { 0 }) + 1 < curve.degree().max(2) {
        return Ok(1);
    }
    // A cone over distinct points is a union of lines.
    if census.sum(|numbers| u64::from(numbers.multiplicity == curve.degree())) > 0 {
        return Ok(curve.degree());
    }
    if curve.polynomial.field().is_finite() {
        return finite_components(curve, census.entries.iter().map(|entry| &entry.set), limits);
    }
    let holds_line_at_infinity = curve.form().monomials().all(|monomial| monomial.exponent(2) > 0);
    Ok(components(&curve.chart(2)?, limits)? + u64::from(holds_line_at_infinity))
}

impl PointsAtInfinity {
    fn new(set: PointSet, numbers: CurveNumbers, limits: &Limits) -> Result<Self> {
        let set = set.with_plain_generator(limits)?;
        if set.known_node {
            return Ok(Self { set, complex_type: Some("A[1]".into()), numbers });
        }
        let complex_type = match set.chart.field().is_finite() {
            true => FiniteGerm::of(&finite_germ_at(&set.chart, &set.point, limits)?, limits)?.simple_type()?,
            false => arnold_name(&set.germ(limits)?, limits)?,
        };
        Ok(Self { set, complex_type, numbers })
    }
}

impl SingularPoint {
    pub(crate) fn new(
        whole: &Polynomial,
        reading: Ambient,
        set: PointSet,
        value: Option<Univariate>,
        mut facts: Facts,
        limits: &Limits,
    ) -> Result<Self> {
        let homogeneous = (reading == Ambient::Projective).then(|| whole.variables().clone());
        let mut real = Vec::new();
        for mut facts in std::mem::take(&mut facts.real) {
            if homogeneous.is_some() {
                facts.coordinates.insert(set.stratum, Rat::one());
            }
            let value = value.as_ref().map(|value| approximate(&facts.root, [value, &set.point.denominator], limits));
            real.push(RealPoint { facts, is_rational: set.conjugates.degree() == 1, value: value.transpose()? });
        }
        Ok(Self { set: set.with_plain_generator(limits)?, homogeneous, value, facts, real })
    }

    pub(crate) fn is_projective(&self) -> bool {
        self.homogeneous.is_some()
    }

    pub(crate) fn point_set(&self) -> &PointSet {
        &self.set
    }

    /// The number of conjugates: the degree of the point's field over that of the input.
    pub fn count(&self) -> usize {
        self.set.count
    }

    /// The field that `a` generates over Q, with no root chosen. It holds the coordinates and the field of the input.
    pub fn field(&self) -> &Field {
        &self.set.point.field
    }

    /// Of `a` over Q or the prime field, with coprime integer coefficients. `None` if the point and the input are rational.
    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        self.set.minimal_polynomial()
    }

    /// For an input over a number field: its generator, as a polynomial in `a`. It has no denominator.
    pub fn generator(&self) -> Option<Polynomial> {
        self.set.generator()
    }

    /// Polynomials in `a`, each to be divided by the [`denominator`](Self::denominator).
    /// The last non-zero coordinate of a projective point is then 1.
    pub fn coordinates(&self) -> Vec<Polynomial> {
        self.set.coordinates(self.homogeneous.is_some())
    }

    /// A polynomial in `a`. It is 1 unless that would make the coordinates long.
    pub fn denominator(&self) -> Polynomial {
        self.set.denominator()
    }

    /// For a critical point: the value of the function, also to be divided by the [`denominator`](Self::denominator).
    pub fn value(&self) -> Option<Polynomial> {
        self.value.as_ref().map(PointSet::in_generator)
    }

    /// Arnold's name, such as `A[2]`. `None` beyond the classification.
    pub fn complex_type(&self) -> Option<&str> {
        self.facts.complex_type.as_deref()
    }

    /// The lowest degree in the germ.
    pub fn multiplicity(&self) -> u64 {
        self.facts.multiplicity
    }

    /// The dimension of the kernel of the Hessian.
    pub fn corank(&self) -> usize {
        self.facts.corank.unwrap_or(0)
    }

    /// The codimension of the Jacobian ideal of the germ. Over a finite field it may be infinite, and is then `u64::MAX`.
    pub fn milnor_number(&self) -> u64 {
        self.facts.milnor_number.unwrap_or(u64::MAX)
    }

    /// The codimension of the ideal of the germ and its derivatives.
    pub fn tjurina_number(&self) -> u64 {
        self.facts.tjurina_number.unwrap_or(u64::MAX)
    }

    /// For a germ in two variables: the codimension of its local ring in the normalization.
    pub fn delta(&self) -> Option<u64> {
        self.facts.delta
    }

    /// For a germ in two variables: the number of its branches over C.
    pub fn branches(&self) -> Option<u64> {
        self.facts.branches
    }

    /// The real ones among the conjugates, by rising `a`. Empty unless the field of the input has a chosen real root.
    pub fn real(&self) -> &[RealPoint] {
        &self.real
    }

    /// The input less its value, with the point moved to the origin, over the point's [`field`](Self::field).
    /// A projective point is taken in the chart of its last non-zero coordinate, whose variable is left out.
    pub fn germ(&self, limits: &Limits) -> Result<Polynomial> {
        self.set.germ(limits)
    }

    /// Generators of the prime ideal of these points, over the field of the input and in the variables of
    /// [`SingularPoints::polynomial`]. They are homogeneous if the points are projective.
    pub fn ideal(&self, limits: &Limits) -> Result<Vec<Polynomial>> {
        prime_ideal(&self.set, self.homogeneous.as_ref(), limits)
    }
}

impl RealPoint {
    /// For display.
    pub fn decimal_coordinates(&self) -> Vec<String> {
        self.facts.coordinates.iter().map(decimal::of_rational).collect()
    }

    /// For a critical point: the value of the function, for display.
    pub fn decimal_value(&self) -> Option<String> {
        self.value.as_ref().map(decimal::of_rational)
    }

    /// An open interval that holds `a` and no other root of its minimal polynomial, if there is one.
    pub fn interval(&self) -> Option<(BigRational, BigRational)> {
        (!self.is_rational)
            .then(|| self.facts.root.open_interval())
            .map(|[lower, upper]| (lower.to_big(), upper.to_big()))
    }

    /// The number of negative squares that split off the germ.
    pub fn inertia_index(&self) -> usize {
        self.facts.inertia_index.unwrap_or(0)
    }

    /// The distinct names of the real type, such as `D[4]-`. Empty beyond the real classification.
    pub fn types(&self) -> &[String] {
        &self.facts.types
    }

    /// For a germ in two variables: the number of its real branches.
    pub fn real_branches(&self) -> Option<u64> {
        self.facts.real_branches
    }

    /// How the function, or the equation of the chart, behaves nearby. `None` where that is not decided.
    pub fn extremum(&self) -> Option<Extremum> {
        self.facts.extremum
    }

    /// Right in about 50 leading bits.
    pub(crate) fn approximate_coordinates(&self) -> &[Rat] {
        &self.facts.coordinates
    }
}
