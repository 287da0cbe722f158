//! Real normal forms of modality 2, and of corank 3.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use germkit::{
    BigRational, Classification, Equation, Field, Limits, Polynomial, classify_real, complex_equivalent,
    real_equivalent,
};

use crate::generate::{Plain, complex_forms, corank_3_forms, nonzero};
use crate::support::{answer, listed, poly, rounds, singular};

fn class_of(f: &Polynomial) -> Classification {
    classify_real(f, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

/// As a germ over the real field of its moduli.
fn as_germ(equation: &Equation, variables: usize) -> Polynomial {
    let (limits, names) = (Limits::new(), &["x", "y", "z"][..variables]);
    let field = match (equation.minimal_polynomial(), equation.interval()) {
        (Some(minimal), Some((lower, upper))) => {
            Field::new(minimal, &limits).unwrap().with_root_between(&lower, &upper).unwrap()
        }
        _ => Field::rationals(),
    };
    Polynomial::parse_over(&equation.to_string(), Some(names), &field, &limits).unwrap()
}

/// Principal parts that reach Arnold's monomials in several ways or in none, with the degree that decides them.
/// `S` and `T` are signs, and `A` and `B` numbers.
const SYMMETRIC: [(&str, usize, u32); 12] = [
    ("x^3+S*y^3+z^3+A*x*y*z+T*x*y^2", 3, 3),
    ("S*x^3+T*x*y^6+A*y^9+B*y^10", 2, 11),
    ("S*x^3*y+T*x*y^5+A*y^7+B*y^8", 2, 8),
    ("S*x^4+T*y^6+A*x^2*y^3+B*x^2*y^4", 2, 7),
    ("x^3+S*x*y^2+T*z^4+A*x^2*z^2", 3, 4),
    ("x^3+T*y*z^2+S*x*y^4+A*y^6+B*y^7", 3, 7),
    ("x^2*z+S*y*z^2+T*y^5+A*y^3*z+B*y^4*z", 3, 6),
    ("x^3+S*x*z^2+T*y^3*z+A*x*y^3+B*x*y^4", 3, 5),
    ("x^3+S*x*z^2+T*y^5+A*x^2*y^2+B*x^2*y^3", 3, 6),
    ("(x^2+2*S*y^2)*z+T*x^4+A*x^3*y+5*z^5", 3, 5),
    ("(x^2+2*S*y^2)*z+T*x^3+(A+B+9)*z^4", 3, 4),
    ("x^3+2*y^3+4*z^3-6*x*y*z+S*x^4+A*x^3*y+B*x^3*z", 3, 4),
];

fn filled(pattern: &str, values: [i32; 4]) -> String {
    "STAB".chars().zip(values).fold(pattern.into(), |text, (letter, value)| text.replace(letter, &format!("({value})")))
}

#[test]
fn real_equations_survive_a_random_coordinate_change() {
    let rng = &mut Rng::with_seed(35);
    let plane = complex_forms(2).into_iter().map(|form| (form, 2));
    let mut sources = Vec::new();
    for (form, variables) in plane.chain(corank_3_forms(2).into_iter().map(|form| (form, 3))) {
        let text = format!("{}*({})", nonzero(3, rng), form.filled([1, 1], [5 * nonzero(1, rng), nonzero(3, rng)]));
        sources.push((text, variables, form.cut));
    }
    for _ in rounds(2) {
        for (pattern, variables, cut) in SYMMETRIC {
            sources.push((
                filled(pattern, [nonzero(1, rng), nonzero(1, rng), nonzero(1, rng), rng.i32(-2..3)]),
                variables,
                cut,
            ));
        }
    }
    for (text, variables, cut) in sources {
        let source = Plain::parse(&text, variables);
        assert_eq!(
            listed(&class_of(&source.hidden(cut + 1, rng).to_polynomial())),
            listed(&class_of(&source.to_polynomial())),
            "{text}"
        );
    }
}

#[test]
fn each_equation_lies_in_the_class_that_lists_it() {
    let rng = &mut Rng::with_seed(36);
    for _ in rounds(2) {
        for (pattern, variables, _) in SYMMETRIC {
            let f = poly(&filled(pattern, [nonzero(1, rng), nonzero(1, rng), rng.i32(-1..2), nonzero(2, rng)]));
            let class = class_of(&f);
            let is_short = |equation: &&Equation| {
                equation.minimal_polynomial().is_none_or(|minimal| minimal.terms().all(|term| term.exponent(0) <= 12))
            };
            for germ in class.equations().iter().filter(is_short).map(|equation| as_germ(equation, variables)) {
                assert!(complex_equivalent(&f, &germ, &Limits::new()).unwrap(), "{f}: {germ}");
                assert_eq!(class_of(&germ).equations(), class.equations(), "{f}: {germ}");
            }
        }
    }
}

#[test]
fn two_germs_share_all_their_equations_or_none() {
    for (pattern, ..) in SYMMETRIC {
        let mut owners: BTreeMap<_, (Polynomial, BTreeSet<_>)> = BTreeMap::new();
        for [s, t, a, b] in (0..24).map(|k| [k % 2 * 2 - 1, k / 2 % 2 * 2 - 1, k / 4 % 3 - 1, k / 12 * 2 - 1]) {
            let f = poly(&filled(pattern, [s, t, a, b]));
            let Ok(class) = classify_real(&f, &Limits::new()) else { continue };
            let key = |(text, equation): (String, &Equation)| (text, equation.interval());
            let own: BTreeSet<(String, Option<(BigRational, BigRational)>)> =
                listed(&class).into_iter().zip(class.equations()).map(key).collect();
            assert_eq!(own.len(), class.equations().len(), "{f}");
            for equation in &own {
                let (first, known) = owners.entry(equation.clone()).or_insert_with(|| (f.clone(), own.clone()));
                assert!(*known == own && complex_equivalent(first, &f, &Limits::new()).unwrap(), "{first} and {f}");
            }
        }
        assert!(owners.len() > 2, "{pattern}");
    }
}

#[test]
fn a_germ_in_normal_form_is_among_its_equations() {
    let cases = [
        ("P[8]", "x^3+y^3+z^3+2*x*y*z"),
        ("P[8]", "x^3+y^3+z^3+6*x*y*z"),
        ("J[3,0]", "x^3+x^2*y^3+y^9+2*x*y^7"),
        ("tilde(J)[3,0]", "x^3+x*y^6+2*y^9+3*y^10"),
        ("tilde(Z)[1,0]", "x^3*y+x*y^5-2*y^7+3*y^8"),
        ("W#[1,1]-", "-(x^2+y^3)^2+2*x*y^5+x*y^6"),
        ("U[12]-", "x^3+y^3-z^4+2*x*y*z^2"),
        ("tilde(U)[12]+", "x^3-x*y^2+z^4-2*x^2*z^2"),
        ("U[1,0]-", "x^3-x*z^2+x*y^3+2*y^3*z+3*y^4*z"),
        ("tilde(U)[1,0]", "x^3+x*z^2+y^3*z+2*x*y^4"),
        ("U[16]-", "x^3-x*z^2+y^5+2*x^2*y^2+3*x^2*y^3"),
        ("T[4,4,5]+-", "x^4-y^4+z^5+2*x*y*z"),
        ("tilde(T)[4,5,5]", "(x^2+y^2)*z+x^5-3*z^4"),
        ("tilde(T)[3,3,5]", "(x^2+y^2)*z+x^3+7*z^5"),
        ("tilde(T)[3,4,4]", "(x^2+y^2)*z+x^4-2*z^3"),
    ];
    for (name, text) in cases {
        let (f, class) = (poly(text), class_of(&poly(text)));
        let mut rational = class.equations().iter().filter(|equation| equation.minimal_polynomial().is_none());
        assert!(
            rational.any(|own| own.type_name() == name && as_germ(own, f.variable_count()) == f),
            "{text}: {:?}",
            listed(&class)
        );
    }
    let same = |f: &str, g: &str| real_equivalent(&poly(f), &poly(g), &Limits::new()).unwrap();
    assert!(same("x^3+y^3+z^3", "8*x^3-y^3+(z-x)^3") && !same("x^3+y^3+z^3", "x^3+y^3+z^3+6*x*y*z"));
    assert!(!same("x^3+y^10", "x^3-y^10") && same("x^3+y^11", "x^3-y^11"));
}

#[test]
fn points_and_singular_have_the_wider_types() {
    assert_eq!(answer(&["points", "(x-1)^3+y*z^2-y^4"])["points"][0]["real"][0]["types"][0], "Q[10]-");
    let script = "LIB \"realclassify.lib\"; ring R = 0, (x,y,z), ds; def F = realclassify(2x3+yz2-y8+xy6+3xy7)[1];
                  F; def S = F.normalFormEquation.in; setring S; F.singularityType, F.corank, size(F.parameters);";
    let printed = singular(script);
    assert!(printed.contains("(3a)*xy7\nMinimal polynomial = (2a3-1)\nInterval = ["), "{printed}");
    assert!(printed.ends_with("\nQ[18]- 3 2\n"), "{printed}");
}
