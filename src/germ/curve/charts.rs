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
}

/// A point that may have to be blown up.
struct Centre {
    curve: Multivariate,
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
    let (base, names) = (f.field().numbers(), f.variables().with_generator().1);
    let first = Centre {
        curve: f.to_numbers()?,
        field: base.clone(),
        is_exceptional: [false; 2],
        origin: None,
        shift: Number::zero(),
    };
    let (mut pending, mut steps) = (vec![first], Vec::new());
    while let Some(Centre { curve, field, is_exceptional, origin, shift }) = pending.pop() {
        let multiplicity = curve.order().unwrap_or(0);
        let is_transversal =
            |axis: usize| !is_exceptional[axis] || curve.numerator_of(&Exponents::variable(1 - axis)).is_some();
        if multiplicity == 0 || multiplicity == 1 && is_exceptional != [true; 2] && (0..2).all(is_transversal) {
            continue;
        } else if steps.len() == MAX_BLOW_UPS {
            return Err(Error::limit(format_args!("a list of more than {MAX_BLOW_UPS} blow-ups")));
        }
        let charts = [0, 1].map(|axis| {
            curve.relabelled(|m| {
                Some(Exponents::from_exponents(
                    (0..2).map(|k| if k == axis { m.degree() - multiplicity } else { m.exponent(k) } as u32),
                ))
            })
        });
        let at = |chart: usize| Some((steps.len(), chart));
        pending.push(Centre {
            curve: charts[1].clone(),
            field: field.clone(),
            is_exceptional: [is_exceptional[0], true],
            origin: at(1),
            shift: Number::zero(),
        });
        let on_divisor = charts[0].coefficient_of(0, 0).reordered(&[1]).to_univariate();
        for (part, power) in on_divisor.squarefree_parts(limits)? {
            for factor in field.irreducible_factors(&part, limits)? {
                let is_corner = is_exceptional[1] && factor.coefficient(0).is_zero();
                if power > 1 || is_corner {
                    let larger = field.extend(&factor, limits)?;
                    let curve = charts[0]
                        .mapped(|value| larger.embed(&value))
                        .translated(1, &larger.root, limits)?
                        .reduced(&larger.field);
                    pending.push(Centre {
                        curve,
                        field: larger.field,
                        is_exceptional: [true, is_corner],
                        origin: at(0),
                        shift: larger.root,
                    });
                }
            }
        }
        let own = if field == *base { f.field().clone() } else { Field::of_numbers(&names.name(0), &field) };
        steps.push(PointBlowUp {
            origin,
            shift: Polynomial::of_numbers(&own, Variables::Default(0), &Multivariate::constant(&shift)),
            count: (field.degree() / base.degree()) as u64,
            multiplicity,
            charts: charts.map(|chart| Polynomial::of_numbers(&own, f.variables().clone(), &chart)),
        });
    }
    Ok(steps)
}
