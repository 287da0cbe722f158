//! Parametrizes a plane curve of genus 0 and degree `d`, after van Hoeij (1997).
//!
//! On the line that the curve comes from, its adjoints of degree `d - 2` are the binary forms of degree `d - 2`, and
//! those of degree `d - 1` the forms of degree `2d - 2`. Linear algebra takes a system of forms to one of lower degree.
//!
//! 1. The adjoints of degree `d - 1` that the square of one of degree `d - 2` divides are the quadratic forms.
//!    They map the curve onto a conic.
//! 2. The lines through a point of the conic are the linear forms. A system of odd degree gives them without a point.
//! 3. The coordinates are expressed in those, and a Möbius change makes the numbers short.
//!
//! All of this may be a guess. The result is put into the equation and into its inverse, and that proves it.

mod adjoints;
mod conic;
mod lattice;
mod moebius;
mod space;
mod systems;
mod ternary;
mod written;

use super::census::{check_curve, curve_outline};
use super::problem::Problem;
use super::traced::Forms;
use crate::algebra::ideal::Equations;
use crate::algebra::linear::Sparse;
use crate::algebra::{Exponents, Extension, Field, Int, Monomial, Multivariate, Number, Polynomial, Ratio, Univariate};
use crate::germ::curve::check_reduced_curve;
use crate::variety::PointSearch;
use crate::{Claim, Doubt, Error, Limits, Premises, Proof, Result};
use conic::Conic;
use num_bigint::BigInt;
use space::Projected;
use systems::Systems;
use written::written;

/// A curve as the image of a line. See [`parametrize`].
///
/// Its polynomials are over the field of the curve. If that does not suffice, their last variable is a root of the
/// minimal polynomial.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RationalCurve {
    /// Polynomials in the parameter, of at most the degree of the curve.
    pub coordinates: Vec<Polynomial>,
    /// The coordinates are to be divided by it.
    pub denominator: Polynomial,
    /// Those quotients in lowest terms.
    pub quotients: Vec<Ratio>,
    /// The parameter as a function on the curve.
    pub inverse: Ratio,
    /// Of degree 2, if the field has to grow. Its roots are real if the curve has a real branch.
    pub minimal_polynomial: Option<Polynomial>,
    /// Over Q: the completions in which the curve has no smooth point. `None` if they are not known.
    pub obstructions: Option<Vec<Completion>>,
    /// Whether it is shown that no smaller field would do.
    pub is_field_least: bool,
    /// The primality of an obstruction of more than 24 digits can be in doubt, and in space that the curve has no other part.
    pub doubt: Option<Doubt>,
}

/// A completion of Q.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Completion {
    /// The p-adic numbers.
    Prime(BigInt),
    /// The real numbers.
    Infinity,
}

/// Two functions whose quotient generates all functions on the curve, over a field that may be larger.
struct Pencil {
    functions: [Multivariate; 2],
    /// With the square of its root.
    extension: Option<(Extension, Number)>,
    obstructions: Option<Vec<Completion>>,
    /// Where the coordinates may have needless factors.
    bad_primes: Vec<Int>,
}

/// A parametrization in the numbers of the field of its pencil.
struct Parametrized {
    pencil: Pencil,
    forms: Forms,
    /// The numerator and the denominator of the parameter.
    inverse: [Multivariate; 2],
}

/// Parametrizes the affine plane curve `f = 0`, which has genus 0 and is irreducible over the algebraic closure.
///
/// ```
/// let found = germkit::parametrize(&"y^2 - x^3".parse()?, &germkit::Limits::new())?;
/// assert_eq!(found.coordinates.iter().map(|p| p.to_string()).collect::<Vec<_>>(), ["t^2", "t^3"]);
/// assert_eq!(found.inverse.to_string(), "y/x");
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn parametrize(f: &Polynomial, limits: &Limits) -> Result<RationalCurve> {
    Ok(claimed_parametrization(f, None, Proof::WhereCheap, limits)?.publish().0)
}

/// The same for the affine curve of any number of `equations`.
///
/// ```
/// let limits = germkit::Limits::new();
/// let read = |text| germkit::Polynomial::parse(text, Some(&["x", "y", "z"]), &limits);
/// let found = germkit::parametrize_in_space(&[read("y - x^2")?, read("z - x*y")?], &limits)?;
/// assert_eq!(found.coordinates.iter().map(|p| p.to_string()).collect::<Vec<_>>(), ["t", "t^2", "t^3"]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn parametrize_in_space(equations: &[Polynomial], limits: &Limits) -> Result<RationalCurve> {
    Ok(claimed_in_space(&PointSearch::new().problem(equations)?, None, Proof::WhereCheap, limits)?.publish().0)
}

/// With a `last` homogeneous variable, the denominator is the last coordinate.
pub fn claimed_parametrization(
    f: &Polynomial,
    last: Option<&str>,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<RationalCurve>> {
    concluded(f, last, in_plane(f, proof, limits)?, Premises::default(), proof, limits)
}

/// The same for the `curve` of an affine problem without a denominator.
pub fn claimed_in_space(
    curve: &Problem,
    last: Option<&str>,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<RationalCurve>> {
    let (f, mut premises) = (curve.first(), Premises::default());
    f.field().check_no_parameter("a parametrization")?;
    if curve.variables() < 2 {
        return Err(Error::invalid("a parametrization belongs to a curve, in at least 2 variables"));
    }
    premises.rely_on(check_curve(
        curve,
        "a parametrization",
        PointSearch::new().with_threads(false).with_proof(proof).effort(limits),
    )?);
    let projected = Projected::of(&Equations::of(&curve.equations, limits)?, proof, &mut premises)?;
    let found = projected.lifted(in_plane(&projected.image, proof, limits)?)?;
    concluded(f, last, found, premises, proof, limits)
}

fn in_plane(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Parametrized> {
    check_reduced_curve(f, "a parametrization", limits)?;
    let (field, degree) = (f.field(), f.degree());
    if degree == 1 {
        return Ok(of_line(&f.to_numbers()?.primitive(), field));
    }
    let mut systems = adjoint_systems(f, proof, limits)?;
    let pencil = linear_forms(f, &systems, limits)?;
    let mut numbers = field.numbers();
    if let Some((extension, _)) = &pencil.extension {
        (systems, numbers) = (systems.extended(extension), &extension.field);
    }
    let forms = Forms::new(systems.coordinates(&pencil.functions, numbers)?, numbers, limits)?;
    let forms = moebius::shortened(forms, &pencil.bad_primes, limits)?;
    let inverse = inverse(&forms, if degree == 2 { &systems.upper } else { &systems.lower }, limits)?;
    if forms.degree() != degree || !forms.values(std::slice::from_ref(&systems.equation), degree, limits)?[0].is_zero()
    {
        return Err(Error::internal("a parametrization misses its curve"));
    }
    Ok(Parametrized { pencil, forms, inverse })
}

/// `f` gives the field and the names of the coordinates.
fn concluded(
    f: &Polynomial,
    last: Option<&str>,
    found: Parametrized,
    mut premises: Premises,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<RationalCurve>> {
    let is_unproved =
        |place: &Completion| matches!(place, Completion::Prime(p) if p.bits() > crate::algebra::primes::PROVED_BITS);
    if found.pencil.obstructions.iter().flatten().any(is_unproved) {
        premises.assume(Doubt::RandomChoice, proof, "an obstruction of this length is a prime")?;
    }
    let curve = written(f, last, found, limits)?;
    Ok(premises.conclude(RationalCurve { doubt: premises.doubt(), ..curve }))
}

fn of_line(equation: &Multivariate, field: &Field) -> Parametrized {
    let free = usize::from(equation.degree_in(1) == 0);
    let factor = -equation.coefficient(Exponents::variable(1 - free)).inverse();
    let solved =
        [Exponents::default(), Exponents::variable(free)].map(|monomial| equation.coefficient(monomial) * &factor);
    let mut polynomials = vec![Univariate::new(solved.to_vec()), Univariate::from_integers([1])];
    polynomials.insert(free, Univariate::from_integers([0, 1]));
    let functions = [Multivariate::variable(free), Multivariate::one()];
    let obstructions = (*field == Field::rationals()).then(Vec::new);
    let forms = Forms { polynomials, field: field.numbers().clone() };
    let pencil = Pencil { functions: functions.clone(), extension: None, obstructions, bad_primes: Vec::new() };
    Parametrized { pencil, forms, inverse: functions }
}

/// Fails, with the cause, unless the curve is rational.
fn adjoint_systems<'a>(f: &Polynomial, proof: Proof, limits: &'a Limits) -> Result<Systems<'a>> {
    let search = PointSearch::new().with_threads(false).with_proof(proof);
    let ((points, genus, components), doubt) = curve_outline(f, search.effort(limits))?.publish();
    let caveat = if doubt.is_some() { ", as primes have it" } else { "" };
    if components > 1 {
        return Err(Error::invalid(format_args!(
            "the curve has {components} components over the algebraic closure{caveat}, and a parametrization covers only one"
        )));
    } else if genus != 0 {
        return Err(Error::invalid(format_args!(
            "the curve has genus {genus}{caveat}, and only one of genus 0 has a rational parametrization"
        )));
    }
    let (sets, field) = (Vec::from_iter(points.into_iter().map(|entry| entry.set)), f.field().numbers());
    let lower = lattice::shortened(adjoints::lower(f, &sets, limits)?, field, limits)?;
    let upper = adjoints::upper(&lower, field, limits)?;
    Ok(Systems { equation: f.to_numbers()?.primitive(), lower, upper, limits })
}

fn linear_forms(f: &Polynomial, systems: &Systems, limits: &Limits) -> Result<Pencil> {
    let (field, numbers) = (f.field(), f.field().numbers());
    let conic = Conic::of(systems, numbers)?;
    let mut pencil = conic.pencil(field, limits)?;
    if pencil.extension.is_some()
        && pencil.obstructions.is_none()
        && let Some(odd) = systems.of_odd_degree(numbers)?
    {
        let functions = systems.descended(odd, &conic.functions, numbers)?;
        pencil = Pencil {
            functions,
            extension: None,
            obstructions: (*field == Field::rationals()).then(Vec::new),
            ..pencil
        };
    }
    Ok(pencil)
}

/// The two `adjoints` that are 1 and `t` on the line, up to a common factor.
fn inverse(forms: &Forms, adjoints: &[Multivariate], limits: &Limits) -> Result<[Multivariate; 2]> {
    let degree = adjoints.iter().map(Multivariate::degree).max().unwrap_or(0);
    let mut values = forms.values(adjoints, degree, limits)?;
    let lowest = values.iter().map(|value| value.degree()).max().unwrap_or(0).saturating_sub(adjoints.len() as u64 - 1);
    let only = |found: Vec<Sparse<Number>>| {
        found.into_iter().next().ok_or_else(|| Error::internal("a parametrization has no inverse"))
    };
    let high = Vec::from_iter(values.iter().map(|value| value.filtered(|monomial| monomial.0 > lowest)));
    let below = only(forms.field.dependencies(&high, limits)?)?;
    let unit = crate::algebra::Series::combination(&below, &values);
    values.push(unit.relabelled(|monomial| Some(crate::algebra::Plane(monomial.0 + 1, 0))));
    let above = only(forms.field.dependencies(&values, limits)?)?;
    if unit.is_zero() || above.last().is_none_or(|last| last.0 != adjoints.len()) {
        return Err(Error::internal("a parametrization has no inverse"));
    }
    let pair = [
        Multivariate::combination(&above, adjoints).scaled(&Number::integer(-1)),
        Multivariate::combination(&below, adjoints),
    ];
    let common = pair.iter().flat_map(Multivariate::monomials).cloned().reduce(|a, b| a.gcd(&b)).unwrap_or_default();
    Ok(pair.map(|g| g.relabelled(|monomial| Some(monomial.cofactor(&common))).reduced(&forms.field)))
}
