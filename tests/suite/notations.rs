//! Lists, fields and functions in the notations of other systems are read as they are meant, or refused by name.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use crate::support::{COMMAND, answer, assert_says, germkit, run};

#[test]
fn a_function_is_no_product_of_variables() {
    assert_says(&[
        (&["complex", "t^2+a^2+n^5+tan(n)^2"], "A[1]"),
        (&["complex", "--vars", "t,a,n", r"t^2+a^2+n^5+\tan^2 n"], "A[1]"),
        (&["complex", "--vars", "t,a,n", "t^2+a^2+n^5+tan^2(n)"], "A[1]"),
        (&["complex", "--vars", "t,a,n", "t2+a2+n5+tan"], "A[4]"),
        (&["complex", "--vars", "t,a,n", "t^2+a^2+n^5+tan n"], "function or a product"),
        (&["complex", "--critical", "--vars", "e,x,p", "e^2+p^2+exp(x^2)"], "A[1]"),
        (&["complex", "--vars", "p,i,x", "p^2+i^2+sin(pi*x)^2"], "pi"),
        (&["complex", "--critical", "--vars", "p,i,x", "p^2+i^2+cos(pi+x)"], "A[1]"),
        (&["complex", "s^2+i^2+n^2+x^5+xsin(x)"], "holds the function `sin`"),
        (&["complex", "--vars", "s,i,n,x", "s^2+i^2+n^2+x^5+xsin(x)"], "function or a product"),
        (&["complex", "--vars", "a,b,s", "a^2+b^2+s^3+abs(s)"], "`abs` is a function"),
    ]);
}

#[test]
fn names_of_fields_are_taken_or_refused() {
    let characteristic =
        |name: &str| answer(&["invariants", "--field", name, "x^2+y^3"])["field"]["characteristic"].clone();
    let names = [
        "F_7",
        "Z/7",
        "Z/(7)",
        "Z_7",
        "F(7)",
        "F_{49}",
        "𝔽₇",
        r"\mathbb{F}_7",
        "ZZ/7",
        "Z/7Z",
        "GF(7,2)",
        "F7",
        "F_{7^2}",
    ];
    for name in names.into_iter().chain([r"\mathbb{Z}/7\mathbb{Z}", "FiniteField(49)", "Zmod(7)", "ℤ/7ℤ", "GF(2^3-1)"])
    {
        assert_eq!(characteristic(name), 7, "{name}");
    }
    assert_eq!(answer(&["invariants", "--field", "F_{49}", "x^2+y^3"])["field"]["minimal_polynomial"], "t^2+1");
    assert_eq!(characteristic("QQ"), json!(null));
    for name in ["Z/49", "F_6", "Q_7", "F_q", "F_p", "K/2"] {
        assert_eq!(answer(&["invariants", "--field", name, "x^2+y^3"])["error"]["kind"], "invalid_argument", "{name}");
    }
    assert_says(&[
        (&["curve", "--field", "GF(49)", "y^2+$.1*x^2"], "Magma"),
        (&["curve", "--field", "GF(4)", "y^2+z2*x^3"], "Sage"),
        (&["curve", "--field", "z2^2+z2+1", "--generator=z2", "--characteristic", "2", "y^2+z2*x^3"], "delta 1"),
        (&["invariants", "--field", "GF(4)", "xy+z2+x3"], "corank 1"),
        (&["curve", "$.5x^2+y^3$"], "delta 1"),
    ]);
}

#[test]
fn a_pair_of_equations_is_read_in_every_notation() {
    let pairs = [
        "y^2 = x^3\nx^2 = y^3",
        "f := y^2-x^3, g := x^2-y^3",
        "f := y^2-x^3;\ng := x^2-y^3;",
        "f, g = y^2-x^3, x^2-y^3",
        "f, g = (y^2-x^3, x^2-y^3)",
        "<y^2-x^3, x^2-y^3>",
        r"I = \langle y^2-x^3, x^2-y^3 \rangle",
        "ideal([y^2-x^3, x^2-y^3])",
        "y^2==x^3 && x^2==y^3",
        r"y^2=x^3 \\ x^2=y^3",
        "f(x,y) = y^2-x^3, g(x,y) = x^2-y^3",
        r"\dot{x} = y^2-x^3, \dot{y} = x^2-y^3",
        "x' = y^2-x^3\ny' = x^2-y^3",
        "y^2-x^3, # the first\nx^2-y^3",
    ];
    for text in pairs {
        let found = answer(&["invariants", text]);
        assert_eq!((&found["milnor_number"], &found["variables"]), (&json!(3), &json!(["x", "y"])), "{text}: {found}");
    }
    assert_says(&[
        (&["invariants", "y^2-x^3\nx^2-y^3"], "line break"),
        (&["invariants", "[y^2-x^3\nx^2-y^3]"], "line break"),
        (&["invariants", "y^2\n- x^3"], "A[2]"),
        (&["invariants", "{f = y^2-x^3, g = x^2-y^3}"], "name of an equation"),
        (&["invariants", "y^2-x^3, g = x^2-y^3"], "name of an equation"),
        (&["invariants", "--vars", "x,y", "{f = y^2-x^3, g = x^2-y^3}"], "Milnor number 3"),
        (&["invariants", "x, y = z^2, z^3"], "its own `=`"),
        (&["curve", "{y^2==x^3}"], "delta 1"),
        (&["normalize", "{y^2==x^3}"], "conductor: <x, y>"),
        (&["points", "x^2+y^2+z^2-25,3*x"], "read as the equations"),
        (&["points", "x^2+y^2+z^2-25,3*x+4*y"], "genus 0"),
        (&["points", "x^2+0,5*y^3"], "decimals with a point"),
        (&["points", "x^2 - 25,3*x + y"], "decimals with a point"),
    ]);
}

#[test]
fn physicists_left_sides_and_numbers_are_read() {
    for side in [r"F_{\mu}", r"F_\mu(x)", r"\dot{x}", "x'", "dx/dt", r"\frac{dx}{dt}", "f'(x)"] {
        assert_says(&[(&["points", "--critical", &format!("{side} = x^3-3*x")], "2 critical points")]);
    }
    assert_says(&[
        (&["points", "--critical", "1e-3*x^2+5E-1*x"], "at x = -250"),
        (&["points", "2e-3*x^2+e^2"], "power of ten or a variable"),
        (&["family", "--critical", "--parameters", "a,b", "am^2+bm^4"], "wall a = 0"),
    ]);
}

#[test]
fn analytic_germs_are_not_refused_without_need() {
    let cosines = |count: usize| Vec::from_iter((1..=count).map(|k| format!("cos(x_{k})"))).join("+");
    assert_says(&[
        (&["real", "--critical", &cosines(31)], "inertia index 31"),
        (&["real", "--critical", &(cosines(40) + "+sin(y)^7")], "A[6]"),
        (&["complex", "x^2+y^2*(1-cos(x*y))/(x*y)+y^8"], "A[5]"),
        (&["complex", "--critical", "x^3+y^3+(1-cos(x*y))/(x*y)^2"], "D[4]"),
        (&["complex", "x^3+(exp(x*y+x^2)-1)/x*y"], "A[1]"),
        (&["complex", "x^2+(1-cos(x*y))/(x*y)^3"], "pole"),
        (&["complex", "x^2*(1+exp(2*pi*I/3)+exp(4*pi*I/3))+x^3"], "A[2]"),
        (&["complex", "x^2*(exp(2*pi*I/5)^5-1)+x^3"], "A[2]"),
        (&["complex", "--critical", "cosh(I*pi+x)"], "value -1"),
    ]);
}

#[test]
fn unknown_terms_are_taken_where_they_change_nothing() {
    assert_says(&[
        (&["curve", "y^2-x^3+O(x^4)"], "delta 1"),
        (&["curve", "x^5-y^5+O(x,y)^6"], "delta 10"),
        (&["curve", "y^2-x^5+O(x,y)^5"], "O(…)"),
        (&["curve", "--puiseux=20", "y^2-x^3+O(x^5)"], "O(…)"),
        (&["curve", "--puiseux", "x*y+O(x,y)^9"], "O(…)"),
        (&["invariants", "--basis", "x^3+y^4+O(x^5)"], "1, x, y, x*y, y^2, x*y^2"),
        (&["complex", "x^4+y^4+z^4+O(x,y,z)^3"], "from degree 3 on unknown"),
        (&["complex", "x^4+y^4+z^4+w^4+O(x,y,z)^3"], "corank is 4"),
    ]);
}

#[test]
fn an_unknown_flag_is_named_with_its_task() {
    let finished = germkit(&["curve", "--spectrum", "y^2=x^3"], b"");
    assert!(
        finished.status == 2 && finished.errors.contains("`spectrum`; it belongs to `invariants`"),
        "{}",
        finished.errors
    );
    assert!(!germkit(&["real", "--help"], b"").output.contains("--characteristic"));
    let mut request = germkit::report::Request::new(germkit::report::Task::Curve);
    (request.over, request.topology) = (Some("0".into()), true);
    assert!(request.answer("y^2-x^3", &germkit::Limits::new()).unwrap_err().to_string().contains("`topology`"));
}

#[test]
fn a_batch_gives_a_finished_line_while_the_next_is_at_work() {
    let mut command = Command::new(COMMAND);
    let mut child = command.args(["points", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    // The second line takes hours.
    child.stdin.take().unwrap().write_all(b"x*y\n((x+2*y+z+w)^3+x*y-z)^7+(x*z-w^2+y-1)^11+x^23\n").unwrap();
    let mut first = String::new();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
    let is_at_work = child.try_wait().unwrap().is_none();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(first.contains("A[1]") && is_at_work);
}

#[test]
fn text_is_written_as_on_paper() {
    assert_says(&[
        (&["points", "(y-1)^2-4*(x+2)^2+(x+2)^3"], "y - 1 = 2*(x + 2)"),
        (&["curve", "--topology", "--at", "1,0", "(x-1)*(y-x+1)"], "y = x - 1"),
        (&["invariants", "--unfolding", "x^4+y^2"], "y^2+x^4+a*x+b*x^2"),
        (&["complex", "y^7+y*(x+y)^6+3*(x+y)^7"], "the JSON has it"),
        (&["complex", "--latex", "--vars", "λ,x[1,2]", "λ^2+x[1,2]^3"], r"{\lambda}^{2}+x_{1,2}^{3}"),
        (&["complex", "--latex", "λ^2+x[1,2]^3"], r"{\lambda}^{2}+x_{1,2}^{3}"),
    ]);
    assert!(!run(Command::new(COMMAND).args(["complex", "x^3+y^7"]), b"").output.contains('≈'));
}
