//! Binomial coefficients and powers of one number.

use crate::Result;
use crate::algebra::{Int, Ring};

pub fn binomial(n: u64, k: u64) -> Int {
    if k > n {
        return Int::ZERO;
    }
    if n <= 60 {
        return Int::from((0..k.min(n - k)).fold(1, |value: u64, i| value * (n - i) / (i + 1)));
    }
    (0..k.min(n - k)).fold(Int::ONE, |value, i| value * Int::from(n - i) / Int::from(i + 1))
}

/// Powers of one number: small ones are kept, and large ones, which come few, are not.
pub struct PowerTable<R> {
    powers: Vec<R>,
}

impl<R: Ring> PowerTable<R> {
    pub fn new(base: R) -> Self {
        Self { powers: vec![R::one(), base] }
    }

    #[inline]
    pub fn get(&mut self, exponent: u64) -> Result<std::borrow::Cow<'_, R>> {
        let known = self.powers.len() as u64;
        if exponent >= known + 64 || exponent >= 1 << 13 {
            return self.powers[1].power(exponent).map(std::borrow::Cow::Owned);
        }
        for _ in known..=exponent {
            self.powers.push(self.powers[self.powers.len() - 1].times(&self.powers[1]));
        }
        Ok(std::borrow::Cow::Borrowed(&self.powers[exponent as usize]))
    }
}
