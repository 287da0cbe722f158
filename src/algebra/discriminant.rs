//! Where the number of real points on a moving line can change.

use crate::algebra::{
    Algebraic, Coefficient, Int, Nodes, NumberField, Plane, Prime, Primes, Residues, Scalars, Series, Univariate,
    subresultants,
};
use crate::{Error, Limits, Result};

/// Beyond it the real roots are out of reach.
const MAX_DEGREE: u64 = 10_000;

/// The norm to Q of the resultant of `f` and `df/dy`, in which `y` must occur. It is not zero if `f` is reduced.
pub fn discriminant(f: &Series<Plane, Algebraic>, field: &NumberField, limits: &Limits) -> Result<Univariate> {
    let (height, conjugates) = (f.degree_in(1), field.degree() as u64);
    let size = 2 * height - 1;
    let degree = conjugates * (size * f.degree_in(0)).min(f.degree() * f.degree());
    if degree > MAX_DEGREE {
        return Err(Error::limit("the curve is too large to find its shape; give a window that shows a part of it"));
    }
    // Over Q the generator is 0.
    let minimal = field.minimal_polynomial().map_or_else(|| vec![Int::ZERO, Int::ONE], |m| m.primitive_coefficients());
    let bits = conjugates * size * (log_length(f, &minimal) + u64::from(height.ilog2()) + 1) + 1;
    let image = |prime: Prime| {
        let (minimal, mut norms) = (prime.reduce(&minimal), Vec::new());
        // With the generator as a variable, the resultant has at most this degree in it.
        let [generators, abscissas] =
            [size * (conjugates - 1), degree].map(|degree| Nodes::new(&prime, degree as usize + 1));
        let images: Vec<_> = generators.points.iter().map(|&generator| columns(f, prime, generator)).collect();
        for &x in &abscissas.points {
            let values = images.iter().map(|image| value_at(image, x, prime, limits)).collect::<Result<_>>()?;
            let mut value = prime.remainder(generators.interpolated(values, limits)?, &minimal, limits)?;
            value.resize(minimal.len() - 1, 0);
            norms.push(subresultants(&prime, minimal.clone(), value, limits)?[0]);
        }
        let mut values = abscissas.interpolated(norms, limits)?;
        values.resize(degree as usize + 1, 0);
        Ok(Residues::Of((), values))
    };
    Primes::drawn(&minimal, limits).lift(image, |_, known| {
        Ok((known.modulus().bit_length() > bits + 1).then(|| Univariate::from_integers(known.integers())))
    })
}

/// A bound on the binary logarithm of the sum of the absolute coefficients, in any embedding.
fn log_length(f: &Series<Plane, Algebraic>, minimal: &[Int]) -> u64 {
    let cauchy_bound = minimal.iter().map(Int::abs).max().unwrap_or(Int::ONE) + Int::ONE;
    let bound = |value: &Algebraic| {
        value.coordinates().iter().rev().fold(Int::ZERO, |sum, coordinate| sum * &cauchy_bound + coordinate.abs())
    };
    f.numerators().iter().fold(Int::ZERO, |sum, term| sum + bound(&term.1)).bit_length()
}

/// The coefficient of each power of `y`, as a polynomial in `x`.
fn columns(f: &Series<Plane, Algebraic>, prime: Prime, generator: u64) -> Vec<Vec<u64>> {
    let mut columns = vec![Vec::new(); f.degree_in(1) as usize + 1];
    for (Plane(i, j), value) in f.numerators() {
        let column = &mut columns[*j as usize];
        column.resize(column.len().max(*i as usize + 1), 0);
        column[*i as usize] = value.image(prime, generator).expect("an algebraic integer has no pole");
    }
    columns
}

fn value_at(columns: &[Vec<u64>], x: u64, prime: Prime, limits: &Limits) -> Result<u64> {
    let fibre: Vec<u64> = columns.iter().map(|column| prime.evaluate(column, x)).collect();
    if fibre.last() == Some(&0) {
        return Ok(0);
    }
    let slope = prime.derivative(&fibre);
    Ok(subresultants(&prime, fibre, slope, limits)?[0])
}
