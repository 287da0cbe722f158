//! Kodaira's singular fibres of a curve of genus 1 over the rational functions in one parameter.
//!
//! The Jacobian of a cubic, or of a double cover of the line, follows from its classical invariants (Weil; Fisher).
//! Above characteristic 3, the orders of its two coefficients and its discriminant tell each type.

use std::fmt;

use crate::algebra::{
    Algebraic, Divided, EXACT, Exponents, Monomial, Multivariate, Number, NumberField, Polynomial, Ratio, Univariate,
    Variables, determinant,
};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

type Dense = Univariate<Algebraic>;

/// The minimal elliptic surface of the Jacobian of a curve. See [`elliptic_fibres`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EllipticSurface {
    /// The singular ones. That at infinity comes last.
    pub fibres: Vec<Fibre>,
    /// It is 12 for a rational surface, and 24 for a K3 surface.
    pub euler_number: u64,
    /// A function of the parameter.
    pub j_invariant: Ratio,
    /// `y^2 - x^3 - A x - B`, with polynomials `A` and `B` that are minimal at every finite value.
    pub weierstrass_equation: Polynomial,
    /// The rank of the lattice that the zero section and the components of the fibres span.
    pub trivial_rank: u64,
}

/// The singular fibres above some conjugate values of the parameter.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fibre {
    /// Of those values; `None` at infinity.
    pub minimal_polynomial: Option<Polynomial>,
    /// Its degree.
    pub count: usize,
    /// That of each of the fibres.
    pub kind: KodairaType,
}

/// A type of singular fibre. It prints as `I3`, `I0*` or `III*`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KodairaType {
    /// A cycle of so many curves.
    I(u64),
    /// A cuspidal curve.
    II,
    /// Two curves that touch.
    III,
    /// Three curves through one point.
    IV,
    /// With the root lattice `D[n+4]`.
    IStar(u64),
    /// With `E[6]`.
    IVStar,
    /// With `E[7]`.
    IIIStar,
    /// With `E[8]`.
    IIStar,
}

impl KodairaType {
    /// From the orders of the first coefficient and of the discriminant in a minimal equation.
    fn of([first, discriminant]: [u64; 2]) -> Option<Self> {
        Some(match (first, discriminant) {
            (_, 0) => return None,
            (0, n) => Self::I(n),
            (_, 2) => Self::II,
            (_, 3) => Self::III,
            (_, 4) => Self::IV,
            (2, n) | (_, n @ 6) => Self::IStar(n - 6),
            (_, 8) => Self::IVStar,
            (_, 9) => Self::IIIStar,
            _ => Self::IIStar,
        })
    }

    /// Its number of irreducible components.
    pub fn components(self) -> u64 {
        match self {
            Self::I(n) => n,
            Self::II => 1,
            Self::III => 2,
            Self::IV => 3,
            Self::IStar(n) => n + 5,
            Self::IVStar => 7,
            Self::IIIStar => 8,
            Self::IIStar => 9,
        }
    }

    /// That of the components that miss the zero section, such as `A[2]`. An irreducible fibre has none.
    pub fn root_lattice(self) -> Option<String> {
        let letter = match self {
            Self::I(_) | Self::II | Self::III | Self::IV => 'A',
            Self::IStar(_) => 'D',
            _ => 'E',
        };
        (self.components() > 1).then(|| format!("{letter}[{}]", self.components() - 1))
    }
}

impl fmt::Display for KodairaType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::I(n) => write!(f, "I{n}"),
            Self::IStar(n) => write!(f, "I{n}*"),
            other => f.write_str(&format!("{other:?}").replace("Star", "*")),
        }
    }
}

/// The singular fibres of the family `f = 0`, whose last variable is the parameter.
///
/// Its members are plane cubics, affine or projective, or are quadratic in one variable with a discriminant of degree
/// up to 4. The field is a number field, or finite of a characteristic above 3.
///
/// ```
/// let f = germkit::Polynomial::parse("x^3 + y^3 + 1 + t*x*y", Some(&["x", "y", "t"]), &germkit::Limits::new())?;
/// let surface = germkit::elliptic_fibres(&f, &germkit::Limits::new())?;
/// assert!(surface.fibres.iter().all(|fibre| fibre.kind.to_string() == "I3"));
/// assert_eq!((surface.euler_number, surface.trivial_rank), (12, 10));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn elliptic_fibres(f: &Polynomial, limits: &Limits) -> Result<EllipticSurface> {
    f.field().check_no_parameter("a list of fibres")?;
    let field = f.field().numbers();
    if matches!(field.characteristic(), 2 | 3) {
        return Err(Error::invalid("Kodaira's types are found in characteristic 0 or above 3"));
    }
    let [mut a, mut b] = jacobian(f, limits)?.map(|p| p.map(|value| field.reduced(value.clone())));
    let discriminant_of = |a: &Dense, b: &Dense| {
        ((a * a * a).scaled(&Number::integer(4)) + (b * b).scaled(&Number::integer(27)))
            .map(|value| field.reduced(value.clone()))
    };
    let discriminant = discriminant_of(&a, &b);
    if discriminant.is_zero() {
        return Err(Error::invalid("the general member is singular, and has no genus 1"));
    }
    let names = f.variable_names();
    let parameter = Variables::Global([names[names.len() - 1].clone()].into());
    let mut fibres = Vec::new();
    for (part, order) in field.squarefree_parts(&discriminant, limits)? {
        for factor in field.irreducible_factors(&part, limits)? {
            let orders = [&a, &b].map(|p| order_at(p, &factor));
            let excess = (orders[0] / 4).min(orders[1] / 6);
            (a, b) = (without(a, &factor, 4 * excess), without(b, &factor, 6 * excess));
            let minimal =
                Polynomial::of_numbers(f.field(), parameter.clone(), &Multivariate::of_univariate(&factor).primitive());
            let kind = KodairaType::of([orders[0] - 4 * excess, order as u64 - 12 * excess]);
            fibres.extend(kind.map(|kind| Fibre { minimal_polynomial: Some(minimal), count: factor.degree(), kind }));
        }
    }
    fibres.arrange_by_key(|fibre| (std::cmp::Reverse(fibre.kind.components()), fibre.count));
    let (discriminant, height) = (discriminant_of(&a, &b), a.degree().div_ceil(4).max(b.degree().div_ceil(6)) as u64);
    let at_infinity = |p: &Dense, weight: u64| if p.is_zero() { u64::MAX } else { weight * height - p.degree() as u64 };
    let kind = KodairaType::of([at_infinity(&a, 4), at_infinity(&discriminant, 12)]);
    fibres.extend(kind.map(|kind| Fibre { minimal_polynomial: None, count: 1, kind }));
    Ok(EllipticSurface {
        trivial_rank: 2 + fibres.iter().map(|fibre| fibre.count as u64 * (fibre.kind.components() - 1)).sum::<u64>(),
        fibres,
        euler_number: 12 * height,
        j_invariant: j_invariant(&a, &discriminant, field, limits)?.written(f.field(), &parameter),
        weierstrass_equation: weierstrass_equation(f, [&a, &b], limits)?,
    })
}

/// It is `u64::MAX` for zero.
fn order_at(p: &Dense, factor: &Dense) -> u64 {
    if p.is_zero() {
        return u64::MAX;
    }
    std::iter::successors(Some(p.div_rem(factor)), |(rest, _)| Some(rest.div_rem(factor)))
        .take_while(|division| division.1.is_zero())
        .count() as u64
}

fn without(p: Dense, factor: &Dense, times: u64) -> Dense {
    (0..times).fold(p, |rest, _| rest.div_rem(factor).0)
}

fn j_invariant(a: &Dense, discriminant: &Dense, field: &NumberField, limits: &Limits) -> Result<Divided> {
    let cube = (a * a * a).scaled(&Number::integer(6912));
    let common = if a.is_zero() { discriminant.monic() } else { cube.gcd(discriminant, limits)? };
    let [above, below] = [&cube, discriminant].map(|p| Multivariate::of_univariate(&p.div_rem(&common).0));
    let plain = below.normalized().primitive().reduced(field);
    Ok(Divided {
        above: above.scaled(&(plain.first_of_top_degree() / below.first_of_top_degree())).reduced(field),
        below: plain,
    })
}

fn weierstrass_equation(f: &Polynomial, [a, b]: [&Dense; 2], limits: &Limits) -> Result<Polynomial> {
    let mut names = f.variable_names();
    names.drain(2..names.len() - 1);
    let [x, y] = [Exponents::power(0, 3), Exponents::power(1, 2)].map(Multivariate::monomial);
    let in_parameter = |p: &Dense| Multivariate::of_univariate(p).relabelled(|m| Some(Exponents::power(2, m.degree())));
    let equation =
        y.minus(&x).minus(&in_parameter(a).times(&Multivariate::variable(0), EXACT, limits)?).minus(&in_parameter(b));
    Ok(Polynomial::of_numbers(f.field(), Variables::Named(names.into()), &equation.reduced(f.field().numbers())))
}

/// `A` and `B` in the equation `y^2 = x^3 + A x + B` of the Jacobian.
fn jacobian(f: &Polynomial, limits: &Limits) -> Result<[Dense; 2]> {
    let (mut curve, count) = (f.to_numbers()?, f.variable_count().saturating_sub(1));
    let degrees = Vec::from_iter(curve.monomials().map(|monomial| monomial.split_at(count).0.degree()));
    if count == 3 && degrees.iter().all(|&degree| degree == degrees[0]) && curve.monomials().any(|m| m.exponent(2) == 0)
    {
        curve = curve.reordered(&[0, 1, 3]);
    } else if count != 2 {
        return Err(Error::invalid(
            "the fibres belong to a curve in the plane, which has 2 variables or is a form in 3 that the last does not divide",
        ));
    }
    for own in [curve.clone(), curve.reordered(&[1, 0, 2])].iter().filter(|own| own.degree_in(1) == 2) {
        let [c, b, a] = [0, 1, 2].map(|power| own.coefficient_of(1, power));
        let quartic = b
            .times(&b, EXACT, limits)?
            .scaled(&Number::one().over(4))
            .minus(&a.times(&c, EXACT, limits)?)
            .reduced(f.field().numbers());
        if quartic.degree_in(0) <= 4 {
            return Ok(of_quartic(
                [0, 1, 2, 3, 4].map(|power| quartic.coefficient_of(0, power).reordered(&[2]).to_univariate()),
            ));
        }
    }
    if degrees.iter().max() == Some(&3) {
        return of_cubic(&curve.relabelled(|monomial| Some(monomial.homogenized(2, 3))), f.field().numbers(), limits);
    }
    Err(Error::invalid(
        "the fibres are found for a Weierstrass equation, for a square that equals a quartic, and for a plane cubic",
    ))
}

/// For `y^2` equal to the polynomial with these coefficients.
fn of_quartic([e, d, c, b, a]: [Dense; 5]) -> [Dense; 2] {
    let times = |factor: i64, p: Dense| p.scaled(&Number::integer(factor));
    let i = times(12, &a * &e) - times(3, &b * &d) + &c * &c;
    let j = (times(72, &a * &e) + times(9, &b * &d) - times(2, &c * &c)) * c - times(27, a * &d * d + e * &b * b);
    [i.scaled(&Number::one().over(-3)), j.scaled(&Number::one().over(-27))]
}

/// With `H` for minus half the Hessian, `H(F + s H(F))` is `H(F) + 3 c4 F s + (6 c6 F - 3 c4 H(F)) s^2 + …`.
fn of_cubic(form: &Multivariate, field: &NumberField, limits: &Limits) -> Result<[Dense; 2]> {
    let hessian = |g: &Multivariate| {
        let matrix = Vec::from_iter((0..3).map(|i| Vec::from_iter((0..3).map(|j| g.derivative(i).derivative(j)))));
        Ok::<_, Error>(determinant(&matrix, limits)?.scaled(&Number::one().over(-2)).reduced(field))
    };
    let own = hessian(form)?;
    let pencil = hessian(&own.times(&Multivariate::variable(4), EXACT, limits)?.plus(form))?;
    let over_form = |g: Multivariate| {
        g.exact_quotient(form, limits)?.ok_or_else(|| Error::internal("a covariant is no multiple of its cubic"))
    };
    let first = over_form(pencil.coefficient_of(4, 1))?;
    let second = over_form(first.times(&own, EXACT, limits)?.plus(&pencil.coefficient_of(4, 2)))?;
    // These are `3 c4` and `6 c6`, and the coefficients are `-c4/48` and `-c6/864`.
    Ok([(first, -144), (second, -5184)]
        .map(|(g, divisor)| g.reordered(&[3]).to_univariate().scaled(&Number::one().over(divisor))))
}
