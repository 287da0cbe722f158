//! Other versions of Singular, and the build that follows them.

use std::path::Path;
use std::process::Command;

use crate::support::{built, run};

fn singular_variable(option: &str) -> String {
    run(Command::new("pkg-config").args([option, "Singular"]), b"").output.trim().to_string()
}

fn in_singular(program: &Path, libraries: &Path, script: &str) -> String {
    let finished = run(Command::new(program).args(["-q", "--no-rc"]).env("SINGULARPATH", libraries), script.as_bytes());
    assert!(finished.status == 0 && !finished.errors.contains("signal"), "{}{}", finished.output, finished.errors);
    finished.output
}

#[test]
fn singular_4_4_either_fits_or_is_told_to_rebuild() {
    let (program, libraries) = (built("singular-4.4/sage_wheels/bin/Singular"), built("singular"));
    for library in ["classify2", "realclassify", "germkit", "arnold"] {
        let script = format!(
            "LIB \"{library}.lib\";\n\"loaded\";\nring R = 0, (x,y), ds;\nPoly F = x3+y4;\ncomplexType(F);\n\"alive\";\nquit;\n"
        );
        let output = in_singular(&program, &libraries, &script);
        let (at_load, later) = output.split_once("loaded\n").unwrap();
        if singular_variable("--modversion") == "4.4.1" {
            assert!(at_load.is_empty() && later.contains("E[6]"), "{output}");
        } else {
            let advice =
                ["? germkit was built for Singular 4.", "this is Singular 4.4.1", "Rebuild", "PKG_CONFIG_PATH"];
            assert!(advice.iter().all(|part| at_load.contains(part)) && !later.contains("E[6]"), "{output}");
        }
        assert!(later.ends_with("alive\n"), "{output}");
    }
}

#[test]
fn arnold_lib_runs_its_example_where_the_module_fits() {
    let program = built("singular-4.4/sage_wheels/bin/Singular");
    let output =
        in_singular(&program, &built("singular"), "LIB \"arnold.lib\";\nexample determineNormalForm;\nquit;\n");
    let fits = singular_variable("--modversion") == "4.4.1";
    assert_eq!(output.contains("   ? "), !fits, "{output}");
    assert!(output.contains(if fits { "Milnor number = 21" } else { "Rebuild" }), "{output}");
}

#[test]
fn a_module_that_does_not_even_link_is_told_to_rebuild() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy("singular/germkit_module.lib", folder.path().join("germkit_module.lib")).unwrap();
    let mut compiler = Command::new("cc");
    compiler.args(["-shared", "-fPIC", "-xc", "-", "-o"]).arg(folder.path().join("germkit_core.so"));
    assert_eq!(run(&mut compiler, b"extern int absent; int mod_init(void) { return absent; }").status, 0);
    let output = in_singular("Singular".as_ref(), folder.path(), "LIB \"germkit_module.lib\";\n\"alive\";\nquit;\n");
    assert!(["rebuild", "absent", "alive"].iter().all(|part| output.contains(part)), "{output}");
}

#[test]
fn make_rebuilds_the_glue_when_singular_changes_and_only_then() {
    let folder = tempfile::tempdir().unwrap();
    let (root, header) = (folder.path().display(), folder.path().join("Singular/libsingular.h"));
    let compiles = |search_path: Option<&Path>| {
        let mut make = Command::new("make");
        make.args([format!("GLUE={root}/glue"), format!("{root}/glue/call.o")]).env_remove("MAKEFLAGS");
        let finished = run(make.envs(search_path.map(|path| ("PKG_CONFIG_PATH", path))), b"");
        assert_eq!(finished.status, 0, "{}", finished.errors);
        finished.output.contains("call.cpp")
    };
    // As a package manager does, with a date in the past.
    let install_header = |addition: &str| {
        std::fs::write(&header, format!("#include_next <Singular/libsingular.h>\n{addition}\n")).unwrap();
        std::fs::File::open(&header).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    };
    let flags = singular_variable("--cflags");
    let package = format!("Name: Singular\nDescription: moved\nVersion: 4\nCflags: -I{root} {flags}\n");
    std::fs::write(folder.path().join("Singular.pc"), package).unwrap();
    std::fs::create_dir(header.parent().unwrap()).unwrap();
    install_header("");

    assert!(compiles(None) && !compiles(None));
    assert!(compiles(Some(folder.path())) && !compiles(Some(folder.path())));
    install_header("#define UPGRADED");
    assert!(compiles(Some(folder.path())));
}

#[test]
fn a_users_procedure_does_not_take_the_place_of_an_internal_one() {
    let script = "proc invariantsOfCurve(def f) { return(list(7)); }\nLIB \"germkit.lib\";\nLIB \"germkit.lib\";
        ring R = 0, (x,y), ds;\nstring(curveInvariants(x2+y3));\nstring(invariantsOfCurve(0));\nquit;\n";
    assert_eq!(in_singular("Singular".as_ref(), &built("singular"), script), "2,1,1\n7\n");
    let script = "proc classifyReal(def f) { return(list(7)); }\nLIB \"realclassify.lib\";\nLIB \"realclassify.lib\";
        ring R = 0, (x,y), ds;\nlist L = realclassify(x2+y3);\nL[1].singularityType;\nstring(classifyReal(0));\nquit;\n";
    assert_eq!(in_singular("Singular".as_ref(), &built("singular"), script), "A[2]\n7\n");
}
