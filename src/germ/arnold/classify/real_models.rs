//! The ways of a real germ to the monomials of a normal form, for corank 3 or modality 2.
//!
//! An equivalence of two normal forms of one type induces one of their principal parts, and that decides its effect on
//! the moduli. For most types it can only be a scaling, so one model serves. The others have a model for each real way
//! to Arnold's monomials. If there is none, the germ gets other monomials, and a name with a tilde.

use super::centring::{Pencil, centred, centres};
use super::model;
use super::real_moduli::Model;
use crate::algebra::{Algebraic, Embedding, Number, Series, Space, Univariate};
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::germ::arnold::reduce::{RationalForm, cone, table};
use crate::{Limits, Result};

type Form = RationalForm<Algebraic>;

pub fn of(form: &Form, reals: &Embedding, limits: &Limits) -> Result<Vec<Model>> {
    let family = &form.family;
    Ok(match family.shape {
        Shape::Elliptic => hesse(form, reals, limits)?,
        Shape::Nodal => nodal(form, reals, limits)?,
        Shape::Pencil | Shape::RootedPencil | Shape::ConeAndLine => {
            let mut models = Vec::new();
            for (larger, own) in reals.real_extensions(&centres(family, &form.terms), limits)? {
                let terms = form.terms.mapped(|value| larger.embed(&value));
                models.push(Model::of(family, centred(family, &terms, &larger.root), own));
            }
            if models.is_empty() { vec![without_centre(form, reals)] } else { models }
        }
        Shape::Cone
            if *family == table::U12
                && reals.sign(&cone::BinaryCubic::of(family, &form.terms).discriminant(), limits)? < 0 =>
        {
            let three_lines =
                Family { fixed: [Space(3, 0, 0), Space(1, 2, 0)], moduli: [Some(Space(2, 0, 2)), None], ..*family };
            let terms = cone::model(family, &form.terms, true, limits)?;
            vec![Model::of(&three_lines, terms, reals.clone()).with_tilde(&[1, -1])]
        }
        _ => vec![Model::of(family, model::scalable_terms(form), reals.clone())],
    })
}

/// `P[8]`: a smooth real cubic is equivalent to just one real form of Hesse's (Bonifant and Milnor). A real change
/// multiplies Aronhold's invariants by even powers of its determinant, so their signs tell which.
fn hesse(form: &Form, reals: &Embedding, limits: &Limits) -> Result<Vec<Model>> {
    let (s, t) = form.cubic_invariants(limits)?;
    let (wanted, mut models) = ([reals.sign(&s, limits)?, reals.sign(&t, limits)?], Vec::new());
    for (larger, own) in reals.real_extensions(&model::modulus_polynomial(form, limits)?, limits)? {
        let [s, t] = [&[0, -216, 0, 0, 1][..], &[5832, 0, 0, -540, 0, 0, -1]]
            .map(|p| Univariate::from_integers(p.iter().copied()).evaluate(&larger.root));
        if [own.sign(&s, limits)?, own.sign(&t, limits)?] == wanted {
            let terms = form
                .family
                .all_fixed()
                .map(|monomial| (monomial, Number::one()))
                .chain([(Space(1, 1, 1), larger.root)]);
            models.push(Model::of(&form.family, Series::from_fractions(terms), own));
        }
    }
    Ok(models)
}

/// `T`: the sizes at the corners count only through their product, but each has its own sign.
fn nodal(form: &Form, reals: &Embedding, limits: &Limits) -> Result<Vec<Model>> {
    let (complex, family) = (form.model.as_ref().expect("the type has a model"), &form.family);
    let mut corners = Vec::new();
    for arm in &form.arms {
        for (larger, own) in reals.real_extensions(&arm.minimal, limits)? {
            let value = arm.value.map(|value| larger.embed(value)).evaluate(&larger.root);
            corners.push((arm.order, own.sign(&value, limits)?, value, larger, own));
        }
    }
    let monomials = Vec::from_iter(family.all_fixed());
    if let [(order, _, value, larger, own)] = &corners[..] {
        // With `w = x + i y` the germ is `k |w|^2 z + 2 Re(c w^p) + value z^order`, and a rotation makes `c` positive.
        let p = monomials.iter().map(|m| m.0 + m.1 + m.2).sum::<u64>().saturating_sub(*order) / 2;
        let product =
            monomials.iter().fold(Number::one(), |product, &monomial| product * complex.coefficient(monomial));
        let square = (larger.embed(&product) / value) * Number::integer(4).power(p as i64)?;
        let rotated = Family {
            fixed: [Space(2, 0, 1), Space(2 * p, 0, 0)],
            third: Some(Space(0, 1, 0)),
            moduli: [Some(Space(0, 0, *order)), None],
            ..*family
        };
        let values = [larger.embed(&complex.coefficient(Space(1, 1, 1))), square, Number::one(), value.clone()];
        let terms = Series::from_fractions(rotated.all_fixed().chain(rotated.moduli()).zip(values));
        let shown = Some(vec![Space(2, 0, 1), Space(0, 2, 1), Space(p, 0, 0)]);
        return Ok(vec![Model { shown, ..Model::of(&rotated, terms, own.clone()).with_tilde(&[1; 3]) }]);
    }
    let mut models = Vec::new();
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        if order.map(|k| corners[k].0).is_sorted() {
            let mut terms = vec![(Space(1, 1, 1), complex.coefficient(Space(1, 1, 1)))];
            for (&monomial, k) in monomials.iter().zip(order) {
                terms.push((monomial, reals.abs(&complex.coefficient(monomial), limits)?.times(corners[k].1)));
            }
            let terms = Series::from_fractions(terms);
            if models.iter().all(|known: &Model| known.terms != terms) {
                models.push(Model::of(family, terms, reals.clone()));
            }
        }
    }
    Ok(models)
}

/// For a pencil whose cubic has no real critical point, or a cone whose one real line holds the direction of `y^3`.
fn without_centre(Form { family, terms, .. }: &Form, reals: &Embedding) -> Model {
    if family.shape == Shape::ConeAndLine {
        let moduli = [Some(Space(1, 3, 0)), Some(Space(1, 4, 0))];
        let own = Family { fixed: [Space(3, 0, 0), Space(0, 3, 1)], moduli, ..*family };
        return Model::of(&own, terms.exchanged(0, 2), reals.clone()).with_tilde(&[1; 3]);
    }
    let (Pencil { cubic, upper }, face) =
        (Pencil::of(family, terms).depressed(), Vec::from_iter(family.pencil::<Space>()));
    // Modulo the cubic and its derivative, `x` is a number.
    let higher = upper.evaluate(&-(cubic.coefficient(0) / cubic.coefficient(1)).times(3).over(2));
    let own =
        Family { fixed: [face[3], face[1]], moduli: [Some(face[0]), Some(Space(0, face[0].1 + 1, 0))], ..*family };
    let values = [cubic.coefficient(3), cubic.coefficient(1), cubic.coefficient(0), higher];
    Model::of(&own, Series::from_fractions(own.all_fixed().chain(own.moduli()).zip(values)), reals.clone())
        .with_tilde(&[1; 2])
}
