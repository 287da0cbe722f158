//! The topology of a real plane curve, in the affine or the projective plane.

mod sweep;

use num_rational::BigRational;

use super::problem::is_homogeneous;
use super::real_line::simplest_between;
use crate::algebra::{Monomial, Multivariate, Number, Plane, Polynomial, Rat, RealRoot, Variables};
use crate::germ::curve::reduced;
use crate::sorting::Arrange;
use crate::{Error, ErrorKind, Limits, Result};
use sweep::{Sweep, middle};

/// The topology of a real plane curve. See [`real_shape`].
///
/// Its points have two coordinates, or three in the projective plane.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shape {
    /// The connected components. Each lists the numbers of its vertices.
    pub components: Vec<Vec<usize>>,
    /// How many of them are bounded. In the projective plane all are.
    pub bounded_components: usize,
    /// How many are single points.
    pub isolated_points: usize,
    /// A rational point in each component of the complement.
    pub regions: Vec<Vec<BigRational>>,
    /// The outer ovals, if the curve is smooth and bounded. In the projective plane there may be a pseudoline beside them.
    pub nesting: Option<Vec<Oval>>,
    /// Whether the curve is projective and smooth, and has a component that does not separate the plane.
    pub has_pseudoline: bool,
    /// Rational points near the curve. With straight edges they are isotopic to it.
    pub vertices: Vec<Vec<BigRational>>,
    /// Pairs of numbers of vertices. In the projective plane some pass through infinity.
    pub edges: Vec<[usize; 2]>,
    /// The vertices from which a branch runs to infinity, once for each branch.
    pub rays: Vec<usize>,
}

/// A smooth closed curve.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Oval {
    /// Those directly inside it.
    pub inside: Vec<Oval>,
}

/// The shape of the real curve `f = 0`, over a real field. Repeated factors count once.
///
/// With two variables it lies in the affine plane, and a form in three lies in the projective one.
///
/// ```
/// let trott = "144*(x^4 + y^4) - 225*(x^2 + y^2) + 350*x^2*y^2 + 81".parse()?;
/// let shape = germkit::real_shape(&trott, &germkit::Limits::new())?;
/// assert_eq!((shape.components.len(), shape.regions.len()), (4, 5));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn real_shape(f: &Polynomial, limits: &Limits) -> Result<Shape> {
    Ok(shape_and_regions(f, &[], limits)?.0)
}

/// The coordinates of the sweep: `x + shear y` is put for `x`, and `z + tilt[0] x + tilt[1] y` before that for `z`.
struct Frame {
    shear: i64,
    tilt: Option<[i64; 2]>,
}

impl Frame {
    /// One in which the curve has no vertical asymptote, and a projective one crosses the line at infinity.
    fn of(f: &Polynomial, limits: &Limits) -> Result<(Self, Multivariate)> {
        let (terms, rng) = (f.to_numbers()?, &mut fastrand::Rng::with_seed(0));
        let [x, y] = [0, 1].map(Multivariate::variable);
        for attempt in 0.. {
            let mut draw = || rng.i64(-(attempt + 1) / 2..=(attempt + 1) / 2);
            let frame = Self { shear: draw(), tilt: (f.variable_count() == 3).then(|| [draw(), draw()]) };
            let [a, b] = frame.tilt.unwrap_or_default().map(Number::integer);
            let sheared = x.clone().plus_multiple(&Number::integer(frame.shear), &y);
            let last = Multivariate::one().plus_multiple(&a, &sheared).plus_multiple(&b, &y);
            let moved = terms.substituted(&[sheared, y.clone(), last], limits)?;
            if frame.tilt.is_some() && moved.degree() < f.degree() {
                continue;
            }
            let moved = reduced(&Polynomial::of_numbers(f.field(), Variables::Default(2), &moved), limits)?
                .to_numbers()?
                .primitive();
            let far = moved.filtered(|monomial| monomial.degree() == moved.degree()).reordered(&[1]).to_univariate();
            let is_general = match frame.tilt {
                None => moved.coefficient_of(1, moved.degree_in(1)).degree() == 0,
                Some(_) => far.degree() as u64 == moved.degree() && far.gcd(&far.derivative(), limits)?.degree() == 0,
            };
            if is_general {
                return Ok((frame, moved));
            }
        }
        unreachable!("a general frame will do")
    }

    fn point(&self, x: &Rat, y: &Rat) -> Vec<BigRational> {
        let x = x + y.times(self.shear);
        let z = self.tilt.map(|[a, b]| Rat::one() + x.times(a) + y.times(b));
        [x, y.clone()].iter().chain(&z).map(Rat::to_big).collect()
    }
}

/// Sets that are joined step by step. Each element lies on one of two sheets above its root.
struct Classes {
    parents: Vec<(usize, bool)>,
    /// The elements at which a loop changes the sheet.
    twists: Vec<usize>,
}

impl Classes {
    fn new(count: usize) -> Self {
        Self { parents: (0..count).map(|own| (own, false)).collect(), twists: Vec::new() }
    }

    fn root(&self, mut own: usize) -> (usize, bool) {
        let mut is_flipped = false;
        while self.parents[own].0 != own {
            (own, is_flipped) = (self.parents[own].0, is_flipped ^ self.parents[own].1);
        }
        (own, is_flipped)
    }

    fn join(&mut self, a: usize, b: usize, flips: bool) {
        let ((a, first), (b, second)) = (self.root(a), self.root(b));
        if a != b {
            self.parents[a.max(b)] = (a.min(b), first ^ second ^ flips);
        } else if first ^ second ^ flips {
            self.twists.push(a);
        }
    }

    /// The least element of each set.
    fn roots(&self) -> Vec<usize> {
        (0..self.parents.len()).filter(|&own| self.parents[own].0 == own).collect()
    }
}

/// With the numbers of the regions that some `places` in the affine plane lie in. One above a turn of the curve has none.
pub fn shape_and_regions(f: &Polynomial, places: &[[Rat; 2]], limits: &Limits) -> Result<(Shape, Vec<Option<usize>>)> {
    let reals = f.field().embedding(limits)?;
    if f.is_zero() {
        return Err(Error::new(ErrorKind::Zero, "the polynomial is zero"));
    } else if f.variable_count() != 2 && !(f.variable_count() == 3 && is_homogeneous(f)) {
        return Err(Error::invalid("a shape belongs to a curve in the plane, which has 2 variables or is a form in 3"));
    }
    let (frame, moved) = Frame::of(f, limits)?;
    let sweep = Sweep::of(
        &moved.relabelled(|monomial| Some(Plane::from_general(monomial))),
        f.field().numbers(),
        &reals,
        limits,
    )?;
    // The arcs are the first vertices, strip by strip. A strip has one sector more than it has arcs.
    let (mut starts, mut vertices, mut edges) = (vec![0], Vec::new(), Vec::new());
    for (x, arcs) in &sweep.strips {
        vertices.extend(arcs.iter().map(|cell| frame.point(x, &middle(cell))));
        starts.push(vertices.len());
    }
    let (last, sector) = (sweep.events.len(), |strip: usize, below: usize| starts[strip] + strip + below);
    let mut regions = Classes::new(sector(last + 1, 0));
    for (strip, (x, junctions)) in sweep.events.iter().enumerate() {
        let (x, mut below) = (near(x, limits)?, [0; 2]);
        regions.join(sector(strip, 0), sector(strip + 1, 0), false);
        for junction in junctions {
            for side in 0..2 {
                edges
                    .extend((0..junction.arcs[side]).map(|k| [starts[strip + side] + below[side] + k, vertices.len()]));
                below[side] += junction.arcs[side];
            }
            vertices.push(frame.point(&x, &junction.height));
            regions.join(sector(strip, below[0]), sector(strip + 1, below[1]), false);
        }
    }
    let mut rays = Vec::from_iter((0..starts[1]).chain(starts[last]..starts[last + 1]));
    if frame.tilt.is_some() {
        // Opposite directions are one point, and the way through it turns the plane over.
        edges.extend(rays.iter().zip(rays.iter().rev()).take(starts[1]).map(|(&a, &b)| [a, b]));
        (0..=starts[1]).for_each(|k| regions.join(sector(0, k), sector(last, starts[1] - k), true));
        rays.clear();
    }
    let mut curve = Classes::new(vertices.len());
    edges.iter().for_each(|&[a, b]| curve.join(a, b, false));
    let components = Vec::from_iter(
        curve.roots().into_iter().map(|root| Vec::from_iter((0..vertices.len()).filter(|&k| curve.root(k).0 == root))),
    );
    let strip_of = |arc: usize| starts.partition_point(|&start| start <= arc) - 1;
    let is_smooth = !sweep.has_singular_point && rays.is_empty();
    let sides =
        |component: &Vec<usize>| [0, 1].map(|side| regions.root(component[0] + strip_of(component[0]) + side).0);
    let borders = if is_smooth { Vec::from_iter(components.iter().map(sides)) } else { Vec::new() };
    let pseudoline = borders.iter().find(|[a, b]| a == b);
    let outside =
        pseudoline.map(|sides| sides[0]).or(regions.twists.first().map(|&own| regions.root(own).0)).unwrap_or(0);

    let (roots, mut found) = (regions.roots(), Vec::new());
    let sample = |root: &usize| {
        let strip = (0..=last).rfind(|&strip| sector(strip, 0) <= *root).expect("the first sector is 0");
        let ((x, arcs), below) = (&sweep.strips[strip], root - sector(strip, 0));
        let (lower, upper) =
            (below.checked_sub(1).map(|k| arcs[k].upper.clone()), arcs.get(below).map(|cell| cell.lower.clone()));
        frame.point(
            x,
            &lower.clone().filter(|end| Some(end) == upper.as_ref()).unwrap_or_else(|| simplest_between(lower, upper)),
        )
    };
    for [x, y] in places {
        let x = x - y.times(frame.shear);
        let strip = sweep.events.partition_point(|event| event.0.compare(&x) < 0);
        let is_turn = sweep.events.get(strip).is_some_and(|event| event.0.compare(&x) == 0);
        let below = if is_turn { None } else { sweep.arcs_below(&x, std::slice::from_ref(y))?.pop() };
        found.push(below.and_then(|below| roots.binary_search(&regions.root(sector(strip, below)).0).ok()));
    }
    let shape = Shape {
        bounded_components: components.iter().filter(|own| !own.iter().any(|vertex| rays.contains(vertex))).count(),
        isolated_points: components.iter().filter(|own| own[0] >= starts[last + 1]).count(),
        regions: roots.iter().map(sample).collect(),
        nesting: is_smooth.then(|| ovals_around(outside, outside, &borders)),
        has_pseudoline: pseudoline.is_some(),
        components,
        vertices,
        edges,
        rays,
    };
    Ok((shape, found))
}

/// A short fraction that lies closer to a `root` than to the samples beside it.
fn near(root: &RealRoot, limits: &Limits) -> Result<Rat> {
    let mut root = root.clone();
    root.narrow_within(24, limits)?;
    let (lower, upper) = root.bounds();
    Ok(if lower == upper { lower.clone() } else { simplest_between(Some(lower.clone()), Some(upper.clone())) })
}

/// The ovals that border a `region`, but for the one towards the `outer` region. Each of the `borders` parts two regions.
fn ovals_around(region: usize, outer: usize, borders: &[[usize; 2]]) -> Vec<Oval> {
    let inner = borders
        .iter()
        .filter(|sides| sides.contains(&region))
        .map(|[a, b]| a + b - region)
        .filter(|&other| other != outer && other != region);
    let mut ovals = Vec::from_iter(inner.map(|other| Oval { inside: ovals_around(other, region, borders) }));
    ovals.arrange();
    ovals
}
