//! `U[12]` and `U[16]`: takes three concurrent lines to Arnold's without naming them, by the Hessian of the cubic form.
//!
//! Modulo the derivatives of the cubic, every quadric is a multiple of that Hessian, which is a covariant.

use super::family::Family;
use super::flow::Flows;
use crate::algebra::{Compact, Fraction, Monomial, Ring, Series, Space};
use crate::{Limits, Result};

pub struct BinaryCubic<'a, R> {
    family: &'a Family,
    /// The variable that is not in the cubic.
    vertex: usize,
    /// The coefficients of `u^2`, `u v` and `v^2` in the Hessian, for the two others.
    hessian: [Fraction<R>; 3],
}

impl<'a, R: Ring> BinaryCubic<'a, R> {
    pub fn of(family: &'a Family, f: &Series<Space, R>) -> Self {
        let vertex = if family.weights.0[2] < family.weights.0[1] { 2 } else { 1 };
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| f.coefficient(Space(3 - k, k, 0).exchanged(2, vertex)));
        let hessian = [(&a * &c).times(3) - &b * &b, (a * &d).times(9) - &b * &c, (b * d).times(3) - &c * &c];
        Self { family, vertex, hessian: hessian.map(|value| value.times(4)) }
    }

    /// `u^(2-k) v^k` times the power of the vertex that one `modulus` has.
    fn monomial(&self, k: usize, modulus: Space) -> Space {
        Space(2 - k as u64, k as u64, modulus.exponent(self.vertex)).exchanged(2, self.vertex)
    }

    /// The form that vanishes on the derivatives of the cubic, at `u^(2-k) v^k`.
    fn pairing(&self, k: usize) -> Fraction<R> {
        self.hessian[2 - k].times(if k == 1 { -1 } else { 2 })
    }

    /// That of the Hessian. It is negative if all three lines are real.
    pub fn discriminant(&self) -> Fraction<R> {
        let [a, b, c] = &self.hessian;
        b * b - (a * c).times(4)
    }

    /// The moduli stay on the first quadric monomial that is not zero modulo the derivatives.
    fn carrier(&self) -> usize {
        (0..3).find(|&k| !self.pairing(k).is_zero()).expect("the cubic has no repeated factor")
    }

    pub fn support(&self) -> Vec<Space> {
        self.family.moduli().map(|modulus| self.monomial(self.carrier(), modulus)).collect()
    }

    /// For each modulus of a rational form, the multiple of the Hessian that is congruent to its quadric.
    fn multiples(&self, f: &Series<Space, R>) -> Vec<Fraction<R>> {
        let factor = -(self.pairing(self.carrier()) / self.discriminant());
        self.support().into_iter().map(|monomial| f.coefficient(monomial) * &factor).collect()
    }

    /// The rational form of `principal` plus such `multiples` of the Hessian.
    fn reduced(
        &self,
        principal: &Series<Space, R>,
        multiples: &[Fraction<R>],
        limits: &Limits,
    ) -> Result<Series<Space, R>> {
        let mut f = principal.clone();
        for (modulus, multiple) in self.family.moduli().zip(multiples) {
            let quadric = (0..3).map(|k| (self.monomial(k, modulus), self.hessian[k].clone()));
            f = f.plus_multiple(multiple, &Series::from_fractions(quadric));
        }
        let (weights, support) = (self.family.weights, self.support());
        Flows::new(&f, &[weights], &support, self.family.up_to_moduli(), limits).run(f, &mut [])
    }
}

/// A germ on Arnold's monomials that is equivalent to the rational form `f` over the complex numbers.
///
/// Over the reals it is too, except that `x^3 + y^3` has only one real line. `with_line` takes `x^3 + x y^2` for that.
pub fn model<R: Ring>(
    family: &Family,
    f: &Series<Space, R>,
    with_line: bool,
    limits: &Limits,
) -> Result<Series<Space, R>> {
    let cubic = BinaryCubic::of(family, f);
    let principal = f.within(family.weights.up_to(family.degree()));
    let mut multiples = cubic.multiples(f);
    if let [first, second] = &mut multiples[..] {
        // To move the first modulus from one quadric to another changes the second.
        let alone = cubic.reduced(&principal, std::slice::from_ref(first), limits)?;
        *second = &*second - &cubic.multiples(&alone)[1];
    }
    // A linear change of determinant d multiplies the Hessian by d^2, and its discriminant by d^6.
    let discriminant = cubic.discriminant();
    let (arnold, square) = match cubic.vertex {
        2 if !with_line => (
            [(Space(3, 0, 0), Fraction::one()), (Space(0, 3, 0), discriminant.inverse().times(6))],
            discriminant.inverse().times(36),
        ),
        _ => (
            [(Space(3, 0, 0), discriminant.over(192)), (Space(1, 2, 0).exchanged(2, cubic.vertex), Fraction::one())],
            Fraction::one(),
        ),
    };
    let principal = principal.filtered(|monomial| monomial.degree() > 3).plus(&Series::from_fractions(arnold));
    let multiples: Vec<_> = multiples.into_iter().map(|multiple| multiple / &square).collect();
    BinaryCubic::of(family, &principal).reduced(&principal, &multiples, limits)
}
