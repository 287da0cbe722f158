//! The `germkit` command.

mod arguments;
mod job;
mod json;
mod lines;
mod stream;
mod text;

use std::io::{self, Write};
use std::process::ExitCode;

use arguments::{Arguments, Command};
use job::Job;

const WRONG_CALL: u8 = 2;

fn main() -> ExitCode {
    match run(Arguments::checked().command) {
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
fn run(command: Command) -> io::Result<bool> {
    let (job, polynomial, file) = Job::of(command);
    let Some(polynomial) = polynomial else { return stream::run(job, file.as_deref()) };
    let reply = job.reply(&polynomial, None);
    io::stdout().write_all(reply.output.as_bytes())?;
    io::stderr().write_all(reply.complaint.as_bytes())?;
    Ok(reply.complaint.is_empty())
}
