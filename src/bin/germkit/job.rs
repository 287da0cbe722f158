//! Answers one input.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use germkit::report::{Failure, Request};
use germkit::{Error, ErrorKind, Limits};

use crate::arguments::Source;

pub struct Job {
    /// A bad field is the error of each input.
    request: Result<Request, Error>,
    timeout: Option<Duration>,
    json: bool,
}

/// Text for standard output, and for standard error if the input failed.
pub struct Reply {
    pub output: String,
    pub complaint: String,
}

impl Job {
    pub fn new(request: Request, source: &Source) -> Self {
        let reading = &source.reading;
        let request = match &reading.field {
            Some(minimal) => request.with_field(minimal, None, reading.root.as_deref(), &limits(reading.timeout)),
            None => Ok(request),
        };
        Self { request, timeout: reading.timeout, json: source.json }
    }

    pub fn reply(&self, input: &str, line: Option<u64>) -> Reply {
        // A fault in one input must not cost the answers to the others.
        let failure = match catch_unwind(AssertUnwindSafe(|| self.answer(input))) {
            Ok(Ok(output)) => return Reply { output, complaint: String::new() },
            Ok(Err(error)) => error.into(),
            Err(_) => Failure::new(ErrorKind::Internal, "internal error, please report the input"),
        };
        self.refusal(input, line, &failure)
    }

    pub fn refusal(&self, input: &str, line: Option<u64>, failure: &Failure) -> Reply {
        let output = if self.json { failure.json(input, line) + "\n" } else { String::new() };
        Reply { output, complaint: format!("germkit: {}", failure.text(input, line)) }
    }

    fn answer(&self, input: &str) -> Result<String, Error> {
        let report = self.request.as_ref().map_err(Error::clone)?.answer(input, &limits(self.timeout))?;
        Ok(if self.json { report.json() + "\n" } else { report.text() })
    }
}

fn limits(timeout: Option<Duration>) -> Limits {
    timeout.map_or_else(Limits::new, |timeout| Limits::new().with_timeout(timeout))
}
