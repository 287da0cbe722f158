use germkit::{ErrorKind, Limits, Polynomial};

use crate::support::poly;

fn with_variables(text: &str, variables: &str) -> Result<String, germkit::Error> {
    Polynomial::parse(text, Some(&variables.split(',').collect::<Vec<_>>()), &Limits::new()).map(|f| f.to_string())
}

#[test]
fn all_notations_mean_the_same() {
    for text in [
        "x^3+y^7+3/2*x*y^5",
        "x3+y7+3/2xy5",
        "poly f = x3+y7+3/2*xy5;",
        "x**3 + y**7 + 3*x*y**5/2",
        "x^3 + y^7 + (3 x y^5)/2",
        r"x^{3}+y^{7}+\frac{3}{2}xy^{5}",
        r"$\left(x^3 + y^7\right) + \tfrac32\, x \cdot y^5$",
        "x³ + y⁷ + 1.5·x·y⁵",
        "\u{feff}x³ − (−y⁷)\u{a0}+ 15.0e-1×x×y⁵ // a comment",
        "f(x, y) = y^(6+1) + x(x^2 + 1.50 y^5) = 0 # a comment",
    ] {
        assert_eq!(poly(text).to_string(), "x^3+3/2*x*y^5+y^7", "{text}");
    }
}

#[test]
fn an_equation_is_its_left_side_less_its_right_side() {
    for text in [
        "y^2 = x^3",
        "y**2 == x**3",
        "F: y^2 = x^3",
        "g := y^2-x^3;",
        "ideal i = y^2 - x^3;",
        "V(x,y) = y2-x3",
        "f = y^2 = x^3",
    ] {
        assert_eq!(poly(text).to_string(), "y^2-x^3", "{text}");
    }
    assert_eq!(poly("y = x^2").to_string(), "y-x^2");
}

#[test]
fn radicals_are_read_in_every_notation_and_print_as_they_came() {
    for text in [
        "sqrt(2)*x",
        "Sqrt[2] x",
        r"\sqrt{2}x",
        r"\sqrt2x",
        "√2x",
        "x*2^(1/2)",
        "2*x/sqrt(2)",
        "x*sqrt(8)/2",
        "2*sqrt(1/2)*x",
        r"\sqrt[4]{4}x",
    ] {
        assert_eq!(poly(text).to_string(), "sqrt(2)*x", "{text}");
    }
    let cases = [
        ("sqrt(2)*sqrt(3)*x-sqrt(6)*y", "sqrt(6)*x-sqrt(6)*y", 4),
        ("sqrt(4)*x+cbrt(-8)*y+sqrt(0)", "2*x-2*y", 1),
        ("(x+I*y)*(x-I*y)", "x^2+y^2", 1),
        ("x/2^(1/3)+∛2*y", "1/2*2^(2/3)*x+2^(1/3)*y", 3),
        ("sqrt(2)*x+2^(3/4)*y", "sqrt(2)*x+sqrt(2)*2^(1/4)*y", 4),
        ("sqrt(-3)*x+y/(1+I)", "sqrt(3)*I*x+(1/2-1/2*I)*y", 4),
        ("sqrt(3+2*sqrt(2))*x", "(1+sqrt(2))*x", 2),
        ("sqrt(2+sqrt(2))*sqrt(2-sqrt(2))*x+sqrt(2+sqrt(2))*t", "sqrt(2)*x+sqrt(2+sqrt(2))*t", 4),
    ];
    for (text, printed, degree) in cases {
        let f = poly(text);
        assert_eq!((f.to_string().as_str(), f.field().degree()), (printed, Some(degree)), "{text}");
        assert_eq!(poly(printed).to_string(), printed);
    }
    assert_eq!(with_variables("x^2+I*y", "x,y,I").unwrap(), "x^2+y*I");
}

#[test]
fn roots_of_positive_numbers_are_the_positive_ones() {
    // 3.146 against 3.162, and 1.848 against 1.817.
    for (text, inertia) in [("(sqrt(2)+sqrt(3)-sqrt(10))*x^2", 1), ("(sqrt(2+sqrt(2))-6^(1/3))*x^2", 0)] {
        assert_eq!(germkit::classify_real(&poly(text), &Limits::new()).unwrap().summary().inertia_index(), inertia);
    }
}

#[test]
fn further_radicals_enlarge_only_a_field_of_radicals() {
    let over = |field: &germkit::Field, text| Polynomial::parse_over(text, None, field, &Limits::new());
    let larger = over(poly("I*sqrt(2)").field(), "sqrt(3)*t").unwrap();
    assert_eq!((larger.to_string().as_str(), larger.field().degree()), ("sqrt(3)*t", Some(8)));
    assert_eq!(over(larger.field(), "sqrt(-6)").unwrap().field(), larger.field());
    let named = germkit::Field::new(&poly("t^3-2"), &Limits::new()).unwrap();
    assert_eq!(over(&named, "sqrt(9)*t*x").unwrap().to_string(), "3*t*x");
    assert_eq!(over(&named, "sqrt(2)*x").unwrap_err().kind(), ErrorKind::Syntax);
}

#[test]
fn deep_brackets_need_little_stack() {
    let text = format!("{}x^2{}", "(1+".repeat(199), ")".repeat(199));
    let worker = std::thread::Builder::new().stack_size(128 << 10).spawn(move || poly(&text).to_string());
    assert_eq!(worker.unwrap().join().unwrap(), "199+x^2");
}

#[test]
fn indexed_variables_are_one_however_written() {
    for text in ["x_1^2+x_2^3", "x(1)^2+x(2)^3", "x[1]^2+x[2]^3", "x_{1}^{2}+x_{2}^{3}", "x₁²+x₂³", "x_1 x(1)+x[2]^3"]
    {
        assert_eq!(poly(text).to_string(), "x_1^2+x_2^3", "{text}");
    }
    assert_eq!(poly("x1^2+x2^3").to_string(), "x1^2+x2^3");
    assert_eq!(poly("x10^2+x1*x9").variable_names(), ["x1", "x9", "x10"]);
    assert_eq!(poly(r"w^2+a^2+z^2+x^2+\alpha^2").variable_names(), ["x", "z", "a", "alpha", "w"]);
}

#[test]
fn ambiguous_text_is_refused_until_the_variables_are_named() {
    let cases = [
        ("x2^2+x3^3", "x2,x3", "x2^2+x3^3"),
        ("x1*y1", "x1,y1", "x1*y1"),
        ("x1^2+x^3", "x,x1", "x1^2+x^3"),
        ("x1^2+y3", "x1,y", "x1^2+y^3"),
        ("foo^2+bar^3", "foo,bar", "foo^2+bar^3"),
        ("ab^2+x^2", "a,b,x", "x^2+a*b^2"),
        ("2e3*x", "x", "2000*x"),
        ("2e3*x", "e,x", "2*e^3*x"),
    ];
    for (text, variables, meaning) in cases {
        let error = text.parse::<Polynomial>().unwrap_err();
        assert!(error.kind() == ErrorKind::Syntax && error.to_string().contains("--vars"), "{text}: {error}");
        assert_eq!(with_variables(text, variables).unwrap(), meaning);
    }
}

#[test]
fn a_syntax_error_points_at_its_column() {
    let cases = [
        ("x^2+", 5, "the end"),
        ("x^2 + (y", 9, "`)`"),
        ("x²+y³)", 6, "never opened"),
        ("x^-2", 3, "exponent"),
        ("x^1.5", 3, "whole"),
        ("x^y", 3, "exponent"),
        ("x^2^3", 4, "tower"),
        ("x/y", 2, "division by a number"),
        ("x/(1-1)", 2, "division by zero"),
        ("3*x//2", 4, "comment"),
        ("1,5*x", 2, "point"),
        ("1 000*x", 3, "operator"),
        ("x+sin(2)", 3, "function"),
        ("x+sqrt(x)", 3, "root of a number"),
        ("x+(-8)^(1/3)", 3, "negative"),
        ("sqrt(1+I)", 1, "`I`"),
        ("x/(sqrt(2)^2-2)", 2, "division by zero"),
        ("y = x^2 = 1", 9, "one `=`"),
        ("x+y ? 1", 5, "`?`"),
        ("poly f = xy^2;", 10, "Singular"),
        ("x2y^2", 1, "Singular"),
        ("x_{1a}", 1, "index"),
        ("", 1, "the end"),
    ];
    for (text, column, cause) in cases {
        let error = text.parse::<Polynomial>().unwrap_err();
        assert_eq!((error.kind(), error.column()), (ErrorKind::Syntax, Some(column)), "{text}: {error}");
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    assert_eq!(with_variables("x+z", "x,y").unwrap_err().column(), Some(3));
    for variables in ["x,x", "x,", "2x", "x y", "x<"] {
        assert_eq!(with_variables("x", variables).unwrap_err().kind(), ErrorKind::InvalidArgument, "{variables}");
    }
}

#[test]
fn powers_agree_with_repeated_products() {
    for base in ["x+y", "1-x/2+y^2", "2/3*x*y", "x^2+x*y+y^2-3*z", "x-x"] {
        for exponent in 1..7 {
            assert_eq!(poly(&format!("({base})^{exponent}")), poly(&vec![format!("({base})"); exponent].join("*")));
        }
    }
}

#[test]
fn oversized_input_is_refused() {
    let many_variables: Vec<String> = (0..501).map(|i| format!("x_{i}^2")).collect();
    for text in [
        "(x+y+z+u+v)^100000",
        "(((x+y)^99)^99)^99",
        "((2^1000)^1000)^1000",
        "(x^100000)^100000",
        "x^99999999999999999999",
        "1.0e999999999",
        &format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000)),
        &format!("x^{}2{}", "(".repeat(100_000), ")".repeat(100_000)),
        "sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)+sqrt(19)+sqrt(23)+sqrt(29)+sqrt(31)+sqrt(37)+sqrt(41)+sqrt(43)",
        "2^0.3333",
        &"7".repeat(100_001),
        &many_variables.join("+"),
        &["(1+x+y+z)^50"; 4].join("*"),
    ] {
        assert_eq!(
            text.parse::<Polynomial>().unwrap_err().kind(),
            ErrorKind::LimitReached,
            "{}",
            &text[..text.len().min(30)]
        );
    }
}

#[test]
fn large_input_of_real_use_is_read() {
    let squares: Vec<String> = (1..=50).map(|i| format!("x_{i}^2")).collect();
    assert_eq!(poly(&squares.join("+")).variable_count(), 50);
    assert_eq!(poly(&format!("{}*x^1000000", "9".repeat(10_000))).to_string().len(), 10_010);
    let terms: Vec<String> = (0..1_000_000).map(|k| format!("x{}y{}", k % 1000 + 2, k / 1000 + 5)).collect();
    let f = poly(&format!("x3+y4+{}", terms.join("+")));
    assert_eq!(
        (f.terms().len(), germkit::complex_type(&f, &Limits::new()).unwrap().complex_type()),
        (1_000_002, "E[6]")
    );
}
