//! Extrema, indices, thresholds, and the shapes of real curves.

use fastrand::Rng;
use germkit::{Extremum, Limits, Oval, Polynomial, real_behaviour, real_shape, thresholds};
use serde_json::json;

use crate::generate::{Plain, nonzero};
use crate::support::{answer, assert_says, plane, poly, rounds};

fn outline(f: &Polynomial) -> ([usize; 4], Option<Vec<Oval>>) {
    let shape = real_shape(f, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"));
    ([shape.components.len(), shape.bounded_components, shape.isolated_points, shape.regions.len()], shape.nesting)
}

fn random_curve(degree: u32, rng: &mut Rng) -> String {
    let monomials = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| (i, j)));
    Vec::from_iter(monomials.map(|(i, j)| format!("({})*x^{i}*y^{j}", nonzero(9, rng)))).join("+")
}

#[test]
fn classical_curves_have_their_shapes() {
    let cases = [
        ("x^2+y^2+1", [0, 0, 0, 1]),
        ("(x^2+y^2-1)^2", [1, 1, 0, 2]),
        ("x*y-1", [2, 0, 0, 3]),
        ("x*(x-1)", [2, 0, 0, 3]),
        ("y^2-x^3+x^2", [2, 1, 1, 2]),
        ("(x^2+y^2)^2-x^2+y^2", [1, 1, 0, 3]),
        ("(x^2-2)^2+(y^2-3)^2", [4, 4, 4, 1]),
        ("(x^2+y^2-1)*((x-1)^2+y^2-4)", [1, 1, 0, 3]),
        ("x^2+y^2-sqrt(2)+1", [1, 1, 0, 2]),
        ("(x-sqrt(2))^2+y^2*(y-1)^2", [2, 2, 2, 1]),
    ];
    for (text, counts) in cases {
        assert_eq!(outline(&plane(text)).0, counts, "{text}");
    }
    assert_says(&[
        (&["shape", "(x^2+y^2-9)*(x^2+y^2-1)*((x-2)^2+y^2-1/4)*((x-9)^2+y^2-1)"], "<1 ⊔ 1<2>>"),
        (&["shape", "--projective", "x*y-1"], "<1>"),
        (&["shape", "--projective", "y^2-x^3+x"], "<J ⊔ 1>"),
        (&["shape", "(x^2-y^2-z^2)*(x^2-y^2-4*z^2+x*z/10)+z^4/1000"], "real component"),
        (&["shape", "x*y*z"], "4 regions"),
        (&["shape", "--by=t", "sin(2*t), sin(3*t)"], "9 regions"),
        (&["plot", "(x^2+y^2-1)^2"], "<path"),
        (&["plot", "--window=-2,2,-2,2", "(x^2+y^2-1)*(x^2+y^2-1/1000000)"], "too small to see"),
    ]);
}

#[test]
fn the_shape_survives_automorphisms_of_the_plane_and_keeps_harnacks_bound() {
    let rng = &mut Rng::with_seed(36);
    for round in rounds(24) {
        let degree = 2 + round % 4;
        let text = if round % 3 == 0 {
            format!("({})*({})", random_curve(2, rng), random_curve(2, rng))
        } else {
            random_curve(degree, rng)
        };
        let moved = text.replace('x', &format!("(X+({})*Y^2+1)", nonzero(2, rng))).replace('y', "(Y-2)").to_lowercase();
        assert_eq!(outline(&plane(&moved)), outline(&plane(&text)), "{text}");
        let shape = real_shape(&plane(&text), &Limits::new()).unwrap();
        // Euler's formula, with one more vertex at infinity.
        assert_eq!(
            shape.vertices.len() + shape.regions.len(),
            shape.edges.len() + shape.rays.len() + shape.bounded_components + 1,
            "{text}"
        );
        if round % 3 > 0 {
            let closure = answer(&["shape", "--projective", &text]);
            let count = closure["real_components"].as_u64().unwrap() as u32;
            assert!(
                count <= (degree - 1) * (degree - 2) / 2 + 1 && closure["regions"] == count + 1 - degree % 2,
                "{text}"
            );
        }
    }
}

#[test]
fn extrema_and_indices_survive_a_change_of_coordinates() {
    use Extremum::{Maximum, Minimum, Saddle};
    let cases = [
        ("x^4+y^4+z^6", 8, Minimum, 1),
        ("-(x^2-y^3)^2-y^8-z^4", 11, Maximum, -1),
        ("x^4+y^4-z^6", 8, Saddle, -1),
        ("x^3-3*x*y^2+z^4", 4, Saddle, -2),
        ("x*y*z+x^4+y^4+z^4", 4, Saddle, -3),
        // It is negative on two rings around the axis, which the index does not see.
        ("2*(x^2+y^2-z^2)^2-2*z^6+x^6+2*x^7", 8, Saddle, 1),
    ];
    let rng = &mut Rng::with_seed(37);
    for (text, cut, extremum, index) in cases {
        for f in [poly(text), Plain::parse(text, 3).hidden(cut, rng).to_polynomial()] {
            let found = real_behaviour(&f, &Limits::new()).unwrap();
            assert_eq!((found.extremum, found.gradient_index), (Some(extremum), Some(index)), "{text}");
        }
    }
    let keys = |text: &str| {
        ["extremum", "strict", "gradient_index"].map(|key| answer(&["invariants", "--real", text])[key].clone())
    };
    assert_eq!(json!(keys("x^2*y^2")), json!(["minimum", false, null]));
    assert_eq!(json!(keys("-(x^2+y^2)^2")), json!(["maximum", true, null]));
    assert_eq!(json!(keys("(z+x*y)^2+x^2*y^2*(1+x)")), json!(["minimum", false, null]));
    assert_eq!(json!(keys("x^2*(y^2-x^3)")), json!(["saddle", null, null]));
    assert_says(&[
        (&["real", "--critical", "x^4+y^4+z^4"], "a strict minimum"),
        (&["points", "--critical", "--locus", "(x^2+y^2-1)^2"], "a minimum where it is real"),
    ]);
}

#[test]
fn the_indices_of_a_proper_function_add_up_to_one() {
    let rng = &mut Rng::with_seed(38);
    for _ in rounds(8) {
        let [a, b, c] = [0; 3].map(|_| nonzero(4, rng));
        let f = format!("x^4+y^4+z^4+({a})*x*y*z+({b})*x^2*(y+({c})*x)+z^3");
        let found = answer(&["points", "--critical", &f]);
        let mut sum = 0;
        for set in found["points"].as_array().unwrap() {
            for real in set["real"].as_array().unwrap() {
                sum += match real["inertia_index"].as_i64().unwrap() {
                    negative if set["milnor_number"] == 1 => 1 - 2 * (negative % 2),
                    _ => {
                        let at = Vec::from_iter(
                            real["coordinates"].as_array().unwrap().iter().map(|value| value.as_str().unwrap()),
                        )
                        .join(",");
                        answer(&["invariants", "--real", "--critical", &format!("--at={at}"), &f])["gradient_index"]
                            .as_i64()
                            .unwrap()
                    }
                };
            }
        }
        assert_eq!(sum, 1, "{f}");
    }
}

#[test]
fn a_threshold_is_the_least_that_the_resolution_gives() {
    let rng = &mut Rng::with_seed(39);
    for _ in rounds(30) {
        let mut factor =
            || format!("((y+x^2)^{}+({})*x^{})^{}", rng.u32(1..4), nonzero(2, rng), rng.u32(1..8), rng.u32(1..4));
        let text = format!("{}*{}", factor(), factor());
        let graph = answer(&["curve", "--topology", &text]);
        let number = |value: &serde_json::Value| germkit::BigRational::from_integer(value.as_u64().unwrap_or(1).into());
        let divisors = graph["resolution"]["divisors"]
            .as_array()
            .unwrap()
            .iter()
            .map(|own| (number(&own["discrepancy"]) + number(&json!(1))) / number(&own["multiplicity"]));
        let branches = graph["branch_sets"].as_array().unwrap().iter().map(|set| number(&set["power"]).recip());
        assert_eq!(
            Some(thresholds(&plane(&text), &Limits::new()).unwrap().log_canonical),
            divisors.chain(branches).min(),
            "{text}"
        );
    }
    let cases = [
        ("x^2*y^2", "1/2", 2),
        ("x^2+y^2", "1", 1),
        ("x^2-y^2", "1", 2),
        ("x^2+y^2+z^2", "3/2", 1),
        ("x^2+x*y+y^2+z^2", "3/2", 1),
        ("x^2+y^2-z^2", "1", 1),
        ("x^3+y^3+z^3", "1", 2),
        ("(y-x*y-x^2)^2", "1/2", 1),
    ];
    for (text, value, order) in cases {
        assert_eq!(
            answer(&["invariants", "--threshold", text])["real_threshold"],
            json!({"value": value, "multiplicity": order}),
            "{text}"
        );
    }
    assert_says(&[
        (&["invariants", "--threshold", "(x+y)^2+z^4"], "non-degenerate"),
        (&["graph", "x*(y^2-x^3)^2"], "(2)"),
    ]);
}

#[test]
fn an_oval_of_any_size_has_two_sides() {
    for text in ["x^2+y^2-3", "x^2+y^2-1/10^30", "x^2+y^2-3*10^80", "(x-1/3)^2+(y-1/7)^2-1/10^30"] {
        let shape = real_shape(&poly(text), &Limits::new()).unwrap();
        assert_eq!((shape.components.len(), shape.regions.len()), (1, 2), "{text}");
    }
}

#[test]
fn a_horizontal_line_at_a_third_is_no_obstacle() {
    for text in ["((sqrt(2)*x+1)*y+1)*(x+2/3)", "(3*y-1)*(x^2+y^2-1)*((3*y-1)^2-x^3)"] {
        assert_eq!(answer(&["shape", "--timeout=60", text])["isolated_points"], 0);
    }
}
