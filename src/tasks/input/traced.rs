//! From a parametrization to a problem: the equations of its image, or the germ of one branch.

use std::cell::Cell;

use super::analytic::{EXPANSION_BUDGET, NEEDED_ORDER_FACTOR, Truncation};
use super::point::{Centre, Numbers, wrong_length};
use super::{Input, problem_of};
use crate::algebra::poly::bivariate::{Bivariate, from_univariate};
use crate::algebra::{
    Algebraic, EXACT, Exponents, Field, Monomial, Multivariate, Number, Plane, Polynomial, Univariate, Variables,
};
use crate::germ::arc::{Arc, Semigroup};
use crate::germ::curve::{BranchSet, inverse};
use crate::io::parse::{Coordinates, Parsed, Reading, Scope};
use crate::tasks::request::{Request, Task};
use crate::variety::traced::Forms;
use crate::{Error, Limits, Result};

const FIRST_PRECISION: u64 = 16;
/// An analytic branch is expanded at most so far to see that it is traced only once.
const MAX_ANALYTIC_PRECISION: u64 = 256;
/// Up to this degree the equation of the whole curve is as cheap as that of a branch.
const CHEAP_DEGREE: u64 = 12;

/// What an answer tells of a parametrization.
pub struct Trace {
    /// Its name, or `tan(t/2)` for an angle.
    pub parameter: String,
    pub is_angle: bool,
    /// With the degree of the map, if the equations of the problem are those of the whole image.
    pub whole: Option<(Forms, u64)>,
    /// If the answer follows from the series alone. The problem then has no equation.
    pub branch: Option<Branch>,
}

pub enum Branch {
    Plane(BranchSet),
    Space(Semigroup),
}

struct Reader<'a> {
    text: &'a str,
    values: String,
    parameter: String,
    names: Variables,
    /// For each name, the number of its item in the text.
    places: Vec<usize>,
    field: Field,
    /// `None` for analytic coordinates.
    forms: Option<Forms>,
    is_angle: bool,
    request: &'a Request,
    limits: &'a Limits,
}

/// `None` if the text is no parametrization.
pub fn read(
    text: &str,
    request: &Request,
    field: &Field,
    wanted: Option<Truncation>,
    limits: &Limits,
) -> Result<Option<Input>> {
    let may_be_functions = request.task.takes("by") && !request.is_critical() && text.contains('=');
    let (coordinates, parameter) = match &request.by {
        Some(name) if request.task.takes("by") => (Coordinates::of(text)?, name.clone()),
        _ if !may_be_functions || !request.own_parameters().is_empty() => return Ok(None),
        _ => existing!(Coordinates::of(text).ok().and_then(|own| own.argument.clone().map(|argument| (own, argument)))),
    };
    if request.is_critical() || !request.own_parameters().is_empty() {
        return Err(Error::invalid("a parametrized curve is no function, and has no parameter but its own"));
    } else if let Some(argument) = coordinates.argument.as_ref().filter(|argument| **argument != parameter) {
        return Err(Error::invalid(format_args!(
            "the coordinates are functions of `{argument}`, and not of `{parameter}`"
        )));
    }
    let mut reader = Reader::new(text, coordinates, parameter, field, request, limits)?;
    let numbers = Numbers::read(request, &reader.field, limits)?;
    if numbers.field.degree() != reader.field.degree() {
        return read(text, request, &numbers.field, wanted, limits);
    }
    if !request.task.looks_at_one_point() || request.over.is_some() || request.has_projective_point() {
        return reader.whole(None).map(Some);
    }
    if let Some(point) = &numbers.coordinates {
        if point.len() != reader.places.len() {
            return Err(wrong_length(&Vec::from_iter(
                (0..reader.places.len()).map(|k| reader.names.name(k).into_owned()),
            )));
        }
        let forms = reader.forms.as_mut().ok_or_else(not_algebraic)?;
        let constant =
            |value: &Polynomial| Ok(value.over(&numbers.field)?.to_numbers()?.coefficient(Exponents::default()));
        let point = point.iter().map(constant).chain([Ok(Number::one())]).collect::<Result<Vec<_>>>()?;
        let found = forms.preimages(&point, limits)?;
        if found.has_infinity || found.finite.degree() != 1 {
            return reader.whole(None).map(Some);
        }
        forms.polynomials.iter_mut().for_each(|p| *p = p.translated(&found.finite.only_root()));
    }
    reader.branch(wanted).map(Some)
}

fn not_algebraic() -> Error {
    Error::invalid(
        "this needs a polynomial, a quotient or a trigonometric polynomial for each coordinate; other functions give only the branch at 0",
    )
}

impl<'a> Reader<'a> {
    fn new(
        text: &'a str,
        own: Coordinates,
        parameter: String,
        field: &Field,
        request: &'a Request,
        limits: &'a Limits,
    ) -> Result<Self> {
        let names = match request.variables.as_ref().or(own.names.as_ref()) {
            Some(names) => Variables::Named(
                Polynomial::parse_over("0", Some(&Vec::from_iter(names.iter().map(String::as_str))), field, limits)?
                    .variable_names()
                    .into(),
            ),
            None => Variables::Default(own.count),
        };
        let place =
            |k: usize| own.names.as_ref().map_or(Some(k), |own| own.iter().position(|name| *name == names.name(k)));
        let places =
            (0..names.count()).map(place).collect::<Option<Vec<_>>>().filter(|places| places.len() == own.count);
        let places = places.ok_or_else(|| Error::invalid("the variables are not those that the coordinates name"))?;
        if own.names.iter().flatten().any(|name| *name == parameter) {
            return Err(Error::invalid(format_args!("the parameter `{parameter}` names a coordinate too")));
        }
        let mut reader = Self {
            text,
            values: own.values,
            parameter,
            names,
            places,
            field: field.clone(),
            forms: None,
            is_angle: false,
            request,
            limits,
        };
        let variables = [reader.parameter.as_str()];
        let reading = |scope| Reading { variables: Some(&variables), takes_list: true, scope, ..Reading::default() };
        let (numerators, denominators) = match reading(Scope::Periodic).read(&reader.values, field, limits) {
            Ok((Parsed::Polynomials(all), _)) => (all, Vec::new()),
            Ok((Parsed::Quotients(all), _)) => (all.numerators, all.denominators),
            _ => {
                reading(Scope::Analytic).read(&reader.values, field, limits)?;
                return Ok(reader);
            }
        };
        reader.check_count(numerators.len())?;
        (reader.field, reader.is_angle) = (numerators[0].field().clone(), numerators[0].variable_count() > 1);
        let mut polynomials = vec![Univariate::from_integers([1])];
        for &place in &reader.places {
            let below = denominators.get(place).map_or_else(|| Ok(Multivariate::one()), Polynomial::to_numbers)?;
            let [above, below] = reader.in_parameter([numerators[place].to_numbers()?, below])?;
            let common = polynomials.pop().expect("the denominator comes last");
            polynomials = polynomials.iter().map(|p| p * &below).chain([&above * &common, &below * &common]).collect();
        }
        reader.forms = Some(Forms::new(polynomials, reader.field.numbers(), limits)?);
        Ok(reader)
    }

    fn check_count(&self, count: usize) -> Result<()> {
        if count != self.places.len() {
            return Err(Error::invalid("it is not clear where each coordinate ends; put commas between them"));
        }
        Ok(())
    }

    /// The two parts of a quotient. Those of a cosine and a sine are written in the tangent of the half angle.
    fn in_parameter(&self, parts: [Multivariate; 2]) -> Result<[Univariate<Algebraic>; 2]> {
        if !self.is_angle {
            return Ok(parts.map(|part| part.to_univariate()));
        }
        let circle = Forms {
            polynomials: [[1, 0, -1], [0, 2, 0], [1, 0, 1]].map(Univariate::from_integers).to_vec(),
            field: self.field.numbers().clone(),
        };
        let values = circle.values(&parts, parts[0].degree().max(parts[1].degree()), self.limits)?;
        let [above, below] = [0, 1].map(|k| crate::algebra::bivariate::to_univariate(&values[k]));
        Ok([above?, below?])
    }

    fn written(&self, g: &Multivariate) -> Polynomial {
        Polynomial::of_numbers(&self.field, self.names.clone(), &g.clone().reduced(self.field.numbers()))
    }

    fn input(&self, equations: Vec<Polynomial>, whole: Option<(Forms, u64)>, branch: Option<Branch>) -> Input {
        let parameter = if self.is_angle { format!("tan({}/2)", self.parameter) } else { self.parameter.clone() };
        Input {
            trace: Some(Trace { parameter, is_angle: self.is_angle, whole, branch }),
            ..Input::new(self.text.into(), problem_of(equations, self.request))
        }
    }

    /// The closure of the image, to be looked at in a `point` that the request does not name.
    fn whole(&self, point: Option<Vec<Polynomial>>) -> Result<Input> {
        let forms = self.forms.clone().ok_or_else(not_algebraic)?;
        let (ideal, degree) = forms.image(&self.field, self.limits)?;
        let covering = forms.degree() / degree;
        let mut input = self.input(ideal.list.iter().map(|g| self.written(g)).collect(), Some((forms, covering)), None);
        if self.request.projective && self.request.task.takes("projective") {
            input.problem = input.problem.closure(self.limits)?;
        }
        if let Some(point) =
            point.filter(|point| self.request.point.is_none() && !point.iter().all(Polynomial::is_zero))
        {
            let centre = Centre::affine(point);
            input.moved = Some(centre.moved_to_origin(&input.problem, self.limits)?);
            input.centre = Some(centre);
        }
        Ok(input)
    }

    /// The point at 0, and the series from there.
    fn arc(&mut self, precision: u64) -> Result<(Vec<Number>, Arc)> {
        let (limits, mut is_decisive) = (self.limits, false);
        let series: Vec<Bivariate> = if let Some(forms) = &self.forms {
            let below = from_univariate(&forms.polynomials[forms.width()]);
            if below.order() != Some(0) {
                return Err(Error::invalid(format_args!(
                    "the curve is at infinity where {} = 0; name a point with --at",
                    self.parameter
                )));
            }
            // By Bézout's theorem no function of lower degree on the image vanishes to a higher order.
            is_decisive = precision >= forms.degree() * forms.degree();
            let factor = inverse(&below, precision, limits)?;
            forms.polynomials[..forms.width()]
                .iter()
                .map(|p| from_univariate(p).times(&factor, precision, limits))
                .collect::<Result<_>>()?
        } else {
            let (variables, budget) = ([self.parameter.as_str()], Cell::new(EXPANSION_BUDGET * NEEDED_ORDER_FACTOR));
            let reading =
                Reading { variables: Some(&variables), takes_list: true, scope: Scope::Analytic, ..Reading::default() };
            let jets = reading.expand(&self.values, &[], &self.field, precision, &budget, limits)?.jets;
            self.check_count(jets.len())?;
            self.field = jets[0].field().clone();
            self.field.check_no_parameter("a branch with a transcendental number")?;
            self.places
                .iter()
                .map(|&place| Ok(jets[place].to_numbers()?.relabelled(|m| Some(Plane(m.degree(), 0)))))
                .collect::<Result<_>>()?
        };
        let numbers = self.field.numbers();
        let coordinates = series.iter().map(|own| own.filtered(|monomial| monomial.0 > 0).reduced(numbers)).collect();
        Ok((
            series.iter().map(|own| numbers.reduced(own.coefficient(Plane(0, 0)))).collect(),
            Arc { coordinates, precision, is_decisive },
        ))
    }

    /// The point, the topological type, and the order of the coordinate that vanishes least.
    fn branch_type(&mut self) -> Result<(Vec<Number>, Branch, u64)> {
        let mut precision = FIRST_PRECISION;
        loop {
            let (point, arc) = self.arc(precision)?;
            let found = match point.len() {
                2 => arc
                    .characteristic_exponents(self.limits)?
                    .map(|exponents| Branch::Plane(BranchSet::new(1, exponents))),
                _ => arc.semigroup(self.limits)?.map(Branch::Space),
            };
            if let Some(branch) = found {
                return Ok((point, branch, arc.coordinates.iter().filter_map(Bivariate::order).min().unwrap_or(1)));
            } else if self.forms.is_none() && precision >= MAX_ANALYTIC_PRECISION {
                return Err(Error::limit(format_args!(
                    "up to order {precision} the branch seems to be traced more than once, which would not be proved"
                )));
            }
            precision += precision / 2;
        }
    }

    fn branch(&mut self, wanted: Option<Truncation>) -> Result<Input> {
        let (point, branch, least_order) = self.branch_type()?;
        let constant =
            |value: &Number| Polynomial::of_numbers(&self.field, Variables::Default(0), &Multivariate::constant(value));
        let centre = Vec::from_iter(point.iter().map(constant));
        let Request { task, charts, topology, conductor, normalization, puiseux, .. } = *self.request;
        // In characteristic `p` the Milnor number is twice delta if `p` divides no generator (Hefez, Rodrigues and Salomão).
        let is_wild = matches!(&branch, Branch::Plane(set) if set.semigroup_generators().iter().any(|&value| self.field.numbers().kills(value)));
        let mut input = if task == Task::Curve
            && !(charts || topology || conductor || normalization || puiseux.is_some() || is_wild)
        {
            self.input(vec![self.written(&Multivariate::zero())], None, Some(branch))
        } else {
            let plane = match branch {
                Branch::Plane(set) if !self.field.is_finite() => Some(set),
                _ => None,
            };
            if let Some(forms) = self.forms.as_ref().filter(|forms| plane.is_none() || forms.degree() <= CHEAP_DEGREE) {
                let found = forms.preimages(&[point, vec![Number::one()]].concat(), self.limits)?;
                if !found.has_infinity && found.finite.degree() == 1 {
                    return self.whole(Some(centre));
                }
            }
            let set = plane.ok_or_else(|| {
                Error::invalid("in space or over a finite field this needs equations, which hold every branch through the point; name the point with --at")
            })?;
            self.jet(&set, least_order / set.multiplicity(), wanted)?
        };
        if self.request.point.is_some() || !centre.iter().all(Polynomial::is_zero) {
            input.centre = Some(Centre::affine(centre));
        }
        input.is_centred = true;
        Ok(input)
    }

    /// A jet of the equation of a plane branch, which the parametrization traces so many times.
    fn jet(&mut self, set: &BranchSet, covering: u64, wanted: Option<Truncation>) -> Result<Input> {
        let (multiplicity, generators) = (set.multiplicity(), set.semigroup_generators());
        // The largest polar quotient (Merle) is the exponent of Łojasiewicz plus 1, and twice that bounds the determinacy.
        let divisor =
            generators[..generators.len() - 1].iter().fold(0, |divisor, &value| num_integer::gcd(divisor, value));
        let quotient = (divisor * generators[generators.len() - 1]).div_ceil(multiplicity);
        let determinacy = (2 * quotient).min(2 * set.delta() + 1).max(1);
        let truncation = wanted.unwrap_or(Truncation { order: determinacy + 1, determinacy });
        // What vanishes to this order is a multiple of the equation, up to a higher power of a coordinate.
        let precision = covering * (2 * set.delta() + (truncation.order + 1) * multiplicity);
        let equation =
            self.arc(precision.min(EXACT))?.1.equation(multiplicity, self.limits)?.truncated(truncation.order);
        let equation = self.written(&equation.relabelled(|m| Some(Exponents::from_slice(&[m.0 as u32, m.1 as u32]))));
        let is_axis = self.forms.as_ref().is_some_and(|forms| {
            (&forms.polynomials[0].scaled(&forms.polynomials[2].coefficient(0))
                - &forms.polynomials[2].scaled(&forms.polynomials[0].coefficient(0)))
                .is_zero()
        });
        Ok(Input {
            truncation: Some(truncation),
            stand_in: Some(equation.clone()),
            is_multiple_of_x: is_axis,
            ..self.input(vec![equation], None, None)
        })
    }
}
