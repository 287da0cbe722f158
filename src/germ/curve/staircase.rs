//! Submodules of the polynomials of bounded degree in `y`, over the polynomials in `x`, in Hermite form.

use crate::algebra::{EXACT, Fraction, Plane, Ring, Series};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

pub const MAX_ROWS: usize = 100_000;

/// Row `j` is `x^exponents[j] y^j` plus terms `x^i y^k` with `k < j` and `i < exponents[k]`.
#[derive(Clone, Debug)]
pub struct Hermite<R> {
    rows: Vec<Series<Plane, R>>,
    exponents: Vec<u64>,
}

impl<R: Ring> Hermite<R> {
    pub fn of_monomials(exponents: impl Iterator<Item = u64>) -> Result<Self> {
        if exponents.size_hint().0 > MAX_ROWS {
            return Err(Error::limit(format_args!("the Newton polygon is higher and wider than {MAX_ROWS}")));
        }
        let exponents: Vec<u64> = exponents.collect();
        Ok(Self { rows: (0..).zip(&exponents).map(|(j, &i)| Series::monomial(Plane(i, j))).collect(), exponents })
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self) -> &[Series<Plane, R>] {
        &self.rows
    }

    pub fn exponents(&self) -> &[u64] {
        &self.exponents
    }

    /// For a module that is an ideal: the rows that are not multiples of earlier ones.
    pub fn generators(&self) -> impl Iterator<Item = &Series<Plane, R>> {
        (0..self.height()).filter(|&j| j == 0 || self.exponents[j] < self.exponents[j - 1]).map(|j| &self.rows[j])
    }

    /// Adds the next row, which starts with `x^exponent`.
    pub fn push(&mut self, row: Series<Plane, R>, exponent: u64, limits: &Limits) -> Result<()> {
        let row = self.reduced(row, self.height() as u64, limits)?;
        self.rows.push(row);
        self.exponents.push(exponent);
        Ok(())
    }

    /// Passes to the kernel of a linear map, from the coordinates of its `values` on the rows.
    /// The map must vanish on all multiples of `x` in the module.
    ///
    /// For each coordinate, the lowest row with a value cancels it in the others and is then multiplied by `x`.
    pub fn restrict(&mut self, mut values: Vec<Vec<Fraction<R>>>, limits: &Limits) -> Result<()> {
        let (degree, mut raised) = (values.first().map_or(0, Vec::len), Vec::new());
        for coordinate in 0..degree {
            let Some(pivot) = values.iter().position(|value| !value[coordinate].is_zero()) else { continue };
            let pivot_value = std::mem::replace(&mut values[pivot], vec![Fraction::zero(); degree]);
            let scale = -pivot_value[coordinate].inverse();
            let (lower, upper) = self.rows.split_at_mut(pivot + 1);
            for (row, value) in upper.iter_mut().zip(&mut values[pivot + 1..]) {
                limits.check()?;
                let factor = &value[coordinate] * &scale;
                *row = std::mem::replace(row, Series::zero()).plus_multiple(&factor, &lower[pivot]);
                for (entry, change) in value.iter_mut().zip(&pivot_value).skip(coordinate + 1) {
                    *entry = &*entry + &factor * change;
                }
            }
            lower[pivot] = lower[pivot].times(&Series::monomial(Plane(1, 0)), EXACT, limits)?;
            self.exponents[pivot] += 1;
            raised.push(pivot);
        }
        raised.arrange();
        for j in raised {
            let row = std::mem::replace(&mut self.rows[j], Series::zero());
            self.rows[j] = self.reduced(row, j as u64, limits)?;
        }
        Ok(())
    }

    /// For a module that is an ideal, and ends with a monic row: the normal form of `g`.
    pub fn remainder(&self, g: Series<Plane, R>, limits: &Limits) -> Result<Series<Plane, R>> {
        self.reduced(g, u64::MAX, limits)
    }

    /// Cancels what the rows below `height` can cancel. The last row times powers of `y` stands for those above it.
    fn reduced(&self, mut g: Series<Plane, R>, height: u64, limits: &Limits) -> Result<Series<Plane, R>> {
        let row = |j: u64| crate::saturated_length(j).min(self.height() - 1);
        let excess = |m: &Plane| if m.1 < height { m.0.checked_sub(self.exponents[row(m.1)]) } else { None };
        while let Some(j) = g.monomials().filter(|m| excess(m).is_some()).map(|m| m.1).max() {
            let quotient = g.relabelled(|m| if m.1 == j { Some(Plane(excess(m)?, j - row(j) as u64)) } else { None });
            g = g.minus(&quotient.times(&self.rows[row(j)], EXACT, limits)?);
        }
        Ok(g)
    }
}
