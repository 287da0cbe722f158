//! Shows on a terminal that long work goes on.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const TICK: Duration = Duration::from_millis(200);

/// An answer that comes sooner needs no sign of life.
const PATIENCE: Duration = Duration::from_millis(500);

/// Counts the bytes of a stream. Drawn only if standard error is a terminal, and nobody is typing the input there.
pub fn of_stream(file: Option<&Path>) -> ProgressBar {
    if file.is_none() && io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let size =
        file.unwrap_or("/dev/stdin".as_ref()).metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
    let bar = match size {
        Some(size) => ProgressBar::new(size).with_style(style("{wide_bar} {percent}%, {prefix}, {elapsed} {msg}")),
        None => ProgressBar::no_length().with_style(style("{spinner} {prefix}, {elapsed} {wide_msg}")),
    };
    bar.enable_steady_tick(TICK);
    bar.with_prefix("0 done")
}

/// For one input. It is hidden until [`while_waiting`] shows it.
pub fn spinner() -> ProgressBar {
    ProgressBar::hidden().with_style(style("{spinner} {elapsed} {wide_msg}"))
}

/// Does `work`, and shows `spinner` if that takes long and standard error is a terminal.
pub fn while_waiting<T>(spinner: &ProgressBar, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (running, ended) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut wait = PATIENCE;
            while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                if std::mem::replace(&mut wait, TICK) == PATIENCE {
                    spinner.set_draw_target(ProgressDrawTarget::stderr());
                }
                spinner.tick();
            }
            spinner.finish_and_clear();
        });
        let _running = running;
        work()
    })
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
}
