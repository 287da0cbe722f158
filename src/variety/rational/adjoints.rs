//! The adjoints of a rational curve of degree `d`, in the degrees `d - 2` and `d - 1`.

use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::{Exponents, Int, Monomial, Multivariate, NumberField, Plane, Polynomial, Prime};
use crate::variety::normalize::adjoints::Ansatz;
use crate::variety::set::PointSet;
use crate::variety::site::Site;
use crate::{Limits, Result};

/// From this degree of their field on, nodes give their conditions only modulo primes. The exact ones are far longer.
const MANY_NODES: usize = 3;

/// Those of degree `d - 2`, in reduced echelon form. The `sets` are all singular points of the closure.
pub fn lower(f: &Polynomial, sets: &[PointSet], limits: &Limits) -> Result<Vec<Multivariate>> {
    let is_large = |set: &&PointSet| set.known_node && set.conjugates.degree() >= MANY_NODES && !f.field().is_finite();
    let (nodes, others): (Vec<_>, Vec<_>) = sets.iter().partition(is_large);
    let mut sites = others.iter().map(|set| Site::of(set, limits)).collect::<Result<Vec<_>>>()?;
    let (field, degree) = (f.field().numbers(), f.degree() - 2);
    let monomials =
        Vec::from_iter((0..=degree).flat_map(|own| monomials_of_degree(2, own)).map(|m| Plane::from_general(&m)));
    let mut ansatz = Ansatz::default();
    for &monomial in &monomials {
        let images = sites
            .iter_mut()
            .zip(&others)
            .map(|(site, set)| site.monomial(in_chart(monomial, degree, set.stratum), limits));
        ansatz.push(monomial, images.collect::<Result<_>>()?)?;
        ansatz.push_multiples(&sites, field)?;
    }
    let at_nodes = |prime: Prime| {
        let rows = nodes.iter().map(|set| vanishing_at(set, &monomials, prime, limits));
        Ok(rows.collect::<Result<Option<Vec<_>>>>()?.map(|rows| rows.concat()))
    };
    let found = if nodes.is_empty() {
        ansatz.solve(&sites, field, limits)?.0
    } else {
        ansatz.guess(&sites, &at_nodes, field, limits)?
    };
    let general = |monomial: &Plane| Some(Exponents::from_slice(&[monomial.0 as u32, monomial.1 as u32]));
    Ok(found.into_iter().map(|adjoint| adjoint.polynomial.relabelled(general).reduced(field)).collect())
}

/// Those of degree `d - 1`. The `lower` ones times 1, `x` and `y` span them: the three forms of a parametrization have
/// no common zero and no constant relation, so their ideal holds all forms of degree `2d - 2`.
pub fn upper(lower: &[Multivariate], field: &NumberField, limits: &Limits) -> Result<Vec<Multivariate>> {
    let shifts = [Exponents::default(), Exponents::variable(0), Exponents::variable(1)];
    let multiples = |shift| lower.iter().map(move |g| g.relabelled(|monomial| Some(monomial.times(shift))));
    field.independent(shifts.iter().flat_map(multiples).collect(), limits)
}

/// A monomial of a form of this `degree`, in the chart around a `stratum`.
fn in_chart(Plane(i, j): Plane, degree: u64, stratum: usize) -> Plane {
    [Plane(j, degree - i - j), Plane(i, degree - i - j), Plane(i, j)][stratum]
}

/// The conditions that a combination of the `monomials`, each with all powers of `θ`, vanishes at a `set`.
fn vanishing_at(set: &PointSet, monomials: &[Plane], prime: Prime, limits: &Limits) -> Result<Option<Vec<Vec<u64>>>> {
    let (points, base) = (lucky!(set.conjugates.modulo(prime, limits)?), set.chart.field());
    let (ring, degree) = (&points.ring, monomials[monomials.len() - 1].degree());
    let powers = |value: &[u64], count: usize| {
        Vec::from_iter(std::iter::successors(Some(vec![1]), |power| Some(ring.times(power, value))).take(count))
    };
    let [xs, ys] = [0, 1]
        .map(|axis| powers(if axis < set.stratum { &points.coordinates[axis] } else { &[] }, degree as usize + 1));
    let scale = prime.of_integer(base.generator().map_or(&Int::ONE, |generator| generator.denominator()));
    let theta = Vec::from_iter(points.coordinates.last().into_iter().flatten().map(|&value| prime.times(value, scale)));
    let (thetas, mut rows) = (powers(&theta, base.numbers().degree()), vec![Vec::new(); ring.degree()]);
    for &monomial in monomials {
        let Plane(i, j) = in_chart(monomial, degree, set.stratum);
        let value = ring.times(&xs[i as usize], &ys[j as usize]);
        for multiple in [value.clone()].into_iter().chain(thetas[1..].iter().map(|power| ring.times(&value, power))) {
            rows.iter_mut().enumerate().for_each(|(k, row)| row.push(multiple.get(k).copied().unwrap_or(0)));
        }
    }
    Ok(Some(rows))
}
