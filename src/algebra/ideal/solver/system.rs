//! Equations over a number field, written over Z with the field's generator as one more variable.

use crate::algebra::ideal::groebner::{ExactBasis, Extent};
use crate::algebra::{Exponents, Int, Monomial, Ring, Series};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// The solver's time is quadratic in the multiplicities.
const HIGH_POWER: u32 = 100;

/// Its denominator does not count.
pub type Integral = Series<Exponents>;

#[derive(Clone, Debug)]
pub struct System {
    /// The generator of the field, if there is one, comes after these variables.
    pub unknowns: usize,
    /// At a simple zero, the first as many as there are unknowns should have an invertible Jacobian matrix.
    pub equations: Vec<Integral>,
    /// The minimal polynomial of the generator; `None` over Q.
    pub field: Option<Vec<Int>>,
}

impl System {
    /// The number of coordinates of a zero, which include the generator.
    pub fn width(&self) -> usize {
        self.unknowns + usize::from(self.field.is_some())
    }

    pub fn field_degree(&self) -> usize {
        self.field.as_ref().map_or(1, |minimal| minimal.len() - 1)
    }

    /// The same zeros with lower multiplicities, if a variable divides an equation to a high power.
    pub fn without_high_powers(&self) -> Option<Self> {
        let excess = |equation: &Integral| -> Vec<u32> {
            let common = |variable| equation.monomials().map(|m| m.exponent(variable) as u32).min().unwrap_or(0);
            (0..self.unknowns).map(|variable| common(variable).saturating_sub(1)).collect()
        };
        let lowered = |equation: &Integral| {
            let excess = excess(equation).into_iter().chain([0]);
            equation.relabelled(|m| {
                Some(Exponents::from_exponents(m.as_slice().iter().zip(excess.clone()).map(|(a, b)| a - b)))
            })
        };
        let is_high = |equation: &Integral| {
            equation.order() > Some(HIGH_POWER.into()) && excess(equation).iter().any(|&power| power > HIGH_POWER)
        };
        self.equations
            .iter()
            .any(is_high)
            .then(|| Self { equations: self.equations.iter().map(lowered).collect(), ..self.clone() })
    }

    /// For at `least` so many zeros. `None` if it takes more than about `budget` products of machine words.
    pub fn exact_extent(&self, least: usize, budget: u64, limits: &Limits) -> Result<Option<Extent>> {
        let (mut basis, mut equations) = (ExactBasis::new(0..self.width(), budget, limits), self.over_rationals());
        equations.arrange_by_key(Integral::degree);
        equations.iter().try_for_each(|equation| basis.insert(equation).map(drop))?;
        basis.extent(least)
    }

    /// The field's equation, and then the others.
    pub fn over_rationals(&self) -> Vec<Integral> {
        let power = |k: u32| Exponents::from_exponents(std::iter::repeat_n(0, self.unknowns).chain([k]));
        let terms = |minimal: &Vec<Int>| (0..).map(power).zip(minimal.clone()).filter(|t| !t.1.is_zero()).collect();
        let field = self.field.iter().map(|minimal| Series::new(terms(minimal), Int::ONE));
        field.chain(self.equations.iter().cloned()).collect()
    }
}
