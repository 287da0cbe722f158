//! What can be written on the command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand};
use germkit::{Limits, Polynomial};

/// Exact classification of isolated singularities, and invariants of plane curves.
#[derive(Parser)]
#[command(version, after_help = "Exit status: 0, or 1 if any input failed, or 2 for a wrong call.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// All real normal form equations, for modality up to 1 and corank up to 2
    Real(Classify),
    /// The complex normal form equation, for modality and corank up to 2
    Complex(Classify),
    /// Milnor number, delta and number of branches of a plane curve
    Curve {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        extras: CurveExtras,
    },
    /// The Newton diagram of a plane curve, as SVG on standard output
    Polygon {
        /// The polynomial
        #[arg(value_name = "POLY", allow_hyphen_values = true)]
        polynomial: String,
        #[command(flatten)]
        reading: Reading,
    },
}

#[derive(Args)]
pub struct Classify {
    #[command(flatten)]
    pub source: Source,
    /// Add a short equivalent polynomial over Q, and the coordinate change to it
    #[arg(long)]
    pub certificate: bool,
}

#[derive(Args, Clone, Copy)]
pub struct CurveExtras {
    /// Add the branches and their intersection multiplicities
    #[arg(long)]
    pub branches: bool,
    /// Add the conductor
    #[arg(long)]
    pub conductor: bool,
    /// Add the normalization, as numerators and a denominator
    #[arg(long)]
    pub normalization: bool,
}

#[derive(Args)]
pub struct Source {
    /// The polynomial; without it, one a line is read from standard input or --file
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// Read one polynomial a line from this file
    #[arg(long, value_name = "PATH", conflicts_with = "polynomial")]
    pub file: Option<PathBuf>,
    /// Write one JSON object a line
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Reading {
    /// The variables, in order [default: those in the polynomial]
    #[arg(long, value_name = "x,y,z", value_parser = variable_list)]
    pub vars: Option<VariableList>,
    /// The minimal polynomial of a number that the coefficients may hold, such as t^3-2
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    pub field: Option<Polynomial>,
    /// For real results: that number is the real root nearest to this one
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true, requires = "field")]
    pub root: Option<Polynomial>,
    /// The point at which the germ is taken [default: the origin]
    #[arg(long, value_name = "1,2", allow_hyphen_values = true)]
    pub at: Option<String>,
    /// Give up on a polynomial after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Clone)]
pub struct VariableList(pub Vec<String>);

fn variable_list(list: &str) -> Result<VariableList, germkit::Error> {
    let names: Vec<&str> = list.split(',').collect();
    Polynomial::parse("0", Some(&names), &Limits::new()).map(|zero| VariableList(zero.variable_names()))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

impl Arguments {
    /// Exits on a wrong call. A polynomial may start with `-`, so clap takes a misspelt option for one.
    pub fn checked() -> Self {
        let arguments = Self::parse();
        let polynomial = match &arguments.command {
            Command::Real(Classify { source, .. })
            | Command::Complex(Classify { source, .. })
            | Command::Curve { source, .. } => source.polynomial.as_ref(),
            Command::Polygon { polynomial, .. } => Some(polynomial),
        };
        if let Some(option) = polynomial.filter(|text| text.starts_with("--")) {
            Self::command().error(ErrorKind::UnknownArgument, format!("unexpected argument '{option}' found")).exit();
        }
        arguments
    }
}
