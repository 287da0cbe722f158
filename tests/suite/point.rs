//! What is said of each singular point: real types, real branches, extrema; and the components of a curve.

use fastrand::Rng;
use germkit::{Extremum, Field, Limits, PointSearch, Polynomial, Proof, SingularPoint, SingularPoints};

use crate::generate::{nonzero, real_forms};
use crate::support::{plane, poly, rounds};

fn search(f: &Polynomial, search: PointSearch) -> SingularPoints {
    germkit::singular_points(f, &search, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

/// `germ` at each point with `polynomial = 0` and `y = x`.
fn planted(germ: &str, polynomial: &str) -> String {
    germ.replace('y', "Y").replace('x', &format!("({polynomial})")).replace('Y', "(y-x)")
}

fn set_with(found: &SingularPoints, minimal_degree: usize, milnor_number: u64) -> &SingularPoint {
    let fits = |set: &&SingularPoint| set.count() == minimal_degree && set.milnor_number() == milnor_number;
    found.points().iter().find(fits).unwrap_or_else(|| panic!("{}: no such set", found.polynomial()))
}

fn extremum_at_origin(text: &str) -> Option<Extremum> {
    let found = search(&poly(text), PointSearch::new());
    let mut real = found.points().iter().flat_map(SingularPoint::real);
    real.find(|point| point.decimal_coordinates().iter().all(|value| value == "0")).expect(text).extremum()
}

#[test]
fn real_types_at_conjugate_points_are_those_of_the_planted_form() {
    let mut rng = Rng::with_seed(31);
    for round in rounds(2) {
        for form in real_forms(1 + round % 4) {
            let signs = [nonzero(1, &mut rng), nonzero(1, &mut rng)];
            let germ = form.filled(signs, form.random_moduli(&mut rng));
            let class = germkit::classify_real(&plane(&germ), &Limits::new()).unwrap();
            let mut names: Vec<&str> = class.equations().iter().map(|equation| equation.type_name()).collect();
            names.dedup();
            let found = search(&plane(&planted(&germ, "x^2-x-1")), PointSearch::new());
            let real = set_with(&found, 2, form.milnor).real();
            assert_eq!(real.len(), 2, "{germ}");
            for point in real {
                assert_eq!(point.types(), names, "{germ}");
                assert!(point.types().contains(&form.real_name(signs)), "{germ}");
                assert_eq!(point.inertia_index(), class.summary().inertia_index(), "{germ}");
            }
        }
    }
}

#[test]
fn subtypes_told_by_real_branches_agree_with_the_classification() {
    for (signs, modulus) in [[1, 1], [1, -1], [-1, -1]].into_iter().flat_map(|signs| [-3, 1, 3].map(|a| (signs, a))) {
        let quartic = format!("({})*x^4+({modulus})*x^2*y^2+({})*y^4", signs[0], signs[1]);
        for germ in [quartic, format!("x^3+({modulus})*x^2*y^2+({})*x*y^4", signs[1])] {
            let class = germkit::classify_real(&plane(&germ), &Limits::new()).unwrap();
            let mut names: Vec<&str> = class.equations().iter().map(|equation| equation.type_name()).collect();
            names.dedup();
            assert_eq!(search(&plane(&germ), PointSearch::new()).points()[0].real()[0].types(), names, "{germ}");
        }
    }
}

#[test]
fn real_branches_add_up_over_factors() {
    let factors = [
        ("y-x^2", 1),
        ("x-3*y", 1),
        ("y^2-2*x^3", 1),
        ("y^2+3*x^4", 0),
        ("y^2-5*x^4", 2),
        ("x^2+y^2", 0),
        ("(y-x^2)^2+x^6", 0),
        ("y^3-2*x^3", 1),
        ("(y^2-2*x^2)^2-x^5", 2),
        ("(y^2+2*x^2)^2-x^5", 0),
    ];
    let mut rng = Rng::with_seed(32);
    for _ in rounds(20) {
        let chosen = rng.choose_multiple(factors, 2);
        let text = format!("({})*({})", chosen[0].0, chosen[1].0);
        let found = search(&plane(&text), PointSearch::new());
        let mut real = found.points().iter().flat_map(SingularPoint::real);
        let origin = real.find(|point| point.decimal_coordinates() == ["0", "0"]).unwrap();
        let count = chosen[0].1 + chosen[1].1;
        assert_eq!(origin.real_branches(), Some(count), "{text}");
        assert_eq!(origin.extremum(), Some(if count == 0 { Extremum::Minimum } else { Extremum::Saddle }), "{text}");
    }
}

#[test]
fn conjugate_points_differ_over_the_reals() {
    // The coefficient x is negative at one point and positive at the other.
    for (text, milnor_number, wanted) in [
        ("y^2+x*(x^2-2)^2", 1, [2, 0]),
        ("y^2+x*(x^2-2)^4", 3, [2, 0]),
        ("y^2+x*(x^2-2)^26", 25, [2, 0]),
        ("y^3+x*y*(x^2-2)^2", 4, [3, 1]),
        ("y^3+x*y*(x^2-2)^4", 10, [3, 1]),
    ] {
        let found = search(&plane(text), PointSearch::new());
        let mut real = set_with(&found, 2, milnor_number).real().to_vec();
        real.sort_by_key(|point| point.decimal_coordinates());
        let seen: Vec<_> = real.iter().map(|point| point.real_branches().unwrap()).collect();
        assert_eq!(seen, wanted, "{text}");
        assert_eq!(real[0].decimal_coordinates(), ["-1.414213562", "0"]);
    }
}

#[test]
fn only_points_over_the_chosen_root_are_real() {
    let limits = Limits::new();
    let field = Field::new(&poly("t^2-2"), &limits).unwrap();
    let real_counts = |field: &Field, text: &str| {
        let f = Polynomial::parse_over(text, Some(&["x", "y"]), field, &limits).unwrap();
        let found = search(&f, PointSearch::new());
        let real = found.points().iter().flat_map(SingularPoint::real);
        real.map(|point| point.real_branches().unwrap()).collect::<Vec<_>>()
    };
    let [positive, negative] =
        [1, -1].map(|near| field.with_root_near(&num_bigint::BigInt::from(near).into()).unwrap());
    assert_eq!(real_counts(&positive, "y^2-(x^2-t)^3"), [1, 1]);
    assert_eq!(real_counts(&negative, "y^2-(x^2-t)^3"), [0u64; 0]);
    assert_eq!(real_counts(&field, "y^2-(x^2-t)^3"), [0u64; 0]);
    assert_eq!(real_counts(&positive, "y^3-t*x^4*y"), [3]);
    assert_eq!(real_counts(&negative, "y^3-t*x^4*y"), [1]);
}

#[test]
fn extrema_are_decided_beyond_the_hessian() {
    use Extremum::{Maximum, Minimum, Saddle};
    for (text, wanted) in [
        ("(y-x^2)*(y-2*x^2)", Some(Saddle)),
        ("(y-x^2)^2+x^8", Some(Minimum)),
        ("-(y-x^2)^2-x^8", Some(Maximum)),
        ("x*y+z^2+w^2", Some(Saddle)),
        ("-x^4", Some(Maximum)),
        ("(x^2-y^3)^2+y^8+z^2", Some(Minimum)),
        ("(x^2-y^3)^2+y^8-z^2", Some(Saddle)),
        ("(x^2-y^3)^2-y^8", Some(Saddle)),
        ("(z-x^2)^2-x^4+y^4+x^6", Some(Saddle)),
        ("x^3+y^3+z^3", Some(Saddle)),
        // On the unit sphere the quartic x^4+y^4+z^4 is at least x*y*z*(x+y+z), and equal to it on the diagonal.
        ("100*(x^4+y^4+z^4)-99*x*y*z*(x+y+z)", Some(Minimum)),
        ("100*(x^4+y^4+z^4)-101*x*y*z*(x+y+z)", Some(Saddle)),
        ("100*(x^4+y^4+z^4)-101*x*y*z*(z-x-y)", Some(Saddle)),
        ("-x^4-y^4-z^4+x^3*y-w^2", Some(Maximum)),
        ("x^4+y^4+z^6-w^2", Some(Saddle)),
        ("x^4+y^4+z^6", Some(Minimum)),
    ] {
        assert_eq!(extremum_at_origin(text), wanted, "{text}");
    }
}

#[test]
fn a_large_field_is_typed_modulo_primes_unless_a_proof_is_asked_for() {
    // It has two real roots, one of each sign.
    let polynomial = "1000000000039*x^10+2000000000003*x^3-4000000000039";
    for (k, sign) in [(2, ""), (3, "-"), (3, "+")] {
        let f = plane(&format!("({polynomial})^{}*({sign}1)+(y-x^2)^2", k + 1));
        let found = search(&f, PointSearch::new());
        assert!(!found.proved());
        let set = set_with(&found, 10, k);
        assert_eq!(set.real().len(), 2);
        assert!(set.real().iter().all(|point| point.types() == [format!("A[{k}]{sign}")]));
    }
    let triple = search(&plane(&format!("y^3+x*y*({polynomial})^2")), PointSearch::new());
    let real = set_with(&triple, 10, 4).real();
    for point in real {
        let is_left = point.decimal_coordinates()[0].starts_with('-');
        assert_eq!(point.types(), [if is_left { "D[4]-" } else { "D[4]+" }]);
    }
    assert_eq!(real.len(), 2);
    let proved = search(&plane(&format!("({polynomial})^3+y^2")), PointSearch::new().with_proof(Proof::Always));
    assert!(proved.proved() && set_with(&proved, 10, 2).delta() == Some(1));
}

#[test]
fn components_add_up_over_factors() {
    let factors = [
        ("x-2", 1),
        ("y^2-3", 2),
        ("x^2+y^2", 2),
        ("x*y-1", 1),
        ("y^2-x^3-x", 1),
        ("(x+1)^3-2*y^3", 3),
        ("(y-x^2)^2-2*(x+7)^2", 2),
        ("x^2-2147483647*y^2-2*y", 1),
    ];
    let mut rng = Rng::with_seed(33);
    for round in rounds(18) {
        let chosen = rng.choose_multiple(factors, 1 + round as usize % 3);
        let text = chosen.iter().map(|factor| format!("({})", factor.0)).collect::<Vec<_>>().join("*");
        let wanted = chosen.iter().map(|factor| factor.1).sum();
        assert_eq!(search(&plane(&text), PointSearch::new()).components(), Some(wanted), "{text}");
    }
    assert_eq!(search(&poly("(x^2-sqrt(2)*y^2)*(y-sqrt(2)*x^2-1)"), PointSearch::new()).components(), Some(3));
}
