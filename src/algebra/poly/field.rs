//! Makes fields from polynomials, and chooses their real roots.

use num_rational::BigRational;

use super::{Polynomial, Variables};
use crate::algebra::{Field, Rat, RealRoot, Univariate};
use crate::{Error, Limits, Result, abridged, check_input_field_degree};

/// A factor of a reducible polynomial is named in full up to this length.
const SHOWN_CHARACTERS: usize = 200;

impl Field {
    /// The field that a root of `minimal_polynomial` generates. The root has the name of that polynomial's one variable.
    ///
    /// The polynomial must be irreducible over its own field, which is Q or a [prime field](Self::prime).
    /// If it has just one real root, that is the chosen one.
    pub fn new(minimal_polynomial: &Polynomial, limits: &Limits) -> Result<Self> {
        let f = minimal_polynomial;
        if f.variable_count() != 1 || f.degree() == 0 || f.field().generator_name().is_some() {
            return Err(Error::invalid(
                "a field needs a polynomial over Q or a prime field in one variable, such as t^3-2",
            ));
        }
        check_input_field_degree(f.degree())?;
        let (minimal, name) = (f.to_numbers()?.to_univariate(), f.variables().name(0));
        let factor = f.field().numbers().irreducible_factors(&minimal, limits)?.swap_remove(0);
        let [minimal, factor] = [minimal.monic(), factor].map(|own| own.map(|value| value.coordinate(0)));
        if factor.degree() < minimal.degree() {
            let text = abridged(
                Polynomial::from_univariate(Variables::generator(&name), &factor.primitive()),
                SHOWN_CHARACTERS,
            );
            return Err(Error::invalid(format_args!(
                "the polynomial of the field is reducible: it has the factor {text}"
            )));
        }
        let field = f.field().sibling(&name, &minimal);
        match &if field.is_finite() { Vec::new() } else { RealRoot::all(&minimal, limits)? }[..] {
            [only] => field.with_root(only.clone(), limits),
            _ => Ok(field),
        }
    }

    /// The rational functions over Q in one parameter. Results over them hold for all but finitely many of its values.
    pub fn with_parameter(name: &str) -> Self {
        Self::of_parameter(name)
    }

    /// Chooses the real root that is nearest to `value`. Fails if two are equally near.
    pub fn with_root_near(&self, value: &BigRational) -> Result<Self> {
        let (value, limits) = (Rat::from_big(value)?, &Limits::new());
        let mut roots = self.real_roots(limits)?;
        let above = roots.partition_point(|root| root.compare(&value) < 0);
        if above == 0 || above == roots.len() {
            return self.with_root(roots.swap_remove(above.saturating_sub(1)), limits);
        }
        // Two conjugates have their mean at `value` only if all roots lie in pairs around it.
        if roots[0].minimal_polynomial().translated(&value).exponent_step().is_multiple_of(2) {
            return Err(Error::invalid(format_args!(
                "the root is ambiguous: two real roots are equally near to {value}"
            )));
        }
        let (mut left, mut right, twice) = (roots[above - 1].clone(), roots[above].clone(), value.times(2));
        while left.bounds().0 + right.bounds().0 < twice && twice < left.bounds().1 + right.bounds().1 {
            left.halve();
            right.halve();
        }
        let is_left = twice <= left.bounds().0 + right.bounds().0;
        self.with_root(roots.swap_remove(above - usize::from(is_left)), limits)
    }

    /// Chooses the real root from `lower` to `upper`. Fails unless there is exactly one.
    pub fn with_root_between(&self, lower: &BigRational, upper: &BigRational) -> Result<Self> {
        self.with_root_within(&Rat::from_big(lower)?, &Rat::from_big(upper)?)
    }

    pub(crate) fn with_root_within(&self, lower: &Rat, upper: &Rat) -> Result<Self> {
        let limits = &Limits::new();
        let mut roots = self.real_roots(limits)?;
        roots.retain(|root| root.compare(lower) >= 0 && root.compare(upper) <= 0);
        match roots.len() {
            1 => self.with_root(roots.swap_remove(0), limits),
            0 => Err(Error::invalid(format_args!("no real root lies between {lower} and {upper}"))),
            count => Err(Error::invalid(format_args!(
                "the root is ambiguous: {count} real roots lie between {lower} and {upper}"
            ))),
        }
    }

    /// For a number field: that of its generator, with coprime integer coefficients. For a finite field they stand for residues.
    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        let (name, minimal): (&str, &Univariate) = self.generator_name().zip(self.minimal())?;
        Some(Polynomial::from_univariate(Variables::generator(name), minimal))
    }

    /// An open interval that holds the chosen real root and no other.
    pub fn root_interval(&self) -> Option<(BigRational, BigRational)> {
        self.real_root().map(RealRoot::open_interval).map(|[lower, upper]| (lower.to_big(), upper.to_big()))
    }
}
