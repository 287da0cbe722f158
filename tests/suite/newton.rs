//! Normal forms above modality 2, and equivalence beyond the tables.

use fastrand::Rng;
use germkit::{Classification, ErrorKind, Limits, classify_complex, complex_equivalent, real_equivalent};
use serde_json::json;

use crate::generate::{NO_CUT, Plain, nonzero};
use crate::support::{answer, assert_says, poly, rounds};

fn classified(f: &Plain) -> Classification {
    classify_complex(&f.to_polynomial(), &Limits::new())
        .unwrap_or_else(|error| panic!("{}: {error}", f.to_polynomial()))
}

fn plane_terms(terms: impl IntoIterator<Item = ((u32, u32), i32)>) -> Plain {
    Plain::zero(2).plus_terms(terms.into_iter().map(|((i, j), value)| (vec![i, j], value.into())))
}

/// A random boundary of this `modality`, with random coefficients on its regular basis.
fn random_form(modality: usize, rng: &mut Rng) -> (Plain, Classification) {
    loop {
        let reach = 9 + modality as u32 / 2;
        let ends = [((rng.u32(3..reach), rng.u32(..2)), 1), ((rng.u32(..2), rng.u32(5..reach)), 1)];
        let inner = Vec::from_iter((0..rng.u8(..3)).map(|_| ((rng.u32(2..7), rng.u32(2..7)), rng.i32(5..9))));
        let skeleton = plane_terms(ends.into_iter().chain(inner));
        let found = germkit::complex_type(&skeleton.to_polynomial(), &Limits::new());
        if !found.is_ok_and(|summary| summary.modality() == modality) {
            continue;
        }
        // Special coefficients may have a boundary of their own.
        let class = classified(&filled(&classified(&skeleton), rng));
        // Any linear change keeps the boundary of distinct tangents. Only a centred form is singled out.
        let (form, order) = (filled(&class, rng), skeleton.terms.keys().map(|m| m[0] + m[1]).min().unwrap());
        let is_ordinary = class.summary().milnor_number() == u64::from(order - 1).pow(2);
        if !is_ordinary || form.terms.keys().all(|m| m[0] != 1 && m[1] != 1) {
            return (form, class);
        }
    }
}

fn filled(class: &Classification, rng: &mut Rng) -> Plain {
    let vertices = class.summary().newton_boundary().unwrap();
    let ends = [vertices[0], vertices[vertices.len() - 1]].map(|(i, j)| ((i as u32, j as u32), 1));
    let moduli = class.equations()[0].moduli().iter().map(|m| (m.exponents(), nonzero(1, rng) * rng.i32(11..99)));
    plane_terms(moduli.chain(ends))
}

/// The changes that keep a rational form rational: signs, and the exchange of the variables.
/// That need not keep the basis, so the mirror image is brought back to it.
fn symmetric_images(form: &Plain) -> Vec<Plain> {
    let image = |f: &Plain, k: usize| {
        f.at(&[0, 1].map(|axis| Plain::term(2, if k >> axis & 1 == 1 { -1 } else { 1 }, &[axis ^ k >> 2])), NO_CUT)
    };
    let mirror = Plain::cleared(classified(&image(form, 4)).equations()[0].polynomial(), 2).0;
    (0..4).flat_map(|signs| [image(form, signs), image(&mirror, signs)]).collect()
}

#[test]
fn hidden_moduli_are_recovered_up_to_the_symmetries_of_the_boundary() {
    let mut rng = Rng::with_seed(26);
    for modality in rounds(28).map(|round| 3 + round as usize % 28) {
        let (form, skeleton) = random_form(modality, &mut rng);
        let (typed, cut) = (form.to_polynomial(), skeleton.summary().determinacy() as u32 + 2);
        let class = classified(&form.hidden(cut, &mut rng));
        let (summary, equation) = (class.summary(), &class.equations()[0]);
        assert_eq!(summary.newton_boundary(), skeleton.summary().newton_boundary(), "{typed}");
        assert_eq!((summary.modality(), equation.moduli().len()), (modality, modality), "{typed}");
        assert_eq!(summary.determinacy(), germkit::determinacy(&typed, &Limits::new()).unwrap(), "{typed}");
        let found = Plain::cleared(equation.polynomial(), 2).0;
        assert!(symmetric_images(&form).contains(&found), "{typed} gave {equation}");
    }
}

#[test]
fn certificates_hold_and_are_short_with_further_squares() {
    let (mut rng, limits) = (Rng::with_seed(27), Limits::new());
    for round in rounds(8) {
        let (modality, count) = (3 + round as usize % 4, 2 + usize::from(round % 4 == 0));
        let (form, class) = random_form(modality, &mut rng);
        let germ = form.at(&[0, 1].map(|i| Plain::term(count, 1, &[i])), NO_CUT).with_squares(2, 0, &mut rng);
        let f = germ.hidden(class.summary().determinacy() as u32 + 2, &mut rng);
        let proof = germkit::rational_normal_form(&f.to_polynomial(), &limits).unwrap();
        f.assert_is_certified_by(&proof);
        assert!(proof.form().terms().len() <= modality + 4 + count - 2, "{}", proof.form());
        assert_eq!(germkit::milnor_number(proof.form(), &limits), Ok(class.summary().milnor_number()));
    }
}

#[test]
fn a_coordinate_change_keeps_the_class_and_any_other_modulus_leaves_it() {
    let (mut rng, limits) = (Rng::with_seed(28), Limits::new());
    for round in rounds(12) {
        let (form, class) = random_form(3 + round as usize % 6, &mut rng);
        let hidden = form.hidden(class.summary().determinacy() as u32 + 2, &mut rng).to_polynomial();
        let (typed, moduli) = (form.to_polynomial(), class.equations()[0].moduli());
        assert_eq!(complex_equivalent(&typed, &hidden, &limits), Ok(true), "{typed}");
        assert_ne!(real_equivalent(&typed, &hidden, &limits), Ok(false), "{typed}");
        let other = form.plus(plane_terms([(moduli[rng.usize(..moduli.len())].exponents(), 1000)])).to_polynomial();
        assert_eq!(complex_equivalent(&other, &hidden, &limits), Ok(false), "{typed} and {other}");
        assert_eq!(real_equivalent(&hidden, &other, &limits), Ok(false), "{typed} and {other}");
    }
}

#[test]
fn an_equation_in_a_larger_field_has_the_invariants_of_its_germ() {
    let germs = [
        "x^5+y^5+x^4*y+3*x^2*y^3+x^3*y^3",
        "(x^2+y^2)^3+x^7+x^3*y^5",
        "(x^2-2*y^2)^2*(x+y)+x^6+y^7",
        "3*x^4+5*x^2*y^4+7*y^9+x*y^8",
        "x^5+sqrt(2)*y^6+x^3*y^3+x^2*y^4",
        "(x-I*y^2)^3+y^13+(x-I*y^2)*y^9",
    ];
    for f in germs {
        let (class, own) = (answer(&["complex", f]), answer(&["invariants", f]));
        let equation = &class["equations"][0];
        let mut call = vec!["invariants", equation["equation"].as_str().unwrap()];
        call.extend(equation["minimal_polynomial"].as_str().into_iter().flat_map(|minimal| ["--field", minimal]));
        let other = answer(&call);
        for key in ["milnor_number", "tjurina_number", "determinacy"] {
            assert_eq!(own[key], other[key], "{key} of {f}");
        }
        assert_eq!(json!(equation["moduli"].as_array().unwrap().len()), class["modality"], "{f}");
        assert_eq!(class["determinacy"], own["determinacy"], "{f}");
    }
}

#[test]
fn a_boundary_stands_for_a_missing_name_and_a_degenerate_germ_is_described() {
    let [named, nameless] = ["x^5+y^5", "x^6+y^7+z^2"].map(|f| answer(&["complex", f]));
    assert_eq!((&named["complex_type"], &named["modality"]), (&json!("N[16]"), &json!(3)));
    assert_eq!((&nameless["complex_type"], &nameless["newton_boundary"]), (&json!(null), &json!([[0, 7], [6, 0]])));
    assert_says(&[
        (&["complex", "(x^2+y^3)^3+x*y^8"], "degenerate in all coordinates"),
        (
            &["complex", "(x^2+y^5)^2+x*y^8"],
            "complex type W#[2,1], modality 5, corank 2, multiplicity 4 and Milnor number 28",
        ),
        (&["complex", "(x*y*(x+y))^2+x^7+y^7+x^3*y^4"], "degenerate in all coordinates"),
    ]);
}

#[test]
fn beyond_the_tables_invariants_jets_and_scalings_decide() {
    let undecided = Err(ErrorKind::Undecided);
    let cases = [
        ("x^5+y^6", "x^5+y^6", Ok(true), Ok(true)),
        ("x^5+y^6", "x^5-y^6", Ok(false), Ok(true)),
        ("x^5+y^6", "2*y^5+3*x^6+x^9", Ok(true), Ok(true)),
        ("x^5+y^6+x^3*y^3", "x^5+y^6+2*x^3*y^3", Ok(false), Ok(false)),
        ("x^5+y^5", "x^5+y^5+x^3*y^3", Ok(false), Ok(false)),
        ("x^5+y^5", "(x+y)^5+(x-y^2)^5", Ok(true), Ok(true)),
        ("x^3+y^16", "x^4+y^11", Ok(false), Ok(false)),
        ("x^4+y^4+z^4", "x^4+y^4+z^4+x^2*y^2*z^2", Ok(false), Ok(false)),
        ("x^4+y^4+z^4+w^4", "x^4+y^4+z^4+w^4+x^9*y", Ok(true), Ok(true)),
        ("x^3+y^3+z^3+w^10", "x^3+y^3+z^4+w^7", Ok(false), Ok(false)),
        ("(x^2+y^3)^3+x*y^8", "(x^2+y^3)^3+x*y^8+y^40", Ok(true), Ok(true)),
        ("(x^2+y^3)^3+x*y^8", "((x+y)^2+y^3)^3+(x+y)*y^8", undecided, undecided),
    ];
    for (f, g, over_reals, over_complex) in cases {
        let (f, g, limits) = (poly(f), poly(g), Limits::new());
        let found = [real_equivalent(&f, &g, &limits), complex_equivalent(&f, &g, &limits)];
        assert_eq!(found.map(|each| each.map_err(|error| error.kind())), [over_reals, over_complex], "{f} and {g}");
    }
}
