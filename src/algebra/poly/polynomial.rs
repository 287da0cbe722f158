//! The polynomials that enter and leave the library.

use std::sync::{Arc, OnceLock};

use num_rational::BigRational;

use super::terms::{Flat, List, Terms, collected, gathered, spread};
use super::{Compact, Exponents, Monomial, Series, Variables};
use crate::algebra::{Coefficient, EXACT, Field, FieldKind, Int, Multivariate, Rat, Ring, Univariate, over_field};
use crate::{Error, ErrorKind, Result, check_degree, check_number_size, check_term_count, check_variable_count};

/// A polynomial in a fixed list of variables, over Q or another [`Field`].
///
/// Two polynomials are equal if they have the same field, terms and number of variables; names do not count.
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
    field: Field,
    terms: Terms,
    /// What callers read, unless the field is Q.
    flat: OnceLock<Box<Flat>>,
    /// For messages: the point that was moved to the origin.
    centre: Option<Arc<str>>,
}

/// One term of a [`Polynomial`]: a rational number times powers of the variables and of the field's generator.
#[derive(Clone, Copy, Debug)]
pub struct Term<'a>(&'a (Exponents, Rat));

impl Term<'_> {
    /// The rational factor, in lowest terms and not zero.
    pub fn coefficient(&self) -> BigRational {
        self.0.1.to_big()
    }

    /// The exponent of the variable with this index, counted from 0. The field's generator follows the last variable.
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
    ) -> Result<Self> {
        Self::from_terms_over(&Field::rationals(), variables, terms)
    }

    /// Like [`from_terms`](Self::from_terms). If the field has a generator, each term ends with one more exponent for it.
    ///
    /// ```
    /// use germkit::{BigRational, Field, Limits, Polynomial};
    ///
    /// let (field, one) = (Field::new(&"t^2 - 2".parse()?, &Limits::new())?, BigRational::from_integer(1.into()));
    /// let terms = [[2, 0, 0], [0, 3, 0], [0, 3, 3]].map(|exponents| (one.clone(), exponents));
    /// assert_eq!(Polynomial::from_terms_over(&field, 2, terms)?.to_string(), "x^2+(2*t+1)*y^3");
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn from_terms_over<E: AsRef<[u32]>>(
        field: &Field,
        variables: usize,
        terms: impl IntoIterator<Item = (BigRational, E)>,
    ) -> Result<Self> {
        let count = variables.saturating_add(usize::from(field.generator_name().is_some()));
        let convert = |(coefficient, exponents): (BigRational, E)| {
            let exponents = exponents.as_ref();
            if exponents.len() != count {
                return Err(Error::invalid(format_args!("a term has {} exponents, not {count}", exponents.len())));
            }
            let (numerator, denominator) = coefficient.into_raw();
            Self::checked_term(exponents, numerator.into(), denominator.into())
        };
        Self::from_flat(field, Variables::Default(variables), terms.into_iter().map(convert).collect::<Result<_>>()?)
    }

    /// The number of variables, including those that occur in no term. The field's generator is none.
    pub fn variable_count(&self) -> usize {
        self.variables.count()
    }

    /// The names of the variables, in order.
    pub fn variable_names(&self) -> Vec<String> {
        (0..self.variable_count()).map(|index| self.variables.name(index).into_owned()).collect()
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The terms, by rising degree in the variables. One monomial has a term for each power of the field's generator.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Term<'_>> {
        self.flat_terms().iter().map(Term)
    }

    /// Over the rational functions: the polynomial in the parameter that the [`terms`](Self::terms) are divided by, if any.
    pub fn denominator(&self) -> Option<Self> {
        if self.field.kind() != FieldKind::Functions {
            return None;
        }
        let name = self.field.generator_name()?;
        Some(Self::from_univariate(Variables::generator(name), self.flat().denominator.as_ref()?))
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

    /// From rational terms in any order, with the generator as one more variable. Checks the limits on input.
    pub(crate) fn from_flat(field: &Field, variables: Variables, terms: List<Int>) -> Result<Self> {
        check_variable_count(variables.count())?;
        check_term_count(terms.len())?;
        if field.kind() == FieldKind::Rationals {
            return Ok(Self::new(variables, terms));
        }
        terms.iter().try_for_each(|term| field.check_denominator(&term.1))?;
        let count = variables.count();
        Ok(over_field!(field, R => Self::from_list(field, variables, gathered::<R>(field, count, &terms)?)))
    }

    /// Over Q, from terms in any order.
    pub(crate) fn new(variables: Variables, terms: List<Int>) -> Self {
        Self::from_list(&Field::rationals(), variables, collected(terms))
    }

    /// From terms that are in order and not zero.
    pub(crate) fn from_list<R: Coefficient>(field: &Field, variables: Variables, terms: List<R>) -> Self {
        Self {
            variables,
            field: field.clone(),
            terms: R::stored(terms).reduced(field),
            flat: OnceLock::new(),
            centre: None,
        }
    }

    /// Another polynomial with the same field and variables.
    pub(crate) fn with_series<R: Coefficient>(&self, series: &Series<Exponents, R>) -> Self {
        Self::from_list(&self.field, self.variables.clone(), series.fractions().collect())
    }

    /// From the instance that serves every field.
    pub(crate) fn of_numbers(field: &Field, variables: Variables, series: &Multivariate) -> Self {
        over_field!(field, R => Self::from_list(field, variables, series.fractions().map(|(m, value)| (m, R::from_number(value))).collect()))
    }

    pub(crate) fn to_numbers(&self) -> Result<Multivariate> {
        Ok(over_field!(self.field, R => self.jet::<Exponents, R>(EXACT)?.embedded(R::to_algebraic)))
    }

    /// The same for a series in the first variables.
    pub(crate) fn with_plane<M: Compact, R: Coefficient>(&self, series: &Series<M, R>) -> Result<Self> {
        check_degree(series.degree())?;
        let terms = series.fractions().map(|(monomial, value)| (monomial.to_general(), value));
        Ok(Self::from_list(&self.field, self.variables.clone(), terms.collect()))
    }

    /// Over Q, from coefficients that are polynomials in the last of the `variables`, the generator of a number field.
    pub(crate) fn over_field<'a, M: Monomial>(
        variables: Variables,
        terms: impl IntoIterator<Item = (M, &'a Univariate)>,
    ) -> Result<Self> {
        let mut flat = Vec::new();
        for (monomial, coefficient) in terms {
            check_degree(monomial.degree())?;
            flat.extend(spread(&monomial.to_general(), variables.count() - 1, coefficient));
        }
        Ok(Self::new(variables, flat))
    }

    pub(crate) fn from_univariate(variables: Variables, polynomial: &Univariate) -> Self {
        Self::from_list(&Field::rationals(), variables, spread(&Exponents::default(), 0, polynomial).collect())
    }

    /// For a polynomial over Q in one variable.
    pub(crate) fn to_univariate(&self) -> Univariate {
        let mut coefficients = vec![Rat::zero(); self.degree() as usize + 1];
        for (monomial, value) in self.fractions::<Int>() {
            coefficients[monomial.degree() as usize] = value.clone();
        }
        Univariate::new(coefficients)
    }

    pub(crate) fn centred_at(self, point: String) -> Self {
        Self { centre: Some(point.into()), ..self }
    }

    /// The constant term, and the other terms.
    pub(crate) fn split_off_constant(&self) -> (Self, Self) {
        over_field!(&self.field, R => {
            let (constant, rest) = self.fractions::<R>().iter().cloned().partition(|term| term.0.degree() == 0);
            let part = |terms| Self { centre: self.centre.clone(), ..Self::from_list::<R>(&self.field, self.variables.clone(), terms) };
            (part(constant), part(rest))
        })
    }

    /// For messages: `the origin`, or `the point (1, 2)`.
    pub(crate) fn centre(&self) -> &str {
        self.centre.as_deref().unwrap_or("the origin")
    }

    /// Fails for zero, and for a constant term.
    pub(crate) fn check_passes_through_origin(&self) -> Result<()> {
        match self.degrees().next() {
            None => Err(Error::new(ErrorKind::Zero, "the polynomial is zero")),
            Some(0) => Err(self.not_singular("it has a constant term there")),
            Some(_) => Ok(()),
        }
    }

    pub(crate) fn not_singular(&self, cause: &str) -> Error {
        let message = format_args!("the polynomial is not singular at {}: {cause}", self.centre());
        Error::new(ErrorKind::NotSingular, message)
    }

    pub(crate) fn variables(&self) -> &Variables {
        &self.variables
    }

    fn flat(&self) -> &Flat {
        self.flat.get_or_init(|| Box::new(self.terms.flattened(&self.field, self.variable_count())))
    }

    /// With the generator as one more variable. Over the rational functions these are the numerator's.
    pub(crate) fn flat_terms(&self) -> &[(Exponents, Rat)] {
        match &self.terms {
            Terms::Rationals(terms) => terms,
            _ => &self.flat().terms,
        }
    }

    /// The terms, in order. `R` must be the coefficient type of the field.
    pub(crate) fn fractions<R: Coefficient>(&self) -> &List<R> {
        R::listed(&self.terms).expect("the coefficients are of another field")
    }

    /// In order.
    pub(crate) fn monomials(&self) -> impl DoubleEndedIterator<Item = &Exponents> + ExactSizeIterator + Clone {
        (0..self.terms.len()).map(|index| self.terms.monomial(index))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.terms.len() == 0
    }

    pub(crate) fn degree(&self) -> u64 {
        self.monomials().next_back().map_or(0, Monomial::degree)
    }

    pub(crate) fn degrees(&self) -> impl Iterator<Item = u64> + Clone {
        self.monomials().map(Monomial::degree)
    }

    /// The terms up to `degree`. `M` must have all the variables.
    pub(crate) fn jet<M: Monomial, R: Coefficient>(&self, degree: u64) -> Result<Series<M, R>> {
        let terms = self.fractions::<R>();
        Series::from_ordered_fractions(
            &terms[..terms.partition_point(|term| term.0.degree() <= degree)],
            M::from_general,
        )
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.variable_count() == other.variable_count() && self.field == other.field && self.terms == other.terms
    }
}

impl Eq for Polynomial {}
