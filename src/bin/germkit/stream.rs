//! Answers a stream of lines in parallel and in order, with bounded memory.

use std::fs::File;
use std::io::{self, BufWriter, Read, StdoutLock, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, channel, sync_channel};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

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

/// So long a finished line waits for the rest of its group.
const PATIENCE: Duration = Duration::from_millis(20);

/// Some lines that are being answered.
struct Group {
    /// One for each line that is not blank.
    replies: Arc<[OnceLock<Reply>]>,
    /// It hangs up when all are there.
    finished: Receiver<()>,
    bytes: usize,
}

/// Whether every line succeeded.
pub fn run(job: Arc<Job>, file: Option<&Path>, progress: &ProgressBar) -> io::Result<bool> {
    let named = |error: io::Error| {
        io::Error::other(format!("cannot read {}: {error}", file.unwrap_or("standard input".as_ref()).display()))
    };
    let source: Box<dyn Read + Send> = match file {
        Some(path) => Box::new(File::open(path).map_err(named)?),
        None => Box::new(io::stdin()),
    };
    let mut lines = Lines::new(source).map_err(named)?;
    let mut printer = Printer {
        output: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
        progress,
        count: 0,
        all_succeeded: true,
    };
    let mut next = lines.next_line().map_err(named)?;
    // Most calls have one line, and its answer can cost less than starting threads.
    if let Some(line) = next.take_if(|_| !lines.has_buffered_line()) {
        if !line.is_blank() {
            printer.print(&[&reply_to(&job, &line)])?;
        }
        progress.inc(line.text.len() as u64 + 1);
        next = lines.next_line().map_err(named)?;
    }
    if let Some(first) = next {
        let (groups, in_order) = sync_channel(GROUPS_PER_THREAD * rayon::current_num_threads());
        // The reader may be blocked on its input when the output closes, so it is not waited for then.
        let reader = std::thread::spawn(move || read_groups(first, lines, job, &groups));
        in_order.iter().try_for_each(|group| printer.print_as_they_come(&group))?;
        reader.join().map_err(|_| io::Error::other("the reader failed"))?.map_err(named)?;
    }
    Ok(printer.all_succeeded)
}

fn read_groups(first: Line, mut lines: Lines, job: Arc<Job>, groups: &SyncSender<Group>) -> io::Result<()> {
    let mut next = Some(first);
    while let Some(first) = next {
        let (mut bytes, mut group) = (first.text.len() + 1, vec![first]);
        // A program that waits for each answer gets a group of one.
        while group.len() < GROUP_LINES && bytes < GROUP_BYTES && lines.has_buffered_line() {
            group.extend(lines.next_line()?.inspect(|line| bytes += line.text.len() + 1));
        }
        group.retain(|line| !line.is_blank());
        let (replies, (running, finished)) = (Arc::from_iter(group.iter().map(|_| OnceLock::new())), channel());
        if groups.send(Group { replies: Arc::clone(&replies), finished, bytes }).is_err() {
            break;
        }
        let job = job.clone();
        rayon::spawn_fifo(move || {
            group.par_iter().zip(&replies[..]).for_each(|(line, reply)| _ = reply.set(reply_to(&job, line)));
            drop(running);
        });
        next = lines.next_line()?;
    }
    Ok(())
}

fn reply_to(job: &Arc<Job>, line: &Line) -> Reply {
    match line.defect {
        Some(defect) => job.refusal(&line.text, Some(line.number), &Failure::new(ErrorKind::Syntax, defect)),
        None => job.punctual_reply(&line.text, Some(line.number)),
    }
}

struct Printer<'a> {
    output: BufWriter<StdoutLock<'static>>,
    progress: &'a ProgressBar,
    count: usize,
    all_succeeded: bool,
}

impl Printer<'_> {
    fn print_as_they_come(&mut self, group: &Group) -> io::Result<()> {
        let mut printed = 0;
        loop {
            let is_finished = group.finished.recv_timeout(PATIENCE) != Err(RecvTimeoutError::Timeout);
            let ready = Vec::from_iter(group.replies[printed..].iter().map_while(OnceLock::get));
            self.print(&ready)?;
            printed += ready.len();
            if is_finished {
                self.progress.inc(group.bytes as u64);
                return Ok(());
            }
        }
    }

    fn print(&mut self, replies: &[&Reply]) -> io::Result<()> {
        self.progress.suspend(|| {
            for reply in replies {
                self.output.write_all(reply.output.as_bytes())?;
                if !reply.complaint.is_empty() {
                    self.all_succeeded = false;
                    self.output.flush()?;
                    reply.complain();
                }
            }
            self.output.flush()
        })?;
        self.count += replies.len();
        self.progress.set_prefix(format!("{} done", self.count));
        Ok(())
    }
}
