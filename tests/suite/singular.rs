mod fields;
mod global;
mod host;
mod interrupts;
mod types;

use fastrand::Rng;

use crate::generate::{NO_CUT, Plain, complex_forms, random_curve};
use crate::support::{rounds, run, singular, singular_command};

fn passes(script: &str) {
    assert_eq!(singular(&format!("{}\n{script}", include_str!("../singular/check.sing"))), "passed\n");
}

fn verified(calls: impl IntoIterator<Item = String>) {
    passes(&format!(
        "{}\n{}\nfinish();",
        include_str!("../singular/verify.sing"),
        calls.into_iter().collect::<Vec<_>>().join("\n")
    ));
}

/// Each case is a ring, a call, and a part of the error. Singular must carry on.
fn each_fails_with(cases: &[(&str, &str, &str)]) {
    let calls = cases
        .iter()
        .map(|(ring, call, _)| format!("ring R = {ring}; poly kept = x+1;\n{call};\n\"kept\", kept == x+1;\n"));
    let output = singular(&format!("LIB \"germkit.lib\";\n{}", calls.collect::<String>()));
    let parts: Vec<&str> = output.split("kept 1\n").collect();
    assert_eq!(parts.len(), cases.len() + 1, "{output}");
    for ((_, call, cause), part) in cases.iter().zip(parts) {
        assert!(
            part.lines().find(|line| line.contains('?')).is_some_and(|line| line.contains(cause)),
            "{call}: {part}"
        );
    }
}

#[test]
fn every_kind_of_ring_works_and_is_left_alone() {
    passes(include_str!("../singular/rings.sing"));
}

#[test]
fn the_kernel_covers_what_the_core_does_not() {
    passes(include_str!("../singular/kernel.sing"));
}

#[test]
fn the_callers_options_and_exponent_bound_change_no_answer() {
    passes(include_str!("../singular/options.sing"));
}

#[test]
fn every_library_loads_in_silence() {
    let files = std::fs::read_dir("singular").unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    for library in files.filter(|name| name.ends_with(".lib")) {
        for earlier in ["", "LIB \"gfanlib.so\";", "LIB \"gfan.lib\";", "LIB \"polyclass.lib\";"] {
            assert_eq!(singular(&format!("{earlier} LIB \"{library}\";")), "", "{earlier} {library}");
        }
    }
    assert_eq!(singular("LIB \"classify2.lib\"; option();"), singular("option();"));
}

#[test]
fn each_answer_over_floats_comes_with_one_warning() {
    for field in ["real", "(real,30)", "(complex,20,i)"] {
        for call in ["milnornumber(f)", "tjurinanumber(f)", "determinacy(f)+2", "realmorsesplit(f)[3]+2"] {
            let output =
                singular(&format!("LIB \"germkit.lib\"; ring R = {field}, (x,y), ds; poly f = x3+y4; {call};"));
            let [warning, "6"] = output.lines().collect::<Vec<_>>()[..] else { panic!("{call}: {output}") };
            assert!(warning.contains("inexact coefficients"), "{call}: {output}");
        }
    }
}

#[test]
fn an_ideal_with_one_generator_stands_for_it() {
    let procedures = "realclassify complexClassify complexType realmorsesplit milnornumber tjurinanumber determinacy
        singularPoints curveGenus rationalNormalForm curveInvariants curveBranches newtonBoundary curvePuiseux
        localConductor localNormalization curveIntegralBasis curveConductor curveDifferentials";
    let calls: String = procedures.split_whitespace().map(|name| format!("{name}(f);\n")).collect();
    let output = |declaration: &str| {
        singular(&format!(
            "LIB \"germkit.lib\"; ring R = 0, (x,y), dp; {declaration}; {calls} realEquivalent(f, f); complexEquivalent(f, f);
            ring P = 7, (x,y), ds; {declaration}; milnornumber(f); tjurinanumber(f);"
        ))
    };
    let expected = output("poly f = y3-x4");
    assert!(!expected.contains('?'), "{expected}");
    assert_eq!(output("ideal f = y3-x4"), expected);
    assert_eq!(output("ideal f = 0, y3-x4, 0"), expected);
}

#[test]
fn scripts_for_the_stock_library_run_alike() {
    let script = "LIB \"realclassify.lib\"; int twice; int twice; option();
        ring R = 0, (x,y,z), ds; Realclassify::maximum(list(number(2), number(9))); Realclassify::milnornumber(x2+y3+z4);
        typeof(Realclassify::expo), typeof(Realclassify::sqr), typeof(Realclassify::jOft), typeof(Realclassify::HilbertClassPoly);
        qring Cusp = std(x2-y3); milnornumber(x3+y4+z2); milnornumber(x2+z2); milnornumber(z2); milnornumber(x+y2);
        setring R; qring Fat = std(maxideal(3)); milnornumber(0); milnornumber(x2+y5);
        ring P = 7, (x,y), ds; qring Line = std(x-y2); milnornumber(x3+y9);
        ring Z = integer, (x,y), ds; milnornumber(x3+y4); quit;";
    let stock = run(singular_command().env_remove("SINGULARPATH"), script.as_bytes());
    assert!(!stock.output.contains('?'), "{}", stock.output);
    assert_eq!(singular(script), stock.output);
}

#[test]
fn standard_bases_confirm_milnor_number_conductor_and_normalization() {
    let mut rng = Rng::with_seed(13);
    let random = rounds(120).map(|round| {
        let f = Plain::parse(&random_curve(&mut rng), 2);
        let linear = Plain::parse(["x", "x+y", "x", "x-2*y"][round as usize % 4], 2);
        // Some get the axes as components.
        let axes = Plain::parse(["1", "1", "x", "1", "x*y"][round as usize % 5], 2);
        f.at(&[linear, Plain::parse("y", 2)], NO_CUT).times(&axes, NO_CUT).to_polynomial().to_string()
    });
    let special = [
        "x+y2",
        "xy",
        "xy+x9+y9",
        "x*(y2-x3y+x70)",
        "xy*(x-y)+y90",
        "x*(x-y2)^2+x2y9+y80",
        "((x2-2y2)^2-7y6)^2+y15",
        "(3x2+2y3+xy2)^2*(1+x)+xy12",
        "(1+y)*(2y-x2-xy)^3+x14",
    ];
    verified(random.chain(special.map(String::from)).map(|f| format!("verifyCurve({f});")));
}

#[test]
fn the_newton_boundary_keeps_the_tjurina_number() {
    let mut rng = Rng::with_seed(14);
    let moved = |_| random_curve(&mut rng).replace('x', "(x+y+y^2)");
    let irrational = ["(x^2-2*y^2)^2+y^7", "(x^2+y^2)^2+x^5+y^6", "(x^2-3*y^4)^2+x*y^7", "(x^2+x*y-y^2)^3+x^8"];
    let germs = rounds(60).map(moved).chain(irrational.map(String::from));
    let calls = germs.map(|f| format!("verifyBoundary({});", crate::support::plane(&f)));
    verified(calls.chain(["check(\"some need a field\", boundariesOverNumberFields >= 3, 1);".into()]));
}

#[test]
fn standard_bases_confirm_the_determinacy_of_every_type() {
    let forms = (1..5).flat_map(complex_forms);
    let germs = forms.flat_map(|form| [[5, 7], [5, 0], [0, 7], [0, 0]].map(|moduli| (form.clone(), moduli)));
    let arnold = germs
        .filter(|(form, moduli)| !form.is_series || moduli[0] != 0)
        .map(|(form, moduli)| form.filled([1, 1], moduli));
    let sheared = [
        "x3+xy4",
        "(x+y2)^3+y6",
        "x3+xy6",
        "x3+xy6+y10",
        "(x+y3)^3+y9",
        "(x+y3)^3+y9+y10",
        "x3y+xy5+y8",
        "(x2+y2)^2+x7",
    ];
    verified(arnold.chain(sheared.map(String::from)).map(|f| format!("verifyDeterminacy({f});")));
}

#[test]
fn irrational_complex_moduli_have_the_invariants_of_their_class() {
    // Each value follows from scaling x and y by the roots that make the fixed coefficients 1.
    // For a cubic t^3 + p t + q, a0^6 / (4 a0^3 + 27) is -27 p^3 / (4 p^3 + 27 q^2).
    let cases = [
        ("2x3+3y10+xy7+xy8", "a0^30", "1/(number(2)^10*number(3)^21)"),
        ("2x3+3y10+xy7+xy8", "(a1/a0)^10", "1/3"),
        ("2x4+3y6+x2y3+x2y4", "a0^2", "1/6"),
        ("2x4+3y6+x2y3+x2y4", "a1^6", "1/648"),
        ("2x3+xy6+y9+xy7", "a0^6/(4*a0^3+27)", "-27/(number(4)+27*2)"),
        ("2x3y+xy5+y7+xy6", "a0^6/(4*a0^3+27)", "-27/(number(4)+27*2)"),
        ("2x5+3y7+x2y2", "a0^35", "1/(number(2)^14*number(3)^10)"),
        ("(x2+2y3)^2+xy5+xy6", "(a1/a0)^3", "1/2"),
    ];
    verified(cases.iter().map(|(f, invariant, value)| format!("verifyComplexModuli({f}, \"{invariant}\", {value});")));
}

#[test]
fn output_is_that_of_the_stock_library_where_it_is_right() {
    let script = "LIB \"realclassify.lib\"; ring R = 0, (x,y,z), ds;
        realclassify(x2-y2+z2); realclassify(z4-x2-y2+xz2); realclassify(x2y-y4-z2); realclassify(x3+y7+2xy5-z2);
        realclassify(-x4+xy4+3y6-z2); addnondegeneratevariables(realclassify(x2-y2+z3)[1]);
        realmorsesplit((x+y+z)^2+x3+2y3+5z3); realmorsesplit(y2+x3+z4+xyz+yz2); realmorsesplit(xz+y5+xy2+zy2);
        determinacy(x2y+y6+z2); milnornumber(x2y2+z2);
        kill R; ring R = 0, (x,y), ds; Poly f = x3+y10+2xy7+3xy8; complexClassify(f); complexType(f); quit;";
    let stock = run(singular_command().env_remove("SINGULARPATH"), script.as_bytes());
    assert!(stock.output.contains("E[18]") && !stock.output.contains('?'));
    assert_eq!(singular(script), stock.output);
}

#[test]
fn above_modality_2_equations_and_certificates_are_singulars_own() {
    let script = "LIB \"germkit.lib\"; ring R = 0, (x,y,z), ds; poly f = (x+y2)^5+2y6+(x+y2)^3*y3+(z+xy)^2;
        list kind = complexType(f); size(kind[1]), kind[2]; complexType(x5+y5+z2)[1];
        list proof = rationalNormalForm(f); map change = R, proof[2]; jet(change(f), proof[3]) == proof[1];
        complexEquivalent(f, x5+2y6+x3y3+z2), realEquivalent(f, x5-2y6+x3y3+z2);
        germkitAnswer(\"complex\", f).newton_boundary[2][1];
        NormalFormEquation F = addnondegeneratevariables(complexClassify(f));
        def S = F.normalFormEquation.in; setring S; size(F.parameters); milnornumber(F.normalFormEquation.value);";
    assert_eq!(singular(script), "0 3\nN[16]\n1\n1 0\n5\n3\n20\n");
}

#[test]
fn each_error_names_its_cause_and_singular_carries_on() {
    let cases = [
        ("0, (x,y), ds", "realclassify(0)", "is zero"),
        ("0, (x,y), ds", "realclassify(x+y2)", "not singular"),
        ("0, (x,y), ds", "realmorsesplit(x+y2)", "not singular"),
        ("0, (x,y), ds", "realclassify(x2y2)", "not isolated"),
        ("0, (x,y,z), ds", "determinacy(x2y2z2)", "not isolated"),
        ("0, (x,y,z,v,w), ds", "milnornumber(x9999+y9999+z9999+v9999+w9999)", "limit reached"),
        ("0, (x,y,z), ds", "complexClassify(x4+y4+z4)", "corank is 3"),
        ("0, (x,y,z), ds", "realclassify(x4+y4+z4)", "corank is 3"),
        ("0, (x,y), ds", "realclassify(x3+y12)", "J[4,0]"),
        ("0, (x,y), ds", "complexType((x2+y3)^3+xy8)", "degenerate in all coordinates"),
        ("0, (x,y), ds", "complexType(0)", "is zero"),
        ("7, (x,y), ds", "realclassify(x2+y2)", "characteristic"),
        ("real, (x,y), ds", "curveInvariants(x2+y2)", "ground field"),
        ("7, (x,y), ds", "determinacy(x2+y2)", "characteristic"),
        ("0, x, ds", "localConductor(x)", "2 variables"),
        ("0, (x,y,z), ds", "complexEquivalent(x4+y4+z4, x4+y4+(x+z)^4)", "undecided"),
        ("0, (x,y), ds", "realclassify(x2+y2, \"long\")", "option"),
        ("0, (x,y), ds", "complexType(\"x2\")", "expected a poly"),
        ("0, (x,y), ds", "complexType(ideal(x2, y3))", "no hypersurface"),
        ("0, (x,y), ds", "determinacy(ideal(x2, y3))", "2 generators"),
        ("0, (x,y), ds", "complexType(ideal(0))", "is zero"),
        ("0, (x,y), ds; qring Q = std(x9)", "realclassify(x2+y2)", "quotient"),
        ("0, (x,y), ds; qring Q = std(x9)", "determinacy(x2+y2)", "quotient"),
        ("integer, (x,y), ds", "realmorsesplit(x2+y2)", "coefficients"),
        ("integer, (x,y), ds", "realclassify(x2+y2)", "ground field"),
        ("(integer,12), (x,y), ds", "milnornumber(x2+y2)", "coefficients"),
        ("(integer,2,8), (x,y), ds", "determinacy(x2+y2)", "coefficients"),
        ("(0,s,t), (x,y,z,w), ds", "realmorsesplit(x2+xy300+s*x400+t*y602+zw)", "exponent"),
    ];
    each_fails_with(&cases);
}

#[test]
fn the_tour_and_every_help_example_run() {
    let libraries = ["realclassify", "classify2", "germkit"]
        .map(|name| std::fs::read_to_string(format!("singular/{name}.lib")).unwrap());
    let names: Vec<&str> = libraries
        .iter()
        .flat_map(|text| text.lines())
        .filter_map(|line| line.strip_prefix("proc ")?.split('(').next())
        .collect();
    let output = singular(&format!(
        "LIB \"germkit.lib\";\n{}",
        names.iter().map(|name| format!("example {name};\n")).collect::<String>()
    ));
    assert!(output.matches("EXAMPLE:").count() == names.len() && !output.contains("   ? "), "{output}");
    let tour = singular(include_str!("../../examples/tour.sing"));
    assert!(tour.contains("E[14]-") && !tour.contains("   ? "), "{tour}");
}

#[test]
fn many_calls_do_not_grow_the_memory() {
    let output = singular(include_str!("../singular/memory.sing"));
    let [bytes, resident, bytes_after, resident_after] =
        output.lines().map(|line| line.parse().unwrap()).collect::<Vec<u64>>()[..]
    else {
        panic!("{output}")
    };
    assert!(bytes_after < bytes + 20_000 && resident_after < resident + 500, "{output}");
}

#[test]
fn tasks_without_a_c_function_of_their_own_work() {
    passes(include_str!("../singular/tasks.sing"));
}
