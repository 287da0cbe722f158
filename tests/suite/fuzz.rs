//! Seeded fuzzing. Nothing may panic or fail its own checks, and routes that should agree must.

use std::time::Duration;

use fastrand::Rng;
use germkit::{Error, ErrorKind, Limits, Polynomial};

use crate::generate::nonzero;
use crate::support::{poly, rounds};

const PIECES: &[&str] = &[
    "x",
    "y",
    "z",
    "xy",
    "x1",
    "x_2",
    "x(1)",
    "y[3]",
    "x_{",
    "e",
    "alpha",
    "poly f",
    "f",
    "=",
    "+",
    "+",
    "-",
    "−",
    "*",
    "*",
    "**",
    "·",
    "/",
    "^",
    "^",
    "^2",
    "^3",
    "²",
    "⁷",
    "₁",
    "(",
    "(",
    ")",
    ")",
    "{",
    "}",
    "[",
    "]",
    r"\frac",
    r"\left",
    "\\",
    "0",
    "1",
    "2",
    "17",
    ".",
    "1.5",
    "1e3",
    "99999999999999999999",
    " ",
    ",",
    ";",
    "#",
    "_",
    "é",
    "\u{0}",
    "\u{feff}",
    "💥",
    "\"",
    "<",
];

#[test]
fn any_text_is_read_or_refused_and_what_is_read_prints_back() {
    let (mut rng, mut accepted) = (Rng::with_seed(11), 0);
    for round in rounds(60_000) {
        let text: String = (0..rng.usize(..10)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        match Polynomial::parse(&text, (round % 4 == 0).then_some(&["x", "y", "x1", "e"]), &Limits::new()) {
            Ok(f) => {
                let names = f.variable_names();
                let names: Vec<&str> = names.iter().map(String::as_str).collect();
                let again = Polynomial::parse_over(&f.to_string(), Some(&names), f.field(), &Limits::new());
                assert_eq!(again, Ok(f), "{text}");
                accepted += 1;
            }
            Err(error) => {
                assert!(matches!(error.kind(), ErrorKind::Syntax | ErrorKind::LimitReached), "{text}: {error}");
                assert!(error.column().is_none_or(|column| column <= text.chars().count() + 1), "{text}: {error}");
            }
        }
    }
    assert!(accepted > 2000);
}

/// Few terms and small coefficients, so that special cases are common.
fn random_germ(rng: &mut Rng) -> String {
    let starts = [
        "x^3",
        "x^3",
        "x^3*y",
        "x^4",
        "x^2*y",
        "x^2*y^2",
        "(x^2+y^3)^2",
        "(x^2+y^2)^2",
        "(x^2-2*y^2)^2",
        "x^2*(x+y^2)",
        "(x-y)^2",
        "0",
    ];
    let mut text = format!("{}*{}", nonzero(4, rng), starts[rng.usize(..starts.len())]);
    for _ in 0..rng.usize(1..5) {
        let i = rng.u32(..4);
        text += &format!("+{}/{}*x^{i}*y^{}", nonzero(4, rng), rng.u8(1..3), rng.u32(4 - i..13 - 3 * i));
    }
    match rng.u8(..6) {
        0 => text.replace('x', "(x+y^2)"),
        1 => text.replace('y', "(y-2*x)"),
        _ => text,
    }
}

#[test]
fn all_routes_agree_on_random_germs() {
    let (mut rng, mut types) = (Rng::with_seed(12), std::collections::BTreeSet::new());
    for _ in rounds(1500) {
        let text = random_germ(&mut rng) + "+0*x*y";
        let (f, limits) = (poly(&text), Limits::new().with_timeout(Duration::from_secs(60)));
        let kind = |error: Error| {
            assert!(
                !matches!(error.kind(), ErrorKind::Internal | ErrorKind::TimedOut | ErrorKind::LimitReached),
                "{text}: {error}"
            );
            error.kind()
        };
        let milnor_number = germkit::curve_invariants(&f, &limits).map(|curve| curve.milnor_number()).map_err(kind);
        assert_eq!(germkit::milnor_number(&f, &limits).map_err(kind), milnor_number, "{text}");
        let normalization = germkit::local_normalization(&f, &limits).map_err(kind);
        assert_eq!(normalization.err(), milnor_number.err(), "{text}");
        let boundary = germkit::newton_boundary(&f, &limits).map_err(kind);
        assert_eq!(boundary.as_ref().err(), milnor_number.as_ref().err(), "{text}");
        if let (Ok(boundary), Ok(milnor_number)) = (boundary, milnor_number) {
            // Kouchnirenko's inequality.
            assert!(boundary.newton_number() <= milnor_number, "{text}");
            assert!(!boundary.is_nondegenerate() || boundary.newton_number() == milnor_number, "{text}");
        }
        match germkit::classify_complex(&f, &limits).map_err(kind) {
            Ok(class) => {
                assert_eq!(Ok(class.summary().milnor_number()), milnor_number, "{text}");
                assert_eq!(class.equations()[0].decimal_moduli().len(), class.summary().modality());
                // The certificate reduces term by term, and compares the result with the polar branch.
                let proof = germkit::rational_normal_form(&f, &limits).map_err(kind).unwrap();
                assert_eq!(germkit::complex_equivalent(&f, proof.form(), &limits), Ok(true), "{text}");
                let real = germkit::classify_real(&f, &limits).map_err(kind);
                assert_eq!(
                    real.map(|real| !real.equations().is_empty()),
                    if class.summary().modality() <= 2 { Ok(true) } else { Err(ErrorKind::ModalityTooHigh) },
                    "{text}"
                );
                types.insert(class.summary().complex_type().to_string());
            }
            Err(ErrorKind::ModalityTooHigh) => assert!(milnor_number.is_ok_and(|mu| mu >= 16), "{text}"),
            Err(other) => assert_eq!(milnor_number, Err(other), "{text}"),
        }
    }
    assert!(types.len() > 70, "{}", types.len());
}
