//! The charts of a resolution, as a student would write them: one point is blown up after the other.

use crate::algebra::{Exponents, Field, Monomial, Multivariate, Number, NumberField, Polynomial, Variables};
use crate::{Error, Limits, Result};

/// More are of no use to a reader.
const MAX_BLOW_UPS: usize = 500;

/// One blow-up of a point, or of each of some conjugate points. See [`blow_ups`].
///
/// All polynomials keep the names of the two variables. Their field may be larger than that of the curve.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PointBlowUp {
    /// The number of the blow-up on whose divisor the point lies, and that of the chart in which it does.
    pub origin: Option<(usize, usize)>,
    /// Its second coordinate in the first chart, as a constant polynomial. In the second chart it is the origin.
    pub shift: Polynomial,
    /// How many conjugate points it stands for.
    pub count: u64,
    /// That of the strict transform at the point.
    pub multiplicity: u64,
    /// The strict transform after putting `x*y` for `y`, where the divisor is `x = 0`; and after putting it for `x`.
    pub charts: [Polynomial; 2],
    /// With each factor counted as often as its power says.
    pub(super) weighted_multiplicity: u64,
    /// The powers of the branches that cross the divisor once all is resolved.
    pub(super) leaving: Vec<u64>,
}

/// A factor of a curve, and its power.
type Part = (Multivariate, u64);

/// A point that may have to be blown up.
struct Centre {
    parts: Vec<Part>,
    field: NumberField,
    /// Whether each variable vanishes on a divisor.
    is_exceptional: [bool; 2],
    origin: Option<(usize, usize)>,
    shift: Number,
}

/// The blow-ups that give a reduced plane curve normal crossings at the origin. Each comes after that of its point.
///
/// ```
/// let steps = germkit::blow_ups(&"y^2 - x^3".parse()?, &germkit::Limits::new())?;
/// assert_eq!((steps.len(), steps[0].charts[0].to_string().as_str()), (3, "-x+y^2"));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn blow_ups(f: &Polynomial, limits: &Limits) -> Result<Vec<PointBlowUp>> {
    f.field().check_no_parameter("a list of charts")?;
    // It refuses a curve that would never be resolved.
    super::branch_tree(f, super::Detail::Counts, limits)?;
    with_parts(f, vec![(f.to_numbers()?, 1)], limits)
}

fn strict_transform(g: &Multivariate, axis: usize) -> Multivariate {
    let order = g.order().unwrap_or(0);
    g.relabelled(|m| {
        Some(Exponents::from_exponents(
            (0..2).map(|k| if k == axis { m.degree() - order } else { m.exponent(k) } as u32),
        ))
    })
}

/// For a reduced curve `f` that is the product of these `parts`.
pub(super) fn with_parts(f: &Polynomial, parts: Vec<Part>, limits: &Limits) -> Result<Vec<PointBlowUp>> {
    let (base, names) = (f.field().numbers(), f.variables().with_generator().1);
    let first = Centre { parts, field: base.clone(), is_exceptional: [false; 2], origin: None, shift: Number::zero() };
    let (mut pending, mut steps) = (vec![first], Vec::<PointBlowUp>::new());
    while let Some(Centre { parts, field, is_exceptional, origin, shift }) = pending.pop() {
        let curve = Multivariate::product_of(parts.iter().map(|part| &part.0), limits)?;
        let (multiplicity, count) = (curve.order().unwrap_or(0), (field.degree() / base.degree()) as u64);
        let weighted_multiplicity = parts.iter().map(|(g, power)| g.order().unwrap_or(0) * power).sum();
        let is_transversal =
            |axis: usize| !is_exceptional[axis] || curve.numerator_of(&Exponents::variable(1 - axis)).is_some();
        if multiplicity == 0 {
            continue;
        } else if multiplicity == 1 && is_exceptional != [true; 2] && (0..2).all(is_transversal) {
            origin.into_iter().for_each(|(parent, _)| steps[parent].leaving.push(weighted_multiplicity));
            continue;
        } else if steps.len() == MAX_BLOW_UPS {
            return Err(Error::limit(format_args!("a list of more than {MAX_BLOW_UPS} blow-ups")));
        }
        let [first, second] =
            [0, 1].map(|axis| Vec::from_iter(parts.iter().map(|(g, power)| (strict_transform(g, axis), *power))));
        let (charts, at) =
            ([0, 1].map(|axis| strict_transform(&curve, axis)), |chart: usize| Some((steps.len(), chart)));
        pending.push(Centre {
            parts: second,
            field: field.clone(),
            is_exceptional: [is_exceptional[0], true],
            origin: at(1),
            shift: Number::zero(),
        });
        let (on_divisor, mut leaving) =
            (|g: &Multivariate| g.coefficient_of(0, 0).reordered(&[1]).to_univariate(), Vec::new());
        for (roots, contact) in field.squarefree_parts(&on_divisor(&charts[0]), limits)? {
            for factor in field.irreducible_factors(&roots, limits)? {
                let is_corner = is_exceptional[1] && factor.coefficient(0).is_zero();
                if contact == 1 && !is_corner {
                    let owner = first
                        .iter()
                        .find(|part| on_divisor(&part.0).div_rem(&factor).1.is_zero())
                        .expect("one part passes there");
                    leaving.extend(vec![owner.1; factor.degree()]);
                    continue;
                }
                let larger = field.extend(&factor, limits)?;
                let moved = |(g, power): &Part| {
                    Ok((
                        g.mapped(|value| larger.embed(&value))
                            .translated(1, &larger.root, limits)?
                            .reduced(&larger.field),
                        *power,
                    ))
                };
                let parts = first.iter().map(moved).collect::<Result<_>>()?;
                pending.push(Centre {
                    parts,
                    field: larger.field,
                    is_exceptional: [true, is_corner],
                    origin: at(0),
                    shift: larger.root,
                });
            }
        }
        let own = if field == *base { f.field().clone() } else { Field::of_numbers(&names.name(0), &field) };
        steps.push(PointBlowUp {
            origin,
            shift: Polynomial::of_numbers(&own, Variables::Default(0), &Multivariate::constant(&shift)),
            count,
            multiplicity,
            charts: charts.map(|chart| Polynomial::of_numbers(&own, f.variables().clone(), &chart)),
            weighted_multiplicity,
            leaving,
        });
    }
    Ok(steps)
}
