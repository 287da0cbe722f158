//! Equations over a number field, written over Z with the field's generator as one more variable.

use crate::algebra::number::{Int, Ring};
use crate::algebra::poly::{Exponents, Monomial, Series};

/// Its denominator does not count.
pub type Equation = Series<Exponents>;

#[derive(Clone, Debug)]
pub struct System {
    /// The generator of the field, if there is one, comes after these variables.
    pub unknowns: usize,
    /// At a simple zero, the first as many as there are unknowns should have an invertible Jacobian matrix.
    pub equations: Vec<Equation>,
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

    /// The field's equation, and then the others.
    pub fn over_rationals(&self) -> Vec<Equation> {
        let power = |k: u32| Exponents::from_exponents(std::iter::repeat_n(0, self.unknowns).chain([k]));
        let terms = |minimal: &Vec<Int>| (0..).map(power).zip(minimal.clone()).filter(|t| !t.1.is_zero()).collect();
        let field = self.field.iter().map(|minimal| Series::new(terms(minimal), Int::ONE));
        field.chain(self.equations.iter().cloned()).collect()
    }
}
