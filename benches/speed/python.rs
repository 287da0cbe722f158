//! What a call from Python costs beyond the same call from Rust.

use std::hint::black_box;
use std::process::Command;

use germkit::{Limits, classify_complex};

use crate::best_time;

/// `make bench` installs the optimized package there.
const PYTHON: &str = "target/python/wheel/environment/bin/python";
const GERMS: [&str; 3] = ["x^2+y^3", "2*x^3+y^7+x*y^5", "(x+y^2+z)^3+(y-x*z)^10+(1+y)*(x+y^2+z)*y^7+(z-x*y)^2"];

/// Prints the least time of as many runs as fit a twentieth of a second, as `best_time` does.
const TIMER: &str = "
import sys, time, germkit
f, best, begin = sys.argv[1], 1e9, time.perf_counter()
while (start := time.perf_counter()) < begin + 0.05:
    germkit.classify_complex(f)ACCESS
    best = min(best, time.perf_counter() - start)
print(best)";

fn from_python(germ: &str, access: &str) -> f64 {
    let timed = Command::new(PYTHON).args(["-c", &TIMER.replace("ACCESS", access), germ]).output();
    let output = timed.expect("`make python` installs the package").stdout;
    String::from_utf8_lossy(&output).trim().parse().expect("Python prints a time")
}

pub fn report() {
    println!(
        "\n| `classify_complex` on text, in µs | Rust | Python | Python, reading an attribute |\n|---|--:|--:|--:|"
    );
    for germ in GERMS {
        let rust = best_time(|| _ = black_box(classify_complex(&germ.parse().expect("a germ"), &Limits::new())));
        let [rust, call, read] =
            [rust, from_python(germ, ""), from_python(germ, ".complex_type")].map(|time| time * 1e6);
        println!("| `{germ}` | {rust:.0} | {call:.0} | {read:.0} |");
    }
}
