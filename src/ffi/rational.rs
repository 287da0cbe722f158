//! Reads exact numbers.

use std::mem::MaybeUninit;

use libc::{c_char, c_int};

use super::{Fallible, owned_text, text};
use crate::algebra::{FieldKind, Int, Polynomial, Rat};
use crate::{Error, ErrorKind, Limits};

/// # Safety
/// `pointer` is null or points to a terminated string.
pub(super) unsafe fn parsed(pointer: *const c_char, name: &str) -> Fallible<Rat> {
    let constant = Polynomial::parse(unsafe { text(pointer, name) }?, Some(&[]), &Limits::new())?;
    if constant.field().kind() != FieldKind::Rationals {
        return Err(Error::new(ErrorKind::Syntax, format_args!("`{name}` is not a rational number")).into());
    }
    Ok(constant.to_univariate().coefficient(0))
}

/// Such as `"-3/2"`. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_rational_text(value: Option<&Rat>) -> *mut c_char {
    owned_text(|| value.map(Rat::to_string))
}

/// -1, 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_rational_sign(value: Option<&Rat>) -> c_int {
    value.map_or(0, Rat::sign)
}

/// Writes the number in lowest terms and returns true, if both parts fit 64 bits.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_rational_to_int64(
    value: Option<&Rat>,
    numerator: Option<&mut MaybeUninit<i64>>,
    denominator: Option<&mut MaybeUninit<i64>>,
) -> bool {
    let parts = value.and_then(|value| value.numerator().to_i64().zip(value.denominator().to_i64()));
    let (Some(parts), Some(numerator), Some(denominator)) = (parts, numerator, denominator) else { return false };
    numerator.write(parts.0);
    denominator.write(parts.1);
    true
}

unsafe fn copy_words(value: Option<&Int>, words: *mut u64, capacity: usize) -> usize {
    let Some(value) = value.map(Int::to_big) else { return 0 };
    for (index, word) in value.iter_u64_digits().take(if words.is_null() { 0 } else { capacity }).enumerate() {
        unsafe { words.add(index).write(word) };
    }
    value.iter_u64_digits().len()
}

/// Returns how many 64-bit words the absolute value of the numerator has, and writes
/// up to `capacity` of them, lowest first. This is the layout of GMP's limbs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_rational_numerator(value: Option<&Rat>, words: *mut u64, capacity: usize) -> usize {
    unsafe { copy_words(value.map(Rat::numerator), words, capacity) }
}

/// Like `germkit_rational_numerator`, for the denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_rational_denominator(value: Option<&Rat>, words: *mut u64, capacity: usize) -> usize {
    unsafe { copy_words(value.map(Rat::denominator), words, capacity) }
}
