//! Ordinary inputs that are dear by the obvious route. Each should take less than a second.

use crate::tasks::{own_time, time_to_refuse_locus};
use crate::versus::time_in_ring;

/// Stock's ring, library and call.
type Stock = Option<(&'static str, &'static str, &'static str)>;

const LOCUS: &str = "minAssGTZ(slocus(ideal(germ)))";

#[rustfmt::skip]
const CASES: &[(&str, &str, Stock)] = &[
    ("points locus", "a*(e*i-j*h)-b*(d*i-j*g)+c*(d*h-e*g)", Some(("0, (a,b,c,d,e,g,h,i,j), dp", "all", LOCUS))),
    ("points locus", "(x*y*z*w-1)^2", Some(("0, (x,y,z,w), dp", "all", LOCUS))),
    ("points locus", "(x^5+y^5+z^5+1)^2", Some(("0, (x,y,z), dp", "all", LOCUS))),
    ("points locus critical", "(x^2+y^2+z^2+w^2+u^2-1)^2", Some(("0, (x,y,z,w,u), dp", "primdec", "minAssGTZ(jacob(germ))"))),
    ("points locus characteristic=101", "(x^3+y^3+z^3-1)*(x^3+2*y^2*z+z+x-3)", Some(("101, (x,y,z), dp", "all", LOCUS))),
    ("invariants characteristic=32003", "(x+y+z)^2+(y-z+x^2)^3+(z+x*y)^50", Some(("32003, (x,y,z), ds", "sing", "list(milnor(germ), tjurina(germ))"))),
    ("points places field=GF(4096)", "y^64+y-x^65", None),
    ("points projective", "y-x^2, z-x^3, w-x^4, u-x^5, v-x^6", Some(("0, (x,y,z,u,v,w,h), dp", "sing", "dim(std(slocus(homog(std(germ), h))))"))),
    ("complex", "x^3+y^136+x*y^91+x^2*y^46", None),
    ("real critical at=pi/180,0", "cos(180*x)+sin(x)*y^3", None),
    ("family parameters=t projective", "x^6+y^6+z^6+u^6+v^6+w^6-6*t*x*y*z*u*v*w", Some(("0, (x,y,z,u,v,w,t), dp", "elim", "stockSpecialValues(germ)"))),
    ("family critical parameters=a,b,c,d,g", "x^3+y^4+a*x+b*y+c*x*y+d*y^2+g*x*y^2", Some(("0, (x,y,a,b,c,d,g), dp", "elim", "stockBifurcationSet(germ)"))),
    ("genus", "y-x^10, z-x^21", Some(("0, (x,y,z), dp", "normal", "genus(germ)"))),
];

pub fn report() {
    println!("\n## ordinary\n\n| Call | Input | Stock, ms | germkit, ms |\n|---|---|--:|--:|");
    for (call, text, stock) in CASES {
        print_row(call, &format!("`{text}`"), text, *stock, own_time);
    }
    let axes = Vec::from_iter((1..=8).flat_map(|i| (1..i).map(move |j| format!("x_{i}*x_{j}")))).join(", ");
    print_row("curve", "the 8 coordinate axes", &axes, None, own_time);
    let sum = Vec::from_iter((1..=6).map(|i| format!("y_{i}^7-x_{i}^9+x_{i}^4*y_{i}^4"))).join("+");
    print_row("invariants", "six times `y^7-x^9+x^4*y^4`", &sum, None, own_time);
    let stock = Some(("0, (x,y,z,u,v,w), dp", "sing", "dim(std(slocus(germ)))"));
    print_row(
        "points",
        "a surface with a singular curve, by many equations",
        &cuspidal_surface(),
        stock,
        time_to_refuse_locus,
    );
}

/// The curve `(t^5, ..., t^9)` along a twisted cubic: the ten minors of a matrix with two rows.
fn cuspidal_surface() -> String {
    let entries = ["(x-w^2)", "(y-w^3)", "z", "u", "v", "(x-w^2)^2"];
    let minor = |i: usize, j: usize| format!("{}*{}-{}*{}", entries[i], entries[j + 1], entries[j], entries[i + 1]);
    Vec::from_iter((0..5).flat_map(|j| (0..j).map(move |i| minor(i, j)))).join(", ")
}

fn print_row(call: &str, name: &str, text: &str, stock: Stock, time: fn(&str, &str) -> f64) {
    let kind = if text.contains(',') { "ideal" } else { "poly" };
    let other = stock
        .and_then(|(ring, library, own)| time_in_ring((library, own), &format!("{ring}; {kind} f = {text}"), false));
    let other = other.map(|seconds| format!("{:.1}", seconds * 1e3)).unwrap_or_default();
    println!("| `{call}` | {name} | {other} | {:.1} |", time(call, text) * 1e3);
}
