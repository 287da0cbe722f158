//! The types that need one more linear change before scaling, over the field of a root of a polynomial.

use crate::algebra::{Fraction, Ring, Series, Space, Univariate};
use crate::germ::arnold::reduce::family::{Family, Shape};

type CentredTerms<R> = Series<Space, R>;

/// Each of its roots gives one way to Arnold's monomials.
pub fn centres<R: Ring>(family: &Family, terms: &CentredTerms<R>) -> Univariate<R> {
    match family.shape {
        // Arnold's cubic has no linear term, or at corank 3 no constant one.
        Shape::Pencil => terms.along(family.pencil()).derivative(),
        Shape::RootedPencil => terms.along(family.pencil()),
        _ => {
            // The line z = 0 would leave no term x y^3.
            let slopes = terms.along((0..4).map(|k| Space(3 - k, 0, k)));
            Univariate::new(slopes.coefficients().iter().skip_while(|value| value.is_zero()).cloned().collect())
        }
    }
}

/// The terms on Arnold's monomials, for one `root` of the [`centres`].
pub fn centred<R: Ring>(family: &Family, terms: &CentredTerms<R>, root: &Fraction<R>) -> CentredTerms<R> {
    if family.shape == Shape::ConeAndLine {
        return with_line_on_axis(terms, root);
    }
    let Pencil { cubic, upper } = Pencil::of(family, terms).sheared(root);
    let second = match family.shape {
        Shape::Pencil => upper.coefficient(1),
        _ => {
            // The multiples of x^2 that x and 1 are congruent to.
            let [linear, square, cube] = [1, 2, 3].map(|power| cubic.coefficient(power));
            let for_x = -(&square / &linear).over(2);
            let for_one = -(cube.times(3) + (square * &for_x).times(2)) / linear;
            upper.coefficient(1) * for_x + upper.coefficient(0) * for_one
        }
    };
    let face = family.pencil().zip(cubic.coefficients().iter().cloned());
    let third = family.third.map(|monomial| (monomial, terms.coefficient(monomial)));
    Series::from_fractions(face.chain(third).chain(family.moduli[1].map(|monomial| (monomial, second))))
}

/// For `c z^3 + p x^2 z + q x^3 + l x y^3 + u y^4 z`: makes `z = slope x` the line `x = 0`, and centres the other two.
fn with_line_on_axis<R: Ring>(terms: &CentredTerms<R>, slope: &Fraction<R>) -> CentredTerms<R> {
    let [c, p, l, u] = [Space(0, 0, 3), Space(2, 0, 1), Space(1, 3, 0), Space(0, 4, 1)].map(|m| terms.coefficient(m));
    let mixed = (&c * slope).times(3);
    let square = &mixed * slope + p;
    // The old x is the new z less this multiple of the new x; times y^4 it lies in the Jacobian ideal.
    let tilt = (&mixed / &square).over(2);
    Series::from_fractions([
        (Space(3, 0, 0), c - (mixed * &tilt).over(2)),
        (Space(1, 0, 2), square),
        (Space(1, 3, 0), -(&l * &tilt)),
        (Space(0, 3, 1), l),
        (Space(0, 4, 1), u / tilt),
    ])
}

/// The principal part and the term above it, for `J[10]`, `J[3,0]`, `Z[1,0]` and `Q[2,0]`, at `y = 1`.
pub struct Pencil<R> {
    pub cubic: Univariate<R>,
    /// Counts modulo the cubic and its derivative.
    pub upper: Univariate<R>,
}

impl<R: Ring> Pencil<R> {
    pub fn of(family: &Family, terms: &CentredTerms<R>) -> Self {
        let above = family.pencil().take(2).map(|Space(i, j, _)| Space(i, j + 1, 0));
        Self { cubic: terms.along(family.pencil()), upper: terms.along(above) }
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
        self.sheared(&self.cubic.mean_root())
    }
}
