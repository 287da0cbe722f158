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
        (&dwork, "generic: smooth\n  t+1 = 0: 16 A[1]\n  t-1 = 0: 16 A[1]\n  t^2+1 = 0: 16 A[1]"),
        (&cusp, "real, for -0.544331054 < t < 0.544331054: 1 maximum, 2 minima"),
        (&["family", "--latex", "--parameters=t", "y^2=x^3+t*x^2"], "{t < 0}"),
        (&["family", "--parameters=a,b", "--critical", "x^4+a*x^2+b*x"], "8*a^3+27*b^2 = 0"),
        (&["family", "--parameters=t", "--field=s^2-2", "y^2-x^3-s*x-t"], "27*t^2+8*s = 0: 1 A[1]; genus 0"),
        (&["family", "--parameters=t", "--at=0,0", "x^4+y^4+t*x^2*y^2"], "t-2 = 0: infinitely many points"),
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
    for label in [">A[2]<", ">1<", ">2<", "minima"] {
        assert!(picture.contains(label), "{label}");
    }
}
