use fastrand::Rng;
use germkit::{BigRational, Limits, Polynomial, classify_complex, classify_real};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::generate::{Plain, complex_forms, nonzero, real_forms};
use crate::support::{listed, plane, poly, rounds};

fn real(text: &str) -> Vec<String> {
    listed(&classify_real(&poly(text), &Limits::new()).unwrap())
}

fn complex(text: &str) -> String {
    listed(&classify_complex(&poly(text), &Limits::new()).unwrap()).remove(0)
}

#[test]
fn real_normal_forms_survive_a_random_coordinate_change() {
    let (mut rng, limits) = (Rng::with_seed(1), Limits::new());
    for round in rounds(12) {
        for form in real_forms(1 + round % 6) {
            let signs = [nonzero(1, &mut rng), nonzero(1, &mut rng)];
            let source = form.filled(signs, form.random_moduli(&mut rng));
            let count = 2 + usize::from(round % 4 == 3);
            let negative = rng.usize(..count - 1);
            let germ = Plain::parse(&source, count).with_squares(2, negative, &mut rng);
            let class = classify_real(&germ.hidden(form.cut + 1, &mut rng).to_polynomial(), &limits).unwrap();
            let residual = if form.name.starts_with('A') { source.replace("+y^2", "") } else { source.clone() };
            let expected = format!("{} {}", form.real_name(signs), plane(&residual));
            assert!(listed(&class).contains(&expected), "{expected} is not among {:?}", listed(&class));
            assert_eq!((class.summary().milnor_number(), class.summary().inertia_index()), (form.milnor, negative));
            assert_eq!(
                class,
                classify_real(&germ.to_polynomial(), &limits).unwrap(),
                "the list depends on more than the class"
            );
        }
    }
}

#[test]
fn complex_normal_forms_survive_a_random_coordinate_change() {
    let (mut rng, limits) = (Rng::with_seed(2), Limits::new());
    for round in rounds(10) {
        for form in complex_forms(1 + round % 5) {
            let moduli = form.random_moduli(&mut rng);
            let source = form.filled([1, 1], moduli);
            assert_eq!(complex(&source), format!("{} {}", form.name, plane(&source)), "a normal form is its own");
            let germ = Plain::parse(&source, 2 + usize::from(round % 10 == 3)).with_squares(2, 0, &mut rng);
            let class = classify_complex(&germ.hidden(form.cut, &mut rng).to_polynomial(), &limits).unwrap();
            let equation = &class.equations()[0];
            assert_eq!((equation.type_name(), class.summary().milnor_number()), (form.name.as_str(), form.milnor));
            assert_eq!(equation.minimal_polynomial(), None, "{source} has rational moduli");
            // The only rational roots of unity are signs. X[9] also has a group of order 6.
            let found: Vec<BigRational> =
                equation.moduli().iter().map(|m| m.value().terms().map(|t| t.coefficient()).sum()).collect();
            let sizes = moduli.map(|value| BigRational::from(BigInt::from(value.abs())));
            let two = BigRational::from(BigInt::from(2));
            let turned = |a: BigRational| ((BigRational::from(BigInt::from(12)) - &two * &a) / (&two + a)).abs();
            let is_turned =
                form.name == "X[9]" && [turned(sizes[0].clone()), turned(-&sizes[0])].contains(&found[0].abs());
            assert!(
                is_turned || found.iter().zip(&sizes).all(|(a, size)| a.abs() == *size),
                "{source} gave {equation}"
            );
            assert!(germkit::complex_equivalent(&plane(&source), &plane(&equation.to_string()), &limits).unwrap());
        }
    }
}

#[test]
fn certificates_hold_under_substitution() {
    let (mut rng, limits) = (Rng::with_seed(3), Limits::new());
    for round in rounds(3) {
        let k = 1 + round % 4;
        for form in complex_forms(k).into_iter().chain(real_forms(k).into_iter().skip(15)) {
            let count = if form.cut <= 5 { 3 } else { 2 };
            let germ =
                Plain::parse(&form.filled([1, -1], form.random_moduli(&mut rng)), count).with_squares(2, 1, &mut rng);
            let f = germ.hidden(form.cut, &mut rng);
            let proof = germkit::rational_normal_form(&f.to_polynomial(), &limits).unwrap();
            assert_eq!(proof.degree(), germkit::determinacy(&f.to_polynomial(), &limits).unwrap());
            assert!(proof.form().terms().len() <= 5 + count - 2);
            f.assert_is_certified_by(&proof);
            // A change that is not invertible could not keep the Milnor number finite.
            assert_eq!(germkit::milnor_number(proof.form(), &limits).unwrap(), form.milnor);
        }
    }
}

#[test]
fn faults_of_the_stock_library_are_absent() {
    assert_eq!(real("x^3-y^8+2*x*y^6"), ["E[14]- x^3+2*x*y^6-y^8"]);
    let changed = "(x-y+2*y^2)^3 + (x-y+2*y^2)^2*(x+3*y-x^2)^2 + 7*(x+3*y-x^2)^11";
    assert_eq!(real(changed), ["J[15]+ x^3+x^2*y^2+7*y^11", "J[15]+ x^3+x^2*y^2-7*y^11"]);
    assert_eq!(real("x^3*y+y^5-3*x*y^4"), ["Z[11] x^3*y-3*x*y^4+y^5"]);
    // This quartic has I = 43 and J = -155, and x^4+a*x^2*y^2+y^4 has I = a^2+12 and J = 72a-2a^3. J^2/I^3 is invariant.
    let dense = "X[9]++ x^4+a*x^2*y^2+y^4; 10889*a^6-880108*a^4+14880944*a^2-1537600";
    assert_eq!(real("x^4+2*x^3*y+x^2*y^2-x*y^3+3*y^4"), [dense, dense]);
}

#[test]
fn whole_real_classes_are_listed() {
    assert_eq!(real("x^4+y^4"), ["X[9]++ x^4+6*x^2*y^2+y^4", "X[9]++ x^4+y^4"]);
    assert_eq!(real("x^4-6*x^2*y^2+y^4"), ["X[9]++ x^4-6*x^2*y^2+y^4", "X[9]-- -x^4+6*x^2*y^2-y^4"]);
    assert_eq!(real("x^3*y-x*y^3"), real("x^4-6*x^2*y^2+y^4"));
    assert_eq!(real("x^3*y+x*y^3"), ["X[9]+- x^4-y^4", "X[9]-+ -x^4+y^4"]);
    let (outer, middle) = ("J[10]+ x^3+a*x^2*y^2+x*y^4; 2*a^2-9", "J[10]- x^3-x*y^4");
    assert_eq!(real("x^3-x*y^4"), [outer, outer, middle]);
    assert_eq!(real("x^3+y^6"), ["J[10]+ x^3+a*x^2*y^2+x*y^4; a^2-3"]);
    assert_eq!(
        real("(x^2+y^2)^2+3*x^6"),
        ["tilde(Y)[6]+ x^4+2*x^2*y^2+y^4+3*x^6", "tilde(Y)[6]+ x^4+2*x^2*y^2+y^4-3*x^6"]
    );
    assert_eq!(real("x^2*y^2+x^6+2*y^6"), ["Y[6,6]++ x^2*y^2+x^6+2*y^6"]);
    // z = x + sqrt(2) y and its conjugate give z^2 w^2 + z^6 + w^6.
    assert_eq!(real("(x^2-2*y^2)^2+2*x^6+60*x^4*y^2+120*x^2*y^4+16*y^6"), ["Y[6,6]++ x^2*y^2+x^6+y^6"]);
    assert_eq!(real("x*y+z*w"), ["A[1] 0"]);
}

#[test]
fn every_interval_brackets_a_root_near_its_decimal() {
    let mut rng = Rng::with_seed(4);
    let mut irrational = 0;
    for round in rounds(6) {
        for form in real_forms(1 + round % 6) {
            let scaled =
                format!("{}*({})", nonzero(5, &mut rng) * 7, form.filled([1, -1], form.random_moduli(&mut rng)));
            for equation in classify_real(&plane(&scaled), &Limits::new()).unwrap().equations() {
                let (Some(minimal), Some((lower, upper))) = (equation.minimal_polynomial(), equation.interval()) else {
                    continue;
                };
                let at = |t: &BigRational| {
                    minimal.terms().map(|term| term.coefficient() * t.pow(term.exponent(0) as i32)).sum::<BigRational>()
                };
                assert!(at(&lower) * at(&upper) < BigRational::zero());
                let decimal = BigRational::from_float(equation.decimal_moduli()[0].parse::<f64>().unwrap()).unwrap();
                assert!(lower < decimal && decimal < upper);
                irrational += 1;
            }
        }
    }
    assert!(irrational > 50);
}

#[test]
fn complex_moduli_lie_in_a_field_of_least_degree() {
    assert_eq!(complex("8*x^3+y^7+x*y^5"), "E[12] x^3+1/2*x*y^5+y^7");
    assert_eq!(complex("x^3+2*y^7+3*x*y^5"), "E[12] x^3+a*x*y^5+y^7; 32*a^7-2187");
    // a^4 = -4 factors although -4 is no square.
    assert_eq!(complex("x^3-4*y^8+4*x*y^6"), "E[14] x^3+a*x*y^6+y^8; a^2-2*a+2");
    assert_eq!(complex("x^3+x*y^4"), "J[10] x^3+a*x^2*y^2+y^6; 2*a^3+27");
    assert_eq!(complex("x^4+x*y^3"), "X[9] x^4+a*x^2*y^2+y^4; a^2+12");
    assert_eq!(complex("x^3+x^2*y^3+2*y^10+0*y^11"), "J[3,1] x^3+x^2*y^3+2*y^10");
    let degree = |text: &str| {
        let class = classify_complex(&poly(text), &Limits::new()).unwrap();
        class.equations()[0].minimal_polynomial().unwrap().terms().last().unwrap().exponent(0)
    };
    assert_eq!(degree("2*x^3+x*y^6+y^9+x*y^7"), 54);
    assert_eq!(degree("3*x^3+5*x*y^6+y^10"), 27);
    assert_eq!(degree("3*x^4+x^2*y^3+5*y^6+x^2*y^4"), 12);
}

#[test]
fn sparse_germs_of_huge_degree_stay_sparse() {
    assert_eq!(real("x^2+y^1000000"), ["A[999999]+ x^1000000"]);
    assert_eq!(real("(x+y)^2-x^1000000"), ["A[999999]- -x^1000000"]);
    assert_eq!(real("(x+y^2)^2*y-y^1000001+z^2"), ["D[1000002]- x^2*y-y^1000001"]);
    assert_eq!(complex("(x^2+y^3)^2+3*x*y^100000"), "W#[1,199991] x^4+2*x^2*y^3+y^6+3*x*y^100000");
    assert_eq!(real("(x-y^5)^2+(y-z^5)^2+x^10"), ["A[249]+ x^250"]);
}

#[test]
fn splitting_takes_pivots_in_the_order_of_the_variables() {
    let limits = Limits::new();
    let split = germkit::split(&poly("(2y+5z-x2)^2+4xyz+(x+yz2)^3"), &limits).unwrap();
    // y is the pivot, so y = -5z/2 up to higher terms, and z is renamed y.
    assert_eq!((split.corank(), split.inertia_index(), split.degree()), (2, 0, 3));
    assert_eq!(split.residual().to_string(), "x^3-10*x*y^2");
    assert_eq!(germkit::split(&poly("x*y-2*x*z-y*z+2*z^2+z^3"), &limits).unwrap().residual().to_string(), "x^3");
    let split = germkit::split_to_degree(&poly("x^3+y^3+z^3-(w+x*y)^2+w*z^2"), 4, &limits).unwrap();
    assert_eq!((split.corank(), split.inertia_index()), (3, 1));
    assert_eq!(split.residual().to_string(), "x^3+y^3+z^3-x*y*z^2+1/4*z^4");
}

#[test]
fn corank_and_inertia_survive_a_change_of_many_variables() {
    let mut rng = Rng::with_seed(5);
    for round in rounds(12) {
        let count = 3 + round as usize % 8;
        let negative = rng.usize(..count - 1);
        let germ = Plain::parse("x^2*y-y^3", count).with_squares(2, negative, &mut rng).hidden(3, &mut rng);
        let class = classify_real(&germ.to_polynomial(), &Limits::new()).unwrap();
        assert_eq!((listed(&class), class.summary().inertia_index()), (vec!["D[4]- x^2*y-y^3".to_string()], negative));
    }
    let hyperbolic = classify_real(&poly("x*y+x*z+y*z+u*v+w^3"), &Limits::new()).unwrap();
    assert_eq!((hyperbolic.summary().corank(), hyperbolic.summary().inertia_index()), (1, 3));
}

#[test]
fn a_batch_keeps_its_order_and_its_errors_apart() {
    let germs: Vec<Polynomial> = (0..3000).map(|k| plane(&format!("x^2+y^{k}"))).collect();
    for results in
        [germkit::classify_real_batch(&germs, &Limits::new()), germkit::classify_complex_batch(&germs, &Limits::new())]
    {
        let found: Vec<_> =
            results.iter().map(|result| result.as_ref().ok().map(|class| class.summary().milnor_number())).collect();
        assert_eq!(found, (0..3000u64).map(|k| k.checked_sub(1).filter(|&mu| mu > 0)).collect::<Vec<_>>());
    }
}
