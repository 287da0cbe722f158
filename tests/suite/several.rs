//! Several equations, and singular loci of positive dimension.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::generate::{complex_forms, nonzero};
use crate::support::{answer, assert_says, poly, rounds, singular};

/// In `x, y, z, w`, after a triangular change, and with multiples of each equation added to the next.
fn hidden(equations: &[&str], rng: &mut Rng) -> String {
    let [a, b, c, d] = [2; 4].map(|size| nonzero(size, rng));
    let images = [format!("(X+({a})*Y+Z)"), format!("(Y+({b})*W)"), format!("(Z+({c})*Y+({d})*W^2)"), "(W)".into()];
    let moved = |f: &&str| {
        "xyzw".chars().zip(&images).fold(f.to_string(), |f, (name, image)| f.replace(name, image)).to_lowercase()
    };
    let moved = Vec::from_iter(equations.iter().map(moved));
    let mixed = |k: usize| {
        if k == 0 { moved[0].clone() } else { format!("{}+({}+y)*({})", moved[k], nonzero(2, rng), moved[k - 1]) }
    };
    Vec::from_iter((0..moved.len()).map(mixed)).join(", ")
}

fn numbers(found: &Value, keys: &[&str]) -> Value {
    assert!(found["error"].is_null(), "{found}");
    json!(Vec::from_iter(keys.iter().map(|key| &found[key])))
}

#[test]
fn a_hypersurface_is_found_in_its_disguise() {
    let mut rng = Rng::with_seed(24);
    for form in complex_forms(1).into_iter().take(12) {
        let f = form.filled([1, 1], [5, 7]);
        let text = hidden(&["z-x*y", "w+z^2", &f], &mut rng);
        let keys =
            ["complex_type", "milnor_number", "tjurina_number", "dimension", "embedding_dimension", "multiplicity"];
        assert_eq!(
            numbers(&answer(&["invariants", &text]), &keys),
            numbers(&answer(&["invariants", &f]), &keys),
            "{text}"
        );
        assert_eq!(answer(&["complex", &text])["complex_type"], answer(&["complex", &f])["complex_type"]);
        assert_eq!(answer(&["curve", &text])["delta"], answer(&["curve", &f])["delta"]);
    }
}

#[test]
fn monomial_curves_and_axes_have_the_gaps_of_their_semigroups() {
    let mut rng = Rng::with_seed(25);
    let cases: [(&[&str], [u64; 3]); 6] = [
        (&["w", "y^2-x*z", "x^3-y*z", "z^2-x^2*y"], [2, 1, 4]),
        (&["w", "y^2-x^3", "z^2-x^2*y"], [5, 1, 10]),
        (&["w", "y^2-x^3", "z^2-x^5*y"], [8, 1, 16]),
        (&["y^2-x*z", "y*z-x*w", "z^2-y*w", "x^3-y*w", "x^2*y-z*w", "w^2-x^2*z"], [3, 1, 6]),
        (&["w", "x*y", "y*z", "x*z"], [2, 3, 2]),
        (&["w", "x^2-2*y^2", "z^2+y^2"], [4, 4, 5]),
    ];
    for (equations, expected) in cases {
        let text = hidden(equations, &mut rng);
        assert_eq!(
            numbers(&answer(&["curve", &text]), &["delta", "branches", "milnor_number"]),
            json!(expected),
            "{text}"
        );
    }
}

#[test]
fn singular_confirms_random_complete_intersections() {
    let mut rng = Rng::with_seed(26);
    for round in rounds(10) {
        let mut equation = |degrees: [u32; 3]| {
            let powers = "xyz"
                .chars()
                .zip(degrees)
                .map(|(name, power)| format!("({})*{name}^{}", nonzero(9, &mut rng), power + rng.u32(..2)));
            poly(&format!("{}+{}", Vec::from_iter(powers).join("+"), ["x*y*z", "x*y^2", "y*z"][round as usize % 3]))
                .to_string()
        };
        let text = format!("{}, {}", equation([2, 2, 3]), equation([3, 2, 2]));
        let expected = singular(&format!(
            "LIB \"sing.lib\"; ring R = 0, (x,y,z), ds; ideal i = {text}; milnor(i), tjurina(i), mult(std(i));"
        ));
        let found =
            numbers(&answer(&["invariants", "--", &text]), &["milnor_number", "tjurina_number", "multiplicity"]);
        assert_eq!(
            found.to_string().trim_matches(['[', ']']).replace(',', " "),
            expected.lines().last().unwrap(),
            "{text}"
        );
    }
}

#[test]
fn an_embedded_plane_curve_keeps_its_points_and_genus() {
    let mut rng = Rng::with_seed(27);
    for f in [
        "(x^2+y^2)^2+18*(x^2+y^2)-8*x^3+24*x*y^2-27",
        "y^2-(x^2-2)^2*x",
        "(y^2-x^3)*(x^2+y^2)",
        "y^2-(x^2-sqrt(2))^2*(x-1)",
    ] {
        let census = |found: &Value| {
            let row = |set: &Value| {
                json!([set["count"], set["complex_type"], set["delta"], set["real"].as_array().unwrap().len()])
                    .to_string()
            };
            let mut rows =
                Vec::from_iter(found["points"].as_array().unwrap_or_else(|| panic!("{found}")).iter().map(row));
            rows.sort();
            (rows, numbers(found, &["genus", "components"]))
        };
        let text = hidden(&["w", "z-x", f], &mut rng);
        assert_eq!(census(&answer(&["points", &text])), census(&answer(&["points", f])), "{text}");
        assert_eq!(answer(&["genus", &text])["genus"], answer(&["genus", f])["genus"]);
    }
}

#[test]
fn lists_read_alike_and_flaws_are_named() {
    for text in [
        "ideal i = x*y, z;",
        "ideal(x*y, z)",
        "I = ideal(x*y,z)",
        "[x*y, z]",
        r"\{x y, z\}",
        "{x*y = 0, z = 0}",
        "x*y, z, x*z, 0",
    ] {
        assert_says(&[(&["complex", text], "A[1]")]);
    }
    assert_says(&[
        (&["points", "1,5*x^2+y^3"], "decimals with a point"),
        (&["genus", "u = x^2, v^2 = x^5-1"], "genus 2"),
        (&["points", "F = x*y, z"], "ambiguous"),
        (&["invariants", "y^2-x^3, (1+x)*z, (1+y)*z"], "A[2]"),
        (&["invariants", "x*y, y*z, x*z"], "no complete intersection"),
        (&["invariants", "--vars=x,y,z", "x^2, y^2"], "not isolated"),
        (&["curve", "x*y, y*z, x*z, z^3"], "not reduced"),
        (&["complex", "x^2+y^2+z^2, y*z"], "no hypersurface"),
        (&["points", "x*y, x*z"], "mixed"),
        (&["points", "x^2, x*y"], "not reduced"),
        (&["points", "--vars=x,y,z", "x^2, y"], "not reduced"),
        (&["points", "x, x-1"], "empty"),
        (&["points", "--projective", "x*y, y*z, x*z, w^2-x^2-y^2-z^2"], "no singular point"),
        (&["normalize", "x, y"], "which has one equation"),
    ]);
}

#[test]
fn a_locus_has_its_components_and_the_points_beside_them() {
    assert_says(&[
        (&["points", "x^2-y^2*z"], "--locus"),
        (&["points", "--locus", "x^2-y^2*z"], "dimension 1, degree 1, transversally A[1]: x = y = 0"),
        (&["points", "--locus", "x^2-y^2*z, w-x*y"], "transversally A[1]: x = y = w = 0"),
        (
            &["points", "--locus", "--critical", "(x^2+y^2-1)^2"],
            "maximum\n  dimension 1, degree 2, transversally A[1]: x^2+y^2-1 = 0; value 0",
        ),
        (&["points", "--locus", "--critical", "--vars=x,y", "x^3-6*x"], "value a, where a^2-32 = 0"),
        (&["points", "--locus", "--projective", "x^2*z^2-y^2*w^2"], "z = w = 0"),
        (&["points", "--locus", "z^2-(x-sqrt(2)*y)^3*(x+1)"], "degree 1, transversally A[2]"),
        (&["points", "--locus", "y^2-x^3"], "1 A[2]"),
    ]);
    let cubic = answer(&["points", "--locus", "--projective", "y^2*z^2-4*x*z^3-4*y^3*w+18*x*y*z*w-27*x^2*w^2"]);
    assert_eq!(numbers(&cubic["locus"][0], &["degree", "transversal_type"]), json!([3, "A[2]"]));
    assert_eq!(cubic["locus"][0]["equations"].as_array().unwrap().len(), 3);
}

#[test]
fn an_ideal_agrees_with_itself_under_other_generators() {
    let mut rng = Rng::with_seed(29);
    let ideals: [&[&str]; 5] =
        [&["y^2-x^3-1"], &["y^2-x^3-x^2"], &["x*y*(x+y-1)"], &["y^2-x^3", "z-x*y"], &["x^2+y^2+z^2-4", "x^2-2*x+y^2"]];
    for round in rounds(20) {
        let generators = ideals[round as usize % ideals.len()];
        let (last, factor) = (generators[generators.len() - 1], format!("(y+{}*x)", rng.i32(1..5)));
        let mut others =
            Vec::from_iter(generators[..generators.len() - 1].iter().map(|f| format!("{f}+{factor}*({last})")));
        others.extend([format!("{factor}*({last})"), format!("({factor}+{})*({last})", rng.i32(1..5))]);
        let mut options = vec![["--characteristic=0", "--characteristic=7", "--characteristic=11"][rng.usize(..3)]];
        options.extend((generators.len() == 1 && options[0] != "--characteristic=0").then_some("--places"));
        let facts = |text: String| {
            let found = answer(&[&["points"], &options[..], &[&text]].concat());
            let points = Vec::from_iter(
                found["points"].as_array().unwrap().iter().map(|set| numbers(set, &["count", "complex_type", "delta"])),
            );
            (
                points,
                numbers(&found, &["genus", "components", "rational_places"]),
                answer(&["genus", options[0], &text])["genus"].clone(),
            )
        };
        assert_eq!(facts(others.join(", ")), facts(generators.join(", ")), "{others:?} {options:?}");
    }
    assert_says(&[
        (&["points", "--places", "--characteristic=5", "y*(y^2-x^3-1), (y+1)*(y^2-x^3-1)"], "6 rational places"),
        (&["genus", "x^3+y^3+z^3, 2*x^3+2*y^3+2*z^3"], "genus 1"),
        (&["genus", "(y^2-x^3-x)*(x-5)"], "genus 0; 2 components"),
    ]);
}

#[test]
fn the_tjurina_basis_of_a_complete_intersection_unfolds_it() {
    let found = answer(&["invariants", "--basis", "--unfolding", "x*y, x^2+y^2-z^2"]);
    assert_eq!(found["tjurina_basis"].as_array().unwrap().len(), 5);
    // A miniversal deformation has a smooth total space.
    let total = Vec::from_iter(found["unfolding"]["equations"].as_array().unwrap().iter().map(|f| f.as_str().unwrap()));
    assert_eq!(answer(&["invariants", &total.join(", ")])["milnor_number"], 0);
    assert_eq!(answer(&["points", "y-x^2, z-x^4"])["at_infinity"][0]["complex_type"], "A[2]");
}
