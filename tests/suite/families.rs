//! The special members of families, and their discriminants.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::generate::nonzero;
use crate::support::{answer, assert_says, germkit, poly, rounds};

/// The Milnor number of each point.
fn milnor_numbers(rows: &Value) -> Vec<u64> {
    let repeated = |row: &Value| vec![row["milnor_number"].as_u64().unwrap(); row["count"].as_u64().unwrap() as usize];
    let mut numbers: Vec<u64> = rows.as_array().unwrap().iter().flat_map(repeated).collect();
    numbers.sort();
    numbers
}

/// The `planted` integers are special with these Milnor numbers, and `points` agrees there and at other values.
fn assert_finds(f: &str, options: &[&str], planted: &[(i32, &[u64])], rng: &mut Rng) {
    let found = answer(&[&["family", "--parameters=t", "--vars=x,y"], options, &["--", f]].concat());
    let special = found["special"].as_array().unwrap_or_else(|| panic!("{found}"));
    let entry = |value: i32| {
        special
            .iter()
            .find(|entry| poly(entry["minimal_polynomial"].as_str().unwrap()) == poly(&format!("t-({value})")))
    };
    for (value, numbers) in planted {
        assert_eq!(
            milnor_numbers(&entry(*value).unwrap_or_else(|| panic!("{f} at {value}"))["census"]),
            *numbers,
            "{f}"
        );
    }
    for value in planted.iter().map(|entry| entry.0).chain([rng.i32(-9..9), rng.i32(-9..9)]) {
        let member = f.replace('t', &format!("({value})"));
        let points = answer(&[&["points", "--vars=x,y"], options, &["--", &member]].concat());
        match entry(value).map_or(&found["generic"], |entry| &entry["census"]) {
            Value::Null => assert_eq!(points["error"]["kind"], "not_isolated", "{member}"),
            census => assert_eq!(milnor_numbers(census), milnor_numbers(&points["points"]), "{f} at {value}"),
        }
    }
}

#[test]
fn planted_members_collisions_and_escapes_are_found() {
    let mut rng = Rng::with_seed(21);
    for _ in rounds(4) {
        let (a, b) = (rng.i32(1..5), rng.i32(-5..0));
        let [c, d, e] = [3; 3].map(|size| nonzero(size, &mut rng));
        let moved = |f: String| f.replace('X', &format!("(x+{c}*y+{d})")).replace('Y', &format!("(y+{e})"));
        let k = rng.u64(2..6);
        assert_finds(&moved(format!("Y^2-X^{}+t-{a}", k + 1)), &[], &[(a, &[k])], &mut rng);
        assert_finds(&moved(format!("Y^2-X^2*(X-t+{a})^2")), &[], &[(a, &[3])], &mut rng);
        assert_finds(&moved(format!("Y^2-X^3*((t-({b}))*X-1)^2")), &[], &[(b, &[2])], &mut rng);
        assert_finds(&moved(format!("Y^2+(t-{a})*X^3+X^2")), &["--critical"], &[(a, &[1])], &mut rng);
        assert_finds(&moved(format!("Y^2-X^3+(t-{a})*X^2")), &["--projective"], &[(a, &[2])], &mut rng);
    }
}

#[test]
fn classical_families_read_as_in_a_paper() {
    let dwork = ["family", "--parameters=t", "--projective", "--prove", "x^4+y^4+z^4+w^4+4*t*x*y*z*w"];
    let cusp = ["family", "--parameters=t", "--critical", "x^4-x^2+t*x"];
    assert_says(&[
        (&dwork, "generic: smooth\n  t = -1: 16 A[1]\n"),
        (&dwork, "t^2+1 = 0: 16 A[1]"),
        (&cusp, "real, for -0.544331054 < t < 0.544331054: 1 maximum, 2 minima"),
        (&["family", "--latex", "--parameters=t", "y^2=x^3+t*x^2"], "{t < 0} & "),
        (&["family", "--parameters=a,b", "--critical", "x^4+a*x^2+b*x"], "8*a^3+27*b^2 = 0"),
        (&["family", "--parameters=t", "--field=s^2-2", "y^2-x^3-s*x-t"], "27*t^2+8*s = 0: 1 A[1]; genus 0"),
        (&["family", "--parameters=t", "--at=0,0", "x^4+y^4+t*x^2*y^2"], "t = 2: infinitely many points"),
        (&["family", "--parameters=t", "x^2*(y+t)"], "the general member has infinitely many"),
        (&["family", "--parameters=t", "y^2-x^3"], "`t` does not occur"),
        (&["family", "--parameters=t", "--vars=x,t", "x^2-t"], "`t` is a variable too"),
        (&["complex", "f(x,y) = x^3+y^7+a*x*y^5"], "germkit family"),
    ]);
}

#[test]
fn an_unfolding_goes_into_family() {
    let unfolding = &answer(&["invariants", "--unfolding", "x^4+y^2"])["unfolding"];
    assert_eq!(unfolding["parameters"], json!(["a", "b"]));
    let found = answer(&["family", "--critical", "--parameters=a,b", unfolding["polynomial"].as_str().unwrap()]);
    assert_eq!(found["discriminant"], json!(["8*b^3+27*a^2"]));
}

#[test]
fn the_picture_of_a_discriminant_counts_the_minima() {
    let picture = germkit(&["plot", "--parameters=a,b", "--critical", "x^4+a*x^2+b*x"], b"").output;
    for label in [">A[3] cusp<", ">1<", ">2<", "minima"] {
        assert!(picture.contains(label), "{label}");
    }
}

/// The real points of `points`, in the rows that an interval has.
fn real_rows(found: &Value) -> Vec<String> {
    let all = found["points"].as_array().unwrap().iter().flat_map(|set| set["real"].as_array().unwrap());
    let mut rows = Vec::from_iter(
        all.map(|point| json!([point["types"], point["inertia_index"], point["real_branches"]]).to_string()),
    );
    rows.sort();
    rows
}

fn rows_of_interval(interval: &Value) -> Vec<String> {
    let repeated = |row: &Value| {
        vec![
            json!([row["types"], row["inertia_index"], row["real_branches"]]).to_string();
            row["count"].as_u64().unwrap() as usize
        ]
    };
    let mut rows = Vec::from_iter(interval["real"].as_array().unwrap().iter().flat_map(repeated));
    rows.sort();
    rows
}

/// Compares the census and the real points at some `values` with those of `points` on the `whole` family there.
fn assert_agrees_with_members(f: &str, whole: &str, options: &[&str], values: &[(i32, i32)]) {
    let found = answer(&[&["family", "--parameters=t"], options, &["--", f]].concat());
    let special = found["special"].as_array().unwrap_or_else(|| panic!("{found}"));
    let names = found.get("homogeneous_variables").unwrap_or(&found["variables"]).as_array().unwrap();
    let variables = format!("--vars={}", Vec::from_iter(names.iter().map(|name| name.as_str().unwrap())).join(","));
    for (above, below) in values {
        let at = |text: &str| text.replace('t', &format!("({above}/{below})"));
        let is_root = |entry: &&Value| {
            let value = at(entry["minimal_polynomial"].as_str().unwrap());
            answer(&[&["points", "--vars=x"], &options[..1], &["--", &value]].concat())["error"]["kind"] == "zero"
        };
        let (entry, points) =
            (special.iter().find(is_root), answer(&[&["points", &variables], options, &["--", &at(whole)]].concat()));
        match entry.map_or(&found["generic"], |entry| &entry["census"]) {
            Value::Null => assert!(points["error"].is_object(), "{f} at {above}/{below}"),
            census => assert_eq!(milnor_numbers(census), milnor_numbers(&points["points"]), "{f} at {above}/{below}"),
        }
        let (value, end) = (f64::from(*above) / f64::from(*below), |end: &Value| {
            end.as_str().map(|text| text.parse::<f64>().unwrap())
        });
        for interval in found["intervals"].as_array().into_iter().flatten() {
            if end(&interval["from"]).is_none_or(|from| from + 1e-8 < value)
                && end(&interval["to"]).is_none_or(|to| value < to - 1e-8)
            {
                assert_eq!(rows_of_interval(interval), real_rows(&points), "{f} at {above}/{below}");
            }
        }
    }
}

#[test]
fn a_family_agrees_with_points_on_its_members() {
    let (mut rng, rationals) = (Rng::with_seed(29), "--characteristic=0");
    for round in rounds(12) {
        let mut linear = || format!("({}+{}*t)", rng.i32(-2..3), rng.i32(-1..2));
        let [a, b, c] = [linear(), linear(), linear()];
        let whole = match round % 3 {
            0 => format!("y^2*z^3-({a}*x-z)^2*(x^3-x^2*z+{b}*z^3+t*x*z^2)"),
            1 => format!("t*x^3+y^2*z+{a}*x^2*z+{b}*x*y*z"),
            _ => format!("(x^2+y^2-t*z^2)*(x+{c}*y+{a}*z)"),
        };
        let (affine, values) =
            (whole.replace('z', "1"), [(-2, 1), (-1, 1), (0, 1), (1, 1), (2, 1), (rng.i32(-30..30), 10)]);
        assert_agrees_with_members(&affine, &affine, &[rationals], &values);
        assert_agrees_with_members(&affine, &whole, &[rationals, "--projective"], &values);
        assert_agrees_with_members(&whole, &whole, &["--characteristic=101", "--projective"], &values);
    }
    let near_zero = [(-1, 1), (-1, 4), (0, 1), (1, 10), (1, 1)];
    let (nodal, cubic) = ("y^2-(t*x-1)^2*(x^3-x^2+t)", "x*(y^2+w^2+(z-t*x)^2)+y^3+w^3+(z-t*x)^3");
    assert_agrees_with_members(nodal, nodal, &[rationals], &near_zero);
    assert_agrees_with_members("t*x^2+x-1+0*y", "t*x^2+x*z-z^2", &[rationals, "--projective"], &near_zero);
    let text = germkit(&["family", "--parameters=t", "--projective", "--vars=x,y,w,z", cubic], b"").output;
    assert!(text.contains("t < 0: 1 A[1] with inertia index 3"), "{text}");
}

#[test]
fn a_closure_is_that_of_the_whole_family() {
    assert_says(&[
        (&["family", "--parameters=t", "--projective", "x^3+y^3+1+t*x*y"], "at infinity: 3 A[1]"),
        (&["family", "--parameters=t", "--projective", "y^2-x^3+3*x-t"], "at infinity: infinitely many points"),
    ]);
}

#[test]
fn one_sample_proves_nothing() {
    let found = answer(&["family", "--prove", "--parameters=a,b", "z^2+(a-1244)*x+(b-109)*y"]);
    assert_eq!(
        (&found["generic"], &found["proved"], &found["corners"][0]["coordinates"]),
        (&json!([]), &json!(true), &json!(["1244", "109"]))
    );
    for flags in [&[][..], &["--prove"]] {
        let found = answer(&[&["family", "--parameters=a,b", "x^2*(x^2+a*x+b)"], flags].concat());
        assert_eq!((&found["discriminant"], &found["proved"]), (&json!(["b", "a^2-4*b"]), &json!(true)));
    }
}

#[test]
fn a_family_takes_every_kind_of_input() {
    let special = |arguments: &[&str]| {
        let found = answer(&[&["family"], arguments].concat());
        json!(Vec::from_iter(found["special"].as_array().unwrap().iter().map(|entry| &entry["minimal_polynomial"])))
    };
    assert_eq!(special(&["--parameters=t", "x^2+y^2+z^2=4, (x-t)^2+y^2=1"]), json!(["t+3", "t+1", "t-1", "t-3"]));
    assert_eq!(
        special(&["--parameters=t", "--characteristic=7", "--projective", "x^3+y^3+z^3+t*x*y*z"])
            .as_array()
            .unwrap()
            .len(),
        3
    );
    assert_eq!(special(&["--parameters=k", "--critical", "--", "-cos(x)-k*sin(x)^2/2"]), json!(["k+1", "k", "k-1"]));
    assert_says(&[
        (&["family", "--parameters=r", "r*x*(1-x) = x^2/(0.01+x^2)"], "r ≈ 3.839707316, r ≈ 5.595250124"),
        (&["family", "--parameters=k", "--critical", "--at=0", "--", "-cos(x)-k*sin(x)^2/2"], "k = 1: 1 A[3]"),
        (&["family", "--parameters=k", "--critical", "--at=0", "cos(x)+x^2/2-x^4/24+k*x^6"], "k = 1/720: 1 A[7]"),
        (&["family", "--parameters=r", "--critical", "--locus", "r*(x^2+y^2)+(x^2+y^2)^2"], "r = 0: a locus"),
        (&["family", "--parameters=t", "--on=x^2+y^2=1", "(x-t)^2+2*y^2"], "t = 1: 1 A[1], 1 A[3]"),
    ]);
}

#[test]
fn an_ordinary_member_at_zero_does_not_cut_the_line() {
    // Only the modulus of E[12] vanishes at t = 0.
    let found =
        answer(&["family", "--parameters=t", "--at=0,0", "(y-x)^3+(t+1)*(x+2*y)^7+t*(y-x)*(x+2*y)^5+(x+2*y)^8"]);
    assert_eq!(found["intervals"].as_array().unwrap().len(), 2);
}
