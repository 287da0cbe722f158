//! Goes through the manual's table of tasks against kinds of input.

use serde_json::json;

use crate::support::{answer, assert_says, germkit};

/// For each row: a family in `T`, its options for a whole variety, and those for a germ.
const INPUTS: [(&str, &str, &[&str], &[&str]); 10] = [
    ("one equation", "y^2-x^3-T*x^2", &[], &[]),
    ("several equations", "y^2-x^3-T*x^2, z-x*y", &[], &[]),
    ("a quotient", "y^2/(1-x)-x^3-T*x^2", &[], &[]),
    ("angles", "y^2-sin(x)^3-T*sin(x)^2", &[], &[]),
    ("an analytic function", "y^2-x^3*exp(x)-T*x^2", &[], &["--at=0,0"]),
    ("a projective curve", "y^2*z-x^3-T*x^2*z", &["--projective"], &["--at=0:0:1"]),
    ("a number field", "y^2-sqrt(2)*x^3-T*x^2", &[], &[]),
    ("a finite field", "y^2-x^3-T*x^2", &["--characteristic=7"], &["--characteristic=7"]),
    ("a parametrized curve", "(t^2-T, t^3-T*t)", &["--by=t"], &["--by=t", "--at=0,0"]),
    ("a function with constraints", "y^2-x^3-T*z", &["--on=z=x^2"], &["--on=z=x^2"]),
];

/// What a refusal says, for each reason that the table gives.
const REASONS: [(&str, &str); 5] = [
    ("not plane", "belongs to a curve in the plane"),
    ("not algebraic", "this needs a polynomial"),
    ("not over C", "needs characteristic 0"),
    ("by its equation", "it belongs to"),
    ("no function", "it belongs to"),
];

#[test]
fn each_task_takes_each_kind_of_input_or_says_why_not() {
    let page = std::fs::read_to_string("docs/command-line.md").unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| Input |")).take_while(|line| line.starts_with('|'));
    let rows = Vec::from_iter(table.map(|line| Vec::from_iter(line.trim_matches('|').split('|').map(str::trim))));
    let tasks = |column: usize| rows[0][column].split(", ").map(|task| task.trim_matches('`'));
    assert_eq!((1..rows[0].len()).flat_map(tasks).count(), germkit::report::Task::all().count());
    assert_eq!(Vec::from_iter(rows[2..].iter().map(|row| row[0])), INPUTS.map(|input| input.0));
    for (row, (_, family, whole, local)) in rows[2..].iter().zip(INPUTS) {
        for (task, cell) in (1..row.len()).flat_map(|column| tasks(column).map(move |task| (task, row[column]))) {
            let is_local = ["real", "complex", "invariants", "equivalent", "curve", "graph", "polygon"].contains(&task)
                || cell == "at a point";
            let text = if task == "family" { family.to_string() } else { family.replace('T', "1") };
            // The general member must have genus 1 here.
            let text = if task == "fibres" { family.replace("-T*x^2", "-T*x").replace("*x*z", "*x*z^2") } else { text };
            let own: &[&str] = match task {
                "family" | "fibres" => &["--parameters=T"],
                "equivalent" => &["--to", &text],
                _ => &[],
            };
            let finished = germkit(&[&[task][..], if is_local { local } else { whole }, own, &[&text]].concat(), b"");
            match REASONS.iter().find(|reason| reason.0 == cell) {
                Some((_, words)) => {
                    assert!(finished.errors.contains(words), "{task} on {}: {}", row[0], finished.errors)
                }
                None => assert!(
                    finished.status == 0 && ["yes", "at a point"].contains(&cell),
                    "{task} on {}: {}",
                    row[0],
                    finished.errors
                ),
            }
        }
    }
}

#[test]
fn a_germ_is_taken_at_a_projective_point_as_points_prints_it() {
    for f in ["y^2*z^3-x^5-z^5", "y^2-x^5-1", "(x-2*z)^2*z-(y-3*z)^3"] {
        let set = &answer(&["points", "--projective", f])["points"][0];
        let point = Vec::from_iter(set["coordinates"].as_array().unwrap().iter().map(|value| value.as_str().unwrap()));
        let at = format!("--at=({})", point.join(" : "));
        assert_eq!(answer(&["complex", &at, f])["complex_type"], set["complex_type"]);
        assert_eq!(answer(&["curve", &at, f])["delta"], set["delta"]);
    }
    assert_eq!(answer(&["curve", "--at=4:6:2", "(x-2*z)^2*z-(y-3*z)^3"])["projective_point"], json!(["2", "3", "1"]));
    assert_says(&[
        (&["curve", "--at=0:0:0", "x*y*z"], "not zero"),
        (&["normalize", "--projective", "--differentials", "x^3+y^3+z^3"], "(df/dy): 1,"),
        (&["normalize", "--projective", "z*(y^2*z-x^3)"], "is a component"),
        (&["plot", "--projective", "y*z^2-x^3"], ">A[2]<"),
    ]);
}

#[test]
fn germs_that_are_not_equivalent_are_told_apart() {
    let cases = [
        (["x^3+y^4", "x^3-y^4"], json!(null), json!("real_type")),
        (["x^2+y^2", "x^2-y^2"], json!(null), json!("inertia_index")),
        (["x^2+y^3", "x^2+y^4"], json!("milnor_number"), json!("milnor_number")),
        (["x^3+y^7", "x^3+y^7+x*y^5"], json!("tjurina_number"), json!("tjurina_number")),
        (["x^3+y^7+2*x*y^5", "x^3+y^7+x*y^5"], json!("moduli"), json!("moduli")),
        (["x^2+y^3", "sin(x)^2+(y+x)^3"], json!(null), json!(null)),
    ];
    for ([f, g], complex, real) in cases {
        for (flags, invariant) in [(&[][..], complex), (&["--real"], real)] {
            let found = answer(&[&["equivalent", "--to", g, f], flags].concat());
            assert_eq!(
                (&found["equivalent"], &found["invariant"]),
                (&json!(invariant.is_null()), &invariant),
                "{found}"
            );
        }
    }
}
