//! The file system, as the place that a plant's includes and tables come from.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::files;
use crate::base::{Code, Diagnostic};
use crate::language::expand::{Files, LARGEST_FILE};

/// Remembers what it was asked for.
#[derive(Clone, Default)]
pub struct Disk {
    read: BTreeSet<PathBuf>,
}

impl Disk {
    /// For a file that is read by another way.
    pub fn note(&mut self, path: &Path) {
        self.read.insert(canonical(path));
    }

    pub fn has_read(&self, path: &Path) -> bool {
        self.read.contains(&canonical(path))
    }
}

/// The same for every path to one file.
pub fn canonical(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

impl Files for Disk {
    fn identity(&mut self, path: &str) -> String {
        let path = canonical(Path::new(path));
        let identity = path.to_string_lossy().into_owned();
        self.read.insert(path);
        identity
    }

    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic> {
        self.read.insert(canonical(Path::new(path)));
        // Reading a pipe or a terminal could wait for ever.
        if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            return Err(Diagnostic::error(Code::Io, format!("cannot read {path}: it is not a file")));
        }
        files::read(Path::new(path), LARGEST_FILE).map_err(|mut error| error.diagnostics.swap_remove(0))
    }
}
