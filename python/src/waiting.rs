//! Runs work without the GIL, so that Ctrl-C stops it.
//!
//! Python handles a signal only on its main thread and with the GIL. So long work needs another thread, which costs
//! more than most answers do. A call therefore tries on its own thread for a moment, and starts anew if that fails.

use std::sync::OnceLock;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use germkit::{Cancel, Limits};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const MOMENT: Duration = Duration::from_millis(10);
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);
/// How long past its time limit the work may take to stop by itself.
const GRACE: Duration = Duration::from_millis(300);
/// As much as a main thread usually has.
const STACK_BYTES: usize = 8 << 20;

static IMPORTING_PROCESS: OnceLock<u32> = OnceLock::new();

pub fn note_process() {
    IMPORTING_PROCESS.get_or_init(std::process::id);
}

/// For the try on the calling thread. There is none after a fork, where the threads of rayon's global pool are gone,
/// nor with a time limit, which one long step could pass.
pub fn brief_limits(timeout: Option<Duration>) -> Option<Limits> {
    let is_forked = IMPORTING_PROCESS.get() != Some(&std::process::id());
    (!is_forked && timeout.is_none()).then(|| Limits::new().with_timeout(MOMENT))
}

/// Does `work` on a pool of its own. If a signal handler raises meanwhile, the work is cancelled and not waited for.
pub fn interruptibly<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&Limits) -> T + Send + 'static,
) -> PyResult<T> {
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(format!("cannot start threads: {error}")))?;
    let (cancel, (sender, mut receiver)) = (Cancel::new(), channel());
    let limits = Limits::new().with_cancel(cancel.clone());
    pool.spawn(move || _ = sender.send(work(&limits)));
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(SIGNAL_INTERVAL)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => py.check_signals().inspect_err(|_| cancel.cancel())?,
            Err(RecvTimeoutError::Disconnected) => return Err(PyRuntimeError::new_err("the computation was lost")),
        }
    }
}

/// `None` if a step outlasts the `timeout`; it is not waited for. With `threads`, the work has a pool of its own.
pub fn punctually<T: Send + 'static>(
    timeout: Duration,
    threads: bool,
    work: impl FnOnce() -> T + Send + 'static,
) -> Option<T> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(usize::from(!threads)).stack_size(STACK_BYTES).build().ok()?;
    let (sender, receiver) = channel();
    pool.spawn(move || _ = sender.send(work()));
    receiver.recv_timeout(timeout.saturating_add(GRACE)).ok()
}
