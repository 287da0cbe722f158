//! Writes a parametrization over the field of its curve, with the root of an extension as one more variable.

use super::{Parametrized, RationalCurve, moebius};
use crate::algebra::{Divided, Exponents, Monomial, Multivariate, Number, Polynomial, Relative, Univariate, Variables};
use crate::variety::problem::unused_name;
use crate::{Limits, Result};

/// `f` gives the field and the names of the coordinates. With a `last` one, they are homogeneous.
pub(super) fn written(
    f: &Polynomial,
    last: Option<&str>,
    found: Parametrized,
    limits: &Limits,
) -> Result<RationalCurve> {
    let (Parametrized { pencil, forms, inverse }, width) = (found, f.variable_count());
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
    for numerator in &forms.polynomials[..width + usize::from(last.is_some())] {
        let below = if last.is_some() { Univariate::from_integers([1]) } else { forms.polynomials[width].clone() };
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
        let g = if last.is_some() { g.relabelled(|monomial| Some(monomial.homogenized(width, degree))) } else { g };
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
