//! Germs over Q are moved by coordinate changes over random fields, and must come back as what they were.

use std::iter::successors;

use fastrand::Rng;
use germkit::{
    BigRational, Field, Limits, Polynomial, classify_complex, classify_real, complex_equivalent, complex_type,
    curve_branches, curve_invariants, rational_normal_form, real_equivalent,
};
use num_bigint::BigInt;

use crate::generate::{Form, NO_CUT, Plain, complex_forms, nonzero, random_curve, real_forms};
use crate::support::{listed, plane, poly, rounds};

/// A field with generator `t`, and a way to compute in it that shares no code with the library's.
struct Scene {
    field: Field,
    /// `t^degree` in lower powers of `t`, which is the third variable.
    rule: Plain,
    degree: u32,
}

impl Scene {
    /// Eisenstein's criterion at 2 makes the polynomial irreducible, and its value at 0 gives it a real root.
    fn random(rng: &mut Rng) -> Self {
        let degree = rng.u32(2..5);
        let lower: Vec<i32> =
            (0..degree).map(|k| if k == 0 { 2 + 4 * rng.i32(0..3) } else { 2 * rng.i32(-2..3) }).collect();
        let rule = Plain::zero(3).plus_terms((0..).zip(lower).map(|(k, value)| (vec![0, 0, k], value.into())));
        let field = Field::new(&poly(&format!("t^{degree} - ({})", text_of(&rule))), &Limits::new()).unwrap();
        // No two roots are equally near to a number with this denominator.
        let near = BigRational::new((7 * rng.i32(-3..3) + 1).into(), 7.into());
        Self { field: field.with_root_near(&near).unwrap(), rule, degree }
    }

    /// With a parameter `t`, whose powers are never reduced.
    fn with_parameter() -> Self {
        Self { field: Field::with_parameter("t"), rule: Plain::zero(3), degree: u32::MAX }
    }

    /// The product up to degree `cut` in `x` and `y`.
    fn product(&self, a: &Plain, b: &Plain, cut: u32) -> Plain {
        let mut product = a.times(b, NO_CUT);
        product.terms.retain(|monomial, _| monomial[0] + monomial[1] <= cut);
        while let Some(mut high) = product.terms.keys().filter(|m| m[2] >= self.degree).max_by_key(|m| m[2]).cloned() {
            let value = product.terms.remove(&high).unwrap();
            high[2] -= self.degree;
            product = product.plus(Plain::zero(3).plus_terms([(high, value)]).times(&self.rule, NO_CUT));
        }
        product
    }

    /// `source` after a change whose linear part is a product of shears and scalings, up to degree `cut`.
    fn hidden(&self, source: &str, cut: u32, rng: &mut Rng) -> Polynomial {
        let mut term = |factors: &[usize]| {
            Plain::term(3, rng.i32(-2..3), factors).plus(Plain::term(3, nonzero(2, rng), &[factors, &[2]].concat()))
        };
        let u = term(&[0]).plus(term(&[1]));
        let v = term(&[1]).plus(self.product(&term(&[]), &u, 1));
        let images = [u.plus(term(&[1, 1])), v.plus(term(&[0, 1]))];
        self.read(&text_of(&self.substituted(&Plain::parse(source, 3), &images, cut)))
    }

    /// `f(images)` up to degree `cut`.
    fn substituted(&self, f: &Plain, images: &[Plain; 2], cut: u32) -> Plain {
        let powers = images.each_ref().map(|image| {
            let powers = successors(Some(Plain::term(3, 1, &[])), |power| Some(self.product(power, image, cut)));
            powers.take(cut as usize + 1).collect::<Vec<_>>()
        });
        let mut sum = Plain::zero(3);
        for (m, value) in f.terms.iter().filter(|term| term.0[0] + term.0[1] <= cut) {
            let coefficient = Plain::term(3, value.clone(), &vec![2; m[2] as usize]);
            let power = self.product(&powers[0][m[0] as usize], &powers[1][m[1] as usize], cut);
            sum = sum.plus(self.product(&power, &coefficient, cut));
        }
        sum
    }

    fn read(&self, text: &str) -> Polynomial {
        Polynomial::parse_over(text, Some(&["x", "y"]), &self.field, &Limits::new()).unwrap()
    }

    /// A random member of the family, and the same after a change.
    fn member(&self, form: &Form, rng: &mut Rng) -> (String, Polynomial) {
        let source = form.filled([nonzero(1, rng), nonzero(1, rng)], form.random_moduli(rng));
        let hidden = self.hidden(&source, form.cut, rng);
        (source, hidden)
    }
}

fn text_of(f: &Plain) -> String {
    let terms = f.terms.iter().map(|(m, value)| {
        let powers = ["x", "y", "t"].iter().zip(m).filter(|power| *power.1 > 0);
        powers.fold(format!("({value})"), |text, (name, exponent)| format!("{text}*{name}^{exponent}"))
    });
    terms.collect::<Vec<_>>().join("+")
}

#[test]
fn real_equations_survive_a_change_over_a_field() {
    let (rng, limits) = (&mut Rng::with_seed(1101), &Limits::new());
    for form in rounds(2).flat_map(|round| real_forms(1 + round % 3)) {
        let scene = Scene::random(rng);
        let (source, f) = scene.member(&form, rng);
        let [found, known] = [&f, &plane(&source)].map(|germ| classify_real(germ, limits).unwrap());
        assert_eq!((found.summary(), listed(&found)), (known.summary(), listed(&known)), "{source}");
        for (found, known) in found.equations().iter().zip(known.equations()) {
            assert_eq!(found.decimal_moduli(), known.decimal_moduli(), "{source}");
        }
        assert!(real_equivalent(&f, &plane(&source), limits).unwrap(), "{source}");
    }
}

#[test]
fn complex_equations_lie_in_the_class_of_their_source() {
    let (rng, limits) = (&mut Rng::with_seed(1102), &Limits::new());
    for form in rounds(1).flat_map(|round| complex_forms(1 + round % 4)) {
        let scene = Scene::random(rng);
        let (source, f) = scene.member(&form, rng);
        let class = classify_complex(&f, limits).unwrap();
        assert_eq!((class.summary().complex_type(), class.summary().milnor_number()), (&*form.name, form.milnor));
        let equation = &class.equations()[0];
        let field = Field::new(equation.minimal_polynomial().unwrap(), limits).unwrap();
        let over_answer = |text: &str| Polynomial::parse_over(text, Some(&["x", "y"]), &field, limits).unwrap();
        assert!(complex_equivalent(&over_answer(&equation.to_string()), &plane(&source), limits).unwrap(), "{source}");
        let generator = format!("({})", equation.generator().unwrap());
        let relation = scene.field.minimal_polynomial().unwrap().to_string().replace('t', &generator);
        assert_eq!(over_answer(&relation).terms().len(), 0, "{source}");
    }
}

#[test]
fn irrational_moduli_tell_classes_and_real_roots_apart() {
    let (rng, limits) = (&mut Rng::with_seed(1103), &Limits::new());
    for _ in rounds(6) {
        let scene = Scene::random(rng);
        let with_modulus = |modulus: &str| scene.read(&format!("x^3+y^7+({modulus})*x*y^5"));
        let moved = scene.read("(t*x+y^2)^3+(y-t*x)^7+(1+t)*(t*x+y^2)*(y-t*x)^5");
        assert!(real_equivalent(&moved, &with_modulus("1+t"), limits).unwrap());
        assert!(!complex_equivalent(&moved, &with_modulus("2+t"), limits).unwrap());
        let (lower, upper) = scene.field.root_interval().unwrap();
        let (least, most) = classify_real(&moved, limits).unwrap().equations()[0].interval().unwrap();
        let one = BigRational::from_integer(1.into());
        assert!(least < upper + &one && lower + one < most);
    }
}

#[test]
fn certificates_hold_by_substitution() {
    let (rng, limits) = (&mut Rng::with_seed(1104), &Limits::new());
    for form in rounds(1).flat_map(|round| real_forms(1 + round % 2)).filter(|form| form.cut <= 6) {
        let scene = Scene::random(rng);
        let (source, f) = scene.member(&form, rng);
        let proof = rational_normal_form(&f, limits).unwrap();
        // With x and y scaled by a common denominator d, all images and the form have integer coefficients.
        let [u, v, g] = [&proof.images()[0], &proof.images()[1], proof.form()];
        let d: BigInt = [u, v, g].map(|part| cleared(&part.to_string()).1).iter().product();
        let scaled = |f: &Polynomial| {
            cleared(&f.to_string().replace('x', &format!("({d}*x)")).replace('y', &format!("({d}*y)"))).0
        };
        let found = scene.substituted(&cleared(&f.to_string()).0, &[scaled(u), scaled(v)], proof.degree() as u32);
        assert_eq!(found, scaled(g), "{source}");
    }
}

/// A polynomial times its common denominator, with `t` as the third variable, and that denominator.
fn cleared(text: &str) -> (Plain, BigInt) {
    Plain::cleared(&Polynomial::parse(text, Some(&["x", "y", "t"]), &Limits::new()).unwrap(), 3)
}

#[test]
fn curves_keep_their_invariants() {
    let (rng, limits) = (&mut Rng::with_seed(1105), &Limits::new());
    for _ in rounds(12) {
        let source = std::iter::repeat_with(|| random_curve(rng)).find(|text| milnor(text) < 14).unwrap();
        let known = curve_invariants(&plane(&source), limits).unwrap();
        let f = Scene::random(rng).hidden(&source, milnor(&source) + 1, rng);
        assert_eq!(curve_invariants(&f, limits).unwrap(), known, "{source}");
        let counts = curve_branches(&f, limits).unwrap().sets().iter().map(|set| set.count()).sum::<u64>();
        assert_eq!(counts, known.branches() as u64, "{source}");
    }
}

fn milnor(curve: &str) -> u32 {
    curve_invariants(&plane(curve), &Limits::new()).map_or(u32::MAX, |known| known.milnor_number() as u32)
}

#[test]
fn a_change_with_a_parameter_keeps_the_generic_type() {
    let (rng, limits, scene) = (&mut Rng::with_seed(1106), &Limits::new(), Scene::with_parameter());
    for form in rounds(1).flat_map(|round| complex_forms(1 + round % 2)).filter(|form| form.cut <= 8) {
        let (source, f) = scene.member(&form, rng);
        assert_eq!(complex_type(&f, limits).unwrap().complex_type(), form.name, "{source}");
        assert_eq!(curve_invariants(&f, limits).unwrap(), curve_invariants(&plane(&source), limits).unwrap());
        let equation = classify_complex(&f, limits).unwrap().equations()[0].to_string();
        // The equation is in the class for all but finitely many values of the parameter.
        assert!(
            complex_equivalent(&plane(&equation.replace('t', "(101)")), &plane(&source), limits).unwrap(),
            "{source}"
        );
    }
}
