//! How a real function behaves near a critical point, isolated or not.

use super::arnold::reduce::Splitter;
use super::at_point::{Extremum, isolated_extremum};
use super::curve::real_branch_count;
use super::local::{LocalInvariants, Summand, claimed_invariants, local_degree};
use crate::algebra::{Coefficient, EXACT, Monomial, Multivariate, Number, Polynomial, Variables, over_field};
use crate::{ErrorKind, Limits, Proof, Result};

/// Whether a point is an extremum, and the index of the gradient there. See [`real_behaviour`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RealBehaviour {
    /// `None` at a point that is not critical, and where it is not decided.
    pub extremum: Option<Extremum>,
    /// For a minimum or a maximum: whether no other point nearby has the same value.
    pub is_strict: Option<bool>,
    /// That of Poincaré and Hopf. `None` if the critical point is not isolated over C.
    pub gradient_index: Option<i64>,
}

/// How the germ `f`, which vanishes at the origin and has a real field, behaves there.
///
/// ```
/// use germkit::{Extremum, Limits};
///
/// let found = germkit::real_behaviour(&"x^4 + y^4 + z^6".parse()?, &Limits::new())?;
/// assert_eq!((found.extremum, found.gradient_index), (Some(Extremum::Minimum), Some(1)));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn real_behaviour(f: &Polynomial, limits: &Limits) -> Result<RealBehaviour> {
    RealBehaviour::of(f, if_isolated(f, limits)?.as_ref(), limits)
}

/// The proved invariants; `None` if the point is proved not to be isolated.
pub fn if_isolated(f: &Polynomial, limits: &Limits) -> Result<Option<LocalInvariants>> {
    match claimed_invariants(f, Proof::Always, limits) {
        Err(error) if error.kind() == ErrorKind::NotIsolated => Ok(None),
        found => Ok(Some(found?.into_proved())),
    }
}

impl RealBehaviour {
    /// An isolated point has `invariants`.
    pub(crate) fn of(f: &Polynomial, invariants: Option<&LocalInvariants>, limits: &Limits) -> Result<Self> {
        f.field().embedding(limits)?;
        let own = Self::without_index(f, invariants, limits)?;
        let gradient_index = match (invariants, own.extremum) {
            (None, _) => None,
            (Some(numbers), _) if numbers.multiplicity() == 1 => Some(0),
            (_, Some(Extremum::Minimum)) => Some(1),
            (_, Some(Extremum::Maximum)) => Some(i64::pow(-1, f.variable_count() as u32)),
            (Some(numbers), _) => over_field!(f.field(), R => index_of_sum::<R>(f, numbers.determinacy(), limits)?),
        };
        // An extremum has the index 1, or a maximum in an odd dimension -1.
        let is_saddle = own.extremum.is_none()
            && gradient_index.is_some_and(|index| index.abs() != 1)
            && f.degrees().next() > Some(1);
        Ok(Self { extremum: if is_saddle { Some(Extremum::Saddle) } else { own.extremum }, gradient_index, ..own })
    }

    pub(crate) fn without_index(f: &Polynomial, invariants: Option<&LocalInvariants>, limits: &Limits) -> Result<Self> {
        let (extremum, is_strict) = match invariants {
            Some(numbers) if numbers.multiplicity() == 1 => (None, true),
            Some(numbers) => (isolated_extremum(f, numbers, limits)?, true),
            None => not_isolated(f, limits)?.map_or((None, true), |(extremum, is_strict)| (Some(extremum), is_strict)),
        };
        Ok(Self {
            extremum,
            is_strict: extremum.filter(|&own| own != Extremum::Saddle).and(Some(is_strict)),
            gradient_index: None,
        })
    }
}

/// The index is multiplicative for sums in separate variables.
fn index_of_sum<R: Coefficient>(f: &Polynomial, determinacy: u64, limits: &Limits) -> Result<Option<i64>> {
    let mut product = 1;
    for Summand { f, .. } in Summand::all::<R>(f) {
        let mut splitter = Splitter::<R>::new(&f, limits)?;
        let (corank, embedding) = (splitter.corank(), f.field().embedding(limits)?);
        let own = match corank {
            0 => 1,
            1 => match splitter.leading_term()?.fractions().next() {
                Some((monomial, value)) if monomial.degree() % 2 == 0 => {
                    embedding.sign(&value.to_number(), limits)?.into()
                }
                _ => 0,
            },
            _ => {
                let residual = splitter.general_residual(determinacy)?;
                let gradient = Vec::from_iter((0..corank).map(|k| residual.derivative(k)));
                let plane = || Polynomial::from_list(f.field(), Variables::Default(2), residual.fractions().collect());
                if corank == 2 {
                    1 - real_branch_count(&plane(), limits)? as i64
                } else {
                    existing!(local_degree(&gradient, EXACT, &f, limits)?)
                }
            }
        };
        product *= own * i64::pow(-1, splitter.inertia()? as u32);
    }
    Ok(Some(product))
}

/// With whether it is strict.
type Verdict = (Extremum, bool);

/// For a sum of two functions in separate variables. `None` stands for a function that is zero.
fn of_sum(a: Option<Verdict>, b: Verdict) -> Verdict {
    match a {
        Some(a) if a.0 != b.0 => (Extremum::Saddle, false),
        a => (b.0, b.1 && a.is_none_or(|a| a.1)),
    }
}

fn not_isolated(f: &Polynomial, limits: &Limits) -> Result<Option<Verdict>> {
    let (terms, count, embedding) = (f.to_numbers()?, f.variable_count(), f.field().embedding(limits)?);
    let sign_of = |value: &Number| embedding.sign(value, limits);
    let written = |g: &Multivariate, count: usize| Polynomial::of_numbers(f.field(), Variables::Default(count), g);
    let of_part = |g: &Polynomial| {
        let own = RealBehaviour::without_index(g, if_isolated(g, limits)?.as_ref(), limits)?;
        let extremum = if g.degrees().next() == Some(1) { Some(Extremum::Saddle) } else { own.extremum };
        Ok::<_, crate::Error>(extremum.map(|extremum| (extremum, own.is_strict == Some(true))))
    };
    let summands = over_field!(f.field(), R => Summand::all::<R>(f));
    if terms.order().is_some_and(|order| order % 2 == 1) {
        return Ok(Some((Extremum::Saddle, false)));
    } else if summands.len() > 1 {
        let (mut sum, mut is_open) = (None, false);
        for Summand { f, .. } in summands.iter().filter(|summand| !summand.f.is_zero()) {
            match of_part(f)? {
                Some(own) => sum = Some(of_sum(sum, own)),
                None => is_open = true,
            }
        }
        let is_whole = summands.iter().all(|summand| !summand.f.is_zero());
        return Ok(sum.filter(|own| !is_open || own.0 == Extremum::Saddle).map(|own| (own.0, own.1 && is_whole)));
    }
    let factors = terms.factorization(f.field().numbers(), limits)?;
    if factors.iter().any(|(factor, power)| *power > 1 && factor.order() > Some(0)) {
        // Even powers change no sign, but their real zeros are zeros.
        let (mut rest, mut is_strict) = (terms, Some(true));
        for (factor, power) in factors.iter().filter(|own| own.1 > 1 && own.0.order() > Some(0)) {
            rest = rest.exact_quotient(&factor.power(power / 2 * 2, EXACT, limits)?, limits)?.expect("it divides");
            is_strict = match of_part(&written(factor, count))? {
                Some((_, false)) => Some(false),
                Some(_) => is_strict,
                None => is_strict.filter(|&is_strict| !is_strict),
            };
        }
        let own = match rest.fractions().next() {
            Some((monomial, value)) if monomial.degree() == 0 => (Extremum::of_sign(sign_of(&value)?), true),
            _ => existing!(of_part(&written(&rest, count))?),
        };
        return Ok(if own.0 == Extremum::Saddle {
            Some(own)
        } else {
            is_strict.map(|is_strict| (own.0, own.1 && is_strict))
        });
    }
    let squares =
        over_field!(f.field(), R => Splitter::<R>::new(f, limits).and_then(|own| Ok([own.inertia()?, own.corank()]))?);
    match (count - squares[0] - squares[1], squares[0], squares[1]) {
        (1.., 1.., _) => return Ok(Some((Extremum::Saddle, false))),
        // A residual in one variable that is not isolated is zero.
        (positive, _, 1) => return Ok(Some((Extremum::of_sign(if positive > 0 { 1 } else { -1 }), false))),
        _ => {}
    }
    // With a unit `a`, the function `a z^2 + b z + c` is `a` times a square, plus `(4 a c - b^2) / 4a`.
    for variable in (0..count).filter(|&variable| terms.degree_in(variable) == 2) {
        let [c, b, a] = [0, 1, 2].map(|power| terms.coefficient_of(variable, power));
        let sign = sign_of(&a.coefficient(Default::default()))?;
        if sign != 0 {
            let rest = a
                .times(&c, EXACT, limits)?
                .scaled(&Number::integer(4))
                .minus(&b.times(&b, EXACT, limits)?)
                .scaled(&Number::integer(sign));
            let rest =
                written(&rest.reordered(&Vec::from_iter((0..count).filter(|&other| other != variable))), count - 1);
            return Ok(of_part(&rest)?.map(|own| of_sum(Some((Extremum::of_sign(sign), true)), own)));
        }
    }
    Ok(None)
}
