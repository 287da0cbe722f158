//! Numbers as sums of products, for print.

use crate::algebra::{Rat, Univariate};

/// A rational number, and the factors that follow it.
pub type Product = (Rat, Vec<String>);

pub fn power(name: &str, exponent: u64) -> Option<String> {
    (exponent > 0).then(|| if exponent == 1 { name.into() } else { format!("{name}^{exponent}") })
}

pub fn in_powers(name: &str, polynomial: &Univariate) -> Vec<Product> {
    let terms = polynomial.coefficients().iter().enumerate().rev().filter(|term| !term.1.is_zero());
    terms.map(|(exponent, value)| (value.clone(), power(name, exponent as u64).into_iter().collect())).collect()
}

pub fn sum(products: impl IntoIterator<Item = Product>) -> String {
    let mut text = String::new();
    for (value, mut factors) in products {
        let size = value.abs();
        if !size.is_one() || factors.is_empty() {
            factors.insert(0, size.to_string());
        }
        if value.sign() < 0 {
            text.push('-');
        } else if !text.is_empty() {
            text.push('+');
        }
        text += &factors.join("*");
    }
    if text.is_empty() { "0".into() } else { text }
}
