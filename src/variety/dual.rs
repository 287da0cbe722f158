//! The dual of a plane curve: the curve of its tangent lines.

use super::census::curve_outline;
use super::entry::Effort;
use super::products::Products;
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::{EXACT, Exponents, Monomial, Multivariate, Polynomial, Variables};
use crate::germ::curve::check_reduced_curve;
use crate::variety::{PointSearch, SingularPoint, singular_points};
use crate::{Doubt, Error, Limits, Result};

/// The dual of a plane curve, with the lines that are singular on it. See [`dual_curve`].
///
/// The numbers count as in Plücker's formulas: a tangent of contact 4 is two flexes and a bitangent, and a line that
/// touches three times is three bitangents.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DualCurve {
    /// The form that vanishes at `(x : y : z)` if the line with these coefficients is a tangent.
    pub equation: Polynomial,
    /// Its degree, which is the class of the curve.
    pub degree: u64,
    /// Over the algebraic closure. `None` in characteristic `p`, where the tangents may not tell the points.
    pub flexes: Option<u64>,
    /// Likewise.
    pub bitangents: Option<u64>,
    /// Over a real field: those flexes whose tangent is real.
    pub real_flexes: Option<u64>,
    /// Over a real field: those bitangents that are real lines. They may touch at conjugate points.
    pub real_bitangents: Option<u64>,
    /// Why the four numbers are not proved, if they are not. The equation always is.
    pub doubt: Option<Doubt>,
}

/// The dual of the reduced projective curve with the homogeneous equation `form`, which holds no line.
///
/// ```
/// let search = germkit::PointSearch::new();
/// let dual = germkit::dual_curve(&"x^3 + y^3 + z^3".parse()?, &search, &germkit::Limits::new())?;
/// assert_eq!((dual.degree, dual.flexes, dual.real_flexes), (6, Some(9), Some(3)));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn dual_curve(form: &Polynomial, search: &PointSearch, limits: &Limits) -> Result<DualCurve> {
    let field = form.field();
    field.check_no_parameter("the dual curve")?;
    if form.variable_count() != 3 || !super::problem::is_homogeneous(form) || form.degree() == 0 {
        return Err(Error::invalid("the dual belongs to a curve in the plane, which is a form in 3 variables"));
    }
    let whole = form.to_numbers()?;
    let affine = |g: &Multivariate| Polynomial::of_numbers(field, Variables::Default(2), &g.reordered(&[0, 1]));
    let components = whole.irreducible_factors(field.numbers(), limits)?;
    let mut equation = Multivariate::one();
    for component in &components {
        if component.degree() == 1 {
            return Err(holds_line());
        }
        equation = equation.times(&of_irreducible(component, &affine(component), limits)?, EXACT, limits)?;
    }
    check_reduced_curve(&affine(&whole), "the dual curve", limits)?;
    let equation = equation.scaled(&equation.first_of_top_degree().inverse()).primitive();
    let equation = Polynomial::of_numbers(
        field,
        Variables::Global(form.variable_names().into()),
        &equation.reduced(field.numbers()),
    );
    let mut dual = DualCurve {
        degree: equation.degree(),
        equation,
        flexes: None,
        bitangents: None,
        real_flexes: None,
        real_bitangents: None,
        doubt: None,
    };
    if !field.is_finite() {
        let lines = singular_points(&dual.equation, &search.clone().projective(true), limits)?;
        let flexes = |set: &SingularPoint| set.multiplicity() - set.branches().expect("it is on a plane curve");
        let bitangents = |set: &SingularPoint| set.delta().expect("it is on a plane curve") - flexes(set);
        let total = |each: &dyn Fn(&SingularPoint) -> u64, count: fn(&SingularPoint) -> usize| {
            lines.points().iter().map(|set| each(set) * count(set) as u64).sum()
        };
        (dual.flexes, dual.bitangents) =
            (Some(total(&flexes, SingularPoint::count)), Some(total(&bitangents, SingularPoint::count)));
        if field.is_real() {
            dual.real_flexes = Some(total(&flexes, |set| set.real().len()));
            dual.real_bitangents = Some(total(&bitangents, |set| set.real().len()));
        }
        dual.doubt = lines.doubt();
    }
    Ok(dual)
}

fn holds_line() -> Error {
    Error::invalid("the curve holds a line, whose dual is a point and no curve")
}

/// The least relation among the derivatives of a `form` on its curve, which has the affine equation `chart`.
fn of_irreducible(form: &Multivariate, chart: &Polynomial, limits: &Limits) -> Result<Multivariate> {
    let (field, degree) = (chart.field().numbers(), form.degree());
    let (points, _, components) = curve_outline(chart, Effort::exact(limits))?.into_proved();
    if components == degree {
        return Err(holds_line());
    }
    // Plücker's formula for the class. In characteristic `p` the degree may be lower.
    let lost = points
        .iter()
        .map(|entry| entry.set.count as u64 * (entry.facts.milnor_number.unwrap_or(0) + entry.facts.multiplicity - 1));
    let least = if chart.field().is_finite() { 1 } else { degree * (degree - 1) - lost.sum::<u64>() };
    let curve = &chart.to_numbers()?;
    let gradient = Vec::from_iter((0..3).map(|k| form.derivative(k).reordered(&[0, 1])));
    for class in least..=degree * (degree - 1) {
        let monomials = monomials_of_degree(3, class);
        let factors = |m: &Exponents| (0..3).flat_map(|k| std::iter::repeat_n(k, m.exponent(k) as usize)).collect();
        let vectors = monomials.iter().map(|monomial| vec![Some(factors(monomial))]).collect();
        // With so many zeros, Bézout's theorem confirms the relation.
        let zeros = class * (degree - 1) * degree;
        if let Some(found) =
            (Products { curve, field, functions: gradient.clone(), vectors, zeros, limits }).relations(1)?
        {
            return Ok(Multivariate::from_fractions(
                found[0].iter().map(|(index, value)| (monomials[*index].clone(), value.clone())),
            ));
        }
    }
    Err(Error::invalid("all tangents of the curve are one line, so that its dual is no curve"))
}
