//! Pictures of real curves, read back from their SVG.

use std::f64::consts::TAU;

use germkit::report::{Request, Task};
use germkit::{ErrorKind, Limits, Window};

use crate::support::{plane, poly};

type Pixel = [f64; 2];
type Parametrization = fn(f64) -> Pixel;

fn picture(text: &str, window: Option<Window>) -> String {
    germkit::plot(&plane(text), window, &Limits::new()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn square(half: f64) -> Option<Window> {
    Some(Window::new([-half, half], [-half, half]).unwrap())
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

fn number(element: &str, name: &str) -> f64 {
    attribute(element, name).parse().unwrap()
}

/// Each from its name up to the next tag.
fn elements<'a>(svg: &'a str, class: &str) -> Vec<&'a str> {
    svg.split('<').filter(|element| element.contains(&format!("class=\"{class}\""))).collect()
}

fn labels(svg: &str) -> Vec<&str> {
    elements(svg, "type").into_iter().map(|element| element.split('>').nth(1).unwrap()).collect()
}

/// The segments of the curve, scaled so that the window runs from -1 to 1.
fn segments(svg: &str) -> Vec<[Pixel; 2]> {
    let Some(frame) = svg.split('<').filter(|element| element.starts_with("svg")).nth(1) else { return Vec::new() };
    let point = |text: &str| {
        let (x, y) = text.trim_end_matches("h0.01").split_once(' ').unwrap();
        let share =
            |value: &str, start, side| (value.parse::<f64>().unwrap() - number(frame, start)) / number(frame, side);
        [2.0 * share(x, "x", "width") - 1.0, 1.0 - 2.0 * share(y, "y", "height")]
    };
    let mut segments = Vec::new();
    for stroke in attribute(elements(svg, "curve")[0], "d").lines() {
        let points: Vec<Pixel> = stroke[1..].split('L').map(point).collect();
        segments.extend((0..points.len()).map(|k| [points[k.saturating_sub(1)], points[k]]));
    }
    segments
}

/// In pixels of a square window.
fn distance(point: Pixel, segments: &[[Pixel; 2]]) -> f64 {
    let to_segment = |&[a, b]: &[Pixel; 2]| {
        let (along, offset) = ([b[0] - a[0], b[1] - a[1]], [point[0] - a[0], point[1] - a[1]]);
        let share = (along[0] * offset[0] + along[1] * offset[1]) / (along[0].powi(2) + along[1].powi(2) + 1e-30);
        (offset[0] - share.clamp(0.0, 1.0) * along[0]).hypot(offset[1] - share.clamp(0.0, 1.0) * along[1])
    };
    280.0 * segments.iter().map(to_segment).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_strokes_and_a_parametrization_stay_within_a_pen_of_each_other() {
    let curves: [(&str, f64, Parametrization); 4] = [
        ("(x^2+y^2)^2+18*(x^2+y^2)-27-8*(x^3-3*x*y^2)", 4.0, |t| {
            [2.0 * t.cos() + (2.0 * t).cos(), 2.0 * t.sin() - (2.0 * t).sin()]
        }),
        ("(x^2+y^2)^3-4*x^2*y^2", 1.0, |t| [(2.0 * t).sin() * t.cos(), (2.0 * t).sin() * t.sin()]),
        // Two branches that no grid of signs tells apart.
        ("y^2-x^12*(1-x^2)", 1.25, |t| [t.cos(), t.cos().powi(6) * t.sin()]),
        ("(y-x/2)^2*10^12+x^2-1", 1.25, |t| [t.cos(), t.cos() / 2.0]),
    ];
    for (text, half, parametrization) in curves {
        let drawn = segments(&picture(text, square(half)));
        let point = |k: u32| parametrization(TAU * f64::from(k) / 1000.0).map(|value| value / half);
        let true_curve: Vec<[Pixel; 2]> = (0..1000).map(|k| [point(k), point(k + 1)]).collect();
        assert!(true_curve.iter().all(|segment| distance(segment[0], &drawn) < 3.0), "{text}");
        assert!(drawn.iter().all(|segment| distance(segment[1], &true_curve) < 0.2), "{text}");
    }
}

#[test]
fn an_isolated_point_is_marked_and_has_no_stroke() {
    let svg = picture("y^2-x^3+x^2", square(2.0));
    assert_eq!((labels(&svg), elements(&svg, "isolated").len()), (vec!["A[1]"], 1));
    assert!((distance([0.0, 0.0], &segments(&svg)) - 140.0).abs() < 0.5);
    let flat = picture("y^2+x^20", None);
    assert_eq!((labels(&flat), segments(&flat).len()), (vec!["A[19]"], 0));
}

#[test]
fn the_window_finds_the_curve_at_any_place_and_scale() {
    for text in ["(x-1000)^2+(y+50)^2-1", "x^2+y^2-1/10^30", "x^2+y^2-10^40", "x*y-10^6", "x+y-100", "y^2-sqrt(2)*x^3"]
    {
        let f = poly(text);
        let drawn = segments(&germkit::plot(&f, None, &Limits::new()).unwrap());
        let length: f64 = drawn.iter().map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1])).sum();
        assert!(length > 1.0, "{text}");
    }
    // An oval below the size of a pixel is a dot.
    let drawn = segments(&picture("(x^2+y^2-1)*(x^2+y^2-1/10^12)", None));
    assert!(distance([0.0, 0.0], &drawn) < 0.1);
}

#[test]
fn only_a_curve_without_real_points_says_so() {
    let says_so = |text: &str, window| {
        germkit::plot(&poly(text), window, &Limits::new()).unwrap().contains("The curve has no real point.")
    };
    let strip = Some(Window::new([-1.0, 1.0], [0.0, 0.5]).unwrap());
    for text in ["x^2+y^2+1", "(x*y-1)^2+x^2", "(x^2+y^2-1)^2+1/10^60", "x^2+y^4+sqrt(2)-1", "x^2+1+0*y"] {
        assert!(says_so(text, None) && says_so(text, strip), "{text}");
    }
    for text in ["(x-9)^2+y^2", "(x-9)^2+(y-9)^2-1/10^60", "(x-9)^2+y^4+1-sqrt(2)", "x^2-81+0*y", "x*y-100"] {
        assert!(!says_so(text, strip), "{text}");
    }
}

#[test]
fn crowded_labels_do_not_collide() {
    let svg = picture("(32*x^6-48*x^4+18*x^2-1)-(64*y^7-112*y^5+56*y^3-7*y)", square(4.0));
    assert_eq!(labels(&svg), ["A[1]"; 15]);
    let places: Vec<Pixel> =
        elements(&svg, "type").iter().map(|label| [number(label, "x"), number(label, "y")]).collect();
    for (index, a) in places.iter().enumerate() {
        assert!(places[..index].iter().all(|b| (a[0] - b[0]).abs() > 30.0 || (a[1] - b[1]).abs() > 13.0));
    }
}

#[test]
fn bad_input_is_refused() {
    for x in [[1.0, 1.0], [2.0, 1.0], [0.0, f64::INFINITY], [f64::NAN, 1.0], [1.0, 1.0 + 1e-15]] {
        assert_eq!(Window::new(x, [0.0, 1.0]).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
    for (text, kind) in [
        ("x*y*z", ErrorKind::InvalidArgument),
        ("x^2+I*y", ErrorKind::InvalidArgument),
        ("x^2+y^2-10^700", ErrorKind::LimitReached),
    ] {
        assert_eq!(germkit::plot(&poly(text), None, &Limits::new()).unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
fn the_picture_in_the_readme_is_current() {
    let deltoid = "(x^2+y^2)^2 + 18*(x^2+y^2) = 8*(x^3-3*x*y^2) + 27";
    let svg = Request::new(Task::Plot).answer(deltoid, &Limits::new()).unwrap().text();
    assert_eq!(labels(&svg), ["A[2]"; 3]);
    assert_eq!(svg, include_str!("../../docs/deltoid.svg"));
}
