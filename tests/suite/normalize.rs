use std::process::Command;

use fastrand::Rng;
use germkit::{ErrorKind, Field, Limits, NormalizedCurve, Polynomial, normalize_curve};

use crate::generate::{NO_CUT, Plain, nonzero};
use crate::support::{plane, poly, rounds, run};

fn normalized(f: &Polynomial) -> NormalizedCurve {
    normalize_curve(f, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

fn joined(polynomials: &[Polynomial]) -> String {
    polynomials.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}

fn degree(g: &Polynomial) -> u32 {
    g.terms().map(|term| term.exponent(0) + term.exponent(1)).max().unwrap()
}

/// Integral elements are a basis if their index over the monic model is its delta, which stock Singular finds.
const JUDGE: &str = r#"
LIB "normal.lib";
proc top(poly g, poly v) { matrix c = coeffs(g, v); return(c[nrows(c), 1]); }
proc total_delta(poly g) {
  def home = basering; list parts = ringlist(home);
  parts[2] = list("x", "y"); parts[3] = list(list("dp", 1:2), list("C", 0));
  def two = ring(parts); setring two;
  ideal conductor = normalConductor(ideal(imap(home, g)));
  int result = vdim(std(conductor + imap(home, g)));
  setring home; return(result);
}
proc judge(poly f, ideal numerators, ideal denominators, ideal conductor) {
  int n = nrows(coeffs(f, y)) - 1; poly c = top(f, y); matrix a = coeffs(f, y);
  poly monic = y^n; int i; int index; poly characteristic;
  if (ncols(numerators) != n) { return("wrong length"); }
  for (i = 0; i < n; i++) {
    monic = monic + a[i + 1, 1] * c^(n - 1 - i) * y^i;
    if (nrows(coeffs(numerators[i + 1], y)) != i + 1) { return("not triangular"); }
    index = index + deg(denominators[i + 1]) + i * deg(c) - deg(top(numerators[i + 1], y));
    characteristic = resultant(f, denominators[i + 1] * z - numerators[i + 1], y);
    if (reduce(characteristic, std(top(characteristic, z))) != 0) { return("not integral"); }
  }
  if (index != total_delta(monic)) { return("wrong index"); }
  if (vdim(std(conductor + z)) != total_delta(f)) { return("wrong colength"); }
  if (size(reduce(normalConductor(ideal(f)), std(conductor))) > 0) { return("wrong conductor"); }
  return("right");
}
"#;

fn let_singular_judge(curves: &[(Option<&str>, String)]) {
    let (limits, mut script) = (Limits::new(), JUDGE.to_string());
    for (minimal, text) in curves {
        let field = minimal.map_or_else(Field::rationals, |minimal| Field::new(&poly(minimal), &limits).unwrap());
        let f = Polynomial::parse_over(text, Some(&["x", "y"]), &field, &limits).unwrap();
        let curve = normalized(&f);
        let (numerators, common) = curve.integral_basis(&limits).unwrap().over_one_denominator(&limits).unwrap();
        let lists = [&numerators[..], &vec![common; numerators.len()], curve.conductor()].map(joined);
        script += &match minimal {
            Some(minimal) => format!("ring R = (0,t), (x,y,z), dp; minpoly = {minimal};\n"),
            None => "ring R = 0, (x,y,z), dp;\n".into(),
        };
        script +=
            &format!("\"@\", judge({f}, ideal({}), ideal({}), ideal({})); kill R;\n", lists[0], lists[1], lists[2]);
    }
    let output = run(Command::new("Singular").args(["-q", "--no-rc"]), (script + "quit;\n").as_bytes()).output;
    let verdicts: Vec<_> = output.lines().filter_map(|line| line.strip_prefix("@ ")).collect();
    assert_eq!(verdicts, vec!["right"; curves.len()], "{curves:?}\n{output}");
}

#[test]
fn singular_confirms_the_bases_of_curves_that_are_not_monic() {
    let fixed =
        ["x^2*y^3-x^4+1", "(x^2+1)^2*y^2+(x^2+1)*y-x^3", "(x*y-1)*(x*y+1)*(y-x)", "x*y^3+y^2-x^3", "(x^2-2)*y-x"];
    let mut curves: Vec<_> = fixed.map(|text| (None, text.to_string())).into();
    let mut rng = Rng::with_seed(154);
    for _ in rounds(6) {
        let [a, b, c] = [(); 3].map(|()| nonzero(2, &mut rng));
        let [i, j] = [rng.u32(1..3), rng.u32(2..5)];
        curves.push((None, format!("(2*x+{a})^{i}*y^3+{b}*x^{}*y^2+{c}*x^{j}*(x-1)^2", rng.u32(..2))));
    }
    let_singular_judge(&curves);
}

#[test]
fn singular_confirms_the_bases_of_curves_over_number_fields() {
    let curves = [
        ("t^2-2", "y^2-(x-t)^3*(x^2-3)^2"),
        ("t^2+1", "(y^2-t)^2-x^3"),
        ("2*t^2-3", "(y-t*x)*(y^2-x-t)"),
        ("t^3-2", "y^3-t*x^2*(x-t)^2"),
        ("t^2-2", "(x-t)*y^3+y^2-t*x^3"),
        ("3*t^2+1", "(x^2-t)^2*y^2-x^3"),
    ];
    let_singular_judge(&curves.map(|(minimal, text)| (Some(minimal), text.to_string())));
}

#[test]
fn singular_confirms_the_bases_of_curves_with_several_points_above_one_value() {
    let curves = ["(y^2-1)^2-x^3*(x-1)^2", "y*(y-1)*(y-x)*(y+x-1)*(y-x^2)", "(y^2-2)^3-(x^2-3)^2", "y^2*(y-1)^3-x^2"];
    let_singular_judge(&curves.map(|text| (None, text.to_string())));
}

fn random_in_x(degree: usize, rng: &mut Rng) -> Plain {
    let lower = (0..degree as u32).map(|i| (vec![i, 0], rng.i32(-40..40).into()));
    Plain::term(2, 1, &vec![0; degree]).plus_terms(lower)
}

#[test]
fn a_hidden_hyperelliptic_curve_gets_its_basis_and_its_differentials_back() {
    let (mut rng, limits) = (Rng::with_seed(155), Limits::new());
    for round in rounds(12) {
        // (y - shift)^2 = square^2 (x^k + 3), whose last factor has no repeated root.
        let (k, square) = (rng.usize(1..8), random_in_x(1 + round as usize % 12, &mut rng));
        let shift = Plain::term(2, nonzero(5, &mut rng), &vec![0; rng.usize(..=round as usize % 12)]);
        let numerator = Plain::term(2, 1, &[1]).plus(shift);
        let radicand = square.times(&square, NO_CUT).times(&Plain::parse(&format!("-x^{k}-3"), 2), NO_CUT);
        let curve = normalized(&numerator.times(&numerator, NO_CUT).plus(radicand).to_polynomial());
        let (basis, square) = (curve.integral_basis(&limits).unwrap(), square.to_polynomial());
        assert_eq!((&basis.numerators()[1], &basis.denominators()[1]), (&numerator.to_polynomial(), &square));
        // The differentials are x^i dx over the square root.
        let degrees: Vec<_> = curve.differentials(&limits).unwrap().iter().map(degree).collect();
        assert_eq!(degrees, (0..(k as u32 - 1) / 2).map(|i| i + degree(&square)).collect::<Vec<_>>());
    }
}

#[test]
fn the_number_of_differentials_survives_shears() {
    let (mut rng, limits) = (Rng::with_seed(156), Limits::new());
    let genera = [("y^2-x^3-1", 1), ("x^3*y+y^3+x", 3), ("y^3-x^2*(x-1)^2*(x+1)", 2), ("(y^2-x^3-1)*(y^2-x^3+x)*y", 2)];
    for round in rounds(8) {
        let (text, genus) = genera[round as usize % genera.len()];
        let [a, b] = [(); 2].map(|()| nonzero(2, &mut rng));
        let images = [format!("x+{a}*y^{}", 1 + round % 2), format!("y+{b}*x*{}+1", 2 - 2 * (round % 2))];
        let f = Plain::parse(text, 2).at(&images.map(|image| Plain::parse(&image, 2)), NO_CUT).to_polynomial();
        assert_eq!(normalized(&f).differentials(&limits).unwrap().len(), genus, "{f}");
    }
}

#[test]
fn two_smooth_curves_meet_in_conjugate_nodes_and_keep_their_differentials() {
    // The large coefficient makes the nodes take many primes.
    let (f, limits) = (plane("(y^3+x^2*y-2*x^3+x*y-3^40)*(y^3-x^2*y+3*x^3+y^2-x+1)"), Limits::new());
    let curve = normalized(&f);
    let denominators: Vec<_> = curve.integral_basis(&limits).unwrap().denominators().iter().map(degree).collect();
    assert_eq!(denominators, [0, 0, 0, 0, 0, 9]);
    assert_eq!(curve.differentials(&limits).unwrap().iter().map(degree).collect::<Vec<_>>(), [3, 3]);
}

#[test]
fn known_curves_have_their_differentials() {
    let cases = [
        ("y^3-x^7+2*x*y", "x,y,x^2,x*y,x^3"),
        ("x^2*y^3-x^4+1", "1,x,x^2,x*y"),
        ("x^4+y^4-1", "1,x,y"),
        ("y*(y^2-x^3-1)", "y"),
        ("y-x^5", ""),
    ];
    for (text, expected) in cases {
        assert_eq!(joined(&normalized(&plane(text)).differentials(&Limits::new()).unwrap()), expected, "{text}");
    }
}

#[test]
fn bad_curves_are_refused_with_the_factor_named() {
    let cases = [
        ("(y^2-x)^2*(y-1)", ErrorKind::NotIsolated, "-x+y^2 is a repeated factor"),
        ("(x^2-2)*(y^2-x)", ErrorKind::InvalidArgument, "-2+x^2 is free of y"),
        ("x-1", ErrorKind::InvalidArgument, "-1+x is free of y"),
        ("3", ErrorKind::InvalidArgument, "constant"),
        ("0", ErrorKind::Zero, "zero"),
        ("y^50000000-x^3", ErrorKind::LimitReached, "limit"),
    ];
    for (text, kind, cause) in cases {
        let limits = Limits::new();
        let error = normalize_curve(&plane(text), &limits).and_then(|curve| curve.integral_basis(&limits)).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
    }
}
