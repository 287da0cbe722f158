//! All singular points of curves and hypersurfaces.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use germkit::{
    Cancel, Error, ErrorKind, Extremum, Field, Limits, PointSearch, Polynomial, Proof, SingularPoint, SingularPoints,
    Stage, curve_genus, singular_points,
};

use crate::support::{plane, poly, rounds};

fn search(f: &Polynomial, options: PointSearch) -> SingularPoints {
    singular_points(f, &options, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

fn affine(f: &Polynomial) -> SingularPoints {
    search(f, PointSearch::new())
}

fn projective(f: &Polynomial) -> SingularPoints {
    search(f, PointSearch::new().projective(true))
}

fn refusal(text: &str, options: PointSearch) -> Error {
    singular_points(&poly(text), &options, &Limits::new()).expect_err(text)
}

fn over(field: &str, text: &str) -> Polynomial {
    let limits = Limits::new();
    Polynomial::parse_over(text, None, &Field::new(&poly(field), &limits).unwrap(), &limits).unwrap()
}

/// Such as `2 A[1], 1 D[4]`.
fn census(found: &SingularPoints) -> String {
    let mut counts = BTreeMap::new();
    found.points().iter().for_each(|set| *counts.entry(set.complex_type().unwrap_or("?")).or_insert(0) += set.count());
    Vec::from_iter(counts.iter().map(|(name, count)| format!("{count} {name}"))).join(", ")
}

fn texts(polynomials: &[Polynomial]) -> Vec<String> {
    polynomials.iter().map(Polynomial::to_string).collect()
}

/// Irreducible by Eisenstein's criterion at 2.
fn irreducible(degree: usize, variable: &str, rng: &mut Rng) -> String {
    let middle: String = (1..degree).map(|power| format!("+({})*{variable}^{power}", 2 * rng.i32(-2..=2))).collect();
    format!("({variable}^{degree}{middle}+({}))", 4 * rng.i32(-2..2) + 2)
}

/// Affine forms in the `variables` with determinant 1.
fn moved(variables: &[&str], rng: &mut Rng) -> Vec<String> {
    let mut forms = Vec::from_iter(variables.iter().map(|name| format!("({name}+({}))", rng.i32(-2..=2))));
    for target in (0..forms.len()).chain(0..forms.len()) {
        forms[target] = format!("({}+({})*{})", forms[target], rng.i32(-1..=1), forms[(target + 1) % forms.len()]);
    }
    forms
}

/// The value at a point, in the field of the point: the constant term of `g` moved there.
fn vanishes_at(g: &Polynomial, set: &SingularPoint) -> bool {
    let limits = Limits::new();
    let number =
        |value: &Polynomial| Polynomial::parse_over(&value.to_string(), Some(&[]), set.field(), &limits).unwrap();
    let quotient = |numerator: &Polynomial| number(numerator).divided_by(&number(&set.denominator())).unwrap();
    let moved = g.at(&Vec::from_iter(set.coordinates().iter().map(quotient)), &limits).unwrap();
    moved.terms().all(|term| (0..g.variable_count()).any(|variable| term.exponent(variable) > 0))
}

/// `germ(p(X), Y, ...)` has the germ at each root of `p`. Its weights leave it no other singular point.
#[test]
fn planted_germs_are_recovered_at_conjugate_points() {
    let germs = [
        ("U^2-V^2", "A[1]", 1),
        ("U^2+V^3", "A[2]", 2),
        ("U^2-V^5", "A[4]", 4),
        ("U^3+V^3", "D[4]", 4),
        ("U^3+V^4", "E[6]", 6),
        ("U^4+V^4", "X[9]", 9),
    ];
    let mut rng = Rng::with_seed(31);
    for (round, (germ, name, milnor)) in rounds(12).zip(germs.into_iter().cycle()) {
        let forms = moved(&["x", "y", "z"][..2 + round as usize / 6 % 2], &mut rng);
        let degree = rng.usize(1..=if milnor < 4 { 4 } else { 2 });
        let planted = germ.replace('U', &irreducible(degree, &forms[0], &mut rng)).replace('V', &forms[1]);
        let f = poly(&(planted + &forms.get(2).map_or_else(String::new, |form| format!("+{form}^2"))));
        let found = search(&f, PointSearch::new().with_proof(Proof::Always));
        let [set] = found.points() else { panic!("{f}: {}", census(&found)) };
        assert_eq!((set.count(), set.complex_type(), set.tjurina_number()), (degree, Some(name), milnor), "{f}");
        assert!(found.proved() && set.real().len() % 2 == degree % 2 && vanishes_at(&f, set), "{f}");
        assert_eq!(germkit::milnor_number(&set.germ(&Limits::new()).unwrap(), &Limits::new()), Ok(milnor));
        assert!(set.ideal(&Limits::new()).unwrap().iter().all(|generator| vanishes_at(generator, set)), "{f}");
    }
}

#[test]
fn many_small_sets_are_told_apart() {
    let mut rng = Rng::with_seed(32);
    let forms = moved(&["x", "y"], &mut rng);
    let (p, q) =
        ("(X^2-2)*(X^3-2)*(X-1)*(X+2)".replace('X', &forms[0]), "(Y^2-3)*(Y^2+1)*Y*(Y-3)".replace('Y', &forms[1]));
    let found = affine(&poly(&format!("({p})^2+({q})^2")));
    let counts = Vec::from_iter(found.points().iter().map(SingularPoint::count));
    assert_eq!(counts, [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 4, 4, 6, 6]);
    assert_eq!(found.points().iter().map(|set| set.real().len()).sum::<usize>(), 5 * 4);
    assert_eq!((census(&found).as_str(), found.components()), ("42 A[1]", Some(2)));
}

#[test]
fn general_curves_meet_in_bezouts_number_of_nodes() {
    let mut rng = Rng::with_seed(33);
    for [m, n] in [[1, 2], [2, 3], [3, 4]] {
        let mut general = |degree: i64| {
            let monomials = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| (i, j)));
            String::from_iter(monomials.map(|(i, j)| format!("+({})*x^{i}*y^{j}", rng.i32(-99..100))))
        };
        let found = affine(&plane(&format!("({})*({})", general(m), general(n))));
        assert_eq!(census(&found), format!("{} A[1]", m * n));
        let genus = |degree: i64| (degree - 1) * (degree - 2) / 2;
        assert_eq!((found.genus(), found.components(), found.proved()), (Some(genus(m) + genus(n) - 1), Some(2), true));
    }
}

#[test]
fn every_stratum_of_projective_space_is_searched() {
    let found = projective(&poly("x*y*z+x*y*w+x*z*w+y*z*w"));
    let points = Vec::from_iter(found.points().iter().map(|set| texts(&set.coordinates()).concat()));
    assert_eq!((points, found.proved()), (["0001", "0010", "0100", "1000"].map(String::from).to_vec(), true));
    let found = projective(&poly("x*y*z+u^3+v^3"));
    assert_eq!((census(&found).as_str(), found.proved(), found.genus()), ("3 D[4]", true, None));
    let triangle = projective(&poly("x*y*z"));
    assert_eq!((triangle.genus(), triangle.components()), (Some(-2), Some(3)));
}

#[test]
fn the_closure_has_the_points_at_infinity() {
    let cardioid = plane("(x^2+y^2-x)^2-x^2-y^2");
    assert_eq!((census(&affine(&cardioid)).as_str(), affine(&cardioid).genus()), ("1 A[2]", Some(0)));
    let closure = projective(&cardioid);
    assert_eq!((census(&closure).as_str(), closure.polynomial().variable_count()), ("3 A[2]", 3));
    assert_eq!(texts(&closure.points()[1].ideal(&Limits::new()).unwrap()), ["x^2+y^2", "z"]);
}

#[test]
fn superelliptic_curves_have_the_genus_of_hurwitzs_formula() {
    for (m, n) in [(2, 3), (2, 6), (2, 13), (3, 7), (4, 6), (5, 5), (2, 71)] {
        let expected = ((m - 1) * (n - 1) + 1 - num_integer::gcd(m, n)) / 2;
        assert_eq!(curve_genus(&plane(&format!("y^{m}-x^{n}-2")), &Limits::new()), Ok(expected), "{m} {n}");
    }
}

#[test]
fn concurrent_lines_are_counted_at_any_degree() {
    let found = affine(&poly("x^120+y^120"));
    assert_eq!((found.components(), found.genus()), (Some(120), Some(-119)));
}

#[test]
fn sets_are_conjugate_over_the_field_of_the_input() {
    let found = affine(&over("t^2-2", "y^2-(x^2-2)^2*(x^2-t)^3"));
    let sets = Vec::from_iter(found.points().iter().map(|set| (set.count(), set.complex_type().unwrap())));
    assert_eq!(sets, [(1, "A[1]"), (1, "A[1]"), (2, "A[2]")]);
    assert_eq!(texts(&found.points()[2].ideal(&Limits::new()).unwrap()), ["y", "-t+x^2"]);
    // Hardly any prime splits this field.
    assert_eq!(census(&affine(&over("t^7-t-1", "(y-t)^2-(x^2-t)^3"))), "2 A[2]");
}

#[test]
fn critical_points_have_their_values_and_extrema() {
    let found = search(&poly("x^4+y^4/2-y^2+1/3"), PointSearch::new().critical(true));
    let summary = |set: &SingularPoint| {
        (set.value().unwrap().to_string(), Vec::from_iter(set.real().iter().map(|point| point.extremum().unwrap())))
    };
    let [minimum, saddle] = [("-1/6".to_string(), vec![Extremum::Minimum]), ("1/3".into(), vec![Extremum::Saddle])];
    assert_eq!(Vec::from_iter(found.points().iter().map(summary)), [minimum.clone(), saddle, minimum]);
    assert!(found.proved() && found.genus().is_none());
}

#[test]
fn a_locus_of_positive_dimension_is_refused_with_its_dimension() {
    let (plain, closed) = (PointSearch::new, || PointSearch::new().projective(true));
    for (text, options, words) in [
        ("x^2-y^2*z", plain(), "dimension 1"),
        ("(x+y*z)^2*(z-1)", plain(), "dimension 2"),
        ("(x^4+1234567*y^3*z+457*z^4+x*y*z+91*x*y+3*z+7)^2*(x+77777*y^2+z^3+5+x*y*z)", plain(), "at least 1, and 2"),
        ("x^2*w-y^2*z", closed(), "dimension 1"),
        ("z-x^4-x^2*y^2", closed(), "dimension 1"),
        ("(y-x^2)^2*(x+1)", plain(), "x^2 is repeated"),
        ("z^2*(x^2+y^2-z^2)", closed(), "the factor z is repeated"),
        ("(x^2+y^2-1)^2+3", plain().critical(true), "critical points are not isolated"),
    ] {
        let error = refusal(text, options);
        assert!(error.kind() == ErrorKind::NotIsolated && error.to_string().contains(words), "{text}: {error}");
    }
}

#[test]
fn bad_and_oversized_input_is_refused() {
    let critical = || PointSearch::new().critical(true);
    assert_eq!(refusal("x-x", PointSearch::new()).kind(), ErrorKind::Zero);
    assert_eq!(refusal("x-x+1", PointSearch::new()).kind(), ErrorKind::InvalidArgument);
    assert_eq!(refusal("x*y", critical().projective(true)).kind(), ErrorKind::InvalidArgument);
    assert_eq!(refusal("x^99+y^99+z^99+x+y+z", critical()).kind(), ErrorKind::LimitReached);
    assert_eq!(curve_genus(&poly("x^2+y^3+z"), &Limits::new()).unwrap_err().kind(), ErrorKind::InvalidArgument);
}

#[test]
fn progress_is_reported_and_can_cancel_the_search() {
    let (stages, cancel) = (Arc::new(Mutex::new(Vec::new())), Cancel::new());
    let (seen, limits) = (Arc::clone(&stages), Limits::new().with_cancel(cancel.clone()));
    let options = PointSearch::new().with_threads(false).with_progress(move |progress| {
        seen.lock().unwrap().push(progress.stage);
        if progress.stage == Stage::Factoring {
            cancel.cancel();
        }
    });
    let error = singular_points(&plane("y^2-(x^3-2)^2"), &options, &limits).unwrap_err();
    assert_eq!((error.kind(), stages.lock().unwrap()[0]), (ErrorKind::Cancelled, Stage::Solving));
}
