use std::collections::BTreeSet;
use std::process::Command;

use fastrand::Rng;
use germkit::{ErrorKind, Field, Limits, Polynomial, classify_complex, complex_equivalent};

use crate::generate::{Form, Plain, corank_3_forms, nonzero};
use crate::support::{listed, poly, rounds, run};

/// Germs whose nodes or lines are conjugate, or whose moduli need a larger field, with their types.
const IRRATIONAL: [(&str, &str); 17] = [
    ("x^3+2*y^3+4*z^3-6*x*y*z+x^5", "T[5,5,5]"),
    ("x^3+2*y^3+4*z^3-6*x*y*z+x^4+3*x*y^3", "T[4,4,4]"),
    ("(x^2-3*y^2)*z+x^5+x^4*y+2*z^4", "T[4,5,5]"),
    ("(x^2+y^2)*z+y^4+z^7", "T[4,4,7]"),
    ("(x^2-5*y^2)*z+z^3+x^3*y", "T[3,4,4]"),
    ("(x^2+2*y^2)*z+x^3+x*y^2+z^5", "T[3,3,5]"),
    ("y^2*z+x^3+x*z^2+z^3", "P[8]"),
    ("x^3+2*y*z^2+x*y^4+3*y^6+y^7", "Q[2,0]"),
    ("x^3+y*z^2+2*y^6+x*y^5", "Q[2,0]"),
    ("x^3+y*z^2+3*x*y^4+y^7", "Q[2,0]"),
    ("x^2*z+y*z^2+x^2*y^2+3*y^5+y^6", "S[1,0]"),
    ("x^3+x*y^2+3*y^3+2*z^4+x^2*z^2", "U[12]"),
    ("x^3+x*z^2+3*z^3+x*y^3+y^4*z", "U[1,0]"),
    ("x^3+2*z^3+x*y^3+y^4*z", "U[1,0]"),
    ("x^3+2*z^3+3*y^5+x*y^2*z+x^2*y^3", "U[16]"),
    ("x^3+x*z^2+3*z^3+y^5+y^2*z^2", "U[16]"),
    ("2*x^3-3*x*z^2+5*x*y^3+y^3*z^2+x*y^5", "U[1,3]"),
];

fn space(text: &str) -> Polynomial {
    Plain::parse(text, 3).to_polynomial()
}

/// Each form with random moduli, and with each way for them to vanish.
fn samples(indices: std::ops::Range<u32>, rng: &mut Rng) -> Vec<(Form, [i32; 2])> {
    let mut samples = Vec::new();
    for (form, kept) in indices.flat_map(corank_3_forms).zip([[1, 1], [1, 0], [0, 1], [1, 1], [0, 0]].iter().cycle()) {
        let first = if form.is_series || kept[0] == 1 { rng.i32(4..10) } else { 0 };
        samples.push((form, [first, kept[1] * rng.i32(1..10)]));
    }
    samples
}

#[test]
fn every_form_is_recovered_after_a_random_coordinate_change() {
    let (mut rng, limits) = (Rng::with_seed(31), Limits::new());
    let planted: Vec<_> = rounds(1).flat_map(|_| samples(1..6, &mut rng)).collect();
    for (round, (form, moduli)) in planted.into_iter().enumerate() {
        let text = form.filled([1, 1], moduli);
        let count = 3 + usize::from(round % 7 == 0);
        let source = Plain::parse(&text, count).with_squares(3, 0, &mut rng);
        let hidden = source.hidden(form.cut + 1, &mut rng).to_polynomial();
        let class = classify_complex(&hidden, &limits).unwrap_or_else(|error| panic!("{text}: {error}"));
        let (summary, equation) = (class.summary(), &class.equations()[0]);
        assert_eq!((summary.complex_type(), summary.milnor_number(), summary.corank()), (&*form.name, form.milnor, 3));
        assert_eq!(equation.minimal_polynomial(), None, "{text}");
        // Among rational moduli, only these types have more than a choice of signs.
        if !["P[8]", "Q[2,0]", "U[1,0]"].contains(&&*form.name) {
            let sizes = equation.moduli().iter().map(|modulus| modulus.value().to_string().replace('-', ""));
            assert!(sizes.zip(moduli).all(|(size, planted)| size == planted.to_string()), "{text}: {equation}");
        }
        assert_eq!(complex_equivalent(&space(&text), &space(&equation.to_string()), &limits), Ok(true), "{text}");
    }
}

#[test]
fn a_typed_form_keeps_its_equation() {
    for form in (1..3).flat_map(corank_3_forms).filter(|form| form.name != "U[1,0]") {
        let f = space(&form.filled([1, 1], [-5, 7]));
        let class = classify_complex(&f, &Limits::new()).unwrap();
        assert_eq!(listed(&class), [format!("{} {f}", form.name)]);
        assert_eq!(class.equations()[0].polynomial().variable_names(), ["x", "y", "z", "a"]);
    }
}

#[test]
fn equivalence_sees_a_change_of_coordinates_and_of_moduli() {
    let (mut rng, limits) = (Rng::with_seed(32), Limits::new());
    for form in rounds(2).flat_map(|round| corank_3_forms(1 + round % 4)) {
        let hidden = Plain::parse(&form.filled([1, 1], [5, 2]), 3).hidden(form.cut, &mut rng).to_polynomial();
        let same = |moduli| complex_equivalent(&hidden, &space(&form.filled([1, 1], moduli)), &limits).unwrap();
        assert_eq!(
            [same([5, 2]), same([7, 2]), same([5, 3])],
            [true, false, !form.template.contains('B')],
            "{}",
            form.name
        );
    }
}

#[test]
fn an_irrational_equation_is_equivalent_to_its_germ_over_its_own_field() {
    let (mut rng, limits) = (Rng::with_seed(33), Limits::new());
    for (text, name) in rounds(1).flat_map(|_| IRRATIONAL) {
        let hidden = Plain::parse(text, 3).hidden(8, &mut rng).to_polynomial();
        let class = classify_complex(&hidden, &limits).unwrap();
        let equation = &class.equations()[0];
        assert_eq!(equation.type_name(), name, "{text}");
        // Where all three lines of U[1,0] differ, the degree is 54, and to compare over that field takes minutes.
        if equation.minimal_polynomial().is_some_and(|minimal| minimal.terms().any(|term| term.exponent(0) > 20)) {
            continue;
        }
        let field =
            equation.minimal_polynomial().map_or(Ok(Field::rationals()), |minimal| Field::new(minimal, &limits));
        let arnold =
            Polynomial::parse_over(&equation.to_string(), Some(&["x", "y", "z"]), &field.unwrap(), &limits).unwrap();
        assert_eq!(complex_equivalent(&space(text), &arnold, &limits), Ok(true), "{text}: {equation}");
    }
}

#[test]
fn moduli_have_the_values_that_a_calculation_by_hand_gives() {
    let cases = [
        // The norm form of the cube root of 2 is u v w, and x = (u + v + w) / 3.
        ("x^3+2*y^3+4*z^3-6*x*y*z+x^4", "T[4,4,4] 27*x*y*z+x^4+y^4+z^4"),
        // With u, v = x ± i y the cubic is u v z, and x = (u + v) / 2.
        ("(x^2+y^2)*z+x^4+z^4", "T[4,4,4] 4*x*y*z+x^4+y^4+z^4"),
        // Its j-invariant is 0.
        ("y^2*z+x^3+z^3", "P[8] x^3+6*x*y*z+y^3+z^3"),
        ("x^3+2*y^3+z^4+x*y*z^2", "U[12] x^3+y^3+a*x*y*z^2+z^4; 2*a^3-1"),
    ];
    for (text, expected) in cases {
        assert_eq!(listed(&classify_complex(&poly(text), &Limits::new()).unwrap()), [expected]);
    }
}

#[test]
fn singular_confirms_certificates_milnor_numbers_and_determinacies() {
    let (mut rng, limits) = (Rng::with_seed(34), Limits::new());
    let arnold = samples(1..3, &mut rng).into_iter().map(|(form, moduli)| (form.filled([1, 1], moduli), form.cut));
    let middle_node = ("x^4+y^6+z^9+x*y*z+y^7".to_string(), 9);
    let mut script = include_str!("../singular/substitute.sing").to_string();
    let mut expected = String::new();
    for (text, cut) in arnold.chain(IRRATIONAL.map(|(text, _)| (text.into(), 8))).chain([middle_node]) {
        let f = Plain::parse(&text, 3).hidden(cut, &mut rng).to_polynomial();
        let proof = germkit::rational_normal_form(&f, &limits).unwrap_or_else(|error| panic!("{text}: {error}"));
        let summary = germkit::complex_type(&f, &limits).unwrap();
        let images: Vec<String> = proof.images().iter().map(Polynomial::to_string).collect();
        script +=
            &format!("\"{text}\", verdict({f}, {}, ideal({}), {});\n", proof.form(), images.join(","), proof.degree());
        expected += &format!("{text} 1 1 {} {}\n", summary.milnor_number(), summary.determinacy());
    }
    assert_eq!(run(Command::new("Singular").args(["-q", "--no-rc"]), (script + "quit;").as_bytes()).output, expected);
}

#[test]
fn on_random_germs_the_type_agrees_with_the_local_algebra_and_the_certificate() {
    let cubics = [
        "x^3+y*z^2",
        "x^2*z+y*z^2",
        "x^3+x*z^2",
        "x^3+2*z^3",
        "x*y*z",
        "(x^2+y^2)*z",
        "x*y*z+x^3",
        "x^3+2*y^3+4*z^3-6*x*y*z",
    ];
    let (mut rng, limits, mut types) = (Rng::with_seed(35), Limits::new(), BTreeSet::new());
    for round in rounds(300) {
        let lowest = rng.usize(4..6);
        let mut term = || {
            let factors: Vec<usize> = (0..rng.usize(lowest..7)).map(|_| [0, 2, 1, 1, 1, 1][rng.usize(..6)]).collect();
            Plain::term(3, nonzero(3, &mut rng), &factors)
        };
        let start = format!("{}+x^{}+y^{}+z^6", cubics[round as usize % cubics.len()], 4 + round % 3, 7 + round % 5);
        let source = (0..3).fold(Plain::parse(&start, 3), |sum, _| sum.plus(term()));
        let f = source.to_polynomial();
        let summary = match germkit::complex_type(&f, &limits) {
            Err(error) if matches!(error.kind(), ErrorKind::CorankTooHigh | ErrorKind::NotIsolated) => continue,
            summary => summary.unwrap_or_else(|error| panic!("{f}: {error}")),
        };
        let algebra = germkit::local_bases(&f, germkit::Proof::Always, &limits).unwrap();
        assert_eq!(algebra.milnor().len() as u64, summary.milnor_number(), "{f}");
        if summary.determinacy() < 9 {
            let proof = germkit::rational_normal_form(&f, &limits).unwrap_or_else(|error| panic!("{f}: {error}"));
            let hidden = source.hidden(proof.degree() as u32, &mut rng).to_polynomial();
            assert_eq!(complex_equivalent(&hidden, proof.form(), &limits), Ok(true), "{f}");
        }
        types.insert(summary.complex_type().to_string());
    }
    assert!(types.len() > 35, "{types:?}");
}

#[test]
fn a_high_index_costs_nothing_in_sparse_form() {
    for (text, name) in [("x*y*z+x^5+y^1000000+z^70", "T[5,70,1000000]"), ("x^3+y*z^2+x^2*y^2+y^100006", "Q[2,100000]")]
    {
        assert_eq!(classify_complex(&poly(text), &Limits::new()).unwrap().summary().complex_type(), name);
    }
}

#[test]
fn a_parameter_gives_the_generic_equation() {
    let field = Field::with_parameter("t");
    for (text, name) in
        [("x^3+t*x*y*z+y^3+z^3", "P[8]"), ("t*x*y*z+x^4+y^5+z^6", "T[4,5,6]"), ("x^2*z+y*z^2+t*y^3*z+y^5", "S[1,0]")]
    {
        let f = Polynomial::parse_over(text, None, &field, &Limits::new()).unwrap();
        assert_eq!(listed(&classify_complex(&f, &Limits::new()).unwrap()), [format!("{name} {f}")]);
    }
}

#[test]
fn what_lies_beyond_is_refused_with_what_is_known() {
    let cases = [
        ("x^4+y^4+z^4", ErrorKind::CorankTooHigh, "no cubic term"),
        ("x^2*y+y^4+z^4", ErrorKind::CorankTooHigh, "modality is above 2"),
        ("x^3+y*z^2+y^9", ErrorKind::CorankTooHigh, "modality is above 2"),
        ("x^3+z^3+y^6", ErrorKind::CorankTooHigh, "modality is above 2"),
        ("x^3+y^3+z^3+w^3", ErrorKind::CorankTooHigh, "corank is 4"),
        ("x*y*z+x^4+y^4", ErrorKind::NotIsolated, "not isolated"),
        ("x^2*z+y*z^2+y^3*z", ErrorKind::NotIsolated, "not isolated"),
        ("(x+z^2)*(y+x*z)*(z+y^2)+(x+z^2)^3+(y+x*z)^4", ErrorKind::NotIsolated, "not isolated"),
    ];
    for (text, kind, cause) in cases {
        let error = classify_complex(&poly(text), &Limits::new()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(germkit::classify_real(&poly(text), &Limits::new()).unwrap_err().kind(), kind);
    }
}
