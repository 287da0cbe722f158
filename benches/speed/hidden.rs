//! The core alone on hidden germs: at corank 3, and over number fields.

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use germkit::{BigRational, ErrorKind, Field, Limits, Polynomial};

use crate::best_time;
use crate::generate::{Form, Plain, complex_forms, corank_3_forms, nonzero};

/// A call is stopped then, and counts as that long.
const PATIENCE: Duration = Duration::from_secs(10);

fn microseconds<T>(job: impl Fn(&Polynomial, &Limits) -> Result<T, germkit::Error>, f: &Polynomial) -> f64 {
    let call = || match job(black_box(f), &Limits::new().with_timeout(PATIENCE)) {
        Err(error) if error.kind() != ErrorKind::TimedOut => panic!("{error}"),
        _ => {}
    };
    1e6 * best_time(call)
}

fn print_table(rows: &[(String, Vec<f64>)]) {
    let mean = |column: usize| (rows.iter().map(|row| row.1[column].ln()).sum::<f64>() / rows.len() as f64).exp();
    let means = (format!("geometric mean of {}", rows.len()), (0..rows[0].1.len()).map(mean).collect());
    for (name, times) in rows.iter().chain([&means]) {
        println!("| {name} |{}", times.iter().map(|time| format!(" {time:.0} |")).collect::<String>());
    }
}

/// One of each family, with its name.
pub fn corank_3_germs() -> Vec<(String, Plain)> {
    let mut rng = Rng::with_seed(4);
    let germ = |form: Form| {
        // A constant factor makes the moduli irrational.
        let source = Plain::parse(&format!("{}*({})", rng.i32(2..6), form.filled([1, 1], [rng.i32(4..9), 3])), 3);
        (form.name, source.hidden(form.cut + 1, &mut rng))
    };
    corank_3_forms(2).into_iter().map(germ).collect()
}

pub fn report_corank_3() {
    println!("\n## corank3\n\n| Family | Type, µs | With moduli, µs | Real, µs |\n|---|--:|--:|--:|");
    let row = |(name, germ): (String, Plain)| {
        let f = germ.to_polynomial();
        (
            name,
            vec![
                microseconds(germkit::complex_type, &f),
                microseconds(germkit::classify_complex, &f),
                microseconds(germkit::classify_real, &f),
            ],
        )
    };
    print_table(&corank_3_germs().into_iter().map(row).collect::<Vec<_>>());
}

const FIELD_DEGREES: [u32; 3] = [1, 2, 20];

pub fn report_fields() {
    println!("\n## fields\n\n| Family | Over Q, µs | Degree 2, µs | Degree 20, µs |\n|---|--:|--:|--:|");
    let row = |form: Form| {
        let time = |degree| microseconds(germkit::classify_complex, &hidden_over_field(&form, degree));
        (form.name.clone(), FIELD_DEGREES.map(time).to_vec())
    };
    print_table(&complex_forms(2).into_iter().map(row).collect::<Vec<_>>());
}

/// A multiple of `form` after a change whose coefficients involve all powers of a root of `t^degree - t - 1`.
fn hidden_over_field(form: &Form, degree: u32) -> Polynomial {
    let (mut rng, limits) = (Rng::with_seed(5), Limits::new());
    let minimal = format!("t^{degree}-t-1").parse().expect("a polynomial");
    let field =
        if degree == 1 { Field::rationals() } else { Field::new(&minimal, &limits).expect("it is irreducible") };
    let mut number =
        || (1..degree).fold(nonzero(3, &mut rng).to_string(), |sum, k| format!("{sum}+{}*t^{k}", nonzero(1, &mut rng)));
    let [a, b, c, d, e] = [0; 5].map(|_| number());
    let source = format!("3*({})", form.filled([1, 1], [5, 3])).replace('y', "Y");
    let text = source
        .replace('x', &format!("(x+({a})*y+({b})*y^2)"))
        .replace('Y', &format!("(11*y+({c})*x+({d})*x*y+({e})*x^2)"));
    let whole = Polynomial::parse_over(&text, Some(&["x", "y"]), &field, &limits).expect("a polynomial");
    let count = 2 + usize::from(degree > 1);
    let low = whole.terms().filter(|term| term.exponent(0) + term.exponent(1) <= form.cut + 1);
    let terms = low.map(|term| -> (BigRational, Vec<u32>) {
        (term.coefficient(), (0..count).map(|i| term.exponent(i)).collect())
    });
    Polynomial::from_terms_over(&field, 2, terms).expect("the same terms")
}
