//! A normal form equation with exact moduli.

use std::fmt;

use num_rational::BigRational;

use super::radical::Presentation;
use crate::algebra::{
    Algebraic, Compact, Exponents, FIRST_PRECISION, Field, FieldKind, Polynomial, Rat, RealRoot, Series, Space,
    Univariate, Variables, decimal,
};
use crate::germ::arnold::reduce::family::Family;
use crate::{Limits, Result};

/// One of Arnold's normal forms, with values for its moduli.
///
/// The moduli are polynomials in a number `a`: a root of [`minimal_polynomial`](Self::minimal_polynomial),
/// over the reals the one in [`interval`](Self::interval).
///
/// For a germ with a parameter they are rational functions of it. If Arnold's form would need a radical of one,
/// the equation is a short form whose other coefficients are not 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    type_name: String,
    polynomial: Polynomial,
    moduli: Vec<Modulus>,
    minimal_polynomial: Option<Polynomial>,
    real_modulus: Option<RealRoot>,
    /// The generator of the germ's field in `a`, and that field.
    generator: Option<(Polynomial, Field)>,
}

/// The coefficient of one monomial of an [`Equation`] that varies with the germ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Modulus {
    monomial: Space,
    value: Polynomial,
}

impl Modulus {
    /// The exponents of `x` and `y`. At corank 3 there is also [that of `z`](Self::exponent).
    pub fn exponents(&self) -> (u32, u32) {
        (self.monomial.0 as u32, self.monomial.1 as u32)
    }

    /// The exponent of `x`, `y` or `z`, which have the indices 0, 1 and 2.
    pub fn exponent(&self, variable: usize) -> u32 {
        self.monomial.powers().get(variable).map_or(0, |&power| power as u32)
    }

    /// A polynomial in `a`; a constant where the modulus is rational.
    pub fn value(&self) -> &Polynomial {
        &self.value
    }
}

fn variables(has_z: bool) -> Variables {
    Variables::OverField(has_z.then(|| ["x", "y", "z", "a"].map(String::from).into()))
}

impl Equation {
    fn new(
        type_name: String,
        fixed: &[(Space, i32)],
        moduli: &[(Space, Univariate)],
        minimal: Option<&Univariate>,
    ) -> Result<Self> {
        let fixed: Vec<_> =
            fixed.iter().map(|&(monomial, value)| (monomial, Univariate::from_integers([value]))).collect();
        let terms = fixed.iter().chain(moduli).map(|(monomial, value)| (*monomial, value));
        let in_generator = |value: &Univariate| Polynomial::from_univariate(Variables::A, value);
        Ok(Self {
            type_name,
            polynomial: Polynomial::over_field(variables(fixed.iter().any(|term| term.0.2 > 0)), terms)?,
            moduli: moduli
                .iter()
                .map(|(monomial, value)| Modulus { monomial: *monomial, value: in_generator(value) })
                .collect(),
            minimal_polynomial: minimal.map(in_generator),
            real_modulus: None,
            generator: None,
        })
    }

    pub(super) fn complex(
        name: String,
        fixed: &[(Space, i32)],
        moduli: impl Iterator<Item = Space>,
        found: Presentation,
        base: &Field,
    ) -> Result<Self> {
        let moduli: Vec<_> = moduli.zip(found.values).collect();
        let equation = Self::new(name, fixed, &moduli, found.minimal.as_ref())?;
        let generator = found.generator.map(|value| (Polynomial::from_univariate(Variables::A, &value), base.clone()));
        Ok(Self { generator, ..equation })
    }

    pub(super) fn parametric(family: &Family, terms: &Series<Space, Algebraic>, field: &Field) -> Result<Self> {
        let zero = Polynomial::from_list::<Algebraic>(field, variables(family.third.is_some()), Vec::new());
        let modulus = |monomial: Space| {
            let constant = Series::term(Exponents::default(), &terms.coefficient(monomial));
            Modulus { monomial, value: Polynomial::from_list(field, Variables::A, constant.fractions().collect()) }
        };
        let equation = Self::new(family.name.to_string(), &[], &[], None)?;
        Ok(Self { polynomial: zero.with_plane(terms)?, moduli: family.moduli().map(modulus).collect(), ..equation })
    }

    pub(super) fn real(type_name: String, fixed: &[(Space, i32)], modulus: Option<(Space, RealRoot)>) -> Result<Self> {
        let Some((monomial, root)) = modulus else { return Self::new(type_name, fixed, &[], None) };
        let (value, minimal) = match &root {
            RealRoot::Rational(value) => (Univariate::constant(value.clone()), None),
            RealRoot::Irrational { minimal, .. } => (Univariate::from_integers([0, 1]), Some(minimal)),
        };
        let equation = Self::new(type_name, fixed, &[(monomial, value)], minimal)?;
        Ok(Self { real_modulus: Some(root), ..equation })
    }

    /// With `moduli` that are polynomials in a real `root`.
    pub(super) fn real_in(
        type_name: String,
        fixed: &[(Space, i32)],
        moduli: &[(Space, Univariate)],
        root: RealRoot,
    ) -> Result<Self> {
        let minimal = matches!(root, RealRoot::Irrational { .. }).then(|| root.minimal_polynomial());
        Ok(Self { real_modulus: Some(root), ..Self::new(type_name, fixed, moduli, minimal.as_ref())? })
    }

    /// Such as `E[14]`; over the reals with the signs of the subtype, such as `X[14]--` or `tilde(Y)[7]+`.
    /// It is empty where Arnold has no name.
    pub fn type_name(&self) -> &str {
        &self.type_name
    }

    /// The equation, as a polynomial in the variables `x`, `y` and `a`; at corank 3 in `x`, `y`, `z` and `a`.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// As many as the modality, by rising weight.
    pub fn moduli(&self) -> &[Modulus] {
        &self.moduli
    }

    /// Irreducible, with coprime integer coefficients. `None` if all moduli are rational, and a complex equation
    /// belongs to a germ over Q. Over a number field, `a` then generates that field too.
    pub fn minimal_polynomial(&self) -> Option<&Polynomial> {
        self.minimal_polynomial.as_ref()
    }

    /// For a complex equation of a germ over a number field: the generator of that field, as a polynomial in `a`.
    ///
    /// The equation holds for each root `a`, with the generator sent to this value.
    pub fn generator(&self) -> Option<&Polynomial> {
        self.generator.as_ref().map(|generator| &generator.0)
    }

    /// For a real equation with a modulus: an open interval that holds `a`, and no other root of its minimal polynomial.
    /// If all moduli are rational, it holds the first.
    pub fn interval(&self) -> Option<(BigRational, BigRational)> {
        self.interval_ends().map(|[lower, upper]| (lower.to_big(), upper.to_big()))
    }

    pub(crate) fn interval_ends(&self) -> Option<[Rat; 2]> {
        self.real_modulus.as_ref().map(RealRoot::open_interval)
    }

    /// The moduli to about ten digits, such as `-1.25992105` or `3+3i`, for display only.
    ///
    /// For a complex equation they belong to one root of the minimal polynomial, a real one if there is any;
    /// it fits the chosen root of the germ's field. `?` stands for a function of a parameter, and for
    /// a value that coefficients of thousands of digits put out of reach.
    pub fn decimal_moduli(&self) -> Vec<String> {
        if self.moduli.is_empty() || self.polynomial.field().kind() == FieldKind::Functions {
            return vec!["?".into(); self.moduli.len()];
        }
        let values: Vec<Univariate> = self.moduli.iter().map(|modulus| modulus.value.to_univariate()).collect();
        match (&self.real_modulus, &self.minimal_polynomial) {
            (_, None) => values.iter().map(|value| decimal::of_rational(&value.coefficient(0))).collect(),
            (Some(root), _) => {
                let shown = |value: &Univariate| match value.degree() {
                    0 => decimal::of_rational(&value.coefficient(0)),
                    _ if *value == Univariate::from_integers([0, 1]) => decimal::of_real_root(root),
                    _ => root
                        .clone()
                        .enclose(value, FIRST_PRECISION, &Limits::new())
                        .map_or_else(|_| "?".into(), |ends| decimal::of_rational(&ends.0)),
                };
                values.iter().map(shown).collect()
            }
            (None, Some(minimal)) => {
                let anchor = self
                    .generator
                    .as_ref()
                    .and_then(|(generator, field)| Some((generator.to_univariate(), field.approximate_generator()?)));
                decimal::at_some_root(
                    &minimal.to_univariate(),
                    &values,
                    anchor.as_ref().map(|anchor| (&anchor.0, &anchor.1)),
                )
            }
        }
    }
}

impl fmt::Display for Equation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.polynomial.fmt(f)
    }
}
