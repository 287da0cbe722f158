//! The tasks and their options, declared once. The command's flags, Python's keywords, and the options of the general
//! calls in C and Singular are read through these tables.

use super::input::entries;
use super::request::{Request, Task};
use crate::algebra::Polynomial;
use crate::{Error, Limits, Proof, Result};
use Task::{
    Complex, Curve, Dual, Equivalent, Family, Fibres, Genus, Graph, Invariants, Normalize, Parametrize, Plot, Points,
    Polygon, Real, Shape,
};

#[rustfmt::skip]
const TASKS: &[(Task, &str, &str)] = &[
    (Points, "points", "All singular points of a curve, hypersurface or variety, with their types"),
    (Genus, "genus", "The genus of a curve in the plane or in space"),
    (Family, "family", "The members of a family whose singular points differ from the general ones"),
    (Fibres, "fibres", "Kodaira's singular fibres of a family of curves of genus 1"),
    (Real, "real", "All real normal form equations of a germ, for modality up to 2"),
    (Complex, "complex", "The complex normal form equation of a germ, for modality up to 2, and beyond at corank 2"),
    (Equivalent, "equivalent", "Whether a change of coordinates takes one germ to another, and if not what differs"),
    (Invariants, "invariants", "Milnor number, Tjurina number and determinacy of any isolated germ"),
    (Curve, "curve", "Milnor number, delta, branches and Puiseux series of a plane curve at a point"),
    (Normalize, "normalize", "Integral basis, conductor and differentials of a whole plane curve"),
    (Parametrize, "parametrize", "A rational parametrization of a curve of genus 0, over the least field"),
    (Dual, "dual", "The dual of a plane curve, and its numbers of flexes and bitangents"),
    (Shape, "shape", "The components of a real plane curve, its regions, and how its ovals are nested"),
    (Plot, "plot", "The real plane curve with its singular points, or the diagram of a family, as SVG"),
    (Polygon, "polygon", "The Newton diagram of a plane curve, as SVG"),
    (Graph, "graph", "The dual graph of the resolution of a plane curve, or of a surface, as SVG"),
];

const EVERY_TASK: &[Task] = &[];
const GERMS: &[Task] = &[Real, Complex, Invariants, Equivalent];

#[rustfmt::skip]
const SETTINGS: &[Setting] = &[
    parsed("parameters", "a,b", &[Family, Fibres, Plot], |request, list| names(list).map(|names| request.parameters = names),
        "The names that are parameters of a family"),
    flag("projective", &[Points, Family, Fibres, Genus, Normalize, Parametrize, Dual, Shape, Plot], |request| request.projective = true,
        "Read a homogeneous polynomial as a projective hypersurface, and take the closure of any other"),
    flag("critical", &[Points, Family, Plot], |request| request.critical = true,
        "Take all critical points of the function, with their values"),
    flag("critical", GERMS, |request| request.critical = true, "Take the function less its value at the point"),
    text("on", "EQUATIONS", &[Points, Family, Plot, Real, Complex, Invariants, Equivalent], |request| &mut request.on,
        "Restrict the function to the zeros of these equations; it implies --critical"),
    parsed("by", "t", &[Points, Genus, Normalize, Parametrize, Dual, Shape, Plot, Real, Complex, Invariants, Curve, Polygon, Graph], set_parameter,
        "Read a list as the coordinates of the curve that this parameter traces"),
    flag("points", &[Family], |request| request.points = true, "List the points of the general member, and of each special one"),
    flag("maxwell", &[Family, Plot], |request| request.maxwell = true, "Add where critical values meet, and where the lowest minimum jumps"),
    text("to", "GERM", &[Equivalent], |request| &mut request.to, "The second germ"),
    text("to-at", "1,2", &[Equivalent], |request| &mut request.to_point, "The point of the second germ [default: that of the first]"),
    flag("real", &[Equivalent], |request| request.real = true, "Allow only real changes of coordinates"),
    flag("real", &[Invariants], |request| request.real = true, "Add whether the point is an extremum, and the index of the gradient"),
    flag("threshold", &[Invariants], |request| request.threshold = true, "Add the log canonical threshold, and the real one"),
    flag("locus", &[Points, Family, Plot], |request| request.locus = true, "List the components of positive dimension too"),
    flag("places", &[Points], |request| request.places = true, "Over a finite field, count the points of a plane curve's smooth model"),
    flag("certificate", &[Real, Complex], |request| request.certificate = true,
        "Add a short equivalent polynomial over the same field, and the coordinate change to it"),
    flag("basis", &[Invariants], |request| request.basis = true, "Add monomial bases of the Milnor and Tjurina algebras"),
    flag("unfolding", &[Invariants], |request| request.unfolding = true, "Add a miniversal unfolding, for `family --critical`"),
    flag("spectrum", &[Invariants], |request| request.spectrum = true, "Add the spectrum, the monodromy and the log canonical threshold"),
    flag("topology", &[Curve], |request| request.topology = true, "Add the branches, tangents, resolution, spectrum and modality"),
    flag("charts", &[Curve], |request| request.charts = true, "Add the equation in each chart of each blow-up"),
    flag("resolution", &[Invariants], |request| request.resolution = true,
        "Add the minimal good resolution of a surface, and whether the singularity is terminal or canonical"),
    flag("prove", &[Points, Family, Invariants, Curve, Genus, Parametrize, Dual, Plot], |request| request.proof = Proof::Always,
        "Prove a large answer too, which is otherwise confirmed modulo primes"),
    flag("branches", &[Curve], |request| request.branches = true, "Add the branches and their intersection multiplicities"),
    flag("conductor", &[Curve], |request| request.conductor = true, "Add the conductor"),
    flag("normalization", &[Curve], |request| request.normalization = true,
        "Add the normalization, as numerators and a denominator"),
    Setting { implied: Some("0"), ..parsed("puiseux", "N", &[Curve], set_order, "Add the branches with their series, to order N at least") },
    Setting { excludes: &["at", "conductor", "normalization", "topology", "charts"], ..text("over", "X0", &[Curve], |request| &mut request.over,
        "Give the series of all places above x = X0, or above `infinity`") },
    flag("differentials", &[Normalize], |request| request.differentials = true, "Add a basis of the holomorphic differentials"),
    parsed("window", "XMIN,XMAX,YMIN,YMAX", &[Plot], set_window,
        "The part of the plane to show [default: around the singular points]"),
    text("at", "1,2", &[Real, Complex, Invariants, Curve, Polygon, Family, Graph, Equivalent, Plot], |request| &mut request.point,
        "The point at which the germ is taken; a projective one has colons [default: the origin]"),
    parsed("vars", "x,y,z", EVERY_TASK, |request, list| names(list).map(|names| request.variables = Some(names)),
        "The variables, in order [default: those in the polynomial]"),
    text("characteristic", "P", &[Points, Genus, Invariants, Curve, Normalize, Parametrize, Dual, Graph, Family, Fibres, Polygon], |request| &mut request.named_field.characteristic,
        "A prime below 2^63, modulo which the coefficients are read"),
    Setting { is_listed: false, ..text("characteristic", "P", &[Real, Complex, Plot, Shape, Equivalent], |request| &mut request.named_field.characteristic,
        "Only 0 is answered") },
    text("field", "POLY", EVERY_TASK, |request| &mut request.named_field.minimal_polynomial,
        "The minimal polynomial of a number that the coefficients may hold, such as t^3-2; or a finite field, such as GF(8)"),
    text("generator", "NAME", EVERY_TASK, |request| &mut request.named_field.generator,
        "The name of that number, where its polynomial can be read in two ways"),
    text("root", "NUMBER", EVERY_TASK, |request| &mut request.named_field.root,
        "For real results: that number is the real root nearest to this one"),
];

/// An option of some tasks.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Setting {
    /// The command's flag, without its dashes.
    pub name: &'static str,
    /// What stands for its value in help; `None` if it takes none.
    pub placeholder: Option<&'static str>,
    /// The value that it has if it is given without one.
    pub implied: Option<&'static str>,
    /// The options that do not go with it.
    pub excludes: &'static [&'static str],
    /// One line.
    pub help: &'static str,
    /// Whether help shows it. If not, the task takes it only to say why it cannot answer.
    pub is_listed: bool,
    tasks: &'static [Task],
    effect: Effect,
}

#[derive(Clone, Copy, Debug)]
enum Effect {
    Flag(fn(&mut Request)),
    Text(fn(&mut Request) -> &mut Option<String>),
    Parsed(fn(&mut Request, &str) -> Result<()>),
}

type Words = &'static str;

const fn flag(name: Words, tasks: &'static [Task], set: fn(&mut Request), help: Words) -> Setting {
    Setting {
        name,
        placeholder: None,
        implied: None,
        excludes: &[],
        help,
        is_listed: true,
        tasks,
        effect: Effect::Flag(set),
    }
}

const fn text(
    name: Words,
    value: Words,
    tasks: &'static [Task],
    place: fn(&mut Request) -> &mut Option<String>,
    help: Words,
) -> Setting {
    Setting { placeholder: Some(value), effect: Effect::Text(place), ..flag(name, tasks, |_| (), help) }
}

const fn parsed(
    name: Words,
    value: Words,
    tasks: &'static [Task],
    set: fn(&mut Request, &str) -> Result<()>,
    help: Words,
) -> Setting {
    Setting { placeholder: Some(value), effect: Effect::Parsed(set), ..flag(name, tasks, |_| (), help) }
}

fn names(list: &str) -> Result<Vec<String>> {
    Ok(Polynomial::parse("0", Some(&Vec::from_iter(entries(list))), &Limits::new())?.variable_names())
}

fn set_parameter(request: &mut Request, text: &str) -> Result<()> {
    let [name] = names(text)?.try_into().map_err(|_| Error::invalid("a curve has one parameter"))?;
    request.by = Some(name);
    Ok(())
}

fn set_order(request: &mut Request, text: &str) -> Result<()> {
    request.puiseux = Some(text.parse().map_err(|_| Error::invalid("expected an order of 0 or more"))?);
    Ok(())
}

fn set_window(request: &mut Request, text: &str) -> Result<()> {
    let bounds: Option<Vec<f64>> = text.split([',', ':']).map(|bound| bound.trim().parse().ok()).collect();
    request.window = bounds.and_then(|bounds| bounds.try_into().ok());
    request.window.map(drop).ok_or_else(|| Error::invalid("expected four decimal numbers, such as -2,2,-1.5,1.5"))
}

impl Task {
    /// Each task with the name of its subcommand, and one line on what it gives.
    pub fn all() -> impl Iterator<Item = (Self, &'static str, &'static str)> {
        TASKS.iter().copied()
    }

    /// The task of a subcommand.
    pub fn named(name: &str) -> Result<Self> {
        let known = || Vec::from_iter(Self::all().map(|row| row.1)).join(", ");
        let found = Self::all().find(|row| row.1 == name).map(|row| row.0);
        found.ok_or_else(|| Error::invalid(format_args!("there is no task `{name}`, only {}", known())))
    }

    pub(super) fn name(self) -> &'static str {
        Self::all().find(|row| row.0 == self).expect("each task has a row").1
    }

    /// Its options.
    pub fn settings(self) -> impl Iterator<Item = &'static Setting> {
        SETTINGS.iter().filter(move |setting| setting.tasks.is_empty() || setting.tasks.contains(&self))
    }

    pub(super) fn takes(self, option: &str) -> bool {
        self.settings().any(|setting| setting.name == option)
    }

    /// The error for an option that is not its own. It names the tasks that have it.
    pub fn lacking(self, option: &str) -> Error {
        let has_it = |row: &(Self, _, _)| row.0.settings().any(|setting| setting.name == option && setting.is_listed);
        let owners = Vec::from_iter(Self::all().filter(has_it).map(|row| format!("`{}`", row.1)));
        if owners.is_empty() {
            let known = Vec::from_iter(self.settings().filter(|setting| setting.is_listed).map(|setting| setting.name));
            return Error::invalid(format_args!("this task has no option `{option}`, only {}", known.join(", ")));
        }
        Error::invalid(format_args!("this task has no option `{option}`; it belongs to {}", owners.join(", ")))
    }
}

impl Request {
    /// The command refuses these pairs as it reads its flags. The other front ends set fields.
    pub(super) fn check_options_agree(&self) -> Result<()> {
        if self.over.is_some() && self.point.is_some() {
            return Err(Error::invalid("give a point, or a value of x to look above, but not both"));
        } else if self.over.is_some() && (self.topology || self.charts) {
            return Err(Error::invalid("`topology` belongs to a point, and `over` to a value of x; give one of them"));
        }
        Ok(())
    }

    /// Sets an option by the name of its flag. [`prepared`](Self::prepared) must follow the last.
    pub fn set(&mut self, name: &str, value: Option<&str>) -> Result<()> {
        let Some(setting) = self.task.settings().find(|setting| setting.name == name) else {
            return Err(self.task.lacking(name));
        };
        match (setting.effect, value.or(setting.implied)) {
            (Effect::Flag(set), None) => set(self),
            (Effect::Text(place), Some(text)) => *place(self) = Some(text.into()),
            (Effect::Parsed(set), Some(text)) => set(self, text)?,
            (_, None) => return Err(Error::invalid(format_args!("the option `{name}` needs a value"))),
            (_, Some(_)) => return Err(Error::invalid(format_args!("the option `{name}` takes no value"))),
        }
        Ok(())
    }
}
