//! The components of a plane curve over C, after Ruppert and Gao.
//!
//! The closed forms `(g dx + h dy) / f` of low degree have the logarithmic derivatives of the factors as a basis.

use std::collections::BTreeMap;

use crate::algebra::field::{Algebraic, Numeric, over_numbers};
use crate::algebra::modular::{Echelon, Prime, Remainders};
use crate::algebra::number::{Int, Rat, Ring};
use crate::algebra::poly::{EXACT, Monomial, Plane, Polynomial, Series};
use crate::error::{Error, Result};
use crate::limits::{Limits, check_polynomial_size};

const MAX_MATRIX_BYTES: usize = 1 << 29;

/// Linear equations with integer coefficients.
struct System {
    unknowns: usize,
    equations: Vec<Vec<(usize, Int)>>,
}

/// The number of components over C of the reduced affine plane curve `f = 0`.
pub fn components(f: &Polynomial, limits: &Limits) -> Result<u64> {
    if f.degree() <= 1 {
        return Ok(f.degree());
    }
    let series = over_numbers!(f.field(), R => f.jet::<Plane, R>(EXACT)?.embedded(R::to_algebraic));
    let field = f.field().numbers();
    let powers =
        std::iter::successors(Some(Algebraic::one()), |power| Some(power.times(field.generator().numerator())));
    let basis: Vec<Algebraic> = powers.take(field.degree()).collect();
    // Over Q, each solution counts as often as the field has degree, and df / f is one.
    let dimension = closed_forms(&series, &basis, limits)?.nullity(basis.len(), limits)?;
    Ok((dimension / basis.len()) as u64)
}

/// The unknowns are the coordinates in `basis` of the coefficients of `x g` and `y h`.
fn closed_forms(f: &Series<Plane, Algebraic>, basis: &[Algebraic], limits: &Limits) -> Result<System> {
    let support = newton_polygon_cover(f, limits)?;
    check_polynomial_size((support.len() * f.numerators().len() * basis.len().pow(2) / 2) as u64, f.log_height())?;
    let (mut unknowns, mut equations) = (0, BTreeMap::<_, Vec<_>>::new());
    for element in basis {
        let terms: Vec<_> = f.numerators().iter().map(|(monomial, value)| (monomial, value.times(element))).collect();
        for (own, axis) in support.iter().flat_map(|monomial| [(monomial, 0), (monomial, 1)]) {
            if own.exponent(axis) == 0 {
                continue;
            }
            limits.check()?;
            for (monomial, value) in &terms {
                // The numerator of the derivative of `own / f` by the other variable, times that variable.
                let difference = own.exponent(1 - axis) as i64 - monomial.exponent(1 - axis) as i64;
                let factor = Int::from(if axis == 0 { difference } else { -difference });
                for (power, coordinate) in value.coordinates().iter().enumerate().filter(|_| difference != 0) {
                    equations.entry((own.times(monomial), power)).or_default().push((unknowns, coordinate * &factor));
                }
            }
            unknowns += 1;
        }
    }
    Ok(System { unknowns, equations: equations.into_values().collect() })
}

/// The lattice points of a polygon around Newton's, which holds `x g` and `y h` for each factor.
fn newton_polygon_cover(f: &Series<Plane, Algebraic>, limits: &Limits) -> Result<Vec<Plane>> {
    let (width, height) = (f.degree_in(0), f.degree_in(1));
    check_polynomial_size((width + 1).saturating_mul(height + 1) / 2, 0)?;
    let weight = |monomial: &Plane| monomial.0 * height + monomial.1 * width;
    let top = f.monomials().map(weight).max().unwrap_or(0);
    limits.check()?;
    let rectangle = (0..=height).flat_map(|j| (0..=width).map(move |i| Plane(i, j)));
    Ok(rectangle.filter(|monomial| monomial.degree() <= f.degree() && weight(monomial) <= top).collect())
}

impl System {
    /// The dimension of the solutions, which is known to be at least `least`.
    ///
    /// It only grows modulo a prime, and a basis that lifts proves that it did not.
    fn nullity(&self, least: usize, limits: &Limits) -> Result<usize> {
        let (mut known_free, mut remainders) = (Vec::new(), Remainders::new(0));
        for prime in Prime::drawn(&self.equations.last()) {
            let Some(echelon) = self.reduced(prime, least, limits)? else { return Ok(least) };
            let free: Vec<usize> = (0..self.unknowns).filter(|&column| !echelon.is_pivot(column)).collect();
            let mut basis = vec![0; free.len() * self.unknowns];
            for column in 0..self.unknowns {
                let own = (!echelon.is_pivot(column)).then_some((column, prime.negated(1)));
                for (free_column, value) in echelon.tail(column).into_iter().chain(own) {
                    basis[free.partition_point(|&other| other < free_column) * self.unknowns + column] = value;
                }
            }
            if free != known_free {
                (known_free, remainders) = (free, Remainders::new(basis.len()));
            }
            remainders.include(prime, basis)?;
            let lifted = remainders.fractions(limits)?;
            if lifted.is_some_and(|basis| basis.chunks(self.unknowns).all(|vector| self.is_solved_by(vector))) {
                return Ok(known_free.len());
            }
        }
        Err(Error::internal("no prime is left to count the components"))
    }

    /// The reduced echelon form; `None` as soon as the nullity is down to `least`.
    fn reduced(&self, prime: Prime, least: usize, limits: &Limits) -> Result<Option<Echelon>> {
        let mut echelon = Echelon::new(prime, self.unknowns);
        let mut row = echelon.new_row();
        for equation in &self.equations {
            limits.check()?;
            equation.iter().for_each(|(column, value)| row.add(*column, prime.of_integer(value)));
            echelon.insert(&mut row);
            if echelon.rank() + least == self.unknowns {
                return Ok(None);
            }
            if echelon.bytes() > MAX_MATRIX_BYTES {
                return Err(Error::limit("the curve is too large to count its components"));
            }
        }
        echelon.back_substitute(limits)?;
        Ok(Some(echelon))
    }

    fn is_solved_by(&self, vector: &[Rat]) -> bool {
        let denominator = Rat::common_denominator(vector);
        let integers: Vec<Int> = vector.iter().map(|value| value.numerator_over(&denominator)).collect();
        self.equations.iter().all(|equation| {
            let mut total = Int::ZERO;
            equation.iter().for_each(|(column, value)| total.add_product(value, &integers[*column]));
            total.is_zero()
        })
    }
}
