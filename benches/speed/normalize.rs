//! The integral basis of whole curves beside stock Singular, and the growth of Puiseux series.

use std::hint::black_box;

use germkit::{Limits, Polynomial};

use crate::best_time;
use crate::growth::{Row, timed};
use crate::versus::singular_time;

pub const ROWS: &[Row] = &[
    ("Puiseux series of a cusp: terms", [100, 1000], |terms| series("y^2-x^3-x^2*y+y^3", terms)),
    ("Puiseux series over a quadratic field: terms", [100, 1000], |terms| series("y^2-2*x^2+x^2*y+y^3", terms)),
];

/// All are monic in `y`, as stock needs.
const CURVES: [(&str, &str); 9] = [
    ("one node", "y^3-x^7+2*x*y"),
    ("three cusps", "(x^2+y^2)^2+18*(x^2+y^2)-8*x^3+24*x*y^2-27"),
    ("astroid", "(x^2+y^2-1)^3+27*x^2*y^2"),
    ("hyperelliptic, conjugate cusps", "(y-x^2)^2-(x^3-x-1)^3*(x^3+2)"),
    ("two Puiseux pairs", "(y^2+2*x^3)^4+x^13*y"),
    ("tower of fields", "((y^2-2*x^2)^2-7*x^6)^2+x^15"),
    ("12 conjugate cusps", "(y^4+x^3*y-2*x^4+x*y-3)^2+(x^2*y-x^3+y^2+x+2)^3"),
    ("20 conjugate nodes", "(y^4+x^3*y-2*x^4+x*y-3)*(y^5-x^2*y^3+3*x^5+y^2-x+1)"),
    ("42 conjugate nodes", "(y^6+x^5*y-2*x^6+x*y-3)*(y^7-x^2*y^5+3*x^7+y^2-x+1)"),
];

fn series(text: &str, terms: usize) -> f64 {
    let f: Polynomial = text.parse().expect("a polynomial");
    best_time(|| assert!(germkit::curve_puiseux(black_box(&f), terms as u64, &Limits::new()).is_ok()))
}

fn has_basis(f: &Polynomial, limits: &Limits) -> bool {
    germkit::normalize_curve(f, limits).and_then(|curve| curve.integral_basis(limits)).is_ok()
}

pub fn report() {
    println!("\n## basis\n\n| Curve | Stock, ms | Core, ms | Ratio |\n|---|--:|--:|--:|");
    for (name, text) in CURVES {
        let f: Polynomial = text.parse().expect("a polynomial");
        let core = timed(text, has_basis);
        match singular_time(("integralbasis", "stockIntegralBasis(germ)"), &f, false) {
            Some(stock) => println!("| {name} | {:.0} | {:.2} | {:.0} |", stock * 1e3, core * 1e3, stock / core),
            None => println!("| {name} | fails | {:.2} | |", core * 1e3),
        }
    }
}
