//! Rings with a minpoly or with parameters.

use fastrand::Rng;

use super::{each_fails_with, passes};
use crate::support::{rounds, singular};

/// Real and not, monic and not.
const MINPOLYS: [&str; 5] = ["t2-2", "t2+t+1", "3t2-5", "2t3-3t+7", "5t4-2"];

/// Runs the `calls` in a ring over each field.
fn verified_over_each_field(mut calls: impl FnMut() -> String) {
    let rings =
        MINPOLYS.map(|minpoly| format!("ring R = (0,t), (x,y), ds; minpoly = {minpoly};\n{}\nkill R;", calls()));
    passes(&format!("{}\n{}\nfinish();", include_str!("../../singular/verify_over_field.sing"), rings.join("\n")));
}

/// `f` after a random coordinate change with irrational coefficients.
fn hidden(f: &str, rng: &mut Rng) -> String {
    let mut number = || format!("({}*t+{})", rng.i32(1..3), rng.i32(-2..3));
    f.replace('x', &format!("(x+{}*y+{}*y^2)", number(), number()))
}

#[test]
fn every_procedure_takes_a_minpoly_or_a_parameter() {
    passes(include_str!("../../singular/fields.sing"));
}

#[test]
fn substitution_confirms_certificates_and_equations_over_number_fields() {
    let germs = [
        ("t*x^2+y^5", "A[4]"),
        ("x^2*y+t*y^5", "D[6]"),
        ("t*x^3+y^7+x*y^5", "E[12]"),
        ("x^3+t*x^2*y^2+3*y^6", "J[10]"),
        ("x^4+x^3*y+t*y^4", "X[9]"),
        ("(x^2-7*t*y^2)^2+y^5", "Y[5,5]"),
        ("(x^2+t*y^3)^2+x*y^5+x*y^6", "W#[1,1]"),
    ];
    let mut rng = Rng::with_seed(21);
    verified_over_each_field(|| {
        let germs = rounds(1).flat_map(|_| germs).map(|(f, name)| (hidden(f, &mut rng), name));
        germs.map(|(f, name)| format!("verifyCertificate({f}, \"{name}\"); verifyEquation({f});\n")).collect()
    });
}

#[test]
fn standard_bases_confirm_conductors_and_normalizations_over_number_fields() {
    // The tangents of the last three need a further extension.
    let curves = [
        ("x^2-t*y^5", "4,2,1"),
        ("x^3+t*y^4", "6,3,1"),
        ("x*(x^2-t*y^4)", "10,6,3"),
        ("x^2-7*t*y^2+y^3", "1,1,2"),
        ("x^3-7*t*y^3+y^4", "4,3,3"),
        ("(x^2-7*t*y^2)^2+y^5", "11,6,2"),
    ];
    let mut rng = Rng::with_seed(22);
    verified_over_each_field(|| {
        let curves = rounds(1).flat_map(|_| curves).map(|(f, numbers)| (hidden(f, &mut rng), numbers));
        curves
            .map(|(f, numbers)| format!("verifyCurveOverField({f}, list({numbers})); verifyBoundaryOverField({f});\n"))
            .collect()
    });
}

#[test]
fn each_fault_of_a_field_has_its_own_error() {
    let over = |minpoly: &str| format!("(0,t), (x,y), ds; minpoly = {minpoly}");
    let (reducible, imaginary, real) = (over("t3-8"), over("t2+1"), over("t3-3t+1"));
    each_fails_with(&[
        (&reducible, "complexType(x3+t*y4)", "factor t-2"),
        (&reducible, "milnornumber(x3+t*y4)", "reducible"),
        (&reducible, "localConductor(x3+t*y4)", "reducible"),
        (&imaginary, "realclassify(x3+t*y4)", "no real root"),
        (&imaginary, "realEquivalent(x3+y4, x3+t*y4, list(0, 1))", "no real root"),
        (&real, "realclassify(x3+t*y4)", "3 real roots; choose one"),
        (&real, "realEquivalent(x3+y4, x3+t*y4)", "list(low, high)"),
        (&real, "realclassify(x3+t*y4, list(0, 2))", "2 real roots lie between 0 and 2"),
        (&real, "realmorsesplit(x3+t*y2, list(5, 6))", "no real root lies between"),
        (&real, "realclassify(x3+y4, list(t, 2))", "rational numbers"),
        (&real, "realclassify(x3+t*y4, list(x, 2))", "rational numbers"),
        (&real, "realclassify(x3+t*y4, \"nice\", list(1, 2, 3))", "list(low, high)"),
        (&over("t^129-2"), "complexType(x3+t*y4)", "degree above"),
        ("(0,t), (x,y), ds", "realclassify(x3+t*y4)", "t is a parameter"),
        ("(0,t), (x,y), ds", "localConductor(x3+t*y4)", "t is a parameter"),
        ("(0,r,s,t), (x,y), ds", "complexClassify(x3+r*y7+xy5/t)", "several parameters (r, t)"),
        ("(0,s,t), (x,y), ds", "curveInvariants(s*x2+t*y3)", "several parameters"),
        ("(7,t), (x,y), ds; minpoly = t2+1", "complexType(x3+t*y4)", "characteristic"),
        ("0, (x,y,z), ds", "curveInvariants(xy+z3)", "uses 3"),
        ("0, (x,y,z), ds", "curveInvariants(yz2)", "z is a repeated factor"),
    ]);
}

#[test]
fn realmorsesplit_warns_of_a_sign_that_no_root_decides() {
    for ring in ["(0,t), (x,y), ds", "(0,t), (x,y), ds; minpoly = t2-2", "(0,t), (x,y), ds; minpoly = t2+2"] {
        let output = singular(&format!("LIB \"realclassify.lib\"; ring R = {ring}; realmorsesplit(x2/t+y3)[4];"));
        assert!(output.contains("depends on the sign of") && output.ends_with("\nx3\n"), "{output}");
    }
}
