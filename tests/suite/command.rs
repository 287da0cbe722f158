use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::refusals::ENDLESS;
use crate::support::{Run, run};

const COMMAND: &str = env!("CARGO_BIN_EXE_germkit");

fn germkit(arguments: &[&str], input: &[u8]) -> Run {
    run(Command::new(COMMAND).args(arguments), input)
}

fn objects(finished: &Run) -> Vec<Value> {
    finished.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn json_keys_stay_as_they_are() {
    let real = json!({
        "input": "-2*x^3 + y^7 + x*y^5", "variables": ["x", "y"], "complex_type": "E[12]",
        "corank": 2, "milnor_number": 12, "modality": 1, "determinacy": 8, "inertia_index": 0,
        "equations": [{
            "type": "E[12]", "equation": "x^3+a*x*y^5+y^7", "minimal_polynomial": "2*a^3+1", "interval": ["-407/512", "-203/256"],
            "moduli": [{ "monomial": "x*y^5", "value": "a", "decimal": "-0.793700526" }],
        }],
        "certificate": { "form": "-2*x^3+x*y^5+y^7", "images": ["x", "y"], "degree": 8 },
    });
    assert_eq!(objects(&germkit(&["real", "-2*x^3 + y^7 + x*y^5", "--json", "--certificate"], b"")), [real]);
    let curve = json!({
        "input": "v2-u3", "variables": ["u", "v"], "milnor_number": 2, "delta": 1, "branches": 1,
        "branch_sets": [{ "count": 1, "multiplicity": 2, "characteristic_exponents": [2, 3], "semigroup_generators": [2, 3], "delta": 1 }],
        "intersections": [[0]], "conductor": ["u", "v"], "normalization": { "numerators": ["u", "v"], "denominator": "u" },
    });
    assert_eq!(
        objects(&germkit(&["curve", "--json", "--branches", "--conductor", "--normalization", "v2-u3"], b"")),
        [curve]
    );
}

#[test]
fn a_bad_line_gets_its_number_and_stops_no_other() {
    let lines: Vec<String> =
        (0..2000).map(|k| if k == 700 { "x^2+\"y\\".into() } else { format!("x^2+y^{}", k + 2) }).collect();
    let finished = germkit(&["complex", "--json"], lines.join("\n").as_bytes());
    assert!(finished.status == 1 && finished.errors.starts_with("germkit: line 701: column 5"), "{}", finished.errors);
    let answers = objects(&finished);
    assert_eq!(answers.iter().map(|answer| answer["input"].as_str().unwrap()).collect::<Vec<_>>(), lines);
    assert_eq!((&answers[700]["line"], &answers[700]["error"]["kind"]), (&json!(701), &json!("syntax")));
    assert_eq!(answers[1999]["milnor_number"], 2000);
}

#[test]
fn files_read_alike_in_every_encoding_and_line_ending() {
    let text = "# germs\n\nx³ + y⁴ // E6\n  \nx^2*y − y^3\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let expected = germkit(&["real", "--json"], text.as_bytes());
    assert_eq!((expected.status, objects(&expected).len()), (0, 2));
    let file = tempfile::NamedTempFile::new().unwrap();
    for bytes in [
        marked.clone().into_bytes(),
        text.trim_end().replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        [b"# caf\xe9\n", text.as_bytes()].concat(),
    ] {
        std::fs::write(&file, &bytes).unwrap();
        assert_eq!(germkit(&["real", "--json", "--file", file.path().to_str().unwrap()], b"").output, expected.output);
        assert_eq!(germkit(&["real", "--json"], &bytes).output, expected.output);
    }
    let legacy = germkit(&["real"], b"x^2\r\nx\xb3+y\xb2\r\n");
    assert!(legacy.status == 1 && legacy.errors.contains("line 2") && legacy.errors.contains("UTF-8"));
}

#[test]
fn the_exit_status_tells_a_failed_input_from_a_wrong_call() {
    let cases: [(&[&str], i32); 12] = [
        (&["curve", "y"], 0),
        (&["real", "--vars", "u,v", "-u2-v3"], 0),
        (&["real"], 0),
        (&["real", "x^2*y^2"], 1),
        (&["curve", "x*y*z"], 1),
        (&["real", "--timeout", "0.05", ENDLESS], 1),
        (&[], 2),
        (&["real", "--conductor"], 2),
        (&["real", "--vars", "x,x", "x^2"], 2),
        (&["real", "--timeout", "-1", "x^2"], 2),
        (&["real", "--file", "no such file"], 2),
        (&["polygon"], 2),
    ];
    for (arguments, status) in cases {
        let finished = germkit(arguments, b"");
        assert_eq!((finished.status, finished.errors.is_empty()), (status, status == 0), "{arguments:?}");
    }
}

#[test]
fn a_program_can_wait_for_each_answer() {
    let mut child =
        Command::new(COMMAND).args(["curve", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for k in 2..5 {
        writeln!(child.stdin.as_ref().unwrap(), "x^2+y^{k}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(&format!("\"milnor_number\":{}", k - 1)));
    }
    drop(child.stdin.take());
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_diagram_marks_degenerate_faces_and_holds_no_raw_input() {
    let picture = germkit(&["polygon", "(x^2+y^3)^2*(x^3+y)+x^5*y^5 # </svg><script>"], b"").output;
    let count = |class: &str| picture.matches(&format!("class=\"{class}\"")).count();
    assert_eq!((count("degenerate"), count("face"), count("term")), (1, 1, 7));
    assert!(!picture.contains("script") && picture.matches("</svg>").count() == 1);
    assert!(germkit(&["polygon", "x^1000000+y^3"], b"").output.len() < 20_000);
}
