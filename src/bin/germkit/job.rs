//! Answers one input.

use std::path::PathBuf;

use germkit::{
    Branches, Certificate, Classification, CurveInvariants, Error, Field, Limits, Normalization, Polynomial,
};

use crate::arguments::{Command, CurveExtras, Reading};
use crate::{json, text};

#[derive(Clone, Copy)]
enum Task {
    Classify { over_reals: bool, with_certificate: bool },
    Curve(CurveExtras),
    Polygon,
}

pub struct Job {
    task: Task,
    reading: Reading,
    json: bool,
}

pub struct Classified {
    pub over_reals: bool,
    pub classification: Classification,
    pub certificate: Option<Certificate>,
}

pub struct Curve {
    pub invariants: CurveInvariants,
    pub branches: Option<Branches>,
    pub conductor: Option<Vec<Polynomial>>,
    pub normalization: Option<Normalization>,
}

/// Why an input has no answer.
pub struct Failure {
    /// The `kind` in JSON.
    pub kind: &'static str,
    pub message: String,
    pub column: Option<usize>,
}

/// Text for standard output, and for standard error if the input failed.
pub struct Reply {
    pub output: String,
    pub complaint: String,
}

impl Job {
    /// With the polynomial and the file that were named.
    pub fn of(command: Command) -> (Self, Option<String>, Option<PathBuf>) {
        let over_reals = matches!(command, Command::Real(_));
        let (task, source) = match command {
            Command::Real(options) | Command::Complex(options) => {
                (Task::Classify { over_reals, with_certificate: options.certificate }, options.source)
            }
            Command::Curve { source, extras } => (Task::Curve(extras), source),
            Command::Polygon { polynomial, reading } => {
                return (Self { task: Task::Polygon, reading, json: false }, Some(polynomial), None);
            }
        };
        (Self { task, reading: source.reading, json: source.json }, source.polynomial, source.file)
    }

    pub fn reply(&self, input: &str, line: Option<u64>) -> Reply {
        // A fault in one input must not cost the answers to the others.
        let failure = match std::panic::catch_unwind(|| self.answer(input)) {
            Ok(Ok(output)) => return Reply { output, complaint: String::new() },
            Ok(Err(error)) => {
                Failure { kind: json::kind_name(error.kind()), message: error.to_string(), column: error.column() }
            }
            Err(_) => {
                Failure { kind: "internal", message: "internal error, please report the input".into(), column: None }
            }
        };
        self.refusal(input, line, &failure)
    }

    pub fn refusal(&self, input: &str, line: Option<u64>, failure: &Failure) -> Reply {
        let output = if self.json { json::failure(input, line, failure) } else { String::new() };
        Reply { output, complaint: text::failure(input, line, failure) }
    }

    fn answer(&self, input: &str) -> Result<String, Error> {
        let limits = &self.reading.timeout.map_or_else(Limits::new, |timeout| Limits::new().with_timeout(timeout));
        let f = &self.parse(input, limits)?;
        match self.task {
            Task::Classify { over_reals, with_certificate } => {
                let classify = if over_reals { germkit::classify_real } else { germkit::classify_complex };
                let classification = classify(f, limits)?;
                let certificate = with_certificate.then(|| germkit::rational_normal_form(f, limits)).transpose()?;
                let answer = Classified { over_reals, classification, certificate };
                Ok(if self.json { json::classified(input, f, &answer) } else { text::classified(input, f, &answer) })
            }
            Task::Curve(extras) => {
                let answer = Curve {
                    invariants: germkit::curve_invariants(f, limits)?,
                    branches: extras.branches.then(|| germkit::curve_branches(f, limits)).transpose()?,
                    conductor: extras.conductor.then(|| germkit::local_conductor(f, limits)).transpose()?,
                    normalization: extras.normalization.then(|| germkit::local_normalization(f, limits)).transpose()?,
                };
                Ok(if self.json { json::curve(input, f, &answer) } else { text::curve(input, &answer) })
            }
            Task::Polygon => germkit::newton_diagram_svg(f, limits),
        }
    }

    fn parse(&self, input: &str, limits: &Limits) -> Result<Polynomial, Error> {
        let names: Option<Vec<&str>> =
            self.reading.vars.as_ref().map(|list| list.0.iter().map(String::as_str).collect());
        let mut field = self.reading.field.as_ref().map_or(Ok(Field::rationals()), |f| Field::new(f, limits))?;
        if let Some(root) = &self.reading.root {
            field = field.with_root_near(&root.terms().map(|term| term.coefficient()).sum())?;
        }
        let mut f = Polynomial::parse_over(input, names.as_deref(), &field, limits)?;
        // The curve y = 0 lies in the plane, although it does not mention x.
        let omits_x_or_y = f.variable_count() < 2 && f.variable_names().iter().all(|name| name == "x" || name == "y");
        if names.is_none() && omits_x_or_y && !matches!(self.task, Task::Classify { .. }) {
            f = Polynomial::parse_over(input, Some(&["x", "y"]), &field, limits)?;
        }
        let Some(point) = &self.reading.at else { return Ok(f) };
        let coordinates = point.split(',').map(|text| Polynomial::parse_over(text, None, &field, limits));
        f.at(&coordinates.collect::<Result<Vec<_>, _>>()?, limits)
    }
}
