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
fn standard_bases_confirm_the_normalization_of_a_whole_curve() {
    let mut rng = Rng::with_seed(32);
    verified(|| {
        rounds(6).map(|_| format!("verifyNormalization({});\n", curve_with_conjugate_points(&mut rng))).collect()
    });
}

#[test]
fn substitution_confirms_puiseux_series() {
    let curves = ["y+t*x2+y3", "x*(y2-t*x3+x2y)", "(y2-t*x2)^2+x5", "(y2-x3)^2-t*x5y", "y3-5x3+t*x4"];
    verified(|| curves.map(|f| format!("verifySeries({f}, 0); verifySeries({f}, 15);\n")).concat());
}

#[test]
fn results_for_a_whole_curve_have_their_known_form() {
    passes(
        r#"LIB "germkit.lib"; LIB "integralbasis.lib"; ring R = 0, (x,y), dp; poly f = y3 - x4*(x-1)^2;
        list ours = curveIntegralBasis(f); list stock = integralBasis(f, 2);
        check("as stock", list(typeof(ours[1]), typeof(ours[2]), ours), list(typeof(stock[1]), typeof(stock[2]), stock));
        poly g = x3 - y4*(y-1)^2;
        // In Singular 4.4.1 the default algorithm fails on this curve.
        check("the variable", list(curveIntegralBasis(g, 1), curveIntegralBasis(f, 2)), list(integralBasis(g, 1, "normal"), stock));
        check("a factor free of y", list(std(curveConductor(x*(x-y), 1)), size(curveDifferentials(x*(x4+y4+1), 1))), "y,x,3");
        check("not monic", curveIntegralBasis(x*y2 - 1), "1,xy,1");
        check("differentials", list(size(curveDifferentials(y3-x7+2xy)), size(curveDifferentials(x2y3-x4+1)), curveDifferentials(y2-x3)), "5,4,0");
        ring S = (0,s), (w,u,v), ds;
        check("further variables", list(curveConductor(v2 - u5), curveIntegralBasis(v2 - u5)), "u2,v,u2,v,u2");
        check("the variable is one of the ring", curveIntegralBasis(u2 - v5, 2), "v2,u,v2");
        list series = curvePuiseux(v - u - uv, 40000)[1];
        check("a series has its own ring", list(varstr(series[2].in), series[3], series[4]), "t,40000,1");
        finish();"#,
    );
}

#[test]
fn each_fault_of_a_whole_curve_has_its_own_error() {
    let plane = "0, (x,y), dp";
    each_fails_with(&[
        (plane, "curveIntegralBasis((y-x2)^2*(y+1))", "-y+x^2 is a repeated"),
        (plane, "curveIntegralBasis((y-1)*(y2-x3), 1)", "free of x"),
        ("0, (x,y,z), dp", "curveIntegralBasis(y2-x3, 3)", "free of z"),
        (plane, "curveIntegralBasis(y2-x3, 3)", "from 1 to 2"),
        (plane, "curveDifferentials(y2-x3, 1, 2)", "only option"),
        (plane, "curveConductor((x-1)*(y2-x3))", "free of y"),
        ("(0,t), (x,y), dp", "curveDifferentials(y2-x5+t)", "t is a parameter"),
        (plane, "curvePuiseux(y2-x3, -1)", "not negative"),
        (plane, "curvePuiseux(y2-x3, \"5\")", "must be an int"),
        (plane, "curvePuiseux(y2-x3+1)", "does not pass through"),
        (plane, "curvePuiseux(y2-x3-x4, 2000000000)", "limit reached"),
    ]);
}

#[test]
fn each_fault_with_points_has_its_own_error() {
    let (plane, cusps) = ("0, (x,y), dp", "singularPoints(y2-(x2-2)^3)[1]");
    each_fails_with(&[
        (plane, "singularPoints(0)", "is zero"),
        (plane, "singularPoints((x-y2)^2*y)", "-x+y^2 is repeated"),
        ("0, (x,y,z), dp", "singularPoints(x2-y2z)", "dimension 1"),
        (plane, "singularPoints(xy, \"affine\")", "only options"),
        (plane, "singularPoints(xy, \"projective\", \"critical\")", "exclude each other"),
        ("(0,t), (x,y), dp", "singularPoints(xy+t)", "t is a parameter"),
        ("real, (x,y), dp", "singularPoints(xy)", "ground field"),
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
fn the_types_are_declared_silently_in_any_order_of_loading() {
    let script = "LIB \"realclassify.lib\"; int RealPoint; kill RealPoint; LIB \"germkit.lib\"; LIB \"germkit.lib\";
        ring R = 0, (x,y), dp; SingularPoint P = singularPoints(xy)[1]; P.singularityType;";
    assert_eq!(singular(script), "A[1]\n");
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

#[test]
fn the_general_call_gives_the_keys_of_the_command() {
    let script = r#"LIB "germkit.lib"; ring R = (0,t), (u,v), dp; minpoly = t2-2;
        def A = germkitAnswer("points", v2 - u2*(u2-3)^2*(u-t), "prove");
        A.at_infinity[1].delta; A["genus"]; A.proved; typeof(A.points[2].minimal_polynomial);
        germkitAnswer("complex", t*u3 + v4, "certificate").certificate.form;
        germkitAnswer("points", u2, "basis");"#;
    let printed = singular(script);
    assert!(printed.starts_with("12\n0\n1\nPoly\nv4+(t)*u3\n"), "{printed}");
    assert!(printed.contains("this task has no option `basis`"), "{printed}");
}
