use std::path::Path;
use std::process::Command;

use crate::support::{Language, Run, compile, rounds, run};

/// Together they call every function.
const CLIENTS: [&str; 6] = [
    "tests/c/answer.c",
    "tests/c/api.c",
    "tests/c/fields.c",
    "tests/c/local.c",
    "tests/c/points.c",
    "tests/c/normalize.c",
];

fn under_valgrind(program: &Path, argument: &str) -> Run {
    let options = [
        "-q",
        "--fair-sched=yes",
        "--error-exitcode=99",
        "--leak-check=full",
        "--errors-for-leak-kinds=definite,indirect",
    ];
    run(Command::new("valgrind").args(options).arg(program).arg(argument), b"")
}

#[test]
fn every_function_works_from_c_and_cpp_without_leaks() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("api");
    for language in [Language::C, Language::Cpp] {
        for source in CLIENTS {
            compile(language, source.as_ref(), &program);
            let finished = under_valgrind(&program, "");
            assert_eq!((finished.status, finished.output.as_str()), (0, "passed\n"), "{source}: {}", finished.errors);
        }
    }
}

#[test]
fn the_c_test_leaves_no_function_out() {
    let header = include_str!("../../include/germkit.h");
    let test = CLIENTS.map(|source| std::fs::read_to_string(source).unwrap()).concat();
    let before_brackets = header.split('(').filter_map(|text| text.rsplit([' ', '*', '\n']).next());
    let functions: Vec<&str> = before_brackets.filter(|name| name.starts_with("germkit_")).collect();
    assert!(functions.len() > 80);
    assert_eq!(functions.iter().find(|name| !test.contains(&format!("{name}("))), None);
}

#[test]
fn deep_input_fits_the_stack_that_the_header_states() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("stack");
    compile(Language::C, "tests/c/stack.c".as_ref(), &program);
    let finished = run(&mut Command::new(program), b"");
    assert_eq!((finished.status, finished.output.as_str()), (0, "passed\n"), "{}", finished.errors);
}

#[test]
fn random_calls_neither_crash_nor_leak() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("fuzz");
    compile(Language::C, "tests/c/fuzz.c".as_ref(), &program);
    for finished in
        [run(Command::new(&program).arg(rounds(3000).end.to_string()), b""), under_valgrind(&program, "100")]
    {
        assert!(finished.status == 0 && finished.output.trim().parse::<u64>().unwrap() > 300, "{}", finished.errors);
    }
}

#[test]
fn the_example_classifies_its_argument() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("classify");
    compile(Language::C, "examples/classify.c".as_ref(), &program);
    let finished = under_valgrind(&program, "x^3-y^8+2*x*y^6");
    assert_eq!((finished.status, finished.output.as_str()), (0, "Milnor number 14\nE[14]-: x^3+2*x*y^6-y^8\n"));
    let refused = under_valgrind(&program, "x^2*y^2");
    assert!(refused.status == 1 && refused.errors.contains("not isolated"));
}
