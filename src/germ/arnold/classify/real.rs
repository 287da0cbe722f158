//! Lists the real normal form equations of a rational form.
//!
//! Up to corank 2 and modality 1 each modulus is one radical, or a root of an even polynomial, and needs no field.
//! The other types go through `real_models`.

use super::Equation;
use super::centring::Pencil;
use super::model::{self, ConjugatePair};
use super::scaling::{Scaling, vector};
use crate::algebra::{Algebraic, Embedding, Field, Number, Rat, RealRoot, Series, Space, Univariate};
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::germ::arnold::reduce::{RationalForm, table};
use crate::germ::name::{Letter, Name};
use crate::sorting::Arrange;
use crate::{Limits, Result};

type RealForm = RationalForm<Algebraic>;

/// A normal form: the signs of the fixed terms of its family, and its modulus.
#[derive(PartialEq)]
struct RealMember {
    family: Family,
    signs: [i32; 2],
    modulus: Option<RealRoot>,
}

/// Each equation of the class once.
pub fn equations(form: &RealForm, field: &Field, limits: &Limits) -> Result<Vec<Equation>> {
    let (family, reals) = (form.family, Reals { embedding: &*field.embedding(limits)?, limits });
    if family.modality() > 1 || family.third.is_some() {
        return super::real_moduli::equations(super::real_models::of(form, reals.embedding, limits)?, limits);
    }
    let mut members = match family.shape {
        Shape::Power => {
            let sign = if family.signed[0] { reals.sign(&form.coefficient(family.fixed[0]))? } else { 1 };
            vec![RealMember { family, signs: [if family.milnor == 1 { 0 } else { sign }, 0], modulus: None }]
        }
        Shape::Cubic => {
            // It is positive for three real lines.
            let discriminant = form.terms.along(family.pencil()).cubic_discriminant();
            vec![RealMember { family, signs: [1, -reals.sign(&discriminant)?], modulus: None }]
        }
        Shape::Quartic => reals.quartic(form)?,
        Shape::Pencil => reals.pencil(form)?,
        Shape::TwoTangents => reals.two_tangents(&family, &form.terms)?,
        Shape::ConjugateTangents => reals.conjugate_tangents(form)?,
        _ => reals.scaled(&family, &form.terms)?,
    };
    // The intervals of different moduli of one type never overlap.
    members.arrange_by(|a, b| {
        let [a_bounds, b_bounds] = [a, b].map(|member| member.modulus.as_ref().map(RealRoot::bounds));
        (a.family.name, b.signs, b_bounds).cmp(&(b.family.name, a.signs, a_bounds))
    });
    members.dedup();
    members.into_iter().map(RealMember::into_equation).collect()
}

impl RealMember {
    fn into_equation(self) -> Result<Equation> {
        let Self { family, signs, modulus } = self;
        let mut name = family.name.to_string();
        name.extend((0..2).filter(|&k| family.signed[k]).map(|k| if signs[k] > 0 { '+' } else { '-' }));
        let mut fixed = vec![(family.fixed[0], signs[0]), (family.fixed[1], signs[1])];
        if family.shape == Shape::ConjugateTangents {
            fixed.push((Space(2, 2, 0), 2 * signs[0]));
        }
        Equation::real(name, &fixed, family.moduli[0].zip(modulus))
    }
}

/// Reads signs and roots in the germ's field.
struct Reals<'a> {
    embedding: &'a Embedding,
    limits: &'a Limits,
}

impl Reals<'_> {
    fn sign(&self, value: &Number) -> Result<i32> {
        self.embedding.sign(value, self.limits)
    }

    /// Scales the fixed terms to ±1, and tries every sign of `x` and `y`.
    fn scaled(&self, family: &Family, terms: &Series<Space, Algebraic>) -> Result<Vec<RealMember>> {
        let signed_size = |monomial: Space| -> Result<(i32, Number)> {
            let value = terms.coefficient(monomial);
            self.sign(&value).map(|sign| (sign, value.times(sign)))
        };
        let [first, second] = family.fixed;
        let ((first_sign, first_size), (second_sign, second_size)) = (signed_size(first)?, signed_size(second)?);
        let mut modulus = None;
        if let Some(monomial) = family.moduli[0] {
            let (sign, size) = signed_size(monomial)?;
            let (degree, factor) =
                Scaling::new([(first, first_size), (second, second_size)]).factor(vector(monomial))?;
            modulus = Some((
                monomial,
                sign,
                self.embedding.radical(degree, &(size.power(degree as i64)? * factor), self.limits)?,
            ));
        }
        let mut members = Vec::new();
        for flip in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let flipped =
                |m: Space, sign: i32| if (flip.0 * m.0 + flip.1 * m.1).is_multiple_of(2) { sign } else { -sign };
            let signs = [flipped(first, first_sign), flipped(second, second_sign)];
            if (0..2).all(|k| family.signed[k] || signs[k] > 0) {
                let modulus = modulus
                    .as_ref()
                    .map(|(m, sign, size)| if flipped(*m, *sign) < 0 { size.negated() } else { size.clone() });
                members.push(RealMember { family: *family, signs, modulus });
            }
        }
        Ok(members)
    }

    /// Either axis can carry the modulus.
    fn two_tangents(&self, family: &Family, terms: &Series<Space, Algebraic>) -> Result<Vec<RealMember>> {
        let (r, s) = (family.fixed[1].0, family.moduli().map(|monomial| monomial.1).sum());
        let mut members = self.scaled(&table::y_series(r, s, Shape::TwoTangents), terms)?;
        members.extend(self.scaled(&table::y_series(s, r, Shape::TwoTangents), &terms.swapped())?);
        Ok(members)
    }

    fn conjugate_tangents(&self, form: &RealForm) -> Result<Vec<RealMember>> {
        let pair = ConjugatePair::of(form);
        if self.sign(&pair.d)? > 0 {
            let sign = if self.sign(&pair.norm)? > 0 { self.sign(&pair.trace)? } else { 1 };
            return self.two_tangents(&form.family, &pair.on_axes(sign));
        }
        let family = Family {
            name: Name::new(Letter::TildeY, &[pair.r]),
            fixed: [Space(4, 0, 0), Space(0, 4, 0)],
            signed: [true, false],
            moduli: [Some(Space(pair.r, 0, 0)), None],
            ..form.family
        };
        // A rotation by pi / r turns a into -a.
        let sign = self.sign(&pair.k)?;
        let radicand = pair.norm.power(2)? * pair.k.times(sign).power(-(pair.r as i64))?;
        let size = self.embedding.radical(4, &radicand, self.limits)?;
        Ok([size.negated(), size].map(|a| RealMember { family, signs: [sign; 2], modulus: Some(a) }).into())
    }

    /// `X[9]`: the forms whose invariants agree up to a positive scaling, and that have as many real lines and the same sign.
    fn quartic(&self, form: &RealForm) -> Result<Vec<RealMember>> {
        let (i, j) = model::quartic_invariants(form);
        let (product, sign_of_j) = (self.sign(&((&i * &i * &i).times(4) - &j * &j))?, self.sign(&j)?);
        // I^3 : J^2 is monotonic in a^2 between these values.
        let turning_points = [4, 36].map(Rat::integer);
        let definite = if product > 0 { self.definite_sign(form)? } else { 0 };
        let mut members = Vec::new();
        for a in self.embedding.even_roots(
            &model::quartic_modulus_polynomial(&i, &j, product),
            &turning_points,
            self.limits,
        )? {
            if -a.sign() * a.square_minus(&Rat::integer(36 * product)) != sign_of_j {
                continue;
            }
            for sign in [1, -1] {
                let is_definite = product > 0 && (a.sign() == sign || a.square_minus(&Rat::integer(4)) < 0);
                if definite == if is_definite { sign } else { 0 } {
                    members.push(RealMember {
                        family: form.family,
                        signs: [sign, sign * product],
                        modulus: Some(a.clone()),
                    });
                }
            }
        }
        Ok(members)
    }

    /// For a quartic form with positive discriminant: its sign if it has no real line, else 0.
    fn definite_sign(&self, form: &RealForm) -> Result<i32> {
        let quartic = form.terms.along(form.family.pencil());
        if quartic.degree() < 4 {
            return Ok(0);
        }
        // t^4 + p t^2 + q t + r has four real roots exactly if p < 0 and 4 r < p^2.
        let monic = quartic.monic();
        let depressed = monic.translated(&-monic.coefficient(3).over(4));
        let (p, r) = (depressed.coefficient(2), depressed.coefficient(0));
        if self.sign(&p)? < 0 && self.sign(&(r.times(4) - &p * &p))? < 0 { Ok(0) } else { self.sign(quartic.leading()) }
    }

    /// `J[10]`: `t^3 + a t^2 + s t` has the depressed coefficients `s - a^2/3` and `a (2 a^2 - 9 s) / 27`.
    fn pencil(&self, form: &RealForm) -> Result<Vec<RealMember>> {
        let cubic = Pencil::of(&form.family, &form.terms).depressed().cubic;
        let (p, q) = (
            cubic.coefficient(1) / cubic.leading(),
            cubic.coefficient(0) / self.embedding.abs(cubic.leading(), self.limits)?,
        );
        let wanted = (self.sign(&p)?, self.sign(&q)?);
        let family = Family { fixed: [Space(3, 0, 0), Space(1, 4, 0)], signed: [false, true], ..form.family };
        // One equation for each real root, and s = -1 only for the middle one of three.
        let has_three_roots = self.sign(&((&p * &p * &p).times(4) + (&q * &q).times(27)))? < 0;
        // p^3 : q^2 is monotonic in a^2 between these values.
        let turning_points = [Rat::integer(4), Rat::integer(9).over(2)];
        let mut members = Vec::new();
        for s in [1, -1].into_iter().filter(|&s| s > 0 || has_three_roots) {
            let (even, odd) = (Univariate::from_integers([3 * s, -1]), Univariate::from_integers([-9 * s, 2]));
            let polynomial = model::invariant_ratio_polynomial(&p.times(3), &q.times(27), &even, &odd);
            for a in self.embedding.even_roots(&polynomial, &turning_points, self.limits)? {
                let signs =
                    (-a.square_minus(&Rat::integer(3 * s)), a.sign() * a.square_minus(&Rat::integer(9 * s).over(2)));
                if signs == wanted {
                    members.push(RealMember { family, signs: [1, s], modulus: Some(a) });
                }
            }
        }
        Ok(members)
    }
}
