//! Finite fields, and the route of large plane curves.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::blow_ups::Twin;
use crate::generate::{complex_forms, random_curve};
use crate::support::{answer, assert_says, items, plane, rounds, singular};

fn modulo(p: u64, arguments: &[&str], f: &str) -> Value {
    answer(&[arguments, &["--characteristic", &p.to_string(), "--", f]].concat())
}

fn joined(list: &Value) -> String {
    Vec::from_iter(items(list).map(|item| item.as_str().unwrap())).join(",")
}

/// Most of its branches have a multiplicity that 2 or 3 divides.
fn wild_curve(rng: &mut Rng) -> String {
    let mut branch = || {
        let (e, m) = (rng.u32(1..5), rng.u32(2..6));
        let first = format!("y^{e}+x^{m}+x^{}*y^{}", rng.u32(1..5), rng.u32(1..4));
        if e < 4 && rng.bool() { format!("(({first})^2+x^{}*y)", 2 * m + rng.u32(..3)) } else { format!("({first})") }
    };
    let (a, b) = (branch(), branch());
    let f = if rng.bool() { a } else { format!("{a}*{b}") };
    f.replace('x', ["X", "(X+Y^2)", "(X+Y)"][rng.usize(..3)])
        .replace('y', ["Y", "(Y+X^2)"][rng.usize(..2)])
        .to_lowercase()
}

fn reduced_germs(seed: u64, count: u32, options: &[&str]) -> Vec<(u64, String, Value)> {
    let mut rng = Rng::with_seed(seed);
    let cases = rounds(count).map(|round| ([2, 3][round as usize % 2], wild_curve(&mut rng)));
    let mut all = Vec::from_iter(cases.map(|(p, f)| (p, f.clone(), modulo(p, &[&["curve"], options].concat(), &f))));
    all.retain(|case| case.2["error"]["kind"] != "not_isolated" && case.2["delta"] != 0);
    // With `--topology`, a repeated factor gets an answer without delta.
    all.retain(|case| case.2.get("delta") != Some(&Value::Null));
    assert!(2 * all.len() > count as usize);
    all
}

#[test]
fn the_resolution_is_that_of_blowing_up_point_by_point() {
    let mut compared = 0;
    for (p, f, found) in reduced_germs(1, 80, &["--topology"]) {
        let Some(twin) = Twin::of(&f, p) else { continue };
        assert!(found["delta"] == twin.delta && twin.agrees_with(&found["resolution"]), "{f} modulo {p}: {found}");
        let rational = items(&found["branch_sets"]).filter(|set| set["count"] == 1).count();
        assert_eq!(found["rational_branches"], rational);
        compared += 1;
    }
    assert!(compared > 30);
}

#[test]
fn singular_confirms_numbers_conductor_normalization_and_series() {
    let mut script = String::new();
    let germs = reduced_germs(2, 40, &["--topology", "--conductor", "--normalization", "--puiseux=14"]);
    let germs = Vec::from_iter(germs.into_iter().filter(|case| case.2["delta"].as_u64() < Some(16)));
    for (k, (p, f, found)) in germs.iter().enumerate() {
        let (ring, delta, tau) = (&found["normalization"], &found["delta"], &found["tjurina_number"]);
        let (conductor, numerators) = (joined(&found["conductor"]), joined(&ring["numerators"]));
        // The conductor is the one ideal of its colength that takes a ring of that index into the curve's own.
        script += &format!(
            "ring R{k} = {p}, (x,y), dp; poly f = {f}; ideal C = {conductor}; ideal U = {numerators};
            ideal far = x^150, y^150, f; ideal d = std(far + U[1]); ideal dU = std(far + U[1]*U);
            vdim(std(C)) == {delta}, vdim(std(far + jacob(f))) == {tau}, vdim(d) - vdim(std(far + U)) == {delta},
            size(reduce(U*U, dU)), size(reduce(C*U, d));\n"
        );
        for (j, series) in items(&found["branch_sets"]).map(|set| &set["parametrization"]).enumerate() {
            let [x, y, minimal] = ["x", "y", "minimal_polynomial"].map(|key| series[key].as_str().unwrap_or("a"));
            script += &format!(
                "ring S{k}_{j} = {p}, (s,a), dp; map along = R{k}, {x}, {y};
                if (reduce(along(f), std(ideal(s^{}, {minimal}))) != 0) {{ \"no branch\"; }}\n",
                series["order"]
            );
        }
    }
    assert_eq!(singular(&script), "1 1 1 0 0\n".repeat(germs.len()));
}

#[test]
fn artin_and_schreier_have_their_genus_and_places() {
    for (p, m) in [(2, 7), (2, 151), (3, 5), (3, 14), (5, 3), (7, 4), (11, 6), (13, 15)] {
        let found = modulo(p, &["points", "--projective", "--places"], &format!("y^{p}-y = x^{m}+x"));
        let zeros = (0..p).filter(|&x| ((1..m).fold(x, |power, _| power * x % p) + x).is_multiple_of(p)).count() as u64;
        assert_eq!([&found["genus"], &found["rational_places"]], [(p - 1) * (m - 1) / 2, p * zeros + 1], "{p}, {m}");
    }
    for q in [2u64, 3, 4, 8, 9] {
        let found =
            answer(&["points", "--places", "--field", &format!("GF({q}^2)"), &format!("y^{q}+y = x^{}", q + 1)]);
        assert_eq!(found["rational_places"], q * q * q + 1);
    }
}

#[test]
fn places_agree_with_a_search_and_survive_a_birational_map() {
    let (mut rng, mut smooth) = (Rng::with_seed(3), 0);
    for round in rounds(40) {
        let p = [2, 3, 5, 7, 13][round as usize % 5];
        let terms = Vec::from_iter(
            (0..=4).flat_map(|i| (0..=4 - i).map(move |j| [i, j, 4 - i - j])).map(|m| (rng.u64(..p), m)),
        );
        let text = Vec::from_iter(terms.iter().map(|(c, [i, j, k])| format!("{c}*x^{i}*y^{j}*z^{k}"))).join("+");
        let found = modulo(p, &["points", "--projective", "--places"], &text);
        if found["points"] != json!([]) {
            continue;
        }
        let value = |n: u64| {
            terms
                .iter()
                .map(|(c, m)| c * (n % p).pow(m[0]) * (n / p % p).pow(m[1]) * (n / p / p).pow(m[2]))
                .sum::<u64>()
        };
        assert_eq!(found["rational_places"], (1..p * p * p).filter(|&n| value(n) % p == 0).count() as u64 / (p - 1));
        let moved = text.replace('z', "1").replace('y', "(y+x^2)");
        let image = modulo(p, &["points", "--places"], &moved);
        assert_eq!(
            [&image["rational_places"], &image["genus"], &image["components"]],
            [&found["rational_places"], &json!(3), &json!(1)]
        );
        assert_eq!(items(&modulo(p, &["normalize", "--differentials"], &moved)["differentials"]).count(), 3, "{moved}");
        assert_eq!(modulo(p, &["genus"], &format!("{}, z-x*y", text.replace('z', "1")))["genus"], 3, "{text}");
        smooth += 1;
    }
    assert!(smooth > 10);
}

#[test]
fn large_primes_agree_with_characteristic_zero() {
    let mut rng = Rng::with_seed(4);
    for p in [2_147_483_647, (1 << 63) - 25] {
        for f in rounds(8).map(|_| random_curve(&mut rng)) {
            let [own, zero] = [p, 0].map(|p| modulo(p, &["curve", "--topology"], &f));
            ["milnor_number", "tjurina_number", "delta", "branches"]
                .iter()
                .for_each(|key| assert_eq!(own[key], zero[key], "{f}"));
        }
        for form in complex_forms(2).into_iter().take(12) {
            let f = format!("{}+(z+x*y)^2+(w+z+y^2)*w", form.filled([1, 1], [5, 7]).replace('x', "(x+z-y^2)"));
            let [own, zero] = [p, 0].map(|p| modulo(p, &["invariants"], &f));
            ["milnor_number", "tjurina_number", "corank"].iter().for_each(|key| assert_eq!(own[key], zero[key], "{f}"));
            assert_eq!(
                own["complex_type"],
                if zero["modality"] == 0 { zero["complex_type"].clone() } else { Value::Null },
                "{f}"
            );
        }
        for f in [
            "(x^2+y^2-1)^3+27*x^2*y^2",
            "(y^2-x^3)*(x^2+y^2)*(x+y-1)",
            "x*y*z+x^2+y^2+z^2-4",
            "x^2+y^2+z^2-4, (x-1)^2+y^2-1",
        ] {
            let [own, zero] = [p, 0].map(|p| {
                let found = modulo(p, &["points", "--projective"], f);
                let length = |set: &Value| set["count"].as_u64().unwrap() * set["tjurina_number"].as_u64().unwrap();
                json!([items(&found["points"]).map(length).sum::<u64>(), found["genus"], found["components"]])
            });
            assert_eq!(own, zero, "{f}");
        }
        let [own, zero] = [p, 0].map(|p| modulo(p, &["normalize"], "(x-1)*y^3+x^2*y+(x^2+1)^2*x^4"));
        assert_eq!(own["conductor"].as_array().unwrap().len(), zero["conductor"].as_array().unwrap().len());
    }
}

#[test]
fn integral_bases_are_integral_and_have_the_index_delta() {
    let (mut script, mut count) = (String::new(), 0);
    for (p, f) in [
        (2, "y^4+x^3*y+x^6*(x^2+x+1)^2+y*(x^5+x^4)"),
        (2, "(y^2+x^3)^2+x^7*y"),
        (3, "y^3-(x^2+1)^4*y+(x^2+1)^5"),
        (32003, "y^3-(x^2+1)^5"),
    ] {
        let (found, points) = (modulo(p, &["normalize"], f), modulo(p, &["points"], f));
        let delta: u64 =
            items(&points["points"]).map(|set| set["count"].as_u64().unwrap() * set["delta"].as_u64().unwrap()).sum();
        count += 1;
        script += &format!("ring R{count} = {p}, (x,y,z), dp; int index{count}; poly g; matrix c;");
        for element in items(&found["integral_basis"]) {
            let [above, below] = ["numerator", "denominator"].map(|key| element[key].as_str().unwrap());
            script += &format!(
                "g = resultant({f}, ({below})*z - ({above}), y); c = coeffs(g, z); index{count} = index{count} + deg({below});
                if (reduce(g, std(c[nrows(c), 1])) != 0) {{ \"not integral\"; }}"
            );
        }
        script +=
            &format!("index{count} == {delta}, vdim(std(ideal(z, {}))) == {delta};\n", joined(&found["conductor"]));
    }
    assert_eq!(singular(&script), "1 1\n".repeat(count));
}

#[test]
fn wild_numbers_components_and_loci_are_right() {
    let keys = |found: Value, keys: &[&str]| json!(Vec::from_iter(keys.iter().map(|key| &found[key])));
    let local = ["milnor_number", "tjurina_number", "complex_type", "determinacy"];
    assert_eq!(keys(modulo(3, &["invariants"], "x^3+y^2"), &local), json!([null, 3, "A[2]", null]));
    assert_eq!(keys(modulo(3, &["invariants"], "(1+x)*(x^3+y^2)"), &local), json!([3, 3, "A[2]", null]));
    assert_eq!(keys(modulo(7, &["invariants"], "x^7+y*z"), &local), json!([null, 7, "A[6]", null]));
    assert_eq!(keys(modulo(2, &["invariants"], "x*y+z^3"), &local), json!([2, 2, null, null]));
    assert_eq!(
        keys(modulo(2, &["curve"], "y^2-x*z, x^3-y*z, z^2-x^2*y"), &["delta", "rational_branches"]),
        json!([2, 1])
    );
    let conjugate = modulo(3, &["points", "--projective", "--places"], "x*y*z*(x^2+y^2)");
    assert_eq!(keys(conjugate, &["components", "rational_places"]), json!([5, 12]));
    // The degree is the characteristic, and (1 : 1 : 1) is critical but off the curve.
    assert_eq!(modulo(3, &["points", "--projective"], "x^2*y+y^2*z+z^2*x+x^3")["points"], json!([]));
    let critical = modulo(7, &["points", "--critical"], "x^4+x*y+y^3");
    assert_eq!(json!(Vec::from_iter(items(&critical["points"]).map(|set| &set["value"])))[1], "3");
    for (p, transversal) in [(2, "A[2]"), (5, "A[1]")] {
        let line = modulo(p, &["points", "--locus"], "x^2-y^2*z")["locus"][0].clone();
        assert_eq!(keys(line, &["equations", "transversal_type"]), json!([["x", "y"], transversal]));
    }
    let field = &answer(&["curve", "--field", "GF(8)", "x^2+t*x*y+y^2"])["field"];
    assert_eq!([&field["minimal_polynomial"], &field["characteristic"]], [&json!("t^3+t+1"), &json!(2)]);
}

#[test]
fn large_curves_get_their_nodes_from_the_discriminant() {
    let chebyshev = |n: u32, v: &str| {
        (1..n)
            .fold(("1".to_string(), v.to_string()), |(a, b), _| {
                (b.clone(), plane(&format!("2*({v})*({b})-({a})")).to_string())
            })
            .1
    };
    // Lissajous's curves are rational, with (m - 1)(n - 1) / 2 nodes.
    for (m, is_cheap) in [(4, true), (12, false)] {
        let f = format!("{} = {}", chebyshev(25, "x+y"), chebyshev(m, "y-2*x"));
        let found = answer(&["genus", &f]);
        assert_eq!([&found["genus"], &found["proved"]], [&json!(0), &json!(is_cheap)]);
        [7, 32003].into_iter().for_each(|p| assert_eq!(modulo(p, &["genus"], &f)["genus"], 0));
    }
    let found = answer(&["points", &format!("{} = {}", chebyshev(25, "x+y"), chebyshev(4, "y-2*x"))]);
    assert_eq!(items(&found["points"]).map(|set| set["real"].as_array().unwrap().len()).sum::<usize>(), 36);
}

#[test]
fn refusals_name_their_cause() {
    let p = "--characteristic";
    assert_says(&[
        (&["real", p, "3", "x^2"], "`real` needs characteristic 0"),
        (&["complex", "--field", "GF(4)", "x^2"], "`complex` needs characteristic 0"),
        (&["plot", p, "3", "y-x^2"], "`plot` needs characteristic 0"),
        (&["invariants", p, "3", "--spectrum", "x^2"], "the spectrum needs characteristic 0"),
        (&["curve", p, "91", "x*y"], "must be a prime"),
        (&["curve", p, "2^64-59", "x*y"], "below 2^63"),
        (&["curve", "--field", "GF(12)", "x*y"], "must be a prime"),
        (&["curve", p, "3", "--field", "GF(4)", "x*y"], "does not have characteristic 3"),
        (&["curve", p, "2", "--field", "t^2+1", "x*y"], "reducible: it has the factor t+1"),
        (&["curve", p, "3", "3*x*y/3"], "a denominator vanishes in characteristic 3"),
        (&["curve", p, "5", "0.2*x*y"], "5 divides a denominator"),
        (&["curve", p, "2", "x^2+y^2"], "a repeated factor"),
        (&["curve", p, "2", "sin(x)+y"], "no analytic functions"),
        (&["genus", p, "2", "x^2+y^4+1"], "not reduced modulo 2"),
        (&["normalize", p, "2", "y^2+x^3"], "not separable in y"),
        (&["points", "--places", "x*y"], "--characteristic"),
        (&["points", p, "2^31-1", "--places", "x*y"], "at most 16777216 elements"),
    ]);
}

#[test]
fn differentials_agree_with_genus_and_components() {
    let mut rng = Rng::with_seed(29);
    let factors =
        ["x-y", "y", "y-1", "x+y^2", "y^2-x^3-x", "y-x^3", "x^2-y^2+y", "x^3+x^2*y+y^2+x", "x*y-1", "y^2+x*y-x^3-1"];
    for _ in rounds(25) {
        let characteristic = format!("--characteristic={}", ["3", "5", "7", "2^61-1"][rng.usize(..4)]);
        let f = Vec::from_iter(
            rng.choose_multiple(factors, rng.clone().usize(2..4)).iter().map(|factor| format!("({factor})")),
        )
        .join("*");
        let (points, normal) =
            (answer(&["points", &characteristic, &f]), answer(&["normalize", "--differentials", &characteristic, &f]));
        let total = points["genus"].as_i64().unwrap() + points["components"].as_i64().unwrap() - 1;
        assert_eq!(normal["differentials"].as_array().unwrap().len() as i64, total, "{f} {characteristic}");
    }
    assert_says(&[
        (&["normalize", "--differentials", "--characteristic=3", "(x-y)*(y^2-x^3-x)*(x+y^2)"], "(df/dy): 1,"),
        (&["normalize", "--differentials", "--characteristic=3", "y*(y-1)*(y-x^3)*(x^2-y^2)"], "differentials: none"),
        (&["points", "--characteristic=2^61-1", "(x+y)*(x+y+1)*(x-1)*(x^3+x^2*y+y^2+x)"], "4 components"),
    ]);
}

#[test]
fn a_general_choice_gets_a_field_that_is_large_enough() {
    assert_says(&[
        (&["points", "--characteristic=2", "x*y,x*z,y*z"], "genus -2; 3 components"),
        (&["points", "--locus", "--characteristic=1009", "x^2+y^2*(z^1009-z)"], "transversally A[1]"),
        (&["points", "--critical", "--characteristic=2", "x^2+y^2"], "the gradient is zero"),
        (&["points", "--critical", "1"], "constant"),
    ]);
    let line = answer(&["points", "--locus", "--critical", "--characteristic=3", "x^2+y^3"]);
    assert_eq!(line["locus"][0].get("value"), Some(&serde_json::Value::Null));
}

#[test]
fn a_locus_is_sliced_over_a_large_extension_of_a_small_field() {
    let found = modulo(3, &["points", "--locus", "--timeout=60"], "(2*x-y+2+z^3)*y*(2+x*y)");
    assert_eq!(items(&found["locus"]).filter(|own| own["dimension"] == 1).count(), 2, "{found}");
}

#[test]
fn a_parameter_keeps_the_letter_of_the_generator() {
    assert_eq!(answer(&["points", "--by=t", "--field=GF(4)", "(t^2+g*t, t^3)"])["field"]["generator"], "g");
}
