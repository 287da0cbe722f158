//! The names that systems and books have for fields.

use crate::{Error, Result};

/// Exact answers over these are those over Q.
const RATIONAL: &[&str] = &["Q", "QQ", "Z", "ZZ", "R", "RR", "C", "CC", "Rationals", "Rationals()", "RationalField()"];
const FINITE: &[&str] = &["FiniteField", "GaloisField", "GF", "FF", "F"];
const RESIDUES: &[&str] = &["IntegerModRing", "Integers", "Zmod", "ZZ/", "Z/", "ZZ", "Z"];

pub enum FieldName {
    Rationals,
    /// With the text of its order.
    Finite(String),
    /// The integers modulo this text, which must be a prime.
    Residues(String),
    /// As `F_p`: that of the characteristic, which is given apart.
    Prime,
}

impl FieldName {
    /// `None` for a minimal polynomial.
    pub fn read(text: &str) -> Result<Option<Self>> {
        let name = plain(text);
        if RATIONAL.contains(&name.as_str()) {
            return Ok(Some(Self::Rationals));
        } else if let Some(order) = FINITE.iter().find_map(|prefix| order_behind(name.strip_prefix(prefix)?)) {
            return Ok(Some(Self::Finite(order)));
        }
        let quotient = if name.contains('/') { name.trim_end_matches(['Z', '*']) } else { &name };
        if let Some(modulus) = RESIDUES.iter().find_map(|prefix| order_behind(quotient.strip_prefix(prefix)?)) {
            return Ok(Some(Self::Residues(modulus)));
        } else if ["F_p", "Fp", "GF(p)", "F(p)", "Z/p", "Z/pZ", "Z_p"].contains(&name.as_str()) {
            return Ok(Some(Self::Prime));
        }
        // As a polynomial, `Q_7` or `K/2` would be linear, and so silently mean Q.
        if name.starts_with(|first: char| first.is_uppercase()) && !name.contains(['+', '-', '=']) && name.len() > 1 {
            return Err(Error::invalid(format_args!(
                "`{}` names no field that is known here; give a minimal polynomial such as t^2+1, or GF(q)",
                text.trim()
            )));
        }
        Ok(None)
    }
}

/// Without blanks, braces and fonts, and with a subscript behind `_`.
fn plain(text: &str) -> String {
    let mut name =
        ["\\mathbb", "\\mathbf", "\\mathrm", "\\Bbb"].iter().fold(text.to_owned(), |name, font| name.replace(font, ""));
    name.retain(|character| !character.is_whitespace() && !"${}".contains(character));
    let letter = |character: char| match character {
        '𝔽' => 'F',
        'ℤ' => 'Z',
        'ℚ' => 'Q',
        'ℝ' => 'R',
        'ℂ' => 'C',
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        other => other,
    };
    name.chars().map(letter).collect()
}

/// From `7`, `_7`, `(7)`, `(7^2)`, `(2^61-1)` or Magma's `(7,2)`.
fn order_behind(rest: &str) -> Option<String> {
    let enclosed = rest.strip_prefix(['(', '[', '<']).and_then(|inside| inside.strip_suffix([')', ']', '>']));
    let order = enclosed.or_else(|| rest.strip_prefix('_')).unwrap_or(rest);
    // `F2+1` and `Z^2-2` are polynomials.
    let signs = if order == rest { "^" } else { "^*+-,()²³⁴⁵⁶⁷⁸⁹" };
    let is_number = order.starts_with(|first: char| first.is_ascii_digit() || first == '(' && enclosed.is_some())
        && order.chars().all(|character| character.is_ascii_digit() || signs.contains(character));
    is_number.then(|| order.replace(',', "^"))
}
