//! The points of the general member, as algebraic functions of the parameters.
//!
//! The scheme of the points is split by the minimal polynomials of its coordinates, and then of linear forms, until
//! one of these functions tells the points of each piece apart. That function is the root `a` of the piece.

use super::candidates::{Base, Candidates};
use super::schemes::Chart;
use super::{GenericPoint, Members, Place};
use crate::algebra::ideal::Scheme;
use crate::algebra::{Divided, EXACT, Exponents, Monomial, Multivariate, Number, Polynomial, Variables, determinant};
use crate::budget::MAX_ATTEMPTS;
use crate::sorting::Arrange;
use crate::variety::entry::Entry;
use crate::variety::problem::{Space, unused_name};
use crate::{Error, Premises, Result};

/// Up to this degree of the root, Cramer's rule may take it out of a denominator.
const MAX_CRAMER_DEGREE: u64 = 6;
/// Up to so many variables, the minors of the Hessian are written out.
const MAX_HESSIAN_SIZE: usize = 6;

/// A part of the scheme of the points.
#[derive(Clone)]
struct Piece<'a, 'e> {
    scheme: Scheme<'a>,
    /// Functions of the coordinates, each with its minimal polynomial, in the parameters and then its value.
    known: Vec<(Multivariate, Multivariate)>,
    /// Its points in a sample member.
    entries: Vec<&'e Entry>,
}

impl Piece<'_, '_> {
    fn count(&self) -> usize {
        self.entries.iter().map(|entry| entry.set.count).sum()
    }

    /// The first function that has as many values as there are points.
    fn separating(&self) -> Option<&(Multivariate, Multivariate)> {
        self.known.iter().find(|known| known.1.degree_in(self.scheme.parameters()) as usize == self.count())
    }
}

impl<'a> Members<'a> {
    pub(super) fn generic_points(
        &self,
        candidates: &Candidates<'a>,
        premises: &mut Premises,
    ) -> Result<Vec<GenericPoint>> {
        if !candidates.generic.member.locus.is_empty() {
            return Err(Error::invalid(
                "the points of the general member are listed only if all are isolated; leave out --points",
            ));
        }
        // At a sample that is not general, a point lies on two pieces, and the counts do not add up.
        for attempt in 0..MAX_ATTEMPTS as u64 {
            let sample = self.sample(Base::Whole, &candidates.parts, 8 + 4 * attempt)?;
            let (found, mut points) = (self.examine(&sample, premises)?, Vec::new());
            for chart in &candidates.charts {
                let entries = found.entries().iter().filter(|entry| entry.set.stratum == chart.free).collect();
                let whole = Piece { scheme: chart.stratum(), known: Vec::new(), entries };
                for piece in self.pieces(whole, chart.free, &sample, premises)? {
                    points.push(self.generic_point(chart, &piece, premises)?);
                }
            }
            if points.iter().map(|point| point.count).sum::<usize>() == found.member.point_count() {
                points.arrange_by_key(|point| {
                    (point.count, point.coordinates.iter().map(|value| value.to_string().len()).sum::<usize>())
                });
                return Ok(points);
            }
        }
        Err(Error::limit(
            "the points of the general member are not told apart by any linear form; they may be inseparable",
        ))
    }

    /// The distinct minimal polynomials of a `function` at the points of general members.
    pub(super) fn minimal_polynomials(
        &self,
        scheme: &Scheme,
        function: &Multivariate,
        premises: &mut Premises,
    ) -> Result<Vec<Multivariate>> {
        let mut factors = premises.rely_on(scheme.with_value_of(function).image(self.effort.proof)?);
        factors.retain(|factor| factor.degree_in(scheme.parameters()) > 0);
        Ok(factors)
    }

    /// Those whose points a function tells apart. Others are dropped.
    fn pieces<'e>(
        &self,
        whole: Piece<'a, 'e>,
        free: usize,
        sample: &Place,
        premises: &mut Premises,
    ) -> Result<Vec<Piece<'a, 'e>>> {
        let (mut pending, mut done) = (vec![whole], Vec::new());
        while let Some(piece) = pending.pop() {
            let step = piece.known.len();
            if piece.entries.is_empty() || step > free + MAX_ATTEMPTS {
                continue;
            } else if step >= free.max(1) && piece.separating().is_some() {
                done.push(piece);
                continue;
            }
            let function = match step.checked_sub(free) {
                None => Multivariate::variable(step),
                Some(attempt) => piece
                    .scheme
                    .equations
                    .replaced(free, [])
                    .form(2 + attempt as i64, &mut fastrand::Rng::with_seed(attempt as u64)),
            };
            let factors = self.minimal_polynomials(&piece.scheme, &function, premises)?;
            for factor in &factors {
                let mut part = piece.clone();
                if factors.len() > 1 {
                    self.restrict(&mut part, (&function, factor), free, sample)?;
                }
                part.known.push((function.clone(), factor.clone()));
                pending.push(part);
            }
        }
        Ok(done)
    }

    /// Keeps the points at which a function of the `free` coordinates is a root of its `minimal` polynomial.
    fn restrict(
        &self,
        piece: &mut Piece,
        (function, minimal): (&Multivariate, &Multivariate),
        free: usize,
        sample: &Place,
    ) -> Result<()> {
        let after = |unknowns: usize| {
            let parameters = (unknowns..unknowns + self.problem.parameters).map(Multivariate::variable);
            minimal.substituted(&Vec::from_iter(parameters.chain([function.clone()])), self.limits)
        };
        let equations = piece.scheme.equations.replaced(free + self.problem.parameters, [after(free)?]);
        let at_sample = sample.fibre_of(&Scheme { equations, unknowns: free })?;
        piece.scheme = piece.scheme.and([after(piece.scheme.unknowns)?]);
        for entry in std::mem::take(&mut piece.entries) {
            if at_sample.vanish_at(&entry.set.conjugates)? {
                piece.entries.push(entry);
            }
        }
        Ok(())
    }

    fn generic_point(&self, chart: &Chart<'a>, piece: &Piece<'a, '_>, premises: &mut Premises) -> Result<GenericPoint> {
        let (function, minimal) = piece.separating().expect("the piece is done");
        let mut algebra = Algebra {
            members: self,
            scheme: &piece.scheme,
            function,
            minimal,
            root: self.problem.parameters,
            coordinates: Vec::new(),
            premises,
        };
        algebra.find_coordinates(&piece.known[..chart.free], chart.problem.variables())?;
        let facts = &piece.entries[0].facts;
        let value =
            chart.problem.function.as_ref().map(|function| algebra.critical_value(function, chart)).transpose()?;
        let has_signs = value.is_some()
            && chart.problem.equations.is_empty()
            && facts.milnor_number == Some(1)
            && self.field().is_real();
        let minimum_where = if has_signs { algebra.sign_conditions(chart)? } else { None };
        let root = unused_name(self.problem.first(), &["a", "c", "r", "u"]);
        let names = Variables::Global([self.parameter_names(), vec![root.clone()]].concat().into());
        let mut coordinates = algebra.coordinates;
        if self.problem.space == Space::Projective {
            coordinates.insert(chart.free, Divided::whole(Multivariate::one()));
        }
        let written = |g: &Multivariate| Polynomial::of_numbers(self.field(), names.clone(), g);
        Ok(GenericPoint {
            minimal_polynomial: (piece.count() > 1).then(|| written(&minimal.clone().primitive())),
            count: piece.count(),
            coordinates: coordinates.iter().map(|value| value.written(self.field(), &names)).collect(),
            value: value.map(|value| value.written(self.field(), &names)),
            complex_type: facts.complex_type.map(|name| name.to_string()),
            milnor_number: facts.milnor_number,
            minimum_where: minimum_where.map(|conditions| conditions.iter().map(written).collect()),
            root,
        })
    }
}

/// The field of the points of a piece. Its elements are quotients in the parameters and then the root.
struct Algebra<'p, 'a> {
    members: &'p Members<'a>,
    scheme: &'p Scheme<'a>,
    /// The root, as a function of the coordinates.
    function: &'p Multivariate,
    minimal: &'p Multivariate,
    /// The number of its variable.
    root: usize,
    coordinates: Vec<Divided>,
    premises: &'p mut Premises,
}

impl Algebra<'_, '_> {
    /// From the minimal polynomials of the first ones. The others are 0.
    fn find_coordinates(&mut self, known: &[(Multivariate, Multivariate)], count: usize) -> Result<()> {
        let mut values = Vec::new();
        for (function, minimal) in known {
            values.push(if minimal.degree_in(self.root) == 1 {
                Some(self.simplified(solved(minimal, self.root))?)
            } else {
                (function == self.function).then(|| Divided::whole(Multivariate::variable(self.root)))
            });
        }
        values.resize(count, Some(Divided::whole(Multivariate::zero())));
        while let Some(missing) = values.iter().position(Option::is_none) {
            let (place, value) = match self.linear_solution(&values)? {
                Some(found) => found,
                None => (missing, self.by_elimination(&Multivariate::variable(missing))?),
            };
            values[place] = Some(value);
        }
        self.coordinates = values.into_iter().flatten().collect();
        Ok(())
    }

    /// A missing coordinate from an equation that is linear in it, and otherwise has only known `values`.
    fn linear_solution(&self, values: &[Option<Divided>]) -> Result<Option<(usize, Divided)>> {
        let is_known = |unknown: usize| values.get(unknown).is_some_and(Option::is_some);
        let known = Vec::from_iter(
            (0..self.scheme.unknowns)
                .map(|k| values.get(k).cloned().flatten().unwrap_or(Divided::whole(Multivariate::zero()))),
        );
        for f in &self.scheme.equations.list {
            let open = Vec::from_iter(
                (0..self.scheme.unknowns).filter(|&unknown| !is_known(unknown) && f.degree_in(unknown) > 0),
            );
            if let [place] = open[..]
                && place < values.len()
                && f.degree_in(place) == 1
            {
                let Divided { above, below } = solved(f, place);
                let (above, below) = (self.at(&above, &known)?, self.at(&below, &known)?);
                if !below.above.is_zero() {
                    return Ok(Some((place, self.simplified(above.over(&below, self.members.limits)?)?)));
                }
            }
        }
        Ok(None)
    }

    /// The value of `g` by Kronecker's trick: if `F(s, a + s g)` is zero for all `s`, then `g = -F_s / F_a` at `s = 0`.
    fn by_elimination(&mut self, g: &Multivariate) -> Result<Divided> {
        let (limits, root, all) = (self.members.limits, self.root, &self.scheme.equations);
        let moved = g.times(&Multivariate::variable(all.variables), EXACT, limits)?.plus(self.function);
        let scheme = Scheme { equations: all.widened(1), unknowns: self.scheme.unknowns };
        let factors = self.members.minimal_polynomials(&scheme, &moved, self.premises)?;
        let [form] = &factors[..] else { return Err(Error::internal("a piece of the general member's points splits")) };
        let without_shift = Vec::from_iter((0..root).chain([root + 1]));
        let [constant, slope] = [0, 1].map(|power| form.coefficient_of(root, power).reordered(&without_shift));
        let below = constant.derivative(root).reduced(self.members.field().numbers());
        if below.is_zero() {
            return Err(Error::limit("the points of the general member are inseparable over the parameters"));
        }
        self.simplified(Divided { above: slope.scaled(&Number::integer(-1)), below })
    }

    /// A polynomial in some unknowns with these `values`, and then in the parameters.
    fn at(&self, f: &Multivariate, values: &[Divided]) -> Result<Divided> {
        let parameters = (0..self.root).map(|k| Divided::whole(Multivariate::variable(k)));
        self.reduced(Divided::put_into(
            f,
            &Vec::from_iter(values.iter().cloned().chain(parameters)),
            self.members.limits,
        )?)
    }

    /// With lower degrees in the root than its minimal polynomial has.
    fn reduced(&self, value: Divided) -> Result<Divided> {
        let [above, below] = <[_; 2]>::try_from(self.remainders(&[value.above, value.below])?).expect("there are two");
        Ok(Divided { above, below })
    }

    /// Of some polynomials, all times one factor.
    fn remainders(&self, all: &[Multivariate]) -> Result<Vec<Multivariate>> {
        let top = all.iter().map(|f| f.degree_in(self.root)).max().unwrap_or(0);
        let times = (top + 1).saturating_sub(self.minimal.degree_in(self.root));
        let remainder = |f: &Multivariate| f.pseudo_remainder(self.minimal, self.root, times, self.members.limits);
        all.iter().map(|f| Ok(remainder(f)?.reduced(self.members.field().numbers()))).collect()
    }

    /// In lowest terms, and without the root in its denominator if that is no longer.
    fn simplified(&self, value: Divided) -> Result<Divided> {
        let (field, limits, degree) =
            (self.members.field().numbers(), self.members.limits, self.minimal.degree_in(self.root));
        let value = self.reduced(value)?.in_lowest_terms(field, limits)?;
        if value.below.degree_in(self.root) == 0 || degree > MAX_CRAMER_DEGREE {
            return Ok(value);
        }
        let shifted = |power: u64| value.below.relabelled(|m| Some(m.times(&Exponents::power(self.root, power))));
        let columns = self.remainders(&Vec::from_iter((0..degree).map(shifted).chain([value.above.clone()])))?;
        let mut matrix = Vec::from_iter(
            columns.iter().map(|f| Vec::from_iter((0..degree).map(|power| f.coefficient_of(self.root, power)))),
        );
        let (right, mut above) = (matrix.pop().expect("it was added last"), Multivariate::zero());
        for power in 0..degree {
            let mut replaced = matrix.clone();
            replaced[power as usize] = right.clone();
            above = above.plus(
                &determinant(&replaced, limits)?.relabelled(|m| Some(m.times(&Exponents::power(self.root, power)))),
            );
        }
        let plain = Divided { above, below: determinant(&matrix, limits)? }.in_lowest_terms(field, limits)?;
        Ok(if plain.length() <= value.length() + 1 { plain } else { value })
    }

    /// Whether polynomials can be evaluated at the coordinates without growing long.
    fn is_plain(&self) -> bool {
        self.minimal.degree_in(self.root) <= 2
            || self.coordinates.iter().all(|value| value.below.degree_in(self.root) == 0)
    }

    fn critical_value(&mut self, function: &Polynomial, chart: &Chart) -> Result<Divided> {
        if !self.is_plain() {
            return self.by_elimination(&chart.lagrangian.as_ref().expect("there is a function").f);
        }
        let mut value = self.at(&function.to_numbers()?, &self.coordinates)?;
        if let Some(denominator) = &chart.problem.denominator {
            value = value.over(&self.at(&denominator.to_numbers()?, &self.coordinates)?, self.members.limits)?;
        }
        self.simplified(value)
    }

    /// Sylvester's criterion: polynomials with the signs of the leading minors of the Hessian, less the positive constants.
    fn sign_conditions(&self, chart: &Chart) -> Result<Option<Vec<Multivariate>>> {
        let (hessian, limits) = (chart.problem.hessian_at_critical_points(self.members.limits)?, self.members.limits);
        if !self.is_plain() || hessian.len() > MAX_HESSIAN_SIZE {
            return Ok(None);
        }
        let mut conditions = Vec::new();
        for size in 1..=hessian.len() {
            let minor = determinant(&Vec::from_iter(hessian[..size].iter().map(|row| row[..size].to_vec())), limits)?;
            let condition = self.with_sign_of(&self.simplified(self.at(&minor, &self.coordinates)?)?)?;
            let opposite = condition.scaled(&Number::integer(-1));
            if opposite == Multivariate::one() || conditions.contains(&opposite) {
                return Ok(Some(vec![Multivariate::one().scaled(&Number::integer(-1))]));
            } else if condition.degree() > 0 && !conditions.contains(&condition) {
                conditions.push(condition);
            }
        }
        Ok(Some(conditions))
    }

    /// A polynomial without square factors that has the sign of `value` wherever that has one. It is -1 for zero.
    fn with_sign_of(&self, value: &Divided) -> Result<Multivariate> {
        let (field, limits, mut product) = (self.members.field(), self.members.limits, Multivariate::one());
        if value.above.is_zero() {
            return Ok(product.scaled(&Number::integer(-1)));
        }
        for mut rest in [value.above.clone(), value.below.clone()] {
            for factor in rest.irreducible_factors(field.numbers(), limits)? {
                let (lower, exponent) = rest.without_factor(&factor, limits)?;
                (rest, product) = (lower, product.times(&factor.power(exponent % 2, EXACT, limits)?, EXACT, limits)?);
            }
            product = product.scaled(&Number::integer(
                field.embedding(limits)?.sign(&rest.coefficient(Exponents::default()), limits)?,
            ));
        }
        Ok(product.primitive())
    }
}

/// The root of a polynomial that is linear in this `variable`.
fn solved(linear: &Multivariate, variable: usize) -> Divided {
    Divided {
        above: linear.coefficient_of(variable, 0).scaled(&Number::integer(-1)),
        below: linear.coefficient_of(variable, 1),
    }
}
