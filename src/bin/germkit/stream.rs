//! Answers a stream of lines in parallel and in order, with bounded memory.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use germkit::ErrorKind;
use germkit::report::Failure;
use indicatif::ProgressBar;
use rayon::prelude::*;

use crate::job::{Job, Reply};
use crate::lines::{Line, Lines};

/// Lines are handed over in groups, because one costs less than waking a thread.
const GROUP_LINES: usize = 64;
const GROUP_BYTES: usize = 1 << 20;
const GROUPS_PER_THREAD: usize = 4;

/// The replies to one group, and how many bytes of input it had.
type Answered = (Vec<Reply>, usize);

/// Whether every line succeeded.
pub fn run(job: Job, file: Option<&Path>, progress: &ProgressBar) -> io::Result<bool> {
    let named = |error: io::Error| {
        io::Error::other(format!("cannot read {}: {error}", file.unwrap_or("standard input".as_ref()).display()))
    };
    let source: Box<dyn Read + Send> = match file {
        Some(path) => Box::new(File::open(path).map_err(named)?),
        None => Box::new(io::stdin()),
    };
    let (groups, in_order) = sync_channel(GROUPS_PER_THREAD * rayon::current_num_threads());
    // The reader may be blocked on its input when the output closes, so it is not waited for then.
    let reader = std::thread::spawn(move || read_groups(Lines::new(source)?, job, &groups));
    let all_succeeded = write_replies(&in_order, progress);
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
        Some(defect) => job.refusal(&line.text, Some(line.number), &Failure::new(ErrorKind::Syntax, defect)),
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
        progress.set_prefix(format!("{count} done"));
        progress.inc(bytes as u64);
    }
    Ok(all_succeeded)
}
