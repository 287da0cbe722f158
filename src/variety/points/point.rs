//! One set of conjugate points as callers read it.

use num_rational::BigRational;

use super::ideal::prime_ideal;
use crate::algebra::{Field, Polynomial, Rat, Univariate, Variables, approximate, decimal};
use crate::germ::at_point::{Extremum, Facts, RealFacts};
use crate::variety::entry::Entry;
use crate::variety::set::PointSet;
use crate::{Limits, Result};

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
    /// The name among those, as callers read it.
    complex_type: Option<String>,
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
    pub(crate) value: Option<Rat>,
    /// The coordinates that are cosines.
    angles: Vec<usize>,
}

impl SingularPoint {
    /// A projective point has `homogeneous` variables. The `angles` are those of the problem.
    pub(crate) fn new(entry: Entry, homogeneous: Option<Variables>, angles: &[usize], limits: &Limits) -> Result<Self> {
        let mut real = RealPoint::all(&entry, angles, limits)?;
        let Entry { set, value, mut facts } = entry;
        facts.real.clear();
        if homogeneous.is_some() {
            real.iter_mut().for_each(|point| point.facts.coordinates.insert(set.stratum, Rat::one()));
        }
        let complex_type = facts.complex_type.map(|name| name.to_string());
        Ok(Self { set: set.with_plain_generator(limits)?, homogeneous, value, facts, complex_type, real })
    }

    pub(crate) fn is_projective(&self) -> bool {
        self.homogeneous.is_some()
    }

    pub(crate) fn has_angles(&self) -> bool {
        self.real.iter().any(|real| !real.angles.is_empty())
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
        self.complex_type.as_deref()
    }

    /// The lowest degree in the germ.
    pub fn multiplicity(&self) -> u64 {
        self.facts.multiplicity
    }

    /// The least dimension of a smooth space that holds the germ.
    pub fn embedding_dimension(&self) -> usize {
        self.facts.embedding_dimension
    }

    /// The dimension of the kernel of the Hessian; 0 for a germ that is no hypersurface.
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
    /// [`SingularPoints::polynomial`](crate::SingularPoints::polynomial). They are homogeneous if the points are projective.
    pub fn ideal(&self, limits: &Limits) -> Result<Vec<Polynomial>> {
        prime_ideal(&self.set, self.homogeneous.as_ref(), limits)
    }
}

impl RealPoint {
    pub(crate) fn new(facts: RealFacts, set: &PointSet, angles: &[usize]) -> Self {
        Self { facts, is_rational: set.conjugates.degree() == 1, value: None, angles: angles.to_vec() }
    }

    /// Those of an `entry`, in its chart.
    pub(crate) fn all(Entry { set, value, facts }: &Entry, angles: &[usize], limits: &Limits) -> Result<Vec<Self>> {
        let point = |facts: &RealFacts| {
            let value = value.as_ref().map(|value| approximate(&facts.root, [value, &set.point.denominator], limits));
            Ok(Self { value: value.transpose()?, ..Self::new(facts.clone(), set, angles) })
        };
        facts.real.iter().map(point).collect()
    }

    /// For display. An angle stands in place of its cosine and sine, above -π and up to π.
    pub fn decimal_coordinates(&self) -> Vec<String> {
        self.shown_coordinates().iter().map(decimal::of_rational).collect()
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

    /// Right in about 50 leading bits, and with angles as such.
    pub(crate) fn shown_coordinates(&self) -> Vec<Rat> {
        with_angles(&self.facts.coordinates, &self.angles)
    }
}

/// Approximate `coordinates`, with each cosine among the `angles` and the sine behind it made into their angle.
fn with_angles(coordinates: &[Rat], angles: &[usize]) -> Vec<Rat> {
    let mut shown = coordinates.to_vec();
    for &cosine in angles.iter().rev() {
        let sine = shown.remove(cosine + 1);
        shown[cosine] = Rat::from_float(sine.to_float().atan2(shown[cosine].to_float())).expect("an angle is finite");
    }
    shown
}
