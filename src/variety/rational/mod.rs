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
mod systems;
mod ternary;

use super::census::curve_outline;
use super::problem::unused_name;
use super::traced::Forms;
use crate::algebra::linear::Sparse;
use crate::algebra::{
    Divided, Exponents, Extension, Field, Int, Monomial, Multivariate, Number, Polynomial, Ratio, Relative, Univariate,
    Variables,
};
use crate::germ::curve::check_reduced_curve;
use crate::variety::PointSearch;
use crate::{Claim, Doubt, Error, Limits, Premises, Proof, Result};
use conic::Conic;
use num_bigint::BigInt;
use systems::Systems;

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
    /// Only the primality of an obstruction of more than 24 digits can be in doubt.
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

/// With a `last` homogeneous variable, the denominator is the last coordinate.
pub fn claimed_parametrization(
    f: &Polynomial,
    last: Option<&str>,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<RationalCurve>> {
    check_reduced_curve(f, "a parametrization", limits)?;
    let equation = f.to_numbers()?.primitive();
    let (field, degree) = (f.field(), f.degree());
    let (pencil, forms, inverse) = if degree == 1 {
        of_line(&equation, field)
    } else {
        let mut systems = adjoint_systems(f, proof, limits)?;
        let pencil = linear_forms(f, &systems, limits)?;
        let mut numbers = field.numbers();
        if let Some((extension, _)) = &pencil.extension {
            (systems, numbers) = (systems.extended(extension), &extension.field);
        }
        let forms = Forms::new(systems.coordinates(&pencil.functions, numbers)?, numbers, limits)?;
        let forms = moebius::shortened(forms, &pencil.bad_primes, limits)?;
        let inverse = inverse(&forms, if degree == 2 { &systems.upper } else { &systems.lower }, limits)?;
        if forms.degree() != degree
            || !forms.values(std::slice::from_ref(&systems.equation), degree, limits)?[0].is_zero()
        {
            return Err(Error::internal("a parametrization misses its curve"));
        }
        (pencil, forms, inverse)
    };
    let mut premises = Premises::default();
    let is_unproved =
        |place: &Completion| matches!(place, Completion::Prime(p) if p.bits() > crate::algebra::primes::PROVED_BITS);
    if pencil.obstructions.iter().flatten().any(is_unproved) {
        premises.assume(Doubt::RandomChoice, proof, "an obstruction of this length is a prime")?;
    }
    let curve = written(f, last, pencil, &forms, inverse, limits)?;
    Ok(premises.conclude(RationalCurve { doubt: premises.doubt(), ..curve }))
}

fn of_line(equation: &Multivariate, field: &Field) -> (Pencil, Forms, [Multivariate; 2]) {
    let free = usize::from(equation.degree_in(1) == 0);
    let factor = -equation.coefficient(Exponents::variable(1 - free)).inverse();
    let solved =
        [Exponents::default(), Exponents::variable(free)].map(|monomial| equation.coefficient(monomial) * &factor);
    let mut polynomials = vec![Univariate::new(solved.to_vec()), Univariate::from_integers([1])];
    polynomials.insert(free, Univariate::from_integers([0, 1]));
    let functions = [Multivariate::variable(free), Multivariate::one()];
    let obstructions = (*field == Field::rationals()).then(Vec::new);
    let forms = Forms { polynomials, field: field.numbers().clone() };
    (Pencil { functions: functions.clone(), extension: None, obstructions, bad_primes: Vec::new() }, forms, functions)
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

fn written(
    f: &Polynomial,
    last: Option<&str>,
    pencil: Pencil,
    forms: &Forms,
    inverse: [Multivariate; 2],
    limits: &Limits,
) -> Result<RationalCurve> {
    let (field, root) = (f.field(), unused_name(f, &["a", "b", "c", "d"]));
    let mut relative = match &pencil.extension {
        Some((larger, _)) => Some((
            Relative::new(field.numbers(), &larger.field, &larger.embed(&field.numbers().generator()), limits)?,
            &larger.root,
        )),
        None => None,
    };
    // With the root for one more variable, after so many others.
    let mut with_root = |g: &Multivariate, count: usize| {
        let Some((relative, root)) = &mut relative else { return g.clone() };
        let (own, mut terms) = (relative.coordinates(root), Vec::new());
        for (monomial, value) in g.fractions() {
            let parts = relative.coordinates(&value);
            let slope = &parts[1] / &own[1];
            terms.extend([
                (monomial.times(&Exponents::variable(count)), slope.clone()),
                (monomial, &parts[0] - slope * &own[0]),
            ]);
        }
        Multivariate::from_fractions(terms)
    };
    let names = |own: Vec<String>| {
        Variables::Global(own.into_iter().chain(pencil.extension.as_ref().map(|_| root.clone())).collect())
    };
    let parameter = names(vec![unused_name(f, &["t", "s", "u", "v"])]);
    let mut quotients = Vec::new();
    for numerator in &forms.polynomials[..2 + usize::from(last.is_some())] {
        let below = if last.is_some() { Univariate::from_integers([1]) } else { forms.polynomials[2].clone() };
        let common = if numerator.is_zero() { below.clone() } else { numerator.gcd(&below, limits)? };
        let pair = [numerator, &below].map(|p| Multivariate::of_univariate(&p.div_rem(&common).0));
        let [above, below] = moebius::without_content(pair, &forms.field, limits)?.map(|g| with_root(&g, 1));
        quotients.push(Divided { above, below }.written(field, &parameter));
    }
    let in_parameter =
        |p| Polynomial::of_numbers(field, parameter.clone(), &with_root(&Multivariate::of_univariate(p), 1));
    let mut coordinates = Vec::from_iter(forms.polynomials.iter().map(in_parameter));
    if last.is_some() {
        coordinates.push(Polynomial::of_numbers(field, parameter.clone(), &Multivariate::one()));
    }
    let variables = Vec::from_iter(f.variable_names().into_iter().chain(last.map(String::from)));
    let degree = inverse[0].degree().max(inverse[1].degree());
    let [above, below] = moebius::without_content(inverse, &forms.field, limits)?.map(|g| {
        let g = if last.is_some() { g.relabelled(|monomial| Some(monomial.homogenized(2, degree))) } else { g };
        with_root(&g, variables.len())
    });
    let minimal = |square: &Number| Multivariate::of_univariate(&Univariate::binomial(2, square));
    Ok(RationalCurve {
        denominator: coordinates.pop().expect("the denominator comes last"),
        coordinates,
        quotients,
        inverse: Divided { above, below }.written(field, &names(variables)),
        minimal_polynomial: pencil
            .extension
            .as_ref()
            .map(|own| Polynomial::of_numbers(field, names(Vec::new()), &minimal(&own.1))),
        is_field_least: pencil.extension.is_none() || pencil.obstructions.is_some(),
        obstructions: pencil.obstructions,
        doubt: None,
    })
}
