//! One call, as the Python code passes it: a dictionary of text and plain values.

use std::time::Duration;

use germkit::report::{Request, Task};
use germkit::{Error, Limits};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyDict, PyString};

#[derive(Clone)]
pub struct Question {
    pub text: String,
    /// For a test of equivalence, the second germ.
    pub other: Option<Box<Self>>,
    pub timeout: Option<Duration>,
    /// Still over Q, because making the field can take long.
    request: Request,
    /// The names in an expression: the variables, and perhaps the generator.
    symbols: Option<Vec<String>>,
}

impl Question {
    pub fn request(&self, limits: &Limits) -> Result<Request, Error> {
        let mut request = self.request.clone().prepared(limits)?;
        if let (None, Some(symbols)) = (&request.variables, &self.symbols) {
            let is_variable = |name: &&String| Some(name.as_str()) != request.field.generator_name();
            request.variables = Some(symbols.iter().filter(is_variable).cloned().collect());
        }
        Ok(request)
    }

    fn set(&mut self, key: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
        match key {
            "task" => {}
            "text" => self.text = value.extract()?,
            "other" => self.other = Some(Box::new(value.extract()?)),
            "timeout" => self.timeout = Some(duration(value.extract()?)?),
            "symbols" => self.symbols = value.extract()?,
            "variables" => self.request.variables = value.extract()?,
            _ if self.is_flag(key) && !value.is_truthy()? => {}
            _ if self.is_flag(key) => self.request.set(key, None).map_err(wrong_value)?,
            _ => self.request.set(key, Some(&value.cast::<PyString>()?.to_cow()?)).map_err(wrong_value)?,
        }
        Ok(())
    }

    fn is_flag(&self, key: &str) -> bool {
        self.request.task.settings().any(|setting| setting.name == key && setting.placeholder.is_none())
    }
}

fn wrong_value(error: Error) -> PyErr {
    PyValueError::new_err(error.to_string())
}

impl FromPyObject<'_, '_> for Question {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let task = Task::named(&object.get_item("task")?.extract::<PyBackedStr>()?).map_err(wrong_value)?;
        let mut question =
            Self { text: String::new(), other: None, timeout: None, request: Request::new(task), symbols: None };
        for (key, value) in object.cast::<PyDict>()?.iter() {
            question.set(&key.extract::<PyBackedStr>()?, &value)?;
        }
        Ok(question)
    }
}

fn duration(seconds: f64) -> PyResult<Duration> {
    if seconds > 0.0 {
        return Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    }
    Err(PyValueError::new_err("timeout must be a positive number of seconds"))
}
