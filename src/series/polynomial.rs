//! The polynomials that enter and leave the library.

use std::borrow::Cow;
use std::sync::Arc;

use num_rational::BigRational;

use super::{Exponents, Monomial, Plane, Series};
use crate::arith::{Int, Rat, Ring, Univariate};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_degree, check_number_size, check_term_count, check_variable_count};

/// How many variables there are, and what they are called.
#[derive(Clone, Debug)]
pub enum Variables {
    /// `x, y, z` if there are at most three, else `x_1, x_2, ...`.
    Default(usize),
    Named(Arc<[String]>),
    /// The generator of a number field.
    Generator(&'static str),
    /// Two variables, with these names or else `x, y`, and then the generator of a number field.
    OverField(Option<Arc<[String]>>),
}

impl Variables {
    pub fn count(&self) -> usize {
        match self {
            Self::Default(count) => *count,
            Self::Named(names) => names.len(),
            Self::Generator(_) => 1,
            Self::OverField(_) => 3,
        }
    }

    pub fn name(&self, index: usize) -> Cow<'_, str> {
        match self {
            Self::Default(..=3) => ["x", "y", "z"][index].into(),
            Self::Default(_) => format!("x_{}", index + 1).into(),
            Self::Named(names) | Self::OverField(Some(names)) => names[index].as_str().into(),
            Self::Generator(name) => (*name).into(),
            Self::OverField(None) => ["x", "y", "a"][index].into(),
        }
    }

    /// For two variables: these and a generator whose name differs from theirs, then that generator alone.
    pub fn with_generator(&self) -> (Self, Self) {
        let [x, y] = [0, 1].map(|index| self.name(index).into_owned());
        let generator = ["a", "b", "c"].into_iter().find(|name| *name != x && *name != y).unwrap_or_default();
        (Self::OverField(Some([x, y, generator.into()].into())), Self::Generator(generator))
    }
}

/// A polynomial over Q in a fixed list of variables.
///
/// Two polynomials are equal if they have the same terms and number of variables; names do not count.
///
/// ```
/// use germkit::{BigRational, Polynomial};
///
/// let one = BigRational::from_integer(1.into());
/// let built = Polynomial::from_terms(2, [(one.clone(), [2, 0]), (one, [0, 3])])?;
/// assert_eq!(built, "x2+y3".parse()?);
/// assert_eq!(built.to_string(), "x^2+y^3");
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone)]
pub struct Polynomial {
    variables: Variables,
    /// In order, and not zero. Each has its own denominator, so that high terms never weigh on low ones.
    terms: Vec<(Exponents, Rat)>,
}

/// One term of a [`Polynomial`].
#[derive(Clone, Copy, Debug)]
pub struct Term<'a>(&'a (Exponents, Rat));

impl Term<'_> {
    /// The coefficient, in lowest terms and not zero.
    pub fn coefficient(&self) -> BigRational {
        self.0.1.to_big()
    }

    /// The exponent of the variable with this index, counted from 0.
    pub fn exponent(&self, variable: usize) -> u32 {
        self.0.0.exponent(variable) as u32
    }
}

impl Polynomial {
    /// The sum of `terms`: each a coefficient and one exponent for each of the `variables`.
    ///
    /// The variables are called `x, y, z`, or `x_1, x_2, ...` if there are more than three.
    pub fn from_terms<E: AsRef<[u32]>>(
        variables: usize,
        terms: impl IntoIterator<Item = (BigRational, E)>,
    ) -> std::result::Result<Self, Error> {
        let convert = |(coefficient, exponents): (BigRational, E)| {
            let exponents = exponents.as_ref();
            if exponents.len() != variables {
                return Err(Error::invalid(format_args!("a term has {} exponents, not {variables}", exponents.len())));
            }
            let (numerator, denominator) = coefficient.into_raw();
            Self::checked_term(exponents, numerator.into(), denominator.into())
        };
        Self::checked(Variables::Default(variables), terms.into_iter().map(convert).collect::<Result<_>>()?)
    }

    /// The number of variables, including those that occur in no term.
    pub fn variable_count(&self) -> usize {
        self.variables.count()
    }

    /// The names of the variables, in order.
    pub fn variable_names(&self) -> Vec<String> {
        (0..self.variable_count()).map(|index| self.variables.name(index).into_owned()).collect()
    }

    /// The terms, by rising degree.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Term<'_>> {
        self.terms.iter().map(Term)
    }

    pub(crate) fn checked_term(exponents: &[u32], numerator: Int, denominator: Int) -> Result<(Exponents, Rat)> {
        if denominator.is_zero() {
            return Err(Error::invalid("a coefficient has the denominator 0"));
        }
        check_number_size(numerator.bit_length().max(denominator.bit_length()))?;
        let monomial = Exponents::from_slice(exponents);
        check_degree(monomial.degree())?;
        Ok((monomial, Rat::new(numerator, denominator)))
    }

    pub(crate) fn checked(variables: Variables, terms: Vec<(Exponents, Rat)>) -> Result<Self> {
        check_variable_count(variables.count())?;
        check_term_count(terms.len())?;
        Ok(Self::new(variables, terms))
    }

    pub(crate) fn new(variables: Variables, terms: Vec<(Exponents, Rat)>) -> Self {
        Self { variables, terms: collected(terms) }
    }

    pub(crate) fn from_series(variables: &Variables, series: &Series<Exponents>) -> Self {
        Self { variables: variables.clone(), terms: series.fractions().collect() }
    }

    /// A series in two variables, placed in the first two of `variables`.
    pub(crate) fn from_plane(variables: &Variables, series: &Series<Plane>) -> Result<Self> {
        check_degree(series.degree())?;
        let terms = series.fractions().map(|(Plane(i, j), c)| (Exponents::from_exponents([i as u32, j as u32]), c));
        Ok(Self { variables: variables.clone(), terms: terms.collect() })
    }

    /// A polynomial in two variables and a third, the generator of a number field.
    pub(crate) fn over_field<'a>(
        variables: Variables,
        terms: impl IntoIterator<Item = (Plane, &'a Univariate)>,
    ) -> Result<Self> {
        let mut flat = Vec::new();
        for (monomial, coefficient) in terms {
            check_degree(monomial.degree())?;
            let parts = (0..).zip(coefficient.coefficients()).filter(|part| !part.1.is_zero());
            flat.extend(
                parts.map(|(k, c)| (Exponents::from_exponents([monomial.0 as u32, monomial.1 as u32, k]), c.clone())),
            );
        }
        Ok(Self::new(variables, flat))
    }

    pub(crate) fn from_univariate(variables: Variables, polynomial: &Univariate) -> Self {
        let terms = (0..).zip(polynomial.coefficients()).filter(|term| !term.1.is_zero());
        Self { variables, terms: terms.map(|(k, c)| (Exponents::from_exponents([k]), c.clone())).collect() }
    }

    /// For a polynomial in one variable.
    pub(crate) fn to_univariate(&self) -> Univariate {
        let mut coefficients = vec![Rat::zero(); self.degree() as usize + 1];
        for (monomial, value) in &self.terms {
            coefficients[monomial.degree() as usize] = value.clone();
        }
        Univariate::new(coefficients)
    }

    /// Fails for zero, and for a constant term.
    pub(crate) fn check_passes_through_origin(&self) -> Result<()> {
        match self.degrees().next() {
            None => Err(Error::new(ErrorKind::Zero, "the polynomial is zero")),
            Some(0) => {
                let message = "the polynomial is not singular at the origin: it has a constant term";
                Err(Error::new(ErrorKind::NotSingular, message))
            }
            Some(_) => Ok(()),
        }
    }

    pub(crate) fn variables(&self) -> &Variables {
        &self.variables
    }

    pub(crate) fn raw_terms(&self) -> &[(Exponents, Rat)] {
        &self.terms
    }

    pub(crate) fn degree(&self) -> u64 {
        self.terms.last().map_or(0, |term| term.0.degree())
    }

    pub(crate) fn degrees(&self) -> impl Iterator<Item = u64> + Clone {
        self.terms.iter().map(|term| term.0.degree())
    }

    /// The terms up to `degree`. With [`Plane`], there must be at most two variables.
    pub(crate) fn jet<M: Monomial>(&self, degree: u64) -> Result<Series<M>> {
        let terms = &self.terms[..self.terms.partition_point(|term| term.0.degree() <= degree)];
        Series::from_ordered_fractions(terms, M::from_general)
    }
}

/// Sorts terms and adds those of one monomial.
pub fn collected(mut terms: Vec<(Exponents, Rat)>) -> Vec<(Exponents, Rat)> {
    terms.sort_by(|a, b| a.0.cmp(&b.0));
    terms.dedup_by(|next, kept| {
        let repeats = next.0 == kept.0;
        if repeats {
            kept.1 = &kept.1 + &next.1;
        }
        repeats
    });
    terms.retain(|term| !term.1.is_zero());
    terms
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.variable_count() == other.variable_count() && self.terms == other.terms
    }
}

impl Eq for Polynomial {}
