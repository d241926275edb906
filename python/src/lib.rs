//! `plantc._native`: runs the commands for the Python package, which `_native.pyi` describes.

mod watch;

use std::ffi::OsString;
use std::panic;
use std::path::PathBuf;

use plantc::calls::{self, Answer, Call};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyException;
use pyo3::prelude::*;

pyo3::create_exception!(_native, Failure, PyException, "Its argument is a list of diagnostics, as JSON.");

/// The status with which a Rust program ends after a panic.
const PANICKED: u8 = 101;

type Batch = (String, Option<String>, Option<u32>, Option<u32>, String, f64, f64, f64, Vec<(String, f64)>);
type Stock = (String, Vec<(f64, f64)>, bool);

#[pyclass(frozen)]
struct Plant(plantc::Plant);

#[pyclass(frozen)]
struct Solution(plantc::Solution<'static>);

#[pymethods]
impl Solution {
    fn json(&self) -> String {
        self.0.to_json()
    }

    fn csv(&self) -> String {
        self.0.to_csv()
    }

    fn svg(&self) -> String {
        self.0.to_svg()
    }

    fn html(&self) -> String {
        self.0.to_html()
    }

    fn text(&self, width: usize) -> String {
        self.0.to_text(width)
    }

    fn reasons(&self) -> Vec<String> {
        self.0.reasons()
    }

    fn batches(&self) -> Vec<Batch> {
        let fields = |b: plantc::Batch| {
            (b.task, b.stage, b.lot, b.period, b.unit, b.start, b.end, b.size, b.fractions)
        };
        self.0.batches().into_iter().map(fields).collect()
    }

    fn stocks(&self) -> Vec<Stock> {
        let levels = |stock: &plantc::Stock| stock.levels.iter().map(|at| (at.time, at.amount)).collect();
        self.0.stocks().iter().map(|stock| (stock.material.clone(), levels(stock), stock.ramps)).collect()
    }

    fn save(&self, path: PathBuf) -> PyResult<()> {
        calls::save(&self.0, &path).map_err(failure)
    }
}

fn failure(error: plantc::Error) -> PyErr {
    Failure::new_err(calls::describe(&error).to_string())
}

#[pyfunction]
fn call(
    py: Python<'_>,
    words: Vec<OsString>,
    files: Vec<(String, Vec<u8>)>,
    plants: [Option<Py<Plant>>; 2],
    progress: Option<Bound<'_, PyAny>>,
) -> PyResult<Py<PyAny>> {
    calls::listen(log);
    let plants = plants.map(|plant| plant.map(|plant| plant.get().0.clone()));
    let call = Call { words, files, plants, ..Call::default() };
    match watch::run(py, call, progress.as_ref())?.map_err(failure)? {
        Answer::Plant(plant, warnings) => (Plant(*plant), warnings.to_string()).into_py_any(py),
        Answer::Solution(solution) => Solution(*solution).into_py_any(py),
        Answer::Report(report) => report.to_string().into_py_any(py),
    }
}

/// A fault in a user's handler has nowhere to go, as it would not have with stderr.
fn log(message: &str, is_diagnostic: bool) {
    Python::try_attach(|py| {
        let logger = py.import("logging").and_then(|logging| logging.call_method1("getLogger", ("plantc",)));
        let level = if is_diagnostic { "warning" } else { "info" };
        drop(logger.and_then(|logger| logger.call_method1(level, ("%s", message))));
    });
}

#[pyfunction]
fn run_command(py: Python<'_>, words: Vec<OsString>) -> u8 {
    py.detach(|| panic::catch_unwind(|| calls::run_command(words)).unwrap_or(PANICKED))
}

#[pyfunction]
fn run_within(python: Option<PathBuf>, command: Option<PathBuf>) {
    calls::run_within(python, command);
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Failure, Plant, Solution, call, run_command, run_within};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
