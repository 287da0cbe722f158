//! Modulo primes: the parameters above which the zeros of some equations are not a flat family of finite schemes.
//!
//! It is found on lines, as a polynomial in one variable, and interpolated from parallel ones.

use rustc_hash::FxHashMap;

use super::exceptions::{Fibres, Parametric, corners};
use super::generators::Generators;
use super::system::Integral;
use crate::algebra::ideal::groebner::{Basis, Border, Coefficients, Id, Monomials};
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::vanishing::Vanishing;
use crate::algebra::linear::{Span, sparse};
use crate::algebra::{Echelon, Exponents, Monomial, Prime, Rat, Scalars, Series};
use crate::sorting::Arrange;
use crate::{Limits, MAX_TERMS, Result, check_term_count};

/// Solving for the coefficients costs the cube of their number.
const MAX_UNKNOWN_COEFFICIENTS: usize = 3000;
const MAX_WEIGHT: i64 = 1000;

/// One basis on a line, whose trace serves all other lines and primes.
pub struct Projection<'a> {
    pub fibres: Fibres,
    generators: Generators,
    basis: Basis,
    route: Route,
    parameters: usize,
    /// The weights of the parameters, if the equations are weighted homogeneous. The hypersurface then is so too.
    weights: Option<Vec<i64>>,
    /// The primes choose the lines with it.
    seed: u64,
    limits: &'a Limits,
}

enum Route {
    /// The zeros above a line are finitely many, so the minimal polynomial of its coordinate tells all.
    Finite(Box<Border>),
    /// A basis of the homogenized ideal that eliminates, and its elements whose leading coefficients must not vanish.
    Leading(Box<Basis>, Vec<usize>),
}

impl<'a> Projection<'a> {
    pub fn new(system: &Parametric, prime: Prime, limits: &'a Limits) -> Result<Self> {
        let (unknowns, parameters, seed) = (system.unknowns, system.parameters, prime.0);
        // The line is `origin + direction * t`. Those two wait for values, and follow `t`.
        let on_line = |index: usize| match index.checked_sub(unknowns) {
            Some(_) if parameters > 1 => Series::variable(index + 1).plus(&Series::monomial(
                Exponents::variable(index + 1 + parameters).times(&Exponents::variable(unknowns)),
            )),
            _ => Series::variable(index),
        };
        let images = Vec::from_iter((0..unknowns + parameters).map(on_line));
        let equations: Vec<Integral> =
            system.equations.iter().map(|f| f.substituted(&images, limits)).collect::<Result<_>>()?;
        let (table, line) = (Monomials::new(unknowns + 1), first_line(parameters, prime, seed));
        let (generators, mut basis) = Generators::basis(equations, table, prime, &line, limits)?;
        let (fibres, route) = if basis.leads.is_finite(&basis.table) && !basis.leads.is_unit() {
            let is_active = Vec::from_iter((0..=unknowns).map(|variable| variable == unknowns));
            (Fibres::Empty, Route::Finite(Border::for_variables(&mut basis, &is_active, limits)?.into()))
        } else {
            let (mut table, mut supports) = (Monomials::new(unknowns + 2).eliminating(unknowns), Vec::new());
            for support in basis.leads.minimal_elements().map(|element| &basis.supports[element]) {
                let degree = basis.table.degree(support[0]).into();
                let moved = |&id: &Id| {
                    table.of_exponents(basis.table.exponents(id).homogenized(unknowns + 1, degree).as_slice())
                };
                supports.push(support.iter().map(moved).collect::<Result<_>>()?);
            }
            let second = Basis::new(prime, table, supports, minimal_part(&basis, basis.coefficients.clone()), limits)?;
            let leads = Vec::from_iter(second.leads.minimal().into_iter().map(|id| second.table.exponents(id)));
            let ((fibres, corners), elements) =
                (corners(&leads, unknowns), Vec::from_iter(second.leads.minimal_elements()));
            let least = |alike: &Vec<usize>| {
                alike.iter().min_by_key(|&&index| leads[index].exponent(unknowns)).map(|&index| elements[index])
            };
            (fibres, Route::Leading(second.into(), corners.iter().filter_map(least).collect()))
        };
        Ok(Self { fibres, generators, basis, route, parameters, weights: weights_of_parameters(system), seed, limits })
    }

    /// Monic and squarefree, in the coordinate of the `line`. `None` if that or the prime is unlucky.
    fn on_line(&self, prime: Prime, line: &[u64]) -> Result<Option<Vec<u64>>> {
        let (last, limits) = (self.generators.variables - 1, self.limits);
        let coefficients = lucky!(self.basis.trace.replay(prime, self.generators.modulo(prime, line), limits)?);
        let product = match &self.route {
            Route::Finite(border) => {
                let coordinate = Vec::from_iter((0..=last).map(|variable| u64::from(variable == last)));
                border.quotient(prime, coefficients, limits)?.eliminate(&coordinate, 0, limits)?.0
            }
            Route::Leading(second, elements) => {
                let coefficients =
                    lucky!(second.trace.replay(prime, minimal_part(&self.basis, coefficients), limits)?);
                let leading = |&element: &usize| {
                    leading_coefficient(&second.table, last, &second.supports[element], &coefficients[element])
                };
                elements.iter().map(leading).fold(vec![1], |product, factor| prime.product(&product, &factor))
            }
        };
        let repeated = prime.gcd(product.clone(), prime.derivative(&product), limits)?;
        Ok(Some(prime.div_rem(product, &repeated, limits)?.0))
    }

    /// The squarefree equation of the hypersurface, with 1 for its last coefficient. `None` if the prime is unlucky.
    pub fn hypersurface(&self, prime: Prime) -> Result<Option<Vanishing>> {
        let line = first_line(self.parameters, prime, self.seed);
        let first = lucky!(self.on_line(prime, &line)?);
        let mut terms: Vanishing = match self.parameters {
            1 => (0..).map(|power| Exponents::from_slice(&[power])).zip(first).collect(),
            _ => match self.homogeneous_part(prime, &line, &first)? {
                Some(support) => lucky!(self.solved(prime, &line, support, first.len())?),
                None => lucky!(self.interpolated(prime, &line, first.len() as u64 - 1)?),
            },
        };
        terms.retain(|term| term.1 != 0);
        let scale = prime.inverse(lucky!(terms.last()).1);
        Ok(Some(terms.into_iter().map(|(monomial, value)| (monomial, prime.times(value, scale))).collect()))
    }

    /// The monomials that a weighted homogeneous equation can have, if it is `restricted` to this on the first `line`.
    /// `None` if there are no weights, or too many such monomials.
    ///
    /// Parallel lines give values up to one factor. Scaling a point by `2^weights` multiplies its value by `2^weight`.
    fn homogeneous_part(&self, prime: Prime, line: &[u64], restricted: &[u64]) -> Result<Option<Vec<Exponents>>> {
        let (weights, degree) = (existing!(&self.weights), restricted.len() as u64 - 1);
        if self.parameters < 3 || monomial_count(self.parameters, degree) > MAX_TERMS as u64 {
            return Ok(None);
        }
        let power_of_two = |exponent: i64| prime.power(2, exponent.rem_euclid(prime.0 as i64 - 1) as u64);
        let mut scaled = line.to_vec();
        scaled.iter_mut().zip(weights).for_each(|(value, &weight)| *value = prime.times(*value, power_of_two(weight)));
        let ratio = prime.times(lucky!(self.on_line(prime, &scaled)?)[0], prime.inverse(restricted[0]));
        let weight_of = |monomial: &Exponents| {
            (0..).zip(weights).map(|(axis, weight)| weight * monomial.exponent(axis) as i64).sum::<i64>()
        };
        let bound = degree as i64 * weights.iter().map(|weight| weight.abs()).max().unwrap_or(0);
        let weight = lucky!((-bound..=bound).find(|&weight| power_of_two(weight) == ratio));
        let all = (0..=degree).flat_map(|degree| monomials_of_degree(self.parameters, degree));
        let support = Vec::from_iter(all.filter(|monomial| weight_of(monomial) == weight));
        Ok((support.len() <= MAX_UNKNOWN_COEFFICIENTS).then_some(support))
    }

    /// The equation with this `support`, by linear algebra from its values on lines that are parallel to the first `line`.
    /// Each has a restriction of this `length`.
    fn solved(
        &self,
        prime: Prime,
        line: &[u64],
        mut support: Vec<Exponents>,
        length: usize,
    ) -> Result<Option<Vanishing>> {
        support.arrange();
        let (count, mut rng) = (self.parameters, fastrand::Rng::with_seed(prime.0));
        let mut echelon = Echelon::new(prime, support.len() + 1);
        let (mut row, mut line) = (echelon.new_row(), line.to_vec());
        while echelon.rank() < support.len() {
            line[..count].fill_with(|| rng.u64(1..prime.0));
            let (restricted, rank) =
                (lucky!(self.on_line(prime, &line)?.filter(|found| found.len() == length)), echelon.rank());
            for step in 0..length as u64 {
                let powers = Vec::from_iter((0..count).map(|axis| {
                    let value = prime.residue(line[axis] + step * line[count + axis]);
                    Vec::from_iter(
                        std::iter::successors(Some(1), |&power| Some(prime.times(power, value))).take(length),
                    )
                }));
                for (column, monomial) in support.iter().enumerate() {
                    let factors =
                        monomial.as_slice().iter().zip(&powers).map(|(&exponent, own)| own[exponent as usize]);
                    row.add(column, factors.fold(1, |product, factor| prime.times(product, factor)));
                }
                row.add(support.len(), prime.evaluate(&restricted, step));
                echelon.insert(&mut row);
            }
            if echelon.rank() == rank || echelon.is_pivot(support.len()) {
                return Ok(None);
            }
        }
        echelon.back_substitute(self.limits)?;
        let term = |(column, monomial)| (monomial, echelon.tail(column).first().map_or(0, |entry| entry.1));
        Ok(Some(support.into_iter().enumerate().map(term).collect()))
    }

    /// From its values at the points `origin + k * direction`, with a `k` for each coordinate. Many lie on one line.
    fn interpolated(&self, prime: Prime, line: &[u64], degree: u64) -> Result<Option<Vanishing>> {
        let (count, (origin, direction)) = (self.parameters, line.split_at(self.parameters));
        check_term_count(crate::saturated_length(monomial_count(count, degree)))?;
        let node = |axis: usize, k: u64| prime.residue(origin[axis] + k * direction[axis]);
        let grid = Vec::from_iter((0..=degree).flat_map(|degree| monomials_of_degree(count, degree)));
        let mut values = FxHashMap::default();
        for start in grid.iter().filter(|point| (0..count).any(|axis| point.exponent(axis) == 0)) {
            let line = Vec::from_iter(
                (0..count).map(|axis| node(axis, start.exponent(axis))).chain(direction.iter().copied()),
            );
            let restricted = lucky!(self.on_line(prime, &line)?.filter(|found| found.len() as u64 == degree + 1));
            for step in 0..=(degree - start.degree()) / count as u64 {
                values.insert(
                    Exponents::from_exponents((0..count).map(|axis| (start.exponent(axis) + step) as u32)),
                    prime.evaluate(&restricted, step),
                );
            }
        }
        // Newton's differences along every axis come first, and only then the powers.
        for (is_difference, axis) in
            [true, false].into_iter().flat_map(|phase| (0..count).map(move |axis| (phase, axis)))
        {
            for start in grid.iter().filter(|point| point.exponent(axis) == 0) {
                self.limits.check()?;
                let points = Vec::from_iter(
                    std::iter::successors(Some(start.clone()), |point| Some(point.times(&Exponents::variable(axis))))
                        .take((degree + 1 - start.degree()) as usize),
                );
                let mut row = Vec::from_iter(points.iter().map(|point| values[point]));
                for order in 1..row.len() {
                    if is_difference {
                        let scale = prime.inverse(order as u64 * direction[axis]);
                        (order..row.len())
                            .rev()
                            .for_each(|k| row[k] = prime.times(prime.minus(row[k], row[k - 1]), scale));
                    } else {
                        let low = row.len() - 1 - order;
                        (low..row.len() - 1).for_each(|k| {
                            row[k] = prime.minus(row[k], prime.times(row[k + 1], node(axis, low as u64)))
                        });
                    }
                }
                values.extend(points.into_iter().zip(row));
            }
        }
        let mut terms = Vec::from_iter(values);
        terms.arrange();
        Ok(Some(terms))
    }
}

/// Up to this `degree`.
fn monomial_count(variables: usize, degree: u64) -> u64 {
    (1..=variables as u64).fold(1u64, |total, k| total.saturating_mul(degree + k) / k)
}

/// Those of a grading in which each equation is homogeneous, and some parameter has a weight.
fn weights_of_parameters(system: &Parametric) -> Option<Vec<i64>> {
    let (mut span, count) = (Span::new(), system.unknowns + system.parameters);
    for variable in 0..count {
        let gaps = system.equations.iter().flat_map(|f| {
            f.numerators().windows(2).map(move |pair| {
                Rat::integer(pair[1].0.exponent(variable) as i64 - pair[0].0.exponent(variable) as i64)
            })
        });
        if let Some(earlier) = span.insert(sparse(&Vec::from_iter(gaps)))
            && variable >= system.unknowns
        {
            let (scale, mut weights) = (Rat::common_denominator(earlier.iter().map(|entry| &entry.1)), vec![0; count]);
            weights[variable] = scale.to_i64().filter(|&scale| scale <= MAX_WEIGHT)?;
            for (other, factor) in earlier {
                weights[other] = -factor.numerator_over(&scale).to_i64().filter(|weight| weight.abs() <= MAX_WEIGHT)?;
            }
            return Some(weights.split_off(system.unknowns));
        }
    }
    None
}

fn minimal_part(basis: &Basis, mut coefficients: Coefficients) -> Coefficients {
    basis.leads.minimal_elements().map(|element| std::mem::take(&mut coefficients[element])).collect()
}

/// In so many `unknowns`, as a polynomial in the variable after them.
fn leading_coefficient(table: &Monomials, unknowns: usize, support: &[Id], values: &[u32]) -> Vec<u64> {
    let is_alike = |monomial: Id| (0..unknowns).all(|v| table.exponent(monomial, v) == table.exponent(support[0], v));
    let mut leading = vec![0; table.exponent(support[0], unknowns) as usize + 1];
    for (&monomial, &value) in support.iter().zip(values).take_while(|term| is_alike(*term.0)) {
        leading[table.exponent(monomial, unknowns) as usize] = value.into();
    }
    leading
}

/// Its origin, and then its direction. One parameter is its own line.
fn first_line(parameters: usize, prime: Prime, seed: u64) -> Vec<u64> {
    let mut rng = fastrand::Rng::with_seed(prime.0 << 32 | seed);
    (0..if parameters > 1 { 2 * parameters } else { 0 }).map(|_| rng.u64(1..prime.0)).collect()
}
