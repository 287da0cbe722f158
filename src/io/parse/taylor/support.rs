//! What is known of all terms of a series, and not just of those that were computed.

use crate::algebra::{Exponents, Monomial};

/// The default is that of a constant.
#[derive(Clone, Default)]
pub struct Support {
    /// It divides every term but the constant one; `None` if there is no such term.
    pub tail: Option<Exponents>,
    /// Every term is a power of this monomial, which is itself no power.
    base: Option<Exponents>,
    /// Whether the series is a multiple of `tail` by a number.
    is_term: bool,
}

impl Support {
    /// Of a variable plus a constant, which may be zero.
    pub fn of_variable(index: usize, has_constant: bool) -> Self {
        let variable = Some(Exponents::variable(index));
        Self { tail: variable.clone(), base: variable, is_term: !has_constant }
    }

    /// Of a power series in a function with this support.
    pub fn composed(&self) -> Self {
        Self { is_term: false, ..self.clone() }
    }

    pub fn plus(&self, other: &Self) -> Self {
        match (&self.tail, &other.tail) {
            (None, _) => other.composed(),
            (_, None) => self.composed(),
            (Some(own), Some(others)) => {
                Self { tail: Some(own.gcd(others)), base: self.common_base(other), is_term: false }
            }
        }
    }

    /// `constants` says which of the two factors have a constant term.
    pub fn times(&self, other: &Self, constants: [bool; 2]) -> Self {
        let (Some(own), Some(others)) = (&self.tail, &other.tail) else {
            return if self.tail.is_none() { other.clone() } else { self.clone() };
        };
        let tail = match constants {
            [false, false] => own.times(others),
            [true, false] => others.clone(),
            [false, true] => own.clone(),
            [true, true] => own.gcd(others),
        };
        if self.is_term && other.is_term {
            Self::of_term(tail)
        } else {
            Self { tail: Some(tail), base: self.common_base(other), is_term: false }
        }
    }

    /// Of the series times a `monomial`.
    pub fn shifted(&self, monomial: &Exponents, has_constant: bool) -> Self {
        if monomial.degree() == 0 {
            self.clone()
        } else {
            self.times(&Self::of_term(monomial.clone()), [has_constant, false])
        }
    }

    /// Of the series over a `monomial` that divides it.
    pub fn divided(&self, monomial: &Exponents) -> Self {
        if monomial.degree() == 0 {
            return self.clone();
        }
        let tail = self.tail.as_ref().map(|tail| tail.cofactor(monomial));
        match tail {
            Some(tail) if self.is_term && tail.degree() > 0 => Self::of_term(tail),
            Some(_) if self.is_term => Self::default(),
            tail => Self { tail, base: self.common_base(&Self::of_term(monomial.clone())), is_term: false },
        }
    }

    /// Takes in that no term but the constant one has a degree below `order`. In powers of one monomial that tells all.
    pub fn note_order(&mut self, order: u64) {
        if let (Some(base), Some(tail), false) = (&self.base, &mut self.tail, self.is_term) {
            let exponent = order.max(tail.degree()).div_ceil(base.degree()) as u32;
            *tail = Exponents::from_exponents(base.as_slice().iter().map(|power| power * exponent));
        }
    }

    fn of_term(monomial: Exponents) -> Self {
        let step = monomial.as_slice().iter().copied().fold(0, num_integer::gcd);
        let base = Exponents::from_exponents(monomial.as_slice().iter().map(|power| power / step));
        Self { tail: Some(monomial), base: Some(base), is_term: true }
    }

    fn common_base(&self, other: &Self) -> Option<Exponents> {
        if self.base == other.base { self.base.clone() } else { None }
    }
}
