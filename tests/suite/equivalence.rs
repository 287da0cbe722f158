use fastrand::Rng;
use germkit::{ErrorKind, Limits, complex_equivalent, real_equivalent};

use crate::generate::{Plain, complex_forms, nonzero, real_forms};
use crate::support::{poly, rounds};

#[test]
fn a_coordinate_change_keeps_the_class_and_another_modulus_leaves_it() {
    let (mut rng, limits) = (Rng::with_seed(6), Limits::new());
    for round in rounds(8) {
        let over_reals = round % 2 == 0;
        let equivalent = if over_reals { real_equivalent } else { complex_equivalent };
        for form in if over_reals { real_forms(1 + round / 2 % 5) } else { complex_forms(1 + round / 2 % 5) } {
            let (signs, moduli) = ([nonzero(1, &mut rng), nonzero(1, &mut rng)], form.random_moduli(&mut rng));
            // A constant factor makes the moduli irrational.
            let factor = rng.i32(1..6);
            let germ = |moduli: [i32; 2]| Plain::parse(&format!("{factor}*({})", form.filled(signs, moduli)), 2);
            let hidden = germ(moduli).hidden(form.cut, &mut rng).to_polynomial();
            assert!(equivalent(&germ(moduli).to_polynomial(), &hidden, &limits).unwrap(), "{}", form.name);
            for which in (0..2).filter(|&which| form.template.contains(["A", "B"][which])) {
                let mut other = moduli;
                other[which] += 1000;
                assert!(!equivalent(&germ(other).to_polynomial(), &hidden, &limits).unwrap(), "{}", form.name);
            }
        }
    }
}

#[test]
fn signs_and_orbits_are_decided_exactly() {
    let cases = [
        ("x^3+y^4+z^2", "x^3+y^4-z^2", Ok(false), true),
        ("x^3+y^8+2*x*y^6", "x^3+y^8-2*x*y^6", Ok(false), true),
        ("x^3+y^7+x*y^5", "x^3+y^7-x*y^5", Ok(false), false),
        ("x^4+3*x^2*y^2+y^4", "x^4+6/5*x^2*y^2+y^4", Ok(true), true),
        ("x^2*y^2+x^5+y^7", "x^2*y^2+x^7+y^5", Ok(true), true),
        ("(x^2+y^2)^2+64*x^6", "x^2*y^2+x^6+y^6", Ok(false), true),
        ("x^4+x^2*y^3+x^2*y^4+y^6", "x^4-x^2*y^3+x^2*y^4+y^6", Ok(true), true),
        ("x^3+y^10+x*y^7+x*y^8", "x^3+y^10-x*y^7-x*y^8", Ok(false), false),
        ("x^3+y^10+x*y^7+x*y^8", "x^3+y^10-x*y^7+x*y^8", Ok(true), true),
        ("x^3+y^4", "x^5+y^5", Ok(false), false),
        ("x^5+y^6", "x^5+y^7", Ok(false), false),
        ("x^2*y^2", "x^3+y^4", Ok(false), false),
        ("x^3+y^3+z^3", "x^4+y^4+z^4", Ok(false), false),
    ];
    for (f, g, over_reals, over_complex) in cases {
        let (f, g) = (poly(f), poly(g));
        assert_eq!(real_equivalent(&f, &g, &Limits::new()).map_err(|error| error.kind()), over_reals, "{f} and {g}");
        assert_eq!(complex_equivalent(&f, &g, &Limits::new()), Ok(over_complex), "{f} and {g}");
    }
}

#[test]
fn beyond_the_classification_nothing_is_guessed() {
    let cases = [
        ("x^4+y^4+z^4", "x^4+y^4+z^4+x^2*y*z", ErrorKind::Undecided),
        ("x^2*y^2", "x^2*y", ErrorKind::NotIsolated),
        ("x^2+y^2", "x^2+y^2+z^2", ErrorKind::InvalidArgument),
        ("x+y^2", "x^2+y^2", ErrorKind::NotSingular),
    ];
    for (f, g, kind) in cases {
        assert_eq!(complex_equivalent(&poly(f), &poly(g), &Limits::new()).unwrap_err().kind(), kind, "{f} and {g}");
    }
}
