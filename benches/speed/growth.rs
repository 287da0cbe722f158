//! Time and peak memory of the core at one and ten times a size. Each measurement has a process of its own.

use std::hint::black_box;
use std::process::Command;

use fastrand::Rng;
use germkit::{Limits, Polynomial};

use crate::best_time;
use crate::generate::{Plain, real_forms};

/// The first argument of a process that makes one measurement.
pub const CHILD: &str = "measure-growth";

/// A name, the sizes, and the seconds that one size takes.
pub type Row = (&'static str, [usize; 2], fn(usize) -> f64);

const OWN_ROWS: &[Row] = &[
    ("`A` series with a dense polar branch: index", [100, 1000], |k| {
        real(&format!("(x+x*y+y^2+x^2*y)^2+3*(y+x^2)^{}", k + 1))
    }),
    ("`J[3,p]` with a dense polar branch: p", [100, 1000], |p| {
        complex(&format!("(x+x*y+y^2)^3+(x+x*y+y^2)^2*y^3+2*y^{}", p + 9))
    }),
    ("`T[4,5,r]` with a dense polar branch: r", [10, 100], |r| {
        let [x, y, z] = ["(x+y+z^2)", "(y-x*z)", "(z+x)"];
        complex(&format!("3*{x}*{y}*{z}+{x}^4+{y}^5+2*(z+x^2)^{r}"))
    }),
    ("`Q[2,p]` with a dense polar branch: p", [10, 100], |p| {
        complex(&format!("(x+x*y+y^2)^3+y*(z+x-y*z)^2+(x+x*y+y^2)^2*y^2+2*y^{}", p + 6))
    }),
    ("`S#[1,p]` with a dense polar branch: p", [10, 100], |p| {
        complex(&format!("((x+x*y+y^2)^2+y^3)*(z+x*y)+y*(z+x*y)^2+2*x^2*y^{}", p / 2 + 2))
    }),
    ("curve with a dense branch: Milnor number", [100, 1000], |mu| {
        timed(&format!("(x+x*y+y^2)^2+y^{}", mu + 1), |f, limits| germkit::curve_invariants(f, limits).is_ok())
    }),
    ("`E[12]` and coupled squares: variables", [5, 50], |count| {
        let squares = (3..=count).map(|i| format!("+(x_{i}+x_{}-x_{}*x_1+x_2^2)^2", i - 1, i % count + 1));
        real(&format!("(x_1+x_3)^3+(x_2-x_4^2)^7+x_1*x_2^5{}", squares.collect::<String>()))
    }),
    ("hidden `E[12]`: digits of the coefficients", [100, 1000], |digits| {
        let [x, y] = ["(x+2*y+x*y)", "(y-x+x^2)"];
        real(&format!("(10^{digits}+1)*{x}^3+(10^{digits}+3)*{y}^7+(10^{digits}+7)*{x}*{y}^5"))
    }),
    ("`X[9]`: digits of the coefficients", [100, 1000], |digits| {
        real(&format!("(10^{digits}+1)*x^4+(10^{digits}-3)*x^3*y+x*y^3+(3*10^{digits}+7)*y^4"))
    }),
    ("`E[6]`, parsing left out: terms above the determinacy", [10_000, 100_000], |count| {
        real(&format!("x^3+y^4{}", (0..count).map(|k| format!("+x^{}*y^{}", k % 300, 6 + k / 300)).collect::<String>()))
    }),
    ("`x^2+y^n`: n", [100_000, 1_000_000], |n| real(&format!("x^2+y^{n}"))),
    ("streamed batch on one thread: germs", [10_000, 100_000], |count| batch(count, 1)),
    ("streamed batch on two threads: germs", [10_000, 100_000], |count| batch(count, 2)),
];

fn rows() -> impl Iterator<Item = &'static Row> {
    [OWN_ROWS, crate::local::ROWS, crate::points::ROWS, crate::normalize::ROWS, crate::tasks::ROWS]
        .into_iter()
        .flatten()
}

pub fn timed(text: &str, succeeds: fn(&Polynomial, &Limits) -> bool) -> f64 {
    let f: Polynomial = text.parse().expect("a polynomial");
    best_time(|| assert!(succeeds(black_box(&f), &Limits::new())))
}

fn real(text: &str) -> f64 {
    timed(text, |f, limits| germkit::classify_real(f, limits).is_ok())
}

fn complex(text: &str) -> f64 {
    timed(text, |f, limits| germkit::classify_complex(f, limits).is_ok())
}

fn batch(count: usize, threads: usize) -> f64 {
    let (mut rng, limits) = (Rng::with_seed(2), Limits::new());
    let hide = |form: crate::generate::Form| {
        Plain::parse(&form.filled([1, -1], [5, 0]), 2).hidden(form.cut, &mut rng).to_polynomial()
    };
    let germs: Vec<Polynomial> = (1..6).flat_map(real_forms).map(hide).collect();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads");
    let classified =
        || germkit::batch(germs.iter().cycle().take(count), |f| germkit::classify_real(f, &limits)).flatten().count();
    (0..3).map(|_| best_time(|| assert_eq!(pool.install(classified), count))).fold(f64::MAX, f64::min)
}

pub fn measure(row: usize, size: usize) {
    let seconds = rows().nth(row).expect("a row").2(size);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok());
    print!("{size} | {:.3} | {:.1} |", seconds * 1e3, peak.unwrap_or(f64::NAN) / 1024.0);
}

pub fn report() {
    println!("\n## growth\n\n| Input | Size | ms | Peak MB | Size | ms | Peak MB |\n|---|--:|--:|--:|--:|--:|--:|");
    for (row, (name, sizes, _)) in rows().enumerate() {
        let cells = sizes.map(|size| {
            let mut child = Command::new(std::env::current_exe().expect("the path of this program"));
            let finished = child.args([CHILD.into(), row.to_string(), size.to_string()]).output().expect("a process");
            assert!(finished.status.success(), "{}", String::from_utf8_lossy(&finished.stderr));
            String::from_utf8_lossy(&finished.stdout).into_owned()
        });
        println!("| {name} | {} {}", cells[0], cells[1]);
    }
}
