//! Small helpers for all tests.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use germkit::{Classification, Limits, Polynomial};

/// How many random cases to run, where `usual` are quick.
pub fn rounds(usual: u32) -> std::ops::Range<u32> {
    0..usual * std::env::var("GERMKIT_TEST_ROUNDS").map_or(1, |factor| factor.parse().unwrap())
}

pub fn poly(text: &str) -> Polynomial {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn plane(text: &str) -> Polynomial {
    Polynomial::parse(text, Some(&["x", "y"]), &Limits::new()).unwrap()
}

/// Each equation as `type equation`, and `; minimal polynomial` if it has one.
pub fn listed(class: &Classification) -> Vec<String> {
    let field = |minimal: Option<&Polynomial>| minimal.map_or_else(String::new, |minimal| format!("; {minimal}"));
    class.equations().iter().map(|e| format!("{} {e}{}", e.type_name(), field(e.minimal_polynomial()))).collect()
}

/// A file that `make` builds.
pub fn built(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("target").join(path);
    assert!(path.exists(), "{} is missing: run `make test`, which builds it", path.display());
    path
}

pub struct Run {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let finished = std::thread::scope(|scope| {
        scope.spawn(move || _ = stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
    Run { status: finished.status.code().unwrap_or(-1), output: text(finished.stdout), errors: text(finished.stderr) }
}

/// Singular with germkit as the drop-in. The path is relative, as in the README.
pub fn singular_command() -> Command {
    built("singular/germkit_core.so");
    let mut command = Command::new("Singular");
    command.args(["-q", "--no-rc"]).env("SINGULARPATH", "target/singular");
    command
}

pub fn singular(script: &str) -> String {
    let finished = run(&mut singular_command(), format!("{script}\nquit;\n").as_bytes());
    assert_eq!(finished.status, 0, "{}{}", finished.output, finished.errors);
    finished.output + &finished.errors
}

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
}

/// Outside a build script, `cc` has to be told the platform.
fn host() -> String {
    let about = run(Command::new("rustc").arg("-vV"), b"").output;
    about.lines().find_map(|line| line.strip_prefix("host: ")).unwrap().into()
}

/// Compiles C or C++ against the shared library, with warnings as errors.
pub fn compile(language: Language, source: &Path, program: &Path) {
    let folder = built("release/libgermkit.so.0").parent().unwrap().display().to_string();
    let is_cpp = language == Language::Cpp;
    let mut build = cc::Build::new();
    build.cpp(is_cpp).target(&host()).host(&host()).opt_level(0).cargo_metadata(false).cargo_warnings(false);
    let mut command = build.std(if is_cpp { "c++11" } else { "c99" }).get_compiler().to_command();
    command
        .args(["-Wall", "-Wextra", "-pedantic", "-Werror", "-g", "-pthread", "-Iinclude"])
        .arg(if is_cpp { "-xc++" } else { "-xc" })
        .arg(source);
    let finished = run(
        command.arg("-o").arg(program).args([format!("-L{folder}"), format!("-Wl,-rpath,{folder}")]).arg("-lgermkit"),
        b"",
    );
    assert_eq!(finished.status, 0, "{}", finished.errors);
}

pub const COMMAND: &str = env!("CARGO_BIN_EXE_germkit");

pub fn germkit(arguments: &[&str], input: &[u8]) -> Run {
    run(Command::new(COMMAND).args(arguments), input)
}

pub fn objects(finished: &Run) -> Vec<serde_json::Value> {
    finished.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The JSON of one call of the command: its answer, or its failure.
pub fn answer(arguments: &[&str]) -> serde_json::Value {
    objects(&germkit(&[&arguments[..1], &["--json"], &arguments[1..]].concat(), b"")).remove(0)
}

/// Checks that each call prints these words, as an answer or as an error.
pub fn assert_says(cases: &[(&[&str], &str)]) {
    for (arguments, words) in cases {
        let finished = germkit(arguments, b"");
        let said = finished.output + &finished.errors;
        assert!(said.contains(words), "{arguments:?} does not say `{words}`:\n{said}");
    }
}

pub fn items(list: &serde_json::Value) -> impl Iterator<Item = &serde_json::Value> {
    list.as_array().unwrap_or_else(|| panic!("{list}")).iter()
}
