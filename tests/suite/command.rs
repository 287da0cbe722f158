use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use crate::refusals::ENDLESS;
use crate::support::{COMMAND, germkit, objects};

#[test]
fn json_keys_stay_as_they_are() {
    let real = json!({
        "input": "-2*x^3 + y^7 + x*y^5", "variables": ["x", "y"], "complex_type": "E[12]",
        "corank": 2, "milnor_number": 12, "modality": 1, "determinacy": 8, "inertia_index": 0,
        "equations": [{
            "type": "E[12]", "equation": "x^3+a*x*y^5+y^7", "minimal_polynomial": "2*a^3+1", "interval": ["-407/512", "-203/256"],
            "moduli": [{ "monomial": "x*y^5", "value": "a", "decimal": "-0.793700526" }],
        }],
        "certificate": { "form": "-2*x^3+x*y^5+y^7", "images": ["x", "y"], "degree": 8 }, "proved": true,
    });
    assert_eq!(objects(&germkit(&["real", "-2*x^3 + y^7 + x*y^5", "--json", "--certificate"], b"")), [real]);
    let curve = json!({
        "input": "v2-u3", "variables": ["u", "v"], "milnor_number": 2, "delta": 1, "branches": 1,
        "branch_sets": [{ "count": 1, "multiplicity": 2, "characteristic_exponents": [2, 3], "semigroup_generators": [2, 3], "delta": 1 }],
        "intersections": [[0]], "conductor": ["u", "v"], "normalization": { "numerators": ["u", "v"], "denominator": "u" }, "proved": true,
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
fn utf16_without_a_mark_may_start_with_any_character() {
    for text in ["α^3 + β^4", "−x² + y³\n", "# приме\u{301}ры особенностей плоских кривых\nx^2\n"]
    {
        let expected = germkit(&["real", "--json"], text.as_bytes());
        assert_eq!((expected.status, objects(&expected).len()), (0, 1));
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let encoded: Vec<u8> = text.encode_utf16().flat_map(bytes).collect();
            assert_eq!(germkit(&["real", "--json"], &encoded).output, expected.output, "{text}");
        }
    }
    let stray_zero = germkit(&["real", "--json"], b"x\0+y^3\nx^2+y^5\n");
    assert_eq!((stray_zero.status, &objects(&stray_zero)[1]["complex_type"]), (1, &json!("A[4]")));
}

#[test]
fn text_names_its_point_and_keeps_the_users_numbers() {
    let cases: [(&[&str], &str); 10] = [
        (&["curve", "y^3-x^5+x"], "at the origin: Milnor number 0"),
        (&["curve", "--at", "(0, sqrt(2))", "x^3 = (y^2-2)^2"], "at (0, sqrt(2)): Milnor number 2"),
        (
            &["curve", "--field", "t^3-2", "--at=(t-1)/2,(1)", "((2*x+1)^3-2)*(y-1)"],
            "at (1/2*t-1/2, 1): Milnor number 1",
        ),
        (&["real", "u*v + w^2"], "A[1]: u^2+v^2-w^2\n"),
        (&["complex", "x^3+y^7+sqrt(2)*x*y^5"], "E[12]: x^3+sqrt(2)*x*y^5+y^7\n"),
        (&["complex", "--field", "t^2+1", "x^3+t*y^5"], "E[8]: x^3+y^5\n"),
        (&["complex", "x^3/(1+sqrt(2))+y^7+x*y^5"], "a is any number with a^3 = 1+sqrt(2)\n"),
        (&["complex", "--field", "a^2-2", "x^3/(1+a)+y^7+x*y^5"], "b is any number with b^3 = a+1\n"),
        (&["real", "x^3+y^7+(1-sqrt(2))*x*y^5"], "E[12]: x^3+(1-sqrt(2))*x*y^5+y^7\n"),
        (&["real", "--field", "t^2-2", "--root=-1", "x^3+y^7+t*x*y^5"], "modulus of x*y^5: t ≈ -1.414213562\n"),
    ];
    for (arguments, wanted) in cases {
        let finished = germkit(arguments, b"");
        assert!(finished.output.contains(wanted), "{arguments:?}: {}{}", finished.output, finished.errors);
    }
}

#[test]
fn a_modulus_of_corank_3_names_its_whole_monomial() {
    let answer = &objects(&germkit(&["complex", "--json", "x^3+y^4+z^5+7*x*y*z"], b""))[0];
    assert_eq!(answer["equations"][0]["moduli"][0]["monomial"], "x*y*z");
}

#[test]
fn json_describes_the_field_and_the_point() {
    let answer = &objects(&germkit(&["curve", "--json", "--at", "[I, 0]", "(x^2+1)*y"], b""))[0];
    let field = json!({ "generator": "t", "minimal_polynomial": "t^2+1", "value": "I", "interval": null });
    assert_eq!((&answer["field"], &answer["point"]), (&field, &json!(["I", "0"])));
}

#[test]
fn each_bad_field_or_point_has_its_own_message() {
    let cases: [(&[&str], &str); 10] = [
        (&["real", "--field", "t^4+4", "x^2"], "reducible: it has the factor t^2"),
        (&["real", "--field", "t^2+", "x^2"], "in the field: column 5"),
        (&["real", "--field", "t^2+1", "x^2"], "has no real root"),
        (&["real", "I*x^2"], "imaginary unit"),
        (&["real", "--field", "t^2-2", "t*x^2"], "choose one of the 2: -1.414213562, 1.414213562"),
        (&["real", "--field", "t^2-2", "--root", "0", "t*x^2"], "equally near"),
        (&["curve", "--at", "1,2,3", "x*y"], "2 variables (x, y), but has 3"),
        (&["curve", "--at", "1,u", "x*y"], "u is not a number"),
        (&["curve", "y^2*z-x^3"], "--projective"),
        (&["complex", "x^4+y^4+z^4"], "--projective"),
    ];
    for (arguments, wanted) in cases {
        let finished = germkit(arguments, b"");
        assert!(finished.status == 1 && finished.errors.contains(wanted), "{arguments:?}: {}", finished.errors);
    }
    assert!(!germkit(&["curve", "y^2*z-x^2"], b"").errors.contains("--projective"));
    let stream = objects(&germkit(&["real", "--json", "--field", "t^2-1"], b"x^2\nx^3\n"));
    assert_eq!(Vec::from_iter(stream.iter().map(|line| &line["error"]["kind"])), ["invalid_argument"; 2]);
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
    // The first line is shorter than a byte-order mark.
    for (milnor, curve) in ["x", "x^2+y^2", "x^2+y^3"].into_iter().enumerate() {
        writeln!(child.stdin.as_ref().unwrap(), "{curve}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(&format!("\"milnor_number\":{milnor}")));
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
