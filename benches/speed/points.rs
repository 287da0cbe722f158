//! All singular points, beside Singular's `minAssGTZ` and msolve. Those two only find the points.
//!
//! msolve is taken from the variable `MSOLVE`, or else from the path.

use std::hint::black_box;
use std::io::Write;
use std::process::Command;
use std::time::Instant;

use germkit::{BigRational, Limits, PointSearch, Polynomial};

use crate::best_time;

/// A peer that takes longer is stopped.
const PEER_SECONDS: u32 = 10;

pub const ROWS: &[crate::growth::Row] = &[
    ("nodes of a Lissajous curve, all real: points", [30, 300], |count| {
        let [m, n] = if count == 30 { [7, 11] } else { [25, 26] };
        own_time(&parsed(&format!("{}-{}", chebyshev(m, "x"), chebyshev(n, "y"))), false, count)
    }),
    ("critical points in one set of conjugates: points", [30, 300], |count| {
        let [m, n] = if count == 30 { [7, 6] } else { [21, 16] };
        own_time(&parsed(&format!("x^{m}+y^{n}+x^2*y^2-3*x*y+x+2*y")), true, count)
    }),
];

fn parsed(text: &str) -> Polynomial {
    text.parse().expect("a polynomial")
}

fn chebyshev(degree: usize, argument: &str) -> String {
    let (mut lower, mut upper) = (parsed("1+x-x"), parsed("x"));
    for _ in 1..degree {
        let next = parsed(&format!("2*x*({upper})-({lower})"));
        lower = std::mem::replace(&mut upper, next);
    }
    format!("({})", upper.to_string().replace('x', argument))
}

/// A name, an affine hypersurface over Q, and the number of its singular points.
fn cases() -> Vec<(&'static str, String, usize)> {
    let chmutov = |degree, forms: [&str; 3]| forms.map(|form| chebyshev(degree, form)).join("+") + "+1";
    let (plain, moved) = (["x", "y", "z"], ["(x+y-z)", "(2*y+z-1)", "(x-z+2)"]);
    vec![
        ("three cusps", "x^2*y^2-4*x^3-4*y^3+18*x*y-27".into(), 3),
        ("six conjugate cusps", "(x^2+y^2+1)^3+(x^3+2*y^3+x*y+3)^2".into(), 6),
        ("Kummer's quartic", "(x^2+y^2+z^2-2)^2-5*((1-z)^2-2*x^2)*((1+z)^2-2*y^2)".into(), 16),
        ("Lissajous curve", format!("{}-{}", chebyshev(7, "x"), chebyshev(11, "y")), 30),
        ("Chmutov's sextic, moved", chmutov(6, moved), 54),
        ("Chmutov's octic", chmutov(8, plain), 144),
        ("Chmutov's decic", chmutov(10, plain), 300),
        ("Chmutov's decic, moved", chmutov(10, moved), 300),
    ]
}

/// On one thread, with the classification.
fn own_time(f: &Polynomial, critical: bool, count: usize) -> f64 {
    let search = PointSearch::new().critical(critical).with_threads(false);
    best_time(|| {
        let found = germkit::singular_points(black_box(f), &search, &Limits::new()).expect("finitely many points");
        assert_eq!(found.points().iter().map(|set| set.count()).sum::<usize>(), count);
    })
}

/// In the variables `x`, `y` and `z`, as `f` has them.
fn derivative(f: &Polynomial, variable: usize) -> Polynomial {
    let terms = f.terms().filter(|term| term.exponent(variable) > 0).map(|term| {
        let exponents = Vec::from_iter((0..f.variable_count()).map(|i| term.exponent(i) - u32::from(i == variable)));
        (term.coefficient() * BigRational::from_integer(term.exponent(variable).into()), exponents)
    });
    Polynomial::from_terms(f.variable_count(), terms).expect("a polynomial")
}

/// The milliseconds of a whole process that reads `input` from the file after its `arguments`.
fn peer_time(arguments: &[&str], input: &str) -> String {
    let mut file = tempfile::NamedTempFile::new().expect("a temporary file");
    file.write_all(input.as_bytes()).expect("room for the input");
    let mut command = Command::new("timeout");
    command.arg(PEER_SECONDS.to_string()).args(arguments).arg(file.path()).env_remove("SINGULARPATH");
    let start = Instant::now();
    match command.output().expect("a process").status.code() {
        Some(0) => format!("{:.1}", start.elapsed().as_secs_f64() * 1e3),
        Some(124) => format!("over {PEER_SECONDS}000"),
        Some(127) => "not installed".into(),
        _ => "fails".into(),
    }
}

pub fn report() {
    println!("\n## points\n\n| Input | Points | germkit, ms | Singular, ms | msolve, ms |\n|---|--:|--:|--:|--:|");
    let msolve = std::env::var("MSOLVE").unwrap_or_else(|_| "msolve".into());
    for (name, text, count) in cases() {
        let f = parsed(&text);
        let equations = (0..f.variable_count()).map(|variable| derivative(&f, variable).to_string());
        let (names, system) =
            (f.variable_names().join(","), Vec::from_iter(equations.chain([f.to_string()])).join(",\n"));
        let script =
            format!("LIB \"primdec.lib\"; ring R = 0, ({names}), dp; def primes = minAssGTZ(ideal({system})); quit;\n");
        println!(
            "| {name} | {count} | {:.1} | {} | {} |",
            own_time(&f, false, count) * 1e3,
            peer_time(&["Singular", "-q", "--no-rc"], &script),
            peer_time(&[&msolve, "-P", "1", "-f"], &format!("{names}\n0\n{system}\n")),
        );
    }
}
