use std::process::Command;

use fastrand::Rng;
use germkit::{ErrorKind, Field, Limits, LocalInvariants, Polynomial, Proof, local_bases, local_invariants};
use serde_json::{Value, json};

use crate::generate::{NO_CUT, Plain, nonzero, random_change};
use crate::support::{poly, rounds, run};

fn invariants(f: &Polynomial, proof: Proof) -> LocalInvariants {
    local_invariants(f, proof, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

/// The Milnor number, the Tjurina number and the determinacy.
fn numbers(found: &LocalInvariants) -> [u64; 3] {
    [found.milnor_number(), found.tjurina_number(), found.determinacy()]
}

fn random_term(count: usize, degree: usize, rng: &mut Rng) -> Plain {
    let factors: Vec<usize> = (0..degree).map(|_| rng.usize(..count)).collect();
    Plain::term(count, nonzero(3, rng), &factors)
}

/// A few terms, and pure powers whose coefficients are too large to cancel against them.
fn random_germ(count: usize, rng: &mut Rng) -> Plain {
    let mut f = Plain::zero(count);
    for variable in 0..count {
        f = f.plus(Plain::term(count, rng.i32(20..90), &vec![variable; rng.usize(3..=[0, 0, 9, 6, 4][count])]));
        f = f.plus(random_term(count, rng.usize(3..6), rng));
    }
    f
}

fn assert_not_isolated(f: &Polynomial) {
    let limits = Limits::new();
    let errors = [local_invariants(f, Proof::WhereCheap, &limits).err(), germkit::milnor_number(f, &limits).err()];
    assert_eq!(errors.map(|error| error.map(|error| error.kind())), [Some(ErrorKind::NotIsolated); 2], "{f}");
}

#[test]
fn standard_bases_of_singular_confirm_numbers_and_bases() {
    let mut rng = Rng::with_seed(21);
    let mut script = String::from(include_str!("../singular/local.sing"));
    for round in rounds(36) {
        let source = random_germ([3, 2, 3, 4][round as usize % 4], &mut rng);
        let degree = germkit::determinacy(&source.to_polynomial(), &Limits::new()).unwrap();
        let f = if round % 3 == 0 { source.hidden(degree as u32, &mut rng) } else { source }.to_polynomial();
        let [milnor, tjurina, determinacy] = numbers(&invariants(&f, Proof::Always));
        let bases = local_bases(&f, Proof::Always, &Limits::new()).unwrap();
        let [first, second] = [bases.milnor(), bases.tjurina()]
            .map(|basis| basis.iter().map(Polynomial::to_string).collect::<Vec<_>>().join(","));
        script += &format!(
            "ring R = 2147483647, ({}), ds;
            confirm({f}, {milnor}, {tjurina}, {determinacy}, ideal({first}), ideal({second})); kill R;\n",
            f.variable_names().join(",")
        );
    }
    let finished = run(Command::new("Singular").args(["-q", "--no-rc"]), (script + "quit;").as_bytes());
    assert_eq!(finished.output, "confirmed\n".repeat(rounds(36).len()));
}

#[test]
fn invariants_survive_squares_and_a_random_coordinate_change() {
    let mut rng = Rng::with_seed(22);
    for round in rounds(16) {
        let corank = 2 + round as usize % 2;
        let source = random_germ(corank, &mut rng).to_polynomial();
        let expected = invariants(&source, Proof::Always);
        let stabilized = Plain::cleared(&source, corank + 1).0.with_squares(corank, 1, &mut rng);
        let (f, limits) = (stabilized.hidden(expected.determinacy() as u32, &mut rng).to_polynomial(), Limits::new());
        let found = invariants(&f, Proof::WhereCheap);
        assert_eq!(
            (numbers(&found), found.corank(), found.multiplicity()),
            (numbers(&expected), corank, 2),
            "{source}"
        );
        assert_eq!(found.complex_type(), expected.complex_type());
        let singly = [germkit::milnor_number, germkit::tjurina_number, germkit::determinacy];
        assert_eq!(singly.map(|call| call(&f, &limits).unwrap()), numbers(&expected), "{source}");
        let splitting = germkit::split(&f, &limits).unwrap();
        assert_eq!((splitting.inertia_index(), splitting.degree()), (1, expected.determinacy()));
        let residual = Plain::cleared(splitting.residual(), corank).0.to_polynomial();
        assert_eq!(numbers(&invariants(&residual, Proof::WhereCheap)), numbers(&expected), "{source}");
    }
}

#[test]
fn sums_in_separate_variables_agree_with_their_mixtures() {
    for sum in ["X^5+Y^5+X^2*Y^2+Z^3", "X^3+Y^7+X*Y^5+Z^4", "X^3+Y^3+Z^3+U^4", "X^4+Y^5+X^2*Y^3+Z^4+U^5+Z^2*U^3"] {
        let [separate, mixed] = [["x", "y", "z", "u"], ["(x+z)", "(y-x)", "(z+2*y)", "(u+y)"]].map(|images| {
            let text = ["X", "Y", "Z", "U"].iter().zip(images).fold(sum.to_string(), |f, (v, g)| f.replace(v, g));
            numbers(&invariants(&poly(&text), Proof::WhereCheap))
        });
        assert_eq!(separate, mixed, "{sum}");
    }
}

#[test]
fn sparse_germs_of_huge_degree_follow_their_formulas() {
    // The Milnor number is the Newton number. In T[p,q,r] the Tjurina number is one less.
    let cases = [
        ("x^3+y^3+z^3+w^30000", 8 * 29_999, Some(8 * 29_999)),
        ("x^3+y^3+z^3+x*y*z*w+w^30000", 8 * 29_999, None),
        ("x^1000000+y^2000000+z^3000000+x*y*z", 5_999_999, Some(5_999_998)),
        ("x^3000*y+y^4000*z+z^5000*x", 60_000_000_000, Some(60_000_000_000)),
    ];
    for (text, milnor, tjurina) in cases {
        let found = invariants(&poly(text), Proof::WhereCheap);
        assert!(found.proved() && found.milnor_number() == milnor, "{text}");
        assert!(tjurina.map_or(found.tjurina_number() < milnor, |tjurina| found.tjurina_number() == tjurina), "{text}");
    }
}

#[test]
fn a_degenerate_newton_boundary_does_not_mislead() {
    let f = poly("x*y*z*(x+y+z)^2+(x+y+z)^3+x^15+y^15+z^15");
    assert_eq!(germkit::milnor_number(&f, &Limits::new()), Ok(314));
}

#[test]
fn a_large_dense_answer_is_proved_on_demand() {
    let f = poly("(x+y*z)^5+(y+x+z^2)^6+(z-y+x^2)^7+(x+y*z)^3*(y+x+z^2)^3");
    let [cheap, proved] = [Proof::WhereCheap, Proof::Always].map(|proof| invariants(&f, proof));
    assert_eq!((cheap.proved(), proved.proved(), proved.milnor_number()), (false, true, 4 * 5 * 6));
    assert_eq!(numbers(&cheap), numbers(&proved));
}

#[test]
fn other_fields_give_the_invariants_of_the_same_germ_over_q() {
    let limits = Limits::new();
    let fields = ["t^2-2", "3*t^3-t+5"].map(|minimal| Field::new(&poly(minimal), &limits).unwrap());
    let expected = numbers(&invariants(&poly("x^3+y^4+z^5+x*y^2*z^2"), Proof::Always));
    for field in fields.into_iter().chain([Field::with_parameter("t")]) {
        let over_field = |text| Polynomial::parse_over(text, None, &field, &limits).unwrap();
        for text in ["x^3+t*y^4+z^5+x*y^2*z^2/t", "(x+t*y*z)^3+(y+t*z+x)^4+(z+x)^5+(x+t*y*z)*(y+t*z+x)^2*(z+x)^2"] {
            let found = invariants(&over_field(text), Proof::Always);
            assert_eq!((numbers(&found), found.proved()), (expected, true), "{text}");
        }
        for text in ["(x^2+t*y^3+x*y)^2*(1+x)", "(x^2+t*y^3)^3*(x+y)", "(x+t*y^2+z^2)^2*(1+y)+(y+t*x*z+z^2)^3"] {
            assert_not_isolated(&over_field(text));
        }
    }
}

#[test]
fn a_special_value_in_a_number_field_is_not_taken_for_a_general_one() {
    // The quartic x^4 + t*x^2*y^2 + 2*y^4 is a square just where t^2 = 8.
    let limits = Limits::new();
    let milnor = |minimal| {
        let field = Field::new(&poly(minimal), &limits).unwrap();
        let f = Polynomial::parse_over("x^4+t*x^2*y^2+2*y^4+(y+z)^5+z^3", None, &field, &limits).unwrap();
        germkit::milnor_number(&f, &limits).unwrap()
    };
    assert_eq!([milnor("t^2-7"), milnor("t^2-8")], [2 * 9, 2 * 11]);
}

#[test]
fn critical_curves_are_proved() {
    for text in [
        "6*x^6*z^3-x^5*z^4-9*z^8-4*x^2*y^3-2*x^2*z-3*x*y*z-z^2",
        "2*x^4*z^2-2*x*y^3*z^2+6*x^3*y-4*x^2*z-3*y*z^2",
        "(x^2-y^3)*(x^3-y^5)*(x^5-y^7)*(x^7-y^11)+0*z",
        "((x+z)^2-y^3)*((x+z)^3-y^5)*((x+z)^5-y^7)*((x+z)^7-y^11)",
        "(x+y^2+z^3+x*y)^2*(1+x^7+y^9*z+z^11)+z^2*(1+x^5+y^5)",
        "(x^2-z^3)^2*y+(x*z-y^3)^3",
        "(x*z-y^2)^2+(x^3-y*z)^2+(z^2-x^2*y)^2",
        "(x^2+y^3+z^5)^2*(x+y+z)",
    ] {
        assert_not_isolated(&poly(text));
    }
}

#[test]
fn the_square_of_the_ideal_of_a_random_curve_is_not_isolated() {
    let mut rng = Rng::with_seed(23);
    for _ in rounds(12) {
        let change: Vec<Plain> =
            random_change(3, &mut rng).iter().map(|g| g.times(&Plain::term(3, 1, &[]), 1)).collect();
        let mut equation = || random_term(3, rng.usize(1..3), &mut rng).plus(random_term(3, 3, &mut rng));
        let (a, b) = (equation(), equation());
        let mixed = a.times(&b, NO_CUT).times(&random_term(3, 1, &mut rng), NO_CUT);
        let f = a.times(&a, NO_CUT).plus(b.times(&b, NO_CUT)).plus(mixed);
        assert_not_isolated(&f.at(&change, NO_CUT).to_polynomial());
    }
}

#[test]
fn an_algebra_that_cannot_fit_is_refused() {
    let limits = Limits::new();
    let dense = poly("(x+y-z)^60+(y+2*z)^60+(x+z)^61+(x+y)^20*(y+z)^21*z^20");
    let errors = [
        local_invariants(&dense, Proof::WhereCheap, &limits).err(),
        germkit::milnor_number(&poly("x^100000000+y^100000000+z^100000000"), &limits).err(),
        local_bases(&poly("x^1000+y^1000+z^1000"), Proof::WhereCheap, &limits).err(),
    ];
    assert_eq!(errors.map(|error| error.map(|error| error.kind())), [Some(ErrorKind::LimitReached); 3]);
}

#[test]
fn the_command_gives_numbers_and_bases_at_any_point() {
    let answer = |arguments: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_germkit"));
        serde_json::from_str::<Value>(&run(command.args(["invariants", "--json"]).args(arguments), b"").output).unwrap()
    };
    let cusp = json!({
        "input": "x^2+y^3", "variables": ["x", "y"], "multiplicity": 2, "corank": 1, "milnor_number": 2,
        "tjurina_number": 2, "determinacy": 3, "complex_type": "A[2]", "proved": true,
        "milnor_basis": ["1", "y"], "tjurina_basis": ["1", "y"], "dimension": 1, "embedding_dimension": 2, "modality": 0,
    });
    assert_eq!(answer(&["x^2+y^3", "--basis"]), cusp);
    let moved = answer(&["(x^2-2)^4+y^4+z^4", "--field", "t^2-2", "--at", "t,0,0", "--prove"]);
    assert_eq!([&moved["milnor_number"], &moved["complex_type"]], [&json!(27), &Value::Null]);
    let smooth = answer(&["x+y^2"]);
    assert_eq!([&smooth["multiplicity"], &smooth["milnor_number"]], [1, 0]);
}
