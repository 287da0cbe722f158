//! A quick reader for the polynomials that programs print, such as `3*x^2*y-1/2*y^7`. Batches consist of those.
//!
//! It reads what the grammar would, in one pass. Any other text, and every fault, is left to the grammar.

use num_bigint::BigInt;

use super::Reading;
use crate::MAX_TERMS;
use crate::algebra::{Exponents, Int, Polynomial, Rat, Variables};

const LETTERS: [&str; 3] = ["x", "y", "z"];
/// These keep a text far within the limits on input.
const MAX_DIGITS: usize = 1000;
const MAX_EXPONENT: u32 = 1_000_000;
/// So many digits fit a word.
const WORD_DIGITS: usize = 19;

/// Over Q.
pub fn read(text: &str, reading: &Reading) -> Option<Polynomial> {
    if text.len() > MAX_TERMS || !reading.parameters.is_empty() || reading.constraints.is_some() {
        return None;
    }
    let mut scanner = Scanner { rest: text.as_bytes(), seen: [false; 3] };
    let mut terms = Vec::with_capacity(text.len() / 8 + 1);
    while terms.is_empty() || scanner.peek().is_some() {
        terms.push(scanner.term(terms.is_empty())?);
    }
    let used = scanner.seen.iter().rposition(|&seen| seen)? + 1;
    let count = match reading.variables {
        Some(declared) if declared.len() >= used && LETTERS.starts_with(declared) => declared.len(),
        None if reading.is_plane_curve && used <= 2 => 2,
        None if !scanner.seen[..used].contains(&false) => used,
        _ => return None,
    };
    Some(Polynomial::new(Variables::Default(count), terms))
}

struct Scanner<'a> {
    rest: &'a [u8],
    /// Which of the letters have occurred.
    seen: [bool; 3],
}

impl<'a> Scanner<'a> {
    /// The next byte that is no blank.
    fn peek(&mut self) -> Option<u8> {
        while let [b' ', rest @ ..] = self.rest {
            self.rest = rest;
        }
        self.rest.first().copied()
    }

    fn accept(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        if is_next {
            self.rest = &self.rest[1..];
        }
        is_next
    }

    fn digits(&mut self) -> Option<&'a [u8]> {
        self.peek();
        let (digits, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
        self.rest = rest;
        (1..=MAX_DIGITS).contains(&digits.len()).then_some(digits)
    }

    fn integer(&mut self) -> Option<Int> {
        let digits = self.digits()?;
        if digits.len() > WORD_DIGITS {
            return BigInt::parse_bytes(digits, 10).map(Int::from);
        }
        Some(Int::from(digits.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'))))
    }

    fn coefficient(&mut self) -> Option<Rat> {
        let numerator = self.integer()?;
        if !self.accept(b'/') {
            return Some(Rat::whole(numerator));
        }
        Some(Rat::new(numerator, self.integer().filter(|denominator| denominator.sign() > 0)?))
    }

    /// A sign, a fraction and powers of distinct letters, with `*` between them.
    fn term(&mut self, is_first: bool) -> Option<(Exponents, Rat)> {
        let is_negative = self.accept(b'-');
        if !is_negative && !self.accept(b'+') && !is_first {
            return None;
        }
        let has_number = self.peek()?.is_ascii_digit();
        let coefficient = if has_number { self.coefficient()? } else { Rat::one() };
        let (mut exponents, mut has_factor) = ([0; 3], !has_number || self.accept(b'*'));
        while has_factor {
            let letter = usize::from(self.peek()?.checked_sub(b'x').filter(|&letter| letter < 3)?);
            self.rest = &self.rest[1..];
            self.seen[letter] = true;
            let exponent = if self.accept(b'^') { u32::try_from(self.integer()?.to_i64()?).ok()? } else { 1 };
            if exponent > MAX_EXPONENT || std::mem::replace(&mut exponents[letter], exponent) > 0 {
                return None;
            }
            has_factor = self.accept(b'*');
        }
        Some((Exponents::from_slice(&exponents), if is_negative { -coefficient } else { coefficient }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Limits;
    use crate::algebra::Field;
    use crate::io::parse::polynomials;

    #[test]
    fn what_it_reads_the_grammar_reads_alike() {
        let pieces = [
            "x",
            "y",
            "z",
            "+",
            "-",
            "*",
            "*",
            "^",
            "^2",
            "*x",
            "*y^3",
            "+x",
            "-y",
            "+7",
            "/3",
            "0",
            "12",
            " ",
            "+98765432109876543210123",
        ];
        let (mut rng, limits, mut answered) = (fastrand::Rng::with_seed(31), Limits::new(), 0);
        for _ in 0..40_000 {
            let text = String::from_iter((0..rng.usize(1..7)).map(|_| pieces[rng.usize(..pieces.len())]));
            let variables = [None, None, Some(&LETTERS[..2]), Some(&LETTERS[..])][rng.usize(..4)];
            let reading = Reading { variables, is_plane_curve: rng.bool(), ..Reading::default() };
            let Some(quick) = read(&text, &reading) else { continue };
            let field = Field::rationals();
            let slow = reading
                .with_source(&text, &field, &limits, &mut |source| polynomials(source, &source.measured()?, &field));
            let slow = slow.unwrap_or_else(|error| panic!("{text}: {error}")).swap_remove(0);
            assert_eq!(
                (quick.to_string(), quick.variable_names()),
                (slow.to_string(), slow.variable_names()),
                "{text}"
            );
            answered += 1;
        }
        assert!(answered > 1000);
    }
}
