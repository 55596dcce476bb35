//! Runs work without the GIL, stops it on Ctrl+C, and turns its errors into the package's exceptions.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use kappaflow::{ErrorKind, Options};
use pyo3::prelude::*;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(25);

pub struct Failure {
    class: &'static str,
    message: String,
    hint: Option<String>,
    line: Option<usize>,
}

impl Failure {
    pub fn input(message: String) -> Self {
        Self { class: "InputError", message, hint: None, line: None }
    }
}

impl From<kappaflow::Error> for Failure {
    fn from(error: kappaflow::Error) -> Self {
        let class = match error.kind() {
            ErrorKind::Infeasible => "Infeasible",
            ErrorKind::Unbounded => "Unbounded",
            _ => "InputError",
        };
        Self { class, message: error.message().into(), hint: error.hint().map(String::from), line: error.line() }
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        // Its place is in text that the caller never saw.
        Self::input(format!(
            "the options are wrong: {}",
            error.to_string().split(" at line ").next().unwrap_or_default()
        ))
    }
}

impl From<Failure> for PyErr {
    fn from(Failure { class, message, hint, line }: Failure) -> Self {
        Python::attach(|py| {
            let raised =
                py.import("kappaflow._errors").and_then(|errors| errors.getattr(class)?.call1((message, hint, line)));
            raised.map_or_else(|error| error, Self::from_value)
        })
    }
}

pub fn options(json: &str) -> Result<Options, Failure> {
    Ok(serde_json::from_str(json)?)
}

/// Python sees a signal only on its own thread, so the work goes to another.
pub fn run<T: Send>(
    py: Python,
    mut options: Options,
    work: impl FnOnce(Options) -> kappaflow::Result<T> + Send,
) -> PyResult<T> {
    let cancel = options.cancel.insert(Arc::new(AtomicBool::new(false))).clone();
    py.detach(|| {
        std::thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let worker = scope.spawn(move || {
                let _running = running;
                work(options)
            });
            while ended.recv_timeout(SIGNAL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                Python::attach(|py| py.check_signals()).inspect_err(|_| cancel.store(true, Ordering::Relaxed))?;
            }
            Ok(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)).map_err(Failure::from)?)
        })
    })
}
