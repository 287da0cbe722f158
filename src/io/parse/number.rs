//! The value of a number as it was typed.

use num_bigint::BigInt;

use super::message::syntax;
use crate::algebra::{Int, Rat, Ring};
use crate::{Error, Result};

pub const MAX_DIGITS: usize = 100_000;

/// The digits of a number token without its point, and the power of ten that scales them.
pub fn decimal_parts(number: &str) -> Result<(std::borrow::Cow<'_, str>, i64)> {
    if number.len() <= MAX_DIGITS && number.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok((number.into(), 0));
    }
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let scale = i64::from(exponent.parse::<i32>().unwrap_or(i32::MAX)) - fraction.len() as i64;
    if (whole.len() + fraction.len()) as i64 + scale.max(0) > MAX_DIGITS as i64 || -scale > MAX_DIGITS as i64 {
        return Err(too_many_digits());
    }
    Ok((if fraction.is_empty() { whole.into() } else { [whole, fraction].concat().into() }, scale))
}

pub fn too_many_digits() -> Error {
    Error::limit(format_args!("a number of more than {MAX_DIGITS} digits"))
}

pub fn number_value(number: &str) -> Result<Rat> {
    if let Ok(word) = number.parse::<u64>() {
        return Ok(Rat::integer(word));
    }
    let (digits, scale) = decimal_parts(number)?;
    let value = match digits.parse::<u64>() {
        Ok(word) => Int::from(word),
        Err(_) => Int::from(digits.parse::<BigInt>().map_err(|_| syntax("a number has no digits"))?),
    };
    let power = Int::from(10).power(scale.unsigned_abs())?;
    Ok(if scale < 0 { Rat::new(value, power) } else { Rat::whole(value * power) })
}
