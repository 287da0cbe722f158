//! Values and types that are not what `polyclass.lib` makes.

use crate::support::singular;

const EQUATION: &str = "list vars, string singularityType, int milnorNumber, Poly normalFormEquation, int modality, \
    list parameters, int corank, int inertiaIndex, int determinacy, int realCase";

/// Each call must fail with the cause, and leave Singular working.
fn refused(prelude: &str, calls: &[&str], cause: &str) {
    let script: String = calls.iter().map(|call| format!("{call};\n\"mu\", milnornumber(x3+y4);\n")).collect();
    let output = singular(&format!("{prelude}\nLIB \"germkit.lib\";\nring R = 0, (x,y), ds;\n{script}"));
    let parts: Vec<&str> = output.split("mu 6\n").collect();
    assert_eq!(parts.len(), calls.len() + 1, "{prelude}: {output}");
    for (call, part) in calls.iter().zip(parts) {
        assert!(part.contains(cause), "{prelude} {call}: {part}");
    }
}

#[test]
fn a_foreign_poly_is_refused_on_input_and_output() {
    let calls = ["Poly F; complexType(F)", "complexClassify(x3+y4)", "realclassify(x3+y4)", "newtonBoundary(x3+y4)"];
    for members in
        ["int a,int b,int c", "int a", "ring in,ideal value", "ring in,poly other", "ring in,poly value,int c"]
    {
        refused(&format!("newstruct(\"Poly\", \"{members}\");"), &calls, "the type Poly does not have the members");
    }
}

#[test]
fn a_foreign_equation_is_refused_on_input_and_output() {
    let calls = ["NormalFormEquation F; addnondegeneratevariables(F)", "complexClassify(x3+y4)", "realclassify(x3+y4)"];
    let variants = [
        "int a".to_string(),
        EQUATION.replace("int corank", "string corank"),
        EQUATION.replace("int realCase", "bigint realCase"),
        EQUATION.replace("int corank, int inertiaIndex", "int inertiaIndex, int corank"),
    ];
    for members in variants {
        let prelude =
            format!("newstruct(\"Poly\", \"ring in,poly value\"); newstruct(\"NormalFormEquation\", \"{members}\");");
        refused(&prelude, &calls, "the type NormalFormEquation does not have the members");
    }
}

#[test]
fn an_ideal_that_is_no_hypersurface_is_refused() {
    let calls = ["realclassify(ideal(x2, y3))", "complexClassify(ideal(x2, y3))", "complexType(ideal(x2, y3))"];
    refused("", &calls, "the germ is no hypersurface");
}

#[test]
fn empty_and_altered_values_are_refused() {
    refused("", &["Poly F; complexType(F)", "NormalFormEquation G; addnondegeneratevariables(G)"], "has no value");
    let altered = |change: &str| format!("def F = realclassify(x3+y7+xy5)[1]; {change}; addnondegeneratevariables(F)");
    refused("", &[&altered("F.vars = list(1, 2)")], "list of names");
    refused("", &[&altered("F.parameters = list(ideal(x, y))")], "not ideal");
}
