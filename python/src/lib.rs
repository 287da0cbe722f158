//! `germkit._core`: passes questions to `germkit::report`, and hands its reports to the Python code of the package.

mod question;
mod waiting;

use pyo3::prelude::*;

#[pymodule]
mod _core {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    use germkit::report::Failure;
    use germkit::{Error, ErrorKind, Limits};
    use pyo3::prelude::*;

    use crate::question::Question;
    use crate::waiting;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &Bound<'_, PyModule>) -> PyResult<()> {
        waiting::note_process();
        Ok(())
    }

    #[pyclass(frozen, module = "germkit._core")]
    struct Report(Box<germkit::report::Report>);

    #[pymethods]
    impl Report {
        fn json(&self, py: Python<'_>) -> String {
            py.detach(|| self.0.json())
        }

        fn text(&self, py: Python<'_>) -> String {
            py.detach(|| self.0.text())
        }

        fn latex(&self, py: Python<'_>) -> Option<String> {
            py.detach(|| self.0.latex())
        }
    }

    /// What an input got. Python raises a refusal, or puts it in the list of a batch.
    #[derive(IntoPyObject)]
    enum Outcome {
        Report(Report),
        Verdict(bool),
        /// The kind, the message and the column.
        Refusal(&'static str, String, Option<usize>),
    }

    fn refusal(error: Error) -> Outcome {
        let (message, column) = (error.to_string(), error.column());
        Outcome::Refusal(Failure::from(error).kind_name(), message, column)
    }

    fn outcome(question: &Question, limits: &Limits) -> Result<Outcome, Error> {
        let work = || {
            let request = question.request(limits)?;
            match &question.other {
                Some(other) => request
                    .equivalent(&question.text, &other.request(limits)?, &other.text, limits)
                    .map(Outcome::Verdict),
                None => request.answer(&question.text, limits).map(|report| Outcome::Report(Report(report.into()))),
            }
        };
        let fault = || Outcome::Refusal("internal", "internal error, please report the input".into(), None);
        catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Ok(fault()))
    }

    fn final_outcome(question: &Question, limits: &Limits, threads: bool) -> Outcome {
        let Some(timeout) = question.timeout else { return outcome(question, limits).unwrap_or_else(refusal) };
        let (question, limits) = (question.clone(), limits.clone().with_timeout(timeout));
        let found = waiting::punctually(timeout, threads, move || outcome(&question, &limits).unwrap_or_else(refusal));
        found.unwrap_or_else(|| Outcome::Refusal("timed_out", "the time limit was reached".into(), None))
    }

    #[pyfunction]
    fn answer(py: Python<'_>, question: Question) -> PyResult<Outcome> {
        if let Some(limits) = waiting::brief_limits(question.timeout) {
            match py.detach(|| outcome(&question, &limits)) {
                Err(error) if error.kind() == ErrorKind::TimedOut => {}
                result => return Ok(result.unwrap_or_else(refusal)),
            }
        }
        waiting::interruptibly(py, move |limits| final_outcome(&question, limits, true))
    }

    #[pyfunction]
    fn answer_all(py: Python<'_>, questions: Vec<Question>) -> PyResult<Vec<Outcome>> {
        waiting::interruptibly(py, move |limits| {
            germkit::batch(&questions, |question| final_outcome(question, limits, false)).collect()
        })
    }
}
