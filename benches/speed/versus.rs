//! Times one job by family: stock Singular, germkit in Singular, the core alone and the wrapper alone.

use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use germkit::{Limits, Polynomial};

use crate::best_time;
use crate::generate::{Form, NO_CUT, Plain, complex_forms, nonzero, random_change, real_forms};

/// A stock run that takes longer counts as this long.
const STOCK_SECONDS: u32 = 10;

pub struct Job {
    pub name: &'static str,
    /// The library to load and the call, with germkit and with stock Singular.
    calls: [(&'static str, &'static str); 2],
    core: fn(&Polynomial, &Limits),
    pub cases: fn(&mut Rng) -> Vec<Case>,
}

pub struct Case {
    family: String,
    source: Plain,
    pub hidden: Plain,
}

pub const JOBS: [Job; 4] = [
    Job {
        name: "real",
        calls: [("realclassify", "realclassify(germ)"); 2],
        core: |f, limits| drop(black_box(germkit::classify_real(f, limits).expect("a real type"))),
        cases: |rng| hidden_forms(real_forms(2), rng),
    },
    Job {
        name: "complex",
        calls: [("classify2", "complexClassify(germ)"); 2],
        core: |f, limits| drop(black_box(germkit::classify_complex(f, limits).expect("a complex type"))),
        cases: |rng| hidden_forms(complex_forms(2), rng),
    },
    Job {
        name: "invariants",
        calls: [("germkit", "curveInvariants(germ)"), ("hnoether", "stockInvariants(germ)")],
        core: |f, limits| _ = black_box(germkit::curve_invariants(f, limits).expect("a reduced curve")),
        cases: hidden_curves,
    },
    Job {
        name: "normalization",
        calls: [
            ("germkit", "list(localNormalization(germ), localConductor(germ))"),
            ("integralbasis", "stockNormalization(germ)"),
        ],
        core: |f, limits| {
            drop(black_box(
                germkit::local_normalization(f, limits)
                    .and(germkit::local_conductor(f, limits))
                    .expect("a reduced curve"),
            ))
        },
        cases: hidden_curves,
    },
];

fn hidden_forms(forms: Vec<Form>, rng: &mut Rng) -> Vec<Case> {
    let case = |form: Form| {
        // A constant factor makes the moduli irrational.
        let source =
            Plain::parse(&format!("{}*({})", rng.i32(2..6), form.filled([nonzero(1, rng), 1], [rng.i32(4..9), 3])), 2);
        Case { hidden: source.hidden(form.cut + 1, rng), family: form.name, source }
    };
    forms.into_iter().map(case).collect()
}

fn hidden_curves(rng: &mut Rng) -> Vec<Case> {
    let families = [
        ("simple", "x^2*y+3*y^6"),
        ("one face", "x^5+2*y^7"),
        ("three faces", "x^7+3*x^3*y^2+x^2*y^4+2*y^10"),
        ("two Puiseux pairs", "(x^2+2*y^3)^2+x*y^6"),
        ("conjugate tangents", "(x^2-3*y^2)^3+2*y^8"),
        ("tower of fields", "((x^2-2*y^2)^2-7*y^6)^2+y^15"),
    ];
    let case = |(family, text): (&str, &str)| {
        let source = Plain::parse(text, 2);
        let change: Vec<Plain> =
            random_change(2, rng).iter().map(|image| image.times(&Plain::term(2, 1, &[]), 2)).collect();
        Case { family: family.into(), hidden: source.at(&change, NO_CUT), source }
    };
    families.into_iter().map(case).collect()
}

/// In seconds; `None` after an error.
pub fn singular_time(call: (&str, &str), f: &Polynomial, with_germkit: bool) -> Option<f64> {
    time_in_ring(call, &format!("0, ({}), ds; poly f = {f}", f.variable_names().join(",")), with_germkit)
}

/// The `ring` is followed by the declaration of `f`, which the call knows as `germ`.
pub fn time_in_ring((library, call): (&str, &str), ring: &str, with_germkit: bool) -> Option<f64> {
    // That library came with Singular 4.4.
    let program = if library == "arnold" { "target/singular-4.4/sage_wheels/bin/Singular" } else { "Singular" };
    let mut command = Command::new("timeout");
    command.args(["-s", "KILL", &STOCK_SECONDS.to_string(), program, "-q", "--no-rc"]).env_remove("SINGULARPATH");
    command.envs(with_germkit.then_some(("SINGULARPATH", "target/singular")));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("Singular is installed");
    // Stock's classify2.lib looks up a global polynomial called f.
    let script = format!(
        "LIB \"{library}.lib\";\n{}\nproc answer(def germ) {{ return({call}); }}\nring R = {ring}; timed(f); quit;\n",
        include_str!("timing.sing"),
    );
    child.stdin.take().expect("a pipe").write_all(script.as_bytes()).expect("Singular reads its input");
    let finished = child.wait_with_output().ok()?;
    let output = String::from_utf8_lossy(&finished.stdout);
    let micros = output.lines().find_map(|line| line.strip_prefix("time ")?.parse::<f64>().ok());
    (!output.contains("   ? ")).then(|| micros.map_or(STOCK_SECONDS.into(), |micros| micros / 1e6))
}

pub fn report(job: &Job) {
    println!(
        "\n## {}\n\n| Family | Stock, ms | germkit, µs | Core alone, µs | Wrapper alone, µs | Ratio |\n|---|--:|--:|--:|--:|--:|",
        job.name
    );
    let (mut rng, limits) = (Rng::with_seed(1), Limits::new());
    let mut rows = Vec::new();
    for Case { family, source, hidden } in (job.cases)(&mut rng) {
        let both = |f: &Polynomial| {
            (singular_time(job.calls[0], f, true).expect("germkit answers"), best_time(|| (job.core)(f, &limits)))
        };
        let (total, core) = both(&hidden.to_polynomial());
        // As many terms to hand over and as much to build, but little left for the core, whose share is taken off.
        let padded = both(&source.plus(hidden.times(&Plain::term(2, 1, &[0; 70]), NO_CUT)).to_polynomial());
        let row = [
            singular_time(job.calls[1], &hidden.to_polynomial(), false).unwrap_or(f64::NAN),
            total,
            core,
            padded.0 - padded.1,
        ];
        print_row(&family, row);
        rows.extend(row[0].is_finite().then_some(row));
    }
    let mean =
        |column: usize| (rows.iter().map(|row| row[column].max(1e-6).ln()).sum::<f64>() / rows.len() as f64).exp();
    print_row(&format!("geometric mean of {}", rows.len()), [0, 1, 2, 3].map(mean));
}

fn print_row(name: &str, [stock, total, core, wrapper]: [f64; 4]) {
    let versus_stock = |value: f64| if stock.is_nan() { "fails".into() } else { format!("{value:.0}") };
    let [total_micros, core, wrapper] = [total, core, wrapper].map(|seconds| seconds * 1e6);
    println!(
        "| {name} | {} | {total_micros:.0} | {core:.0} | {wrapper:.0} | {} |",
        versus_stock(stock * 1e3),
        versus_stock(stock / total)
    );
}
