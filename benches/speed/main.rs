//! `make bench` runs all parts; `make bench PARTS="real growth"` runs some.
//!
//! The parts are the jobs of `versus`, each beside stock Singular, and `PARTS`.

#[allow(dead_code, reason = "the tests use more of it")]
#[path = "../../tests/suite/generate.rs"]
mod generate;
mod growth;
mod hidden;
mod instructions;
mod local;
mod normalize;
mod ordinary;
mod points;
mod python;
mod tasks;
mod versus;

use std::time::{Duration, Instant};

const PARTS: &[(&str, fn())] = &[
    ("corank3", hidden::report_corank_3),
    ("fields", hidden::report_fields),
    ("local", local::report),
    ("points", points::report),
    ("basis", normalize::report),
    ("instructions", instructions::report),
    ("ordinary", ordinary::report),
    ("families", tasks::families),
    ("phases", tasks::phases),
    ("topology", tasks::topology),
    ("surfaces", tasks::surfaces),
    ("analytic", tasks::analytic),
    ("several", tasks::several),
    ("finite", tasks::finite),
    ("modality", tasks::modality),
    ("python", python::report),
    ("web", web),
    ("growth", growth::report),
];

/// The WebAssembly module beside the command, and the page's gallery.
fn web() {
    let status = std::process::Command::new("npm").args(["run", "--silent", "bench"]).current_dir("web").status();
    assert!(status.expect("`make web` has installed npm").success());
}

fn main() {
    let parts: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [marker, row, size] = &parts[..]
        && marker == growth::CHILD
    {
        return growth::measure(row.parse().expect("a row"), size.parse().expect("a size"));
    }
    let is_wanted = |part: &str| parts.is_empty() || parts.iter().any(|wanted| wanted == part);
    for job in versus::JOBS.iter().filter(|job| is_wanted(job.name)) {
        versus::report(job);
    }
    PARTS.iter().filter(|part| is_wanted(part.0)).for_each(|part| part.1());
}

/// The least time of as many runs as fit a twentieth of a second, in seconds.
fn best_time(mut work: impl FnMut()) -> f64 {
    let (begin, mut best) = (Instant::now(), Duration::MAX);
    while begin.elapsed() < Duration::from_millis(50) {
        let start = Instant::now();
        work();
        best = best.min(start.elapsed());
    }
    best.as_secs_f64()
}
