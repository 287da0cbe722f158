use std::time::{Duration, Instant};

use germkit::{Cancel, ErrorKind, Limits, classify_complex, classify_real, curve_invariants};

use crate::support::{plane, poly};

/// Takes far longer than any test: its polar branch is dense up to degree 50,000.
pub const ENDLESS: &str = "(x+x*y+y^2+x^2*y+y^200)^2+y^100001";

#[test]
fn each_kind_of_bad_germ_has_its_own_error() {
    let cases = [
        ("0*x", ErrorKind::Zero, "zero"),
        ("1+x^2", ErrorKind::NotSingular, "constant term"),
        ("x+y^2", ErrorKind::NotSingular, "linear term"),
        ("x^2*y^2", ErrorKind::NotIsolated, "not isolated"),
        ("x^4+y^4+z^4", ErrorKind::CorankTooHigh, "corank is 3"),
        (
            "x^3+y^12+z^2",
            ErrorKind::ModalityTooHigh,
            "complex type J[4,0], modality 3, corank 2, multiplicity 3 and Milnor number 22",
        ),
        ("x^5+y^5", ErrorKind::ModalityTooHigh, "above 2"),
    ];
    for (text, kind, cause) in cases {
        let error = classify_real(&poly(text), &Limits::new()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
    }
    assert_eq!(curve_invariants(&poly("x*y*z"), &Limits::new()).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(curve_invariants(&plane("1+x"), &Limits::new()).unwrap_err().kind(), ErrorKind::NotSingular);
}

#[test]
fn repeated_components_are_proved() {
    for text in [
        "x^2",
        "x^3",
        "x^2*y",
        "y^2*(x+y^2+x*y)*(1+x+y)^20",
        "(x^2+y^3+x*y^7)^2*(1+x+y)^20",
        "(x+x*y+y^2)^2*(y+x^3)*(2+x)^2",
        "(x^2+y^2+x^3)^2",
        "(x^3+y^5+x*y^7)^2*(1-x)^9",
        "(x+y^2+x*y)^3",
        "(x^2+y^3+x*y^1000)^2",
        "(x^1000+y^1001)^2",
    ] {
        let (f, limits) = (plane(text), Limits::new());
        let errors = [
            classify_complex(&f, &limits).err(),
            curve_invariants(&f, &limits).err(),
            germkit::local_normalization(&f, &limits).err(),
        ];
        assert_eq!(errors.map(|error| error.map(|error| error.kind())), [Some(ErrorKind::NotIsolated); 3], "{text}");
    }
}

#[test]
fn singular_curves_in_space_are_proved() {
    for text in [
        "x^2+y^2+0*z",
        "x^2*y+z^2",
        "(x+y^2+z^3)^2+(y+x*z+z^4)^2",
        "(x+y^7+z^8+x*y)^2-3*(y+x^7+z^6+y*z)^2",
        "(x+y*z+x^2+z^3)^2+(y^2-z^3+x^3*y)^2",
        "(x+y^2+z^3+x*z)^2+(y^3+x*z^2+z^4)^2",
        "((x+y^2+z^3)^2+(y+x*z+z^4)^2)*(1+x+y+z)^2",
        "((x+y*z+x^2+z^3)^2+(y^2-z^3+x^3*y)^2)*(1+x+y)",
        "(x+y^2+z^3+x*z)^2+(y+x*z+z^4)^3",
        "(x+y^2+z^3+x*z)^2+(y+x*z+z^4)^2+u^2-v^2",
    ] {
        assert_eq!(classify_real(&poly(text), &Limits::new()).unwrap_err().kind(), ErrorKind::NotIsolated, "{text}");
    }
}

#[test]
fn germs_that_only_look_non_isolated_are_classified() {
    let cases = [
        ("(x+y^2+z^3+x*z)^2+(y+x*z+z^4)^2+z^60", 59),
        ("(x+y^2+z^3+x*z)^2+(y+x*z+z^4)^2+y^12", 59),
        ("(x+y^3+x*y)^2+(z+x^3)^2*(1+z)+z^7", 62),
        ("((x+x*y+y^4)^2+x^20)*(1+x+y)^2", 79),
        ("(x^2+y^3)*(1+x+y)^2+z^2", 2),
    ];
    for (text, milnor_number) in cases {
        assert_eq!(germkit::milnor_number(&poly(text), &Limits::new()), Ok(milnor_number), "{text}");
    }
}

#[test]
fn a_certificate_of_huge_degree_is_refused() {
    let refused = germkit::rational_normal_form(&poly("x^3+x^2*y^2+x*y^1000000"), &Limits::new());
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::LimitReached);
}

#[test]
fn a_deadline_ends_long_work() {
    let limits = || Limits::new().with_timeout(Duration::from_millis(50));
    assert_eq!(classify_real(&poly(ENDLESS), &limits()).unwrap_err().kind(), ErrorKind::TimedOut);
    assert_eq!(curve_invariants(&poly(ENDLESS), &limits()).unwrap_err().kind(), ErrorKind::TimedOut);
    let past = Limits::new().with_deadline(Instant::now());
    assert_eq!(germkit::Polynomial::parse("(x+y+z)^500", None, &past).unwrap_err().kind(), ErrorKind::TimedOut);
}

#[test]
fn another_thread_can_cancel() {
    let cancel = Cancel::new();
    let limits = Limits::new().with_cancel(cancel.clone());
    let worker = std::thread::spawn(move || classify_complex(&poly(ENDLESS), &limits));
    std::thread::sleep(Duration::from_millis(30));
    cancel.cancel();
    assert_eq!(worker.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled);
}
