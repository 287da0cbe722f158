//! Phase diagrams: the points of members, the Maxwell set, walls and corners, constraints and angles.

use fastrand::Rng;
use germkit::{Limits, PointSearch, Polynomial};
use serde_json::{Value, json};

use crate::generate::nonzero;
use crate::support::{answer, assert_says, germkit, rounds};

fn column(rows: &Value, key: &str) -> Value {
    json!(Vec::from_iter(rows.as_array().unwrap().iter().map(|row| &row[key])))
}

fn real_points(found: &Value) -> Vec<&Value> {
    found["points"]
        .as_array()
        .unwrap_or_else(|| panic!("{found}"))
        .iter()
        .flat_map(|set| set["real"].as_array().unwrap())
        .collect()
}

fn number(decimal: &Value) -> f64 {
    decimal.as_str().unwrap().parse().unwrap()
}

/// The type, the extremum and the value of each real point.
fn landscape(found: &Value) -> Vec<String> {
    let mut rows =
        Vec::from_iter(real_points(found).iter().map(|point| {
            format!("{} {} {:.6}", point["inertia_index"], point["extremum"], number(&point["value"]) + 0.0)
        }));
    rows.sort();
    rows
}

#[test]
fn the_points_of_members_are_listed() {
    let found = answer(&["family", "--critical", "--points", "--parameters=A,B", "U = A*x^2-B*x^3"]);
    assert_eq!(column(&found["generic_points"], "coordinates"), json!([["0"], ["2*A/(3*B)"]]));
    assert_eq!(column(&found["generic_points"], "minimum_where"), json!([["A"], ["-A"]]));
    assert_says(&[(&["family", "--critical", "--parameters=T", "P = 8*T/(3*V-1)-3/V^2"], "1 A[2] at V = 1, value 1")]);
    let tilted = answer(&["family", "--critical", "--points", "--parameters=t", "x^4-x^2+t*x"]);
    assert_eq!(column(&tilted["special"][0]["points"], "count"), json!([2, 2]));
}

#[test]
fn the_lowest_minimum_jumps_where_it_was_planted() {
    let mut rng = Rng::with_seed(32);
    for _ in rounds(6) {
        let (left, right, value, height) = (rng.i32(-4..0), rng.i32(1..5), rng.i32(-5..5), rng.i32(1..4));
        let f = format!("{height}*(x-({left}))^2*(x-{right})^2+(t-({value}))*x+(y-{}*x)^2", nonzero(3, &mut rng));
        let found = answer(&["family", "--critical", "--maxwell", "--parameters=t", &f]);
        assert_eq!(found["transitions"], json!([value.to_string()]), "{f}");
        // Upside down, the values still meet there, but those are maxima.
        let found = answer(&["family", "--critical", "--maxwell", "--parameters=t", &format!("0-({f})")]);
        assert_eq!((found["maxwell"].as_array().unwrap().len(), &found["transitions"]), (1, &json!([])), "{f}");
    }
    assert_says(&[
        (&["family", "--critical", "--maxwell", "--parameters=T", "(T-1)*m^2/2-m^4/4+m^6/6"], "jumps at T = 19/16"),
        (&["family", "--critical", "--maxwell", "--parameters=t,b", "t*m^2+b*m^3+m^4"], "Maxwell set: b^2-4*t = 0"),
        (&["family", "--maxwell", "--parameters=t", "y^2-x^3-t"], "needs --critical"),
    ]);
}

#[test]
fn walls_meet_in_corners() {
    let quartic = answer(&["family", "--critical", "--parameters=r,v", "r*(x^2+y^2)+(x^2+y^2)^2+v*(x^4+y^4)"]);
    assert_eq!(column(&quartic["walls"], "equation"), json!(["r", "v", "v+1", "v+2"]));
    assert_says(&[
        (
            &["family", "--parameters=r,q", "r*x*(1-x/q) = x^2/(1+x^2)"],
            "2 corners at (1/8*a, a), where a^2-27 = 0: 1 A[2] (cusp)",
        ),
        (&["family", "--critical", "--parameters=a,b", "a*x^4+b*x^2"], "wall a = 0: 1 A[1]; points leave for infinity"),
    ]);
}

#[test]
fn a_function_on_a_graph_is_that_of_the_free_variables() {
    let mut rng = Rng::with_seed(33);
    for _ in rounds(8) {
        let [a, b, c, d] = [3; 4].map(|size| nonzero(size, &mut rng));
        let (height, f) = (format!("({a}*x^2+{b}*x*y+y)"), format!("{c}*x^2+y^2*x+{d}*z+y^3"));
        let restricted = answer(&["points", &format!("--on=z={height}"), "--", &f]);
        assert_eq!(
            landscape(&restricted),
            landscape(&answer(&["points", "--critical", "--", &f.replace('z', &height)])),
            "{f} on {height}"
        );
    }
    let sphere = landscape(&answer(&["points", "--on=x^2+y^2+z^2=1", "x*y*z"]));
    assert_eq!(
        ["maximum", "minimum", "saddle"].map(|name| sphere.iter().filter(|row| row.contains(name)).count()),
        [4, 4, 6]
    );
    assert_eq!(answer(&["points", "--on=y^2=x^3", "x"])["constraint_points"][0]["complex_type"], "A[2]");
    assert_says(&[
        (&["real", "--on=x^2+y^2+z^2=1", "--at=0,0,1", "z+x^2/2"], "A[3]"),
        (&["real", "--on=y=sin(x)", "y-x"], "A[2]"),
        (&["invariants", "--characteristic=7", "--on=y=x^2", "y^2/(1+x)"], "Milnor number 3"),
        (&["real", "--on=y^2=x^3", "x"], "the constraints are singular"),
    ]);
}

#[test]
fn an_angle_is_a_point_on_a_circle() {
    let mut rng = Rng::with_seed(34);
    for _ in rounds(6) {
        let [a, b, c] = [4; 3].map(|size| nonzero(size, &mut rng));
        let found = answer(&["points", "--critical", "--", &format!("{a}*cos(2*x)+{b}*sin(x)+{c}*cos(x)")]);
        let on_circle = answer(&["points", "--on=u^2+v^2=1", "--", &format!("{a}*(u^2-v^2)+{b}*v+{c}*u")]);
        assert_eq!(landscape(&found), landscape(&on_circle));
        for point in real_points(&found) {
            let (x, [a, b, c]) = (number(&point["coordinates"][0]), [a, b, c].map(f64::from));
            assert!((-2.0 * a * (2.0 * x).sin() + b * x.cos() - c * x.sin()).abs() < 1e-7);
        }
    }
}

#[test]
fn a_decimal_point_names_the_exact_one_nearby() {
    assert_says(&[
        (&["real", "--critical", "--at=0.70710678,0", "x^4-x^2+y^2"], "lies at (a, 0), where 2*a^2-1 = 0"),
        (&["invariants", "--critical", "--at=0.333,0", "3*x^2-2*x+y^2"], "lies at (1/3, 0)"),
    ]);
}

#[test]
fn diagrams_show_what_is_stable() {
    let picture = |arguments: &[&str]| germkit(&[&["plot", "--critical"], arguments].concat(), b"").output;
    let counts = |svg: &str| {
        let mut counts = Vec::from_iter(
            svg.lines()
                .filter(|line| line.contains(r#"class="count""#))
                .map(|line| line.as_bytes()[line.len() - 8] - b'0'),
        );
        counts.sort();
        counts
    };
    assert_eq!(counts(&picture(&["--parameters=a,b", "a*x^4+b*x^2"])), [0, 1, 1, 2]);
    let pitchfork = picture(&["--parameters=t", "x^4+t*x^2"]);
    assert!(
        pitchfork.contains(r#"class="unstable""#)
            && pitchfork.contains(">A[3] cusp<")
            && !pitchfork.contains("first-order")
    );
    assert!(picture(&["--parameters=a,b", "--maxwell", "x^4+a*x^2+b*x"]).contains(r#"class="first-order""#));
    assert!(!picture(&["--parameters=a,b", "--maxwell", "0-x^4+a*x^2+b*x"]).contains(r#"class="first-order""#));
    assert!(picture(&["--parameters=r", "--locus", "r*(x^2+y^2)+(x^2+y^2)^2"]).contains("not proved"));
}

#[test]
fn rust_has_the_family_with_its_types() {
    let limits = Limits::new();
    let f = Polynomial::parse("x^4+a*x^2+b*x", Some(&["x", "a", "b"]), &limits).unwrap();
    let found = germkit::family(&[f], 2, &PointSearch::new().critical(true).with_maxwell_set(true), &limits).unwrap();
    let cusp = &found.corners.unwrap()[0].member.census.clone().unwrap()[0];
    assert_eq!(
        (found.walls.len(), cusp.complex_type.as_deref(), found.maxwell.unwrap()[0].to_string()),
        (1, Some("A[3]"), "b".into())
    );
}
