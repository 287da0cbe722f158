//! From a parametrization to a curve and back, and the dual curve.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::generate::nonzero;
use crate::support::{answer, assert_says, poly, rounds, singular};

fn random_polynomial(degree: u32, rng: &mut Rng) -> String {
    Vec::from_iter((0..=degree).map(|power| format!("({})*t^{power}", nonzero(4, rng)))).join("+")
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value}"))
}

fn coordinates(found: &Value) -> String {
    let quotient = |k: usize| format!("({})/({})", text(&found["coordinates"][k]), text(&found["denominator"]));
    format!("({})", Vec::from_iter((0..found["coordinates"].as_array().unwrap().len()).map(quotient)).join(", "))
}

#[test]
fn a_random_parametrization_goes_to_its_equation_and_back() {
    let rng = &mut Rng::with_seed(33);
    for round in rounds(18) {
        let (degree, field) =
            (2 + round % 6, ["--characteristic=0", "--characteristic=101", "--field=w^2-2"][round as usize / 6 % 3]);
        let [p, q, below] = [0; 3].map(|_| random_polynomial(degree, rng));
        let twist = if field.contains('w') { "+w" } else { "" };
        let image = answer(&["genus", "--by=t", field, &format!("(({p}{twist})/({below}), ({q})/({below}))")]);
        assert_eq!(image["genus"], 0, "{image}");
        let found = answer(&["parametrize", field, "--", text(&image["equation"])]);
        if found["minimal_polynomial"].is_null() {
            let again = answer(&["genus", "--by=t", field, &coordinates(&found)]);
            assert_eq!((&again["equation"], &again["map_degree"]), (&image["equation"], &json!(1)), "{found}");
        } else {
            assert!(field.contains('w') && degree % 2 == 0 && found["least_field"] == false, "{found}");
        }
    }
}

#[test]
fn a_random_curve_in_space_goes_to_its_equations_and_back() {
    let rng = &mut Rng::with_seed(35);
    let fields = ["--characteristic=0", "--characteristic=101", "--field=w^2-2", "--characteristic=5"];
    for round in rounds(24) {
        let (degree, field) = (2 + round % 3, fields[round as usize / 3 % 4]);
        let (below, twist) = (random_polynomial(degree, rng), if field.contains('w') { "+w" } else { "" });
        let quotient = |_| format!("({}{twist})/({below})", random_polynomial(degree, rng));
        let map = Vec::from_iter((0..3 + round / 12 % 2).map(quotient)).join(", ");
        let variables = ["--vars=x,y,z", "--vars=x,y,z,u"][round as usize / 12 % 2];
        let image = answer(&["genus", "--by=t", field, variables, &map]);
        let equations = Vec::from_iter(image["equations"].as_array().unwrap().iter().map(text)).join(", ");
        let found = answer(&["parametrize", field, variables, "--", &equations]);
        if found["minimal_polynomial"].is_null() {
            let again = answer(&["genus", "--by=t", field, variables, &coordinates(&found)]);
            assert_eq!((&again["equations"], &again["map_degree"]), (&image["equations"], &json!(1)), "{found}");
            // The inverse takes each point back to its value of the parameter.
            let mut inverse = text(&found["inverse"]).to_string();
            for (name, above) in ["x", "y", "z", "u"].iter().zip(found["coordinates"].as_array().unwrap()) {
                inverse = inverse.replace(name, &format!("(({})/({}))", text(above), text(&found["denominator"])));
            }
            let graph = answer(&["genus", "--by=t", field, &format!("t, {inverse}")]);
            assert!(["x-y", "-x+y"].contains(&text(&graph["equation"])), "{found}");
        } else {
            assert!(field.contains('w') && found["least_field"] == false, "{found}");
        }
    }
}

#[test]
fn curves_in_space_are_parametrized_or_told_why_not() {
    assert_says(&[
        (&["parametrize", "y-x^2, z-x^3"], "z = t^3"),
        (&["parametrize", "x-1, y-2*z"], "x = 1"),
        (&["parametrize", "y=1/x, z=x^2"], "inverse: t = "),
        (&["parametrize", "--projective", "--vars=x,y,z,w", "x*z-y^2, y*w-z^2, x*w-y*z"], "w = "),
        (&["parametrize", "x^2+y^2+z^2=4, (x-1)^2+y^2=1"], "inverse: t = "),
        (&["parametrize", "x^2+y^2=3, z=x*y"], "no smooth point at 2, 3"),
        (&["parametrize", "y^2-x^3-1, z-x*y"], "genus 1"),
        (&["parametrize", "x*y, z"], "2 components"),
        (&["parametrize", "x*y, x*z, y*z"], "3 components"),
        (&["parametrize", "x-y, x+y, z"], "dimension 0"),
        (&["parametrize", "x^2, y-z"], "not reduced"),
        (&["parametrize", "--projective", "--vars=x,y,z,w", "w, x*z-y^2"], "put another variable last"),
        (&["parametrize", "--projective", "--vars=x,y,z,w", "x*w, y"], "covers only one"),
    ]);
}

#[test]
fn the_semigroup_of_a_branch_is_that_of_its_equation_and_of_any_embedding() {
    let rng = &mut Rng::with_seed(34);
    for round in rounds(24) {
        let (m, field) = (rng.u32(2..7), format!("--characteristic={}", [0, 0, 2, 3][round as usize % 4]));
        let x = format!("t^{m}+({})*t^{}", nonzero(3, rng), m + rng.u32(1..4));
        let y = format!("t^{}+({})*t^{}+t^11", m + rng.u32(1..4), nonzero(3, rng), m + rng.u32(4..6));
        let generators = |arguments: &[&str]| {
            answer(&[&["curve", "--by=t", &field], arguments].concat())["branch_sets"][0]["semigroup_generators"]
                .clone()
        };
        let in_space = generators(&[&format!("{x}, {y}, ({x})*({y})")]);
        assert!(in_space.is_array(), "{x}, {y}");
        if field.ends_with("=0") {
            assert_eq!(generators(&[&format!("{x}, {y}")]), in_space, "{x}, {y}");
            assert_eq!(generators(&["--topology", &format!("{x}, {y}")]), in_space, "{x}, {y}");
        } else if let plane @ Value::Array(_) = generators(&["--branches", &format!("{x}, {y}")]) {
            assert_eq!(plane, in_space, "{x}, {y}");
        }
    }
}

#[test]
fn parametrizations_are_read_as_people_write_them() {
    for text in [
        "x(t) = t^4, y(t) = t^6+t^7",
        "r(t) = (t^4, t^6+t^7)",
        "x(s) = s^4;\ny(s) = s^6+s^7;",
        "{x[t] == t^4, y[t] == t^6+t^7}",
    ] {
        assert_eq!(answer(&["curve", text])["delta"], 8, "{text}");
    }
    assert_says(&[
        (&["curve", "x=t^4, y=t^6+t^7"], "use --by t"),
        (&["curve", "--by=t", "(x, y) = (t^100+t^101, t^150+t^153)"], "<100, 150, 301>"),
        (&["curve", "--by=t", "(t^2+t^3)^2, (t^2+t^3)^3"], "<2, 3>"),
        (&["curve", "--by=t", "t^3, t^4, t^5"], "delta 2"),
        (&["complex", "--by=t", "t-sin(t), 1-cos(t)"], "A[2]"),
        (&["curve", "--by=t", "--at=0,0", "t^2-1, t^3-t"], "branches 2"),
        (&["curve", "--by=t", "t^2-2*t, t*(t-1)*(t-2)"], "branches 1"),
        (&["points", "--by=t", "cos(t)^3, sin(t)^3"], "4 A[1], 4 A[2]; 4 real"),
        (&["points", "--by=t", "t^2-1, t^3-t"], "real values of the parameter: -1, 1"),
        (&["genus", "--by=t", "t^2, t^4, t^6+1"], "traced 2 times"),
        (&["points", "--by=t", "--vars=y,x", "x = t^2, y = t^3"], "x^3-y^2"),
        (&["curve", "--by=t", "1/t, t"], "at infinity"),
        (&["curve", "--by=s", "x(t) = t, y(t) = t^2"], "functions of `t`"),
        (&["points", "--by=t", "x = t^2, t^3"], "each coordinate has its name"),
        (&["points", "--by=t", "1, 2"], "constant"),
    ]);
}

#[test]
fn the_field_of_a_conic_is_the_least() {
    // By Fermat and Legendre, these are the primes that divide n to an odd power and are 3 modulo 4; and 2, for parity.
    for (n, obstructions) in [
        (1, json!([])),
        (3, json!([2, 3])),
        (21, json!([3, 7])),
        (45, json!([])),
        (1009 * 13, json!([])),
        (-1, json!([2, "infinity"])),
    ] {
        let found = answer(&["parametrize", &format!("(5*x+7*y)^2+(2*x+3*y+11)^2-({n})")]);
        assert_eq!(found["obstructions"], obstructions, "{n}");
        assert_eq!(found["minimal_polynomial"].is_null(), obstructions == json!([]));
    }
    assert_says(&[
        (&["parametrize", "y^2-x^3-1"], "genus 1"),
        (&["parametrize", "x^2+y^2"], "2 components"),
        (&["parametrize", "--field=w^2-3", "x^2+y^2=3"], "inverse"),
        (&["parametrize", "x^2+y^2=(10^30+57)*(10^31+33)"], "could not be factored"),
    ]);
    assert_eq!(answer(&["parametrize", "--field=w^2-3", "x^2+y^2=3"])["minimal_polynomial"], json!(null));
}

#[test]
fn singular_gets_forms_that_lie_on_the_curve() {
    for (prime, f) in [(0, "(u2+v2)^2-(u2-v2)*t2"), (0, "u2+v2-3t2"), (7, "v2t-u3-u2t")] {
        let script = format!(
            "LIB \"germkit.lib\"; ring R = {prime}, (u,v,t), dp; poly f = {f}; def L = rationalParametrization(f);
             setring L; map along = R, PARA; along(f); deg(PARA[3]), homog(PARA);"
        );
        assert_eq!(
            singular(&script),
            format!("0\n{} 1\n", [4, 2, 3][usize::from(f.contains("3t2")) + 2 * usize::from(prime > 0)])
        );
    }
}

#[test]
fn the_dual_keeps_pluckers_formulas_and_has_the_curve_for_its_own_dual() {
    // The degree, the nodes and the cusps.
    for (f, [d, nodes, cusps]) in [
        ("y^2*z-x^3+x*z^2", [3, 0, 0]),
        ("y^2*z-x^3-x^2*z", [3, 1, 0]),
        ("(x^2+y^2)^2-(x^2-y^2)*z^2", [4, 3, 0]),
        ("(x^2+y^2-x*z)^2-(x^2+y^2)*z^2", [4, 0, 3]),
    ] {
        let (dual, class) = (answer(&["dual", f]), d * (d - 1) - 2 * nodes - 3 * cusps);
        let flexes = 3 * d * (d - 2) - 6 * nodes - 8 * cusps;
        assert_eq!(
            [&dual["degree"], &dual["flexes"], &dual["bitangents"]],
            [class, flexes, (class * (class - 1) - d - 3 * flexes) / 2],
            "{f}"
        );
        let again = poly(text(&answer(&["dual", "--", text(&dual["equation"])])["equation"]));
        assert!(again == poly(f) || again == poly(&format!("-({f})")), "{f}: {again}");
    }
    assert_eq!(answer(&["dual", "144*(x^4+y^4)-225*(x^2+y^2)+350*x^2*y^2+81"])["real_bitangents"], 28);
    assert_says(&[(&["dual", "(x^2+y^2)*(y-x^2)"], "holds a line")]);
}
