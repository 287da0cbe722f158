//! The `germkit` command.

mod arguments;
mod encoding;
mod job;
mod lines;
mod progress;
mod stream;

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use job::Job;

const WRONG_CALL: u8 = 2;

fn main() -> ExitCode {
    match run() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        // The reader, such as `head`, has all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            _ = writeln!(io::stderr(), "germkit: {error}");
            ExitCode::from(WRONG_CALL)
        }
    }
}

/// Whether every input succeeded.
fn run() -> io::Result<bool> {
    let (mut request, source) = arguments::read().map_err(io::Error::other)?;
    let file = source.file.as_deref().filter(|path| *path != Path::new("-"));
    let bar = if source.polynomial.is_some() { progress::spinner() } else { progress::of_stream(file) };
    let stage = bar.clone();
    request.progress = Some(Arc::new(move |words| stage.set_message(words.to_owned())));
    let job = Arc::new(Job::new(request, &source));
    let Some(polynomial) = &source.polynomial else {
        let all_succeeded = stream::run(job, file, &bar);
        bar.finish_and_clear();
        return all_succeeded;
    };
    let reply = progress::while_waiting(&bar, || job.punctual_reply(polynomial, None));
    io::stdout().write_all(reply.output.as_bytes())?;
    reply.complain();
    Ok(reply.complaint.is_empty())
}
