//! Modulo primes: the parameters above which the zeros of some equations are not a flat family of finite schemes.
//!
//! It is found on lines, as a polynomial in one variable, and interpolated from parallel ones.

use rustc_hash::FxHashMap;

use super::exceptions::{Fibres, Parametric, corners};
use super::generators::Generators;
use super::system::Integral;
use crate::algebra::ideal::groebner::{Basis, Border, Monomials};
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::{Exponents, Monomial, Prime, Series};
use crate::{Arrange, Limits, Result, check_term_count};

/// One basis on a line, whose trace serves all other lines and primes.
pub struct Projection<'a> {
    pub fibres: Fibres,
    generators: Generators,
    basis: Basis,
    route: Route,
    parameters: usize,
    /// The primes choose the lines with it.
    seed: u64,
    limits: &'a Limits,
}

enum Route {
    /// The zeros above a line are finitely many, so the minimal polynomial of its coordinate tells all.
    Finite(Box<Border>),
    /// The elements whose leading coefficients must not vanish.
    Leading(Vec<usize>),
}

/// The terms of a polynomial, in order.
pub type Residual = Vec<(Exponents, u64)>;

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
        let (mut generators, mut basis) = Generators::basis(equations.clone(), table.clone(), prime, &line, limits)?;
        let (fibres, route) = if basis.leads.is_finite(&basis.table) && !basis.leads.is_unit() {
            let is_active = Vec::from_iter((0..=unknowns).map(|variable| variable == unknowns));
            (Fibres::Empty, Route::Finite(Border::for_variables(&mut basis, &is_active, limits)?.into()))
        } else {
            (generators, basis) = Generators::basis(equations, table.eliminating(unknowns), prime, &line, limits)?;
            let (fibres, corners) = corners(
                &Vec::from_iter(basis.leads.minimal().into_iter().map(|id| basis.table.exponents(id))),
                unknowns,
            );
            let elements = Vec::from_iter(basis.leads.minimal_elements());
            (fibres, Route::Leading(corners.iter().map(|alike| elements[alike[0]]).collect()))
        };
        Ok(Self { fibres, generators, basis, route, parameters, seed, limits })
    }

    /// Monic and squarefree, in the coordinate of the `line`. `None` if that or the prime is unlucky.
    fn on_line(&self, prime: Prime, line: &[u64]) -> Result<Option<Vec<u64>>> {
        let (table, last, limits) = (&self.basis.table, self.generators.variables - 1, self.limits);
        let coefficients = lucky!(self.basis.trace.replay(prime, self.generators.modulo(prime, line), limits)?);
        let product = match &self.route {
            Route::Finite(border) => {
                let coordinate = Vec::from_iter((0..=last).map(|variable| u64::from(variable == last)));
                border.quotient(prime, coefficients, limits)?.eliminate(&coordinate, 0, limits)?.0
            }
            Route::Leading(elements) => elements.iter().fold(vec![1], |product, &element| {
                let support = &self.basis.supports[element];
                let mut leading = vec![0; table.exponent(support[0], last) as usize + 1];
                let terms = support.iter().zip(&coefficients[element]);
                for (&monomial, &value) in terms
                    .take_while(|term| (0..last).all(|v| table.exponent(*term.0, v) == table.exponent(support[0], v)))
                {
                    leading[table.exponent(monomial, last) as usize] = value.into();
                }
                prime.product(&product, &leading)
            }),
        };
        let repeated = prime.gcd(product.clone(), prime.derivative(&product), limits)?;
        Ok(Some(prime.div_rem(product, &repeated, limits)?.0))
    }

    /// The squarefree equation of the hypersurface, with 1 for its last coefficient. `None` if the prime is unlucky.
    pub fn hypersurface(&self, prime: Prime) -> Result<Option<Residual>> {
        let line = first_line(self.parameters, prime, self.seed);
        let first = lucky!(self.on_line(prime, &line)?);
        let mut terms: Residual = match self.parameters {
            1 => (0..).map(|power| Exponents::from_slice(&[power])).zip(first).collect(),
            _ => lucky!(self.interpolated(prime, &line, first.len() as u64 - 1)?),
        };
        terms.retain(|term| term.1 != 0);
        let scale = prime.inverse(lucky!(terms.last()).1);
        Ok(Some(terms.into_iter().map(|(monomial, value)| (monomial, prime.times(value, scale))).collect()))
    }

    /// From its values at the points `origin + k * direction`, with a `k` for each coordinate. Many lie on one line.
    fn interpolated(&self, prime: Prime, line: &[u64], degree: u64) -> Result<Option<Residual>> {
        let (count, (origin, direction)) = (self.parameters, line.split_at(self.parameters));
        check_term_count((1..=count as u64).fold(1u64, |total, k| total.saturating_mul(degree + k) / k) as usize)?;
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

/// Its origin, and then its direction. One parameter is its own line.
fn first_line(parameters: usize, prime: Prime, seed: u64) -> Vec<u64> {
    let mut rng = fastrand::Rng::with_seed(prime.0 << 32 | seed);
    (0..if parameters > 1 { 2 * parameters } else { 0 }).map(|_| rng.u64(1..prime.0)).collect()
}
