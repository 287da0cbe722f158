//! Rings whose elements carry no context, and powers in any ring.

use std::convert::Infallible;

use super::Int;

/// The context of a commutative ring: a prime, a modulus, or a precision. Its elements need it to be combined.
pub trait Arithmetic {
    type Element: Clone;

    fn integer(&self, value: &Int) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn unit(&self) -> Self::Element {
        self.integer(&Int::ONE)
    }

    /// The sum of the products of the pairs. Most rings can put off their reductions to its end.
    fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = [&'a Self::Element; 2]>) -> Self::Element
    where
        Self::Element: 'a,
    {
        pairs.fold(self.integer(&Int::ZERO), |total, [a, b]| self.add(&total, &self.mul(a, b)))
    }

    /// The sum of the multiples.
    fn combination<'a>(&self, terms: impl Iterator<Item = (&'a Int, &'a Self::Element)>) -> Self::Element
    where
        Self::Element: 'a,
    {
        terms.fold(self.integer(&Int::ZERO), |total, (factor, a)| self.add(&total, &self.mul(&self.integer(factor), a)))
    }

    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        if exponent == 0 {
            return self.unit();
        }
        let Ok(power) = power_by(base, exponent, |a, b, _| Ok::<_, Infallible>(self.mul(a, b)));
        power
    }
}

/// A power with a positive `exponent`, by squaring. `product` is also told which power of the base it is to give.
#[inline]
pub fn power_by<T: Clone, E>(
    base: &T,
    exponent: u64,
    mut product: impl FnMut(&T, &T, u64) -> Result<T, E>,
) -> Result<T, E> {
    let mut power = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        let reached = exponent >> bit;
        power = product(&power, &power, reached & !1)?;
        if reached & 1 == 1 {
            power = product(&power, base, reached)?;
        }
    }
    Ok(power)
}
