//! The Milnor and Tjurina numbers beside stock Singular, and how their cost grows.

use fastrand::Rng;
use germkit::{Limits, Polynomial, Proof, local_invariants};

use crate::best_time;
use crate::generate::Plain;
use crate::growth::{Row, timed};
use crate::versus::singular_time;

const GERMS: [&str; 6] = [
    "x^5+y^11+x^3*y^5+z^2",
    "x^3+y^4+z^5+x*y^2*z^2",
    "x^2*y^2+y^2*z^2+x^2*z^2+x^5+y^6+z^7",
    "x^4+y^5+z^6+x^2*y^2*z^2",
    "x^6+y^7+z^8+x^2*y^3*z^3",
    "x^3+y^3+z^4+w^4+x*y*z*w",
];

pub const ROWS: &[Row] = &[
    ("dense local algebra in three variables: Milnor number", [100, 1000], |milnor| {
        timed(&dense(milnor), |f, limits| local_invariants(f, Proof::WhereCheap, limits).is_ok())
    }),
    ("the same, proved", [100, 1000], |milnor| {
        timed(&dense(milnor), |f, limits| local_invariants(f, Proof::Always, limits).is_ok())
    }),
];

/// A germ that is not quasi-homogeneous, whose Milnor number is the product of its exponents less one.
fn dense(milnor: usize) -> String {
    let [a, b, c] = if milnor == 100 { [5, 6, 6] } else { [6, 11, 21] };
    let [x, y, z] = ["(x+y-z)", "(y+2*z+x^2)", "(z+x)"];
    format!("{x}^{a}+{y}^{b}+{z}^{c}+{x}^{}*{y}^{}*{z}^{}", a / 3 + 1, b / 3 + 1, c / 3 + 1)
}

pub fn report() {
    println!("\n## local\n\n| Germ, hidden | mu | tau | Stock, ms | germkit, ms | Proved, ms | Ratio |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let (mut rng, limits) = (Rng::with_seed(3), Limits::new());
    for text in GERMS {
        let source: Polynomial = text.parse().expect("a polynomial");
        let known = local_invariants(&source, Proof::Always, &limits).expect("an isolated germ");
        let plain = Plain::cleared(&source, source.variable_count()).0;
        let f = plain.hidden(known.determinacy() as u32, &mut rng).to_polynomial();
        let [cheap, proved] = [Proof::WhereCheap, Proof::Always]
            .map(|proof| 1e3 * best_time(|| assert!(local_invariants(&f, proof, &limits).is_ok())));
        let stock = 1e3 * singular_time(("sing", "list(milnor(germ), tjurina(germ))"), &f, false).unwrap_or(f64::NAN);
        let (milnor, tjurina, ratio) = (known.milnor_number(), known.tjurina_number(), stock / cheap);
        println!("| `{text}` | {milnor} | {tjurina} | {stock:.0} | {cheap:.1} | {proved:.1} | {ratio:.0} |");
    }
}
