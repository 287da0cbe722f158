//! Instructions of the command on batches of germs. Unlike times they are steady, so a small loss shows.

use std::process::{Command, Stdio};

use fastrand::Rng;

use crate::generate::Plain;
use crate::hidden::corank_3_germs;
use crate::versus::JOBS;

pub fn report() {
    println!("\n## instructions\n\n| Batch | Germs | Instructions for one |\n|---|--:|--:|");
    let hidden =
        |job: usize| Vec::from_iter((JOBS[job].cases)(&mut Rng::with_seed(1)).into_iter().map(|case| case.hidden));
    let batches = [
        ("`x^2+y^3`", "complex", vec![Plain::parse("x^2+y^3", 2); 1000]),
        ("real", "real", hidden(0)),
        ("complex", "complex", hidden(1)),
        ("curve", "curve", hidden(2)),
        ("corank 3", "complex", corank_3_germs().into_iter().map(|germ| germ.1).collect()),
    ];
    for (name, task, germs) in batches {
        let lines = Vec::from_iter(germs.iter().map(|germ| germ.to_polynomial().to_string()));
        println!("| {name} | {} | {} |", germs.len(), (count(task, &lines) - count(task, &[])) / germs.len() as u64);
    }
}

fn count(task: &str, lines: &[String]) -> u64 {
    let folder = tempfile::tempdir().expect("a folder");
    std::fs::write(folder.path().join("germs"), lines.join("\n")).expect("a file");
    let finished = Command::new("valgrind")
        .args(["--tool=callgrind", env!("CARGO_BIN_EXE_germkit"), task, "--json", "--file", "germs"])
        .current_dir(folder.path())
        .env("RAYON_NUM_THREADS", "1")
        .stdout(Stdio::null())
        .output()
        .expect("Valgrind is installed");
    let log = String::from_utf8_lossy(&finished.stderr);
    log.lines().find_map(|line| line.split_once("Collected : ")?.1.parse().ok()).expect("a count")
}
