//! A set of conjugate branches or places, as the caller sees it.

use super::iteration::{Expansion, InParameter};
use crate::algebra::{Coefficient, Field, Monomial, Polynomial, Variables, over_field};
use crate::{Result, check_degree};

/// Series `x(s)` and `y(s)` for a set of conjugate branches: each root of the minimal polynomial gives one of them.
///
/// Over a number field, those roots count that send the [`generator`](Self::generator) to the curve's own.
///
/// ```
/// let series = germkit::curve_puiseux(&"y^2 - 2*x^2 - x^3".parse()?, 3, &germkit::Limits::new())?;
/// let pair = &series.parametrizations()[0];
/// assert_eq!((pair.count(), pair.y().to_string()), (2, "a*s+1/4*a*s^2".into()));
/// assert_eq!(pair.minimal_polynomial().unwrap().to_string(), "a^2-2");
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parametrization {
    coordinates: [Polynomial; 2],
    poles: [u64; 2],
    ramification: u64,
    order: u64,
    count: u64,
    generator: Option<Polynomial>,
}

impl Parametrization {
    /// For a curve over `base`.
    pub(super) fn new(expansion: Expansion, base: &Field) -> Result<Self> {
        let Expansion { field, generator, ramification, coordinates: [x, y], poles, order } = expansion;
        let in_a = |value| Polynomial::from_univariate(Variables::A, &field.in_generator(&value));
        Ok(Self {
            coordinates: [in_parameter(&x, &field)?, in_parameter(&y, &field)?],
            poles,
            ramification,
            order: order - poles[1],
            count: (field.numbers().degree() / base.numbers().degree()) as u64,
            generator: base.generator().map(|own| in_a(own.with_generator(&generator))),
        })
    }

    /// A polynomial in `s` over the field of `a`: `c*s^e` at a germ, and `x0+c*s^e` above `x0`.
    ///
    /// Where the characteristic divides `e`, it is a series of order `e`, and as far right as `y`.
    /// It is zero on the branch `x = 0`. Above infinity it is `c`, and has a [pole](Self::poles) of order `e`.
    pub fn x(&self) -> &Polynomial {
        &self.coordinates[0]
    }

    /// A polynomial in `s` over the field of `a`, to be divided by a power of `s` if it has a [pole](Self::poles).
    pub fn y(&self) -> &Polynomial {
        &self.coordinates[1]
    }

    /// The orders of the poles: [`x`](Self::x) and [`y`](Self::y) are to be divided by these powers of `s`.
    ///
    /// Both are zero at a germ.
    pub fn poles(&self) -> [u64; 2] {
        self.poles
    }

    /// The exponent `e` in [`x`](Self::x); zero on the branch `x = 0`.
    pub fn ramification(&self) -> u64 {
        self.ramification
    }

    /// After the division by its pole, `y` is right below `s^order`.
    pub fn order(&self) -> u64 {
        self.order
    }

    /// How many branches over the complex numbers the set holds: the degree of its field over that of the curve.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Of `a`, over Q or the prime field. `None` if the series is over that.
    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        self.y().field().minimal_polynomial()
    }

    /// For a curve over a number field: its generator, as a polynomial in `a`.
    pub fn generator(&self) -> Option<&Polynomial> {
        self.generator.as_ref()
    }
}

fn in_parameter(series: &InParameter, field: &Field) -> Result<Polynomial> {
    check_degree(series.degree())?;
    let variables = Variables::Named(["s".into()].into());
    Ok(over_field!(field, R => {
        let terms = series.fractions().map(|(monomial, value)| (monomial.to_general(), R::from_number(value)));
        Polynomial::from_list(field, variables, terms.collect())
    }))
}
