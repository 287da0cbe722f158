//! Runs the examples in the README and under `docs/`, and compares what they print.
//!
//! A `singular` or `c` block is followed by a `text` block with its output. A `console` block holds both.

use std::path::Path;
use std::process::Command;

use crate::support::{Language, compile, run, singular};

fn without_blank_lines(text: &str) -> Vec<&str> {
    text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect()
}

fn shell(command: &str) -> String {
    let folder = Path::new(env!("CARGO_BIN_EXE_germkit")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    run(Command::new("sh").arg("-c").arg(format!("({command}) 2>&1")).env("PATH", path), b"").output
}

fn c_program(source: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (file, program) = (folder.path().join("example.c"), folder.path().join("example"));
    std::fs::write(&file, source).unwrap();
    compile(Language::C, &file, &program);
    run(&mut Command::new(program), b"").output
}

#[test]
fn examples_print_what_the_manual_shows() {
    let pages = std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let mut examples = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|ending| ending == "md")).chain(["README.md".into()]) {
        let text = std::fs::read_to_string(&page).unwrap();
        let mut blocks = text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
        while let Some((language, body)) = blocks.next() {
            let (found, shown) = match language {
                "singular" => (singular(body), blocks.next().unwrap().1),
                "c" => (c_program(body), blocks.next().unwrap().1),
                "console" => {
                    let commands = body.lines().filter_map(|line| line.strip_prefix("$ "));
                    (commands.map(|command| format!("$ {command}\n{}", shell(command))).collect(), body)
                }
                _ => continue,
            };
            assert_eq!(without_blank_lines(&found), without_blank_lines(shown), "{}:\n{found}", page.display());
            examples += 1;
        }
    }
    assert!(examples >= 10);
}

#[test]
fn the_newton_diagram_in_the_manual_is_current() {
    assert_eq!(
        shell("germkit polygon '(x^2+y^3)^2*(x^3+y)+x^5*y^2'"),
        std::fs::read_to_string("docs/polygon.svg").unwrap()
    );
}

#[test]
fn the_phase_diagrams_in_the_manual_are_current() {
    for (file, family) in [("phases", "a,b 'x^6-2*x^4+a*x^2+b*x'"), ("landau", "T,b '(T-1)*m^2/2 + b*m^4/4 + m^6/6'")] {
        let drawn = shell(&format!("germkit plot --critical --maxwell --prove --parameters {family}"));
        assert!(drawn == std::fs::read_to_string(format!("docs/{file}.svg")).unwrap(), "{file}");
    }
}
