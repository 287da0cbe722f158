//! What the real and the complex read-off share: invariants of the rational form, and scaling.

use crate::arith::{Fraction, Rat, Ring, Univariate};
use crate::error::Result;
use crate::reduce::RationalForm;
use crate::reduce::family::{Family, Name};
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

/// The form `k (x^2 - d y^2)^2 + u x^r + v x^(r-1) y`, which is `k z^2 w^2 + c z^r + c' w^r` for `z, w = x ± sqrt(d) y`.
pub struct ConjugatePair {
    pub k: Rat,
    pub d: Rat,
    /// The sign of `c + c'`.
    pub trace_sign: i32,
    /// `4^r c c'`.
    pub norm: Rat,
    pub r: u64,
}

impl ConjugatePair {
    pub fn of(form: &RationalForm) -> Self {
        let (k, r) = (form.coefficient(Plane(4, 0)), form.family.fixed[1].0);
        let d = (form.coefficient(Plane(2, 2)) / &k).over(-2);
        let (u, v) = (form.coefficient(Plane(r, 0)), form.coefficient(Plane(r - 1, 1)));
        Self { trace_sign: u.sign(), norm: &u * &u - &v * &v / &d, k, d, r }
    }

    /// An equivalent form over Q with tangents on the axes; equivalent over the reals if `d > 0`.
    pub fn on_axes(&self) -> Series<Plane> {
        let sign = if self.norm.sign() > 0 && self.d.sign() > 0 { self.trace_sign } else { 1 };
        // Doubling z and w takes the 4^r out of the norm.
        let ends = [(Plane(self.r, 0), Rat::integer(sign)), (Plane(0, self.r), self.norm.times(sign))];
        Series::from_fractions(ends.into_iter().chain([(Plane(2, 2), self.k.times(16))]))
    }
}

/// The classical invariants `I` and `J` of the quartic form. For `±x^4 + a x^2 y^2 ± y^4`, with `s`
/// the product of the signs, they are `12 s + a^2` and `2 a (36 s - a^2)`.
pub fn quartic_invariants(form: &RationalForm) -> (Rat, Rat) {
    let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(|i| form.coefficient(Plane(i, 4 - i)));
    let (ae, bd, cc) = (&a * &e, &b * &d, &c * &c);
    let i = ae.times(12) - bd.times(3) + &cc;
    let j = (ae.times(72) + bd.times(9) - cc.times(2)) * c - (a * &d * d + e * &b * b).times(27);
    (i, j)
}

/// Vanishes at each `a` for which `(12 s + a^2)^3 : (2 a (36 s - a^2))^2` is `I^3 : J^2`.
pub fn quartic_modulus_polynomial(i: &Rat, j: &Rat, s: i32) -> Univariate {
    invariant_ratio_polynomial(i, j, &Univariate::from_integers([12 * s, 1]), &Univariate::from_integers([72 * s, -2]))
}

/// `q^2 P(a^2)^3 - p^3 a^2 Q(a^2)^2`, which vanishes where `P(a^2)` and `a Q(a^2)` are `p` and `q` up to scaling.
pub fn invariant_ratio_polynomial(p: &Rat, q: &Rat, even: &Univariate, odd: &Univariate) -> Univariate {
    let square = Univariate::from_integers([0, 1]);
    ((even * even * even).scaled(&(q * q)) - (square * odd * odd).scaled(&(p * p * p))).primitive().inflated(2)
}

/// The principal part and the term above it, for `J[10]`, `J[3,0]` and `Z[1,0]`, at `y = 1`.
pub struct Pencil<R> {
    pub cubic: Univariate<R>,
    /// Counts modulo the cubic and its derivative.
    pub upper: Univariate<R>,
}

impl<R: Ring> Pencil<R> {
    pub fn of(form: &RationalForm) -> Self {
        let cubic = Univariate::from_rational(&form.terms.along(form.family.pencil()));
        let upper = form.terms.along(form.family.pencil().take(2).map(|monomial| Plane(monomial.0, monomial.1 + 1)));
        Self { cubic, upper: Univariate::from_rational(&upper) }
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

/// The exponents of `x` and `y` in a quotient of monomials.
pub type Vector = (i128, i128);

pub fn vector(monomial: Plane) -> Vector {
    (monomial.0.into(), monomial.1.into())
}

/// The scalings of `x` and `y` that take two fixed terms to coefficient 1.
pub struct Scaling<R> {
    fixed: [(Vector, Fraction<R>); 2],
}

impl<R: Ring> Scaling<R> {
    pub fn new(fixed: [(Plane, Fraction<R>); 2]) -> Self {
        Self { fixed: fixed.map(|(monomial, coefficient)| (vector(monomial), coefficient)) }
    }

    pub fn is_trivial(&self) -> bool {
        self.fixed.iter().all(|term| term.1.is_one())
    }

    /// `v` in terms of the fixed monomials: two numerators and their positive denominator.
    fn coordinates(&self, v: Vector) -> ([i128; 2], i128) {
        let cross = |a: Vector, b: Vector| a.0 * b.1 - a.1 * b.0;
        let (a, b) = (self.fixed[0].0, self.fixed[1].0);
        let sign = cross(a, b).signum();
        ([sign * cross(v, b), sign * cross(a, v)], sign * cross(a, b))
    }

    /// The least `n` for which all the scalings multiply the `n`-th power of the monomial `v` by one number.
    pub fn order(&self, v: Vector) -> u64 {
        let (numerators, denominator) = self.coordinates(v);
        (denominator / numerators.into_iter().fold(denominator, num_integer::gcd)) as u64
    }

    /// `(n, c)`: one of the scalings multiplies the monomial `v` by an `n`-th root of `c`.
    /// Fixed terms that have coefficient 1 do not add to `n`.
    pub fn factor(&self, v: Vector) -> Result<(u64, Fraction<R>)> {
        let (numerators, denominator) = self.coordinates(v);
        let active = || numerators.iter().zip(&self.fixed).filter(|(_, term)| !term.1.is_one());
        let common = active().fold(denominator, |common, (numerator, _)| num_integer::gcd(common, *numerator));
        let mut factor = Fraction::one();
        for (numerator, (_, coefficient)) in active() {
            factor = factor * coefficient.power((-numerator / common).clamp(-(1 << 62), 1 << 62) as i64)?;
        }
        Ok(((denominator / common) as u64, factor))
    }
}
