//! Passes questions from JavaScript to `germkit::report`. `web/package/germkit.ts` gives them types.

use std::sync::Arc;
use std::time::Duration;

use germkit::report::{Failure, Report, Request, Setting, Task};
use germkit::{Error, ErrorKind, Limits};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Hears of the work while it runs.
    #[wasm_bindgen(typescript_type = "{ progress(words: string): void; fault(message: string): void }")]
    #[derive(Clone)]
    pub type Listener;

    #[wasm_bindgen(method)]
    fn progress(listener: &Listener, words: &str);

    /// A panic, just before it ends the call with a trap.
    #[wasm_bindgen(method)]
    fn fault(listener: &Listener, message: &str);
}

#[derive(Deserialize)]
struct Question {
    task: String,
    input: String,
    /// Flags of the command, with their values.
    options: Vec<(String, Option<String>)>,
    seconds: Option<f64>,
    form: Form,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Form {
    Json,
    Text,
    Latex,
    /// Those three and the layout, in one JSON object.
    Page,
    /// How the input is read.
    Reading,
}

/// The table of tasks and options, as JSON.
#[wasm_bindgen]
pub fn tasks() -> String {
    let option = |Setting { name, placeholder, implied, help, .. }: &Setting| json!({ "name": name, "placeholder": placeholder, "implied": implied, "help": help });
    let task = |(task, name, help): (Task, _, _)| {
        let options = Vec::from_iter(task.settings().filter(|setting| setting.is_listed).map(option));
        json!({ "name": name, "help": help, "isPicture": task.is_picture(), "options": options })
    };
    serde_json::Value::from_iter(Task::all().map(task)).to_string()
}

/// The answer to a `question` in JSON. A refusal is thrown, as the JSON that the command prints for it.
#[wasm_bindgen]
pub fn answer(question: &str, listener: Listener) -> Result<String, String> {
    let question: Question = serde_json::from_str(question)
        .map_err(|error| Failure::new(ErrorKind::InvalidArgument, &error.to_string()).json("", None))?;
    let witness = listener.clone();
    std::panic::set_hook(Box::new(move |panic| witness.fault(&panic.to_string())));
    question.answer(listener).map_err(|error| Failure::from(error).json(&question.input, None))
}

impl Question {
    fn answer(&self, listener: Listener) -> Result<String, Error> {
        let timeout = self.seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let limits = &timeout.map_or_else(Limits::new, |timeout| Limits::new().with_timeout(timeout));
        let mut request = Request::new(Task::named(&self.task)?);
        self.options.iter().try_for_each(|(name, value)| request.set(name, value.as_deref()))?;
        request.threads = false;
        request.progress = Some(Arc::new(move |words| listener.progress(words)));
        let request = request.prepared(limits)?;
        if self.form == Form::Reading {
            return Ok(request.reading(&self.input, limits)?.to_string());
        }
        let report = request.answer(&self.input, limits)?;
        Ok(match self.form {
            Form::Json => report.json(),
            Form::Latex => report.latex().unwrap_or_else(|| report.text()),
            Form::Page => for_page(&report),
            Form::Text | Form::Reading => report.text(),
        })
    }
}

fn for_page(report: &Report) -> String {
    let copies = json!({ "json": report.json(), "text": report.text(), "latex": report.latex() });
    format!(r#"{{"copies":{copies},"layout":{}}}"#, report.layout())
}
