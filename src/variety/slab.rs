//! Functions on a thick fibre of a plane curve, and the exact relations among them.
//!
//! The functions are taken modulo the equation and a power of `x - x0`. That can only add relations, so if no more are
//! found than there are known to be, they are the true ones. The numbers stay far fewer than on the whole curve.

use crate::algebra::linear::Sparse;
use crate::algebra::poly::bivariate::{Bivariate, coefficient, coefficients, times_power_of_y};
use crate::algebra::{EXACT, Monomial, Multivariate, Number, NumberField, Plane, Univariate};
use crate::budget::MAX_ATTEMPTS;
use crate::{Limits, Result};

/// The polynomials modulo the equation of a curve, in which `y` occurs, and modulo `(x - centre)^thickness`.
#[derive(Clone)]
pub struct Slab<'a> {
    /// The coefficient of each power of `y` in the equation.
    equation: Vec<Bivariate>,
    centre: Number,
    thickness: u64,
    /// That of the curve.
    degree: u64,
    field: &'a NumberField,
    limits: &'a Limits,
}

impl<'a> Slab<'a> {
    /// If the field allows it, the fibre misses all singular points, where many functions vanish.
    pub fn of(f: &Multivariate, field: &'a NumberField, limits: &'a Limits) -> Result<Self> {
        let height = f.degree_in(1);
        let mut slab =
            Self { equation: Vec::new(), centre: Number::zero(), thickness: EXACT, degree: f.degree(), field, limits };
        for step in 0..MAX_ATTEMPTS as i64 {
            slab.centre = field.reduced(Number::integer((step + 1) / 2 * if step % 2 == 0 { -1 } else { 1 }));
            let moved = slab.function(f)?;
            slab.equation = (0..=height).map(|power| coefficient(&moved, power)).collect();
            let fibre = Univariate::new(slab.equation.iter().map(|part| part.coefficient(Plane(0, 0))).collect());
            if fibre.degree() as u64 == height && fibre.gcd(&fibre.derivative(), limits)?.degree() == 0 {
                break;
            }
        }
        Ok(slab)
    }

    pub fn function(&self, g: &Multivariate) -> Result<Bivariate> {
        let moved = g.clone().translated(0, &self.centre, self.limits)?.reduced(self.field);
        Ok(moved.relabelled(|monomial| Some(Plane::from_general(monomial)).filter(|own| own.0 < self.thickness)))
    }

    /// The product, times a power of the leading coefficient of the equation.
    ///
    /// That power depends only on `height`, a bound on the product's degree in `y`. So terms that are to be compared
    /// must come from the same calls.
    pub fn product(&self, a: &Bivariate, b: &Bivariate, height: u64) -> Result<Bivariate> {
        let (top, cut) = (self.equation.len() - 1, self.thickness - 1);
        let mut rows = vec![Bivariate::zero(); height as usize + 1];
        let others = coefficients(b);
        for (i, own) in coefficients(a) {
            for (j, other) in &others {
                rows[(i + j) as usize] = own.times(other, cut, self.limits)?.plus(&rows[(i + j) as usize]);
            }
        }
        while rows.len() > top {
            let highest = rows.pop().expect("there is a row");
            let start = rows.len() - top;
            for (power, row) in rows.iter_mut().enumerate() {
                *row = row.times(&self.equation[top], cut, self.limits)?;
                if power >= start {
                    *row = std::mem::replace(row, Bivariate::zero()).minus(&highest.times(
                        &self.equation[power - start],
                        cut,
                        self.limits,
                    )?);
                }
            }
        }
        let sum = (0..).zip(&rows).fold(Bivariate::zero(), |sum, (power, row)| sum.plus(&times_power_of_y(row, power)));
        Ok(sum.reduced(self.field))
    }

    /// The highest power of `y` that a product keeps.
    pub fn height(&self) -> u64 {
        self.equation.len() as u64 - 2
    }

    /// The relations among some `terms` of this `degree`, if they are as many as `expected`.
    ///
    /// The first slab has more points than a combination of the terms is thought to have `zeros`.
    pub fn relations(
        &self,
        terms: &dyn Fn(&Self) -> Result<Vec<Bivariate>>,
        [degree, zeros]: [u64; 2],
        expected: usize,
    ) -> Result<Option<Vec<Sparse<Number>>>> {
        let mut slab = Self { thickness: zeros / (self.height() + 1) + 1, ..self.clone() };
        loop {
            let found = self.field.dependencies(&terms(&slab)?, self.limits)?;
            if found.len() <= expected || slab.thickness == EXACT {
                return Ok((found.len() == expected).then_some(found));
            }
            slab.thickness = if slab.thickness > degree * self.degree { EXACT } else { 2 * slab.thickness };
        }
    }
}
