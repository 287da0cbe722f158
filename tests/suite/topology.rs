//! Resolution, spectrum, modality and Arnold's names beyond modality 2.

use fastrand::Rng;
use germkit::BigRational;
use num_traits::{One, Signed, Zero};
use serde_json::{Value, json};

use crate::blow_ups::Twin;
use crate::generate::{NO_CUT, Plain, complex_forms, corank_3_forms, random_curve};
use crate::support::{answer, assert_says, germkit, rounds};

fn topology(f: &str) -> Value {
    answer(&["curve", "--topology", "--", f])
}

fn with_spectrum(f: &str) -> Value {
    let found = answer(&["invariants", "--spectrum", "--", f]);
    assert!(found["spectrum"].is_array(), "{found}");
    found
}

fn spectrum_of(found: &Value) -> Vec<BigRational> {
    let repeated = |entry: &Value| {
        vec![entry["value"].as_str().unwrap().parse().unwrap(); entry["multiplicity"].as_u64().unwrap() as usize]
    };
    found["spectrum"].as_array().unwrap().iter().flat_map(repeated).collect()
}

fn assert_is_a_spectrum(found: &Value, variables: i32) {
    let spectrum = spectrum_of(found);
    assert_eq!(json!(spectrum.len()), found["milnor_number"], "{found}");
    assert!(
        spectrum.iter().zip(spectrum.iter().rev()).all(|(a, b)| a + b == BigRational::from_integer(variables.into()))
    );
}

fn determinant(resolution: &Value) -> BigRational {
    let (divisors, edges) = (resolution["divisors"].as_array().unwrap(), resolution["edges"].as_array().unwrap());
    let entry = |i: usize, j: usize| match i == j {
        true => divisors[i]["self_intersection"].as_i64().unwrap(),
        false => edges.contains(&json!([i.min(j), i.max(j)])).into(),
    };
    let row = |i| Vec::from_iter((0..divisors.len()).map(|j| BigRational::from_integer(entry(i, j).into())));
    let (mut rows, mut product) = (Vec::from_iter((0..divisors.len()).map(row)), BigRational::one());
    while let Some(pivot) = rows.pop() {
        let last = rows.len();
        assert!(pivot[last].is_negative());
        for row in rows.iter_mut().filter(|row| !row[last].is_zero()) {
            let factor = &row[last] / &pivot[last];
            row.iter_mut().zip(&pivot).for_each(|(entry, other)| *entry -= &factor * other);
        }
        product *= &pivot[last];
    }
    product
}

#[test]
fn the_resolution_is_that_of_blowing_up_point_by_point() {
    let (mut rng, mut compared) = (Rng::with_seed(22), 0);
    let special = ["y", "x*y", "x*(y-x^2)", "y*(y-x^5)*(x-y^3)", "(x^2-y^3)*(y^2-x^3)", "((y^2-x^3)^2-4*x^5*y-x^7)*y"];
    for f in rounds(40).map(|_| random_curve(&mut rng)).chain(special.map(String::from)) {
        let found = topology(&f);
        assert_is_a_spectrum(&found, 2);
        assert!(determinant(&found["resolution"]).abs().is_one(), "{f}");
        // Modulo this prime -1, 2, 3, 5 and 7 are squares.
        if let Some(twin) = Twin::of(&f, 1009) {
            assert!(twin.agrees_with(&found["resolution"]), "{f}");
            assert_eq!(
                (json!(twin.modality), json!(twin.delta)),
                (found["modality"].clone(), found["delta"].clone()),
                "{f}"
            );
            compared += 1;
        }
    }
    assert!(compared > 30);
}

#[test]
fn the_table_of_types_agrees_with_the_tree_and_the_polyhedron() {
    let mut rng = Rng::with_seed(23);
    for form in (1..3).flat_map(complex_forms) {
        let f = form.filled([1, 1], [5, 7]);
        assert_eq!(topology(&f)["modality"], with_spectrum(&f)["modality"], "{f}");
    }
    // A cube that is tied to the other variables leaves the polyhedron as the only route.
    let shifted = |found: &Value| {
        let thirds = [1, 2].map(|k| BigRational::new(k.into(), 3.into()));
        let mut sums =
            Vec::from_iter(spectrum_of(found).iter().flat_map(|value| thirds.clone().map(|third| third + value)));
        sums.sort();
        sums
    };
    for form in (1..3).flat_map(corank_3_forms) {
        let f = form.filled([1, 1], [5, 7]);
        let found = with_spectrum(&Plain::parse(&f, 3).hidden(form.cut, &mut rng).to_polynomial().to_string());
        assert_is_a_spectrum(&found, 3);
        let tied = answer(&["invariants", "--spectrum", &format!("{f}+w^3+w^3*x")]);
        match tied["error"]["message"].as_str() {
            Some(refusal) => assert!(refusal.contains("neither Newton") && form.is_series, "{f}"),
            None => assert_eq!(spectrum_of(&tied), shifted(&found), "{f}"),
        }
    }
}

#[test]
fn hidden_germs_get_arnolds_names() {
    let mut rng = Rng::with_seed(24);
    let cases = [
        ("x^3+x^2*y^4+y^14", "J[4,2]", 3),
        ("x^3+y^13", "E[24]", 3),
        ("x^3+x*y^9", "E[25]", 3),
        ("x^3+x^2*y^4+y^15", "J[4,3]", 3),
        ("x^3*y+x^2*y^4+y^11", "Z[2,1]", 3),
        ("x^3*y+x*y^8", "Z[24]", 3),
        ("x^4+x^2*y^4+y^11", "X[2,3]", 4),
        ("x^4+x*y^8", "W[29]", 5),
        ("x^4+x^2*y^5+y^10", "W[2,0]", 5),
        ("x^4+x^2*y^5+y^12", "W[2,2]", 5),
        ("(x^2+y^5)^2+x^2*y^7", "W#[2,4]", 5),
        ("((x+y^2)^2+y^5)*(x^2+y^7)", "Y^2[1,3]", 4),
        ("(x+y^2)*(x^3+y^7)", "Z^2[23]", 4),
        ("(x+y^2)*(x^3+x^2*y^3+y^10)", "Z^2[1,1]", 5),
        ("x^5+y^5", "N[16]", 3),
    ];
    for (f, name, modality) in cases {
        let hidden = Plain::parse(f, 2).at(&["x+2*y+y^2", "y-x+x*y"].map(|image| Plain::parse(image, 2)), NO_CUT);
        let with_square = Plain::parse(&format!("{}+z^2+{}*x*y^9*z^9", hidden.to_polynomial(), rng.u8(1..9)), 3);
        let found = answer(&["invariants", "--", &with_square.to_polynomial().to_string()]);
        assert_eq!((&found["complex_type"], &found["modality"]), (&json!(name), &json!(modality)), "{f}");
    }
    assert_eq!(answer(&["points", "x^3+y^13"])["points"][0]["complex_type"], "E[24]");
    assert_eq!(answer(&["invariants", "x^5+y^100000000"])["modality"], 119_999_997);
    assert_eq!(answer(&["invariants", "x^4+y^4+z^4"])["modality"], Value::Null);
}

#[test]
fn a_branch_has_its_sequence_pairs_and_tangents() {
    let found = topology("((y^2-x^3)^2-4*x^5*y-x^7)*(y^2-2*x^2)");
    assert_eq!(found["branch_sets"][1]["multiplicity_sequence"], json!([4, 2, 2]));
    assert_eq!(found["branch_sets"][1]["puiseux_pairs"], json!([[3, 2], [7, 2]]));
    let conjugate = json!({"line": "y-a*x", "minimal_polynomial": "a^2-2", "count": 2, "multiplicity": 1});
    assert_eq!(
        found["tangents"],
        json!([{"line": "y", "minimal_polynomial": null, "count": 1, "multiplicity": 4}, conjugate])
    );
    assert_says(&[
        (&["curve", "--topology", "y^2-x^3"], "monodromy: Φ_6\n  log canonical threshold 5/6"),
        (&["points", "(y-1)^2 = (x-2)^3"], "tangents: y - 1 = 0 (2 times)"),
        (&["points", "--projective", "(y-z)^2*z = (x-2*z)^3"], "tangents: y-z = 0 (2 times)"),
        (&["points", "y^2 = (x^2-2)^2*x"], "where b^2-8*a = 0"),
        (&["invariants", "--spectrum", "x^2+y^1000000"], "up to the Milnor number 200000"),
        (&["curve", "--topology", "x^2+y^100000000"], "up to the Milnor number 200000"),
        (&["invariants", "--latex", "(x+y^2)*(x^3+y^7)"], "Z^{2}_{23}"),
        (&["invariants", "--spectrum", "(x+y)^4+(y+z)^5+z^6"], "neither Newton non-degenerate"),
        (&["graph", "x^3+y^3+z^3"], "−3 (1) [1]"),
    ]);
}

#[test]
fn a_graph_has_its_vertices_edges_and_arrows() {
    let counts = |f: &str| {
        let picture = germkit(&["graph", f], b"").output;
        ["divisor", "edge", "arrow"].map(|class| picture.matches(&format!("class=\"{class}\"")).count())
    };
    assert_eq!(
        ["y^2-x^3", "x*y", "y", "x^2+y^3+z^5", "x^2+y^2*z+z^4"].map(counts),
        [[3, 2, 1], [1, 0, 2], [0; 3], [8, 7, 0], [5, 4, 0]]
    );
    assert_says(&[(&["graph", "--latex", "y^2-x^3"], "label=below:{$-1\\,(6)$}")]);
}
