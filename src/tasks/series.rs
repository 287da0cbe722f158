//! Writes Puiseux series, and gives the answer of `curve --over`.

use super::answer::{Answer, Answered, Style, answered};
use super::input::Abscissa;
use super::relative::RelativeRoot;
use super::request::Request;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{
    Coefficient, Exponents, Field, Monomial, Number, Polynomial, Rat, Univariate, Variables, over_field,
};
use crate::germ::puiseux::{Parametrization, places_at_infinity, places_over};
use crate::{Claim, Error, Limits};

/// The exponents of `s` with their coefficients.
type Laurent = Vec<(i64, Number)>;

pub fn tree(series: &Parametrization) -> Value {
    let [x, y] =
        coordinates(series).map(|terms| sum(&terms, &Spelling::Over(series.y().field().clone()), |k| power("s", k, 1)));
    record! { x: x, y: y, minimal_polynomial: series.minimal_polynomial(), order: series.order(), generator: IfAny(series.generator()) }
}

/// How the series of one curve around one point are written for people.
pub struct Notation {
    field: Field,
    /// The coordinates that vanish at the point, such as `x-1`.
    centred: [String; 2],
}

impl Notation {
    /// Coordinates that the `point` leaves out are 0.
    pub fn around(f: &Polynomial, point: &[Polynomial]) -> Self {
        let centred = |axis: usize| {
            let name = f.variables().name(axis);
            let Some(value) = point.get(axis).filter(|value| !value.is_zero()) else { return name.into_owned() };
            let opposite =
                value.to_numbers().map(|terms| terms.scaled(&Number::integer(-1))).expect("it was such a series");
            name.into_owned()
                + &with_sign(Polynomial::of_numbers(value.field(), value.variables().clone(), &opposite).to_string())
        };
        Self { field: f.field().clone(), centred: [0, 1].map(centred) }
    }

    /// `y` in fractional powers of `x` if `x` is a plain power of `s`, and else both in `s`.
    pub fn line(&self, series: &Parametrization, style: Style) -> String {
        let ([x_name, y_name], [mut x, y]) = (&self.centred, coordinates(series));
        x.retain(|term| term.0 != 0);
        let Some((exponent, factor)) = x.first() else { return style.math(format_args!("{x_name} = 0")) };
        let (spelling, conditions) = self.spelling(series, style);
        let base = if x_name.contains(['+', '-']) { format!("({x_name})") } else { x_name.clone() };
        let parameter = &style.parameter.to_string();
        let is_wild = self.field.numbers().kills(series.ramification());
        let is_plain = factor.is_one() && !is_wild;
        let monomial = |k: i64| if is_plain { power(&base, k, *exponent) } else { power(parameter, k, 1) };
        let known = if y.is_empty() { String::new() } else { sum(&y, &spelling, monomial) + " + " };
        let rest = monomial(series.order() as i64).unwrap_or_else(|| "1".into());
        let mut equations = vec![format!("{y_name} = {known}O({rest})")];
        if !is_plain {
            let rest = if is_wild { format!(" + O({rest})") } else { String::new() };
            equations.insert(0, format!("{x_name} = {}{rest}", sum(&x, &spelling, monomial)));
        }
        let line = style.list(&equations);
        if conditions.is_empty() { line } else { format!("{line}, where {}", style.list(&conditions)) }
    }

    /// In the curve's own generator or radicals as far as that goes, with the equations that define `a`.
    fn spelling<'a>(&'a self, series: &'a Parametrization, style: Style) -> (Spelling<'a>, Vec<String>) {
        let field = series.y().field();
        let of_conjugates = if series.count() > 1 { series.minimal_polynomial() } else { None };
        let Some(minimal) = of_conjugates else {
            return (Spelling::Over(self.field.clone()), Vec::new());
        };
        let mut conditions = vec![format!("{} = 0", style.with_root(&minimal))];
        if let Some((own, value)) = self.field.generator().zip(series.generator()) {
            let generator = [&value.to_univariate(), &Univariate::from_integers([1])];
            if let Some(root) = RelativeRoot::new(&minimal.to_univariate(), generator, &self.field, style.root) {
                let conditions = root.condition().into_iter().collect();
                return (Spelling::Relative(root, field), conditions);
            }
            conditions.push(format!("{} = {}", constant(own, &self.field), style.with_root(value)));
        }
        (Spelling::Over(field.renamed(&style.root.to_string())), conditions)
    }
}

/// How coefficients are written.
enum Spelling<'a> {
    Over(Field),
    /// Numbers of the given field, as polynomials in its generator over the field of the curve.
    Relative(RelativeRoot<'a>, &'a Field),
}

impl Spelling<'_> {
    /// A term prints as a polynomial whose variable is named after the `monomial`.
    fn term(&self, value: &Number, monomial: Option<String>) -> Polynomial {
        let exponents = Exponents::from_exponents([u32::from(monomial.is_some())]);
        let name = monomial.unwrap_or_default();
        match self {
            Self::Over(field) => over_field!(field, R => {
                let terms = vec![(exponents, R::from_number(value.clone()))];
                Polynomial::from_list(field, Variables::Named([name].into()), terms)
            }),
            Self::Relative(root, field) => {
                let coefficient = field.in_generator(value);
                let term = |(power, value): (u32, &Rat)| {
                    (Exponents::from_exponents([exponents.degree() as u32, power]), value.clone())
                };
                let terms = (0..).zip(coefficient.coefficients()).map(term).collect();
                root.rewritten(&Polynomial::new(Variables::Named([name, "a".into()].into()), terms))
            }
        }
    }
}

fn terms(polynomial: &Polynomial, pole: u64) -> Laurent {
    over_field!(polynomial.field(), R => {
        let terms = polynomial.fractions::<R>().iter();
        terms.map(|(monomial, value)| (monomial.degree() as i64 - pole as i64, value.to_number())).collect()
    })
}

fn coordinates(series: &Parametrization) -> [Laurent; 2] {
    [terms(series.x(), series.poles()[0]), terms(series.y(), series.poles()[1])]
}

/// `None` for the exponent 0.
fn power(base: &str, numerator: i64, denominator: i64) -> Option<String> {
    let exponent = Rat::integer(numerator).over(denominator);
    match exponent.sign() {
        0 => None,
        _ if exponent.is_one() => Some(base.into()),
        1 if exponent.denominator() == &1.into() => Some(format!("{base}^{exponent}")),
        _ => Some(format!("{base}^({exponent})")),
    }
}

fn sum(terms: &Laurent, spelling: &Spelling, monomial: impl Fn(i64) -> Option<String>) -> String {
    let mut text = String::new();
    for (exponent, value) in terms {
        let term = spelling.term(value, monomial(*exponent)).to_string();
        text += &if text.is_empty() { term } else { with_sign(term) };
    }
    if text.is_empty() { "0".into() } else { text }
}

fn constant(value: &Number, field: &Field) -> String {
    Spelling::Over(field.clone()).term(value, None).to_string()
}

fn with_sign(term: String) -> String {
    if term.starts_with('-') { term } else { format!("+{term}") }
}

struct PlacesAbove {
    variable: String,
    /// `None` for infinity.
    abscissa: Option<Polynomial>,
    sets: Vec<Parametrization>,
    notation: Notation,
}

pub fn places(f: &Polynomial, abscissa: &Abscissa, request: &Request, limits: &Limits) -> Answered {
    if request.conductor || request.normalization {
        return Err(Error::invalid("the conductor and the normalization belong to a point, not to a value of x"));
    }
    let order = request.puiseux.unwrap_or(1);
    let (abscissa, sets) = match abscissa {
        Abscissa::Finite(value) => (Some(value.clone()), places_over(f, value, order, limits)?),
        Abscissa::Infinity => (None, places_at_infinity(f, order, limits)?),
    };
    let notation = Notation::around(f, abscissa.as_slice());
    answered(Claim::proved(PlacesAbove { variable: f.variables().name(0).into_owned(), abscissa, sets, notation }))
}

impl PlacesAbove {
    fn count(&self) -> u64 {
        self.sets.iter().map(Parametrization::count).sum()
    }
}

impl Answer for PlacesAbove {
    fn tree(&self) -> Value {
        let set_tree = |set: &Parametrization| record! { count: set.count(), ramification: set.ramification(), pole_order: set.poles()[1], parametrization: tree(set) };
        record! {
            over: self.abscissa.as_ref().map_or_else(|| "infinity".into(), Value::from),
            branches: self.count(),
            branch_sets: list(self.sets.iter().map(set_tree)),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let above = match &self.abscissa {
            Some(value) => style.math(format_args!("{} = {value}", self.variable)),
            None => "infinity".into(),
        };
        let (mut lines, mut last) = (vec![format!("above {above}: places {}", self.count())], 0);
        for set in &self.sets {
            let first = last + 1;
            last += set.count();
            let which =
                if first == last { format!("place {first}") } else { format!("conjugate places {first} to {last}") };
            let pole = match set.poles()[1] {
                0 => String::new(),
                order => format!(", pole of order {order}"),
            };
            lines.push(format!("{which}: ramification {}{pole}", set.ramification()));
            lines.push(format!("  {}", self.notation.line(set, style)));
        }
        lines
    }
}
