//! One call, as the Python code passes it: a dictionary of text and plain values.

use std::time::Duration;

use germkit::report::{Request, Task};
use germkit::{Error, Limits, Proof};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyDict;

pub struct Question {
    pub text: String,
    /// For a test of equivalence, the second germ.
    pub other: Option<Box<Self>>,
    pub timeout: Option<Duration>,
    /// Still over Q, because making the field can take long.
    request: Request,
    field: Option<String>,
    generator: Option<String>,
    root: Option<String>,
    /// The names in an expression: the variables, and perhaps the generator.
    symbols: Option<Vec<String>>,
}

impl Question {
    pub fn request(&self, limits: &Limits) -> Result<Request, Error> {
        let mut request = self.request.clone();
        if let Some(minimal) = &self.field {
            request = request.with_field(minimal, self.generator.as_deref(), self.root.as_deref(), limits)?;
        }
        if let (None, Some(symbols)) = (&request.variables, &self.symbols) {
            let is_variable = |name: &&String| Some(name.as_str()) != request.field.generator_name();
            request.variables = Some(symbols.iter().filter(is_variable).cloned().collect());
        }
        Ok(request)
    }

    fn set(&mut self, key: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
        let request = &mut self.request;
        match key {
            "task" => request.task = task(&value.extract::<PyBackedStr>()?)?,
            "text" => self.text = value.extract()?,
            "other" => self.other = Some(Box::new(value.extract()?)),
            "timeout" => self.timeout = Some(duration(value.extract()?)?),
            "field" => self.field = value.extract()?,
            "generator" => self.generator = value.extract()?,
            "root" => self.root = value.extract()?,
            "symbols" => self.symbols = value.extract()?,
            "variables" => request.variables = value.extract()?,
            "at" => request.point = value.extract()?,
            "prove" => request.proof = if value.is_truthy()? { Proof::Always } else { Proof::WhereCheap },
            "certificate" => request.certificate = value.is_truthy()?,
            "basis" => request.basis = value.is_truthy()?,
            "branches" => request.branches = value.is_truthy()?,
            "conductor" => request.conductor = value.is_truthy()?,
            "normalization" => request.normalization = value.is_truthy()?,
            "puiseux" => request.puiseux = value.extract()?,
            "over" => request.over = value.extract()?,
            "projective" => request.projective = value.is_truthy()?,
            "critical" => request.critical = value.is_truthy()?,
            "differentials" => request.differentials = value.is_truthy()?,
            "window" => request.window = value.extract()?,
            _ => return Err(PyTypeError::new_err(format!("unknown option {key}"))),
        }
        Ok(())
    }
}

impl FromPyObject<'_, '_> for Question {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let mut question = Self {
            text: String::new(),
            other: None,
            timeout: None,
            request: Request::new(Task::Complex),
            field: None,
            generator: None,
            root: None,
            symbols: None,
        };
        for (key, value) in object.cast::<PyDict>()?.iter() {
            question.set(&key.extract::<PyBackedStr>()?, &value)?;
        }
        Ok(question)
    }
}

fn task(name: &str) -> PyResult<Task> {
    Ok(match name {
        "real" => Task::Real,
        "complex" => Task::Complex,
        "invariants" => Task::Invariants,
        "curve" => Task::Curve,
        "points" => Task::Points,
        "normalize" => Task::Normalize,
        "plot" => Task::Plot,
        _ => return Err(PyValueError::new_err(format!("unknown task {name}"))),
    })
}

fn duration(seconds: f64) -> PyResult<Duration> {
    if seconds > 0.0 {
        return Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    }
    Err(PyValueError::new_err("timeout must be a positive number of seconds"))
}
