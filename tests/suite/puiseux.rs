use std::collections::BTreeMap;

use fastrand::Rng;
use germkit::{
    BigRational, ErrorKind, Field, Limits, Parametrization, Polynomial, curve_branches, curve_puiseux,
    places_at_infinity, places_over,
};

use crate::curves::Puiseux as Planted;
use crate::generate::{NO_CUT, Plain, random_change, random_curve};
use crate::support::{plane, poly, rounds};

fn whole(value: impl Into<num_bigint::BigInt>) -> BigRational {
    BigRational::from_integer(value.into())
}

/// For a series over Q: the exponents of `s` in `y`, with their coefficients.
fn terms_of_y(series: &Parametrization) -> BTreeMap<i64, BigRational> {
    series
        .y()
        .terms()
        .map(|term| (i64::from(term.exponent(0)) - series.poles()[1] as i64, term.coefficient()))
        .collect()
}

/// Whether `series` is `branch` over `s^pole`, up to its order and the sign of `s`.
fn is_planted(series: &Parametrization, branch: &Planted, pole: u32) -> bool {
    let signs = if branch.n.is_multiple_of(2) { vec![1, -1] } else { vec![1] };
    let with_sign = |sign: i32| -> BTreeMap<i64, BigRational> {
        let terms = branch.terms.iter().map(|&(k, c)| (i64::from(k) - i64::from(pole), whole(c * sign.pow(k))));
        terms.filter(|term| term.0 < series.order() as i64).collect()
    };
    series.ramification() == u64::from(branch.n) && signs.into_iter().any(|sign| with_sign(sign) == terms_of_y(series))
}

fn planted_curve(rng: &mut Rng) -> (Vec<Planted>, Plain) {
    let built: Vec<_> = (0..rng.i32(1..4)).map(|index| Planted::random(5 + index, rng)).collect();
    let f = built.iter().fold(Plain::term(2, 1, &[]), |product, branch| product.times(&branch.equation(), NO_CUT));
    (built, f)
}

#[test]
fn planted_series_are_recovered() {
    let mut rng = Rng::with_seed(151);
    for _ in rounds(40) {
        let (built, f) = planted_curve(&mut rng);
        let f = f.times(&Plain::parse("3-x+2*y", 2), NO_CUT).to_polynomial();
        let found = curve_puiseux(&f, 30, &Limits::new()).unwrap();
        assert_eq!(found.parametrizations().len(), built.len());
        for branch in &built {
            let mut sets = found.parametrizations().iter().zip(found.branches().sets());
            let (series, set) = sets.find(|found| is_planted(found.0, branch, 0)).unwrap_or_else(|| panic!("{f}"));
            assert_eq!(series.x().to_string().trim_end_matches(&format!("^{}", branch.n)), "s");
            assert_eq!(set.characteristic_exponents(), branch.characteristic_exponents());
        }
    }
}

#[test]
fn planted_series_are_recovered_with_poles_above_a_value_and_above_infinity() {
    let (mut rng, limits) = (Rng::with_seed(152), Limits::new());
    for _ in rounds(20) {
        let ((built, f), pole) = (planted_curve(&mut rng), rng.u32(..4));
        let g = f.at(&[Plain::term(2, 1, &[0]), Plain::parse(&format!("x^{pole}*y"), 2)], NO_CUT);
        let powers_of_x = || g.terms.keys().map(|monomial| monomial[0]);
        let (least, most) = (powers_of_x().min().unwrap(), powers_of_x().max().unwrap());
        let moved = |power: &dyn Fn(u32) -> u32| {
            Plain::zero(2).plus_terms(g.terms.iter().map(|(m, c)| (vec![power(m[0]), m[1]], c.clone())))
        };
        let shifted = moved(&|i| i - least).at(&[Plain::parse("x-2", 2), Plain::term(2, 1, &[1])], NO_CUT);
        let finite = places_over(&shifted.to_polynomial(), &poly("2"), 25, &limits).unwrap();
        let infinite = places_at_infinity(&moved(&|i| most - i).to_polynomial(), 25, &limits).unwrap();
        assert_eq!((finite.len(), infinite.len()), (built.len(), built.len()));
        for branch in &built {
            let [near, far] = [&finite, &infinite]
                .map(|places| places.iter().find(|place| is_planted(place, branch, pole * branch.n)).unwrap());
            assert_eq!(near.x().to_string().trim_end_matches(&format!("^{}", branch.n)), "2+s");
            assert_eq!((far.x().to_string(), far.poles()[0]), ("1".into(), branch.n.into()));
            assert!(near.order() >= 25 && far.order() >= 25);
        }
    }
}

/// The order of `g` along `series`, by the parser's arithmetic. `g` is text in `x`, `y` and the generator `t`.
fn order_along(g: &str, series: &Parametrization) -> u64 {
    let generator = series.generator().map_or_else(String::new, ToString::to_string);
    let text = g.replace('t', &format!("({generator})"));
    let text = text.replace('x', &format!("({})", series.x())).replace('y', &format!("({})", series.y()));
    let value = Polynomial::parse_over(&text, Some(&["s"]), series.y().field(), &Limits::new()).unwrap();
    value.terms().next().map_or(u64::MAX, |term| term.exponent(0).into())
}

#[test]
fn series_over_number_fields_solve_the_curve_and_have_its_conductor() {
    let limits = Limits::new();
    let cases = [
        ("t^2-2", "(y^2-t*x^2)^2-x^5", "4*y*(y^2-t*x^2)"),
        ("t^2+1", "y^4-x^4+t*x^5", "4*y^3"),
        ("3*t^3-2", "(y^2-t*x^3)^2+t*x^5*y+x^8", "4*y*(y^2-t*x^3)+t*x^5"),
        ("2*t^2-3", "(y^2-2*x^2)^2-t*x^6+y^5*x^2", "4*y*(y^2-2*x^2)+5*y^4*x^2"),
        ("t^2-t-1", "(y-t*x)^2*y+t*x^5+y^7", "(y-t*x)*(3*y-t*x)+7*y^6"),
        ("t-2", "y^3-t*x^2+x*y^2", "3*y^2+2*x*y"),
    ];
    for (minimal, text, slope) in cases {
        let field = Field::new(&poly(minimal), &limits).unwrap();
        let f = Polynomial::parse_over(text, Some(&["x", "y"]), &field, &limits).unwrap();
        let (found, mut conductor) = (curve_puiseux(&f, 10, &limits).unwrap(), 0);
        for (series, set) in found.parametrizations().iter().zip(found.branches().sets()) {
            assert_eq!(series.y().field().degree().unwrap() as u64, set.count() * field.degree().unwrap() as u64);
            assert_eq!(order_along(minimal, series), u64::MAX, "{text}");
            assert!(order_along(text, series) >= series.order() + order_along(slope, series), "{text}");
            conductor += series.count() * (order_along(slope, series) + 1 - series.ramification());
        }
        assert_eq!(conductor, 2 * germkit::curve_invariants(&f, &limits).unwrap().delta(), "{text}");
    }
}

#[test]
fn a_higher_order_only_adds_terms_and_the_least_shows_every_exponent() {
    let (mut rng, limits) = (Rng::with_seed(153), Limits::new());
    for _ in rounds(20) {
        let f = Plain::parse(&random_curve(&mut rng), 2).at(&random_change(2, &mut rng), 40).to_polynomial();
        let [least, short, long] = [0, 9, 14].map(|order| curve_puiseux(&f, order, &limits).unwrap());
        assert_eq!(least.branches().sets(), curve_branches(&f, &limits).unwrap().sets());
        for series in least.parametrizations() {
            let exponents = series.y().terms().map(|term| u64::from(term.exponent(0)));
            assert_eq!(exponents.fold(series.ramification(), num_integer::gcd), 1, "{f}");
        }
        for (short, long) in short.parametrizations().iter().zip(long.parametrizations()) {
            let below = |series: &Parametrization| -> Vec<_> {
                let terms = series.y().terms().filter(|term| u64::from(term.exponent(0)) < short.order());
                terms.map(|term| (term.exponent(0), term.exponent(1), term.coefficient())).collect()
            };
            assert_eq!((short.x(), below(short)), (long.x(), below(long)), "{f}");
        }
    }
}

#[test]
fn known_series_are_plain() {
    let cases = [
        ("x*y*(x+y^100)", "-s^100, s; 0, s; s, 0"),
        ("2*y-x+y^2", "s, 1/2*s-1/8*s^2+1/16*s^3"),
        ("y^2+x^3", "-s^2, -s^3"),
        ("y^2-4*x^3", "s^2, 2*s^3"),
        ("9*y^2-2*x^2", "s, 1/3*a*s"),
        ("(x-y)^2-y^1000000", "s, s-s^500000; s, s+s^500000"),
    ];
    for (text, expected) in cases {
        let found = curve_puiseux(&plane(text), 4, &Limits::new()).unwrap();
        let mut pairs: Vec<_> =
            found.parametrizations().iter().map(|series| format!("{}, {}", series.x(), series.y())).collect();
        let mut expected: Vec<_> = expected.split("; ").collect();
        pairs.sort();
        expected.sort_unstable();
        assert_eq!(pairs, expected);
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let limits = Limits::new();
    let error = |text: &str| places_over(&plane(text), &poly("1"), 3, &limits).unwrap_err().to_string();
    assert!(error("(x-1)*(y^2-x)").contains("line x = 1"));
    assert!(error("(y-x^2)^2*(y-3)").contains("-y+x^2 is a repeated factor"));
    assert!(places_over(&plane("y-x"), &poly("x"), 3, &limits).is_err());
    let parameter = Polynomial::parse_over("t", None, &Field::with_parameter("t"), &limits).unwrap();
    assert!(places_over(&plane("y-x"), &parameter, 3, &limits).unwrap_err().to_string().contains("parameter"));
    assert_eq!(places_at_infinity(&plane("x-1"), 3, &limits), Ok(Vec::new()));
    assert_eq!(curve_puiseux(&plane("y-x"), u64::MAX, &limits).unwrap_err().kind(), ErrorKind::LimitReached);
}
