//! Answers a stream of lines in parallel and in order, with bounded memory.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::job::{Failure, Job, Reply};
use crate::lines::{Line, Lines};

/// Lines are handed over in groups, because one costs less than waking a thread.
const GROUP_LINES: usize = 64;
const GROUP_BYTES: usize = 1 << 20;
const GROUPS_PER_THREAD: usize = 4;

/// The replies to one group, and how many bytes of input it had.
type Answered = (Vec<Reply>, usize);

/// Whether every line succeeded.
pub fn run(job: Job, file: Option<&Path>) -> io::Result<bool> {
    let file = file.filter(|path| *path != Path::new("-"));
    let named = |error: io::Error| {
        io::Error::other(format!("cannot read {}: {error}", file.unwrap_or("standard input".as_ref()).display()))
    };
    let source: Box<dyn Read + Send> = match file {
        Some(path) => Box::new(File::open(path).map_err(named)?),
        None => Box::new(io::stdin()),
    };
    let progress = progress_bar(file);
    let (groups, in_order) = sync_channel(GROUPS_PER_THREAD * rayon::current_num_threads());
    // The reader may be blocked on its input when the output closes, so it is not waited for then.
    let reader = std::thread::spawn(move || read_groups(Lines::new(source)?, job, &groups));
    let all_succeeded = write_replies(&in_order, &progress);
    progress.finish_and_clear();
    let all_succeeded = all_succeeded?;
    reader.join().map_err(|_| io::Error::other("the reader failed"))?.map_err(named)?;
    Ok(all_succeeded)
}

fn read_groups(mut lines: Lines, job: Job, groups: &SyncSender<Receiver<Answered>>) -> io::Result<()> {
    let job = std::sync::Arc::new(job);
    while let Some(first) = lines.next_line()? {
        let (mut bytes, mut group) = (first.text.len() + 1, vec![first]);
        // A program that waits for each answer gets a group of one.
        while group.len() < GROUP_LINES && bytes < GROUP_BYTES && lines.has_buffered_line() {
            group.extend(lines.next_line()?.inspect(|line| bytes += line.text.len() + 1));
        }
        let (sender, receiver) = sync_channel(1);
        if groups.send(receiver).is_err() {
            break;
        }
        let job = job.clone();
        rayon::spawn_fifo(move || {
            let replies = group.par_iter().filter(|line| !line.is_blank()).map(|line| reply(&job, line));
            _ = sender.send((replies.collect(), bytes));
        });
    }
    Ok(())
}

fn reply(job: &Job, line: &Line) -> Reply {
    match line.defect {
        Some(defect) => job.refusal(
            &line.text,
            Some(line.number),
            &Failure { kind: "syntax", message: defect.into(), column: None },
        ),
        None => job.reply(&line.text, Some(line.number)),
    }
}

fn write_replies(in_order: &Receiver<Receiver<Answered>>, progress: &ProgressBar) -> io::Result<bool> {
    let (mut all_succeeded, mut count) = (true, 0);
    let mut output = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
    for (replies, bytes) in in_order.iter().flatten() {
        progress.suspend(|| {
            for reply in &replies {
                output.write_all(reply.output.as_bytes())?;
                if !reply.complaint.is_empty() {
                    all_succeeded = false;
                    output.flush()?;
                    io::stderr().write_all(reply.complaint.as_bytes())?;
                }
            }
            output.flush()
        })?;
        count += replies.len();
        progress.set_message(format!("{count} done"));
        progress.inc(bytes as u64);
    }
    Ok(all_succeeded)
}

/// Drawn only if standard error is a terminal, and nobody is typing the input there.
fn progress_bar(file: Option<&Path>) -> ProgressBar {
    if file.is_none() && io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let size =
        file.unwrap_or("/dev/stdin".as_ref()).metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
    let (bar, template) = match size {
        Some(size) => (ProgressBar::new(size), "{wide_bar} {percent}%, {msg}, {elapsed}"),
        None => (ProgressBar::no_length(), "{spinner} {msg}, {elapsed}"),
    };
    bar.enable_steady_tick(std::time::Duration::from_millis(200));
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message("0 done")
}
