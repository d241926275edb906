//! Runs a call on a thread of its own. Python's thread waits without the GIL, and wakes for Ctrl-C and for progress.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use plantc::calls::{Answer, Call};
use plantc::{Error, OnProgress, Progress};
use pyo3::exceptions::{PyKeyboardInterrupt, PyRuntimeError};
use pyo3::prelude::*;

const TICK: Duration = Duration::from_millis(50);
/// No less than the main thread of the command has.
const STACK: usize = 64 << 20;

enum Event {
    Progress(Progress),
    Done(Result<Answer, Error>),
}

/// The first Ctrl-C ends a solve or a sweep with what it has. Any other exception ends the call, and is raised.
pub fn run(
    py: Python<'_>,
    mut call: Call,
    progress: Option<&Bound<'_, PyAny>>,
) -> PyResult<Result<Answer, Error>> {
    let (sender, mut events) = mpsc::channel();
    let (cancel, reporter) = (call.cancel.clone(), sender.clone());
    let keeps_its_best = call.words.first().is_some_and(|command| command == "solve" || command == "sweep");
    call.on_progress = Some(OnProgress::new(move |now| drop(reporter.send(Event::Progress(now)))));
    let worker =
        thread::Builder::new().stack_size(STACK).spawn(move || drop(sender.send(Event::Done(call.run()))))?;
    loop {
        let (has_ended, receiver) = (worker.is_finished(), &mut events);
        let told = match py.detach(move || receiver.recv_timeout(TICK)) {
            Ok(Event::Done(answer)) => return Ok(answer),
            Ok(Event::Progress(Progress { elapsed, objective, bound, .. })) => progress
                .map_or(Ok(()), |tell| tell.call1((elapsed.as_secs_f64(), objective, bound)).map(drop)),
            Err(RecvTimeoutError::Timeout) if !has_ended => Ok(()),
            Err(_) => return Err(PyRuntimeError::new_err("plantc failed through a fault of its own")),
        };
        if let Err(raised) = told.and_then(|()| py.check_signals()) {
            let is_first = !cancel.is_cancelled();
            cancel.cancel();
            if !(is_first && keeps_its_best && raised.is_instance_of::<PyKeyboardInterrupt>(py)) {
                return Err(raised);
            }
        }
    }
}
