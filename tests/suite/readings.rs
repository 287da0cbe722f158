//! What people type is read as they mean it, or refused by name.

use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use serde_json::json;

use crate::support::{COMMAND, answer, assert_says, germkit, rounds};

#[test]
fn a_name_on_the_left_defines_a_function() {
    for text in ["V(x) = x^4-2*x^2", "U(r) = r^4-2*r^2", r"V(\phi) = \phi^4-2\phi^2", "f[x_] := x^4-2 x^2"] {
        assert_says(&[(&["points", "--critical", text], "3 critical points: 3 A[1]; 3 real")]);
    }
    assert_says(&[
        (&["points", "--critical", "f(y,x) = (y-1)^2+(x-2)^2"], "at (1, 2)"),
        (&["complex", "f(x,y,z) = x^2+y^2"], "not isolated"),
        (&["complex", "f(x,y) = x^3+y^7+a*x*y^5"], "`a`"),
        (&["points", "--critical", "z = x^2+y^2"], "minimum"),
        (&["points", "z = x^2+y^2"], "no singular point"),
        (&["points", "D = x*y*(x+y)"], "1 D[4]"),
        (&["points", "--vars", "x,y,D", "D = x*y*(x+y)"], "no singular point"),
        (&["points", "y(x-1) = y^2"], "1 A[1] at (1, 0)"),
    ]);
}

#[test]
fn unknown_terms_are_refused_unless_they_change_nothing() {
    assert_says(&[
        (&["real", "x^3+y^4+O(x^5)"], "E[6]+"),
        (&["real", "x^3+y^4+O(x^4)"], "O(…)"),
        (&["real", "x^3+y^4+O(x,y)^5"], "E[6]+"),
        (&["real", "x^3+y^7+O(x,y)^7"], "O(…)"),
        (&["real", "x^3+O(x^4)"], "A[2]"),
        (&["points", "x^3+y^4+O(x,y)^5"], "O(…)"),
    ]);
}

#[test]
fn text_says_how_the_input_was_read() {
    assert_says(&[
        (&["points", "y^2 = x^3+a*x+b"], "x, y, a, b"),
        (&["real", "y^2 = x^3+a*x+b"], "x, y, a, b"),
        (&["real", "x^4+y^2+5"], "--critical"),
        (&["real", "--critical", "x^4+y^2+5"], "value 5"),
        (&["invariants", "--critical", "--at", "1,0", "x^3-3*x+y^3"], "value -2"),
        (&["points", "a^2-(b^2-2)^2"], "at (0, c), where c^2-2 = 0"),
        (&["curve", "--puiseux", "b^2-2*a^2+a^3"], "where c^2-2 = 0"),
        (&["points", "--critical", "x^2-y^2-z^2"], "saddle of index 2"),
        (&["real", "--field", "t^4-2", "--root=-1", "(sqrt(2)+t)*x^2+y^3"], "inertia index 0"),
        (&["complex", "--latex", "x^3+y^4"], "E_{6}"),
        (&["complex", "--field", "t^3-2", "--root=-0.6+1.1*I", "t*x^2+y^3"], "A[2]"),
        (&["real", "--field", "t^3-2", "--root=-0.6+1.1*I", "t*x^2+y^3"], "t is a root that is not real"),
    ]);
    assert_eq!(answer(&["real", "x^2+1//2*x^5+y^3"])["equations"], answer(&["real", "x^2+y^3"])["equations"]);
    assert_eq!(answer(&["real", "--critical", "1//2+x^2"])["value"], "1/2");
    assert!(!germkit(&["polygon", "x^2+y^3 # \u{ffff}"], b"").output.contains('\u{ffff}'));
}

#[test]
fn terms_that_combine_make_no_product_too_large() {
    let factors: Vec<_> = (1..=38).map(|k| format!("(x+{k}*y+z+w+1)")).collect();
    let product: germkit::Polynomial = factors.join("*").parse().unwrap();
    assert_eq!(product.terms().len(), 111_930);
}

#[test]
fn a_batch_outlives_its_standard_error() {
    let mut command = Command::new(COMMAND);
    command.args(["complex", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stderr.take());
    child.stdin.take().unwrap().write_all("x^2+*\nx^2+y^3\n".repeat(50).as_bytes()).unwrap();
    let finished = child.wait_with_output().unwrap();
    assert_eq!((finished.status.code(), finished.stdout.split(|&byte| byte == b'\n').count()), (Some(1), 101));
}

#[test]
fn an_open_sign_is_taken_for_none() {
    let nodes = answer(&["points", "(x+y)^2-(y^2-2)^2*(y-3/2)^10"]);
    let set = nodes["points"].as_array().unwrap().iter().find(|set| set["count"] == 2).unwrap();
    assert_eq!([0, 1].map(|index| set["real"][index]["real_branches"].clone()), [json!(2), json!(2)]);
    assert_says(&[
        (&["points", "(x+2^29*y)^2-y^2"], "2 real branches"),
        (&["points", "--critical", "--", "-(x+2^29*y)^2-y^2"], "maximum"),
    ]);
}

#[test]
fn real_points_agree_with_their_germs_in_ill_conditioned_coordinates() {
    let mut rng = Rng::with_seed(19);
    for _ in rounds(30) {
        let shear = format!("{}*2^{}", rng.i32(1..9), rng.u32(..90));
        let [u, v] = [format!("(x+{shear}*y)"), "(y^2-2)".into()];
        let sign = |rng: &mut Rng| ["+", "-"][rng.usize(..2)];
        let unit = format!("(y-3/2)^{}", rng.u32(..12));
        let f = match rng.u8(..4) {
            1 => format!("{u}^3{}{v}^{}*{unit}", sign(&mut rng), rng.u32(4..6)),
            0 => format!("0{}{u}^2*{v}{}{v}^3*{unit}+{u}^3", sign(&mut rng), sign(&mut rng)),
            _ => format!("0{}{u}^2{}{v}^{}*{unit}", sign(&mut rng), sign(&mut rng), rng.u32(2..6)),
        };
        let found = answer(&["points", &f]);
        let sets = found["points"].as_array().unwrap();
        for point in sets.iter().filter(|set| set["count"] == 2).flat_map(|set| set["real"].as_array().unwrap()) {
            let y: f64 = point["coordinates"][1].as_str().unwrap().parse().unwrap();
            let root = if y < 0.0 { "(-sqrt(2))" } else { "sqrt(2)" };
            let germ = answer(&["real", &format!("--at=-{shear}*{root},{root}"), &f]);
            let mut types: Vec<_> =
                germ["equations"].as_array().unwrap().iter().map(|each| each["type"].clone()).collect();
            types.dedup();
            assert_eq!((&point["types"], &point["inertia_index"]), (&json!(types), &germ["inertia_index"]), "{f}");
        }
    }
}

#[test]
fn inputs_of_a_plain_shape_are_answered_at_any_size() {
    let squares = Vec::from_iter((1..=500).map(|index| format!("x_{index}^2"))).join("+");
    assert_says(&[
        (&["points", "(x*y+z*w-1)*(x^10+y^9+z^8+w^3+x*y-3)"], "their locus has dimension 2"),
        (&["points", "y^2-x^32767"], "1 A[32766]"),
        (&["points", &squares], "1 A[1]"),
        (&["invariants", "x^3+y^3+z^3+x^2*y*w+y^2*z^2+w^30000"], "Milnor number 239992"),
        (&["points", "z^2+y^3-(x^100-x-1)^4"], "100 E[6]"),
    ]);
}

#[test]
fn large_sets_of_type_e_get_the_types_that_a_proof_gives() {
    let [u, v] = ["(x^4+300*x*y^3-y^4+x-7)", "(y^4+x^2*y^2-2000*x^4+y+1)"];
    for f in [format!("{u}^3-{v}^4"), format!("{u}^3+{v}^4"), format!("{u}^3+{u}*{v}^3"), format!("{v}^3+{u}^5")] {
        let [guessed, proved] = [answer(&["points", &f]), answer(&["points", "--prove", &f])];
        assert_eq!((&guessed["points"], &proved["proved"]), (&proved["points"], &json!(true)), "{f}");
    }
}

#[test]
fn points_members_fibres_and_branches_are_tables_in_latex() {
    assert_says(&[
        (&["points", "--latex", "y^2-x^3"], r"{1} & {A_{2}} & {(0, 0)} & {2} & {2} & {1} & {1} & "),
        (&["points", "--latex", "--critical", "x^3-6*x"], r"{\approx  -5.656854249} &  & {A_{1}}\text{, minimum}"),
        (&["family", "--latex", "--parameters=t", "y^2-x^3-t"], r"{t = 0} & \text{1 }{A_{2}} & {0} \\"),
        (
            &["fibres", "--latex", "--parameters=t", "y^2-x^3-t^3"],
            r"{t = 0} & {1} & {\mathrm{I}_{0}^*} & {5} & {D_{4}}",
        ),
        (&["curve", "--latex", "--branches", "y^2-x^5"], r"\text{branch} & \text{exponents} & \text{semigroup}"),
    ]);
}
