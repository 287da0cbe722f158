//! What can be written on the command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand};
use germkit::report::{Request, Task};
use germkit::{Limits, Polynomial, Proof};

/// Finds and classifies isolated singularities exactly, and normalizes plane curves.
#[derive(Parser)]
#[command(version, after_help = "Exit status: 0, or 1 if any input failed, or 2 for a wrong call.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// All singular points of a curve or hypersurface, with their types
    Points(Points),
    /// All real normal form equations of a germ, for modality up to 1 and corank up to 2
    Real(Classify),
    /// The complex normal form equation of a germ, for modality up to 2
    Complex(Classify),
    /// Milnor number, Tjurina number and determinacy of any isolated germ
    Invariants(Invariants),
    /// Milnor number, delta, branches and Puiseux series of a plane curve at a point
    Curve(Curve),
    /// Integral basis, conductor and differentials of a whole plane curve
    Normalize(Normalize),
    /// The real plane curve with its singular points, as SVG on standard output
    Plot(Plot),
    /// The Newton diagram of a plane curve, as SVG on standard output
    Polygon(Polygon),
}

#[derive(Args)]
struct Points {
    /// Read a homogeneous polynomial as a projective hypersurface, and take the closure of any other
    #[arg(long)]
    projective: bool,
    /// Take all critical points of the function, with their values
    #[arg(long)]
    critical: bool,
    #[command(flatten)]
    certainty: Certainty,
    #[command(flatten)]
    source: Source,
}

#[derive(Args)]
struct Classify {
    /// Add a short equivalent polynomial over the same field, and the coordinate change to it
    #[arg(long)]
    certificate: bool,
    #[command(flatten)]
    germ: Germ,
    #[command(flatten)]
    source: Source,
}

#[derive(Args)]
struct Invariants {
    /// Add monomial bases of the Milnor and Tjurina algebras
    #[arg(long)]
    basis: bool,
    #[command(flatten)]
    certainty: Certainty,
    #[command(flatten)]
    germ: Germ,
    #[command(flatten)]
    source: Source,
}

#[derive(Args)]
struct Curve {
    /// Add the branches and their intersection multiplicities
    #[arg(long)]
    branches: bool,
    /// Add the conductor
    #[arg(long)]
    conductor: bool,
    /// Add the normalization, as numerators and a denominator
    #[arg(long)]
    normalization: bool,
    /// Add the branches with their series, to order N at least
    #[arg(long, value_name = "N", num_args = 0..=1, require_equals = true, default_missing_value = "0")]
    puiseux: Option<u64>,
    /// Give the series of all places above x = X0, or above `infinity`
    #[arg(long, value_name = "X0", allow_hyphen_values = true, conflicts_with_all = ["at", "conductor", "normalization"])]
    over: Option<String>,
    #[command(flatten)]
    point: Point,
    #[command(flatten)]
    source: Source,
}

#[derive(Args)]
struct Normalize {
    /// Add a basis of the holomorphic differentials
    #[arg(long)]
    differentials: bool,
    #[command(flatten)]
    source: Source,
}

#[derive(Args)]
struct Plot {
    /// The part of the plane to show [default: around the singular points]
    #[arg(long, value_name = "XMIN,XMAX,YMIN,YMAX", allow_hyphen_values = true, value_parser = window)]
    window: Option<[f64; 4]>,
    #[command(flatten)]
    single: Single,
}

#[derive(Args)]
struct Polygon {
    #[command(flatten)]
    point: Point,
    #[command(flatten)]
    single: Single,
}

#[derive(Args)]
struct Certainty {
    /// Prove a large answer too, which is otherwise confirmed modulo primes
    #[arg(long)]
    prove: bool,
}

#[derive(Args)]
struct Germ {
    /// Take the function less its value at the point
    #[arg(long)]
    critical: bool,
    #[command(flatten)]
    point: Point,
}

#[derive(Args)]
struct Point {
    /// The point at which the germ is taken [default: the origin]
    #[arg(long, value_name = "1,2", allow_hyphen_values = true)]
    at: Option<String>,
}

/// The input of a subcommand that draws.
#[derive(Args)]
struct Single {
    /// The polynomial or equation
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    polynomial: String,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Args)]
pub struct Source {
    /// The polynomial or equation; without it, one a line is read from standard input or --file
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// Read one polynomial a line from this file
    #[arg(long, value_name = "PATH", conflicts_with = "polynomial")]
    pub file: Option<PathBuf>,
    /// Write one JSON object a line
    #[arg(long)]
    pub json: bool,
    /// Write each answer as a LaTeX formula, for display mode
    #[arg(long, conflicts_with = "json")]
    pub latex: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Reading {
    /// The variables, in order [default: those in the polynomial]
    #[arg(long, value_name = "x,y,z", value_parser = variable_list)]
    vars: Option<VariableList>,
    /// The minimal polynomial of a number that the coefficients may hold, such as t^3-2
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    pub field: Option<String>,
    /// For real results: that number is the real root nearest to this one
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true, requires = "field")]
    pub root: Option<String>,
    /// Give up on a polynomial after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Clone)]
struct VariableList(Vec<String>);

fn variable_list(list: &str) -> Result<VariableList, germkit::Error> {
    let names: Vec<&str> = list.split(',').collect();
    Polynomial::parse("0", Some(&names), &Limits::new()).map(|zero| VariableList(zero.variable_names()))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

fn window(text: &str) -> Result<[f64; 4], &'static str> {
    let bounds: Option<Vec<f64>> = text.split([',', ':']).map(|bound| bound.trim().parse().ok()).collect();
    bounds.and_then(|bounds| bounds.try_into().ok()).ok_or("expected four decimal numbers, such as -2,2,-1.5,1.5")
}

/// What is asked, still over Q, and where the polynomials come from. Exits on a wrong call.
pub fn read() -> (Request, Source) {
    let (mut request, mut source) = Arguments::parse().command.into_request();
    // A polynomial may start with `-`, so clap takes a misspelt option for one.
    if let Some(option) = source.polynomial.as_ref().filter(|text| text.starts_with("--")) {
        Arguments::command().error(ErrorKind::UnknownArgument, format!("unexpected argument '{option}' found")).exit();
    }
    request.variables = source.reading.vars.take().map(|list| list.0);
    (request, source)
}

impl Command {
    fn task(&self) -> Task {
        match self {
            Self::Points(_) => Task::Points,
            Self::Real(_) => Task::Real,
            Self::Complex(_) => Task::Complex,
            Self::Invariants(_) => Task::Invariants,
            Self::Curve(_) => Task::Curve,
            Self::Normalize(_) => Task::Normalize,
            Self::Plot(_) => Task::Plot,
            Self::Polygon(_) => Task::Polygon,
        }
    }

    fn into_request(self) -> (Request, Source) {
        let mut request = Request::new(self.task());
        let source = match self {
            Self::Points(Points { projective, critical, certainty, source }) => {
                (request.projective, request.critical, request.proof) = (projective, critical, certainty.proof());
                source
            }
            Self::Real(Classify { certificate, germ, source })
            | Self::Complex(Classify { certificate, germ, source }) => {
                (request.certificate, request.point, request.critical) = (certificate, germ.point.at, germ.critical);
                source
            }
            Self::Invariants(Invariants { basis, certainty, germ, source }) => {
                (request.basis, request.proof) = (basis, certainty.proof());
                (request.point, request.critical) = (germ.point.at, germ.critical);
                source
            }
            Self::Curve(Curve { branches, conductor, normalization, puiseux, over, point, source }) => {
                (request.branches, request.conductor, request.normalization) = (branches, conductor, normalization);
                (request.puiseux, request.over, request.point) = (puiseux, over, point.at);
                source
            }
            Self::Normalize(Normalize { differentials, source }) => {
                request.differentials = differentials;
                source
            }
            Self::Plot(Plot { window, single }) => {
                request.window = window;
                single.into_source()
            }
            Self::Polygon(Polygon { point, single }) => {
                request.point = point.at;
                single.into_source()
            }
        };
        (request, source)
    }
}

impl Certainty {
    fn proof(&self) -> Proof {
        if self.prove { Proof::Always } else { Proof::WhereCheap }
    }
}

impl Single {
    fn into_source(self) -> Source {
        Source { polynomial: Some(self.polynomial), file: None, json: false, latex: false, reading: self.reading }
    }
}
