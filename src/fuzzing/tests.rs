//! The fuzz targets on seeded mutations of their samples, and on every input that once failed.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use walkdir::WalkDir;

const PIECES: &[&str] = &[
    "{",
    "}",
    "(",
    ")",
    "\"",
    ",",
    ";",
    "\n",
    "\r",
    "#",
    ".",
    "..",
    "-",
    "0",
    "1e308",
    "1e-320",
    "NaN",
    "\u{a0}",
    "é",
    "反",
    "\0",
    "18446744073709551616",
    " h",
    " / 0",
    "2027-02-30",
    "*",
];

/// The small files in some folders.
fn samples(folders: &[&str]) -> Vec<Vec<u8>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries = folders.iter().flat_map(|folder| WalkDir::new(root.join(folder)).sort_by_file_name());
    let files = entries.map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    files.map(|file| fs::read(file.path()).unwrap()).filter(|bytes| bytes.len() < 2048).collect()
}

fn mutate(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let start = rng.usize(..=bytes.len());
    let end = bytes.len().min(start + rng.usize(..12));
    let new = match rng.u8(..8) {
        0 => return bytes.truncate(start),
        1 => vec![rng.u8(..)],
        2 => Vec::new(),
        3 | 4 => bytes.iter().skip(rng.usize(..=bytes.len())).take(rng.usize(..30)).copied().collect(),
        _ => rng.choice(PIECES).unwrap().as_bytes().to_vec(),
    };
    bytes.splice(start..end, new);
}

fn survives(target: fn(&[u8]), folders: &[&str], runs: u64) {
    let samples = samples(folders);
    for seed in 0..runs {
        let mut rng = Rng::with_seed(seed);
        let mut bytes = rng.choice(&samples).unwrap().clone();
        (0..rng.u8(1..4)).for_each(|_| mutate(&mut bytes, &mut rng));
        let outcome = std::panic::catch_unwind(|| target(&bytes));
        assert!(outcome.is_ok(), "seed {seed}: {:?}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn no_damaged_plant_panics() {
    survives(super::plant, &["models", "tests/diagnostics"], 60);
}

#[test]
fn no_damaged_table_panics() {
    survives(super::table, &["fuzz/seeds/table"], 240);
}

#[test]
fn no_damaged_solution_or_schedule_panics() {
    survives(super::answer, &["fuzz/seeds/answer"], 200);
    survives(super::answer, &["tests/solutions"], 200);
}
