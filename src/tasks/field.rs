//! The options that name a field, and how an answer tells of it.

use super::Request;
use super::answer::Style;
use super::field_name::FieldName;
use super::tree::{IfAny, Value, record};
use crate::algebra::{Field, Int, Polynomial, Ring, Univariate, spelling};
use crate::{Error, Limits, MAX_INPUT_FIELD_DEGREE};

/// It is made later, because that can take long.
#[derive(Clone, Default)]
pub struct NamedField {
    pub characteristic: Option<String>,
    pub minimal_polynomial: Option<String>,
    pub generator: Option<String>,
    pub root: Option<String>,
}

impl Request {
    /// Makes the field that the options name.
    pub fn prepared(mut self, limits: &Limits) -> Result<Self, Error> {
        let NamedField { characteristic, minimal_polynomial, generator, root } = std::mem::take(&mut self.named_field);
        let characteristic = characteristic.map(|text| integer(&text, "the characteristic", limits)).transpose()?;
        if let Some(p) = characteristic.as_ref().filter(|p| !p.is_zero()) {
            self.field = prime_field(p)?;
        }
        match minimal_polynomial {
            Some(minimal) => {
                self = self.with_field(&minimal, generator.as_deref(), root.as_deref(), limits)?;
                match characteristic.filter(|p| *p != Int::from(self.field.characteristic())) {
                    Some(p) => Err(Error::invalid(format_args!("{minimal} does not have characteristic {p}"))),
                    None => Ok(self),
                }
            }
            None if root.or(generator).is_some() => Err(Error::invalid("a root or a generator needs a field")),
            None => Ok(self),
        }
    }

    /// Sets the field from the text of a minimal polynomial, and of a rational number near the real root to take.
    ///
    /// The characteristic stays as it is, unless the text names a field, as `GF(8)`, `F_7` and `Z/7` do.
    /// A `root` such as `-0.6+1.1*I` says that the generator is not real.
    /// The name of the `generator` is needed only where the text leaves it open, as `zeta3^2+zeta3+1` does.
    pub fn with_field(
        self,
        minimal_polynomial: &str,
        generator: Option<&str>,
        root: Option<&str>,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut field = match FieldName::read(minimal_polynomial)? {
            Some(FieldName::Rationals) => Field::rationals(),
            Some(FieldName::Finite(order)) => {
                galois_field(&order, generator.unwrap_or_else(|| self.free_generator()), limits)?
            }
            Some(FieldName::Residues(modulus)) => prime_field(&integer(&modulus, "the modulus", limits)?)?,
            Some(FieldName::Prime) if self.field.is_finite() => self.field.prime_field(),
            Some(FieldName::Prime) => return Err(Error::invalid("the field needs its prime, as in GF(7)")),
            None => {
                let names = generator.is_some().then_some(generator.as_slice());
                let minimal = Polynomial::parse_over(minimal_polynomial, names, &self.field.prime_field(), limits);
                Field::new(&minimal.map_err(|error| error.within("the field"))?, limits)?
            }
        };
        if let Some(text) = root {
            field.check_characteristic_zero("the choice of a root")?;
            let root = Polynomial::parse(text, None, limits).map_err(|error| error.within("the root"))?;
            let is_gaussian = root.field().minimal() == Some(&Univariate::from_integers([1, 0, 1]));
            field = if root.degree() == 0 && root.field().degree() == Some(1) {
                field.with_root_near(&root.constant_term().to_big())?
            } else if root.degree() == 0 && is_gaussian && root.to_string().contains('I') {
                let degree =
                    field.degree().filter(|&degree| field.real_roots(limits).map_or(0, |all| all.len()) < degree);
                degree.ok_or_else(|| Error::invalid("every root of the minimal polynomial is real"))?;
                field.with_imaginary_root()
            } else {
                return Err(Error::invalid(format_args!("the root is chosen by a number such as 1.26, not by {root}")));
            };
        }
        Ok(Self { field, ..self })
    }

    /// The generator of `GF(q)` is `t`, unless that is a parameter.
    fn free_generator(&self) -> &'static str {
        let is_free = |name: &&str| !self.parameters.iter().chain(&self.by).any(|own| own == name);
        ["t", "g", "h"].into_iter().find(is_free).unwrap_or("t")
    }
}

/// Such as `2^61-1`.
fn integer(text: &str, what: &str, limits: &Limits) -> Result<Int, Error> {
    let f = Polynomial::parse(text, None, limits).map_err(|error| error.within(what))?;
    let value = (f.degree() == 0 && f.field().generator_name().is_none()).then(|| f.constant_term::<Int>());
    let value = value.filter(|value| value.denominator().is_one() && value.sign() >= 0);
    value
        .map(|value| value.numerator().clone())
        .ok_or_else(|| Error::invalid(format_args!("{what} must be a natural number, not {f}")))
}

fn prime_field(p: &Int) -> Result<Field, Error> {
    p.to_i64().map_or_else(
        || Err(Error::invalid("the characteristic must be a prime below 2^63")),
        |p| Field::prime(p as u64),
    )
}

/// From the `q` of `GF(q)`.
fn galois_field(order: &str, generator: &str, limits: &Limits) -> Result<Field, Error> {
    let order = integer(order, "the order of the field", limits)?;
    let root = |degree: u64| Some((prime_field(&order.exact_root(degree as u32)?).ok()?, degree));
    let (prime, degree) = (1..=MAX_INPUT_FIELD_DEGREE.min(order.bit_length())).find_map(root).ok_or_else(|| {
        Error::invalid(format_args!(
            "the order of the field must be a prime below 2^63, to a power of at most {MAX_INPUT_FIELD_DEGREE}"
        ))
    })?;
    if degree == 1 {
        return Ok(prime);
    }
    let name = Polynomial::parse("0", Some(&[generator]), limits)?.variable_names().swap_remove(0);
    Ok(prime.sibling(&name, &prime.numbers().irreducible(degree as usize, limits)?.map(|value| value.coordinate(0))))
}

/// The generator of a number field as the user would write it: its name, or its value in radicals.
pub fn spelled_generator(field: &Field) -> Option<String> {
    Some(spelling::sum(field.spelled(field.generator()?)))
}

/// `None` for Q.
pub fn tree(field: &Field) -> Option<Value> {
    (*field != Field::rationals()).then(|| {
        record! {
            generator: field.generator_name(),
            minimal_polynomial: field.minimal_polynomial(),
            value: field.radicals().and_then(|_| spelled_generator(field)),
            interval: field.root_interval(),
            characteristic: IfAny(field.is_finite().then(|| field.characteristic())),
        }
    })
}

/// For a finite field.
pub fn line(field: &Field, style: Style) -> Option<String> {
    let p = field.is_finite().then(|| field.characteristic())?;
    Some(match field.minimal_polynomial() {
        Some(minimal) => format!(
            "over GF({}), where {}",
            style.math(format_args!("{p}^{}", minimal.degree())),
            style.math(format_args!("{minimal} = 0"))
        ),
        None => format!("over GF({p})"),
    })
}

/// A value for the option `root` that selects this `root`: the middle of an interval that holds no other one.
pub fn root_option(root: &crate::algebra::RealRoot) -> String {
    let [lower, upper] = root.open_interval();
    (lower + upper).shifted(-1).to_string()
}
