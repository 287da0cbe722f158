//! What the real and the complex read-off share: the invariants of a rational form, and its Arnold terms.

use crate::algebra::{Compact, Fraction, Ring, Series, Space, Univariate};
use crate::germ::arnold::reduce::RationalForm;
use crate::germ::arnold::reduce::family::{Family, Shape};
use crate::germ::name::{Letter, Name};
use crate::{Limits, Result};

/// Over the complex numbers `Y[r,s]` is `x^r + a x^2 y^2 + y^s` with `r <= s`.
pub fn complex_family(family: &Family) -> Family {
    match family.name {
        Name { letter: Letter::Y, indices: [Some(r), Some(s), _], .. } => {
            let (r, s) = (r.min(s), r.max(s));
            Family {
                name: Name::new(Letter::Y, &[r, s]),
                fixed: [Space(r, 0, 0), Space(0, s, 0)],
                moduli: [Some(Space(2, 2, 0)), None],
                ..*family
            }
        }
        _ => *family,
    }
}

/// The terms of the complex normal form that carry no modulus.
pub fn fixed_terms(family: &Family) -> Vec<(Space, i32)> {
    let [first, second] = family.fixed;
    match family.shape {
        Shape::Power => vec![(first.exchanged(0, 1), 1), (second.exchanged(0, 1), 1)],
        Shape::SquaredCusp => vec![(first, 1), (second, 2), (Space(0, 6, 0), 1)],
        _ => family.all_fixed().map(|monomial| (monomial, 1)).collect(),
    }
}

/// The coefficients that a scaling takes to those of the complex normal form, with the 2 of a square divided out.
pub fn scalable_terms<R: Ring>(form: &RationalForm<R>) -> Series<Space, R> {
    let family = &form.family;
    match family.shape {
        Shape::ConjugateTangents => ConjugatePair::of(form).on_axes(1),
        Shape::TwoTangents if complex_family(family).name != family.name => form.terms.swapped(),
        Shape::SquaredCusp => {
            form.terms.clone().minus(&Series::term(family.fixed[1], &form.coefficient(family.fixed[1]).over(2)))
        }
        _ if has_arnolds_monomials(form) => form.terms.clone(),
        _ => form.model.as_ref().unwrap_or(&form.terms).clone(),
    }
}

/// A germ that is typed so keeps its moduli.
fn has_arnolds_monomials<R: Ring>(form: &RationalForm<R>) -> bool {
    form.terms
        .monomials()
        .all(|monomial| form.family.all_fixed().chain(form.family.moduli()).any(|own| own == *monomial))
}

/// For a quartic form in two variables or a cubic one in three: its roots are the moduli of the class.
/// If the form is Arnold's as it stands, its own modulus is the only root.
pub fn modulus_polynomial<R: Ring>(form: &RationalForm<R>, limits: &Limits) -> Result<Univariate<R>> {
    if has_arnolds_monomials(form) && form.family.all_fixed().all(|monomial| form.coefficient(monomial).is_one()) {
        return Ok(Univariate::binomial(1, &form.coefficient(form.family.moduli[0].unwrap_or_default())));
    }
    let (p, q) = form_invariants(form, limits)?;
    if form.family.shape == Shape::Quartic {
        return Ok(quartic_modulus_polynomial(&p, &q, 1));
    }
    // Aronhold's invariants of Hesse's form, in a^3; the first is cubed.
    let (s, t) = (Univariate::from_integers([-216 * 12, 12]), Univariate::from_integers([5832 * 16, -540 * 16, -16]));
    let cube = &s * &s * s * Univariate::from_integers([0, 1]);
    Ok((cube.scaled(&(&q * &q)) - (&t * &t).scaled(&(&p * &p * p.clone()))).inflated(3))
}

/// Two invariants `p` and `q` of such a form. Its class is the ratio `p^3 : q^2`.
pub fn form_invariants<R: Ring>(form: &RationalForm<R>, limits: &Limits) -> Result<(Fraction<R>, Fraction<R>)> {
    if form.family.shape == Shape::Quartic { Ok(quartic_invariants(form)) } else { form.cubic_invariants(limits) }
}

/// The form `k (x^2 - d y^2)^2 + u x^r + v x^(r-1) y`, which is `k z^2 w^2 + c z^r + c' w^r` for `z, w = x ± sqrt(d) y`.
pub struct ConjugatePair<R> {
    pub k: Fraction<R>,
    pub d: Fraction<R>,
    /// A positive multiple of `c + c'`.
    pub trace: Fraction<R>,
    /// `4^r c c'`.
    pub norm: Fraction<R>,
    pub r: u64,
}

impl<R: Ring> ConjugatePair<R> {
    pub fn of(form: &RationalForm<R>) -> Self {
        let (k, r) = (form.coefficient(Space(4, 0, 0)), form.family.fixed[1].0);
        let d = (form.coefficient(Space(2, 2, 0)) / &k).over(-2);
        let (u, v) = (form.coefficient(Space(r, 0, 0)), form.coefficient(Space(r - 1, 1, 0)));
        Self { norm: &u * &u - &v * &v / &d, trace: u, k, d, r }
    }

    /// An equivalent form over the same field with tangents on the axes, and this `sign` on `x^r`.
    pub fn on_axes(&self, sign: i32) -> Series<Space, R> {
        // Doubling z and w takes the 4^r out of the norm.
        let ends = [(Space(self.r, 0, 0), Fraction::integer(sign)), (Space(0, self.r, 0), self.norm.times(sign))];
        Series::from_fractions(ends.into_iter().chain([(Space(2, 2, 0), self.k.times(16))]))
    }
}

/// The classical invariants `I` and `J` of the quartic form. For `±x^4 + a x^2 y^2 ± y^4`, with `s`
/// the product of the signs, they are `12 s + a^2` and `2 a (36 s - a^2)`.
pub fn quartic_invariants<R: Ring>(form: &RationalForm<R>) -> (Fraction<R>, Fraction<R>) {
    let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(|i| form.coefficient(Space(i, 4 - i, 0)));
    let (ae, bd, cc) = (&a * &e, &b * &d, &c * &c);
    let i = ae.times(12) - bd.times(3) + &cc;
    let j = (ae.times(72) + bd.times(9) - cc.times(2)) * c - (a * &d * d + e * &b * b).times(27);
    (i, j)
}

/// Vanishes at each `a` for which `(12 s + a^2)^3 : (2 a (36 s - a^2))^2` is `I^3 : J^2`.
pub fn quartic_modulus_polynomial<R: Ring>(i: &Fraction<R>, j: &Fraction<R>, s: i32) -> Univariate<R> {
    invariant_ratio_polynomial(i, j, &Univariate::from_integers([12 * s, 1]), &Univariate::from_integers([72 * s, -2]))
}

/// `q^2 P(a^2)^3 - p^3 a^2 Q(a^2)^2`, which vanishes where `P(a^2)` and `a Q(a^2)` are `p` and `q` up to scaling.
pub fn invariant_ratio_polynomial<R: Ring>(
    p: &Fraction<R>,
    q: &Fraction<R>,
    even: &Univariate<R>,
    odd: &Univariate<R>,
) -> Univariate<R> {
    let square = Univariate::from_integers([0, 1]);
    ((even * even * even).scaled(&(q * q)) - (square * odd * odd).scaled(&(p * p * p))).inflated(2)
}
