//! Resolutions of surfaces, and Kodaira's fibres.

use std::collections::BTreeMap;

use fastrand::Rng;
use germkit::{Limits, SurfaceResolution, blow_ups, curve_resolution, surface_resolution};
use serde_json::{Value, json};

use crate::generate::{Plain, corank_3_forms, nonzero};
use crate::support::{answer, assert_says, germkit, items, plane, poly, rounds};

fn resolved(text: &str) -> SurfaceResolution {
    surface_resolution(&poly(text), &Limits::new()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Each curve with its neighbours, whatever their numbers.
fn outline(graph: &SurfaceResolution) -> Vec<(i64, u64, Vec<i64>)> {
    let curve = |k: usize| {
        let met = graph
            .edges
            .iter()
            .filter(|edge| edge.contains(&k))
            .map(|[a, b]| graph.divisors[a + b - k].self_intersection);
        let mut met = Vec::from_iter(met);
        met.sort();
        (graph.divisors[k].self_intersection, graph.divisors[k].genus, met)
    };
    let mut all = Vec::from_iter((0..graph.divisors.len()).map(curve));
    all.sort();
    all
}

#[test]
fn the_cyclic_cover_and_the_toric_route_give_one_graph() {
    let rng = &mut Rng::with_seed(34);
    for _ in rounds(25) {
        let [a, b, n] = [rng.u32(4..10), rng.u32(4..10), rng.u32(3..8)];
        let apart = format!("x^{a}+y^{b}+{}*x^{}*y^{}+z^{n}", rng.u32(5..9), rng.u32(1..4), rng.u32(2..4));
        // A term of high degree changes no germ, but joins the variables.
        let [cover, toric] = [resolved(&apart), resolved(&format!("{apart}+(x*y*z)^20"))];
        assert_eq!((outline(&cover), &cover.torsion), (outline(&toric), &toric.torsion), "{apart}");
    }
}

#[test]
fn a_named_type_has_its_graph_in_any_coordinates() {
    let rng = &mut Rng::with_seed(35);
    for form in corank_3_forms(3) {
        let source = Plain::parse(&form.filled([1, 1], [5, 3]), 3);
        let graph = surface_resolution(&source.hidden(form.cut + 1, rng).to_polynomial(), &Limits::new()).unwrap();
        assert_eq!((graph.geometric_genus, graph.fundamental_genus), (1, 1), "{}", form.name);
    }
}

#[test]
fn classical_links_and_classes_come_out() {
    let torsion = |text: &str| Vec::from_iter(resolved(text).torsion.iter().map(ToString::to_string)).join(" ");
    let simple = ["x*y+z^7", "x^2+y^2*z+z^3", "x^2+y^2*z+z^4", "x^2+y^3+z^4", "x^2+y^3+y*z^3", "x^2+y^3+z^5"];
    assert_eq!(simple.map(torsion), ["7", "2 2", "4", "3", "2", ""]);
    assert_eq!(resolved("x^2+y^3+z^5").divisors.iter().map(|curve| curve.multiplicity).sum::<u64>(), 29);
    assert_eq!(outline(&resolved("x^5+y^5+z^5")), [(-5, 6, Vec::new())]);
    let kinds =
        ["x*y+z^3", "x^3+y^3+z^3", "x^2+y^3+z^7+x*y*z", "x^2+y^3+z^7", "x^4+y^4+z^4"].map(|text| resolved(text).kind());
    assert_eq!(kinds, [Some("rational"), Some("simple elliptic"), Some("cusp"), Some("minimally elliptic"), None]);
    let cases = [
        ("x*y+z^2+w^2", json!(["terminal", "cA[1]", true])),
        ("x*y+z^2+w^3", json!(["terminal", "cA[1]", false])),
        ("x*y+(z+x)^3+w^6", json!(["terminal", "cA[2]", true])),
        ("x^2+y^2*z+z^5+w^7", json!(["terminal", "cD[6]", null])),
        ("x^2+(y+z-w)^3+z^5+w^5", json!(["terminal", "cE[8]", null])),
        ("x^2+y^3+z^6+w^6", json!(["canonical", null, null])),
        ("x^3+y^3+z^3+w^3", json!(["canonical", null, null])),
        ("x^4+y^4+z^4+w^4", json!(["log canonical", null, null])),
        ("x^3+y^3+z^3+w^3+u^3", json!(["terminal", null, null])),
        ("x^2+y^3+z^7", json!(["not log canonical", null, null])),
        ("x^2+y^3+z^5, w-x*y", json!(["canonical", null, null])),
    ];
    for (text, wanted) in cases {
        let found = answer(&["invariants", "--resolution", text]);
        assert_eq!(
            json!([found["singularity_class"], found["compound_type"], found["small_resolution"]]),
            wanted,
            "{text}"
        );
    }
    assert_says(&[(&["graph", "(x+y+z)^4+(x-y)^5+(y+2*z)^6"], "Covered are"), (&["graph", "x^4+y^4+z^4"], "[3]")]);
}

#[test]
fn a_large_graph_stays_within_the_lengths_of_tex() {
    let text = germkit(&["graph", "--latex", "y^2+x^3001"], b"").output;
    let numbers = text.split(" at (").skip(1).flat_map(|rest| rest.split(')').next().unwrap().split(", "));
    assert!(
        numbers.map(|number| number.parse::<f64>().unwrap().abs()).fold(0.0, f64::max) < 575.0
            && text.contains("(E1501)")
    );
}

#[test]
fn the_charts_blow_up_as_often_as_the_graph_has_divisors() {
    for text in ["y^2-x^3", "x*y*(x-y)", "(x^2-2*y^2)^2+y^7", "(y^2-x^3)^2-x^5*y", "y*(y-x^4)", "x^2-y^5", "y-x^2"] {
        let (f, limits) = (plane(text), Limits::new());
        let count: u64 = blow_ups(&f, &limits).unwrap().iter().map(|step| step.count).sum();
        assert_eq!(count as usize, curve_resolution(&f, &limits).unwrap().divisors.len(), "{text}");
    }
}

fn tally(rows: &Value, key: &str) -> BTreeMap<String, u64> {
    let mut counts = BTreeMap::new();
    for row in rows.as_array().unwrap().iter().filter(|row| row[key].is_string()) {
        *counts.entry(row[key].as_str().unwrap().into()).or_default() += row["count"].as_u64().unwrap();
    }
    counts
}

#[test]
fn the_root_lattices_of_the_fibres_are_the_singular_points_of_the_surface() {
    let rng = &mut Rng::with_seed(36);
    for round in rounds(30) {
        let field = ["--characteristic=0", "--characteristic=101", "--field=w^2+1"][round as usize % 3];
        let mut coefficient =
            |most: u32| format!("({})*t^{}*(t^2-2)^{}", nonzero(5, rng), rng.u32(0..most), rng.u32(0..3));
        let text = format!("y^2-x^3-{}*x^2-{}*x-{}", coefficient(3), coefficient(5), coefficient(8));
        let mut surface = answer(&["fibres", "--parameters=t", field, &text]);
        surface["fibres"].as_array_mut().unwrap().retain(|fibre| !fibre["minimal_polynomial"].is_null());
        let points = answer(&["points", field, surface["weierstrass_equation"].as_str().unwrap()]);
        assert_eq!(tally(&surface["fibres"], "root_lattice"), tally(&points["points"], "complex_type"), "{text}");
    }
}

#[test]
fn each_model_of_a_curve_has_the_same_fibres() {
    let of = |text: &str| answer(&["fibres", "--parameters=t", text]);
    let weierstrass = of("y^2 = x^3+t*x+t^2+1");
    assert_eq!(poly(weierstrass["weierstrass_equation"].as_str().unwrap()), poly("y^2-x^3-t*x-t^2-1"));
    for text in [
        "y^2*z = x^3+t*x*z^2+(t^2+1)*z^3",
        "y^2 = x+t*x^3+(t^2+1)*x^4",
        "y^2 = (x+y)^3+t*(x+y)+t^2+1",
        "y^2 = x^3+t^5*x+t^8+t^6",
        "x^2 = y^3+t*y+t^2+1",
    ] {
        for key in ["fibres", "j_invariant", "weierstrass_equation"] {
            assert_eq!(of(text)[key], weierstrass[key], "{text}");
        }
    }
    let k3 = of("y^2 = x^3+t^3*(t-1)^2*x+t^5*(t-1)^3*(t+2)");
    assert_eq!(tally(&k3["fibres"], "type"), BTreeMap::from([("I0*".into(), 2), ("I1".into(), 3), ("III*".into(), 1)]));
    assert_says(&[
        (&["fibres", "--parameters=t", "y^2-x^3-t*x^2"], "no genus 1"),
        (&["fibres", "--parameters=t", "y^2-x^5-t"], "Weierstrass"),
        (&["fibres", "--parameters=t", "--characteristic=3", "y^2-x^3-t*x"], "above 3"),
        (&["fibres", "y^2-x^3-t"], "--parameters"),
    ]);
}

#[test]
fn a_multiplicity_that_the_characteristic_divides_is_kept() {
    let found = answer(&["fibres", "--parameters=t", "--characteristic=5", "y^2+x*y-x^3-t^5"]);
    assert_eq!(Vec::from_iter(items(&found["fibres"]).map(|fibre| fibre["type"].clone())), ["I5", "I5", "II"]);
    let found = answer(&["curve", "--charts", "--topology", "--characteristic=3", "(y-x)^3+x^5"]);
    assert_eq!(items(&found["blow_ups"]).count(), items(&found["resolution"]["divisors"]).count());
}
