//! Diagonalizes the Hessian by congruence.

use crate::algebra::number::linear::{Sparse, add_multiple};
use crate::algebra::{Coefficient, Fraction, Monomial, Polynomial, Ring, Square};
use crate::{Limits, Result};

#[derive(Clone)]
pub struct Hessian<R> {
    /// The variables that are left over, as many as the corank.
    pub parameters: Vec<usize>,
    /// The variables on which the Hessian is non-degenerate.
    pub unknowns: Vec<usize>,
    /// Their directions are indexed like `unknowns`.
    pub squares: Vec<Square<R>>,
}

impl<R: Coefficient> Hessian<R> {
    /// Takes pivots in the order of the variables.
    pub fn of(f: &Polynomial, limits: &Limits) -> Result<Self> {
        let count = f.variable_count();
        let mut rows: Vec<Sparse<Fraction<R>>> = vec![Vec::new(); count];
        for (monomial, value) in f.fractions::<R>().iter().take_while(|term| term.0.degree() <= 2) {
            let mut occurring = (0..count).filter(|&variable| monomial.exponent(variable) > 0);
            match (monomial.degree(), occurring.next(), occurring.next()) {
                (2, Some(i), None) => rows[i].push((i, value.times(2))),
                (2, Some(i), Some(j)) => {
                    rows[i].push((j, value.clone()));
                    rows[j].push((i, value.clone()));
                }
                _ => {}
            }
        }
        // Row i is the Hessian times basis vector i; it vanishes at the pivots taken so far.
        let mut basis: Vec<Sparse<Fraction<R>>> = (0..count).map(|i| vec![(i, Fraction::one())]).collect();
        let mut parameters: Vec<usize> = (0..count).collect();
        let (mut squares, mut partner) = (Vec::new(), None);
        loop {
            limits.check()?;
            let Some(first) = partner.take().or_else(|| parameters.iter().copied().find(|&i| !rows[i].is_empty()))
            else {
                break;
            };
            let has_square = |rows: &[Sparse<Fraction<R>>], i: usize| rows[i].iter().any(|entry| entry.0 == i);
            let mut pivot = first;
            if !has_square(&rows, first) {
                // A variable that occurs only in mixed terms splits off together with its first partner.
                let second = rows[first][0].0;
                if has_square(&rows, second) {
                    (pivot, partner) = (second, Some(first));
                } else {
                    for vectors in [&mut rows, &mut basis] {
                        vectors[first] =
                            add_multiple(std::mem::take(&mut vectors[first]), &Fraction::one(), &vectors[second]);
                    }
                    partner = Some(second);
                }
            }
            parameters.retain(|&variable| variable != pivot);
            let (row, direction) = (std::mem::take(&mut rows[pivot]), std::mem::take(&mut basis[pivot]));
            let curvature = dot(&row, &direction);
            let square = Square::new(direction, curvature);
            for &other in &parameters {
                let factor = -(dot(&rows[other], &square.direction) * &square.inverse);
                if !factor.is_zero() {
                    rows[other] = add_multiple(std::mem::take(&mut rows[other]), &factor, &row);
                    basis[other] = add_multiple(std::mem::take(&mut basis[other]), &factor, &square.direction);
                }
            }
            squares.push(square);
        }
        let unknowns: Vec<usize> = (0..count).filter(|variable| parameters.binary_search(variable).is_err()).collect();
        for entry in squares.iter_mut().flat_map(|square| &mut square.direction) {
            entry.0 = unknowns.partition_point(|&unknown| unknown < entry.0);
        }
        Ok(Self { parameters, unknowns, squares })
    }
}

fn dot<R: Ring>(a: &Sparse<Fraction<R>>, b: &Sparse<Fraction<R>>) -> Fraction<R> {
    let partner = |index: usize| b.binary_search_by_key(&index, |entry| entry.0).ok().map(|place| &b[place].1);
    a.iter()
        .filter_map(|(index, value)| Some(value * partner(*index)?))
        .fold(Fraction::zero(), |sum, product| sum + product)
}
