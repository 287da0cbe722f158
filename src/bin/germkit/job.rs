//! Answers one input.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::channel;
use std::time::Duration;

use germkit::report::{Failure, Request};
use germkit::{Error, ErrorKind, Limits};

use crate::arguments::Streams;

/// How long past its time limit an input may take to stop by itself.
const GRACE: Duration = Duration::from_millis(300);
/// As much as a main thread usually has.
const STACK_BYTES: usize = 8 << 20;

pub struct Job {
    /// A bad field is the error of each input.
    request: Result<Request, Error>,
    timeout: Option<Duration>,
    json: bool,
    latex: bool,
}

/// Text for standard output, and for standard error if the input failed.
pub struct Reply {
    pub output: String,
    pub complaint: String,
}

impl Reply {
    /// Whoever closes standard error still wants the other answers, and the exit status tells of the failure.
    pub fn complain(&self) {
        _ = io::stderr().write_all(self.complaint.as_bytes());
    }
}

impl Job {
    pub fn new(request: Request, source: &Streams) -> Self {
        let request = request.prepared(&limits(source.timeout));
        Self { request, timeout: source.timeout, json: source.json, latex: source.latex }
    }

    fn reply(&self, input: &str, line: Option<u64>, threads: bool) -> Reply {
        // A fault in one input must not cost the answers to the others.
        let failure = match catch_unwind(AssertUnwindSafe(|| self.answer(input, threads))) {
            Ok(Ok(output)) => return Reply { output, complaint: String::new() },
            Ok(Err(error)) => error.into(),
            Err(_) => Failure::new(ErrorKind::Internal, "internal error, please report the input"),
        };
        self.refusal(input, line, &failure)
    }

    /// The same, but a step that outlasts the time limit is not waited for; with huge numbers one can take seconds.
    pub fn punctual_reply(self: &Arc<Self>, input: &str, line: Option<u64>) -> Reply {
        let Some(timeout) = self.timeout else { return self.reply(input, line, true) };
        // A thread of the pool that waits here cannot help with the work.
        let threads = rayon::current_thread_index().is_none();
        let (job, text, (sender, receiver)) = (Arc::clone(self), input.to_owned(), channel());
        let worker = std::thread::Builder::new().stack_size(STACK_BYTES);
        if worker.spawn(move || _ = sender.send(job.reply(&text, line, threads))).is_err() {
            return self.reply(input, line, true);
        }
        let overdue = |_| self.refusal(input, line, &Failure::new(ErrorKind::TimedOut, "the time limit was reached"));
        receiver.recv_timeout(timeout.saturating_add(GRACE)).unwrap_or_else(overdue)
    }

    pub fn refusal(&self, input: &str, line: Option<u64>, failure: &Failure) -> Reply {
        let output = if self.json { failure.json(input, line) + "\n" } else { String::new() };
        Reply { output, complaint: format!("germkit: {}", failure.text(input, line)) }
    }

    fn answer(&self, input: &str, threads: bool) -> Result<String, Error> {
        let mut request = self.request.clone()?;
        request.threads = threads;
        let report = request.answer(input, &limits(self.timeout))?;
        let line = if self.json { Some(report.json()) } else { self.latex.then(|| report.latex()).flatten() };
        Ok(line.map_or_else(|| report.text(), |line| line + "\n"))
    }
}

fn limits(timeout: Option<Duration>) -> Limits {
    timeout.map_or_else(Limits::new, |timeout| Limits::new().with_timeout(timeout))
}
