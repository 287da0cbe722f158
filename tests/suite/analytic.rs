//! Germs with elementary functions, and quotients.

use fastrand::Rng;
use germkit::Limits;
use germkit::report::{Request, Task};

use crate::generate::{complex_forms, corank_3_forms, real_forms};
use crate::support::{answer, assert_says, germkit};

/// Each is `U` to first order.
const TANGENT_TO_IDENTITY: [&str; 10] = [
    "sin(U)",
    "Tan[U]",
    "(exp(U)-1)",
    "log(1+U)",
    "(2*sqrt(1+U)-2)",
    "sinh(U)",
    "tanh(U)",
    "asin(U)",
    "atan(U)",
    "(U)*cosh(U)/cos(U)",
];

fn hidden(f: &str, rng: &mut Rng) -> String {
    let mut bent = |argument: &str| format!("({})", TANGENT_TO_IDENTITY[rng.usize(..10)].replace('U', argument));
    let [x, y, z] = ["X+Y^2", "Y-X*Y", "Z+X^2"].map(&mut bent);
    f.replace('x', "\x01")
        .replace('y', "\x02")
        .replace('z', &z)
        .replace('\x01', &x)
        .replace('\x02', &y)
        .replace('X', "x")
        .replace('Y', "y")
        .replace('Z', "z")
}

#[test]
fn normal_forms_survive_an_analytic_coordinate_change() {
    let mut rng = Rng::with_seed(23);
    let real = real_forms(1).into_iter().map(|form| ("real", form));
    for (task, form) in real.chain(complex_forms(2).into_iter().chain(corank_3_forms(1)).map(|form| ("complex", form)))
    {
        let f = form.filled([1, if task == "real" { -1 } else { 1 }], form.random_moduli(&mut rng));
        let bent = hidden(&f, &mut rng);
        let found = answer(&[task, "--", &bent]);
        assert!(found["jet_order"].as_u64() > found["determinacy"].as_u64(), "{found}");
        assert_eq!(found["complex_type"], answer(&[task, "--", &f])["complex_type"], "{bent}");
        let request = Request::new(Task::named(task).unwrap());
        assert!(request.equivalent(&bent, &request, &f, &Limits::new()).unwrap(), "{bent}");
        if task == "real" {
            assert_eq!(found["equations"], answer(&[task, "--", &f])["equations"], "{bent}");
        }
    }
}

#[test]
fn every_notation_reads_alike() {
    let expected = answer(&["curve", "--puiseux=9", "y - sin(x)^2*exp(-x^2) - x*cos(2*x)"])["branch_sets"].clone();
    assert!(expected.is_array());
    for text in [
        r"y = \sin^2 x \, e^{-x^2} + x\cos 2x",
        r"y - \sin^{2}\left(x\right) \mathrm{e}^{-x^{2}} - x \cos\left(2 x\right)",
        "y - Sin[x]^2 E^-x^2 - x Cos[2 x]",
        "y - sin(x)**2*e**(-x**2) - x*cos(2*x)",
        "y - sin²(x)/exp(x²) - xe^{x-x}cos(2x)",
    ] {
        assert_eq!(answer(&["curve", "--puiseux=9", text])["branch_sets"], expected, "{text}");
    }
    assert_says(&[
        (&["real", r"\sin x y"], "ambiguous"),
        (&["real", r"\sin x/2"], "ambiguous"),
        (&["real", r"\sin^{-1} x"], "ambiguous"),
        (&["real", "e^xy-1"], "ambiguous"),
        (&["real", "e^x-e*x"], "Euler's number"),
        (&["real", "e^2+x^3"], "A[2]"),
        (&["real", "--vars=s,i,n", "sin+s^3+i^3+n^3"], "P[8]"),
    ]);
}

#[test]
fn points_values_and_refusals_are_right() {
    assert_says(&[
        (&["real", "cos(x)-1+x^2/2"], "A[3]+"),
        (&["real", "--critical", "--at", "pi,0", "cos(x)+y^4"], "at (pi, 0), value -1"),
        (&["real", "--critical", "--at=pi/4", "sin(x)+cos(x)"], "value sqrt(2)"),
        (&["real", "--critical", "--at=pi/3", "x/2-sin(x)"], "value -1/2*sqrt(3)+1/6*pi"),
        (&["real", "--at=pi/7", "(cos(x)-cos(pi/7))^3+sin(7*x)^4"], "with c_28 = cos(pi/14)"),
        (&["real", "--at=pi/5", "(4*cos(x)-1-sqrt(5))^2"], "A[1]"),
        (&["real", "--critical", "log(2+x)-x/2"], "value log(2)"),
        (&["real", "--critical", "--at=1", "r^-12-2/r^6"], "value -1"),
        (&["real", "sin(x)/x-1+y^2*x/sinh(x)"], "inertia index 1"),
        (&["real", "1/sin(x)^2-1/x^2-1/3"], "A[1]"),
        (&["complex", "sin(x^9)/x^7+y^200"], "A[199]"),
        (&["curve", "--puiseux", "sin(x)*(y-x^2)"], "x = 0"),
        (&["curve", "--puiseux", "(x-sin(y)^20)*y"], "y = x^(1/20)"),
        (&["curve", "--puiseux", "--at=pi,0", "y^2-sin(x)^3"], "x-pi"),
        (&["graph", "sin(y)^2-tan(x)^3"], "−1 (6)"),
        (&["real", "(y-sin(x))^2"], "may not be isolated"),
        (&["real", "y^2+x/(1-cos(x))"], "`x/(1-cos(x))` has a pole"),
        (&["real", "y^2+x*tan(x+pi/2)"], "constant term"),
        (&["real", "y^2+sqrt(x^2+y^2)"], "`sqrt(x^2+y^2)` has a branch point"),
        (&["real", "y^2+x^2*log(x)"], "`log(x)` has a branch point"),
        (&["real", "--critical", "y^2+exp(1+x^2)"], "`exp(1+x^2)` is transcendental"),
        (&["real", "x^2+log(2)"], "`log(2)` is transcendental"),
        (&["real", "--at=pi", "x^2*sin(x)^2"], "`x` is transcendental"),
        (&["points", "y^2-x*sin(x)"], "--at"),
    ]);
}

#[test]
fn poles_are_left_out() {
    assert_says(&[
        (&["points", "--critical", "1/r^12-2/r^6"], "6 critical points: 6 A[1]; 2 real"),
        (&["points", "--critical", "1/r^12-2/r^6"], "at r = 1, value -1\n    real: A[1], minimum"),
        (&["points", "--critical", "x^3/(1+x^2)"], "real: A[2], saddle"),
        (&["points", "--critical", "(x^2-y^2)/(x-y)+x^2+y^2"], "at (-1/2, -1/2)"),
        (&["points", "1/x^2+1/y^2+1/z^2 = 1"], "no singular point"),
        (&["points", "y^2 = (x-1)^3/x"], "1 A[2]; 1 real; genus 0"),
        (&["family", "--critical", "--parameters=t", "x+t/x"], "real, for t > 0: 1 maximum, 1 minimum"),
        (&["family", "--critical", "--parameters=a,b", "x^2+a*x+b/x"], "a^3-27*b = 0"),
    ]);
    for f in ["(x^3*y-x*y^3)/(x-1)", "(x^4+y^4)/(y-2)", "(x^2-y^4)/(x-3)", "(x^3+y^7)/(1+y)"] {
        let (point, germ) = (answer(&["points", f])["points"][0].clone(), answer(&["real", f]));
        let curve = answer(&["curve", f]);
        assert_eq!([&point["delta"], &point["complex_type"]], [&curve["delta"], &germ["complex_type"]], "{f}");
        assert_eq!(point["real"][0]["inertia_index"], germ["inertia_index"], "{f}");
        assert_eq!(point["real"][0]["types"][0], germ["equations"][0]["type"], "{f}");
    }
    assert!(!germkit(&["plot", "1/x^2+1/y^2 = 1"], b"").output.contains("A[1]"));
}
