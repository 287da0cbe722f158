//! Whole tasks of the command on one thread, parsing included, beside the nearest call of stock Singular.

use std::hint::black_box;

use fastrand::Rng;
use germkit::report::{Request, Task};
use germkit::{ErrorKind, Limits};

use crate::best_time;
use crate::generate::nonzero;
use crate::growth::Row;
use crate::versus::time_in_ring;

pub const ROWS: &[Row] = &[
    ("dense pencil of plane curves: degree", [4, 8], |degree| own_time(PENCIL, &dense_pencil("xyz", degree))),
    ("the same", [6, 12], |degree| own_time(PENCIL, &dense_pencil("xyz", degree))),
    ("dense pencil of surfaces: degree", [3, 4], |degree| own_time(PENCIL, &dense_pencil("xyzw", degree))),
    ("topology of a dense curve with two Puiseux pairs: Milnor number", [1000, 10_000], |mu| {
        own_time("curve topology", &format!("((x+x*y+y^2)^2+y^3)^2+x^2*y^{}", mu / 2 - 4))
    }),
    ("spectrum of a Newton polyhedron: Milnor number", [1000, 10_000], |mu| {
        let n = (mu as f64).cbrt() as usize + 2;
        own_time("invariants spectrum", &format!("x^{n}+y^{}+z^{}+(x*y*z)^{}", n + 1, n + 2, n / 3 - 1))
    }),
    ("normal form of a hidden boundary with one face: Milnor number", [48, 504], |mu| {
        let (a, b) = if mu < 100 { (7, 9) } else { (22, 25) };
        own_time("complex", &moved(&format!("x^{a}+y^{b}+x^{}*y^{}", a / 2 + 1, b / 2 + 1)))
    }),
    ("the same with two faces", [53, 514], |mu| {
        let (a, b, k) = if mu < 100 { (12, 14, 3) } else { (28, 29, 10) };
        own_time("complex", &moved(&format!("x^{a}+y^{b}+(x*y)^{k}+x^{}*y^{k}", k + 1)))
    }),
    ("equation of a parametrized curve, with its genus: degree", [5, 10], |degree| {
        own_time("genus by=t", &traced(degree))
    }),
    ("the same", [10, 20], |degree| own_time("genus by=t", &traced(degree))),
    ("parametrization of its equation: degree", [5, 10], |degree| own_time("parametrize", &traced_equation(degree))),
    ("the same", [10, 20], |degree| own_time("parametrize", &traced_equation(degree))),
    ("resolution of a Newton polyhedron: Milnor number", [100, 1000], resolution_time),
    ("the same", [1000, 10_000], resolution_time),
    ("shape of a dense real curve: degree", [10, 20], shape_time),
    ("the same", [20, 40], shape_time),
    ("genus of a dense plane curve: degree", [15, 150], |degree| own_time("genus", &dense_curve(degree))),
    ("the same modulo 32003", [15, 150], |degree| own_time("genus characteristic=32003", &dense_curve(degree))),
    ("the same modulo 2", [15, 150], |degree| own_time("genus characteristic=2", &dense_curve(degree))),
];

fn shape_time(degree: usize) -> f64 {
    own_time("shape", &dense_form("xy1", degree, &mut Rng::with_seed(36)))
}

fn resolution_time(mu: usize) -> f64 {
    let n = (mu as f64).cbrt() as usize + 1;
    own_time("invariants resolution", &format!("x^{n}+y^{}+z^{}+(x*y*z)^{}", n + 1, n + 2, n / 3))
}

const PENCIL: &str = "family parameters=t projective";

/// A task with its options, and the library and call of stock.
struct Job(&'static str, (&'static str, &'static str));

/// A name, Singular's ring, and the equations.
type Case = (&'static str, &'static str, String);

pub fn own_time(call: &str, text: &str) -> f64 {
    let (request, limits) = (prepared(call), Limits::new());
    best_time(|| drop(black_box(request.answer(text, &limits).expect("an answer").tree())))
}

/// Of the error that tells the dimension of a singular locus.
pub fn time_to_refuse_locus(call: &str, text: &str) -> f64 {
    let (request, limits) = (prepared(call), Limits::new());
    let refusal = || request.answer(text, &limits).err().map(|error| error.kind());
    best_time(|| assert_eq!(refusal(), Some(ErrorKind::NotIsolated)))
}

fn prepared(call: &str) -> Request {
    let mut words = call.split(' ');
    let mut request = Request::new(Task::named(words.next().expect("a task")).expect("a task"));
    for word in words {
        let (name, value) = word.split_once('=').map_or((word, None), |(name, value)| (name, Some(value)));
        request.set(name, value).expect("an option");
    }
    request.threads = false;
    request.prepared(&Limits::new()).expect("a field")
}

fn compare(title: &str, Job(call, stock): Job, cases: &[Case]) {
    println!("\n## {title}\n\n| Input | Stock, ms | germkit, ms | Ratio |\n|---|--:|--:|--:|");
    let mut ratios = Vec::new();
    for (name, ring, text) in cases {
        let kind = if text.contains(',') { "ideal" } else { "poly" };
        let own = own_time(call, text);
        let Some(other) = time_in_ring(stock, &format!("{ring}; {kind} f = {text}"), false) else {
            println!("| {name} | fails | {:.2} | |", own * 1e3);
            continue;
        };
        println!("| {name} | {:.1} | {:.2} | {:.1} |", other * 1e3, own * 1e3, other / own);
        ratios.push(other / own);
    }
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("\nGeometric mean {mean:.1}, least {:.2}.", ratios.into_iter().fold(f64::MAX, f64::min));
}

fn dense_form(variables: &str, degree: usize, rng: &mut Rng) -> String {
    let (first, others) = variables.split_at(1);
    if others.is_empty() {
        return format!("({})*{first}^{degree}", nonzero(9, rng));
    }
    let term = |power: usize| format!("{first}^{power}*({})", dense_form(others, degree - power, rng));
    Vec::from_iter((0..=degree).map(term)).join("+")
}

fn traced(degree: usize) -> String {
    let rng = &mut Rng::with_seed(33);
    let [p, q, below] = [0; 3].map(|_| dense_form("t1", degree, rng));
    format!("({p})/({below}), ({q})/({below})")
}

fn traced_equation(degree: usize) -> String {
    let mut request = Request::new(Task::Genus);
    request.by = Some("t".into());
    request.answer(&traced(degree), &Limits::new()).expect("a curve").tree()["equation"].to_string().replace('"', "")
}

fn dense_pencil(variables: &str, degree: usize) -> String {
    let rng = &mut Rng::with_seed(21);
    format!("{}+t*({})", dense_form(variables, degree, rng), dense_form(variables, degree, rng))
}

pub fn families() {
    let (plane, space) = ("0, (x,y,z,t), dp", "0, (x,y,z,w,t), dp");
    let cases = [
        ("Hesse's pencil", plane, "x^3+y^3+z^3+t*x*y*z".into()),
        ("Dwork's quartics", space, "x^4+y^4+z^4+w^4+4*t*x*y*z*w".into()),
        ("dense cubics", plane, dense_pencil("xyz", 3)),
        ("dense quartics", plane, dense_pencil("xyz", 4)),
        ("dense sextics", plane, dense_pencil("xyz", 6)),
        ("dense cubic surfaces", space, dense_pencil("xyzw", 3)),
    ];
    compare("families", Job(PENCIL, ("elim", "stockSpecialValues(germ)")), &cases);
}

pub fn surfaces() {
    let cases = ["x^2+y^2+z^4", "x^2+y^2*z+z^3", "x^2+y^3+z^4", "x^2+y^3+z^7", "x^3+y^3+z^4"];
    let stock = ("resolve.lib\"; LIB \"reszeta", "intersectionDiv(resolve(ideal(germ)))");
    compare("resolutions", Job("invariants resolution", stock), &cases.map(|f| (f, "0, (x,y,z), dp", f.into())));
}

pub fn phases() {
    let line = "0, (m,v,t), dp";
    let potential = |degree: u32| format!("m^{degree}-3*m^{}+m^3+t*m^2+m", degree - 2);
    let cases = [("degree 6", line, potential(6)), ("degree 12", line, potential(12))];
    compare("members", Job("family critical points parameters=t", ("elim", "stockWalls(germ)")), &cases);
    compare("maxwell", Job("family critical maxwell parameters=t", ("elim", "stockMaxwellSet(germ)")), &cases);
    let cases = [6, 12].map(|degree| format!("m^{degree}-2*m^4+a*m^2+b*m"));
    let cases = [("degree 6", "0, (m,a,b), dp", cases[0].clone()), ("degree 12", "0, (m,a,b), dp", cases[1].clone())];
    compare("walls", Job("family critical parameters=a,b", ("elim", "stockWalls(germ)")), &cases);
    let cases = [3, 6].map(|degree| format!("x^{degree}+2*y^{degree}+x*y*z+z"));
    let cases = [("degree 3", "0, (x,y,z), dp", cases[0].clone()), ("degree 6", "0, (x,y,z), dp", cases[1].clone())];
    compare("constraints", Job("points on=x^2+y^2+z^2=1", ("elim", "stockPointsOnSphere(germ)")), &cases);
}

/// With `x + y + y^2` for `x`, and `y - x*y` for `y`.
fn moved(f: &str) -> String {
    f.replace('x', "(X+Y+Y^2)").replace('y', "(Y-X*Y)").to_lowercase()
}

pub fn topology() {
    let curves = ["x^2*y+y^6", "x^5+y^7", "(x^2+y^3)^2+x*y^6", "(x^2-3*y^2)^3+2*y^8", "x^7+x^3*y^2+y^10"];
    let stock = ("alexpoly", "list(totalmultiplicities(germ), alexanderpolynomial(germ))");
    compare("topology", Job("curve topology", stock), &curves.map(|f| (f, "0, (x,y), ds", moved(f))));
    let surfaces = ["x^3+y^7+z^2", "(x^2+y^3)^2+x*y^5+z^2", "x^3+y*z^2+x^2*y^2+y^7", "x^4+y^4+z^5+x*y*z"];
    let cases = surfaces.map(|f| (f, "0, (x,y,z), ds", moved(f)));
    compare("spectrum", Job("invariants spectrum", ("gmssing", "spectrum(germ)")), &cases);
}

pub fn modality() {
    let germs = [
        "x^3+y^13+x*y^9",
        "x^4+y^9+x^2*y^5",
        "x^5+y^6+x^3*y^3",
        "x^5+x^2*y^3+y^9",
        "x^9+x^3*y^3+y^10",
        "x^7+y^9+x^4*y^5",
    ];
    let stock = ("arnold", "determineNormalForm(makePoly(germ))");
    compare("modality", Job("complex", stock), &germs.map(|f| (f, "0, (x,y), ds", moved(f))));
}

pub fn analytic() {
    let germ = "sin(x+y^2)^3+log(1+y)^7+x*tan(y)^5";
    let jet = "(x+y^2-(x+y^2)^3/6+x^5/120+x^4*y^2/24-x^7/5040)^3+y^7-7/2*y^8+91/12*y^9+x*y^5+5/3*x*y^7";
    println!("\n## analytic\n\n| Input | ms |\n|---|--:|");
    for (name, text) in [(germ, germ), ("a polynomial with its jet", jet)] {
        println!("| {name} | {:.2} |", own_time("complex", text) * 1e3);
    }
}

pub fn several() {
    let (local, global) = ("0, (x,y,z), ds", "0, (x,y,z), dp");
    let germs = ["x^2+y^3+z^3, y*z", "x^2+y*z^2, y^2-4*z^3", "x^3+x*z^2+y^4, x*y-y^3+z^4", "x*y+z^3, x^3+x*z+y^4"];
    compare(
        "complete intersections",
        Job("invariants", ("sing", "list(milnor(germ), tjurina(germ))")),
        &germs.map(|f| (f, local, moved(f))),
    );
    let curves = ["x^2+y^2+z^2-4, x^2-2*x+y^2", "y^2-x^3+x, z^2-x^3+4*x", "x*y-z, x^3+y^3+z^3-1"];
    compare("genus in space", Job("genus", ("normal", "genus(germ)")), &curves.map(|f| (f, global, f.into())));
    let surfaces = ["x^2-y^2*z", "16*x^4*z-4*x^3*y^2-128*x^2*z^2+144*x*y^2*z-27*y^4+256*z^3", "x^3+(y^2+z^2-2)^4"];
    let stock = ("primdec", "minAssGTZ(jacob(germ) + germ)");
    compare(
        "loci",
        Job("points locus", stock),
        &surfaces.map(|f| (f, global, f.replace('x', "(x+y-z)").replace('z', "(z+2*x)"))),
    );
}

pub fn finite() {
    let (delta, genus) = (("hnoether", "delta(germ)"), ("normal", "genus(ideal(germ))"));
    let germs = ["y^4+x^6+x^7*y+x^9", "(y^3+x^4)^2+x^9*y", "(x^2+y^3)^2+x*y^6", "x*y*(x+y)^3+y^8+x^9"];
    compare(
        "curve germs modulo 2",
        Job("curve characteristic=2", delta),
        &germs.map(|f| (f, "2, (x,y), ds", moved(f))),
    );
    let curves = ["y^2+y+x^7", "y^3-y+x^4*y^2+x^5", "(x^2+y^2-1)^3+x^2*y^2", "y^3+x^8+x"];
    let cases = curves.map(|f| (f, "3, (x,y), dp", f.replace('x', "(x+y)")));
    compare("genus modulo 3", Job("genus characteristic=3", genus), &cases);
    compare("points and places modulo 3", Job("points characteristic=3 projective places", genus), &cases);
}

/// With all terms, but for a triple point.
fn dense_curve(degree: usize) -> String {
    let mut rng = Rng::with_seed(5);
    let monomials = (3..=degree).flat_map(|total| (0..=total).map(move |j| (total - j, j)));
    Vec::from_iter(monomials.map(|(i, j)| format!("({})*x^{i}*y^{j}", nonzero(99, &mut rng)))).join("+")
}
