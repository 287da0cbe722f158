//! The log canonical threshold of a germ, and the first pole of the integral of `|f|^(-s)` over the reals.
//!
//! Both are read where the diagonal meets the Newton polyhedron (Varchenko). In the plane, shears first adapt the
//! coordinates. In more variables the germ must be non-degenerate.

use std::collections::BTreeSet;

use num_rational::BigRational;

use super::at_point::Extremum;
use super::behaviour::{RealBehaviour, if_isolated};
use super::polyhedron::{Facet, Polyhedron};
use crate::algebra::ideal::Equations;
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{Exponents, Int, Monomial, Multivariate, Number, Polynomial, Rat, Ring, Univariate};
use crate::{Error, ErrorKind, Limits, Result};

/// A polyhedron with more faces is not tested.
const MAX_FACES: usize = 100_000;

/// See [`thresholds`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Thresholds {
    /// It is at most 1.
    pub log_canonical: BigRational,
    /// Over a real field: the least `s` at which the integral of `|f|^(-s)` has a pole, and the order of that pole.
    /// Statisticians call them the learning coefficient and its multiplicity.
    pub real: Option<(BigRational, u64)>,
}

/// For any germ in two variables, and a Newton non-degenerate one in more. It need not be isolated.
///
/// ```
/// let (value, order) = germkit::thresholds(&"x^2*y^2".parse()?, &germkit::Limits::new())?.real.unwrap();
/// assert_eq!((value.to_string().as_str(), order), ("1/2", 2));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn thresholds(f: &Polynomial, limits: &Limits) -> Result<Thresholds> {
    f.field().check_characteristic_zero("a threshold")?;
    f.field().check_numbers("a threshold")?;
    f.check_passes_through_origin()?;
    // A variable that does not occur changes nothing.
    let terms = f.to_numbers()?;
    let used = Vec::from_iter((0..f.variable_count()).filter(|&variable| terms.degree_in(variable) > 0));
    let (value, real) = match used.len() {
        _ if terms.order() == Some(1) => (Rat::one(), (Rat::one(), 1)),
        ..=2 => in_plane(terms.reordered(&used), f, limits).map(|own| (own.0.clone(), own))?,
        count => non_degenerate(&terms.reordered(&used), count, f, limits)?,
    };
    Ok(Thresholds { log_canonical: value.to_big(), real: f.field().is_real().then(|| (real.0.to_big(), real.1)) })
}

/// The reciprocal of the coordinate at which the diagonal meets the polyhedron, and the facets that it meets there.
fn on_diagonal(polyhedron: &Polyhedron) -> (Rat, Vec<&Facet>) {
    let reach = |facet: &Facet| {
        Rat::new(
            -&facet.form[facet.weights().len()],
            facet.weights().iter().fold(Int::ZERO, |sum, weight| sum + weight),
        )
    };
    let distance = polyhedron.facets.iter().map(reach).max().expect("there is a facet");
    (distance.inverse(), polyhedron.facets.iter().filter(|facet| reach(facet) == distance).collect())
}

fn face_of(f: &Multivariate, facets: &[&Facet]) -> Multivariate {
    f.filtered(|monomial| facets.iter().all(|facet| facet.excess(monomial).is_zero()))
}

/// The two thresholds agree. A root that makes a shear necessary is the only one of its multiplicity, and so is real.
fn in_plane(mut f: Multivariate, like: &Polynomial, limits: &Limits) -> Result<(Rat, u64)> {
    let mut highest_power = None;
    loop {
        let polyhedron = Polyhedron::of(f.monomials().cloned().collect(), 2, limits)?;
        let (value, facets) = on_diagonal(&polyhedron);
        let weights = Vec::from_iter(
            facets[0].weights().iter().map(|weight| weight.to_i64().expect("it is below a degree") as u64),
        );
        let is_shearable = facets.len() == 1 && weights.iter().min() == Some(&1);
        if !is_shearable {
            return Ok((value, facets.len() as u64));
        }
        let axis = usize::from(weights[0] == 1);
        let (face, mut order) = (face_of(&f, &facets).reordered(&[axis]).to_univariate(), 1);
        let mut shear = None;
        for (roots, multiplicity) in face.squarefree_parts(limits)? {
            match value.times(multiplicity).cmp(&Rat::one()) {
                std::cmp::Ordering::Greater => shear = Some((roots.only_root(), multiplicity as u64)),
                std::cmp::Ordering::Equal if has_real_root(&roots, like, limits)? => order = 2,
                _ => {}
            }
        }
        let Some((root, multiplicity)) = shear else { return Ok((value, order)) };
        if highest_power.is_none() {
            let factors = f.factorization(like.field().numbers(), limits)?;
            highest_power = factors.iter().filter(|factor| factor.0.order() > Some(0)).map(|factor| factor.1).max();
        }
        // The shears would never end on a smooth branch of this multiplicity.
        if highest_power == Some(multiplicity) {
            return Ok((Rat::one().over(multiplicity), 1));
        }
        let mut images = [0, 1].map(Multivariate::variable);
        images[axis] = images[axis].clone().plus(&Multivariate::term(Exponents::power(1 - axis, weights[axis]), &root));
        f = f.substituted(&images, limits)?;
    }
}

fn has_real_root(p: &Univariate<crate::algebra::Algebraic>, like: &Polynomial, limits: &Limits) -> Result<bool> {
    Ok(like.field().is_real() && !like.field().embedding(limits)?.real_extensions(p, limits)?.is_empty())
}

fn rank(vectors: impl Iterator<Item = Vec<Rat>>) -> usize {
    let mut span = Span::new();
    vectors.filter(|vector| span.insert(sparse(vector)).is_none()).count()
}

/// The complex threshold, and the real one with its order.
fn non_degenerate(f: &Multivariate, count: usize, like: &Polynomial, limits: &Limits) -> Result<(Rat, (Rat, u64))> {
    let polyhedron = Polyhedron::of(f.monomials().cloned().collect(), count, limits)?;
    check_non_degenerate(f, &polyhedron, like, limits)?;
    let (value, facets) = on_diagonal(&polyhedron);
    let order = rank(facets.iter().map(|facet| facet.weights().iter().cloned().map(Rat::whole).collect())) as u64;
    // The real zeros outside the coordinate hyperplanes have their own pole at 1.
    let real = match value.cmp(&Rat::one()) {
        _ if !like.field().is_real() => (value.clone(), order),
        std::cmp::Ordering::Less => (value.clone(), order),
        std::cmp::Ordering::Equal => {
            (Rat::one(), order + u64::from(changes_sign(&face_of(f, &facets), count, like, limits)?))
        }
        std::cmp::Ordering::Greater if changes_sign(f, count, like, limits)? => (Rat::one(), 1),
        std::cmp::Ordering::Greater => (value.clone(), order),
    };
    Ok((value.min(Rat::one()), real))
}

/// Whether a non-degenerate `f` has real zeros near the origin that lie on no coordinate hyperplane.
fn changes_sign(f: &Multivariate, count: usize, like: &Polynomial, limits: &Limits) -> Result<bool> {
    let common = f.monomials().cloned().reduce(|a, b| a.gcd(&b)).unwrap_or_default();
    let (rest, embedding) =
        (f.relabelled(|monomial| Some(monomial.cofactor(&common))), like.field().embedding(limits)?);
    let sign = |(monomial, value): (Exponents, Number)| {
        if monomial.as_slice().iter().all(|power| power % 2 == 0) { embedding.sign(&value, limits) } else { Ok(0) }
    };
    let signs = rest.fractions().map(sign).collect::<Result<BTreeSet<_>>>()?;
    if rest.order() == Some(0) || signs.len() == 1 && !signs.contains(&0) {
        return Ok(false);
    }
    // Each vertex gives its sign to the function somewhere.
    let Polyhedron { corners, facets } = Polyhedron::of(rest.monomials().cloned().collect(), count, limits)?;
    let normals = |corner: &Exponents| {
        Vec::from_iter(
            facets
                .iter()
                .filter(|facet| facet.excess(corner).is_zero())
                .map(|facet| facet.weights().iter().cloned().map(Rat::whole).collect()),
        )
    };
    let vertices = corners.into_iter().filter(|corner| rank(normals(corner).into_iter()) == count);
    let signs =
        vertices.map(|vertex| sign((vertex.clone(), rest.coefficient(vertex)))).collect::<Result<BTreeSet<_>>>()?;
    if signs.len() > 1 || signs.contains(&0) {
        return Ok(true);
    }
    let germ = Polynomial::of_numbers(like.field(), crate::algebra::Variables::Default(count), &rest);
    let extremum = RealBehaviour::of(&germ, if_isolated(&germ, limits)?.as_ref(), limits)?.extremum;
    extremum.map(|own| own == Extremum::Saddle).ok_or_else(|| {
        Error::new(
            ErrorKind::Undecided,
            "the real threshold depends on whether the germ changes sign, and that is not decided",
        )
    })
}

/// No compact face may have a singular point on the torus. One with independent terms has none.
fn check_non_degenerate(
    f: &Multivariate,
    Polyhedron { corners, facets }: &Polyhedron,
    like: &Polynomial,
    limits: &Limits,
) -> Result<()> {
    let count = facets[0].weights().len();
    let is_simplex = |face: &[usize]| {
        rank(face.iter().map(|&k| (0..count).map(|axis| Rat::integer(corners[k].exponent(axis))).collect()))
            == face.len()
    };
    let on_facets = Vec::from_iter(
        facets.iter().map(|facet| Vec::from_iter((0..corners.len()).filter(|&k| facet.excess(&corners[k]).is_zero()))),
    );
    let (mut pending, mut seen) = (on_facets.clone(), BTreeSet::new());
    while let Some(face) = pending.pop() {
        limits.check()?;
        if is_simplex(&face) || !seen.insert(face.clone()) {
            continue;
        } else if seen.len() > MAX_FACES {
            return Err(Error::limit("the Newton polyhedron is too large"));
        }
        let around = Vec::from_iter(
            facets.iter().zip(&on_facets).filter(|entry| face.iter().all(|k| entry.1.contains(k))).map(|entry| entry.0),
        );
        if (0..count).all(|axis| around.iter().any(|facet| !facet.weights()[axis].is_zero())) {
            let own = face_of(f, &around);
            let critical = Equations { list: Vec::new(), variables: count, field: like.field().clone(), limits }
                .and((0..count).map(|k| own.derivative(k)));
            if critical.inverting(&Multivariate::monomial(Exponents::from_slice(&vec![1; count])))?.hilbert()?.is_some()
            {
                return Err(Error::invalid(
                    "in more than two variables a threshold needs a germ that is Newton non-degenerate as it is given",
                ));
            }
        }
        pending
            .extend(on_facets.iter().map(|other| Vec::from_iter(face.iter().copied().filter(|k| other.contains(k)))));
    }
    Ok(())
}
