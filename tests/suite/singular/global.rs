//! The procedures for a whole hypersurface or curve.

use fastrand::Rng;

use super::interrupts::{Session, signal};
use super::{each_fails_with, passes};
use crate::support::{rounds, singular};

const RINGS: [&str; 2] = ["ring R = 0, (x,y), dp; number t = 3;", "ring R = (0,t), (x,y), dp; minpoly = 2t2-3;"];

/// Runs the `calls` over Q and over a number field.
fn verified(mut calls: impl FnMut() -> String) {
    let rings = RINGS.map(|ring| format!("{ring}\n{}\nkill R;", calls()));
    passes(&format!("{}\n{}\nfinish();", include_str!("../../singular/verify_global.sing"), rings.join("\n")));
}

/// A reduced curve with singular points above the roots of a quadratic and of a linear polynomial.
fn curve_with_conjugate_points(rng: &mut Rng) -> String {
    let graph = format!("y+({})*x+t", rng.i32(-2..3));
    let (quadratic, linear) = (format!("x^2+({})*x+t", rng.i32(-3..4)), format!("x+({})", rng.i32(-3..4)));
    format!("({graph})^{}-({quadratic})^{}*({linear})^{}", rng.u32(2..4), rng.u32(2..4), rng.u32(1..3))
}

#[test]
fn points_have_members_germs_and_ideals() {
    passes(include_str!("../../singular/points.sing"));
}

#[test]
fn standard_bases_confirm_the_singular_points() {
    let mut rng = Rng::with_seed(31);
    verified(|| rounds(10).map(|_| format!("verifyPoints({});\n", curve_with_conjugate_points(&mut rng))).collect());
}

#[test]
fn each_fault_with_points_has_its_own_error() {
    let (plane, cusps) = ("0, (x,y), dp", "singularPoints(y2-(x2-2)^3)[1]");
    each_fails_with(&[
        (plane, "singularPoints(0)", "is zero"),
        (plane, "singularPoints((x-y2)^2*y)", "x-y^2"),
        ("0, (x,y,z), dp", "singularPoints(x2-y2z)", "dimension 1"),
        (plane, "singularPoints(xy, \"affine\")", "only options"),
        (plane, "singularPoints(xy, \"projective\", \"critical\")", "exclude each other"),
        ("(0,t), (x,y), dp", "singularPoints(xy+t)", "t is a parameter"),
        ("7, (x,y), dp", "singularPoints(xy)", "ground field"),
        ("0, (x,y,z), dp", "curveGenus(xy+z3)", "homogeneous"),
        (plane, "germAt(x)", "expected a SingularPoint"),
        (plane, "SingularPoint P; pointIdeal(P)", "not set"),
        (plane, "SingularPoint Q = 1", "expected a SingularPoint"),
        (plane, &format!("{cusps}.criticalValue"), "no member criticalValue"),
        (plane, &format!("localConductor(germAt({cusps}))"), "not in the basering"),
        (plane, &format!("complexEquivalent(x2+y3, germAt({cusps}))"), "different coefficients"),
        (plane, "pointIdeal(singularPoints(y-x3, \"projective\")[1])", "at infinity"),
        (&format!("{plane}; def kept_ = {cusps}; ring S = 7, (x,y), dp"), "pointIdeal(kept_)", "coefficients"),
    ]);
}

#[test]
fn a_type_of_the_same_name_is_refused() {
    let output = singular(
        "newstruct(\"SingularPoint\", \"int a\"); LIB \"germkit.lib\"; ring R = 0, (x,y), dp; SingularPoint P;
        singularPoints(xy);\ngermAt(P);\nmilnornumber(xy);",
    );
    assert!(output.matches("is not germkit's").count() == 2 && output.ends_with("\n1\n"), "{output}");
}

#[test]
fn a_search_for_points_starts_no_thread_and_ends_on_ctrl_c() {
    let hard = "(x+2y+3z+5w+1)^9+(x-y+z2)^4*w+x9+2y9+3z9+xyzw";
    let mut session = Session::start('a', &format!("ring R = 0, (x,y,z,w), dp; poly f = {hard};"));
    session.begin("singularPoints(f, \"critical\");");
    std::thread::sleep(std::time::Duration::from_millis(500));
    if let Ok(threads) = std::fs::read_dir(format!("/proc/{}/task", session.id())) {
        assert_eq!(threads.count(), 1);
    }
    assert!(signal("INT", session.id()));
    let output = session.ask("curveGenus(x3+y3+1);");
    assert!(output.contains("cancelled") && output.ends_with("\n1"), "{output}");
}
