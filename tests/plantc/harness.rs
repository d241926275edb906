//! Runs the real binary in a folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::TempDir;

/// A temporary folder to run commands in.
pub struct Sandbox(TempDir);

pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The path of a file in the repository.
pub fn repository(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

/// The path of a plant in `models/`.
pub fn model(name: &str) -> String {
    repository(&format!("models/{name}.plant"))
}

/// The optimum that `models/expected.tsv` gives for a plant. `None` is infeasible.
pub fn expected(name: &str) -> Option<f64> {
    let table = fs::read_to_string(repository("models/expected.tsv")).unwrap();
    let optimum =
        table.lines().find_map(|line| line.strip_prefix(&format!("{name}\t"))?.split('\t').next()).unwrap();
    (optimum != "infeasible").then(|| optimum.parse().unwrap())
}

/// To the seven digits that the expected optima have.
#[track_caller]
pub fn assert_close(actual: f64, expected: f64, what: &str) {
    assert!((actual - expected).abs() <= 1e-6 * expected.abs().max(1.0), "{what}: {actual}, not {expected}");
}

/// Waits for another process to bring something about.
#[track_caller]
pub fn eventually(what: &str, holds: impl Fn() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(60), "never true: {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

impl Sandbox {
    pub fn new() -> Sandbox {
        Sandbox(TempDir::new().unwrap())
    }

    /// With `text` as `p.plant`.
    pub fn with_plant(text: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        sandbox.write("p.plant", text);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, program: &str, args: &[&str]) -> Command {
        let mut command =
            Command::new(if program == "plantc" { env!("CARGO_BIN_EXE_plantc") } else { program });
        command.args(args).current_dir(self.0.path());
        command
    }

    pub fn run(&self, program: &str, args: &[&str]) -> Output {
        let output = self
            .command(program, args)
            .output()
            .unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Output { status: output.status.code().unwrap_or(-1), stdout, stderr }
    }

    pub fn plantc(&self, args: &[&str]) -> Output {
        self.run("plantc", args)
    }
}

impl Output {
    #[track_caller]
    pub fn exits(self, status: i32) -> Output {
        assert_eq!(self.status, status, "stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    /// On either stream.
    #[track_caller]
    pub fn says(self, text: &str) -> Output {
        let said = self.stdout.contains(text) || self.stderr.contains(text);
        assert!(said, "no `{text}` in stdout:\n{}\nor stderr:\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}:\n{}\n{}", self.stdout, self.stderr))
    }
}

/// Solves a plant of `models/` with some flags, and checks its known optimum.
#[track_caller]
pub fn assert_known_optimum(name: &str, flags: &[&str]) {
    let output =
        Sandbox::new().plantc(&[&["solve", &model(name), "--json", "--threads", "1"], flags].concat());
    match expected(name) {
        Some(optimum) => {
            assert_close(
                output.exits(0).json()["objective"].as_f64().unwrap(),
                optimum,
                &format!("{name} {flags:?}"),
            );
        }
        None => assert_eq!(output.exits(1).json()["status"], "infeasible", "{name} {flags:?}"),
    }
}
