//! Plane curves of high degree, whose discriminant modulo a prime is far cheaper than a Gröbner basis.

use super::finite::{Delta, finite_delta};
use super::form::Hypersurface;
use crate::algebra::ideal::shadow::{CurveFibres, Shadow, node_count};
use crate::algebra::ideal::solver::{self, Conjugates, FieldImage, Solution, Stage, System, Work, Zeros};
use crate::algebra::{
    Exponents, Field, Monomial, Nodes, Place, Plane, Polynomial, Prime, Primes, Rat, ResidueRing, Scalars, Series,
    Univariate, Variables,
};
use crate::budget::MAX_ATTEMPTS;
use crate::variety::problem::{Question, Space};
use crate::{ErrorKind, Limits, Result};

const MIN_DEGREE: u64 = 24;
/// The exact points are dear if the double points add more to delta.
const FEW_DOUBLE_POINTS: u64 = 100;
/// Up to this degree, a proof takes a few seconds if the double points are few.
const MAX_CHEAP_DEGREE: u64 = 120;

/// A sparse curve has a cheap basis.
pub fn is_large(curve: &Hypersurface) -> bool {
    curve.is_curve() && curve.degree() >= MIN_DEGREE && curve.form().numerators().len() as u64 >= 3 * curve.degree()
}

/// The genus of a large curve modulo primes, once two in a row agree. `None` if a proof is cheap, or the curve may not be reduced.
pub fn likely_genus(curve: &Hypersurface, limits: &Limits) -> Result<Option<i64>> {
    let (mut primes, mut previous) = (curve.primes(limits), None);
    for _ in 0..MAX_ATTEMPTS {
        let Place { prime, point } = primes.place()?;
        let term = |(m, value): &(Exponents, _)| {
            (m.split_at(3).0, Rat::integer(prime.times(prime.of_integer(value), prime.power(point, m.exponent(3)))))
        };
        let form = Polynomial::from_flat(
            &Field::prime(prime.0)?,
            Variables::Default(3),
            curve.form().numerators().iter().map(term).collect(),
        )?;
        let image = Hypersurface::new(&form, Space::Projective, Question::Singular);
        let Delta { total, of_double_points } = match image.and_then(|image| finite_delta(&image, limits)) {
            Err(error) if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::Zero) => return Ok(None),
            found => found?,
        };
        let genus = curve.genus_with(total);
        if of_double_points <= FEW_DOUBLE_POINTS && curve.degree() <= MAX_CHEAP_DEGREE && primes.field_degree() == 1 {
            return Ok(None);
        } else if previous == Some(genus) {
            return Ok(previous);
        }
        previous = Some(genus);
    }
    Ok(None)
}

/// A guess of the zeros of the affine `system`, for a large curve over Q. Only the special fibres need a basis.
pub fn solve(curve: &Hypersurface, system: &System, primes: &mut Primes, work: Work) -> Result<Option<Solution>> {
    if !is_large(curve) || system.field.is_some() {
        return Ok(None);
    }
    let (f, mut shape, mut used) = (curve.function().0.relabelled(|m| Some(Plane::from_general(m))), None, 0);
    let nodes = existing!(node_count(f.monomials())) as usize;
    let fractions = primes.guess(usize::MAX, &mut |prime| {
        used += 1;
        work.report(Stage::Lifting, used, None);
        let (count, residues) = lucky!(image(&f, prime, nodes, work.limits)?);
        Ok((*shape.get_or_insert([count, residues.len()]) == [count, residues.len()]).then_some(residues))
    })?;
    let (fractions, [count, _]) = lucky!(fractions.zip(shape));
    let (double, special) = fractions.split_at(3 * count);
    let mut on_fibres = system.clone();
    on_fibres.equations.push(Series::of_univariate(&Univariate::new(special.to_vec()).primitive()));
    let solution = match Zeros::new(&on_fibres, &FieldImage::draw(primes)?, work.limits)? {
        Zeros::Empty => Solution::default(),
        Zeros::Finite(mut model) => lucky!(solver::solve(&mut model, primes, work)?),
        Zeros::Infinite(_) => return Ok(None),
    };
    if count == 0 {
        Ok(Some(solution))
    } else {
        solution.and(Conjugates::from_residues(double, count), system, primes, work)
    }
}

/// The number of double points. Then their residues as the solver lists them, and the polynomial of the special fibres.
fn image(f: &Series<Plane>, prime: Prime, nodes: usize, limits: &Limits) -> Result<Option<(usize, Vec<u64>)>> {
    let (terms, nodes) =
        (f.numerators().iter().map(|(m, value)| (*m, prime.of_integer(value))), Nodes::new(&prime, nodes));
    let (Shadow { double, special }, constants, slope) =
        lucky!(CurveFibres::new(&prime, terms, limits).shadow(&nodes)?);
    let ring = ResidueRing::new(prime, double.iter().fold(vec![1], |product, part| prime.product(&product, &part.0)));
    if ring.degree() == 0 {
        return Ok(Some((0, special)));
    }
    let inverse = prime.scaled(&lucky!(ring.inverse(&slope, limits)?), prime.0 - 1);
    let ordinate = ring.times(&ring.reduced(&nodes.interpolated(constants, limits)?), &inverse);
    let mut residues = ring.modulus()[..ring.degree()].to_vec();
    for (index, coordinate) in [vec![0, 1], ordinate].iter().enumerate() {
        residues.extend(ring.times(coordinate, &prime.derivative(ring.modulus())));
        residues.resize((index + 2) * ring.degree(), 0);
    }
    Ok(Some((ring.degree(), [residues, special].concat())))
}
