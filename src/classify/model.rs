//! What the real and the complex read-off share: the invariants of a rational form, and its Arnold terms.

use crate::arith::{Fraction, Ring, Univariate};
use crate::reduce::RationalForm;
use crate::reduce::family::{Family, Name, Shape};
use crate::series::{Plane, Series};

/// Over the complex numbers `Y[r,s]` is `x^r + a x^2 y^2 + y^s` with `r <= s`.
pub fn complex_family(family: &Family) -> Family {
    match family.name {
        Name("Y", r, Some(s)) => {
            let (r, s) = (r.min(s), r.max(s));
            Family {
                name: Name("Y", r, Some(s)),
                fixed: [Plane(r, 0), Plane(0, s)],
                moduli: [Some(Plane(2, 2)), None],
                ..*family
            }
        }
        _ => *family,
    }
}

/// The terms of the complex normal form that carry no modulus.
pub fn fixed_terms(family: &Family) -> Vec<(Plane, i32)> {
    let [first, second] = family.fixed;
    match family.shape {
        Shape::Power => vec![(first.swapped(), 1), (second.swapped(), 1)],
        Shape::SquaredCusp => vec![(first, 1), (second, 2), (Plane(0, 6), 1)],
        _ => vec![(first, 1), (second, 1)],
    }
}

/// The coefficients that a scaling takes to those of the complex normal form, with the 2 of a square divided out.
pub fn scalable_terms<R: Ring>(form: &RationalForm<R>) -> Series<Plane, R> {
    let family = &form.family;
    match family.shape {
        Shape::ConjugateTangents => ConjugatePair::of(form).on_axes(1),
        Shape::TwoTangents if complex_family(family).name != family.name => form.terms.swapped(),
        Shape::SquaredCusp => {
            form.terms.clone().minus(&Series::term(family.fixed[1], &form.coefficient(family.fixed[1]).over(2)))
        }
        _ => form.terms.clone(),
    }
}

/// `a`, if the quartic form is `x^4 + a x^2 y^2 + y^4` as it stands.
pub fn typed_quartic_modulus<R: Ring>(form: &RationalForm<R>) -> Option<Fraction<R>> {
    let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(|i| form.coefficient(Plane(i, 4 - i)));
    (a.is_one() && b.is_zero() && d.is_zero() && e.is_one()).then_some(c)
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
        let (k, r) = (form.coefficient(Plane(4, 0)), form.family.fixed[1].0);
        let d = (form.coefficient(Plane(2, 2)) / &k).over(-2);
        let (u, v) = (form.coefficient(Plane(r, 0)), form.coefficient(Plane(r - 1, 1)));
        Self { norm: &u * &u - &v * &v / &d, trace: u, k, d, r }
    }

    /// An equivalent form over the same field with tangents on the axes, and this `sign` on `x^r`.
    pub fn on_axes(&self, sign: i32) -> Series<Plane, R> {
        // Doubling z and w takes the 4^r out of the norm.
        let ends = [(Plane(self.r, 0), Fraction::integer(sign)), (Plane(0, self.r), self.norm.times(sign))];
        Series::from_fractions(ends.into_iter().chain([(Plane(2, 2), self.k.times(16))]))
    }
}

/// The classical invariants `I` and `J` of the quartic form. For `±x^4 + a x^2 y^2 ± y^4`, with `s`
/// the product of the signs, they are `12 s + a^2` and `2 a (36 s - a^2)`.
pub fn quartic_invariants<R: Ring>(form: &RationalForm<R>) -> (Fraction<R>, Fraction<R>) {
    let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(|i| form.coefficient(Plane(i, 4 - i)));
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

/// The principal part and the term above it, for `J[10]`, `J[3,0]` and `Z[1,0]`, at `y = 1`.
pub struct Pencil<R> {
    pub cubic: Univariate<R>,
    /// Counts modulo the cubic and its derivative.
    pub upper: Univariate<R>,
}

impl<R: Ring> Pencil<R> {
    pub fn of(form: &RationalForm<R>) -> Self {
        let cubic = form.terms.along(form.family.pencil());
        let upper = form.terms.along(form.family.pencil().take(2).map(|monomial| Plane(monomial.0, monomial.1 + 1)));
        Self { cubic, upper }
    }

    pub fn map(&self, image: impl Fn(&Fraction<R>) -> Fraction<R>) -> Self {
        Self { cubic: self.cubic.map(&image), upper: self.upper.map(&image) }
    }

    /// Of one of Arnold's monomials.
    pub fn coefficient(&self, family: &Family, monomial: Plane) -> Fraction<R> {
        let part = if family.moduli[1] == Some(monomial) { &self.upper } else { &self.cubic };
        part.coefficient(monomial.0 as usize)
    }

    /// After `x -> x + shift y^k`, with the upper term reduced to one monomial: Arnold's wherever that is possible.
    pub fn sheared(&self, shift: &Fraction<R>) -> Self {
        let (cubic, upper) = (self.cubic.translated(shift), self.upper.translated(shift));
        if upper.is_zero() {
            return Self { cubic, upper };
        }
        let relation = cubic.div_rem(&cubic.derivative()).1;
        let removed = usize::from(relation.coefficient(0).is_zero());
        let multiple = relation.scaled(&(upper.coefficient(removed) / relation.coefficient(removed)));
        Self { cubic, upper: upper - multiple }
    }

    /// With no `x^2` in the cubic. That leaves only scalings.
    pub fn depressed(&self) -> Self {
        self.sheared(&-(self.cubic.coefficient(2) / self.cubic.leading()).over(3))
    }
}
