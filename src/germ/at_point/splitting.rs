//! The splitting lemma modulo a prime or in intervals, where no number of the point's field is ever formed.
//!
//! Its exact twin in `arnold` takes over 6 s for a set of 100 points that this one types in a tenth of a second.

use super::arithmetic::Pivoting;
use super::taylor::{Centre, Jet};
use crate::algebra::Monomial;
use crate::{Limits, Result};

/// Each term as a factor and the places of four coefficients. It is positive for three real lines.
const CUBIC_DISCRIMINANT: [(i32, [usize; 4]); 5] =
    [(1, [1, 1, 2, 2]), (-4, [0, 2, 2, 2]), (-4, [1, 1, 1, 3]), (-27, [0, 0, 3, 3]), (18, [0, 1, 2, 3])];

/// The Hessian, diagonalized by congruence for as long as there is a pivot that is certainly not zero.
pub struct Squares<V> {
    /// A direction, and -1 over the second derivative along it.
    pub pivots: Vec<(Vec<V>, V)>,
    /// The directions that are left.
    pub kernel: Vec<Vec<V>>,
}

/// A term `t^order` that the residual's derivative in one direction of the kernel certainly has, along the first.
pub struct ResidualTerm<V> {
    pub order: u64,
    pub direction: usize,
    /// Of its coefficient.
    pub negative_inverse: V,
}

/// A power series in one variable, from the constant term up.
type Truncated<V> = Vec<V>;

impl<A: Pivoting> Centre<'_, A> {
    pub fn squares(&self, limits: &Limits) -> Result<Squares<A::Element>> {
        let (arithmetic, count) = (&self.arithmetic, self.f.variable_count());
        let unit = |i: usize| (0..count).map(|j| arithmetic.whole(u32::from(i == j))).collect();
        let mut squares = Squares { pivots: Vec::new(), kernel: (0..count).map(unit).collect() };
        // The Hessian on the directions that are left.
        let mut form = self.hessian(limits)?;
        while let Some((index, factor)) = self.next_pivot(&mut form, &mut squares.kernel) {
            limits.check()?;
            let (direction, mut row) = (squares.kernel.remove(index), form.remove(index));
            row.remove(index);
            for (other_row, other_direction) in form.iter_mut().zip(&mut squares.kernel) {
                let multiple = arithmetic.mul(&other_row.remove(index), &factor);
                self.add_multiple(other_row, &multiple, &row);
                self.add_multiple(other_direction, &multiple, &direction);
            }
            squares.pivots.push((direction, factor));
        }
        Ok(squares)
    }

    fn hessian(&self, limits: &Limits) -> Result<Vec<Vec<A::Element>>> {
        let count = self.f.variable_count();
        let mut rows = vec![vec![self.arithmetic.whole(0); count]; count];
        for (monomial, value) in self.jet(2, limits)?.iter().filter(|term| term.0.degree() == 2) {
            let mut occurring = (0..count).filter(|&variable| monomial.exponent(variable) > 0);
            let i = occurring.next().expect("the degree is 2");
            let j = occurring.next().unwrap_or(i);
            rows[i][j] = value.clone();
            rows[j][i] = self.arithmetic.add(if i == j { value } else { &rows[j][i] }, value);
        }
        Ok(rows)
    }

    /// An index and -1 over its diagonal entry. Where the diagonal has none, it adds one direction to another.
    fn next_pivot(
        &self,
        form: &mut [Vec<A::Element>],
        directions: &mut [Vec<A::Element>],
    ) -> Option<(usize, A::Element)> {
        let (arithmetic, count) = (&self.arithmetic, form.len());
        if let Some(pivot) = (0..count).find_map(|i| Some((i, arithmetic.negative_inverse(&form[i][i])?))) {
            return Some(pivot);
        }
        let mut pairs = (0..count).flat_map(|i| (0..i).map(move |j| (i, j)));
        let (i, j) = pairs.find(|&(i, j)| arithmetic.negative_inverse(&form[i][j]).is_some())?;
        let (one, row, direction) = (arithmetic.whole(1), form[j].clone(), directions[j].clone());
        self.add_multiple(&mut directions[i], &one, &direction);
        self.add_multiple(&mut form[i], &one, &row);
        form.iter_mut().for_each(|row| row[i] = arithmetic.add(&row[i], &row[j]));
        Some((i, arithmetic.negative_inverse(&form[i][i])?))
    }

    fn add_multiple(&self, vector: &mut [A::Element], factor: &A::Element, other: &[A::Element]) {
        if !self.arithmetic.is_zero(factor) {
            vector.iter_mut().zip(other).for_each(|(total, value)| self.arithmetic.accumulate(total, factor, value));
        }
    }

    /// The first up to the order `most`. At corank 1 the type is then `A[order]`, unless a lower term was missed.
    pub fn first_residual_term(
        &self,
        squares: &Squares<A::Element>,
        most: u64,
        limits: &Limits,
    ) -> Result<Option<ResidualTerm<A::Element>>> {
        let (arithmetic, tangent) = (&self.arithmetic, &squares.kernel[0]);
        // Along this curve the derivatives in the directions of the pivots vanish.
        let mut curve: Vec<Truncated<_>> = tangent.iter().map(|v| vec![arithmetic.whole(0), v.clone()]).collect();
        for k in 2..=most {
            curve.iter_mut().for_each(|series| series.push(arithmetic.whole(0)));
            let defect = self.top_of_gradient(&self.jet(k + 1, limits)?, &curve, limits)?;
            let along =
                |direction: &[A::Element]| arithmetic.sum_of_products(direction.iter().zip(&defect).map(Into::into));
            for (direction, vector) in squares.kernel.iter().enumerate() {
                if let Some(negative_inverse) = arithmetic.negative_inverse(&along(vector)) {
                    return Ok(Some(ResidualTerm { order: k, direction, negative_inverse }));
                }
            }
            for (direction, factor) in &squares.pivots {
                let step = arithmetic.mul(&along(direction), factor);
                for (series, entry) in curve.iter_mut().zip(direction) {
                    arithmetic.accumulate(&mut series[k as usize], &step, entry);
                }
            }
        }
        Ok(None)
    }

    /// At corank 2: the first term along the mean of the cubic's roots. Its order is 2 unless the cubic is a cube.
    pub fn first_term_beside_cube(
        &self,
        mut squares: Squares<A::Element>,
        limits: &Limits,
    ) -> Result<Option<ResidualTerm<A::Element>>> {
        let (arithmetic, mut cubic) = (&self.arithmetic, self.cubic(&squares, limits)?);
        if arithmetic.negative_inverse(&cubic[3]).is_none() {
            cubic.reverse();
            squares.kernel.reverse();
        }
        let inverse = precise!(arithmetic.negative_inverse(&arithmetic.mul(&cubic[3], &arithmetic.whole(3))));
        let second = squares.kernel[1].clone();
        self.add_multiple(&mut squares.kernel[0], &arithmetic.mul(&cubic[2], &inverse), &second);
        self.first_residual_term(&squares, 4, limits)
    }

    /// At corank 2: the coefficients of the residual's cubic, by rising power of the second direction.
    fn cubic(&self, squares: &Squares<A::Element>, limits: &Limits) -> Result<Vec<A::Element>> {
        let arithmetic = &self.arithmetic;
        let mut cubic = vec![arithmetic.whole(0); 4];
        for (monomial, value) in self.jet(3, limits)?.iter().filter(|term| term.0.degree() == 3) {
            let mut product = vec![arithmetic.whole(1)];
            let factors = monomial.as_slice().iter().enumerate();
            for variable in factors.flat_map(|(variable, &power)| std::iter::repeat_n(variable, power as usize)) {
                let mut next = vec![arithmetic.whole(0); product.len() + 1];
                self.add_multiple(&mut next, &squares.kernel[0][variable], &product);
                self.add_multiple(&mut next[1..], &squares.kernel[1][variable], &product);
                product = next;
            }
            self.add_multiple(&mut cubic, value, &product);
        }
        Ok(cubic)
    }

    /// The negative inverse of its discriminant, if that is certainly not zero.
    pub fn cubic_discriminant(&self, squares: &Squares<A::Element>, limits: &Limits) -> Result<Option<A::Element>> {
        let (arithmetic, cubic) = (&self.arithmetic, self.cubic(squares, limits)?);
        let mut discriminant = arithmetic.whole(0);
        for (factor, places) in CUBIC_DISCRIMINANT {
            let term = places.iter().fold(arithmetic.whole(factor), |term, &k| arithmetic.mul(&term, &cubic[k]));
            discriminant = arithmetic.add(&discriminant, &term);
        }
        Ok(arithmetic.negative_inverse(&discriminant))
    }

    /// The last coefficient of each derivative of `jet` along `curve`.
    fn top_of_gradient(
        &self,
        jet: &Jet<A::Element>,
        curve: &[Truncated<A::Element>],
        limits: &Limits,
    ) -> Result<Vec<A::Element>> {
        let (arithmetic, top) = (&self.arithmetic, curve[0].len() - 1);
        let product = |a: &[A::Element], b: &[A::Element]| -> Truncated<A::Element> {
            (0..=top)
                .map(|k| arithmetic.sum_of_products(a[..=k].iter().zip(b[..=k].iter().rev()).map(Into::into)))
                .collect()
        };
        let powers_of = |series: &Truncated<A::Element>| -> Vec<_> {
            std::iter::successors(Some(series.clone()), |power| Some(product(power, series))).take(top).collect()
        };
        let powers: Vec<_> = curve.iter().map(powers_of).collect();
        let mut gradient = vec![arithmetic.whole(0); curve.len()];
        for (monomial, value) in jet.iter().filter(|term| term.0.degree() >= 2) {
            limits.check()?;
            for variable in (0..curve.len()).filter(|&variable| monomial.exponent(variable) > 0) {
                let lowered = monomial.lowered(variable);
                let occurring = lowered.as_slice().iter().zip(&powers).filter(|(exponent, _)| **exponent > 0);
                let factors = occurring.map(|(&exponent, powers)| powers[exponent as usize - 1].clone());
                let series = factors.reduce(|a, b| product(&a, &b)).expect("the degree is at least 2");
                let coefficient = arithmetic.mul(value, &arithmetic.whole(monomial.exponent(variable)));
                arithmetic.accumulate(&mut gradient[variable], &coefficient, &series[top]);
            }
        }
        Ok(gradient)
    }
}
